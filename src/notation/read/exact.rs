//! A `.peg` file just as this program writes it, which needs no working out. Everything that is
//! stored is read this way, and thousands of puzzles at a time.

use super::headers::{self, Headers};
use super::legend::sayings;
use super::prose::label;
use crate::notation::text::Place;
use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle};

/// The puzzle, if the text is the format's own headers, `start:` and `finish:`, and nothing else
/// but comments that name no symbol and no picture.
pub(super) fn read(text: &str) -> Option<Puzzle> {
    let is_comment = |it: &str| it.starts_with("# ") && it.contains(|it| matches!(it, 'a'..='n'));
    let is_idle = |it: &str| is_comment(it) && sayings(it).is_empty() && label(it).is_none();
    let text: String = text.split_inclusive('\n').filter(|line| !is_idle(line)).collect();
    let (head, pictures) = text.split_once("start:\n")?;
    let (start, finish) = pictures.split_once("\nfinish:\n")?;
    let mut headers = Headers::default();
    for line in head.split_inclusive('\n') {
        let (key, value) = line.strip_suffix('\n').and_then(headers::split)?;
        headers::is_known(line)
            .then(|| headers.add(key, value, Place { line: 1, column: 1 }))?
            .ok()?;
    }
    let ([start, empty, free], [pegs, cleared, either]) = (picture(start)?, picture(finish)?);
    let is_plain = headers.symbols.is_none() && free.is_empty();
    (is_plain && start | empty == pegs | cleared | either).then_some(())?;
    let board = Board::new(headers.grid.unwrap_or_default(), start | empty);
    let goal = Goal::new(pegs, either, headers.pegs.map(|(count, _)| count));
    Some(Puzzle::new(board, start, goal).ok()?.with_info(headers.info))
}

/// The places of `X`, `o` and `?`.
fn picture(text: &str) -> Option<[HoleSet; 3]> {
    let mut sets = [HoleSet::EMPTY; 4];
    for (row, line) in text.trim_end_matches('\n').lines().enumerate() {
        for (column, symbol) in Some(line).filter(|line| !line.is_empty())?.chars().enumerate() {
            sets["Xo?.".find(symbol)?].insert(Hole::new(row, column)?);
        }
    }
    sets.first_chunk().copied()
}
