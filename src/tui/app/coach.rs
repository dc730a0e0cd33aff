//! The coach: what it needs to know, and its answers once it knows.

use std::time::Duration;

use super::App;
use super::motion::Timer;
use crate::notation::counted;
use crate::puzzle::HoleSet;
use crate::puzzle::history::{Standing, Turn};
use crate::solver::{Method, Outcome};
use crate::store::state::Coach;
use crate::tui::jobs::{Effort, Status, Task, Want};
use crate::tui::look::Tone;

const SHOWING_PACE: Duration = Duration::from_millis(420);

/// Something the player has asked, which is answered as soon as enough is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Question {
    Hint,
    Rewind,
    Solve,
}

impl App {
    pub fn outlook(&self) -> Outcome {
        self.analysis.outcome(self.puzzle(), &self.play.game.positions())
    }

    /// The task that decides a position. The start's is the verdict, which is wanted anyway.
    pub fn deciding(&self, pegs: HoleSet) -> Task {
        if pegs == self.puzzle().start() && self.method == Method::Auto {
            Task::Verdict
        } else {
            Task::Position(pegs)
        }
    }

    fn gave_up_on(&self, pegs: HoleSet) -> bool {
        matches!(self.jobs.status(self.deciding(pegs)), Status::Stopped(_) | Status::Done)
    }

    pub(super) fn coach_wants(&self) -> Vec<Want> {
        let (line, pegs) = (self.play.game.positions(), self.play.game.pegs());
        let coach = self.state.settings().coach;
        let mut wants = Vec::new();
        match self.play.question {
            Some(Question::Rewind) => {
                let stop = self.rewind_stop().map(|index| self.deciding(line[index]));
                wants.extend(stop.map(|task| (task, Effort::Asked)));
            }
            Some(_) => wants.push((self.deciding(pegs), Effort::Asked)),
            None => {}
        }
        if coach == Coach::Off || self.play.game.standing() != Standing::Playing {
            return wants;
        }
        if self.outlook() == Outcome::Unknown {
            wants.push((self.deciding(pegs), Effort::Prompt));
        }
        let marks = self.analysis.marks(self.puzzle(), &line);
        if coach == Coach::Marks && marks.iter().any(|mark| mark.1 == Outcome::Unknown) {
            wants.push((Task::Marks(pegs), Effort::Prompt));
        }
        wants
    }

    /// The latest position of the game that is winnable, or may yet turn out to be.
    fn rewind_stop(&self) -> Option<usize> {
        let line = self.play.game.positions();
        (0..line.len()).rev().find(|&index| {
            match self.analysis.outcome(self.puzzle(), &line[..=index]) {
                Outcome::Winning => true,
                Outcome::Losing => false,
                Outcome::Unknown => !self.gave_up_on(line[index]),
            }
        })
    }

    pub(super) fn ask(&mut self, question: Question) {
        if self.play.game.standing() == Standing::Won {
            return self.say(Tone::Good, "The puzzle is solved already.");
        }
        self.jobs.retry(self.deciding(self.play.game.pegs()));
        self.play.question = Some(question);
        self.answer();
    }

    /// Answers the open question, if that has become possible.
    pub(super) fn answer(&mut self) {
        let Some(question) = self.play.question else { return };
        if question == Question::Rewind {
            return self.rewind();
        }
        let pegs = self.play.game.pegs();
        match (self.analysis.way_from(self.puzzle(), pegs), self.outlook()) {
            (Some(way), _) if question == Question::Solve => {
                self.play.let_go();
                self.play.showing = way.jumps().iter().copied().collect();
                self.say(Tone::Accent, "Solving from here. Esc stops.");
            }
            (Some(way), _) => {
                let Some(&jump) = way.jumps().first() else { return };
                self.play.let_go();
                (self.play.hint, self.play.selected) = (Some(jump), Some(jump.from()));
                self.play.cursor = jump.to().into();
                self.say(Tone::Accent, format!("Try {jump}. Enter plays it."));
            }
            (None, Outcome::Losing) if self.analysis.proof().is_some() => {
                self.say(Tone::Bad, "This puzzle has no solution. Screen 4 shows why.");
            }
            (None, Outcome::Losing) => {
                self.say(
                    Tone::Bad,
                    "No jump wins from here. Press b to go back to where one does.",
                );
            }
            (None, _) if self.gave_up_on(pegs) => {
                self.say(Tone::Warning, "The coach has not found a way from here.");
            }
            (None, _) => return,
        }
        self.play.question = None;
    }

    fn rewind(&mut self) {
        let line = self.play.game.positions();
        let Some(index) = self.rewind_stop() else {
            self.play.question = None;
            return match self.analysis.outcome(self.puzzle(), &line[..1]) {
                Outcome::Losing => {
                    self.say(Tone::Bad, "Even the start cannot be won. Screen 4 shows why.")
                }
                _ => self.say(Tone::Warning, "No position of this game is known to be winnable."),
            };
        };
        if self.analysis.outcome(self.puzzle(), &line[..=index]) != Outcome::Winning {
            return;
        }
        let (steps, mistake) = (line.len() - 1 - index, self.play.game.jumps().get(index).copied());
        let proved = self.analysis.outcome(self.puzzle(), &line[..line.len().min(index + 2)]);
        (0..steps).for_each(|_| _ = self.play.game.undo());
        self.play.let_go();
        let Some(jump) = mistake else {
            return self.say(Tone::Good, "You can still win from here.");
        };
        self.play.cursor = jump.from().into();
        let blame = if proved == Outcome::Losing {
            format!(" {jump} lost the game.")
        } else {
            String::new()
        };
        self.say(Tone::Accent, format!("Went back {}.{blame}", counted(steps, "jump")));
    }

    /// Plays the next jump of "solve from here" when it is due.
    pub(super) fn show_next(&mut self) {
        if self.play.pause.is_some_and(|pause| pause.moment(self.now).is_some()) {
            return;
        }
        if let Some(jump) = self.play.showing.pop_front() {
            self.take_turn(Turn::Shown(jump));
            self.play.pause = Some(Timer::new(self.now, SHOWING_PACE));
            if self.play.showing.is_empty() {
                self.notice = None;
            }
        }
    }

    pub(super) fn next_coach(&mut self, by: isize) {
        let coach = super::cycle(
            &[Coach::Marks, Coach::Quiet, Coach::Off],
            self.state.settings().coach,
            by,
        );
        self.state.change_settings(|settings| settings.coach = coach);
        self.say(
            Tone::Plain,
            match coach {
                Coach::Marks => "The coach marks every jump.",
                Coach::Quiet => "The coach only says whether you can still win.",
                Coach::Off => "The coach is off. You can still ask for a hint.",
            },
        );
    }
}
