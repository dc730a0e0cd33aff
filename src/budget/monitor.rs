//! The handle through which another thread watches and stops a computation.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use super::lock;

/// What a computation is busy with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Counting pegs and comparing position classes.
    #[default]
    QuickTests,
    /// Looking for a pagoda function, or making pagodas to prune with.
    Pagodas,
    /// Solving integer programs that may refute the puzzle.
    IntegerProgram,
    /// Bounding each jump.
    Bounds,
    /// Searching for a solution.
    Search,
    /// Going through every position that could be part of a solution.
    Enumeration,
    /// Looking for a solution in fewer moves.
    FewestMoves,
    /// Writing a refutation out so that it can be checked.
    Certificate,
}

impl Stage {
    /// A few words for a person.
    pub fn label(self) -> &'static str {
        match self {
            Stage::QuickTests => "quick tests",
            Stage::Pagodas => "pagodas",
            Stage::IntegerProgram => "integer program",
            Stage::Bounds => "bounds",
            Stage::Search => "searching",
            Stage::Enumeration => "all positions",
            Stage::FewestMoves => "fewest moves",
            Stage::Certificate => "certificate",
        }
    }
}

/// How far a computation has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The stage entered last.
    pub stage: Stage,
    /// Steps done and steps in all, in a stage that knows its length.
    pub steps: Option<(usize, usize)>,
    /// The positions looked at so far.
    pub positions: u64,
}

/// Watches and cancels a computation from another thread. Clones share one state.
#[derive(Clone, Debug, Default)]
pub struct Monitor(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    cancelled: Arc<AtomicBool>,
    positions: AtomicU64,
    stage: Mutex<(Stage, Option<(usize, usize)>)>,
}

impl Monitor {
    /// A monitor that is cancelled by raising this flag, as a signal handler can.
    pub(crate) fn cancelled_by(flag: Arc<AtomicBool>) -> Monitor {
        Monitor(Arc::new(Shared { cancelled: flag, ..Shared::default() }))
    }

    /// Asks the computation to stop. It then gives [`Limit::Cancelled`](crate::Limit::Cancelled).
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    /// Whether [`cancel`](Monitor::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    /// The progress at this moment.
    pub fn progress(&self) -> Progress {
        let (stage, steps) = *lock(&self.0.stage);
        Progress { stage, steps, positions: self.0.positions.load(Relaxed) }
    }

    pub(super) fn enter(&self, stage: Stage, steps: Option<(usize, usize)>) {
        *lock(&self.0.stage) = (stage, steps);
    }

    pub(super) fn add_positions(&self, positions: u64) {
        self.0.positions.fetch_add(positions, Relaxed);
    }
}
