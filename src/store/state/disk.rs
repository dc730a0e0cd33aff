//! Versioned JSON files, which are never written over unless they were understood.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::store::write_atomic;

const VERSION: u64 = 1;

/// Far more than any real file needs. A longer one is cut short, and so counts as damaged.
const MOST_BYTES: u64 = 16 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub(crate) enum Warning {
    #[error("A saved file was damaged. It is kept as {}.", .0.display())]
    Damaged(PathBuf),
    #[error("{} is from a newer pegsol, and is left as it is.", .0.display())]
    Newer(PathBuf),
    #[error("{} cannot be read ({}), and is left as it is.", .0.display(), .1)]
    Unreadable(PathBuf, String),
    #[error("Progress is not being saved: {0}. You can play on.")]
    NotSaved(String),
}

#[derive(Serialize, Deserialize)]
struct Envelope<T> {
    version: u64,
    data: T,
}

#[derive(Deserialize)]
struct Version {
    version: u64,
}

pub(super) enum Contents<T> {
    Understood(T),
    Missing,
    /// The file is there and must stay as it is.
    Foreign,
}

#[derive(Debug)]
pub(super) struct Disk {
    folder: Option<PathBuf>,
    warnings: Vec<Warning>,
    failing: bool,
}

impl Disk {
    pub fn new(folder: Option<PathBuf>) -> Disk {
        Disk { folder, warnings: Vec::new(), failing: false }
    }

    pub fn take_warnings(&mut self) -> Vec<Warning> {
        std::mem::take(&mut self.warnings)
    }

    pub fn is_failing(&self) -> bool {
        self.failing
    }

    /// The JSON files in a subfolder whose names start with `prefix`.
    pub fn list(&self, subfolder: &str, prefix: &str) -> Vec<PathBuf> {
        let entries = self.folder.iter().flat_map(|folder| fs::read_dir(folder.join(subfolder)));
        let wanted = |name: &str| name.starts_with(prefix) && name.ends_with(".json");
        let files = entries
            .flatten()
            .flatten()
            .filter(|file| file.file_name().to_str().is_some_and(wanted));
        files.map(|file| file.path()).collect()
    }

    /// Reads a file. A damaged one is moved aside, which frees its name.
    pub fn read<T: DeserializeOwned>(&mut self, path: &Path) -> Contents<T> {
        let mut bytes = Vec::new();
        let read = File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
        if let Err(error) = read {
            if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) {
                return Contents::Missing;
            }
            self.warnings.push(Warning::Unreadable(path.into(), error.kind().to_string()));
            return Contents::Foreign;
        }
        if serde_json::from_slice(&bytes).is_ok_and(|Version { version }| version > VERSION) {
            self.warnings.push(Warning::Newer(path.into()));
            return Contents::Foreign;
        }
        if let Ok(Envelope { version: VERSION, data }) = serde_json::from_slice(&bytes) {
            return Contents::Understood(data);
        }
        let aside = unused(|number| path.with_extension(format!("damaged-{number}")));
        let moved = fs::rename(path, &aside).is_ok();
        self.warnings.push(Warning::Damaged(if moved { aside } else { path.into() }));
        if moved { Contents::Missing } else { Contents::Foreign }
    }

    /// The document of this name and its path. While a foreign file has the name, ours is beside it.
    fn find<T: DeserializeOwned>(
        &mut self,
        folder: &Path,
        name: &str,
    ) -> Option<(PathBuf, Option<T>)> {
        [format!("{name}.json"), format!("{name}.v{VERSION}.json")].into_iter().find_map(|file| {
            let path = folder.join(file);
            match self.read(&path) {
                Contents::Understood(data) => Some((path, Some(data))),
                Contents::Missing => Some((path, None)),
                Contents::Foreign => None,
            }
        })
    }

    pub fn load<T: DeserializeOwned>(&mut self, name: &str) -> Option<T> {
        self.find(&self.folder.clone()?, name)?.1
    }

    /// Reads, changes and writes a document as one step, and gives what was written.
    pub fn update<T>(&mut self, name: &str, change: impl FnOnce(&mut T)) -> T
    where
        T: Default + Serialize + DeserializeOwned,
    {
        let written = self.change(|disk, folder| {
            let found = disk.find(folder, name).ok_or(io::ErrorKind::AlreadyExists)?;
            let mut data = found.1.unwrap_or_default();
            change(&mut data);
            write(&found.0, &data).map(|()| data)
        });
        written.unwrap_or_default()
    }

    /// Changes the folder while no other copy does. A failure becomes a warning.
    pub fn change<T>(&mut self, work: impl FnOnce(&mut Disk, &Path) -> io::Result<T>) -> Option<T> {
        let folder = self.folder.clone().ok_or(io::Error::other("there is no home folder"));
        let result = folder.and_then(|folder| {
            let _held = lock(&folder, if self.failing { 10 } else { 2000 })?;
            work(self, &folder)
        });
        if let (Err(error), false) = (&result, self.failing) {
            let os_error = error.raw_os_error().map(|_| error.kind().to_string());
            self.warnings.push(Warning::NotSaved(os_error.unwrap_or_else(|| error.to_string())));
        }
        self.failing = result.is_err();
        result.ok()
    }
}

pub(super) fn write(path: &Path, data: &impl Serialize) -> io::Result<()> {
    write_atomic(path, &serde_json::to_vec_pretty(&Envelope { version: VERSION, data })?)
}

/// The first of the numbered paths that nothing has.
pub(super) fn unused(path: impl Fn(u32) -> PathBuf) -> PathBuf {
    (1..u32::MAX).map(&path).find(|path| !path.exists()).unwrap_or_else(|| path(0))
}

/// The system frees the lock when its holder dies. One that is only suspended is waited for a few
/// seconds, and after that hardly at all, so that it cannot hold up every key.
fn lock(folder: &Path, attempts: usize) -> io::Result<File> {
    fs::create_dir_all(folder)?;
    let file = File::options().create(true).append(true).read(true).open(folder.join("lock"))?;
    for _ in 0..attempts {
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(2)),
            // Where the file system has no locks, saving without one beats not saving.
            Ok(()) | Err(TryLockError::Error(_)) => return Ok(file),
        }
    }
    Err(io::Error::other("another pegsol is holding the saved data"))
}
