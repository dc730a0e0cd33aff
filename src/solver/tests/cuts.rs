//! Cuts lose no solution; branch and cut, and repair, each on its own.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use super::random::Case;
use super::{budget, game, one_thread};
use crate::proof::certificate::{Action, Certificate};
use crate::proof::{Solution, Verdict};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Jump, Puzzle, Rng};
use crate::relax::{self, Aim, Balance, Matrix, Relaxed};
use crate::search::Repair;
use crate::solver::finding::Finding;
use crate::solver::prover::Prover;
use crate::solver::{Learned, Method, Outcome, check_certificate, hints_with, refute, solve};

/// The positions that lie on a solution, each after those it leads to, with its winning jumps.
fn winning_positions(puzzle: &Puzzle) -> Vec<(HoleSet, Vec<(Jump, usize)>)> {
    type Found = Vec<(HoleSet, Vec<(Jump, usize)>)>;
    fn visit(
        pegs: HoleSet,
        puzzle: &Puzzle,
        seen: &mut HashMap<HoleSet, Option<usize>>,
        found: &mut Found,
    ) -> Option<usize> {
        if let Some(&place) = seen.get(&pegs) {
            return place;
        }
        let jumps = puzzle.board().legal_jumps(pegs);
        let winning: Vec<_> = jumps
            .filter_map(|jump| Some((jump, visit(jump.flip(pegs), puzzle, seen, found)?)))
            .collect();
        let wins = !winning.is_empty() || puzzle.goal().is_met(pegs);
        let place = wins.then_some(found.len());
        found.extend(wins.then_some((pegs, winning)));
        seen.insert(pegs, place);
        place
    }
    let mut found = Vec::new();
    visit(puzzle.start(), puzzle, &mut HashMap::new(), &mut found);
    found
}

/// Holds cuts of every kind against the cheapest solution. Gives the kinds of which one is tight.
pub fn check_cuts(case: &Case) -> BTreeSet<&'static str> {
    let (goal, mut tight) = (case.puzzle.goal(), BTreeSet::new());
    if !case.truth.is_feasible() || case.puzzle.board().holes().len() > 40 {
        return tight;
    }
    let positions = winning_positions(&case.puzzle);
    for cut in relax::sample_cuts(&case.puzzle, &mut Rng::new(case.seed), &budget()) {
        let toll = |action| cut.tolls.get(&action).copied().unwrap_or(0);
        let mut cheapest: Vec<i32> = Vec::new();
        for (pegs, jumps) in &positions {
            let stopping = goal
                .is_met(*pegs)
                .then(|| (*pegs & goal.free()).iter().map(|hole| toll(Action::Lift(hole))).sum());
            let going_on =
                jumps.iter().map(|&(jump, next)| toll(Action::Jump(jump)) + cheapest[next]);
            cheapest.push(going_on.chain(stopping).min().unwrap());
        }
        assert!(cheapest.last() >= Some(&cut.least), "seed {}, {}", case.seed, cut.kind);
        tight.extend((cheapest.last() == Some(&cut.least)).then_some(cut.kind));
    }
    tight
}

#[test]
fn every_solution_meets_every_kind_of_cut() {
    let mut tight = BTreeMap::<_, usize>::new();
    for kind in (5000..5300).flat_map(|seed| check_cuts(&Case::new(seed))) {
        *tight.entry(kind).or_default() += 1;
    }
    assert!(tight.len() == 4 && tight.values().all(|&cases| cases >= 20), "{tight:?}");
}

/// What branch and cut alone finds within so many steps, and its proof.
pub fn prove(puzzle: &Puzzle, steps: usize) -> Option<(Finding, Certificate)> {
    let (budget, learned, matrix) = (budget(), Learned::default(), Matrix::new(puzzle.board()));
    let mut prover = Prover::new(puzzle, Arc::new(matrix), &learned, &budget).unwrap();
    let finding = (0..steps).find_map(|_| prover.step(Vec::new, &budget).unwrap())?;
    Some((finding, prover.certificate()))
}

/// Gives the certificate, if branch and cut refutes the puzzle.
pub fn check_prover(case: &Case) -> Option<Certificate> {
    let Case { seed, puzzle, .. } = case;
    refute::by_counting(puzzle).is_none().then_some(())?;
    match prove(puzzle, 500)? {
        (Finding::Solved(jumps), _) => {
            assert!(Solution::replay(puzzle, jumps).is_ok(), "seed {seed}");
            None
        }
        (Finding::Refuted(_), certificate) => {
            assert!(!case.truth.is_feasible(), "seed {seed}");
            assert_eq!(
                check_certificate(&certificate, puzzle, &one_thread()),
                Ok(()),
                "seed {seed}"
            );
            Some(certificate)
        }
    }
}

#[test]
fn branch_and_cut_agrees_with_the_trivial_search() {
    let proofs: Vec<Certificate> =
        (4000..4500).filter_map(|seed| check_prover(&Case::new(seed))).collect();
    let with_cuts = proofs.iter().filter(|proof| !proof.cuts.is_empty()).count();
    assert!(
        proofs.len() >= 100 && with_cuts >= 20,
        "{} proofs, {with_cuts} with cuts",
        proofs.len()
    );
}

/// A full square but for one hole, and the finish that random play leaves.
fn played(grid: Grid, side: usize, seed: u64) -> Puzzle {
    let holes: HoleSet =
        (0..side * side).filter_map(|index| Hole::new(index / side, index % side)).collect();
    let (board, mut rng) = (Board::new(grid, holes), Rng::new(seed));
    let start = holes - Hole::new(rng.below(side), rng.below(side)).unwrap().into();
    let next =
        |&pegs: &HoleSet| Some(rng.pick(&board.legal_jumps(pegs).collect::<Vec<_>>())?.flip(pegs));
    let finish = std::iter::successors(Some(start), next).last().unwrap();
    Puzzle::new(board, start, Goal::exact(finish)).unwrap()
}

#[test]
fn branch_and_cut_refutes_no_game_that_was_played() {
    let mut solved = 0;
    for (seed, grid) in (0..12).zip(Grid::ALL.into_iter().cycle()) {
        let puzzle = played(grid, 6, seed);
        match prove(&puzzle, 300) {
            Some((Finding::Solved(jumps), _)) => {
                solved += usize::from(Solution::replay(&puzzle, jumps).is_ok())
            }
            found => assert_eq!(found, None, "seed {seed}"),
        }
    }
    assert!(solved >= 4, "{solved}");
}

#[test]
fn wieglebs_board_cannot_be_played_from_e1_to_e1() {
    let verdict = solve(&game("wiegleb", "e1", "e1"), Method::Auto, &one_thread()).verdict;
    assert!(matches!(verdict, Verdict::Infeasible(_)), "{verdict:?}");
}

/// True if repair solves the puzzle.
pub fn check_repair(case: &Case) -> bool {
    let found = Repair::new(&case.puzzle, &[], case.seed).run(20_000, &budget()).unwrap();
    found.is_some_and(|jumps| {
        Solution::replay(&case.puzzle, jumps).map(|_| true).expect("repair's jumps replay")
    })
}

#[test]
fn repair_solves_small_puzzles_of_every_kind() {
    let cases: Vec<Case> =
        (6000..6300).map(Case::new).filter(|case| case.truth.is_feasible()).collect();
    let solved: Vec<&Case> = cases.iter().filter(|case| check_repair(case)).collect();
    let with_count = |has_count: bool| {
        let goals = solved.iter().map(|case| case.puzzle.goal());
        goals.filter(|goal| !goal.free().is_empty() && goal.count().is_some() == has_count).count()
    };
    assert!(solved.len() * 10 >= cases.len() * 9, "{} of {}", solved.len(), cases.len());
    assert!(with_count(true) >= 10 && with_count(false) >= 5);
}

#[test]
fn repair_solves_a_large_board_and_then_its_neighbour_from_that_solution() {
    for grid in Grid::ALL {
        let puzzle = played(grid, 14, 1);
        let jumps = Repair::new(&puzzle, &[], 0).run(2_000_000, &budget()).unwrap().unwrap();
        assert!(Solution::replay(&puzzle, jumps.clone()).is_ok());
        let later = puzzle.with_start(jumps[0].flip(puzzle.start()));
        let rest = Repair::new(&later, &jumps[1..], 0).run(1, &budget()).unwrap().unwrap();
        assert!(Solution::replay(&later, rest).is_ok());
    }
}

/// Holds our own search for RUBj against microlp's. Gives the number of jumps compared.
pub fn check_rub(case: &Case) -> usize {
    let puzzle = &relax::narrow_finish(&case.puzzle);
    if !case.truth.is_feasible() || puzzle.board().holes().len() > 30 {
        return 0;
    }
    let matrix = Arc::new(Matrix::new(puzzle.board()));
    let (balance, ceilings) = (
        Balance::new(puzzle, matrix.clone()),
        vec![puzzle.start().len() as u16; matrix.jumps.len()],
    );
    let agrees = |&column: &usize| {
        let aim = Aim::Most { column, at_least: 0, ceilings: &ceilings };
        let ours = relax::solve_rub(&balance, aim, 200, &budget()).unwrap();
        let (Relaxed::Optimal(ours), Relaxed::Optimal(plain)) =
            (ours, relax::solve_relaxed(puzzle, &matrix, aim, 200, &budget()).unwrap())
        else {
            return false;
        };
        assert_eq!(ours[column], plain[column], "seed {}, {}", case.seed, matrix.jumps[column]);
        true
    };
    (0..matrix.jumps.len()).step_by(7).filter(agrees).count()
}

#[test]
fn cuts_from_remainders_leave_rubj_as_it_is() {
    assert!((7000..7120).map(|seed| check_rub(&Case::new(seed))).sum::<usize>() >= 150);
}

#[test]
fn what_is_learned_in_one_position_misleads_in_no_other() {
    let (mut puzzle, learned, mut rng) =
        (game("english", "d4", "d4"), Learned::default(), Rng::new(3));
    let mut losing = 0;
    while let marks = hints_with(&puzzle, &learned, &one_thread(), |_, _| ()).jumps
        && !marks.is_empty()
    {
        for &(jump, outcome) in marks.iter().filter(|_| puzzle.start().len() <= 20) {
            let alone =
                solve(&puzzle.with_start(jump.flip(puzzle.start())), Method::Auto, &one_thread());
            assert_eq!(outcome == Outcome::Winning, matches!(alone.verdict, Verdict::Feasible(_)));
            losing += usize::from(outcome == Outcome::Losing);
        }
        let winning: Vec<Jump> =
            marks.iter().filter(|mark| mark.1 == Outcome::Winning).map(|mark| mark.0).collect();
        puzzle = puzzle.with_start(rng.pick(&winning).unwrap().flip(puzzle.start()));
    }
    assert!(puzzle.goal().is_met(puzzle.start()) && losing >= 20, "{losing}");
}
