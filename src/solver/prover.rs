//! Refutes a puzzle by branch and cut, and keeps the proof.
//!
//! Where whole numbers of jumps pass every cut and still cannot be played, it splits the puzzle by
//! its first jump, its last jump or the hole of its last peg, whichever has the fewest cases. Every
//! solution lies in one of them, and each has cuts of its own. A forced jump is such a split too.

use std::sync::Arc;

use super::finding::Finding;
use super::learned::Learned;
use super::refute;
use crate::budget::{Budget, Lease};
use crate::proof::certificate::{Certificate, Step};
use crate::proof::{Limit, Proof};
use crate::puzzle::{Goal, Jump, Puzzle};
use crate::relax::{Balance, BranchAndCut, Matrix, Refutation, Turn};

/// What is left of the puzzle after some first jumps and before some last ones.
#[derive(Clone)]
struct Part {
    puzzle: Puzzle,
    first: Vec<Jump>,
    /// The very last comes first.
    last: Vec<Jump>,
}

impl Part {
    fn solved_by(&self, middle: Vec<Jump>) -> Finding {
        Finding::Solved(
            [self.first.clone(), middle, self.last.iter().rev().copied().collect()].concat(),
        )
    }

    /// The split with the fewest cases, their number, and the parts that follow from it at once.
    fn split(&self) -> (Step, usize, Vec<Part>) {
        let (board, start, goal) = (self.puzzle.board(), self.puzzle.start(), self.puzzle.goal());
        let ending = |goal: Goal| {
            let puzzle =
                self.puzzle.with_goal(goal.simplified()).expect("a case's finish fits its board");
            Part { puzzle, ..self.clone() }
        };
        let first: Vec<Jump> = board.legal_jumps(start).collect();
        let last: Vec<Jump> = board.legal_jumps(board.holes() - goal.pegs()).collect();
        let last_peg =
            goal.free().iter().next().filter(|_| goal.count() == Some(goal.pegs().len() + 1));
        match last_peg {
            Some(hole) if goal.free().len() < first.len() => {
                let cases = [goal.pegs() | hole.into(), goal.pegs()];
                let parts = cases
                    .map(|pegs| ending(Goal::new(pegs, goal.free() - hole.into(), goal.count())));
                (Step::Hole(hole), goal.free().len(), parts.into())
            }
            _ if goal.free().is_empty() && last.len() < first.len() => {
                let before = |&jump: &Jump| Part {
                    last: [&self.last[..], &[jump]].concat(),
                    ..ending(Goal::exact(jump.flip(goal.pegs())))
                };
                let parts: Vec<Part> = last.iter().map(before).collect();
                (Step::Last(last), parts.len(), parts)
            }
            _ => {
                let after = |&jump: &Jump| Part {
                    puzzle: self.puzzle.with_start(jump.flip(start)),
                    first: [&self.first[..], &[jump]].concat(),
                    last: self.last.clone(),
                };
                let parts: Vec<Part> = first.iter().map(after).collect();
                (Step::First(first), parts.len(), parts)
            }
        }
    }
}

enum Piece {
    Step(Step),
    Tree(Refutation),
}

pub(super) struct Prover<'a> {
    matrix: Arc<Matrix>,
    learned: &'a Learned,
    /// The parts that are not yet refuted, the next one last.
    open: Vec<Part>,
    /// The work on the next one.
    search: Option<BranchAndCut>,
    proof: Vec<Piece>,
    /// The work done since this was last taken.
    pub work: u64,
    lease: Lease,
}

impl<'a> Prover<'a> {
    /// Counting must have failed to refute the puzzle.
    pub fn new(
        puzzle: &Puzzle,
        matrix: Arc<Matrix>,
        learned: &'a Learned,
        budget: &Budget,
    ) -> Result<Prover<'a>, Limit> {
        let puzzle = puzzle.with_goal(puzzle.goal().simplified()).or(Err(Limit::Numerical))?;
        let open = vec![Part { puzzle, first: Vec::new(), last: Vec::new() }];
        Ok(Prover {
            matrix,
            learned,
            open,
            search: None,
            proof: Vec::new(),
            work: 0,
            lease: budget.lease(0)?,
        })
    }

    /// Does a little of the work. `trouble` is as for [`BranchAndCut::with_windows`].
    pub fn step(
        &mut self,
        trouble: impl FnOnce() -> Vec<f64>,
        budget: &Budget,
    ) -> Result<Option<Finding>, Limit> {
        let Some(part) = self.open.last() else { return Ok(Some(Finding::Refuted(Proof::Search))) };
        let Some(search) = &mut self.search else {
            self.work += 200 * self.matrix.jumps.len() as u64;
            if part.puzzle.goal().is_met(part.puzzle.start()) {
                return Ok(Some(part.solved_by(Vec::new())));
            } else if Proof::PegCount.check(&part.puzzle).is_ok() {
                self.close(Piece::Step(Step::PegCount), Vec::new())?;
            } else if let (step, 0 | 1, parts) = part.split() {
                self.close(Piece::Step(step), parts)?;
            } else {
                let balance = Balance::new(&part.puzzle, self.matrix.clone());
                self.search = Some(BranchAndCut::with_windows(
                    balance,
                    &self.learned.cuts(),
                    &trouble(),
                    budget,
                )?);
            }
            return Ok(None);
        };
        let turn = search.turn(budget)?;
        self.work += search.take_work();
        self.learned.add_cuts(search.take_useful_cuts());
        if let Turn::Whole(counts) = &turn
            && let Some(jumps) = refute::in_playable_order(&part.puzzle, counts, budget)?
        {
            return Ok(Some(part.solved_by(jumps)));
        }
        match turn {
            Turn::Working => {}
            Turn::Refuted(refutation) => self.close(Piece::Tree(refutation), Vec::new())?,
            Turn::Whole(_) | Turn::Failed => {
                let (step, _, parts) = part.split();
                self.work += refute::ORDERING_WORK;
                self.close(Piece::Step(step), parts)?;
            }
        }
        Ok(None)
    }

    /// Puts the next part's cases in its place.
    fn close(&mut self, piece: Piece, cases: Vec<Part>) -> Result<(), Limit> {
        let of_part = size_of::<Part>() + size_of::<Piece>() + 8 * self.matrix.holes.len();
        self.lease.grow(cases.len() * of_part)?;
        self.search = None;
        self.open.pop();
        self.open.extend(cases.into_iter().rev());
        self.proof.push(piece);
        Ok(())
    }

    /// The proof, once a step has said that the puzzle is refuted.
    pub fn certificate(&self) -> Certificate {
        let mut certificate = Certificate::default();
        for piece in &self.proof {
            match piece {
                Piece::Step(step) => certificate.steps.push(step.clone()),
                Piece::Tree(refutation) => refutation.write(&mut certificate),
            }
        }
        certificate
    }
}
