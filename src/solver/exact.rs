//! The jobs that go through every winning position.

use super::answers::{Count, Natural};
use super::finding::Finding;
use super::{auto, duals};
use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::puzzle::Puzzle;
use crate::relax;
use crate::search::{self, Space, Tally, Winning, with_width};

/// While no layer is wider than this, finding pagodas would take longer than they save.
pub(super) const NARROW: usize = 10_000;

/// Counts the solutions of a puzzle, exactly.
pub fn count(puzzle: &Puzzle, options: &Options) -> Result<Count, Limit> {
    let budget = Budget::start(options);
    let tally = match auto::decide(puzzle, &budget)? {
        Finding::Refuted(_) => Tally::default(),
        Finding::Solved(_) => with_width!(puzzle.board(), N => {
            let space = Space::<N>::new(&relax::narrow_finish(puzzle));
            search::tally(&winning(&space, || Ok(()), &budget)?, &budget)?
        }),
    };
    Ok(Count {
        solutions: Natural(tally.solutions),
        winning_positions: Natural(tally.winning_positions.into()),
        unique: tally.unique,
        positions: budget.positions(),
    })
}

/// UBj for each of the board's jumps, in a puzzle that has a solution. `before_long` is called if
/// the enumeration turns out not to be a small one.
pub(super) fn most_used(
    puzzle: &Puzzle,
    before_long: impl FnOnce() -> Result<(), Limit>,
    budget: &Budget,
) -> Result<Vec<u16>, Limit> {
    with_width!(puzzle.board(), N => {
        let space = Space::<N>::new(&relax::narrow_finish(puzzle));
        search::most_used(&winning(&space, before_long, budget)?, budget)?.ok_or(Limit::Numerical)
    })
}

fn winning<'a, const N: usize>(
    space: &'a Space<N>,
    before_long: impl FnOnce() -> Result<(), Limit>,
    budget: &Budget,
) -> Result<Winning<'a, N>, Limit> {
    if let Some(small) = Winning::new(space, &[], NARROW, budget)? {
        return Ok(small);
    }
    before_long()?;
    let pagodas = duals::pagodas(&space.puzzle, budget)?;
    Winning::new(space, pagodas.as_slice(), usize::MAX, budget)?.ok_or(Limit::Memory)
}
