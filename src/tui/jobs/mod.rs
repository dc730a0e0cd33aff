//! Background work: what is running, what has ended and why, and what to start next.
//!
//! The application only says what it wants to know, in order. Each of two lanes works on the first
//! of its wants that has not ended. A report counts only while its job holds a lane, so a result
//! for a puzzle that has since changed can never be shown.

mod first_game;
mod task;

use std::collections::HashMap;
use std::sync::Arc;

pub(super) use first_game::FirstGame;
pub(super) use task::{Effort, Finding, Job, Leave, Report, SOLUTIONS, Stop, Subject, Task, Want};

use crate::budget::{Monitor, Progress};
use crate::proof::Limit;
use crate::solver::Learned;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lane {
    /// What the player is waiting for: the verdict and the coach.
    Urgent,
    /// Everything else. Its job goes on while nothing else is wanted.
    Background,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Status {
    Waiting,
    Running(Progress),
    Done,
    Stopped(Stop),
}

#[derive(Debug)]
struct Running {
    id: u64,
    want: Want,
    monitor: Monitor,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.monitor.cancel();
    }
}

#[derive(Clone, Copy, Debug)]
enum Ending {
    Done,
    Stopped(Stop, Effort),
    /// It was stopped, and the player has asked for it again with no limit.
    Renewed,
}

#[derive(Debug, Default)]
pub(super) struct Jobs {
    lanes: [Option<Running>; 2],
    endings: HashMap<Task, Ending>,
    started: u64,
    /// What the jobs for this puzzle have learned of its board.
    learned: Arc<Learned>,
}

impl Jobs {
    /// Cancels and forgets everything, for another puzzle.
    pub fn reset(&mut self) {
        *self = Jobs { started: self.started, ..Jobs::default() };
    }

    /// Lets one task run again from the beginning.
    pub fn forget(&mut self, task: Task) {
        self.endings.remove(&task);
        for lane in &mut self.lanes {
            lane.take_if(|running| running.want.0 == task);
        }
    }

    /// The effort with which a want is still to be worked on, if it is.
    fn due(&self, (task, effort): Want) -> Option<Want> {
        match self.endings.get(&task) {
            None => Some((task, effort)),
            Some(Ending::Renewed) => Some((task, Effort::Unlimited)),
            Some(&Ending::Stopped(Stop::Limit(Limit::Time | Limit::Memory), spent)) => {
                (spent < effort).then_some((task, effort))
            }
            Some(_) => None,
        }
    }

    /// Puts the lane to work on the first want that is due. Gives the job if it is a new one.
    pub fn assign(&mut self, lane: Lane, wants: &[Want], subject: &Subject) -> Option<Job> {
        let want = wants.iter().find_map(|&want| self.due(want));
        let running = &mut self.lanes[lane as usize];
        if want.is_none() && lane == Lane::Urgent {
            *running = None;
        }
        let want = want.filter(|want| running.as_ref().is_none_or(|job| job.want.0 != want.0))?;
        self.started += 1;
        let job = Job::new(self.started, want, subject.clone(), self.learned.clone());
        *running = Some(Running { id: self.started, want, monitor: job.monitor() });
        Some(job)
    }

    /// The finding in a report, unless the report is stale or only says that the job has ended.
    pub fn receive(&mut self, id: u64, report: Report) -> Option<Finding> {
        let lane =
            self.lanes.iter_mut().find(|lane| lane.as_ref().is_some_and(|job| job.id == id))?;
        match report {
            Report::Found(finding) => Some(*finding),
            Report::Ended(stop) => {
                let (task, effort) = lane.take()?.want;
                let ending = stop.map_or(Ending::Done, |stop| Ending::Stopped(stop, effort));
                self.endings.insert(task, ending);
                None
            }
        }
    }

    /// Stops what is running, and the wants that would follow it.
    pub fn cancel(&mut self, wants: &[Want]) {
        let running = self.lanes.iter_mut().filter_map(|lane| Some(lane.take()?.want));
        let running: Vec<Want> = running.collect();
        for &want in running.iter().chain(wants) {
            if self.due(want).is_some() {
                let cancelled = Ending::Stopped(Stop::Limit(Limit::Cancelled), want.1);
                self.endings.insert(want.0, cancelled);
            }
        }
    }

    /// Whether trying again with no time limit could get further.
    pub fn can_renew(&self, task: Task) -> bool {
        match self.endings.get(&task) {
            Some(Ending::Stopped(Stop::Limit(Limit::Time | Limit::Cancelled), _)) => true,
            Some(Ending::Stopped(Stop::Limit(Limit::Memory), effort)) => *effort < Effort::Asked,
            _ => false,
        }
    }

    /// Lets a task that was stopped start again, within its usual limits.
    pub fn retry(&mut self, task: Task) {
        if self.can_renew(task) {
            self.forget(task);
        }
    }

    /// Lets a task that was stopped start again, with no time limit.
    pub fn renew(&mut self, task: Task) {
        if self.can_renew(task) {
            self.forget(task);
            self.endings.insert(task, Ending::Renewed);
        }
    }

    pub fn status(&self, task: Task) -> Status {
        let running = self.lanes.iter().flatten().find(|job| job.want.0 == task);
        match (running, self.endings.get(&task)) {
            (Some(job), _) => Status::Running(job.monitor.progress()),
            (None, Some(Ending::Done)) => Status::Done,
            (None, Some(&Ending::Stopped(stop, _))) => Status::Stopped(stop),
            (None, None | Some(Ending::Renewed)) => Status::Waiting,
        }
    }

    pub fn is_working(&self, lane: Lane) -> bool {
        self.lanes[lane as usize].is_some()
    }

    pub fn is_busy(&self) -> bool {
        self.lanes.iter().any(Option::is_some)
    }
}

/// The wants whose condition holds.
pub(super) fn wanted(all: impl IntoIterator<Item = (bool, Task, Effort)>) -> Vec<Want> {
    all.into_iter().filter_map(|(wanted, task, effort)| wanted.then_some((task, effort))).collect()
}
