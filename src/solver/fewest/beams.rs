//! Looks for short solutions with beams from each end in turn, each of which steers by the last.

use std::sync::Arc;

use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Jump;
use crate::search::{Direction, Keep, Merit, MoveSearch, Pass, Ranker, Reached, Taste};

pub(super) struct Beams<const N: usize> {
    pub first: Direction,
    /// A sweep from the other end, for the first beam to meet.
    pub list: Option<Arc<Reached<N>>>,
    pub count: usize,
    /// Forward and backward.
    pub widths: [usize; 2],
    pub taste: Taste,
}

/// Takes a solution, and the promise that none within the ceiling is shorter; gives the new ceiling.
type OnResult<'a> = &'a mut dyn FnMut(Option<Vec<Jump>>, bool) -> Result<usize, Limit>;

impl<const N: usize> Beams<N> {
    /// Gives the work done forward and backward.
    pub fn run(
        self,
        search: &MoveSearch<N>,
        mut ceiling: usize,
        budget: &Budget,
        on_result: OnResult,
    ) -> Result<[u64; 2], Limit> {
        let (mut last, mut work) = (None::<Reached<N>>, [0; 2]);
        let count = if search.can_go_backward() { self.count } else { 1 };
        let first = if search.can_go_backward() { self.first } else { Direction::Forward };
        for direction in [first, first.opposite()].into_iter().cycle().take(count) {
            let end = usize::from(direction == Direction::Backward);
            let merit = Merit::new(search, direction, self.taste, last.as_ref());
            let list = self.list.as_deref().filter(|_| direction == self.first);
            let (keep, opposite) =
                (Keep::Best(self.widths[end], Ranker::Merit(&merit)), last.as_ref().or(list));
            let pass = Pass { direction, keep, ceiling, opposite, allowance: u64::MAX };
            let Some(mut reached) = search.sweep(pass, budget)? else { break };
            work[end] += reached.work;
            ceiling = on_result(reached.jumps.take(), reached.is_complete)?;
            if reached.is_complete {
                break;
            }
            last = Some(reached);
        }
        Ok(work)
    }
}
