//! The proof by position class.

use num_bigint::BigUint;

use super::ProofError;
use crate::puzzle::{HoleSet, Puzzle};

/// Sets of holes that every jump meets in two holes or in none, so that the number of pegs in each
/// stays even or stays odd. On a square grid each is two colours of a diagonal three-colouring.
///
/// One set is enough for an exact finish. A finish such as "one peg anywhere" can need several:
/// then every finish differs from the start in at least one of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Colouring {
    classes: Vec<HoleSet>,
}

impl Colouring {
    /// The check goes through the combinations of the classes' parities, so their number is capped.
    pub(crate) const MAX_CLASSES: usize = 10;

    /// Takes any sets; [`Proof::check`](super::Proof::check) says whether they prove something.
    pub fn new(classes: Vec<HoleSet>) -> Colouring {
        Colouring { classes }
    }

    /// The sets.
    pub fn classes(&self) -> &[HoleSet] {
        &self.classes
    }

    /// One bit for each class: whether it holds an odd number of these pegs.
    pub(crate) fn parities(&self, pegs: HoleSet) -> usize {
        self.classes.iter().rev().fold(0, |bits, &class| (bits << 1) | ((class & pegs).len() % 2))
    }

    pub(super) fn check(&self, puzzle: &Puzzle) -> Result<(), ProofError> {
        if self.classes.len() > Colouring::MAX_CLASSES {
            return Err(ProofError::TooManyClasses);
        }
        let (board, goal) = (puzzle.board(), puzzle.goal());
        if let Some(hole) =
            self.classes.iter().find_map(|&class| (class - board.holes()).iter().next())
        {
            return Err(ProofError::OffBoard(hole));
        }
        if let Some(jump) = board.jumps().find(|jump| self.parities(jump.flip(HoleSet::EMPTY)) != 0)
        {
            return Err(ProofError::ParityChanges(jump));
        }
        // For each set of parities, a bit for each number of free holes whose pegs can give it,
        // taking in one free hole at a time. With no set count, the numbers are not told apart.
        let (per_peg, wanted) =
            goal.count().map_or((0u8, 0), |count| (1, count - goal.pegs().len()));
        let mut finishes = vec![BigUint::ZERO; 1 << self.classes.len()];
        finishes[self.parities(goal.pegs())].set_bit(0, true);
        for hole in goal.free().iter() {
            let change = self.parities(hole.into());
            let with_or_without = |to: usize| &finishes[to] | &finishes[to ^ change] << per_peg;
            finishes = (0..finishes.len()).map(with_or_without).collect();
        }
        if finishes[self.parities(puzzle.start())].bit(wanted as u64) {
            Err(ProofError::SameClass)
        } else {
            Ok(())
        }
    }
}
