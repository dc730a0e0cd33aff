//! What deciding one puzzle teaches about others on the same board.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, OnceLock};

use super::duals::PagodaPool;
use crate::budget::lock;
use crate::puzzle::{Board, HoleSet, Jump, Puzzle, Rng, pegs_after};
use crate::relax::Cut;

/// The latest so many are kept.
const SOLUTIONS: usize = 64;
const CUTS: usize = 1500;

/// A solution is no help to a puzzle whose ends differ from its own in more holes than this.
const NEAR: usize = 12;

/// Serves puzzles on one board, and may be shared by threads. Nothing in it is taken on trust: jumps
/// are replayed, a cut serves only where its window is unchanged, and a pagoda function holds for
/// any puzzle on its board.
#[derive(Debug, Default)]
pub(crate) struct Learned {
    board: OnceLock<Board>,
    /// Each with the pegs that it starts from and ends with.
    solutions: Mutex<VecDeque<([HoleSet; 2], Vec<Jump>)>>,
    cuts: Mutex<VecDeque<Arc<Cut>>>,
    pagodas: Mutex<Arc<PagodaPool>>,
}

impl Learned {
    /// Ties it to the puzzle's board. Another board's cuts and pagodas could refute what can be solved.
    pub(super) fn bind(&self, puzzle: &Puzzle) {
        assert_eq!(self.board.get_or_init(|| *puzzle.board()), puzzle.board());
    }

    pub(super) fn add_solution(&self, puzzle: &Puzzle, jumps: &[Jump]) {
        let finish = pegs_after(puzzle.start(), jumps);
        let mut solutions = lock(&self.solutions);
        solutions.push_front(([puzzle.start(), finish], jumps.to_vec()));
        solutions.truncate(SOLUTIONS);
    }

    /// A known solution that solves this puzzle too, if the jumps that cannot be played are passed
    /// over. So does the solution of a position, after any of its jumps that could have come first.
    pub(super) fn replayed(&self, puzzle: &Puzzle) -> Option<Vec<Jump>> {
        lock(&self.solutions).iter().find_map(|(_, jumps)| {
            let mut pegs = puzzle.start();
            let plays =
                |&jump: &Jump| puzzle.board().play(pegs, jump).map(|next| pegs = next).is_ok();
            let played: Vec<Jump> = jumps.iter().copied().filter(plays).collect();
            puzzle.goal().is_met(pegs).then_some(played)
        })
    }

    /// One of the solutions that are near to being this puzzle's.
    pub(super) fn near(&self, puzzle: &Puzzle, rng: &mut Rng) -> Option<Vec<Jump>> {
        let goal = puzzle.goal();
        let is_near = |[start, finish]: [HoleSet; 2]| {
            (start ^ puzzle.start()).len() + ((finish - goal.free()) ^ goal.pegs()).len() <= NEAR
        };
        let solutions = lock(&self.solutions);
        let near: Vec<_> = solutions.iter().filter(|(ends, _)| is_near(*ends)).collect();
        rng.pick(&near).map(|(_, jumps)| jumps.clone())
    }

    pub(super) fn add_cuts(&self, new: Vec<Arc<Cut>>) {
        let mut cuts = lock(&self.cuts);
        cuts.extend(new);
        let surplus = cuts.len().saturating_sub(CUTS);
        cuts.drain(..surplus);
    }

    pub(super) fn cuts(&self) -> Vec<Arc<Cut>> {
        lock(&self.cuts).iter().cloned().collect()
    }

    pub(super) fn set_pagodas(&self, pagodas: PagodaPool) {
        *lock(&self.pagodas) = Arc::new(pagodas);
    }

    pub(super) fn pagodas(&self) -> Arc<PagodaPool> {
        lock(&self.pagodas).clone()
    }
}
