//! The tests that need no search, from the cheapest: peg count, position class, pagoda, and the
//! integer relaxation.

use super::finding::Finding;
use crate::budget::{Budget, Stage};
use crate::proof::{Limit, Proof};
use crate::puzzle::{Jump, Puzzle};
use crate::relax::{self, Aim, JumpCounts, Matrix, Relaxed};
use crate::search::{self, Searched, Space, with_width};

/// A relaxation that is still open after this many nodes is left to the other methods.
const FEASIBILITY_NODES: u64 = 200;

/// The positions to spend on putting a solution of the relaxation in a playable order, and their work.
const ORDERING_POSITIONS: u64 = 4_000;
pub(super) const ORDERING_WORK: u64 = ORDERING_POSITIONS * 200;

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

/// Tries a pagoda function and then the integer relaxation. `narrowed` is
/// the puzzle after [`relax::narrow_finish`]; a pagoda must hold for the puzzle as it was given.
pub(super) fn by_programs(
    puzzle: &Puzzle,
    narrowed: &Puzzle,
    matrix: &Matrix,
    budget: &Budget,
) -> Result<Programs, Limit> {
    budget.enter(Stage::Pagodas, None);
    if let Some(proof) = relax::refuting_pagoda(puzzle, matrix, budget)? {
        return Ok(Programs::Refuted(proof));
    }
    budget.enter(Stage::IntegerProgram, None);
    // Where the length is open, the shortest counts are the likeliest to be playable.
    let aim = if has_open_length(puzzle) { Aim::FewestJumps } else { Aim::AnySolution };
    Ok(match relax::solve_relaxed(narrowed, matrix, aim, FEASIBILITY_NODES, budget)? {
        Relaxed::Infeasible => Programs::Refuted(Proof::IntegerProgram),
        other => Programs::Passed(other.counts()),
    })
}

pub(super) fn has_open_length(puzzle: &Puzzle) -> bool {
    puzzle.goal().count().is_none() && !puzzle.goal().free().is_empty()
}

/// A solution with no more than these jumps, if a short search finds one. The counts are one answer
/// of many, so failing to play them proves nothing.
pub(super) fn in_playable_order(
    puzzle: &Puzzle,
    counts: &JumpCounts,
    budget: &Budget,
) -> Result<Option<Vec<Jump>>, Limit> {
    let searched = with_width!(puzzle.board(), N => {
        search::forward(&Space::<N>::new(puzzle), counts, ORDERING_POSITIONS, budget)?
    });
    Ok(if let Searched::Found(jumps) = searched { Some(jumps) } else { None })
}
