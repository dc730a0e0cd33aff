//! Peg solitaire: puzzles on any board, and verdicts that come with their evidence.
//!
//! ```
//! use pegsol::notation::{explain_proof, read_puzzle};
//! use pegsol::{Goal, Hole, Method, Options, Verdict, solve};
//!
//! // X is a peg and o an empty hole. With no finish, one peg may be left anywhere.
//! let puzzle = read_puzzle(b"start:\nXXoX")?.puzzle;
//! let options = Options::default();
//! let Verdict::Feasible(solution) = solve(&puzzle, Method::Auto, &options).verdict else {
//!     panic!("two jumps solve it");
//! };
//! assert_eq!(solution.jumps(), ["a1-c1".parse()?, "d1-b1".parse()?]);
//!
//! // The last peg cannot end in the corner, and the answer says why.
//! let puzzle = puzzle.with_goal(Goal::exact("a1".parse::<Hole>()?.into()))?;
//! let Verdict::Infeasible(proof) = solve(&puzzle, Method::Auto, &options).verdict else {
//!     panic!("a colouring rules it out");
//! };
//! assert_eq!(proof.kind(), "position-class");
//! proof.check(&puzzle)?;
//! println!("{}", explain_proof(&proof, &puzzle));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`fewest_moves`], [`fewest_pegs`], [`most_pegs`], [`finishes`], [`solutions`], [`count`],
//! [`bounds`] and [`hints`] answer further questions. All take
//! [`Options`], which set limits on time, memory and threads, and let another thread cancel.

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
mod sorting;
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
    Answer, Bound, BoundKind, Bounds, Count, Ending, Fewest, Finishes, Hints, Method, Natural,
    Outcome, Solutions, bounds, count, fewest_moves, fewest_pegs, finishes, hints, most_pegs,
    solutions, solve,
};

#[doc(hidden)]
pub use cli::run_command_line;
