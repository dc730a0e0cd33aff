//! Why a puzzle is impossible, for the commands that print or draw it.

use std::time::Duration;

use crate::budget::Options;
use crate::notation::story::Story;
use crate::notation::{HoleNames, diagram};
use crate::proof::Proof;
use crate::proof::reason::Reason;
use crate::puzzle::Puzzle;
use crate::solver;

/// The verdict is in by now, so a simpler reason is worth only so long a wait.
const PATIENCE: Duration = Duration::from_secs(3);

/// The simplest reason that turns up within a quarter of the time limit, or else the proof's own.
pub(super) fn story(proof: &Proof, puzzle: &Puzzle, options: &Options) -> Story {
    let time = options.time_limit.map_or(PATIENCE, |limit| PATIENCE.min(limit / 4));
    let reason = solver::reason(puzzle, &Options { time_limit: Some(time), ..options.clone() });
    Story::of(&reason.ok().flatten().unwrap_or_else(|| Reason::of_proof(proof)), puzzle)
}

pub(super) fn text(proof: &Proof, puzzle: &Puzzle, options: &Options, names: HoleNames) -> String {
    let story = diagram::of_story(&story(proof, puzzle, options), puzzle.board(), names);
    format!("Impossible ({}).\n{story}", proof.kind().replace('-', " "))
}
