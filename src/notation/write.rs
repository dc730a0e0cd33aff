//! Writing puzzles and moves.

use super::clean_text;
use super::read::is_spare_header;
use crate::puzzle::{Grid, Hole, HoleSet, Jump, Puzzle};

/// The puzzle as a `.peg` file, with all its headers.
pub fn write_puzzle(puzzle: &Puzzle) -> String {
    let (board, goal, info) = (puzzle.board(), puzzle.goal(), puzzle.info());
    let mut text = String::new();
    let mut header = |key: &str, value: &str| {
        text += format!("{key}: {}", clean_text(value).trim()).trim_end();
        text.push('\n');
    };
    for (key, value) in [("name", &info.name), ("author", &info.author), ("about", &info.about)] {
        value.iter().for_each(|value| header(key, value));
    }
    for (key, value) in &info.other {
        // Whatever a caller put there must not be read back as a rule of the puzzle.
        if is_spare_header(key, clean_text(value).trim()) {
            header(key, value);
        } else {
            header("note", &format!("({key}) {value}"));
        }
    }
    if board.grid() != Grid::Square {
        header("grid", board.grid().name());
    }
    if let Some(count) = goal.count() {
        header("pegs", &count.to_string());
    }
    let start = picture(board.holes(), puzzle.start(), HoleSet::EMPTY);
    let finish = picture(board.holes(), goal.pegs(), goal.free());
    format!("{text}start:\n{start}\nfinish:\n{finish}")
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

/// A run of jumps by one peg, as `d2-d4-f4`.
pub(crate) fn write_move(jumps: &[Jump]) -> String {
    let first = jumps.first().map(|jump| jump.from());
    let holes = first.into_iter().chain(jumps.iter().map(|jump| jump.to()));
    holes.map(|hole| hole.to_string()).collect::<Vec<_>>().join("-")
}
