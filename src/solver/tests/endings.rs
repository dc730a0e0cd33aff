//! The best endings and the lists of solutions agree with the trivial search.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::time::Duration;

use super::random::Case;
use super::{game, one_thread};
use crate::budget::Options;
use crate::proof::{Limit, Solution};
use crate::puzzle::{HoleSet, Jump, Puzzle};
use crate::solver::{Ending, Outcome, fewest_pegs, finishes, most_pegs, solutions};

fn legal(jumps: &[Jump], pegs: HoleSet) -> impl Iterator<Item = Jump> {
    let is_legal = move |jump: &Jump| jump.holes().map(|h| pegs.contains(h)) == [true, true, false];
    jumps.iter().copied().filter(is_legal)
}

/// Every position that can be reached, and in which no peg can jump.
fn dead_ends(puzzle: &Puzzle) -> Vec<HoleSet> {
    let jumps: Vec<Jump> = puzzle.board().jumps().collect();
    let (mut layer, mut ends) = (HashSet::from([puzzle.start()]), Vec::new());
    while !layer.is_empty() {
        ends.extend(layer.iter().filter(|&&pegs| legal(&jumps, pegs).next().is_none()));
        let children = |&pegs| legal(&jumps, pegs).map(move |jump| jump.flip(pegs));
        layer = layer.iter().flat_map(children).collect();
    }
    ends
}

/// The sorted jumps of each solution, unless there are more than `most`.
fn jump_sets(puzzle: &Puzzle, most: usize) -> Option<BTreeSet<Vec<Jump>>> {
    type Sets = BTreeSet<Vec<Jump>>;
    fn from(
        pegs: HoleSet,
        rules: (&Puzzle, &[Jump], usize),
        known: &mut HashMap<HoleSet, Sets>,
    ) -> Option<Sets> {
        if let Some(sets) = known.get(&pegs) {
            return Some(sets.clone());
        }
        let (puzzle, jumps, most) = rules;
        let mut sets: Sets = puzzle.goal().is_met(pegs).then(Vec::new).into_iter().collect();
        for jump in legal(jumps, pegs) {
            for mut set in from(jump.flip(pegs), rules, known)? {
                set.push(jump);
                set.sort();
                sets.insert(set);
            }
        }
        (sets.len() <= most).then(|| known.entry(pegs).or_insert(sets).clone())
    }
    let jumps: Vec<Jump> = puzzle.board().jumps().collect();
    from(puzzle.start(), (puzzle, &jumps, most), &mut HashMap::new())
}

fn assert_is_a_whole_game(ending: &Ending, puzzle: &Puzzle) {
    let board = puzzle.board();
    let pegs =
        ending.jumps.iter().fold(puzzle.start(), |pegs, &jump| board.play(pegs, jump).unwrap());
    assert_eq!((pegs.len(), board.legal_jumps(pegs).count()), (ending.pegs_left, 0));
}

fn sorted(found: &[Solution]) -> BTreeSet<Vec<Jump>> {
    let sort = |solution: &Solution| {
        let mut jumps = solution.jumps().to_vec();
        jumps.sort();
        jumps
    };
    found.iter().map(sort).collect()
}

pub fn check(case: &Case) {
    let (Case { seed, puzzle, .. }, options) = (case, one_thread());
    let ends = dead_ends(puzzle);
    let counts: BTreeSet<usize> = ends.iter().map(HoleSet::len).collect();
    let (least, most) = (*counts.first().unwrap(), *counts.last().unwrap());

    let fewest = fewest_pegs(puzzle, &options, |so_far| {
        assert_is_a_whole_game(so_far, puzzle);
        assert!(so_far.bound <= least, "seed {seed}");
    });
    assert_is_a_whole_game(&fewest, puzzle);
    assert_eq!((fewest.pegs_left, fewest.bound, fewest.limit), (least, least, None), "seed {seed}");

    let fool = most_pegs(puzzle, &options, |so_far| assert!(so_far.bound >= most, "seed {seed}"));
    assert_is_a_whole_game(&fool, puzzle);
    assert_eq!((fool.pegs_left, fool.bound, fool.limit), (most, most, None), "seed {seed}");

    if puzzle.board().holes().len() <= 30 {
        for (hole, outcome) in finishes(puzzle, &options, |_, _| ()).holes {
            let truth =
                if ends.contains(&hole.into()) { Outcome::Winning } else { Outcome::Losing };
            assert_eq!(outcome, truth, "seed {seed}, {hole}");
        }
    }

    const MOST: usize = 30;
    let mut streamed = Vec::new();
    let listed = solutions(puzzle, MOST + 1, &options, |each| streamed.push(each.clone()));
    assert_eq!((&streamed, sorted(&streamed).len()), (&listed.solutions, streamed.len()));
    match jump_sets(puzzle, MOST) {
        Some(all) => assert_eq!((sorted(&streamed), listed.complete), (all, true), "seed {seed}"),
        None => assert_eq!((streamed.len(), listed.complete), (MOST + 1, false), "seed {seed}"),
    }
}

#[test]
fn endings_and_lists_of_solutions_agree_with_the_trivial_search() {
    (3000..3200).map(Case::new).for_each(|case| check(&case));
}

#[test]
fn the_central_games_have_their_known_endings() {
    let [english, french] = ["english", "french"].map(|board| game(board, "d4", "d4"));
    let fool = most_pegs(&english, &one_thread(), |_| ());
    assert_eq!((fool.pegs_left, fool.is_optimal()), (26, true));
    let fewest = fewest_pegs(&french, &one_thread(), |_| ());
    assert_eq!((fewest.pegs_left, fewest.is_optimal()), (2, true));
}

#[test]
fn a_large_game_has_as_many_solutions_as_are_asked_for() {
    let listed = solutions(&game("wiegleb", "e5", "e5"), 40, &one_thread(), |_| ());
    assert_eq!((sorted(&listed.solutions).len(), listed.complete, listed.limit), (40, false, None));
}

#[test]
fn at_a_limit_an_ending_is_a_whole_game_that_is_not_called_the_best() {
    let puzzle = game("wiegleb", "e1", "e1");
    let options = Options { time_limit: Some(Duration::ZERO), ..one_thread() };
    for ending in [fewest_pegs(&puzzle, &options, |_| ()), most_pegs(&puzzle, &options, |_| ())] {
        assert_is_a_whole_game(&ending, &puzzle);
        assert_eq!((ending.is_optimal(), ending.limit), (false, Some(Limit::Time)));
    }
}
