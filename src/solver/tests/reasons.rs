//! No reason is given for a puzzle that the trivial search solves, and the reasons are simple.

use std::collections::BTreeSet;

use super::random::Case;
use super::reference::Reference;
use super::{game, holes, one_thread};
use crate::budget::Options;
use crate::notation::story::{Story, gist};
use crate::notation::{HoleNames, diagram, read_puzzle, svg};
use crate::proof::Limit;
use crate::proof::reason::{Blame, Duty, Reason, Turn, Weights, last_peg_holes, narrowed};
use crate::puzzle::{Goal, HoleSet, Jump, Puzzle, Rng};
use crate::solver::reason;

fn reason_for(puzzle: &Puzzle) -> Option<Reason> {
    reason(puzzle, &one_thread()).unwrap()
}

fn read(text: &str) -> Puzzle {
    read_puzzle(text.as_bytes()).unwrap().puzzle
}

fn weights(puzzle: &Puzzle) -> Weights {
    match reason_for(puzzle) {
        Some(Reason::Weights(weights)) => weights,
        other => panic!("{other:?}"),
    }
}

/// Gives the kind of the reason.
pub fn check(case: &Case) -> Option<&'static str> {
    let (puzzle, seed) = (&case.puzzle, case.seed);
    let found = reason_for(puzzle)?;
    assert!(!case.truth.is_feasible(), "seed {seed}: {found:?}");
    let story = Story::of(&found, puzzle);
    assert!(diagram::of_story(&story, puzzle.board(), HoleNames::Letters).contains("Start"));
    assert!(svg::of_story(puzzle, &story).ends_with("</svg>\n"));

    // The check alone must turn the reason down for any neighbour that can be solved.
    let mut reference = Reference::new(puzzle);
    let on_trust = matches!(found, Reason::Part(_) | Reason::Stranded(..));
    let near = puzzle.board().jumps().take(12).map(|line| line.flip(puzzle.start()));
    for pegs in near.filter(|pegs| !on_trust && pegs.len() <= puzzle.start().len()) {
        let is_wrong = found.holds(&puzzle.with_start(pegs)) && reference.from(pegs).is_feasible();
        assert!(!is_wrong, "seed {seed}: {found:?} for {pegs:?}");
    }
    Some(gist(&found))
}

#[test]
fn no_solvable_puzzle_has_a_reason() {
    let kinds: BTreeSet<_> = (0..250).filter_map(|seed| check(&Case::new(seed))).collect();
    assert!(kinds.len() >= 5, "{kinds:?}");
}

#[test]
fn every_solution_does_every_duty_that_binds() {
    let mut binding = 0;
    for seed in 0..150 {
        let (puzzle, mut rng) = (Case::new(seed).puzzle, Rng::new(seed));
        let (board, mut reference) = (puzzle.board(), Reference::new(&puzzle));
        if !reference.from(puzzle.start()).is_feasible() {
            continue;
        }
        let (mut pegs, mut solution) = (puzzle.start(), Vec::new());
        while !puzzle.goal().is_met(pegs) {
            let wins = |jump: &Jump| reference.from(jump.flip(pegs)).is_feasible();
            let jump = rng.pick(&board.legal_jumps(pegs).filter(wins).collect::<Vec<_>>()).unwrap();
            solution.push(jump);
            pegs = jump.flip(pegs);
        }
        for percent in (5..=100).step_by(5) {
            let holes: HoleSet =
                board.holes().iter().filter(|_| rng.below(100) < percent).collect();
            let duties = [Turn::First, Turn::Last, Turn::Both].map(|turn| Duty { holes, turn });
            for duty in duties.iter().filter(|duty| duty.binds(&puzzle)) {
                let done = solution.iter().filter(|&&jump| duty.admits(&puzzle, jump)).count();
                assert!(done as i32 >= duty.times(), "seed {seed}: {duty:?}");
                binding += 1;
            }
        }
    }
    assert!(binding > 500, "{binding}");
}

#[test]
fn a_peg_out_of_reach_is_pointed_at() {
    let puzzle = read("start:\nXXoooooX\noooooooo\nfinish:\nooXooooo\noooooooo");
    let headline = Story::of(&reason_for(&puzzle).unwrap(), &puzzle).headline;
    assert_eq!(headline, "The peg at h1 can never move or be taken.");
}

#[test]
fn the_colours_leave_the_central_game_its_five_holes() {
    let puzzle = game("english", "d4", "d3");
    assert!(matches!(reason_for(&puzzle), Some(Reason::Colours(both)) if both.len() == 2));
    assert_eq!(last_peg_holes(&puzzle), holes("d1 a4 d4 g4 d7"));
}

#[test]
fn a_scout_is_weighed_in_fibonacci_numbers() {
    let puzzle = read(include_str!("../../../puzzles/impossible/scout5.peg"));
    let sizes: BTreeSet<i64> = weights(&puzzle).pagoda.weights().map(|each| each.1).collect();
    assert_eq!(Vec::from_iter(sizes), [1, 2, 3, 5, 8, 13, 21, 34, 55]);
}

#[test]
fn a_puzzle_that_only_search_refutes_has_small_weights_and_one_duty() {
    let puzzle = read(include_str!("../../../puzzles/impossible/goblet.peg"));
    let found = weights(&puzzle);
    assert_eq!(found.duties.len(), 1);
    assert!(found.pagoda.weights().all(|(_, weight)| weight.abs() <= 3));
    assert!(!Weights::plain(found.pagoda.clone()).refute(&puzzle));
    let dearer = vec![(found.duties[0].0, found.duties[0].1 + 9)];
    assert!(!Weights { duties: dearer, ..found }.refute(&puzzle));
}

#[test]
fn the_colours_narrow_a_free_finish() {
    let middle = Goal::new(HoleSet::EMPTY, holes("c1 d1 e1 d3 d4 d5"), Some(1));
    let puzzle = game("english", "d4", "d4").with_goal(middle).unwrap();
    assert_eq!(narrowed(&puzzle).unwrap().goal().free(), holes("d1 d4"));
}

#[test]
fn where_no_one_argument_serves_each_last_jump_gets_its_own() {
    let english = game("english", "d4", "d4");
    let played = ["d6-d4", "b5-d5", "d4-d6", "c7-c5", "f5-d5", "e7-e5", "d6-d4"];
    let pegs =
        played.iter().fold(english.start(), |pegs, jump| jump.parse::<Jump>().unwrap().flip(pegs));
    let lost = english.with_start(pegs);
    let Some(Reason::LastJumps(mut cases)) = reason_for(&lost) else { panic!("no cases") };
    assert_eq!(Story::of(&Reason::LastJumps(cases.clone()), &lost).chapters.len(), 4);
    cases.pop();
    assert!(!Reason::LastJumps(cases).holds(&lost));
}

#[test]
fn the_search_for_a_reason_can_be_cancelled() {
    let options = Options::default();
    options.monitor.cancel();
    assert_eq!(reason(&game("english", "d4", "d4"), &options), Err(Limit::Cancelled));
}

#[test]
fn a_stuck_peg_is_blamed_before_a_hole_that_stays_empty() {
    let finish = "finish:\nooooo\nooooo\nooXoo\nooooo\nooooo";
    let puzzle = read(&format!("start:\nooooX\noXooo\noXooo\noXoXo\noooXX\n{finish}"));
    let Some(Reason::Stranded(reach, _)) = reason_for(&puzzle) else { panic!("no stuck peg") };
    assert_eq!(reach.blame(&puzzle), Some(Blame::Pegs(holes("e1"))));
}

#[test]
fn weights_rule_out_the_holes_that_the_colours_leave() {
    let puzzle = read("start:\nXXXXo\nooooo\noXooX\noXoXo\nXooXX");
    let found = reason_for(&puzzle).unwrap();
    assert!(matches!(found, Reason::Narrowed(_)), "{found:?}");
    let told = diagram::of_story(&Story::of(&found, &puzzle), puzzle.board(), HoleNames::Letters);
    assert!(told.contains("colour") && told.contains("Weights rule out"), "{told}");
    assert!(!Reference::new(&puzzle).from(puzzle.start()).is_feasible());
}
