//! Pagoda functions from a linear program: PAG-D (section 3).
//!
//! The program runs in floating point. Its weights are made whole and then lifted until every
//! jump's inequality holds exactly, so a rounding error can weaken a pagoda but not falsify it.

use super::engine::{self, Ending};
use super::matrix::{ENTRIES, Matrix};
use super::program::{Domain, Name, Program, Relation, Sense};
use super::rub::pag_p;
use crate::budget::Budget;
use crate::proof::{Limit, Pagoda, Proof};
use crate::puzzle::Puzzle;

/// PAG-D: minimise `start·y - (the lightest finish)·y` subject to `Aᵀy ≥ 0`. The first variables are
/// y, held between -1 and 1 so that there is always an optimum.
pub(crate) fn pag_d(puzzle: &Puzzle, matrix: &Matrix) -> Program {
    let weights = Domain::Real(Some(-1), Some(1));
    let (start, goal) = (puzzle.start(), puzzle.goal());
    let mut program = Program::new(Sense::Minimise);
    for &hole in &matrix.holes {
        let change = i32::from(start.contains(hole)) - i32::from(goal.pegs().contains(hole));
        program.variable(Name::Weight(hole), weights, change);
    }
    // The k lightest free holes weigh the most, over all levels, of k·level - Σ max(0, level - y).
    // With no set count the lightest finish fills those of negative weight: the level is 0.
    let spare =
        goal.count().filter(|_| !goal.free().is_empty()).map(|count| count - goal.pegs().len());
    let level =
        spare.map(|spare| program.variable(Name::Level, Domain::Real(None, None), -(spare as i32)));
    for (row, &hole) in
        matrix.holes.iter().enumerate().filter(|&(_, &hole)| goal.free().contains(hole))
    {
        let under = program.variable(Name::UnderLevel(hole), Domain::Real(Some(0), None), 1);
        let terms = [(under, 1), (row, 1)].into_iter().chain(level.map(|level| (level, -1)));
        program.row(terms.collect(), Relation::AtLeast, 0);
    }
    for rows in &matrix.columns {
        program.row(rows.iter().copied().zip(ENTRIES).collect(), Relation::AtLeast, 0);
    }
    program
}

/// A pagoda function that is checked to refute the puzzle, if PAG-P says there is one and PAG-D
/// finds it.
pub(crate) fn refuting_pagoda(
    puzzle: &Puzzle,
    matrix: &Matrix,
    budget: &Budget,
) -> Result<Option<Proof>, Limit> {
    if matches!(engine::solve(&pag_p(puzzle, matrix), 0, budget)?, Ending::Optimal(_)) {
        return Ok(None);
    }
    let Ending::Optimal(values) = engine::solve(&pag_d(puzzle, matrix), 0, budget)? else {
        return Ok(None);
    };
    // Weights are easiest to read if they are small and symmetric. The mean of a refuting pagoda's
    // images refutes too.
    let group = puzzle.symmetries();
    let mean = |&hole| {
        let rows = group
            .iter()
            .filter_map(|symmetry| matrix.holes.binary_search(&symmetry.hole(hole)?).ok());
        rows.map(|row| values[row]).sum::<f64>() / group.len() as f64
    };
    let values: Vec<f64> = matrix.holes.iter().map(mean).collect();
    let scales = (1..=24).map(f64::from).chain((5..48).map(|power| 2f64.powi(power)));
    Ok(scales
        .map(|scale| Proof::Pagoda(whole_pagoda(matrix, &values, scale)))
        .find(|proof| proof.check(puzzle).is_ok()))
}

/// Scales and rounds the weights. Adding 1 to every weight adds 1 to what every jump loses, so
/// adding the greatest gain of any jump leaves a true pagoda function.
pub(super) fn whole_pagoda(matrix: &Matrix, values: &[f64], scale: f64) -> Pagoda {
    const LARGEST: f64 = (1u64 << 58) as f64;
    let round = |value: &f64| (value * scale).round().clamp(-LARGEST, LARGEST) as i64;
    let weights: Vec<i64> = values[..matrix.holes.len()].iter().map(round).collect();
    let gains =
        matrix.columns.iter().map(|&[from, over, to]| weights[to] - weights[from] - weights[over]);
    let lift = gains.fold(0, i64::max);
    Pagoda::new(matrix.holes.iter().copied().zip(weights.iter().map(|weight| weight + lift)))
}
