//! The solver's jobs: each chooses and schedules methods from `relax` and `search`.

mod answers;
mod auto;
mod batch;
mod bounding;
mod chaining;
mod duals;
mod endings;
mod exact;
mod export;
mod fewest;
mod finding;
mod nearby;
mod paper;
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

pub(crate) use export::{Model, write_model};
pub(crate) use nearby::{finish_map, vacancy_map};
pub(crate) use tweaks::{Change, Side, Tweak, tweaks};

use crate::budget::{Budget, Options};
use crate::puzzle::Puzzle;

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

/// Decides a puzzle. A solution has been replayed before it is returned.
pub fn solve(puzzle: &Puzzle, method: Method, options: &Options) -> Answer {
    let budget = Budget::start(options);
    let finding = match method {
        Method::Auto => auto::decide(puzzle, &budget),
        Method::Forward => paper::backtrack(puzzle, paper::Search::Forward, &budget),
        Method::ForwardBackward => {
            paper::backtrack(puzzle, paper::Search::ForwardBackward, &budget)
        }
        Method::Ip1 => paper::ip1(puzzle, &budget),
    };
    Answer { verdict: finding::verdict(puzzle, finding), positions: budget.positions() }
}
