//! Beam search: one depth at a time, keeping only the best-ranked positions.

use super::Searched;
use super::bits::Bits;
use super::lanes::Slack;
use super::one_way::OneWay;
use super::ranking::Ranking;
use super::table::Table;
use crate::budget::{Budget, Lease, Meter};
use crate::proof::Limit;
use crate::puzzle::Jump;

/// Beyond this width, choosing the best of a depth would keep a cancellation waiting.
pub(crate) const fn widest_beam<const N: usize>() -> usize {
    (1 << 18) / N
}

/// The best positions of one depth, so far.
struct Shortlist<const N: usize> {
    width: usize,
    ranked: Vec<(i32, Bits<N>)>,
    /// No position of this rank or worse can make the list any more.
    bar: i32,
    seen: Table<N>,
}

impl<const N: usize> Shortlist<N> {
    fn has_cut(&self) -> bool {
        self.bar != i32::MAX
    }

    fn trim(&mut self) {
        if self.ranked.len() > self.width {
            self.bar = self.ranked.select_nth_unstable_by_key(self.width, |&(rank, _)| rank).1.0;
            self.ranked.truncate(self.width);
        }
    }

    /// Replaces the list with the best successors of `parents`.
    fn fill(
        &mut self,
        way: &OneWay<N>,
        ranking: &Ranking<N>,
        parents: &[Bits<N>],
        meter: &mut Meter,
    ) -> Result<(), Limit> {
        self.ranked.clear();
        self.seen.clear();
        self.bar = i32::MAX;
        let (space, mut slack) = (way.space, Slack::new());
        space.run(
            #[inline(always)]
            || {
                for &pegs in parents {
                    meter.tick()?;
                    self.seen.reserve(space.layout.jumps.len())?;
                    let base = ranking.base(way, pegs);
                    way.expand(
                        pegs,
                        &mut slack,
                        #[inline(always)]
                        |jump, images| {
                            let rank = ranking.after(way, pegs, base, jump);
                            if rank < self.bar {
                                let child = space.orbits.after(images, jump);
                                if self.seen.insert(child) {
                                    self.ranked.push((rank, child));
                                }
                            }
                        },
                    );
                    if self.ranked.len() >= 2 * self.width {
                        self.trim();
                    }
                }
                Ok(())
            },
        )?;
        self.trim();
        Ok(())
    }
}

/// The positions that a beam kept at each depth.
pub(super) struct Kept<const N: usize> {
    pub layers: Vec<Vec<Bits<N>>>,
    /// No position was left out.
    pub is_complete: bool,
    positions: u64,
    _lease: Lease,
}

/// Runs a beam to the end of the game, or until `is_enough` accepts the layer of some depth.
pub(super) fn keep<const N: usize>(
    way: &OneWay<N>,
    ranking: &Ranking<N>,
    width: usize,
    is_enough: &dyn Fn(&[Bits<N>], usize) -> bool,
    budget: &Budget,
) -> Result<Kept<N>, Limit> {
    let room = 2 * width + way.space.layout.jumps.len();
    let mut lease = budget.lease_for::<(i32, Bits<N>)>(room)?;
    let mut list = Shortlist {
        width,
        ranked: Vec::with_capacity(room),
        bar: i32::MAX,
        seen: Table::with_room(room, budget)?,
    };
    let (mut layers, mut meter, mut is_complete) = (vec![way.roots()], budget.meter(), true);
    for depth in 0..*way.lengths.end() {
        let layer = &layers[depth];
        if layer.is_empty() || is_enough(layer, depth) {
            break;
        }
        list.fill(way, ranking, layer, &mut meter)?;
        is_complete &= !list.has_cut();
        lease.grow(list.ranked.len() * size_of::<Bits<N>>())?;
        layers.push(list.ranked.iter().map(|&(_, pegs)| pegs).collect());
    }
    Ok(Kept { layers, is_complete, positions: meter.total(), _lease: lease })
}

/// The jumps to a position of the last layer.
pub(super) fn trace<const N: usize>(
    way: &OneWay<N>,
    layers: &[Vec<Bits<N>>],
    last: Bits<N>,
    budget: &Budget,
) -> Result<Vec<Jump>, Limit> {
    way.trace(last, layers.len() - 1, |depth, parents| {
        budget.check()?;
        let parents: Vec<_> =
            parents.iter().map(|&pegs| way.space.orbits.representative(pegs)).collect();
        Ok(layers[depth].iter().find_map(|pegs| parents.iter().position(|parent| parent == pegs)))
    })
}

/// Searches with one width, and gives the number of positions expanded. A beam that never had to
/// leave a position out was a complete search.
pub(crate) fn beam<const N: usize>(
    way: &OneWay<N>,
    ranking: &Ranking<N>,
    width: usize,
    budget: &Budget,
) -> Result<(Searched, u64), Limit> {
    let target_in =
        |layer: &[Bits<N>], depth| layer.iter().copied().find(|&pegs| way.is_target(pegs, depth));
    let kept =
        keep(way, ranking, width, &|layer, depth| target_in(layer, depth).is_some(), budget)?;
    let depth = kept.layers.len() - 1;
    let searched = match target_in(&kept.layers[depth], depth) {
        Some(last) => Searched::Found(trace(way, &kept.layers, last, budget)?),
        None if kept.is_complete => Searched::Exhausted,
        None => Searched::Open,
    };
    Ok((searched, kept.positions))
}
