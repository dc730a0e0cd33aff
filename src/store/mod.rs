//! Saved data and the built-in collection.

pub(crate) mod state;
