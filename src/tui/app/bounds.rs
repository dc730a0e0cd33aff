//! Reading the bounds: which kind, along which axis, at which hole.

use super::cursor::{self, hole_at};
use super::{App, cycle};
use crate::puzzle::history::Place;
use crate::solver::BoundKind;
use crate::tui::keys::Action;

/// From the loosest to the tightest.
pub(in crate::tui) const KINDS: [BoundKind; 3] =
    [BoundKind::Linear, BoundKind::Relaxed, BoundKind::Exact];

#[derive(Debug, Default)]
pub(in crate::tui) struct Reader {
    pub kind: BoundKind,
    /// An index into the grid's axes.
    pub axis: usize,
    pub cursor: Place,
}

impl Reader {
    /// The kind whose differences from the one shown are marked.
    pub fn rival(&self) -> BoundKind {
        if self.kind == BoundKind::Relaxed { BoundKind::Linear } else { BoundKind::Relaxed }
    }
}

impl App {
    pub(super) fn bounds_action(&mut self, action: Action) {
        let (board, reader) = (*self.puzzle().board(), &mut self.reader);
        match action {
            Action::Go(step) => {
                reader.cursor = cursor::towards(board.grid(), board.holes(), reader.cursor, step)
            }
            Action::NextAxis => reader.axis = (reader.axis + 1) % board.grid().axes().len(),
            Action::NextKind => reader.kind = cycle(&KINDS, reader.kind, 1),
            Action::Kind(kind) => reader.kind = kind,
            _ => {}
        }
    }

    pub(super) fn point_at_bound(&mut self, axis: usize, place: Place) {
        let board = self.puzzle().board();
        if hole_at(board, place).is_some() && axis < board.grid().axes().len() {
            (self.reader.axis, self.reader.cursor) = (axis, place);
        }
    }
}
