//! The command line: arguments in, text and an exit code out. One file a command.

mod args;
mod bench;
mod bounds;
mod console;
mod count;
mod destination;
mod endings;
mod export;
mod finishes;
mod generate;
mod hint;
mod interrupt;
mod limits;
mod list;
mod manual;
mod progress;
mod refutation;
mod setup;
mod solve;
mod source;
mod verify;

use std::process::ExitCode;

use args::{Cli, Command, Play};
use console::{Failure, Status};

use crate::tui;

/// Runs the `pegsol` program with the arguments of this process.
pub fn run_command_line() -> ExitCode {
    let Cli { play, command } = Cli::from_process();
    let outcome = match command {
        None => open_application(play),
        Some(Command::Solve(args)) => solve::run(&args),
        Some(Command::Bounds(args)) => bounds::run(&args),
        Some(Command::Hint(args)) => hint::run(&args),
        Some(Command::Finishes(args)) => finishes::run(&args),
        Some(Command::Count(args)) => count::run(&args),
        Some(Command::Verify(args)) => verify::run(&args),
        Some(Command::List(args)) => list::run(&args),
        Some(Command::Generate(args)) => generate::run(&args),
        Some(Command::Export(args)) => export::run(&args),
        Some(Command::Bench(args)) => bench::run(&args),
        Some(Command::Completions { shell }) => manual::completions(shell),
        Some(Command::Man) => manual::man_page(),
    };
    outcome.unwrap_or_else(|failure| failure.report()).into()
}

fn open_application(play: Play) -> Result<Status, Failure> {
    let Play { puzzle, setup, ascii, no_animation, theme } = play;
    let mut launch =
        tui::Launch { ascii, no_animation, theme, holes: setup.holes, ..tui::Launch::default() };
    if let Some(name) = puzzle {
        let found = source::find(&name, &setup)
            .map_err(|failure| args::with_command_hint(&name, failure))?;
        launch = tui::Launch {
            puzzle: Some(found.puzzle),
            path: found.path,
            note: found.note,
            ..launch
        };
    }
    tui::run(launch).map_err(Failure::new)?;
    Ok(Status::Done)
}
