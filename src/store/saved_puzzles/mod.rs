//! The user's own puzzles: a folder of `.peg` files, and a trash folder beside it.

mod file_name;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::io;
use std::path::{Path, PathBuf};

use super::folder::Folder;
use super::trash::{Trash, move_new};
use super::{Deleted, PegFile, Saving, read_file};
use crate::notation::{ReadError, clean_text, read_puzzle};
use crate::puzzle::Puzzle;
use crate::sorting::Sorting;
use file_name::{MAX_STEM_BYTES, file_stem, shortened};

/// The user's own puzzles.
#[derive(Debug)]
pub(crate) struct SavedPuzzles {
    folder: PathBuf,
    trash: Trash,
    files: RefCell<Folder<Puzzle>>,
}

/// A puzzle among the saved puzzles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Saved {
    pub path: PathBuf,
    pub puzzle: Puzzle,
}

/// A file among the saved puzzles that gives no puzzle. It is left as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Unreadable {
    pub path: PathBuf,
    pub reason: String,
}

/// All that is among the saved puzzles, in the order of the file names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Listing {
    pub puzzles: Vec<Saved>,
    pub unreadable: Vec<Unreadable>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum SaveError {
    #[error("a puzzle needs a name")]
    NoName,
    #[error("there is already a puzzle called {0}")]
    Exists(String),
    #[error("{0}.peg cannot be read, so it is kept as it is: choose another name")]
    Damaged(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Saved {
    /// The word for it on the command line: its file's name.
    pub fn id(&self) -> String {
        stem(&self.path)
    }

    /// Its name, or else its file's.
    pub fn title(&self) -> String {
        self.puzzle.info().name.clone().unwrap_or_else(|| self.id())
    }
}

impl SavedPuzzles {
    pub(super) fn new(data: &Path) -> SavedPuzzles {
        let data = std::path::absolute(data).unwrap_or_else(|_| data.to_owned());
        SavedPuzzles {
            folder: data.join("puzzles"),
            trash: Trash::of(&data),
            files: RefCell::default(),
        }
    }

    pub fn list(&self) -> Listing {
        let mut unreadable = Vec::new();
        let mut note = |path: &Path, error: &dyn std::error::Error| {
            let reason = clean_text(&error.to_string());
            unreadable.push(Unreadable { path: path.to_owned(), reason });
        };
        let is_peg = |name: &str| {
            Path::new(name).extension().is_some_and(|end| end.eq_ignore_ascii_case("peg"))
        };
        let read = |path: &Path| read(path).inspect_err(|error| note(path, error)).ok();
        let files = self.files.borrow_mut().list(&self.folder, is_peg, read);
        let files = files.inspect_err(|error| note(&self.folder, error)).unwrap_or_default();
        let mut puzzles: Vec<Saved> =
            files.into_iter().map(|(path, puzzle)| Saved { path, puzzle }).collect();
        puzzles.order_by(|one, other| one.path.as_os_str().cmp(other.path.as_os_str()));
        unreadable.order_by(|one, other| one.path.cmp(&other.path));
        Listing { puzzles, unreadable }
    }

    /// The file that a puzzle of this name is saved in. It always lies in their folder.
    pub fn path_for(&self, name: &str) -> PathBuf {
        self.folder.join(format!("{}.peg", file_stem(name)))
    }

    /// Whether saving under this name would replace a file.
    pub fn exists(&self, name: &str) -> bool {
        self.path_for(name).symlink_metadata().is_ok()
    }

    /// Saves a puzzle under a name that no other has.
    pub fn create(&self, name: &str, saving: Saving) -> Result<PegFile, SaveError> {
        saving.create(&self.path_for(name)).map_err(|error| self.fault(name, error))
    }

    /// Saves a puzzle in the place of the one that has this name, which goes to the trash.
    pub fn replace(&self, name: &str, saving: Saving) -> Result<PegFile, SaveError> {
        let path = self.path_for(name);
        read(&path).map_err(|_| SaveError::Damaged(stem(&path)))?;
        Ok(self.replace_file(&path, saving)?)
    }

    /// Saves a puzzle in the place of any file. What that held goes to the trash.
    pub fn replace_file(&self, path: &Path, saving: Saving) -> io::Result<PegFile> {
        saving.replace(path, Some(&self.trash))
    }

    /// Keeps what a file of any kind holds, before it is written over.
    pub fn copy_to_trash(&self, path: &Path) -> io::Result<()> {
        self.trash.copy(path)
    }

    fn fault(&self, name: &str, error: io::Error) -> SaveError {
        if self.exists(name) { SaveError::Exists(stem(&self.path_for(name))) } else { error.into() }
    }

    /// Gives a puzzle another name, unless another puzzle has it. The file keeps its comments and its
    /// permissions, and a link stays a link.
    pub fn rename(&self, saved: &Saved, name: &str) -> Result<Saved, SaveError> {
        // Another copy of the program may have saved the file since it was listed.
        let before = read(&saved.path).map_err(|_| SaveError::Damaged(saved.id()))?;
        let (puzzle, path) = (named(&before, name)?, self.path_for(name));
        let moves = !PegFile::read(saved.path.clone()).is_at(&path);
        if moves {
            move_new(&saved.path, &path).map_err(|error| self.fault(name, error))?;
        }
        let from = PegFile::read(path.clone());
        let saving = Saving { puzzle: &puzzle, before: Some(&before), from: Some(&from) };
        match self.replace_file(&path, saving) {
            Ok(_) => Ok(Saved { path, puzzle }),
            Err(error) if moves => Err(move_new(&path, &saved.path).err().unwrap_or(error).into()),
            Err(error) => Err(error.into()),
        }
    }

    /// Saves a copy under the first free name of "Title", "Title (2)" and so on.
    pub fn duplicate(
        &self,
        title: &str,
        puzzle: &Puzzle,
        from: Option<&PegFile>,
    ) -> Result<Saved, SaveError> {
        // Short enough that the number is part of the file's name.
        let short = shortened(title, MAX_STEM_BYTES / 2);
        let (mut name, mut number) = (title.to_owned(), 1);
        loop {
            let puzzle = named(puzzle, &name)?;
            if !self.exists(&name) {
                match self.create(&name, Saving { puzzle: &puzzle, before: None, from }) {
                    Err(SaveError::Exists(_)) => {}
                    made => return Ok(Saved { path: made?.path, puzzle }),
                }
            }
            number += 1;
            name = format!("{short} ({number})");
        }
    }

    pub fn delete(&self, saved: &Saved) -> Result<Deleted, SaveError> {
        Ok(self.trash.take(&saved.path)?)
    }
}

fn read(path: &Path) -> Result<Puzzle, ReadError> {
    Ok(read_puzzle(&read_file(path)?)?.puzzle)
}

/// The puzzle with this as its `name:` header.
pub(crate) fn named(puzzle: &Puzzle, name: &str) -> Result<Puzzle, SaveError> {
    let mut info = puzzle.info().clone();
    let name = Some(clean_text(name).trim().to_owned()).filter(|name| !name.is_empty());
    info.name = Some(name.ok_or(SaveError::NoName)?);
    Ok(puzzle.clone().with_info(info))
}

fn stem(path: &Path) -> String {
    clean_text(&path.file_stem().unwrap_or_default().to_string_lossy())
}
