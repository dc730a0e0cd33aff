//! Complete search: whole layers from both ends, the smaller first, until they meet.

use super::Searched;
use super::bits::Bits;
use super::course::{Course, Heading};
use super::layer::{Layer, Reach};
use super::space::Space;
use crate::budget::Budget;
use crate::proof::{Limit, Pagoda};
use crate::puzzle::Jump;

/// A layer of at most this many positions is used to tighten the other side's lanes.
const MOST_WAYPOINTS: usize = 256;

/// The layers grown from one end, each holding every position at its depth that the lanes allow.
pub(super) struct Side<'a, const N: usize> {
    course: Course<'a, N>,
    pub layers: Vec<Layer<N>>,
}

impl<'a, const N: usize> Side<'a, N> {
    fn new(space: &'a Space<N>, heading: Heading, budget: &Budget) -> Result<Side<'a, N>, Limit> {
        let course = Course::new(space, heading, &[]);
        Ok(Side { layers: vec![Layer::of(&course.roots(), budget)?], course })
    }

    fn depth(&self) -> usize {
        self.layers.len() - 1
    }

    fn edge(&self) -> &Layer<N> {
        &self.layers[self.depth()]
    }

    fn trace(&self, last: Bits<N>, depth: usize, budget: &Budget) -> Result<Vec<Jump>, Limit> {
        self.course.trace(last, depth, |depth, parents| {
            Ok(self.layers[depth]
                .find(budget, |pegs| parents.contains(&pegs))?
                .map(|(_, pegs)| pegs))
        })
    }

    /// Every solution passes through each of the other side's layers, all of which lie ahead.
    fn aim_at(&mut self, other: &Side<N>) {
        if let Some(layer) = other.layers.iter().rev().find(|layer| layer.len() <= MOST_WAYPOINTS) {
            self.course.aim_at(layer.iter());
        }
    }
}

/// A search that can be taken a layer at a time. Where the finishes cannot be listed it has no
/// back side, and the front goes all the way.
pub(crate) struct Meet<'a, const N: usize> {
    pub(super) front: Side<'a, N>,
    pub(super) back: Option<Side<'a, N>>,
    /// Set when the sides have met. Both then end in the same layer: the positions they share.
    pub(super) met: bool,
}

impl<'a, const N: usize> Meet<'a, N> {
    pub fn new(space: &'a Space<N>, budget: &Budget) -> Result<Meet<'a, N>, Limit> {
        let front = Side::new(space, Heading::Forward, budget)?;
        let has_middle = space.can_go_backward() && *front.course.lengths.end() > 1;
        let back = has_middle.then(|| Side::new(space, Heading::Backward, budget)).transpose()?;
        Ok(Meet { front, back, met: false })
    }

    /// Prunes with these from now on.
    pub fn use_pagodas(&mut self, pagodas: &[Pagoda]) {
        for side in [Some(&mut self.front), self.back.as_mut()].into_iter().flatten() {
            side.course = Course::new(side.course.space, side.course.heading, pagodas);
        }
    }

    /// The positions that the next [`advance`](Meet::advance) will expand.
    pub fn next_size(&self) -> usize {
        let front = self.front.edge().len();
        self.back.as_ref().map_or(front, |back| front.min(back.edge().len()))
    }

    /// Whether there is no layer left to make.
    pub(super) fn is_complete(&self) -> bool {
        self.met || self.next_size() == 0 || self.front.depth() >= *self.front.course.lengths.end()
    }

    /// Makes one more layer.
    pub(super) fn advance(&mut self, budget: &Budget) -> Result<(), Limit> {
        let Some(back) = &mut self.back else {
            let next =
                Reach::new(&self.front.course, self.front.edge(), budget)?.into_layer(budget)?;
            self.front.layers.push(next);
            return Ok(());
        };
        let is_last = self.front.depth() + back.depth() + 1 == *self.front.course.lengths.end();
        let (near, far) = if self.front.edge().len() <= back.edge().len() {
            (&mut self.front, back)
        } else {
            (back, &mut self.front)
        };
        near.aim_at(far);
        let reach = Reach::new(&near.course, near.edge(), budget)?;
        if is_last {
            let shared = far.edge().select(&reach, |_| false, budget)?;
            near.layers.push(shared.select(&reach, |_| false, budget)?);
            far.layers.pop();
            far.layers.push(shared);
            self.met = true;
        } else {
            near.layers.push(reach.into_layer(budget)?);
        }
        Ok(())
    }

    /// Makes one more layer, and says what is known after it.
    pub fn step(&mut self, budget: &Budget) -> Result<Searched, Limit> {
        if let Some(jumps) = self.solution(budget)? {
            return Ok(Searched::Found(jumps));
        }
        if self.is_complete() {
            return Ok(Searched::Exhausted);
        }
        self.advance(budget)?;
        Ok(Searched::Open)
    }

    fn solution(&self, budget: &Budget) -> Result<Option<Vec<Jump>>, Limit> {
        let (front, depth) = (&self.front, self.front.depth());
        if !self.met && !front.course.lengths.contains(&depth) {
            return Ok(None);
        }
        let Some((_, last)) =
            front.edge().find(budget, |pegs| self.met || front.course.is_target(pegs, depth))?
        else {
            return Ok(None);
        };
        let mut jumps = front.trace(last, depth, budget)?;
        if let Some(back) = &self.back {
            jumps.extend(back.trace(last, back.depth(), budget)?);
        }
        Ok(Some(jumps))
    }
}
