//! Saved data and the built-in collection.

mod atomic;
pub(crate) mod collection;
mod folder;
mod home;
pub(crate) mod names;
mod peg_file;
mod saved_puzzles;
pub(crate) mod state;
mod trash;

pub(crate) use atomic::{write_atomic, write_new};
pub(crate) use home::Home;
pub(crate) use peg_file::{Occupant, PegFile, Saving, read_file};
pub(crate) use saved_puzzles::{Listing, SaveError, Saved, SavedPuzzles, named};
pub(crate) use trash::Deleted;
