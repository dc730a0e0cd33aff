//! Questions about the puzzles next to one: after each jump, to each finish, from each vacancy.

use std::ops::ControlFlow;

use super::answers::{Hints, Outcome};
use super::batch::decide_all;
use super::learned::Learned;
use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::puzzle::{Goal, Hole, Jump, Puzzle};

/// Decides the puzzle after each legal first jump. `on_outcome` sees each as it is decided.
pub fn hints(
    puzzle: &Puzzle,
    options: &Options,
    on_outcome: impl FnMut(Jump, Outcome) + Send,
) -> Hints {
    hints_with(puzzle, &Learned::default(), options, on_outcome)
}

/// The same, using and adding to what is `learned` of the board.
pub(crate) fn hints_with(
    puzzle: &Puzzle,
    learned: &Learned,
    options: &Options,
    mut on_outcome: impl FnMut(Jump, Outcome) + Send,
) -> Hints {
    let start = puzzle.start();
    let mut jumps: Vec<(Jump, Outcome)> =
        puzzle.board().legal_jumps(start).map(|jump| (jump, Outcome::Unknown)).collect();
    let after: Vec<Puzzle> =
        jumps.iter().map(|(jump, _)| puzzle.with_start(jump.flip(start))).collect();
    let ended =
        decide_all(&after, Some(puzzle), learned, &Budget::start(options), |index, outcome| {
            jumps[index].1 = outcome;
            on_outcome(jumps[index].0, outcome);
            ControlFlow::Continue(())
        });
    Hints { jumps, limit: ended.err() }
}

/// For each hole, whether the start can be played down to one peg there.
pub(crate) fn finish_map(
    puzzle: &Puzzle,
    options: &Options,
    on_outcome: impl FnMut(Hole, Outcome) + Send,
) -> Result<(), Limit> {
    map_holes(puzzle, |hole| puzzle.with_goal(Goal::exact(hole.into())).ok(), options, on_outcome)
}

/// For each hole, whether a full board with that hole empty can reach the finish.
pub(crate) fn vacancy_map(
    puzzle: &Puzzle,
    options: &Options,
    on_outcome: impl FnMut(Hole, Outcome) + Send,
) -> Result<(), Limit> {
    map_holes(
        puzzle,
        |hole| Some(puzzle.with_start(puzzle.board().holes() - hole.into())),
        options,
        on_outcome,
    )
}

fn map_holes(
    puzzle: &Puzzle,
    variant: impl Fn(Hole) -> Option<Puzzle>,
    options: &Options,
    mut on_outcome: impl FnMut(Hole, Outcome) + Send,
) -> Result<(), Limit> {
    let (holes, puzzles): (Vec<Hole>, Vec<Puzzle>) =
        puzzle.board().holes().iter().filter_map(|hole| Some((hole, variant(hole)?))).unzip();
    decide_all(&puzzles, None, &Learned::default(), &Budget::start(options), |index, outcome| {
        on_outcome(holes[index], outcome);
        ControlFlow::Continue(())
    })
}
