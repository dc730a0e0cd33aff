//! Places on an endless lattice, for drawing beyond the edge of a board.

use crate::puzzle::{Grid, Hole, HoleSet, Step};

/// A row and a column that, unlike a [`Hole`], may lie above or left of `a1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Place {
    pub row: isize,
    pub column: isize,
}

impl Place {
    pub fn hole(self) -> Option<Hole> {
        Hole::new(self.row.try_into().ok()?, self.column.try_into().ok()?)
    }

    pub fn step(self, (rows, columns): Step) -> Place {
        Place { row: self.row + rows, column: self.column + columns }
    }

    /// How far right it is drawn, in half columns: each row of a triangle starts half a column left.
    pub fn across(self, grid: Grid) -> isize {
        2 * self.column - if grid == Grid::Triangular { self.row } else { 0 }
    }

    /// The place in this row that is drawn so far across, if there is one.
    pub fn drawn_at(grid: Grid, row: isize, across: isize) -> Option<Place> {
        let halves = across - Place { row, column: 0 }.across(grid);
        (halves % 2 == 0).then_some(Place { row, column: halves / 2 })
    }
}

impl From<Hole> for Place {
    fn from(hole: Hole) -> Place {
        Place { row: hole.row() as isize, column: hole.column() as isize }
    }
}

/// The upright box round a set of holes as it is drawn, in rows and in half columns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Extent {
    pub top: isize,
    pub bottom: isize,
    pub left: isize,
    pub right: isize,
}

impl Extent {
    pub fn of(grid: Grid, holes: HoleSet) -> Extent {
        let boxes = holes.iter().map(Place::from).map(|place| {
            let across = place.across(grid);
            Extent { top: place.row, bottom: place.row, left: across, right: across }
        });
        let union = |a: Extent, b: Extent| Extent {
            top: a.top.min(b.top),
            bottom: a.bottom.max(b.bottom),
            left: a.left.min(b.left),
            right: a.right.max(b.right),
        };
        boxes.reduce(union).unwrap_or_default()
    }

    /// With room for one more place on every side.
    pub fn widened(self) -> Extent {
        let Extent { top, bottom, left, right } = self;
        Extent { top: top - 1, bottom: bottom + 1, left: left - 2, right: right + 2 }
    }

    pub fn contains(self, grid: Grid, place: Place) -> bool {
        (self.top..=self.bottom).contains(&place.row)
            && (self.left..=self.right).contains(&place.across(grid))
    }

    /// Every place in the box, in reading order.
    pub fn places(self, grid: Grid) -> impl Iterator<Item = Place> {
        (self.top..=self.bottom).flat_map(move |row| {
            (self.left..=self.right).filter_map(move |across| Place::drawn_at(grid, row, across))
        })
    }
}
