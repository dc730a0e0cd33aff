//! Writing puzzles and moves.

use crate::puzzle::Jump;

/// A run of jumps by one peg, as `d2-d4-f4`.
pub(crate) fn write_move(jumps: &[Jump]) -> String {
    let holes =
        jumps.first().map(|jump| jump.from()).into_iter().chain(jumps.iter().map(|jump| jump.to()));
    holes.map(|hole| hole.to_string()).collect::<Vec<_>>().join("-")
}
