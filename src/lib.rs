//! Peg solitaire: puzzles on any board, and verdicts that come with their evidence.

#![warn(missing_docs)]

mod budget;
mod cli;
mod generate;
pub mod notation;
mod proof;
mod puzzle;
mod relax;
mod search;
mod solver;
mod store;
mod tui;

pub use budget::{Monitor, Options, Progress, Stage};
pub use proof::{
    Checked, Colouring, Limit, Pagoda, Proof, ProofError, ReplayError, Solution, Verdict,
};
pub use puzzle::{
    Board, Goal, Grid, Hole, HoleSet, IllegalJump, Info, Jump, MAX_SIDE, NameError, Puzzle,
    PuzzleError, moves,
};
pub use solver::{
    Answer, Bound, BoundKind, Bounds, Count, Fewest, Hints, Method, Natural, Outcome, bounds,
    count, fewest_moves, hints, solve,
};

#[doc(hidden)]
pub use cli::run_command_line;
