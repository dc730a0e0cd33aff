//! One linear program of the search, and the proof that it has no solution.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::tree::Tree;
use crate::relax::balance::{Balance, Inequality};
use crate::relax::cuts::Cut;
use crate::relax::simplex::Simplex;

/// Why a program has a row beyond the equations.
#[derive(Clone)]
pub(super) enum Source {
    Cut(Arc<Cut>),
    /// By its depth.
    Split(usize, Inequality),
    /// A cut from remainders, which holds below the splits at these depths.
    Residue(Vec<usize>, Inequality),
}

impl Source {
    fn row(&self) -> &Inequality {
        match self {
            Source::Cut(cut) => &cut.row,
            Source::Split(_, row) | Source::Residue(_, row) => row,
        }
    }

    fn is_split(&self) -> bool {
        matches!(self, Source::Split(..))
    }
}

/// A tree, and the depths of the splits above it that it rests on.
pub(super) type Proved = (Tree, BTreeSet<usize>);

#[derive(Clone)]
pub(super) struct Node {
    pub simplex: Simplex,
    sources: Vec<Source>,
}

impl Node {
    pub fn new(equations: Simplex) -> Node {
        Node { simplex: equations, sources: Vec::new() }
    }

    pub fn add(&mut self, source: Source) {
        self.simplex.add_row(source.row().terms.clone(), source.row().least.into(), f64::INFINITY);
        self.sources.push(source);
    }

    /// Gives its rows to a new copy of the equations.
    pub fn rebuild(&mut self, equations: Simplex) {
        let old = std::mem::replace(self, Node::new(equations));
        old.sources.into_iter().for_each(|source| self.add(source));
    }

    fn equations(&self) -> usize {
        self.simplex.rows() - self.sources.len()
    }

    /// The rows of the splits, by depth.
    pub fn splits(&self) -> Vec<&Inequality> {
        self.sources.iter().filter(|source| source.is_split()).map(Source::row).collect()
    }

    pub fn drop_idle_cuts(&mut self) {
        let (first, sources) = (self.equations(), &self.sources);
        let is_idle = |row: usize, slack: f64| {
            row >= first && slack > 1e-3 && !sources[row - first].is_split()
        };
        let kept = self.simplex.drop_rows(is_idle);
        self.sources = kept[first..].iter().map(|row| sources[row - first].clone()).collect();
    }

    /// The proof that the multipliers give, if it holds in whole numbers. It leaves out the splits
    /// that `margin` lets it do without, the deepest first.
    pub fn leaf(&self, multipliers: &[f64], mut margin: f64, balance: &Balance) -> Option<Proved> {
        let weights: Vec<f64> =
            multipliers[..balance.ends.len()].iter().map(|each| -each).collect();
        let of_rows = multipliers[self.equations()..].iter().copied();
        let all: Vec<(&Inequality, f64)> =
            self.sources.iter().map(Source::row).zip(of_rows).collect();
        let (mut few, longest) = (all.clone(), balance.puzzle.start().len() as f64);
        for ((row, times), source) in few.iter_mut().zip(&self.sources).rev() {
            // Without a case of at most so many, every weight must be raised by its multiplier.
            let cost =
                times.max(0.0) * if row.least > 0 { row.least.into() } else { 2.0 * longest };
            if source.is_split() && cost < 0.999 * margin {
                (margin, *times) = (margin - cost, 0.0);
            }
        }
        let (weights, times) =
            [few, all].into_iter().find_map(|rows| balance.refutation(&weights, &rows))?;

        let (mut cuts, mut splits, mut rests_on) = (Vec::new(), Vec::new(), BTreeSet::new());
        for (source, times) in self.sources.iter().zip(times).filter(|&(_, times)| times > 0) {
            match source {
                Source::Cut(cut) => cuts.push((cut.clone(), times)),
                Source::Split(depth, _) => splits.push((*depth, times)),
                Source::Residue(depths, _) => rests_on.extend(depths),
            }
        }
        rests_on.extend(splits.iter().map(|&(depth, _)| depth));
        Some((Tree::Leaf { weights, cuts, splits }, rests_on))
    }
}
