//! The fewest moves: any solution first, then better ones, and a lower bound that rises to meet them.

use super::answers::Fewest;
use super::exact::NARROW;
use super::{auto, duals, finding};
use crate::budget::{Budget, Options, Stage};
use crate::proof::{Limit, Pagoda, Solution, Verdict};
use crate::puzzle::{Jump, Puzzle};
use crate::relax;
use crate::search::{self, MoveSweep, Searched, Space, Sweep, Winning, with_width};

/// Sweeps up to this width are quick, and give a good solution to show while the proof is made.
const QUICK_WIDTH: usize = 1024;

/// No one price of a move finds the shortest solutions on every board.
const MOVE_PRICES: [i32; 2] = [3, 6];

/// Finds a solution with the fewest moves. `on_better` sees the best solution and the lower bound
/// each time that either improves. At a limit, the result is the best found.
pub fn fewest_moves(
    puzzle: &Puzzle,
    options: &Options,
    mut on_better: impl FnMut(&Solution, usize) + Send,
) -> Fewest {
    let budget = Budget::start(options);
    let best = match finding::verdict(puzzle, auto::decide(puzzle, &budget)) {
        Verdict::Feasible(solution) => solution,
        verdict => {
            let limit = if let Verdict::Unknown(limit) = verdict { Some(limit) } else { None };
            return Fewest { verdict, lower_bound: 0, limit, positions: budget.positions() };
        }
    };
    let mut record = Record { puzzle, best, lower_bound: 0, on_better: &mut on_better };
    let ended = with_width!(puzzle.board(), N => record.improve(&Space::<N>::new(&relax::narrow_finish(puzzle)), &budget));
    let limit = ended.err().filter(|_| !record.is_optimal());
    Fewest {
        verdict: Verdict::Feasible(record.best),
        lower_bound: record.lower_bound,
        limit,
        positions: budget.positions(),
    }
}

struct Record<'a> {
    puzzle: &'a Puzzle,
    best: Solution,
    lower_bound: usize,
    on_better: &'a mut dyn FnMut(&Solution, usize),
}

impl Record<'_> {
    fn is_optimal(&self) -> bool {
        self.best.move_count() <= self.lower_bound
    }

    fn note(&mut self, jumps: Option<Vec<Jump>>, lower_bound: usize) -> Result<(), Limit> {
        let before = (self.best.move_count(), self.lower_bound);
        if let Some(jumps) = jumps.filter(|jumps| crate::puzzle::moves(jumps).count() < before.0) {
            self.best = Solution::replay(self.puzzle, jumps).or(Err(Limit::Numerical))?;
        }
        self.lower_bound = self.lower_bound.max(lower_bound);
        if before != (self.best.move_count(), self.lower_bound) {
            (self.on_better)(&self.best, self.lower_bound);
        }
        Ok(())
    }

    fn improve<const N: usize>(&mut self, space: &Space<N>, budget: &Budget) -> Result<(), Limit> {
        self.note(None, MoveSweep::new(space, &[]).lower_bound())?;
        if self.is_optimal() || self.enumerate(space, &[], NARROW, budget)? {
            return Ok(());
        }
        let pagodas = duals::pagodas(&space.puzzle, budget)?;
        let sweeps = MoveSweep::new(space, pagodas.as_slice());
        for width in [QUICK_WIDTH / 16, QUICK_WIDTH] {
            self.look_for_better(&sweeps, width, budget)?;
        }
        if self.is_optimal() || self.enumerate(space, pagodas.as_slice(), usize::MAX, budget)? {
            return Ok(());
        }
        self.close_in::<N>(&sweeps, budget)
    }

    /// Settles the question from the winning positions, if they fit.
    fn enumerate<const N: usize>(
        &mut self,
        space: &Space<N>,
        pagodas: &[Pagoda],
        widest: usize,
        budget: &Budget,
    ) -> Result<bool, Limit> {
        let shortest = Winning::new(space, pagodas, widest, budget).and_then(|winning| {
            winning.map_or(Ok(None), |winning| search::shortest(&winning, budget))
        });
        let Some(jumps) = unless_out_of_memory(shortest)?.flatten() else { return Ok(false) };
        let moves = crate::puzzle::moves(&jumps).count();
        self.note(Some(jumps), moves).map(|()| true)
    }

    /// Works from both sides, giving the turn to the one that has looked at fewer positions, until
    /// they meet or neither has the memory to go on.
    fn close_in<const N: usize>(
        &mut self,
        sweeps: &MoveSweep<N>,
        budget: &Budget,
    ) -> Result<(), Limit> {
        let (mut width, mut above, mut below) = (QUICK_WIDTH, Some(0), Some(0));
        while !self.is_optimal() {
            let before = budget.positions();
            let charge = |spent: u64| spent + budget.positions() - before;
            match (above, below) {
                (Some(spent), _) if below.is_none_or(|other| spent < other) => {
                    width *= 4;
                    let done = unless_out_of_memory(self.look_for_better(sweeps, width, budget))?;
                    above = done
                        .filter(|()| width < search::widest_beam::<N>())
                        .map(|()| charge(spent));
                }
                (_, Some(spent)) => {
                    let sweep =
                        Sweep { ceiling: self.lower_bound, width: usize::MAX, move_price: 0 };
                    below = unless_out_of_memory(self.sweep(sweeps, sweep, budget))?
                        .map(|()| charge(spent));
                }
                _ => return Err(Limit::Memory),
            }
        }
        Ok(())
    }

    fn look_for_better<const N: usize>(
        &mut self,
        sweeps: &MoveSweep<N>,
        width: usize,
        budget: &Budget,
    ) -> Result<(), Limit> {
        for move_price in MOVE_PRICES {
            if !self.is_optimal() {
                self.sweep(
                    sweeps,
                    Sweep { ceiling: self.best.move_count() - 1, width, move_price },
                    budget,
                )?;
            }
        }
        Ok(())
    }

    fn sweep<const N: usize>(
        &mut self,
        sweeps: &MoveSweep<N>,
        sweep: Sweep,
        budget: &Budget,
    ) -> Result<(), Limit> {
        budget.enter(Stage::FewestMoves, None);
        match sweeps.run(sweep, budget)? {
            Searched::Found(jumps) => self.note(Some(jumps), 0),
            Searched::Exhausted => self.note(None, sweep.ceiling + 1),
            Searched::Open => Ok(()),
        }
    }
}

fn unless_out_of_memory<T>(result: Result<T, Limit>) -> Result<Option<T>, Limit> {
    match result {
        Err(Limit::Memory) => Ok(None),
        other => other.map(Some),
    }
}
