//! A game to begin with on a new board: one that can be won.

use std::time::{Duration, Instant};

use crate::budget::Options;
use crate::proof::{Solution, Verdict};
use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle};
use crate::solver;

/// The time for one vacancy. Somebody is waiting.
const EACH: Duration = Duration::from_millis(700);

#[derive(Clone, Debug)]
pub(in crate::tui) struct FirstGame {
    pub puzzle: Puzzle,
    pub solution: Solution,
}

/// The holes that a peg can jump into, the most central first and no two alike by symmetry. On a
/// board with no jump, one hole all the same.
fn vacancies(board: &Board) -> Vec<Hole> {
    let (symmetries, holes) = (board.symmetries(), board.holes_from_centre());
    let (mut left, mut chosen): (HoleSet, _) =
        (board.jumps().map(|jump| jump.to()).collect(), Vec::new());
    for &hole in &holes {
        if left.contains(hole) {
            chosen.push(hole);
            left = left - symmetries.iter().filter_map(|each| each.hole(hole)).collect();
        }
    }
    if chosen.is_empty() { holes.into_iter().take(1).collect() } else { chosen }
}

fn leaving(board: &Board, vacancy: Hole, pegs: usize) -> Option<Puzzle> {
    let goal = Goal::new(HoleSet::EMPTY, board.holes(), Some(pegs));
    Puzzle::new(*board, board.holes() - vacancy.into(), goal).ok()
}

impl FirstGame {
    /// What to show of it until it is found.
    pub fn guess(board: &Board) -> Option<Puzzle> {
        leaving(board, *vacancies(board).first()?, 1)
    }

    /// One vacancy to one peg, as central as is soon solved. Failing that, to the fewest pegs found.
    pub fn find(board: &Board, options: &Options) -> Option<FirstGame> {
        let options = Options { time_limit: Some(EACH), ..options.clone() };
        let vacancies = vacancies(board);
        let for_a_while = |time| {
            let began = Instant::now();
            vacancies
                .iter()
                .enumerate()
                .take_while(move |(index, _)| *index == 0 || began.elapsed() < time)
                .map(|(_, &hole)| hole)
        };
        let to_one_peg = for_a_while(2 * EACH).find_map(|hole| {
            let puzzle = leaving(board, hole, 1)?;
            match solver::solve(&puzzle, solver::Method::Auto, &options).verdict {
                Verdict::Feasible(solution) => Some(FirstGame { puzzle, solution }),
                _ => None,
            }
        });
        let to_fewest = |vacancy| {
            let ending = solver::fewest_pegs(&leaving(board, vacancy, 1)?, &options, |_| {});
            let puzzle = leaving(board, vacancy, ending.pegs_left)?;
            Some(FirstGame { solution: Solution::replay(&puzzle, ending.jumps).ok()?, puzzle })
        };
        to_one_peg.or_else(|| {
            for_a_while(EACH / 2)
                .filter_map(to_fewest)
                .min_by_key(|game| game.puzzle.goal().count())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Shape;

    #[test]
    fn every_shape_begins_with_a_game_that_can_be_won() {
        for (shape, sizes, pegs_left) in [
            (Shape::Hexagon, &[3][..], 2),
            (Shape::Triangle, &[4], 1),
            (Shape::Star, &[1], 1),
            (Shape::Rectangle, &[3, 3], 4),
            (Shape::Rectangle, &[2, 2], 3),
        ] {
            let board = shape.board(sizes).unwrap();
            let FirstGame { puzzle, solution } =
                FirstGame::find(&board, &Options::default()).unwrap();
            assert!(Solution::replay(&puzzle, solution.jumps().to_vec()).is_ok());
            assert_eq!(puzzle.start().len() + 1, board.holes().len());
            assert_eq!(puzzle.goal().count(), Some(pegs_left), "{shape:?} {sizes:?}");
        }
    }
}
