//! A hash map keyed by whole positions, within the memory limit.

use fxhash::FxHashMap;

use super::bits::Bits;
use crate::budget::{Budget, Lease};
use crate::proof::Limit;

/// Many small maps grow one at a time, so that growing neither stalls nor doubles the memory.
const SHARDS: usize = 64;

pub(super) struct PositionMap<const N: usize, V> {
    shards: Vec<FxHashMap<Bits<N>, V>>,
    lease: Lease,
}

impl<const N: usize, V> PositionMap<N, V> {
    pub fn new(budget: &Budget) -> Result<PositionMap<N, V>, Limit> {
        Ok(PositionMap {
            shards: (0..SHARDS).map(|_| FxHashMap::default()).collect(),
            lease: budget.lease(0)?,
        })
    }

    /// The map itself uses the digest's lowest and highest bits.
    #[inline(always)]
    fn shard_of(pegs: Bits<N>) -> usize {
        (pegs.digest() >> 40) as usize % SHARDS
    }

    #[inline(always)]
    pub fn get(&self, pegs: Bits<N>) -> Option<&V> {
        self.shards[Self::shard_of(pegs)].get(&pegs)
    }

    /// The value of a position, and whether it was just added as `fresh`.
    #[inline(always)]
    pub fn entry(&mut self, pegs: Bits<N>, fresh: V) -> Result<(&mut V, bool), Limit> {
        let shard = &mut self.shards[Self::shard_of(pegs)];
        let len = shard.len();
        if len == shard.capacity() {
            // The capacity doubles; it is 7/8 of the slots, and each slot has a control byte.
            self.lease.grow((len.max(4) * 8 / 7) * (size_of::<(Bits<N>, V)>() + 1))?;
            shard.reserve(1);
        }
        let mut is_new = false;
        let value = shard.entry(pegs).or_insert_with(|| {
            is_new = true;
            fresh
        });
        Ok((value, is_new))
    }
}
