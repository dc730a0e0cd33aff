//! Where a game stands in a plan of blocks, which may be cleared in any order that works.

use std::collections::BTreeSet;

use super::scripts::Stage;
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle, pegs_after};

/// The stage that a game has come to.
pub(in crate::tui) struct Progress {
    pub stage: &'static Stage,
    /// The stages after it, in the plan's order.
    pub ahead: Vec<&'static Stage>,
    /// How many of its jumps are still to be played.
    pub left: usize,
    /// The jumps to the finish.
    pub way: Vec<Jump>,
}

/// What a stage does, wherever in the plan it is played.
pub(in crate::tui) struct Block {
    /// The pegs that it clears.
    pub pegs: HoleSet,
    /// The pegs that it moves and puts back.
    pub helpers: HoleSet,
    /// How many jumps it takes.
    pub jumps: usize,
}

impl Block {
    pub fn of(stage: &Stage) -> Block {
        let jumps = jumps(stage);
        // Played backward, the jumps leave a peg in each hole that needs one beforehand.
        let needed = jumps.iter().rfold(HoleSet::EMPTY, |pegs, jump| {
            (pegs - jump.to().into()) | jump.from().into() | jump.over().into()
        });
        let changed = pegs_after(HoleSet::EMPTY, &jumps);
        Block { pegs: needed & changed, helpers: needed - changed, jumps: jumps.len() }
    }

    /// What the lessons call it.
    pub fn kind(&self) -> &'static str {
        let lines = |of: fn(Hole) -> usize| BTreeSet::from_iter(self.pegs.iter().map(of)).len();
        match self.jumps {
            1 => "the last jump",
            3 => "three",
            jumps if lines(Hole::row) * lines(Hole::column) == jumps => "six",
            _ => "L",
        }
    }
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
                return Progress::after(puzzle, after, &rest, pegs);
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
                left: way.len(),
                way: [way, completion(puzzle, after, &rest)?].concat(),
                ahead: rest,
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
