//! What comes from the player.

use ratatui::layout::Position;

use super::keys::Key;

#[derive(Clone, Debug)]
pub(super) enum Input {
    Key(Key),
    Mouse(Gesture, Position),
    Paste(String),
    /// Characters that came together: one key, several, or a paste.
    Burst(String),
    Resize,
}

/// Three characters can be a slip of the fingers, and one that repeats is a held key.
pub(super) fn could_be_a_paste(burst: &str) -> bool {
    burst.chars().nth(3).is_some() && burst.chars().any(|each| !burst.starts_with(each))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gesture {
    Press,
    RightPress,
    Drag,
    Release,
    Wheel(isize),
}
