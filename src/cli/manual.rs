//! `pegsol completions` and `pegsol man`, both made from the definition of the arguments.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::args::Cli;
use super::console::{self, Failure, Status};

pub(super) fn completions(shell: Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "pegsol", &mut script);
    console::print_bytes(&script)?;
    Ok(Status::Done)
}

pub(super) fn man_page() -> Result<Status, Failure> {
    console::print(render().map_err(Failure::new)?.trim_end())?;
    Ok(Status::Done)
}

/// One page for the program and all its commands.
fn render() -> io::Result<String> {
    let mut program = Cli::command().disable_help_subcommand(true);
    program.build();
    let part = |command: &clap::Command, render: fn(&Man, &mut dyn io::Write) -> io::Result<()>| {
        let mut roff = Vec::new();
        render(&Man::new(command.clone()), &mut roff)
            .map(|()| String::from_utf8_lossy(&roff).into_owned())
    };
    let mut page = String::new();
    for render in [
        Man::render_title,
        Man::render_name_section,
        Man::render_synopsis_section,
        Man::render_options_section,
    ] {
        page += &part(&program, render)?;
    }
    page += &format!(".SH USAGE\n{}", verbatim(&program));
    for command in program.get_subcommands() {
        let about = command.get_about().map(ToString::to_string).unwrap_or_default();
        page += &format!(".SH \"PEGSOL {}\"\n{about}.\n", command.get_name().to_uppercase());
        for render in [Man::render_synopsis_section, Man::render_options_section] {
            page += &part(command, render)?.replace("\n.SH ", "\n.SS ");
        }
        page += &format!(".PP\n{}", verbatim(command));
    }
    Ok(page)
}

/// The examples of a command, with their lines and spaces kept.
fn verbatim(command: &clap::Command) -> String {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    format!(".nf\n{}\n.fi\n", text.replace('\\', "\\e").replace('-', "\\-"))
}
