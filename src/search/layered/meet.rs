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
use crate::search::one_way::{Direction, OneWay};
use crate::search::space::Space;

/// A layer of at most this many positions is used to tighten the other side's lanes.
const MOST_WAYPOINTS: usize = 256;

/// The layers grown from one end, each holding every position at its depth that the lanes allow.
struct Side<'a, const N: usize> {
    way: OneWay<'a, N>,
    layers: Vec<Layer<N>>,
}

impl<'a, const N: usize> Side<'a, N> {
    fn new(
        space: &'a Space<N>,
        split: &Split<N>,
        direction: Direction,
        budget: &Budget,
    ) -> Result<Side<'a, N>, Limit> {
        let way = OneWay::new(space, direction, &[]);
        Ok(Side { layers: vec![Layer::of(&way.origins(), split, budget)?], way })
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
        self.way.trace(last, depth, |depth, parents| {
            Ok(self.layers[depth].locate(parents, split, budget)?.iter().position(Option::is_some))
        })
    }

    /// The positions of the last layer that is small. Every solution passes through one of them.
    fn waypoints(&self, split: &Split<N>) -> Option<Vec<Bits<N>>> {
        self.layers
            .iter()
            .rev()
            .find(|layer| layer.len() <= MOST_WAYPOINTS)
            .map(|layer| layer.positions(split).collect())
    }

    fn grow(
        &mut self,
        split: &Split<N>,
        waypoints: Option<Vec<Bits<N>>>,
        budget: &Budget,
    ) -> Result<(), Limit> {
        waypoints.inspect(|waypoints| self.way.aim_at(waypoints));
        self.layers.push(spread(&self.way, split, self.edge(), budget)?);
        Ok(())
    }
}

enum Back<'a, const N: usize> {
    /// The finishes cannot be listed, so the front goes all the way.
    Absent,
    Grown(Side<'a, N>),
    /// The finish is the start's complement, so each layer from the back would be the complement of
    /// the front's at the same depth.
    Mirrored,
}

/// A search that can be taken a layer at a time.
pub(crate) struct Meet<'a, const N: usize> {
    split: Split<N>,
    front: Side<'a, N>,
    back: Back<'a, N>,
    /// Once the sides are one jump apart, the positions of the front's last layer that lead on.
    middle: Option<Layer<N>>,
}

/// What a complete search has reached: every winning position, among others.
pub(super) struct Reached<const N: usize> {
    pub split: Split<N>,
    /// From the start on. If the sides met, the last has only winning positions.
    pub front: Vec<Layer<N>>,
    /// If the sides met, the layers after the front's, from the finish back.
    pub back: Option<Vec<Layer<N>>>,
}

impl<'a, const N: usize> Meet<'a, N> {
    pub fn new(space: &'a Space<N>, budget: &Budget) -> Result<Meet<'a, N>, Limit> {
        let split = Split::new(space);
        let front = Side::new(space, &split, Direction::Forward, budget)?;
        let back = match &space.finishes {
            Some(_) if *front.way.lengths.end() == 0 => Back::Absent,
            Some(finishes) if *finishes == [space.layout.complement(front.way.origins()[0])] => {
                Back::Mirrored
            }
            Some(_) => Back::Grown(Side::new(space, &split, Direction::Backward, budget)?),
            None => Back::Absent,
        };
        Ok(Meet { split, front, back, middle: None })
    }

    /// Prunes with these from now on.
    pub fn use_pagodas(&mut self, pagodas: &[Pagoda]) {
        let space = self.front.way.space;
        self.front.way = OneWay::new(space, Direction::Forward, pagodas);
        if let Back::Grown(back) = &mut self.back {
            back.way = OneWay::new(space, Direction::Backward, pagodas);
        }
    }

    fn length(&self) -> usize {
        *self.front.way.lengths.end()
    }

    fn edge_to_grow(&self) -> &Layer<N> {
        match &self.back {
            Back::Grown(back) if back.edge().len() < self.front.edge().len() => back.edge(),
            _ => self.front.edge(),
        }
    }

    /// The positions and the groups that the next step will expand.
    pub fn next_size(&self) -> (usize, usize) {
        (self.edge_to_grow().len(), self.edge_to_grow().group_count())
    }

    /// Whether there is no layer left to make.
    pub(super) fn is_complete(&self) -> bool {
        self.middle.is_some()
            || self.edge_to_grow().len() == 0
            || self.front.depth() >= self.length()
    }

    /// Makes one more layer, or joins the sides.
    pub(super) fn advance(&mut self, budget: &Budget) -> Result<(), Limit> {
        let (split, layout) = (&self.split, &self.front.way.space.layout);
        let behind = self.length() - 1 - self.front.depth();
        match &mut self.back {
            Back::Absent => self.front.grow(split, None, budget),
            Back::Grown(back) if back.depth() == behind => {
                self.middle = Some(join(&self.front, back.edge(), split, budget)?);
                Ok(())
            }
            Back::Grown(back) if back.edge().len() < self.front.edge().len() => {
                back.grow(split, self.front.waypoints(split), budget)
            }
            Back::Grown(back) => self.front.grow(split, back.waypoints(split), budget),
            Back::Mirrored if self.front.depth() >= behind => {
                let far = self.front.layers[behind].complement(layout, split, budget)?;
                self.middle = Some(join(&self.front, &far, split, budget)?);
                Ok(())
            }
            Back::Mirrored => {
                let mirror = |waypoints: Vec<_>| {
                    waypoints.into_iter().map(|pegs| layout.complement(pegs)).collect()
                };
                self.front.grow(split, self.front.waypoints(split).map(mirror), budget)
            }
        }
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
        let last = match &self.middle {
            Some(middle) => middle.positions(split).next(),
            None if front.way.lengths.contains(&depth) => {
                front.edge().find(split, budget, |pegs| front.way.is_target(pegs, depth))?
            }
            None => None,
        };
        let Some(last) = last else { return Ok(None) };
        let mut jumps = front.trace(split, last, depth, budget)?;
        match &self.back {
            Back::Absent => {}
            Back::Grown(back) => {
                jumps.extend(back.trace(split, last, self.length() - depth, budget)?)
            }
            Back::Mirrored => {
                let mirrored = front.way.space.layout.complement(last);
                jumps.extend(
                    front.trace(split, mirrored, self.length() - depth, budget)?.into_iter().rev(),
                );
            }
        }
        Ok(Some(jumps))
    }

    pub(super) fn into_reached(self, budget: &Budget) -> Result<Reached<N>, Limit> {
        let behind = self.length() - self.front.depth();
        let Meet { split, front: Side { way, layers: mut front }, back, middle } = self;
        let Some(middle) = middle else { return Ok(Reached { split, front, back: None }) };
        let back = match back {
            Back::Grown(back) => back.layers,
            Back::Mirrored | Back::Absent => {
                let mirror = |layer: &Layer<N>| layer.complement(&way.space.layout, &split, budget);
                front[..behind].iter().map(mirror).collect::<Result<_, _>>()?
            }
        };
        front.pop();
        front.push(middle);
        Ok(Reached { split, front, back: Some(back) })
    }
}

/// The positions of the front's last layer that are one jump before `far`.
fn join<const N: usize>(
    front: &Side<N>,
    far: &Layer<N>,
    split: &Split<N>,
    budget: &Budget,
) -> Result<Layer<N>, Limit> {
    let links = Links::new(&front.way.space.layout, split, far, Direction::Forward, budget)?;
    select(&front.way, split, front.edge(), &links, |_| false, budget)
}
