//! Dialogs, in a frame over the screen.

use ratatui::layout::Rect;
use ratatui::style::Modifier;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::UnicodeWidthChar;

use super::View;
use super::text::{
    Lines, inset, middle, row, scroll_to, shorten, split_bottom, split_left, split_top, wrap,
};
use crate::notation::clean_text;
use crate::puzzle::HoleSet;
use crate::tui::app::{Choice, Dialog, Field, Order, Prompt, Purpose, Taking};
use crate::tui::board::{Lattice, Pitch};
use crate::tui::jobs::{Status, Task};
use crate::tui::look::Tone;

const WIDTH: u16 = 66;
/// The border and the padding, on both sides together.
const FRAME: u16 = 6;

impl View<'_> {
    pub(super) fn dialog(&mut self, dialog: &Dialog, area: Rect) {
        match dialog {
            Dialog::Help { top } => self.help(area, *top),
            Dialog::Message { title, lines } => {
                self.words(area, title, lines.iter().map(|text| self.line(Tone::Plain, text)).collect());
            }
            Dialog::Share(code) => self.words(area, "Share this puzzle", vec![
                self.strong(Tone::Accent, code).into(),
                Line::default(),
                self.line(Tone::Plain, "Paste the code into pegsol, or give it on the command line."),
                self.line(Tone::Dim, "It is on the clipboard if your terminal allows that. If not, hold Shift and select it with the mouse."),
            ]),
            Dialog::Replace(destination) => self.words(area, "Replace it?", vec![
                self.line(Tone::Warning, clean_text(&format!("There is already a puzzle saved as {destination}."))),
                self.line(Tone::Plain, "Enter replaces it with this one. Esc keeps it."),
            ]),
            Dialog::Prompt(prompt) => self.prompt(area, prompt),
            Dialog::Choice(choice) => self.choice(area, choice),
            Dialog::Settings { row } => self.form(area, "Settings", &self.app.settings_fields(), *row, None),
            Dialog::Generator(order) => self.generator(area, order),
        }
    }

    /// Draws a frame with so much room inside, or as much as there is, and gives the inside.
    pub(super) fn frame(&mut self, area: Rect, title: &str, width: u16, height: u16) -> Rect {
        let outer = middle(area, width.saturating_add(FRAME), height.saturating_add(4));
        self.erase(outer);
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.look.style(Tone::Accent));
        block.title(self.strong(Tone::Plain, format!(" {title} "))).render(outer, self.buffer);
        let roomy = outer.height >= height.saturating_add(4);
        inset(
            outer,
            if outer.width >= width.saturating_add(FRAME) { 3 } else { 2 },
            1 + u16::from(roomy),
        )
    }

    fn words(&mut self, area: Rect, title: &str, lines: Lines) {
        let lines = wrap(lines, WIDTH.min(area.width - FRAME));
        let inside = self.frame(area, title, WIDTH, lines.len().min(200) as u16);
        self.paragraphs(inside, lines);
    }

    fn prompt(&mut self, area: Rect, prompt: &Prompt) {
        let (title, help) = match prompt.purpose {
            Purpose::Open => (
                "Open",
                "A file with a puzzle or a solution, a puzzle's name, or a share code. You can also paste a board on any screen.",
            ),
            Purpose::Save => ("Save", "A name for your Library, or a path that ends in .peg."),
            Purpose::Describe => ("Describe the puzzle", "One line for the player."),
            Purpose::Rename(_) => ("Rename", "The puzzle's new name."),
        };
        let width = WIDTH.min(area.width - FRAME);
        let remark = prompt
            .fault
            .as_ref()
            .map_or(self.line(Tone::Dim, help), |fault| self.line(Tone::Bad, fault));
        let remark = wrap(vec![remark], width);
        let inside = self.frame(area, title, WIDTH, 2 + remark.len().clamp(2, 8) as u16);
        // The end of what is before the caret, so that the caret is always in view.
        let mut room = usize::from(width).saturating_sub(4);
        let fits = |character: &char| {
            room.checked_sub(character.width().unwrap_or(0)).map(|left| room = left).is_some()
        };
        let before: Vec<char> = prompt.before.chars().rev().take_while(fits).collect();
        let mut after = prompt.after.chars();
        let plain = self.look.style(Tone::Plain);
        let reversed = plain.add_modifier(Modifier::REVERSED);
        self.put(
            row(inside, 0),
            vec![
                self.strong(Tone::Accent, "› "),
                Span::styled(
                    before.iter().rev().collect::<String>(),
                    if prompt.suggested { reversed } else { plain },
                ),
                Span::styled(after.next().unwrap_or(' ').to_string(), reversed),
                Span::styled(after.collect::<String>(), plain),
            ],
        );
        self.paragraphs(split_top(inside, 2).1, remark);
    }

    fn choice(&mut self, area: Rect, choice: &Choice) {
        let Some(offer) = choice.offers.get(choice.row) else { return };
        let list_width = match &choice.offers[..] {
            [_] => 0,
            offers => offers.iter().map(|offer| offer.label.len() as u16 + 4).max().unwrap_or(0),
        };
        let sizes = choice
            .offers
            .iter()
            .map(|offer| Lattice::size(offer.puzzle.board(), Pitch::new(4, 2), false));
        let (width, height) =
            sizes.fold((30, 10), |most, size| (size.width.max(most.0), size.height.max(most.1)));
        let inside = self.frame(area, choice.title, list_width + 2 * width + 8, height + 5);
        let (list, right) = split_left(inside, list_width);
        let top =
            scroll_to(&mut self.hits.dialog_top, choice.row, choice.offers.len(), list.height);
        for (index, each) in choice.offers.iter().enumerate().skip(top) {
            let label = vec![self.span(Tone::Plain, &each.label)];
            self.list_row(row(list, index - top), index, index == choice.row, label);
        }
        let mut words = vec![self.line(Tone::Plain, clean_text(&offer.note))];
        if list_width == 0 {
            words.insert(
                0,
                self.strong(Tone::Plain, shorten(&offer.label, right.width.into())).into(),
            );
        }
        let right = split_left(right, u16::from(list_width > 0)).1;
        let words = wrap(words, right.width);
        let (pictures, below) = split_bottom(right, (words.len().min(6) as u16).max(2));
        self.paragraphs(below, words);

        let (open, new) = (self.app.puzzle(), &offer.puzzle);
        let changed = [open.start() ^ new.start(), open.goal().pegs() ^ new.goal().pegs()];
        let is_near = matches!(choice.taking, Taking::Repair);
        self.preview(pictures, new, if is_near { changed } else { [HoleSet::EMPTY; 2] });
    }

    fn generator(&mut self, area: Rect, order: &Order) {
        let remark = match (&order.fault, self.app.jobs.status(Task::Generate)) {
            (Some(fault), _) => Some(self.line(Tone::Bad, fault)),
            (None, Status::Stopped(_)) if order.working => {
                self.progress(Task::Generate).map(|why| self.line(Tone::Bad, why))
            }
            (None, _) => order
                .working
                .then(|| self.line(Tone::Accent, format!("{} Generating", self.spinner()))),
        };
        self.form(area, "Generate a puzzle", &order.fields(), order.row, remark);
    }

    fn form(
        &mut self,
        area: Rect,
        title: &str,
        fields: &[Field],
        chosen: usize,
        remark: Option<Line<'static>>,
    ) {
        let inside = self.frame(area, title, 44, fields.len() as u16 + 3);
        let top = scroll_to(&mut self.hits.dialog_top, chosen, fields.len(), inside.height);
        for (index, Field { name, value, .. }) in fields.iter().enumerate().skip(top) {
            let value =
                if index == chosen { format!("‹ {value} ›") } else { format!("  {value}") };
            let spans =
                vec![self.span(Tone::Dim, format!("{name:<14}")), self.span(Tone::Plain, value)];
            self.list_row(row(inside, index - top), index, index == chosen, spans);
        }
        let help = fields.get(chosen).map(|field| self.line(Tone::Dim, &field.help));
        self.paragraphs(
            split_top(inside, fields.len() as u16 + 1).1,
            remark.or(help).into_iter().collect(),
        );
    }
}
