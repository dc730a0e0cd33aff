//! What drawing leaves behind: where things are for the mouse, and how far each has scrolled.

use std::collections::HashMap;

use ratatui::layout::{Position, Rect};

use super::board::{Lattice, Scroll};

use crate::puzzle::history::{Picture, Place};

/// One of the boards on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Pane {
    Game,
    Picture(Picture),
    /// The bounds along one of the grid's axes.
    Axis(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    /// A word that stands for a key, by the key's name.
    Key(&'static str),
    /// A row of the list in view, by its index in the list.
    Row(usize),
    Place(Pane, Place),
}

#[derive(Debug, Default)]
pub(super) struct Hits {
    areas: Vec<(Rect, Target)>,
    boards: Vec<(Pane, Lattice)>,
    scrolls: HashMap<Pane, Scroll>,
    /// The first row shown of the tab's list, and of a dialog's.
    pub list_top: usize,
    pub dialog_top: usize,
}

impl Hits {
    /// Forgets what was where, for a new frame or for a dialog that covers it.
    pub fn clear(&mut self) {
        self.areas.clear();
        self.boards.clear();
    }

    pub fn add(&mut self, area: Rect, target: Target) {
        self.areas.push((area, target));
    }

    /// Scrolls a board to show `focus`, and makes it clickable.
    pub fn add_board(&mut self, pane: Pane, lattice: Lattice, focus: Place) -> Lattice {
        let lattice = lattice.following(focus, self.scrolls.entry(pane).or_default());
        self.boards.push((pane, lattice));
        lattice
    }

    pub fn at(&self, pointer: Position) -> Option<Target> {
        let area = self.areas.iter().rev().find(|(area, _)| area.contains(pointer));
        area.map(|&(_, target)| target).or_else(|| {
            let mut boards = self.boards.iter();
            boards
                .find_map(|&(pane, lattice)| Some(Target::Place(pane, lattice.place_at(pointer)?)))
        })
    }
}
