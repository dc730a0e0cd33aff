//! Layered search that counts moves, for puzzles whose winning positions do not fit in memory.
//! Narrow, it finds short solutions; with no position left out, it proves that none is shorter.

use super::Searched;
use super::bits::Bits;
use super::lanes::Slack;
use super::one_way::{Direction, OneWay};
use super::position_map::PositionMap;
use super::ranking::{Ranking, Style, UNIT};
use super::regions::Regions;
use super::space::Space;
use crate::budget::{Budget, Meter};
use crate::proof::{Limit, Pagoda};
use crate::puzzle::Jump;

/// One pass of the search.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sweep {
    /// Look for solutions of at most this many moves.
    pub ceiling: usize,
    /// The positions to keep at each depth.
    pub width: usize,
    /// What a move costs in the ranking, against a pair of neighbours.
    pub move_price: i32,
}

/// The best ways found to a position. A way with more moves is never better: the peg it leaves
/// moving saves one move at most.
#[derive(Clone, Copy)]
struct Arrival<const N: usize> {
    moves: u16,
    /// The pegs that a way of so many moves can leave moving.
    movers: Bits<N>,
    rank: i32,
}

type Arrivals<const N: usize> = Vec<(Bits<N>, Arrival<N>)>;

pub(crate) struct MoveSweep<'a, const N: usize> {
    way: OneWay<'a, N>,
    ranking: Ranking<N>,
    regions: Regions<N>,
}

impl<'a, const N: usize> MoveSweep<'a, N> {
    pub fn new(space: &'a Space<N>, pagodas: &[Pagoda]) -> MoveSweep<'a, N> {
        let way = OneWay::new(space, Direction::Forward, pagodas);
        MoveSweep {
            ranking: Ranking::new(&way, Style::PagodaSlack, pagodas),
            regions: Regions::new(space),
            way,
        }
    }

    /// No solution has fewer moves.
    pub fn lower_bound(&self) -> usize {
        let start = self.way.roots()[0];
        let one_if_unfinished = usize::from(!self.way.is_target(start, 0));
        one_if_unfinished.max(self.regions.moves_left(start, Bits::EMPTY).into())
    }

    /// A solution within the ceiling; or [`Searched::Exhausted`], which proves that there is none.
    pub fn run(&self, sweep: Sweep, budget: &Budget) -> Result<Searched, Limit> {
        let mut layers =
            vec![vec![(self.way.roots()[0], Arrival { moves: 0, movers: Bits::EMPTY, rank: 0 })]];
        let (mut lease, mut meter, mut complete) = (budget.lease(0)?, budget.meter(), true);
        let mut stored = 0;
        for depth in 0..=*self.way.lengths.end() {
            let finishes =
                layers[depth].iter().filter(|(pegs, _)| self.way.is_target(*pegs, depth));
            if let Some(&(last, arrival)) = finishes.min_by_key(|(_, arrival)| arrival.moves) {
                return Ok(Searched::Found(self.trace(
                    &layers[..depth],
                    last,
                    arrival.moves,
                    budget,
                )?));
            }
            if layers[depth].is_empty() || depth == *self.way.lengths.end() {
                break;
            }
            let next = self.successors(&layers[depth], sweep, &mut meter, budget)?;
            lease.resize((stored + next.len()) * size_of::<(Bits<N>, Arrival<N>)>())?;
            let mut layer: Arrivals<N> = Vec::with_capacity(next.len());
            for (pegs, &arrival) in next.iter() {
                budget.check_now_and_then(layer.len())?;
                layer.push((pegs, arrival));
            }
            if layer.len() > sweep.width {
                complete = false;
                layer.select_nth_unstable_by_key(sweep.width, |(_, arrival)| arrival.rank);
                layer.truncate(sweep.width);
                layer.shrink_to_fit();
            }
            stored += layer.len();
            layers.push(layer);
        }
        Ok(if complete { Searched::Exhausted } else { Searched::Open })
    }

    fn successors(
        &self,
        layer: &Arrivals<N>,
        sweep: Sweep,
        meter: &mut Meter,
        budget: &Budget,
    ) -> Result<PositionMap<N, Arrival<N>>, Limit> {
        let (way, Space { layout, orbits, .. }) = (&self.way, self.way.space);
        let (mut next, mut slack, mut found) =
            (PositionMap::new(budget)?, Slack::new(), Vec::new());
        way.space.run(
            #[inline(always)]
            || {
                for &(pegs, arrival) in layer {
                    meter.tick()?;
                    let base = self.ranking.base(way, pegs);
                    way.expand(
                        pegs,
                        &mut slack,
                        #[inline(always)]
                        |jump, images| {
                            let [from, _, to] =
                                layout.jump(jump).holes().map(|hole| layout.single(hole));
                            let moves = arrival.moves + u16::from(!arrival.movers.meets(from));
                            let at_least =
                                moves + self.regions.moves_left(layout.play(pegs, jump), to);
                            if usize::from(at_least) <= sweep.ceiling {
                                let child = orbits.after(images, jump);
                                let movers =
                                    orbits.image(to, orbits.symmetry_after(images, jump, child));
                                let rank = self.ranking.after(way, pegs, base, jump)
                                    + i32::from(at_least) * sweep.move_price * UNIT;
                                found.push((child, Arrival { moves, movers, rank }));
                            }
                        },
                    );
                    for (child, new) in found.drain(..) {
                        let (old, _) = next.entry(child, new)?;
                        if new.moves < old.moves {
                            *old = new;
                        } else if new.moves == old.moves {
                            (old.movers, old.rank) =
                                (old.movers | new.movers, old.rank.min(new.rank));
                        }
                    }
                }
                Ok(next)
            },
        )
    }

    /// Walks back from a finish, each time by the jump that needs the fewest moves in all.
    fn trace(
        &self,
        layers: &[Arrivals<N>],
        last: Bits<N>,
        moves: u16,
        budget: &Budget,
    ) -> Result<Vec<Jump>, Limit> {
        let Space { layout, orbits, .. } = self.way.space;
        let (mut pegs, mut jumps) = (last, Vec::<Jump>::new());
        for layer in layers.iter().rev() {
            let (images, mut choices) = (orbits.images(pegs), Vec::new());
            layout.for_each_jump(layout.complement(pegs), |jump| {
                choices.push((orbits.after(&images, jump), jump))
            });
            let mut best = (u16::MAX, 0);
            for slice in layer.chunks(4096) {
                budget.check()?;
                for (parent, arrival) in slice {
                    for &(_, id) in choices.iter().filter(|choice| choice.0 == *parent) {
                        let (jump, from) = (layout.jump(id), layout.single(layout.jump(id).from()));
                        let symmetries = (0..orbits.order())
                            .filter(|&each| orbits.image(layout.play(pegs, id), each) == *parent);
                        let continues = symmetries
                            .into_iter()
                            .any(|each| arrival.movers.meets(orbits.image(from, each)));
                        let is_continued =
                            jumps.last().is_some_and(|later| later.from() == jump.to());
                        best = best.min((
                            arrival.moves + u16::from(!continues) - u16::from(is_continued),
                            id,
                        ));
                    }
                }
            }
            pegs = layout.play(pegs, best.1);
            jumps.push(layout.jump(best.1));
        }
        jumps.reverse();
        debug_assert!(crate::puzzle::moves(&jumps).count() <= moves.into());
        Ok(jumps)
    }
}
