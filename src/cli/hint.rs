//! `pegsol hint`.

use serde_json::json;

use super::console::{self, Failure, Status};
use super::limits;
use super::progress::watched;
use super::source::Question;
use crate::notation::{HoleNames, Naming};
use crate::solver::{self, Outcome};

pub(super) const EXAMPLES: &str = "Examples:
  pegsol hint cross
  pegsol hint english --after \"d2-d4 d5-d3 d7-d5\"    In the middle of a game";

pub(super) fn run(args: &Question) -> Result<Status, Failure> {
    let (puzzle, options) = (args.load()?, args.limits.options());
    let hints = watched(&options, |_| solver::hints(&puzzle, &options, |_, _| {}));
    let names = if args.limits.json { HoleNames::Letters } else { args.setup.holes() };
    let naming = Naming::new(names, puzzle.board());
    let [winning, losing, unknown] =
        [Outcome::Winning, Outcome::Losing, Outcome::Unknown].map(|wanted| {
            let jumps = hints.jumps.iter().filter(|&&(_, outcome)| outcome == wanted);
            jumps.map(|&(jump, _)| naming.jump(jump)).collect::<Vec<_>>()
        });
    let is_finished = puzzle.goal().is_met(puzzle.start());
    let (status, summary) = match hints.limit {
        Some(limit) if !unknown.is_empty() => {
            (Status::Unknown, Some(format!("Some are unknown: {}.", limits::explain(limit))))
        }
        _ if is_finished => (Status::Done, Some("The start is already a finish.".into())),
        _ if hints.jumps.is_empty() => (Status::Refuted, Some("No peg can jump.".into())),
        _ if winning.is_empty() => {
            (Status::Refuted, Some("No jump wins: the puzzle is impossible.".into()))
        }
        _ => (Status::Done, None),
    };
    if args.limits.json {
        let mut json = json!({ "winning": winning, "losing": losing, "unknown": unknown });
        if let Some(limit) = hints.limit {
            json["limit"] = limit.name().into();
        }
        console::print(json)?;
    } else {
        let lists = [("Winning:", winning), ("Losing:", losing), ("Unknown:", unknown)];
        let lines = lists
            .iter()
            .filter(|(_, jumps)| !jumps.is_empty())
            .map(|(title, jumps)| format!("{title:8} {}", jumps.join(" ")));
        console::print(lines.chain(summary).collect::<Vec<_>>().join("\n"))?;
    }
    Ok(status)
}
