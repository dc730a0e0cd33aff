//! The positions of one depth, each with the fewest moves in which it was reached.

use crate::budget::{Budget, Lease};
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::cpu::prefetch;

/// Packed, since a proof keeps tens of millions.
#[derive(Clone, Copy)]
#[repr(Rust, packed(2))]
pub(super) struct Entry<const N: usize> {
    pub pegs: Bits<N>,
    pub moves: u16,
}

impl<const N: usize> Entry<N> {
    const VACANT: Entry<N> = Entry { pegs: Bits::EMPTY, moves: u16::MAX };

    #[inline(always)]
    fn is_vacant(&self) -> bool {
        self.moves == u16::MAX
    }
}

/// An open-addressing table of whole positions.
pub(super) struct Layer<const N: usize> {
    slots: Vec<Entry<N>>,
    len: usize,
    lease: Lease,
}

impl<const N: usize> Layer<N> {
    pub fn new(budget: &Budget) -> Result<Layer<N>, Limit> {
        Ok(Layer { slots: vec![Entry::VACANT; 4], len: 0, lease: budget.lease(0)? })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn iter(&self) -> impl Iterator<Item = Entry<N>> {
        self.slots.iter().copied().filter(|slot| !slot.is_vacant())
    }

    #[inline(always)]
    fn home(&self, pegs: Bits<N>) -> usize {
        ((u128::from(pegs.digest()) * self.slots.len() as u128) >> 64) as usize
    }

    #[inline(always)]
    pub fn prefetch(&self, pegs: Bits<N>) {
        prefetch(&self.slots[self.home(pegs)]);
    }

    /// The slot that holds the position, or the vacant one where it belongs.
    #[inline(always)]
    fn slot_of(&self, pegs: Bits<N>) -> usize {
        let mut index = self.home(pegs);
        while { self.slots[index].pegs } != pegs && !self.slots[index].is_vacant() {
            index = if index + 1 == self.slots.len() { 0 } else { index + 1 };
        }
        index
    }

    #[inline(always)]
    pub fn moves_to(&self, pegs: Bits<N>) -> Option<u16> {
        Some(self.slots[self.slot_of(pegs)]).filter(|slot| !slot.is_vacant()).map(|slot| slot.moves)
    }

    /// Says whether the position is new, or has fewer moves than before.
    #[inline(always)]
    pub fn insert(&mut self, entry: Entry<N>) -> Result<bool, Limit> {
        if (self.len + 1) * 4 > self.slots.len() * 3 {
            self.resize(self.slots.len() * 2)?;
        }
        Ok(self.place(entry))
    }

    #[inline(always)]
    fn place(&mut self, Entry { pegs, moves }: Entry<N>) -> bool {
        let index = self.slot_of(pegs);
        let slot = &mut self.slots[index];
        self.len += usize::from(slot.is_vacant());
        let before = slot.moves;
        *slot = Entry { pegs, moves: moves.min(before) };
        moves < before
    }

    #[cold]
    fn resize(&mut self, slots: usize) -> Result<(), Limit> {
        self.lease.grow(slots * size_of::<Entry<N>>())?;
        let old = std::mem::replace(&mut self.slots, vec![Entry::VACANT; slots]);
        self.len = 0;
        old.into_iter().filter(|slot| !slot.is_vacant()).for_each(|entry| _ = self.place(entry));
        self.lease.resize(slots * size_of::<Entry<N>>())
    }

    /// Gives back the room that was kept for growth.
    pub fn shrink(&mut self) -> Result<(), Limit> {
        let slots = self.len * 10 / 7 + 4;
        if slots * 8 < self.slots.len() * 7 { self.resize(slots) } else { Ok(()) }
    }

    /// Replaces the entries with fewer.
    pub fn refill(&mut self, entries: impl Iterator<Item = Entry<N>>) {
        self.slots.fill(Entry::VACANT);
        self.len = 0;
        entries.for_each(|entry| _ = self.place(entry));
    }
}
