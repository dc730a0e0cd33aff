//! The bounds on the number of moves agree with the trivial search, and with published results.

use super::random::Case;
use super::{budget, game, one_thread};
use crate::budget::Options;
use crate::proof::{Pagoda, Solution, Verdict};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Puzzle, Rng, pegs_after};
use crate::search::{
    Direction, Keep, Merit, MoveSearch, Pass, Ranker, Reached, Space, Study, Taste,
};
use crate::solver::fewest_moves;

fn study(work: u64) -> Study {
    Study {
        work,
        units: 64,
        temperatures: [0.4, 0.2],
        caution: 0.5,
        strictness: 0.9,
        endgames: 0.2,
        seed: 1,
    }
}

/// However the waste of a shortest solution is shared between the two ends, a sweep finds one.
pub fn check_sweeps<const N: usize>(case: &Case, space: &Space<N>, pagodas: &[Pagoda]) {
    let (search, budget, seed) = (MoveSearch::new(space, pagodas), budget(), case.seed);
    let Some(fewest) = case.truth.fewest_moves().filter(|&moves| moves > 0) else { return };
    assert!(search.lower_bound() <= fewest, "seed {seed}");
    let waste = (0..).find(|&waste| search.moves_with(waste) == fewest).unwrap();
    // Going backward the board fills up, and a sweep can be far larger than going forward.
    let sweep = |direction, keep: Keep<N>, ceiling, opposite: Option<&Reached<N>>| {
        let allowance = if direction == Direction::Forward { u64::MAX } else { 20_000 };
        search.sweep(Pass { direction, keep, ceiling, opposite, allowance }, &budget).unwrap()
    };
    let moves = |reached: &Reached<N>| {
        let jumps = reached.jumps.clone();
        jumps.map(|jumps| Solution::replay(&case.puzzle, jumps).unwrap().move_count())
    };
    let shortest = sweep(Direction::Forward, Keep::Waste(waste), fewest, None).unwrap().jumps;
    let finish = pegs_after(case.puzzle.start(), &shortest.unwrap());
    let network = search.learn(study(1), finish, &budget).unwrap();
    let both = [Direction::Forward, Direction::Backward];
    for (&direction, other) in both.iter().zip(both.into_iter().rev()) {
        let finds_it = |reached: Option<Reached<N>>| {
            assert!(reached.is_none_or(|reached| moves(&reached) == Some(fewest)), "seed {seed}");
        };
        finds_it(sweep(direction, Keep::Waste(waste), fewest, None));
        let taste = Taste::usual(case.puzzle.board().grid(), &mut Rng::new(seed));
        let merit = Merit::new(&search, direction, taste, None);
        let learned = (direction == Direction::Forward).then_some(Ranker::Learned(&network));
        for ranker in learned.into_iter().chain([Ranker::Merit(&merit)]) {
            let beam = sweep(direction, Keep::Best(3, ranker), fewest + 2, None);
            assert!(beam.as_ref().and_then(moves).is_none_or(|found| found <= fewest + 2));
            finds_it(beam.filter(|beam| beam.is_complete));
        }
        if !search.can_go_backward() {
            break;
        }
        for share in 0..waste {
            let ceiling = fewest + share % 2;
            if let Some(opposite) = sweep(other, Keep::Waste(waste - 1 - share), ceiling, None) {
                finds_it(sweep(direction, Keep::Waste(share), ceiling, Some(&opposite)));
            }
        }
    }
}

fn proved(puzzle: &Puzzle, options: &Options) -> Option<usize> {
    let fewest = fewest_moves(puzzle, options, |_, _| ());
    fewest.is_optimal().then_some(fewest.lower_bound)
}

/// Full boards have the most regions, which the random puzzles seldom are.
#[test]
fn sweeps_on_full_boards_agree_with_the_trivial_search() {
    let mut solvable = 0;
    for (grid, rows, columns) in
        [(Grid::Square, 4, 4), (Grid::Triangular, 3, 4), (Grid::Diagonal, 3, 4)]
    {
        let holes: HoleSet =
            (0..rows * columns).filter_map(|at| Hole::new(at / columns, at % columns)).collect();
        for (vacancy, pegs) in holes.iter().take(3).zip([2, 1, 3]) {
            let goal = Goal::new(HoleSet::EMPTY, holes, Some(pegs));
            let case = Case::of(
                0,
                Puzzle::new(Board::new(grid, holes), holes - vacancy.into(), goal).unwrap(),
            );
            check_sweeps(&case, &Space::<1>::new(&case.puzzle), &[]);
            assert_eq!(proved(&case.puzzle, &one_thread()), case.truth.fewest_moves());
            solvable += usize::from(case.truth.is_feasible());
        }
    }
    assert!(solvable >= 6);
}

#[test]
fn training_leads_a_narrow_beam_to_a_short_solution_with_any_instructions() {
    let puzzle = game("english", "d4", "d4");
    let beam = |space: &Space<1>, work| {
        let (search, budget) = (MoveSearch::new(space, &[]), budget());
        let network = search.learn(study(work), puzzle.goal().pegs(), &budget).unwrap();
        let (direction, keep) = (Direction::Forward, Keep::Best(300, Ranker::Learned(&network)));
        let pass = Pass { direction, keep, ceiling: 31, opposite: None, allowance: u64::MAX };
        let reached = search.sweep(pass, &budget).unwrap().unwrap();
        (
            reached.jumps.map(|jumps| Solution::replay(&puzzle, jumps).unwrap().move_count()),
            reached.work,
        )
    };
    let (space, portable) = (Space::new(&puzzle), Space::new(&puzzle).portable());
    assert_eq!(beam(&space, 0).0, None);
    assert!(beam(&space, 1_000_000).0.is_some_and(|moves| moves <= 21));
    assert_eq!(beam(&space, 50_000), beam(&portable, 50_000));
}

#[test]
fn two_threads_prove_a_published_length() {
    let options = Options { threads: 2, ..Options::default() };
    assert_eq!(proved(&game("english", "c2", "c2"), &options), Some(16));
}

#[test]
fn a_solution_on_a_large_board_keeps_getting_shorter() {
    let (options, mut lengths) = (one_thread(), Vec::new());
    let fewest = fewest_moves(&game("square9", "e5", "e5"), &options, |best, _| {
        lengths.push(best.move_count());
        if best.move_count() <= 37 {
            options.monitor.cancel();
        }
    });
    assert!(lengths.is_sorted_by(|earlier, later| earlier >= later) && lengths.len() > 1);
    assert!(matches!(&fewest.verdict, Verdict::Feasible(best) if best.move_count() <= 37));
    assert!(!fewest.is_optimal() && (24..=31).contains(&fewest.lower_bound));
}
