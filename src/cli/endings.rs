//! `pegsol solve` with `--fewest-pegs`, `--most-pegs` or `--solutions`.

use serde_json::{Value, json};

use super::console::Status;
use super::limits::{self, Limits};
use super::progress::watched;
use super::refutation;
use super::solve::{Report, numbered};
use crate::budget::Options;
use crate::notation::{HoleNames, Naming, counted, listed, verdict_json};
use crate::proof::Verdict;
use crate::puzzle::{Jump, Puzzle, moves, pegs_after};
use crate::solver::{self, Ending};

fn jumps_json(jumps: &[Jump]) -> Value {
    jumps.iter().map(ToString::to_string).collect()
}

/// The game that leaves the most pegs, or the fewest.
pub(super) fn best(puzzle: &Puzzle, is_most: bool, options: &Options, names: HoleNames) -> Report {
    let ending = watched(options, |remarks| {
        let remark = |best: &Ending| {
            remarks.say(|| format!("Best so far: {} left", counted(best.pegs_left, "peg")));
        };
        match is_most {
            true => solver::most_pegs(puzzle, options, remark),
            false => solver::fewest_pegs(puzzle, options, remark),
        }
    });
    let Ending { jumps, pegs_left, bound, .. } = &ending;
    let mut json = json!({
        "verdict": "feasible",
        "jumps": jumps_json(jumps),
        "moves": moves(jumps).count(),
        "pegs_left": pegs_left,
        "optimal": ending.is_optimal(),
    });
    json[if is_most { "upper_bound" } else { "lower_bound" }] = (*bound).into();
    if let Some(limit) = ending.limit {
        json["limit"] = limit.name().into();
    }
    json["positions"] = ending.positions.into();

    let naming = Naming::new(names, puzzle.board());
    let left = pegs_after(puzzle.start(), jumps);
    let places = match left.len() {
        1..=4 => format!(", in {}", listed(left.iter().map(|hole| naming.hole(hole)), "and")),
        _ => String::new(),
    };
    let (best, better) = if is_most { ("most", "more") } else { ("fewest", "fewer") };
    let claim = match ending.limit {
        _ if jumps.is_empty() => ": no peg can jump.".to_owned(),
        None => format!(": the {best} possible."),
        Some(limit) => format!(
            ".\nNo game leaves {better} than {bound}; the search stopped because {}.",
            limits::explain(limit)
        ),
    };
    let text =
        format!("{} left{places}{claim}{}", counted(pegs_left, "peg"), numbered(jumps, &naming));
    Report { status: Status::Done, json, text }
}

/// Up to `most` solutions.
pub(super) fn several(puzzle: &Puzzle, most: usize, limits: &Limits, names: HoleNames) -> Report {
    let options = &limits.options();
    let found = watched(options, |_| solver::solutions(puzzle, most, options, |_| {}));
    let mut json = verdict_json(&found.verdict);
    if let Verdict::Feasible(first) = &found.verdict {
        json["optimal"] = first.jumps().is_empty().into();
    }
    json["solutions"] = found.solutions.iter().map(|each| jumps_json(each.jumps())).collect();
    json["complete"] = found.complete.into();
    if let Some(limit) = found.limit {
        json["limit"] = limit.name().into();
    }
    json["positions"] = found.positions.into();

    let text = match &found.verdict {
        // Finding a reason takes time, and JSON has none.
        _ if limits.json => String::new(),
        Verdict::Infeasible(proof) => refutation::text(proof, puzzle, options, names),
        Verdict::Unknown(limit) => format!("Unknown: {}.", limits::explain(*limit)),
        Verdict::Feasible(_) => {
            let naming = Naming::new(names, puzzle.board());
            let rest = match found.limit {
                Some(limit) => format!(" The search stopped because {}.", limits::explain(limit)),
                None if found.complete => " There are no others.".to_owned(),
                None => String::new(),
            };
            let each = (1..).zip(&found.solutions).map(|(number, solution)| {
                let length = counted(solution.move_count(), "move");
                format!(
                    "\n\nSolution {number}, in {length}:{}",
                    numbered(solution.jumps(), &naming)
                )
            });
            let count = counted(found.solutions.len(), "solution");
            format!("{count}, up to the order of the jumps.{rest}{}", each.collect::<String>())
        }
    };
    Report { status: Status::of(&found.verdict), json, text }
}
