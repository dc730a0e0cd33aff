//! A `.peg` file just as this program writes it, which needs no working out.

use super::claims::Force;
use super::headers::{self, Headers, RULES};
use super::legend::sayings;
use crate::notation::text::{Place, clean_text};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Puzzle};

/// The puzzle, if the text is headers, `start:` and `finish:`, and nothing else.
pub(super) fn read(text: &str, grid: Option<Grid>) -> Option<Puzzle> {
    let (head, pictures) =
        text.strip_prefix("start:\n").map(|rest| ("", rest)).or(text.split_once("\nstart:\n"))?;
    let (start, finish) = pictures.split_once("\nfinish:\n")?;
    let mut headers = Headers::default();
    for (line, text) in (1..).zip(head.lines()) {
        let (key, value) = headers::split(text)
            .filter(|&(key, value)| headers::is_known(text) || is_spare_header(key, value))?;
        headers.add(key, value, Place { line, column: 1 }).ok()?;
    }
    let ([start, empty, free], [pegs, cleared, either]) = (picture(start)?, picture(finish)?);
    let holes = start | empty;
    (headers.symbols.is_none() && free.is_empty() && holes == pegs | cleared | either)
        .then_some(())?;
    let board = Board::new(grid.or(headers.grid).unwrap_or_default(), holes);
    let goal = Goal::new(pegs, either, headers.pegs.map(|(count, _)| count));
    Some(Puzzle::new(board, start, goal).ok()?.with_info(headers.info))
}

/// The places of `X`, `o` and `?`.
fn picture(text: &str) -> Option<[HoleSet; 3]> {
    let mut sets = [HoleSet::EMPTY; 3];
    for (row, line) in text.trim_end_matches('\n').lines().enumerate() {
        (!line.is_empty()).then_some(())?;
        for (column, symbol) in line.chars().enumerate() {
            let (hole, kind) = (Hole::new(row, column)?, "Xo?.".find(symbol)?);
            sets.iter_mut().skip(kind).take(1).for_each(|set| set.insert(hole));
        }
    }
    Some(sets)
}

/// Whether `key: value` would be read as a header that leaves the rules alone.
pub(crate) fn is_spare_header(key: &str, value: &str) -> bool {
    let line = format!("{key}: {value}");
    let is_picture = || value.chars().all(|each| "XxOo.? ".contains(each));
    let is_label =
        headers::heading(key).is_some_and(|it| it.force == Force::Format || is_picture());
    let is_legend = || {
        key != "note"
            && sayings(&line).iter().any(|it| it.role.is_some() && "XxOo.?".contains(it.symbol))
    };
    clean_text(key) == key
        && headers::split(&line) == Some((key, value))
        && !RULES.contains(&key.to_lowercase().as_str())
        && Headers::default().add(key, value, Place { line: 1, column: 1 }).is_ok()
        && !is_label
        && !is_legend()
}
