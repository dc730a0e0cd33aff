//! From one layer to the next: all that it reaches, or the part of another layer that it reaches.

use super::heads::next_heads;
use super::layer::{Chunk, Layer, map_in_parallel};
use super::links::{Links, Scratch};
use super::split::{Split, TAILS, Tail};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::lanes::Slack;
use crate::search::one_way::OneWay;

/// A set of tails that is quick to fill and to empty.
struct TailSet {
    bits: Box<[u64; TAILS / 64]>,
    /// The members, and room for one more write than there can be members.
    list: Vec<Tail>,
    len: usize,
}

impl TailSet {
    fn new() -> TailSet {
        TailSet { bits: Box::new([0; _]), list: vec![0; 1 << 14], len: 0 }
    }

    #[inline(always)]
    fn contains(&self, tail: Tail) -> bool {
        self.bits[usize::from(tail) / 64] >> (tail % 64) & 1 == 1
    }

    #[inline(always)]
    fn insert(&mut self, tail: Tail) {
        self.list[self.len] = tail;
        self.len += usize::from(!self.contains(tail));
        self.bits[usize::from(tail) / 64] |= 1 << (tail % 64);
    }

    #[inline(always)]
    fn clear(&mut self) {
        self.list[..std::mem::take(&mut self.len)]
            .iter()
            .for_each(|&tail| self.bits[usize::from(tail) / 64] = 0);
    }
}

/// One thread's means to make chunks.
struct Maker<const N: usize> {
    scratch: Scratch<N>,
    linked: TailSet,
    kept: Vec<Tail>,
    chunk: Chunk<N>,
}

impl<const N: usize> Maker<N> {
    fn new(budget: &Budget) -> Result<Maker<N>, Limit> {
        Ok(Maker {
            scratch: Scratch::default(),
            linked: TailSet::new(),
            kept: Vec::new(),
            chunk: Chunk::new(budget)?,
        })
    }

    #[inline(always)]
    fn link(&mut self, links: &Links<N>, head: Bits<N>) {
        self.linked.clear();
        links.find_groups(head, &mut self.scratch);
        links.visit(
            &self.scratch,
            #[inline(always)]
            |tail, _, _| self.linked.insert(tail),
        );
    }
}

#[inline(always)]
fn sift(tails: &[Tail], kept: &mut Vec<Tail>, keep: impl Fn(Tail) -> bool) {
    kept.resize(tails.len(), 0);
    let mut len = 0;
    for &tail in tails {
        kept[len] = tail;
        len += usize::from(keep(tail));
    }
    kept.truncate(len);
}

/// Every position one jump on from the layer that the search's lanes allow.
pub(super) fn spread<const N: usize>(
    way: &OneWay<N>,
    split: &Split<N>,
    layer: &Layer<N>,
    budget: &Budget,
) -> Result<Layer<N>, Limit> {
    let heads = next_heads(way, split, layer, budget)?;
    let links = Links::new(&way.space.layout, split, layer, way.direction.opposite(), budget)?;
    // The tail's part of the view is flipped in the tables, and so left out of the head's.
    let lanes = way.lanes.by_bytes(
        split.pegs.0.iter().flat_map(|half| half.iter().map(|&pegs| way.view(pegs) & half[255])),
    );
    let chunks =
        map_in_parallel(&heads, layer.len(), budget, Maker::new, |heads, maker, budget| {
            let (mut meter, mut slack) = (budget.meter(), Slack::new());
            way.space.run(
                #[inline(always)]
                || {
                    for head in heads.iter() {
                        maker.link(&links, head);
                        way.lanes.weigh(way.view(head) & !split.tail_mask, &mut slack);
                        sift(
                            &maker.linked.list[..maker.linked.len],
                            &mut maker.kept,
                            #[inline(always)]
                            |tail| lanes.admit(&slack, tail),
                        );
                        meter.add(maker.kept.len())?;
                        maker.chunk.push(head, &maker.kept)?;
                    }
                    maker.chunk.finish(budget)
                },
            )
        })?;
    Ok(Layer { chunks })
}

/// The positions of the layer that are one jump from the linked one, or that pass the test.
pub(super) fn select<const N: usize>(
    way: &OneWay<N>,
    split: &Split<N>,
    layer: &Layer<N>,
    links: &Links<N>,
    also: impl Fn(Bits<N>) -> bool + Sync,
    budget: &Budget,
) -> Result<Layer<N>, Limit> {
    let chunks =
        map_in_parallel(&layer.chunks, layer.len(), budget, Maker::new, |chunk, maker, budget| {
            let mut meter = budget.meter();
            way.space.run(
                #[inline(always)]
                || {
                    for (head, places) in chunk.groups() {
                        maker.link(links, head);
                        let keep =
                            |tail| maker.linked.contains(tail) | also(head | split.pegs.of(tail));
                        sift(&chunk.tails[places], &mut maker.kept, keep);
                        meter.add(maker.kept.len())?;
                        maker.chunk.push(head, &maker.kept)?;
                    }
                    maker.chunk.finish(budget)
                },
            )
        })?;
    Ok(Layer { chunks })
}
