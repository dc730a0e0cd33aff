//! The number of solutions: the paths through the winning positions.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use num_bigint::BigUint;

use super::layout::JumpId;
use super::most_used::most_used;
use super::winning::{Fold, Winning};
use crate::budget::Budget;
use crate::proof::Limit;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub solutions: BigUint,
    pub winning_positions: u64,
    /// There are solutions, and they differ only in the order of their jumps.
    pub unique: bool,
}

/// Paths in 128 bits, where the greatest value stands for "too many".
struct Paths {
    /// The jumps seen to win.
    used: Vec<AtomicBool>,
}

impl<const N: usize> Fold<N> for Paths {
    type Value = u128;

    fn begin(&self, is_finish: bool) -> u128 {
        is_finish.into()
    }

    #[inline(always)]
    fn absorb(&self, paths: &mut u128, jump: JumpId, _: usize, next: &u128) {
        *paths = paths.saturating_add(*next);
        // Reading first keeps the threads from fighting over the cache line.
        let used = &self.used[usize::from(jump)];
        if !used.load(Relaxed) {
            used.store(true, Relaxed);
        }
    }
}

/// Paths of any number, for solutions of up to `length` jumps.
struct ManyPaths {
    length: usize,
}

impl<const N: usize> Fold<N> for ManyPaths {
    type Value = BigUint;

    /// No position has 2¹⁶ jumps, so a jump adds under two bytes.
    fn bytes(&self) -> usize {
        size_of::<BigUint>() + 16 + 2 * self.length
    }

    fn begin(&self, is_finish: bool) -> BigUint {
        u8::from(is_finish).into()
    }

    fn absorb(&self, paths: &mut BigUint, _: JumpId, _: usize, next: &BigUint) {
        *paths += next;
    }
}

pub(crate) fn tally<const N: usize>(winning: &Winning<N>, budget: &Budget) -> Result<Tally, Limit> {
    let space = winning.course.space;
    let paths = Paths { used: space.layout.jumps.iter().map(|_| AtomicBool::new(false)).collect() };
    let solutions = match winning.fold_to_start(&paths, budget)? {
        None => return Ok(Tally::default()),
        Some(u128::MAX) => winning
            .fold_to_start(&ManyPaths { length: winning.layers.len() }, budget)?
            .unwrap_or_default(),
        Some(solutions) => solutions.into(),
    };

    let (mut winning_positions, mut shortest) = (0, usize::MAX);
    for (depth, layer) in winning.layers.iter().enumerate() {
        for slice in layer.slices() {
            budget.check()?;
            space.cpu.run(
                #[inline(always)]
                || {
                    for &pegs in slice {
                        winning_positions += space.orbits.size(&space.orbits.images(pegs)) as u64;
                        if winning.course.is_target(pegs, depth) {
                            shortest = shortest.min(depth);
                        }
                    }
                },
            );
        }
    }

    // Every solution plays each jump at most UBj times and is no shorter than the shortest. So all
    // are the same jumps exactly when the UBj add up to that length.
    let unique = paths.used.iter().filter(|used| used.load(Relaxed)).count() <= shortest
        && most_used(winning, budget)?.is_some_and(|most| {
            most.iter().map(|&times| usize::from(times)).sum::<usize>() == shortest
        });
    Ok(Tally { solutions, winning_positions, unique })
}
