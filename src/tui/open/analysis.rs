//! What has been found out about the open puzzle. It is dropped whole when the rules change.

use std::collections::HashMap;
use std::time::Duration;

use super::shortest::ShortestWays;
use crate::generate::Trial;
use crate::proof::reason::Reason;
use crate::proof::{Proof, Solution, Verdict};
use crate::puzzle::history::{Picture, positions};
use crate::puzzle::{Board, Hole, HoleSet, Jump, Puzzle};
use crate::solver::{Answer, Bound, BoundKind, Count, Ending, Outcome, Tweak};
use crate::sorting::Sorting;
use crate::tui::jobs::{Finding, FirstGame, Leave};

#[derive(Debug, Default)]
pub(in crate::tui) struct Analysis {
    /// The solver's answer if it is a decided one, and how long it took.
    pub answer: Option<(Answer, Duration)>,
    /// The bounds of each kind from each position that has been studied.
    bounds: HashMap<(BoundKind, HoleSet), HashMap<Jump, Bound>>,
    /// The kinds of bound that turned out to have no solution to bound.
    pub refuted: HashMap<(BoundKind, HoleSet), Proof>,
    pub count: Option<Count>,
    pub reasons: HashMap<HoleSet, Reason>,
    pub shortest: ShortestWays,
    pub endings: HashMap<(Leave, HoleSet), Ending>,
    /// Solutions from a position that differ by more than the order of their jumps.
    solutions: HashMap<HoleSet, Vec<Solution>>,
    pub maps: HashMap<(Picture, Hole), Outcome>,
    /// The random games that measure the difficulty.
    pub trial: Option<Trial>,
    /// The smallest first.
    pub tweaks: Vec<Tweak>,
    /// For the boards that have been looked at as new ones.
    pub first_games: HashMap<Board, FirstGame>,
    /// Whether a position can be won.
    winnable: HashMap<HoleSet, bool>,
    /// Why a position cannot be won.
    proofs: HashMap<HoleSet, Proof>,
    /// The next jump from each position that lies on a solution found.
    onward: HashMap<HoleSet, Jump>,
}

impl Analysis {
    pub fn learn(&mut self, puzzle: &Puzzle, finding: Finding) {
        match finding {
            Finding::Verdict(answer, took) => {
                self.learn_position(puzzle.start(), &answer.verdict);
                if !matches!(answer.verdict, Verdict::Unknown(_)) {
                    self.answer = Some((answer, took));
                }
            }
            Finding::Position(pegs, verdict) => self.learn_position(pegs, &verdict),
            Finding::Outcome(_, Outcome::Unknown) | Finding::Generated(..) => {}
            Finding::Outcome(pegs, outcome) => {
                self.winnable.insert(pegs, outcome == Outcome::Winning);
            }
            Finding::Bound(kind, pegs, bound) => {
                let known =
                    self.bounds.entry((kind, pegs)).or_default().entry(bound.jump).or_insert(bound);
                if !known.optimal {
                    *known = bound;
                }
            }
            Finding::NoBounds(kind, pegs, proof) => {
                self.refuted.insert((kind, pegs), proof);
            }
            Finding::FirstGame(game) => {
                self.first_games.insert(*game.puzzle.board(), game);
            }
            Finding::Difficulty(trial) => self.trial = Some(trial),
            Finding::Reason(pegs, reason) => {
                self.reasons.insert(pegs, reason);
            }
            Finding::Count(count) => self.count = Some(count),
            Finding::Shorter(pegs, solution, least) => {
                self.shortest.learn(pegs, solution.jumps(), least);
                self.learn_position(pegs, &Verdict::Feasible(solution));
            }
            Finding::Ending(leave, pegs, ending) => {
                // A search that begins again must not take back what an earlier one found.
                let is_worse = |known: &Ending| match leave {
                    Leave::FewestPegs => ending.pegs_left > known.pegs_left,
                    Leave::MostPegs => ending.pegs_left < known.pegs_left,
                };
                if !self.endings.get(&(leave, pegs)).is_some_and(is_worse) {
                    self.endings.insert((leave, pegs), ending);
                }
            }
            Finding::Another(pegs, solution) => {
                let sorted = |solution: &Solution| {
                    let mut jumps = solution.jumps().to_vec();
                    jumps.order();
                    jumps
                };
                let known = self.solutions.entry(pegs).or_default();
                if known.iter().all(|each| sorted(each) != sorted(&solution)) {
                    known.push(solution);
                }
            }
            Finding::Mapped(_, _, Outcome::Unknown) => {}
            Finding::Mapped(picture, hole, outcome) => {
                self.maps.insert((picture, hole), outcome);
            }
            Finding::Tweak(tweak) if self.tweaks.contains(&tweak) => {}
            Finding::Tweak(tweak) => {
                let smaller = self.tweaks.partition_point(|each| each.size() <= tweak.size());
                self.tweaks.insert(smaller, tweak);
            }
        }
    }

    fn learn_position(&mut self, mut pegs: HoleSet, verdict: &Verdict) {
        match verdict {
            Verdict::Feasible(solution) => {
                for &jump in solution.jumps() {
                    self.winnable.insert(pegs, true);
                    self.onward.insert(pegs, jump);
                    pegs = jump.flip(pegs);
                }
                self.winnable.insert(pegs, true);
            }
            Verdict::Infeasible(proof) => {
                self.proofs.insert(pegs, proof.clone());
                self.winnable.insert(pegs, false);
            }
            Verdict::Unknown(_) => {}
        }
    }

    pub fn solution(&self) -> Option<&Solution> {
        match &self.answer.as_ref()?.0.verdict {
            Verdict::Feasible(solution) => Some(solution),
            _ => None,
        }
    }

    pub fn proof(&self) -> Option<&Proof> {
        match &self.answer.as_ref()?.0.verdict {
            Verdict::Infeasible(proof) => Some(proof),
            _ => None,
        }
    }

    /// Why these pegs cannot win, if they have been decided on their own.
    pub fn proof_at(&self, pegs: HoleSet) -> Option<&Proof> {
        self.proofs.get(&pegs)
    }

    pub fn solutions(&self, pegs: HoleSet) -> &[Solution] {
        self.solutions.get(&pegs).map_or(&[], Vec::as_slice)
    }

    pub fn bound(&self, kind: BoundKind, pegs: HoleSet, jump: Jump) -> Option<Bound> {
        self.bounds.get(&(kind, pegs))?.get(&jump).copied()
    }

    /// The index of the jump that turned a won game into a lost one, if both are known.
    pub fn losing_jump(&self, puzzle: &Puzzle, jumps: &[Jump]) -> Option<usize> {
        let line = positions(puzzle.start(), jumps);
        let alone = |index: usize| self.outcome(puzzle, &line[index..=index]);
        let lost = (0..line.len()).find(|&index| alone(index) == Outcome::Losing)?;
        lost.checked_sub(1).filter(|&before| alone(before) == Outcome::Winning)
    }

    /// The outcome of the last of these positions, each of which follows from the one before.
    pub fn outcome(&self, puzzle: &Puzzle, line: &[HoleSet]) -> Outcome {
        let Some(&pegs) = line.last() else { return Outcome::Unknown };
        let known = |pegs: HoleSet| {
            if puzzle.goal().is_met(pegs) { Some(true) } else { self.winnable.get(&pegs).copied() }
        };
        let next = || puzzle.board().legal_jumps(pegs).map(|jump| known(jump.flip(pegs)));
        if known(pegs) == Some(true) || next().any(|next| next == Some(true)) {
            Outcome::Winning
        } else if line.iter().any(|&earlier| known(earlier) == Some(false))
            || next().all(|next| next == Some(false))
        {
            Outcome::Losing
        } else {
            Outcome::Unknown
        }
    }

    /// The outcome of each legal jump from the last of these positions.
    pub fn marks(&self, puzzle: &Puzzle, line: &[HoleSet]) -> Vec<(Jump, Outcome)> {
        let Some(&pegs) = line.last() else { return Vec::new() };
        let lost = self.outcome(puzzle, line) == Outcome::Losing;
        let mark = |jump: Jump| match self.winnable.get(&jump.flip(pegs)) {
            _ if puzzle.goal().is_met(jump.flip(pegs)) => Outcome::Winning,
            Some(true) => Outcome::Winning,
            None if !lost => Outcome::Unknown,
            _ => Outcome::Losing,
        };
        puzzle.board().legal_jumps(pegs).map(|jump| (jump, mark(jump))).collect()
    }

    /// A way to win from these pegs, if one has been found.
    pub fn way_from(&self, puzzle: &Puzzle, start: HoleSet) -> Option<Solution> {
        let (mut pegs, mut jumps) = (start, Vec::new());
        while !puzzle.goal().is_met(pegs) {
            let jump = *self.onward.get(&pegs)?;
            jumps.push(jump);
            pegs = jump.flip(pegs);
        }
        Solution::replay(&puzzle.with_start(start), jumps).ok()
    }
}
