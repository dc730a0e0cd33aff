//! What is worth computing now, and what to do with the results.

use super::bounds::KINDS;
use super::replay::Source;
use super::{App, Tab, cycle};
use crate::puzzle::history::Picture;
use crate::solver::{BoundKind, Method};
use crate::store::state::Record;
use crate::tui::jobs::{Effort, Finding, Job, Lane, Report, Status, Subject, Task, Want};
use crate::tui::look::Tone;

impl App {
    /// Sets the lanes to work on what the screen needs, and gives the jobs that must be started.
    pub fn schedule(&mut self) -> Vec<Job> {
        let subject =
            Subject { puzzle: self.puzzle().clone(), method: self.method, recipe: self.ordered() };
        [Lane::Urgent, Lane::Background]
            .into_iter()
            .filter_map(|lane| {
                let mut wants = self.wants(lane);
                // What nobody asked for waits until the verdict and the coach are done.
                if lane == Lane::Background && self.jobs.is_working(Lane::Urgent) {
                    wants.retain(|want| want.1 >= Effort::Asked);
                }
                self.jobs.assign(lane, &wants, &subject)
            })
            .collect()
    }

    fn wants(&self, lane: Lane) -> Vec<Want> {
        if lane == Lane::Background {
            return self.background_wants();
        }
        let mut wants = Vec::from_iter(self.ordered().map(|_| (Task::Generate, Effort::Asked)));
        match self.tab {
            Tab::Play => {
                wants.extend(self.coach_wants());
                wants.push((Task::Verdict, Effort::Prompt));
            }
            Tab::Library => wants.push((Task::Verdict, Effort::Prompt)),
            _ => wants.push((Task::Verdict, Effort::Asked)),
        }
        wants
    }

    fn background_wants(&self) -> Vec<Want> {
        let (solvable, impossible) =
            (self.analysis.solution().is_some(), self.analysis.proof().is_some());
        let mut wants = Vec::new();
        let mut want = |wanted: bool, task, effort| wants.extend(wanted.then_some((task, effort)));
        match self.tab {
            Tab::Play => want(solvable && self.par().is_none(), Task::Fewest, Effort::Glance),
            Tab::Design => {
                want(self.editor.maps, Task::Map(Picture::Finish), Effort::Asked);
                want(self.editor.maps, Task::Map(Picture::Start), Effort::Asked);
                want(impossible, Task::Repairs, Effort::Glance);
                want(solvable, Task::Count, Effort::Glance);
                want(solvable && self.par().is_none(), Task::Fewest, Effort::Glance);
            }
            Tab::Bounds => {
                want(true, Task::Bounds(self.reader.kind), Effort::Asked);
                for kind in KINDS {
                    want(solvable || kind != BoundKind::Exact, Task::Bounds(kind), Effort::Glance);
                }
            }
            Tab::Solution => {
                want(
                    solvable && self.replay.countdown,
                    Task::Bounds(BoundKind::Relaxed),
                    Effort::Asked,
                );
                want(solvable && self.replay.source == Source::Fewest, Task::Fewest, Effort::Asked);
                want(impossible, Task::Repairs, Effort::Glance);
            }
            Tab::Library => {}
        }
        wants
    }

    fn all_wants(&self) -> Vec<Want> {
        [self.wants(Lane::Urgent), self.wants(Lane::Background)].concat()
    }

    /// The fewest moves, if they have been proved now or on an earlier day.
    pub fn par(&self) -> Option<usize> {
        self.analysis.par().or(self.state.record(self.puzzle()).par)
    }

    pub fn receive(&mut self, id: u64, report: Report) {
        match self.jobs.receive(id, report) {
            Some(Finding::Generated(result)) => self.take_generated(result),
            Some(finding) => self.analysis.learn(self.design.puzzle(), finding),
            None => {}
        }
        self.answer();
        self.refresh_replay();
    }

    /// Keeps a proved par, for a puzzle that is being played: a designer's passing ones would pile up.
    pub(super) fn keep_par(&mut self) {
        let (puzzle, par) = (self.design.puzzle(), self.analysis.par());
        if self.tab == Tab::Play && par.is_some() && self.state.record(puzzle).par.is_none() {
            self.state.improve_record(puzzle, Record { best: None, par });
        }
    }

    /// Whether Esc should stop work rather than go back: not for what the screen only glances at.
    pub(super) fn is_visibly_working(&self) -> bool {
        let shown =
            |want: &&Want| want.1 >= Effort::Asked || matches!(self.tab, Tab::Play | Tab::Design);
        let is_running = |want: &Want| matches!(self.jobs.status(want.0), Status::Running(_));
        self.all_wants().iter().filter(shown).any(is_running)
            || (self.jobs.is_busy() && self.came_from.is_none())
    }

    pub(super) fn stop_work(&mut self) {
        self.jobs.cancel(&self.all_wants());
        self.say(Tone::Plain, "Stopped. Press g to go on.");
    }

    /// Whether something on this screen was stopped, and could get further with more time.
    pub fn can_keep_going(&self) -> bool {
        self.all_wants().iter().any(|want| self.jobs.can_renew(want.0))
    }

    pub(super) fn keep_going(&mut self) {
        if self.can_keep_going() {
            self.all_wants().iter().for_each(|want| self.jobs.renew(want.0));
            self.say(Tone::Plain, "Going on with no time limit. Esc stops.");
        } else {
            self.say(Tone::Dim, "Nothing here is waiting for more time.");
        }
    }

    pub(super) fn next_method(&mut self) {
        let all = [Method::Auto, Method::Forward, Method::ForwardBackward, Method::Ip1];
        self.method = cycle(&all, self.method, 1);
        self.jobs.forget(Task::Verdict);
        self.analysis.answer = None;
        self.replay.load(Source::First, Vec::new());
        self.say(
            Tone::Plain,
            match self.method {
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
