//! Beam search: one depth at a time, keeping only the best-ranked positions.

use super::Searched;
use super::bits::Bits;
use super::lanes::Slack;
use super::one_way::OneWay;
use super::ranking::Ranking;
use super::table::Table;
use crate::budget::{Budget, Meter};
use crate::proof::Limit;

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

/// Searches with one width, and gives the number of positions expanded. A beam that never had to
/// leave a position out was a complete search.
pub(crate) fn beam<const N: usize>(
    way: &OneWay<N>,
    ranking: &Ranking<N>,
    width: usize,
    budget: &Budget,
) -> Result<(Searched, u64), Limit> {
    let room = 2 * width + way.space.layout.jumps.len();
    let mut lease = budget.lease_for::<(i32, Bits<N>)>(room)?;
    let mut list = Shortlist {
        width,
        ranked: Vec::with_capacity(room),
        bar: i32::MAX,
        seen: Table::with_room(room, budget)?,
    };
    let (mut layers, mut meter, mut complete) = (vec![way.roots()], budget.meter(), true);
    for depth in 0..=*way.lengths.end() {
        let layer = &layers[depth];
        if let Some(&last) = layer.iter().find(|&&pegs| way.is_target(pegs, depth)) {
            let jumps = way.trace(last, depth, |depth, parents| {
                budget.check()?;
                let parents: Vec<_> =
                    parents.iter().map(|&pegs| way.space.orbits.representative(pegs)).collect();
                Ok(layers[depth]
                    .iter()
                    .find_map(|pegs| parents.iter().position(|parent| parent == pegs)))
            })?;
            return Ok((Searched::Found(jumps), meter.total()));
        }
        if layer.is_empty() || depth == *way.lengths.end() {
            break;
        }
        list.fill(way, ranking, layer, &mut meter)?;
        complete &= !list.has_cut();
        lease.grow(list.ranked.len() * size_of::<Bits<N>>())?;
        layers.push(list.ranked.iter().map(|&(_, pegs)| pegs).collect());
    }
    Ok((if complete { Searched::Exhausted } else { Searched::Open }, meter.total()))
}
