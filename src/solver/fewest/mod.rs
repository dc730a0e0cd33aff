//! The fewest moves: any solution first, then better ones, and a lower bound that rises to meet them.

mod beams;
mod proving;
mod schedule;
mod stretches;
mod studies;

use std::sync::Mutex;

use super::answers::Fewest;
use super::{auto, finding};
use crate::budget::{Budget, Options, lock};
use crate::proof::{Limit, Solution, Verdict};
use crate::puzzle::{Jump, Puzzle};
use crate::relax;
use crate::search::{Space, with_width};

/// Finds a solution with the fewest moves. `on_better` sees the best solution and the lower bound
/// each time that either improves. At a limit, the result is the best found.
pub fn fewest_moves(
    puzzle: &Puzzle,
    options: &Options,
    mut on_better: impl FnMut(&Solution, usize) + Send,
) -> Fewest {
    close_in(puzzle, options, &mut on_better)
}

type OnBetter<'a> = &'a mut (dyn FnMut(&Solution, usize) + Send);

fn close_in(puzzle: &Puzzle, options: &Options, on_better: OnBetter) -> Fewest {
    let budget = Budget::start(options);
    let best = match finding::verdict(puzzle, auto::decide(puzzle, &budget)) {
        Verdict::Feasible(solution) => solution,
        verdict => {
            let limit = if let Verdict::Unknown(limit) = verdict { Some(limit) } else { None };
            return Fewest { verdict, lower_bound: 0, limit, positions: budget.positions() };
        }
    };
    let known = Mutex::new(Known { best, lower_bound: 0, on_better });
    let record = Record { puzzle, known, budget: budget.branch() };
    let narrowed = relax::narrow_finish(puzzle);
    let ended = with_width!(puzzle.board(), N => {
        schedule::run(&Space::<N>::new(&narrowed), &record)
    });
    let lower_bound = lock(&record.known).lower_bound;
    Fewest {
        verdict: Verdict::Feasible(record.best()),
        lower_bound,
        limit: (record.gap() > 0).then(|| ended.err().unwrap_or(Limit::Memory)),
        positions: budget.positions(),
    }
}

/// The best solution and the lower bound, which the threads share.
struct Record<'a> {
    puzzle: &'a Puzzle,
    known: Mutex<Known<'a>>,
    /// Halted when the two meet.
    budget: Budget,
}

struct Known<'a> {
    best: Solution,
    lower_bound: usize,
    on_better: OnBetter<'a>,
}

impl Record<'_> {
    fn best(&self) -> Solution {
        lock(&self.known).best.clone()
    }

    /// The most moves of a solution that would be better.
    fn ceiling(&self) -> usize {
        lock(&self.known).best.move_count().saturating_sub(1)
    }

    fn jumps(&self) -> usize {
        lock(&self.known).best.jumps().len()
    }

    fn gap(&self) -> usize {
        let known = lock(&self.known);
        known.best.move_count().saturating_sub(known.lower_bound)
    }

    /// Takes a solution that is no longer than the best, and a bound: no solution that is shorter
    /// than both this and the best has fewer moves. Says whether the best became shorter.
    fn note(&self, jumps: Option<Vec<Jump>>, lower_bound: usize) -> Result<bool, Limit> {
        let found =
            jumps.map(|jumps| Solution::replay(self.puzzle, jumps).or(Err(Limit::Numerical)));
        let known = &mut *lock(&self.known);
        let before = (known.best.move_count(), known.lower_bound);
        if let Some(found) = found.transpose()?.filter(|found| found.move_count() <= before.0) {
            known.best = found;
        }
        let moves = known.best.move_count();
        known.lower_bound = known.lower_bound.max(lower_bound.min(moves));
        if before != (moves, known.lower_bound) {
            (known.on_better)(&known.best, known.lower_bound);
        }
        if moves <= known.lower_bound {
            self.budget.halt();
        }
        Ok(moves < before.0)
    }
}

fn unless_out_of_memory<T>(result: Result<T, Limit>) -> Result<Option<T>, Limit> {
    match result {
        Err(Limit::Memory) => Ok(None),
        other => other.map(Some),
    }
}
