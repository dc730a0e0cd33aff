//! A `.peg` file with its pictures just as this program writes them, which needs no working out.
//! Everything that is stored is read this way, and thousands of puzzles at a time.

use super::Reading;
use super::assemble::SQUARE;
use super::drawing::Drawing;
use super::headers::{self, Headers};
use super::legend::sayings;
use super::prose::{Prose, is_own, label, sentences};
use super::task::has_other_jumps;
use crate::notation::text::Place;
use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle};

/// The puzzle, if nothing stands round the pictures but headers, and words that say nothing of them.
pub(super) fn read(text: &str) -> Option<Reading> {
    let (head, pictures) = text.rsplit_once("start:\n")?;
    let is_comment = |line: &str| line.starts_with("# ") && line.contains(['a', 'e', 'i', 'u']);
    let (comments, rows): (Vec<_>, Vec<_>) = pictures.lines().partition(|line| is_comment(line));
    let (start, finish) = rows.split_at(rows.iter().position(|&row| row == "finish:")?);
    let ([start, empty, free], [pegs, cleared, either]) = (picture(start)?, picture(&finish[1..])?);
    let is_paired = free.is_empty() && start | empty == pegs | cleared | either;
    (is_paired && (head.is_empty() || head.ends_with('\n'))).then_some(())?;
    let (mut headers, mut has_title) = (Headers::default(), false);
    let place = Place { line: 1, column: 1 };
    let lines = || head.lines().chain(comments.iter().copied()).map(str::trim);
    for line in lines().filter(|line| !line.is_empty()) {
        let header = headers::split(line);
        let leads_on = |value: &str| value.is_empty() && headers::is_introduction(line);
        let is_spare = |(key, value)| !is_own(key) && !leads_on(value);
        let is_idle = || header.map_or_else(|| label(line).is_none(), is_spare);
        // A header that was kept from another drawing of the puzzle may speak of other symbols.
        let is_outweighed = pegs.len() <= start.len() && (header.is_some() || either.is_empty());
        let is_silent = || is_outweighed || sayings(line).is_empty();
        (headers::is_known(line) || (is_idle() && is_silent())).then_some(())?;
        match header {
            Some((key, value)) => headers.add(key, value, place).ok()?,
            None => has_title |= line.starts_with(char::is_alphanumeric),
        }
    }
    (headers.symbols.is_none() && (headers.info.name.is_some() || !has_title)).then_some(())?;
    let board = Board::new(headers.grid.unwrap_or_default(), start | empty);
    let goal = Goal::new(pegs, either, headers.pegs.map(|(count, _)| count));
    let is_prose = |&text: &&str| !headers::is_known(text) && !Prose { text, place }.is_remark();
    let mut prose = lines().filter(is_prose).flat_map(sentences);
    let is_triangle = || Drawing { board, start, finish: None }.as_triangle().is_some();
    let is_doubtful =
        headers.grid.is_none() && (is_triangle() || prose.any(|it| has_other_jumps(&it)));
    let puzzle = Puzzle::new(board, start, goal).ok()?.with_info(headers.info);
    Some(Reading { puzzle, note: is_doubtful.then(|| SQUARE.to_owned()) })
}

/// The places of `X`, `o` and `?`.
fn picture(rows: &[&str]) -> Option<[HoleSet; 3]> {
    let mut sets = [HoleSet::EMPTY; 4];
    let last = rows.iter().rposition(|row| !row.is_empty())?;
    for (row, line) in rows[..=last].iter().enumerate() {
        for (column, symbol) in Some(line).filter(|line| !line.is_empty())?.chars().enumerate() {
            sets["Xo?.".find(symbol)?].insert(Hole::new(row, column)?);
        }
    }
    sets.first_chunk().copied()
}
