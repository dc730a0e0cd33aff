//! `pegsol bounds`.

use std::ffi::OsString;

use clap::ValueHint;
use serde_json::{Map, Value, json};

use super::console::{self, Failure, Status};
use super::limits::{self, Limits};
use super::progress::watched;
use super::refutation;
use super::source::{self, Setup};
use crate::notation::{HoleNames, Naming, diagram, explain_bound, proof_json};
use crate::proof::Limit;
use crate::puzzle::Puzzle;
use crate::solver::{self, Bound, BoundKind, Bounds};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  pegsol bounds english            The paper's RUBj, from an integer program for each jump
  pegsol bounds cross --exact      The true maxima, UBj")]
pub(super) struct Args {
    #[arg(help = source::HELP, value_hint = ValueHint::FilePath)]
    puzzle: OsString,
    #[command(flatten)]
    kind: KindFlags,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Debug, clap::Args)]
#[group(multiple = false)]
pub(super) struct KindFlags {
    /// Give the true maxima over all solutions (UBj), not the integer programs' bounds (RUBj)
    #[arg(long)]
    exact: bool,
    /// Give the looser bounds of the linear programs
    #[arg(long)]
    linear: bool,
}

impl KindFlags {
    pub fn kind(&self) -> BoundKind {
        match (self.exact, self.linear) {
            (true, _) => BoundKind::Exact,
            (_, true) => BoundKind::Linear,
            _ => BoundKind::Relaxed,
        }
    }
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let (puzzle, kind) =
        (source::load_and_show(&args.puzzle, &args.setup, !args.limits.json)?, args.kind.kind());
    let options = args.limits.options();
    match watched(&options, |_| solver::bounds(&puzzle, kind, &options, |_| {})) {
        Bounds::Infeasible(proof) => {
            let json = json!({ "bounds": null, "optimal": true, "proof": proof_json(&proof) });
            console::print(if args.limits.json {
                json.to_string()
            } else {
                refutation::text(&proof, &puzzle, &options, args.setup.holes())
            })?;
            Ok(Status::Refuted)
        }
        Bounds::Found { bounds, limit } => {
            console::print(if args.limits.json {
                json(&bounds, limit).to_string()
            } else {
                text(&puzzle, kind, &bounds, limit, args.setup.holes())
            })?;
            Ok(if limit.is_some() { Status::Unknown } else { Status::Done })
        }
    }
}

fn json(bounds: &[Bound], limit: Option<Limit>) -> Value {
    let values: Map<_, _> =
        bounds.iter().map(|bound| (bound.jump.to_string(), bound.most.into())).collect();
    let mut object = json!({ "bounds": values, "optimal": limit.is_none() });
    if let Some(limit) = limit {
        object["limit"] = limit.name().into();
        object["estimates"] = bounds
            .iter()
            .filter(|bound| !bound.optimal)
            .map(|bound| bound.jump.to_string())
            .collect();
    }
    object
}

/// What to write for each jump: its bound, and a star if that is only an estimate.
fn text(
    puzzle: &Puzzle,
    kind: BoundKind,
    bounds: &[Bound],
    limit: Option<Limit>,
    names: HoleNames,
) -> String {
    let mut paragraphs = vec![format!(
        "{}.\nEach hole shows the two jumps over it, beside their arrows.",
        kind.title()
    )];
    paragraphs.extend(diagram::of_numbers(puzzle.board(), names));
    paragraphs.extend(diagram::of_bounds(puzzle.board(), &Bound::labels(bounds), names));
    let sum: usize = bounds.iter().map(|bound| bound.most).sum();
    let largest = bounds.iter().rev().max_by_key(|bound| bound.most);
    let example =
        largest.map(|bound| format!(" For example, {}.", explain_bound(bound.jump, bound.most)));
    let example = Naming::new(names, puzzle.board()).reword(&example.unwrap_or_default());
    paragraphs.push(format!("The sum is {sum}.{example}"));
    paragraphs.extend(
        limit.map(|limit| format!("* is only an upper estimate: {}.", limits::explain(limit))),
    );
    paragraphs.join("\n\n")
}
