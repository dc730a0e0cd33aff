//! Pagoda functions from linear programs: PAG-D (section 3), and the duals of RUBj's relaxations.
//!
//! The programs run in floating point. Their weights are made whole and then lifted until every
//! jump's inequality holds exactly, so a rounding error can weaken a pagoda but not falsify it.

use super::engine::{self, Ending, Warm};
use super::matrix::{ENTRIES, Matrix};
use super::program::{Domain, Name, Program, Relation, Sense};
use super::rub::pag_p;
use crate::budget::Budget;
use crate::proof::{Limit, Pagoda, Proof};
use crate::puzzle::{Goal, HoleSet, Puzzle};

const TOLERANCE: f64 = 1e-6;

/// Rounding at this scale moves a bound by under a millionth.
const FINE_SCALE: f64 = (1u64 << 36) as f64;

/// The search keeps a pagoda's slack in 16 bits; weights are scaled to leave it about this much.
const SLACK_RANGE: f64 = 8192.0;

/// Minimise `start·y - (the lightest finish)·y` subject to `Aᵀy ≥ t`. The first variables are y,
/// and the tolls t come last; without them, t is 0.
fn dual(puzzle: &Puzzle, matrix: &Matrix, weights: Domain, with_tolls: bool) -> Program {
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
    for (&jump, rows) in matrix.jumps.iter().zip(&matrix.columns) {
        let toll = with_tolls
            .then(|| (program.variable(Name::Toll(jump), Domain::Real(Some(0), Some(1)), 0), -1));
        program.row(rows.iter().copied().zip(ENTRIES).chain(toll).collect(), Relation::AtLeast, 0);
    }
    program
}

/// PAG-D, with the weights held between -1 and 1 so that it always has an optimum.
pub(crate) fn pag_d(puzzle: &Puzzle, matrix: &Matrix) -> Program {
    dual(puzzle, matrix, Domain::Real(Some(-1), Some(1)), false)
}

/// A pagoda function that is checked to refute the puzzle, if PAG-P says there is one and PAG-D
/// finds it; and the work done.
pub(crate) fn refuting_pagoda(
    puzzle: &Puzzle,
    matrix: &Matrix,
    budget: &Budget,
) -> Result<(Option<Proof>, u64), Limit> {
    let (primal, primal_work) = engine::solve(&pag_p(puzzle, matrix), 0, budget)?;
    if matches!(primal, Ending::Optimal(_)) {
        return Ok((None, primal_work));
    }
    let (dual, dual_work) = engine::solve(&pag_d(puzzle, matrix), 0, budget)?;
    let Ending::Optimal(values) = dual else { return Ok((None, primal_work + dual_work)) };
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
    let proof = scales
        .map(|scale| Proof::Pagoda(whole_pagoda(matrix, &values, scale)))
        .find(|proof| proof.check(puzzle).is_ok());
    Ok((proof, primal_work + dual_work))
}

/// The duals of RUBj's linear relaxation, for one jump after another.
pub(crate) struct JumpDuals {
    warm: Warm,
    start: HoleSet,
    goal: Goal,
    first_toll: usize,
}

/// The optimum of one of [`JumpDuals`].
pub(crate) struct JumpDual {
    /// The linear program's bound on the jump, rounded down.
    pub most: u16,
    /// The pagoda function that the jump lowers by most, measured against the weight to spare.
    pub pagoda: Pagoda,
}

impl JumpDuals {
    /// `None` if the programs have no optimum. With the work done.
    pub fn new(
        puzzle: &Puzzle,
        matrix: &Matrix,
        budget: &Budget,
    ) -> Result<Option<(JumpDuals, u64)>, Limit> {
        let program = dual(puzzle, matrix, Domain::Real(None, None), true);
        let (start, goal) = (puzzle.start(), *puzzle.goal());
        let first_toll = program.variables.len() - matrix.jumps.len();
        Ok(Warm::new(&program, budget)?
            .map(|(warm, work)| (JumpDuals { warm, start, goal, first_toll }, work)))
    }

    /// `None` if the arithmetic failed. With the work done.
    pub fn solve(
        &self,
        matrix: &Matrix,
        column: usize,
        budget: &Budget,
    ) -> Result<(Option<JumpDual>, u64), Limit> {
        let (ending, work) = self.warm.with_one(self.first_toll + column, budget)?;
        let Ending::Optimal(values) = ending else { return Ok((None, work)) };
        // The bound is read off a pagoda in whole numbers, so it holds whatever the rounding was.
        let fine = whole_pagoda(matrix, &values, FINE_SCALE);
        let [from, over, to] =
            matrix.jumps[column].holes().map(|hole| i128::from(fine.weight(hole)));
        let slack = (fine.total(self.start) - fine.lightest_finish(&self.goal)).max(0);
        let Some(most) = slack.checked_div(from + over - to).and_then(|most| most.try_into().ok())
        else {
            return Ok((None, work));
        };
        let largest_scale = (SLACK_RANGE / (slack as f64 / FINE_SCALE + 1.0)).floor().max(1.0);
        let scale = match common_denominator(&values[..matrix.holes.len()], largest_scale) {
            Some(denominator) => (largest_scale / denominator).floor() * denominator,
            None => largest_scale,
        };
        let dual = JumpDual { most, pagoda: whole_pagoda(matrix, &values, scale) };
        Ok((Some(dual), work))
    }
}

/// The least whole number, up to `most`, whose multiples of the values are all whole.
fn common_denominator(values: &[f64], most: f64) -> Option<f64> {
    values.iter().try_fold(1.0, |denominator, value| {
        let mut multiples =
            (1..).map(|factor| denominator * f64::from(factor)).take_while(|&scale| scale <= most);
        multiples.find(|scale| (value * scale - (value * scale).round()).abs() < TOLERANCE)
    })
}

/// Scales and rounds the weights. Adding 1 to every weight adds 1 to what every jump loses, so
/// adding the greatest gain of any jump leaves a true pagoda function.
fn whole_pagoda(matrix: &Matrix, values: &[f64], scale: f64) -> Pagoda {
    const LARGEST: f64 = (1u64 << 58) as f64;
    let round = |value: &f64| (value * scale).round().clamp(-LARGEST, LARGEST) as i64;
    let weights: Vec<i64> = values[..matrix.holes.len()].iter().map(round).collect();
    let gains =
        matrix.columns.iter().map(|&[from, over, to]| weights[to] - weights[from] - weights[over]);
    let lift = gains.fold(0, i64::max);
    Pagoda::new(matrix.holes.iter().copied().zip(weights.iter().map(|weight| weight + lift)))
}
