//! Several solutions: one from `auto`, and the others from the paths through beams.

use std::ops::ControlFlow;

use fxhash::FxHashSet;

use super::chaining::chained;
use super::{auto, duals, finding};
use crate::budget::{Budget, Lease, Options, Stage};
use crate::proof::{Limit, Pagoda, Solution, Verdict};
use crate::puzzle::{Goal, HoleSet, Jump, Puzzle};
use crate::relax;
use crate::search::{self, Direction, OneWay, Ranking, Space, Style, with_width};
use crate::sorting::Sorting;

const FIRST_WIDTH: usize = 64;
const GROWTH: usize = 4;

/// The numbers of jumps in the stretches that are played anew where no beam solves the whole.
const SPANS: [usize; 2] = [10, 20];

/// The result of [`solutions`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solutions {
    /// Whether the puzzle can be solved, with the evidence.
    pub verdict: Verdict,
    /// Solutions of which no two play the same jumps. The verdict's is the first.
    pub solutions: Vec<Solution>,
    /// True only if it is proved that every solution is one of these, in some order.
    pub complete: bool,
    /// What stopped the search for more, if anything did.
    pub limit: Option<Limit>,
    /// The positions looked at.
    pub positions: u64,
}

/// Finds up to `most` solutions that differ by more than the order of their jumps. `on_solution`
/// sees each as it is found. There are fewer only if there are no more, or at a limit.
pub fn solutions(
    puzzle: &Puzzle,
    most: usize,
    options: &Options,
    mut on_solution: impl FnMut(&Solution) + Send,
) -> Solutions {
    gather(puzzle, most, &Budget::start(options), &mut on_solution)
}

fn gather(
    puzzle: &Puzzle,
    most: usize,
    budget: &Budget,
    on_solution: &mut dyn FnMut(&Solution),
) -> Solutions {
    let verdict = finding::verdict(puzzle, auto::decide(puzzle, budget));
    let mut solutions = Vec::new();
    let ended = match &verdict {
        Verdict::Feasible(_) if most == 0 => Ok(false),
        Verdict::Feasible(first) => budget.lease(0).and_then(|lease| {
            let (found, seen) = (&mut solutions, FxHashSet::default());
            let mut list = List { puzzle, most, found, seen, lease, fault: None, on_solution };
            list.fill(first, budget)
        }),
        Verdict::Infeasible(_) => Ok(true),
        Verdict::Unknown(limit) => Err(*limit),
    };
    let (complete, limit) = (ended == Ok(true), ended.err());
    Solutions { verdict, solutions, complete, limit, positions: budget.positions() }
}

/// Passes on the solutions that lie in a beam from each end, and says whether there are no others.
fn through_beams(
    puzzle: &Puzzle,
    pagodas: &[Pagoda],
    width: usize,
    budget: &Budget,
    on_solution: &mut dyn FnMut(Vec<Jump>) -> ControlFlow<()>,
) -> Result<bool, Limit> {
    let style = if pagodas.is_empty() { Style::TowardTarget } else { Style::PagodaSlack };
    with_width!(puzzle.board(), N => {
        let space = Space::<N>::new(puzzle);
        let backward = space.can_go_backward().then_some(Direction::Backward);
        for direction in [Direction::Forward].into_iter().chain(backward) {
            let way = OneWay::new(&space, direction, pagodas);
            let ranking = Ranking::new(&way, style, pagodas);
            match search::variations(&way, &ranking, width, budget, on_solution)? {
                ControlFlow::Continue(false) => {}
                ended => return Ok(ended.is_continue()),
            }
        }
    });
    Ok(false)
}

struct List<'a> {
    puzzle: &'a Puzzle,
    most: usize,
    found: &'a mut Vec<Solution>,
    /// The jumps of each, sorted.
    seen: FxHashSet<Vec<Jump>>,
    lease: Lease,
    fault: Option<Limit>,
    on_solution: &'a mut dyn FnMut(&Solution),
}

impl List<'_> {
    fn is_over(&self) -> bool {
        self.found.len() >= self.most || self.fault.is_some()
    }

    fn add(&mut self, jumps: Vec<Jump>) -> ControlFlow<()> {
        let mut sorted = jumps.clone();
        sorted.order();
        if self.seen.insert(sorted) {
            let room = self.lease.grow(2 * size_of_val(jumps.as_slice()) + 128);
            let jumps = if self.found.is_empty() { jumps } else { chained(jumps) };
            match Solution::replay(self.puzzle, jumps) {
                Ok(solution) => {
                    (self.on_solution)(&solution);
                    self.found.push(solution);
                    self.fault = room.err();
                }
                Err(_) => self.fault = Some(Limit::Numerical),
            }
        }
        if self.is_over() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// Says whether the list has every solution.
    fn fill(&mut self, first: &Solution, budget: &Budget) -> Result<bool, Limit> {
        if self.add(first.jumps().to_vec()).is_break() {
            return self.fault.map_or(Ok(false), Err);
        }
        let (narrowed, mut pagodas) = (relax::narrow_finish(self.puzzle), None);
        let mut width = FIRST_WIDTH;
        while !self.is_over() {
            budget.enter(Stage::Search, None);
            let (lanes, mut is_fruitful) = (pagodas.as_deref().unwrap_or_default(), false);
            let mut add = |jumps| {
                is_fruitful = true;
                self.add(jumps)
            };
            if through_beams(&narrowed, lanes, width, budget, &mut add)? {
                return Ok(true);
            }
            if !is_fruitful {
                self.vary(width, budget)?;
            }
            width = width.saturating_mul(GROWTH);
            if pagodas.is_none() && width > FIRST_WIDTH * GROWTH && !self.is_over() {
                pagodas = Some(duals::pagodas(&narrowed, budget)?.as_slice().to_vec());
            }
        }
        self.fault.map_or(Ok(false), Err)
    }

    /// Plays overlapping stretches of the latest solution in other ways.
    fn vary(&mut self, width: usize, budget: &Budget) -> Result<(), Limit> {
        for span in SPANS {
            let length = self.found.last().map_or(0, |latest| latest.jumps().len());
            for end in (span..=length).rev().step_by(span / 2) {
                let Some(latest) = self.found.last().filter(|_| !self.is_over()) else { break };
                let jumps = latest.jumps().to_vec();
                let play = |pegs: HoleSet, jump: &Jump| jump.flip(pegs);
                let [from, to] = [end - span, end]
                    .map(|played| jumps[..played].iter().fold(self.puzzle.start(), play));
                let stretch = Puzzle::new(*self.puzzle.board(), from, Goal::exact(to))
                    .expect("a game stays on its board");
                through_beams(&stretch, &[], width, budget, &mut |middle| {
                    self.add([&jumps[..end - span], &middle, &jumps[end..]].concat())
                })?;
            }
        }
        Ok(())
    }
}
