//! One linear program for each jump, less those that symmetry answers: its bound, and its pagoda.

use std::sync::{Arc, Mutex};

use crate::budget::{Budget, Stage, lock};
use crate::proof::{Limit, Pagoda};
use crate::puzzle::{Goal, HoleSet, Puzzle, Transform};
use crate::relax::{JumpDuals, Matrix};
use crate::search::MOST_LANES;
use crate::sorting::Sorting;

/// Columns of the matrix that the puzzle's symmetries map to each other. The first stands for all.
pub(super) type JumpOrbit = Vec<usize>;

/// The orbits, in an order that hops about the board, so that any first few cover all of it.
pub(super) fn jump_orbits(puzzle: &Puzzle, matrix: &Matrix) -> Vec<JumpOrbit> {
    let group = puzzle.symmetries();
    let orbit_of = |column: usize| {
        let images = group
            .iter()
            .filter_map(|symmetry| matrix.column_of(symmetry.jump(matrix.jumps[column])?));
        let mut orbit: JumpOrbit = images.collect();
        orbit.order();
        orbit.dedup();
        Some(orbit).filter(|orbit| orbit[0] == column)
    };
    let mut orbits: Vec<JumpOrbit> = (0..matrix.jumps.len()).filter_map(orbit_of).collect();
    orbits.order_by_key(|orbit| orbit[0].reverse_bits());
    orbits
}

/// What is left of a puzzle once its forced first and last jumps are played. Any pagoda function
/// is sound for the whole puzzle, and those that are made for this part of it prune the most.
pub(super) fn unforced_part(puzzle: &Puzzle) -> Puzzle {
    let (board, goal) = (puzzle.board(), puzzle.goal());
    let play_forced = |pegs: HoleSet, most: usize| {
        let only_jump = |&pegs: &HoleSet| {
            let mut jumps = board.legal_jumps(pegs);
            jumps.next().filter(|_| jumps.next().is_none()).map(|jump| jump.flip(pegs))
        };
        std::iter::successors(Some(pegs), only_jump).take(most + 1).last().unwrap_or(pegs)
    };
    let third = puzzle.start().len().saturating_sub(*goal.peg_range().end()) / 3;
    let later = puzzle.with_start(play_forced(puzzle.start(), third));
    if !goal.free().is_empty() {
        return later;
    }
    let finish = board.holes() - play_forced(board.holes() - goal.pegs(), third);
    later.with_goal(Goal::exact(finish)).unwrap_or(later)
}

/// The pagoda functions found so far, closed under the puzzle's symmetries.
#[derive(Clone, Debug, Default)]
pub(super) struct PagodaPool(Vec<Pagoda>);

impl PagodaPool {
    pub fn add(&mut self, pagoda: &Pagoda, group: &[Transform]) {
        for symmetry in group {
            let image = Pagoda::new(
                pagoda.weights().filter_map(|(hole, weight)| Some((symmetry.hole(hole)?, weight))),
            );
            if !self.is_full() && !self.0.contains(&image) {
                self.0.push(image);
            }
        }
    }

    pub fn is_full(&self) -> bool {
        self.0.len() >= MOST_LANES
    }

    pub fn as_slice(&self) -> &[Pagoda] {
        &self.0
    }
}

/// As many of the jumps' pagodas as a search can use, found on every core.
pub(super) fn pagodas(puzzle: &Puzzle, budget: &Budget) -> Result<PagodaPool, Limit> {
    budget.enter(Stage::Pagodas, None);
    let puzzle = &unforced_part(puzzle);
    let (matrix, group) = (Arc::new(Matrix::new(puzzle.board())), puzzle.symmetries());
    let pool = Mutex::new(PagodaPool::default());
    if let Some((duals, _)) = JumpDuals::new(puzzle, &matrix, budget)? {
        budget.for_each(&jump_orbits(puzzle, &matrix), |orbit, budget| {
            if !lock(&pool).is_full()
                && let (Some(dual), _) = duals.solve(orbit[0], budget)?
            {
                lock(&pool).add(&dual.pagoda, &group);
            }
            Ok(())
        })?;
    }
    Ok(std::mem::take(&mut lock(&pool)))
}
