//! Text going out to a file that the player names.

use std::path::{Path, PathBuf};

use super::message::Message;
use super::path::typed_path;
use super::prompt::Prompt;
use crate::store::write_atomic;
use crate::tui::look::Tone;
use crate::tui::screen::Context;

/// Suggests the open puzzle's title with this ending, and asks before it replaces a file.
pub(in crate::tui) fn save(
    cx: &mut Context,
    heading: &'static str,
    help: &'static str,
    ending: &str,
    text: String,
) {
    let title = cx.open.title();
    let words: Vec<&str> =
        title.split(|each: char| !each.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let suggestion = format!("{}{ending}", words.join("-").to_lowercase());
    cx.show_dialog(ask_path(heading, help, &suggestion, text));
}

fn ask_path(heading: &'static str, help: &'static str, suggestion: &str, text: String) -> Prompt {
    Prompt::new(heading, "File", help, suggestion, move |name, cx| {
        let path = typed_path(name);
        match path.metadata() {
            _ if name.is_empty() => Err("A file needs a name.".to_owned()),
            Ok(there) if !there.is_file() => Err("That is not a file.".to_owned()),
            Ok(_) => {
                let (name, text) = (name.to_owned(), text.clone());
                cx.show_dialog(replace(path, text.clone()).or_else(move |cx| {
                    cx.show_dialog(ask_path(heading, help, &name, text.clone()))
                }));
                Ok(())
            }
            Err(_) => write(cx, &path, &text),
        }
    })
}

fn replace(path: PathBuf, text: String) -> Message {
    let there = format!(
        "There is already a file {}. Enter replaces it, and Esc asks for another name.",
        path.display()
    );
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
