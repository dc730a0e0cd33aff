//! What the keys do on this screen.

use Action::*;

use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "Why there is no solution, shown on the board.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    NextSet,
    Nearest,
    NextMethod,
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "space enter" => NextSet; "next set", "The next set of marked holes";
    "← h" => Go((0, -1)), "→ l" => Go((0, 1)); "scroll", "Scroll a wide board";
    "↑ k" => Go((-1, 0)), "↓ j" => Go((1, 0)); "scroll", "Scroll a tall board";
    "n" => Nearest; "nearest solvable", "Nearest solvable puzzles";
    "v" => NextMethod; "method", "Solver's method";
};
