//! What is asked of a sweep, and what it gives.

use super::layer::Layer;
use super::learned::Network;
use super::merit::Merit;
use crate::puzzle::Jump;
use crate::search::one_way::Direction;

/// Which positions a sweep keeps.
#[derive(Clone, Copy)]
pub(crate) enum Keep<'a, const N: usize> {
    /// All that were reached with no more than this waste.
    Waste(usize),
    /// The best so many of each depth.
    Best(usize, Ranker<'a, N>),
}

impl<'a, const N: usize> Keep<'a, N> {
    pub(super) fn network(self) -> Option<&'a Network> {
        if let Keep::Best(_, Ranker::Learned(network)) = self { Some(network) } else { None }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Ranker<'a, const N: usize> {
    Merit(&'a Merit<N>),
    /// Only going forward.
    Learned(&'a Network),
}

#[derive(Clone, Copy)]
pub(crate) struct Pass<'a, const N: usize> {
    pub direction: Direction,
    pub keep: Keep<'a, N>,
    /// Look for solutions of at most this many moves.
    pub ceiling: usize,
    /// A sweep from the other end, among whose positions to look for those that are not kept.
    pub opposite: Option<&'a Reached<N>>,
    /// Give up after making so many moves.
    pub allowance: u64,
}

/// What a sweep kept and found.
pub(crate) struct Reached<const N: usize> {
    pub(super) layers: Vec<Layer<N>>,
    /// The shortest solution that was seen within the ceiling.
    pub jumps: Option<Vec<Jump>>,
    /// Every position with less waste than this was kept.
    pub waste_bound: usize,
    /// Nothing was left out, so no solution within the ceiling is shorter.
    pub is_complete: bool,
    /// The moves that were made.
    pub work: u64,
}
