//! The dialogs that more than one screen opens. One that a single screen needs is in its folder.

pub(super) mod actions;
pub(super) mod choice;
mod completion;
pub(super) mod form;
pub(super) mod game_text;
pub(super) mod generator;
pub(super) mod help;
pub(super) mod message;
pub(super) mod nearby;
pub(super) mod opening;
pub(super) mod path;
pub(super) mod prompt;
pub(super) mod saving;
pub(super) mod settings;
pub(super) mod text_file;
