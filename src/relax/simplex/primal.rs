//! The primal simplex method, which re-solves a program for another aim.

use super::{OPTIMAL, PIVOT, Simplex, Variable};
use crate::budget::Budget;
use crate::proof::Limit;

impl Simplex {
    /// The primal simplex method, from a feasible basis: makes one variable as large as it can be.
    /// Gives how much that would grow with each row's value, unless the pivots run out.
    pub fn maximise(&mut self, column: usize, budget: &Budget) -> Result<Option<Vec<f64>>, Limit> {
        let (mut row, mut entries) = (vec![0.0; self.variables.len()], Vec::new());
        if let Some(place) = self.basis.iter().position(|&basic| basic == column) {
            self.tableau_row(place, &mut row);
        }
        row[column] -= 1.0;
        self.variables
            .iter_mut()
            .zip(&row)
            .for_each(|(variable, &cost)| variable.reduced_cost = cost);
        // Devex weights, which estimate the length of each variable's edge.
        let mut lengths = vec![1.0; self.variables.len()];
        for turn in 0..self.enough_pivots() {
            if turn % 16 == 15 {
                budget.check()?;
            }
            let gains =
                self.variables.iter().map(|variable| -variable.reduced_cost * variable.freedom);
            let steepness = (gains.zip(&lengths).enumerate())
                .filter(|(_, (gain, _))| *gain > OPTIMAL)
                .map(|(variable, (gain, length))| (variable, gain * gain / length));
            let Some((entering, _)) = steepness.max_by(|a, b| a.1.total_cmp(&b.1)) else {
                return Ok(Some(
                    self.variables[self.columns..].iter().map(|row| -row.reduced_cost).collect(),
                ));
            };
            self.tableau_column(entering, &mut entries);
            let Variable { least, most, freedom, .. } = self.variables[entering];
            match self.first_to_leave(&entries, freedom, most - least) {
                Some((place, bound)) => {
                    self.tableau_row(place, &mut row);
                    let scale = lengths[entering] / entries[place].powi(2);
                    lengths
                        .iter_mut()
                        .zip(&row)
                        .for_each(|(length, entry)| *length = (scale * entry * entry).max(*length));
                    lengths[self.basis[place]] = scale.max(1.0);
                    self.pivot(place, entering, bound, &row, &entries);
                }
                None if (most - least).is_finite() => {
                    self.move_along(entering, freedom * (most - least), &entries);
                    self.variables[entering].freedom = -freedom;
                }
                None => break,
            }
        }
        Ok(None)
    }

    /// Harris's ratio test: of the places that nearly reach a bound first, the largest pivot.
    fn first_to_leave(&self, column: &[f64], sign: f64, longest: f64) -> Option<(usize, f64)> {
        let candidates = || {
            let moving = column.iter().enumerate().filter(|(_, entry)| entry.abs() > PIVOT);
            moving.map(|(place, &entry)| {
                let Variable { least, most, value, .. } = self.variables[self.basis[place]];
                let (room, bound) =
                    if entry * sign > 0.0 { (value - least, least) } else { (most - value, most) };
                (place, bound, room, entry.abs())
            })
        };
        let step = candidates()
            .map(|(_, _, room, pace)| (room.max(0.0) + OPTIMAL) / pace)
            .fold(longest, f64::min);
        let within =
            candidates().filter(|&(_, _, room, pace)| room.is_finite() && room <= step * pace);
        within.max_by(|a, b| a.3.total_cmp(&b.3)).map(|(place, bound, ..)| (place, bound))
    }
}
