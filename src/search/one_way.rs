//! One direction of search. Searching backward is searching forward with pegs and holes swapped,
//! and the same pagoda functions serve both.

use std::ops::RangeInclusive;

use super::bits::Bits;
use super::lanes::{Lane, Lanes, Slack};
use super::layout::JumpId;
use super::orbits::Images;
use super::space::Space;
use crate::proof::{Limit, Pagoda};
use crate::puzzle::Jump;
use crate::sorting::Sorting;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub fn opposite(self) -> Direction {
        match self {
            Direction::Forward => Direction::Backward,
            Direction::Backward => Direction::Forward,
        }
    }
}

/// Where a search starts, what it must reach, and the lanes that prune it.
///
/// Positions are kept as they stand on the board in either direction, so that two searches can
/// meet; only the jumps, the lanes and the ranking see a backward search's swapped view.
#[derive(Clone)]
pub(crate) struct OneWay<'a, const N: usize> {
    pub(super) space: &'a Space<N>,
    pub(super) direction: Direction,
    /// No bits going forward, and every hole going backward.
    swap: Bits<N>,
    /// The pegs that a target has among the holes that matter.
    pub(super) target: Bits<N>,
    pub(super) matters: Bits<N>,
    /// The numbers of jumps that a solution can have; empty if there are none.
    pub(super) lengths: RangeInclusive<usize>,
    pub(super) lanes: Lanes<N>,
}

impl<'a, const N: usize> OneWay<'a, N> {
    pub fn new(space: &'a Space<N>, direction: Direction, pagodas: &[Pagoda]) -> OneWay<'a, N> {
        let (layout, start, goal) = (&space.layout, space.puzzle.start(), space.puzzle.goal());
        let lanes = pagodas.iter().map(|pagoda| {
            let lightest_finish = pagoda.lightest_finish(goal);
            let lightest_target = match direction {
                Direction::Forward => lightest_finish,
                Direction::Backward => pagoda.total(space.puzzle.board().holes() - start),
            };
            Lane { pagoda, lightest_target, most_slack: pagoda.total(start) - lightest_finish }
        });
        let (swap, target, matters) = match direction {
            Direction::Forward => {
                (Bits::EMPTY, goal.pegs(), layout.complement(layout.pack(goal.free())))
            }
            Direction::Backward => (layout.all, start, layout.all),
        };
        let pegs = goal.peg_range();
        let lengths = match start.len().checked_sub(*pegs.start()) {
            Some(most) => start.len().saturating_sub(*pegs.end())..=most,
            None => RangeInclusive::new(1, 0),
        };
        OneWay {
            space,
            direction,
            swap,
            target: layout.pack(target),
            matters,
            lengths,
            lanes: Lanes::new(layout, lanes),
        }
    }

    /// The position as a search in this direction plays it.
    #[inline(always)]
    pub(super) fn view(&self, pegs: Bits<N>) -> Bits<N> {
        pegs ^ self.swap
    }

    /// The positions to start from.
    pub(super) fn origins(&self) -> Vec<Bits<N>> {
        match self.direction {
            Direction::Forward => vec![self.space.layout.pack(self.space.puzzle.start())],
            Direction::Backward => {
                self.space.finishes.clone().expect("a backward search needs the finishes listed")
            }
        }
    }

    /// The representatives of the origins.
    pub(super) fn roots(&self) -> Vec<Bits<N>> {
        let mut roots: Vec<_> =
            self.origins().into_iter().map(|pegs| self.space.orbits.representative(pegs)).collect();
        roots.order();
        roots.dedup();
        roots
    }

    #[inline(always)]
    pub(super) fn is_target(&self, pegs: Bits<N>, depth: usize) -> bool {
        pegs & self.matters == self.target && self.lengths.contains(&depth)
    }

    /// Tightens the lanes, given that every solution goes on through an image of one of these.
    pub(super) fn aim_at(&mut self, waypoints: &[Bits<N>]) {
        let (orbits, swap) = (&self.space.orbits, self.swap);
        let images =
            waypoints.iter().flat_map(|&pegs| orbits.images(pegs).into_iter().take(orbits.order()));
        self.lanes.aim_at(images.map(|image| image ^ swap));
    }

    /// Visits each legal jump that the lanes allow. The images are the position's own, from which
    /// [`Orbits::after`](super::orbits::Orbits::after) gives the representative it leads to.
    #[inline(always)]
    pub(super) fn expand(
        &self,
        pegs: Bits<N>,
        slack: &mut Slack,
        mut visit: impl FnMut(JumpId, &Images<N>),
    ) {
        let images = self.space.orbits.images(pegs);
        self.lanes.weigh(self.view(pegs), slack);
        self.space.layout.for_each_jump(
            self.view(pegs),
            #[inline(always)]
            |jump| {
                if self.lanes.allow(slack, jump) {
                    visit(jump, &images);
                }
            },
        );
    }

    /// The jumps between an origin and `last`, in the order of play. For each earlier depth,
    /// `reached` says which of some positions the search had at that depth.
    pub(super) fn trace(
        &self,
        last: Bits<N>,
        depth: usize,
        reached: impl Fn(usize, &[Bits<N>]) -> Result<Option<usize>, Limit>,
    ) -> Result<Vec<Jump>, Limit> {
        let layout = &self.space.layout;
        let (mut pegs, mut path) = (last, Vec::new());
        for depth in (0..depth).rev() {
            let mut jumps = Vec::new();
            layout.for_each_jump(layout.complement(self.view(pegs)), |jump| jumps.push(jump));
            let parents: Vec<Bits<N>> = jumps.iter().map(|&jump| layout.play(pegs, jump)).collect();
            let index =
                reached(depth, &parents)?.expect("a position that was reached has a parent");
            pegs = parents[index];
            path.push(layout.jump(jumps[index]));
        }
        if self.direction == Direction::Forward {
            path.reverse();
        }
        Ok(path)
    }
}
