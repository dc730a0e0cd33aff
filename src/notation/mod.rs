//! Puzzles and jumps as text.
//!
//! [`read_puzzle`] takes a `.peg` file, a share code, or a board as people type it;
//! [`write_puzzle`] and [`share_code`] go the other way. [`read_jumps`] takes a typed solution.

mod answer;
mod certificate;
pub(crate) mod diagram;
mod explain;
mod holes;
mod jumps;
mod read;
mod rewrite;
mod share;
pub(crate) mod story;
pub(crate) mod svg;
mod text;
mod words;
mod write;

pub use explain::explain_proof;
pub use jumps::{JumpList, JumpsError, read_jumps};
pub use read::{ReadError, Reading, read_puzzle, read_puzzle_from};
pub use share::share_code;
pub use text::Place;
pub use write::write_puzzle;

pub(crate) use answer::{Claim, proof_json, read_claim, verdict_json};
pub(crate) use certificate::{MAX_ANSWER_BYTES, MEMORY_PER_BYTE, certified_json};
pub(crate) use explain::explain_bound;
pub(crate) use holes::{HoleNames, Naming, read_finish, read_holes, read_jump};
pub(crate) use jumps::read_answer_jumps;
pub(crate) use read::{Given, Legend, grid_named, is_code, read_puzzle_given};
pub(crate) use rewrite::rewrite_puzzle;
pub(crate) use text::{MAX_BYTES, clean_text, decode, decode_any_size, read_bounded, read_up_to};
pub(crate) use words::{counted, group_digits, listed};
