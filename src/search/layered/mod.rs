//! Complete search, a whole depth at a time, and the passes over its winning positions.
//!
//! A position is split into a *tail*, 16 holes in the thick of the play, and a *head*, the rest.
//! A layer keeps the tails of one head together, two bytes each. The positions one jump from such a
//! group lie in a few other groups, so the hashing and the symmetry are paid for once a group, and
//! each position costs only a few operations on data that is in the cache.

mod counting;
mod heads;
mod layer;
mod links;
mod meet;
mod most_used;
mod split;
mod steps;
mod winning;

pub(crate) use counting::{Tally, tally};
pub(crate) use meet::Meet;
pub(crate) use most_used::most_used;
pub(crate) use winning::Winning;
