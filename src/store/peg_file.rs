//! Saving a puzzle to a `.peg` file, in the Library or anywhere else, without losing what was there.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::atomic::sweep;
use super::trash::Trash;
use super::{write_atomic, write_new};
use crate::notation::{ReadError, read_bounded, read_puzzle, rewrite_puzzle};
use crate::puzzle::Puzzle;

/// A file as it was when a puzzle was opened from it or saved to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PegFile {
    pub path: PathBuf,
    bytes: Vec<u8>,
    /// Whether this run wrote it, in which case undo can still reach what it holds.
    pub is_our_writing: bool,
}

/// What is in the place where a puzzle is to be saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Occupant {
    Nobody,
    /// Its own last version.
    Own,
    /// Its own file, which something else has changed since.
    Changed,
    Other,
}

pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, ReadError> {
    // Reading a pipe or a device could wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a file").into());
    }
    read_bounded(fs::File::open(path)?)
}

impl PegFile {
    /// A file that cannot be read counts as empty.
    pub fn read(path: PathBuf) -> PegFile {
        // The next run may start in another folder.
        let path = std::path::absolute(&path).unwrap_or(path);
        PegFile { bytes: read_file(&path).unwrap_or_default(), path, is_our_writing: false }
    }

    pub fn is_at(&self, path: &Path) -> bool {
        let real = |path: &Path| fs::canonicalize(path).ok();
        self.path == path || real(path).is_some_and(|path| real(&self.path) == Some(path))
    }

    fn puzzle(&self) -> Option<Puzzle> {
        read_puzzle(&self.bytes).ok().map(|reading| reading.puzzle)
    }
}

/// A puzzle that is to be saved, and its past.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Saving<'a> {
    pub puzzle: &'a Puzzle,
    /// The puzzle as it was opened or last saved.
    pub before: Option<&'a Puzzle>,
    /// The file that it came from or last went to, whose comments go with it.
    pub from: Option<&'a PegFile>,
}

impl Saving<'_> {
    pub fn occupant(&self, path: &Path) -> Occupant {
        if path.symlink_metadata().is_err() {
            return Occupant::Nobody;
        }
        let there = PegFile::read(path.to_owned());
        match self.from.filter(|from| from.is_at(path)) {
            Some(from) if from.bytes != there.bytes => Occupant::Changed,
            _ if self.before.is_some() && there.puzzle().as_ref() == self.before => Occupant::Own,
            _ => Occupant::Other,
        }
    }

    /// Fails with `AlreadyExists` if there is a file.
    pub fn create(&self, path: &Path) -> io::Result<PegFile> {
        self.write(path, self.from, write_new)
    }

    /// For when there is no home, and so no trash.
    pub fn replace_for_good(&self, path: &Path) -> io::Result<PegFile> {
        self.replace(path, None)
    }

    pub(super) fn replace(&self, path: &Path, trash: Option<&Trash>) -> io::Result<PegFile> {
        if !path.metadata()?.is_file() {
            return Err(io::Error::other("that is not a file"));
        }
        let (there, occupant) = (PegFile::read(path.to_owned()), self.occupant(path));
        let own_file = self.from.filter(|from| from.is_at(path));
        // The comments in a file speak of this puzzle if the file is its own or has its name.
        let is_about_it = there.puzzle().is_some_and(|old| {
            let name = &old.info().name;
            own_file.is_some() || (name.is_some() && *name == self.puzzle.info().name)
        });
        let is_passing =
            occupant == Occupant::Own && own_file.is_some_and(|own| own.is_our_writing);
        let mut changed = false;
        let file =
            self.write(path, Some(&there).filter(|_| is_about_it).or(self.from), |_, new| {
                changed = new != there.bytes;
                if !changed {
                    return Ok(());
                }
                let kept = trash.filter(|_| !is_passing).map_or(Ok(()), |trash| trash.copy(path));
                // A home that takes nothing must not stop a puzzle from being saved to its own file.
                if let (Err(error), true) = (kept, occupant != Occupant::Own) {
                    let cause =
                        format!("the old file cannot be put in the trash ({})", error.kind());
                    return Err(io::Error::other(cause));
                }
                write_atomic(path, new)
            })?;
        Ok(PegFile { is_our_writing: changed || is_passing, ..file })
    }

    fn write(
        &self,
        path: &Path,
        basis: Option<&PegFile>,
        write: impl FnOnce(&Path, &[u8]) -> io::Result<()>,
    ) -> io::Result<PegFile> {
        let bytes = rewrite_puzzle(basis.map_or(&[], |file| &file.bytes), self.puzzle).into_bytes();
        write(path, &bytes)?;
        let path = std::path::absolute(path)?;
        path.parent().into_iter().for_each(sweep);
        Ok(PegFile { path, bytes, is_our_writing: true })
    }
}
