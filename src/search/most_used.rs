//! The paper's UBj, exactly: the most times that each jump occurs on a path of winning positions.

use fxhash::FxHashMap;

use super::layout::JumpId;
use super::winning::{Fold, Winning};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Jump;

struct MostUsed {
    /// For each symmetry, the image of each jump.
    images: Vec<Vec<usize>>,
}

impl<const N: usize> Fold<N> for MostUsed {
    type Value = Box<[u16]>;

    fn bytes(&self) -> usize {
        size_of::<Box<[u16]>>() + 24 + 2 * self.images[0].len()
    }

    fn begin(&self, _: bool) -> Box<[u16]> {
        vec![0; self.images[0].len()].into()
    }

    #[inline(always)]
    fn absorb(&self, most: &mut Box<[u16]>, jump: JumpId, symmetry: usize, next: &Box<[u16]>) {
        let (images, jump) = (&self.images[symmetry], usize::from(jump));
        if symmetry == 0 {
            most.iter_mut().zip(next).for_each(|(most, &times)| *most = times.max(*most));
        } else {
            most.iter_mut().zip(images).for_each(|(most, &image)| *most = next[image].max(*most));
        }
        most[jump] = most[jump].max(next[images[jump]] + 1);
    }
}

/// A value for each of the board's jumps, unless the puzzle has no solution.
pub(crate) fn most_used<const N: usize>(
    winning: &Winning<N>,
    budget: &Budget,
) -> Result<Option<Vec<u16>>, Limit> {
    let space = winning.course.space;
    let ids: FxHashMap<Jump, usize> = space.layout.jumps.iter().copied().zip(0..).collect();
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
    Ok(winning.fold_to_start(&MostUsed { images }, budget)?.map(Vec::from))
}
