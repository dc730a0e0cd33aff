//! What comes from the player.

use ratatui::layout::Position;

use super::keys::Key;

#[derive(Clone, Debug)]
pub(super) enum Input {
    Key(Key),
    Mouse(Gesture, Position),
    Paste(String),
    Resize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gesture {
    Press,
    RightPress,
    Drag,
    Release,
    Wheel(isize),
}
