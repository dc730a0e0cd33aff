//! Saved data and the built-in collection.

mod atomic;
pub(crate) mod collection;
mod home;
pub(crate) mod names;
mod saved_puzzles;
pub(crate) mod state;

pub(crate) use atomic::{write_atomic, write_new};
pub(crate) use home::Home;
pub(crate) use saved_puzzles::{Deleted, Listing, Overwrite, SaveError, Saved, SavedPuzzles};
