//! Layered search for a position in which no peg can jump, as early or as late as can be.

use super::beam;
use super::bits::Bits;
use super::one_way::{Direction, OneWay};
use super::space::Space;
use super::table::Table;
use crate::budget::{Budget, Meter};
use crate::proof::Limit;
use crate::puzzle::{HoleSet, Jump};

/// Which end of a game is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Leave {
    FewestPegs,
    MostPegs,
}

/// How many positions a search may keep at each depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    /// The best so many.
    Best(usize),
    /// All of them; the search gives up where there are more than this.
    AllUpTo(usize),
}

/// What one search learned.
pub(crate) struct DeadEnd {
    /// A whole game that is better than the one to beat.
    pub jumps: Option<Vec<Jump>>,
    /// No position was left out, so no game is better than the better of the two.
    pub is_complete: bool,
    /// No game that beats the given one by ending sooner has fewer jumps than this.
    pub shortest: usize,
    /// The holes in which a last peg was seen.
    pub last_holes: HoleSet,
}

pub(crate) struct DeadEnds<'a, const N: usize> {
    way: OneWay<'a, N>,
    leave: Leave,
    /// For each jump, the holes of all the jumps that share a hole with it.
    reach: Vec<Bits<N>>,
}

impl<'a, const N: usize> DeadEnds<'a, N> {
    /// The space's finish must be one that every symmetry of the start keeps.
    pub fn new(space: &'a Space<N>, leave: Leave) -> DeadEnds<'a, N> {
        let layout = &space.layout;
        let mut around = vec![Bits::EMPTY; Bits::<N>::LEN];
        for &flip in &layout.flips {
            flip.for_each(|bit| around[bit] = around[bit] | flip);
        }
        let reach = (layout.jumps.iter())
            .map(|jump| jump.holes().map(|hole| around[layout.bit(hole)]))
            .map(|[from, over, to]| from | over | to)
            .collect();
        DeadEnds { way: OneWay::new(space, Direction::Forward, &[]), leave, reach }
    }

    /// The legal jumps, and a number of jumps that must be played before there is none.
    ///
    /// A jump stays legal until one of its holes changes. Those counted lie so far apart that no
    /// one jump changes holes of two of them.
    #[inline(always)]
    fn mobility(&self, pegs: Bits<N>) -> (u32, usize) {
        let layout = &self.way.space.layout;
        let (mut legal, mut apart, mut near) = (0, 0, Bits::EMPTY);
        layout.for_each_jump(pegs, |jump| {
            let is_apart = !layout.flips[usize::from(jump)].meets(near);
            near = near | self.reach[usize::from(jump)].when(is_apart);
            (legal, apart) = (legal + 1, apart + usize::from(is_apart));
        });
        (legal, apart)
    }

    /// Looks for a game that is better than one of `to_beat` jumps.
    pub fn search(&self, to_beat: usize, width: Width, budget: &Budget) -> Result<DeadEnd, Limit> {
        let (mut layers, mut meter) = (vec![self.way.roots()], budget.meter());
        let mut lease = budget.lease(0)?;
        let shortest = self.mobility(layers[0][0]).1;
        let mut end =
            DeadEnd { jumps: None, is_complete: true, shortest, last_holes: HoleSet::EMPTY };
        let last = loop {
            let depth = layers.len() - 1;
            let Some(&first) = layers[depth].first() else { return Ok(end) };
            if first.count() == 1 {
                end.last_holes = self.holes_in(&layers[depth]);
            }
            if self.leave == Leave::MostPegs {
                if let Some(&stuck) = layers[depth].iter().find(|&&pegs| self.is_stuck(pegs)) {
                    break stuck;
                }
                if end.is_complete {
                    end.shortest = end.shortest.max(depth + 1);
                }
            }
            let children = self.children(&layers[depth], &mut meter, budget)?;
            let _ranks = budget.lease_for::<(i32, Bits<N>)>(children.len())?;
            let mut ranked = Vec::with_capacity(children.len());
            for (turn, pegs) in children.iter().enumerate() {
                budget.check_now_and_then(turn)?;
                ranked.extend(self.rank(pegs, depth + 1, to_beat).map(|rank| (rank, pegs)));
            }
            drop(children);
            if self.leave == Leave::FewestPegs && ranked.is_empty() {
                if depth <= to_beat {
                    return Ok(end);
                }
                break first;
            }
            match width {
                Width::AllUpTo(most) if ranked.len() > most => {
                    return Ok(DeadEnd { is_complete: false, ..end });
                }
                Width::Best(most) if ranked.len() > most => {
                    end.is_complete = false;
                    ranked.select_nth_unstable_by_key(most, |&(rank, _)| rank);
                    ranked.truncate(most);
                }
                _ => {}
            }
            lease.grow(ranked.len() * size_of::<Bits<N>>())?;
            layers.push(ranked.iter().map(|&(_, pegs)| pegs).collect());
        };
        Ok(DeadEnd { jumps: Some(beam::trace(&self.way, &layers, last, budget)?), ..end })
    }

    /// The holes of these positions of one peg each, and their images.
    fn holes_in(&self, positions: &[Bits<N>]) -> HoleSet {
        let Space { layout, orbits, .. } = self.way.space;
        let is_held = |&hole: &_| positions.contains(&orbits.representative(layout.single(hole)));
        layout.holes.iter().copied().filter(is_held).collect()
    }

    fn is_stuck(&self, pegs: Bits<N>) -> bool {
        self.mobility(pegs).0 == 0
    }

    fn children(
        &self,
        parents: &[Bits<N>],
        meter: &mut Meter,
        budget: &Budget,
    ) -> Result<Table<N>, Limit> {
        let Space { layout, orbits, .. } = self.way.space;
        let (mut children, mut batch) = (Table::with_room(2 * parents.len(), budget)?, Vec::new());
        for some in parents.chunks(8) {
            for &pegs in some {
                meter.tick()?;
                let images = orbits.images(pegs);
                layout.for_each_jump(pegs, |jump| batch.push(orbits.after(&images, jump)));
            }
            children.insert_all(&batch)?;
            batch.clear();
        }
        Ok(children)
    }

    /// A lower rank is better. There is none if no better game passes through the position.
    fn rank(&self, pegs: Bits<N>, depth: usize, to_beat: usize) -> Option<i32> {
        match self.leave {
            Leave::FewestPegs => Some(-(self.way.space.layout.pairs_within(pegs) as i32)),
            Leave::MostPegs => {
                let (legal, needed) = self.mobility(pegs);
                (depth + needed < to_beat).then_some(legal as i32 + needed as i32)
            }
        }
    }
}
