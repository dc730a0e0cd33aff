//! A block of holes, set off from the rest of the board.

use super::Painter;
use crate::puzzle::HoleSet;
use crate::tui::look::Tone;

impl Painter<'_> {
    /// It goes below the pegs. Where colour cannot do it alone, the block has walls on both sides.
    pub fn outline(&mut self, block: HoleSet) {
        if self.look.has_surface() {
            block.iter().for_each(|hole| self.tile(hole.into(), self.look.theme.shade));
        }
        if self.look.shades_by_colour() {
            return;
        }
        let (clip, pitch, style) =
            (self.lattice.clip, self.lattice.pitch, self.look.on_board(Tone::Accent));
        for hole in block.iter() {
            let (left, top) = self.lattice.corner(hole.into());
            for (side, x) in [(-1, left), (1, left + pitch.columns)] {
                if !hole.offset(0, side).is_some_and(|next| block.contains(next)) {
                    (top..top + pitch.rows).for_each(|y| self.write(clip, (x, y), "#", style));
                }
            }
        }
    }
}
