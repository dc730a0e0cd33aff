//! The boards that have names.

use super::{Board, Goal, Grid, Hole, HoleSet, Info, Puzzle};

/// A well-known board, with the game usually played on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StandardBoard {
    /// The word for it on the command line.
    pub name: &'static str,
    pub title: &'static str,
    grid: Grid,
    /// Each row as its first column and its length.
    rows: &'static [(usize, usize)],
    vacancy: &'static str,
    finish: &'static str,
}

impl StandardBoard {
    #[rustfmt::skip]
    pub const ALL: [StandardBoard; 10] = [
        Self::new("english", "English board", Grid::Square, ["d4", "d4"],
            &[(2, 3), (2, 3), (0, 7), (0, 7), (0, 7), (2, 3), (2, 3)]),
        Self::new("french", "French board", Grid::Square, ["c1", "e1"],
            &[(2, 3), (1, 5), (0, 7), (0, 7), (0, 7), (1, 5), (2, 3)]),
        Self::new("wiegleb", "Wiegleb's board", Grid::Square, ["e5", "e5"],
            &[(3, 3), (3, 3), (3, 3), (0, 9), (0, 9), (0, 9), (3, 3), (3, 3), (3, 3)]),
        Self::new("diamond", "Diamond 41", Grid::Square, ["d2", "f2"],
            &[(4, 1), (3, 3), (2, 5), (1, 7), (0, 9), (1, 7), (2, 5), (3, 3), (4, 1)]),
        Self::new("asymmetric", "Asymmetric 39", Grid::Square, ["d5", "d5"],
            &[(2, 3), (2, 3), (2, 3), (0, 8), (0, 8), (0, 8), (2, 3), (2, 3)]),
        Self::new("square6", "Square 6×6", Grid::Square, ["c3", "c3"], &[(0, 6); 6]),
        Self::new("square8", "Square 8×8", Grid::Square, ["d3", "e3"], &[(0, 8); 8]),
        Self::new("square9", "Square 9×9", Grid::Square, ["e5", "e5"], &[(0, 9); 9]),
        Self::new("triangle15", "Triangle of 15", Grid::Triangular, ["a1", "a1"],
            &[(0, 1), (0, 2), (0, 3), (0, 4), (0, 5)]),
        Self::new("triangle21", "Triangle of 21", Grid::Triangular, ["a1", "a1"],
            &[(0, 1), (0, 2), (0, 3), (0, 4), (0, 5), (0, 6)]),
    ];

    const fn new(
        name: &'static str,
        title: &'static str,
        grid: Grid,
        [vacancy, finish]: [&'static str; 2],
        rows: &'static [(usize, usize)],
    ) -> StandardBoard {
        StandardBoard { name, title, grid, rows, vacancy, finish }
    }

    #[cfg(test)]
    pub fn named(name: &str) -> Option<StandardBoard> {
        Self::ALL.into_iter().find(|board| board.name.eq_ignore_ascii_case(name))
    }

    pub fn board(&self) -> Board {
        let holes = self.rows.iter().enumerate().flat_map(|(row, &(first, length))| {
            (first..first + length).filter_map(move |column| Hole::new(row, column))
        });
        Board::new(self.grid, holes.collect())
    }

    /// The usual game: one hole empty at the start, one peg left at the finish.
    pub fn puzzle(&self) -> Puzzle {
        let only = |name: &str| name.parse::<Hole>().into_iter().collect::<HoleSet>();
        let board = self.board();
        Puzzle::new(board, board.holes() - only(self.vacancy), Goal::exact(only(self.finish)))
            .expect("a standard game lies on its board")
            .with_info(Info { name: Some(self.title.to_owned()), ..Info::default() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_boards_have_their_known_sizes() {
        let sizes = StandardBoard::ALL.map(|board| board.puzzle().start().len() + 1);
        assert_eq!(sizes, [33, 37, 45, 41, 39, 36, 64, 81, 15, 21]);
    }
}
