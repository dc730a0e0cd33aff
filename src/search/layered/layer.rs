//! All the positions at one depth, in groups by head.

use std::ops::Range;
use std::sync::OnceLock;

use super::split::{Split, Tail};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::cpu::WINDOW;
use crate::search::layout::Layout;

/// A layer with fewer positions is not worth threads.
pub(super) const SMALL: usize = 2048;

/// The groups that one thread makes or reads at a time. No group is empty.
pub(super) struct Chunk<const N: usize> {
    heads: Vec<Bits<N>>,
    /// Where each group's tails end.
    ends: Vec<u32>,
    /// Once finished, with a [`WINDOW`] of padding after the last group.
    pub tails: Vec<Tail>,
    lease: Lease,
}

impl<const N: usize> Chunk<N> {
    pub fn new(budget: &Budget) -> Result<Chunk<N>, Limit> {
        Ok(Chunk {
            heads: Vec::new(),
            ends: Vec::new(),
            tails: Vec::new(),
            lease: budget.lease(0)?,
        })
    }

    fn bytes(groups: usize, tails: usize) -> usize {
        groups * (size_of::<Bits<N>>() + size_of::<u32>()) + tails * size_of::<Tail>()
    }

    pub fn push(&mut self, head: Bits<N>, tails: &[Tail]) -> Result<(), Limit> {
        if tails.is_empty() {
            return Ok(());
        }
        let (groups, len) = (self.heads.len() + 1, self.tails.len() + tails.len());
        if groups > self.heads.capacity() || len > self.tails.capacity() {
            self.lease.resize(Self::bytes(2 * groups + 4, 2 * len))?;
        }
        self.heads.push(head);
        self.ends.push(u32::try_from(len).or(Err(Limit::Memory))?);
        self.tails.extend_from_slice(tails);
        Ok(())
    }

    /// A copy that takes no more room than it needs, leaving this one empty for the next.
    pub fn finish(&mut self, budget: &Budget) -> Result<Chunk<N>, Limit> {
        let lease = budget.lease(Self::bytes(self.heads.len(), self.tails.len() + WINDOW))?;
        Ok(Chunk {
            heads: self.heads.drain(..).collect(),
            ends: self.ends.drain(..).collect(),
            tails: self.tails.drain(..).chain([0; WINDOW]).collect(),
            lease,
        })
    }

    pub fn len(&self) -> usize {
        self.ends.last().map_or(0, |&end| end as usize)
    }

    /// Each head, with the places of its tails.
    pub fn groups(&self) -> impl Iterator<Item = (Bits<N>, Range<usize>)> {
        let starts = [0].iter().chain(&self.ends);
        self.heads
            .iter()
            .zip(starts.zip(&self.ends))
            .map(|(&head, (&start, &end))| (head, start as usize..end as usize))
    }
}

/// Where a layer keeps a position.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub chunk: usize,
    pub index: usize,
    /// The symmetry that turns the position into the one that is kept.
    pub symmetry: usize,
}

#[derive(Default)]
pub(super) struct Layer<const N: usize> {
    pub chunks: Vec<Chunk<N>>,
}

impl<const N: usize> Layer<N> {
    /// A layer of some positions, which include all their own images.
    pub fn of(positions: &[Bits<N>], split: &Split<N>, budget: &Budget) -> Result<Layer<N>, Limit> {
        let mut keys: Vec<_> =
            positions.iter().map(|&pegs| split.key(pegs)).filter(|key| key.2 == 0).collect();
        keys.sort_unstable();
        let mut chunk = Chunk::new(budget)?;
        for group in keys.chunk_by(|a, b| a.0 == b.0) {
            chunk.push(group[0].0, &group.iter().map(|key| key.1).collect::<Vec<_>>())?;
        }
        Ok(Layer { chunks: vec![chunk.finish(budget)?] })
    }

    pub fn len(&self) -> usize {
        self.chunks.iter().map(Chunk::len).sum()
    }

    pub fn group_count(&self) -> usize {
        self.chunks.iter().map(|chunk| chunk.heads.len()).sum()
    }

    pub fn groups(&self) -> impl Iterator<Item = (Bits<N>, &[Tail])> {
        self.chunks
            .iter()
            .flat_map(|chunk| chunk.groups().map(|(head, places)| (head, &chunk.tails[places])))
    }

    pub fn positions(&self, split: &Split<N>) -> impl Iterator<Item = Bits<N>> {
        self.groups().flat_map(move |(head, tails)| {
            tails.iter().map(move |&tail| head | split.pegs.of(tail))
        })
    }

    /// The same positions with pegs and empty holes swapped.
    pub fn complement(
        &self,
        layout: &Layout<N>,
        split: &Split<N>,
        budget: &Budget,
    ) -> Result<Layer<N>, Limit> {
        let full = split.tail(layout.all);
        let chunks = map_in_parallel(
            &self.chunks,
            self.len(),
            budget,
            Chunk::new,
            |chunk, swapped, budget| {
                let mut tails = Vec::new();
                for (number, (head, places)) in chunk.groups().enumerate() {
                    budget.check_now_and_then(number)?;
                    let (head, _, symmetry) = split.key(layout.complement(head));
                    tails.clear();
                    tails.extend(
                        chunk.tails[places]
                            .iter()
                            .map(|&tail| split.images[symmetry][0].of(tail ^ full)),
                    );
                    swapped.push(head, &tails)?;
                }
                swapped.finish(budget)
            },
        )?;
        Ok(Layer { chunks })
    }

    /// The first position that passes the test.
    pub fn find(
        &self,
        split: &Split<N>,
        budget: &Budget,
        test: impl Fn(Bits<N>) -> bool,
    ) -> Result<Option<Bits<N>>, Limit> {
        for (number, pegs) in self.positions(split).enumerate() {
            budget.check_now_and_then(number)?;
            if test(pegs) {
                return Ok(Some(pegs));
            }
        }
        Ok(None)
    }

    /// Where each of a few positions is kept, if it is.
    pub fn locate(
        &self,
        positions: &[Bits<N>],
        split: &Split<N>,
        budget: &Budget,
    ) -> Result<Vec<Option<Place>>, Limit> {
        let keys: Vec<_> = positions.iter().map(|&pegs| split.key(pegs)).collect();
        let mut found = vec![None; keys.len()];
        for (number, chunk) in self.chunks.iter().enumerate() {
            budget.check()?;
            for (head, places) in chunk.groups() {
                for (found, &(_, tail, symmetry)) in
                    found.iter_mut().zip(&keys).filter(|(_, key)| key.0 == head)
                {
                    let index = places.clone().find(|&index| chunk.tails[index] == tail);
                    *found = index.map(|index| Place { chunk: number, index, symmetry });
                }
            }
        }
        Ok(found)
    }
}

/// Maps the items in parallel, in order. Each thread makes its own scratch space. `positions` is
/// the size of the job, to see whether it is worth threads.
pub(super) fn map_in_parallel<T: Sync, S, R: Send + Sync>(
    items: &[T],
    positions: usize,
    budget: &Budget,
    scratch: impl Fn(&Budget) -> Result<S, Limit> + Sync,
    work: impl Fn(&T, &mut S, &Budget) -> Result<R, Limit> + Sync,
) -> Result<Vec<R>, Limit> {
    let results: Vec<OnceLock<R>> = items.iter().map(|_| OnceLock::new()).collect();
    let next = std::sync::atomic::AtomicUsize::new(0);
    budget.in_parallel(if positions < SMALL { 1 } else { items.len() }, &|budget| {
        let mut scratch = scratch(budget)?;
        loop {
            let index = next.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            let Some(item) = items.get(index) else { return Ok(()) };
            budget.check()?;
            let result = work(item, &mut scratch, budget)?;
            results[index].get_or_init(|| result);
        }
    })?;
    Ok(results.into_iter().filter_map(OnceLock::into_inner).collect())
}
