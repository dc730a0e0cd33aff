//! What the keys do on this screen.

use Action::*;

use crate::puzzle::{Grid, Jump, Step};
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "A peg jumps over a neighbour into an empty hole, and the neighbour is taken. \
    • marks a peg that can jump, ○ where it can land, and ★ a hole that must end with a peg. \
    An arrow and × show the last jump and the peg it took. Jumps in a row by one peg \
    are one move, and par is the fewest moves. A win at par without help earns a star. \
    The coach's marks: ✓ wins, ✗ loses, ? not known yet.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    Accept,
    Undo,
    Redo,
    Restart,
    Hint,
    Rewind,
    SolveFromHere,
    Coach,
    AimForPar,
    NextPeg(isize),
    Type,
    First,
    Last,
    NextVariation,
    DeleteVariation,
    Why,
    Guide,
    BestGame,
    Copy,
    Save,
    DesignFromHere,
}

/// The action that makes this jump, unless it is that of an arrow.
pub(super) fn diagonal(jump: Jump, grid: Grid) -> Option<Action> {
    let (down, right) = jump.direction(grid);
    (down != 0 && right != 0).then_some(Go((down, right)))
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "← h" => Go((0, -1)), "↓ j" => Go((1, 0)), "↑ k" => Go((-1, 0)), "→ l" => Go((0, 1));
        "move", "Move, or jump the held peg";
    "enter space" => Accept; "pick up", "Pick up or put down a peg";
    "w home" => Go((-1, -1)), "e pgup" => Go((-1, 1)), "z end" => Go((1, -1)),
    "x pgdn" => Go((1, 1)); "↖↗↙↘", "Diagonals: NW NE SW SE";
    "shift-←" => Go((-1, -1)), "shift-→" => Go((1, 1)); "↖↘", "NW, SE on any keyboard";
    "shift-↑" => Go((-1, 1)), "shift-↓" => Go((1, -1)); "↗↙", "NE, SW on any keyboard";
    "m" => NextPeg(1), "M" => NextPeg(-1); "next peg", "Next, previous peg to jump";
    "t /" => Type; "type", "Type a jump, like d2-d4";
    "u ctrl-z backspace" => Undo; "undo", "Undo";
    "r ctrl-y" => Redo; "redo", "Redo";
    "<" => First; "first", "To the first position";
    ">" => Last; "last", "To the last jump played";
    "v" => NextVariation; "variation", "Switch variation";
    "V delete" => DeleteVariation; "delete it", "Delete this variation";
    "n" => Restart; "restart", "Restart (can be undone)";
    "i" => Hint; "hint", "Hint: one winning jump";
    "b" => Rewind; "back to winnable", "Back to a winnable place";
    "s" => SolveFromHere; "play for me", "Solve it for me from here";
    "c" => Coach; "coach", "Coach: marks, quiet, off";
    "p" => AimForPar; "aim for par", "Coach: aim for par, or not";
    "W" => Why; "why", "Why this position is lost";
    "G" => Guide; "guide", "Lesson: show jumps or map";
    "B" => BestGame; "best game", "Replay your best game";
    "Y" => Copy; "copy", "Copy the game as text";
    "T" => Save; "save game", "Save the game as text";
    "D" => DesignFromHere; "design", "Design from this position";
};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::keys::{DIAGONALS, Key};

    #[test]
    fn the_diagonals_are_those_of_every_held_peg() {
        for name in DIAGONALS.bindings[0].choices.iter().flat_map(|keys| keys.split(' ')) {
            let key = Key(name.into());
            assert_eq!(KEYS.action(&key), DIAGONALS.action(&key).map(Go), "{name}");
        }
    }
}
