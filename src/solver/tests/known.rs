//! Published results.

use super::game;
use crate::budget::Options;
use crate::proof::Verdict;
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Puzzle};
use crate::solver::{BoundKind, Bounds, Method, bounds, count, fewest_moves, solve};

fn kind(puzzle: &Puzzle) -> &'static str {
    match solve(puzzle, Method::Auto, &Options::default()).verdict {
        Verdict::Feasible(_) => "feasible",
        Verdict::Infeasible(proof) => proof.kind(),
        Verdict::Unknown(limit) => limit.name(),
    }
}

#[test]
fn the_central_game_has_its_known_count_and_fewest_moves() {
    let (puzzle, options) = (game("english", "d4", "d4"), Options::default());
    let count = count(&puzzle, &options).unwrap();
    assert_eq!(count.solutions.to_string(), "40861647040079968");
    assert_eq!((count.winning_positions.to_string().as_str(), count.unique), ("13428122", false));
    let fewest = fewest_moves(&puzzle, &options, |_, _| ());
    assert_eq!((fewest.lower_bound, fewest.is_optimal()), (18, true));
}

#[test]
fn the_central_games_bounds_have_their_known_sums() {
    let sum = |kind| match bounds(&game("english", "d4", "d4"), kind, &Options::default(), |_| ()) {
        Bounds::Found { bounds, limit: None } => {
            bounds.iter().map(|bound| bound.most).sum::<usize>()
        }
        other => panic!("{other:?}"),
    };
    assert_eq!([BoundKind::Linear, BoundKind::Relaxed, BoundKind::Exact].map(sum), [200, 168, 136]);
}

#[test]
fn the_french_central_game_ends_nowhere() {
    let exact = game("french", "d4", "d4");
    let anywhere = exact.with_goal(Goal::one_peg_anywhere(exact.board())).unwrap();
    assert_eq!([kind(&exact), kind(&anywhere)], ["position-class"; 2]);
}

#[test]
fn conways_scout_goes_four_paces_and_not_five() {
    let holes: HoleSet =
        (0..16 * 11).filter_map(|index| Hole::new(index / 11, index % 11)).collect();
    let army = holes.iter().filter(|hole| hole.row() >= 5).collect();
    let scout = |paces: usize| {
        let goal = Goal::new(Hole::new(5 - paces, 5).unwrap().into(), holes, None);
        Puzzle::new(Board::new(Grid::Square, holes), army, goal).unwrap()
    };
    assert_eq!([kind(&scout(4)), kind(&scout(5))], ["feasible", "pagoda"]);
}
