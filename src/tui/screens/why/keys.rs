//! What the keys do on this screen.

use Action::*;

use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "Why there is no way to win, a page at a time. On the last \
    page you can try any jump, and see why that fails too.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    Turn(isize),
    Accept,
    NextJump,
    Walk,
    TakeBack,
    LosingJump,
    Better,
    Mathematics,
    Nearest,
    NextMethod,
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "space pgdn" => Turn(1); "next page", "Next page";
    "backspace pgup" => Turn(-1); "previous", "Previous page";
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Choose a jump, or scroll";
    "t" => NextJump; "another jump", "Weigh another jump";
    "w" => Walk; "try jumps", "Try the jumps yourself";
    "enter" => Accept; "play it", "Play the chosen jump";
    "u" => TakeBack; "take back", "Take that jump back";
    "b" => LosingJump; "losing jump", "After losing jump, or now";
    "i" => Better; "hint", "A better jump, as a hint";
    "m" => Mathematics; "maths", "The mathematics";
    "n" => Nearest; "nearest solvable", "Nearest solvable puzzles";
    "v" => NextMethod; "method", "Solver's method";
};
