//! The paper's methods as it describes them: the baseline for everything faster.

use std::sync::Arc;

use super::bounding::BoundGrid;
use super::finding::Finding;
use super::refute;
use crate::budget::{Budget, Stage};
use crate::proof::{Limit, Proof};
use crate::puzzle::Puzzle;
use crate::relax::{self, Matrix};
use crate::search::{self, Space, with_width};

/// A jump whose RUBj is still open after this many nodes keeps the linear program's bound.
const RUB_NODES: u64 = 2_000;

#[derive(Clone, Copy)]
pub(super) enum Search {
    Forward,
    ForwardBackward,
}

/// Section 5: RUBj for every jump, and then backtracking.
pub(super) fn backtrack(puzzle: &Puzzle, kind: Search, budget: &Budget) -> Result<Finding, Limit> {
    if let Some(finding) = refute::at_a_glance(puzzle, budget) {
        return Ok(finding);
    }
    let (matrix, mut ignore) = (Arc::new(Matrix::new(puzzle.board())), |_| ());
    let grid = BoundGrid::new(puzzle, &matrix, &mut ignore);
    if let Some(proof) = grid.fill_relaxed(RUB_NODES, budget)? {
        return Ok(Finding::Refuted(proof));
    }
    budget.enter(Stage::Search, None);
    let bounds = grid.ceilings();
    let searched = with_width!(puzzle.board(), N => match kind {
        Search::Forward => search::forward(&Space::<N>::new(puzzle), &bounds, u64::MAX, budget)?,
        Search::ForwardBackward => search::forward_backward(&Space::<N>::new(puzzle), &bounds, budget)?,
    });
    Finding::of_search(searched).ok_or(Limit::Memory)
}

/// Section 2: the whole puzzle as one integer program.
pub(super) fn ip1(puzzle: &Puzzle, budget: &Budget) -> Result<Finding, Limit> {
    if let Some(finding) = refute::at_a_glance(puzzle, budget) {
        return Ok(finding);
    }
    budget.enter(Stage::IntegerProgram, None);
    let jumps = relax::solve_ip1(puzzle, &Matrix::new(puzzle.board()), budget)?;
    Ok(jumps.map_or(Finding::Refuted(Proof::IntegerProgram), Finding::Solved))
}
