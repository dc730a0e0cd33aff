//! The user's own puzzles: a folder of `.peg` files, and a trash folder beside it.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::{write_atomic, write_new};
use crate::notation::{ReadError, clean_text, read_puzzle_from, write_puzzle};
use crate::puzzle::Puzzle;

/// The user's own puzzles.
#[derive(Clone, Debug)]
pub(crate) struct SavedPuzzles {
    folder: PathBuf,
    trash: PathBuf,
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

/// A puzzle in the trash, which [`SavedPuzzles::restore`] takes back.
#[derive(Clone, Debug)]
pub(crate) struct Deleted {
    was: Saved,
    in_trash: PathBuf,
}

/// Whether the user has agreed to replace a puzzle of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overwrite {
    No,
    Yes,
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
        SavedPuzzles { folder: data.join("puzzles"), trash: data.join("trash") }
    }

    pub fn list(&self) -> Listing {
        let mut listing = Listing::default();
        let mut paths: Vec<PathBuf> = match fs::read_dir(&self.folder) {
            Ok(entries) => entries.flatten().map(|entry| entry.path()).collect(),
            Err(error) => {
                if error.kind() != io::ErrorKind::NotFound {
                    listing
                        .unreadable
                        .push(Unreadable { path: self.folder.clone(), reason: error.to_string() });
                }
                return listing;
            }
        };
        paths.retain(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case("peg")));
        paths.sort();
        for path in paths {
            match read(&path) {
                Ok(puzzle) => listing.puzzles.push(Saved { path, puzzle }),
                Err(error) => listing
                    .unreadable
                    .push(Unreadable { path, reason: clean_text(&error.to_string()) }),
            }
        }
        listing
    }

    /// The file that a puzzle of this name is saved in. It always lies in their folder.
    pub fn path_for(&self, name: &str) -> PathBuf {
        self.folder.join(format!("{}.peg", file_stem(name)))
    }

    /// Whether saving under this name would replace a file.
    pub fn exists(&self, name: &str) -> bool {
        self.path_for(name).symlink_metadata().is_ok()
    }

    /// Saves the puzzle under this name, which becomes its `name:` header.
    pub fn save(
        &self,
        name: &str,
        puzzle: &Puzzle,
        overwrite: Overwrite,
    ) -> Result<Saved, SaveError> {
        let puzzle = named(puzzle, name)?;
        let (path, text) = (self.path_for(name), write_puzzle(&puzzle));
        if overwrite == Overwrite::Yes && self.exists(name) {
            read(&path).map_err(|_| SaveError::Damaged(stem(&path)))?;
            write_atomic(&path, text.as_bytes())?;
        } else {
            write_new(&path, text.as_bytes()).map_err(|error| {
                if self.exists(name) { SaveError::Exists(stem(&path)) } else { error.into() }
            })?;
        }
        Ok(Saved { path, puzzle })
    }

    /// Gives a puzzle another name, unless another puzzle has it.
    pub fn rename(&self, saved: &Saved, name: &str) -> Result<Saved, SaveError> {
        // Another copy of the program may have saved the file since it was listed.
        let puzzle = read(&saved.path).map_err(|_| SaveError::Damaged(saved.id()))?;
        if fs::canonicalize(self.path_for(name)).ok() == Some(fs::canonicalize(&saved.path)?) {
            return self.save(name, &puzzle, Overwrite::Yes);
        }
        let renamed = self.save(name, &puzzle, Overwrite::No)?;
        self.delete(saved)?;
        Ok(renamed)
    }

    /// Saves a copy under the first free name of "Title (2)", "Title (3)" and so on.
    pub fn duplicate(&self, saved: &Saved) -> Result<Saved, SaveError> {
        // Short enough that the number is part of the file's name.
        let title = saved.title();
        let title = shortened(&title, MAX_STEM_BYTES / 2);
        let mut number = 2;
        loop {
            match self.save(&format!("{title} ({number})"), &saved.puzzle, Overwrite::No) {
                Err(SaveError::Exists(_)) => number += 1,
                outcome => return outcome,
            }
        }
    }

    /// Moves a puzzle to the trash folder, which is never emptied.
    pub fn delete(&self, saved: &Saved) -> Result<Deleted, SaveError> {
        let in_trash = move_to_free_name(
            &saved.path,
            &self.trash.join(saved.path.file_name().unwrap_or_default()),
        )?;
        Ok(Deleted { was: saved.clone(), in_trash })
    }

    /// Takes a delete back. If its file's name has been taken since, it gets a number.
    pub fn restore(&self, deleted: &Deleted) -> Result<Saved, SaveError> {
        let name = deleted.was.path.file_name().unwrap_or_default();
        let path = move_to_free_name(&deleted.in_trash, &self.folder.join(name))?;
        Ok(Saved { path, puzzle: deleted.was.puzzle.clone() })
    }
}

fn read(path: &Path) -> Result<Puzzle, ReadError> {
    // Opening a pipe would wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a file").into());
    }
    Ok(read_puzzle_from(fs::File::open(path)?)?.puzzle)
}

fn named(puzzle: &Puzzle, name: &str) -> Result<Puzzle, SaveError> {
    let mut info = puzzle.info().clone();
    let name = Some(clean_text(name).trim().to_owned()).filter(|name| !name.is_empty());
    info.name = Some(name.ok_or(SaveError::NoName)?);
    Ok(puzzle.clone().with_info(info))
}

fn stem(path: &Path) -> String {
    clean_text(&path.file_stem().unwrap_or_default().to_string_lossy())
}

/// The copy is complete before the original goes, and replaces nothing.
fn move_to_free_name(from: &Path, wanted: &Path) -> io::Result<PathBuf> {
    let bytes = fs::read(from)?;
    let (mut path, mut number) = (wanted.to_owned(), 1);
    while let Err(error) = write_new(&path, &bytes) {
        if path.symlink_metadata().is_err() {
            return Err(error);
        }
        number += 1;
        path = wanted.with_file_name(format!("{}-{number}.peg", stem(wanted)));
    }
    fs::remove_file(from)?;
    Ok(path)
}

const MAX_STEM_BYTES: usize = 120;

fn shortened(text: &str, bytes: usize) -> &str {
    (0..=bytes).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// A name's letters and digits in lower case, joined by dashes: a file name on every platform.
fn file_stem(name: &str) -> String {
    let name = clean_text(name).to_lowercase();
    let words = name.split(|each: char| !each.is_alphanumeric()).filter(|word| !word.is_empty());
    let joined = words.collect::<Vec<_>>().join("-");
    let stem = shortened(&joined, MAX_STEM_BYTES);
    let is_port = |kind| {
        stem.strip_prefix(kind).is_some_and(|number: &str| {
            number.chars().count() == 1 && number.chars().all(char::is_numeric)
        })
    };
    // Windows takes these for devices, whatever follows the dot.
    if ["con", "prn", "aux", "nul"].contains(&stem) || is_port("com") || is_port("lpt") {
        format!("{stem}-puzzle")
    } else if stem.is_empty() {
        "puzzle".to_owned()
    } else {
        stem.to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    fn game(board: &str) -> Puzzle {
        StandardBoard::named(board).unwrap().puzzle()
    }

    fn ids(saved_puzzles: &SavedPuzzles) -> Vec<String> {
        saved_puzzles.list().puzzles.iter().map(Saved::id).collect()
    }

    #[test]
    fn a_name_never_leaves_the_folder() {
        for (name, stem) in [
            ("../../etc/passwd", "etc-passwd"),
            (r"C:\Windows\x", "c-windows-x"),
            ("..", "puzzle"),
            ("NUL", "nul-puzzle"),
            ("com¹.", "com¹-puzzle"),
            ("Jeu du Café\x1b", "jeu-du-café"),
        ] {
            assert_eq!(file_stem(name), stem);
        }
        assert_eq!(file_stem(&"é".repeat(500)).len(), MAX_STEM_BYTES);
    }

    #[test]
    fn saving_replaces_only_when_asked_and_never_a_damaged_file() {
        let home = tempfile::tempdir().unwrap();
        let saved_puzzles = SavedPuzzles::new(home.path());
        let first = saved_puzzles.save("Mine", &game("english"), Overwrite::No).unwrap();
        assert!(matches!(
            saved_puzzles.save("mine", &game("french"), Overwrite::No),
            Err(SaveError::Exists(_))
        ));
        assert_eq!(saved_puzzles.list().puzzles, [first]);
        let second = saved_puzzles.save("mine", &game("french"), Overwrite::Yes).unwrap();

        fs::write(saved_puzzles.path_for("broken"), "start:\nXQo").unwrap();
        assert!(matches!(
            saved_puzzles.save("broken", &game("french"), Overwrite::Yes),
            Err(SaveError::Damaged(_))
        ));
        let listing = saved_puzzles.list();
        assert_eq!(listing.puzzles, [second]);
        assert_eq!(listing.unreadable[0].path, saved_puzzles.path_for("broken"));
    }

    #[test]
    fn renaming_copying_and_deleting_lose_nothing() {
        let home = tempfile::tempdir().unwrap();
        let saved_puzzles = SavedPuzzles::new(home.path());
        let one = saved_puzzles.save("One", &game("english"), Overwrite::No).unwrap();
        let copy = saved_puzzles.duplicate(&one).unwrap();
        assert_eq!(saved_puzzles.duplicate(&one).unwrap().title(), "One (3)");
        assert!(matches!(saved_puzzles.rename(&copy, "one"), Err(SaveError::Exists(_))));
        let two = saved_puzzles.rename(&copy, "two").unwrap();
        assert_eq!(saved_puzzles.rename(&two, "TWO").unwrap().title(), "TWO");
        assert_eq!(ids(&saved_puzzles), ["one-3", "one", "two"]);

        let deleted = saved_puzzles.delete(&one).unwrap();
        saved_puzzles.save("One", &game("french"), Overwrite::No).unwrap();
        let restored = saved_puzzles.restore(&deleted).unwrap();
        assert_eq!(read(&restored.path).unwrap(), one.puzzle);
        assert_eq!(ids(&saved_puzzles), ["one-2", "one-3", "one", "two"]);
    }

    #[test]
    fn a_folder_that_cannot_be_made_is_an_error() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let outcome = SavedPuzzles::new(file.path()).save("One", &game("english"), Overwrite::No);
        assert!(matches!(outcome, Err(SaveError::Io(_))));
    }
}
