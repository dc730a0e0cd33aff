//! The open puzzle going out, to the Library or to a file.

use std::path::{Path, PathBuf};

use super::message::Message;
use super::path::{looks_like_path, typed_path};
use super::prompt::Prompt;
use crate::puzzle::Puzzle;
use crate::store::{Occupant, SavedPuzzles, Saving, named};
use crate::tui::look::Tone;
use crate::tui::open::{Open, built_in};
use crate::tui::screen::{Context, Request};

#[derive(Clone, Debug)]
enum Destination {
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

pub(in crate::tui) fn prompt(open: &Open, library: Option<&SavedPuzzles>) -> Prompt {
    let name = open.puzzle().info().name.as_deref();
    let by_name = library.zip(name).map(|(library, name)| library.path_for(name));
    let file = open.path().filter(|&path| Some(path) != by_name.as_deref()).and_then(Path::to_str);
    let text = file.filter(|path| is_file_name(path)).or(name).unwrap_or_default();
    ask_name(text)
}

fn ask_name(text: &str) -> Prompt {
    let help = "A name for your Library, or a path that ends in .peg.";
    Prompt::new("Save", "Name", help, text, |text, cx| save_as(cx, text))
}

/// Saves, but asks first if that would replace anything but this puzzle's own last version.
fn save_as(cx: &mut Context, text: &str) -> Result<(), String> {
    let (destination, path) = match cx.my_puzzles() {
        _ if text.is_empty() => return Err("A puzzle needs a name.".to_owned()),
        _ if is_file_name(text) => (Destination::File(typed_path(text)), typed_path(text)),
        _ if looks_like_path(text) => {
            return Err("To save to a file, end its name with .peg.".to_owned());
        }
        Ok(saved_puzzles) => (Destination::Library(text.to_owned()), saved_puzzles.path_for(text)),
        Err(fault) => return Err(fault.to_owned()),
    };
    match saving(cx.open, cx.open.puzzle()).occupant(&path) {
        occupant @ (Occupant::Nobody | Occupant::Own) => return save(cx, &destination, occupant),
        occupant => {
            let (question, text) =
                (question(destination, occupant, cx.saved_puzzles.is_some()), text.to_owned());
            cx.show_dialog(question.or_else(move |cx| cx.show_dialog(ask_name(&text))));
        }
    }
    Ok(())
}

fn saving<'a>(open: &'a Open, puzzle: &'a Puzzle) -> Saving<'a> {
    Saving { puzzle, before: open.saved.as_ref(), from: open.file.as_ref() }
}

fn save(cx: &mut Context, destination: &Destination, occupant: Occupant) -> Result<(), String> {
    let fault = |error: &dyn std::error::Error| format!("It was not saved: {error}.");
    let is_new = occupant == Occupant::Nobody;
    match destination {
        Destination::Library(name) => {
            let library = cx.my_puzzles()?;
            let puzzle = named(cx.open.puzzle(), name).map_err(|error| fault(&error))?;
            let saving = saving(cx.open, &puzzle);
            let file =
                if is_new { library.create(name, saving) } else { library.replace(name, saving) };
            let file = file.map_err(|error| fault(&error))?;
            let clash = name_clash(name, &file.path);
            cx.request(Request::Saved(puzzle, file));
            match clash {
                Some(clash) => cx.say(Tone::Warning, format!("Saved. {clash}")),
                None => cx.say(Tone::Good, format!("Saved in the Library as {destination}.")),
            }
        }
        Destination::File(path) => {
            let saving = saving(cx.open, cx.open.puzzle());
            let file = match cx.saved_puzzles {
                _ if is_new => saving.create(path),
                Some(library) => library.replace_file(path, saving),
                None => saving.replace_for_good(path),
            };
            cx.request(Request::Saved(saving.puzzle.clone(), file.map_err(|error| fault(&error))?));
            cx.say(Tone::Good, format!("Saved as {destination}."));
        }
    }
    Ok(())
}

/// A warning, if the name of a saved puzzle or of its file also means a built-in one.
pub(in crate::tui) fn name_clash(name: &str, path: &Path) -> Option<String> {
    let mut names = [Some(name), path.file_stem()?.to_str()].into_iter().flatten();
    let name = names.find(|name| built_in::has_name(name))?;
    Some(format!("“{name}” is also the name of a built-in puzzle."))
}

fn question(destination: Destination, occupant: Occupant, has_trash: bool) -> Message {
    let fact = match occupant {
        Occupant::Changed => format!(
            "Something else has changed {destination} since you opened it. Its comments will stay."
        ),
        _ => format!("There is already a puzzle saved as {destination}."),
    };
    let choice = match has_trash {
        true => {
            "Enter replaces it, and puts the old one in the trash. Esc keeps it, and asks for another name."
        }
        false => "Enter replaces it with this one. Esc keeps it, and asks for another name.",
    };
    Message::new("Replace it?", &[fact]).with(Tone::Warning, choice).asking("replace", move |cx| {
        if let Err(fault) = save(cx, &destination, occupant) {
            cx.show_dialog(Message::new("Not saved", &[fault]));
        }
    })
}

fn is_file_name(text: &str) -> bool {
    typed_path(text).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("peg"))
}
