//! Search whose step is a whole move, from either end of the game.
//!
//! No move opens more than one of the full [`regions`]. So a solution has as many moves as there
//! are regions to open, and some *waste*: a move that opens none, or fills one. Waste adds up along
//! a game, and can be counted from either end. A solution that wastes no more than `a + b + 1` thus
//! has a move from a position reached with a waste of `a` or less to one that is finished with `b`
//! or less. A sweep that keeps all the first, and looks for the second among those of the opposite
//! sweep, finds it; and each of the two is far smaller than one that allows the whole waste.
//!
//! The same sweep is a beam when it keeps the best positions, by their [`merit`] or by what has
//! been [`learned`] of the puzzle.

mod contest;
mod layer;
mod learned;
mod merit;
mod pass;
mod regions;
mod sweep;
mod trace;

use smallvec::SmallVec;

use super::bits::Bits;
use super::layout::JumpId;
use super::one_way::{Direction, OneWay};
use super::space::Space;
use crate::proof::Pagoda;
use crate::puzzle::Jump;
pub(crate) use learned::Study;
use merit::Traits;
pub(crate) use merit::{Merit, Taste};
pub(crate) use pass::{Keep, Pass, Ranker, Reached};
use regions::Regions;

/// More lanes than this cost more time than they save.
const LANES: usize = 64;

/// What the sweeps of one puzzle share.
pub(crate) struct MoveSearch<'a, const N: usize> {
    sides: [Side<'a, N>; 2],
    regions: Regions<N>,
    /// The full regions of the start.
    at_start: i32,
    traits: Traits,
}

/// The search from one end.
struct Side<'a, const N: usize> {
    way: OneWay<'a, N>,
    /// For each jump, those with which its move can go on in this direction.
    sequels: Vec<SmallVec<[Sequel<N>; 3]>>,
}

#[derive(Clone, Copy)]
struct Sequel<const N: usize> {
    jump: JumpId,
    holes: Bits<N>,
    /// The pegs in those holes when it can be played, or taken back.
    pegs: Bits<N>,
}

/// A jump to try in a position, and how many its move has had before it.
#[derive(Clone, Copy)]
struct Step<const N: usize> {
    pegs: Bits<N>,
    jump: JumpId,
    before: u16,
}

impl<'a, const N: usize> Side<'a, N> {
    fn new(way: OneWay<'a, N>) -> Side<'a, N> {
        let layout = &way.space.layout;
        let ends = |jump: Jump| match way.direction {
            Direction::Forward => (layout.bit(jump.from()), layout.bit(jump.to())),
            Direction::Backward => (layout.bit(jump.to()), layout.bit(jump.from())),
        };
        let mut from_bit = vec![Vec::new(); Bits::<N>::LEN];
        for ((id, &jump), &holes) in (0..).zip(&layout.jumps).zip(&layout.flips) {
            let pegs = way.view(!layout.single(jump.to())) & holes;
            from_bit[ends(jump).0].push(Sequel { jump: id, holes, pegs });
        }
        let sequels_of = |&jump: &Jump| {
            let all = from_bit[ends(jump).1].iter().copied();
            all.filter(|next| layout.jump(next.jump).over() != jump.over()).collect()
        };
        Side { sequels: layout.jumps.iter().map(sequels_of).collect(), way }
    }

    /// Adds the jumps with which a move can begin.
    #[inline(always)]
    fn begin(&self, pegs: Bits<N>, steps: &mut Vec<Step<N>>) {
        let layout = &self.way.space.layout;
        layout
            .for_each_jump(self.way.view(pegs), |jump| steps.push(Step { pegs, jump, before: 0 }));
    }

    /// Adds the jumps with which the move can go on from these pegs, after its `last` step.
    #[inline(always)]
    fn go_on(&self, pegs: Bits<N>, last: Step<N>, steps: &mut Vec<Step<N>>) {
        for next in &self.sequels[usize::from(last.jump)] {
            if pegs & next.holes == next.pegs {
                steps.push(Step { pegs, jump: next.jump, before: last.before + 1 });
            }
        }
    }
}

impl<'a, const N: usize> MoveSearch<'a, N> {
    /// The regions do not depend on the pagodas, so the sweeps of two searches of one space can meet.
    pub fn new(space: &'a Space<N>, pagodas: &[Pagoda]) -> MoveSearch<'a, N> {
        let lanes = &pagodas[..pagodas.len().min(LANES)];
        let regions = Regions::new(space);
        MoveSearch {
            sides: [Direction::Forward, Direction::Backward]
                .map(|direction| Side::new(OneWay::new(space, direction, lanes))),
            at_start: regions.full(space.layout.pack(space.puzzle.start())).whole(),
            regions,
            traits: Traits::new(&space.puzzle, pagodas),
        }
    }

    fn side(&self, direction: Direction) -> &Side<'a, N> {
        &self.sides[usize::from(direction == Direction::Backward)]
    }

    pub fn can_go_backward(&self) -> bool {
        self.sides[0].way.space.can_go_backward()
    }

    /// The moves of a solution that has so much waste.
    pub fn moves_with(&self, waste: usize) -> usize {
        waste.saturating_add_signed((self.at_start - self.regions.most_at_finish) as isize)
    }

    /// No solution has fewer moves. A move fills one hole at most.
    pub fn lower_bound(&self) -> usize {
        let puzzle = &self.sides[0].way.space.puzzle;
        let is_unfinished = !puzzle.goal().is_met(puzzle.start());
        self.moves_with(0)
            .max((puzzle.goal().pegs() - puzzle.start()).len())
            .max(is_unfinished.into())
    }

    /// About the bytes that a beam takes for each position of its width.
    pub fn bytes_per_width(&self) -> usize {
        (self.sides[0].way.lengths.end() * 3 / 2 + 80) * size_of::<layer::Entry<N>>()
    }
}
