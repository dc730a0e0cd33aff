//! New puzzles. Each is grown backwards from its last peg, so it can always be solved.
//!
//! What a seed gives depends on nothing but the recipe: all work is counted, never timed.

mod difficulty;
mod grow;
mod kinds;
mod rows;
#[cfg(test)]
mod tests;

pub(crate) use difficulty::{Difficulty, Trial};
use grow::Growth;
pub(crate) use kinds::Kind;

use crate::budget::{Budget, Options};
use crate::proof::Limit;
use crate::puzzle::{Board, Goal, Hole, Info, Puzzle, Rng, Transform};
use crate::sorting::Sorting;

/// What to generate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Recipe {
    pub board: Board,
    /// The pegs at the start. The finish has one.
    pub pegs: usize,
    pub difficulty: Difficulty,
    pub seed: u64,
    /// Whether the start is to be its own mirror image.
    pub symmetric: bool,
}

/// A puzzle that can be solved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Generated {
    pub puzzle: Puzzle,
    /// As measured: the one asked for, or the nearest that was found with so many pegs.
    pub difficulty: Difficulty,
    /// The measurement.
    pub trial: Trial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum GenerateError {
    #[error("no jump fits on this board")]
    NoJumps,
    #[error("a puzzle on this board needs 2 to {most} pegs")]
    Pegs { most: usize },
    #[error("this board has no symmetry that suits this number of pegs")]
    NoSymmetry,
    #[error("no such puzzle was found: try another number of pegs")]
    NotFound,
    #[error(transparent)]
    Stopped(#[from] Limit),
}

const MAX_ATTEMPTS: usize = 200;
/// No attempt begins after so many steps: a second or two.
const MAX_STEPS: u64 = 8_000_000;
/// The width times the holes, which keeps a layer within some tens of MiB.
const MAX_LAYER: usize = 100_000;

/// Makes a puzzle. The limits of `options` can stop it, but never change which puzzle it is.
pub(crate) fn generate(recipe: &Recipe, options: &Options) -> Result<Generated, GenerateError> {
    let Recipe { board, pegs, difficulty: wanted, seed, .. } = *recipe;
    let holes = board.holes().len();
    if board.jumps().next().is_none() {
        return Err(GenerateError::NoJumps);
    }
    if !(2..holes).contains(&pegs) {
        return Err(GenerateError::Pegs { most: holes - 1 });
    }
    let mirrors = mirrors(recipe)?;
    let (mut rng, mut effort) = (Rng::new(seed), Effort::new(options));
    let (mut width, mut lean) = (8, 0);
    let mut nearest: Option<(i64, Puzzle)> = None;
    for attempt in 0..MAX_ATTEMPTS {
        if effort.steps > MAX_STEPS {
            break;
        }
        // Each symmetry has a few attempts before the next has its turn.
        let mirror = mirrors[attempt / 8 % mirrors.len()];
        let finish = rng.pick(&finishes(&board, mirror)).ok_or(GenerateError::NoJumps)?;
        let growth = Growth { board: &board, pegs, twins: &twins(&board, mirror), width, lean };
        let Some(start) = growth.run(finish, &mut rng, &mut effort)? else {
            width = (width + width / 2).min(MAX_LAYER / holes);
            lean /= 2;
            continue;
        };
        let puzzle = Puzzle::new(board, start, Goal::exact(finish.into()))
            .expect("it was grown on the board");
        let trial = Trial::play(&puzzle, wanted, &mut effort)?;
        let miss = trial.difficulty() as i64 - wanted as i64;
        if miss == 0 {
            return Ok(describe(recipe, puzzle, trial));
        }
        lean = (lean + 2 * miss.signum()).clamp(-32, 32);
        if lean.abs() > 8 {
            width = (width + 4).min(MAX_LAYER / holes);
        }
        // Of equals, the last has leant furthest the right way.
        if nearest.as_ref().is_none_or(|(least, _)| miss.abs() <= *least) {
            nearest = Some((miss.abs(), puzzle));
        }
    }
    let (_, puzzle) = nearest.ok_or(GenerateError::NotFound)?;
    let trial = Trial::play(&puzzle, Difficulty::Expert, &mut effort)?;
    Ok(describe(recipe, puzzle, trial))
}

/// The symmetries that the start may have, the left-right mirror first.
fn mirrors(recipe: &Recipe) -> Result<Vec<Transform>, GenerateError> {
    if !recipe.symmetric {
        return Ok(vec![Transform::IDENTITY]);
    }
    let (board, holes) = (&recipe.board, recipe.board.holes());
    let mut mirrors = board.symmetries();
    mirrors.retain(|&mirror| {
        let swaps = holes
            .iter()
            .all(|hole| mirror.hole(hole).and_then(|image| mirror.hole(image)) == Some(hole));
        let paired = 2 * twins(board, mirror).len();
        swaps && paired > 0 && (paired < holes.len() || recipe.pegs.is_multiple_of(2))
    });
    if mirrors.is_empty() { Err(GenerateError::NoSymmetry) } else { Ok(mirrors) }
}

/// The pairs of holes that the mirror swaps.
fn twins(board: &Board, mirror: Transform) -> Vec<(Hole, Hole)> {
    let pairs = board.holes().iter().filter_map(|hole| Some((hole, mirror.hole(hole)?)));
    pairs.filter(|(hole, image)| hole < image).collect()
}

/// Where the last peg may stand. A symmetric start that reaches a hole reaches its image too, so
/// the two must be in one position class, as they are if whole threes of rows and columns part them.
fn finishes(board: &Board, mirror: Transform) -> Vec<Hole> {
    let mut all: Vec<Hole> = board.jumps().map(|jump| jump.to()).collect();
    all.order();
    all.dedup();
    let class = |hole: Hole| (hole.row() % 3, hole.column() % 3);
    let suited: Vec<Hole> = all
        .iter()
        .copied()
        .filter(|&hole| mirror.hole(hole).map(class) == Some(class(hole)))
        .collect();
    if suited.is_empty() { all } else { suited }
}

fn describe(recipe: &Recipe, puzzle: Puzzle, trial: Trial) -> Generated {
    let difficulty = trial.difficulty();
    let info = Info {
        name: Some(format!("Seed {}, {} pegs, {}", recipe.seed, recipe.pegs, difficulty.name())),
        about: puzzle.goal().pegs().iter().next().map(|hole| format!("Leave one peg, at {hole}.")),
        ..Info::default()
    };
    Generated { puzzle: puzzle.with_info(info), difficulty, trial }
}

/// Counts the positions looked at, and stops at the caller's limits.
struct Effort {
    budget: Budget,
    steps: u64,
}

impl Effort {
    fn new(options: &Options) -> Effort {
        Effort { budget: Budget::start(options), steps: 0 }
    }

    fn step(&mut self) -> Result<(), Limit> {
        if self.steps.is_multiple_of(1024) {
            self.budget.check()?;
        }
        self.steps += 1;
        Ok(())
    }
}
