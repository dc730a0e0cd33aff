//! Files, names and pasted text coming in.

use std::path::PathBuf;

use super::choice::{Choice, Offer};
use super::completion;
use super::message::Message;
use super::path::{looks_like_path, typed_path};
use super::prompt::Prompt;
use crate::notation::{
    Claim, JumpList, JumpsError, ReadError, Reading, counted, decode, is_code, listed, read_claim,
    read_jumps, read_puzzle,
};
use crate::proof::Solution;
use crate::puzzle::Puzzle;
use crate::store::{SavedPuzzles, names, read_file};
use crate::tui::look::Tone;
use crate::tui::open::{built_in, title};
use crate::tui::screen::{Context, Origin, Request};

pub(in crate::tui) fn prompt(saved_puzzles: Option<&SavedPuzzles>) -> Prompt {
    let help = "A file with a puzzle or a solution, a puzzle's name, or a share code. You can also paste a board on any screen.";
    let saved = saved_puzzles.map(SavedPuzzles::list).unwrap_or_default().puzzles;
    let built_in = built_in::all().iter().map(|(each, puzzle)| (each.id.to_owned(), title(puzzle)));
    let named: Vec<_> =
        saved.iter().map(|each| (each.id(), each.title())).chain(built_in).collect();
    Prompt::new("Open", "Puzzle", help, "", |text, cx| open_named(cx, text))
        .completing(move |text| [completion::paths(text), completion::names(text, &named)].concat())
}

/// Opens a file, or a puzzle by its name, or takes the text for a share code or a solution.
fn open_named(cx: &mut Context, text: &str) -> Result<(), String> {
    if text.is_empty() {
        return Ok(());
    }
    let path = typed_path(text);
    let listing = cx.saved_puzzles.map(SavedPuzzles::list).unwrap_or_default();
    match read_file(&path) {
        Ok(bytes) => take_text(cx, &bytes, Some(path)),
        Err(error) => match names::find(text, &listing) {
            Some(named) => {
                cx.request(Request::Open(named.puzzle, named.path));
            }
            None if is_code(text) || jumps_in(text.as_bytes(), cx.open.puzzle()).is_ok() => {
                take_text(cx, text.as_bytes(), None);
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
pub(in crate::tui) fn take_paste(cx: &mut Context, text: &str) {
    let path = typed_path(text.trim());
    match path.is_absolute().then(|| read_file(&path)) {
        Some(Ok(bytes)) => take_text(cx, &bytes, Some(path)),
        _ if text.trim().is_empty() => {}
        _ => take_text(cx, text.as_bytes(), None),
    }
}

/// Takes a paste or a file's contents, as a solution to watch or as a puzzle to open.
fn take_text(cx: &mut Context, bytes: &[u8], path: Option<PathBuf>) {
    let reading = read_puzzle(bytes);
    let jumps_fault = match jumps_in(bytes, cx.open.puzzle()) {
        // A proper puzzle is a puzzle, whatever jumps its description mentions.
        Ok(_) if matches!(reading, Ok(Reading { note: None, .. })) => JumpsError::NoJumps,
        // Nor do the numbers round a picture become jumps by chance.
        Ok(JumpList { jumps, note: Some(_), .. }) if reading.is_ok() && jumps.len() < 3 => {
            JumpsError::NoJumps
        }
        Ok(list) => return watch(cx, list),
        Err(fault) => fault,
    };
    let offer = |label: String, Reading { puzzle, note, .. }| Offer {
        label,
        note: note.unwrap_or_default(),
        puzzle,
    };
    match reading {
        Ok(Reading { puzzle, note: None, .. }) if path.is_some() => {
            cx.close_dialog();
            cx.request(Request::Open(puzzle, path));
        }
        Ok(reading) => {
            let offers = vec![offer(title(&reading.puzzle), reading)];
            cx.show_dialog(readings("Open this puzzle?", offers, path));
        }
        Err(ReadError::Ambiguous { readings: all, .. }) => {
            let offers = (1..).zip(all).map(|(n, reading)| offer(format!("Reading {n}"), reading));
            cx.show_dialog(readings("Which reading did you mean?", offers.collect(), path));
        }
        Err(_) if matches!(jumps_fault, JumpsError::Illegal { .. }) => {
            let lines = [format!("On {}, {jumps_fault}.", cx.open.title())];
            cx.show_dialog(Message::new("These jumps cannot be played", &lines));
        }
        Err(fault) => {
            let lines = [format!("As a puzzle: {fault}"), format!("As a solution: {jumps_fault}")];
            cx.show_dialog(Message::new("That could not be read", &lines));
        }
    }
}

fn watch(cx: &mut Context, JumpList { jumps, note, .. }: JumpList) {
    let solves = Solution::replay(cx.open.puzzle(), jumps.clone()).is_ok();
    let (tone, ending) =
        if solves { (Tone::Good, "solve") } else { (Tone::Warning, "do not finish") };
    let note = note.map(|note| format!(" ({note})")).unwrap_or_default();
    cx.close_dialog();
    cx.say(tone, format!("Read {}{note}: they {ending} the puzzle.", counted(jumps.len(), "jump")));
    cx.request(Request::Watch(jumps));
}

fn readings(title: &'static str, offers: Vec<Offer>, path: Option<PathBuf>) -> Choice {
    Choice::new(title, offers, move |puzzle| match path {
        Some(_) => Request::Open(puzzle, path.clone()),
        None => Request::OpenAsEdit(puzzle, Origin::Fleeting),
    })
}

/// The jumps of a typed list, or of the JSON that `pegsol solve` prints.
fn jumps_in(bytes: &[u8], puzzle: &Puzzle) -> Result<JumpList, JumpsError> {
    let claim = decode(bytes).ok().and_then(|text| read_claim(&text).ok());
    let Some(Claim::Jumps { text, .. }) = claim else { return Err(JumpsError::NoJumps) };
    read_jumps(&text, puzzle)
        .and_then(|list| if list.jumps.is_empty() { Err(JumpsError::NoJumps) } else { Ok(list) })
}
