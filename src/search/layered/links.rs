//! The jumps between a head and the positions of a neighbouring layer.

use std::ops::Range;

use super::layer::{Layer, Place};
use super::split::{Split, Tail};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::cpu::{WINDOW, matching, prefetch};
use crate::search::layout::{JumpId, Layout};
use crate::search::one_way::Direction;

/// A group's head and place. A slot with no tails is empty.
#[derive(Clone, Copy)]
struct Slot<const N: usize> {
    head: Bits<N>,
    start: u32,
    len: u16,
    chunk: u16,
}

/// A layer with a hash index of its heads, seen from the layer next to it.
pub(super) struct Links<'a, const N: usize> {
    layout: &'a Layout<N>,
    split: &'a Split<N>,
    layer: &'a Layer<N>,
    /// The way that leads to `layer`.
    direction: Direction,
    slots: Vec<Slot<N>>,
    _lease: Lease,
}

/// One thread's buffers.
#[derive(Default)]
pub(super) struct Scratch<const N: usize> {
    neighbours: Vec<(JumpId, Bits<N>, usize)>,
    groups: Vec<(JumpId, Slot<N>, usize)>,
}

impl<const N: usize> Scratch<N> {
    /// The chunk and the places of each group that has been found.
    #[inline(always)]
    pub fn groups(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let different = self.groups.chunk_by(|a, b| a.1.head == b.1.head).map(|same| same[0].1);
        different.map(|slot| {
            (slot.chunk.into(), slot.start as usize..slot.start as usize + usize::from(slot.len))
        })
    }
}

impl<'a, const N: usize> Links<'a, N> {
    pub fn new(
        layout: &'a Layout<N>,
        split: &'a Split<N>,
        layer: &'a Layer<N>,
        direction: Direction,
        budget: &Budget,
    ) -> Result<Links<'a, N>, Limit> {
        // Most lookups in a sparse layer fail, and fail soonest in a table that is mostly empty.
        let size = 3 * layer.group_count() + 1;
        let lease = budget.lease_for::<Slot<N>>(size)?;
        let mut links = Links {
            layout,
            split,
            layer,
            direction,
            slots: Vec::with_capacity(size),
            _lease: lease,
        };
        while links.slots.len() < size {
            budget.check()?;
            let empty = Slot { head: Bits::EMPTY, start: 0, len: 0, chunk: 0 };
            links.slots.resize(size.min(links.slots.len() + (1 << 16)), empty);
        }
        for (number, chunk) in (0..).zip(&layer.chunks) {
            for (group, (head, places)) in chunk.groups().enumerate() {
                budget.check_now_and_then(group)?;
                // A group's tails all have the same number of pegs, so there are at most C(16, 8).
                let index = links.index_of(head);
                links.slots[index] = Slot {
                    head,
                    start: places.start as u32,
                    len: places.len() as u16,
                    chunk: number,
                };
            }
        }
        Ok(links)
    }

    #[inline(always)]
    fn home(&self, head: Bits<N>) -> usize {
        ((u128::from(head.digest()) * self.slots.len() as u128) >> 64) as usize
    }

    #[inline(always)]
    fn index_of(&self, head: Bits<N>) -> usize {
        let mut index = self.home(head);
        while (self.slots[index].head != head) & (self.slots[index].len != 0) {
            index = if index + 1 == self.slots.len() { 0 } else { index + 1 };
        }
        index
    }

    /// Visits every tail that, with the head last given to [`find_groups`](Links::find_groups), is
    /// one jump from a position of the layer: with that jump, and the place of that position.
    #[inline(always)]
    pub fn visit(&self, scratch: &Scratch<N>, mut visit: impl FnMut(Tail, JumpId, Place)) {
        for &(jump, slot, symmetry) in &scratch.groups {
            let (chunk, start) = (usize::from(slot.chunk), slot.start as usize);
            let tails = &self.layer.chunks[chunk].tails[start..];
            let (part, [image, source]) = (self.split.jump(jump), &self.split.images[symmetry]);
            let there = match self.direction {
                Direction::Forward => part.touched ^ part.full_before,
                Direction::Backward => part.full_before,
            };
            let (touched, there) = (image.of(part.touched), image.of(there));
            for first in (0..usize::from(slot.len)).step_by(WINDOW) {
                let window = tails[first..].first_chunk().expect("a chunk's tails are padded");
                let within = u32::MAX >> WINDOW.saturating_sub(usize::from(slot.len) - first);
                let mut hits = matching(window, touched, there) & within;
                while hits != 0 {
                    let offset = hits.trailing_zeros() as usize;
                    hits &= hits - 1;
                    let place = Place { chunk, index: start + first + offset, symmetry };
                    visit(source.of(window[offset]) ^ part.touched, jump, place);
                }
            }
        }
    }

    /// The groups of the layer that some jump could join to this head.
    #[inline(always)]
    pub fn find_groups(&self, head: Bits<N>, scratch: &mut Scratch<N>) {
        let (heads, tail_mask) = (&self.split.heads, self.split.tail_mask);
        let pegs = match self.direction {
            Direction::Forward => head,
            Direction::Backward => self.layout.complement(head),
        };
        let images = heads.images(head);
        scratch.neighbours.clear();
        self.layout.for_each_possible_jump(
            pegs | tail_mask,
            !pegs | tail_mask,
            #[inline(always)]
            |jump| {
                let other = heads.after(&images, jump);
                prefetch(&self.slots[self.home(other)]);
                scratch.neighbours.push((jump, other, heads.symmetry_after(&images, jump, other)));
            },
        );
        scratch.groups.clear();
        for &(jump, other, symmetry) in &scratch.neighbours {
            let slot = self.slots[self.index_of(other)];
            if slot.len != 0 {
                prefetch(&self.layer.chunks[usize::from(slot.chunk)].tails[slot.start as usize]);
                scratch.groups.push((jump, slot, symmetry));
            }
        }
    }
}
