//! Searches over positions, on bitboards. They are given pagoda functions and jump bounds to prune
//! with, and know nothing of where those come from.

mod backtrack;
mod beam;
mod bits;
mod counting;
mod course;
mod cpu;
mod lanes;
mod layer;
mod layout;
mod meet;
mod most_used;
mod move_sweep;
mod orbits;
mod position_map;
mod ranking;
mod regions;
mod shortest;
mod space;
mod table;
mod winning;

pub(crate) use backtrack::{forward, forward_backward};
pub(crate) use beam::{beam, widest_beam};
pub(crate) use bits::with_width;
pub(crate) use counting::{Tally, tally};
pub(crate) use course::{Course, Heading};
pub(crate) use lanes::MOST_LANES;
pub(crate) use meet::Meet;
pub(crate) use most_used::most_used;
pub(crate) use move_sweep::{MoveSweep, Sweep};
pub(crate) use ranking::{Ranking, Style};
pub(crate) use shortest::shortest;
pub(crate) use space::Space;
pub(crate) use winning::Winning;

use crate::puzzle::Jump;

/// How a search ended, if no limit stopped it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Searched {
    Found(Vec<Jump>),
    /// Every position that could lie on a solution was looked at.
    Exhausted,
    /// Some positions were left out, so nothing is known.
    Open,
}
