//! The duals of RUBj's linear programs: a bound on each jump, and the pagoda function that proves it.

use std::sync::Arc;

use super::balance::Balance;
use super::matrix::Matrix;
use super::pagodas::whole_pagoda;
use super::simplex::{Simplex, Solved};
use crate::budget::{Budget, Lease};
use crate::proof::{Limit, Pagoda};
use crate::puzzle::{Puzzle, Rng};

const TOLERANCE: f64 = 1e-6;

/// Rounding at this scale moves a bound by under a millionth.
const FINE_SCALE: f64 = (1u64 << 36) as f64;

/// The search keeps a pagoda's slack in 16 bits; weights are scaled to leave it about this much.
const SLACK_RANGE: f64 = 8192.0;

/// The duals of RUBj's linear relaxation, for one jump after another.
pub(crate) struct JumpDuals {
    balance: Balance,
    /// At a solution, from which each jump's optimum is a few pivots away.
    solved: Simplex,
    _lease: Lease,
}

/// The optimum of one of [`JumpDuals`].
pub(crate) struct JumpDual {
    /// The linear program's bound on the jump, rounded down.
    pub most: u16,
    /// The pagoda function that the jump lowers by most, measured against the weight to spare.
    pub pagoda: Pagoda,
}

impl JumpDuals {
    /// `None` if the programs have no optimum. With the work done.
    pub fn new(
        puzzle: &Puzzle,
        matrix: &Arc<Matrix>,
        budget: &Budget,
    ) -> Result<Option<(JumpDuals, u64)>, Limit> {
        let balance = Balance::new(puzzle, matrix.clone());
        let lease = budget.lease(balance.bytes())?;
        let mut solved = balance.simplex(&mut Rng::new(0));
        let is_feasible = solved.solve(budget)? == Solved::Feasible;
        let work = std::mem::take(&mut solved.work);
        Ok(is_feasible.then_some((JumpDuals { balance, solved, _lease: lease }, work)))
    }

    /// `None` if the arithmetic failed. With the work done.
    pub fn solve(&self, column: usize, budget: &Budget) -> Result<(Option<JumpDual>, u64), Limit> {
        let (Balance { puzzle, matrix, .. }, _lease) =
            (&self.balance, budget.lease(self.solved.bytes())?);
        let mut simplex = self.solved.clone();
        let values = simplex.maximise(column, budget)?;
        let work = simplex.work + 600 * matrix.holes.len() as u64;
        let Some(values) = values else { return Ok((None, work)) };
        // The bound is read off a pagoda in whole numbers, so it holds whatever the rounding was.
        let fine = whole_pagoda(matrix, &values, FINE_SCALE);
        let [from, over, to] =
            matrix.jumps[column].holes().map(|hole| i128::from(fine.weight(hole)));
        let slack = (fine.total(puzzle.start()) - fine.lightest_finish(puzzle.goal())).max(0);
        let Some(most) = slack.checked_div(from + over - to).and_then(|most| most.try_into().ok())
        else {
            return Ok((None, work));
        };
        let largest_scale = (SLACK_RANGE / (slack as f64 / FINE_SCALE + 1.0)).floor().max(1.0);
        let scale = match common_denominator(&values[..matrix.holes.len()], largest_scale) {
            Some(denominator) => (largest_scale / denominator).floor() * denominator,
            None => largest_scale,
        };
        let dual = JumpDual { most, pagoda: whole_pagoda(matrix, &values, scale) };
        Ok((Some(dual), work))
    }
}

/// The least whole number, up to `most`, whose multiples of the values are all whole.
fn common_denominator(values: &[f64], most: f64) -> Option<f64> {
    values.iter().try_fold(1.0, |denominator, value| {
        let mut multiples =
            (1..).map(|factor| denominator * f64::from(factor)).take_while(|&scale| scale <= most);
        multiples.find(|scale| (value * scale - (value * scale).round()).abs() < TOLERANCE)
    })
}
