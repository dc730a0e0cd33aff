//! Where a game stands in a plan of blocks.

use super::scripts::Stage;
use crate::puzzle::history::positions;
use crate::puzzle::{HoleSet, Jump, Puzzle};

/// The stage that a game has come to. Every jump takes one peg, so the pegs left tell which.
pub(super) struct Progress {
    pub index: usize,
    /// The pegs that the stage clears.
    pub block: HoleSet,
    /// The pegs that it moves and puts back.
    pub helpers: HoleSet,
    /// How many of its jumps are still to be played.
    pub left: usize,
    /// The jumps to the finish, unless the game has left the plan.
    pub way: Option<Vec<Jump>>,
}

pub(super) fn jumps(stage: &Stage) -> Vec<Jump> {
    stage.jumps.split(' ').filter_map(|jump| jump.parse().ok()).collect()
}

impl Progress {
    /// There is none when the plan has no jumps left.
    pub fn of(stages: &[Stage], puzzle: &Puzzle, pegs: HoleSet) -> Option<Progress> {
        let mut before = puzzle.start();
        for (index, stage) in stages.iter().enumerate() {
            let own = jumps(stage);
            let after = positions(before, &own)[own.len()];
            if pegs.len() <= after.len() {
                before = after;
                continue;
            }
            let touched: HoleSet = own.iter().flat_map(|jump| jump.holes()).collect();
            // The plan's own jumps come first, so that a hint agrees with its words.
            let is_near = |jump: &Jump| touched.contains(jump.over()) && !own.contains(jump);
            let near: Vec<Jump> =
                own.iter().copied().chain(puzzle.board().jumps().filter(is_near)).collect();
            let later = stages[index + 1..].iter().flat_map(jumps);
            let way = way_between(puzzle, &near, pegs, after)
                .map(|way| way.into_iter().chain(later).collect());
            return Some(Progress {
                index,
                block: before - after,
                helpers: touched & before & after,
                left: pegs.len() - after.len(),
                way,
            });
        }
        None
    }
}

fn way_between(puzzle: &Puzzle, jumps: &[Jump], pegs: HoleSet, end: HoleSet) -> Option<Vec<Jump>> {
    // A jump changes three holes.
    if (pegs ^ end).len() > 3 * (pegs.len() - end.len()) {
        return None;
    }
    if pegs == end {
        return Some(Vec::new());
    }
    jumps.iter().find_map(|&jump| {
        let rest = way_between(puzzle, jumps, puzzle.board().play(pegs, jump).ok()?, end)?;
        Some([vec![jump], rest].concat())
    })
}
