//! `pegsol solve`.

use std::ffi::OsString;
use std::num::NonZero;

use clap::{ValueEnum, ValueHint};
use serde_json::{Value, json};

use super::console::{self, Failure, Reader, Status};
use super::limits::{self, Limits};
use super::progress::watched;
use super::source::{self, Setup};
use super::{endings, interrupt, refutation};
use crate::budget::Options;
use crate::notation::{HoleNames, Naming, certified_json, counted, verdict_json};
use crate::proof::certificate::Certificate;
use crate::proof::{Limit, Solution, Verdict};
use crate::puzzle::{Jump, Puzzle, moves};
use crate::solver::{self, Answer, Method};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  pegsol solve english
  pegsol solve french --vacate c1 --finish any
  pegsol solve triangle15 --fewest-moves
  pegsol solve french-central --fewest-pegs    The best end of an impossible game
  pegsol solve *.peg --json --time-limit 10    One line of JSON for each file")]
pub(super) struct Args {
    #[arg(help = source::HELP, value_name = "PUZZLE", required = true, value_hint = ValueHint::FilePath)]
    puzzles: Vec<OsString>,
    /// How to decide it
    #[arg(long, default_value = "auto")]
    method: MethodName,
    /// Back "impossible" with a certificate that `verify` can check; --json prints it
    #[arg(long, group = "question")]
    certify: bool,
    /// Find a solution with the fewest moves; a move is a run of jumps by one peg
    #[arg(long, group = "question")]
    fewest_moves: bool,
    /// Ignore the finish, and leave as few pegs as can be
    #[arg(long, group = "question")]
    fewest_pegs: bool,
    /// Ignore the finish, and leave as many pegs as can be with no jump possible
    #[arg(long, group = "question")]
    most_pegs: bool,
    /// Find up to N solutions that differ by more than the order of their jumps
    #[arg(long, group = "question", value_name = "N", allow_negative_numbers = true,
        value_parser = |text: &str| text.parse::<NonZero<usize>>().or(Err("write a whole number from 1 up")))]
    solutions: Option<NonZero<usize>>,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum MethodName {
    /// Every method in turn, the cheapest first
    Auto,
    /// The paper's forward-only search
    Forward,
    /// The paper's forward-backward search
    ForwardBackward,
    /// The paper's full integer program; only for short puzzles
    Ip1,
}

impl From<MethodName> for Method {
    fn from(name: MethodName) -> Method {
        match name {
            MethodName::Auto => Method::Auto,
            MethodName::Forward => Method::Forward,
            MethodName::ForwardBackward => Method::ForwardBackward,
            MethodName::Ip1 => Method::Ip1,
        }
    }
}

/// A verdict, and what is known of the fewest moves.
struct Solved {
    verdict: Verdict,
    positions: u64,
    /// If they were sought: no solution has fewer moves than this.
    lower_bound: Option<usize>,
    /// What stopped the search for fewer moves.
    limit: Option<Limit>,
    certificate: Option<Certificate>,
}

/// The answer for one puzzle, in both forms.
pub(super) struct Report {
    pub status: Status,
    pub json: Value,
    pub text: String,
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let questions = [
        ("--fewest-moves", args.fewest_moves),
        ("--fewest-pegs", args.fewest_pegs),
        ("--most-pegs", args.most_pegs),
        ("--solutions", args.solutions.is_some()),
    ];
    if let Some((flag, _)) = questions.iter().find(|each| each.1 && args.method != MethodName::Auto)
    {
        return Err(Failure::new(format!("{flag} has a search of its own: leave out --method")));
    }
    let (is_many, mut worst) = (args.puzzles.len() > 1, Status::Done);
    for word in &args.puzzles {
        let file = source::shown(word);
        let outcome = source::load_and_show(word, &args.setup, !args.limits.json)
            .map(|puzzle| answer(&puzzle, args));
        let (status, result) = match outcome {
            Ok((Report { status, mut json, .. }, certificate)) if args.limits.json => {
                json["file"] = file.into();
                (
                    status,
                    Some(
                        certificate
                            .map_or_else(|| json.to_string(), |it| certified_json(&json, &it)),
                    ),
                )
            }
            Ok((Report { status, text, .. }, _)) => {
                (status, Some(if is_many { format!("{file}\n{text}\n") } else { text }))
            }
            Err(failure) => {
                let line =
                    json!({ "verdict": "error", "error": failure.to_string(), "file": file });
                (failure.report(), (is_many && args.limits.json).then(|| line.to_string()))
            }
        };
        worst = worst.max(status);
        if result.map(console::print).transpose()? == Some(Reader::Gone) || interrupt::has_come() {
            break;
        }
    }
    Ok(worst)
}

fn answer(puzzle: &Puzzle, args: &Args) -> (Report, Option<Certificate>) {
    let names = args.setup.holes();
    if args.fewest_pegs || args.most_pegs {
        return (endings::best(puzzle, args.most_pegs, &args.limits.options(), names), None);
    }
    if let Some(most) = args.solutions {
        return (endings::several(puzzle, most.get(), &args.limits, names), None);
    }
    let solved = solve(puzzle, args);
    let mut text = if args.limits.json {
        String::new()
    } else {
        solved.text(puzzle, &args.limits.options(), names)
    };
    if let Some(certificate) = &solved.certificate {
        let steps = counted(certificate.steps.len(), "step");
        text +=
            &format!("\n\nIts certificate, of {steps}, has been checked. Add --json to print it.");
    }
    (Report { status: Status::of(&solved.verdict), json: solved.json(), text }, solved.certificate)
}

fn solve(puzzle: &Puzzle, args: &Args) -> Solved {
    let options = args.limits.options();
    watched(&options, |remarks| {
        if !args.fewest_moves {
            let (Answer { verdict, positions }, certificate) = if args.certify {
                solver::certify(puzzle, args.method.into(), &options)
            } else {
                (solver::solve(puzzle, args.method.into(), &options), None)
            };
            return Solved { verdict, positions, lower_bound: None, limit: None, certificate };
        }
        let fewest = solver::fewest_moves(puzzle, &options, |best, least| {
            remarks.say(|| {
                let jumps = moves(best.jumps())
                    .map(|jumps| args.setup.naming(puzzle).run(jumps))
                    .collect::<Vec<_>>()
                    .join(", ");
                let length = counted(best.move_count(), "move");
                format!("Best so far, {length} (none has fewer than {least}): {jumps}")
            });
        });
        let lower_bound = Some(fewest.lower_bound);
        Solved {
            verdict: fewest.verdict,
            positions: fewest.positions,
            lower_bound,
            limit: fewest.limit,
            certificate: None,
        }
    })
}

impl Solved {
    fn is_optimal(&self, solution: &Solution) -> bool {
        solution.move_count() <= self.lower_bound.unwrap_or(0)
    }

    fn json(&self) -> Value {
        let mut object = verdict_json(&self.verdict);
        if let Verdict::Feasible(solution) = &self.verdict {
            object["optimal"] = self.is_optimal(solution).into();
            if let Some(lower_bound) = self.lower_bound {
                object["lower_bound"] = lower_bound.into();
            }
            if let Some(limit) = self.limit {
                object["limit"] = limit.name().into();
            }
        }
        object["positions"] = self.positions.into();
        object
    }

    fn text(&self, puzzle: &Puzzle, options: &Options, names: HoleNames) -> String {
        let solution = match &self.verdict {
            Verdict::Feasible(solution) => solution,
            Verdict::Infeasible(proof) => return refutation::text(proof, puzzle, options, names),
            Verdict::Unknown(limit) => return format!("Unknown: {}.", limits::explain(*limit)),
        };
        if solution.jumps().is_empty() {
            return "Solvable: the start is already a finish.".to_owned();
        }
        let length =
            [counted(solution.jumps().len(), "jump"), counted(solution.move_count(), "move")];
        let least = match (self.lower_bound, self.limit) {
            (Some(_), _) if self.is_optimal(solution) => ", the fewest possible".to_owned(),
            (Some(least), Some(limit)) => {
                format!(
                    ".\nNo solution has fewer than {}; the search stopped because {}",
                    counted(least, "move"),
                    limits::explain(limit)
                )
            }
            _ => String::new(),
        };
        let list = numbered(solution.jumps(), &Naming::new(names, puzzle.board()));
        format!("Solvable: {}{least}.{list}", length.join(" in "))
    }
}

/// The moves of a game, each on a new line after its number.
pub(super) fn numbered(jumps: &[Jump], naming: &Naming) -> String {
    let lines = (1..).zip(moves(jumps));
    lines.map(|(number, jumps)| format!("\n{number:3}. {}", naming.run(jumps))).collect()
}
