//! Asking for one line of text.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::completion::{Completion, common_start};
use super::message::WIDTH;
use crate::notation::clean_text;
use crate::tui::keys::{DIALOG, DialogAction, Footer, Key, Keymap, keymap};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog};
use crate::tui::view::text::{FRAME, height};
use crate::tui::view::{TextField, View};

/// Acts on the text, or says why it does not do.
type Answer = Box<dyn Fn(&str, &mut Context) -> Result<(), String>>;

/// What a text could go on to be.
type Completer = Box<dyn Fn(&str) -> Vec<Completion>>;

const COMPLETE: Keymap<()> = keymap! { "tab" => (); "complete", "Complete the text"; };

/// The rows for the list of completions, which are kept so that the text stays where it is.
const LIST_ROWS: u16 = 7;

pub(in crate::tui) struct Prompt {
    title: &'static str,
    /// What the field is to hold, in a word.
    label: &'static str,
    help: &'static str,
    field: TextField,
    /// Why the last answer did not do.
    fault: Option<String>,
    answer: Answer,
    completer: Option<Completer>,
    completions: Vec<Completion>,
    /// The completion that has been put in the field.
    chosen: Option<usize>,
}

impl Prompt {
    pub fn new(
        title: &'static str,
        label: &'static str,
        help: &'static str,
        suggestion: &str,
        answer: impl Fn(&str, &mut Context) -> Result<(), String> + 'static,
    ) -> Prompt {
        Prompt {
            title,
            label,
            help,
            field: TextField::suggesting(suggestion),
            fault: None,
            answer: Box::new(answer),
            completer: None,
            completions: Vec::new(),
            chosen: None,
        }
    }

    pub(super) fn completing(
        self,
        completer: impl Fn(&str) -> Vec<Completion> + 'static,
    ) -> Prompt {
        let mut prompt = Prompt { completer: Some(Box::new(completer)), ..self };
        prompt.text_changed();
        prompt
    }

    fn text_changed(&mut self) {
        (self.fault, self.chosen) = (None, None);
        let completer = self.completer.as_ref();
        self.completions =
            completer.map(|complete| complete(self.field.text())).unwrap_or_default();
    }

    fn choose(&mut self, index: usize) {
        if let Some(completion) = self.completions.get(index) {
            self.field.set(&completion.text);
            (self.fault, self.chosen) = (None, Some(index));
        }
    }

    /// Goes as far as all completions agree, and from there through each in turn.
    fn complete(&mut self) {
        let shared = common_start(&self.completions);
        if self.completions.len() == 1
            || (self.chosen.is_none() && shared.len() > self.field.text().len())
        {
            self.field.set(shared);
            self.text_changed();
        } else {
            self.choose(self.chosen.map_or(0, |index| (index + 1) % self.completions.len()));
        }
    }
}

impl Dialog for Prompt {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        let text = self.field.text().trim();
        match action {
            // A folder that has been chosen is entered.
            DialogAction::Accept if self.chosen.is_some() && text.ends_with('/') => {
                self.text_changed()
            }
            DialogAction::Accept => match (self.answer)(text, cx) {
                Ok(()) => cx.close_dialog(),
                Err(fault) => self.fault = Some(clean_text(&fault)),
            },
            DialogAction::Go((0, _)) => {}
            _ => self
                .choose(self.chosen.map_or(0, |row| action.row_after(row, self.completions.len()))),
        }
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        if self.chosen == Some(row) { self.act(DialogAction::Accept, cx) } else { self.choose(row) }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let remark = vec![match &self.fault {
            Some(fault) => view.line(Tone::Bad, fault),
            None => view.line(Tone::Dim, self.help),
        }];
        let rows = height(&remark, WIDTH.min(area.width - FRAME))
            .clamp(1 + u16::from(self.completer.is_some()), 8);
        let list_rows = if self.completer.is_some() { LIST_ROWS } else { 0 };
        let inside = view.frame(area, self.title, WIDTH, 2 + list_rows + rows);
        let [field, list, _, below] =
            Layout::vertical([Length(1), Fill(1), Length(1), Length(rows)]).areas(inside);
        self.field.draw(view, field, &format!("{}: ", self.label));
        view.paragraphs(below, remark);
        let listed =
            self.completions.iter().enumerate().map(|(index, Completion { label, note, .. })| {
                let spans = vec![
                    view.span(Tone::Plain, format!("{label:<22}  ")),
                    view.span(Tone::Dim, note),
                ];
                view.choice_row(index, self.chosen == Some(index), spans)
            });
        view.list(list, listed.collect(), self.chosen.unwrap_or(0));
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(!self.completions.is_empty(), &COMPLETE, &[()]);
        footer.add(!self.completions.is_empty(), &DIALOG, &[DialogAction::Go((1, 0))]);
        footer.add(true, &DIALOG, &[DialogAction::Accept]);
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn type_key(&mut self, key: &Key, _: &mut Context) -> bool {
        if COMPLETE.action(key).is_some() {
            self.complete();
            return true;
        }
        let typed = self.field.type_key(key);
        if typed {
            self.text_changed();
        }
        typed
    }

    fn paste(&mut self, text: &str) -> bool {
        let is_a_line = !text.trim().contains(['\n', '\r']);
        if is_a_line {
            self.field.insert(text.trim());
            self.text_changed();
        }
        is_a_line
    }
}
