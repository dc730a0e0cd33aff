//! `pegsol count`.

use serde_json::json;

use super::console::{self, Failure, Status};
use super::limits;
use super::progress::watched;
use super::source::Question;
use crate::notation::counted;
use crate::solver::{self, Count, Natural};

pub(super) const EXAMPLES: &str = "Examples:
  pegsol count english
  pegsol count triangle15 --finish any --json";

pub(super) fn run(args: &Question) -> Result<Status, Failure> {
    let (puzzle, options) = (args.load()?, args.limits.options());
    let (status, json, text) = match watched(&options, |_| solver::count(&puzzle, &options)) {
        Ok(Count { solutions, winning_positions, unique, positions }) => {
            let json = json!({
                "solutions": solutions.to_string(),
                "winning_positions": winning_positions.to_string(),
                "unique": unique,
                "positions": positions,
            });
            let through = counted(&winning_positions, "winning position");
            let alike = if unique && solutions.to_u128() != Some(1) {
                "\nAll play the same jumps, in different orders."
            } else {
                ""
            };
            if solutions == Natural::default() {
                (Status::Refuted, json, "0 solutions: the puzzle is impossible.".to_owned())
            } else {
                (
                    Status::Done,
                    json,
                    format!("{}, through {through}.{alike}", counted(&solutions, "solution")),
                )
            }
        }
        Err(limit) => {
            let json = json!({ "solutions": null, "limit": limit.name() });
            (Status::Unknown, json, format!("Unknown: {}.", limits::explain(limit)))
        }
    };
    console::print(if args.limits.json { json.to_string() } else { text })?;
    Ok(status)
}
