//! What the keys do on this screen.

use Action::*;

use crate::puzzle::Step;
use crate::tui::keys::{Keymap, keymap};

pub(super) const INTRODUCTION: &str = "Watch a solution, or see why there is none. The next move is drawn on the board, and × is the \
             peg just taken. Click a move to go there. Paste jumps, \
             like d2-d4 b3-d3, to watch a solution of your own.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A direction as it is seen on the screen.
    Go(Step),
    Accept,
    First,
    Last,
    More,
    Fewer,
    Fewest,
    Other(isize),
    MostPegs,
    Countdown,
    NextMethod,
    PlayFromHere,
    BestGame,
    Copy,
    Save,
}

pub(super) const KEYS: Keymap<Action> = keymap! {
    "space enter" => Accept; "play", "Play or pause";
    "← h" => Go((0, -1)), "→ l" => Go((0, 1)); "jump", "One jump back or on";
    "↑ k" => Go((-1, 0)), "↓ j" => Go((1, 0)); "move", "One move back or on";
    "home <" => First; "first", "To the start";
    "end >" => Last; "last", "To the finish";
    "+ =" => More, "-" => Fewer; "speed", "Faster, slower";
    "f" => Fewest; "fewest moves", "Fewest moves, or any";
    "n ]" => Other(1); "another", "Another solution";
    "N [" => Other(-1); "previous", "The solution before";
    "F" => MostPegs; "most pegs", "Get stuck with most pegs";
    "p" => PlayFromHere; "play from here", "Play on from this position";
    "B" => BestGame; "best game", "Replay your best game";
    "Y" => Copy; "copy", "Copy these moves as text";
    "T" => Save; "save moves", "Save these moves as text";
    "b" => Countdown; "bounds", "Count the bounds down";
    "v" => NextMethod; "method", "Solver's method";
};
