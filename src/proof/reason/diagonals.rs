//! The textbook form of the position class: three colours in turn along the diagonals.

use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle};

/// A colouring in which each diagonal of one direction has one colour, numbered 0 to 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Diagonals {
    Rising,
    Falling,
}

impl Diagonals {
    /// The colourings in which every jump of the board covers all three colours.
    pub fn fitting(board: &Board) -> Vec<Diagonals> {
        let fits = |diagonals: &Diagonals| {
            board.jumps().all(|jump| diagonals.counts(jump.flip(HoleSet::EMPTY)) == [1; 3])
        };
        [Diagonals::Rising, Diagonals::Falling].into_iter().filter(fits).collect()
    }

    pub fn colour(self, hole: Hole) -> usize {
        (hole.row() + hole.column() * if self == Diagonals::Rising { 1 } else { 2 }) % 3
    }

    /// The pegs on each colour.
    pub fn counts(self, pegs: HoleSet) -> [usize; 3] {
        [0, 1, 2].map(|colour| pegs.iter().filter(|&hole| self.colour(hole) == colour).count())
    }

    /// The colour whose count is odd while the others are even, or even while they are odd. A jump
    /// changes all three counts by one, so it never changes this.
    pub fn odd_one_out(self, pegs: HoleSet) -> Option<usize> {
        let parities = self.counts(pegs).map(|count| count % 2);
        (0..3)
            .find(|&colour| parities.iter().filter(|&&each| each == parities[colour]).count() == 1)
    }

    /// The same invariant as two classes of a [`Colouring`](crate::proof::Colouring).
    pub(super) fn classes(self, board: &Board) -> [HoleSet; 2] {
        [0, 1].map(|out| board.holes().iter().filter(|&hole| self.colour(hole) != out).collect())
    }
}

/// Where the colours allow a single last peg, whose own colour is the odd one out.
pub(crate) fn last_peg_holes(puzzle: &Puzzle) -> HoleSet {
    let mut holes = puzzle.board().holes();
    for diagonals in Diagonals::fitting(puzzle.board()) {
        let colour = diagonals.odd_one_out(puzzle.start());
        holes = holes.iter().filter(|&hole| Some(diagonals.colour(hole)) == colour).collect();
    }
    holes
}

/// A puzzle that is to end with one peg in any of several holes, with only those that the colours
/// allow, if they are fewer.
pub(crate) fn narrowed(puzzle: &Puzzle) -> Option<Puzzle> {
    let goal = puzzle.goal();
    let free = goal.free() & last_peg_holes(puzzle);
    if goal.count() != Some(1) || !goal.pegs().is_empty() || free == goal.free() {
        return None;
    }
    let one_of = Goal::new(HoleSet::EMPTY, free, Some(1));
    puzzle.with_goal(if free.len() == 1 { Goal::exact(free) } else { one_of }).ok()
}
