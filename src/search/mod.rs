//! Searches over positions, on bitboards. They are given pagoda functions and jump bounds to prune
//! with, and know nothing of where those come from.

mod backtrack;
mod beam;
mod bits;
mod cpu;
mod dead_ends;
mod lanes;
mod layered;
mod layout;
mod moves;
mod one_way;
mod orbits;
mod position_map;
mod ranking;
mod repair;
mod space;
mod table;
mod variations;

pub(crate) use backtrack::{forward, forward_backward};
pub(crate) use beam::{beam, widest_beam};
pub(crate) use bits::with_width;
pub(crate) use dead_ends::{DeadEnd, DeadEnds, Leave, Width};
pub(crate) use lanes::MOST_LANES;
pub(crate) use layered::{Meet, Tally, Winning, most_used, tally};
pub(crate) use moves::{Keep, Merit, MoveSearch, Pass, Ranker, Reached, Study, Taste};
pub(crate) use one_way::{Direction, OneWay};
pub(crate) use ranking::{Ranking, Style};
pub(crate) use repair::Repair;
pub(crate) use space::Space;
pub(crate) use variations::variations;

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
