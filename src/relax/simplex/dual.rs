//! The dual simplex method, which re-solves a program that has been given more rows.

use super::{FEASIBLE, PIVOT, Simplex, Solved, Variable};
use crate::budget::Budget;
use crate::proof::Limit;

/// A variable that would have to move farther than this is no help, and a poor pivot.
const FARTHEST: f64 = 20000.0;

const COST_TOLERANCE: f64 = 1e-7;

impl Simplex {
    /// The dual simplex method: keeps the costs optimal, and works toward the bounds.
    pub fn solve(&mut self, budget: &Budget) -> Result<Solved, Limit> {
        let (mut row, mut column) = (Vec::new(), Vec::new());
        for turn in 0..self.enough_pivots() {
            if turn % 16 == 15 {
                budget.check()?;
            }
            let Some((place, bound)) = self.most_violated() else { return Ok(Solved::Feasible) };
            let excess = self.variables[self.basis[place]].value - bound;
            self.tableau_row(place, &mut row);
            let Some(entering) = self.cheapest_to_enter(&row, excess) else {
                return Ok(Solved::Infeasible(place));
            };
            self.tableau_column(entering, &mut column);
            self.pivot(place, entering, bound, &row, &column);
        }
        Ok(Solved::Stalled)
    }

    /// How much of each row to take, so that the sum shows the program to have no solution: no
    /// column that may rise has a positive coefficient in it, though it must reach a positive value.
    /// A row that is taken positively counts with its least value.
    pub fn multipliers(&self, place: usize) -> Vec<f64> {
        let basic = &self.variables[self.basis[place]];
        let sign = if basic.value < basic.least { -1.0 } else { 1.0 };
        self.inverse_row(place)[..self.rows.len()].iter().map(|entry| sign * entry).collect()
    }

    /// By how much the sum of [`Simplex::multipliers`] misses the value that it must reach.
    pub fn violation(&self, place: usize) -> f64 {
        let Variable { least, most, value, .. } = self.variables[self.basis[place]];
        (least - value).max(value - most)
    }

    /// The place whose variable is farthest from its bounds, along the steepest edge; and the bound.
    fn most_violated(&self) -> Option<(usize, f64)> {
        let mut best = (0.0, None);
        for (place, (&basic, norm)) in self.basis.iter().zip(&self.norms).enumerate() {
            let (Variable { least, most, value, .. }, violation) =
                (self.variables[basic], self.violation(place));
            if violation > FEASIBLE && violation * violation > best.0 * norm {
                best = (
                    violation * violation / norm,
                    Some((place, if value < least { least } else { most })),
                );
            }
        }
        best.1
    }

    /// Harris's ratio test: of the variables whose cost nearly runs out first, the largest pivot.
    fn cheapest_to_enter(&self, row: &[f64], excess: f64) -> Option<usize> {
        let (sign, least_pace) = (excess.signum(), PIVOT.max(excess.abs() / FARTHEST));
        let candidates = || {
            let paces = self.variables.iter().zip(row).map(|(variable, entry)| {
                (variable.reduced_cost * variable.freedom, entry * variable.freedom * sign)
            });
            paces.enumerate().filter(|(_, (_, pace))| *pace > least_pace)
        };
        let step = candidates()
            .map(|(_, (cost, pace))| (cost.max(0.0) + COST_TOLERANCE) / pace)
            .fold(f64::INFINITY, f64::min);
        let within = candidates().filter(|(_, (cost, pace))| *cost <= step * pace);
        within.max_by(|a, b| a.1.1.total_cmp(&b.1.1)).map(|(variable, _)| variable)
    }
}
