//! The one reader of puzzles, for files, streams and pastes.
//!
//! It has one rule: every character is accounted for. It is a cell, a ruler, a frame, known
//! wrapping, or prose that is followed or cannot change the puzzle. Otherwise the text is refused
//! at that place. Whatever had to be worked out is told in a note.
//!
//! | Step | Files |
//! |---|---|
//! | What this program wrote, and codes | `exact`, `code` |
//! | Give each character to a part | `marks`, `lines`, `row`, `frames`, `page`, `slips`, `parts` |
//! | Gather the parts | `document`, `headers`, `margins` |
//! | Put the cells in rows and columns | `fields`, `picture` |
//! | Understand the prose | `sentence`, `legend`, `claims`, `task` |
//! | Give the symbols their roles | `symbols`, `sheet`, `meaning` |
//! | Make the puzzle | `drawing`, `arrange`, `assemble` |

mod arrange;
mod assemble;
mod claims;
mod code;
mod document;
mod drawing;
mod error;
mod exact;
mod fields;
mod frames;
mod headers;
mod legend;
mod lines;
mod margins;
mod marks;
mod meaning;
mod outline;
mod page;
mod parts;
mod picture;
mod row;
mod sentence;
mod sheet;
mod slips;
mod symbols;
mod task;
#[cfg(test)]
mod tests;

use assemble::assemble;
use document::Document;
pub use error::ReadError;
pub(super) use exact::is_spare_header;
pub(crate) use headers::grid_named;
pub(crate) use legend::Legend;
pub(super) use outline::{Use, outline};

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
    if let Some(puzzle) = exact::read(&text, given.grid).filter(|_| given.symbols.is_none()) {
        return Ok(Reading { puzzle, note: None });
    }
    if let Some(code) = code::find(&text) {
        let others = (1..)
            .zip(text.lines())
            .map(|(number, line)| if code.lines.contains(&number) { "" } else { line });
        let others = others.collect::<Vec<_>>().join("\n");
        // A code that stands beside a picture is only a remark on it.
        if let Some(around) = Document::read(&others, None).ok().filter(|it| it.blocks.is_empty()) {
            return with_headers(code.reading?, around, given);
        }
    }
    assemble(Document::read(&text, given.symbols.as_ref())?, given)
}

fn with_headers(
    Reading { puzzle, note }: Reading,
    around: Document,
    given: &Given,
) -> Result<Reading, ReadError> {
    if let Some(place) = around.headers.pegs.map(|it| it.1).or(around.finish.map(|it| it.1)) {
        return Err(ReadError::at(place, "a code has its own finish: leave this line out"));
    }
    let grid = given.grid.or(around.headers.grid).unwrap_or(puzzle.board().grid());
    let puzzle =
        Puzzle::new(Board::new(grid, puzzle.board().holes()), puzzle.start(), *puzzle.goal());
    Ok(Reading {
        puzzle: puzzle.expect("a grid changes no hole").with_info(around.headers.info),
        note,
    })
}

/// Whether a word is meant as a share code or a game ID, even a damaged one.
pub(crate) fn is_code(word: &str) -> bool {
    code::find(word).is_some()
}
