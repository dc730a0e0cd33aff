//! The limits of a computation that is under way.

use std::num::NonZero;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use smallvec::SmallVec;

use super::memory::{Lease, Pool};
use super::{Monitor, Options, Stage};
use crate::proof::Limit;

/// Locks a mutex whose holder may have panicked; that panic reaches the caller by its own way.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// [`Options`] with the clock running. Clones share the clock, the memory and the counters.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    deadline: Option<Instant>,
    monitor: Monitor,
    memory: Pool,
    positions: Arc<AtomicU64>,
    /// One flag for each enclosing [`Budget::branch`].
    halts: SmallVec<[Arc<AtomicBool>; 2]>,
    /// 0 for one on each core.
    threads: usize,
    reproducible: bool,
    reports_stage: bool,
}

impl Budget {
    pub fn start(options: &Options) -> Budget {
        Budget {
            deadline: options.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            monitor: options.monitor.clone(),
            memory: Pool::new(options.memory_mib),
            positions: Arc::default(),
            halts: SmallVec::new(),
            threads: options.threads,
            reproducible: options.reproducible && options.threads == 1,
            reports_stage: true,
        }
    }

    /// A budget for a part of the work, which [`Budget::halt`] stops without stopping the rest.
    pub fn branch(&self) -> Budget {
        let mut branch = self.clone();
        branch.halts.push(Arc::default());
        branch
    }

    pub fn halt(&self) {
        if let Some(flag) = self.halts.last() {
            flag.store(true, Relaxed);
        }
    }

    pub fn with_threads(&self, threads: usize) -> Budget {
        Budget { threads: threads.max(1), ..self.clone() }
    }

    /// A budget for one of many small jobs, whose stages would hide the progress of the whole.
    pub fn quiet(&self) -> Budget {
        Budget { reports_stage: false, ..self.clone() }
    }

    pub fn check(&self) -> Result<(), Limit> {
        if self.monitor.is_cancelled() || self.halts.iter().any(|flag| flag.load(Relaxed)) {
            Err(Limit::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Limit::Time)
        } else {
            Ok(())
        }
    }

    /// Checks at every so many turns of a loop whose turns are too short to check each.
    #[inline(always)]
    pub fn check_now_and_then(&self, turn: usize) -> Result<(), Limit> {
        if turn % 1024 == 1023 { self.check() } else { Ok(()) }
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// Whether the caller was promised the same result every time, so that no choice may depend
    /// on the clock.
    pub fn is_reproducible(&self) -> bool {
        self.reproducible
    }

    /// The threads to use: those asked for, but no more than the cores that could run them.
    pub fn threads(&self) -> usize {
        static CORES: OnceLock<usize> = OnceLock::new();
        let cores =
            || *CORES.get_or_init(|| thread::available_parallelism().map_or(1, NonZero::get));
        match self.threads {
            0 => cores(),
            1 => 1,
            asked => asked.min(cores().max(2)),
        }
    }

    /// The bytes that can still be leased.
    pub fn free_memory(&self) -> usize {
        self.memory.free()
    }

    pub fn lease(&self, bytes: usize) -> Result<Lease, Limit> {
        let mut lease = self.memory.lease();
        lease.resize(bytes)?;
        Ok(lease)
    }

    /// A lease for `count` values of one type.
    pub fn lease_for<T>(&self, count: usize) -> Result<Lease, Limit> {
        self.lease(count.saturating_mul(size_of::<T>()))
    }

    pub fn enter(&self, stage: Stage, steps: Option<(usize, usize)>) {
        if self.reports_stage {
            self.monitor.enter(stage, steps);
        }
    }

    pub fn positions(&self) -> u64 {
        self.positions.load(Relaxed)
    }

    pub fn meter(&self) -> Meter<'_> {
        Meter { budget: self, total: 0, reported: 0, turns: 0 }
    }

    /// Runs `work` on up to `most` threads, this one among them, until each returns. The first
    /// limit that one of them meets stops the others and is the result.
    pub fn in_parallel(
        &self,
        most: usize,
        work: &(dyn Fn(&Budget) -> Result<(), Limit> + Sync),
    ) -> Result<(), Limit> {
        if most <= 1 || self.threads() == 1 {
            return work(self);
        }
        let (branch, first_limit) = (self.branch(), OnceLock::new());
        let run = || {
            if let Err(limit) = work(&branch) {
                first_limit.get_or_init(|| limit);
                branch.halt();
            }
        };
        thread::scope(|scope| {
            for _ in 1..self.threads().min(most) {
                // Where the system has no thread to give, the others do the work.
                let _ = thread::Builder::new().spawn_scoped(scope, run);
            }
            run();
        });
        first_limit.into_inner().map_or(Ok(()), Err)
    }

    /// Calls `work` on each item, in parallel, taking them in order.
    pub fn for_each<T: Sync>(
        &self,
        items: &[T],
        work: impl Fn(&T, &Budget) -> Result<(), Limit> + Sync,
    ) -> Result<(), Limit> {
        let next = AtomicUsize::new(0);
        self.in_parallel(items.len(), &|budget| {
            while let Some(item) = items.get(next.fetch_add(1, Relaxed)) {
                budget.check()?;
                work(item, budget)?;
            }
            Ok(())
        })
    }
}

/// Counts the positions of one search loop, and polls the limits every few hundred.
pub(crate) struct Meter<'a> {
    budget: &'a Budget,
    total: u64,
    reported: u64,
    turns: u8,
}

impl Meter<'_> {
    #[inline(always)]
    pub fn tick(&mut self) -> Result<(), Limit> {
        self.add(1)
    }

    /// Counts positions that were handled together, in one turn of the loop.
    #[inline(always)]
    pub fn add(&mut self, positions: usize) -> Result<(), Limit> {
        self.total += positions as u64;
        self.turns = self.turns.wrapping_add(1);
        if self.turns != 0 {
            return Ok(());
        }
        self.report();
        self.budget.check()
    }

    pub fn total(&self) -> u64 {
        self.total
    }

    fn report(&mut self) {
        let fresh = self.total - std::mem::replace(&mut self.reported, self.total);
        self.budget.positions.fetch_add(fresh, Relaxed);
        self.budget.monitor.add_positions(fresh);
    }
}

impl Drop for Meter<'_> {
    fn drop(&mut self) {
        self.report();
    }
}
