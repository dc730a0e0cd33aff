//! Where a game stands in a plan of blocks, which may be cleared in any order that works.

use super::scripts::Stage;
use crate::puzzle::{HoleSet, Jump, Puzzle};

/// The stage that a game has come to.
pub(super) struct Progress {
    pub stage: &'static Stage,
    /// How many stages are behind it.
    pub done: usize,
    /// The pegs that the stage clears.
    pub block: HoleSet,
    /// The pegs that it moves and puts back.
    pub helpers: HoleSet,
    /// How many of its jumps are still to be played.
    pub left: usize,
    /// The jumps to the finish.
    pub way: Vec<Jump>,
}

pub(super) fn jumps(stage: &Stage) -> Vec<Jump> {
    stage.jumps.split(' ').filter_map(|jump| jump.parse().ok()).collect()
}

/// A stage that can be played next, the pegs that it leaves, and the stages that remain.
type Choice = (&'static Stage, HoleSet, Vec<&'static Stage>);

fn choices(
    puzzle: &Puzzle,
    pegs: HoleSet,
    stages: &[&'static Stage],
) -> impl Iterator<Item = Choice> {
    stages.iter().enumerate().filter_map(move |(index, &stage)| {
        let play = |pegs, jump| puzzle.board().play(pegs, jump).ok();
        let after = jumps(stage).into_iter().try_fold(pegs, play)?;
        Some((stage, after, [&stages[..index], &stages[index + 1..]].concat()))
    })
}

/// The jumps of all these stages, in the first order in which they can be played.
fn completion(puzzle: &Puzzle, pegs: HoleSet, stages: &[&'static Stage]) -> Option<Vec<Jump>> {
    if stages.is_empty() {
        return Some(Vec::new());
    }
    choices(puzzle, pegs, stages).find_map(|(stage, after, rest)| {
        Some([jumps(stage), completion(puzzle, after, &rest)?].concat())
    })
}

impl Progress {
    /// There is none when the game has left the plan, or the plan has no jumps left.
    pub fn of(stages: &'static [Stage], puzzle: &Puzzle, pegs: HoleSet) -> Option<Progress> {
        Progress::after(puzzle, puzzle.start(), &Vec::from_iter(stages), pegs)
    }

    /// The same for a game that has passed through `before`, with these stages to go.
    fn after(
        puzzle: &Puzzle,
        before: HoleSet,
        stages: &[&'static Stage],
        pegs: HoleSet,
    ) -> Option<Progress> {
        choices(puzzle, before, stages).find_map(|(stage, after, rest)| {
            // Every jump takes one peg, so the pegs left tell whether the stage is over.
            if pegs.len() <= after.len() {
                let later = Progress::after(puzzle, after, &rest, pegs)?;
                return Some(Progress { done: later.done + 1, ..later });
            }
            let own = jumps(stage);
            let touched: HoleSet = own.iter().flat_map(|jump| jump.holes()).collect();
            // The plan's own jumps come first, so that a hint agrees with its words.
            let is_near = |jump: &Jump| touched.contains(jump.over()) && !own.contains(jump);
            let near: Vec<Jump> =
                own.iter().copied().chain(puzzle.board().jumps().filter(is_near)).collect();
            let way = way_between(puzzle, &near, pegs, after)?;
            Some(Progress {
                stage,
                done: 0,
                block: before - after,
                helpers: touched & before & after,
                left: way.len(),
                way: [way, completion(puzzle, after, &rest)?].concat(),
            })
        })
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
