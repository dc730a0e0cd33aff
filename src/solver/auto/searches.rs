//! The tracks that search positions.

use super::Shared;
use super::scheduler::{Step, Track};
use crate::budget::{Budget, Stage};
use crate::proof::Limit;
use crate::search::{self, Direction, Meet, OneWay, Ranking, Space, Style};
use crate::solver::finding::Finding;

/// The work of expanding so many positions, with so many pagodas to set up and weigh.
pub(super) fn search_work<const N: usize>(positions: u64, pagodas: usize) -> u64 {
    let (words, pagodas) = (N as u64, pagodas as u64);
    (20_000 + pagodas * 2_000) * words + positions * (150 + pagodas) * words * words
}

/// Beams of one style, from each end in turn, each round wider than the last.
pub(super) struct Beams<'a, const N: usize> {
    shared: &'a Shared<'a>,
    space: &'a Space<N>,
    style: Style,
    width: usize,
    direction: Direction,
}

impl<'a, const N: usize> Beams<'a, N> {
    pub fn new(shared: &'a Shared<'a>, space: &'a Space<N>, style: Style) -> Beams<'a, N> {
        Beams { shared, space, style, width: 16, direction: Direction::Forward }
    }
}

impl<'a, const N: usize> Track<'a> for Beams<'a, N> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        let (space, pool) = (self.space, self.shared.pagodas());
        let way = OneWay::new(space, self.direction, pool.as_slice());
        let ranking = Ranking::new(&way, self.style, pool.as_slice());
        let (searched, positions) = search::beam(&way, &ranking, self.width, budget)?;
        if let Some(finding) = Finding::of_search(searched) {
            return Ok(Step::Decided(finding));
        }
        if self.direction == Direction::Forward && space.can_go_backward() {
            self.direction = Direction::Backward;
        } else {
            (self.direction, self.width) = (Direction::Forward, self.width * 3);
        }
        if self.width > search::widest_beam::<N>() {
            return Ok(Step::Then(Vec::new()));
        }
        Ok(Step::Again(search_work::<N>(positions, pool.as_slice().len())))
    }

    fn share(&self) -> u64 {
        1
    }
}

/// The complete search, a layer a turn. It takes up pagodas as they arrive.
pub(super) struct Complete<'a, const N: usize> {
    shared: &'a Shared<'a>,
    space: &'a Space<N>,
    meet: Option<Meet<'a, N>>,
    pagodas_in_use: usize,
}

impl<'a, const N: usize> Complete<'a, N> {
    pub fn new(shared: &'a Shared<'a>, space: &'a Space<N>) -> Complete<'a, N> {
        Complete { shared, space, meet: None, pagodas_in_use: 0 }
    }
}

impl<'a, const N: usize> Track<'a> for Complete<'a, N> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        budget.enter(Stage::Search, None);
        let meet = match &mut self.meet {
            Some(meet) => meet,
            none => none.insert(Meet::new(self.space, budget)?),
        };
        let pool = self.shared.pagodas();
        if std::mem::replace(&mut self.pagodas_in_use, pool.as_slice().len()) != self.pagodas_in_use
        {
            meet.use_pagodas(pool.as_slice());
        }
        if let Some(finding) = Finding::of_search(meet.step(budget)?) {
            return Ok(Step::Decided(finding));
        }
        // A layer is paid for before it is made, so that a huge one waits for the cheaper methods.
        let (positions, groups) = meet.next_size();
        Ok(Step::Again(search_work::<N>((positions / 3 + groups * 6) as u64, 0)))
    }

    fn share(&self) -> u64 {
        if self.shared.is_small() { 4 } else { 1 }
    }
}
