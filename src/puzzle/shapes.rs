//! Boards made from a shape and a size.

use super::{Board, Grid, Hole, MAX_SIDE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Rectangle,
    Cross,
    Diamond,
    Triangle,
    Hexagon,
    Star,
}

/// One of the numbers that give a shape its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Measure {
    pub name: &'static str,
    pub usual: usize,
}

impl Shape {
    pub const ALL: [Shape; 6] = {
        use Shape::*;
        [Rectangle, Cross, Diamond, Triangle, Hexagon, Star]
    };

    pub fn name(self) -> &'static str {
        match self {
            Shape::Rectangle => "Rectangle",
            Shape::Cross => "Cross",
            Shape::Diamond => "Diamond",
            Shape::Triangle => "Triangle",
            Shape::Hexagon => "Hexagon",
            Shape::Star => "Star",
        }
    }

    /// One or two, each counted in holes.
    pub fn measures(self) -> Vec<Measure> {
        let measures: &[_] = match self {
            Shape::Rectangle => &[("Width", 6), ("Height", 4)],
            Shape::Cross => &[("Arm length", 2), ("Arm width", 3)],
            Shape::Diamond => &[("Side", 5)],
            Shape::Triangle => &[("Side", 5)],
            Shape::Hexagon => &[("Side", 4)],
            Shape::Star => &[("Point length", 2)],
        };
        measures.iter().map(|&(name, usual)| Measure { name, usual }).collect()
    }

    /// The board with these [`measures`](Shape::measures), unless it would be empty or too large.
    pub fn board(self, sizes: &[usize]) -> Option<Board> {
        let (&size, &second) = sizes.first().zip(sizes.last()).filter(|_| !sizes.contains(&0))?;
        let (grid, side) = match self {
            Shape::Rectangle => (Grid::Square, size.max(second)),
            Shape::Cross => (Grid::Square, 2 * size + second),
            Shape::Diamond => (Grid::Square, 2 * size - 1),
            Shape::Triangle => (Grid::Triangular, size),
            Shape::Hexagon => (Grid::Triangular, 2 * size - 1),
            Shape::Star => (Grid::Triangular, 4 * size + 1),
        };
        let contains = |hole: &Hole| {
            let (row, column) = (hole.row(), hole.column());
            let [down, right] = [row, column].map(|index| index as isize - side as isize / 2);
            // How far the hole is from the centre across each of a triangular grid's three axes.
            let (across, reach) = ([down, -right, right - down], size as isize);
            match self {
                Shape::Rectangle => column < size && row < second,
                Shape::Cross => [row, column].iter().any(|at| (size..size + second).contains(at)),
                Shape::Diamond => down.abs() + right.abs() < reach,
                Shape::Triangle => column <= row,
                Shape::Hexagon => across.iter().all(|far| far.abs() < reach),
                Shape::Star => {
                    [1, -1].iter().any(|way| across.iter().all(|far| way * far <= reach))
                }
            }
        };
        let square = (0..side).flat_map(|row| (0..side).filter_map(move |at| Hole::new(row, at)));
        (side <= MAX_SIDE).then(|| Board::new(grid, square.filter(contains).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    #[test]
    fn the_standard_boards_are_among_the_shapes() {
        for (name, shape, sizes) in [
            ("english", Shape::Cross, &[2, 3][..]),
            ("wiegleb", Shape::Cross, &[3, 3]),
            ("diamond", Shape::Diamond, &[5]),
            ("square6", Shape::Rectangle, &[6, 6]),
            ("triangle21", Shape::Triangle, &[6]),
        ] {
            assert_eq!(shape.board(sizes), Some(StandardBoard::named(name).unwrap().board()));
        }
    }

    #[test]
    fn hexagons_and_stars_have_their_figurate_numbers_and_twelve_symmetries() {
        for (shape, size, holes) in
            [(Shape::Hexagon, 3, 19), (Shape::Star, 1, 13), (Shape::Star, 4, 121)]
        {
            let board = shape.board(&[size]).unwrap();
            assert_eq!((board.holes().len(), board.symmetries().len()), (holes, 12));
        }
    }

    #[test]
    fn a_shape_that_is_empty_or_too_large_is_no_board() {
        assert_eq!(Shape::Rectangle.board(&[3, 0]), None);
        assert_eq!(Shape::Star.board(&[7]), None);
        assert!(Shape::Rectangle.board(&[26, 26]).is_some());
    }
}
