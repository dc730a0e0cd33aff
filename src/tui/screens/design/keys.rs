//! What the keys do on this screen.

use Action::*;

use super::Tool;
use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "Draw a start and a finish, or paste a board. Click or drag to paint pegs, and with the right button holes. S names and saves the puzzle.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    Accept,
    Undo,
    Redo,
    More,
    Fewer,
    OtherPicture,
    ToggleHole,
    ToggleFree,
    Grow(Step),
    Fill,
    Clear,
    Invert,
    Anywhere,
    ChooseBoard,
    NextGrid,
    Mirror,
    Turn,
    FlipAcross,
    FlipDown,
    Solution,
    Nearest,
    Use(Tool),
    Pen,
    Zoom,
    Figures,
    Export,
    TestPlay,
    Generate,
    Describe,
    NextMethod,
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Move, also past the edge";
    "space enter" => Accept; "peg", "Peg in or out (or click)";
    "x delete" => ToggleHole; "hole", "Add or remove a hole";
    "P" => Use(Tool::Pegs); "pegs", "Tool: paint pegs";
    "X" => Use(Tool::Holes); "draw holes", "Tool: draw the board";
    "B" => Use(Tool::Backward); "backward", "Tool: play backward";
    "m" => Use(Tool::Maps); "maps", "Maps of what can be solved";
    "d" => Pen; "pen down", "Pen down: arrows draw";
    "z" => Zoom; "zoom", "Zoom out or in, and centre";
    "f" => OtherPicture; "start/finish", "Switch start and finish";
    "e" => ToggleFree; "either way", "Hole may end either way";
    "a" => Anywhere; "anywhere", "Finish: one peg anywhere";
    "+ =" => More, "-" => Fewer; "pegs", "Finish: number of pegs";
    "u ctrl-z" => Undo; "undo", "Undo";
    "r ctrl-y" => Redo; "redo", "Redo";
    "F" => Fill; "fill", "Fill with pegs";
    "C" => Clear; "clear", "Clear";
    "I" => Invert; "invert", "Invert";
    "H shift-←" => Grow((0, -1)), "J shift-↓" => Grow((1, 0)), "K shift-↑" => Grow((-1, 0)),
    "L shift-→" => Grow((0, 1)); "grow", "Grow the board on a side";
    "b" => ChooseBoard; "new puzzle", "New: blank, shape or board";
    "G" => NextGrid; "grid", "Change the grid";
    "M" => Mirror; "mirror", "Mirror drawing";
    "t" => Turn; "turn", "Turn clockwise";
    "|" => FlipAcross; "flip", "Flip left and right";
    "_" => FlipDown; "flip", "Flip top and bottom";
    "s w W" => Solution; "solution", "Solution, or why none";
    "p" => TestPlay; "play", "Test-play; esc returns";
    "n" => Nearest; "nearest solvable", "Nearest solvable puzzles";
    "N" => Generate; "generate", "Generate a new puzzle";
    "D" => Describe; "describe", "Describe the puzzle";
    "V" => Export; "export", "Export a picture as SVG";
    "i" => Figures; "figures", "Show the solver's figures";
    "v" => NextMethod; "method", "Solver's method";
};
