//! The paper's UBj, exactly: the most times that each jump occurs on a path of winning positions.

use fxhash::FxHashMap;

use super::winning::{Fold, Winning};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Jump;
use crate::search::layout::JumpId;

/// A symmetry maps solutions to solutions, so the jumps of an orbit have one UBj; but they differ
/// along the way, and each needs a cell.
struct MostUsed {
    /// For each symmetry, the image of each jump.
    images: Vec<Vec<JumpId>>,
}

impl Fold for MostUsed {
    /// It saturates, though no puzzle that can be enumerated comes near that.
    type Cell = u8;

    fn width(&self) -> usize {
        self.images[0].len()
    }

    fn begin(&self, _: &mut [u8], _: bool) {}

    #[inline(always)]
    fn absorb(&self, most: &mut [u8], jump: JumpId, symmetry: usize, next: &[u8]) {
        let (images, jump) = (&self.images[symmetry], usize::from(jump));
        if symmetry == 0 {
            most.iter_mut().zip(next).for_each(|(most, &times)| *most = times.max(*most));
        } else {
            most.iter_mut()
                .zip(images)
                .for_each(|(most, &image)| *most = next[usize::from(image)].max(*most));
        }
        most[jump] = most[jump].max(next[usize::from(images[jump])].saturating_add(1));
    }
}

/// A value for each of the board's jumps, unless the puzzle has no solution.
pub(crate) fn most_used<const N: usize>(
    winning: &Winning<N>,
    budget: &Budget,
) -> Result<Option<Vec<u16>>, Limit> {
    let space = winning.way.space;
    let ids: FxHashMap<Jump, JumpId> = space.layout.jumps.iter().copied().zip(0..).collect();
    let images = (space.orbits.group().iter())
        .map(|symmetry| {
            space
                .layout
                .jumps
                .iter()
                .filter_map(|&jump| symmetry.jump(jump))
                .map(|image| ids[&image])
                .collect()
        })
        .collect();
    match winning.fold_to_start(&MostUsed { images }, budget)? {
        Some(most) if most.contains(&u8::MAX) => Err(Limit::Numerical),
        most => Ok(most.map(|most| most.into_iter().map(u16::from).collect())),
    }
}
