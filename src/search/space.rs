//! A puzzle in bitboards.

use super::bits::Bits;
use super::layout::Layout;
use super::orbits::Orbits;
use crate::budget::Cpu;
use crate::puzzle::{HoleSet, Puzzle};

/// The most finishes that a search will start backward from.
const MOST_FINISHES: usize = 4096;

/// What every search of one puzzle shares.
pub(crate) struct Space<const N: usize> {
    pub puzzle: Puzzle,
    pub layout: Layout<N>,
    pub orbits: Orbits<N>,
    cpu: Cpu,
    /// Every finish, if they are few and have one number of pegs.
    pub(super) finishes: Option<Vec<Bits<N>>>,
}

impl<const N: usize> Space<N> {
    pub fn new(puzzle: &Puzzle) -> Space<N> {
        let layout = Layout::new(puzzle.board());
        let orbits = Orbits::new(&layout, puzzle.symmetries());
        let finishes = list_finishes(puzzle)
            .map(|all| all.into_iter().map(|pegs| layout.pack(pegs)).collect());
        Space { puzzle: puzzle.clone(), layout, orbits, cpu: Cpu::best(), finishes }
    }

    #[cfg(test)]
    pub fn portable(self) -> Space<N> {
        Space { cpu: Cpu::PORTABLE, ..self }
    }

    /// Runs a hot loop with the best instructions. Wider boards are rare, and not worth the time
    /// that compiling their loops twice takes.
    #[inline(always)]
    pub(super) fn run<R>(&self, hot_loop: impl FnOnce() -> R) -> R {
        if const { N <= 2 } { self.cpu.run(hot_loop) } else { hot_loop() }
    }

    pub fn can_go_backward(&self) -> bool {
        self.finishes.is_some()
    }
}

fn list_finishes(puzzle: &Puzzle) -> Option<Vec<HoleSet>> {
    let (goal, range) = (puzzle.goal(), puzzle.goal().peg_range());
    if range.start() != range.end() {
        return None;
    }
    // Choosing the holes to fill is choosing those to leave empty; list whichever are fewer.
    let (free, spare) = (goal.free().len(), range.start() - goal.pegs().len());
    let (base, choose) = if 2 * spare <= free {
        (goal.pegs(), spare)
    } else {
        (goal.pegs() | goal.free(), free - spare)
    };
    (1..=choose).try_fold(1, |ways, k| {
        Some(ways * (free + 1 - k) / k).filter(|&ways| ways <= MOST_FINISHES)
    })?;
    let mut chosen = vec![HoleSet::EMPTY];
    for _ in 0..choose {
        let extend = |set: HoleSet| {
            let last = set.iter().last();
            goal.free()
                .iter()
                .filter(move |&hole| Some(hole) > last)
                .map(move |hole| set | hole.into())
        };
        chosen = chosen.into_iter().flat_map(extend).collect();
    }
    Some(chosen.into_iter().map(|set| base ^ set).collect())
}
