//! Finds the few duties that, with some weights, refute a puzzle.
//!
//! A set of duties does so if no fractional numbers of jumps meet them all. Each solution that turns
//! up on the way is kept as a *witness*: a set can work only if it has, for every witness, a duty
//! which that witness fails. So the search takes the simplest such set, and either it works or it
//! yields another witness.

use std::collections::{BTreeMap, BTreeSet};

use super::least_closed;
use crate::budget::Budget;
use crate::proof::Limit;
use crate::proof::reason::{Duty, Turn};
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle};
use crate::relax::dutiful_counts;
use crate::sorting::Sorting;

/// More duties than this are no argument for a person.
const MOST_DUTIES: usize = 6;
/// In the solver's unit of about a nanosecond.
const EFFORT: u64 = 400_000_000;
/// What one more duty to read costs, and one more pair with a jump in common, in jumps to check.
const DUTY_COST: usize = 12;
const OVERLAP_COST: usize = 16;

struct Candidate {
    duty: Duty,
    /// Its jumps, by their places among the board's.
    jumps: Vec<usize>,
    /// The trouble of checking it.
    cost: usize,
    /// A bit for each witness that fails it.
    failed_by: u128,
}

impl Candidate {
    /// How much of the duty these numbers of jumps do: 1 or more if they meet it.
    fn share(&self, counts: &[f64]) -> f64 {
        self.jumps.iter().map(|&jump| counts[jump]).sum::<f64>() / f64::from(self.duty.times())
    }

    fn is_failed_by(&self, counts: &[f64]) -> bool {
        self.share(counts) < 1.0 - 1e-5
    }
}

struct Search<'a> {
    puzzle: &'a Puzzle,
    budget: &'a Budget,
    jumps: Vec<Jump>,
    candidates: Vec<Candidate>,
    /// The candidate for each list of jumps and number of times.
    known: BTreeMap<(Vec<usize>, i32), usize>,
    witnesses: Vec<Vec<f64>>,
    work: u64,
}

/// Places in [`Search::candidates`].
type Set = Vec<usize>;

pub(super) fn simplest(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Vec<Duty>>, Limit> {
    let mut search = Search::new(puzzle, budget);
    let Some(first) = search.complete(Set::new())? else { return Ok(None) };
    let mut best = search.trim(first)?;
    while search.work < EFFORT && search.witnesses.len() < u128::BITS as usize {
        let mut cheapest = (search.cost(&best), None);
        search.cover(&mut Set::new(), &mut cheapest);
        let Some(set) = cheapest.1 else { break };
        let size = set.len();
        match search.complete(set)? {
            Some(set) if set.len() == size => best = set,
            Some(set) if search.cost(&set) < search.cost(&best) => best = search.trim(set)?,
            Some(_) => {}
            None => break,
        }
    }
    best.order_by_key(|&index| search.candidates[index].cost);
    Ok((best.len() <= MOST_DUTIES).then(|| search.duties(&best)))
}

/// The whole board, each line of three, and the part of the board in each block of up to 3×3.
fn regions(puzzle: &Puzzle) -> BTreeSet<HoleSet> {
    let board = puzzle.board();
    let mut regions: BTreeSet<_> = board.jumps().map(|jump| jump.flip(HoleSet::EMPTY)).collect();
    for (top, left) in (0..board.holes().rows())
        .flat_map(|top| (0..board.holes().columns()).map(move |left| (top, left)))
    {
        for (rows, columns) in (1..=3).flat_map(|rows| (1..=3).map(move |columns| (rows, columns)))
        {
            let block = (0..rows * columns)
                .filter_map(|index| Hole::new(top + index / columns, left + index % columns));
            regions.insert(block.collect::<HoleSet>() & board.holes());
        }
    }
    regions.insert(board.holes());
    regions
}

impl<'a> Search<'a> {
    fn new(puzzle: &'a Puzzle, budget: &'a Budget) -> Search<'a> {
        let mut search = Search {
            puzzle,
            budget,
            jumps: puzzle.board().jumps().collect(),
            candidates: Vec::new(),
            known: BTreeMap::new(),
            witnesses: Vec::new(),
            work: 0,
        };
        for holes in regions(puzzle) {
            for turn in [Turn::First, Turn::Last, Turn::Both] {
                search.offer(Duty { holes, turn });
            }
        }
        search
    }

    fn offer(&mut self, duty: Duty) {
        if !duty.binds(self.puzzle) {
            return;
        }
        let admitted = |&index: &usize| duty.admits(self.puzzle, self.jumps[index]);
        let jumps: Vec<usize> = (0..self.jumps.len()).filter(admitted).collect();
        let is_whole = duty.holes == self.puzzle.board().holes();
        let cost = DUTY_COST + jumps.len() + if is_whole { 0 } else { duty.holes.len() };
        let mut candidate = Candidate { duty, jumps, cost, failed_by: 0 };
        for (bit, counts) in self.witnesses.iter().enumerate() {
            candidate.failed_by |= u128::from(candidate.is_failed_by(counts)) << bit;
        }
        let key = (candidate.jumps.clone(), duty.times());
        let index = *self.known.entry(key).or_insert(self.candidates.len());
        match self.candidates.get_mut(index) {
            None => self.candidates.push(candidate),
            Some(known) if cost < known.cost => *known = candidate,
            Some(_) => {}
        }
    }

    fn duties(&self, set: &[usize]) -> Vec<Duty> {
        set.iter().map(|&index| self.candidates[index].duty).collect()
    }

    fn counts(&mut self, set: &[usize]) -> Result<Option<Vec<f64>>, Limit> {
        // The pivots grow with the rows, and the cost of each with the columns.
        self.work +=
            150 * ((self.puzzle.board().holes().len() + set.len()) * self.jumps.len()) as u64;
        dutiful_counts(self.puzzle, &self.duties(set), self.budget)
    }

    /// Adds the duty that is failed worst until the set works, and keeps the last solution before
    /// that as a witness. `None` if some solution meets every duty there is, or the effort is spent.
    fn complete(&mut self, mut set: Set) -> Result<Option<Set>, Limit> {
        let mut witness = None;
        while let Some(counts) = self.counts(&set)? {
            // The holes which the jumps in use could never begin on, or end on, are a duty too.
            let used = self.jumps.iter().zip(&counts).filter(|each| *each.1 > 1e-6);
            let used: Vec<Jump> = used.map(|each| *each.0).collect();
            for turn in [Turn::First, Turn::Last] {
                let binds = |duty: &Duty| duty.binds(self.puzzle);
                if let Some(duty) = least_closed(self.puzzle, turn, &used, binds, self.budget)? {
                    self.offer(duty);
                }
            }
            let failed =
                self.candidates.iter().enumerate().filter(|each| each.1.is_failed_by(&counts));
            let worst =
                failed.min_by_key(|(_, each)| ((each.share(&counts) * 100.0) as u32, each.cost));
            let Some((index, _)) = worst.filter(|_| self.work < EFFORT) else { return Ok(None) };
            set.push(index);
            witness = Some(counts);
        }
        if let Some(counts) = witness {
            for candidate in &mut self.candidates {
                let fails = candidate.is_failed_by(&counts);
                candidate.failed_by |= u128::from(fails) << self.witnesses.len();
            }
            self.witnesses.push(counts);
        }
        Ok(Some(set))
    }

    /// Drops what a set that works can do without, the dearest first.
    fn trim(&mut self, mut set: Set) -> Result<Set, Limit> {
        set.order_by_key(|&index| self.candidates[index].cost);
        for place in (0..set.len()).rev() {
            let dropped = set.remove(place);
            if self.counts(&set)?.is_some() {
                set.insert(place, dropped);
            }
        }
        Ok(set)
    }

    fn cost(&self, set: &[usize]) -> usize {
        (0..set.len()).map(|place| self.added_cost(&set[..place], set[place])).sum()
    }

    fn added_cost(&self, set: &[usize], index: usize) -> usize {
        let new = &self.candidates[index];
        let overlaps = |other: &&usize| {
            self.candidates[**other].jumps.iter().any(|jump| new.jumps.binary_search(jump).is_ok())
        };
        new.cost + OVERLAP_COST * set.iter().filter(overlaps).count()
    }

    /// Branch and bound for the cheapest extension of `set` that every witness fails.
    fn cover(&mut self, set: &mut Set, cheapest: &mut (usize, Option<Set>)) {
        let failed = set.iter().fold(0, |bits, &index| bits | self.candidates[index].failed_by);
        let open = !failed & (u128::MAX.unbounded_shr(u128::BITS - self.witnesses.len() as u32));
        let cost = self.cost(set);
        if open == 0 {
            *cheapest = (cost, Some(set.clone()));
            return;
        }
        self.work += 4 * self.candidates.len() as u64 + 500;
        // Later witnesses meet more duties, and so leave fewer branches.
        let witness = 1 << open.ilog2();
        for index in 0..self.candidates.len() {
            let Candidate { failed_by, cost: own, .. } = self.candidates[index];
            let more = if open & !failed_by == 0 { 0 } else { DUTY_COST + 4 };
            if failed_by & witness != 0
                && cost + own + more < cheapest.0
                && cost + self.added_cost(set, index) + more < cheapest.0
                && (more == 0 || set.len() + 2 <= MOST_DUTIES)
                && self.work < EFFORT
            {
                set.push(index);
                self.cover(set, cheapest);
                set.pop();
            }
        }
    }
}
