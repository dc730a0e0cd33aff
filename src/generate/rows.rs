//! Positions as one word a row. The generator has its own, so that what a seed gives does not
//! depend on how the solver stores or orders anything.

use crate::puzzle::{Board, Hole, HoleSet, MAX_SIDE, Step};

/// Blank rows above and below the board, so that a jump never looks outside the array.
const MARGIN: usize = 2;

/// A set of holes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Rows([u32; MAX_SIDE + 2 * MARGIN]);

/// Three holes in a line: the first, and the step to the next.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    row: usize,
    column: u32,
    step: Step,
}

impl From<HoleSet> for Rows {
    fn from(holes: HoleSet) -> Rows {
        let mut rows = Rows::default();
        holes.iter().for_each(|hole| rows.0[hole.row() + MARGIN] |= 1 << hole.column());
        rows
    }
}

impl Rows {
    pub fn contains(&self, hole: Hole) -> bool {
        self.0[hole.row() + MARGIN] >> hole.column() & 1 == 1
    }

    pub fn without(&self, other: &Rows) -> Rows {
        Rows(std::array::from_fn(|row| self.0[row] & !other.0[row]))
    }

    /// Plays a jump along the line, or takes it back.
    pub fn flip(&mut self, Line { row, column, step }: Line) {
        for distance in 0..3 {
            self.0[row.wrapping_add_signed(distance * step.0)] ^=
                1 << (column as isize + distance * step.1);
        }
    }

    /// The holes of a row from which `distance` steps lead into the set.
    fn beyond(&self, row: usize, (down, right): Step, distance: isize) -> u32 {
        // The six bits past the last column are clear, so what wraps round meets no hole.
        self.0[row.wrapping_add_signed(distance * down)]
            .rotate_right((distance * right).rem_euclid(32) as u32)
    }
}

/// A board, for finding jumps fast.
pub(super) struct Field {
    pub holes: Rows,
    rows: std::ops::Range<usize>,
    steps: Vec<Step>,
}

impl Field {
    pub fn new(board: &Board) -> Field {
        Field {
            holes: board.holes().into(),
            rows: MARGIN..MARGIN + board.holes().rows(),
            steps: board.grid().steps().collect(),
        }
    }

    /// Replaces `lines` by the legal jumps with these pegs. Given the empty holes instead, it finds
    /// the jumps that can be taken back.
    pub fn jumps(&self, pegs: &Rows, lines: &mut Vec<Line>) {
        let empty = self.holes.without(pegs);
        lines.clear();
        for &step in &self.steps {
            for row in self.rows.clone() {
                let mut firsts =
                    pegs.0[row] & pegs.beyond(row, step, 1) & empty.beyond(row, step, 2);
                while firsts != 0 {
                    lines.push(Line { row, column: firsts.trailing_zeros(), step });
                    firsts &= firsts - 1;
                }
            }
        }
    }

    /// The length of the set's outline. It is short when the set is in one round piece.
    pub fn outline(&self, set: &Rows) -> u32 {
        let edges = |&step| {
            self.rows.clone().map(move |row| (set.0[row] & !set.beyond(row, step, 1)).count_ones())
        };
        self.steps.iter().flat_map(edges).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::{Grid, Rng};

    #[test]
    fn the_jumps_are_those_of_the_rules() {
        let mut rng = Rng::new(1);
        for grid in Grid::ALL {
            let lattice =
                (0..MAX_SIDE * MAX_SIDE).filter_map(|at| Hole::new(at / MAX_SIDE, at % MAX_SIDE));
            let board = Board::new(grid, lattice.filter(|_| rng.below(8) > 0).collect());
            let pegs: HoleSet = board.holes().iter().filter(|_| rng.below(2) == 0).collect();
            let mut lines = Vec::new();
            Field::new(&board).jumps(&pegs.into(), &mut lines);
            let expected: Vec<Rows> =
                board.legal_jumps(pegs).map(|jump| jump.flip(pegs).into()).collect();
            assert_eq!(lines.len(), expected.len());
            for line in lines {
                let mut after = Rows::from(pegs);
                after.flip(line);
                assert!(expected.contains(&after));
            }
        }
    }
}
