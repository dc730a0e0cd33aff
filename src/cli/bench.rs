//! `pegsol bench`.

use std::ffi::OsString;
use std::path::Path;
use std::time::{Duration, Instant};

use clap::{ValueEnum, ValueHint};
use serde_json::{Map, Value, json};

use super::console::{self, Failure, Reader, Status};
use super::interrupt;
use super::limits::Limits;
use super::progress::watched;
use super::source::{self, Setup};
use crate::budget::Options;
use crate::notation::group_digits;
use crate::proof::{Limit, Verdict};
use crate::puzzle::Puzzle;
use crate::solver::{self, BoundKind, Bounds, Method};

/// Built-in puzzles of each grid, and of each way to be decided.
const USUAL_SET: [&str; 8] =
    ["arrow", "cat", "courtyard", "square25", "triangle21", "diagonal16", "goblet", "english"];
const USUAL_TIME_LIMIT: Duration = Duration::from_secs(10);

#[derive(Debug, clap::Args)]
#[command(
    after_help = "Each run has 10 seconds unless --time-limit says otherwise. With --threads 1 the numbers of
positions are the same every time, so a change that only gains speed leaves them alone.

Examples:
  pegsol bench
  pegsol bench my-puzzles/ --time-limit 2
  pegsol bench english --jobs moves,count --json"
)]
pub(super) struct Args {
    /// Puzzles, or folders of .peg files [default: a built-in set]
    #[arg(value_name = "PUZZLE|FOLDER", value_hint = ValueHint::AnyPath)]
    puzzles: Vec<OsString>,
    /// What to time [default: all on the built-in set, else the first three]
    #[arg(long, value_delimiter = ',')]
    jobs: Vec<Job>,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
enum Job {
    /// solve
    Auto,
    /// solve --method forward
    Forward,
    /// solve --method forward-backward
    ForwardBackward,
    /// solve --fewest-moves
    Moves,
    /// count
    Count,
    /// bounds
    Bounds,
    /// bounds --exact
    Exact,
}

/// One job on one puzzle, or the sum of many.
struct Run {
    job: Job,
    /// The answer in a word or a number, or the limit that was reached.
    result: Result<String, Limit>,
    time: Duration,
    positions: u64,
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let (words, all) = (expand(&args.puzzles)?, Job::value_variants());
    let mut jobs = match (args.jobs.is_empty(), args.puzzles.is_empty()) {
        (false, _) => args.jobs.clone(),
        (true, true) => all.to_vec(),
        (true, false) => all[..3].to_vec(),
    };
    jobs.sort_unstable();
    jobs.dedup();
    let load = |word: &OsString| Ok((source::shown(word), source::load(word, &args.setup)?));
    let puzzles = words.iter().map(load).collect::<Result<Vec<_>, Failure>>()?;

    let mut totals: Vec<Run> = jobs
        .iter()
        .map(|&job| Run { job, result: Ok(String::new()), time: Duration::ZERO, positions: 0 })
        .collect();
    let mut objects = Vec::new();
    if !args.limits.json {
        console::print(format!(
            "  {:18}{:>12}{:>14}{:>11}  result",
            "job", "time", "positions", "÷ auto"
        ))?;
    }
    for (name, puzzle) in puzzles.iter().take_while(|_| !interrupt::has_come()) {
        let runs: Vec<Run> = jobs.iter().map(|job| job.time(puzzle, &args.limits)).collect();
        for (total, run) in totals.iter_mut().zip(&runs) {
            total.add(run);
        }
        objects.push(json!({ "file": name, "runs": as_json(&runs) }));
        if !args.limits.json && console::print(as_text(name, &runs))? == Reader::Gone {
            return Ok(Status::Done);
        }
    }
    let json = json!({ "puzzles": objects, "total": as_json(&totals) });
    console::print(if args.limits.json { json.to_string() } else { as_text("Total", &totals) })?;
    Ok(Status::Done)
}

/// The words for the puzzles, with each folder replaced by its `.peg` files.
fn expand(words: &[OsString]) -> Result<Vec<OsString>, Failure> {
    if words.is_empty() {
        return Ok(USUAL_SET.map(OsString::from).to_vec());
    }
    let mut all = Vec::new();
    for word in words {
        let Ok(entries) = Path::new(word).read_dir() else {
            all.push(word.clone());
            continue;
        };
        let paths = entries.flatten().map(|entry| entry.path());
        let mut files: Vec<_> = paths
            .filter(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case("peg")))
            .collect();
        if files.is_empty() {
            return Err(Failure::new(format!("{} holds no .peg files", source::shown(word))));
        }
        files.sort();
        all.extend(files.into_iter().map(OsString::from));
    }
    Ok(all)
}

impl Job {
    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    fn time(self, puzzle: &Puzzle, limits: &Limits) -> Run {
        let mut options = limits.options();
        options.time_limit.get_or_insert(USUAL_TIME_LIMIT);
        watched(&options, |_| {
            let began = Instant::now();
            let result = self.answer(puzzle, &options);
            Run {
                job: self,
                result,
                time: began.elapsed(),
                positions: options.monitor.progress().positions,
            }
        })
    }

    fn answer(self, puzzle: &Puzzle, options: &Options) -> Result<String, Limit> {
        let word = |verdict| match verdict {
            Verdict::Feasible(_) => Ok("feasible".to_owned()),
            Verdict::Infeasible(_) => Ok("infeasible".to_owned()),
            Verdict::Unknown(limit) => Err(limit),
        };
        let sum = |kind| match solver::bounds(puzzle, kind, options, |_| {}) {
            Bounds::Found { limit: Some(limit), .. } => Err(limit),
            Bounds::Found { bounds, .. } => {
                Ok(format!("sum {}", bounds.iter().map(|bound| bound.most).sum::<usize>()))
            }
            Bounds::Infeasible(proof) => word(Verdict::Infeasible(proof)),
        };
        match self {
            Job::Auto => word(solver::solve(puzzle, Method::Auto, options).verdict),
            Job::Forward => word(solver::solve(puzzle, Method::Forward, options).verdict),
            Job::ForwardBackward => {
                word(solver::solve(puzzle, Method::ForwardBackward, options).verdict)
            }
            Job::Moves => {
                let fewest = solver::fewest_moves(puzzle, options, |_, _| {});
                match (fewest.verdict, fewest.limit) {
                    (_, Some(limit)) => Err(limit),
                    (Verdict::Feasible(best), None) => Ok(best.move_count().to_string()),
                    (verdict, None) => word(verdict),
                }
            }
            Job::Count => solver::count(puzzle, options).map(|count| count.solutions.to_string()),
            Job::Bounds => sum(BoundKind::Relaxed),
            Job::Exact => sum(BoundKind::Exact),
        }
    }
}

impl Run {
    fn add(&mut self, other: &Run) {
        self.time += other.time;
        self.positions += other.positions;
        if let Err(limit) = other.result {
            self.result = Err(limit);
        }
    }

    /// For one of the paper's methods, its time as a multiple of auto's among the same runs.
    fn ratio(&self, runs: &[Run]) -> Option<f64> {
        let auto = runs
            .iter()
            .find(|run| run.job == Job::Auto && run.result.is_ok() && !run.time.is_zero())?;
        matches!(self.job, Job::Forward | Job::ForwardBackward)
            .then(|| self.time.div_duration_f64(auto.time))
    }
}

fn as_json(runs: &[Run]) -> Map<String, Value> {
    let object = |run: &Run| {
        let mut object = json!({ "seconds": run.time.as_secs_f64(), "positions": run.positions });
        match &run.result {
            Ok(result) if result.is_empty() => {}
            Ok(result) => object["result"] = result.as_str().into(),
            Err(limit) => object["limit"] = limit.name().into(),
        }
        if let Some(ratio) = run.ratio(runs) {
            object["ratio"] = ratio.into();
        }
        (run.job.name(), object)
    };
    runs.iter().map(object).collect()
}

fn as_text(title: &str, runs: &[Run]) -> String {
    let line = |run: &Run| {
        let time = format!("{:.2} ms", run.time.as_secs_f64() * 1000.0);
        let at_least = if run.result.is_ok() { "" } else { ">" };
        let ratio =
            run.ratio(runs).map(|ratio| format!("{at_least}{ratio:.1}×")).unwrap_or_default();
        let result = run.result.clone().unwrap_or_else(|limit| format!("{} limit", limit.name()));
        let line = format!(
            "\n  {:18}{time:>12}{:>14}{ratio:>11}  {result}",
            run.job.name(),
            group_digits(run.positions)
        );
        line.trim_end().to_owned()
    };
    title.to_owned() + &runs.iter().map(line).collect::<String>()
}
