//! One line of text being typed.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Modifier;
use ratatui::widgets::{Paragraph, Widget};
use tui_input::{Input, InputRequest};

use super::View;
use crate::notation::clean_text;
use crate::tui::keys::Key;
use crate::tui::look::Tone;

/// Room for any path, and for the share code of the largest board.
const LONGEST: usize = 4096;

#[derive(Debug, Default)]
pub(in crate::tui) struct TextField {
    input: Input,
    /// Whether the text is still a suggestion, which typing replaces.
    suggested: bool,
}

impl TextField {
    pub fn suggesting(text: &str) -> TextField {
        TextField { input: Input::new(clean_text(text)), suggested: !text.is_empty() }
    }

    /// Replaces the text, with the caret at its end.
    pub fn set(&mut self, text: &str) {
        *self = TextField { suggested: false, ..TextField::suggesting(text) };
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    /// Whether the next character will be the first of the text.
    pub fn is_fresh(&self) -> bool {
        self.suggested || self.text().is_empty()
    }

    pub fn insert(&mut self, text: &str) {
        if std::mem::take(&mut self.suggested) {
            self.input.reset();
        }
        let mut all: Vec<char> = self.text().chars().collect();
        let added: Vec<char> =
            clean_text(text).chars().take(LONGEST.saturating_sub(all.len())).collect();
        let (caret, count) = (self.input.cursor(), added.len());
        all.splice(caret..caret, added);
        self.input = Input::new(all.into_iter().collect()).with_cursor(caret + count);
    }

    /// Gives whether the key was taken as text.
    pub fn type_key(&mut self, key: &Key) -> bool {
        if let Some(character) = key.character() {
            self.insert(&character.to_string());
            return true;
        }
        let request = match key.0.as_str() {
            "backspace" => InputRequest::DeletePrevChar,
            "delete" => InputRequest::DeleteNextChar,
            "ctrl-u" => InputRequest::DeleteLine,
            "ctrl-w" => InputRequest::DeletePrevWord,
            "ctrl-k" => InputRequest::DeleteTillEnd,
            "←" => InputRequest::GoToPrevChar,
            "→" => InputRequest::GoToNextChar,
            "home" | "ctrl-a" => InputRequest::GoToStart,
            "end" | "ctrl-e" => InputRequest::GoToEnd,
            _ => return false,
        };
        self.input.handle(request);
        self.suggested = false;
        true
    }

    /// Draws it on one row after a prompt, scrolled so that the caret is in view.
    pub fn draw(&self, view: &mut View, area: Rect, prompt: &str) {
        let prompt = view.strong(Tone::Accent, prompt);
        let [before, area] =
            Layout::horizontal([Length(prompt.width() as u16), Fill(1)]).areas(area);
        view.put(before, prompt);
        let scroll = self.input.visual_scroll(area.width.saturating_sub(1).into());
        let mut text = view.span(Tone::Plain, self.text());
        if self.suggested {
            text.style = text.style.add_modifier(Modifier::REVERSED);
        }
        Paragraph::new(text).scroll((0, scroll as u16)).render(area, view.buffer);
        if let Some(caret) = area.columns().nth(self.input.visual_cursor().saturating_sub(scroll)) {
            view.buffer.set_style(caret, Modifier::REVERSED);
        }
    }
}
