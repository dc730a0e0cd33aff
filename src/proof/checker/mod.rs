//! Checks a certificate, in whole numbers. It knows the rules of the game and nothing of the solver.
//!
//! Each step speaks of a *case*: a puzzle, and sums that bound how often actions occur in it. A split
//! is sound because every solution of its case is a solution of one of the cases it makes, and a leaf
//! because its case has none. So if the steps hold and no case is left over, there is no solution.

mod walk;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::certificate::{Action, Certificate, Step};
use super::{Limit, Pagoda, ProofError};
use crate::puzzle::{Goal, Hole, HoleSet, Jump, Puzzle};

/// A path from the root has at most this many splits.
const MOST_DEPTH: usize = 2_000;

/// Is told the bytes in use now and then, and may stop the check.
pub(crate) type Poll<'a> = &'a mut dyn FnMut(usize) -> Result<(), Limit>;

/// Why a certificate was not accepted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Rejection {
    #[error("step {0} of the certificate fails: {1}")]
    Step(usize, Flaw),
    #[error("the certificate ends before every case is refuted")]
    Unfinished,
    /// The certificate may hold.
    #[error(transparent)]
    Limit(Limit),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Flaw {
    #[error("no case is left for it")]
    Surplus,
    #[error("it lies more than {MOST_DEPTH} splits deep")]
    TooDeep,
    #[error("its case has a solution")]
    Solved,
    #[error("its jumps are not the legal ones, each once")]
    OtherJumps,
    #[error("it needs an exact finish")]
    FreeHoles,
    #[error("{0} is no free hole")]
    NotFree(Hole),
    #[error("it names a cut or a sum that is not there")]
    NoSuchRow,
    #[error("the window of cut {0} can be played for less than it claims")]
    CheapWindow(usize),
    #[error("a search that it calls for is longer than it may be")]
    LongSearch,
    #[error("the jump {0} does not lose enough weight to pay its tolls")]
    Unpaid(Jump),
    #[error("the start has enough weight to spare")]
    EnoughWeight,
    #[error(transparent)]
    Proof(#[from] ProofError),
    #[error(transparent)]
    Limit(#[from] Limit),
}

/// The claim that `sign` times the number of these actions is at least `least`.
#[derive(Clone, Copy)]
struct Sum<'a> {
    actions: &'a [Action],
    sign: i128,
    least: i128,
}

/// A case that waits for its steps.
struct Case<'a> {
    start: HoleSet,
    goal: Goal,
    depth: usize,
    /// Its sums: these of the checker's, and perhaps one more.
    sums: Range<usize>,
    own_sum: Option<Sum<'a>>,
}

struct Checker<'a> {
    certificate: &'a Certificate,
    /// The case in hand.
    puzzle: Puzzle,
    /// The sums of every split on the way to it.
    sums: Vec<Sum<'a>>,
    /// The cuts that are known to hold for that puzzle.
    sound_cuts: BTreeSet<usize>,
    poll: Poll<'a>,
}

impl Certificate {
    pub fn check<'a>(&'a self, puzzle: &Puzzle, poll: Poll<'a>) -> Result<(), Rejection> {
        let (sums, sound_cuts) = (Vec::new(), BTreeSet::new());
        let mut checker =
            Checker { certificate: self, puzzle: puzzle.clone(), sums, sound_cuts, poll };
        let mut open = vec![Case {
            start: puzzle.start(),
            goal: *puzzle.goal(),
            depth: 0,
            sums: 0..0,
            own_sum: None,
        }];
        for (index, step) in self.steps.iter().enumerate() {
            let cases = open.pop().ok_or(Flaw::Surplus).and_then(|case| checker.take(step, &case));
            match cases {
                Ok(cases) => open.extend(cases.into_iter().rev()),
                Err(Flaw::Limit(limit)) => return Err(Rejection::Limit(limit)),
                Err(flaw) => return Err(Rejection::Step(index, flaw)),
            }
            (checker.poll)(open.capacity() * size_of::<Case>()).map_err(Rejection::Limit)?;
        }
        if open.is_empty() { Ok(()) } else { Err(Rejection::Unfinished) }
    }
}

impl<'a> Checker<'a> {
    /// Checks a step in its case, and gives the cases that it leaves.
    fn take(&mut self, step: &'a Step, case: &Case<'a>) -> Result<Vec<Case<'a>>, Flaw> {
        let (board, start, goal, depth) =
            (*self.puzzle.board(), case.start, case.goal.simplified(), case.depth);
        if depth > MOST_DEPTH {
            return Err(Flaw::TooDeep);
        }
        // With no jump at all, no split by a jump would cover this solution.
        if goal.is_met(start) {
            return Err(Flaw::Solved);
        }
        if (start, goal) != (self.puzzle.start(), *self.puzzle.goal()) {
            self.puzzle = Puzzle::new(board, start, goal).or(Err(Flaw::FreeHoles))?;
            self.sound_cuts.clear();
        }
        self.sums.truncate(case.sums.end);
        self.sums.extend(case.own_sum);
        let (first_sum, end) = (case.sums.start, self.sums.len());

        // A sum counts the actions of its own puzzle, so another puzzle begins without any.
        let part =
            |start, goal| Case { start, goal, depth: depth + 1, sums: end..end, own_sum: None };
        let are_legal = |jumps: &[Jump], pegs: HoleSet| {
            let legal: BTreeSet<Jump> = board.legal_jumps(pegs).collect();
            let is_same = jumps.len() == legal.len() && legal == jumps.iter().copied().collect();
            is_same.then_some(()).ok_or(Flaw::OtherJumps)
        };
        match step {
            Step::First(jumps) => {
                are_legal(jumps, start)?;
                return Ok(jumps.iter().map(|jump| part(jump.flip(start), goal)).collect());
            }
            Step::Last(jumps) => {
                // Taking a jump back is playing it with pegs and holes swapped.
                let finish = exact_finish(&goal)?;
                are_legal(jumps, board.holes() - finish)?;
                return Ok(jumps
                    .iter()
                    .map(|jump| part(start, Goal::exact(jump.flip(finish))))
                    .collect());
            }
            &Step::Hole(hole) => {
                if !goal.free().contains(hole) {
                    return Err(Flaw::NotFree(hole));
                }
                let ending = |pegs| Goal::new(pegs, goal.free() - hole.into(), goal.count());
                return Ok([goal.pegs() | hole.into(), goal.pegs()]
                    .map(|pegs| part(start, ending(pegs)))
                    .into());
            }
            Step::Sum { actions, at_most } => {
                let sides = [(-1, -i128::from(*at_most)), (1, i128::from(*at_most) + 1)];
                let side = |(sign, least)| Case {
                    sums: first_sum..end,
                    own_sum: Some(Sum { actions, sign, least }),
                    ..part(start, goal)
                };
                return Ok(sides.map(side).into());
            }
            Step::PegCount => super::peg_count::check(&self.puzzle)?,
            Step::PositionClass(colouring) => colouring.check(&self.puzzle)?,
            Step::Pagoda { weights, cuts, sums } => self.weigh(weights, cuts, sums, first_sum)?,
            Step::Search { pagodas, positions, backward } => {
                walk::search(&self.puzzle, pagodas, *positions, *backward, self.poll)?
            }
        }
        Ok(Vec::new())
    }

    /// A solution's actions lose exactly the weight between the start and the pegs that must stay.
    /// They also meet every cut and sum. So what they lose beyond their tolls is at most that weight
    /// less the tolls that are due; and no jump loses less than its toll.
    fn weigh(
        &mut self,
        weights: &Pagoda,
        cuts: &[(usize, u64)],
        sums: &[(usize, u64)],
        first_sum: usize,
    ) -> Result<(), Flaw> {
        // Each term is under 2⁹⁶ and there are fewer than 2³⁰, so nothing overflows.
        let (mut tolls, mut due) = (BTreeMap::<Action, i128>::new(), 0);
        for &(index, times) in cuts {
            let cut = self.certificate.cuts.get(index).ok_or(Flaw::NoSuchRow)?;
            (self.poll)(0)?;
            if self.sound_cuts.insert(index) && walk::is_cheaper(&self.puzzle, cut, self.poll)? {
                return Err(Flaw::CheapWindow(index));
            }
            for (&action, &toll) in &cut.tolls {
                *tolls.entry(action).or_default() += i128::from(times) * i128::from(toll);
            }
            due += i128::from(times) * i128::from(cut.least);
        }
        for &(index, times) in sums {
            let sum = self.sums[first_sum..].get(index).ok_or(Flaw::NoSuchRow)?;
            (self.poll)(0)?;
            for &action in sum.actions.iter().collect::<BTreeSet<_>>() {
                *tolls.entry(action).or_default() += i128::from(times) * sum.sign;
            }
            due += i128::from(times) * sum.least;
        }
        let toll = |action| tolls.get(&action).copied().unwrap_or(0);
        let weight = |hole| i128::from(weights.weight(hole));
        let is_unpaid = |&jump: &Jump| {
            weight(jump.from()) + weight(jump.over()) - weight(jump.to()) < toll(Action::Jump(jump))
        };
        if let Some(jump) = self.puzzle.board().jumps().find(is_unpaid) {
            return Err(Flaw::Unpaid(jump));
        }
        let goal = self.puzzle.goal();
        let lifts = goal.free().iter().map(|hole| weight(hole) - toll(Action::Lift(hole)));
        let to_spare = weights.total(self.puzzle.start()) - weights.total(goal.pegs()) - due;
        if to_spare < super::pagoda::lightest_choice(lifts.collect(), goal) {
            Ok(())
        } else {
            Err(Flaw::EnoughWeight)
        }
    }
}

fn exact_finish(goal: &Goal) -> Result<HoleSet, Flaw> {
    goal.free().is_empty().then(|| goal.pegs()).ok_or(Flaw::FreeHoles)
}
