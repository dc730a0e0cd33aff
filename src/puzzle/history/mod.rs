//! A game or a design with its undo history.
