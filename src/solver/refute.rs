//! The tests that need no search, from the cheapest: peg count, position class, pagoda, and the
//! integer relaxation.

use super::finding::Finding;
use crate::budget::{Budget, Stage};
use crate::proof::{Limit, Proof};
use crate::puzzle::Puzzle;
use crate::relax::{self, Aim, JumpCounts, Matrix, Relaxed};

/// A relaxation that is still open after this many nodes is left to the other methods.
pub(super) const FEASIBILITY_NODES: u64 = 200;

/// The proof by peg count or by position class, if there is one.
pub(super) fn by_counting(puzzle: &Puzzle) -> Option<Proof> {
    Proof::PegCount
        .check(puzzle)
        .map_or_else(|_| relax::separating_colouring(puzzle), |_| Some(Proof::PegCount))
}

/// What is known at a glance: the start is a finish, or counting refutes the puzzle.
pub(super) fn at_a_glance(puzzle: &Puzzle, budget: &Budget) -> Option<Finding> {
    budget.enter(Stage::QuickTests, None);
    if puzzle.goal().is_met(puzzle.start()) {
        Some(Finding::Solved(Vec::new()))
    } else {
        by_counting(puzzle).map(Finding::Refuted)
    }
}

pub(super) enum Programs {
    Refuted(Proof),
    /// With a solution of the integer relaxation, if one was found.
    Passed(Option<JumpCounts>),
}

/// Tries a pagoda function and then the integer relaxation, and gives the work done. `narrowed` is
/// the puzzle after [`relax::narrow_finish`]; a pagoda must hold for the puzzle as it was given.
pub(super) fn by_programs(
    puzzle: &Puzzle,
    narrowed: &Puzzle,
    matrix: &Matrix,
    budget: &Budget,
) -> Result<(Programs, u64), Limit> {
    budget.enter(Stage::Pagodas, None);
    let (proof, pagoda_work) = relax::refuting_pagoda(puzzle, matrix, budget)?;
    if let Some(proof) = proof {
        return Ok((Programs::Refuted(proof), pagoda_work));
    }
    budget.enter(Stage::IntegerProgram, None);
    // Where the length is open, the shortest counts are the likeliest to be playable.
    let is_open = puzzle.goal().count().is_none() && !puzzle.goal().free().is_empty();
    let aim = if is_open { Aim::FewestJumps } else { Aim::AnySolution };
    let (relaxed, work) = relax::solve_relaxed(narrowed, matrix, aim, FEASIBILITY_NODES, budget)?;
    let programs = match relaxed {
        Relaxed::Infeasible => Programs::Refuted(Proof::IntegerProgram),
        other => Programs::Passed(other.counts()),
    };
    Ok((programs, pagoda_work + work))
}
