//! What the keys do on this screen.

use Action::*;

use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "How often can a win use each jump? Each hole shows the most for the two jumps that \
    pass over it, one each way. A 0 rules a jump out; a higher number does not promise that it wins now. \
    UBj, the upper bound on jump j, is exact: some solution reaches it. RUBj, the relaxed upper bound, is \
    quick: it ignores the order of jumps, and so can be too high. LP, from a linear program, is rough: it also \
    allows fractions of jumps.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    NextAxis,
    NextKind,
    Solution,
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Choose a hole to explain";
    "space enter" => NextAxis; "direction", "Next direction's board";
    "b" => NextKind; "precision", "Rough, quick or exact";
    "s w W" => Solution; "solution", "Solution, or why none";
};
