//! The graph of winning positions: those that lie on some solution. Counts and exact bounds
//! are each one pass over it.

use std::ops::Range;

use super::layer::{Chunk, Layer, Place, map_in_parallel};
use super::links::{Links, Scratch};
use super::meet::{Meet, Reached};
use super::split::{Split, TAILS};
use super::steps::select;
use crate::budget::{Budget, Lease, Stage};
use crate::proof::{Limit, Pagoda};
use crate::search::cpu::prefetch;
use crate::search::layout::JumpId;
use crate::search::one_way::{Direction, OneWay};
use crate::search::space::Space;

pub(crate) struct Winning<'a, const N: usize> {
    pub(super) way: OneWay<'a, N>,
    pub(super) split: Split<N>,
    /// The positions at each depth, from the start.
    pub(super) layers: Vec<Layer<N>>,
}

/// A quantity that a position has by way of the winning positions after it. Its value is a row of
/// cells.
pub(super) trait Fold: Sync {
    type Cell: Copy + Default + Send + Sync;

    /// The cells in a value.
    fn width(&self) -> usize {
        1
    }

    /// Sets up a value of default cells, before any jump is taken in.
    fn begin(&self, value: &mut [Self::Cell], is_finish: bool);

    /// Takes in a winning jump. `next` is the value of the image, under `symmetry`, of the position
    /// that it leads to.
    fn absorb(&self, value: &mut [Self::Cell], jump: JumpId, symmetry: usize, next: &[Self::Cell]);
}

/// The values of a layer's positions, chunk by chunk.
pub(super) struct Values<C> {
    chunks: Vec<Vec<C>>,
    width: usize,
    _lease: Lease,
}

impl<C> Values<C> {
    /// Starts loading the first values of a group; the processor sees the rest coming.
    #[inline(always)]
    fn prefetch(&self, chunk: usize, places: Range<usize>) {
        let cells = &self.chunks[chunk][places.start * self.width..places.end * self.width];
        cells.iter().step_by(64 / size_of::<C>().min(64)).take(12).for_each(prefetch);
    }

    #[inline(always)]
    pub fn at(&self, place: Place) -> &[C] {
        &self.chunks[place.chunk][place.index * self.width..][..self.width]
    }
}

impl<'a, const N: usize> Winning<'a, N> {
    /// `None` if a layer to expand would have more than `widest` positions.
    pub fn new(
        space: &'a Space<N>,
        pagodas: &[Pagoda],
        widest: usize,
        budget: &Budget,
    ) -> Result<Option<Winning<'a, N>>, Limit> {
        let way = OneWay::new(space, Direction::Forward, &[]);
        let (length, mut made) = (*way.lengths.end(), 0);
        let mut report = || {
            budget.enter(Stage::Enumeration, Some((made, 2 * length + 2)));
            made += 1;
        };
        let mut meet = Meet::new(space, budget)?;
        meet.use_pagodas(pagodas);
        while !meet.is_complete() {
            if meet.next_size().0 > widest {
                return Ok(None);
            }
            report();
            meet.advance(budget)?;
        }

        // A position that is reached from one end wins if it is one jump from a winning one.
        let Reached { split, front: mut layers, back } = meet.into_reached(budget)?;
        let nothing = Layer::default();
        for depth in (0..layers.len() - usize::from(back.is_some())).rev() {
            report();
            let links = Links::new(
                &space.layout,
                &split,
                layers.get(depth + 1).unwrap_or(&nothing),
                Direction::Forward,
                budget,
            )?;
            layers[depth] = select(
                &way,
                &split,
                &layers[depth],
                &links,
                |pegs| way.is_target(pegs, depth),
                budget,
            )?;
        }
        for layer in back.into_iter().flatten().rev() {
            report();
            let links = Links::new(
                &space.layout,
                &split,
                &layers[layers.len() - 1],
                Direction::Backward,
                budget,
            )?;
            layers.push(select(&way, &split, &layer, &links, |_| false, budget)?);
        }
        Ok(Some(Winning { way, split, layers }))
    }

    /// Computes the values of every layer, from the last to the first, and hands each on once the
    /// one before it is done.
    pub(super) fn fold<F: Fold>(
        &self,
        fold: &F,
        budget: &Budget,
        mut done: impl FnMut(Values<F::Cell>),
    ) -> Result<(), Limit> {
        let mut next = Values { chunks: Vec::new(), width: fold.width(), _lease: budget.lease(0)? };
        let nothing = Layer::default();
        for (depth, layer) in self.layers.iter().enumerate().rev() {
            let after = self.layers.get(depth + 1).unwrap_or(&nothing);
            let links =
                Links::new(&self.way.space.layout, &self.split, after, Direction::Forward, budget)?;
            let lease = budget.lease_for::<F::Cell>(layer.len() * fold.width())?;
            let scratch = |_: &Budget| Ok((Scratch::default(), vec![0; TAILS]));
            let chunks = map_in_parallel(
                &layer.chunks,
                layer.len(),
                budget,
                scratch,
                |chunk, scratch, budget| {
                    self.fold_chunk(fold, (chunk, depth), (&links, &next), scratch, budget)
                },
            )?;
            let previous =
                std::mem::replace(&mut next, Values { chunks, width: fold.width(), _lease: lease });
            if depth + 1 < self.layers.len() {
                done(previous);
            }
        }
        done(next);
        Ok(())
    }

    /// `numbers` gives each tail of the group in hand its number in the group, from 1.
    fn fold_chunk<F: Fold>(
        &self,
        fold: &F,
        (chunk, depth): (&Chunk<N>, usize),
        (links, next): (&Links<N>, &Values<F::Cell>),
        (scratch, numbers): &mut (Scratch<N>, Vec<u16>),
        budget: &Budget,
    ) -> Result<Vec<F::Cell>, Limit> {
        let (mut cells, mut meter) =
            (Vec::with_capacity(chunk.len() * fold.width()), budget.meter());
        self.way.space.run(
            #[inline(always)]
            || {
                let width = fold.width();
                for (head, places) in chunk.groups() {
                    let tails = &chunk.tails[places.clone()];
                    meter.add(tails.len())?;
                    links.find_groups(head, scratch);
                    scratch.groups().for_each(|(chunk, places)| next.prefetch(chunk, places));
                    cells.resize(places.end * width, F::Cell::default());
                    let group = &mut cells[places.start * width..];
                    for (index, &tail) in tails.iter().enumerate() {
                        numbers[usize::from(tail)] = index as u16 + 1;
                        let is_finish = self.way.is_target(head | self.split.pegs.of(tail), depth);
                        fold.begin(&mut group[index * width..][..width], is_finish);
                    }
                    links.visit(
                        scratch,
                        #[inline(always)]
                        |tail, jump, place| {
                            if let Some(index) =
                                usize::from(numbers[usize::from(tail)]).checked_sub(1)
                            {
                                fold.absorb(
                                    &mut group[index * width..][..width],
                                    jump,
                                    place.symmetry,
                                    next.at(place),
                                );
                            }
                        },
                    );
                    tails.iter().for_each(|&tail| numbers[usize::from(tail)] = 0);
                }
                Ok(cells)
            },
        )
    }

    /// The value of the start, unless the puzzle has no solution.
    pub(super) fn fold_to_start<F: Fold>(
        &self,
        fold: &F,
        budget: &Budget,
    ) -> Result<Option<Vec<F::Cell>>, Limit> {
        let (mut left, mut start) = (self.layers.len(), None);
        self.fold(fold, budget, |values| {
            left -= 1;
            start = (left == 0).then(|| values.chunks.concat());
        })?;
        Ok(start.filter(|_| self.layers[0].len() > 0))
    }
}
