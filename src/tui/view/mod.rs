//! What every screen draws with. Drawing changes no state but `hits`.

pub(super) mod area;
mod bound_grids;
mod endings;
mod field;
pub(super) mod move_list;
pub(super) mod pictures;
pub(super) mod status;
pub(super) mod text;
pub(super) mod tweaks;

use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::text::Line;

pub(super) use field::TextField;

use super::hits::Hits;
use super::look::Look;
use super::open::Open;
use crate::store::state::State;

pub(super) struct View<'a> {
    pub open: &'a Open,
    pub state: &'a State,
    pub look: &'a Look,
    pub now: Instant,
    /// How long the application has run.
    pub age: Duration,
    /// The latest remark. It is drawn at the bottom, unless the screen takes it for a place of its own.
    pub notice: Option<Line<'static>>,
    pub in_dialog: bool,
    pub buffer: &'a mut Buffer,
    pub hits: &'a mut Hits,
}

impl View<'_> {
    /// One of this program's sentences about the open puzzle, with its holes named as the player has chosen.
    pub fn named(&self, sentence: &str) -> String {
        self.open.naming().reword(sentence)
    }

    pub fn par(&self) -> Option<usize> {
        self.open.par(self.state)
    }
}
