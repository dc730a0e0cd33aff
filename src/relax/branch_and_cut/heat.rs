//! Where to split and where to look for cuts: at the holes to which recent proofs gave their weight.

use crate::relax::balance::{Balance, Inequality};
use crate::relax::simplex::Terms;
use crate::sorting::Sorting;

/// Each proof's part in a hole's heat fades by this much with each later proof.
const FADE: f64 = 0.01;

/// A number this near to a whole one is whole.
const WHOLE: f64 = 1e-4;

pub(super) struct Heat {
    pub of_hole: Vec<f64>,
    /// What may be split on, each with the holes that it concerns: how often a hole is filled, and
    /// each column.
    sums: Vec<(Inequality, Vec<usize>)>,
}

impl Heat {
    /// Begins from `trouble`, spread a little so that the hottest holes lie together.
    pub fn new(balance: &Balance, trouble: &[f64]) -> Heat {
        let holes_of = |columns: &[u16]| -> Vec<usize> {
            columns.iter().flat_map(|&column| balance.holes_of(column.into())).copied().collect()
        };
        let mut of_hole = trouble.to_vec();
        of_hole.resize(balance.ends.len(), 0.0);
        for _ in 0..2 {
            of_hole =
                balance.touching.iter().map(|columns| mean(&of_hole, &holes_of(columns))).collect();
        }
        let hottest = of_hole.iter().copied().fold(1e-9, f64::max);
        of_hole.iter_mut().for_each(|heat| *heat *= 3.0 / hottest);

        let fillings = balance.matrix.rows.iter().map(|row| {
            row.iter()
                .filter(|&&(_, entry)| entry < 0)
                .map(|&(column, _)| column as u16)
                .collect::<Vec<u16>>()
        });
        let singles = (0..balance.columns() as u16).map(|column| vec![column]);
        let sum = |columns: Vec<u16>| {
            (
                Inequality { terms: columns.iter().map(|&column| (column, 1)).collect(), least: 0 },
                holes_of(&columns),
            )
        };
        Heat {
            of_hole,
            sums: fillings.filter(|columns| columns.len() > 1).chain(singles).map(sum).collect(),
        }
    }

    /// Takes in a proof, by its multipliers. The holes' come first.
    pub fn warm(&mut self, multipliers: &[f64]) {
        let heaviest = multipliers.iter().fold(1e-30, |most, each| each.abs().max(most));
        for (heat, weight) in self.of_hole.iter_mut().zip(multipliers) {
            *heat = *heat * (1.0 - FADE) + weight.abs() / heaviest;
        }
    }

    /// The holes, the hottest first.
    pub fn order(&self) -> Vec<usize> {
        let mut holes: Vec<usize> = (0..self.of_hole.len()).collect();
        holes.order_by(|&a, &b| self.of_hole[b].total_cmp(&self.of_hole[a]));
        holes
    }

    /// A sum that is hot, small and far from whole, with its value. `None` at a whole point.
    pub fn best_sum(&self, point: &[f64]) -> Option<(Terms, f64)> {
        let scored = self.sums.iter().filter_map(|(sum, holes)| {
            let value = sum.value_at(point);
            let off = Some((value - value.round()).abs()).filter(|&off| off > WHOLE)?;
            Some(((mean(&self.of_hole, holes) + 1e-3) * off / (0.3 + value), sum, value))
        });
        scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, sum, value)| (sum.terms.clone(), value))
    }
}

fn mean(heat: &[f64], holes: &[usize]) -> f64 {
    holes.iter().map(|&hole| heat[hole]).sum::<f64>() / holes.len().max(1) as f64
}
