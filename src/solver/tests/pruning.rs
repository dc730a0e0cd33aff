//! Each search on its own, with pagodas in its lanes. `auto` would decide puzzles this small before
//! any of this ran.

use super::random::Case;
use super::{budget, game};
use crate::proof::{Pagoda, Solution};
use crate::puzzle::Puzzle;
use crate::search::{
    self, Direction, Meet, OneWay, Ranking, Searched, Space, Style, Winning, with_width,
};
use crate::solver::duals;

fn judge(case: &Case, what: &str, searched: Searched) {
    let is_right = match searched {
        Searched::Found(jumps) => Solution::replay(&case.puzzle, jumps).is_ok(),
        Searched::Exhausted => !case.truth.is_feasible(),
        Searched::Open => true,
    };
    assert!(is_right, "seed {}, {what}: {:?}", case.seed, case.puzzle);
}

fn run_beam<const N: usize>(
    space: &Space<N>,
    direction: Direction,
    width: usize,
    pagodas: &[Pagoda],
) -> (Searched, u64) {
    let way = OneWay::new(space, direction, pagodas);
    search::beam(&way, &Ranking::new(&way, Style::PagodaSlack, pagodas), width, &budget()).unwrap()
}

/// A forward beam that is wide enough to decide the puzzle.
fn uncut_beam<const N: usize>(space: &Space<N>, pagodas: &[Pagoda]) -> (Searched, u64) {
    let mut runs = [500, 8_000, 128_000]
        .into_iter()
        .map(|width| run_beam(space, Direction::Forward, width, pagodas));
    runs.find(|run| run.0 != Searched::Open).unwrap()
}

/// True if the lanes cut positions.
fn check_with<const N: usize>(case: &Case, space: &Space<N>) -> bool {
    let (budget, pool) = (budget(), duals::pagodas(&space.puzzle, &budget()).unwrap());
    let pagodas = pool.as_slice();
    let (pruned, positions) = uncut_beam(space, pagodas);
    judge(case, "uncut beam", pruned);
    judge(case, "narrow beam", run_beam(space, Direction::Forward, 2, pagodas).0);
    // Going backward the board fills up, and the layers can be far larger than going forward.
    for width in [2, 500].into_iter().filter(|_| space.can_go_backward()) {
        judge(case, "backward beam", run_beam(space, Direction::Backward, width, pagodas).0);
    }

    let mut meet = Meet::new(space, &budget).unwrap();
    meet.use_pagodas(pagodas);
    let met = std::iter::repeat_with(|| meet.step(&budget).unwrap())
        .find(|searched| *searched != Searched::Open);
    judge(case, "meet", met.unwrap());

    let winning = Winning::new(space, pagodas, usize::MAX, &budget).unwrap().unwrap();
    let tally = search::tally(&winning, &budget).unwrap();
    let expected = (case.truth.solutions.into(), case.winning_positions as u64);
    assert_eq!((tally.solutions, tally.winning_positions), expected, "seed {}", case.seed);

    super::moves::check_sweeps(case, space, pagodas);
    positions < uncut_beam(space, &[]).1
}

pub fn check(case: &Case) -> bool {
    with_width!(case.puzzle.board(), N => check_with(case, &Space::<N>::new(&crate::relax::narrow_finish(&case.puzzle))))
}

#[test]
fn no_pruning_rule_loses_a_solution() {
    let cases: Vec<Case> = (1000..1400).map(Case::new).collect();
    let cut = cases.iter().filter(|case| check(case) && case.truth.is_feasible()).count();
    let symmetric = cases
        .iter()
        .filter(|case| case.puzzle.symmetries().len() > 1 && case.truth.solutions > 1)
        .count();
    let wide = cases
        .iter()
        .filter(|case| case.puzzle.board().holes().len() > 64 && case.truth.solutions > 1)
        .count();
    assert!(
        cut >= 30 && symmetric >= 10 && wide >= 5,
        "{cut} cut, {symmetric} symmetric, {wide} wide"
    );
}

/// Layers of this size are split among threads, and their groups are large.
fn middle_game() -> Puzzle {
    let puzzle = game("english", "d4", "d4");
    let opening = ["d2-d4", "b3-d3", "c1-c3", "e1-c1", "e3-e1", "e5-e3", "g5-e5"];
    let play = |pegs, jump: &str| puzzle.board().play(pegs, jump.parse().unwrap()).unwrap();
    puzzle.with_start(opening.into_iter().fold(puzzle.start(), play))
}

#[test]
fn vector_instructions_search_exactly_as_the_portable_code_does() {
    let puzzle = game("english", "d4", "d4");
    let pool = duals::pagodas(&puzzle, &budget()).unwrap();
    let (best, portable) = (Space::<1>::new(&puzzle), Space::<1>::new(&puzzle).portable());
    for direction in [Direction::Forward, Direction::Backward] {
        assert_eq!(
            run_beam(&best, direction, 300, pool.as_slice()),
            run_beam(&portable, direction, 300, pool.as_slice())
        );
    }
    let puzzle = middle_game();
    let pool = duals::pagodas(&puzzle, &budget()).unwrap();
    let tally = |space: &Space<1>, pagodas: &[Pagoda]| {
        let budget = budget().with_threads(2);
        search::tally(&Winning::new(space, pagodas, usize::MAX, &budget).unwrap().unwrap(), &budget)
            .unwrap()
    };
    let unpruned = tally(&Space::new(&puzzle), &[]);
    assert!(unpruned.winning_positions > 10_000, "{unpruned:?}");
    assert_eq!(tally(&Space::new(&puzzle), pool.as_slice()), unpruned);
    assert_eq!(tally(&Space::new(&puzzle).portable(), pool.as_slice()), unpruned);
}
