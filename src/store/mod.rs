//! Saved data and the built-in collection.

mod atomic;
pub(crate) mod collection;
mod home;
pub(crate) mod names;
mod shelf;
pub(crate) mod state;

pub(crate) use atomic::{write_atomic, write_new};
pub(crate) use home::Home;
pub(crate) use shelf::{Deleted, Listing, Overwrite, Saved, Shelf, ShelfError};
