//! What `pegsol bench` can time.

use std::time::{Duration, Instant};

use clap::ValueEnum;

use crate::budget::Options;
use crate::cli::limits::Limits;
use crate::cli::progress::watched;
use crate::proof::{Limit, Verdict};
use crate::puzzle::Puzzle;
use crate::solver::{self, BoundKind, Bounds, Method, Outcome};

const USUAL_TIME_LIMIT: Duration = Duration::from_secs(10);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(super) enum Job {
    /// solve
    Auto,
    /// solve --method forward
    Forward,
    /// solve --method forward-backward
    ForwardBackward,
    /// solve --fewest-moves
    Moves,
    /// count
    Count,
    /// bounds
    Bounds,
    /// bounds --exact
    Exact,
    /// bounds --linear
    Linear,
    /// hint
    Hint,
    /// solve --certify
    Certify,
}

/// One job on one puzzle, or the sum of many.
pub(super) struct Run {
    pub job: Job,
    /// The answer in a word or a number, or the limit that was reached.
    pub result: Result<String, Limit>,
    pub time: Duration,
    pub positions: u64,
    /// For `hint`, the jumps that were marked, and all jumps.
    pub marks: [usize; 2],
}

impl Job {
    pub fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    pub fn time(self, puzzle: &Puzzle, limits: &Limits) -> Run {
        let mut options = limits.options();
        options.time_limit.get_or_insert(USUAL_TIME_LIMIT);
        watched(&options, |_| {
            let (began, mut marks) = (Instant::now(), [0; 2]);
            let result = self.answer(puzzle, &options, &mut marks);
            Run {
                job: self,
                result,
                marks,
                time: began.elapsed(),
                positions: options.monitor.progress().positions,
            }
        })
    }

    fn answer(
        self,
        puzzle: &Puzzle,
        options: &Options,
        marks: &mut [usize; 2],
    ) -> Result<String, Limit> {
        let word = |verdict| match verdict {
            Verdict::Feasible(_) => Ok("feasible".to_owned()),
            Verdict::Infeasible(_) => Ok("infeasible".to_owned()),
            Verdict::Unknown(limit) => Err(limit),
        };
        let sum = |kind| match solver::bounds(puzzle, kind, options, |_| {}) {
            Bounds::Found { limit: Some(limit), .. } => Err(limit),
            Bounds::Found { bounds, .. } => {
                Ok(format!("sum {}", bounds.iter().map(|bound| bound.most).sum::<usize>()))
            }
            Bounds::Infeasible(proof) => word(Verdict::Infeasible(proof)),
        };
        match self {
            Job::Auto => word(solver::solve(puzzle, Method::Auto, options).verdict),
            Job::Forward => word(solver::solve(puzzle, Method::Forward, options).verdict),
            Job::ForwardBackward => {
                word(solver::solve(puzzle, Method::ForwardBackward, options).verdict)
            }
            Job::Moves => {
                let fewest = solver::fewest_moves(puzzle, options, |_, _| {});
                match (fewest.verdict, fewest.limit) {
                    (_, Some(limit)) => Err(limit),
                    (Verdict::Feasible(best), None) => Ok(best.move_count().to_string()),
                    (verdict, None) => word(verdict),
                }
            }
            Job::Count => solver::count(puzzle, options).map(|count| count.solutions.to_string()),
            Job::Bounds => sum(BoundKind::Relaxed),
            Job::Exact => sum(BoundKind::Exact),
            Job::Linear => sum(BoundKind::Linear),
            Job::Hint => {
                let hints = solver::hints(puzzle, options, |_, _| {});
                let count = |outcome| hints.jumps.iter().filter(|mark| mark.1 == outcome).count();
                *marks = [hints.jumps.len() - count(Outcome::Unknown), hints.jumps.len()];
                hints.limit.map_or(Ok(format!("{} winning", count(Outcome::Winning))), Err)
            }
            Job::Certify => word(solver::certify(puzzle, Method::Auto, options).0.verdict),
        }
    }
}
