//! Window cuts, which generalise Bell's exit theorem.
//!
//! Look at a few holes only, and let every hole outside be whatever a jump needs. Put a toll on each
//! jump, and find the cheapest way from the window's start to its finish. Every solution, seen
//! through the window, is one of those ways, so it pays at least as much. That holds for any tolls.

use smallvec::SmallVec;

use super::super::balance::{Balance, Inequality};
use super::super::simplex::{Simplex, Solved, Terms};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::sorting::Sorting;

/// The most holes in a window. Larger ones give stronger cuts, but too slowly to gain by it.
pub(super) const MOST_HOLES: usize = 9;
const STATES: usize = 1 << MOST_HOLES;

/// Tolls are counted in this part of the least cost. It has many divisors.
const WHOLE: u16 = 120;

/// A point is worth cutting off if it pays less than this part of the least cost.
const WORTHWHILE: f64 = 0.85;

/// An effect that a point uses less than this is not used at all.
const UNUSED: f64 = 1e-4;

const MOST_WAYS_TRIED: usize = 60;
const WAYS_KEPT: usize = 12;

/// A bit for each hole of the window.
type State = u16;

/// The columns that look alike through the window.
struct Effect {
    /// The holes that must be full, and all those that change.
    full: State,
    changed: State,
    columns: SmallVec<[u16; 8]>,
}

impl Effect {
    fn plays_in(&self, state: State, backward: bool) -> bool {
        state & self.changed == if backward { self.full ^ self.changed } else { self.full }
    }
}

/// Room for one search of a window, and what the last one found.
pub(super) struct Walk {
    costs: Vec<u16>,
    /// The effect that led to each state.
    via: Vec<u16>,
    reached: Vec<State>,
    by_cost: Vec<Vec<State>>,
    pub work: u64,
}

impl Walk {
    pub fn new() -> Walk {
        let by_cost = vec![Vec::new(); WHOLE.into()];
        Walk {
            costs: vec![u16::MAX; STATES],
            via: vec![0; STATES],
            reached: Vec::new(),
            by_cost,
            work: 0,
        }
    }

    #[inline]
    fn reach(&mut self, state: State, cost: u16, via: u16) {
        let known = &mut self.costs[usize::from(state)];
        if cost < *known {
            if std::mem::replace(known, cost) == u16::MAX {
                self.reached.push(state);
            }
            self.via[usize::from(state)] = via;
            self.by_cost[usize::from(cost)].push(state);
        }
    }
}

pub(super) struct Window {
    effects: Vec<Effect>,
    ends: [State; 2],
    /// Ways from the start to the finish, as how often they use each effect.
    ways: Vec<Terms>,
}

impl Window {
    pub fn new(holes: &[usize], balance: &Balance) -> Window {
        let bit =
            |hole: usize| holes.iter().position(|&each| each == hole).map_or(0, |place| 1 << place);
        let seen = |&column: &u16| {
            let entries = balance.entries(column.into());
            let (full, changed) = entries.fold((0, 0), |(full, changed), (hole, entry)| {
                (full | if entry > 0 { bit(hole) } else { 0 }, changed | bit(hole))
            });
            (full, changed, column)
        };
        let mut all: Vec<(State, State, u16)> =
            holes.iter().flat_map(|&hole| &balance.touching[hole]).map(seen).collect();
        all.sort_unstable();
        all.dedup();
        let effects = all.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).map(|alike| Effect {
            full: alike[0].0,
            changed: alike[0].1,
            columns: alike.iter().map(|each| each.2).collect(),
        });
        let state = |end: usize| {
            holes.iter().filter(|&&hole| balance.ends[hole][end]).map(|&hole| bit(hole)).sum()
        };
        Window { effects: effects.collect(), ends: [state(0), state(1)], ways: Vec::new() }
    }

    /// The cuts on exits, which take pegs from the window and put none in, and on entries.
    pub fn exits_and_entries(&self, walk: &mut Walk) -> impl Iterator<Item = Inequality> + use<> {
        let tolls = |is_tolled: fn(&Effect) -> bool| {
            self.effects.iter().map(|effect| u16::from(is_tolled(effect))).collect::<Vec<_>>()
        };
        let kinds =
            [tolls(|effect| effect.full == effect.changed), tolls(|effect| effect.full == 0)];
        kinds.map(|tolls| self.cut(&tolls, 2 * MOST_HOLES as u16, walk)).into_iter().flatten()
    }

    /// The cut with these tolls, if it says anything. It claims no more than `ceiling`.
    fn cut(&self, tolls: &[u16], ceiling: u16, walk: &mut Walk) -> Option<Inequality> {
        let least = Some(self.cheapest(tolls, ceiling, false, walk)).filter(|&least| least > 0)?;
        let tolled = self.effects.iter().zip(tolls).filter(|&(_, &toll)| toll > 0);
        let mut terms: Vec<(u16, i16)> = tolled
            .flat_map(|(effect, &toll)| {
                effect.columns.iter().map(move |&column| (column, toll as i16))
            })
            .collect();
        terms.order();
        Some(Inequality { terms: terms.into(), least: least.into() })
    }

    /// The cost of the cheapest way, or `ceiling` if that is less.
    fn cheapest(&self, tolls: &[u16], ceiling: u16, backward: bool, walk: &mut Walk) -> u16 {
        walk.reached.drain(..).for_each(|state| walk.costs[usize::from(state)] = u16::MAX);
        walk.by_cost[..ceiling.into()].iter_mut().for_each(Vec::clear);
        let usable: Vec<(u16, State, State, u16)> = (0..)
            .zip(self.effects.iter().zip(tolls))
            .filter(|&(_, (_, &toll))| toll < ceiling)
            .map(|(index, (effect, &toll))| {
                (
                    index,
                    effect.full ^ if backward { effect.changed } else { 0 },
                    effect.changed,
                    toll,
                )
            })
            .collect();
        let target = self.ends[usize::from(!backward)];
        walk.reach(self.ends[usize::from(backward)], 0, 0);
        walk.work += 300;
        for cost in 0..ceiling {
            let mut next = 0;
            while let Some(&state) = walk.by_cost[usize::from(cost)].get(next) {
                next += 1;
                if walk.costs[usize::from(target)] == cost {
                    return cost;
                }
                if walk.costs[usize::from(state)] == cost {
                    walk.work += 3 * usable.len() as u64;
                    for &(index, full, changed, toll) in &usable {
                        if state & changed == full && cost + toll < ceiling {
                            walk.reach(state ^ changed, cost + toll, index);
                        }
                    }
                }
            }
        }
        ceiling
    }

    /// The cut that a point falls shortest of, if there is one. Its tolls are those that the point
    /// pays the least of, among all under which every way costs 1: a small linear program, whose
    /// rows are added as cheaper ways turn up.
    pub fn separate(
        &mut self,
        point: &[f64],
        walk: &mut Walk,
        budget: &Budget,
    ) -> Result<Option<Inequality>, Limit> {
        let used = |effect: &Effect| {
            effect.columns.iter().map(|&column| point[usize::from(column)]).sum::<f64>().max(0.0)
        };
        let uses: Vec<f64> = self.effects.iter().map(used).collect();
        let is_within = |way: &Terms, share: f64| {
            way.iter().all(|&(effect, times)| uses[usize::from(effect)] >= share * f64::from(times))
        };
        walk.work += 400;
        self.ways.retain(|way| is_within(way, UNUSED));
        if self.ways.iter().any(|way| is_within(way, WORTHWHILE)) {
            return Ok(None);
        }
        self.ways.drain(..self.ways.len().saturating_sub(WAYS_KEPT));
        let mut program = Simplex::new(uses.iter().map(|uses| (f64::INFINITY, uses + 1e-3)));
        self.ways.iter().for_each(|way| program.add_row(way.clone(), 1.0, f64::INFINITY));
        for _ in 0..MOST_WAYS_TRIED {
            let (solved, shares) = (program.solve(budget)?, program.values());
            walk.work += 1500 + std::mem::take(&mut program.work);
            if solved != Solved::Feasible
                || shares.iter().zip(&uses).map(|(share, uses)| share * uses).sum::<f64>()
                    >= WORTHWHILE
            {
                break;
            }
            let toll = |(&share, &uses): (&f64, &f64)| {
                if uses < UNUSED {
                    WHOLE
                } else {
                    ((share * f64::from(WHOLE) - 1e-4).ceil() as u16).min(WHOLE)
                }
            };
            let tolls: Vec<u16> = shares.iter().zip(&uses).map(toll).collect();
            if self.cheapest(&tolls, WHOLE, false, walk) == WHOLE {
                return Ok(self.strengthened(tolls, &uses, walk));
            }
            let way = self.way_found(walk);
            program.add_row(way.clone(), 1.0, f64::INFINITY);
            self.ways.push(way);
        }
        Ok(None)
    }

    fn way_found(&self, walk: &Walk) -> Terms {
        let (mut times, mut state) = (vec![0; self.effects.len()], self.ends[1]);
        while state != self.ends[0] {
            let effect = usize::from(walk.via[usize::from(state)]);
            times[effect] += 1;
            state ^= self.effects[effect].changed;
        }
        (0..).zip(times).filter(|&(_, times)| times > 0).collect()
    }

    /// Lowers the tolls as far as they go without making a cheaper way.
    fn strengthened(&self, tolls: Vec<u16>, uses: &[f64], walk: &mut Walk) -> Option<Inequality> {
        let from_each_end = [false, true].map(|backward| {
            let mut tolls = tolls.clone();
            self.lower_to_rises(&mut tolls, backward, walk);
            self.lower_to_rises(&mut tolls, !backward, walk);
            tolls
        });
        let size = |tolls: &Vec<u16>| {
            tolls
                .iter()
                .zip(&self.effects)
                .map(|(&toll, effect)| usize::from(toll) * effect.columns.len())
                .sum::<usize>()
        };
        let mut tolls = from_each_end.into_iter().min_by_key(size)?;
        for effect in (0..tolls.len()).filter(|&effect| uses[effect] < UNUSED) {
            let toll = std::mem::take(&mut tolls[effect]);
            if toll > 0 && self.cheapest(&tolls, WHOLE, false, walk) < WHOLE {
                tolls[effect] = toll;
            }
        }
        let unit = (1..=WHOLE).rev().find(|unit| tolls.iter().all(|toll| toll % unit == 0))?;
        tolls.iter_mut().for_each(|toll| *toll /= unit);
        self.cut(&tolls, WHOLE.div_ceil(unit), walk)
    }

    /// An effect need pay no more than it ever raises the cost of reaching a state by.
    fn lower_to_rises(&self, tolls: &mut [u16], backward: bool, walk: &mut Walk) {
        self.cheapest(tolls, WHOLE, backward, walk);
        let cost = |state: State| walk.costs[usize::from(state)].min(WHOLE);
        for (effect, toll) in
            self.effects.iter().zip(tolls.iter_mut()).filter(|(_, toll)| **toll > 0)
        {
            let playable = walk.reached.iter().filter(|&&state| effect.plays_in(state, backward));
            *toll = playable
                .map(|&state| cost(state ^ effect.changed).saturating_sub(cost(state)))
                .max()
                .unwrap_or(0);
        }
        walk.work += (walk.reached.len() * tolls.len()) as u64;
    }
}
