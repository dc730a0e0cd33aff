//! The rules: boards, pegs, jumps and finishes. Nothing here knows of text, solving or screens.

mod backward;
mod board;
mod goal;
mod grid;
pub(crate) mod history;
mod hole;
mod hole_set;
mod jump;
mod problem;
mod rng;
mod shapes;
mod standard;
mod symmetry;

pub use board::{Board, IllegalJump};
pub use goal::Goal;
pub use grid::Grid;
pub use hole::{Hole, MAX_SIDE, NameError};
pub use hole_set::HoleSet;
pub(crate) use jump::pegs_after;
pub use jump::{Jump, moves};
pub use problem::{Info, Puzzle, PuzzleError};

pub(crate) use grid::Step;
pub(crate) use rng::Rng;
pub(crate) use shapes::Shape;
pub(crate) use standard::StandardBoard;
pub(crate) use symmetry::Transform;
