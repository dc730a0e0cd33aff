//! All the solutions that lie in one beam and differ by more than the order of their jumps.

use std::ops::ControlFlow;

use fxhash::FxHashSet;
use smallvec::SmallVec;

use super::beam;
use super::bits::Bits;
use super::layout::JumpId;
use super::one_way::{Direction, OneWay};
use super::ranking::Ranking;
use crate::budget::{Budget, Lease, Meter};
use crate::proof::Limit;
use crate::puzzle::Jump;

/// Walks from a target back to the origins. Every position of a beam has a parent in it, so no
/// step is in vain.
struct Walk<'a, const N: usize> {
    way: &'a OneWay<'a, N>,
    /// Each sorted.
    layers: &'a [Vec<Bits<N>>],
    path: Vec<JumpId>,
    /// The sorted jumps of each path so far. They fix the position, so a path with the same jumps
    /// in another order has nothing new to find.
    walked: FxHashSet<Box<[JumpId]>>,
    lease: Lease,
    meter: Meter<'a>,
    on_solution: &'a mut dyn FnMut(Vec<Jump>) -> ControlFlow<()>,
}

/// Passes each solution on until told to stop. If it is not, says whether the beam held them all.
pub(crate) fn variations<const N: usize>(
    way: &OneWay<N>,
    ranking: &Ranking<N>,
    width: usize,
    budget: &Budget,
    on_solution: &mut dyn FnMut(Vec<Jump>) -> ControlFlow<()>,
) -> Result<ControlFlow<(), bool>, Limit> {
    let mut kept = beam::keep(way, ranking, width, &|_, _| false, budget)?;
    for layer in &mut kept.layers {
        budget.check()?;
        layer.sort_unstable();
    }
    let mut walk = Walk {
        way,
        layers: &kept.layers,
        path: Vec::new(),
        walked: FxHashSet::default(),
        lease: budget.lease(0)?,
        meter: budget.meter(),
        on_solution,
    };
    let orbits = &way.space.orbits;
    for (depth, layer) in kept.layers.iter().enumerate() {
        for &target in layer.iter().filter(|&&pegs| way.is_target(pegs, depth)) {
            let images = &orbits.images(target)[..orbits.order()];
            for (index, &image) in images.iter().enumerate() {
                if !images[..index].contains(&image) && walk.back(image, depth)?.is_break() {
                    return Ok(ControlFlow::Break(()));
                }
                walk.walked = FxHashSet::default();
                walk.lease.resize(0)?;
            }
        }
    }
    Ok(ControlFlow::Continue(kept.is_complete))
}

impl<const N: usize> Walk<'_, N> {
    fn back(&mut self, pegs: Bits<N>, depth: usize) -> Result<ControlFlow<()>, Limit> {
        let (layout, orbits) = (&self.way.space.layout, &self.way.space.orbits);
        self.meter.tick()?;
        let Some(depth) = depth.checked_sub(1) else {
            let mut jumps: Vec<Jump> = self.path.iter().map(|&jump| layout.jump(jump)).collect();
            if self.way.direction == Direction::Forward {
                jumps.reverse();
            }
            return Ok((self.on_solution)(jumps));
        };
        let (mut jumps, images) = (SmallVec::<[JumpId; 32]>::new(), orbits.images(pegs));
        layout.for_each_jump(layout.complement(self.way.view(pegs)), |jump| jumps.push(jump));
        for jump in jumps {
            if self.layers[depth].binary_search(&orbits.after(&images, jump)).is_err() {
                continue;
            }
            self.path.push(jump);
            let mut sorted: Box<[JumpId]> = self.path.as_slice().into();
            sorted.sort_unstable();
            if self.walked.insert(sorted) {
                self.lease.grow(size_of_val(self.path.as_slice()) + 64)?;
                if self.back(layout.play(pegs, jump), depth)?.is_break() {
                    return Ok(ControlFlow::Break(()));
                }
            }
            self.path.pop();
        }
        Ok(ControlFlow::Continue(()))
    }
}
