//! Repair: a local search over timed jumps.
//!
//! Each jump is given a time, so each hole has a timeline of fillings and emptyings, with the start
//! and the finish at its ends. Two like events in a row are a *defect*, and jumps with no defect are
//! a solution. Each step picks a defect and inserts or removes one jump that mends it, at odds set
//! by the defects that this mends and makes. The work is local, so unlike a beam it need not be
//! lucky everywhere at once. It finds solutions and never refutes, so it cannot make a verdict wrong.
//!
//! The figures here and in `odds.rs` came from a search for the least time on hard puzzles of all
//! the kinds that `pegsol bench` makes.

mod columns;
mod odds;
mod timelines;

use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::{Jump, Puzzle, Rng};
use columns::Columns;
use odds::Odds;
use timelines::{END, START, Time, Timelines};

/// The steps between two reviews of where the defects are.
const ROUND: f64 = 300.0;

/// The odds of each kind of change, against each other.
const INSERT: f64 = 17.0;
const REMOVE: f64 = 1.75;
const STAY: f64 = 14.5;

/// How often a change is followed by moving a jump to any time, near a defect and anywhere; and by
/// moving one between its neighbours in time, nearby and anywhere.
const RETIME_NEAR: f64 = 0.25;
const RETIME_FAR: f64 = 0.2;
const SHIFT_NEAR: f64 = 0.5;
const SHIFT_FAR: f64 = 0.3;

#[derive(Clone, Copy)]
enum Change {
    /// At a time strictly between these two.
    Insert {
        jump: usize,
        after: Time,
        before: Time,
    },
    Remove {
        jump: usize,
        time: Time,
    },
    /// Lets a free hole end the other way, and with it another where the number of pegs is set.
    Finish {
        hole: usize,
        partner: Option<usize>,
    },
}

/// Changes to draw from, each with the sum of the odds so far.
#[derive(Default)]
struct Lottery {
    tickets: Vec<(f64, Change)>,
    total: f64,
}

impl Lottery {
    #[inline]
    fn offer(&mut self, odds: f64, change: Change) {
        self.total += odds;
        self.tickets.push((self.total, change));
    }

    /// Draws a change, or at the given odds none, and begins afresh.
    #[inline]
    fn draw(&mut self, odds_of_none: f64, rng: &mut Rng) -> Option<Change> {
        let lot = rng.fraction() * (std::mem::take(&mut self.total) + odds_of_none);
        self.tickets.drain(..).find(|&(sum, _)| sum > lot).map(|(_, change)| change)
    }
}

pub(crate) struct Repair {
    columns: Columns,
    lines: Timelines,
    odds: Odds,
    lottery: Lottery,
    rng: Rng,
    /// The last step's change, which the next may not take back.
    just_removed: Option<usize>,
    just_inserted: Option<Time>,
}

impl Repair {
    /// Begins from `near`, which may be a solution of a like puzzle on the same board, or nothing.
    pub fn new(puzzle: &Puzzle, near: &[Jump], seed: u64) -> Repair {
        let columns = Columns::new(puzzle);
        Repair {
            odds: Odds::new(puzzle, &columns),
            lines: columns.timelines(puzzle, near),
            columns,
            lottery: Lottery::default(),
            rng: Rng::new(seed),
            just_removed: None,
            just_inserted: None,
        }
    }

    /// Begins again from other jumps, and keeps what it has learned.
    pub fn return_to(&mut self, puzzle: &Puzzle, near: &[Jump]) {
        self.lines = self.columns.timelines(puzzle, near);
    }

    /// Takes about so many steps, and gives the solution if it finds one.
    pub fn run(&mut self, steps: usize, budget: &Budget) -> Result<Option<Vec<Jump>>, Limit> {
        let mut meter = budget.meter();
        for step in 0..steps {
            if self.lines.faulty().is_empty() {
                let jumps = self.lines.jumps().into_iter();
                return Ok(Some(jumps.map(|jump| self.columns.jumps[jump]).collect()));
            }
            if step % ROUND as usize == 0 {
                self.odds.review(self.lines.faulty());
            }
            meter.tick()?;
            self.step();
        }
        Ok(None)
    }

    /// How long defects have stayed at each hole, in reading order. Where a puzzle is impossible,
    /// that is where the reason lies.
    pub fn trouble(&self) -> &[f64] {
        &self.odds.trouble
    }

    fn step(&mut self) {
        let hole = self.faulty_hole();
        let line = &self.lines.of_hole[hole];
        let mut defects = line.defects();
        for _ in 0..self.rng.below(defects.count_ones() as usize) {
            defects &= defects - 1;
        }
        let event = defects.trailing_zeros() as usize;
        let [first, second] = [event, event + 1].map(|event| (line.jump(event), line.time(event)));
        let must_fill = !line.fills(event);
        self.odds.visit(hole, must_fill);

        for index in 0..self.columns.changing(hole, must_fill).len() {
            let jump = self.columns.changing(hole, must_fill)[index];
            if Some(jump) != self.just_removed {
                let scale = INSERT * self.odds.rate(self.columns.holes_of[jump]);
                self.offer_insertions(jump, first.1, second.1, scale);
            }
        }
        for (jump, time) in [first, second] {
            if time != START && time != END && Some(time) != self.just_inserted {
                self.offer_removal(jump, time);
            }
        }
        if second.1 == END && self.columns.is_free[hole] {
            self.offer_other_finish(hole);
        }
        (self.just_removed, self.just_inserted) = (None, None);
        if let Some(change) =
            self.lottery.draw(STAY * self.odds.of_defect(hole, false), &mut self.rng)
        {
            self.apply(change);
            self.stir(hole);
        }
    }

    fn faulty_hole(&mut self) -> usize {
        self.rng.pick(self.lines.faulty()).unwrap_or(0)
    }

    /// One offer for each stretch of time in which none of the jump's holes changes.
    #[inline]
    fn offer_insertions(&mut self, jump: usize, after: Time, before: Time, scale: f64) {
        let (holes, span) = (self.columns.holes_of[jump], self.columns.spans[jump]);
        let (mut after, last) = (after.max(span.0), before.min(span.1));
        let lines = holes.map(|hole| &self.lines.of_hole[hole]);
        if after >= last || !lines.iter().all(|line| line.has_room()) {
            return;
        }
        let mut events = lines.map(|line| line.event_at(after));
        let wanting = [lines[0].wanting(false), lines[1].wanting(false), lines[2].wanting(true)];
        while after < last {
            let next = [0, 1, 2].map(|k| lines[k].time(events[k] + 1));
            let before = next.into_iter().fold(last, Time::min);
            // In proportion to the length, orders that leave much open would crowd out the others.
            let mut odds = scale * (f64::from(before - after - 1) / f64::from(END)).sqrt();
            for k in 0..3 {
                odds *= self.odds.of_defect(holes[k], wanting[k] >> events[k] & 1 == 1);
                events[k] += usize::from(next[k] == before);
            }
            self.lottery.offer(odds, Change::Insert { jump, after, before });
            after = before;
        }
    }

    #[inline]
    fn offer_removal(&mut self, jump: usize, time: Time) {
        let holes = self.columns.holes_of[jump];
        let odds = holes.iter().fold(REMOVE / self.odds.rate(holes), |odds, &hole| {
            let line = &self.lines.of_hole[hole];
            odds * self.odds.of_defect(hole, line.defects() >> (line.event_at(time) - 1) & 3 != 0)
        });
        self.lottery.offer(odds, Change::Remove { jump, time });
    }

    fn offer_other_finish(&mut self, hole: usize) {
        let ends_full = |hole: usize| self.lines.of_hole[hole].ends_full();
        let odds_of = |hole: usize| {
            let line = &self.lines.of_hole[hole];
            let mends = line.defects() >> (line.last() - 1) == 1;
            self.odds.of_ending(hole, !ends_full(hole)) * self.odds.of_defect(hole, mends)
        };
        let mut offer = (odds_of(hole), None);
        if self.columns.has_set_count {
            let free = &self.columns.free;
            let (earlier, later) = free.split_at(self.rng.below(free.len()));
            let is_opposite = |&&other: &&usize| ends_full(other) != ends_full(hole);
            let Some(&other) = later.iter().chain(earlier).find(is_opposite) else { return };
            offer = (offer.0 * odds_of(other), Some(other));
        }
        self.lottery.offer(offer.0, Change::Finish { hole, partner: offer.1 });
    }

    #[inline]
    fn apply(&mut self, change: Change) {
        match change {
            Change::Insert { jump, after, before } => {
                let time = self.time_between(after, before);
                self.lines.insert(jump, self.columns.holes_of[jump], time);
                self.just_inserted = Some(time);
            }
            Change::Remove { jump, time } => {
                self.lines.remove(self.columns.holes_of[jump], time);
                self.just_removed = Some(jump);
            }
            Change::Finish { hole, partner } => {
                partner.into_iter().chain([hole]).for_each(|hole| self.lines.toggle_finish(hole));
            }
        }
    }

    fn time_between(&mut self, after: Time, before: Time) -> Time {
        after + 1 + self.rng.below((before - after - 1) as usize) as Time
    }

    /// Moves some jumps in time, so that the order does not set hard around a defect.
    fn stir(&mut self, changed: usize) {
        if self.lines.faulty().is_empty() {
            return;
        }
        let holes = self.lines.of_hole.len();
        if self.rng.fraction() < RETIME_NEAR {
            let hole = self.faulty_hole();
            self.retime(hole);
        }
        if self.rng.fraction() < RETIME_FAR && !self.lines.faulty().is_empty() {
            let hole = self.rng.below(holes);
            self.retime(hole);
        }
        if self.rng.fraction() < SHIFT_NEAR {
            let hole = self.columns.wander(changed, &mut self.rng);
            self.shift(hole);
        }
        if self.rng.fraction() < SHIFT_FAR {
            let hole = self.rng.below(holes);
            self.shift(hole);
        }
    }

    /// One of the jumps on a hole's timeline, with its time.
    fn jump_at(&mut self, hole: usize) -> Option<(usize, Time)> {
        let line = &self.lines.of_hole[hole];
        let event = 1 + self.rng.below(line.last() - 1);
        let jump = (line.jump(event), line.time(event));
        (event < line.last() && Some(jump.1) != self.just_inserted).then_some(jump)
    }

    /// Moves a jump to any time, at the odds of the defects that it leaves.
    fn retime(&mut self, hole: usize) {
        let Some((jump, time)) = self.jump_at(hole) else { return };
        let holes = self.columns.holes_of[jump];
        self.lines.remove(holes, time);
        self.offer_insertions(jump, START, END, 1.0);
        let time = match self.lottery.draw(0.0, &mut self.rng) {
            Some(Change::Insert { after, before, .. }) => self.time_between(after, before),
            _ => time,
        };
        self.lines.insert(jump, holes, time);
    }

    /// Mirrors a jump in the gap between its neighbours in time, which spreads faster than chance.
    fn shift(&mut self, hole: usize) {
        let Some((jump, time)) = self.jump_at(hole) else { return };
        let holes = self.columns.holes_of[jump];
        let lines = holes.map(|hole| &self.lines.of_hole[hole]);
        let events = lines.map(|line| line.event_at(time));
        let (mut after, mut before) = self.columns.spans[jump];
        for (line, event) in lines.into_iter().zip(events) {
            (after, before) = (after.max(line.time(event - 1)), before.min(line.time(event + 1)));
        }
        self.lines.shift(holes, events, after + (before - time));
    }
}
