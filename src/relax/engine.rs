//! Runs programs on microlp, within the limits.
//!
//! microlp looks at its clock only every thousand pivots, which on a large program is far longer
//! than a cancellation may take. So a large program runs on a thread of its own, which the caller
//! can walk away from; that thread stops at the end of its slice.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use microlp::{
    ComparisonOp, OptimizationDirection, Problem, ResumeOptions, SolveOptions, TerminationReason,
};

use super::program::{Domain, Program, Relation, Sense};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;

/// Up to this many rows times variables, a slice takes a few milliseconds and needs no thread.
const SMALL: usize = 16_000;
const TIME_SLICE: Duration = Duration::from_millis(50);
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

/// What the allocations of microlp come to for a program of this size, measured and rounded up.
pub(super) fn bytes_needed(variables: usize, rows: usize) -> usize {
    (variables + rows).saturating_mul(1500)
}

/// Solves a program, giving branch and bound at most `most_nodes` nodes.
pub(super) fn solve(program: &Program, most_nodes: u64, budget: &Budget) -> Result<Ending, Limit> {
    budget.check()?;
    let (variables, rows) = (program.variables.len(), program.rows.len());
    let is_small = variables * rows <= SMALL;
    let run = Run {
        lease: budget.lease(bytes_needed(variables, rows))?,
        problem: translate(program, budget)?,
        bytes_per_node: variables + rows + 1000,
        nodes_per_slice: if is_small { 16 } else { 1 },
        most_nodes,
    };
    if is_small {
        return run.finish(budget);
    }
    let (sender, receiver) = mpsc::channel();
    let own = budget.clone();
    thread::Builder::new()
        .spawn(move || sender.send(run.finish(&own)).is_ok())
        .map_err(|_| Limit::Memory)?;
    loop {
        match receiver.recv_timeout(POLL) {
            Ok(result) => return result,
            Err(RecvTimeoutError::Timeout) => budget.check()?,
            Err(RecvTimeoutError::Disconnected) => return Err(Limit::Numerical),
        }
    }
}

struct Run {
    problem: Problem,
    lease: Lease,
    /// Each node solved may leave one open, which holds a basis and its branching history.
    bytes_per_node: usize,
    nodes_per_slice: u64,
    most_nodes: u64,
}

impl Run {
    /// Solves in slices, and checks the limits between them. The first linear program goes on where
    /// the clock stopped it, but a later node would begin again, so those are sliced by number. So is
    /// a reproducible run, since a solve that is stopped by the clock may resume along another path.
    fn finish(mut self, budget: &Budget) -> Result<Ending, Limit> {
        let root_time =
            || if budget.is_reproducible() { budget.time_left() } else { Some(TIME_SLICE) };
        let mut options = SolveOptions::default();
        (options.time_limit, options.node_limit) = (root_time(), Some(0));
        let (mut outcome, mut nodes, mut is_in_root) = (self.problem.solve_with(options), 0, true);
        loop {
            let values =
                |solution: &microlp::Solution| solution.iter().map(|(_, value)| value).collect();
            let stopped = match outcome {
                Ok(stopped) => stopped,
                Err(microlp::Error::Infeasible) => return Ok(Ending::Infeasible),
                Err(_) => return Ok(Ending::Failed),
            };
            if let Some(solution) = stopped.solution().filter(|_| stopped.is_optimal()) {
                return Ok(Ending::Optimal(values(solution)));
            }
            budget.check()?;
            is_in_root &= stopped.termination_reason() == TerminationReason::TimeLimit;
            let nodes_before = std::mem::replace(&mut nodes, stopped.stats().nodes_solved);
            self.lease.grow((nodes - nodes_before) as usize * self.bytes_per_node)?;
            let mut options = ResumeOptions::default();
            (options.time_limit, options.node_limit) = match self.most_nodes.saturating_sub(nodes) {
                _ if is_in_root => (root_time(), Some(0)),
                0 => return Ok(Ending::Open(stopped.solution().map(values))),
                left => (budget.time_left(), Some(left.min(self.nodes_per_slice))),
            };
            outcome = stopped.resume_with(options);
        }
    }
}

fn translate(program: &Program, budget: &Budget) -> Result<Problem, Limit> {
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
    Ok(problem)
}
