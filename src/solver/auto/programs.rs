//! The tracks that solve the paper's programs for the whole puzzle.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::Shared;
use super::probing::Probing;
use super::scheduler::{Step, Track, Tracks};
use super::searches::Beams;
use crate::budget::{Budget, lock};
use crate::proof::Limit;
use crate::puzzle::Puzzle;
use crate::relax::{JumpDuals, Matrix};
use crate::search::{self, Searched, Style};
use crate::solver::duals::{JumpOrbit, jump_orbits, unforced_part};
use crate::solver::finding::Finding;
use crate::solver::refute::{self, Programs};

/// The positions to spend on putting a solution of the relaxation in a playable order.
const ORDERING_POSITIONS: u64 = 4_000;

const PAGODAS_PER_TURN: usize = 8;

/// Looks for a refutation by pagoda or integer program, and else tries to play the program's answer.
pub(super) struct FirstPrograms<'a, const N: usize>(&'a Shared<'a, N>);

impl<'a, const N: usize> FirstPrograms<'a, N> {
    pub fn new(shared: &'a Shared<'a, N>) -> FirstPrograms<'a, N> {
        FirstPrograms(shared)
    }
}

impl<'a, const N: usize> Track<'a> for FirstPrograms<'a, N> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        let shared = self.0;
        let (narrowed, matrix) =
            (&shared.space.puzzle, Arc::new(Matrix::new(shared.puzzle.board())));
        let counts = match refute::by_programs(shared.puzzle, narrowed, &matrix, budget)?.0 {
            Programs::Refuted(proof) => return Ok(Step::Decided(Finding::Refuted(proof))),
            Programs::Passed(counts) => counts,
        };
        shared.passed_programs.store(true, Relaxed);
        // These counts are one solution of many, so failing to play them proves nothing.
        if let Some(counts) = &counts
            && let Searched::Found(jumps) =
                search::forward(&shared.space, counts, ORDERING_POSITIONS, budget)?
        {
            return Ok(Step::Decided(Finding::Solved(jumps)));
        }
        let part = unforced_part(narrowed);
        let orbits = jump_orbits(&part, &matrix).into_iter();
        let probing = Probing::new(narrowed, matrix.clone(), counts, budget)?;
        let tracks: Tracks = vec![
            Box::new(Pagodas { shared, part, matrix, orbits, duals: None }),
            Box::new(probing),
        ];
        Ok(Step::Then(tracks))
    }

    fn share(&self) -> u64 {
        1
    }
}

/// Finds the pagodas that the searches prune with, and then starts the beams that steer by them.
struct Pagodas<'a, const N: usize> {
    shared: &'a Shared<'a, N>,
    part: Puzzle,
    matrix: Arc<Matrix>,
    orbits: std::vec::IntoIter<JumpOrbit>,
    duals: Option<JumpDuals>,
}

impl<'a, const N: usize> Track<'a> for Pagodas<'a, N> {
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
            let (dual, work) = duals.solve(&self.matrix, orbit[0], budget)?;
            dual.inspect(|dual| pool.add(&dual.pagoda, &group));
            spent += work;
        }
        let is_over = pool.is_full() || self.orbits.len() == 0;
        *lock(&self.shared.pagodas) = Arc::new(pool);
        Ok(if is_over {
            Step::Then(vec![Box::new(Beams::new(self.shared, Style::PagodaSlack))])
        } else {
            Step::Again(spent)
        })
    }

    fn share(&self) -> u64 {
        12
    }

    fn stands_alone(&self) -> bool {
        false
    }
}
