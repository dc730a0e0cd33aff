//! What the solver's jobs give back.

use num_bigint::BigUint;
use std::collections::BTreeMap;

use crate::proof::{Limit, Proof, Verdict};
use crate::puzzle::Jump;

/// The result of [`solve`](super::solve).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// Whether the puzzle can be solved, with the evidence.
    pub verdict: Verdict,
    /// The positions looked at.
    pub positions: u64,
}

/// The result of [`fewest_moves`](super::fewest_moves).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fewest {
    /// If feasible, the best solution found.
    pub verdict: Verdict,
    /// No solution has fewer moves than this.
    pub lower_bound: usize,
    /// What stopped the search for a better solution, if anything did.
    pub limit: Option<Limit>,
    /// The positions looked at.
    pub positions: u64,
}

impl Fewest {
    /// Whether there is a solution, and none has fewer moves.
    pub fn is_optimal(&self) -> bool {
        matches!(&self.verdict, Verdict::Feasible(best) if best.move_count() <= self.lower_bound)
    }
}

/// The result of [`count`](super::count).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// The number of jump sequences that solve the puzzle.
    pub solutions: Natural,
    /// The number of positions that lie on some solution, start and finishes included.
    pub winning_positions: Natural,
    /// Whether there are solutions and all of them use the same jumps, in whatever order.
    pub unique: bool,
    /// The positions looked at.
    pub positions: u64,
}

/// A whole number of any size. It prints in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Natural(pub(super) BigUint);

impl Natural {
    /// The number, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }
}

impl std::fmt::Display for Natural {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

/// Which upper bound on how often each jump occurs, from the loosest to the tightest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BoundKind {
    /// The linear program's optimum, rounded down.
    Linear,
    /// The paper's RUBj: the integer program's optimum.
    #[default]
    Relaxed,
    /// The paper's UBj: the most that any real solution has.
    Exact,
}

/// No solution plays this jump more often than this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The jump.
    pub jump: Jump,
    /// The bound.
    pub most: usize,
    /// False if a limit left only an upper estimate of the bound that was asked for.
    pub optimal: bool,
}

impl Bound {
    /// Each jump's number, with a `*` if it is only an upper estimate.
    pub(crate) fn labels(bounds: &[Bound]) -> BTreeMap<Jump, String> {
        let label =
            |bound: &Bound| format!("{}{}", bound.most, if bound.optimal { "" } else { "*" });
        bounds.iter().map(|bound| (bound.jump, label(bound))).collect()
    }
}

impl BoundKind {
    pub(crate) fn title(self) -> &'static str {
        match self {
            BoundKind::Linear => "Upper bounds on each jump, from linear programs",
            BoundKind::Relaxed => "Upper bounds on each jump, from integer programs (RUBj)",
            BoundKind::Exact => "The most times that a solution plays each jump (UBj)",
        }
    }
}

/// The result of [`bounds`](super::bounds).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bounds {
    /// A bound for every jump of the board, in the order of [`Board::jumps`](crate::Board::jumps).
    #[non_exhaustive]
    Found {
        /// The bounds.
        bounds: Vec<Bound>,
        /// What left some of them as estimates, if anything did.
        limit: Option<Limit>,
    },
    /// There is no solution to bound.
    Infeasible(Proof),
}

/// Whether a puzzle near the given one can be solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It can.
    Winning,
    /// It cannot.
    Losing,
    /// A limit came first.
    Unknown,
}

/// The result of [`hints`](super::hints).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hints {
    /// Each legal first jump, and whether the puzzle can be solved after it.
    pub jumps: Vec<(Jump, Outcome)>,
    /// What left some of them unknown, if anything did.
    pub limit: Option<Limit>,
}
