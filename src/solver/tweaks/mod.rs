//! The solvable puzzles that are nearest to one that is not.
//!
//! Every change of one peg is put to the solver. If none will do, games are played that come close:
//! forward from the start for a new finish, and backward from the finish for a new start.

mod approach;

use std::ops::ControlFlow;
use std::time::Duration;

use super::answers::Outcome;
use super::batch::decide_all;
use super::learned::Learned;
use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::puzzle::history::Picture;
use crate::puzzle::{Goal, HoleSet, Puzzle};
use crate::sorting::Sorting;

/// A large board has a hundred thousand changes; only this many of the smallest are tried.
const MOST_CHANGES: usize = 1500;

/// How long changes of one peg are tried before larger ones are offered in the meantime.
const PATIENCE: Duration = Duration::from_millis(500);

/// A solvable puzzle that differs from the given one in one picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tweak {
    pub picture: Picture,
    pub removed: HoleSet,
    pub added: HoleSet,
    /// How many more pegs the finish has in the holes that may end either way.
    pub loose: isize,
    pub puzzle: Puzzle,
}

impl Tweak {
    /// The puzzle with these pegs as its start or its finish, unless that leaves nothing to play.
    fn new(puzzle: &Puzzle, picture: Picture, pegs: HoleSet) -> Option<Tweak> {
        let goal = puzzle.goal();
        let (old, new, loose, changed) = match picture {
            Picture::Start => (puzzle.start(), pegs, 0, puzzle.with_start(pegs)),
            Picture::Finish => {
                let new =
                    Goal::new(pegs - goal.free(), goal.free(), goal.count().map(|_| pegs.len()));
                let loose = |goal: &Goal| (goal.peg_range().start() - goal.pegs().len()) as isize;
                (goal.pegs(), new.pegs(), loose(&new) - loose(goal), puzzle.with_goal(new).ok()?)
            }
        };
        let is_a_game = !changed.goal().is_met(changed.start());
        is_a_game.then_some(Tweak {
            picture,
            removed: old - new,
            added: new - old,
            loose,
            puzzle: changed,
        })
    }

    /// How many pegs are moved, added or taken away.
    pub fn size(&self) -> usize {
        self.removed.len().max(self.added.len()) + self.loose.unsigned_abs()
    }
}

/// Finds up to `most` solvable puzzles nearby, and passes each on as it is found. Those of one peg
/// may come late, and are then `most` more.
pub(crate) fn tweaks(
    puzzle: &Puzzle,
    most: usize,
    options: &Options,
    mut on_tweak: impl FnMut(Tweak) + Send,
) -> Result<(), Limit> {
    let (budget, mut open, mut found) = (Budget::start(options), of_one_peg(puzzle), 0);
    let learned = Learned::default();
    let time_limit = Some(options.time_limit.map_or(PATIENCE, |limit| limit.min(PATIENCE)));
    let glance = Budget::start(&Options { time_limit, ..options.clone() });
    let glanced = decide(&mut open, most, &learned, &glance, &mut |tweak| {
        found += 1;
        on_tweak(tweak);
    });
    if found == 0 {
        approach::nearest(puzzle, most, &budget)?.into_iter().for_each(&mut on_tweak);
    }
    match glanced {
        Err(Limit::Time) => decide(&mut open, most - found, &learned, &budget, &mut on_tweak),
        ended => ended,
    }
}

/// Passes on up to `most` that are solvable, and leaves those that are not decided.
fn decide(
    open: &mut Vec<Tweak>,
    mut most: usize,
    learned: &Learned,
    budget: &Budget,
    on_tweak: &mut (impl FnMut(Tweak) + Send),
) -> Result<(), Limit> {
    let puzzles: Vec<Puzzle> = open.iter().map(|tweak| tweak.puzzle.clone()).collect();
    let mut undecided: Vec<Option<Tweak>> = open.drain(..).map(Some).collect();
    let ended = decide_all(&puzzles, None, learned, budget, |index, outcome| {
        if let Some(tweak) =
            undecided[index].take().filter(|_| outcome == Outcome::Winning && most > 0)
        {
            on_tweak(tweak);
            most -= 1;
        }
        if most > 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    open.extend(undecided.into_iter().flatten());
    ended
}

/// The puzzles with one peg moved, added or taken away, those that look the least different first.
fn of_one_peg(puzzle: &Puzzle) -> Vec<Tweak> {
    let (holes, goal) = (puzzle.board().holes(), puzzle.goal());
    let mut changes = Vec::new();
    for (picture, pegs, room) in [
        (Picture::Finish, goal.pegs(), holes - goal.free()),
        (Picture::Start, puzzle.start(), holes),
    ] {
        for from in pegs.iter() {
            changes.extend((room - pegs).iter().map(|to| {
                let far = from.row().abs_diff(to.row()) + from.column().abs_diff(to.column());
                (far, picture, [from, to])
            }));
        }
        // Only a peg moved to the next hole looks less different than one added or taken away.
        changes.extend(room.iter().map(|hole| (2, picture, [hole, hole])));
    }
    changes.order_by_key(|change| change.0);
    let loose = goal.free().iter().take(goal.peg_range().start() - goal.pegs().len());
    let finish = goal.pegs() | loose.collect();
    let tweak = |(_, picture, toggled)| {
        let pegs = if picture == Picture::Start { puzzle.start() } else { finish };
        Tweak::new(puzzle, picture, pegs ^ HoleSet::from_iter(toggled))
    };
    changes.into_iter().filter_map(tweak).take(MOST_CHANGES).collect()
}
