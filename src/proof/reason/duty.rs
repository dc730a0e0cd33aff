//! Jumps that every solution must play one of.
//!
//! If some holes have to change, then some jump is the first to touch them, and finds them as they
//! are in the start. Likewise the last leaves them as they are in the finish. Few jumps fit.

use crate::puzzle::{HoleSet, Jump, Puzzle};

/// Which of the jumps that touch a set of holes is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    First,
    Last,
    /// The first and the last, where these must be two.
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Duty {
    pub holes: HoleSet,
    pub turn: Turn,
}

/// The holes that are not, at the start, as the finish needs them.
pub(super) fn unfinished(puzzle: &Puzzle) -> HoleSet {
    (puzzle.start() ^ puzzle.goal().pegs()) - puzzle.goal().free()
}

impl Duty {
    /// Whether the jump could take this turn, whatever the other holes hold.
    pub fn admits(&self, puzzle: &Puzzle, jump: Jump) -> bool {
        let (start, goal) = (puzzle.start(), puzzle.goal());
        let mut touched = (jump.holes().into_iter().zip([true, true, false]))
            .filter(|&(hole, _)| self.holes.contains(hole));
        let first = || touched.clone().all(|(hole, was_full)| start.contains(hole) == was_full);
        let last = || {
            touched.clone().all(|(hole, was_full)| {
                goal.free().contains(hole) || goal.pegs().contains(hole) != was_full
            })
        };
        let fits = match self.turn {
            Turn::First => first(),
            Turn::Last => last(),
            Turn::Both => first() || last(),
        };
        fits && touched.next().is_some()
    }

    pub fn jumps(&self, puzzle: &Puzzle) -> impl Iterator<Item = Jump> {
        puzzle.board().jumps().filter(move |&jump| self.admits(puzzle, jump))
    }

    /// How many of its jumps, counted with repeats, it calls for.
    pub fn times(&self) -> i32 {
        if self.turn == Turn::Both { 2 } else { 1 }
    }

    /// Whether every solution touches the holes so many [`times`](Duty::times).
    pub fn binds(&self, puzzle: &Puzzle) -> bool {
        let wrong = unfinished(puzzle) & self.holes;
        if self.turn == Turn::Both {
            let first = Duty { turn: Turn::First, ..*self };
            let last = Duty { turn: Turn::Last, ..*self };
            let does_it_alone = |jump: Jump| {
                last.admits(puzzle, jump) && (wrong - jump.flip(HoleSet::EMPTY)).is_empty()
            };
            return !wrong.is_empty() && !first.jumps(puzzle).any(does_it_alone);
        }
        !wrong.is_empty()
            || (self.holes == puzzle.board().holes() && !puzzle.goal().is_met(puzzle.start()))
    }

    /// The largest part of its holes that none of these jumps could take the turn for.
    pub fn closed_to(mut self, jumps: &[Jump], puzzle: &Puzzle) -> Duty {
        loop {
            let before = self.holes;
            for &jump in jumps {
                if self.admits(puzzle, jump) {
                    jump.holes().into_iter().for_each(|hole| self.holes.remove(hole));
                }
            }
            if self.holes == before {
                return self;
            }
        }
    }
}
