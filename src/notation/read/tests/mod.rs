//! The reader as a whole, and ways to draw the samples.

mod posted;
mod properties;
mod redrawn;
mod samples;

use super::*;
use crate::notation::{read_jumps, share_code, write_puzzle};
use crate::puzzle::{Goal, Hole, HoleSet, Info, Rng, StandardBoard};

const START: &str = "..XXX..\n..XXX..\nXXXXXXX\nXXXoXXX\nXXXXXXX\n..XXX..\n..XXX..";
const FINISH: &str = "..ooo..\n..ooo..\nooooooo\noooXooo\nooooooo\n..ooo..\n..ooo..";
const PYRAMID: &str = "    o\n   X X\n  X X X\n X X X X\nX X X X X";

fn game(board: &str) -> Puzzle {
    StandardBoard::named(board).unwrap().puzzle()
}

fn anywhere(puzzle: &Puzzle) -> Puzzle {
    puzzle.with_goal(Goal::one_peg_anywhere(puzzle.board())).unwrap()
}

/// The picture with other symbols for peg, empty and no hole, and `between` between its cells.
fn drawn(picture: &str, [peg, empty, none]: [&str; 3], between: &str) -> String {
    let cell = |symbol| match symbol {
        'X' => peg,
        'o' => empty,
        '.' => none,
        _ => "?",
    };
    each_row(picture, |_, row| row.chars().map(cell).collect::<Vec<_>>().join(between))
}

fn each_row(picture: &str, change: impl Fn(usize, &str) -> String) -> String {
    picture
        .lines()
        .enumerate()
        .map(|(index, row)| change(index, row))
        .collect::<Vec<_>>()
        .join("\n")
}

fn beside(left: &str, between: [&str; 2], right: &str) -> String {
    let rows: Vec<&str> = right.lines().collect();
    each_row(left, |index, row| format!("{row}{}{}", between[usize::from(index == 3)], rows[index]))
}

#[track_caller]
fn assert_all_read_as(texts: impl IntoIterator<Item = String>, expected: &Puzzle) {
    let faults: Vec<String> = (texts.into_iter())
        .filter_map(|text| match read_puzzle(text.as_bytes()) {
            Ok(reading) if reading.puzzle.same_rules(expected) => None,
            Ok(reading) => Some(format!("{text}\nwas read as\n{}", write_puzzle(&reading.puzzle))),
            Err(error) => Some(format!("{text}\nwas refused: {error}")),
        })
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n=====\n"));
}
