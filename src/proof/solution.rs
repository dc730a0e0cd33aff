//! Jumps that are known to replay.

use crate::puzzle::{IllegalJump, Jump, Puzzle, moves};

/// A sequence of jumps that solves a puzzle. The only way to get one is to replay it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    jumps: Vec<Jump>,
}

/// The first fault in a sequence of jumps.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReplayError {
    /// A jump cannot be played.
    #[error("jump {number}, {jump}, is illegal: {reason}")]
    Illegal {
        /// Its place in the sequence, from 1.
        number: usize,
        /// The jump.
        jump: Jump,
        /// Why it cannot be played.
        reason: IllegalJump,
    },
    /// Every jump can be played, but they end somewhere else.
    #[error(
        "every jump is legal, but the position they leave is not the finish (pegs left: {pegs})"
    )]
    NotFinished {
        /// The number of pegs left.
        pegs: usize,
    },
}

impl Solution {
    /// Plays the jumps from the start, and accepts them if they end in a finish.
    pub fn replay(puzzle: &Puzzle, jumps: Vec<Jump>) -> Result<Solution, ReplayError> {
        let mut pegs = puzzle.start();
        for (number, &jump) in (1..).zip(&jumps) {
            pegs = puzzle.board().play(pegs, jump).map_err(|reason| ReplayError::Illegal {
                number,
                jump,
                reason,
            })?;
        }
        if puzzle.goal().is_met(pegs) {
            Ok(Solution { jumps })
        } else {
            Err(ReplayError::NotFinished { pegs: pegs.len() })
        }
    }

    /// The jumps, in order.
    pub fn jumps(&self) -> &[Jump] {
        &self.jumps
    }

    /// The number of moves: runs of jumps by the same peg.
    pub fn move_count(&self) -> usize {
        moves(&self.jumps).count()
    }
}
