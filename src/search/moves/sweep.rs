//! One pass from one end of the game. Positions are expanded in the order of their depth in jumps,
//! so each has its fewest moves by then.

use super::layer::{Entry, Layer};
use super::merit::{MOVE, Merit};
use super::pass::{Keep, Pass, Reached};
use super::regions::Full;
use super::trace::trace;
use super::{MoveSearch, Side};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::lanes::Slack;
use crate::search::layout::JumpId;
use crate::search::one_way::Direction;
use crate::search::space::Space;

/// The table slots that are fetched from memory at once.
const BATCH: usize = 64;

/// The moves between two looks at the limits.
const POLL: u64 = 1024;

/// Where pegs can wander far, a position has countless moves. A beam follows only so many, or
/// where a depth has few positions, their share of so many for each place in the beam.
const MOST_MOVES: usize = 3000;
const MOVES_PER_WIDTH: usize = 500;

/// Going backward nearly every peg can. A beam leaves a move whose rank is this far over the bar.
const BACKWARD_MARGIN: i32 = MOVE * 7 / 10;

/// A position on a solution, with the moves that lead to it and those that remain.
struct Meeting<const N: usize> {
    entry: Entry<N>,
    depth: usize,
    rest: u16,
}

struct Sweep<'a, const N: usize> {
    search: &'a MoveSearch<'a, N>,
    side: &'a Side<'a, N>,
    pass: Pass<'a, N>,
    budget: &'a Budget,
    reached: Reached<N>,
    /// For each depth, no position of this rank or worse can make the beam any more.
    bars: Vec<i32>,
    /// Positions whose slots are being fetched, each with its depth.
    to_keep: Vec<(usize, Entry<N>)>,
    to_meet: Vec<(usize, Entry<N>)>,
    best: Option<Meeting<N>>,
}

impl<const N: usize> MoveSearch<'_, N> {
    /// `None` if the allowance ran out.
    pub fn sweep(&self, pass: Pass<N>, budget: &Budget) -> Result<Option<Reached<N>>, Limit> {
        let side = self.side(pass.direction);
        let (way, length) = (&side.way, *side.way.lengths.end());
        let layers = (0..=length).map(|_| Layer::new(budget)).collect::<Result<_, _>>()?;
        let waste_bound = if let Keep::Waste(most) = pass.keep { most + 1 } else { 0 };
        let mut sweep = Sweep {
            search: self,
            side,
            pass,
            budget,
            reached: Reached { layers, jumps: None, waste_bound, is_complete: true, work: 0 },
            bars: vec![i32::MAX / 2; length + 1],
            to_keep: Vec::new(),
            to_meet: Vec::new(),
            best: None,
        };
        for pegs in way.roots() {
            sweep.reached.layers[0].insert(Entry { pegs, moves: 0 })?;
        }
        let mut slacks = vec![Slack::new(); length + 1];
        for depth in 0..length {
            budget.check()?;
            sweep.trim(depth, 1)?;
            let mut parents =
                std::mem::replace(&mut sweep.reached.layers[depth], Layer::new(budget)?);
            parents.shrink()?;
            if !sweep.expand(&parents, depth, &mut slacks[depth..])? {
                return Ok(None);
            }
            sweep.reached.layers[depth] = parents;
        }

        let Sweep { mut reached, best, .. } = sweep;
        if let Some(Meeting { entry, depth, rest }) = best {
            let mut halves = [trace(way, &reached.layers[..depth], entry, budget)?, Vec::new()];
            if let Some(opposite) = pass.opposite {
                let (way, entry) =
                    (&self.side(way.direction.opposite()).way, Entry { moves: rest, ..entry });
                halves[1] = trace(way, &opposite.layers[..length - depth], entry, budget)?;
            }
            halves.rotate_left(usize::from(pass.direction == Direction::Backward));
            reached.jumps = Some(halves.concat());
        }
        Ok(Some(reached))
    }
}

impl<const N: usize> Sweep<'_, N> {
    /// Makes every move from these positions, and says whether the allowance lasted. `slacks` has a
    /// place for each jump that is left, and one more.
    fn expand(
        &mut self,
        parents: &Layer<N>,
        depth: usize,
        slacks: &mut [Slack],
    ) -> Result<bool, Limit> {
        let (Side { way, sequels }, mut meter) = (self.side, self.budget.meter());
        let layout = &way.space.layout;
        let most_moves = match self.pass.keep {
            Keep::Best(width, _) => {
                (width * MOVES_PER_WIDTH / parents.len().max(1)).max(MOST_MOVES) as u64
            }
            Keep::Waste(_) => u64::MAX / 2,
        };
        // Jumps to try: the position, and how many jumps the move has had.
        let mut stack: Vec<(Bits<N>, JumpId, u16)> = Vec::new();
        let lasted = way.space.run(
            #[inline(always)]
            || {
                for Entry { pegs, moves } in parents.iter() {
                    meter.tick()?;
                    let enough = self.reached.work + most_moves;
                    way.lanes.weigh(way.view(pegs), &mut slacks[0]);
                    layout.for_each_jump(way.view(pegs), |jump| stack.push((pegs, jump, 0)));
                    self.drop_hopeless(&mut stack, pegs, moves);
                    while let Some((pegs, jump, jumps)) = stack.pop() {
                        let [before, after, ..] = &mut slacks[usize::from(jumps)..] else {
                            continue;
                        };
                        if !way.lanes.spend(before, jump, after) {
                            continue;
                        }
                        self.reached.work += 1;
                        if self.reached.work.is_multiple_of(POLL) {
                            self.budget.check()?;
                            if self.reached.work > self.pass.allowance {
                                return Ok(false);
                            }
                        }
                        let pegs = layout.play(pegs, jump);
                        let may_go_on =
                            self.arrive(pegs, depth + 1 + usize::from(jumps), moves + 1);
                        if may_go_on && self.reached.work < enough {
                            for next in &sequels[usize::from(jump)] {
                                if pegs & next.holes == next.pegs {
                                    stack.push((pegs, next.jump, jumps + 1));
                                }
                            }
                        } else {
                            self.reached.is_complete = false;
                        }
                        if self.to_keep.len() + self.to_meet.len() >= BATCH {
                            self.flush()?;
                        }
                    }
                }
                Ok(true)
            },
        )?;
        self.flush().map(|()| lasted)
    }

    /// The moves that the regions still call for, between a position and the other end.
    #[inline(always)]
    fn to_open(&self, full: Full) -> i32 {
        match self.side.way.direction {
            Direction::Forward => full.whole() - self.search.regions.most_at_finish,
            Direction::Backward => self.search.at_start - full.whole(),
        }
    }

    /// Near the ceiling, drops the first jumps of moves that must end over it. A move leaves full
    /// every region but the one that it begins in, and fills none but the one that it ends in.
    #[inline(always)]
    fn drop_hopeless(&self, firsts: &mut Vec<(Bits<N>, JumpId, u16)>, pegs: Bits<N>, moves: u16) {
        let (way, regions) = (&self.side.way, &self.search.regions);
        let (layout, left) = (&way.space.layout, self.pass.ceiling as i32 - i32::from(moves));
        if self.to_open(regions.full(pegs)) < left {
            return;
        }
        let mut kept = 0;
        for index in 0..firsts.len() {
            let jump = layout.jump(firsts[index].1);
            let is_forward = way.direction == Direction::Forward;
            let mover = layout.single(if is_forward { jump.from() } else { jump.to() });
            firsts[kept] = firsts[index];
            kept += usize::from(
                self.to_open(regions.full(pegs ^ mover)) + i32::from(is_forward) <= left,
            );
        }
        firsts.truncate(kept);
    }

    /// Ends a move in this position, and says whether it is worth going on with it too.
    #[inline(always)]
    fn arrive(&mut self, pegs: Bits<N>, depth: usize, moves: u16) -> bool {
        let (search, way) = (self.search, &self.side.way);
        let (Space { orbits, .. }, full) = (way.space, search.regions.full(pegs));
        // Between here and the other end, a move opens one region and fills one hole at most.
        let to_open = self.to_open(full);
        let to_fill = way.view(way.target) & !way.view(pegs);
        if usize::from(moves) + to_open.max(to_fill.count() as i32) as usize > self.pass.ceiling {
            return true;
        }
        if way.is_target(pegs, depth) {
            self.meet(Meeting { entry: Entry { pegs, moves }, depth, rest: 0 });
            return true;
        }
        let (is_kept, may_go_on) = match self.pass.keep {
            Keep::Waste(most) => {
                let no_waste = search.at_start - search.regions.most_at_finish;
                (i32::from(moves) + to_open - no_waste <= most as i32, true)
            }
            Keep::Best(_, merit) => {
                // With more waste than this, the rest of a solution lies in the opposite sweep.
                let spare = self.pass.opposite.map_or(0, |opposite| opposite.waste_bound) as i32;
                let is_needed = i32::from(moves) + to_open + spare <= self.pass.ceiling as i32;
                let over = merit.rank(way, (pegs, full), depth, moves) - self.bars[depth];
                (
                    over < 0 && is_needed,
                    way.direction == Direction::Forward || over < BACKWARD_MARGIN,
                )
            }
        };
        self.reached.is_complete &= is_kept;
        let (layer, batch) = match self.pass.opposite {
            _ if is_kept => (&self.reached.layers[depth], &mut self.to_keep),
            Some(opposite) => (&opposite.layers[way.lengths.end() - depth], &mut self.to_meet),
            None => return may_go_on,
        };
        let pegs = if orbits.order() == 1 { pegs } else { orbits.representative(pegs) };
        layer.prefetch(pegs);
        batch.push((depth, Entry { pegs, moves }));
        may_go_on
    }

    fn meet(&mut self, meeting: Meeting<N>) {
        let moves = usize::from(meeting.entry.moves + meeting.rest);
        if moves <= self.pass.ceiling {
            (self.pass.ceiling, self.best) = (moves - 1, Some(meeting));
        }
    }

    #[inline(never)]
    fn flush(&mut self) -> Result<(), Limit> {
        while let Some((depth, entry)) = self.to_keep.pop() {
            self.reached.layers[depth].insert(entry)?;
            self.trim(depth, 2)?;
        }
        while let (Some(opposite), Some((depth, entry))) = (self.pass.opposite, self.to_meet.pop())
        {
            let layer = &opposite.layers[self.side.way.lengths.end() - depth];
            if let Some(rest) = layer.moves_to(entry.pegs) {
                self.meet(Meeting { entry, depth, rest });
            }
        }
        Ok(())
    }

    /// Cuts a beam's layer down to its width, if it has more than so many times that.
    #[inline(always)]
    fn trim(&mut self, depth: usize, times: usize) -> Result<(), Limit> {
        match self.pass.keep {
            Keep::Best(width, merit) if self.reached.layers[depth].len() > times * width => {
                self.cut(depth, width, merit)
            }
            _ => Ok(()),
        }
    }

    #[inline(never)]
    fn cut(&mut self, depth: usize, width: usize, merit: &Merit<N>) -> Result<(), Limit> {
        let (way, regions, layer) =
            (&self.side.way, &self.search.regions, &mut self.reached.layers[depth]);
        let _lease = self.budget.lease_for::<(i32, Entry<N>)>(layer.len())?;
        let mut ranked = Vec::with_capacity(layer.len());
        way.space.run(
            #[inline(always)]
            || {
                for entry @ Entry { pegs, moves } in layer.iter() {
                    ranked.push((merit.rank(way, (pegs, regions.full(pegs)), depth, moves), entry));
                }
            },
        );
        self.bars[depth] = ranked.select_nth_unstable_by_key(width, |&(rank, _)| rank).1.0;
        layer.refill(ranked[..width].iter().map(|&(_, entry)| entry));
        self.reached.is_complete = false;
        Ok(())
    }
}
