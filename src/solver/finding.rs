//! What a method found, before it becomes a verdict.

use crate::proof::{Limit, Proof, Solution, Verdict};
use crate::puzzle::{Jump, Puzzle};
use crate::search::Searched;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Finding {
    Solved(Vec<Jump>),
    Refuted(Proof),
}

impl Finding {
    /// What a search of the whole puzzle has decided, if anything.
    pub fn of_search(searched: Searched) -> Option<Finding> {
        match searched {
            Searched::Found(jumps) => Some(Finding::Solved(jumps)),
            Searched::Exhausted => Some(Finding::Refuted(Proof::Search)),
            Searched::Open => None,
        }
    }
}

/// The one way from a finding to a verdict. Evidence that fails its check gives "unknown"; only
/// floating point could produce it.
pub(super) fn verdict(puzzle: &Puzzle, finding: Result<Finding, Limit>) -> Verdict {
    let checked = finding.and_then(|finding| match finding {
        Finding::Solved(jumps) => {
            Solution::replay(puzzle, jumps).map(Verdict::Feasible).or(Err(Limit::Numerical))
        }
        Finding::Refuted(proof) => {
            proof.check(puzzle).map(|_| Verdict::Infeasible(proof)).or(Err(Limit::Numerical))
        }
    });
    checked.unwrap_or_else(Verdict::Unknown)
}
