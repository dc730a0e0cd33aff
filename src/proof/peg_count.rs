//! The proof by counting pegs.

use super::ProofError;
use crate::puzzle::Puzzle;

/// A jump takes one peg and leaves the jumper, so a finish either is the start or has fewer pegs
/// than the start and at least one.
pub(super) fn check(puzzle: &Puzzle) -> Result<(), ProofError> {
    let after_jumps = 1..puzzle.start().len();
    let allowed = puzzle.goal().is_met(puzzle.start())
        || puzzle.goal().peg_range().any(|pegs| after_jumps.contains(&pegs));
    if allowed { Err(ProofError::CountsAgree) } else { Ok(()) }
}
