//! Versioned JSON files, which are never written over unless they were understood.

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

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

impl<T> Contents<T> {
    pub fn understood(self) -> Option<T> {
        if let Contents::Understood(data) = self { Some(data) } else { None }
    }
}

/// A JSON object with a name of its own, which several running copies may each change.
pub(super) trait Document: Default + Serialize + DeserializeOwned {}
impl<T: Default + Serialize + DeserializeOwned> Document for T {}

/// What the disk has refused of a document.
#[derive(Debug)]
struct Unwritten {
    /// Only the fields that were changed, so that another copy's changes to the rest will stand.
    fields: Map<String, Value>,
    retry: fn(&mut Disk, &str),
}

#[derive(Debug, Default)]
pub(super) struct Disk {
    folder: Option<PathBuf>,
    warnings: Vec<Warning>,
    unwritten: BTreeMap<String, Unwritten>,
    /// Whether the lock could not be had the last time.
    locked_out: bool,
}

impl Disk {
    pub fn new(folder: Option<PathBuf>) -> Disk {
        Disk { folder, ..Disk::default() }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub fn take_warnings(&mut self) -> Vec<Warning> {
        std::mem::take(&mut self.warnings)
    }

    /// The names of the documents that the disk lacks a change of.
    pub fn unwritten(&self) -> impl Iterator<Item = &str> {
        self.unwritten.keys().map(String::as_str)
    }

    pub fn retry(&mut self) {
        let all = self.unwritten.iter().map(|(name, unwritten)| (name.clone(), unwritten.retry));
        for (name, retry) in all.collect::<Vec<_>>() {
            retry(self, &name);
        }
    }

    /// Reads a file. A damaged one is moved aside, which frees its name.
    pub fn read<T: DeserializeOwned>(&mut self, path: &Path) -> Contents<T> {
        let mut bytes = Vec::with_capacity(4096);
        let read = File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
        if let Err(error) = read {
            if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) {
                return Contents::Missing;
            }
            self.warnings.push(Warning::Unreadable(path.into(), error.kind().to_string()));
            return Contents::Foreign;
        }
        if let Ok(Envelope { version: VERSION, data }) = serde_json::from_slice(&bytes) {
            return Contents::Understood(data);
        }
        if serde_json::from_slice(&bytes).is_ok_and(|Version { version }| version > VERSION) {
            self.warnings.push(Warning::Newer(path.into()));
            return Contents::Foreign;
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

    /// A document as it would be if the disk had taken every change.
    pub fn load<T: Document>(&mut self, name: &str) -> T {
        let stored = self.folder.clone().and_then(|folder| self.find(&folder, name)?.1);
        let stored = stored.unwrap_or_default();
        let Some(unwritten) = self.unwritten.get(name) else { return stored };
        let mut all = fields(&stored);
        all.extend(unwritten.fields.clone());
        serde_json::from_value(all.into()).unwrap_or(stored)
    }

    /// Reads, changes and writes a document as one step, and gives the result. A change that the
    /// disk refuses is remembered.
    pub fn update<T: Document>(&mut self, name: &str, change: impl FnOnce(&mut T)) -> T {
        let held = self.lock();
        let mut data: T = self.load(name);
        let before = fields(&data);
        change(&mut data);
        let written = held.and_then(|(_held, folder)| {
            let (path, _) = self.find::<T>(&folder, name).ok_or(io::ErrorKind::AlreadyExists)?;
            write(&path, &data)
        });
        let earlier = self.unwritten.remove(name);
        if let Err(error) = written {
            self.refused(&error);
            let mut changed = earlier.map(|earlier| earlier.fields).unwrap_or_default();
            changed.extend(
                fields(&data).into_iter().filter(|(key, now)| before.get(key) != Some(now)),
            );
            if !changed.is_empty() {
                let retry = Disk::write_again::<T>;
                self.unwritten.insert(name.to_owned(), Unwritten { fields: changed, retry });
            }
        }
        data
    }

    fn write_again<T: Document>(&mut self, name: &str) {
        self.update(name, |_: &mut T| {});
    }

    pub fn remove(&mut self, name: &str) -> io::Result<()> {
        self.unwritten.remove(name);
        self.change(|_, folder| fs::remove_file(folder.join(format!("{name}.json"))))
    }

    /// Changes the folder while no other copy does.
    pub fn change<T>(
        &mut self,
        work: impl FnOnce(&mut Disk, &Path) -> io::Result<T>,
    ) -> io::Result<T> {
        let (_held, folder) = self.lock()?;
        work(self, &folder)
    }

    /// Warns that something could not be written.
    pub fn refused(&mut self, error: &io::Error) {
        let os_error = error.raw_os_error().map(|_| error.kind().to_string());
        self.warnings.push(Warning::NotSaved(os_error.unwrap_or_else(|| error.to_string())));
    }

    fn lock(&mut self) -> io::Result<(File, PathBuf)> {
        let folder = self.folder.clone().ok_or(io::Error::other("there is no home folder"))?;
        let held = lock(&folder, if self.locked_out { 2 } else { 2000 });
        self.locked_out = held.is_err();
        Ok((held?, folder))
    }
}

fn fields(data: &impl Serialize) -> Map<String, Value> {
    if let Ok(Value::Object(fields)) = serde_json::to_value(data) { fields } else { Map::new() }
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
