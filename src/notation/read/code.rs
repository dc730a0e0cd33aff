//! Puzzles that are one word: share codes, and the game IDs of Simon Tatham's Pegs.

use std::ops::Range;

use super::{ReadError, Reading};

use crate::notation::share::read_share_code;
use crate::notation::text::Place;
use crate::puzzle::{Board, Goal, Grid, Hole, MAX_SIDE, Puzzle};

/// The most lines that a code is looked for across: mail programs wrap long words.
const MAX_LINES: usize = 30;

/// The code in a text, wherever it stands, and its lines from 0.
pub(super) fn find(text: &str) -> Option<(Result<Reading, ReadError>, Range<usize>)> {
    let is_edge = |each: char| !each.is_ascii_alphanumeric() && !"-:%#".contains(each);
    let may_be_code = |word: &&str| word.len() >= 5 && word.contains(char::is_numeric);
    let words = text.lines().map(|line| line.split(is_edge).filter(may_be_code));
    let words = words.enumerate().flat_map(|(at, words)| words.map(move |word| (word, at)));
    let mut codes = words.filter_map(|(word, at)| {
        // In a link, the game follows the page's name and a `#`.
        let word = word.replace("%3A", ":").replace("%3a", ":").replace("%23", "#");
        let word = word.trim_start_matches("html").trim_matches(['-', '#']).to_owned();
        Some((read(&word)?, word, at))
    });
    let (mut reading, mut word, first) = codes.next()?;
    let mut lines = first..first + 1;
    for (at, rest) in (0..).zip(text.lines()).skip(first + 1).take(MAX_LINES) {
        word += rest.trim_matches(|each: char| !each.is_ascii_alphanumeric());
        if let Some(whole @ Ok(_)) = read(&word).filter(|_| reading.is_err()) {
            (reading, lines.end) = (whole, at + 1);
        }
    }
    if let Some((.., at)) = codes.next() {
        let cause = "there is more than one code: give one puzzle at a time";
        (reading, lines) = (Err(cause.into()), at..at + 1);
    }
    let place = Place { line: lines.start + 1, column: 1 };
    Some((reading.map_err(|cause| place.fault(cause)), lines))
}

fn read(word: &str) -> Option<Result<Reading, String>> {
    let Some(code) = read_share_code(word) else { return read_game_id(&word.to_ascii_lowercase()) };
    Some(code.map(|puzzle| Reading { puzzle, note: None }).map_err(|error| error.to_string()))
}

/// `7x7cross:OOPPP...` or `7:OOPPP...`: the size, a kind of board, and a letter for each place.
fn read_game_id(word: &str) -> Option<Result<Reading, String>> {
    let (parameters, letters) = word.split_once([':', '#'])?;
    let size = ["cross", "octagon", "random"].iter().find_map(|kind| parameters.strip_suffix(kind));
    let sides = size.unwrap_or(parameters);
    let (width, height) = sides.split_once('x').unwrap_or((sides, sides));
    let (width, height): (usize, usize) = (width.parse().ok()?, height.parse().ok()?);
    if word[parameters.len()..].starts_with('#') {
        let is_seed = size.is_some() || (letters.len() > 5 && letters.parse::<u128>().is_ok());
        let cause = "this is a random seed of Simon Tatham's Pegs, and seeds are not read: copy the game ID, which has a colon, from his \"Specific\" or \"game ID\" entry";
        return is_seed.then(|| Err(cause.to_owned()));
    }
    // "7x7:" alone is a title, and "7:ooo" a numbered row.
    let is_short_id = letters.len() / 2 > width && letters.contains('p');
    (size.is_some() || is_short_id || (sides.contains('x') && !letters.is_empty())).then(|| {
        let (needs, has) = (width.saturating_mul(height), letters.len());
        if width > MAX_SIDE || height > MAX_SIDE {
            return Err(format!("a board has at most {MAX_SIDE} columns and {MAX_SIDE} rows"));
        } else if let Some(odd) = letters.to_uppercase().chars().find(|&it| !"PHO".contains(it)) {
            return Err(format!("a game ID has only the letters P, H and O, not `{odd}`"));
        } else if has != needs {
            return Err(format!("a game ID for {width}x{height} needs {needs} letters, not {has}"));
        }
        let hole = |(at, _): (usize, &str)| Hole::new(at / width, at % width);
        let places = |wanted: &[char]| letters.match_indices(wanted).filter_map(hole).collect();
        let board = Board::new(Grid::Square, places(&['p', 'h']));
        let puzzle = Puzzle::new(board, places(&['p']), Goal::one_peg_anywhere(&board));
        let note = Some("read as a game ID of Simon Tatham's Pegs; any single peg wins".into());
        Ok(Reading { puzzle: puzzle.map_err(|error| error.to_string())?, note })
    })
}
