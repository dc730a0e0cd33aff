//! What the pictures show, once their symbols have meanings.

use crate::puzzle::{Board, Grid, Hole, HoleSet, MAX_SIDE, StandardBoard};

/// A board and its start, with the finish if one was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Drawing {
    pub board: Board,
    pub start: HoleSet,
    /// The pegs, and the holes that may end either way.
    pub finish: Option<(HoleSet, HoleSet)>,
}

impl Drawing {
    /// Whether the holes are those of a named board that is no mere rectangle, wherever they lie.
    pub fn is_standard(&self) -> bool {
        let holes = to_corner(self.board.holes());
        !is_rectangle(holes)
            && StandardBoard::ALL.iter().any(|known| known.board().holes() == holes)
    }

    pub fn is_connected(&self) -> bool {
        let holes = self.board.holes();
        spread(holes.iter().take(1).collect(), holes, self.board.grid()) == holes
    }

    /// Whether a game could begin: some jump is legal, and the start is not the finish.
    pub fn is_playable(&self) -> bool {
        let is_over = self.finish.is_some_and(|(pegs, free)| pegs == self.start && free.is_empty());
        self.board.legal_jumps(self.start).next().is_some() && !is_over
    }

    /// The same rows, each in the middle. The grid is triangular if that staggers them.
    pub fn centred(&self) -> Option<Drawing> {
        let holes = self.board.holes();
        let span = |row| {
            let columns = || holes.iter().filter(move |hole| hole.row() == row).map(Hole::column);
            Some(columns().min()? + columns().max()?)
        };
        let middles: Vec<usize> = (0..holes.rows()).map(span).collect::<Option<_>>()?;
        self.in_half_cells(|hole| 2 * hole.column() + 2 * MAX_SIDE - middles[hole.row()])
    }

    /// The pyramid that a program keeps in every other place of a square array.
    pub fn unpadded(&self) -> Option<Drawing> {
        let pyramid = self.in_half_cells(Hole::column).filter(|_| self.board.holes().len() >= 6)?;
        (pyramid.board.grid() == Grid::Triangular && pyramid.is_connected()).then_some(pyramid)
    }

    /// The drawing with each hole so many half cells from the left, if that lies on a grid.
    fn in_half_cells(&self, x: impl Fn(Hole) -> usize) -> Option<Drawing> {
        let holes = self.board.holes();
        let upright =
            Some(self.board.grid()).filter(|&grid| grid != Grid::Triangular).unwrap_or_default();
        [(0, upright), (1, Grid::Triangular)].into_iter().find_map(|(lean, grid)| {
            let x = |hole: Hole| x(hole) + lean * hole.row();
            let left = holes.iter().map(x).min()?;
            let place = |hole: Hole| Hole::new(hole.row(), (x(hole) - left) / 2);
            let fits = holes
                .iter()
                .all(|hole| (x(hole) - left).is_multiple_of(2) && place(hole).is_some());
            fits.then(|| self.moved(grid, |set| set.iter().filter_map(place).collect()))
        })
    }

    /// The same drawing at the top left.
    pub fn in_corner(&self) -> Drawing {
        let (rows, columns) = corner(self.board.holes());
        self.moved(self.board.grid(), |set| {
            set.iter().filter_map(|it| it.offset(-rows, -columns)).collect()
        })
    }

    pub fn without_first_row(&self) -> Drawing {
        self.moved(self.board.grid(), |set| set.iter().filter(|hole| hole.row() > 0).collect())
    }

    /// Whether it has a margin on every side within `frame`.
    pub fn is_framed(&self, frame: HoleSet) -> bool {
        let (holes, (top, left)) = (self.board.holes(), corner(self.board.holes()));
        top > 0 && left > 0 && holes.rows() < frame.rows() && holes.columns() < frame.columns()
    }

    fn moved(&self, grid: Grid, moved: impl Fn(HoleSet) -> HoleSet) -> Drawing {
        Drawing {
            board: Board::new(grid, moved(self.board.holes())),
            start: moved(self.start),
            finish: self.finish.map(|(pegs, free)| (moved(pegs), moved(free))),
        }
    }

    /// The start and finish that a lone picture would be, if its two halves have one telling shape.
    pub fn halved(&self) -> Option<Drawing> {
        let holes = self.board.holes();
        let cuts = [(holes.rows().div_ceil(2), 0), (0, holes.columns().div_ceil(2))];
        cuts.into_iter().filter(|_| self.finish.is_none()).find_map(|(rows, columns)| {
            let second = |set: HoleSet| -> HoleSet {
                set.iter()
                    .filter_map(|hole| hole.offset(-(rows as isize), -(columns as isize)))
                    .collect()
            };
            let half = second(holes);
            let is_twice = 2 * half.len() == holes.len() && (half - holes).is_empty();
            let shrinks = (1..(self.start & half).len()).contains(&second(self.start).len());
            (is_twice && shrinks && half.len() >= 6 && !is_rectangle(to_corner(half))).then(|| {
                Drawing {
                    board: Board::new(self.board.grid(), half),
                    start: self.start & half,
                    finish: Some((second(self.start), HoleSet::EMPTY)),
                }
            })
        })
    }
}

/// The board that these places all but fill, if it is of a kind that programs keep in an array
/// with one value for both "empty" and "no hole": a triangle, or a symmetric shape without corners.
pub(super) fn outline(filled: HoleSet, frame: HoleSet) -> Option<HoleSet> {
    let (bottom, right) = (frame.rows().checked_sub(1)?, frame.columns() - 1);
    let mirrored = |set: HoleSet, is_flipped: bool| -> HoleSet {
        let image = |it: Hole| {
            if is_flipped {
                Hole::new(bottom.checked_sub(it.row())?, it.column())
            } else {
                Hole::new(it.row(), right.checked_sub(it.column())?)
            }
        };
        set.iter().filter_map(image).collect()
    };
    let wide = filled | mirrored(filled, false);
    let has_corner =
        |set: &HoleSet| set.iter().any(|it| it.column() == 0 && [0, bottom].contains(&it.row()));
    let crosses = [wide | mirrored(wide, true), wide]
        .into_iter()
        .filter(|it| !has_corner(it) && 2 * it.len() > frame.len());
    let lower: HoleSet = frame.iter().filter(|hole| hole.column() <= hole.row()).collect();
    let upper = mirrored(lower, true);
    let triangles = [lower, upper, mirrored(lower, false), mirrored(upper, false)]
        .into_iter()
        .filter(|_| bottom == right);
    let fits = |shape: &HoleSet| {
        shape.len() >= 10 && (filled - *shape).is_empty() && (*shape - filled).len() <= 2
    };
    crosses.chain(triangles).find(fits)
}

/// The holes of `within` that neighbours lead to from `reached`.
pub(super) fn spread(mut reached: HoleSet, within: HoleSet, grid: Grid) -> HoleSet {
    let mut waiting: Vec<Hole> = reached.iter().collect();
    while let Some(hole) = waiting.pop() {
        for next in grid.steps().filter_map(|(rows, columns)| hole.offset(rows, columns)) {
            if within.contains(next) && !reached.contains(next) {
                reached.insert(next);
                waiting.push(next);
            }
        }
    }
    reached
}

/// The first row and the first column.
fn corner(holes: HoleSet) -> (isize, isize) {
    let least = |of: fn(Hole) -> usize| holes.iter().map(of).min().unwrap_or(0) as isize;
    (least(Hole::row), least(Hole::column))
}

fn to_corner(holes: HoleSet) -> HoleSet {
    let (rows, columns) = corner(holes);
    holes.iter().filter_map(|hole| hole.offset(-rows, -columns)).collect()
}

fn is_rectangle(holes: HoleSet) -> bool {
    holes.len() == holes.rows() * holes.columns()
}
