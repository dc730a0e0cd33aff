//! The tracks that solve the paper's programs for the whole puzzle.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::Shared;
use super::local::Proving;
use super::scheduler::{Step, Track, Tracks};
use crate::budget::{Budget, lock};
use crate::proof::Limit;
use crate::puzzle::Puzzle;
use crate::relax::{self, JumpDuals, Matrix};
use crate::solver::duals::{JumpOrbit, jump_orbits, unforced_part};
use crate::solver::finding::Finding;
use crate::solver::prover::Prover;
use crate::solver::refute::{self, Programs};

const PAGODAS_PER_TURN: usize = 8;

/// Looks for a refutation by pagoda or integer program, and else tries to play the program's answer.
pub(super) struct FirstPrograms<'a> {
    pub shared: &'a Shared<'a>,
    /// What starts once the pagodas are found.
    pub after_pagodas: Tracks<'a>,
}

impl<'a> Track<'a> for FirstPrograms<'a> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        let shared @ Shared { puzzle, narrowed, .. } = self.shared;
        let matrix = Arc::new(Matrix::new(puzzle.board()));
        // On a large board, branch and cut does the integer program's work sooner.
        if shared.is_small() || refute::has_open_length(puzzle) {
            let counts = match refute::by_programs(puzzle, narrowed, &matrix, budget)? {
                Programs::Refuted(proof) => return Ok(Step::Decided(Finding::Refuted(proof))),
                Programs::Passed(counts) => counts,
            };
            shared.passed_programs.store(true, Relaxed);
            if let Some(counts) = &counts
                && let Some(jumps) = refute::in_playable_order(narrowed, counts, budget)?
            {
                return Ok(Step::Decided(Finding::Solved(jumps)));
            }
        } else if let Some(proof) = relax::refuting_pagoda(puzzle, &matrix, budget)? {
            return Ok(Step::Decided(Finding::Refuted(proof)));
        }
        let prover = Prover::new(narrowed, matrix.clone(), shared.learned, budget)?;
        let (part, then) = (unforced_part(narrowed), std::mem::take(&mut self.after_pagodas));
        let orbits = jump_orbits(&part, &matrix).into_iter();
        let pagodas = Pagodas { shared, part, matrix, orbits, duals: None, then };
        Ok(Step::Then(vec![Box::new(pagodas), Box::new(Proving { shared, prover })]))
    }

    fn share(&self) -> u64 {
        1
    }
}

/// Finds the pagodas that the searches prune with, and then starts the beams that steer by them.
struct Pagodas<'a> {
    shared: &'a Shared<'a>,
    part: Puzzle,
    matrix: Arc<Matrix>,
    orbits: std::vec::IntoIter<JumpOrbit>,
    duals: Option<JumpDuals>,
    then: Tracks<'a>,
}

impl<'a> Track<'a> for Pagodas<'a> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        let puzzle = &self.part;
        let Some(duals) = &self.duals else {
            let Some((duals, work)) = JumpDuals::new(puzzle, &self.matrix, budget)? else {
                return Err(Limit::Numerical);
            };
            self.duals = Some(duals);
            return Ok(Step::Again(work));
        };
        let (mut pool, group, mut spent) =
            (Arc::unwrap_or_clone(self.shared.pagodas()), puzzle.symmetries(), 0);
        for orbit in self.orbits.by_ref().take(PAGODAS_PER_TURN) {
            let (dual, work) = duals.solve(orbit[0], budget)?;
            dual.inspect(|dual| pool.add(&dual.pagoda, &group));
            spent += work;
        }
        let is_over = pool.is_full() || self.orbits.len() == 0;
        *lock(&self.shared.pagodas) = Arc::new(pool);
        Ok(if is_over { Step::Then(std::mem::take(&mut self.then)) } else { Step::Again(spent) })
    }

    fn share(&self) -> u64 {
        if self.shared.is_small() { 12 } else { 1 }
    }

    fn stands_alone(&self) -> bool {
        false
    }
}
