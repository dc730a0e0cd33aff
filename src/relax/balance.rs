//! `Ax = start - finish` for our own simplex method, and the exact reading of its multipliers.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::matrix::{ENTRIES, Matrix};
use super::simplex::{Simplex, Terms};
use crate::proof::certificate::Action;
use crate::proof::lightest_choice;
use crate::puzzle::{Puzzle, Rng};

/// The claim that `terms·x` is at least `least`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Inequality {
    pub terms: Terms,
    pub least: i32,
}

impl Inequality {
    pub fn value_at(&self, point: &[f64]) -> f64 {
        self.terms
            .iter()
            .map(|&(column, entry)| point[usize::from(column)] * f64::from(entry))
            .sum()
    }
}

/// The columns are the matrix's jumps and then a *lift* for each free hole, which is 1 if the finish
/// has a peg there. The rows are the holes and then, where it is set, the number of lifts.
#[derive(Clone)]
pub(crate) struct Balance {
    pub(super) puzzle: Puzzle,
    pub(super) matrix: Arc<Matrix>,
    /// The row of each lift.
    lifts: Vec<usize>,
    /// The columns with an entry in each hole's row.
    pub(super) touching: Vec<Vec<u16>>,
    /// Whether each hole starts with a peg, and whether it ends with one that is not lifted.
    pub(super) ends: Vec<[bool; 2]>,
    /// The right-hand side.
    pub(super) changes: Vec<i32>,
}

impl Balance {
    pub fn new(puzzle: &Puzzle, matrix: Arc<Matrix>) -> Balance {
        let (holes, goal) = (&matrix.holes, puzzle.goal());
        let lifts: Vec<usize> =
            (0..holes.len()).filter(|&row| goal.free().contains(holes[row])).collect();
        let mut touching: Vec<Vec<u16>> = matrix
            .rows
            .iter()
            .map(|row| row.iter().map(|&(column, _)| column as u16).collect())
            .collect();
        for (column, &row) in (matrix.jumps.len() as u16..).zip(&lifts) {
            touching[row].push(column);
        }
        let ends =
            holes.iter().map(|&hole| [puzzle.start(), goal.pegs()].map(|pegs| pegs.contains(hole)));
        let ends: Vec<[bool; 2]> = ends.collect();
        let changes =
            ends.iter().map(|&[start, finish]| i32::from(start) - i32::from(finish)).collect();
        Balance { puzzle: puzzle.clone(), ends, changes, matrix, lifts, touching }
    }

    /// The equations for the rest of a solution that plays a jump at least so often. They are no
    /// longer those of a puzzle, so no window's cut holds for them.
    pub(super) fn less(&self, column: usize, times: u16) -> Balance {
        let mut rest = self.clone();
        self.entries(column).for_each(|(row, entry)| rest.changes[row] -= entry * i32::from(times));
        rest
    }

    pub(super) fn columns(&self) -> usize {
        self.matrix.jumps.len() + self.lifts.len()
    }

    pub(super) fn action(&self, column: u16) -> Action {
        match usize::from(column).checked_sub(self.matrix.jumps.len()) {
            Some(lift) => Action::Lift(self.matrix.holes[self.lifts[lift]]),
            None => Action::Jump(self.matrix.jumps[usize::from(column)]),
        }
    }

    /// The rows of a column's holes: from, over and to, or the one hole of a lift.
    #[inline]
    pub(super) fn holes_of(&self, column: usize) -> &[usize] {
        match self.matrix.columns.get(column) {
            Some(three) => three,
            None => std::slice::from_ref(&self.lifts[column - self.matrix.jumps.len()]),
        }
    }

    /// Each hole of a column, with 1 where it takes a peg away and -1 where it puts one.
    #[inline]
    pub(super) fn entries(&self, column: usize) -> impl Iterator<Item = (usize, i32)> {
        self.holes_of(column).iter().copied().zip(ENTRIES)
    }

    /// What the simplex method for this board takes at most, before it is given more rows.
    pub(super) fn bytes(&self) -> usize {
        (self.ends.len() + 24).pow(2) * 24 + self.columns() * 200
    }

    /// The program, not yet solved. Its costs only break ties, so that the method does not stall.
    pub(super) fn simplex(&self, rng: &mut Rng) -> Simplex {
        let jumps = self.matrix.jumps.len();
        let most = |column| if column < jumps { f64::INFINITY } else { 1.0 };
        let mut simplex =
            Simplex::new((0..self.columns()).map(|column| (most(column), 1.0 + rng.fraction())));
        for (row, columns) in self.touching.iter().enumerate() {
            let entry = |column: u16| {
                if self.holes_of(column.into()).get(2) == Some(&row) { -1 } else { 1 }
            };
            let change = self.changes[row].into();
            simplex.add_row(
                columns.iter().map(|&column| (column, entry(column))).collect(),
                change,
                change,
            );
        }
        let goal = self.puzzle.goal();
        if let Some(count) = goal.count().filter(|_| !self.lifts.is_empty()) {
            let spare = (count - goal.pegs().len()) as f64;
            simplex.add_row(
                (jumps..self.columns()).map(|column| (column as u16, 1)).collect(),
                spare,
                spare,
            );
        }
        simplex
    }

    /// Rounds the holes' weights and the rows' multipliers at the coarsest of a few scales at which
    /// they prove, in whole numbers, that no solution meets all the rows.
    pub(super) fn refutation(
        &self,
        weights: &[f64],
        rows: &[(&Inequality, f64)],
    ) -> Option<(Vec<i64>, SmallVec<[u64; 8]>)> {
        let of_rows = rows.iter().map(|(row, times)| times * f64::from(row.least.abs().max(1)));
        let largest =
            weights.iter().copied().chain(of_rows).fold(1e-30, |most, each| each.abs().max(most));
        [1e3, 1e5, 1e8, 1e12].into_iter().find_map(|scale| {
            let whole = |value: f64| (value / largest * scale).round() as i64;
            let mut weights: Vec<i64> = weights.iter().map(|&weight| whole(weight)).collect();
            let (mut tolls, mut due, mut multipliers) = (vec![0; self.columns()], 0, smallvec![]);
            for (row, times) in rows {
                let times = whole(*times).max(0);
                row.terms.iter().for_each(|&(column, entry)| {
                    tolls[usize::from(column)] += times * i64::from(entry)
                });
                due += times * i64::from(row.least);
                multipliers.push(times as u64);
            }
            let left = |weights: &[i64], column: usize| {
                self.entries(column)
                    .map(|(row, entry)| weights[row] * i64::from(entry))
                    .sum::<i64>()
                    - tolls[column]
            };
            // Adding 1 to every weight adds 1 to what every jump loses.
            let jumps = self.matrix.jumps.len();
            let lift = (0..jumps).map(|column| -left(&weights, column)).fold(0, i64::max);
            weights.iter_mut().for_each(|weight| *weight += lift);
            let to_spare = (0..weights.len())
                .map(|row| i128::from(weights[row]) * i128::from(self.changes[row]));
            let lifts =
                (jumps..self.columns()).map(|column| left(&weights, column).into()).collect();
            let holds = to_spare.sum::<i128>() - i128::from(due)
                < lightest_choice(lifts, self.puzzle.goal());
            holds.then_some((weights, multipliers))
        })
    }
}
