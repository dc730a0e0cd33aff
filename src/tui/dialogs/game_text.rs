//! A game or a solution going out as text, which `o`, a paste and `pegsol verify` read back.

use std::path::{Path, PathBuf};

use super::message::Message;
use super::path::typed_path;
use super::prompt::Prompt;
use crate::puzzle::history::Fork;
use crate::puzzle::{Jump, moves};
use crate::store::write_atomic;
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request};

/// The moves from the start on one line, to the clipboard.
pub(in crate::tui) fn copy(cx: &mut Context, jumps: &[Jump]) {
    if jumps.is_empty() {
        return cx.say(Tone::Dim, "There are no jumps to copy.");
    }
    let text = written(cx.open, jumps).join(" ");
    cx.show_dialog(Message::copied(
        "These moves",
        &text,
        "Paste them into pegsol, with this puzzle open, to watch them.",
    ));
    cx.request(Request::Copy(text));
}

/// Asks for a file, and writes a move a line, with the variations as comments.
pub(in crate::tui) fn save(cx: &mut Context, jumps: &[Jump], forks: &[Fork]) {
    if jumps.is_empty() {
        return cx.say(Tone::Dim, "There are no jumps to save.");
    }
    let title = cx.open.title();
    let mut text = format!("# {title}\n");
    for (number, words) in (1..).zip(written(cx.open, jumps)) {
        text += &format!("{number}. {words}\n");
    }
    for fork in forks {
        text += &format!(
            "# Also tried for jump {}: {}\n",
            fork.at + 1,
            written(cx.open, &fork.jumps()).join(" ")
        );
    }
    let words: Vec<&str> =
        title.split(|each: char| !each.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let suggestion = format!("{}-moves.txt", words.join("-").to_lowercase());
    cx.show_dialog(Prompt::new(
        "Save these moves",
        "The path of a text file.",
        &suggestion,
        move |name, cx| {
            let path = typed_path(name);
            match path.metadata() {
                _ if name.is_empty() => Err("A file needs a name.".to_owned()),
                Ok(there) if !there.is_file() => Err("That is not a file.".to_owned()),
                Ok(_) => {
                    cx.show_dialog(replace(path, text.clone()));
                    Ok(())
                }
                Err(_) => write(cx, &path, &text),
            }
        },
    ));
}

fn written(open: &Open, jumps: &[Jump]) -> Vec<String> {
    moves(jumps).map(|run| open.naming().run(run)).collect()
}

fn replace(path: PathBuf, text: String) -> Message {
    let there =
        format!("There is already a file {}. Enter replaces it, and Esc keeps it.", path.display());
    Message::new("Replace it?", &[there]).asking("replace", move |cx| {
        let kept = cx.saved_puzzles.map_or(Ok(()), |library| library.copy_to_trash(&path));
        let kept =
            kept.map_err(|error| format!("The old file cannot be put in the trash: {error}."));
        if let Err(fault) = kept.and_then(|()| write(cx, &path, &text)) {
            cx.say(Tone::Bad, fault);
        }
    })
}

fn write(cx: &mut Context, path: &Path, text: &str) -> Result<(), String> {
    write_atomic(path, text.as_bytes()).map_err(|error| format!("It was not saved: {error}."))?;
    cx.say(
        Tone::Good,
        format!("Saved as {}.", std::path::absolute(path).unwrap_or(path.into()).display()),
    );
    Ok(())
}
