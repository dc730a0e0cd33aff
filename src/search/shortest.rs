//! The fewest moves, exactly, from the winning positions. No lower bound is involved.

use super::bits::Bits;
use super::layout::JumpId;
use super::space::Space;
use super::winning::{Fold, Winning};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Jump;

/// The best way on from a position. Arriving with a peg that can keep going saves one move at most,
/// so it is enough to know the fewest moves and the pegs that can begin them.
#[derive(Clone, Copy)]
struct Best<const N: usize> {
    moves: u16,
    openers: Bits<N>,
}

struct FewestMoves<'a, const N: usize>(&'a Space<N>);

impl<const N: usize> FewestMoves<'_, N> {
    /// The moves still to begin after the one that this jump belongs to.
    #[inline(always)]
    fn after(&self, jump: JumpId, symmetry: usize, next: &Best<N>) -> u16 {
        let landing = self.0.layout.single(self.0.layout.jump(jump).to());
        next.moves - u16::from(next.openers.meets(self.0.orbits.image(landing, symmetry)))
    }
}

impl<const N: usize> Fold<N> for FewestMoves<'_, N> {
    type Value = Best<N>;

    fn begin(&self, is_finish: bool) -> Best<N> {
        Best { moves: if is_finish { 0 } else { u16::MAX }, openers: Bits::EMPTY }
    }

    #[inline(always)]
    fn absorb(&self, best: &mut Best<N>, jump: JumpId, symmetry: usize, next: &Best<N>) {
        let moves = 1 + self.after(jump, symmetry, next);
        if moves < best.moves {
            *best = Best { moves, openers: Bits::EMPTY };
        }
        if moves == best.moves {
            best.openers = best.openers | self.0.layout.single(self.0.layout.jump(jump).from());
        }
    }
}

/// A solution with the fewest moves, unless the puzzle has none.
pub(crate) fn shortest<const N: usize>(
    winning: &Winning<N>,
    budget: &Budget,
) -> Result<Option<Vec<Jump>>, Limit> {
    if winning.is_empty() {
        return Ok(None);
    }
    let space = winning.course.space;
    let (layout, fold) = (&space.layout, FewestMoves(space));
    let values = winning.fold(&fold, usize::MAX, budget)?;
    let (mut pegs, mut jumps) = (layout.pack(space.puzzle.start()), Vec::<Jump>::new());
    while !winning.course.is_target(pegs, jumps.len()) {
        budget.check()?;
        let (images, depth) = (space.orbits.images(pegs), jumps.len() + 1);
        let mut choices = Vec::new();
        layout.for_each_jump(pegs, |jump| choices.push((space.orbits.after(&images, jump), jump)));
        let mut best = (u16::MAX, 0);
        for (child, next) in winning.layers[depth].iter().zip(values[depth].iter()) {
            for &(_, jump) in choices.iter().filter(|choice| choice.0 == child) {
                let begins_move =
                    jumps.last().is_none_or(|last| last.to() != layout.jump(jump).from());
                let after =
                    fold.after(jump, space.orbits.symmetry_after(&images, jump, child), next);
                best = best.min((u16::from(begins_move) + after, jump));
            }
        }
        pegs = layout.play(pegs, best.1);
        jumps.push(layout.jump(best.1));
    }
    Ok(Some(jumps))
}
