//! Gives each free thread the method that has had the least of its share.
//!
//! Work is counted in a unit of about a nanosecond, but from pivots and positions and not from the
//! clock. With one thread the order of turns is therefore the same on every run.

use std::sync::{Condvar, Mutex, PoisonError};

use crate::budget::{Budget, lock};
use crate::proof::Limit;
use crate::solver::finding::Finding;

/// More threads than this would find no track to take; the complete search uses the rest.
const MOST_WORKERS: usize = 6;

pub(super) type Tracks<'a> = Vec<Box<dyn Track<'a> + 'a>>;

pub(super) enum Step<'a> {
    Decided(Finding),
    /// The turn took this much work, and the track wants another.
    Again(u64),
    /// The track is over, and these follow from it.
    Then(Tracks<'a>),
}

/// A method that works in turns.
pub(super) trait Track<'a>: Send {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit>;

    /// Its share of the time, against the other tracks'.
    fn share(&self) -> u64;

    /// False for a track that is not worth waiting for once the others are over.
    fn stands_alone(&self) -> bool {
        true
    }
}

struct Queue<'a> {
    /// Each with its work so far, divided by its share.
    waiting: Vec<(u64, Box<dyn Track<'a> + 'a>)>,
    /// The tracks, waiting or running, that stand alone.
    alive: usize,
    effort_left: u64,
    end: Option<Result<Option<Finding>, Limit>>,
}

impl<'a> Queue<'a> {
    fn add(&mut self, tracks: Tracks<'a>) {
        self.alive += tracks.iter().filter(|track| track.stands_alone()).count();
        self.waiting.extend(tracks.into_iter().map(|track| (0, track)));
    }

    fn take(&mut self) -> Option<(u64, Box<dyn Track<'a> + 'a>)> {
        let least = (0..self.waiting.len()).min_by_key(|&index| self.waiting[index].0)?;
        Some(self.waiting.remove(least))
    }

    fn settle(
        &mut self,
        spent: u64,
        track: Box<dyn Track<'a> + 'a>,
        step: Result<Step<'a>, Limit>,
    ) {
        let end = match step {
            Ok(Step::Decided(finding)) => Some(Ok(Some(finding))),
            Ok(Step::Again(work)) => {
                self.effort_left = self.effort_left.saturating_sub(work);
                self.waiting.push((spent + work / track.share() + 1, track));
                (self.effort_left == 0).then_some(Ok(None))
            }
            Ok(Step::Then(_)) | Err(Limit::Memory | Limit::Numerical) => {
                if let Ok(Step::Then(tracks)) = step {
                    self.add(tracks);
                }
                self.alive -= usize::from(track.stands_alone());
                // The complete search ends only with a verdict or for want of memory.
                (self.alive == 0).then_some(Err(Limit::Memory))
            }
            Err(limit) => Some(Err(limit)),
        };
        self.end = self.end.take().or(end);
    }
}

/// Ends the race when a worker leaves it, even by a panic, so that no other waits for ever.
struct Leave<'q, 'a>(&'q Mutex<Queue<'a>>, &'q Condvar, &'q Budget);

impl Drop for Leave<'_, '_> {
    fn drop(&mut self) {
        lock(self.0).end.get_or_insert(Err(Limit::Cancelled));
        self.2.halt();
        self.1.notify_all();
    }
}

/// Runs the tracks until one decides. `None` if the effort is spent first.
pub(super) fn run(tracks: Tracks, effort: u64, budget: &Budget) -> Result<Option<Finding>, Limit> {
    let mut queue = Queue {
        waiting: Vec::new(),
        alive: 0,
        effort_left: effort,
        end: (effort == 0).then_some(Ok(None)),
    };
    queue.add(tracks);
    let (queue, changed, race) = (Mutex::new(queue), Condvar::new(), budget.branch());
    race.in_parallel(MOST_WORKERS, &|budget| {
        let _leave = Leave(&queue, &changed, &race);
        loop {
            let idle = |queue: &mut Queue| queue.end.is_none() && queue.waiting.is_empty();
            let mut guard =
                changed.wait_while(lock(&queue), idle).unwrap_or_else(PoisonError::into_inner);
            let Some((spent, mut track)) = guard.end.is_none().then(|| guard.take()).flatten()
            else {
                return Ok(());
            };
            drop(guard);
            let step = budget.check().and_then(|()| track.step(budget));
            lock(&queue).settle(spent, track, step);
            changed.notify_all();
        }
    })?;
    lock(&queue).end.take().unwrap_or(Ok(None))
}
