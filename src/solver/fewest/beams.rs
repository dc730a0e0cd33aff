//! Looks for short solutions with beams from each end in turn, each of which steers by the last.

use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::{Grid, Jump, Rng};
use crate::search::{Direction, Keep, Merit, MoveSearch, Pass, Reached, Taste};

/// No one taste is best for every puzzle, so each run changes its prices by up to this factor.
const SPREAD: f32 = 1.4;

/// A run of beams, the first of them forward.
#[derive(Clone, Copy, Debug)]
pub(super) struct Beams {
    pub count: usize,
    pub width: usize,
    pub seed: u64,
}

/// Takes a solution, and the promise that none within the ceiling is shorter; gives the new ceiling.
type OnResult<'a> = &'a mut dyn FnMut(Option<Vec<Jump>>, bool) -> Result<usize, Limit>;

impl Beams {
    /// Gives the work done.
    pub fn run<const N: usize>(
        self,
        search: &MoveSearch<N>,
        grid: Grid,
        mut ceiling: usize,
        budget: &Budget,
        on_result: OnResult,
    ) -> Result<u64, Limit> {
        let taste = Taste::new(grid, SPREAD, &mut Rng::new(self.seed));
        let (mut last, mut work) = (None::<Reached<N>>, 0);
        let count = if search.can_go_backward() { self.count } else { 1 };
        for direction in [Direction::Forward, Direction::Backward].into_iter().cycle().take(count) {
            let merit = Merit::new(search, direction, taste, last.as_ref());
            let (keep, opposite) = (Keep::Best(self.width, &merit), last.as_ref());
            let pass = Pass { direction, keep, ceiling, opposite, allowance: u64::MAX };
            let Some(mut reached) = search.sweep(pass, budget)? else { break };
            work += reached.work;
            ceiling = on_result(reached.jumps.take(), reached.is_complete)?;
            if reached.is_complete {
                break;
            }
            last = Some(reached);
        }
        Ok(work)
    }
}
