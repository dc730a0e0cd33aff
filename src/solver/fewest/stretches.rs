//! Shortens a solution by playing a stretch of it anew, on just the holes that the stretch uses.
//! That works on a board of any size, also where no beam solves the whole puzzle.

use super::Record;
use super::beams::Beams;
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::{Board, Goal, HoleSet, Jump, Puzzle, Rng, moves};
use crate::search::{Direction, MoveSearch, Space, Taste};

/// One word of a bitboard.
const MOST_HOLES: usize = 64;

/// A stretch has up to this many jumps, or twice as many.
pub(super) const SPAN: usize = 20;

/// What setting up a search costs, in moves made.
const SETUP_WORK: u64 = 20_000;

/// A solution reordered in three parts.
struct Split {
    before: Vec<Jump>,
    stretch: Vec<Jump>,
    after: Vec<Jump>,
    /// Those of the stretch.
    holes: HoleSet,
}

/// The stretch grows from one move by the later ones that share a hole with it. Moves that share
/// no hole can be swapped, which takes the others out of its way.
fn split(jumps: &[Jump], first: usize, span: usize) -> Split {
    let (mut split, mut waiting) = (
        Split { before: Vec::new(), stretch: Vec::new(), after: Vec::new(), holes: HoleSet::EMPTY },
        HoleSet::EMPTY,
    );
    for (index, jumps) in moves(jumps).enumerate() {
        let holes: HoleSet = jumps.iter().flat_map(|jump| jump.holes()).collect();
        let [follows, waits] = [split.holes, waiting].map(|taken| !(holes & taken).is_empty());
        let fits = split.stretch.len() < span && (split.holes | holes).len() <= MOST_HOLES;
        if index != first && !follows && !waits {
            split.before.extend(jumps);
        } else if fits && !waits {
            split.stretch.extend(jumps);
            split.holes = split.holes | holes;
        } else {
            split.after.extend(jumps);
            waiting = waiting | holes;
        }
    }
    split
}

/// Tries one stretch of the best solution. Gives the work done, and whether it became shorter. One
/// of the same length is taken too, since it has other stretches.
pub(super) fn shorten(record: &Record, seed: u64, budget: &Budget) -> Result<(u64, bool), Limit> {
    let (best, mut rng, puzzle) = (record.best(), Rng::new(seed), record.puzzle);
    let Split { before, stretch, after, holes } =
        split(best.jumps(), rng.below(best.move_count()), SPAN / 2 + rng.below(SPAN * 3 / 2));
    let play = |pegs: HoleSet, jump: &Jump| jump.flip(pegs);
    let from = before.iter().fold(puzzle.start(), play) & holes;
    let (grid, to) = (puzzle.board().grid(), stretch.iter().fold(from, play));
    let ceiling = moves(&stretch).count();
    let part = Puzzle::new(Board::new(grid, holes), from, Goal::exact(to));
    let Some(part) = part.ok().filter(|_| ceiling > 1) else { return Ok((SETUP_WORK, false)) };

    let (space, mut found) = (Space::<1>::new(&part), None);
    // The width grows slowly with the stretches tried for each move.
    let beams = Beams {
        first: Direction::Forward,
        list: None,
        count: 2,
        widths: [40 + 10 * seed as usize / best.move_count(); 2],
        taste: Taste::usual(grid, &mut rng).varied(0.3, &mut rng),
    };
    let work = beams.run(&MoveSearch::new(&space, &[]), ceiling, budget, &mut |jumps, _| {
        found = jumps.or(found.take());
        Ok(found.as_ref().map_or(ceiling, |jumps| moves(jumps).count() - 1))
    })?;
    let whole =
        found.map(|stretch| crate::solver::chaining::chained([before, stretch, after].concat()));
    Ok((SETUP_WORK + work[0] + work[1], record.note(whole, 0)?))
}
