//! What the pictures show, once their symbols have meanings.

use std::sync::LazyLock;

use crate::notation::words::counted;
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
    pub fn summary(&self) -> String {
        let (holes, pegs) = (self.board.holes().len(), self.start.len());
        format!("{}, {}", counted(holes, "hole"), counted(pegs, "peg"))
    }

    /// Whether the holes are those of a named board that is no mere rectangle, wherever they lie.
    pub fn is_standard(&self) -> bool {
        static SHAPES: LazyLock<Vec<HoleSet>> = LazyLock::new(|| {
            let all = StandardBoard::ALL.iter().map(|it| it.board().holes());
            all.filter(|&holes| holes != frame(holes)).collect()
        });
        let is_it = |&shape: &HoleSet| shape == self.in_corner().board.holes();
        SHAPES.iter().filter(|shape| shape.len() == self.board.holes().len()).any(is_it)
    }

    fn is_rectangle(&self) -> bool {
        frame(self.in_corner().board.holes()).len() == self.board.holes().len()
    }

    pub fn is_connected(&self) -> bool {
        let holes = self.board.holes();
        spread(holes.iter().take(1).collect(), holes, self.board.grid()) == holes
    }

    /// Whether a game could begin: some jump is legal, and the start is not the finish.
    pub fn is_playable(&self) -> bool {
        let is_over = self.finish == Some((self.start, HoleSet::EMPTY));
        self.board.legal_jumps(self.start).next().is_some() && !is_over
    }

    /// Whether its finish has lost pegs, which it would not with peg and hole the wrong way round.
    pub fn has_lost_pegs(&self) -> bool {
        self.finish.is_some_and(|(pegs, free)| free.is_empty() && pegs.len() < self.start.len())
    }

    /// Whether its finish could as well be another puzzle. A board with one peg, or with `?`, is
    /// none; nor is a reversal chance.
    pub fn may_be_two(&self) -> bool {
        let is_puzzle = |pegs: HoleSet| pegs.len() != 1 && pegs != self.board.holes() - self.start;
        self.finish.is_some_and(|(pegs, free)| free.is_empty() && is_puzzle(pegs))
    }

    /// The same rows, each in the middle. The grid is triangular if that staggers them.
    pub fn centred(&self) -> Option<Drawing> {
        let holes = self.board.holes();
        let columns = |row| holes.iter().filter(move |hole| hole.row() == row).map(Hole::column);
        let middle = |row| Some(columns(row).min()? + columns(row).max()?);
        let middles: Vec<usize> = (0..holes.rows()).map(middle).collect::<Option<_>>()?;
        let upright = Some(self.board.grid()).filter(|&grid| grid != Grid::Triangular);
        let leaning = |lean: usize, grid: Grid| {
            // In half cells.
            let x = |it: Hole| 2 * (it.column() + MAX_SIDE) - middles[it.row()] + lean * it.row();
            let left = holes.iter().map(x).min()?;
            let place = |it: Hole| Hole::new(it.row(), (x(it) - left) / 2);
            let fits = holes.iter().all(|it| (x(it) - left) % 2 == 0 && place(it).is_some());
            fits.then(|| self.moved(grid, place))
        };
        leaning(0, upright.unwrap_or_default()).or_else(|| leaning(1, Grid::Triangular))
    }

    /// The triangle or hexagon that it is, in whichever corner of a square array it was put.
    pub fn as_triangle(&self) -> Option<Drawing> {
        let it = self.centred().filter(|it| it.board.grid() == Grid::Triangular)?;
        (it.board.holes().len() >= 6 && it.board.symmetries().len() >= 6).then_some(it)
    }

    /// The drawing with its rows centred, if it seems to have lost their indentation. Forums drop
    /// the spaces at the start of a line, and a paste often loses those of its first.
    pub fn unindented(&self, only_if_standard: bool) -> Option<Drawing> {
        let (holes, it) = (self.board.holes(), self.centred()?);
        let first_of = |row| holes.iter().find(|hole| hole.row() == row).map(Hole::column);
        let lower = |it: &Drawing| it.moved(Grid::Square, |hole| hole.offset(-1, 0)).in_corner();
        let is_flush = (1..holes.rows()).all(|row| first_of(row) == first_of(1));
        let is_first_lost = first_of(0) == Some(0) && holes.rows() > 2 && lower(&it) == lower(self);
        // Two or three rows of any lengths are staggered by chance when they are centred.
        let is_upright = it.board.grid() != Grid::Triangular;
        let is_lost = (is_flush || is_first_lost) && (is_upright || holes.rows() > 4);
        ((is_lost && !only_if_standard) || (is_upright && it.is_standard())).then_some(it)
    }

    /// The same drawing at the top left.
    pub fn in_corner(&self) -> Drawing {
        let least = |of: fn(Hole) -> usize| self.board.holes().iter().map(of).min().unwrap_or(0);
        let (rows, columns) = (least(Hole::row) as isize, least(Hole::column) as isize);
        self.moved(self.board.grid(), |hole| hole.offset(-rows, -columns))
    }

    fn moved(&self, grid: Grid, place: impl Fn(Hole) -> Option<Hole>) -> Drawing {
        let moved = |set: HoleSet| set.iter().filter_map(&place).collect();
        let finish = self.finish.map(|(pegs, free)| (moved(pegs), moved(free)));
        let board = Board::new(grid, moved(self.board.holes()));
        Drawing { board, start: moved(self.start), finish }
    }

    /// The start and finish that a lone picture would be, if its two halves have one telling shape.
    pub fn halved(&self) -> Option<Drawing> {
        let holes = self.board.holes();
        let cuts = [(holes.rows().div_ceil(2), 0), (0, holes.columns().div_ceil(2))];
        cuts.into_iter().find_map(|(rows, columns)| {
            let back = |hole: Hole| hole.offset(-(rows as isize), -(columns as isize));
            let Drawing { board, start: pegs, .. } = self.moved(self.board.grid(), back);
            let (half, start) = (board.holes(), self.start & board.holes());
            let drawing = Drawing { board, start, finish: Some((pegs, HoleSet::EMPTY)) };
            let is_twice = 2 * half.len() == holes.len() && (half - holes).is_empty();
            let is_telling = half.len() >= 6 && !drawing.is_rectangle();
            (is_twice && is_telling && (1..start.len()).contains(&pegs.len())).then_some(drawing)
        })
    }
}

/// The rectangle from the top left that holds these places.
pub(super) fn frame(places: HoleSet) -> HoleSet {
    let columns = places.columns();
    (0..places.rows() * columns).filter_map(|at| Hole::new(at / columns, at % columns)).collect()
}

/// The board that these places all but fill, if it is of a kind that programs keep in an array
/// with one value for both "empty" and "no hole": a triangle, or a symmetric shape without corners.
pub(super) fn outline(filled: HoleSet, frame: HoleSet) -> Option<HoleSet> {
    let (bottom, right) = (frame.rows().checked_sub(1)?, frame.columns() - 1);
    let image = |set: HoleSet, of: &dyn Fn(usize, usize) -> Option<Hole>| -> HoleSet {
        (set & frame).iter().filter_map(|it| of(it.row(), it.column())).collect()
    };
    let mirrored = |set| image(set, &|row, column| Hole::new(row, right - column));
    let flipped = |set| image(set, &|row, column| Hole::new(bottom - row, column));
    let wide = filled | mirrored(filled);
    let is_corner = |it: Hole| it.column() == 0 && [0, bottom].contains(&it.row());
    let is_cross = |it: &HoleSet| !it.iter().any(is_corner) && 2 * it.len() > frame.len();
    let lower = image(frame, &|row, column| Hole::new(row, column).filter(|_| column <= row));
    let triangles = [lower, flipped(lower), mirrored(lower), mirrored(flipped(lower))];
    let fits = |&it: &HoleSet| it.len() > 9 && (filled - it).is_empty() && (it - filled).len() < 3;
    let crosses = [wide | flipped(wide), wide].into_iter().filter(is_cross);
    crosses.chain(triangles.into_iter().filter(|_| bottom == right)).find(fits)
}

/// The holes of `within` that neighbours lead to from `reached`.
pub(super) fn spread(mut reached: HoleSet, within: HoleSet, grid: Grid) -> HoleSet {
    let mut waiting: Vec<Hole> = reached.iter().collect();
    while let Some(hole) = waiting.pop() {
        let near = grid.steps().filter_map(|(rows, columns)| hole.offset(rows, columns));
        let new = (near.collect::<HoleSet>() & within) - reached;
        waiting.extend(new.iter());
        reached = reached | new;
    }
    reached
}
