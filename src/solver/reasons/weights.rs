//! Chooses the weights that are easiest to add up and to check.

use super::duties;
use crate::budget::Budget;
use crate::proof::reason::{Duty, Weights};
use crate::proof::{Limit, Pagoda};
use crate::puzzle::{Grid, Hole, Puzzle, Transform};
use crate::relax::{dutiful_counts, small_weights};

/// Beyond this many holes, one program takes as long as all of them should.
const MOST_HOLES: usize = 128;

/// Weights under which the start is lighter than any finish.
pub(super) fn plain(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Weights>, Limit> {
    let fibonacci = fibonacci(puzzle);
    if puzzle.board().holes().len() > MOST_HOLES && fibonacci.is_some() {
        return Ok(fibonacci);
    }
    if dutiful_counts(puzzle, &[], budget)?.is_some() {
        return Ok(None);
    }
    match smallest(puzzle, &[], &[Some(1), Some(2), Some(3)], budget)?.or(fibonacci) {
        None => smallest(puzzle, &[], &[Some(5), Some(8), Some(21), None], budget),
        found => Ok(found),
    }
}

/// Weights under which the jumps that must be played lose more than the start can spare.
pub(super) fn with_duties(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Weights>, Limit> {
    if puzzle.board().holes().len() > MOST_HOLES {
        return Ok(None);
    }
    let Some(duties) = duties::simplest(puzzle, budget)? else { return Ok(None) };
    smallest(
        puzzle,
        &duties,
        &[Some(1), Some(2), Some(3), Some(5), Some(8), Some(21), None],
        budget,
    )
}

/// Within the first of the sizes that has any, weights with the symmetries of the board, or else of
/// the puzzle, or else none.
fn smallest(
    puzzle: &Puzzle,
    duties: &[Duty],
    sizes: &[Option<i32>],
    budget: &Budget,
) -> Result<Option<Weights>, Limit> {
    let mut groups =
        vec![puzzle.board().symmetries(), puzzle.symmetries(), vec![Transform::IDENTITY]];
    groups.dedup();
    let is_small = puzzle.board().holes().len() <= MOST_HOLES;
    for &most in sizes.iter().filter(|most| is_small || most.is_none()) {
        for group in &groups {
            if let Some(weights) = small_weights(puzzle, duties, group, most, budget)? {
                return Ok(Some(weights));
            }
        }
    }
    Ok(None)
}

/// Conway's weights: Fibonacci numbers that fall with the distance from a hole to be filled, so that
/// a jump toward it loses nothing. The smallest that work.
fn fibonacci(puzzle: &Puzzle) -> Option<Weights> {
    let (board, start) = (puzzle.board(), puzzle.start());
    let numbers: Vec<i64> =
        std::iter::successors(Some((1i64, 1i64)), |&(a, b)| Some((b, a.checked_add(b)?)))
            .map(|pair| pair.0)
            .take(64)
            .collect();
    let nearest = |target| start.iter().map(|peg| distance(board.grid(), peg, target)).min();
    let target = (puzzle.goal().pegs() - start).iter().max_by_key(|&target| nearest(target))?;
    let from_top = |top: usize| {
        let weight = |hole| numbers[top.saturating_sub(distance(board.grid(), hole, target))];
        Weights::plain(Pagoda::new(board.holes().iter().map(|hole| (hole, weight(hole)))))
    };
    let mut all = (2..numbers.len()).map(from_top);
    all.find(|weights| weights.spare(puzzle) < 0).filter(|weights| weights.refute(puzzle))
}

/// In steps along the lines of the grid.
fn distance(grid: Grid, from: Hole, to: Hole) -> usize {
    let (rows, columns) = (from.row().abs_diff(to.row()), from.column().abs_diff(to.column()));
    let is_falling = (from.row() < to.row()) == (from.column() < to.column());
    match grid {
        Grid::Diagonal => rows.max(columns),
        Grid::Triangular if is_falling => rows.max(columns),
        _ => rows + columns,
    }
}
