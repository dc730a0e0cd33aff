//! Random puzzles that the trivial search can finish, on all grids and with all kinds of finish.

use std::sync::Arc;

use super::reference::{Reference, Truth};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Jump, Puzzle, Rng, Transform};

/// A puzzle with what the trivial search says of it.
pub struct Case {
    pub seed: u64,
    pub puzzle: Puzzle,
    pub truth: Arc<Truth>,
    pub winning_positions: usize,
}

impl Case {
    pub fn new(seed: u64) -> Case {
        Case::of(seed, random_puzzle(&mut Rng::new(seed)))
    }

    pub fn of(seed: u64, puzzle: Puzzle) -> Case {
        let mut reference = Reference::new(&puzzle);
        let truth = reference.from(puzzle.start());
        Case { seed, puzzle, truth, winning_positions: reference.winning_positions() }
    }
}

fn rectangle(corner: (usize, usize), rows: usize, columns: usize) -> HoleSet {
    (0..rows * columns)
        .filter_map(|index| Hole::new(corner.0 + index / columns, corner.1 + index % columns))
        .collect()
}

fn sample(holes: HoleSet, percent: usize, rng: &mut Rng) -> HoleSet {
    holes.iter().filter(|_| rng.below(100) < percent).collect()
}

/// The largest part of a set that the transforms keep.
fn symmetric_part(set: HoleSet, group: &[Transform]) -> HoleSet {
    set.iter()
        .filter(|&hole| {
            group.iter().all(|each| each.hole(hole).is_some_and(|image| set.contains(image)))
        })
        .collect()
}

fn random_puzzle(rng: &mut Rng) -> Puzzle {
    let grid = Grid::ALL[rng.below(3)];
    let (rows, columns) =
        if rng.below(2) == 0 { (5, 5) } else { (1 + rng.below(5), 3 + rng.below(4)) };
    let mut area = rectangle((rng.below(3), rng.below(3)), rows, columns);
    if grid == Grid::Triangular && rng.below(2) == 0 {
        let (side, is_hexagon) = (5, rng.below(2) == 0);
        let inside = |hole: &Hole| {
            if is_hexagon {
                hole.row().abs_diff(hole.column()) <= 2
            } else {
                hole.column() <= hole.row()
            }
        };
        area = rectangle((0, 0), side, side).iter().filter(inside).collect();
    }
    // A third of the puzzles are made symmetric, in all of the area's ways or in the first two.
    let mut group = Board::new(grid, area).symmetries();
    group.truncate([1, 1, 1, 1, 2, 12][rng.below(6)]);
    let keep = |percent: usize| 100 - (100 - percent) / group.len();
    let played = Some(symmetric_part(sample(area, keep(70 + rng.below(31)), rng), &group))
        .filter(|set| !set.is_empty())
        .unwrap_or(area);

    let most_pegs = [15, 10, 12][grid as usize];
    let start = loop {
        let pegs =
            symmetric_part(sample(played, keep(50 + rng.below(45)) - rng.below(15), rng), &group);
        if pegs.len() <= most_pegs {
            break pegs;
        }
    };
    let goal = random_goal(&Board::new(grid, played), start, &group, rng);

    // Far-off holes widen the bitboards, and when scattered they defeat the regular layouts.
    let far = rectangle((0, 0), 26, 26) - rectangle((0, 0), 10, 11);
    let isolated =
        far.iter().filter(|hole| hole.row() % 2 == 0 && hole.column() % 2 == 0).collect();
    let blocks = far.iter().filter(|hole| hole.row() % 3 != 2 && hole.column() % 3 != 2).collect();
    let extra = match rng.below(120) {
        0..8 => sample(isolated, 25, rng),
        8..14 => sample(isolated, 65, rng),
        14..17 => isolated,
        17 => sample(far, 16, rng) | blocks,
        _ => HoleSet::EMPTY,
    };
    Puzzle::new(Board::new(grid, played | extra), start, goal).unwrap()
}

fn random_goal(board: &Board, start: HoleSet, group: &[Transform], rng: &mut Rng) -> Goal {
    let mut pegs = start;
    for _ in 0..start.len().saturating_sub(rng.below(5)) {
        pegs = rng
            .pick(&board.legal_jumps(pegs).collect::<Vec<_>>())
            .map_or(pegs, |jump| jump.flip(pegs));
    }
    // Flipping three holes in a line keeps the position class, so the harder proofs are needed.
    let lines: Vec<Jump> = board.jumps().collect();
    for _ in 0..[0, 0, 1, 2, 3][rng.below(5)] {
        let taking: Vec<Jump> =
            lines.iter().copied().filter(|line| line.flip(pegs).len() <= pegs.len() + 1).collect();
        pegs = rng.pick(&taking).map_or(pegs, |line| line.flip(pegs));
    }
    if rng.below(12) == 0 {
        pegs = sample(board.holes(), 15, rng);
    }
    if group.len() > 1 {
        pegs = symmetric_part(pegs, group);
    }
    let free =
        symmetric_part(sample(board.holes(), if group.len() > 1 { 85 } else { 30 }, rng), group);
    match rng.below(9) {
        4 => Goal::exact(board.holes() - start),
        0 => Goal::one_peg_anywhere(board),
        1 => Goal::new(pegs - free, free, None),
        2 => Goal::new(pegs - free, free, Some(pegs.len())),
        3 => Goal::new(HoleSet::EMPTY, board.holes(), Some(rng.below(4).min(board.holes().len()))),
        _ => Goal::exact(pegs),
    }
}
