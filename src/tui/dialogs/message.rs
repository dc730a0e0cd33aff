//! A few words to read, perhaps with something that Enter agrees to.

use std::fmt::Display;

use ratatui::layout::Rect;

use crate::notation::clean_text;
use crate::tui::keys::{DIALOG, DialogAction, Footer};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog};
use crate::tui::view::View;
use crate::tui::view::text::{FRAME, Lines, height};

/// The width of a dialog's text.
pub(super) const WIDTH: u16 = 66;

type Consent = Box<dyn Fn(&mut Context)>;

pub(in crate::tui) struct Message {
    title: &'static str,
    lines: Vec<(Tone, String)>,
    /// The footer's word for Enter, and what it does.
    consent: Option<(&'static str, Consent)>,
    /// What Esc does, beyond closing it.
    refusal: Option<Consent>,
}

impl Message {
    pub fn new(title: &'static str, texts: &[impl Display]) -> Message {
        let empty = Message { title, lines: Vec::new(), consent: None, refusal: None };
        texts.iter().fold(empty, |message, text| message.with(Tone::Plain, &text.to_string()))
    }

    /// Text that has been sent to the clipboard, which no terminal confirms.
    pub fn copied(title: &'static str, text: &str, use_of_it: &str) -> Message {
        Message::new(title, &[""; 0])
            .with(Tone::Accent, text)
            .with(Tone::Plain, &format!("\n{use_of_it}"))
            .with(Tone::Dim, "It is on the clipboard if your terminal allows that. If not, hold Shift and select it with the mouse.")
    }

    pub fn with(mut self, tone: Tone, text: &str) -> Message {
        self.lines.extend(text.lines().map(|line| (tone, clean_text(line))));
        self
    }

    pub fn asking(self, label: &'static str, agreed: impl Fn(&mut Context) + 'static) -> Message {
        Message { consent: Some((label, Box::new(agreed))), ..self }
    }

    pub fn or_else(self, refused: impl Fn(&mut Context) + 'static) -> Message {
        Message { refusal: Some(Box::new(refused)), ..self }
    }
}

impl Dialog for Message {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        if action == DialogAction::Accept {
            cx.close_dialog();
            self.consent.iter().for_each(|(_, agreed)| agreed(cx));
        }
    }

    fn back(&mut self, cx: &mut Context) {
        self.refusal.iter().for_each(|refused| refused(cx));
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let lines: Lines = self.lines.iter().map(|(tone, text)| view.line(*tone, text)).collect();
        let inside =
            view.frame(area, self.title, WIDTH, height(&lines, WIDTH.min(area.width - FRAME)));
        view.paragraphs(inside, lines);
    }

    fn footer(&self, footer: &mut Footer) {
        if let Some((label, _)) = self.consent {
            footer.add_as(true, &DIALOG, DialogAction::Accept, label);
        }
    }
}
