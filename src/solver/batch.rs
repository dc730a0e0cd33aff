//! Decides many puzzles on one board, the easy ones first, so that a map fills in from the start.

use std::ops::ControlFlow;
use std::sync::Mutex;

use fxhash::FxHashMap;

use super::answers::Outcome;
use super::learned::Learned;
use super::{auto, duals, finding};
use crate::budget::{Budget, Stage, lock};
use crate::proof::{Limit, Verdict};
use crate::puzzle::Puzzle;
use crate::sorting::Sorting;

/// Each round gives the puzzles that are left this many times the effort.
const GROWTH: u64 = 8;
const SECOND_EFFORT: u64 = 16_000_000;

/// Tells `report` the index and outcome of each puzzle as it is decided, until it says to stop.
/// What is `learned` from each serves the others, and so do the pagodas of `parent`, from which the
/// puzzles are one jump on.
pub(super) fn decide_all(
    puzzles: &[Puzzle],
    parent: Option<&Puzzle>,
    learned: &Learned,
    budget: &Budget,
    report: impl FnMut(usize, Outcome) -> ControlFlow<()> + Send,
) -> Result<(), Limit> {
    let (budget, reporter) = (budget.branch(), Mutex::new((report, 0, false)));
    let tell = |alike: &[usize], outcome: Outcome| {
        let (report, done, has_enough) = &mut *lock(&reporter);
        for &index in alike {
            *has_enough = *has_enough || report(index, outcome).is_break();
        }
        *done += alike.len();
        budget.enter(Stage::Search, Some((*done, puzzles.len())));
        if *has_enough {
            budget.halt();
        }
    };
    let ended = rounds(puzzles, parent, learned, &budget, tell);
    if lock(&reporter).2 { Ok(()) } else { ended }
}

fn rounds(
    puzzles: &[Puzzle],
    parent: Option<&Puzzle>,
    learned: &Learned,
    budget: &Budget,
    tell: impl Fn(&[usize], Outcome) + Sync,
) -> Result<(), Limit> {
    let (mut open, mut effort) = (group_alike(puzzles), 0);
    let given_up = Mutex::new(Ok(()));
    while !open.is_empty() {
        if effort == SECOND_EFFORT
            && let Some(parent) = parent
        {
            learned.set_pagodas(duals::pagodas(
                &crate::relax::narrow_finish(parent),
                &budget.quiet(),
            )?);
        }
        let (threads, still_open) = (budget.threads() / open.len(), Mutex::new(Vec::new()));
        budget.for_each(&open, |alike, budget| {
            let puzzle = &puzzles[alike[0]];
            let attempt =
                auto::attempt(puzzle, learned, effort, &budget.quiet().with_threads(threads));
            match attempt.transpose().map(|finding| finding::verdict(puzzle, finding)) {
                None => lock(&still_open).push(alike.clone()),
                Some(Verdict::Feasible(_)) => tell(alike, Outcome::Winning),
                Some(Verdict::Infeasible(_)) => tell(alike, Outcome::Losing),
                Some(Verdict::Unknown(limit @ (Limit::Memory | Limit::Numerical))) => {
                    *lock(&given_up) = Err(limit)
                }
                Some(Verdict::Unknown(limit)) => return Err(limit),
            }
            Ok(())
        })?;
        open = std::mem::take(&mut lock(&still_open));
        open.order();
        effort = effort.saturating_mul(GROWTH).max(SECOND_EFFORT);
    }
    *lock(&given_up)
}

/// The indices of the puzzles, in groups that a symmetry of the board maps to each other.
fn group_alike(puzzles: &[Puzzle]) -> Vec<Vec<usize>> {
    let group = puzzles.first().map_or(Vec::new(), |puzzle| puzzle.board().symmetries());
    let mut groups: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for (index, puzzle) in puzzles.iter().enumerate() {
        let sets = [puzzle.start(), puzzle.goal().pegs(), puzzle.goal().free()];
        let least_image = group.iter().map(|symmetry| sets.map(|set| symmetry.set(set))).min();
        groups.entry((least_image, puzzle.goal().count())).or_default().push(index);
    }
    let mut groups: Vec<Vec<usize>> = groups.into_values().collect();
    groups.order();
    groups
}
