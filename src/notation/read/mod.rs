//! The one reader of puzzles.

mod error;
mod exact;

pub use error::ReadError;

use super::share::read_share_code;
use super::text::{decode, read_bounded};
use crate::puzzle::Puzzle;

/// A puzzle, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// What had to be worked out from the picture, to show to the person who gave it.
    pub note: Option<String>,
}

/// Reads a puzzle.
pub fn read_puzzle(bytes: &[u8]) -> Result<Reading, ReadError> {
    let text = decode(bytes)?;
    let puzzle = match read_share_code(text.trim()) {
        Some(code) => code.map_err(ReadError::whole)?,
        None => exact::read_puzzle(text.as_bytes()).map_err(ReadError::whole)?,
    };
    Ok(Reading { puzzle, note: None })
}

/// Like [`read_puzzle`], from a file or stream. It reads little more than 1 MiB at the most.
pub fn read_puzzle_from(source: impl std::io::Read) -> Result<Reading, ReadError> {
    read_puzzle(&read_bounded(source)?)
}

pub(super) fn is_spare_header(key: &str, _value: &str) -> bool {
    !["start", "finish", "grid", "pegs"].contains(&key)
}
