//! The programs that count jumps and forget their order: PAG-P and RUBj (sections 3 and 4).

use super::balance::Balance;
use super::branch_and_cut::{BranchAndCut, Turn};
use super::engine::{self, Ending};
use super::matrix::Matrix;
use super::program::{Domain, Name, Program, Relation, Sense};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Puzzle;

/// A dive has this many linear programs for each node that microlp has.
const DIVES_PER_NODE: u64 = 16;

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

/// Solves the integer relaxation. Test the position class first:
/// branch and bound does not see parity, and would use up all its nodes.
pub(crate) fn solve_relaxed(
    puzzle: &Puzzle,
    matrix: &Matrix,
    aim: Aim,
    most_nodes: u64,
    budget: &Budget,
) -> Result<Relaxed, Limit> {
    let counts = |values: Vec<f64>| {
        values[..matrix.jumps.len()].iter().map(|value| value.round() as u16).collect()
    };
    let ending = engine::solve(&integer_program(puzzle, matrix, aim), most_nodes, budget)?;
    Ok(match ending {
        Ending::Optimal(values) => Relaxed::Optimal(counts(values)),
        Ending::Infeasible => Relaxed::Infeasible,
        Ending::Open(values) => Relaxed::Open(values.map(counts)),
        Ending::Failed => Relaxed::Failed,
    })
}

/// The same, sooner. On a large board the linear program's bound is nearly
/// always RUBj, and the trouble is to find whole numbers that reach it. So it first dives for those,
/// on our own simplex method, whose nodes are cheap; microlp has whatever that leaves open.
pub(crate) fn solve_rub(
    balance: &Balance,
    aim: Aim,
    most_nodes: u64,
    budget: &Budget,
) -> Result<Relaxed, Limit> {
    let by_microlp =
        |aim: Aim| solve_relaxed(&balance.puzzle, &balance.matrix, aim, most_nodes, budget);
    let (column, least, mut ceilings) = match aim {
        Aim::Most { column, at_least, ceilings } => (column, at_least, ceilings.to_vec()),
        Aim::AnySolution => (0, 0, Vec::new()),
        // A dive stops at any solution.
        Aim::FewestJumps => return by_microlp(aim),
    };
    loop {
        let wanted = ceilings.get(column).copied().unwrap_or(0);
        let rest = if wanted > 0 { balance.less(column, wanted) } else { balance.clone() };
        let mut dive = BranchAndCut::in_any_order(rest, budget)?;
        let mut turns = (0..DIVES_PER_NODE.saturating_mul(most_nodes)).map(|_| dive.turn(budget));
        match turns.find(|turn| !matches!(turn, Ok(Turn::Working))).transpose()? {
            Some(Turn::Whole(mut counts)) => {
                counts.iter_mut().skip(column).take(1).for_each(|times| *times += wanted);
                return Ok(Relaxed::Optimal(counts));
            }
            Some(Turn::Refuted(_)) if wanted <= least => return Ok(Relaxed::Infeasible),
            Some(Turn::Refuted(_)) => ceilings[column] -= 1,
            _ => break,
        }
    }
    let aim = if ceilings.is_empty() {
        aim
    } else {
        Aim::Most { column, at_least: least, ceilings: &ceilings }
    };
    by_microlp(aim)
}
