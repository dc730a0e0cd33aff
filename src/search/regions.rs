//! A lower bound on the moves left, from Merson's regions.
//!
//! A region is a set of holes such that a jump over one of them starts or lands in another. While
//! it is full nothing can land in it, so only a peg inside can change it, and that peg must begin a
//! move unless it is the one moving now. The regions are disjoint, so each needs a move of its own.
//! They are found from this definition, which makes the bound hold on every board and grid.

use super::bits::Bits;
use super::space::Space;
use crate::puzzle::{Hole, HoleSet};

pub(super) struct Regions<const N: usize> {
    /// Regions that no finish leaves full.
    to_open: Vec<Bits<N>>,
    /// Regions that a finish can leave full at the price of a free peg or more, and how many it has.
    optional: Vec<Bits<N>>,
    spare_pegs: usize,
}

impl<const N: usize> Regions<N> {
    pub fn new(space: &Space<N>) -> Regions<N> {
        let (layout, goal) = (&space.layout, space.puzzle.goal());
        let spare_pegs = goal.peg_range().end() - goal.pegs().len();
        let mut regions = Regions { to_open: Vec::new(), optional: Vec::new(), spare_pegs };
        let is_region = |set: HoleSet| {
            let mut across = layout.jumps.iter().filter(|jump| set.contains(jump.over()));
            across.all(|jump| set.contains(jump.from()) || set.contains(jump.to()))
        };
        // Small regions first: corners, pairs along an edge, triangles, blocks of four, hexagons.
        const SHAPES: [&[(isize, isize)]; 9] = [
            &[],
            &[(0, 1)],
            &[(1, 0)],
            &[(1, 1)],
            &[(1, -1)],
            &[(1, 0), (1, 1)],
            &[(0, 1), (1, 1)],
            &[(0, 1), (1, 0), (1, 1)],
            &[(0, 1), (1, 0), (1, 1), (1, 2), (2, 1), (2, 2)],
        ];
        let mut unused = space.puzzle.board().holes();
        for shape in SHAPES {
            for &first in &layout.holes {
                let places = shape
                    .iter()
                    .map(|&(rows, columns)| first.offset(rows, columns))
                    .chain([Some(first)]);
                let Some(set) = places.collect::<Option<Vec<Hole>>>().map(HoleSet::from_iter)
                else {
                    continue;
                };
                let extra = set - goal.pegs();
                if !(set - unused).is_empty() || extra.is_empty() || !is_region(set) {
                    continue;
                }
                unused = unused - set;
                let may_stay_full = (extra - goal.free()).is_empty() && extra.len() <= spare_pegs;
                if may_stay_full { &mut regions.optional } else { &mut regions.to_open }
                    .push(layout.pack(set));
            }
        }
        regions
    }

    /// The moves that must still begin, where any one of `movers` may be the peg that is moving.
    #[inline(always)]
    pub fn moves_left(&self, pegs: Bits<N>, movers: Bits<N>) -> u16 {
        let mut covered = Bits::EMPTY;
        let mut count_full = |regions: &[Bits<N>]| {
            regions
                .iter()
                .filter(|&&region| pegs & region == region)
                .inspect(|&&region| covered = covered | region)
                .count()
        };
        let moves =
            count_full(&self.to_open) + count_full(&self.optional).saturating_sub(self.spare_pegs);
        moves.saturating_sub(covered.meets(movers).into()) as u16
    }
}
