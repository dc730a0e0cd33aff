//! Which of a held peg's ways a key of direction means.

use crate::notation::diagram::arrow_of;
use crate::puzzle::{Grid, Step};
use crate::tui::keys::DIAGONALS;

pub(in crate::tui) const STILL_HELD: &str =
    "It is in your hand: an arrow jumps on, and Esc puts it down.";
pub(in crate::tui) const TWO_WAYS: &str = "It can jump two ways there: now press ← or →.";

/// Up (-1) or down (1), while a triangle's two ways there wait for left or right.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::tui) struct Aim(Option<isize>);

impl Aim {
    /// The test of whether a direction on the screen is one that this key can mean.
    pub fn take(&mut self, grid: Grid, step: Step) -> impl Fn(Step) -> bool + use<> {
        let step = match (self.0.take(), step) {
            (Some(down), (0, right)) => (down, right),
            _ => step,
        };
        move |way| {
            if grid == Grid::Triangular && step.1 == 0 { way.0 == step.0 } else { way == step }
        }
    }

    /// For a key that has meant two ways.
    pub fn wait(&mut self, step: Step) {
        self.0 = Some(step.0);
    }
}

/// For the hole in which a peg can land. No arrow key points along a diagonal, so such a hole shows
/// the key that does, and its direction.
pub(in crate::tui) fn landing_sign(way: Step) -> String {
    match DIAGONALS.key(way) {
        "" => "○".to_owned(),
        key => format!("{key}{}", arrow_of(way)),
    }
}
