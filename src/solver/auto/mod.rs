//! `Method::Auto`. No one method wins everywhere, so after two narrow beams, which decide most
//! puzzles, the scheduler gives all of them turns of growing size.

mod local;
mod programs;
mod scheduler;
mod searches;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use super::chaining::chained;
use super::duals::PagodaPool;
use super::finding::Finding;
use super::learned::Learned;
use super::refute::{self, Programs};
use crate::budget::{Budget, Stage, lock};
use crate::proof::certificate::Certificate;
use crate::proof::{Limit, Proof};
use crate::puzzle::Puzzle;
use crate::relax::{self, Matrix};
use crate::search::{Space, Style, with_width};
use local::Repairing;
use programs::FirstPrograms;
use scheduler::{Step, Track};
use searches::{Beams, Complete};

/// Up to this many holes, searching positions does better than repair and cuts.
const SMALL_BOARD: usize = 45;

/// Up to this many holes, the programs take so little time that a better proof is worth the wait.
const QUICK_PROGRAMS: usize = 128;

/// The work that goes to beams before any thread starts.
const OPENING_WORK: u64 = 1_200_000;

/// What the methods know about the puzzle, and share.
struct Shared<'a> {
    /// As it was given, and with the finish narrowed.
    puzzle: &'a Puzzle,
    narrowed: Puzzle,
    learned: &'a Learned,
    pagodas: Mutex<Arc<PagodaPool>>,
    /// How long repair has been stuck at each hole.
    trouble: Mutex<Vec<f64>>,
    passed_programs: AtomicBool,
    /// Where branch and cut leaves its proof, if that is wanted.
    certificate: Option<&'a OnceLock<Certificate>>,
}

impl<'a> Shared<'a> {
    fn new(puzzle: &'a Puzzle, learned: &'a Learned) -> Shared<'a> {
        learned.bind(puzzle);
        Shared {
            puzzle,
            narrowed: relax::narrow_finish(puzzle),
            learned,
            pagodas: Mutex::new(learned.pagodas()),
            trouble: Mutex::default(),
            passed_programs: AtomicBool::new(false),
            certificate: None,
        }
    }

    fn pagodas(&self) -> Arc<PagodaPool> {
        lock(&self.pagodas).clone()
    }

    fn is_small(&self) -> bool {
        self.puzzle.board().holes().len() <= SMALL_BOARD
    }
}

/// Decides a puzzle. A refutation comes with the simplest proof there is, whichever method was first.
pub(super) fn decide(puzzle: &Puzzle, budget: &Budget) -> Result<Finding, Limit> {
    decide_with(puzzle, &Learned::default(), None, budget)
}

/// The same, using and adding to what is `learned` of the board. If branch and cut is the first to
/// refute the puzzle with its finish narrowed, its proof is left in `certificate`.
pub(super) fn decide_with(
    puzzle: &Puzzle,
    learned: &Learned,
    certificate: Option<&OnceLock<Certificate>>,
    budget: &Budget,
) -> Result<Finding, Limit> {
    if let Some(finding) = refute::at_a_glance(puzzle, budget) {
        return Ok(finding);
    }
    let shared = Shared { certificate, ..Shared::new(puzzle, learned) };
    let finding = race(&shared, u64::MAX, budget)?.ok_or(Limit::Memory)?;
    if finding == Finding::Refuted(Proof::Search)
        && !shared.passed_programs.load(Relaxed)
        && puzzle.board().holes().len() <= QUICK_PROGRAMS
        && let Ok(Programs::Refuted(proof)) =
            refute::by_programs(puzzle, &shared.narrowed, &Matrix::new(puzzle.board()), budget)
    {
        return Ok(Finding::Refuted(proof));
    }
    Ok(match finding {
        Finding::Solved(jumps) => Finding::Solved(chained(jumps)),
        refuted => refuted,
    })
}

/// Decides a puzzle if that takes no more than about `effort` nanoseconds.
pub(super) fn attempt(
    puzzle: &Puzzle,
    learned: &Learned,
    effort: u64,
    budget: &Budget,
) -> Result<Option<Finding>, Limit> {
    match refute::at_a_glance(puzzle, budget) {
        None => race(&Shared::new(puzzle, learned), effort, budget),
        finding => Ok(finding),
    }
}

fn race(shared: &Shared, effort: u64, budget: &Budget) -> Result<Option<Finding>, Limit> {
    budget.enter(Stage::Search, None);
    if let Some(jumps) = shared.learned.replayed(shared.puzzle) {
        return Ok(Some(Finding::Solved(jumps)));
    }
    let finding = with_width!(shared.puzzle.board(), N => {
        run_tracks(shared, &Space::<N>::new(&shared.narrowed), effort, budget)?
    });
    if let Some(Finding::Solved(jumps)) = &finding {
        shared.learned.add_solution(shared.puzzle, jumps);
    }
    Ok(finding)
}

fn run_tracks<const N: usize>(
    shared: &Shared,
    space: &Space<N>,
    effort: u64,
    budget: &Budget,
) -> Result<Option<Finding>, Limit> {
    let beams = |style| Box::new(Beams::new(shared, space, style));
    let (mut opening, mut spent) = (beams(Style::TowardTarget), 0);
    while spent < OPENING_WORK {
        match opening.step(budget) {
            Ok(Step::Decided(finding)) => return Ok(Some(finding)),
            Ok(Step::Again(work)) => spent += work,
            Ok(Step::Then(_)) | Err(_) => break,
        }
    }
    let tracks: Vec<Box<dyn Track>> = vec![
        Box::new(FirstPrograms { shared, after_pagodas: vec![beams(Style::PagodaSlack)] }),
        opening,
        beams(Style::Compact),
        // A later attempt has more effort, and so another seed.
        Box::new(Repairing::new(shared, effort)),
        Box::new(Complete::new(shared, space)),
    ];
    scheduler::run(tracks, effort.saturating_sub(spent), budget)
}
