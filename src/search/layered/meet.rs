//! Whole layers from both ends, the smaller first, until they meet.

use super::layer::Layer;
use super::links::Links;
use super::split::Split;
use super::steps::{select, spread};
use crate::budget::Budget;
use crate::proof::{Limit, Pagoda};
use crate::puzzle::Jump;
use crate::search::Searched;
use crate::search::bits::Bits;
use crate::search::course::{Course, Heading};
use crate::search::space::Space;

/// A layer of at most this many positions is used to tighten the other side's lanes.
const MOST_WAYPOINTS: usize = 256;

/// The layers grown from one end, each holding every position at its depth that the lanes allow.
pub(super) struct Side<'a, const N: usize> {
    course: Course<'a, N>,
    pub layers: Vec<Layer<N>>,
}

impl<'a, const N: usize> Side<'a, N> {
    fn new(
        space: &'a Space<N>,
        split: &Split<N>,
        heading: Heading,
        budget: &Budget,
    ) -> Result<Side<'a, N>, Limit> {
        let course = Course::new(space, heading, &[]);
        Ok(Side { layers: vec![Layer::of(&course.origins(), split, budget)?], course })
    }

    fn depth(&self) -> usize {
        self.layers.len() - 1
    }

    fn edge(&self) -> &Layer<N> {
        &self.layers[self.depth()]
    }

    /// The jumps between an origin and a position that lies at `depth`.
    fn trace(
        &self,
        split: &Split<N>,
        last: Bits<N>,
        depth: usize,
        budget: &Budget,
    ) -> Result<Vec<Jump>, Limit> {
        self.course.trace(last, depth, |depth, parents| {
            Ok(self.layers[depth].locate(parents, split, budget)?.iter().position(Option::is_some))
        })
    }

    /// Every solution passes through each of the other side's layers, all of which lie ahead.
    fn aim_at(&mut self, other: &Side<N>, split: &Split<N>) {
        if let Some(layer) = other.layers.iter().rev().find(|layer| layer.len() <= MOST_WAYPOINTS) {
            self.course.aim_at(layer.positions(split));
        }
    }
}

/// A search that can be taken a layer at a time. Where the finishes cannot be listed it has no
/// back side, and the front goes all the way.
pub(crate) struct Meet<'a, const N: usize> {
    pub(super) split: Split<N>,
    pub(super) front: Side<'a, N>,
    pub(super) back: Option<Side<'a, N>>,
    /// Set when the sides are one jump apart. The front's last layer then has only the positions
    /// that lead to the back's.
    pub(super) met: bool,
}

impl<'a, const N: usize> Meet<'a, N> {
    pub fn new(space: &'a Space<N>, budget: &Budget) -> Result<Meet<'a, N>, Limit> {
        let split = Split::new(space);
        let front = Side::new(space, &split, Heading::Forward, budget)?;
        let has_back = space.can_go_backward() && *front.course.lengths.end() > 0;
        let back =
            has_back.then(|| Side::new(space, &split, Heading::Backward, budget)).transpose()?;
        Ok(Meet { split, front, back, met: false })
    }

    /// Prunes with these from now on.
    pub fn use_pagodas(&mut self, pagodas: &[Pagoda]) {
        for side in [Some(&mut self.front), self.back.as_mut()].into_iter().flatten() {
            side.course = Course::new(side.course.space, side.course.heading, pagodas);
        }
    }

    fn edge_to_grow(&self) -> &Layer<N> {
        let back =
            self.back.as_ref().map(Side::edge).filter(|back| back.len() < self.front.edge().len());
        back.unwrap_or(self.front.edge())
    }

    /// The positions and the groups that the next step will expand.
    pub fn next_size(&self) -> (usize, usize) {
        (self.edge_to_grow().len(), self.edge_to_grow().group_count())
    }

    /// Whether there is no layer left to make.
    pub(super) fn is_complete(&self) -> bool {
        self.met
            || self.edge_to_grow().len() == 0
            || self.front.depth() >= *self.front.course.lengths.end()
    }

    /// Makes one more layer, or joins the sides.
    pub(super) fn advance(&mut self, budget: &Budget) -> Result<(), Limit> {
        let (split, front) = (&self.split, &mut self.front);
        let near = match &mut self.back {
            None => front,
            Some(back) if front.depth() + back.depth() + 1 == *front.course.lengths.end() => {
                let links = Links::new(
                    &front.course.space.layout,
                    split,
                    back.edge(),
                    Heading::Forward,
                    budget,
                )?;
                let depth = front.depth();
                front.layers[depth] =
                    select(&front.course, split, front.edge(), &links, |_| false, budget)?;
                self.met = true;
                return Ok(());
            }
            Some(back) => {
                let (near, far) = if back.edge().len() < front.edge().len() {
                    (back, front)
                } else {
                    (front, back)
                };
                near.aim_at(far, split);
                near
            }
        };
        near.layers.push(spread(&near.course, split, near.edge(), budget)?);
        Ok(())
    }

    /// Says what is known, and if that is not the answer, makes one more layer.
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
        let (split, front, depth) = (&self.split, &self.front, self.front.depth());
        if !self.met && !front.course.lengths.contains(&depth) {
            return Ok(None);
        }
        let Some(last) = front
            .edge()
            .find(split, budget, |pegs| self.met || front.course.is_target(pegs, depth))?
        else {
            return Ok(None);
        };
        let mut jumps = front.trace(split, last, depth, budget)?;
        if let Some(back) = &self.back {
            jumps.extend(back.trace(split, last, back.depth() + 1, budget)?);
        }
        Ok(Some(jumps))
    }
}
