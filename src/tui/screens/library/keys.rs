//! What the keys do on this screen.

use Action::*;

use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "✓ is solved, ★ solved at par without help, ◐ in progress; the number is your best in \
             moves. Games and unsaved designs are kept when you open another puzzle.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    Page(isize),
    First,
    Last,
    Accept,
    Edit,
    Search,
    Rename,
    Duplicate,
    Delete,
    Undo,
    Generate,
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "↑ k" => Go((-1, 0)), "↓ j" => Go((1, 0)); "choose", "Choose a puzzle";
    "← h" => Go((0, -1)), "→ l" => Go((0, 1)); "group", "Previous or next group";
    "pgup" => Page(-1), "pgdn" => Page(1); "page", "Ten up or down";
    "home" => First, "end" => Last; "ends", "First, last";
    "enter space" => Accept; "play", "Play it";
    "e" => Edit; "edit", "Open it in Design";
    "/" => Search; "search", "Search";
    "r f2" => Rename; "rename", "Rename one of yours";
    "c" => Duplicate; "copy", "Copy to your puzzles";
    "d delete" => Delete; "delete", "Delete one of yours";
    "u ctrl-z" => Undo; "undelete", "Take a deletion back";
    "N" => Generate; "generate", "Generate a new puzzle";
};
