//! Where a user's data lives.

use std::path::{Path, PathBuf};

use directories::ProjectDirs;

use super::SavedPuzzles;
use super::atomic::sweep;

/// The folders for settings and saved data. They are made when something is first written, and may
/// turn out to be read-only.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Home {
    config: PathBuf,
    data: PathBuf,
}

impl Home {
    /// `PEGSOL_HOME` if it is set, or else the platform's folders, if it has any.
    pub fn find() -> Option<Home> {
        match std::env::var_os("PEGSOL_HOME").filter(|folder| !folder.is_empty()) {
            Some(folder) => Some(Home::at(folder)),
            None => ProjectDirs::from("", "", "pegsol").map(|folders| Home {
                config: folders.config_dir().to_owned(),
                data: folders.data_dir().to_owned(),
            }),
        }
    }

    /// Everything in one folder.
    pub fn at(folder: impl Into<PathBuf>) -> Home {
        let folder = folder.into();
        Home { config: folder.clone(), data: folder }
    }

    /// The folder for settings.
    pub fn config_dir(&self) -> &Path {
        &self.config
    }

    /// The folder for everything else.
    pub fn data_dir(&self) -> &Path {
        &self.data
    }

    /// Removes the temporary files of processes that died while writing.
    pub fn sweep(&self) {
        sweep(&self.config);
        for name in ["", "games", "drafts", "solutions", "puzzles", "trash"] {
            sweep(&self.data.join(name));
        }
    }

    /// The user's own puzzles.
    pub fn saved_puzzles(&self) -> SavedPuzzles {
        SavedPuzzles::new(self.data_dir())
    }
}
