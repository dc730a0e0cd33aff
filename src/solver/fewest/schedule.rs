//! Shares the threads between the proof, the beams, the studies and the stretches. Work is counted
//! in moves made, never in time, so one thread does the same every run.

use std::sync::{Arc, Mutex, OnceLock};

use super::beams::Beams;
use super::proving::Prover;
use super::{Record, stretches, studies, unless_out_of_memory};
use crate::budget::{Budget, Stage, lock};
use crate::proof::Limit;
use crate::puzzle::Rng;
use crate::search::{Direction, MoveSearch, Reached, Space, Study, Taste};
use crate::solver::duals;

/// The proof may do this much work before anything else is tried.
const HEAD_START: u64 = 20_000;

/// The first run of beams has this width, and each is a quarter wider than the last.
const FIRST_WIDTH: usize = 24;

/// Beyond this width, choosing the best of a depth would keep a cancellation waiting.
const WIDEST: usize = 1 << 19;

/// The runs at the greatest width that the memory allows, after which the search is over.
const LAST_RUNS: u64 = 12;

enum Task<const N: usize> {
    Pagodas,
    Prove(Box<Prover<N>>),
    Beams(Beams<N>),
    /// With a sweep from the finish, and the greatest width.
    Study(Study, Option<Arc<Reached<N>>>, usize),
    Stretch(u64),
}

struct Plan<const N: usize> {
    /// The work after which the pagodas are worth finding, until they are sought.
    pagodas_due: Option<u64>,
    /// Away while it takes a step, and gone when it has no more.
    prover: Option<Box<Prover<N>>>,
    is_proving: bool,
    /// The prover's latest sweeps, forward and backward.
    lists: [Option<Arc<Reached<N>>>; 2],
    proof_work: u64,
    search_work: u64,
    /// The next beams' width, and the greatest for which all the memory is enough.
    width: usize,
    widest: usize,
    /// How many times the work of a forward beam a backward one of the same width has taken.
    backward_price: usize,
    runs: u64,
    last_runs: u64,
    rng: Rng,
    beam_work: u64,
    studies: u64,
    study_work: u64,
    stretches: u64,
    /// The search's work less the stretches'. Stretches get a turn while this is positive.
    stretch_credit: i64,
    /// The stretches tried since one was shortened.
    idle_stretches: u64,
}

impl<const N: usize> Plan<N> {
    fn note_search(&mut self, work: u64, record: &Record) {
        self.search_work += work;
        self.stretch_credit += if record.jumps() > stretches::SPAN { work as i64 } else { 0 };
    }

    fn next(&mut self, record: &Record, threads: usize) -> Option<Task<N>> {
        let has_beams = self.last_runs < LAST_RUNS;
        // The nearer the bound is to the best, the likelier that a step settles the question.
        let eighths = [32, 12, 6].get(record.gap().checked_sub(1)?).unwrap_or(&2);
        let granted = HEAD_START + self.search_work / 8 * eighths;
        let step = self.prover.as_ref().and_then(|prover| prover.expected());
        let step =
            step.filter(|&work| !has_beams || self.proof_work.saturating_add(work) <= granted);
        let work = (self.proof_work + self.search_work).saturating_add(step.unwrap_or(0));
        if self.pagodas_due.take_if(|due| *due <= work).is_some() {
            return Some(Task::Pagodas);
        }
        if let Some(prover) = self.prover.take_if(|_| step.is_some()) {
            self.is_proving = true;
            return Some(Task::Prove(prover));
        }
        if !has_beams {
            return None;
        }
        if self.stretch_credit > 0 {
            self.stretches += 1;
            return Some(Task::Stretch(self.stretches));
        }
        let sharers = if self.is_proving { 6 } else { threads };
        let room = |beams: usize| (self.widest / sharers / beams).clamp(1, WIDEST / N);
        let study = studies::plan(self.studies, record.jumps());
        if self.study_work + study.work <= studies::granted(self.beam_work, record.jumps()) {
            self.studies += 1;
            self.study_work += study.work * studies::IN_ALL;
            return Some(Task::Study(study, self.lists[1].clone(), room(1)));
        }
        // One wide beam suits the boards with long moves, and a run of narrow ones the others.
        self.runs += 1;
        let (first, list, count, times) = match self.runs % 3 {
            1 => (Direction::Forward, self.lists[1].clone(), 1, 4),
            2 => (Direction::Forward, None, 4, 1),
            _ => (Direction::Backward, self.lists[0].clone(), 1, 2),
        };
        let room = room(count.min(2));
        let width = room.min(self.width * times);
        if self.width < room {
            self.width += self.width / 4;
        } else if !self.is_proving {
            self.last_runs += 1;
        }
        let widths = [width, width.div_ceil(self.backward_price)];
        let share = [0.15, 0.15, 0.4, 1.0][self.rng.below(4)];
        let taste =
            Taste::usual(record.puzzle.board().grid(), &mut self.rng).varied(share, &mut self.rng);
        Some(Task::Beams(Beams { first, list, count, widths, taste }))
    }
}

struct Crew<'a, 'r, const N: usize> {
    space: &'a Space<N>,
    record: &'a Record<'r>,
    plain: MoveSearch<'a, N>,
    with_pagodas: OnceLock<MoveSearch<'a, N>>,
    plan: Mutex<Plan<N>>,
}

/// Works until the record's bounds meet, or nothing is left to try.
pub(super) fn run<const N: usize>(space: &Space<N>, record: &Record) -> Result<(), Limit> {
    let plain = MoveSearch::new(space, &[]);
    record.note(None, plain.lower_bound())?;
    // The programs take about as long as making half as many moves as the cube of the jumps.
    let programs = (space.layout.jumps.len() as u64).pow(3) / 2 / space.orbits.order() as u64;
    let plan = Plan {
        pagodas_due: Some(HEAD_START + programs / 4),
        prover: Some(Box::new(Prover::new(&plain))),
        is_proving: false,
        lists: [None, None],
        proof_work: 0,
        search_work: 0,
        width: FIRST_WIDTH,
        widest: record.budget.free_memory() / plain.bytes_per_width(),
        backward_price: 1,
        runs: 0,
        last_runs: 0,
        rng: Rng::new(0),
        beam_work: 0,
        studies: 0,
        study_work: 0,
        stretches: 0,
        stretch_credit: 0,
        idle_stretches: 0,
    };
    let crew = Crew { space, record, plain, with_pagodas: OnceLock::new(), plan: Mutex::new(plan) };
    record.budget.enter(Stage::FewestMoves, None);
    record.budget.in_parallel(usize::MAX, &|budget| crew.work(budget))
}

impl<const N: usize> Crew<'_, '_, N> {
    fn work(&self, budget: &Budget) -> Result<(), Limit> {
        loop {
            budget.check()?;
            let Some(task) = lock(&self.plan).next(self.record, budget.threads()) else {
                return Ok(());
            };
            let search = self.with_pagodas.get().unwrap_or(&self.plain);
            match task {
                Task::Pagodas => self.find_pagodas(budget)?,
                Task::Prove(mut prover) => {
                    let work = prover.step(search, self.record, budget)?;
                    let prover = Some(prover).filter(|prover| prover.expected().is_some());
                    let mut plan = lock(&self.plan);
                    plan.lists = prover.as_ref().map(|prover| prover.lists()).unwrap_or_default();
                    (plan.prover, plan.is_proving) = (prover, false);
                    plan.proof_work += work;
                }
                Task::Beams(beams) => self.run_beams(beams, search, budget)?,
                Task::Study(study, list, widest) => {
                    let ran =
                        studies::run(study, search, list.as_deref(), widest, self.record, budget);
                    unless_out_of_memory(ran)?;
                    lock(&self.plan).note_search(study.work * studies::IN_ALL, self.record);
                }
                Task::Stretch(seed) => self.shorten(seed, budget)?,
            }
        }
    }

    fn find_pagodas(&self, budget: &Budget) -> Result<(), Limit> {
        let found = unless_out_of_memory(duals::pagodas(&self.space.puzzle, &budget.quiet()))?;
        if let Some(pagodas) = found {
            self.with_pagodas.get_or_init(|| MoveSearch::new(self.space, pagodas.as_slice()));
        }
        Ok(())
    }

    fn run_beams(
        &self,
        beams: Beams<N>,
        search: &MoveSearch<N>,
        budget: &Budget,
    ) -> Result<(), Limit> {
        let record = self.record;
        let widths = beams.widths.map(|width| width as u64);
        let ran = beams.run(search, record.ceiling(), budget, &mut |jumps, is_complete| {
            record.note(jumps, if is_complete { usize::MAX } else { 0 })?;
            Ok(record.ceiling())
        });
        let mut plan = lock(&self.plan);
        match unless_out_of_memory(ran)? {
            Some([forward, backward]) => {
                if forward > 0 && backward > 0 {
                    plan.backward_price =
                        (backward * widths[0] / (forward * widths[1])).clamp(1, 16) as usize;
                }
                plan.beam_work += forward + backward;
                plan.note_search(forward + backward, record);
            }
            None if plan.is_proving => plan.width = (plan.width / 2).max(FIRST_WIDTH),
            None => (plan.widest, plan.last_runs) = (plan.widest * 2 / 3, plan.last_runs + 1),
        }
        Ok(())
    }

    fn shorten(&self, seed: u64, budget: &Budget) -> Result<(), Limit> {
        let tried = unless_out_of_memory(stretches::shorten(self.record, seed, budget))?;
        let moves = self.record.ceiling() as u64 + 1;
        let mut plan = lock(&self.plan);
        match tried {
            Some((_, true)) => plan.idle_stretches = 0,
            // They cost the more, the longer they have been in vain.
            Some((work, false)) => {
                plan.idle_stretches += 1;
                plan.stretch_credit -=
                    (work * (1 + 4 * plan.idle_stretches / moves).min(16)) as i64;
            }
            None => plan.stretch_credit = 0,
        }
        Ok(())
    }
}
