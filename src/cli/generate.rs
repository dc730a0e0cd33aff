//! `pegsol generate`.

use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};

use clap::ValueHint;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::json;

use super::console::{self, Failure, Status};
use super::destination::Destination;
use super::limits::{self, Limits};
use super::progress::watched;
use super::source::{self, Setup};
use crate::generate::{Difficulty, GenerateError, Recipe, generate};
use crate::notation::{share_code, write_puzzle};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  pegsol generate --board english --pegs 12 --difficulty medium --seed 7
  pegsol generate --board french --pegs 17 --difficulty hard --symmetric -o new.peg
  pegsol generate | pegsol solve -")]
pub(super) struct Args {
    /// A standard board, or any puzzle whose board is to be used
    #[arg(long, default_value = "english", value_hint = ValueHint::FilePath)]
    board: OsString,
    /// The number of pegs at the start [default: one that suits the difficulty]
    #[arg(long, value_name = "N")]
    pegs: Option<usize>,
    /// How rarely random play wins
    #[arg(long, default_value = "medium", ignore_case = true, value_parser = difficulties())]
    difficulty: Difficulty,
    /// The same seed gives the same puzzle on every platform [default: a new one each time]
    #[arg(long)]
    seed: Option<u64>,
    /// Make the start its own mirror image
    #[arg(long)]
    symmetric: bool,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    limits: Limits,
}

fn difficulties() -> impl TypedValueParser<Value = Difficulty> {
    PossibleValuesParser::new(Difficulty::ALL.map(Difficulty::name)).try_map(|name| {
        Difficulty::ALL
            .into_iter()
            .find(|each| each.name().eq_ignore_ascii_case(&name))
            .ok_or("no such difficulty")
    })
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let board = *source::load(&args.board, &Setup::default())?.board();
    let usual_pegs = (7 + 4 * args.difficulty as usize).min(board.holes().len().saturating_sub(1));
    // Six digits are easy to pass on.
    let seed = args.seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000);
    let pegs = args.pegs.unwrap_or(usual_pegs);
    let recipe =
        Recipe { board, pegs, difficulty: args.difficulty, seed, symmetric: args.symmetric };
    let options = args.limits.options();
    let made = watched(&options, |_| generate(&recipe, &options)).map_err(|error| match error {
        GenerateError::Stopped(limit) => Failure::stopped(limits::explain(limit)),
        GenerateError::NotFound => Failure::stopped(error),
        _ => Failure::new(error),
    })?;
    if made.difficulty != args.difficulty {
        let (wanted, found) = (args.difficulty.name(), made.difficulty.name());
        let remedy = if made.difficulty > args.difficulty { "fewer" } else { "more" };
        console::note(format!(
            "no {wanted} puzzle of {pegs} pegs was found, so this one is {found}; try {remedy} pegs"
        ));
    }
    let text = write_puzzle(&made.puzzle);
    let json = json!({
        "puzzle": text,
        "code": share_code(&made.puzzle),
        "seed": seed,
        "pegs": pegs,
        "difficulty": made.difficulty.name(),
        "random_games": made.trial.games,
        "random_wins": made.trial.wins,
    });
    args.destination.deliver(text.as_bytes(), args.limits.json.then_some(json))
}
