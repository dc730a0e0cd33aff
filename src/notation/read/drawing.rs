//! What the pictures show, once their symbols have meanings.

use crate::puzzle::{Board, Grid, Hole, HoleSet, StandardBoard};

/// A board and its start, with the finish if one was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Drawing {
    pub board: Board,
    pub start: HoleSet,
    /// The pegs, and the holes that may end either way.
    pub finish: Option<(HoleSet, HoleSet)>,
}

impl Drawing {
    pub fn on_grid(self, grid: Grid) -> Drawing {
        Drawing { board: Board::new(grid, self.board.holes()), ..self }
    }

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

    /// Whether the rows have 1, 2, 3... holes and stand flush left.
    pub fn is_flush_triangle(&self) -> bool {
        let holes = self.board.holes();
        let side = holes.rows();
        side >= 3
            && holes.len() == side * (side + 1) / 2
            && holes.iter().all(|hole| hole.column() <= hole.row())
    }

    /// The same rows, each in the middle of a square grid, if that is possible and changes anything.
    pub fn centred(&self) -> Option<Drawing> {
        let holes = self.board.holes();
        let spans: Vec<(usize, usize)> = (0..holes.rows())
            .map(|row| {
                let columns =
                    || holes.iter().filter(move |hole| hole.row() == row).map(Hole::column);
                Some((columns().min()?, columns().max()? - columns().min()?))
            })
            .collect::<Option<_>>()?;
        let widest = spans.iter().map(|span| span.1).max()?;
        spans.iter().all(|span| (widest - span.1).is_multiple_of(2)).then_some(())?;
        let moved = |set: HoleSet| {
            let centre = |hole: Hole| {
                let (first, span) = spans[hole.row()];
                Hole::new(hole.row(), hole.column() - first + (widest - span) / 2)
            };
            set.iter().filter_map(centre).collect::<HoleSet>()
        };
        let grid =
            Some(self.board.grid()).filter(|&grid| grid != Grid::Triangular).unwrap_or_default();
        (moved(holes) != to_corner(holes)).then(|| self.moved(grid, moved))
    }

    /// The same drawing at the top left, if it has a margin on every side within `frame`.
    pub fn unframed(&self, frame: HoleSet) -> Option<Drawing> {
        let holes = self.board.holes();
        let (rows, columns) = corner(holes);
        let moved = |set: HoleSet| {
            set.iter().filter_map(|hole| hole.offset(-rows, -columns)).collect::<HoleSet>()
        };
        let is_framed = rows > 0
            && columns > 0
            && holes.rows() < frame.rows()
            && holes.columns() < frame.columns();
        is_framed.then(|| self.moved(self.board.grid(), moved))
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
