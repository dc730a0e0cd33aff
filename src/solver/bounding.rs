//! The bounds on how often each jump occurs: the linear program's, RUBj and UBj.

use std::sync::{Arc, Mutex};

use super::answers::{Bound, BoundKind, Bounds};
use super::duals::{JumpOrbit, jump_orbits};
use super::finding::Finding;
use super::refute;
use super::{auto, exact};
use crate::budget::{Budget, Options, Stage, lock};
use crate::proof::{Limit, Proof};
use crate::puzzle::Puzzle;
use crate::relax::{self, Aim, Balance, JumpCounts, JumpDuals, Matrix, Relaxed};

/// Programs get this many nodes at first, so that a hard one keeps no easy one waiting.
const FIRST_NODES: u64 = 250;

/// Bounds how often each jump can occur in a solution. `on_bound` sees each value once it is final.
/// At a limit, the values that are not final are upper estimates and marked so.
pub fn bounds(
    puzzle: &Puzzle,
    kind: BoundKind,
    options: &Options,
    mut on_bound: impl FnMut(Bound) + Send,
) -> Bounds {
    let (budget, matrix) = (Budget::start(options), Arc::new(Matrix::new(puzzle.board())));
    budget.enter(Stage::QuickTests, None);
    if let Some(proof) = refute::by_counting(puzzle) {
        return Bounds::Infeasible(proof);
    }
    let grid = BoundGrid::new(puzzle, &matrix, &mut on_bound);
    let refutation = match kind {
        BoundKind::Linear => grid.fill_linear(&budget),
        BoundKind::Relaxed => grid.fill_relaxed(u64::MAX, &budget),
        BoundKind::Exact => grid.fill_exact(&budget),
    };
    match refutation {
        Ok(Some(proof)) => Bounds::Infeasible(proof),
        Ok(None) | Err(_) => {
            let bounds = grid.bounds();
            let limit = bounds
                .iter()
                .any(|bound| !bound.optimal)
                .then(|| refutation.err().unwrap_or(Limit::Numerical));
            Bounds::Found { bounds, limit }
        }
    }
}

/// What is known of each jump's bound, by column.
struct Known<'a> {
    /// No solution of the relaxation has more. Only these are safe to prune with.
    ceilings: Vec<u16>,
    /// Some solution of the relaxation has this many.
    floors: Vec<u16>,
    is_final: Vec<bool>,
    on_bound: &'a mut (dyn FnMut(Bound) + Send),
}

pub(super) struct BoundGrid<'a> {
    puzzle: &'a Puzzle,
    matrix: &'a Arc<Matrix>,
    orbits: Vec<JumpOrbit>,
    known: Mutex<Known<'a>>,
}

impl<'a> BoundGrid<'a> {
    pub fn new(
        puzzle: &'a Puzzle,
        matrix: &'a Arc<Matrix>,
        on_bound: &'a mut (dyn FnMut(Bound) + Send),
    ) -> BoundGrid<'a> {
        let longest =
            puzzle.start().len().saturating_sub(*puzzle.goal().peg_range().start()) as u16;
        let jumps = matrix.jumps.len();
        let known = Known {
            ceilings: vec![longest; jumps],
            floors: vec![0; jumps],
            is_final: vec![false; jumps],
            on_bound,
        };
        BoundGrid { puzzle, matrix, orbits: jump_orbits(puzzle, matrix), known: Mutex::new(known) }
    }

    pub fn ceilings(&self) -> Vec<u16> {
        lock(&self.known).ceilings.clone()
    }

    fn bounds(&self) -> Vec<Bound> {
        let known = lock(&self.known);
        let values = self.matrix.jumps.iter().zip(&known.ceilings).zip(&known.is_final);
        values
            .map(|((&jump, &most), &optimal)| Bound { jump, most: most.into(), optimal })
            .collect()
    }

    fn lower_ceiling(&self, orbit: &JumpOrbit, most: u16, is_final: bool, budget: &Budget) {
        let mut known = lock(&self.known);
        for &column in orbit {
            known.ceilings[column] = most.min(known.ceilings[column]);
            if is_final {
                known.is_final[column] = true;
                let bound = Bound {
                    jump: self.matrix.jumps[column],
                    most: known.ceilings[column].into(),
                    optimal: true,
                };
                (known.on_bound)(bound);
            }
        }
        let done = known.is_final.iter().filter(|&&is_final| is_final).count();
        budget.enter(Stage::Bounds, Some((done, self.matrix.jumps.len())));
    }

    /// One solution of the relaxation raises the floor of every jump, and of its images.
    fn raise_floors(&self, counts: &JumpCounts) {
        let mut known = lock(&self.known);
        for orbit in &self.orbits {
            let most =
                orbit.iter().map(|&column| counts[column]).fold(known.floors[orbit[0]], u16::max);
            orbit.iter().for_each(|&column| known.floors[column] = most);
        }
    }

    fn solve_linear(&self, puzzle: &Puzzle, is_final: bool, budget: &Budget) -> Result<(), Limit> {
        let Some((duals, _)) = JumpDuals::new(puzzle, self.matrix, budget)? else { return Ok(()) };
        budget.for_each(&self.orbits, |orbit, budget| {
            let (dual, _) = duals.solve(orbit[0], budget)?;
            dual.inspect(|dual| self.lower_ceiling(orbit, dual.most, is_final, budget));
            Ok(())
        })
    }

    fn fill_linear(&self, budget: &Budget) -> Result<Option<Proof>, Limit> {
        budget.enter(Stage::Pagodas, None);
        match relax::refuting_pagoda(self.puzzle, self.matrix, budget)? {
            Some(proof) => Ok(Some(proof)),
            None => self.solve_linear(self.puzzle, true, budget).map(|()| None),
        }
    }

    /// Solves RUBj for every jump, with up to `most_nodes` for each. Counting must have failed to
    /// refute the puzzle.
    pub fn fill_relaxed(&self, most_nodes: u64, budget: &Budget) -> Result<Option<Proof>, Limit> {
        budget.enter(Stage::Pagodas, None);
        if let Some(proof) = relax::refuting_pagoda(self.puzzle, self.matrix, budget)? {
            return Ok(Some(proof));
        }
        let narrowed = relax::narrow_finish(self.puzzle);
        self.solve_linear(&narrowed, false, budget)?;
        let balance = Balance::new(&narrowed, self.matrix.clone());
        let (mut open, mut nodes): (Vec<&JumpOrbit>, u64) =
            (self.orbits.iter().collect(), FIRST_NODES);
        let mut is_feasible = false;
        loop {
            // The floors of 0 mean something only once the relaxation is known to have a solution.
            if !is_feasible {
                match relax::solve_rub(&balance, Aim::AnySolution, nodes, budget)? {
                    Relaxed::Infeasible => return Ok(Some(Proof::IntegerProgram)),
                    Relaxed::Failed => return Ok(None),
                    other => {
                        is_feasible =
                            other.counts().inspect(|counts| self.raise_floors(counts)).is_some()
                    }
                }
            }
            if is_feasible {
                let still_open = Mutex::new(Vec::new());
                budget.for_each(&open, |&orbit, budget| {
                    if self.solve_rub(&balance, orbit, nodes, budget)? {
                        lock(&still_open).push(orbit);
                    }
                    Ok(())
                })?;
                open = std::mem::take(&mut lock(&still_open));
            }
            if (is_feasible && open.is_empty()) || nodes >= most_nodes {
                return Ok(None);
            }
            nodes = nodes.saturating_mul(8);
        }
    }

    /// Asks only whether the jump can beat its floor. True if more nodes might tell.
    fn solve_rub(
        &self,
        balance: &Balance,
        orbit: &JumpOrbit,
        nodes: u64,
        budget: &Budget,
    ) -> Result<bool, Limit> {
        let (column, ceilings) = (orbit[0], self.ceilings());
        let floor = lock(&self.known).floors[column];
        let relaxed = if floor >= ceilings[column] {
            Relaxed::Infeasible
        } else {
            let aim = Aim::Most { column, at_least: floor + 1, ceilings: &ceilings };
            relax::solve_rub(balance, aim, nodes, budget)?
        };
        match &relaxed {
            Relaxed::Optimal(counts) => self.lower_ceiling(orbit, counts[column], true, budget),
            Relaxed::Infeasible => self.lower_ceiling(orbit, floor, true, budget),
            Relaxed::Open(_) | Relaxed::Failed => {}
        }
        let is_open = matches!(relaxed, Relaxed::Open(_));
        relaxed.counts().inspect(|counts| self.raise_floors(counts));
        Ok(is_open)
    }

    fn fill_exact(&self, budget: &Budget) -> Result<Option<Proof>, Limit> {
        if let Finding::Refuted(proof) = auto::decide(self.puzzle, budget)? {
            return Ok(Some(proof));
        }
        // A long enumeration may meet a limit, and the linear bounds are then the estimates.
        let before_long = || self.solve_linear(self.puzzle, false, budget);
        let most = exact::most_used(self.puzzle, before_long, budget)?;
        self.orbits
            .iter()
            .for_each(|orbit| self.lower_ceiling(orbit, most[orbit[0]], true, budget));
        Ok(None)
    }
}
