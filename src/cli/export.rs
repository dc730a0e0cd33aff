//! `pegsol export`.

use std::ffi::OsString;

use clap::{ValueEnum, ValueHint};
use serde_json::json;

use super::bounds::KindFlags;
use super::console::{self, Failure, Status};
use super::destination::Destination;
use super::limits::{self, Limits};
use super::progress::watched;
use super::refutation;
use super::source::{self, Setup};
use crate::budget::Options;
use crate::notation::{read_jump, share_code, svg, write_puzzle};
use crate::proof::{Limit, Proof, Verdict};
use crate::puzzle::{Jump, Puzzle};
use crate::solver::{self, Bound, Bounds, Method, Model};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  pegsol export pasted.txt -o tidy.peg           The puzzle as a .peg file
  pegsol export my.peg --code                    One line to share
  pegsol export cross --svg solution -o cross.svg
  pegsol export lamp --svg reason -o why.svg     Why it is impossible
  pegsol export english --model rub --jump d2-d4 > rub.lp")]
pub(super) struct Args {
    #[arg(help = source::HELP, value_hint = ValueHint::FilePath)]
    puzzle: OsString,
    /// Write one of the paper's programs in CPLEX LP format
    #[arg(long, group = "form", ignore_case = true)]
    model: Option<ModelName>,
    /// The jump that the ub or rub program counts, like d2-d4
    #[arg(long, requires = "model", required_if_eq_any = [("model", "ub"), ("model", "rub")])]
    jump: Option<String>,
    /// Draw an SVG picture
    #[arg(long, group = "form", value_name = "WHAT", num_args = 0..=1, default_missing_value = "puzzle")]
    svg: Option<Subject>,
    /// Write the one-line share code
    #[arg(long, group = "form")]
    code: bool,
    /// With --svg solution, draw one with the fewest moves
    #[arg(long, requires = "svg")]
    fewest_moves: bool,
    #[command(flatten)]
    kind: KindFlags,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum ModelName {
    /// The full integer program, which has a solution exactly when the puzzle has
    Ip1,
    /// The most times that a solution plays a jump
    Ub,
    /// An upper bound on that, with the order of the jumps left out
    Rub,
    /// The linear program that has no solution when a pagoda function refutes the puzzle
    PagP,
    /// Its dual, which finds the pagoda function
    PagD,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Subject {
    /// The start and the finish
    Puzzle,
    /// The grid of bounds on each jump
    Bounds,
    /// A solution, move by move
    Solution,
    /// Why the puzzle is impossible
    Reason,
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let (puzzle, options) = (source::load(&args.puzzle, &args.setup)?, args.limits.options());
    let extension = args.destination.extension();
    let by_name = (extension.as_deref() == Some("svg") && !args.code).then_some(Subject::Puzzle);
    let (format, bytes) = match (args.model, args.svg.or(by_name)) {
        (Some(name), _) => {
            let jump = args.jump.as_ref().map(|text| read_jump(text, puzzle.board())).transpose();
            let jump = jump.map_err(|error| Failure::new(format!("--jump: {error}")))?;
            ("lp", program(&puzzle, name, jump, &options)?)
        }
        (None, Some(subject)) => {
            ("svg", watched(&options, |_| picture(&puzzle, subject, args, &options))?.into_bytes())
        }
        _ if args.code => ("code", (share_code(&puzzle) + "\n").into_bytes()),
        _ if extension.as_deref() == Some("lp") => {
            return Err(Failure::new("say which program to write, with --model"));
        }
        _ => ("peg", write_puzzle(&puzzle).into_bytes()),
    };
    let json = args
        .limits
        .json
        .then(|| json!({ "format": format, "text": String::from_utf8_lossy(&bytes) }));
    args.destination.deliver(&bytes, json)
}

fn program(
    puzzle: &Puzzle,
    name: ModelName,
    jump: Option<Jump>,
    options: &Options,
) -> Result<Vec<u8>, Failure> {
    let model = match (name, jump) {
        (ModelName::Ip1, None) => Model::Ip1,
        (ModelName::PagP, None) => Model::PagP,
        (ModelName::PagD, None) => Model::PagD,
        (ModelName::Ub, Some(jump)) => Model::Ub(jump),
        (ModelName::Rub, Some(jump)) => Model::Rub(jump),
        _ => return Err(Failure::new("the programs ub and rub, and no others, take --jump")),
    };
    let mut bytes = Vec::new();
    match solver::write_model(puzzle, model, options, &mut bytes)
        .map_err(|error| error.downcast::<Limit>())
    {
        Ok(()) => Ok(bytes),
        Err(Ok(limit)) => Err(Failure::stopped(limits::explain(limit))),
        Err(Err(error)) => Err(Failure::new(error)),
    }
}

fn picture(
    puzzle: &Puzzle,
    subject: Subject,
    args: &Args,
    options: &Options,
) -> Result<String, Failure> {
    let impossible = |proof: &Proof| {
        Failure::refuted(format!(
            "the puzzle is impossible ({} proof), so there is nothing to draw; --svg reason shows why",
            proof.kind()
        ))
    };
    let unfinished = |what: &str, limit: Option<Limit>| {
        limit
            .into_iter()
            .for_each(|limit| console::note(format!("{what}: {}", limits::explain(limit))));
    };
    match subject {
        Subject::Puzzle => Ok(svg::of_puzzle(puzzle)),
        Subject::Bounds => match solver::bounds(puzzle, args.kind.kind(), options, |_| {}) {
            Bounds::Infeasible(proof) => Err(impossible(&proof)),
            Bounds::Found { bounds, limit } => {
                unfinished("values with * are only upper estimates", limit);
                Ok(svg::of_bounds(puzzle, args.kind.kind().title(), &Bound::labels(&bounds)))
            }
        },
        Subject::Reason => match solver::solve(puzzle, Method::Auto, options).verdict {
            Verdict::Infeasible(proof) => {
                Ok(svg::of_story(puzzle, &refutation::story(&proof, puzzle, options)))
            }
            Verdict::Feasible(_) => Err(Failure::new(
                "the puzzle can be solved, so there is no reason to draw; --svg solution shows how",
            )),
            Verdict::Unknown(limit) => Err(Failure::stopped(limits::explain(limit))),
        },
        Subject::Solution => {
            let verdict = if args.fewest_moves {
                let fewest = solver::fewest_moves(puzzle, options, |_, _| {});
                unfinished("there may be a solution in fewer moves", fewest.limit);
                fewest.verdict
            } else {
                solver::solve(puzzle, Method::Auto, options).verdict
            };
            match verdict {
                Verdict::Feasible(solution) => Ok(svg::of_solution(puzzle, &solution)),
                Verdict::Infeasible(proof) => Err(impossible(&proof)),
                Verdict::Unknown(limit) => Err(Failure::stopped(limits::explain(limit))),
            }
        }
    }
}
