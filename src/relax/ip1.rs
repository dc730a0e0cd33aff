//! The programs that keep the order of the jumps: IP1 (section 2) and UBj (section 4).

use super::engine::{self, Ending};
use super::matrix::Matrix;
use super::program::{Domain, Name, Program, Relation, Sense};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;
use crate::puzzle::{Jump, Puzzle};

/// The most jumps that a solution can have.
fn steps(puzzle: &Puzzle) -> usize {
    puzzle.start().len().saturating_sub(*puzzle.goal().peg_range().start())
}

/// IP1, or UBj if a column is given, with the lease on its memory.
///
/// The paper bounds `start - A(x¹ + … + xᵏ)` between 0 and 1. Here that vector is a variable pᵏ,
/// with `pᵏ = pᵏ⁻¹ - Axᵏ`: the same program, with a twentieth of the coefficients. Each step's
/// variables are xᵏ and then pᵏ.
pub(crate) fn ip1_program(
    puzzle: &Puzzle,
    matrix: &Matrix,
    most_of: Option<usize>,
    budget: &Budget,
) -> Result<(Program, Lease), Limit> {
    let (start, goal, steps) = (puzzle.start(), puzzle.goal(), steps(puzzle));
    let lease = budget.lease(steps * (matrix.jumps.len() + matrix.holes.len()) * 200)?;
    let fewest_steps = start.len().saturating_sub(*goal.peg_range().end());
    let mut program =
        Program::new(if most_of.is_some() { Sense::Maximise } else { Sense::Minimise });
    let (mut played_before, mut pegs_before) = (Vec::new(), Vec::new());
    for step in 1..=steps {
        budget.check()?;
        let played: Vec<usize> = (matrix.jumps.iter().enumerate())
            .map(|(column, &jump)| {
                program.variable(
                    Name::PlayedAt(jump, step),
                    Domain::Whole(0, 1),
                    (Some(column) == most_of).into(),
                )
            })
            .collect();
        let pegs: Vec<usize> = (matrix.holes.iter())
            .map(|&hole| {
                program.variable(Name::PegAfter(hole, step), Domain::Real(Some(0), Some(1)), 0)
            })
            .collect();
        for (row, &hole) in matrix.holes.iter().enumerate() {
            let jumps = matrix.rows[row].iter().map(|&(column, entry)| (played[column], entry));
            let before = pegs_before.get(row).map(|&peg| (peg, -1));
            let terms = jumps.chain([(pegs[row], 1)]).chain(before).collect();
            program.row(terms, Relation::Equal, (step == 1 && start.contains(hole)).into());
        }
        let jumps_now = played.iter().map(|&variable| (variable, 1));
        if step <= fewest_steps {
            program.row(jumps_now.collect(), Relation::Equal, 1);
        } else {
            // Where the finish leaves the length open, play may stop, and then stays stopped.
            let jumps_before = played_before.iter().map(|&variable| (variable, -1));
            program.row(
                jumps_now.chain(jumps_before).collect(),
                Relation::AtMost,
                (step == 1).into(),
            );
        }
        (played_before, pegs_before) = (played, pegs);
    }
    for (row, &hole) in
        matrix.holes.iter().enumerate().filter(|&(_, &hole)| !goal.free().contains(hole))
    {
        let wanted = i32::from(goal.pegs().contains(hole));
        match pegs_before.get(row) {
            Some(&peg) => program.row(vec![(peg, 1)], Relation::Equal, wanted),
            None => {
                program.row(Vec::new(), Relation::Equal, wanted - i32::from(start.contains(hole)))
            }
        }
    }
    if let Some(count) = goal.count().filter(|&count| count > start.len()) {
        program.row(Vec::new(), Relation::Equal, (count - start.len()) as i32);
    }
    Ok((program, lease))
}

/// The jumps of a solution of IP1, or `None` if it is proved to have none.
pub(crate) fn solve_ip1(
    puzzle: &Puzzle,
    matrix: &Matrix,
    budget: &Budget,
) -> Result<Option<Vec<Jump>>, Limit> {
    let (holes, jumps) = (matrix.holes.len(), matrix.jumps.len());
    // Refuse before building what could not be solved within the limit.
    drop(
        budget
            .lease(engine::bytes_needed(steps(puzzle) * (jumps + holes), steps(puzzle) * holes))?,
    );
    let (program, _lease) = ip1_program(puzzle, matrix, None, budget)?;
    match engine::solve(&program, u64::MAX, budget)? {
        Ending::Optimal(values) | Ending::Open(Some(values)) => {
            let played = values
                .chunks(jumps + holes)
                .filter_map(|step| step[..jumps].iter().position(|&x| x > 0.5));
            Ok(Some(played.map(|column| matrix.jumps[column]).collect()))
        }
        Ending::Infeasible => Ok(None),
        Ending::Open(None) | Ending::Failed => Err(Limit::Numerical),
    }
}
