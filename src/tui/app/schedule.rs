//! What is worth computing now, and what to do with the results.

use super::App;
use crate::generate::Trial;
use crate::proof::{Solution, Verdict};
use crate::solver::{Answer, Method};
use crate::store::state::{Record, Remembered};
use crate::tui::jobs::{Effort, Finding, Job, Lane, Report, Status, Subject, Task, Want};
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::screen::cycle;
use crate::tui::screens::solution::Source;

impl App {
    /// Sets the lanes to work on what the screen needs, and gives the jobs that must be started.
    pub fn schedule(&mut self) -> Vec<Job> {
        let subject = Subject { puzzle: self.puzzle().clone(), method: self.open.method };
        [Lane::Urgent, Lane::Background]
            .into_iter()
            .filter_map(|lane| {
                let mut wants = self.wants(lane);
                // What nobody asked for waits until the verdict and the coach are done.
                if lane == Lane::Background && self.open.jobs.is_working(Lane::Urgent) {
                    wants.retain(|want| want.1 >= Effort::Asked);
                }
                self.open.jobs.assign(lane, &wants, &subject)
            })
            .collect()
    }

    fn wants(&self, lane: Lane) -> Vec<Want> {
        let (screen, open, state) = (self.screen(), &self.open, &self.state);
        if lane == Lane::Background {
            return screen.wants(open, state);
        }
        let mut wants = self.dialog.as_ref().map(|dialog| dialog.wants()).unwrap_or_default();
        wants.extend(screen.urgent_wants(open, state));
        if !open.studied_jumps().is_empty() {
            wants.push((open.deciding(open.studied_pegs()), Effort::Asked));
        }
        let in_passing = matches!(self.tab, Tab::Play | Tab::Library);
        // A design that was played backward has its solution already.
        if open.analysis.answer.is_none() || open.jobs.status(Task::Verdict) != Status::Waiting {
            wants.push((Task::Verdict, if in_passing { Effort::Prompt } else { Effort::Asked }));
        }
        wants
    }

    pub fn receive(&mut self, id: u64, report: Report) {
        if let Some(finding) = self.open.jobs.receive(id, report) {
            if let Finding::Generated(recipe, Ok(_)) = finding {
                self.recipe = Some(recipe);
            }
            self.open.analysis.learn(self.open.design.puzzle(), finding.clone());
            self.on_dialog(|dialog, cx| dialog.receive(&finding, cx));
        }
        self.update();
    }

    pub(super) fn take_solution(&mut self, solution: Solution) {
        let answer = Answer { verdict: Verdict::Feasible(solution), positions: 0 };
        self.open
            .analysis
            .learn(self.open.design.puzzle(), Finding::Verdict(answer, Default::default()));
    }

    fn all_wants(&self) -> Vec<Want> {
        [self.wants(Lane::Urgent), self.wants(Lane::Background)].concat()
    }

    /// Keeps a proved par and its solution, but not in Design, and for an unsaved design only once it
    /// has been won: a designer's passing ones would pile up.
    pub(super) fn keep_par(&mut self) {
        if self.shortest_is_kept || !matches!(self.tab, Tab::Play | Tab::Solution) {
            return;
        }
        let (puzzle, par) = (self.open.puzzle(), self.open.par(&self.state));
        if self.open.is_unsaved() && self.state.record(puzzle).fewest().is_none() {
            return;
        }
        let way =
            self.open.analysis.shortest.from(puzzle.start()).filter(|way| Some(way.moves) == par);
        if let Some(shortest) = way.and_then(|way| Solution::replay(puzzle, way.jumps.clone()).ok())
        {
            self.state.remember(Remembered::Shortest, puzzle, &shortest);
            self.state.improve_record(puzzle, Record { par, ..Record::default() });
            self.shortest_is_kept = true;
        }
    }

    /// Keeps the difficulty of a saved puzzle for the Library, which cannot measure them all.
    pub(super) fn keep_difficulty(&mut self) {
        let difficulty = self.open.analysis.trial.map(Trial::difficulty);
        let (puzzle, is_saved) =
            (self.open.puzzle(), self.open.file.is_some() && !self.open.is_unsaved());
        if is_saved && self.state.record(puzzle).difficulty < difficulty {
            self.state.improve_record(puzzle, Record { difficulty, ..Record::default() });
        }
    }

    /// Whether Esc should stop work rather than go back: not for what the screen only glances at.
    pub(super) fn is_visibly_working(&self) -> bool {
        let shown =
            |want: &&Want| want.1 >= Effort::Asked || matches!(self.tab, Tab::Play | Tab::Design);
        let is_running = |want: &Want| matches!(self.open.jobs.status(want.0), Status::Running(_));
        self.all_wants().iter().filter(shown).any(is_running)
            || (self.open.jobs.is_busy() && self.came_from.is_none())
    }

    pub(super) fn stop_work(&mut self) {
        self.open.jobs.cancel(&self.all_wants());
        self.say(Tone::Plain, "Stopped. Press g to go on.");
    }

    /// Whether something on this screen was stopped, and could get further with more time.
    fn can_keep_going(&self) -> bool {
        self.all_wants().iter().any(|want| self.open.jobs.can_renew(want.0))
    }

    pub(super) fn keep_going(&mut self) {
        if self.can_keep_going() {
            self.all_wants().iter().for_each(|want| self.open.jobs.renew(want.0));
            self.say(Tone::Plain, "Going on with no time limit. Esc stops.");
        } else {
            self.say(Tone::Dim, "Nothing here is waiting for more time.");
        }
    }

    pub(super) fn next_method(&mut self) {
        let all = [Method::Auto, Method::Forward, Method::ForwardBackward, Method::Ip1];
        self.open.method = cycle(&all, self.open.method, 1);
        self.open.jobs.forget(Task::Verdict);
        self.open.analysis.answer = None;
        self.screens.solution.load(Source::First, Vec::new());
        self.say(
            Tone::Plain,
            match self.open.method {
                Method::Auto => "Method: automatic, the fastest.",
                Method::Forward => "Method: the paper's forward search.",
                Method::ForwardBackward => "Method: the paper's forward-backward search.",
                Method::Ip1 => {
                    "Method: the paper's integer program IP1, practical only for short puzzles."
                }
            },
        );
    }
}
