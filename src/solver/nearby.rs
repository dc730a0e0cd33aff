//! Questions about the puzzles next to one: after each jump, to each finish, from each vacancy, and
//! with one peg changed.

use std::ops::ControlFlow;

use super::answers::{Hints, Outcome};
use super::batch::decide_all;
use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::puzzle::{Goal, Hole, HoleSet, Jump, Puzzle};

/// A large board has a hundred thousand changes; only this many of the smallest are tried.
const MOST_CHANGES: usize = 1500;

/// Decides the puzzle after each legal first jump. `on_outcome` sees each as it is decided.
pub fn hints(
    puzzle: &Puzzle,
    options: &Options,
    mut on_outcome: impl FnMut(Jump, Outcome) + Send,
) -> Hints {
    let start = puzzle.start();
    let mut jumps: Vec<(Jump, Outcome)> =
        puzzle.board().legal_jumps(start).map(|jump| (jump, Outcome::Unknown)).collect();
    let after: Vec<Puzzle> =
        jumps.iter().map(|(jump, _)| puzzle.with_start(jump.flip(start))).collect();
    let ended = decide_all(&after, Some(puzzle), &Budget::start(options), |index, outcome| {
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
    decide_all(&puzzles, None, &Budget::start(options), |index, outcome| {
        on_outcome(holes[index], outcome);
        ControlFlow::Continue(())
    })
}

/// One small change to a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Add(Hole),
    Remove(Hole),
    Move { from: Hole, to: Hole },
}

/// The picture that a [`Change`] is made in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Start,
    Finish,
}

/// A solvable puzzle one change away from the given one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Repair {
    pub side: Side,
    pub change: Change,
    pub puzzle: Puzzle,
}

impl Change {
    fn all(pegs: HoleSet, holes: HoleSet) -> impl Iterator<Item = Change> {
        let empty = holes - pegs;
        let moves =
            pegs.iter().flat_map(move |from| empty.iter().map(move |to| Change::Move { from, to }));
        moves.chain(empty.iter().map(Change::Add)).chain(pegs.iter().map(Change::Remove))
    }

    /// A peg moved to the next hole looks the least different, then one added or removed.
    fn size(self) -> usize {
        match self {
            Change::Add(_) | Change::Remove(_) => 2,
            Change::Move { from, to } => {
                from.row().abs_diff(to.row()) + from.column().abs_diff(to.column())
            }
        }
    }

    fn apply(self, side: Side, puzzle: &Puzzle) -> Option<Puzzle> {
        let toggled = match self {
            Change::Add(hole) | Change::Remove(hole) => hole.into(),
            Change::Move { from, to } => HoleSet::from_iter([from, to]),
        };
        let goal = puzzle.goal();
        let changed = match side {
            Side::Start => puzzle.with_start(puzzle.start() ^ toggled),
            Side::Finish => {
                let pegs = goal.pegs() ^ toggled;
                let count = goal.count().map(|count| count + pegs.len() - goal.pegs().len());
                puzzle.with_goal(Goal::new(pegs, goal.free(), count)).ok()?
            }
        };
        Some(changed).filter(|changed| !changed.goal().is_met(changed.start()))
    }
}

/// Finds up to `most` solvable puzzles one change away, and passes each on as it is found.
pub(crate) fn repairs(
    puzzle: &Puzzle,
    most: usize,
    options: &Options,
    mut on_repair: impl FnMut(Repair) + Send,
) -> Result<(), Limit> {
    let (holes, goal) = (puzzle.board().holes(), puzzle.goal());
    let in_finish =
        Change::all(goal.pegs(), holes - goal.free()).map(|change| (Side::Finish, change));
    let mut changes: Vec<(Side, Change)> = in_finish
        .chain(Change::all(puzzle.start(), holes).map(|change| (Side::Start, change)))
        .collect();
    changes.sort_by_key(|(_, change)| change.size());
    let applied = changes
        .into_iter()
        .filter_map(|(side, change)| Some(((side, change), change.apply(side, puzzle)?)));
    let (changes, puzzles): (Vec<_>, Vec<_>) = applied.take(MOST_CHANGES).unzip();
    let mut found = 0;
    decide_all(&puzzles, None, &Budget::start(options), |index, outcome| {
        if outcome == Outcome::Winning && found < most {
            let (side, change) = changes[index];
            on_repair(Repair { side, change, puzzle: puzzles[index].clone() });
            found += 1;
        }
        if found < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })
}
