//! Counts, fewest moves and the three kinds of bound agree with the trivial search.

use num_bigint::BigUint;

use super::one_thread;
use super::random::Case;
use crate::proof::Verdict;
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Puzzle};
use crate::solver::{Bound, BoundKind, Bounds, bounds, count, fewest_moves};

fn grid(case: &Case, kind: BoundKind) -> Option<Vec<Bound>> {
    let mut streamed = Vec::new();
    match bounds(&case.puzzle, kind, &one_thread(), |bound| streamed.push(bound)) {
        Bounds::Found { bounds, limit } => {
            assert_eq!(limit, None, "seed {}", case.seed);
            assert!(
                streamed.len() == bounds.len()
                    && streamed.iter().all(|bound| bounds.contains(bound))
            );
            Some(bounds)
        }
        Bounds::Infeasible(_) => None,
    }
}

/// True if the solution is unique up to order.
pub fn check(case: &Case) -> bool {
    let (Case { seed, puzzle, truth, .. }, options) = (case, one_thread());
    let count = count(puzzle, &options).unwrap();
    assert_eq!(count.solutions.to_u128(), Some(truth.solutions), "seed {seed}");
    assert_eq!(
        count.winning_positions.to_u128(),
        Some(case.winning_positions as u128),
        "seed {seed}"
    );
    assert_eq!(count.unique, truth.jump_sets.len() == 1, "seed {seed}");

    let fewest =
        fewest_moves(puzzle, &options, |_, lower| assert!(Some(lower) <= truth.fewest_moves()));
    let moves =
        if let Verdict::Feasible(best) = &fewest.verdict { Some(best.move_count()) } else { None };
    assert_eq!(
        (moves, fewest.is_optimal()),
        (truth.fewest_moves(), truth.is_feasible()),
        "seed {seed}"
    );

    let exact = grid(case, BoundKind::Exact);
    assert_eq!(exact.is_some(), truth.is_feasible(), "seed {seed}");
    if let Some(exact) = exact {
        let [relaxed, linear] =
            [BoundKind::Relaxed, BoundKind::Linear].map(|kind| grid(case, kind).unwrap());
        for ((exact, relaxed), linear) in exact.iter().zip(relaxed).zip(linear) {
            assert_eq!(
                exact.most,
                truth.most_used.get(&exact.jump).copied().unwrap_or(0),
                "seed {seed}"
            );
            assert!(
                exact.most <= relaxed.most && relaxed.most <= linear.most,
                "seed {seed}, {}",
                exact.jump
            );
        }
    }
    count.unique
}

#[test]
fn exact_answers_agree_with_the_trivial_search() {
    let cases = (2000..2300).map(Case::new);
    let unique_in_several_orders =
        cases.filter(|case| check(case) && case.truth.solutions > 1).count();
    assert!(unique_in_several_orders >= 3);
}

#[test]
fn a_count_of_several_words_is_exact() {
    // Rows apart from each other, each of which only one peg can run along.
    const ROWS: usize = 4;
    const JUMPS: usize = 12;
    let row = |columns: &dyn Fn(usize) -> bool| -> HoleSet {
        let places = (0..ROWS).flat_map(|row| (0..=2 * JUMPS).map(move |column| (2 * row, column)));
        places
            .filter(|&(_, column)| columns(column))
            .filter_map(|(row, column)| Hole::new(row, column))
            .collect()
    };
    let (holes, start) = (row(&|_| true), row(&|column| column == 0 || column % 2 == 1));
    let puzzle = Puzzle::new(
        Board::new(Grid::Square, holes),
        start,
        Goal::exact(row(&|column| column == 2 * JUMPS)),
    )
    .unwrap();
    let factorial = |n: usize| (1..=n).map(BigUint::from).product::<BigUint>();
    let interleavings = factorial(ROWS * JUMPS) / factorial(JUMPS).pow(ROWS as u32);
    assert!(interleavings.bits() > 64);

    let count = count(&puzzle, &Default::default()).unwrap();
    assert_eq!(count.solutions.to_string(), interleavings.to_string());
    assert_eq!(
        (count.winning_positions.to_u128(), count.unique),
        (Some(13u128.pow(ROWS as u32)), true)
    );
}
