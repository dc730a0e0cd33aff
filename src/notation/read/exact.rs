//! A `.peg` file with its pictures just as this program writes them, which needs no working out.
//! Everything that is stored is read this way, and thousands of puzzles at a time.

use super::headers::{self, Headers};
use super::legend::sayings;
use super::prose::{Topic::OtherJumps, has, label, sentences};
use crate::notation::text::Place;
use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle};

/// The puzzle, if nothing stands round the pictures but headers, and words that say nothing of them.
pub(super) fn read(text: &str) -> Option<Puzzle> {
    let has_words = |line: &str| line.contains(['a', 'i', 'n', 'r', 's', 't']);
    let has_jumps = |line: &str| has(&sentences(line).concat(), &[OtherJumps]);
    let is_silent = |line: &str| sayings(line).is_empty() && label(line).is_none();
    let is_idle = |line: &str| has_words(line) && is_silent(line) && !has_jumps(line);
    let (head, pictures) = text.split_once("start:\n")?;
    (head.is_empty() || head.ends_with('\n')).then_some(())?;
    let (mut headers, mut has_title) = (Headers::default(), false);
    for line in head.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let header = headers::split(line);
        let is_spare = |(key, value): (&str, &str)| label(key).is_none() && !value.is_empty();
        (headers::is_known(line) || (is_idle(line) && header.is_none_or(is_spare))).then_some(())?;
        match header {
            Some((key, value)) => headers.add(key, value, Place { line: 1, column: 1 }).ok()?,
            None => has_title |= line.starts_with(char::is_alphanumeric),
        }
    }
    let (start, finish) = pictures.split_once("\nfinish:\n")?;
    let ([start, empty, free], [pegs, cleared, either]) = (picture(start)?, picture(finish)?);
    let is_plain = headers.symbols.is_none() && (headers.info.name.is_some() || !has_title);
    (is_plain && free.is_empty() && start | empty == pegs | cleared | either).then_some(())?;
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
