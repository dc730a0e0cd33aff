//! Asking for one line of text.

use ratatui::layout::Rect;

use super::message::WIDTH;
use crate::notation::clean_text;
use crate::tui::keys::{DIALOG, DialogAction, Footer, Key};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog};
use crate::tui::view::area::{row, split_top};
use crate::tui::view::text::{FRAME, height};
use crate::tui::view::{TextField, View};

/// Acts on the text, or says why it does not do.
type Answer = Box<dyn Fn(&str, &mut Context) -> Result<(), String>>;

pub(in crate::tui) struct Prompt {
    title: &'static str,
    help: &'static str,
    field: TextField,
    /// Why the last answer did not do.
    fault: Option<String>,
    answer: Answer,
}

impl Prompt {
    pub fn new(
        title: &'static str,
        help: &'static str,
        suggestion: &str,
        answer: impl Fn(&str, &mut Context) -> Result<(), String> + 'static,
    ) -> Prompt {
        Prompt {
            title,
            help,
            field: TextField::suggesting(suggestion),
            fault: None,
            answer: Box::new(answer),
        }
    }
}

impl Dialog for Prompt {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        if action == DialogAction::Accept {
            match (self.answer)(self.field.text().trim(), cx) {
                Ok(()) => cx.close_dialog(),
                Err(fault) => self.fault = Some(clean_text(&fault)),
            }
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let remark = vec![match &self.fault {
            Some(fault) => view.line(Tone::Bad, fault),
            None => view.line(Tone::Dim, self.help),
        }];
        let rows = height(&remark, WIDTH.min(area.width - FRAME)).clamp(2, 8);
        let inside = view.frame(area, self.title, WIDTH, 2 + rows);
        self.field.draw(view, row(inside, 0), "› ");
        view.paragraphs(split_top(inside, 2).1, remark);
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(true, &DIALOG, &[DialogAction::Accept]);
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn type_key(&mut self, key: &Key, _: &mut Context) -> bool {
        let typed = self.field.type_key(key);
        self.fault.take_if(|_| typed);
        typed
    }

    fn paste(&mut self, text: &str) -> bool {
        let is_a_line = !text.trim().contains(['\n', '\r']);
        if is_a_line {
            self.field.insert(text.trim());
            self.fault = None;
        }
        is_a_line
    }
}
