//! The graph of winning positions: those that lie on some solution. Counts, exact bounds and the
//! fewest moves are each one pass over it.

use std::sync::OnceLock;

use super::bits::Bits;
use super::course::{Course, Heading};
use super::lanes::Slack;
use super::layer::{Layer, Reach};
use super::layout::JumpId;
use super::meet::Meet;
use super::position_map::PositionMap;
use super::space::Space;
use crate::budget::{Budget, Lease, Stage};
use crate::proof::{Limit, Pagoda};

pub(crate) struct Winning<'a, const N: usize> {
    pub(super) course: Course<'a, N>,
    /// The representatives at each depth, from the start's.
    pub(super) layers: Vec<Layer<N>>,
}

/// A value for each position of a layer, in the layer's order.
pub(super) struct Values<V> {
    slices: Vec<Vec<V>>,
    _lease: Lease,
}

impl<V> Values<V> {
    pub fn iter(&self) -> impl Iterator<Item = &V> {
        self.slices.iter().flatten()
    }
}

/// A quantity that a position has by way of the winning positions after it.
pub(super) trait Fold<const N: usize>: Sync {
    type Value: Send + Sync;

    /// The most that one value takes, heap included.
    fn bytes(&self) -> usize {
        size_of::<Self::Value>()
    }

    /// The value before any jump is taken in.
    fn begin(&self, is_finish: bool) -> Self::Value;

    /// Takes in a winning jump. `next` is the value of the representative of the position it leads
    /// to, which is that position's image under `symmetry`.
    fn absorb(&self, value: &mut Self::Value, jump: JumpId, symmetry: usize, next: &Self::Value);
}

impl<'a, const N: usize> Winning<'a, N> {
    /// `None` if a layer to expand would have more than `widest` positions.
    pub fn new(
        space: &'a Space<N>,
        pagodas: &[Pagoda],
        widest: usize,
        budget: &Budget,
    ) -> Result<Option<Winning<'a, N>>, Limit> {
        let course = Course::new(space, Heading::Forward, pagodas);
        let (length, mut made) = (*course.lengths.end(), 0);
        let mut report = || {
            budget.enter(Stage::Enumeration, Some((made, 2 * length + 1)));
            made += 1;
        };
        let mut meet = Meet::new(space, budget)?;
        meet.use_pagodas(pagodas);
        while !meet.is_complete() {
            if meet.next_size() > widest {
                return Ok(None);
            }
            report();
            meet.advance(budget)?;
        }

        // A position that is reached from one end wins if it is one jump from a winning one.
        let (mut layers, has_met) = (meet.front.layers, meet.met);
        let behind = meet.back.filter(|_| has_met).map_or(Vec::new(), |back| back.layers);
        let back = Course::new(space, Heading::Backward, &[]);
        let nothing = Layer::default();
        for depth in (0..layers.len() - usize::from(has_met)).rev() {
            report();
            let reach = Reach::new(&back, layers.get(depth + 1).unwrap_or(&nothing), budget)?;
            layers[depth] =
                layers[depth].select(&reach, |pegs| course.is_target(pegs, depth), budget)?;
        }
        let ahead = Course::new(space, Heading::Forward, &[]);
        for layer in behind.into_iter().rev().skip(1) {
            report();
            let reach = Reach::new(&ahead, &layers[layers.len() - 1], budget)?;
            layers.push(layer.select(&reach, |_| false, budget)?);
        }
        Ok(Some(Winning { course: ahead, layers }))
    }

    /// Whether the puzzle has no solution.
    pub fn is_empty(&self) -> bool {
        self.layers[0].len() == 0
    }

    /// Computes the values of every layer, from the last to the first, and gives those of the
    /// first `kept` layers.
    pub(super) fn fold<F: Fold<N>>(
        &self,
        fold: &F,
        kept: usize,
        budget: &Budget,
    ) -> Result<Vec<Values<F::Value>>, Limit> {
        let mut done: Vec<Values<F::Value>> = Vec::new();
        for (depth, layer) in self.layers.iter().enumerate().rev() {
            let mut next = PositionMap::new(budget)?;
            if let (Some(layer), Some(values)) = (self.layers.get(depth + 1), done.last()) {
                for (index, (pegs, value)) in layer.iter().zip(values.iter()).enumerate() {
                    if index % 4096 == 0 {
                        budget.check()?;
                    }
                    next.entry(pegs, value)?;
                }
            }
            let lease = budget.lease(layer.len() * fold.bytes())?;
            let slices: Vec<_> =
                layer.slices().into_iter().map(|slice| (slice, OnceLock::new())).collect();
            layer.share(budget).for_each(&slices, |(slice, result), budget| {
                let values = self.fold_slice(fold, slice, depth, &next, budget)?;
                result.get_or_init(|| values);
                Ok(())
            })?;
            let slices = slices.into_iter().filter_map(|(_, values)| values.into_inner()).collect();
            drop(next);
            if depth + 1 >= kept {
                done.clear();
            }
            done.push(Values { slices, _lease: lease });
        }
        done.reverse();
        Ok(done)
    }

    fn fold_slice<F: Fold<N>>(
        &self,
        fold: &F,
        slice: &[Bits<N>],
        depth: usize,
        next: &PositionMap<N, &F::Value>,
        budget: &Budget,
    ) -> Result<Vec<F::Value>, Limit> {
        let (course, orbits) = (&self.course, &self.course.space.orbits);
        let (mut values, mut meter, mut slack) =
            (Vec::with_capacity(slice.len()), budget.meter(), Slack::new());
        course.space.cpu.run(
            #[inline(always)]
            || {
                for &pegs in slice {
                    meter.tick()?;
                    let mut value = fold.begin(course.is_target(pegs, depth));
                    course.expand(
                        pegs,
                        &mut slack,
                        #[inline(always)]
                        |jump, images| {
                            let child = orbits.after(images, jump);
                            if let Some(after) = next.get(child) {
                                fold.absorb(
                                    &mut value,
                                    jump,
                                    orbits.symmetry_after(images, jump, child),
                                    after,
                                );
                            }
                        },
                    );
                    values.push(value);
                }
                Ok(values)
            },
        )
    }

    /// The value of the start, unless the puzzle has no solution.
    pub(super) fn fold_to_start<F: Fold<N>>(
        &self,
        fold: &F,
        budget: &Budget,
    ) -> Result<Option<F::Value>, Limit> {
        Ok(self
            .fold(fold, 1, budget)?
            .pop()
            .and_then(|values| values.slices.into_iter().flatten().next()))
    }
}
