//! An open-addressing set of whole positions, which starts small and grows within the limit.

use super::bits::Bits;
use super::cpu::prefetch;
use crate::budget::{Budget, Lease};
use crate::proof::Limit;

const FEWEST_SLOTS: usize = 16;

/// An empty slot holds the empty board, which no jump leads to.
pub(super) struct Table<const N: usize> {
    slots: Vec<Bits<N>>,
    len: usize,
    lease: Lease,
}

impl<const N: usize> Table<N> {
    pub fn with_room(room: usize, budget: &Budget) -> Result<Table<N>, Limit> {
        let slots = (room * 2).max(FEWEST_SLOTS);
        let lease = budget.lease_for::<Bits<N>>(slots)?;
        Ok(Table { slots: vec![Bits::EMPTY; slots], len: 0, lease })
    }

    pub fn clear(&mut self) {
        self.slots.fill(Bits::EMPTY);
        self.len = 0;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn iter(&self) -> impl Iterator<Item = Bits<N>> {
        self.slots.iter().copied().filter(|slot| !slot.is_empty())
    }

    /// The top byte of the digest is left for choosing among tables.
    #[inline(always)]
    fn home(&self, pegs: Bits<N>) -> usize {
        ((u128::from(pegs.digest() << 8) * self.slots.len() as u128) >> 64) as usize
    }

    /// Makes sure that so many more positions fit.
    #[inline(always)]
    pub fn reserve(&mut self, more: usize) -> Result<(), Limit> {
        if (self.len + more) * 4 > self.slots.len() * 3 {
            self.grow(self.len + more)
        } else {
            Ok(())
        }
    }

    #[cold]
    fn grow(&mut self, room: usize) -> Result<(), Limit> {
        let slots = room * 5 / 2;
        self.lease.grow(slots * size_of::<Bits<N>>())?;
        let old = std::mem::replace(&mut self.slots, vec![Bits::EMPTY; slots]);
        self.len = 0;
        for pegs in old.into_iter().filter(|slot| !slot.is_empty()) {
            self.insert(pegs);
        }
        self.lease.resize(slots * size_of::<Bits<N>>())
    }

    /// Adds a position for which room has been reserved, and says whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, pegs: Bits<N>) -> bool {
        let index = self.slot_of(pegs);
        let is_new = std::mem::replace(&mut self.slots[index], pegs).is_empty();
        self.len += usize::from(is_new);
        is_new
    }

    pub fn insert_all(&mut self, batch: &[Bits<N>]) -> Result<(), Limit> {
        self.reserve(batch.len())?;
        batch.iter().for_each(|&pegs| prefetch(&self.slots[self.home(pegs)]));
        for &pegs in batch {
            self.insert(pegs);
        }
        Ok(())
    }

    /// The slot that holds the position, or the empty one where it belongs.
    #[inline(always)]
    fn slot_of(&self, pegs: Bits<N>) -> usize {
        let mut index = self.home(pegs);
        while self.slots[index] != pegs && !self.slots[index].is_empty() {
            index = if index + 1 == self.slots.len() { 0 } else { index + 1 };
        }
        index
    }
}
