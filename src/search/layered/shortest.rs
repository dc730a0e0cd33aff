//! The fewest moves, exactly, from the winning positions. No lower bound is involved.

use super::winning::{Fold, Winning};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Jump;
use crate::search::bits::Bits;
use crate::search::layout::JumpId;

/// The best way on from a position. Arriving with a peg that can keep going saves one move at most,
/// so it is enough to know the fewest moves and the pegs that can begin them.
///
/// Packed, since there is one for every winning position.
#[derive(Clone, Copy, Default)]
#[repr(Rust, packed(2))]
struct Best<const N: usize> {
    moves: u16,
    openers: Bits<N>,
}

struct FewestMoves<const N: usize> {
    /// For each jump, the hole that it starts from.
    starts: Vec<Bits<N>>,
    /// For each symmetry and jump, the image of the hole that it lands in.
    landings: Vec<Vec<Bits<N>>>,
}

impl<const N: usize> FewestMoves<N> {
    /// The moves still to begin after the one that this jump belongs to.
    #[inline(always)]
    fn after(&self, jump: JumpId, symmetry: usize, next: &Best<N>) -> u16 {
        next.moves - u16::from(next.openers.meets(self.landings[symmetry][usize::from(jump)]))
    }
}

impl<const N: usize> Fold for FewestMoves<N> {
    type Cell = Best<N>;

    #[inline(always)]
    fn begin(&self, best: &mut [Best<N>], is_finish: bool) {
        best[0].moves = if is_finish { 0 } else { u16::MAX };
    }

    #[inline(always)]
    fn absorb(&self, best: &mut [Best<N>], jump: JumpId, symmetry: usize, next: &[Best<N>]) {
        let (best, moves) = (&mut best[0], 1 + self.after(jump, symmetry, &next[0]));
        best.openers = best.openers.when(moves >= best.moves)
            | self.starts[usize::from(jump)].when(moves <= best.moves);
        best.moves = best.moves.min(moves);
    }
}

/// A solution with the fewest moves, unless the puzzle has none.
pub(crate) fn shortest<const N: usize>(
    winning: &Winning<N>,
    budget: &Budget,
) -> Result<Option<Vec<Jump>>, Limit> {
    if winning.layers[0].len() == 0 {
        return Ok(None);
    }
    let space = winning.way.space;
    let layout = &space.layout;
    let landings = |symmetry| {
        layout
            .jumps
            .iter()
            .map(|jump| space.orbits.image(layout.single(jump.to()), symmetry))
            .collect()
    };
    let fold = FewestMoves {
        starts: layout.jumps.iter().map(|jump| layout.single(jump.from())).collect(),
        landings: (0..space.orbits.order()).map(landings).collect(),
    };
    let mut values = Vec::new();
    winning.fold(&fold, budget, |layer| values.push(layer))?;
    values.reverse();

    let (mut pegs, mut jumps) = (layout.pack(space.puzzle.start()), Vec::<Jump>::new());
    while !winning.way.is_target(pegs, jumps.len()) {
        let (depth, mut choices) = (jumps.len() + 1, Vec::new());
        layout.for_each_jump(pegs, |jump| choices.push(jump));
        let children: Vec<Bits<N>> = choices.iter().map(|&jump| layout.play(pegs, jump)).collect();
        let places = winning.layers[depth].locate(&children, &winning.split, budget)?;
        let costs = choices.into_iter().zip(places).filter_map(|(jump, place)| {
            let begins_move = jumps.last().is_none_or(|last| last.to() != layout.jump(jump).from());
            Some((
                u16::from(begins_move)
                    + fold.after(jump, place?.symmetry, &values[depth].at(place?)[0]),
                jump,
            ))
        });
        let (_, jump) = costs.min().expect("a winning position has a winning jump");
        pegs = layout.play(pegs, jump);
        jumps.push(layout.jump(jump));
    }
    Ok(Some(jumps))
}
