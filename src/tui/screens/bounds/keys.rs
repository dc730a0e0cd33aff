//! What the keys do on this screen.

use Action::*;

use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "How often can each jump occur in a solution? Each hole shows the bounds for the two \
             jumps that pass over it, one each way. A 0 rules a jump out. UBj is the \
             true maximum, RUBj a quick upper limit on it, and LP a looser one.";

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
    "b" => NextKind; "kind", "Switch LP, RUBj and UBj";
    "s w W" => Solution; "solution", "Solution, or why none";
};
