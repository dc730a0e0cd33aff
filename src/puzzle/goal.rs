//! What a finished board must look like.

use std::ops::RangeInclusive;

use super::{Board, HoleSet};

/// The finish: holes that must hold a peg, holes that may end either way, and perhaps the number
/// of pegs in all. Every other hole must end empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Goal {
    pegs: HoleSet,
    free: HoleSet,
    count: Option<usize>,
}

impl Goal {
    /// A finish with pegs in `pegs`, anything in the rest of `free`, and `count` pegs in all.
    pub fn new(pegs: HoleSet, free: HoleSet, count: Option<usize>) -> Goal {
        Goal { pegs, free: free - pegs, count }
    }

    /// Exactly these pegs.
    pub fn exact(pegs: HoleSet) -> Goal {
        Goal::new(pegs, HoleSet::EMPTY, None)
    }

    /// One peg anywhere on the board.
    pub fn one_peg_anywhere(board: &Board) -> Goal {
        Goal::new(HoleSet::EMPTY, board.holes(), Some(1))
    }

    /// The holes that must hold a peg.
    pub fn pegs(&self) -> HoleSet {
        self.pegs
    }

    /// The holes that may end either way.
    pub fn free(&self) -> HoleSet {
        self.free
    }

    /// The number of pegs that the finish must have in all, if one is set.
    pub fn count(&self) -> Option<usize> {
        self.count
    }

    /// The fewest and the most pegs that a finish can have.
    pub fn peg_range(&self) -> RangeInclusive<usize> {
        self.count.map_or_else(|| self.room(), |count| count..=count)
    }

    /// The peg counts that the pictures alone allow, whatever `count` says.
    pub(crate) fn room(&self) -> RangeInclusive<usize> {
        self.pegs.len()..=self.pegs.len() + self.free.len()
    }

    /// The free holes, unless the number of pegs leaves none over for them.
    pub(crate) fn open(&self) -> HoleSet {
        if self.count == Some(self.pegs.len()) { HoleSet::EMPTY } else { self.free }
    }

    /// The same finishes, written as an exact one if there is only one.
    pub(crate) fn simplified(self) -> Goal {
        let (room, range) = (self.room(), self.peg_range());
        if range.end() == room.start() {
            Goal::exact(self.pegs)
        } else if range.start() == room.end() {
            Goal::exact(self.pegs | self.free)
        } else {
            self
        }
    }

    /// Whether these pegs are a finish.
    pub fn is_met(&self, pegs: HoleSet) -> bool {
        pegs - self.free == self.pegs && self.count.is_none_or(|count| count == pegs.len())
    }
}
