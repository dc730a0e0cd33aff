//! Things that change and can be changed back: a game being played, and a puzzle being drawn.

mod design;
mod edit;
mod game;
mod place;
mod variations;

pub(crate) use design::Design;
pub(crate) use edit::{Edit, Mirror, Picture, Refusal};
pub(crate) use game::{Game, Standing, Turn, positions};
pub(crate) use place::{Extent, Place};
pub(crate) use variations::{Fork, Variation};
