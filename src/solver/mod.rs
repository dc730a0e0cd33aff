//! The solver's jobs: each chooses and schedules methods from `relax` and `search`.

mod answers;
mod auto;
mod batch;
mod bounding;
mod certify;
mod chaining;
mod duals;
mod endings;
mod exact;
mod export;
mod fewest;
mod finding;
mod learned;
mod nearby;
mod paper;
mod prover;
mod reasons;
mod refute;
mod several;
#[cfg(test)]
mod tests;
mod tweaks;

pub use answers::{Answer, Bound, BoundKind, Bounds, Count, Fewest, Hints, Natural, Outcome};
pub use bounding::bounds;
pub use endings::{Ending, Finishes, fewest_pegs, finishes, most_pegs};
pub use exact::count;
pub use fewest::fewest_moves;
pub use nearby::hints;
pub use several::{Solutions, solutions};

pub(crate) use certify::{certify, check_certificate};
pub(crate) use export::{Model, write_model};
pub(crate) use learned::Learned;
pub(crate) use nearby::hints_with;
pub(crate) use nearby::{finish_map, vacancy_map};
pub(crate) use reasons::reason;
pub(crate) use tweaks::{Tweak, tweaks};

use std::sync::OnceLock;

use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::proof::certificate::Certificate;
use crate::puzzle::Puzzle;
use finding::Finding;

/// How to decide a puzzle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Every method in turn, the cheapest first.
    #[default]
    Auto,
    /// The paper's forward-only search.
    Forward,
    /// The paper's forward-backward search.
    ForwardBackward,
    /// The paper's full integer program. Practical only for short puzzles.
    Ip1,
}

impl Method {
    fn decide(
        self,
        puzzle: &Puzzle,
        learned: &Learned,
        certificate: Option<&OnceLock<Certificate>>,
        budget: &Budget,
    ) -> Result<Finding, Limit> {
        match self {
            Method::Auto => auto::decide_with(puzzle, learned, certificate, budget),
            Method::Forward => paper::backtrack(puzzle, paper::Search::Forward, budget),
            Method::ForwardBackward => {
                paper::backtrack(puzzle, paper::Search::ForwardBackward, budget)
            }
            Method::Ip1 => paper::ip1(puzzle, budget),
        }
    }
}

/// Decides a puzzle. A solution has been replayed before it is returned.
pub fn solve(puzzle: &Puzzle, method: Method, options: &Options) -> Answer {
    solve_with(puzzle, method, &Learned::default(), options)
}

/// The same, where `Auto` uses and adds to what is `learned` of the board.
pub(crate) fn solve_with(
    puzzle: &Puzzle,
    method: Method,
    learned: &Learned,
    options: &Options,
) -> Answer {
    let budget = Budget::start(options);
    let finding = method.decide(puzzle, learned, None, &budget);
    Answer { verdict: finding::verdict(puzzle, finding), positions: budget.positions() }
}
