//! The number of solutions: the paths through the winning positions.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use num_bigint::BigUint;

use super::most_used::most_used;
use super::winning::{Fold, Winning};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::search::layout::JumpId;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub solutions: BigUint,
    pub winning_positions: u64,
    /// There are solutions, and they differ only in the order of their jumps.
    pub unique: bool,
}

/// Paths, counted in so many 64-bit words, the lowest first.
struct Paths {
    words: usize,
    /// Set if a count did not fit.
    overflowed: AtomicBool,
    /// The jumps seen to win.
    used: Vec<AtomicBool>,
}

/// Reading first keeps the threads from fighting over the cache line.
#[inline(always)]
fn raise(flag: &AtomicBool) {
    if !flag.load(Relaxed) {
        flag.store(true, Relaxed);
    }
}

impl Fold for Paths {
    type Cell = u64;

    fn width(&self) -> usize {
        self.words
    }

    #[inline(always)]
    fn begin(&self, paths: &mut [u64], is_finish: bool) {
        paths[0] = is_finish.into();
    }

    #[inline(always)]
    fn absorb(&self, paths: &mut [u64], jump: JumpId, _: usize, next: &[u64]) {
        let mut carry = 0;
        for (word, &more) in paths.iter_mut().zip(next) {
            let sum = u128::from(*word) + u128::from(more) + carry;
            (*word, carry) = (sum as u64, sum >> 64);
        }
        if carry != 0 {
            raise(&self.overflowed);
        }
        raise(&self.used[usize::from(jump)]);
    }
}

pub(crate) fn tally<const N: usize>(winning: &Winning<N>, budget: &Budget) -> Result<Tally, Limit> {
    let used = winning.way.space.layout.jumps.iter().map(|_| AtomicBool::new(false)).collect();
    let mut paths = Paths { words: 1, overflowed: AtomicBool::new(false), used };
    let solutions = loop {
        let Some(words) = winning.fold_to_start(&paths, budget)? else {
            return Ok(Tally::default());
        };
        if !paths.overflowed.swap(false, Relaxed) {
            break words.iter().rev().fold(BigUint::ZERO, |higher, &word| (higher << 64u8) + word);
        }
        paths.words *= 2;
    };

    let (heads, mut winning_positions) = (&winning.split.heads, 0);
    for (number, (head, tails)) in
        winning.layers.iter().flat_map(|layer| layer.groups()).enumerate()
    {
        budget.check_now_and_then(number)?;
        winning_positions += (heads.size(&heads.images(head)) * tails.len()) as u64;
    }

    // Every solution plays each jump at most UBj times and is no shorter than the shortest. So all
    // are the same jumps exactly when the UBj add up to that length.
    let mut shortest = *winning.way.lengths.start();
    while winning.layers[shortest]
        .find(&winning.split, budget, |pegs| winning.way.is_target(pegs, shortest))?
        .is_none()
    {
        shortest += 1;
    }
    let total = |most: Vec<u16>| most.into_iter().map(usize::from).sum::<usize>();
    let unique = paths.used.iter().filter(|used| used.load(Relaxed)).count() <= shortest
        && most_used(winning, budget)?.map(total) == Some(shortest);
    Ok(Tally { solutions, winning_positions, unique })
}
