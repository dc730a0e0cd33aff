//! The one reader of puzzles, for files, streams and pastes.
//!
//! The text goes through these steps: `lines` and `row` judge each line alone, `items` among its
//! neighbours, `document` groups them, `picture` finds rows and columns, `meaning` decides what the
//! symbols stand for, and `assemble` makes the puzzle. No step guesses in silence: it notes its
//! choice, or refuses.

mod assemble;
mod code;
mod document;
mod drawing;
mod error;
mod folding;
mod headers;
mod items;
mod lines;
mod meaning;
mod picture;
mod row;
mod symbols;
#[cfg(test)]
mod tests;

use assemble::Assembly;
use document::Document;
pub(super) use document::is_spare_header;
pub use error::ReadError;
pub(crate) use headers::grid_named;
pub(crate) use symbols::Legend;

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
    let Some(code) = code::find(&text) else {
        return Assembly::new(Document::read(&text, given.symbols.as_ref())?, given)?.read();
    };
    // A code that stands beside a picture is only a remark on it.
    let others = (1..)
        .zip(text.lines())
        .map(|(number, line)| if code.lines.contains(&number) { "" } else { line });
    let others = others.collect::<Vec<_>>().join("\n");
    let around = Document::read(&others, given.symbols.as_ref());
    match around {
        Ok(around) if around.blocks.is_empty() => {
            let Reading { puzzle, note } = code.reading?;
            if let Some(place) =
                around.headers.pegs.map(|pegs| pegs.1).or(around.finish.map(|finish| finish.1))
            {
                return Err(ReadError::at(place, "a code has its own finish: leave this line out"));
            }
            let grid = given.grid.or(around.headers.grid).unwrap_or(puzzle.board().grid());
            let puzzle = Puzzle::new(
                Board::new(grid, puzzle.board().holes()),
                puzzle.start(),
                *puzzle.goal(),
            )
            .expect("a grid changes no hole");
            Ok(Reading { puzzle: puzzle.with_info(around.headers.info), note })
        }
        _ => Assembly::new(Document::read(&text, given.symbols.as_ref())?, given)?.read(),
    }
}

/// Whether a word is meant as a share code or a game ID, even a damaged one.
pub(crate) fn is_code(word: &str) -> bool {
    code::find(word).is_some()
}

/// What a line of a file is for.
pub(super) enum Use<'a> {
    Header(&'a str, &'a str),
    /// It is part of the start or of the finish, and may end in a comment.
    Picture {
        is_finish: bool,
        comment: &'a str,
    },
    /// Comments, prose and blank lines.
    Aside,
}

/// The use of each line of a text that can be read.
pub(super) fn outline(text: &str) -> Vec<Use<'_>> {
    let mut is_finish = false;
    let uses = (1..).zip(text.lines()).map(|(number, line)| {
        match lines::classify(number, line, "", &Legend::default()) {
            lines::Line::Header(key, value) => Use::Header(key, value),
            lines::Line::Picture(label, _) if !line.starts_with("# ") => {
                is_finish = label.map_or(is_finish, |label| label.side == lines::Side::Finish);
                Use::Picture {
                    is_finish,
                    comment: line.find(" # ").map_or("", |at| &line[line[..at].trim_end().len()..]),
                }
            }
            _ => Use::Aside,
        }
    });
    uses.collect()
}
