//! The keys that work on every screen, and those of every dialog.

use super::keymap::{Keymap, keymap};
use crate::puzzle::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Tab {
    Play,
    Design,
    Bounds,
    Solution,
    Library,
}

impl Tab {
    pub const ALL: [Tab; 5] = [Tab::Play, Tab::Design, Tab::Bounds, Tab::Solution, Tab::Library];

    /// Whether it can be about the position on Play's board as well as the start.
    pub fn studies(self) -> bool {
        matches!(self, Tab::Bounds | Tab::Solution)
    }

    pub fn name(self) -> &'static str {
        match self {
            Tab::Play => "Play",
            Tab::Design => "Design",
            Tab::Bounds => "Bounds",
            Tab::Solution => "Solution",
            Tab::Library => "Library",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Common {
    Quit,
    Help,
    Back,
    Show(Tab),
    NextTab(isize),
    Open,
    Save,
    Share,
    Settings,
    KeepGoing,
    Redraw,
    Study,
    BestEnding,
    Actions,
}

pub(in crate::tui) const EVERYWHERE: Keymap<Common> = {
    use Common::*;
    keymap! {
        "1" => Show(Tab::Play), "2" => Show(Tab::Design), "3" => Show(Tab::Bounds),
        "4" => Show(Tab::Solution), "5" => Show(Tab::Library); "screens", "Go to a screen";
        "tab" => NextTab(1); "next screen", "Next screen";
        "shift-tab" => NextTab(-1); "previous screen", "Previous screen";
        "esc" => Back; "back", "Go back, or stop the work";
        "." => Study; "this position", "Study position or start";
        "E" => BestEnding; "best ending", "Fewest pegs one can leave";
        "g" => KeepGoing; "go on", "Go on with no time limit";
        "o ctrl-o" => Open; "open", "Open a file or a code";
        "S ctrl-s" => Save; "save", "Name and save the puzzle";
        "y" => Share; "share", "Copy a code to share";
        "," => Settings; "settings", "Theme and other settings";
        "ctrl-l" => Redraw; "redraw", "Redraw the screen";
        ": ctrl-p" => Actions; "more", "Search all the actions";
        "? f1" => Help; "help", "This help";
        "q ctrl-c" => Quit; "quit", "Quit; everything is kept";
    }
};

/// For a peg in hand, wherever one is held. Play lists them among its own keys.
pub(in crate::tui) const DIAGONALS: Keymap<Step> = keymap! {
    "w home shift-←" => (-1, -1), "e pgup shift-↑" => (-1, 1), "z end shift-↓" => (1, -1),
    "x pgdn shift-→" => (1, 1); "↖↗↙↘", "Diagonals";
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum DialogAction {
    Go(Step),
    Page(isize),
    First,
    Last,
    Accept,
    Back,
    Quit,
}

impl DialogAction {
    /// The row of a list of so many to which this leads from `row`.
    pub fn row_after(self, row: usize, rows: usize) -> usize {
        let down = match self {
            DialogAction::Go((down, _)) => down,
            DialogAction::Page(pages) => 10 * pages,
            DialogAction::First => isize::MIN,
            DialogAction::Last => isize::MAX,
            _ => 0,
        };
        row.saturating_add_signed(down).min(rows.saturating_sub(1))
    }
}

pub(in crate::tui) const DIALOG: Keymap<DialogAction> = {
    use DialogAction::*;
    keymap! {
        "↑ k shift-tab" => Go((-1, 0)), "↓ j tab" => Go((1, 0)); "choose", "Choose";
        "← h" => Go((0, -1)), "→ l space" => Go((0, 1)); "change", "Change";
        "pgup" => Page(-1), "pgdn" => Page(1); "page", "Ten up or down";
        "home" => First, "end" => Last; "ends", "First, last";
        "enter" => Accept; "OK", "Accept";
        "esc q ?" => Back; "close", "Close";
        "ctrl-c" => Quit; "quit", "Quit";
    }
};
