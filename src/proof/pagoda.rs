//! The proof by a pagoda function.

use std::collections::BTreeMap;

use super::ProofError;
use crate::puzzle::{Goal, Hole, HoleSet, Puzzle};
use crate::sorting::Sorting;

/// Whole-number weights for the holes. A hole that is not listed weighs 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pagoda {
    weights: BTreeMap<Hole, i64>,
}

impl Pagoda {
    /// Takes any weights; [`Proof::check`](super::Proof::check) says whether they prove something.
    pub fn new(weights: impl IntoIterator<Item = (Hole, i64)>) -> Pagoda {
        // Through a list, so that the map's sort is compiled once and not for each caller.
        Pagoda { weights: Vec::from_iter(weights).into_iter().collect() }
    }

    /// The weight of one hole.
    pub fn weight(&self, hole: Hole) -> i64 {
        self.weights.get(&hole).copied().unwrap_or(0)
    }

    /// The listed weights, in reading order.
    pub fn weights(&self) -> impl Iterator<Item = (Hole, i64)> {
        self.weights.iter().map(|(&hole, &weight)| (hole, weight))
    }

    /// The total weight of these pegs.
    pub fn total(&self, pegs: HoleSet) -> i128 {
        pegs.iter().map(|hole| i128::from(self.weight(hole))).sum()
    }

    /// The least total weight that a finish can have.
    pub fn lightest_finish(&self, goal: &Goal) -> i128 {
        let free = goal.free().iter().map(|hole| self.weight(hole).into());
        self.total(goal.pegs()) + lightest_choice(free.collect(), goal)
    }

    pub(super) fn check(&self, puzzle: &Puzzle) -> Result<(), ProofError> {
        let board = puzzle.board();
        if let Some(&hole) = self.weights.keys().find(|&&hole| !board.holes().contains(hole)) {
            return Err(ProofError::OffBoard(hole));
        }
        for jump in board.jumps() {
            let [from, over, to] = jump.holes().map(|hole| i128::from(self.weight(hole)));
            if from + over < to {
                return Err(ProofError::WeightRises(jump));
            }
        }
        let (start, finish) = (self.total(puzzle.start()), self.lightest_finish(puzzle.goal()));
        if start < finish { Ok(()) } else { Err(ProofError::FinishNotHeavier { start, finish }) }
    }
}

/// The least that the free holes filled by a finish can weigh, given the weight of each.
pub(crate) fn lightest_choice(mut free: Vec<i128>, goal: &Goal) -> i128 {
    free.order();
    let filled = match goal.count() {
        Some(count) => count.saturating_sub(goal.pegs().len()),
        None => free.partition_point(|&weight| weight < 0),
    };
    free.iter().take(filled).sum()
}
