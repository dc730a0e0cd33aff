//! The solvable puzzles that are nearest to one that is not.

use std::ops::ControlFlow;

use super::answers::Outcome;
use super::batch::decide_all;
use super::learned::Learned;
use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::puzzle::{Goal, Hole, HoleSet, Puzzle};

/// A large board has a hundred thousand changes; only this many of the smallest are tried.
const MOST_CHANGES: usize = 1500;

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
pub(crate) struct Tweak {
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
pub(crate) fn tweaks(
    puzzle: &Puzzle,
    most: usize,
    options: &Options,
    mut on_tweak: impl FnMut(Tweak) + Send,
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
    decide_all(&puzzles, None, &Learned::default(), &Budget::start(options), |index, outcome| {
        if outcome == Outcome::Winning && found < most {
            let (side, change) = changes[index];
            on_tweak(Tweak { side, change, puzzle: puzzles[index].clone() });
            found += 1;
        }
        if found < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })
}
