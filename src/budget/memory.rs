//! The memory limit. Whatever grows with the work takes a lease before it allocates.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::proof::Limit;

const MIB: usize = 1 << 20;

/// What the process takes before any table exists: code, stacks and small allocations.
const BASE: usize = 9 * MIB;

/// Leases may always add up to this, so that the least limit still decides an easy puzzle.
const FLOOR: usize = MIB / 2;

/// The bytes that are not leased.
#[derive(Clone, Debug)]
pub(super) struct Pool(Arc<AtomicUsize>);

impl Pool {
    pub fn new(mib: usize) -> Pool {
        // The rest is kept back for blocks that are free again, but that the allocator still holds:
        // a search that fills the limit with small blocks leaves none for the large ones of the next.
        let usable = mib.saturating_mul(MIB).saturating_sub(BASE) / 7 * 4;
        Pool(Arc::new(AtomicUsize::new(usable.max(FLOOR))))
    }

    pub fn free(&self) -> usize {
        self.0.load(Relaxed)
    }

    pub fn lease(&self) -> Lease {
        Lease { pool: self.clone(), bytes: 0 }
    }
}

/// A share of the memory limit, given back on drop.
#[derive(Debug)]
pub(crate) struct Lease {
    pool: Pool,
    bytes: usize,
}

impl Lease {
    pub fn resize(&mut self, bytes: usize) -> Result<(), Limit> {
        let held = self.bytes;
        let update = |free: usize| (free + held).checked_sub(bytes);
        self.pool.0.fetch_update(Relaxed, Relaxed, update).map_err(|_| Limit::Memory)?;
        self.bytes = bytes;
        Ok(())
    }

    /// A lease on all that this one held, which now holds nothing.
    pub fn hand_over(&mut self) -> Lease {
        Lease { pool: self.pool.clone(), bytes: std::mem::take(&mut self.bytes) }
    }

    pub fn grow(&mut self, bytes: usize) -> Result<(), Limit> {
        self.resize(self.bytes.saturating_add(bytes))
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.pool.0.fetch_add(self.bytes, Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn leases_share_one_limit_and_give_it_back() {
        let pool = Pool::new(23);
        let (mut first, mut second) = (pool.lease(), pool.lease());
        assert_eq!(first.resize(5 * MIB), Ok(()));
        assert_eq!(second.resize(4 * MIB), Err(Limit::Memory));
        drop(first);
        assert_eq!(second.resize(8 * MIB), Ok(()));
        assert_eq!(second.grow(1), Err(Limit::Memory));
    }
}
