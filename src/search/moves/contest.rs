//! The positions that compete for the places of one depth of a beam.

use super::layer::{Entry, Layer};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;

pub(super) struct Contest<const N: usize> {
    /// No position of this rank or worse can make the beam any more.
    pub bar: i32,
    /// The layer's entries with their ranks, and those that it has since replaced.
    ranked: Vec<(i32, Entry<N>)>,
    lease: Lease,
}

impl<const N: usize> Contest<N> {
    pub fn new(budget: &Budget) -> Result<Contest<N>, Limit> {
        Ok(Contest { bar: i32::MAX / 2, ranked: Vec::new(), lease: budget.lease(0)? })
    }

    /// Notes the rank of an entry that the layer has taken.
    #[inline(always)]
    pub fn enter(&mut self, rank: i32, entry: Entry<N>) -> Result<(), Limit> {
        if self.ranked.len() == self.ranked.capacity() {
            let more = self.ranked.len() / 2 + 8;
            self.lease.grow(more * size_of::<(i32, Entry<N>)>())?;
            self.ranked.reserve_exact(more);
        }
        self.ranked.push((rank, entry));
        Ok(())
    }

    /// Cuts down a layer that has more than `width` positions to the best so many.
    #[inline(never)]
    pub fn cut(&mut self, layer: &mut Layer<N>, width: usize) {
        if self.ranked.len() > layer.len() {
            self.ranked.retain(|(_, entry)| layer.moves_to(entry.pegs) == Some(entry.moves));
        }
        self.bar = self.ranked.select_nth_unstable_by_key(width, |&(rank, _)| rank).1.0;
        self.ranked.truncate(width);
        layer.refill(self.ranked.iter().map(|&(_, entry)| entry));
    }
}
