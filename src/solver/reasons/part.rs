//! Shrinks the finish to a few holes that already cannot all end as it wants.

use std::time::Duration;

use crate::budget::{Budget, Options};
use crate::proof::{Limit, Verdict};
use crate::puzzle::{Goal, Hole, HoleSet, Puzzle};
use crate::solver::{Learned, Method, auto, certify, finding};
use crate::sorting::Sorting;

/// For all the attempts together, in the solver's unit of about a nanosecond.
const EFFORT: u64 = 600_000_000;

/// On a larger board, an attempt's share of the effort would decide nothing.
const MOST_HOLES: usize = 128;

const CERTIFYING: Duration = Duration::from_secs(2);

/// The puzzle with every hole outside the part free to end either way.
fn loosened(puzzle: &Puzzle, part: HoleSet) -> Option<Puzzle> {
    let free = puzzle.board().holes() - part;
    puzzle.with_goal(Goal::new(puzzle.goal().pegs() & part, free, None)).ok()
}

/// Whether the claim about a part gets a proof that passes the exact check, in good time.
pub(super) fn is_certified(
    puzzle: &Puzzle,
    part: HoleSet,
    options: &Options,
    budget: &Budget,
) -> bool {
    let time = budget.time_left().map_or(CERTIFYING, |left| left.min(CERTIFYING));
    let options = Options { time_limit: Some(time), ..options.clone() };
    loosened(puzzle, part).is_some_and(|loose| {
        matches!(certify(&loose, Method::Auto, &options).0.verdict, Verdict::Infeasible(_))
    })
}

/// Frees one hole after another, and keeps it free if the puzzle is still refuted. `None` unless a
/// quarter of the board goes.
pub(super) fn smallest(puzzle: &Puzzle, budget: &Budget) -> Result<Option<HoleSet>, Limit> {
    let (holes, goal) = (puzzle.board().holes(), puzzle.goal());
    if holes.len() > MOST_HOLES {
        return Ok(None);
    }
    let (mut part, mut is_refuted) = (holes - goal.free(), false);
    // "These pegs cannot all be cleared" is the plainest claim, so the other holes go first.
    let mut order: Vec<Hole> = part.iter().collect();
    order.order_by_key(|&hole| puzzle.start().contains(hole));
    let (effort, learned) = (EFFORT / order.len().max(1) as u64, Learned::default());
    for hole in order {
        let smaller = part - hole.into();
        let Some(loose) = loosened(puzzle, smaller) else { continue };
        let found = auto::attempt(&loose, &learned, effort, budget)?;
        if let Some(Verdict::Infeasible(_)) = found.map(|found| finding::verdict(&loose, Ok(found)))
        {
            (part, is_refuted) = (smaller, true);
        }
    }
    Ok((is_refuted && 4 * part.len() <= 3 * holes.len()).then_some(part))
}
