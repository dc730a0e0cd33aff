//! The coach: what it needs to know, and its answers once it knows.

use std::time::Duration;

use super::Play;
use crate::notation::counted;
use crate::puzzle::HoleSet;
use crate::puzzle::history::{Standing, Turn};
use crate::solver::Outcome;
use crate::store::state::{Coach, State};
use crate::tui::board::Timer;
use crate::tui::jobs::{Effort, Status, Task, Want};
use crate::tui::look::Tone;
use crate::tui::open::{Open, Reach};
use crate::tui::screen::{Context, Request};

const SHOWING_PACE: Duration = Duration::from_millis(420);

/// Something the player has asked, which is answered as soon as enough is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Question {
    Hint,
    Rewind,
    Solve,
}

impl Play {
    pub(super) fn outlook(&self, open: &Open) -> Outcome {
        open.analysis.outcome(open.puzzle(), &self.game.positions())
    }

    /// Whether the player is to be told that the game is lost.
    pub(super) fn is_known_lost(&self, open: &Open, state: &State) -> bool {
        self.is_coached(state) && self.outlook(open) == Outcome::Losing
    }

    /// A coach that is off still speaks at a dead end.
    pub(super) fn is_coached(&self, state: &State) -> bool {
        state.settings().coach != Coach::Off || self.game.standing() == Standing::Stuck
    }

    /// The moves that the player aims for: par or, until that is proved, the fewest found.
    pub(super) fn aim(open: &Open, state: &State) -> Option<usize> {
        let found = open.analysis.shortest.from(open.puzzle().start()).map(|way| way.moves);
        open.par(state).or(found).filter(|_| state.settings().aim_for_par)
    }

    pub(super) fn reach(&self, open: &Open, state: &State) -> Option<Reach> {
        Some(open.analysis.reach(open.puzzle(), &self.game.jumps(), Play::aim(open, state)?))
    }

    /// The searches that would tell whether the aim can still be made.
    pub(super) fn par_tasks(&self, open: &Open, state: &State) -> Vec<Task> {
        match self.reach(open, state) {
            Some(Reach::Unknown(undecided)) => undecided.into_iter().map(Task::Fewest).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether a hint that is to keep par must wait: for par itself, or for the ways from here.
    pub(super) fn awaits_par(&self, open: &Open, state: &State) -> bool {
        let is_pending =
            |task| matches!(open.jobs.status(task), Status::Waiting | Status::Running(_));
        let is_sought = state.settings().aim_for_par
            && open.analysis.solution().is_some()
            && open.par(state).is_none();
        (is_sought && is_pending(Task::Fewest(open.puzzle().start())))
            || self.par_tasks(open, state).into_iter().any(is_pending)
    }

    fn gave_up_on(&self, open: &Open, pegs: HoleSet) -> bool {
        matches!(open.jobs.status(open.deciding(pegs)), Status::Stopped(_) | Status::Done)
    }

    pub(super) fn coach_wants(&self, open: &Open, state: &State) -> Vec<Want> {
        let (line, pegs) = (self.game.positions(), self.game.pegs());
        let coach = state.settings().coach;
        let mut wants = Vec::new();
        match self.question {
            Some(Question::Rewind) => {
                let stop = self.rewind_stop(open).map(|index| open.deciding(line[index]));
                wants.extend(stop.map(|task| (task, Effort::Asked)));
            }
            Some(_) => wants.push((open.deciding(pegs), Effort::Asked)),
            None => {}
        }
        // The search for par itself is in the background.
        let effort = if self.question.is_some() { Effort::Asked } else { Effort::Prompt };
        let for_par =
            self.par_tasks(open, state).into_iter().filter(|&task| task != Task::Fewest(line[0]));
        let for_par: Vec<Want> = for_par.map(|task| (task, effort)).collect();
        if self.is_known_lost(open, state) {
            // Which jump lost it.
            let stop = self.rewind_stop(open).filter(|&index| {
                open.outcome_after(&self.game.jumps()[..index]) == Outcome::Unknown
            });
            wants.extend(stop.map(|index| (open.deciding(line[index]), Effort::Prompt)));
        }
        if coach == Coach::Off || self.game.standing() != Standing::Playing {
            return [wants, for_par].concat();
        }
        if self.outlook(open) == Outcome::Unknown {
            wants.push((open.deciding(pegs), Effort::Prompt));
        }
        let marks = open.analysis.marks(open.puzzle(), &line);
        if coach == Coach::Marks && marks.iter().any(|mark| mark.1 == Outcome::Unknown) {
            wants.push((Task::Marks(pegs), Effort::Prompt));
        }
        [wants, for_par].concat()
    }

    /// The latest position of the game that is winnable, or may yet turn out to be.
    fn rewind_stop(&self, open: &Open) -> Option<usize> {
        let line = self.game.positions();
        (0..line.len()).rev().find(|&index| {
            match open.analysis.outcome(open.puzzle(), &line[..=index]) {
                Outcome::Winning => true,
                Outcome::Losing => false,
                Outcome::Unknown => !self.gave_up_on(open, line[index]),
            }
        })
    }

    pub fn give_hint(&mut self, cx: &mut Context) {
        self.ask(cx, Question::Hint);
    }

    /// Why the game is lost or, in a lesson on a kind of proof, why another puzzle is.
    pub(super) fn ask_why(&self, cx: &mut Context) {
        let example = self.lesson().and_then(|lesson| lesson.example());
        match (self.outlook(cx.open), example) {
            (Outcome::Losing, _) | (Outcome::Unknown, None) => cx.request(Request::StudyGame),
            (_, Some(example)) => cx.request(Request::Explain(example.clone())),
            (Outcome::Winning, None) => cx.say(Tone::Good, "This position is not lost."),
        }
    }

    pub(super) fn ask(&mut self, cx: &mut Context, question: Question) {
        if self.game.standing() == Standing::Won {
            return cx.say(Tone::Good, "The puzzle is solved already.");
        }
        for task in self
            .par_tasks(cx.open, cx.state)
            .into_iter()
            .chain([cx.open.deciding(self.game.pegs())])
        {
            cx.request(Request::Retry(task));
        }
        self.question = Some(question);
    }

    /// Answers the open question, if that has become possible.
    pub(super) fn answer(&mut self, cx: &mut Context) {
        let Some(question) = self.question else { return };
        if question == Question::Rewind {
            return self.rewind(cx);
        }
        let pegs = self.game.pegs();
        let found =
            cx.open.analysis.way_from(cx.open.puzzle(), pegs).map(|way| way.jumps().to_vec());
        let any_way = self.lesson().and_then(|lesson| lesson.way()).or(found);
        let reach = self.reach(cx.open, cx.state);
        let doubt = if matches!(reach, Some(Reach::Unknown(_))) {
            ", which wins but may miss par"
        } else {
            ""
        };
        let way = match reach {
            _ if any_way.is_some() && self.awaits_par(cx.open, cx.state) => return,
            Some(Reach::Within(way)) => Some(way),
            _ => any_way,
        };
        match (way, self.outlook(cx.open)) {
            (Some(way), _) if question == Question::Solve => {
                self.let_go();
                self.game.note_help();
                self.showing = way.into();
                cx.say(Tone::Accent, "Solving from here. Esc stops.");
            }
            (Some(way), _) => {
                let Some(&jump) = way.first() else { return };
                self.game.note_help();
                self.let_go();
                (self.hint, self.selected) = (Some(jump), Some(jump.from()));
                self.cursor = jump.to().into();
                cx.say(
                    Tone::Accent,
                    format!("Try {}{doubt}. Enter plays it.", cx.open.naming().jump(jump)),
                );
            }
            (None, Outcome::Losing) if cx.open.analysis.proof().is_some() => {
                cx.say(Tone::Bad, "This puzzle has no solution. Press W to see why.");
            }
            (None, Outcome::Losing) => {
                cx.say(Tone::Bad, "No jump wins from here. Press b to go back to where one does.");
            }
            (None, _) if self.gave_up_on(cx.open, pegs) => {
                cx.say(Tone::Warning, "The coach has not found a way from here.");
            }
            (None, _) => return,
        }
        self.question = None;
    }

    fn rewind(&mut self, cx: &mut Context) {
        let line = self.game.positions();
        let Some(index) = self.rewind_stop(cx.open) else {
            self.question = None;
            return match cx.open.analysis.outcome(cx.open.puzzle(), &line[..1]) {
                Outcome::Losing => {
                    cx.say(Tone::Bad, "Even the start cannot be won. Press W to see why.")
                }
                _ => cx.say(Tone::Warning, "No position of this game is known to be winnable."),
            };
        };
        if cx.open.analysis.outcome(cx.open.puzzle(), &line[..=index]) != Outcome::Winning {
            return;
        }
        let (steps, mistake) = (line.len() - 1 - index, self.game.jumps().get(index).copied());
        let proved = cx.open.analysis.outcome(cx.open.puzzle(), &line[..line.len().min(index + 2)]);
        (0..steps).for_each(|_| _ = self.game.undo());
        self.let_go();
        let Some(jump) = mistake else {
            return cx.say(Tone::Good, "You can still win from here.");
        };
        self.cursor = jump.from().into();
        let blame = if proved == Outcome::Losing {
            format!(" {} lost the game.", cx.open.naming().jump(jump))
        } else {
            String::new()
        };
        cx.say(Tone::Accent, format!("Went back {}.{blame}", counted(steps, "jump")));
    }

    /// Plays the next jump of "solve from here" when it is due.
    pub(super) fn show_next(&mut self, cx: &mut Context) {
        if self.pause.is_some_and(|pause| pause.moment(cx.now).is_some()) {
            return;
        }
        if let Some(jump) = self.showing.pop_front() {
            self.take_turn(cx, Turn::Shown(jump));
            self.pause = Some(Timer::new(cx.now, SHOWING_PACE));
            if self.showing.is_empty() {
                cx.say(Tone::Plain, "");
            }
        }
    }
}
