//! The table of keys.

use super::Action::*;
use super::Binding;
use crate::tui::app::Tab;

/// Where a key is pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Context {
    Tab(Tab),
    /// On every tab.
    Everywhere,
    Dialog,
}

impl Context {
    pub fn bindings(self) -> &'static [Binding] {
        match self {
            Context::Tab(Tab::Play) => PLAY,
            Context::Tab(Tab::Design) => DESIGN,
            Context::Tab(Tab::Bounds) => BOUNDS,
            Context::Tab(Tab::Solution) => SOLUTION,
            Context::Tab(Tab::Library) => LIBRARY,
            Context::Everywhere => EVERYWHERE,
            Context::Dialog => DIALOG,
        }
    }
}

macro_rules! bindings {
    ($($($keys:literal => $action:expr),+; $label:literal, $help:literal;)*) => {
        &[$(Binding { choices: &[$(($keys, $action)),+], label: $label, help: $help }),*]
    };
}

const EVERYWHERE: &[Binding] = bindings! {
    "1" => Show(Tab::Play), "2" => Show(Tab::Design), "3" => Show(Tab::Bounds),
    "4" => Show(Tab::Solution), "5" => Show(Tab::Library); "screens", "Go to a screen";
    "tab" => NextTab(1); "next screen", "Next screen";
    "shift-tab" => NextTab(-1); "previous screen", "Previous screen";
    "esc" => Back; "back", "Go back, or stop the work";
    "g" => KeepGoing; "go on", "Go on with no time limit";
    "o ctrl-o" => Open; "open", "Open a file or a code";
    "S ctrl-s" => Save; "save", "Save the puzzle";
    "y" => Share; "share", "Copy a code to share";
    "," => Settings; "settings", "Theme and other settings";
    "ctrl-l" => Redraw; "redraw", "Redraw the screen";
    "? f1" => Help; "help", "This help";
    "q ctrl-c" => Quit; "quit", "Quit; everything is kept";
};

const PLAY: &[Binding] = bindings! {
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Move, or jump the held peg";
    "enter space" => Accept; "pick up", "Pick up or put down a peg";
    "w home" => Go((-1, -1)), "e pgup" => Go((-1, 1)), "z end" => Go((1, -1)),
    "x pgdn" => Go((1, 1)); "↖↗↙↘", "Diagonals: ↖ ↗ ↙ ↘";
    "u ctrl-z backspace" => Undo; "undo", "Undo";
    "r ctrl-y" => Redo; "redo", "Redo";
    "n" => Restart; "restart", "Restart (can be undone)";
    "i" => Hint; "hint", "Hint: one winning jump";
    "b" => Rewind; "back to winnable", "Back to where you could win";
    "s" => SolveFromHere; "solve", "Solve from here";
    "c" => Coach; "coach", "Coach: marks, quiet, off";
};

const DESIGN: &[Binding] = bindings! {
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Move, also past the edge";
    "space enter" => Accept; "peg", "Peg in or out (or click)";
    "x delete" => ToggleHole; "hole", "Add or remove a hole";
    "f" => OtherPicture; "switch", "Switch start and finish";
    "e" => ToggleFree; "either", "Hole may end either way";
    "a" => Anywhere; "anywhere", "Finish: one peg anywhere";
    "+ =" => More, "-" => Fewer; "pegs", "Finish: number of pegs";
    "u ctrl-z" => Undo; "undo", "Undo";
    "r ctrl-y" => Redo; "redo", "Redo";
    "F" => Fill; "fill", "Fill with pegs";
    "C" => Clear; "clear", "Clear";
    "I" => Invert; "invert", "Invert";
    "H shift-←" => Grow((0, -1)), "J shift-↓" => Grow((1, 0)), "K shift-↑" => Grow((-1, 0)),
    "L shift-→" => Grow((0, 1)); "grow", "Grow the board on a side";
    "b" => ChooseBoard; "new", "New puzzle, on any board";
    "G" => NextGrid; "grid", "Change the grid";
    "M" => Mirror; "mirror", "Mirror drawing";
    "t" => Turn; "turn", "Turn clockwise";
    "|" => FlipAcross; "flip", "Flip left and right";
    "_" => FlipDown; "flip", "Flip top and bottom";
    "s w" => Show(Tab::Solution); "solution", "Solution, or why none";
    "p" => TestPlay; "play", "Test-play; esc returns";
    "n" => Nearest; "nearest solvable", "Nearest solvable puzzles";
    "m" => Maps; "maps", "Maps of what can be solved";
    "N" => Generate; "generate", "Generate a new puzzle";
    "D" => Describe; "describe", "Describe the puzzle";
    "v" => NextMethod; "method", "Solver's method";
};

const BOUNDS: &[Binding] = bindings! {
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Choose a hole to explain";
    "space enter" => NextAxis; "direction", "Next direction's board";
    "b" => NextKind; "LP/RUBj/UBj", "Switch LP, RUBj and UBj";
    "s w" => Show(Tab::Solution); "solution", "Solution, or why none";
};

const SOLUTION: &[Binding] = bindings! {
    "space enter" => Accept; "play", "Play or pause";
    "← h" => Go((0, -1)), "→ l" => Go((0, 1)); "jump", "One jump back or on";
    "↑ k" => Go((-1, 0)), "↓ j" => Go((1, 0)); "move", "One move back or on";
    "home <" => First; "first", "To the start";
    "end >" => Last; "last", "To the finish";
    "+ =" => More, "-" => Fewer; "speed", "Faster, slower";
    "f" => Fewest; "fewest moves", "Fewest moves, or any";
    "b" => Countdown; "bounds", "Count the bounds down";
    "n" => Nearest; "nearest solvable", "Nearest solvable puzzles";
    "v" => NextMethod; "method", "Solver's method";
};

const LIBRARY: &[Binding] = bindings! {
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

const DIALOG: &[Binding] = bindings! {
    "↑ k shift-tab" => Go((-1, 0)), "↓ j tab" => Go((1, 0)); "choose", "Choose";
    "← h" => Go((0, -1)), "→ l space" => Go((0, 1)); "change", "Change";
    "pgup" => Page(-1), "pgdn" => Page(1); "page", "Ten up or down";
    "enter" => Accept; "OK", "Accept";
    "esc q ?" => Back; "close", "Close";
    "ctrl-c" => Quit; "quit", "Quit";
};
