//! Writing puzzles.

use super::clean_text;
use super::read::is_spare_header;
use crate::puzzle::{Grid, Hole, HoleSet, Puzzle};

/// The puzzle as a `.peg` file, with all its headers.
pub fn write_puzzle(puzzle: &Puzzle) -> String {
    let headers = headers(puzzle).into_iter().map(|(key, value)| header_line(key, &value) + "\n");
    headers.collect::<String>() + &labelled_pictures(puzzle)
}

pub(super) fn labelled_pictures(puzzle: &Puzzle) -> String {
    let [start, finish] = pictures(puzzle);
    format!("start:\n{start}\nfinish:\n{finish}")
}

pub(super) fn header_line(key: &str, value: &str) -> String {
    format!("{key}: {value}").trim_end().to_owned()
}

/// The keys and values that a file of this puzzle has.
pub(super) fn headers(puzzle: &Puzzle) -> Vec<(&str, String)> {
    let (grid, info) = (puzzle.board().grid(), puzzle.info());
    let mut headers = Vec::new();
    let mut header = |key, value: &str| headers.push((key, clean_text(value).trim().to_owned()));
    for (key, value) in [("name", &info.name), ("author", &info.author), ("about", &info.about)] {
        value.iter().for_each(|value| header(key, value));
    }
    for (key, value) in &info.other {
        // Whatever a caller put there must not be read back as a rule of the puzzle.
        if is_spare_header(key, clean_text(value).trim(), &labelled_pictures(puzzle)) {
            header(key, value);
        } else {
            header("note", &format!("({key}) {value}"));
        }
    }
    if grid != Grid::Square {
        header("grid", grid.name());
    }
    if let Some(count) = puzzle.goal().count() {
        header("pegs", &count.to_string());
    }
    headers
}

/// The start and the finish.
pub(super) fn pictures(puzzle: &Puzzle) -> [String; 2] {
    let (holes, goal) = (puzzle.board().holes(), puzzle.goal());
    [picture(holes, puzzle.start(), HoleSet::EMPTY), picture(holes, goal.pegs(), goal.free())]
}

fn picture(holes: HoleSet, pegs: HoleSet, free: HoleSet) -> String {
    let symbol = |hole| match hole {
        Some(hole) if pegs.contains(hole) => 'X',
        Some(hole) if free.contains(hole) => '?',
        Some(hole) if holes.contains(hole) => 'o',
        _ => '.',
    };
    let columns = holes.columns();
    let line = |row| (0..columns).map(move |column| symbol(Hole::new(row, column))).chain(['\n']);
    (0..holes.rows()).flat_map(line).collect()
}
