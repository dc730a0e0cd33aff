//! Where each place of a board falls on the screen, at the largest size that fits.

use ratatui::layout::{Position, Rect, Size};

use crate::puzzle::history::{Extent, Place};
use crate::puzzle::{Board, Grid, Step};

/// The columns and rows from one hole to the next. The columns are even, for the half step of a
/// triangle, and a hole is centred on a column, so that a character can sit in its middle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) struct Pitch {
    pub columns: isize,
    pub rows: isize,
}

impl Pitch {
    pub const fn new(columns: isize, rows: isize) -> Pitch {
        Pitch { columns, rows }
    }

    /// The sizes for pegs, largest first. The last is used, with scrolling, when none fits.
    pub fn for_pegs(grid: Grid, ascii: bool) -> Vec<Pitch> {
        let sizes: &[(isize, isize)] = match (ascii, grid) {
            (true, _) => &[(6, 3), (4, 2), (4, 1), (2, 1)],
            (_, Grid::Triangular) => {
                &[(16, 7), (14, 6), (12, 5), (10, 4), (8, 3), (6, 3), (4, 2), (4, 1), (2, 1)]
            }
            _ => &[(14, 7), (12, 6), (10, 5), (8, 4), (6, 3), (4, 2), (2, 1)],
        };
        sizes.iter().map(|&(columns, rows)| Pitch::new(columns, rows)).collect()
    }
}

/// How far a board that is larger than its area has been scrolled, in columns and rows.
pub(in crate::tui) type Scroll = (isize, isize);

/// Columns for the row numbers.
const GUTTER: u16 = 3;

#[derive(Clone, Copy, Debug)]
pub(in crate::tui) struct Lattice {
    pub board: Board,
    pub pitch: Pitch,
    pub extent: Extent,
    /// Where holes may be drawn. Letters and numbers go above and left of it.
    pub clip: Rect,
    pub labelled: bool,
    /// Whether the mouse finds places however far from the board.
    endless: bool,
    /// The top left corner of the picture, which may be off the screen.
    origin: (isize, isize),
}

impl Lattice {
    /// Centres the board in the area. Labels are dropped if only they keep it from fitting.
    pub fn fit(board: &Board, area: Rect, pitches: &[Pitch], labelled: bool) -> Lattice {
        let fitting = |labelled| {
            let fits = |&pitch: &Pitch| {
                let size = Lattice::size(board, pitch, labelled);
                size.width <= area.width && size.height <= area.height
            };
            pitches.iter().copied().find(fits).map(|pitch| (pitch, labelled))
        };
        let smallest = (pitches.last().copied().unwrap_or(Pitch::new(2, 1)), labelled);
        let (pitch, labelled) = fitting(labelled).or_else(|| fitting(false)).unwrap_or(smallest);
        let (left, top) =
            if labelled { (GUTTER.min(area.width), 1.min(area.height)) } else { (0, 0) };
        let clip = Rect::new(area.x + left, area.y + top, area.width - left, area.height - top);
        let size = Lattice::size(board, pitch, false);
        let origin = (
            (clip.x + clip.width.saturating_sub(size.width) / 2) as isize,
            (clip.y + clip.height.saturating_sub(size.height) / 2) as isize,
        );
        let extent = Extent::of(board.grid(), board.holes());
        Lattice { board: *board, pitch, extent, clip, labelled, endless: false, origin }
    }

    pub fn endless(self) -> Lattice {
        Lattice { endless: true, ..self }
    }

    /// Another board on the same tiles, where each place has a name that is `offset` further on.
    pub fn showing(self, board: &Board, (rows, columns): Step) -> Lattice {
        let extent = Extent::of(board.grid(), board.holes());
        let first = Place { row: extent.top, column: 0 };
        let (x, y) = self.corner(first.step((-rows, -columns)));
        let x = x + (extent.left - first.across(board.grid())) * self.pitch.columns / 2;
        Lattice { board: *board, extent, origin: (x, y), ..self }
    }

    /// The places that are wholly in view.
    pub fn places(self) -> impl Iterator<Item = Place> {
        let Lattice { clip, pitch, .. } = self;
        let fits = move |at: &Position| {
            at.x as isize + pitch.columns < clip.right() as isize
                && at.y as isize + pitch.rows <= clip.bottom() as isize
        };
        clip.positions().filter(fits).filter_map(move |at| {
            self.place_at(at).filter(|&place| self.corner(place) == (at.x as isize, at.y as isize))
        })
    }

    pub fn size(board: &Board, pitch: Pitch, labelled: bool) -> Size {
        let extent = Extent::of(board.grid(), board.holes());
        let width = (extent.right - extent.left + 2) * pitch.columns / 2 + 1;
        let height = (extent.bottom - extent.top + 1) * pitch.rows;
        Size::new(width as u16 + GUTTER * u16::from(labelled), height as u16 + u16::from(labelled))
    }

    /// The picture's left, top, right and bottom edges; the last two lie just outside it.
    pub fn edges(&self) -> [isize; 4] {
        let (size, (x, y)) = (Lattice::size(&self.board, self.pitch, false), self.origin);
        [x, y, x + size.width as isize, y + size.height as isize]
    }

    /// Scrolled no further from `scroll` than it takes to show `focus` and where it can jump to.
    pub fn following(mut self, focus: Place, scroll: &mut Scroll) -> Lattice {
        let [_, _, right, bottom] = self.edges();
        let (x, y) = self.corner(focus);
        let follow =
            |scroll: isize, end_of_board: isize, at: isize, step: isize, [first, end]: [u16; 2]| {
                let (first, end) = (first as isize, end as isize);
                let showing = |scroll: isize, margin: isize| {
                    scroll.max(at + step + margin - end).min(at - margin - first)
                };
                let margin = (2 * step).min((end - first - step) / 2).max(0);
                showing(showing(scroll, margin).clamp(0, (end_of_board - end).max(0)), 0)
            };
        let (clip, pitch) = (self.clip, self.pitch);
        *scroll = (
            follow(scroll.0, right, x, pitch.columns + 1, [clip.x, clip.right()]),
            follow(scroll.1, bottom, y, pitch.rows, [clip.y, clip.bottom()]),
        );
        self.origin = (self.origin.0 - scroll.0, self.origin.1 - scroll.1);
        self
    }

    /// The top left cell of a place's tile, which shares its side columns with its neighbours.
    pub fn corner(&self, place: Place) -> (isize, isize) {
        let across = place.across(self.board.grid()) - self.extent.left;
        (
            self.origin.0 + across * self.pitch.columns / 2,
            self.origin.1 + (place.row - self.extent.top) * self.pitch.rows,
        )
    }

    /// The cell in the middle of a place, or the one just below the middle.
    pub fn middle(&self, place: Place) -> (isize, isize) {
        let (x, y) = self.corner(place);
        (x + self.pitch.columns / 2, y + self.pitch.rows / 2)
    }

    /// The place under the pointer, on the board or next to it.
    pub fn place_at(&self, pointer: Position) -> Option<Place> {
        let row =
            (pointer.y as isize - self.origin.1).div_euclid(self.pitch.rows) + self.extent.top;
        let (first, _) = self.corner(Place { row, column: 0 });
        let place =
            Place { row, column: (pointer.x as isize - first).div_euclid(self.pitch.columns) };
        let near = self.endless || self.extent.widened().contains(self.board.grid(), place);
        (near && self.clip.contains(pointer)).then_some(place)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    #[test]
    fn a_click_in_the_middle_of_a_hole_finds_it_at_any_size() {
        for board in StandardBoard::ALL.map(|standard| standard.board()) {
            for area in [Rect::new(2, 1, 12, 5), Rect::new(0, 1, 50, 22), Rect::new(9, 3, 120, 48)]
            {
                let pitches = Pitch::for_pegs(board.grid(), false);
                let mut scroll = Scroll::default();
                for place in board.holes().iter().map(Place::from) {
                    let lattice =
                        Lattice::fit(&board, area, &pitches, true).following(place, &mut scroll);
                    let (x, y) = lattice.middle(place);
                    assert_eq!(lattice.place_at(Position::new(x as u16, y as u16)), Some(place));
                }
            }
        }
    }
}
