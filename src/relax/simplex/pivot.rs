//! The arithmetic of one pivot.

use super::{NOISE, Simplex};
use crate::budget::Cpu;

impl Simplex {
    pub(super) fn move_along(&mut self, variable: usize, step: f64, column: &[f64]) {
        for (&basic, entry) in self.basis.iter().zip(column) {
            self.variables[basic].value -= step * entry;
        }
        self.variables[variable].value += step;
    }

    pub(super) fn inverse_row(&self, place: usize) -> &[f64] {
        &self.inverse[place * self.stride..][..self.stride]
    }

    /// How much the variable at a place falls when each variable rises by 1.
    pub(super) fn tableau_row(&self, place: usize, row: &mut Vec<f64>) {
        row.clear();
        row.resize(self.columns, 0.0);
        let inverse = &self.inverse_row(place)[..self.rows.len()];
        for (terms, &factor) in self.rows.iter().zip(inverse) {
            if factor.abs() > NOISE {
                for &(column, entry) in terms.iter() {
                    row[usize::from(column)] += factor * f64::from(entry);
                }
            }
        }
        row.extend(inverse.iter().map(|entry| -entry));
    }

    /// How much the variable at each place falls when this one rises by 1.
    pub(super) fn tableau_column(&mut self, variable: usize, column: &mut Vec<f64>) {
        if self.starts.is_empty() {
            self.index_columns();
        }
        let own = [(variable.wrapping_sub(self.columns) as u16, -1)];
        let entries = match self.starts.get(variable..variable + 2) {
            Some(&[first, end]) => &self.by_column[first as usize..end as usize],
            _ => &own,
        };
        column.clear();
        column.extend(self.inverse.chunks_exact(self.stride).map(|inverse| {
            entries
                .iter()
                .map(|&(row, entry)| inverse[usize::from(row)] * f64::from(entry))
                .sum::<f64>()
        }));
    }

    fn index_columns(&mut self) {
        self.starts = vec![0; self.columns + 1];
        for &(column, _) in self.rows.iter().flat_map(|terms| terms.iter()) {
            self.starts[usize::from(column)] += 1;
        }
        for column in 0..self.columns {
            self.starts[column + 1] += self.starts[column];
        }
        self.by_column = vec![(0, 0); self.starts[self.columns] as usize];
        for (row, terms) in self.rows.iter().enumerate() {
            for &(column, entry) in terms.iter() {
                let start = &mut self.starts[usize::from(column)];
                *start -= 1;
                self.by_column[*start as usize] = (row as u16, entry);
            }
        }
        self.work += 3 * self.by_column.len() as u64;
    }

    /// Puts `entering` at a place of the basis, whose variable leaves it at `bound`.
    pub(super) fn pivot(
        &mut self,
        place: usize,
        entering: usize,
        bound: f64,
        row: &[f64],
        column: &[f64],
    ) {
        let (leaving, pivot) = (self.basis[place], column[place]);
        let cost_step = self.variables[entering].reduced_cost / pivot;
        for (variable, entry) in self.variables.iter_mut().zip(row) {
            variable.reduced_cost -= cost_step * entry;
        }
        let step = (self.variables[leaving].value - bound) / pivot;
        self.move_along(entering, step, column);
        let new = &mut self.variables[entering];
        (new.reduced_cost, new.freedom, new.is_basic) = (0.0, 0.0, true);
        let old = &mut self.variables[leaving];
        let freedom = f64::from(bound < old.most) - f64::from(bound > old.least);
        (old.value, old.reduced_cost, old.freedom, old.is_basic) =
            (bound, -cost_step, freedom, false);
        self.basis[place] = entering;

        let scaled: Vec<f64> = self.inverse_row(place).iter().map(|entry| entry / pivot).collect();
        let touched = eliminate(&mut self.inverse, &mut self.norms, column, &scaled);
        self.inverse[place * self.stride..][..self.stride].copy_from_slice(&scaled);
        self.norms[place] = scaled.iter().map(|entry| entry * entry).sum();
        self.work +=
            (touched * self.stride / 3 + 10 * self.variables.len() + self.by_column.len()) as u64;
    }
}

/// Takes a multiple of `scaled` from each row of the inverse. Gives the number of rows changed.
fn eliminate(inverse: &mut [f64], norms: &mut [f64], column: &[f64], scaled: &[f64]) -> usize {
    Cpu::best().run(
        #[inline(always)]
        || {
            let mut touched = 0;
            for ((row, norm), &factor) in
                inverse.chunks_exact_mut(scaled.len()).zip(norms).zip(column)
            {
                if factor.abs() > NOISE {
                    let mut squares = [0.0; 8];
                    for (row, scaled) in
                        row.as_chunks_mut::<8>().0.iter_mut().zip(scaled.as_chunks::<8>().0)
                    {
                        for lane in 0..8 {
                            row[lane] -= factor * scaled[lane];
                            squares[lane] += row[lane] * row[lane];
                        }
                    }
                    *norm = squares.iter().sum();
                    touched += 1;
                }
            }
            touched
        },
    )
}
