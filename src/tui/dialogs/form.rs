//! Rows of values, each changed with ← and →.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;

use crate::tui::keys::DialogAction;
use crate::tui::look::Tone;
use crate::tui::view::View;

/// A row of a form.
pub(in crate::tui) struct Field {
    pub name: &'static str,
    pub value: String,
    pub help: String,
}

pub(in crate::tui) fn field(name: &'static str, value: impl ToString, help: &str) -> Field {
    Field { name, value: value.to_string(), help: help.to_owned() }
}

pub(in crate::tui) fn on_or_off(on: bool) -> &'static str {
    if on { "on" } else { "off" }
}

/// What a click on a row does: the first chooses it, and the second acts on it.
pub(in crate::tui) fn clicked(row: usize, chosen: usize, second: DialogAction) -> DialogAction {
    if row == chosen { second } else { DialogAction::Go((row as isize - chosen as isize, 0)) }
}

/// Below the rows is the remark, or else the chosen row's help.
pub(in crate::tui) fn draw(
    view: &mut View,
    area: Rect,
    title: &str,
    fields: &[Field],
    chosen: usize,
    remark: Option<Line<'static>>,
) {
    let inside = view.frame(area, title, 44, fields.len() as u16 + 3);
    let rows = fields.iter().enumerate().map(|(index, Field { name, value, .. })| {
        let value = if index == chosen { format!("‹ {value} ›") } else { format!("  {value}") };
        let spans =
            vec![view.span(Tone::Dim, format!("{name:<14}")), view.span(Tone::Plain, value)];
        view.choice_row(index, index == chosen, spans)
    });
    let [list, below] = Layout::vertical([Length(fields.len() as u16 + 1), Fill(1)]).areas(inside);
    view.list(list, rows.collect(), chosen);
    let help = fields.get(chosen).map(|field| view.line(Tone::Dim, &field.help));
    view.paragraphs(below, remark.or(help).into_iter().collect());
}
