//! A short cut for reading thousands of stored puzzles, which the program has written itself.

use super::{ReadError, read_puzzle, write_puzzle};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Info, Puzzle};

/// The puzzle that [`read_puzzle`] gives, found many times faster if [`write_puzzle`] wrote the text.
pub(crate) fn read_stored(bytes: &[u8]) -> Result<Puzzle, ReadError> {
    as_written(bytes).map_or_else(|| Ok(read_puzzle(bytes)?.puzzle), Ok)
}

/// Nothing needs checking on the way: a puzzle counts only if writing it gives the very same text.
fn as_written(bytes: &[u8]) -> Option<Puzzle> {
    let text = str::from_utf8(bytes).ok().filter(|text| text.len() <= super::text::MAX_BYTES)?;
    let (rest, finish) = text.rsplit_once("\nfinish:\n")?;
    let (headers, start) = rest.rsplit_once("start:\n")?;
    let (mut info, mut grid, mut count) = (Info::default(), Grid::Square, None);
    for line in headers.lines() {
        let (key, value) = line.split_once(": ")?;
        match key {
            "name" => info.name = Some(value.into()),
            "author" => info.author = Some(value.into()),
            "about" => info.about = Some(value.into()),
            "grid" => grid = Grid::ALL.into_iter().find(|grid| grid.name() == value)?,
            "pegs" => count = Some(value.parse().ok()?),
            _ if key.bytes().any(|byte| !byte.is_ascii_lowercase()) => return None,
            _ => info.other.push((key.into(), value.into())),
        }
    }
    let pegs = holes(start, b'X');
    let board = Board::new(grid, pegs | holes(start, b'o'));
    let goal = Goal::new(holes(finish, b'X'), holes(finish, b'?'), count);
    let puzzle = Puzzle::new(board, pegs, goal).ok()?.with_info(info);
    // The reader has its own rules for a picture with a blank margin.
    let fills_picture = board.holes().iter().any(|hole| hole.column() == 0)
        && board.holes().iter().next()?.row() == 0;
    (fills_picture && write_puzzle(&puzzle) == text).then_some(puzzle)
}

fn holes(picture: &str, symbol: u8) -> HoleSet {
    let rows = picture.lines().enumerate().flat_map(|(row, line)| {
        let found = line.bytes().enumerate().filter(move |&(_, each)| each == symbol);
        found.filter_map(move |(column, _)| Hole::new(row, column))
    });
    rows.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Rng;

    #[test]
    fn the_short_cut_agrees_with_the_reader() {
        let headers = [
            "",
            "name: A: b\n",
            "name: \n",
            "about: o is a peg\nseed: 4\n",
            "grid: triangular\n",
            "grid: diagonal\npegs: 1\n",
            "gird: diagonal\n",
            "symbols: peg=o empty=X\n",
            "finish: b1\n",
        ];
        let (mut rng, mut taken) = (Rng::new(1), 0);
        for _ in 0..2000 {
            let (mut start, mut finish, columns) = (String::new(), String::new(), 1 + rng.below(4));
            for _ in 0..=rng.below(4) {
                for _ in 0..columns {
                    let cell = rng.pick(&["..", "XX", "Xo", "X?", "oX", "oo", "o?"]).unwrap();
                    start += &cell[..1];
                    finish += &cell[1..];
                }
                start += "\n";
                finish += "\n";
            }
            let text = format!("{}start:\n{start}\nfinish:\n{finish}", rng.pick(&headers).unwrap());
            if let Some(puzzle) = as_written(text.as_bytes()) {
                let read = read_puzzle(text.as_bytes()).ok().map(|reading| reading.puzzle);
                assert_eq!(read, Some(puzzle), "{text}");
                taken += 1;
            }
        }
        assert!(taken > 500, "{taken}");
    }
}
