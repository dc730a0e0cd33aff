//! The paper's two searches (section 5): backtracking with a counter for each jump and a hash table.
//!
//! The bounds hold for every whole solution, so they never cut a real completion of any path. That
//! is why a position may be skipped the second time it is met, whatever path led to it.

use smallvec::SmallVec;

use super::Searched;
use super::bits::Bits;
use super::layout::JumpId;
use super::one_way::{Direction, OneWay};
use super::position_map::PositionMap;
use super::space::Space;
use crate::budget::{Budget, Meter};
use crate::proof::Limit;
use crate::puzzle::Jump;

struct Backtrack<'a, const N: usize> {
    way: OneWay<'a, N>,
    /// How often each jump may still be played.
    counters: Vec<u16>,
    /// Each position met, with the jump that first led to it.
    scanned: PositionMap<N, JumpId>,
    path: Vec<JumpId>,
    meter: Meter<'a>,
    most_positions: u64,
}

impl<'a, const N: usize> Backtrack<'a, N> {
    fn new(
        space: &'a Space<N>,
        direction: Direction,
        bounds: &[u16],
        budget: &'a Budget,
    ) -> Result<Self, Limit> {
        Ok(Backtrack {
            way: OneWay::new(space, direction, &[]),
            counters: bounds.to_vec(),
            scanned: PositionMap::new(budget)?,
            path: Vec::new(),
            meter: budget.meter(),
            most_positions: u64::MAX,
        })
    }

    /// Goes down to `depth` jumps until `stop` accepts a position; `path` then leads to it.
    fn descend(
        &mut self,
        pegs: Bits<N>,
        depth: usize,
        stop: &impl Fn(Bits<N>, usize) -> bool,
    ) -> Result<Option<Bits<N>>, Limit> {
        self.meter.tick()?;
        if stop(pegs, self.path.len()) {
            return Ok(Some(pegs));
        }
        if self.path.len() == depth || self.meter.total() >= self.most_positions {
            return Ok(None);
        }
        let layout = &self.way.space.layout;
        let mut jumps = SmallVec::<[JumpId; 32]>::new();
        layout.for_each_jump(self.way.view(pegs), |jump| jumps.push(jump));
        jumps.sort_unstable();
        for jump in jumps {
            let (next, counter) = (layout.play(pegs, jump), usize::from(jump));
            if self.counters[counter] == 0 || !self.scanned.entry(next, jump)?.1 {
                continue;
            }
            self.counters[counter] -= 1;
            self.path.push(jump);
            if let Some(found) = self.descend(next, depth, stop)? {
                return Ok(Some(found));
            }
            self.path.pop();
            self.counters[counter] += 1;
        }
        Ok(None)
    }

    fn jumps(&self) -> Vec<Jump> {
        self.path.iter().map(|&jump| self.way.space.layout.jump(jump)).collect()
    }
}

/// Forward-only search, playing each jump at most as often as its bound says. It gives up, as
/// [`Searched::Open`], after `most_positions`.
pub(crate) fn forward<const N: usize>(
    space: &Space<N>,
    bounds: &[u16],
    most_positions: u64,
    budget: &Budget,
) -> Result<Searched, Limit> {
    let mut search =
        Backtrack { most_positions, ..Backtrack::new(space, Direction::Forward, bounds, budget)? };
    let (way, start) = (search.way.clone(), space.layout.pack(space.puzzle.start()));
    Ok(
        match search
            .descend(start, *way.lengths.end(), &|pegs, depth| way.is_target(pegs, depth))?
        {
            Some(_) => Searched::Found(search.jumps()),
            None if search.meter.total() >= most_positions => Searched::Open,
            None => Searched::Exhausted,
        },
    )
}

/// Forward-backward search: tables every position up to half the depth before a finish, and then
/// searches forward for one of them. Where the finishes cannot be listed there is nothing to start
/// backward from, and the forward half goes all the way.
pub(crate) fn forward_backward<const N: usize>(
    space: &Space<N>,
    bounds: &[u16],
    budget: &Budget,
) -> Result<Searched, Limit> {
    let mut back = Backtrack::new(space, Direction::Backward, bounds, budget)?;
    let length = *back.way.lengths.end();
    let half = length / 2;
    let Some(finishes) = space.finishes.as_ref().filter(|_| half > 0) else {
        return forward(space, bounds, u64::MAX, budget);
    };
    for &finish in finishes {
        back.descend(finish, half, &|_, _| false)?;
    }

    let mut front = Backtrack::new(space, Direction::Forward, bounds, budget)?;
    let meets = |pegs, depth| depth == length - half && back.scanned.get(pegs).is_some();
    let Some(mut pegs) =
        front.descend(space.layout.pack(space.puzzle.start()), length - half, &meets)?
    else {
        return Ok(Searched::Exhausted);
    };
    while let Some(&jump) = back.scanned.get(pegs) {
        front.path.push(jump);
        pegs = space.layout.play(pegs, jump);
    }
    Ok(Searched::Found(front.jumps()))
}
