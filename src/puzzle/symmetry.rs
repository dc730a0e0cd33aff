//! Rotations and reflections of the lattices, and those that leave a board or a puzzle unchanged.

use super::{Board, Goal, Grid, Hole, HoleSet, Jump, Puzzle, Step};

/// A rotation or reflection, followed by a shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Transform {
    /// Where a step down goes, and where a step right goes.
    down: Step,
    right: Step,
    shift: Step,
}

impl Transform {
    pub const IDENTITY: Transform = Transform::linear((1, 0), (0, 1));

    const fn linear(down: Step, right: Step) -> Transform {
        Transform { down, right, shift: (0, 0) }
    }

    /// The least clockwise turn of the grid as it is drawn: 90°, or 60° on triangles.
    pub fn turn(grid: Grid) -> Transform {
        match grid {
            Grid::Triangular => Transform::linear((0, -1), (1, 1)),
            Grid::Square | Grid::Diagonal => Transform::linear((0, -1), (1, 0)),
        }
    }

    /// Swaps left and right, as the grid is drawn.
    pub fn mirror(grid: Grid) -> Transform {
        match grid {
            Grid::Triangular => Transform::linear((1, 1), (0, -1)),
            Grid::Square | Grid::Diagonal => Transform::linear((1, 0), (0, -1)),
        }
    }

    /// Swaps top and bottom, as the grid is drawn.
    pub fn flip(grid: Grid) -> Transform {
        Transform::mirror(grid).then(Transform::linear((-1, 0), (0, -1)))
    }

    /// Every rotation and reflection of the grid, the identity first.
    fn all(grid: Grid) -> impl Iterator<Item = Transform> {
        std::iter::successors(Some(Transform::IDENTITY), move |turned| {
            Some(turned.then(Transform::turn(grid))).filter(|&next| next != Transform::IDENTITY)
        })
        .flat_map(move |turned| [turned, turned.then(Transform::mirror(grid))])
    }

    /// This one and then the other, without their shifts.
    fn then(self, other: Transform) -> Transform {
        Transform::linear(other.of_step(self.down), other.of_step(self.right))
    }

    fn of_step(self, (rows, columns): Step) -> Step {
        (rows * self.down.0 + columns * self.right.0, rows * self.down.1 + columns * self.right.1)
    }

    fn of_place(self, hole: Hole) -> Step {
        self.of_step((hole.row() as isize, hole.column() as isize))
    }

    /// With the shift that gives the image of `holes` the same first row and column as `holes`.
    pub fn in_place(self, holes: HoleSet) -> Transform {
        let corner = |transform: Transform| {
            let places = holes.iter().map(|hole| transform.of_place(hole));
            places.reduce(|a, b| (a.0.min(b.0), a.1.min(b.1))).unwrap_or_default()
        };
        let (old, new) = (corner(Transform::IDENTITY), corner(self));
        Transform { shift: (old.0 - new.0, old.1 - new.1), ..self }
    }

    /// The image of a hole, unless it falls off the lattice.
    pub fn hole(self, hole: Hole) -> Option<Hole> {
        let (row, column) = self.of_place(hole);
        Hole::new((row + self.shift.0).try_into().ok()?, (column + self.shift.1).try_into().ok()?)
    }

    pub fn set(self, holes: HoleSet) -> Option<HoleSet> {
        holes.iter().map(|hole| self.hole(hole)).collect()
    }

    pub fn jump(self, jump: Jump) -> Option<Jump> {
        Jump::new(self.hole(jump.from())?, self.hole(jump.to())?)
    }

    pub fn keeps(self, holes: HoleSet) -> bool {
        holes.iter().all(|hole| self.hole(hole).is_some_and(|image| holes.contains(image)))
    }

    pub fn keeps_goal(self, goal: &Goal) -> bool {
        self.keeps(goal.pegs()) && self.keeps(goal.free())
    }
}

impl Board {
    /// The transforms that map the board onto itself, the identity first. They form a group.
    pub(crate) fn symmetries(&self) -> Vec<Transform> {
        let holes = self.holes();
        Transform::all(self.grid())
            .map(|each| each.in_place(holes))
            .filter(|each| each.keeps(holes))
            .collect()
    }
}

impl Puzzle {
    /// The board's symmetries that also keep the start and the finish, the identity first.
    pub(crate) fn symmetries(&self) -> Vec<Transform> {
        let mut group = self.board().symmetries();
        group.retain(|each| each.keeps(self.start()) && each.keeps_goal(self.goal()));
        group
    }
}

#[cfg(test)]
mod tests {
    use crate::puzzle::StandardBoard;

    #[test]
    fn the_standard_boards_have_their_known_groups() {
        let orders = StandardBoard::ALL.map(|standard| standard.board().symmetries().len());
        assert_eq!(orders, [8, 8, 8, 8, 2, 8, 8, 8, 6, 6]);
    }

    #[test]
    fn a_symmetry_maps_jumps_to_jumps() {
        for board in StandardBoard::ALL.map(|standard| standard.board()) {
            for symmetry in board.symmetries() {
                assert!(board.jumps().all(|jump| board.has_jump(symmetry.jump(jump).unwrap())));
            }
        }
    }
}
