//! The checker's own plain searches: through a window's states, and through a whole puzzle's.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use fxhash::FxHashSet;

use super::{Flaw, Poll, exact_finish};
use crate::proof::certificate::{Action, Cut};
use crate::proof::{Pagoda, ProofError};
use crate::puzzle::{Hole, HoleSet, Puzzle};

/// The most states that a window may have below its least cost. A window can be large, and for
/// another puzzle than its own it could then take any time to go through.
const MOST_STATES: usize = 4096;

/// Adds a state to at most `most`, and now and then says how much memory is in use.
fn insert(
    seen: &mut FxHashSet<HoleSet>,
    state: HoleSet,
    most: usize,
    beside: usize,
    poll: Poll,
) -> Result<bool, Flaw> {
    if seen.len().is_multiple_of(64) || seen.len() == seen.capacity() {
        // While it doubles, the old slots and the new are held together.
        poll(beside + (seen.capacity() + 64) * 4 * size_of::<HoleSet>())?;
    }
    let is_new = seen.insert(state);
    if seen.len() > most { Err(Flaw::LongSearch) } else { Ok(is_new) }
}

/// Whether the window can be taken from the start to the finish for less than the cut claims, when
/// every hole outside it is whatever an action needs. A solution, seen through the window, is such
/// a way. So if there is none, every solution meets the cut.
pub(super) fn is_cheaper(puzzle: &Puzzle, cut: &Cut, poll: Poll) -> Result<bool, Flaw> {
    let (goal, tolls) = (puzzle.goal(), &cut.tolls);
    let within = |holes: &[Hole]| holes.iter().copied().collect::<HoleSet>() & cut.window;
    let jumps = puzzle.board().jumps().map(|jump| {
        (Action::Jump(jump), within(&[jump.from(), jump.over()]), within(&[jump.to()]))
    });
    let lifts =
        goal.free().iter().map(|hole| (Action::Lift(hole), within(&[hole]), HoleSet::EMPTY));
    // What the window sees of an action: the holes that must be full, and all that it changes.
    let mut effects = BTreeMap::<(HoleSet, HoleSet), u64>::new();
    for (action, empties, fills) in jumps.chain(lifts).filter(|each| !(each.1 | each.2).is_empty())
    {
        let (full, toll) = (
            if cut.backward { fills } else { empties },
            tolls.get(&action).map_or(0, |&toll| toll.into()),
        );
        effects
            .entry((full, empties | fills))
            .and_modify(|least| *least = toll.min(*least))
            .or_insert(toll);
    }
    let mut ends = [puzzle.start() & cut.window, goal.pegs() & cut.window];
    ends.rotate_left(cut.backward.into());

    let (mut queue, mut seen) = (BinaryHeap::from([Reverse((0, ends[0]))]), FxHashSet::default());
    while let Some(Reverse((cost, state))) = queue.pop().filter(|next| next.0.0 < cut.least.into())
    {
        if state == ends[1] {
            return Ok(true);
        }
        if insert(
            &mut seen,
            state,
            MOST_STATES,
            3 * queue.capacity() * size_of::<(u64, HoleSet)>(),
            poll,
        )? {
            let playable = effects.iter().filter(|&(&(full, changed), toll)| {
                state & changed == full && cost + toll < cut.least.into()
            });
            let next = playable.map(|(&(_, changed), toll)| (cost + toll, state ^ changed));
            queue.extend(next.filter(|(_, state)| !seen.contains(state)).map(Reverse));
        }
    }
    Ok(false)
}

/// Goes through every position that play can reach, from the start or back from the finish. It
/// leaves out one that has lost more weight under some pagoda function than a solution can lose.
pub(super) fn search(
    puzzle: &Puzzle,
    pagodas: &[Pagoda],
    most: usize,
    backward: bool,
    poll: Poll,
) -> Result<(), Flaw> {
    let (board, goal) = (puzzle.board(), puzzle.goal());
    let held =
        pagodas.len() * (board.jumps().count() + board.holes().len()) * 2 * size_of::<i128>();
    poll(held)?;
    let mut jumps = Vec::new();
    for jump in board.jumps() {
        let loss = |pagoda: &Pagoda| {
            let [from, over, to] = jump.holes().map(|hole| i128::from(pagoda.weight(hole)));
            Some(from + over - to).filter(|&loss| loss >= 0).ok_or(ProofError::WeightRises(jump))
        };
        poll(held)?;
        jumps.push((jump, pagodas.iter().map(loss).collect::<Result<Vec<i128>, _>>()?));
    }
    let to_lose =
        pagodas.iter().map(|pagoda| pagoda.total(puzzle.start()) - pagoda.lightest_finish(goal));
    let origin = if backward { exact_finish(goal)? } else { puzzle.start() };
    let most_jumps = puzzle.start().len().saturating_sub(*goal.peg_range().start());

    // The way from the origin: each position, the weight it has to spare, and the next jump to try.
    let (mut way, mut seen) =
        (vec![(origin, to_lose.collect::<Vec<i128>>(), 0)], FxHashSet::default());
    while let Some((pegs, to_spare, tried)) = way.last_mut() {
        let Some((jump, losses)) = jumps.get(*tried) else {
            way.pop();
            continue;
        };
        *tried += 1;
        let is_legal =
            jump.holes().map(|hole| pegs.contains(hole) != backward) == [true, true, false];
        if !is_legal || to_spare.iter().zip(losses).any(|(have, loss)| have < loss) {
            continue;
        }
        let (next, left) = (
            jump.flip(*pegs),
            to_spare.iter().zip(losses).map(|(have, loss)| have - loss).collect(),
        );
        if if backward { next == puzzle.start() } else { goal.is_met(next) } {
            return Err(Flaw::Solved);
        }
        if way.len() < most_jumps && insert(&mut seen, next, most, held, poll)? {
            way.push((next, left, 0));
        }
    }
    Ok(())
}
