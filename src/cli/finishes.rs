//! `pegsol finishes`.

use serde_json::json;

use super::console::{self, Failure, Status};
use super::limits;
use super::progress::watched;
use super::source::Question;
use crate::notation::listed;
use crate::puzzle::Hole;
use crate::solver::{self, Outcome};

pub(super) const EXAMPLES: &str = "Examples:
  pegsol finishes english
  pegsol finishes french --vacate c1";

pub(super) fn run(args: &Question) -> Result<Status, Failure> {
    let (puzzle, options) = (args.load()?, args.limits.options());
    let finishes = watched(&options, |_| solver::finishes(&puzzle, &options, |_, _| {}));
    let [possible, impossible, unknown] = [Outcome::Winning, Outcome::Losing, Outcome::Unknown]
        .map(|wanted| {
            let holes = finishes.holes.iter().filter(|&&(_, outcome)| outcome == wanted);
            holes.map(|&(hole, _)| hole).collect::<Vec<Hole>>()
        });
    if args.limits.json {
        let names = |holes: &[Hole]| holes.iter().map(Hole::to_string).collect::<Vec<_>>();
        let mut json = json!({
            "possible": names(&possible),
            "impossible": names(&impossible),
            "unknown": names(&unknown),
        });
        if let Some(limit) = finishes.limit {
            json["limit"] = limit.name().into();
        }
        console::print(json)?;
    } else {
        let naming = args.setup.naming(&puzzle);
        let list =
            |holes: &[Hole], joint| listed(holes.iter().map(|&hole| naming.hole(hole)), joint);
        let known = match (possible.is_empty(), unknown.is_empty()) {
            (true, true) => "No game leaves one peg. `solve --fewest-pegs` finds the best.".into(),
            (true, false) => "No game that leaves one peg was found.".into(),
            (false, _) if unknown.is_empty() && !impossible.is_empty() => {
                format!("A last peg can stand in {}, and nowhere else.", list(&possible, "or"))
            }
            (false, _) => format!("A last peg can stand in {}.", list(&possible, "or")),
        };
        let open = finishes.limit.map(|limit| {
            format!("\nUnknown for {}: {}.", list(&unknown, "and"), limits::explain(limit))
        });
        console::print(known + &open.unwrap_or_default())?;
    }
    Ok(if unknown.is_empty() { Status::Done } else { Status::Unknown })
}
