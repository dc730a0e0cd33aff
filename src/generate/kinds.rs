//! Random puzzles of the kinds that people make by hand, for benchmarks. Each is in the right
//! position class, and may or may not be solvable.

use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle, Rng};
use crate::relax::separating_colouring;

/// A board that has no puzzle of a kind is given up after this many tries.
const TRIES: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// From one vacancy to a symmetric picture.
    Finish,
    /// From a symmetric picture to one peg.
    Start,
    /// From one vacancy to what random play leaves. It can always be solved.
    Played,
    /// From the middle of a game of random play to one peg.
    Midgame,
    /// From one vacancy to one peg.
    Vacancy,
}

impl Kind {
    /// The same seed gives the same puzzle.
    pub fn puzzle(self, board: &Board, seed: u64) -> Option<Puzzle> {
        let rng = &mut Rng::new(seed);
        let holes: Vec<Hole> = board.holes().iter().collect();
        let try_one = |_| {
            let (full, last) = (board.holes() - rng.pick(&holes)?.into(), rng.pick(&holes)?.into());
            let lot = rng.fraction();
            let share = |least: f64, most: f64| least + (most - least) * lot;
            let (start, finish) = match self {
                Kind::Finish => (full, picture(board, share(0.1, 0.35), rng)),
                Kind::Start => (picture(board, share(0.55, 0.8), rng), last),
                Kind::Played => (full, play(board, full, share(0.0, 0.45), rng)),
                Kind::Midgame => (play(board, full, share(0.45, 0.8), rng), last),
                Kind::Vacancy => (full, last),
            };
            let puzzle = Puzzle::new(*board, start, Goal::exact(finish)).ok()?;
            let is_open =
                (1..start.len()).contains(&finish.len()) && separating_colouring(&puzzle).is_none();
            is_open.then_some(puzzle)
        };
        (0..TRIES).find_map(try_one)
    }
}

/// Pegs in about this share of the holes, with one of the board's symmetries or with all.
fn picture(board: &Board, share: f64, rng: &mut Rng) -> HoleSet {
    let mut group = board.symmetries();
    if rng.below(2) == 0 {
        group.truncate(2);
    }
    let images = |hole: Hole| group.iter().filter_map(move |symmetry| symmetry.hole(hole));
    let firsts = board.holes().iter().filter(|&hole| images(hole).all(|image| image >= hole));
    firsts.filter(|_| rng.fraction() < share).flat_map(images).collect()
}

/// Plays at random until pegs are left in this share of the holes, or no jump is.
fn play(board: &Board, mut pegs: HoleSet, share: f64, rng: &mut Rng) -> HoleSet {
    while pegs.len() as f64 > share * board.holes().len() as f64
        && let Some(jump) = rng.pick(&board.legal_jumps(pegs).collect::<Vec<_>>())
    {
        pegs = jump.flip(pegs);
    }
    pegs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    #[test]
    fn each_kind_has_its_ends_and_follows_its_seed() {
        let board = StandardBoard::named("square8").unwrap().board();
        let is_symmetric = |pegs| board.symmetries()[1].keeps(pegs);
        for seed in 0..5 {
            let ends = |kind: Kind| {
                let puzzle = kind.puzzle(&board, seed).unwrap();
                assert_eq!(kind.puzzle(&board, seed).as_ref(), Some(&puzzle));
                assert_ne!(kind.puzzle(&board, seed + 1).as_ref(), Some(&puzzle));
                (puzzle.start(), puzzle.goal().pegs())
            };
            let [finish, start, played, midgame, vacancy] =
                [Kind::Finish, Kind::Start, Kind::Played, Kind::Midgame, Kind::Vacancy].map(ends);
            assert!(is_symmetric(finish.1) && is_symmetric(start.0));
            assert_eq!([finish.0, played.0, vacancy.0].map(|pegs| pegs.len()), [63; 3]);
            assert_eq!([start.1, midgame.1, vacancy.1].map(|pegs| pegs.len()), [1; 3]);
            assert!((28..=52).contains(&midgame.0.len()));
        }
    }
}
