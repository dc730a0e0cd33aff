//! The programs that count jumps and forget their order: PAG-P and RUBj (sections 3 and 4).

use super::engine::{self, Ending};
use super::matrix::Matrix;
use super::program::{Domain, Name, Program, Relation, Sense};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Puzzle;

/// How often each jump is played, by column of the matrix.
pub(crate) type JumpCounts = Vec<u16>;

/// What to ask of `Ax = start - finish` in whole numbers.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Aim<'a> {
    AnySolution,
    FewestJumps,
    /// RUBj for this column, given that only a value of `at_least` or more is news, and that no
    /// solution exceeds `ceilings`.
    Most {
        column: usize,
        at_least: u16,
        ceilings: &'a [u16],
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Relaxed {
    Optimal(JumpCounts),
    Infeasible,
    /// The nodes ran out. Counts found on the way solve the equations but are no optimum.
    Open(Option<JumpCounts>),
    /// The arithmetic failed, which proves nothing.
    Failed,
}

impl Relaxed {
    pub fn counts(self) -> Option<JumpCounts> {
        match self {
            Relaxed::Optimal(counts) | Relaxed::Open(Some(counts)) => Some(counts),
            Relaxed::Infeasible | Relaxed::Open(None) | Relaxed::Failed => None,
        }
    }
}

/// `Ax = start - finish`, where a free hole's finish is a variable between 0 and 1. The first
/// variables are x.
fn balance(
    puzzle: &Puzzle,
    matrix: &Matrix,
    sense: Sense,
    filled: Domain,
    times: impl Fn(usize) -> (Domain, i32),
) -> Program {
    let (start, goal) = (puzzle.start(), puzzle.goal());
    let mut program = Program::new(sense);
    for (column, &jump) in matrix.jumps.iter().enumerate() {
        let (domain, cost) = times(column);
        program.variable(Name::Times(jump), domain, cost);
    }
    let mut free = Vec::new();
    for (&hole, entries) in matrix.holes.iter().zip(&matrix.rows) {
        let mut terms = entries.clone();
        if goal.free().contains(hole) {
            let term = (program.variable(Name::Filled(hole), filled, 0), 1);
            terms.push(term);
            free.push(term);
        }
        program.row(
            terms,
            Relation::Equal,
            i32::from(start.contains(hole)) - i32::from(goal.pegs().contains(hole)),
        );
    }
    if let Some(count) = goal.count().filter(|_| !free.is_empty()) {
        program.row(free, Relation::Equal, (count - goal.pegs().len()) as i32);
    }
    program
}

/// PAG-P. It has no solution exactly when some pagoda function refutes the puzzle.
pub(crate) fn pag_p(puzzle: &Puzzle, matrix: &Matrix) -> Program {
    balance(puzzle, matrix, Sense::Minimise, Domain::Real(Some(0), Some(1)), |_| {
        (Domain::Real(Some(0), None), 0)
    })
}

/// RUBj for one column, as the paper states it.
pub(crate) fn rub(puzzle: &Puzzle, matrix: &Matrix, column: usize) -> Program {
    integer_program(puzzle, matrix, Aim::Most { column, at_least: 0, ceilings: &[] })
}

fn integer_program(puzzle: &Puzzle, matrix: &Matrix, aim: Aim) -> Program {
    // The rows add up to "each jump takes one peg", so this bound cuts nothing off.
    let longest = puzzle.start().len() as i32;
    let sense = if matches!(aim, Aim::Most { .. }) { Sense::Maximise } else { Sense::Minimise };
    balance(puzzle, matrix, sense, Domain::Whole(0, 1), |each| match aim {
        Aim::AnySolution => (Domain::Whole(0, longest), 0),
        Aim::FewestJumps => (Domain::Whole(0, longest), 1),
        Aim::Most { column, at_least, ceilings } => {
            let most = ceilings.get(each).map_or(longest, |&ceiling| ceiling.into());
            if each == column {
                (Domain::Whole(at_least.into(), most), 1)
            } else {
                (Domain::Whole(0, most), 0)
            }
        }
    })
}

/// Solves the integer relaxation, and gives the work that it took. Test the position class first:
/// branch and bound does not see parity, and would use up all its nodes.
pub(crate) fn solve_relaxed(
    puzzle: &Puzzle,
    matrix: &Matrix,
    aim: Aim,
    most_nodes: u64,
    budget: &Budget,
) -> Result<(Relaxed, u64), Limit> {
    let counts = |values: Vec<f64>| {
        values[..matrix.jumps.len()].iter().map(|value| value.round() as u16).collect()
    };
    let (ending, work) = engine::solve(&integer_program(puzzle, matrix, aim), most_nodes, budget)?;
    let relaxed = match ending {
        Ending::Optimal(values) => Relaxed::Optimal(counts(values)),
        Ending::Infeasible => Relaxed::Infeasible,
        Ending::Open(values) => Relaxed::Open(values.map(counts)),
        Ending::Failed => Relaxed::Failed,
    };
    Ok((relaxed, work))
}
