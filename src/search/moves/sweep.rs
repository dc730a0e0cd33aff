//! One pass from one end of the game. Positions are expanded in the order of their depth in jumps,
//! so each has its fewest moves by then.

use super::contest::Contest;
use super::layer::{Entry, Layer};
use super::learned::Block;
use super::merit::MOVE;
use super::pass::{Keep, Pass, Ranker, Reached};
use super::regions::Full;
use super::trace::trace;
use super::{MoveSearch, Side, Step};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::lanes::Slack;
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
    contests: Vec<Contest<N>>,
    /// Those of a network, along the move that is being made.
    sums: Vec<Block>,
    /// Positions whose slots are being fetched, each with its depth and rank.
    to_keep: Vec<(usize, i32, Entry<N>)>,
    to_meet: Vec<(usize, i32, Entry<N>)>,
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
            contests: (0..=length).map(|_| Contest::new(budget)).collect::<Result<_, _>>()?,
            sums: pass.keep.network().map(|network| network.room()).unwrap_or_default(),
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
            let mut parents =
                std::mem::replace(&mut sweep.reached.layers[depth], Layer::new(budget)?);
            parents.shrink()?;
            if !sweep.expand(&parents, depth, &mut slacks[depth..])? {
                return Ok(None);
            }
            sweep.reached.layers[depth] = parents;
            sweep.trim(depth + 1, 1);
            sweep.contests[depth + 1] = Contest::new(budget)?;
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
        let (side, mut meter) = (self.side, self.budget.meter());
        let (way, network) = (&side.way, self.pass.keep.network());
        let most_moves = match self.pass.keep {
            Keep::Best(width, _) => {
                (width * MOVES_PER_WIDTH / parents.len().max(1)).max(MOST_MOVES) as u64
            }
            Keep::Waste(_) => u64::MAX / 2,
        };
        let mut stack = Vec::new();
        let lasted = way.space.run(
            #[inline(always)]
            || {
                for Entry { pegs, moves } in parents.iter() {
                    meter.tick()?;
                    let enough = self.reached.work + most_moves;
                    way.lanes.weigh(way.view(pegs), &mut slacks[0]);
                    if let Some(network) = network {
                        network.weigh(pegs, &mut self.sums);
                    }
                    side.begin(pegs, &mut stack);
                    self.drop_hopeless(&mut stack, pegs, moves);
                    while let Some(step @ Step { pegs, jump, before }) = stack.pop() {
                        let (row, depth) = (usize::from(before), depth + 1 + usize::from(before));
                        let [before, after, ..] = &mut slacks[row..] else {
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
                        let pegs = way.space.layout.play(pegs, jump);
                        let estimate = match network {
                            Some(network) => network.after(&mut self.sums, row, jump.into(), depth),
                            None => 0,
                        };
                        let may_go_on =
                            self.arrive(Entry { pegs, moves: moves + 1 }, depth, estimate);
                        if may_go_on && self.reached.work < enough {
                            side.go_on(pegs, step, &mut stack);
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
    fn drop_hopeless(&self, firsts: &mut Vec<Step<N>>, pegs: Bits<N>, moves: u16) {
        let (way, regions) = (&self.side.way, &self.search.regions);
        let (layout, left) = (&way.space.layout, self.pass.ceiling as i32 - i32::from(moves));
        if self.to_open(regions.full(pegs)) < left {
            return;
        }
        let mut kept = 0;
        for index in 0..firsts.len() {
            let jump = layout.jump(firsts[index].jump);
            let is_forward = way.direction == Direction::Forward;
            let mover = layout.single(if is_forward { jump.from() } else { jump.to() });
            firsts[kept] = firsts[index];
            kept += usize::from(
                self.to_open(regions.full(pegs ^ mover)) + i32::from(is_forward) <= left,
            );
        }
        firsts.truncate(kept);
    }

    /// Ends a move in this position, and says whether it is worth going on with it too. The
    /// `estimate` is a network's, if the sweep has one.
    #[inline(always)]
    fn arrive(&mut self, Entry { pegs, moves }: Entry<N>, depth: usize, estimate: i32) -> bool {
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
        let (is_kept, rank, may_go_on) = match self.pass.keep {
            Keep::Waste(most) => {
                let no_waste = search.at_start - search.regions.most_at_finish;
                (i32::from(moves) + to_open - no_waste <= most as i32, 0, true)
            }
            Keep::Best(_, ranker) => {
                // With more waste than this, the rest of a solution lies in the opposite sweep.
                let spare = self.pass.opposite.map_or(0, |opposite| opposite.waste_bound) as i32;
                let is_needed = i32::from(moves) + to_open + spare <= self.pass.ceiling as i32;
                let rank = i32::from(moves) * MOVE
                    + match ranker {
                        Ranker::Merit(merit) => merit.rank(way, (pegs, full), depth),
                        Ranker::Learned(_) => estimate,
                    };
                let over = rank - self.contests[depth].bar;
                (
                    over < 0 && is_needed,
                    rank,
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
        batch.push((depth, rank, Entry { pegs, moves }));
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
        let is_beam = matches!(self.pass.keep, Keep::Best(..));
        while let Some((depth, rank, entry)) = self.to_keep.pop() {
            if self.reached.layers[depth].insert(entry)? && is_beam {
                self.contests[depth].enter(rank, entry)?;
                self.trim(depth, 2);
            }
        }
        while let (Some(opposite), Some((depth, _, entry))) =
            (self.pass.opposite, self.to_meet.pop())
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
    fn trim(&mut self, depth: usize, times: usize) {
        let layer = &mut self.reached.layers[depth];
        if let Keep::Best(width, _) = self.pass.keep
            && layer.len() > times * width
        {
            self.contests[depth].cut(layer, width);
            self.reached.is_complete = false;
        }
    }
}
