//! Probing: play the first or the last jump, whichever has fewer choices, and solve the integer
//! relaxation again. Every solution takes one of the choices, so the puzzle is refuted when every
//! branch is.

use std::collections::VecDeque;
use std::sync::Arc;

use fxhash::FxHashSet;

use super::scheduler::{Step, Track};
use crate::budget::{Budget, Lease};
use crate::proof::{Limit, Proof};
use crate::puzzle::{Goal, HoleSet, Jump, Puzzle, Transform};
use crate::relax::{self, Aim, JumpCounts, Matrix, Relaxed};
use crate::solver::finding::Finding;
use crate::solver::refute::FEASIBILITY_NODES;

/// Probing that succeeds does so early; past this many branches its time is better spent searching.
const MOST_BRANCHES: usize = 3_000;

/// What is left of the puzzle after some first and last jumps.
struct Branch {
    start: HoleSet,
    goal: Goal,
    /// A solution of its relaxation, where one is known without solving it.
    counts: Option<JumpCounts>,
}

pub(super) struct Probing<'a> {
    puzzle: &'a Puzzle,
    matrix: Arc<Matrix>,
    group: Vec<Transform>,
    open: VecDeque<Branch>,
    /// The branches made so far, one for all its symmetric images. Each is shorter or more
    /// definite than the one it came from, so none can be skipped for its own sake.
    seen: FxHashSet<[Option<HoleSet>; 2]>,
    lease: Lease,
}

impl<'a> Probing<'a> {
    pub fn new(
        puzzle: &'a Puzzle,
        matrix: Arc<Matrix>,
        counts: Option<JumpCounts>,
        budget: &Budget,
    ) -> Result<Probing<'a>, Limit> {
        Ok(Probing {
            puzzle,
            matrix,
            group: puzzle.symmetries(),
            open: VecDeque::from([Branch { start: puzzle.start(), goal: *puzzle.goal(), counts }]),
            seen: FxHashSet::default(),
            lease: budget.lease(0)?,
        })
    }

    fn choices(&self, branch: &Branch) -> Vec<Branch> {
        let (board, start, goal) = (self.puzzle.board(), branch.start, branch.goal);
        // Counts that include the jump still solve the relaxation once it is taken out.
        let without = |jump: Jump| {
            let (mut counts, column) = (branch.counts.clone()?, self.matrix.column_of(jump)?);
            counts[column] = counts[column].checked_sub(1)?;
            Some(counts)
        };
        let first = board.legal_jumps(start).map(|jump| Branch {
            start: jump.flip(start),
            goal,
            counts: without(jump),
        });
        let first: Vec<Branch> = first.collect();
        let last: Vec<Branch> = if goal.free().is_empty() {
            let jumps = board.legal_jumps(board.holes() - goal.pegs());
            jumps
                .map(|jump| Branch {
                    start,
                    goal: Goal::exact(jump.flip(goal.pegs())),
                    counts: without(jump),
                })
                .collect()
        } else if goal.count() == Some(goal.pegs().len() + 1) {
            let finishes = goal.free().iter().map(|hole| Goal::exact(goal.pegs() | hole.into()));
            finishes.map(|goal| Branch { start, goal, counts: None }).collect()
        } else {
            return first;
        };
        if last.len() < first.len() { last } else { first }
    }
}

impl<'a> Track<'a> for Probing<'a> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        let Some(mut branch) = self.open.pop_front() else {
            return Ok(Step::Decided(Finding::Refuted(Proof::Search)));
        };
        let rest = Puzzle::new(*self.puzzle.board(), branch.start, branch.goal)
            .or(Err(Limit::Numerical))?;
        // A solution so near the surface is one that the searches will find.
        if branch.goal.is_met(branch.start) || self.seen.len() > MOST_BRANCHES {
            return Ok(Step::Then(Vec::new()));
        }
        let mut spent = 200 * self.matrix.jumps.len() as u64;
        if branch.counts.is_none() {
            let (relaxed, work) = relax::solve_relaxed(
                &rest,
                &self.matrix,
                Aim::AnySolution,
                FEASIBILITY_NODES,
                budget,
            )?;
            spent += work;
            if relaxed == Relaxed::Infeasible {
                return Ok(Step::Again(spent));
            }
            branch.counts = relaxed.counts();
        }
        for choice in self.choices(&branch) {
            let images = self
                .group
                .iter()
                .map(|symmetry| [choice.start, choice.goal.pegs()].map(|set| symmetry.set(set)));
            if self.seen.insert(images.min().unwrap_or_default()) {
                self.lease.grow(
                    2 * (size_of::<Branch>() + 2 * size_of::<HoleSet>() + self.matrix.jumps.len()),
                )?;
                self.open.push_back(choice);
            }
        }
        Ok(Step::Again(spent))
    }

    fn share(&self) -> u64 {
        2
    }

    fn stands_alone(&self) -> bool {
        false
    }
}

#[cfg(test)]
pub(in crate::solver) mod tests {
    use super::*;
    use crate::solver::refute;
    use crate::solver::tests::random::Case;
    use crate::solver::tests::{budget, game};

    /// The turns that probing alone takes to refute the puzzle, if it does so within `most`.
    fn turns_to_refute(puzzle: &Puzzle, most: usize) -> Option<usize> {
        let (budget, matrix) = (budget(), Arc::new(Matrix::new(puzzle.board())));
        let mut probing = Probing::new(puzzle, matrix, None, &budget).unwrap();
        let steps = (0..most).map(|turn| (turn, probing.step(&budget).unwrap()));
        let (turn, last) = steps.into_iter().find(|(_, step)| !matches!(step, Step::Again(_)))?;
        matches!(last, Step::Decided(_)).then_some(turn)
    }

    /// True if it took branching to refute the puzzle.
    pub fn check(case: &Case) -> bool {
        let is_open = refute::by_counting(&case.puzzle).is_none();
        let turns =
            is_open.then(|| turns_to_refute(&relax::narrow_finish(&case.puzzle), 40)).flatten();
        assert!(turns.is_none() || !case.truth.is_feasible(), "seed {}", case.seed);
        turns > Some(1)
    }

    #[test]
    fn probing_refutes_only_what_the_trivial_search_does() {
        assert!((4000..4400).filter(|&seed| check(&Case::new(seed))).count() >= 10);
    }

    #[test]
    fn probing_refutes_a_diamond_problem_that_passes_every_static_test() {
        assert!(turns_to_refute(&game("diamond", "d2", "f8"), 40) > Some(1));
    }
}
