//! A block of holes, set off from the rest of the board.

use super::Painter;
use crate::puzzle::HoleSet;

impl Painter<'_> {
    /// It goes below the pegs.
    pub fn outline(&mut self, block: HoleSet) {
        if self.look.has_surface() {
            block.iter().for_each(|hole| self.tile(hole.into(), self.look.theme.shade));
        }
        if !self.look.shades_by_colour() {
            block.iter().for_each(|hole| self.shade(hole.into()));
        }
    }
}
