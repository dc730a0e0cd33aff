//! The terminal application.

use crate::puzzle::Puzzle;

/// What the command line asks of the application.
#[derive(Clone, Debug, Default)]
pub(crate) struct Launch {
    /// The puzzle to open; without one, the player resumes.
    pub puzzle: Option<Puzzle>,
    /// The file it came from, if any.
    pub path: Option<std::path::PathBuf>,
    /// How the file was read, to show to the player.
    pub note: Option<String>,
    pub ascii: bool,
    pub no_animation: bool,
    pub theme: Option<String>,
}

/// Runs the application until the player quits.
pub(crate) fn run(_launch: Launch) -> std::io::Result<()> {
    Err(std::io::ErrorKind::Unsupported.into())
}
