//! All the positions at one depth, and the step from one depth to the next, on every core.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::bits::Bits;
use super::course::Course;
use super::lanes::Slack;
use super::table::Table;
use crate::budget::{Budget, Lease, lock};
use crate::proof::Limit;

/// A layer with fewer positions is not worth threads or shards.
const SMALL: usize = 2048;
const SHARD_BITS: u32 = 8;
/// Positions wait in a batch for their shard: one lock, and loads that overlap, for all of them.
const BATCH: usize = 128;
const LOOK_AHEAD: usize = 16;
/// The positions that a thread takes at a time.
const SLICE: usize = 4096;

struct Chunk<const N: usize> {
    positions: Vec<Bits<N>>,
    _lease: Lease,
}

impl<const N: usize> Chunk<N> {
    fn new(
        len: usize,
        positions: impl Iterator<Item = Bits<N>>,
        budget: &Budget,
    ) -> Result<Chunk<N>, Limit> {
        let mut chunk =
            Chunk { _lease: budget.lease_for::<Bits<N>>(len)?, positions: Vec::with_capacity(len) };
        chunk.positions.extend(positions);
        Ok(chunk)
    }
}

/// Different representatives, all with the same number of pegs.
#[derive(Default)]
pub(super) struct Layer<const N: usize> {
    chunks: Vec<Chunk<N>>,
}

impl<const N: usize> Layer<N> {
    pub fn of(positions: &[Bits<N>], budget: &Budget) -> Result<Layer<N>, Limit> {
        Ok(Layer { chunks: vec![Chunk::new(positions.len(), positions.iter().copied(), budget)?] })
    }

    pub fn len(&self) -> usize {
        self.chunks.iter().map(|chunk| chunk.positions.len()).sum()
    }

    pub fn iter(&self) -> impl Iterator<Item = Bits<N>> {
        self.chunks.iter().flat_map(|chunk| chunk.positions.iter().copied())
    }

    /// The positions in pieces for threads to take, in the order of [`Layer::iter`].
    pub fn slices(&self) -> Vec<&[Bits<N>]> {
        self.chunks.iter().flat_map(|chunk| chunk.positions.chunks(SLICE)).collect()
    }

    /// The budget for work on this layer.
    pub fn share(&self, budget: &Budget) -> Budget {
        if self.len() < SMALL { budget.with_threads(1) } else { budget.clone() }
    }

    /// The first position that passes the test, with its place in [`Layer::iter`].
    pub fn find(
        &self,
        budget: &Budget,
        test: impl Fn(Bits<N>) -> bool,
    ) -> Result<Option<(usize, Bits<N>)>, Limit> {
        let mut passed = 0;
        for slice in self.slices() {
            budget.check()?;
            if let Some(index) = slice.iter().position(|&pegs| test(pegs)) {
                return Ok(Some((passed + index, slice[index])));
            }
            passed += slice.len();
        }
        Ok(None)
    }

    /// The positions that are in `reach`, or that pass the test.
    pub fn select(
        &self,
        reach: &Reach<N>,
        also: impl Fn(Bits<N>) -> bool + Sync,
        budget: &Budget,
    ) -> Result<Layer<N>, Limit> {
        let kept: Vec<_> =
            self.chunks.iter().map(|chunk| (&chunk.positions, OnceLock::new())).collect();
        self.share(budget).for_each(&kept, |(positions, kept), budget| {
            let mut selected = Vec::new();
            for (index, &pegs) in positions.iter().enumerate() {
                if let Some(&ahead) = positions.get(index + LOOK_AHEAD) {
                    reach.table_of(ahead).prefetch(ahead);
                }
                if reach.table_of(pegs).contains(pegs) || also(pegs) {
                    selected.push(pegs);
                }
            }
            let chunk = Chunk::new(selected.len(), selected.into_iter(), budget)?;
            kept.get_or_init(|| chunk);
            Ok(())
        })?;
        Ok(Layer { chunks: kept.into_iter().filter_map(|(_, chunk)| chunk.into_inner()).collect() })
    }
}

/// The positions one jump on from a layer, in tables chosen by the top bits of their digests.
pub(super) struct Reach<const N: usize> {
    tables: Vec<Table<N>>,
}

/// `shards` is a power of two.
#[inline(always)]
fn shard_of<const N: usize>(pegs: Bits<N>, shards: usize) -> usize {
    (pegs.digest() >> (64 - SHARD_BITS)) as usize & (shards - 1)
}

impl<const N: usize> Reach<N> {
    pub fn new(course: &Course<N>, layer: &Layer<N>, budget: &Budget) -> Result<Reach<N>, Limit> {
        let shards = (layer.len() * N / SMALL).next_power_of_two().min(1 << SHARD_BITS);
        let new_table = |_| Table::with_room(layer.len() / shards, budget).map(Mutex::new);
        let tables: Vec<Mutex<Table<N>>> = (0..shards).map(new_table).collect::<Result<_, _>>()?;
        let (slices, next) = (layer.slices(), AtomicUsize::new(0));
        layer.share(budget).in_parallel(slices.len(), |budget| {
            let _lease = budget.lease_for::<Bits<N>>(shards * BATCH)?;
            let mut batches =
                Batches { tables: &tables, waiting: vec![Vec::new(); shards], limit: None };
            let (mut meter, mut slack) = (budget.meter(), Slack::new());
            course.space.cpu.run(
                #[inline(always)]
                || {
                    while let Some(slice) = slices.get(next.fetch_add(1, Relaxed)) {
                        for &pegs in *slice {
                            meter.tick()?;
                            course.expand(
                                pegs,
                                &mut slack,
                                #[inline(always)]
                                |jump, images| batches.add(course.space.orbits.after(images, jump)),
                            );
                            batches.limit.map_or(Ok(()), Err)?;
                        }
                    }
                    Ok(())
                },
            )?;
            (0..shards).for_each(|shard| batches.flush(shard));
            batches.limit.map_or(Ok(()), Err)
        })?;
        Ok(Reach {
            tables: tables
                .into_iter()
                .map(|table| table.into_inner().unwrap_or_else(PoisonError::into_inner))
                .collect(),
        })
    }

    #[inline(always)]
    fn table_of(&self, pegs: Bits<N>) -> &Table<N> {
        &self.tables[shard_of(pegs, self.tables.len())]
    }

    /// Packs the positions, freeing each table as it goes.
    pub fn into_layer(self, budget: &Budget) -> Result<Layer<N>, Limit> {
        let pack = |table: Table<N>| {
            budget.check().and_then(|()| Chunk::new(table.len(), table.iter(), budget))
        };
        Ok(Layer { chunks: self.tables.into_iter().map(pack).collect::<Result<_, _>>()? })
    }
}

/// One thread's positions on their way into the shared tables.
struct Batches<'a, const N: usize> {
    tables: &'a [Mutex<Table<N>>],
    waiting: Vec<Vec<Bits<N>>>,
    /// Set when a table could not grow, and so lost positions.
    limit: Option<Limit>,
}

impl<const N: usize> Batches<'_, N> {
    #[inline(always)]
    fn add(&mut self, pegs: Bits<N>) {
        let shard = shard_of(pegs, self.waiting.len());
        self.waiting[shard].push(pegs);
        if self.waiting[shard].len() == BATCH {
            self.flush(shard);
        }
    }

    #[inline(never)]
    fn flush(&mut self, shard: usize) {
        let (mut table, batch) = (lock(&self.tables[shard]), &mut self.waiting[shard]);
        match table.reserve(batch.len()) {
            Ok(()) => {
                batch.iter().for_each(|&pegs| table.prefetch(pegs));
                for &pegs in batch.iter() {
                    table.insert(pegs);
                }
            }
            Err(limit) => self.limit = Some(limit),
        }
        batch.clear();
    }
}
