//! Raises the lower bound a move at a time, by allowing more waste at the end where that is cheaper.

use std::sync::Arc;

use super::Record;
use crate::budget::Budget;
use crate::proof::Limit;
use crate::search::{Direction, Keep, MoveSearch, Pass, Reached};

/// A sweep is not expected to take more than so many times the work of the one before it.
const MOST_GROWTH: u64 = 30;

/// A sweep is given up when it takes so many times the work that was expected.
const PATIENCE: u64 = 5;
const LEAST_ALLOWANCE: u64 = 20_000;

#[derive(Default)]
struct End<const N: usize> {
    reached: Option<Arc<Reached<N>>>,
    /// The work that the next sweep should take; `None` if it cannot be made.
    expected: Option<u64>,
}

impl<const N: usize> End<N> {
    fn next_waste(&self) -> usize {
        self.reached.as_ref().map_or(0, |reached| reached.waste_bound)
    }
}

/// The forward end and the backward one.
pub(super) struct Prover<const N: usize>([End<N>; 2]);

impl<const N: usize> Prover<N> {
    pub fn new(search: &MoveSearch<N>) -> Prover<N> {
        let ends = [Some(0), search.can_go_backward().then_some(1)];
        Prover(ends.map(|expected| End { expected, ..End::default() }))
    }

    /// The work that the next step should take, if there is one.
    pub fn expected(&self) -> Option<u64> {
        self.0.iter().filter_map(|end| end.expected).min()
    }

    /// The latest sweep from each end.
    pub fn lists(&self) -> [Option<Arc<Reached<N>>>; 2] {
        self.0.each_ref().map(|end| end.reached.clone())
    }

    /// Makes one sweep, and gives the work done.
    pub fn step(
        &mut self,
        search: &MoveSearch<N>,
        record: &Record,
        budget: &Budget,
    ) -> Result<u64, Limit> {
        let cheaper = self.expected();
        let [forward, backward] = &mut self.0;
        let (direction, end, other) = match forward.expected == cheaper {
            true => (Direction::Forward, forward, backward),
            false => (Direction::Backward, backward, forward),
        };
        let allowance = cheaper.unwrap_or(0).saturating_mul(PATIENCE).max(LEAST_ALLOWANCE);
        let (keep, opposite) = (Keep::Waste(end.next_waste()), other.reached.as_deref());
        let pass = Pass { direction, keep, ceiling: record.ceiling(), opposite, allowance };
        let mut reached = match search.sweep(pass, budget) {
            Ok(Some(reached)) => reached,
            Ok(None) => {
                end.expected = Some(allowance);
                return Ok(allowance);
            }
            Err(Limit::Memory) => {
                // The other end grows as fast, so it is worth a try only if it is not far ahead.
                other.expected = other.expected.filter(|&work| Some(work / 2) <= cheaper);
                return Ok(end.expected.take().unwrap_or(0));
            }
            Err(limit) => return Err(limit),
        };
        // The sweep has seen the shortest solution within the ceiling, if that has so little waste.
        let unseen = search.moves_with(reached.waste_bound + other.next_waste());
        record.note(reached.jumps.take(), if reached.is_complete { usize::MAX } else { unseen })?;

        let (work, before) =
            (reached.work, end.reached.as_ref().map_or(1, |last| last.work.max(1)));
        end.expected = Some(work.saturating_mul(work) / before.max(work / MOST_GROWTH));
        end.reached = Some(Arc::new(reached));
        Ok(work)
    }
}
