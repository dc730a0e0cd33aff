//! What can still be had from a position that cannot be won.

use ratatui::text::Line;

use super::View;
use crate::notation::counted;
use crate::puzzle::HoleSet;
use crate::tui::jobs::Leave;
use crate::tui::keys::{Common, EVERYWHERE};
use crate::tui::look::Tone;

impl View<'_> {
    /// The fewest pegs that can be left from these, with the key that shows how. It is there once
    /// `Task::Ending` has found something.
    pub fn ending_lines(&self, pegs: HoleSet) -> Option<[Line<'static>; 2]> {
        let ending = self
            .open
            .analysis
            .endings
            .get(&(Leave::FewestPegs, pegs))
            .filter(|ending| !ending.jumps.is_empty())?;
        let left = counted(ending.pegs_left, "peg");
        let wanted = self.open.puzzle().goal().peg_range();
        let words = if wanted.contains(&ending.pegs_left) {
            format!("{left} can be left elsewhere")
        } else if ending.pegs_left < *wanted.start() {
            format!("{left} can still be left")
        } else if ending.is_optimal() {
            format!("{left} is the best from here")
        } else {
            format!("{left} is the best found")
        };
        Some([
            self.line(Tone::Plain, words),
            self.key_line(EVERYWHERE.key(Common::BestEnding), "shows how"),
        ])
    }
}
