//! Cuts of every kind, for tests to hold against real solutions.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Cuts, residue};
use crate::budget::Budget;
use crate::proof::certificate::Action;
use crate::puzzle::{Puzzle, Rng};
use crate::relax::balance::{Balance, Inequality};
use crate::relax::matrix::Matrix;

pub(crate) struct Sample {
    pub kind: &'static str,
    pub tolls: BTreeMap<Action, i32>,
    pub least: i32,
}

/// The cuts that cut off some random points.
pub(crate) fn sample_cuts(puzzle: &Puzzle, rng: &mut Rng, budget: &Budget) -> Vec<Sample> {
    let balance = Balance::new(puzzle, Arc::new(Matrix::new(puzzle.board())));
    let (holes, mut rows) = (balance.ends.len(), Vec::<(&str, Inequality)>::new());
    let mut cuts = Cuts::new(&balance, &[], budget).unwrap();
    let mut take =
        |kind, cuts: &mut Cuts| rows.extend(cuts.pool.drain(..).map(|cut| (kind, cut.row.clone())));
    cuts.watch(&(0..holes).collect::<Vec<_>>(), &balance, budget).unwrap();
    take("exits and entries", &mut cuts);
    let mut residues = Vec::new();
    for density in [0.15, 0.4] {
        let value = |_| if rng.fraction() < density { rng.fraction() } else { 0.0 };
        let point: Vec<f64> = (0..balance.columns()).map(value).collect();
        cuts.find_frozen(&point, &balance, rng).unwrap();
        take("frozen", &mut cuts);
        cuts.find_tolls(&point, &vec![1.0; holes], 20, &balance, rng, budget).unwrap();
        take("tolls", &mut cuts);
        residues
            .extend(residue::separate(&balance, &[], &point, rng).map(|(row, _)| ("residue", row)));
    }
    let sample = |(kind, row): (&'static str, Inequality)| {
        let tolls = row.terms.iter().map(|&(column, toll)| (balance.action(column), toll.into()));
        Sample { kind, tolls: tolls.collect(), least: row.least }
    };
    rows.into_iter().chain(residues).map(sample).collect()
}
