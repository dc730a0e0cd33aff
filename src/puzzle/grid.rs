//! The lattices, and the directions in which each allows a jump.

/// A step to a neighbouring place, as rows down and columns right.
pub(crate) type Step = (isize, isize);

/// Which directions a peg may jump in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grid {
    /// Along rows and columns.
    #[default]
    Square,
    /// Along rows, columns and both diagonals.
    Diagonal,
    /// Along rows, columns and the down-right diagonal: a pyramid with its rows pushed flush left.
    Triangular,
}

impl Grid {
    pub(crate) const ALL: [Grid; 3] = [Grid::Square, Grid::Diagonal, Grid::Triangular];

    /// The name in a puzzle file.
    pub fn name(self) -> &'static str {
        match self {
            Grid::Square => "square",
            Grid::Diagonal => "diagonal",
            Grid::Triangular => "triangular",
        }
    }

    /// One step for each line along which pegs jump; the opposite step is allowed too.
    pub(crate) fn axes(self) -> &'static [Step] {
        const AXES: [Step; 4] = [(0, 1), (1, 0), (1, 1), (1, -1)];
        match self {
            Grid::Square => &AXES[..2],
            Grid::Triangular => &AXES[..3],
            Grid::Diagonal => &AXES,
        }
    }

    /// Every direction of a jump: each axis, then its opposite.
    pub(crate) fn steps(self) -> impl Iterator<Item = Step> {
        self.axes().iter().flat_map(|&(rows, columns)| [(rows, columns), (-rows, -columns)])
    }
}
