//! Hints, maps and tweaks.

use super::random::Case;
use super::reference::Reference;
use super::{game, holes};
use crate::budget::Options;
use crate::puzzle::{Goal, HoleSet};
use crate::solver::{Outcome, finish_map, hints, tweaks, vacancy_map};

#[test]
fn hints_agree_with_the_trivial_search() {
    for case in (3000..3200).map(Case::new) {
        let (start, mut reference) = (case.puzzle.start(), Reference::new(&case.puzzle));
        let mut outcome = |pegs| {
            if reference.from(pegs).is_feasible() { Outcome::Winning } else { Outcome::Losing }
        };
        let expected: Vec<_> = case
            .puzzle
            .board()
            .legal_jumps(start)
            .map(|jump| (jump, outcome(jump.flip(start))))
            .collect();
        let found = hints(&case.puzzle, &Options::default(), |_, _| ());
        assert_eq!((found.jumps, found.limit), (expected, None), "seed {}", case.seed);
    }
}

#[test]
fn the_maps_of_the_central_game_are_the_known_five_holes() {
    let (puzzle, options) = (game("english", "d4", "d4"), Options::default());
    let (mut finishes, mut vacancies) = (Vec::new(), Vec::new());
    assert_eq!(
        finish_map(&puzzle, &options, |hole, outcome| finishes.push((hole, outcome))),
        Ok(())
    );
    assert_eq!(
        vacancy_map(&puzzle, &options, |hole, outcome| vacancies.push((hole, outcome))),
        Ok(())
    );
    for map in [finishes, vacancies] {
        let winning: HoleSet =
            map.iter().filter(|each| each.1 == Outcome::Winning).map(|each| each.0).collect();
        assert_eq!((map.len(), winning), (33, holes("d1 a4 d4 g4 d7")));
    }
}

#[test]
fn tweaks_are_solvable_and_one_change_away() {
    let (puzzle, mut found) = (game("triangle15", "a1", "a2"), Vec::new());
    assert_eq!(tweaks(&puzzle, 3, &Options::default(), |tweak| found.push(tweak.puzzle)), Ok(()));
    assert_eq!(found.len(), 3);
    for tweaked in found {
        let changed = (tweaked.start() ^ puzzle.start()).len()
            + (tweaked.goal().pegs() ^ puzzle.goal().pegs()).len();
        assert!(changed <= 2 && Reference::new(&tweaked).from(tweaked.start()).is_feasible());
    }
}

#[test]
fn tweaks_go_beyond_one_peg_when_one_is_not_enough() {
    let english = game("english", "d4", "d4");
    let scattered = english.with_start(holes("c1 e1 a3 g3 a5 g5 d3 d2"));
    let anywhere = scattered.with_goal(Goal::one_peg_anywhere(english.board())).unwrap();
    for puzzle in [scattered, anywhere] {
        let mut found = Vec::new();
        assert_eq!(tweaks(&puzzle, 4, &Options::default(), |tweak| found.push(tweak)), Ok(()));
        assert!(!found.is_empty());
        for tweak in found {
            assert!((2..=6).contains(&tweak.size()), "{tweak:?}");
            assert!(Reference::new(&tweak.puzzle).from(tweak.puzzle.start()).is_feasible());
        }
    }
}

#[test]
fn every_tweak_of_a_random_puzzle_is_solvable() {
    for case in (5000..5012).map(Case::new) {
        let check = |tweak: crate::solver::Tweak| {
            let solved = Reference::new(&tweak.puzzle).from(tweak.puzzle.start()).is_feasible();
            assert!(solved && tweak.size() > 0, "seed {}", case.seed);
        };
        assert_eq!(tweaks(&case.puzzle, 2, &Options::default(), check), Ok(()));
    }
}
