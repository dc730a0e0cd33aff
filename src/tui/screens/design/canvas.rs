//! The sheet that a board is drawn on, which stays still while the board changes.
//!
//! A board always begins at `a1`, so a hole added above or left of it renames all the others. The
//! cursor and the mouse therefore go by places of the canvas, which no edit renames.

use fxhash::FxHashMap;

use crate::puzzle::history::{Extent, Place};
use crate::puzzle::{Board, Step};

/// The rows and columns that there is room for, at least, while holes are drawn.
const LEAST_ROOM: Step = (9, 11);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Placing {
    /// The board as it was when the view was fitted to it. Its holes are places of the canvas.
    pub fitted: Board,
    /// From a place of the canvas to the same place of the board as it is now.
    pub offset: Step,
}

#[derive(Debug)]
pub(super) struct Canvas {
    pub placing: Placing,
    /// Where each version of the board lay, so that undo puts it back there.
    earlier: FxHashMap<Board, Placing>,
}

impl Canvas {
    pub fn new(board: Board) -> Canvas {
        let placing = Placing { fitted: board, offset: (0, 0) };
        Canvas { placing, earlier: FxHashMap::from_iter([(board, placing)]) }
    }

    pub fn on_board(&self, place: Place) -> Place {
        place.step(self.placing.offset)
    }

    pub fn on_canvas(&self, place: Place) -> Place {
        place.step((-self.placing.offset.0, -self.placing.offset.1))
    }

    /// Notes that an edit has made this board, and has moved the old holes by `shift`.
    pub fn follow(&mut self, board: Board, shift: Step) {
        let offset = &mut self.placing.offset;
        *offset = (offset.0 + shift.0, offset.1 + shift.1);
        self.earlier.insert(board, self.placing);
    }

    pub fn fit(&mut self, board: Board) {
        self.placing = Placing { fitted: board, offset: (0, 0) };
        self.earlier.insert(board, self.placing);
    }

    /// Puts a board where it last lay, or else in the middle.
    pub fn restore(&mut self, board: Board) {
        match self.earlier.get(&board) {
            Some(&placing) => self.placing = placing,
            None => self.fit(board),
        }
    }

    /// The box round the fitted board.
    pub fn extent(&self) -> Extent {
        Extent::of(self.placing.fitted.grid(), self.placing.fitted.holes())
    }

    /// The same with room to draw holes in.
    pub fn room(&self) -> Extent {
        let Extent { top, bottom, left, right } = self.extent().widened();
        let rows = (LEAST_ROOM.0 - (bottom - top + 1)).max(0) / 2;
        let halves = (2 * (LEAST_ROOM.1 - 1) - (right - left)).max(0) / 2;
        Extent {
            top: top - rows,
            bottom: bottom + rows,
            left: left - halves,
            right: right + halves,
        }
    }
}
