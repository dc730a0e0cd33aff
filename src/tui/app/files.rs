//! Text and files coming in, and the open puzzle going out.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::dialog::{Dialog, Offer, Prompt, Purpose, Taking};
use super::opening::Origin;
use super::replay::Source;
use super::{App, Tab, title};
use crate::notation::{
    Claim, JumpList, JumpsError, ReadError, Reading, counted, decode, is_code, listed,
    read_bounded, read_claim, read_jumps, read_puzzle, write_puzzle,
};
use crate::proof::Solution;
use crate::puzzle::Puzzle;
use crate::store::{Overwrite, SavedPuzzles, names, write_atomic};
use crate::tui::look::Tone;

#[derive(Clone, Debug)]
pub(in crate::tui) enum Destination {
    /// Among the player's puzzles, under this name.
    Library(String),
    File(PathBuf),
}

impl std::fmt::Display for Destination {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Destination::Library(name) => write!(f, "“{name}”"),
            Destination::File(path) => path.display().fmt(f),
        }
    }
}

/// A typed path, with `~` for the home folder and without the quotes of a dropped file.
fn typed_path(text: &str) -> PathBuf {
    let text = text.trim_matches(['"', '\'']);
    let at_home = text.strip_prefix("~/").zip(std::env::home_dir());
    at_home.map_or_else(|| text.into(), |(rest, home)| home.join(rest))
}

fn read_file(path: &Path) -> Result<Vec<u8>, ReadError> {
    // Reading a pipe or a device could wait for ever, and the screen with it.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a file").into());
    }
    read_bounded(File::open(path)?)
}

/// The jumps of a typed list, or of the JSON that `pegsol solve` prints.
fn jumps_in(bytes: &[u8], puzzle: &Puzzle) -> Result<JumpList, JumpsError> {
    let claim = decode(bytes).ok().and_then(|text| read_claim(&text).ok());
    let Some(Claim::Jumps { text, .. }) = claim else { return Err(JumpsError::NoJumps) };
    read_jumps(&text, puzzle)
        .and_then(|list| if list.jumps.is_empty() { Err(JumpsError::NoJumps) } else { Ok(list) })
}

impl App {
    /// Opens a file, or a puzzle by its name, or takes the text for a share code or a solution.
    pub(super) fn open_named(&mut self, text: &str) -> Result<(), String> {
        if text.is_empty() {
            return Ok(());
        }
        let path = typed_path(text);
        let listing = self.saved_puzzles.as_ref().map(SavedPuzzles::list).unwrap_or_default();
        match read_file(&path) {
            Ok(bytes) => self.take_text(&bytes, Some(path)),
            Err(error) => match names::find(text, &listing) {
                Some(named) => {
                    self.open(named.puzzle, Origin::Lasting, None);
                    self.leave_library();
                }
                None if is_code(text) || jumps_in(text.as_bytes(), self.puzzle()).is_ok() => {
                    self.take_text(text.as_bytes(), None);
                }
                None if path.symlink_metadata().is_err() => {
                    return Err(match names::nearest(text, names::ids(&listing)) {
                        _ if looks_like_path(text) => "There is no such file.".to_owned(),
                        near if near.is_empty() => {
                            "That is no file, puzzle name, share code or solution.".to_owned()
                        }
                        near => {
                            format!("No puzzle has that name. Did you mean {}?", listed(near, "or"))
                        }
                    });
                }
                None => return Err(format!("It cannot be opened: {error}.")),
            },
        }
        Ok(())
    }

    /// A terminal pastes the path of a file that is dropped on it.
    pub(super) fn take_paste(&mut self, text: &str) {
        let path = typed_path(text.trim());
        match path.is_absolute().then(|| read_file(&path)) {
            Some(Ok(bytes)) => self.take_text(&bytes, Some(path)),
            _ if text.trim().is_empty() => {}
            _ => self.take_text(text.as_bytes(), None),
        }
    }

    /// Takes a paste or a file's contents, as a solution to watch or as a puzzle to open.
    fn take_text(&mut self, bytes: &[u8], path: Option<PathBuf>) {
        let reading = read_puzzle(bytes);
        let jumps_fault = match jumps_in(bytes, self.puzzle()) {
            // A proper puzzle is a puzzle, whatever jumps its description mentions.
            Ok(_) if matches!(reading, Ok(Reading { note: None, .. })) => JumpsError::NoJumps,
            Ok(list) => return self.watch(list),
            Err(fault) => fault,
        };
        let offer = |label: String, Reading { puzzle, note, .. }| Offer {
            label,
            note: note.unwrap_or_default(),
            puzzle,
        };
        match reading {
            Ok(Reading { puzzle, note: None, .. }) if path.is_some() => {
                self.open(puzzle, Origin::Lasting, path);
                self.leave_library();
            }
            Ok(reading) => {
                let offers = vec![offer(title(&reading.puzzle), reading)];
                self.offer("Open this puzzle?", offers, Taking::Reading(path));
            }
            Err(ReadError::Ambiguous { readings, .. }) => {
                let offers =
                    (1..).zip(readings).map(|(n, reading)| offer(format!("Reading {n}"), reading));
                self.offer("Which reading did you mean?", offers.collect(), Taking::Reading(path));
            }
            Err(_) if matches!(jumps_fault, JumpsError::Illegal { .. }) => {
                let lines = [format!("On {}, {jumps_fault}.", self.title())];
                self.dialog = Some(Dialog::message("These jumps cannot be played", &lines));
            }
            Err(fault) => {
                let lines =
                    [format!("As a puzzle: {fault}"), format!("As a solution: {jumps_fault}")];
                self.dialog = Some(Dialog::message("That could not be read", &lines));
            }
        }
    }

    fn watch(&mut self, JumpList { jumps, note, .. }: JumpList) {
        let solves = Solution::replay(self.puzzle(), jumps.clone()).is_ok();
        let (tone, ending) =
            if solves { (Tone::Good, "solve") } else { (Tone::Warning, "do not finish") };
        let note = note.map(|note| format!(" ({note})")).unwrap_or_default();
        self.dialog = None;
        self.show(Tab::Solution);
        self.say(
            tone,
            format!("Read {}{note}: they {ending} the puzzle.", counted(jumps.len(), "jump")),
        );
        self.replay.load(Source::Given, jumps);
    }

    pub(super) fn offer_to_save(&mut self) {
        let file =
            self.path.as_ref().and_then(|path| path.to_str()).filter(|path| is_file_name(path));
        let text = file.map(String::from).or(self.puzzle().info().name.clone());
        self.dialog = Some(Dialog::Prompt(Prompt::new(Purpose::Save, text.unwrap_or_default())));
    }

    /// Saves, but asks first if that would replace anything but this puzzle's own last version.
    pub(super) fn save_as(&mut self, text: &str) -> Result<(), String> {
        let (destination, path) = match &self.saved_puzzles {
            _ if text.is_empty() => return Err("A puzzle needs a name.".to_owned()),
            _ if is_file_name(text) => (Destination::File(typed_path(text)), typed_path(text)),
            _ if looks_like_path(text) => {
                return Err("To save to a file, end its name with .peg.".to_owned());
            }
            Some(saved_puzzles) => {
                (Destination::Library(text.to_owned()), saved_puzzles.path_for(text))
            }
            None => return Err(NO_HOME.to_owned()),
        };
        let there = read_file(&path).ok().and_then(|bytes| read_puzzle(&bytes).ok());
        let is_ours = there.is_some_and(|there| Some(there.puzzle) == self.saved);
        if path.symlink_metadata().is_ok() && !is_ours {
            self.dialog = Some(Dialog::Replace(destination));
            return Ok(());
        }
        self.save(&destination, if is_ours { Overwrite::Yes } else { Overwrite::No })
    }

    pub(super) fn save_over(&mut self, destination: &Destination) {
        if let Err(fault) = self.save(destination, Overwrite::Yes) {
            self.dialog = Some(Dialog::message("Not saved", &[fault]));
        }
    }

    fn save(&mut self, destination: &Destination, overwrite: Overwrite) -> Result<(), String> {
        let fault = |error: &dyn std::error::Error| format!("It was not saved: {error}.");
        match destination {
            Destination::Library(name) => {
                let saved_puzzles = self.saved_puzzles.as_ref().ok_or(NO_HOME)?;
                let saved = saved_puzzles
                    .save(name, self.puzzle(), overwrite)
                    .map_err(|error| fault(&error))?;
                self.design.describe(saved.puzzle.info());
                self.path = None;
            }
            Destination::File(path) => {
                if path.metadata().is_ok_and(|there| !there.is_file()) {
                    return Err("It was not saved: that is not a file.".to_owned());
                }
                write_atomic(path, write_puzzle(self.puzzle()).as_bytes())
                    .map_err(|error| fault(&error))?;
                self.path = std::path::absolute(path).ok();
            }
        }
        self.saved = Some(self.puzzle().clone());
        self.follow_design();
        self.keep();
        self.reload_library();
        let place =
            if matches!(destination, Destination::Library(_)) { " in the Library" } else { "" };
        self.say(Tone::Good, format!("Saved{place} as {destination}."));
        Ok(())
    }
}

pub(super) const NO_HOME: &str = "There is no home folder to keep puzzles in; set PEGSOL_HOME.";

fn is_file_name(text: &str) -> bool {
    typed_path(text).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("peg"))
}

fn looks_like_path(text: &str) -> bool {
    typed_path(text).is_absolute() || text.starts_with("./") || text.starts_with("../")
}
