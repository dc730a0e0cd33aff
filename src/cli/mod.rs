//! The command line.

use std::process::ExitCode;
use std::time::Duration;

use clap::{Parser, ValueEnum};
use serde_json::{Map, Value, json};

use crate::budget::Options;
use crate::notation::{proof_json, read_puzzle, verdict_json};
use crate::proof::Verdict;
use crate::puzzle::{Puzzle, StandardBoard};
use crate::solver::{self, BoundKind, Bounds, Method, Outcome};
use crate::tui;

#[derive(Parser)]
struct Cli {
    command: Option<String>,
    puzzle: Option<String>,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    exact: bool,
    #[arg(long)]
    fewest_moves: bool,
    #[arg(long, default_value = "auto")]
    method: MethodName,
    #[arg(long)]
    time_limit: Option<f64>,
    #[arg(long, default_value_t = 1024)]
    memory: usize,
    #[arg(long, default_value_t = 0)]
    threads: usize,
    #[arg(long)]
    ascii: bool,
    #[arg(long)]
    no_animation: bool,
    #[arg(long)]
    theme: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    Auto,
    Forward,
    ForwardBackward,
    Ip1,
}

/// Runs the `pegsol` program.
pub fn run_command_line() -> ExitCode {
    ExitCode::from(run(Cli::parse()).unwrap_or_else(|error| {
        eprintln!("pegsol: {error}");
        2
    }))
}

fn load(name: &str) -> Result<Puzzle, String> {
    match StandardBoard::named(name) {
        Some(board) => Ok(board.puzzle()),
        None => read_puzzle(&std::fs::read(name).map_err(|error| error.to_string())?)
            .map(|reading| reading.puzzle)
            .map_err(|error| error.to_string()),
    }
}

fn run(cli: Cli) -> Result<u8, String> {
    let Some(name) = &cli.puzzle else {
        let puzzle = cli.command.as_deref().map(load).transpose()?;
        let Cli { ascii, no_animation, theme, .. } = cli;
        let launch = tui::Launch { puzzle, ascii, no_animation, theme, ..Default::default() };
        return tui::run(launch).map(|()| 0).map_err(|error| error.to_string());
    };
    let puzzle = load(name)?;
    let time_limit = cli.time_limit.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let options =
        Options { time_limit, memory_mib: cli.memory, threads: cli.threads, ..Options::default() };
    let code = |verdict: &Verdict| match verdict {
        Verdict::Feasible(_) => 0,
        Verdict::Infeasible(_) => 1,
        Verdict::Unknown(_) => 3,
    };
    let (object, code) = match cli.command.as_deref() {
        Some("solve") if cli.fewest_moves => {
            let fewest = solver::fewest_moves(&puzzle, &options, |_, _| {});
            let mut object = verdict_json(&fewest.verdict);
            object["optimal"] = fewest.is_optimal().into();
            object["lower_bound"] = fewest.lower_bound.into();
            object["positions"] = fewest.positions.into();
            (object, code(&fewest.verdict))
        }
        Some("solve") => {
            let method = match cli.method {
                MethodName::Auto => Method::Auto,
                MethodName::Forward => Method::Forward,
                MethodName::ForwardBackward => Method::ForwardBackward,
                MethodName::Ip1 => Method::Ip1,
            };
            let answer = solver::solve(&puzzle, method, &options);
            let mut object = verdict_json(&answer.verdict);
            object["optimal"] = false.into();
            object["positions"] = answer.positions.into();
            (object, code(&answer.verdict))
        }
        Some("bounds") => {
            let kind = if cli.exact { BoundKind::Exact } else { BoundKind::Relaxed };
            match solver::bounds(&puzzle, kind, &options, |_| {}) {
                Bounds::Infeasible(proof) => {
                    (json!({"bounds": null, "optimal": true, "proof": proof_json(&proof)}), 1)
                }
                Bounds::Found { bounds, limit } => {
                    let optimal = bounds.iter().all(|bound| bound.optimal);
                    let bounds: Map<_, _> = bounds
                        .iter()
                        .map(|bound| (bound.jump.to_string(), bound.most.into()))
                        .collect();
                    (
                        json!({"bounds": bounds, "optimal": optimal, "limit": limit.map(|limit| limit.name())}),
                        if optimal { 0 } else { 3 },
                    )
                }
            }
        }
        Some("count") => match solver::count(&puzzle, &options) {
            Ok(count) => (
                json!({"solutions": count.solutions.to_string(), "winning_positions": count.winning_positions.to_string(), "unique": count.unique, "positions": count.positions}),
                0,
            ),
            Err(limit) => (json!({"solutions": null, "limit": limit.name()}), 3),
        },
        Some("hint") => {
            let hints = solver::hints(&puzzle, &options, |_, _| {});
            let with = |wanted| {
                hints
                    .jumps
                    .iter()
                    .filter(|each| each.1 == wanted)
                    .map(|each| each.0.to_string())
                    .collect::<Value>()
            };
            (
                json!({"winning": with(Outcome::Winning), "losing": with(Outcome::Losing), "unknown": with(Outcome::Unknown)}),
                0,
            )
        }
        _ => return Err("unknown command".into()),
    };
    println!("{object}");
    Ok(code)
}
