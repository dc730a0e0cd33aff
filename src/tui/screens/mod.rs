//! One folder a screen, with its state, its keys and its drawing. None knows of another.

pub(super) mod bounds;
pub(super) mod curtain;
pub(super) mod design;
pub(super) mod library;
pub(super) mod play;
pub(super) mod solution;
pub(super) mod why;
