//! A jump, and the moves that jumps group into.

use std::fmt;
use std::str::FromStr;

use super::{Grid, Hole, HoleSet, NameError, Step};

/// A peg's leap over one hole into the next, written `d2-d4`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Jump {
    from: Hole,
    over: Hole,
    to: Hole,
}

impl Jump {
    /// The jump between two holes, if they lie two steps apart in a row, column or diagonal.
    /// Whether a board allows it is [`Board::has_jump`](super::Board::has_jump).
    pub fn new(from: Hole, to: Hole) -> Option<Jump> {
        let apart = [from.row().abs_diff(to.row()), from.column().abs_diff(to.column())];
        let over = Hole::new(from.row().midpoint(to.row()), from.column().midpoint(to.column()))?;
        matches!(apart, [0, 2] | [2, 0] | [2, 2]).then_some(Jump { from, over, to })
    }

    pub(crate) fn towards(from: Hole, (rows, columns): Step) -> Option<Jump> {
        Jump::new(from, from.offset(2 * rows, 2 * columns)?)
    }

    /// Where the peg starts.
    pub fn from(self) -> Hole {
        self.from
    }

    /// The hole whose peg is taken.
    pub fn over(self) -> Hole {
        self.over
    }

    /// Where the peg lands.
    pub fn to(self) -> Hole {
        self.to
    }

    pub(crate) fn holes(self) -> [Hole; 3] {
        [self.from, self.over, self.to]
    }

    pub(crate) fn step(self) -> Step {
        (
            self.over.row() as isize - self.from.row() as isize,
            self.over.column() as isize - self.from.column() as isize,
        )
    }

    /// Its direction as the grid is drawn, down and right, each part -1, 0 or 1.
    pub(crate) fn direction(self, grid: Grid) -> Step {
        let (down, right) = self.step();
        (down, if grid == Grid::Triangular { (2 * right - down).signum() } else { right })
    }

    /// Toggles the three holes with no check: plays a legal jump, or takes it back.
    pub(crate) fn flip(self, mut pegs: HoleSet) -> HoleSet {
        self.holes().into_iter().for_each(|hole| pegs.toggle(hole));
        pegs
    }
}

/// The pegs that jumps leave, with no check that they are legal.
pub(crate) fn pegs_after<'a>(start: HoleSet, jumps: impl IntoIterator<Item = &'a Jump>) -> HoleSet {
    jumps.into_iter().fold(start, |pegs, jump| jump.flip(pegs))
}

/// Groups jumps into moves: runs of jumps by the same peg.
pub fn moves(jumps: &[Jump]) -> impl Iterator<Item = &[Jump]> {
    jumps.chunk_by(|earlier, later| earlier.to == later.from)
}

impl fmt::Display for Jump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}-{}", self.from, self.to))
    }
}

impl fmt::Debug for Jump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Jump {
    type Err = NameError;

    fn from_str(text: &str) -> Result<Jump, NameError> {
        let fault = || NameError::Jump(text.to_owned());
        let (from, to) = text.split_once('-').ok_or_else(fault)?;
        Jump::new(from.parse()?, to.parse()?).ok_or_else(fault)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_jump_spans_three_holes_in_a_line() {
        assert_eq!("d2-d4".parse::<Jump>().unwrap().over().to_string(), "d3");
        for text in ["d2-d3", "d2-d2", "d2-e4", "d2-d6", "d2"] {
            assert!(text.parse::<Jump>().is_err(), "{text}");
        }
    }

    #[test]
    fn a_move_is_a_run_by_one_peg() {
        let jumps = ["d2-d4", "d4-f4", "b3-d3"].map(|text| text.parse().unwrap());
        assert_eq!(moves(&jumps).map(<[Jump]>::len).collect::<Vec<_>>(), [2, 1]);
    }
}
