//! The one reader of puzzles, for files, streams and pastes.
//!
//! It has one rule: every character is accounted for. It is a cell, a ruler, a frame, known
//! wrapping, or prose that is followed or cannot change the puzzle. Otherwise the text is refused
//! at that place. Whatever had to be worked out is told in a note.
//!
//! | Step | Files |
//! |---|---|
//! | What needs no working out | `exact`, `code` |
//! | Give each character to a part | `marks`, `lines`, `row`, `frames`, `parts` |
//! | Gather the parts | `document`, `headers` |
//! | Put the cells in rows and columns | `table`, `picture` |
//! | Understand the prose | `prose`, `legend`, `aim`, `task` |
//! | Give the symbols their roles | `symbols`, `sheet`, `meaning` |
//! | Make the puzzle | `drawing`, `assemble` |

mod aim;
mod assemble;
mod code;
mod document;
mod drawing;
mod error;
mod exact;
mod frames;
mod headers;
mod legend;
mod lines;
mod marks;
mod meaning;
mod parts;
mod picture;
mod prose;
mod row;
mod sheet;
mod symbols;
mod table;
mod task;
#[cfg(test)]
mod tests;

use document::Document;
pub(super) use document::Use;
pub use error::ReadError;
pub(crate) use headers::grid_named;
pub(crate) use legend::Legend;

use super::text::{decode, read_bounded};
use crate::puzzle::{Board, Grid, Puzzle};

/// A puzzle, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// What had to be worked out from the picture, to show to the person who gave it.
    pub note: Option<String>,
}

/// What the user says from outside the text. It goes before the text's headers.
#[derive(Clone, Debug, Default)]
pub(crate) struct Given {
    pub symbols: Option<Legend>,
    pub grid: Option<Grid>,
    /// Whether the start will be replaced, so that the picture need only show the board.
    pub has_start: bool,
    /// Whether the finish will be replaced, so that what the prose says of it does not matter.
    pub has_finish: bool,
}

/// Reads a `.peg` file, a share code, a game ID of Simon Tatham's Pegs, or a board as people type
/// it, in any common encoding.
///
/// The meaning of unusual symbols is worked out from the picture and told in [`Reading::note`].
/// Where two readings remain, the error is [`ReadError::Ambiguous`].
pub fn read_puzzle(bytes: &[u8]) -> Result<Reading, ReadError> {
    read_puzzle_given(bytes, &Given::default())
}

/// Like [`read_puzzle`], from a file or stream. It stops reading just past 1 MiB.
pub fn read_puzzle_from(source: impl std::io::Read) -> Result<Reading, ReadError> {
    read_puzzle(&read_bounded(source)?)
}

pub(crate) fn read_puzzle_given(bytes: &[u8], given: &Given) -> Result<Reading, ReadError> {
    let text = decode(bytes)?;
    if let (None, None, Some(reading)) = (&given.symbols, given.grid, exact::read(&text)) {
        return Ok(reading);
    }
    let from_pictures = || assemble::assemble(Document::read(&text, given)?, given);
    let Some((reading, lines)) = code::find(&text) else { return from_pictures() };
    let others = (0..).zip(text.lines()).map(|(at, it)| if lines.contains(&at) { "" } else { it });
    let others = Vec::from_iter(others).join("\n");
    // A code that stands beside a picture is only a remark on it.
    let around = Document::read(&others, given).ok().filter(|it| it.blocks.is_empty());
    let Some(Document { headers, finish, .. }) = around else { return from_pictures() };
    let Reading { puzzle, note } = reading?;
    if let Some(place) = headers.pegs.map(|it| it.1).or(finish.map(|it| it.0.place)) {
        return Err(place.fault("a code has its own finish: leave this line out"));
    }
    let board = Board::new(headers.grid.unwrap_or(puzzle.board().grid()), puzzle.board().holes());
    let puzzle = Puzzle::new(board, puzzle.start(), *puzzle.goal());
    Ok(Reading { puzzle: puzzle.expect("a grid changes no hole").with_info(headers.info), note })
}

/// The use of each line of a text that can be read.
pub(super) fn outline(text: &str) -> Vec<Use<'_>> {
    Document::read(text, &Given::default()).map(|document| document.uses).unwrap_or_default()
}

/// Whether `key: value` would be read, above these pictures, as a header that leaves the rules alone.
pub(super) fn is_spare_header(key: &str, value: &str, pictures: &str) -> bool {
    let read = |text: &str| read_puzzle(text.as_bytes()).ok().map(|reading| reading.puzzle);
    let Some(with) = read(&format!("{key}: {value}\nname: -\n{pictures}")) else { return false };
    let is_kept = with.info().other == [(key.into(), value.into())];
    is_kept && read(pictures).is_some_and(|without| with.same_rules(&without))
}

/// Whether a word is meant as a share code or a game ID, even a damaged one.
pub(crate) fn is_code(word: &str) -> bool {
    code::find(word).is_some()
}
