//! `pegsol verify`. Whatever it calls valid has passed the checks in `proof`, which share nothing
//! with the searches.

use std::ffi::OsString;
use std::time::Instant;

use clap::ValueHint;
use serde_json::json;

use super::console::{self, Failure, Status};
use super::limits::{self, Limits};
use super::source::{self, Setup};
use crate::budget::Options;
use crate::notation::{self, Claim, JumpsError, Naming, counted};
use crate::proof::{Checked, Limit, Proof, Rejection, Solution};
use crate::puzzle::Puzzle;
use crate::relax::separating_colouring;
use crate::solver::check_certificate;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  pegsol verify english my-solution.txt
  pegsol verify cross \"d3-f3 d5-d3 c3-e3 f3-d3 d2-d4\"
  pegsol solve wrong-colour --json | pegsol verify wrong-colour -
  pegsol solve goblet --certify --json | pegsol verify goblet -")]
pub(super) struct Args {
    #[arg(help = source::HELP, value_hint = ValueHint::FilePath)]
    puzzle: OsString,
    /// A file, - for standard input, or the jumps themselves
    #[arg(required = true, value_hint = ValueHint::FilePath)]
    answer: Vec<OsString>,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    limits: Limits,
}

/// What checking an answer showed.
enum Finding {
    Solves {
        solution: Solution,
        claims_fewest: bool,
    },
    Refutes(&'static str),
    /// The first fault, and the number of the jump if it is one.
    Fault(String, Option<usize>),
    NotCheckable(String),
    Stopped(Limit),
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    if args.puzzle == "-" && args.answer[0] == "-" {
        return Err(Failure::new("the puzzle and the answer cannot both come from standard input"));
    }
    let puzzle = source::load_and_show(&args.puzzle, &args.setup, !args.limits.json)?;
    let (began, options) = (Instant::now(), args.limits.options());
    let check = |text: &str| check(text, &puzzle, &options, began);
    let most = notation::MAX_ANSWER_BYTES.min(readable_bytes(&options));
    let file = if let [word] = &args.answer[..] { source::read_file(word, most) } else { None };
    let finding = if let Some(bytes) = file {
        let finding = match bytes {
            Ok(bytes) if bytes.len() > notation::MAX_ANSWER_BYTES => {
                Err(format!("an answer can have at most {} MiB", notation::MAX_ANSWER_BYTES >> 20))
            }
            Ok(bytes) if bytes.len() > most => Ok(Finding::Stopped(Limit::Memory)),
            bytes => (bytes.and_then(|bytes| notation::decode_any_size(&bytes)))
                .map_err(|error| error.to_string())
                .and_then(|text| check(&text)),
        };
        finding.map_err(|error| {
            Failure::new(format!("{}: {error}", source::origin(&args.answer[0])))
        })?
    } else {
        let text = args.answer.join(" ".as_ref());
        let text = text.to_string_lossy();
        let no_file =
            |error| format!("the answer is no file, and cannot be read as jumps: {error}");
        // A file's name must not pass for an empty list of jumps on a board that needs none.
        let is_answer = text.trim().is_empty()
            || !puzzle.goal().is_met(puzzle.start())
            || text.contains(|each: char| each.is_ascii_digit() || "[{".contains(each));
        let finding = if is_answer { check(&text) } else { Err(JumpsError::NoJumps.to_string()) };
        finding.map_err(|error| Failure::new(no_file(error)))?
    };
    report(&finding, args.limits.json, args.setup.naming(&puzzle))
}

/// The size of the largest answer that fits in the memory limit.
fn readable_bytes(options: &Options) -> usize {
    (options.memory_mib.saturating_mul(1 << 20) / notation::MEMORY_PER_BYTE)
        .max(notation::MAX_BYTES)
}

fn check(
    text: &str,
    puzzle: &Puzzle,
    options: &Options,
    began: Instant,
) -> Result<Finding, String> {
    Ok(match notation::read_claim(text)? {
        Claim::Jumps { text, is_typed, moves, optimal } => {
            match notation::read_answer_jumps(&text, is_typed, puzzle) {
                Ok(list) => {
                    list.note.into_iter().for_each(console::note);
                    match (Solution::replay(puzzle, list.jumps), moves) {
                        (Err(fault), _) => Finding::Fault(fault.to_string(), None),
                        (Ok(solution), Some(moves)) if moves != solution.move_count() => {
                            let made = counted(solution.move_count(), "move");
                            Finding::Fault(format!("the jumps make {made}, not {moves}"), None)
                        }
                        (Ok(solution), _) => Finding::Solves { solution, claims_fewest: optimal },
                    }
                }
                Err(fault @ JumpsError::Illegal { number, .. }) => {
                    Finding::Fault(fault.to_string(), Some(number))
                }
                Err(unreadable) => return Err(unreadable.to_string()),
            }
        }
        Claim::Proof(proof) => check_proof(&proof, puzzle),
        Claim::Certificate(certificate) => {
            let mut left = options.clone();
            left.time_limit = left.time_limit.map(|limit| limit.saturating_sub(began.elapsed()));
            left.memory_mib =
                left.memory_mib.saturating_sub((text.len() * notation::MEMORY_PER_BYTE) >> 20);
            match check_certificate(&certificate, puzzle, &left) {
                Ok(()) => Finding::Refutes("certified"),
                Err(Rejection::Limit(limit)) => Finding::Stopped(limit),
                Err(fault) => Finding::Fault(fault.to_string(), None),
            }
        }
        Claim::SomeColouring => match separating_colouring(puzzle) {
            Some(proof) => check_proof(&proof, puzzle),
            None => Finding::Fault(
                "no colouring was found that tells the start from every finish".into(),
                None,
            ),
        },
        Claim::Nothing => {
            Finding::NotCheckable("the answer is \"unknown\", which claims nothing".into())
        }
    })
}

fn check_proof(proof: &Proof, puzzle: &Puzzle) -> Finding {
    match proof.check(puzzle) {
        Ok(Checked::Holds) => Finding::Refutes(proof.kind()),
        Ok(Checked::NotCheckable) => Finding::NotCheckable(format!(
            "a proof of the kind \"{}\" cannot be checked from the answer alone; `pegsol solve --certify --json` gives one that can",
            proof.kind()
        )),
        Err(fault) => Finding::Fault(fault.to_string(), None),
    }
}

fn report(finding: &Finding, as_json: bool, naming: Naming) -> Result<Status, Failure> {
    let (status, json, text) = match finding {
        Finding::Solves { solution, claims_fewest } => {
            let (jumps, moves) = (solution.jumps().len(), solution.move_count());
            if *claims_fewest && moves > 0 {
                console::note(
                    "that no solution has fewer moves cannot be checked from the answer alone",
                );
            }
            let text = format!(
                "Valid: the finish is reached by {} in {}.",
                counted(jumps, "jump"),
                counted(moves, "move")
            );
            (Status::Done, json!({ "valid": true, "verdict": "feasible", "moves": moves }), text)
        }
        Finding::Refutes(kind) => {
            let text = format!("Valid: the {kind} proof holds, so the puzzle is impossible.");
            (Status::Done, json!({ "valid": true, "verdict": "infeasible" }), text)
        }
        Finding::Fault(fault, jump) => {
            let mut json = json!({ "valid": false, "fault": fault });
            if let Some(number) = *jump {
                json["jump_number"] = number.into();
            }
            (Status::Refuted, json, format!("Not valid: {}.", naming.reword(fault)))
        }
        Finding::Stopped(limit) => {
            let reason = limits::explain(*limit);
            let json = json!({ "valid": null, "reason": reason, "limit": limit.name() });
            (Status::Unknown, json, format!("Not checked: {reason}."))
        }
        Finding::NotCheckable(reason) => (
            Status::Unknown,
            json!({ "valid": null, "reason": reason }),
            format!("Not checked: {reason}."),
        ),
    };
    console::print(if as_json { json.to_string() } else { text })?;
    Ok(status)
}
