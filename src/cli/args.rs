//! The commands, and the options of the bare one.

use std::ffi::{OsStr, OsString};

use clap::{Args, CommandFactory, Parser, Subcommand, ValueHint};
use clap_complete::Shell;

use super::console::Failure;
use super::source::{self, Setup};
use super::{bench, bounds, count, export, finishes, generate, hint, list, solve, verify};
use crate::store::names;

const AFTER_HELP: &str = "\
Examples:
  pegsol                               Play, from where you left off
  pegsol cross                         Play a built-in puzzle; `pegsol list` names them
  pegsol solve english                 Solve the central game
  pegsol solve french --vacate d4 --finish any
                                       Learn why that cannot be done
  pegsol solve my.peg --fewest-moves   Find a shortest solution of your own puzzle
  pegsol generate -o new.peg           Make a new puzzle

A puzzle file is a picture: X is a peg, o an empty hole and . no hole.

Exit codes: 0 solvable, valid or done; 1 impossible or not valid; 2 bad input;
3 unknown, because a limit was reached.

PEGSOL_HOME, when set, is the folder for settings and saved puzzles.";

/// Peg solitaire: play, design puzzles on any board, and learn at once whether they can be solved
#[derive(Debug, Parser)]
#[command(name = "pegsol", version, after_help = AFTER_HELP, args_conflicts_with_subcommands = true)]
pub(super) struct Cli {
    #[command(flatten)]
    pub play: Play,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Debug, Args)]
#[command(group = clap::ArgGroup::new("changes").multiple(true).requires("puzzle")
    .args(["vacate", "finish", "after", "grid", "symbols"]))]
pub(super) struct Play {
    #[arg(help = source::HELP, value_hint = ValueHint::FilePath)]
    pub puzzle: Option<OsString>,
    /// Draw with ASCII characters only
    #[arg(long)]
    pub ascii: bool,
    /// Show jumps without animation
    #[arg(long)]
    pub no_animation: bool,
    /// The colour theme for this run: terminal, dark, light, colour-blind or basic
    #[arg(long, value_name = "NAME")]
    pub theme: Option<String>,
    #[command(flatten)]
    pub setup: Setup,
}

// Deferred, so that only the command in use has its options built: a quick solve takes less time
// than building them all. A doc comment on a flattened struct would then replace the command's own.
#[derive(Debug, Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    /// Find a solution, or the reason why there is none
    Solve(solve::Args),
    /// Show how often each jump can occur in a solution
    Bounds(bounds::Args),
    /// Show which first jumps still win
    #[command(after_help = hint::EXAMPLES)]
    Hint(source::Question),
    /// Show where a last peg can stand
    #[command(after_help = finishes::EXAMPLES)]
    Finishes(source::Question),
    /// Count the solutions
    #[command(after_help = count::EXAMPLES)]
    Count(source::Question),
    /// Check a list of jumps, or the JSON answer of `solve`
    Verify(verify::Args),
    /// List the built-in and saved puzzles
    List(list::Args),
    /// Make a new puzzle that can be solved
    Generate(generate::Args),
    /// Write a puzzle file, a share code, an SVG picture or an integer program
    Export(export::Args),
    /// Time the solver beside the paper's two searches
    Bench(bench::Args),
    /// Print a script that completes commands in your shell
    #[command(after_help = "Examples:
  pegsol completions bash > ~/.local/share/bash-completion/completions/pegsol
  pegsol completions fish > ~/.config/fish/completions/pegsol.fish")]
    Completions {
        /// The shell
        shell: Shell,
    },
    /// Print the manual page
    #[command(after_help = "Examples:
  pegsol man > pegsol.1 && man ./pegsol.1")]
    Man,
}

impl Cli {
    /// Parses the arguments, or prints help or the fault and exits.
    pub fn from_process() -> Cli {
        Cli::try_parse().unwrap_or_else(|error| {
            // A mistyped command is taken for a puzzle, and clap blames whatever follows it.
            let first = std::env::args_os().nth(1).unwrap_or_default();
            match nearest_command(&first)
                .filter(|name| error.use_stderr() && first != name.as_str())
            {
                Some(name) => {
                    let word = source::shown(&first);
                    let message = format!("there is no command `{word}`; did you mean `{name}`?");
                    Cli::command().error(clap::error::ErrorKind::InvalidSubcommand, message).exit()
                }
                None => error.exit(),
            }
        })
    }
}

fn nearest_command(word: &OsStr) -> Option<String> {
    let word = word.to_str().filter(|word| !word.starts_with('-'))?;
    let command = Cli::command();
    names::nearest(word, command.get_subcommands().map(|each| each.get_name().to_owned()))
        .into_iter()
        .next()
}

/// Adds the command that a word was perhaps meant to be, when it names no puzzle.
pub(super) fn with_command_hint(word: &OsStr, failure: Failure) -> Failure {
    match nearest_command(word) {
        Some(name) => Failure::new(format!("{failure}\nOr did you mean the command `{name}`?")),
        None => failure,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn building_a_command_keeps_its_description() {
        let (listed, mut built) = (Cli::command(), Cli::command());
        built.build();
        for (listed, built) in listed.get_subcommands().zip(built.get_subcommands()) {
            assert!(listed.get_about().is_some());
            assert_eq!(built.get_about(), listed.get_about());
        }
    }

    #[test]
    fn the_definition_is_consistent_and_every_command_has_examples() {
        Cli::command().debug_assert();
        let mut whole = Cli::command();
        whole.build();
        for command in whole.get_subcommands().filter(|each| each.get_name() != "help") {
            let example = format!("pegsol {}", command.get_name());
            assert!(
                command.get_after_help().is_some_and(|help| help.to_string().contains(&example))
            );
        }
    }
}
