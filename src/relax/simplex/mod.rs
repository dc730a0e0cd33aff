//! A small simplex method that can be copied, given more rows, and asked for its multipliers.
//!
//! microlp solves the paper's programs, but does not say *why* one has no solution. A proof that is
//! checked in whole numbers needs those multipliers, and branch and cut needs thousands of re-solves
//! of a few pivots each. The basis is small, so its inverse is kept dense. Nothing here is trusted:
//! whatever is concluded from it is checked exactly first.

mod dual;
mod pivot;
mod primal;

use std::sync::Arc;

/// The variables of a row, each once, with their coefficients.
pub(super) type Terms = Arc<[(u16, i16)]>;

/// A value this near to its bound meets it.
const FEASIBLE: f64 = 1e-6;
/// A smaller gain is not worth a pivot.
const OPTIMAL: f64 = 1e-9;
/// No smaller entry is pivoted on.
const PIVOT: f64 = 1e-7;
/// A smaller entry is rounding noise.
const NOISE: f64 = 1e-11;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Solved {
    Feasible,
    /// The row at this place of the basis shows it; see [`Simplex::multipliers`].
    Infeasible(usize),
    /// The pivots ran out.
    Stalled,
}

/// One of the program's variables, or the value of one of its rows.
#[derive(Clone, Copy)]
struct Variable {
    least: f64,
    most: f64,
    value: f64,
    reduced_cost: f64,
    /// Outside the basis, 1 if it can rise from its bound and -1 if it can fall. Otherwise 0.
    freedom: f64,
    is_basic: bool,
}

/// Each row says `terms·x - s = 0`, where s is a variable with the row's bounds.
#[derive(Clone)]
pub(super) struct Simplex {
    columns: usize,
    rows: Vec<Terms>,
    /// The columns' variables, then the rows'.
    variables: Vec<Variable>,
    basis: Vec<usize>,
    /// The inverse of the basis, a row for each place in it, `stride` apart.
    inverse: Vec<f64>,
    stride: usize,
    /// The squared length of each row of the inverse.
    norms: Vec<f64>,
    /// The rows and coefficients of each column, and where each column's begin. Empty when stale.
    by_column: Vec<(u16, i16)>,
    starts: Vec<u32>,
    /// The work done, in a unit of about a nanosecond.
    pub work: u64,
}

impl Simplex {
    /// Variables between 0 and a most, each with a cost of 0 or more to minimise.
    pub fn new(columns: impl Iterator<Item = (f64, f64)>) -> Simplex {
        let variable = |(most, reduced_cost): (f64, f64)| Variable {
            least: 0.0,
            most,
            value: 0.0,
            reduced_cost,
            freedom: f64::from(most > 0.0),
            is_basic: false,
        };
        let variables: Vec<Variable> = columns.map(variable).collect();
        Simplex {
            columns: variables.len(),
            rows: Vec::new(),
            variables,
            basis: Vec::new(),
            inverse: Vec::new(),
            stride: 0,
            norms: Vec::new(),
            by_column: Vec::new(),
            starts: Vec::new(),
            work: 0,
        }
    }

    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// What a copy takes, with room to grow.
    pub fn bytes(&self) -> usize {
        let stride = self.stride + self.stride / 8;
        stride * stride * size_of::<f64>()
            + self.variables.len() * 2 * size_of::<Variable>()
            + self.by_column.len() * 4
    }

    /// A method that has not ended after this many pivots is going round in circles.
    fn enough_pivots(&self) -> usize {
        40 * self.rows.len() + 200
    }

    fn value(&self, column: usize) -> f64 {
        self.variables[column].value
    }

    pub fn values(&self) -> Vec<f64> {
        self.variables[..self.columns].iter().map(|variable| variable.value).collect()
    }

    pub fn add_row(&mut self, terms: Terms, least: f64, most: f64) {
        let size = self.rows.len();
        if size == self.stride {
            self.lay_out(
                &(0..size).collect::<Vec<_>>(),
                &(0..size).collect::<Vec<_>>(),
                size + size / 8 + 8,
            );
        }
        let mut dense = vec![0.0; self.columns];
        terms.iter().for_each(|&(column, entry)| dense[usize::from(column)] = entry.into());
        let mut new = vec![0.0; self.stride];
        for (row, &basic) in self.inverse.chunks_exact(self.stride).zip(&self.basis) {
            if let Some(&entry) = dense.get(basic).filter(|&&entry| entry != 0.0) {
                add_multiple(&mut new, entry, row);
            }
        }
        new[size] = -1.0;
        self.norms.push(new.iter().map(|entry| entry * entry).sum());
        self.inverse.extend(new);
        let value =
            terms.iter().map(|&(column, entry)| self.value(column.into()) * f64::from(entry)).sum();
        self.basis.push(self.variables.len());
        self.variables.push(Variable {
            least,
            most,
            value,
            reduced_cost: 0.0,
            freedom: 0.0,
            is_basic: true,
        });
        self.rows.push(terms);
        self.starts.clear();
        self.work += (self.columns + 4 * size) as u64;
    }

    /// Drops those of the `idle` rows that the basis does not rest on. Says which rows are kept.
    pub fn drop_rows(&mut self, idle: impl Fn(usize, f64) -> bool) -> Vec<usize> {
        let is_kept = |row: &usize| {
            let variable = &self.variables[self.columns + row];
            !(variable.is_basic && idle(*row, variable.value - variable.least))
        };
        let kept: Vec<usize> = (0..self.rows.len()).filter(is_kept).collect();
        if kept.len() == self.rows.len() {
            return kept;
        }
        let renamed = |variable: usize| match variable.checked_sub(self.columns) {
            Some(row) => kept.binary_search(&row).ok().map(|row| self.columns + row),
            None => Some(variable),
        };
        let (places, basis): (Vec<usize>, Vec<usize>) = (self.basis.iter().enumerate())
            .filter_map(|(place, &variable)| Some((place, renamed(variable)?)))
            .unzip();
        self.lay_out(&places, &kept, kept.len() + 8);
        self.norms = places.iter().map(|&place| self.norms[place]).collect();
        self.basis = basis;
        self.rows = kept.iter().map(|&row| self.rows[row].clone()).collect();
        for (new, &old) in kept.iter().enumerate() {
            self.variables[self.columns + new] = self.variables[self.columns + old];
        }
        self.variables.truncate(self.columns + kept.len());
        self.starts.clear();
        kept
    }

    fn lay_out(&mut self, places: &[usize], rows: &[usize], room: usize) {
        let stride = room.next_multiple_of(8);
        let mut inverse = Vec::with_capacity(stride * stride);
        for &place in places {
            let old = &self.inverse[place * self.stride..][..self.stride];
            inverse.extend(rows.iter().map(|&row| old[row]));
            inverse.resize(inverse.len() + stride - rows.len(), 0.0);
        }
        (self.inverse, self.stride) = (inverse, stride);
        self.work += (stride * stride / 2) as u64;
    }
}

fn add_multiple(sum: &mut [f64], factor: f64, row: &[f64]) {
    sum.iter_mut().zip(row).for_each(|(total, entry)| *total += factor * entry);
}
