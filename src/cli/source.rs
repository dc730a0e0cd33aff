//! From the word for a puzzle on the command line to the puzzle.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use super::console::{self, Failure};
use super::limits::Limits;
pub(super) use super::setup::Setup;
use crate::notation::{
    self, ReadError, Reading, clean_text, diagram, listed, read_puzzle_given, read_up_to,
};
use crate::puzzle::Puzzle;
use crate::store::names::{self, Named};
use crate::store::{Home, Listing, collection};

pub(super) const HELP: &str =
    "A file, - for standard input, the name of a built-in or saved puzzle, or a share code";

// The arguments of a command that needs nothing but a puzzle and limits.
#[derive(Debug, clap::Args)]
pub(super) struct Question {
    #[arg(help = HELP, value_hint = clap::ValueHint::FilePath)]
    puzzle: OsString,
    #[command(flatten)]
    pub setup: Setup,
    #[command(flatten)]
    pub limits: Limits,
}

impl Question {
    pub fn load(&self) -> Result<Puzzle, Failure> {
        load_and_show(&self.puzzle, &self.setup, !self.limits.json)
    }
}

/// A puzzle, set up as the options say.
pub(super) struct Found {
    pub puzzle: Puzzle,
    /// The file that holds this very puzzle, if one does.
    pub path: Option<PathBuf>,
    pub note: Option<String>,
    /// Whether the reader had to work anything out.
    pub is_guessed: bool,
}

/// Finds a puzzle, and says on standard error how it was read.
pub(super) fn load(word: &OsStr, setup: &Setup) -> Result<Puzzle, Failure> {
    load_and_show(word, setup, false)
}

/// Like [`load`]. If the output is text, it begins with any puzzle whose reading took a guess.
pub(super) fn load_and_show(word: &OsStr, setup: &Setup, is_text: bool) -> Result<Puzzle, Failure> {
    let Found { puzzle, note, is_guessed, .. } = find(word, setup)?;
    if let Some(note) = note {
        console::note(format!("{}: {note}", origin(word)));
    }
    if is_guessed && is_text {
        let (grid, picture) =
            (puzzle.board().grid().name(), diagram::of_puzzle(&puzzle, setup.holes()));
        console::print(format!(
            "As read, on a {grid} grid (X is a peg, o an empty hole):\n{picture}\n"
        ))?;
    }
    Ok(puzzle)
}

/// Tries the word as a file, a built-in puzzle, a code and a saved puzzle, in that order.
pub(super) fn find(word: &OsStr, setup: &Setup) -> Result<Found, Failure> {
    let fault = |error: &dyn std::fmt::Display| Failure::new(format!("{}: {error}", origin(word)));
    let read = |bytes: &[u8], path| {
        let Reading { puzzle, note } =
            read_puzzle_given(bytes, &setup.given()).map_err(|error| fault(&error))?;
        Ok(Found { puzzle, path, is_guessed: note.is_some(), note })
    };
    let name = word.to_str().unwrap_or_default();
    let found = match (read_file(word, notation::MAX_BYTES), collection::find(name)) {
        (Some(Ok(bytes)), _) => read(&bytes, (word != "-").then(|| word.into()))?,
        (Some(Err(error)), _) => return Err(fault(&error)),
        (None, Some(built_in)) => Found {
            puzzle: built_in.puzzle(),
            path: None,
            note: shadow_note(name),
            is_guessed: false,
        },
        (None, None) if notation::is_code(name) => read(name.as_bytes(), None)?,
        (None, None) => by_name(word)?,
    };
    setup.apply(found)
}

/// The bytes of a file or of standard input, to just past `most`; or `None` if no file has this name.
pub(super) fn read_file(word: &OsStr, most: usize) -> Option<Result<Vec<u8>, ReadError>> {
    if word == "-" {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
            console::note(format!("reading from the keyboard; end with {end}"));
        }
        return Some(read_up_to(io::stdin().lock(), most));
    }
    match Path::new(word).metadata() {
        Ok(found) if found.is_dir() => None,
        Err(error) if error.kind() != io::ErrorKind::PermissionDenied => None,
        _ => {
            Some(File::open(word).map_err(ReadError::from).and_then(|file| read_up_to(file, most)))
        }
    }
}

/// A word from the command line, as it may be printed.
pub(super) fn shown(word: &OsStr) -> String {
    clean_text(&word.to_string_lossy())
}

/// What a message calls the source of a text.
pub(super) fn origin(word: &OsStr) -> String {
    if word == "-" { "standard input".to_owned() } else { shown(word) }
}

pub(super) fn saved_puzzles() -> Listing {
    Home::find().map(|home| home.saved_puzzles().list()).unwrap_or_default()
}

fn shadow_note(name: &str) -> Option<String> {
    let saved_puzzles = Home::find()?.saved_puzzles();
    let path = shown(saved_puzzles.path_for(name).as_os_str());
    saved_puzzles
        .exists(name)
        .then(|| format!("this is the built-in puzzle; yours of that name is {path}"))
}

/// A saved puzzle by its file's name, or any puzzle by its title.
fn by_name(word: &OsStr) -> Result<Found, Failure> {
    let name = shown(word);
    let listing = saved_puzzles();
    if let Some(Named { puzzle, path }) = names::find(&name, &listing) {
        return Ok(Found { puzzle, path, note: None, is_guessed: false });
    }
    let is_it = |stem: &OsStr| shown(stem).to_lowercase() == name.to_lowercase();
    if let Some(file) =
        listing.unreadable.iter().find(|file| file.path.file_stem().is_some_and(is_it))
    {
        return Err(Failure::new(format!("{}: {}", shown(file.path.as_os_str()), file.reason)));
    }
    if Path::new(word).is_dir() {
        return Err(Failure::new(format!("{name} is a folder, not a puzzle file")));
    }
    let folder = Path::new(word).parent().unwrap_or(Path::new(""));
    let files =
        (Path::new(".").join(folder).read_dir().into_iter().flatten().flatten().take(10_000))
            .map(|entry| shown(folder.join(entry.file_name()).as_os_str()))
            .filter(|file| {
                file.ends_with(".peg")
                    || Path::new(file).extension() == Path::new(word).extension()
                        && name.contains('.')
            });
    let near = names::nearest(&name, names::ids(&listing).chain(files));
    let near: Vec<String> = near.iter().map(|near| format!("`{near}`")).collect();
    let advice = if near.is_empty() {
        "`pegsol list` names the puzzles".to_owned()
    } else {
        format!("did you mean {}?", listed(near, "or"))
    };
    Err(Failure::new(format!("there is no file or puzzle `{name}`; {advice}")))
}
