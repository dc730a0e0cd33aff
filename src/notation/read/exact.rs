//! The `.peg` file.

use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Info, Puzzle};

pub(crate) fn read_puzzle(bytes: &[u8]) -> Result<Puzzle, String> {
    let text = String::from_utf8_lossy(bytes);
    let (mut grid, mut count, mut info) = (Grid::Square, None, Info::default());
    let mut pictures: Vec<[HoleSet; 3]> = Vec::new();
    let mut row = 0;
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        match line.split_once(':').map(|(key, value)| (key, value.trim())) {
            Some(("start" | "finish", _)) => {
                pictures.push(Default::default());
                row = 0;
            }
            Some(("grid", name)) => {
                grid = Grid::ALL.into_iter().find(|grid| grid.name() == name).ok_or("bad grid")?;
            }
            Some(("pegs", pegs)) => count = Some(pegs.parse().map_err(|_| "bad peg count")?),
            Some(("name", name)) => info.name = Some(name.to_owned()),
            Some(_) => {}
            None => {
                let [holes, pegs, free] = pictures.last_mut().ok_or("no start")?;
                for (column, symbol) in line.chars().enumerate().filter(|&(_, each)| each != '.') {
                    let hole = Hole::new(row, column).ok_or("too large")?;
                    holes.insert(hole);
                    match symbol {
                        'X' => pegs.insert(hole),
                        '?' => free.insert(hole),
                        'o' => {}
                        _ => return Err("unknown symbol".into()),
                    }
                }
                row += 1;
            }
        }
    }
    let (holes, start, goal) = match pictures[..] {
        [[holes, start, _]] => (holes, start, Goal::new(HoleSet::EMPTY, holes, count.or(Some(1)))),
        [[holes, start, _], [same, pegs, free]] if holes == same => {
            (holes, start, Goal::new(pegs, free, count))
        }
        _ => return Err("expected a start and a finish of one shape".into()),
    };
    let puzzle = Puzzle::new(Board::new(grid, holes), start, goal);
    Ok(puzzle.map_err(|error| error.to_string())?.with_info(info))
}
