//! Puzzles that are one word: share codes, and the game IDs of Simon Tatham's Pegs.

use super::{ReadError, Reading};
use crate::notation::counted;
use crate::notation::share::read_share_code;
use crate::notation::text::Place;
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, MAX_SIDE, Puzzle};

/// A code found in a text.
pub(super) struct Code {
    pub reading: Result<Reading, ReadError>,
    /// The lines that it stands on, from 1: mail programs wrap long words.
    pub lines: std::ops::RangeInclusive<usize>,
}

/// The most lines that a code is looked for across.
const MAX_LINES: usize = 30;

/// The code in a text, wherever it stands.
pub(super) fn find(text: &str) -> Option<Code> {
    let mut found: Option<Code> = None;
    let mut lines = (1..).zip(text.lines());
    while let Some((number, line)) = lines.next() {
        let words =
            line.split(|each: char| !each.is_ascii_alphanumeric() && !"-:%#".contains(each));
        for word in words.filter(|word| word.len() >= 5) {
            let word = word.replace("%3A", ":").replace("%3a", ":").replace("%23", "#");
            // In a link, the game follows the page's name and a `#`.
            let word = word.trim_start_matches("html").trim_matches(['-', '#']).to_owned();
            let Some(mut reading) = read(&word) else { continue };
            let (mut whole, mut last) = (word, number);
            for (next, rest) in lines.clone().take(MAX_LINES) {
                whole += rest.trim_matches(|each: char| !each.is_ascii_alphanumeric());
                match read(&whole) {
                    Some(Ok(joined)) if reading.is_err() => (reading, last) = (Ok(joined), next),
                    Some(Err(_)) if reading.is_err() => {}
                    _ => break,
                }
            }
            let place = Place { line: number, column: 1 };
            if found.is_some() {
                let reading = Err(ReadError::at(
                    place,
                    "there is more than one code: give one puzzle at a time",
                ));
                return Some(Code { reading, lines: number..=last });
            }
            found = Some(Code {
                reading: reading.map_err(|cause| ReadError::at(place, cause)),
                lines: number..=last,
            });
        }
    }
    found
}

fn read(word: &str) -> Option<Result<Reading, String>> {
    match read_share_code(word) {
        Some(code) => Some(
            code.map(|puzzle| Reading { puzzle, note: None }).map_err(|error| error.to_string()),
        ),
        None => read_game_id(word),
    }
}

/// `7x7cross:OOPPP...` or `7:OOPPP...`: the size, a kind of board, and a letter for each place.
fn read_game_id(word: &str) -> Option<Result<Reading, String>> {
    let word = word.to_ascii_lowercase();
    let (parameters, letters) = word.split_once([':', '#'])?;
    let size = ["cross", "octagon", "random"].iter().find_map(|kind| parameters.strip_suffix(kind));
    let sides = size.unwrap_or(parameters);
    let (width, height) = sides.split_once('x').unwrap_or((sides, sides));
    let (width, height): (usize, usize) = (width.parse().ok()?, height.parse().ok()?);
    if word[parameters.len()..].starts_with('#') {
        let is_seed = size.is_some()
            || letters.len() > 5 && letters.bytes().all(|it| it.is_ascii_digit() && width > 2);
        let cause = "this is a random seed of Simon Tatham's Pegs, and seeds are not read: copy the game ID, which has a colon, from his \"Specific\" or \"game ID\" entry";
        return is_seed.then(|| Err(cause.to_owned()));
    }
    // "7x7:" alone is a title, and "7:ooo" a numbered row.
    let is_short_id = letters.len() > 2 * width
        && letters.contains('p')
        && letters.chars().all(|it| it.is_ascii_alphabetic());
    (size.is_some() || is_short_id || (sides.contains('x') && !letters.is_empty())).then(|| {
        if width > MAX_SIDE || height > MAX_SIDE {
            return Err(format!("a board has at most {MAX_SIDE} columns and {MAX_SIDE} rows"));
        }
        if let Some(letter) = letters.chars().find(|&letter| !"pho".contains(letter)) {
            return Err(format!(
                "a game ID has only the letters P, H and O, not `{}`",
                letter.to_ascii_uppercase()
            ));
        }
        if letters.len() != width * height {
            return Err(format!(
                "a game ID for {width}x{height} needs {}, but this has {}",
                counted(width * height, "letter"),
                letters.len()
            ));
        }
        let places = |wanted: &str| -> HoleSet {
            letters
                .char_indices()
                .filter(|&(_, letter)| wanted.contains(letter))
                .filter_map(|(at, _)| Hole::new(at / width, at % width))
                .collect()
        };
        let board = Board::new(Grid::Square, places("ph"));
        let puzzle = Puzzle::new(board, places("p"), Goal::one_peg_anywhere(&board))
            .map_err(|error| error.to_string())?;
        Ok(Reading {
            puzzle,
            note: Some("read as a game ID of Simon Tatham's Pegs; any single peg wins".into()),
        })
    })
}
