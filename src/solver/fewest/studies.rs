//! Looks for short solutions with a network that is trained on the puzzle, and then ranks ever wider
//! beams. A network settles on one plan for the game, so each study begins afresh, with more work
//! than the last and a manner of its own.

use super::{Record, unless_out_of_memory};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::{Rng, pegs_after};
use crate::search::{Direction, Keep, MoveSearch, Pass, Ranker, Reached, Study};

/// The training of the first study, in moves estimated; how it grows; and the most.
const FIRST_WORK: f64 = 2e6;
const GROWTH: f64 = 1.25;
const MOST_WORK: f64 = 4e9;

/// The units of a network are this share of the square root of its training.
const UNITS: f64 = 0.015;
const MOST_UNITS: usize = 512;

/// A study's work, as a multiple of its training: its last beam does about as much again.
pub(super) const IN_ALL: u64 = 2;

/// The first beam's width, and how many times wider the next is.
const NARROW: usize = 64;
const WIDER: usize = 8;

/// The beams' work after which studies get more than they; and the most times as much. Prices that
/// are known beforehand do well at once, and a network does far better once it has had the time.
const PARITY: f64 = 3e6;
const MOST_TIMES: f64 = 8.0;

/// Beyond this many jumps a network needs far longer to be of use, and stretches do more at first.
const LONG_GAME: usize = 80;

/// The work that studies may have done by the time the beams have done this much.
pub(super) fn granted(beam_work: u64, jumps: usize) -> u64 {
    let slowness = (jumps.max(LONG_GAME) as f64 / LONG_GAME as f64).powi(4);
    let times = ((beam_work as f64 / PARITY).max(1.0) / slowness).min(MOST_TIMES);
    (beam_work as f64 * times) as u64
}

/// The study of this number, for a game of so many jumps.
pub(super) fn plan(number: u64, jumps: usize) -> Study {
    let mut rng = Rng::new(number);
    let mut between = |least: f32, most: f32| least + (most - least) * rng.fraction() as f32;
    let work = (FIRST_WORK * GROWTH.powf(number as f64)).min(MOST_WORK);
    // The longer a game, the more its slips add up, so the less each move may stray.
    let temperature = between(0.8, 1.35) * (20.0 / jumps.clamp(25, 100) as f32).powf(1.5);
    Study {
        work: work as u64,
        units: ((work.sqrt() * UNITS) as usize).min(MOST_UNITS),
        temperatures: [between(1.4, 2.4) * temperature, temperature],
        caution: between(0.25, 0.7),
        strictness: between(0.0, 1.0),
        endgames: between(0.25, 0.65).powi(2),
        seed: rng.next_u64(),
    }
}

/// `list` is a sweep from the finish, for the beams to meet.
pub(super) fn run<const N: usize>(
    study: Study,
    search: &MoveSearch<N>,
    list: Option<&Reached<N>>,
    mut widest: usize,
    record: &Record,
    budget: &Budget,
) -> Result<(), Limit> {
    let best = record.best();
    let finish = pegs_after(record.puzzle.start(), best.jumps());
    let network = search.learn(study, finish, budget)?;
    let mut width = NARROW.min(widest);
    loop {
        let pass = Pass {
            direction: Direction::Forward,
            keep: Keep::Best(width, Ranker::Learned(&network)),
            ceiling: record.ceiling(),
            opposite: list,
            allowance: u64::MAX,
        };
        let reached = match unless_out_of_memory(search.sweep(pass, budget))?.flatten() {
            Some(reached) => reached,
            None if width > NARROW => {
                (width, widest) = (width / 2, width / 2);
                continue;
            }
            None => return Ok(()),
        };
        record.note(reached.jumps, if reached.is_complete { usize::MAX } else { 0 })?;
        let affordable = (width as u64).saturating_mul(study.work) / reached.work.max(1);
        let last = (affordable as usize).min(widest);
        if last < 2 * width {
            return Ok(());
        }
        width = if last < 4 * WIDER * width { last } else { WIDER * width };
    }
}
