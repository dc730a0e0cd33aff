//! The proof that branch and cut leaves, and its form in a certificate.

use std::sync::Arc;

use fxhash::FxHashMap;

use crate::budget::Lease;
use crate::proof::Pagoda;
use crate::proof::certificate::{self, Certificate, Step};
use crate::relax::balance::Balance;
use crate::relax::cuts::Cut;
use crate::relax::simplex::Terms;

/// Splits are named by how deep the search was when it made them. Those that no leaf needs are left
/// out, so the names on a path rise but may skip.
pub(super) enum Tree {
    Leaf {
        weights: Vec<i64>,
        cuts: Vec<(Arc<Cut>, u64)>,
        splits: Vec<(usize, u64)>,
    },
    /// The case of at most so many, and the case of more.
    Split {
        name: usize,
        sum: Terms,
        at_most: i32,
        cases: Box<[Tree; 2]>,
    },
}

/// Why one puzzle has no solution.
pub(crate) struct Refutation {
    pub(super) balance: Arc<Balance>,
    pub(super) tree: Tree,
    pub(super) _lease: Lease,
}

impl Refutation {
    /// Adds its steps and their cuts.
    pub fn write(&self, certificate: &mut Certificate) {
        self.write_tree(&self.tree, &mut Vec::new(), &mut FxHashMap::default(), certificate);
    }

    fn write_tree(
        &self,
        tree: &Tree,
        path: &mut Vec<usize>,
        places: &mut FxHashMap<usize, usize>,
        certificate: &mut Certificate,
    ) {
        match tree {
            Tree::Split { name, sum, at_most, cases } => {
                let actions = sum.iter().map(|&(column, _)| self.balance.action(column)).collect();
                certificate.steps.push(Step::Sum { actions, at_most: *at_most as u32 });
                path.push(*name);
                cases.iter().for_each(|case| self.write_tree(case, path, places, certificate));
                path.pop();
            }
            Tree::Leaf { weights, cuts, splits } => {
                let mut place = |cut: &Arc<Cut>| {
                    *places.entry(Arc::as_ptr(cut).addr()).or_insert_with(|| {
                        certificate.cuts.push(self.written(cut));
                        certificate.cuts.len() - 1
                    })
                };
                let cuts = cuts.iter().map(|(cut, times)| (place(cut), *times)).collect();
                let sums = splits
                    .iter()
                    .map(|&(name, times)| (path.partition_point(|&above| above < name), times));
                let weights =
                    self.balance.matrix.holes.iter().copied().zip(weights.iter().copied());
                let weights = Pagoda::new(weights.filter(|&(_, weight)| weight != 0));
                certificate.steps.push(Step::Pagoda { weights, cuts, sums: sums.collect() });
            }
        }
    }

    fn written(&self, cut: &Cut) -> certificate::Cut {
        let tolls =
            cut.row.terms.iter().map(|&(column, toll)| (self.balance.action(column), toll as u32));
        certificate::Cut {
            window: cut.window,
            tolls: tolls.collect(),
            least: cut.row.least as u32,
            backward: cut.backward,
        }
    }
}
