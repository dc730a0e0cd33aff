//! A game or a solution going out as text, which `o`, a paste and `pegsol verify` read back.

use super::message::Message;
use super::text_file;
use crate::puzzle::history::Fork;
use crate::puzzle::{Jump, moves};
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
    text_file::save(cx, "Save these moves", "The path of a text file.", "-moves.txt", text);
}

fn written(open: &Open, jumps: &[Jump]) -> Vec<String> {
    moves(jumps).map(|run| open.naming().run(run)).collect()
}
