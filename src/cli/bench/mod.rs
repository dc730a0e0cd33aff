//! `pegsol bench`.

mod jobs;
mod made;

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

use clap::{ValueEnum, ValueHint};
use serde_json::{Map, Value, json};

use super::console::{self, Failure, Reader, Status};
use super::interrupt;
use super::limits::Limits;
use super::source::{self, Setup};
use crate::notation::{group_digits, share_code};
use crate::sorting::Sorting;
use jobs::{Job, Run};
use made::Making;

/// Built-in puzzles of each grid, and of each way to be decided.
const USUAL_SET: [&str; 8] =
    ["arrow", "cat", "courtyard", "square25", "triangle21", "diagonal16", "goblet", "english"];

#[derive(Debug, clap::Args)]
#[command(
    after_help = "Each run has 10 seconds unless --time-limit says otherwise. With --threads 1 the numbers of
positions are the same every time, so a change that only gains speed leaves them alone.

Examples:
  pegsol bench
  pegsol bench my-puzzles/ --time-limit 2
  pegsol bench english --jobs moves,count --json
  pegsol bench --make midgame,played --shapes rectangle9x9,hexagon5 --seed 7"
)]
pub(super) struct Args {
    /// Puzzles, or folders of .peg files [default: a built-in set]
    #[arg(value_name = "PUZZLE|FOLDER", value_hint = ValueHint::AnyPath)]
    puzzles: Vec<OsString>,
    /// What to time [default: the first seven on the built-in set, auto with --make, else the first three]
    #[arg(long, value_delimiter = ',')]
    jobs: Vec<Job>,
    #[command(flatten)]
    making: Making,
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    limits: Limits,
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let (is_made, all) = (args.making.is_asked(), Job::value_variants());
    let mut jobs = match (args.jobs.is_empty(), is_made, args.puzzles.is_empty()) {
        (false, ..) => args.jobs.clone(),
        (true, true, _) => all[..1].to_vec(),
        (true, false, true) => all[..7].to_vec(),
        (true, false, false) => all[..3].to_vec(),
    };
    jobs.order();
    jobs.dedup();
    let words = match args.puzzles.is_empty() && !is_made {
        true => USUAL_SET.map(OsString::from).to_vec(),
        false => expand(&args.puzzles)?,
    };
    let load = |word: &OsString| Ok((source::shown(word), source::load(word, &args.setup)?));
    let mut puzzles = words.iter().map(load).collect::<Result<Vec<_>, Failure>>()?;
    if is_made {
        puzzles = args.making.puzzles(&puzzles)?;
    }

    let (mut table, mut objects) = (Vec::new(), Vec::new());
    if !args.limits.json {
        console::print(format!(
            "  {:18}{:>12}{:>14}{:>11}  result",
            "job", "time", "positions", "÷ auto"
        ))?;
    }
    for (name, puzzle) in puzzles.iter().take_while(|_| !interrupt::has_come()) {
        let runs: Vec<Run> = jobs.iter().map(|job| job.time(puzzle, &args.limits)).collect();
        objects.push(json!({ "file": name, "code": share_code(puzzle), "runs": as_json(&runs) }));
        if !args.limits.json && console::print(as_text(name, &runs))? == Reader::Gone {
            return Ok(Status::Done);
        }
        table.extend(runs);
    }
    let (totals, spreads): (Vec<Run>, Vec<Spread>) =
        jobs.iter().map(|&job| sum_up(job, &table)).unzip();
    let (mut total, mut text) = (as_json(&totals), as_text("Total", &totals) + "\nFor each puzzle");
    for (job, Spread { median, slowest, stopped }) in jobs.iter().zip(spreads) {
        let fields = &mut total[&job.name()];
        fields["median_seconds"] = median.as_secs_f64().into();
        fields["slowest_seconds"] = slowest.as_secs_f64().into();
        fields["stopped"] = stopped.into();
        let [median, slowest] = [median, slowest].map(milliseconds);
        let of = objects.len();
        text += &format!(
            "\n  {:18}median {median}, slowest {slowest}, {stopped} of {of} at a limit",
            job.name()
        );
    }
    let json = json!({ "puzzles": objects, "total": total });
    console::print(if args.limits.json { json.to_string() } else { text })?;
    Ok(Status::Done)
}

/// How one job's runs differ.
struct Spread {
    median: Duration,
    slowest: Duration,
    /// The runs that a limit stopped.
    stopped: usize,
}

fn sum_up(job: Job, table: &[Run]) -> (Run, Spread) {
    let runs = || table.iter().filter(|run| run.job == job);
    let limits: Vec<_> = runs().filter_map(|run| run.result.clone().err()).collect();
    let mut times: Vec<Duration> = runs().map(|run| run.time).collect();
    times.order();
    let total = Run {
        job,
        result: limits.last().map_or(Ok(String::new()), |&limit| Err(limit)),
        time: times.iter().sum(),
        positions: runs().map(|run| run.positions).sum(),
        marks: [0, 1].map(|which| runs().map(|run| run.marks[which]).sum()),
    };
    let [median, slowest] =
        [times.get(times.len() / 2), times.last()].map(|time| time.copied().unwrap_or_default());
    (total, Spread { median, slowest, stopped: limits.len() })
}

fn milliseconds(time: Duration) -> String {
    format!("{:.2} ms", time.as_secs_f64() * 1000.0)
}

/// The words for the puzzles, with each folder replaced by its `.peg` files.
fn expand(words: &[OsString]) -> Result<Vec<OsString>, Failure> {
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
        files.order();
        all.extend(files.into_iter().map(OsString::from));
    }
    Ok(all)
}

impl Run {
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
        if run.job == Job::Hint {
            [object["marked"], object["jumps"]] = run.marks.map(Value::from);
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
        let time = milliseconds(run.time);
        let at_least = if run.result.is_ok() { "" } else { ">" };
        let ratio =
            run.ratio(runs).map(|ratio| format!("{at_least}{ratio:.1}×")).unwrap_or_default();
        let mut result =
            run.result.clone().unwrap_or_else(|limit| format!("{} limit", limit.name()));
        if let [marked, jumps @ (1..)] = run.marks {
            result =
                format!("{marked} of {jumps} marked, {result}").trim_end_matches(", ").to_owned();
        }
        let line = format!(
            "\n  {:18}{time:>12}{:>14}{ratio:>11}  {result}",
            run.job.name(),
            group_digits(run.positions)
        );
        line.trim_end().to_owned()
    };
    title.to_owned() + &runs.iter().map(line).collect::<String>()
}
