//! The open puzzle going out, to the Library or to a file.

use std::path::PathBuf;

use super::message::Message;
use super::opening::read_file;
use super::path::{looks_like_path, typed_path};
use super::prompt::Prompt;
use crate::notation::{read_puzzle, write_puzzle};
use crate::store::{Overwrite, write_atomic};
use crate::tui::look::Tone;
use crate::tui::open::Open;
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

pub(in crate::tui) fn prompt(open: &Open) -> Prompt {
    let file = open.path.as_ref().and_then(|path| path.to_str()).filter(|path| is_file_name(path));
    let text = file.or(open.puzzle().info().name.as_deref()).unwrap_or_default();
    let help = "A name for your Library, or a path that ends in .peg.";
    Prompt::new("Save", help, text, |text, cx| save_as(cx, text))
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
    let there = read_file(&path).ok().and_then(|bytes| read_puzzle(&bytes).ok());
    let is_ours = there.is_some_and(|there| Some(there.puzzle) == cx.open.saved);
    if path.symlink_metadata().is_ok() && !is_ours {
        cx.show_dialog(replace(destination));
        return Ok(());
    }
    save(cx, &destination, if is_ours { Overwrite::Yes } else { Overwrite::No })
}

fn save(cx: &mut Context, destination: &Destination, overwrite: Overwrite) -> Result<(), String> {
    let fault = |error: &dyn std::error::Error| format!("It was not saved: {error}.");
    match destination {
        Destination::Library(name) => {
            let saved_puzzles = cx.my_puzzles()?;
            let saved = saved_puzzles
                .save(name, cx.open.puzzle(), overwrite)
                .map_err(|error| fault(&error))?;
            cx.request(Request::Saved(saved.puzzle, None));
        }
        Destination::File(path) => {
            if path.metadata().is_ok_and(|there| !there.is_file()) {
                return Err("It was not saved: that is not a file.".to_owned());
            }
            write_atomic(path, write_puzzle(cx.open.puzzle()).as_bytes())
                .map_err(|error| fault(&error))?;
            cx.request(Request::Saved(cx.open.puzzle().clone(), std::path::absolute(path).ok()));
        }
    }

    let place = if matches!(destination, Destination::Library(_)) { " in the Library" } else { "" };
    cx.say(Tone::Good, format!("Saved{place} as {destination}."));
    Ok(())
}

fn replace(destination: Destination) -> Message {
    let there = format!("There is already a puzzle saved as {destination}.");
    let question = Message::new("Replace it?", &[there])
        .with(Tone::Warning, "Enter replaces it with this one. Esc keeps it.");
    question.asking("replace", move |cx| {
        if let Err(fault) = save(cx, &destination, Overwrite::Yes) {
            cx.show_dialog(Message::new("Not saved", &[fault]));
        }
    })
}

fn is_file_name(text: &str) -> bool {
    typed_path(text).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("peg"))
}
