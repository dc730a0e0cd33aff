//! Runs programs on microlp, within the limits.
//!
//! microlp looks at its clock only every thousand pivots, which on a large program is far longer
//! than a cancellation may take. So a large program runs on a thread of its own, which the caller
//! can walk away from; that thread stops at the end of its slice.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use microlp::{
    ComparisonOp, OptimizationDirection, Problem, ResumeOptions, SolveOptions, SolveOutcome,
    TerminationReason,
};

use super::program::{Domain, Program, Relation, Sense};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;

/// Up to this many rows times variables, a slice takes a few milliseconds and needs no thread.
const SMALL: usize = 16_000;
const NODES_PER_SLICE: u64 = 16;
const FIRST_TIME_SLICE: Duration = Duration::from_millis(50);
const POLL: Duration = Duration::from_millis(1);

/// How a program ended.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Ending {
    /// A proved optimum, as the value of each variable.
    Optimal(Vec<f64>),
    /// Proved to have no solution.
    Infeasible,
    /// The nodes ran out. A point found on the way meets the constraints, but is no optimum.
    Open(Option<Vec<f64>>),
    /// The arithmetic failed, which proves nothing.
    Failed,
}

/// An ending, and what it cost in a unit that does not depend on the clock: about a nanosecond.
pub(super) type Costed = (Ending, u64);

/// What the allocations of microlp come to for a program of this size, measured and rounded up.
pub(super) fn bytes_needed(variables: usize, rows: usize) -> usize {
    (variables + rows).saturating_mul(1500)
}

/// Solves a program, giving branch and bound about `most_nodes` nodes.
pub(super) fn solve(program: &Program, most_nodes: u64, budget: &Budget) -> Result<Costed, Limit> {
    let size = Size::of(program);
    let mut lease = budget.lease(size.bytes())?;
    let (problem, _) = translate(program, budget)?;
    size.run(budget, move |budget| {
        let mut slices = Slices::new(budget);
        let outcome = problem.solve_with(slices.first());
        Ok(size.ending(&slices.finish(outcome, most_nodes, size, &mut lease)?, 0))
    })
}

/// A solved linear program, kept to solve variants of it from its basis: a third of the pivots.
pub(super) struct Warm {
    solution: microlp::Solution,
    variables: Vec<microlp::Variable>,
    size: Size,
    _lease: Lease,
}

impl Warm {
    /// `None` if the program has no optimum to start from.
    pub fn new(program: &Program, budget: &Budget) -> Result<Option<(Warm, u64)>, Limit> {
        let size = Size::of(program);
        let mut lease = budget.lease(size.bytes())?;
        let (problem, variables) = translate(program, budget)?;
        size.run(budget, move |budget| {
            let mut slices = Slices::new(budget);
            let outcome = problem.solve_with(slices.first());
            let Ok(SolveOutcome::Solution(solution)) =
                slices.finish(outcome, 0, size, &mut lease)?
            else {
                return Ok(None);
            };
            let work = size.work(solution.stats().lp_iterations);
            Ok(Some((Warm { solution, variables, size, _lease: lease }, work)))
        })
    }

    /// Solves the program with one variable fixed at 1.
    pub fn with_one(&self, variable: usize, budget: &Budget) -> Result<Costed, Limit> {
        let (size, variable) = (self.size, self.variables[variable]);
        let mut lease = budget.lease(size.bytes())?;
        let solution = self.solution.clone();
        size.run(budget, move |budget| {
            let pivots_before = solution.stats().lp_iterations;
            let outcome = solution.fix_var(variable, 1.0);
            Ok(size
                .ending(&Slices::new(budget).finish(outcome, 0, size, &mut lease)?, pivots_before))
        })
    }
}

type Outcome = Result<SolveOutcome, microlp::Error>;

#[derive(Clone, Copy)]
struct Size {
    variables: usize,
    rows: usize,
}

impl Size {
    fn of(program: &Program) -> Size {
        Size { variables: program.variables.len(), rows: program.rows.len() }
    }

    fn bytes(self) -> usize {
        bytes_needed(self.variables, self.rows)
    }

    fn work(self, pivots: u64) -> u64 {
        (pivots + 5) * (self.variables + self.rows) as u64 * 110
    }

    fn ending(self, outcome: &Outcome, pivots_before: u64) -> Costed {
        let values =
            |solution: &microlp::Solution| solution.iter().map(|(_, value)| value).collect();
        let ending = match outcome {
            Ok(done @ SolveOutcome::Solution(solution)) if done.is_optimal() => {
                Ending::Optimal(values(solution))
            }
            Ok(stopped) => Ending::Open(stopped.solution().map(values)),
            Err(microlp::Error::Infeasible) => Ending::Infeasible,
            Err(_) => Ending::Failed,
        };
        // An error carries no statistics; a refutation takes about three pivots a row.
        let pivots = outcome.as_ref().map_or(3 * self.rows as u64, |done| {
            done.stats().lp_iterations.saturating_sub(pivots_before)
        });
        (ending, self.work(pivots))
    }

    fn run<T: Send + 'static>(
        self,
        budget: &Budget,
        job: impl FnOnce(&Budget) -> Result<T, Limit> + Send + 'static,
    ) -> Result<T, Limit> {
        budget.check()?;
        if self.variables * self.rows <= SMALL {
            return job(budget);
        }
        let (sender, receiver) = mpsc::channel();
        let own = budget.clone();
        thread::Builder::new()
            .spawn(move || sender.send(job(&own)).is_ok())
            .map_err(|_| Limit::Memory)?;
        loop {
            match receiver.recv_timeout(POLL) {
                Ok(result) => return result,
                Err(RecvTimeoutError::Timeout) => budget.check()?,
                Err(RecvTimeoutError::Disconnected) => return Err(Limit::Numerical),
            }
        }
    }
}

/// Cuts a solve into slices, and checks the limits between them.
struct Slices<'a> {
    budget: &'a Budget,
    time: Duration,
}

impl<'a> Slices<'a> {
    fn new(budget: &'a Budget) -> Slices<'a> {
        Slices { budget, time: FIRST_TIME_SLICE }
    }

    /// A solve that is stopped by the clock may resume along another path, so a reproducible run
    /// is sliced by nodes alone.
    fn time_limit(&self) -> Option<Duration> {
        if self.budget.is_reproducible() { self.budget.time_left() } else { Some(self.time) }
    }

    fn first(&self) -> SolveOptions {
        let mut options = SolveOptions::default();
        options.time_limit = self.time_limit();
        options.node_limit = Some(NODES_PER_SLICE);
        options
    }

    fn finish(
        &mut self,
        mut outcome: Outcome,
        most_nodes: u64,
        size: Size,
        lease: &mut Lease,
    ) -> Result<Outcome, Limit> {
        let mut nodes_before = 0;
        loop {
            let stopped = match outcome {
                Ok(stopped) if !stopped.is_optimal() => stopped,
                ended => return Ok(ended),
            };
            self.budget.check()?;
            let nodes = stopped.stats().nodes_solved;
            if nodes >= most_nodes && stopped.termination_reason() != TerminationReason::TimeLimit {
                return Ok(Ok(stopped));
            }
            // A node that is interrupted starts again, so a slice must grow until one fits in it.
            if nodes == std::mem::replace(&mut nodes_before, nodes) {
                self.time += self.time / 4;
            }
            // Each node solved may leave one open, which holds a basis and its branching history.
            lease.resize(size.bytes() + nodes as usize * (size.variables + size.rows + 1000))?;
            let mut options = ResumeOptions::default();
            options.time_limit = self.time_limit();
            options.node_limit = Some(NODES_PER_SLICE);
            outcome = stopped.resume_with(options);
        }
    }
}

fn translate(
    program: &Program,
    budget: &Budget,
) -> Result<(Problem, Vec<microlp::Variable>), Limit> {
    let mut problem = Problem::new(match program.sense {
        Sense::Minimise => OptimizationDirection::Minimize,
        Sense::Maximise => OptimizationDirection::Maximize,
    });
    let variables: Vec<_> = (program.variables.iter())
        .map(|variable| match variable.domain {
            Domain::Whole(least, most) => {
                problem.add_integer_var(variable.cost.into(), (least, most))
            }
            Domain::Real(least, most) => {
                let range = (
                    least.map_or(f64::NEG_INFINITY, f64::from),
                    most.map_or(f64::INFINITY, f64::from),
                );
                problem.add_var(variable.cost.into(), range)
            }
        })
        .collect();
    for rows in program.rows.chunks(1024) {
        budget.check()?;
        for row in rows {
            let terms = row
                .terms
                .iter()
                .map(|&(variable, coefficient)| (variables[variable], f64::from(coefficient)));
            let relation = match row.relation {
                Relation::AtMost => ComparisonOp::Le,
                Relation::Equal => ComparisonOp::Eq,
                Relation::AtLeast => ComparisonOp::Ge,
            };
            problem.add_constraint(terms, relation, row.constant.into());
        }
    }
    Ok((problem, variables))
}
