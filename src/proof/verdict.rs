//! The three answers.

use super::{Colouring, Pagoda, Solution, peg_count};
use crate::puzzle::{Hole, Jump, Puzzle};

/// Whether a puzzle can be solved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It can, by these jumps.
    Feasible(Solution),
    /// It cannot, for this reason.
    Infeasible(Proof),
    /// The work stopped at this limit before it knew.
    Unknown(Limit),
}

/// Why a puzzle cannot be solved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// Every jump takes one peg and leaves one, and the finish has a number of pegs that this rules out.
    PegCount,
    /// No jump changes the position class, and no finish is in the start's.
    PositionClass(Colouring),
    /// No jump raises the total weight of the pegs, and every finish weighs more than the start.
    Pagoda(Pagoda),
    /// No whole numbers of jumps turn the start into a finish, in any order.
    IntegerProgram,
    /// Every line of play was followed, or cut by a rule that loses no solution.
    Search,
}

/// What stopped a computation before it had its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// The time ran out.
    #[error("the time limit was reached")]
    Time,
    /// A table would have outgrown the memory allowed.
    #[error("the memory limit was reached")]
    Memory,
    /// The caller asked for a stop.
    #[error("it was cancelled")]
    Cancelled,
    /// Floating point gave no answer that could be trusted.
    #[error("the arithmetic of a linear program failed")]
    Numerical,
}

impl Limit {
    /// The name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Limit::Time => "time",
            Limit::Memory => "memory",
            Limit::Cancelled => "cancelled",
            Limit::Numerical => "numerical",
        }
    }
}

/// What checking a proof established.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Checked {
    /// The proof holds.
    Holds,
    /// The proof is a computation, which the answer alone does not show.
    NotCheckable,
}

/// Why a proof proves nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProofError {
    /// The numbers of pegs allow a solution.
    #[error("the numbers of pegs do not rule the finish out")]
    CountsAgree,
    /// The proof names a place that the board lacks.
    #[error("the board has no hole at {0}")]
    OffBoard(Hole),
    /// A jump changes a parity that the proof calls fixed.
    #[error("the jump {0} changes the parity of a colour class")]
    ParityChanges(Jump),
    /// Some finish has the start's parities.
    #[error("a finish has the same parities as the start")]
    SameClass,
    /// The colouring has too many classes to go through.
    #[error("the colouring has too many classes to check")]
    TooManyClasses,
    /// A jump raises the total weight.
    #[error("the jump {0} raises the total weight, so the weights are no pagoda function")]
    WeightRises(Jump),
    /// Some finish weighs no more than the start.
    #[error("the start weighs {start} and a finish weighs {finish}, which is not more")]
    FinishNotHeavier {
        /// The weight of the start.
        start: i128,
        /// The weight of the lightest finish.
        finish: i128,
    },
}

impl Proof {
    /// The name in JSON.
    pub fn kind(&self) -> &'static str {
        match self {
            Proof::PegCount => "peg-count",
            Proof::PositionClass(_) => "position-class",
            Proof::Pagoda(_) => "pagoda",
            Proof::IntegerProgram => "integer-program",
            Proof::Search => "search",
        }
    }

    /// Checks the proof against a puzzle, in whole numbers.
    pub fn check(&self, puzzle: &Puzzle) -> Result<Checked, ProofError> {
        match self {
            Proof::PegCount => peg_count::check(puzzle)?,
            Proof::PositionClass(colouring) => colouring.check(puzzle)?,
            Proof::Pagoda(pagoda) => pagoda.check(puzzle)?,
            Proof::IntegerProgram | Proof::Search => return Ok(Checked::NotCheckable),
        }
        Ok(Checked::Holds)
    }
}
