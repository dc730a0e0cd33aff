//! The `pegsol` program.

fn main() -> std::process::ExitCode {
    pegsol::run_command_line()
}
