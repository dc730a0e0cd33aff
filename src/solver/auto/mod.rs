//! `Method::Auto`. No one method wins everywhere, so after two narrow beams, which decide most
//! puzzles, the scheduler gives all of them turns of growing size.

mod probing;
mod programs;
mod scheduler;
mod searches;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use super::chaining::chained;
use super::duals::PagodaPool;
use super::finding::Finding;
use super::refute::{self, Programs};
use crate::budget::{Budget, Stage, lock};
use crate::proof::{Limit, Proof};
use crate::puzzle::Puzzle;
use crate::relax::{self, Matrix};
use crate::search::{Space, Style, with_width};
#[cfg(test)]
pub(super) use probing::tests::check as check_probing;
use programs::FirstPrograms;
use scheduler::{Step, Track};
use searches::{Beams, Complete};

/// Up to this many holes, the programs take so little time that a better proof is worth the wait.
const QUICK_PROGRAMS: usize = 128;

/// The work that goes to beams before any thread starts.
const OPENING_WORK: u64 = 1_200_000;

/// What the methods know about the puzzle, and share.
struct Shared<'a, const N: usize> {
    /// As it was given; the space has it with the finish narrowed.
    puzzle: &'a Puzzle,
    space: Space<N>,
    pagodas: Mutex<Arc<PagodaPool>>,
    passed_programs: &'a AtomicBool,
}

impl<const N: usize> Shared<'_, N> {
    fn pagodas(&self) -> Arc<PagodaPool> {
        lock(&self.pagodas).clone()
    }
}

/// Decides a puzzle. A refutation comes with the simplest proof there is, whichever method was first.
pub(super) fn decide(puzzle: &Puzzle, budget: &Budget) -> Result<Finding, Limit> {
    let passed_programs = AtomicBool::new(false);
    let finding = race(puzzle, &PagodaPool::default(), u64::MAX, &passed_programs, budget)?
        .ok_or(Limit::Memory)?;
    if finding == Finding::Refuted(Proof::Search)
        && !passed_programs.load(Relaxed)
        && puzzle.board().holes().len() <= QUICK_PROGRAMS
    {
        let (narrowed, matrix) = (relax::narrow_finish(puzzle), Matrix::new(puzzle.board()));
        if let Ok((Programs::Refuted(proof), _)) =
            refute::by_programs(puzzle, &narrowed, &matrix, budget)
        {
            return Ok(Finding::Refuted(proof));
        }
    }
    Ok(match finding {
        Finding::Solved(jumps) => Finding::Solved(chained(jumps)),
        refuted => refuted,
    })
}

/// Decides a puzzle if that takes no more than about `effort` nanoseconds, starting from pagoda
/// functions that are already known for its board.
pub(super) fn attempt(
    puzzle: &Puzzle,
    pagodas: &PagodaPool,
    effort: u64,
    budget: &Budget,
) -> Result<Option<Finding>, Limit> {
    race(puzzle, pagodas, effort, &AtomicBool::new(false), budget)
}

fn race(
    puzzle: &Puzzle,
    pagodas: &PagodaPool,
    effort: u64,
    passed_programs: &AtomicBool,
    budget: &Budget,
) -> Result<Option<Finding>, Limit> {
    if let Some(finding) = refute::at_a_glance(puzzle, budget) {
        return Ok(Some(finding));
    }
    budget.enter(Stage::Search, None);
    let narrowed = relax::narrow_finish(puzzle);
    with_width!(puzzle.board(), N => {
        let pagodas = Mutex::new(Arc::new(pagodas.clone()));
        run_tracks(&Shared::<N> { puzzle, space: Space::new(&narrowed), pagodas, passed_programs }, effort, budget)
    })
}

fn run_tracks<const N: usize>(
    shared: &Shared<N>,
    effort: u64,
    budget: &Budget,
) -> Result<Option<Finding>, Limit> {
    let mut toward_target = Beams::new(shared, Style::TowardTarget);
    let mut spent = 0;
    while spent < OPENING_WORK {
        match toward_target.step(budget) {
            Ok(Step::Decided(finding)) => return Ok(Some(finding)),
            Ok(Step::Again(work)) => spent += work,
            Ok(Step::Then(_)) | Err(_) => break,
        }
    }
    let tracks: Vec<Box<dyn Track>> = vec![
        Box::new(FirstPrograms::new(shared)),
        Box::new(toward_target),
        Box::new(Beams::new(shared, Style::Compact)),
        Box::new(Complete::new(shared)),
    ];
    scheduler::run(tracks, effort.saturating_sub(spent), budget)
}
