//! The help: what the screen is for, and every key that works on it.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::Widget;

use crate::tui::hits::Target;
use crate::tui::keys::{Binding, DIALOG, DialogAction, EVERYWHERE, Footer};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog, Request};
use crate::tui::view::View;
use crate::tui::view::text::{height, wrapped};

const COLUMN: u16 = 38;

pub(in crate::tui) struct Help {
    name: &'static str,
    introduction: &'static str,
    own: &'static [Binding],
    top: usize,
}

impl Help {
    pub fn new(
        name: &'static str,
        (introduction, own): (&'static str, &'static [Binding]),
    ) -> Help {
        Help { name, introduction, own, top: 0 }
    }

    fn bindings(&self) -> impl Iterator<Item = &'static Binding> + use<> {
        self.own.iter().chain(EVERYWHERE.bindings)
    }
}

impl Dialog for Help {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        self.top = action.row_after(self.top, self.bindings().count());
        if action == DialogAction::Accept {
            cx.close_dialog();
        }
    }

    /// A line of the help is a button for what it describes.
    fn click(&mut self, row: usize, cx: &mut Context) {
        if let Some(key) = self.bindings().nth(row).and_then(Binding::only_key) {
            cx.close_dialog();
            cx.request(Request::Press(key));
        }
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add_as(true, &DIALOG, DialogAction::Go((1, 0)), "scroll");
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let columns = (area.width.saturating_sub(4) / COLUMN).clamp(1, 2);
        let width = (columns * (COLUMN + 4)).min(area.width - 4);
        let entry = |(index, binding): (usize, &Binding)| {
            let keys = view.strong(Tone::Accent, format!("{:<10}", binding.all_keys()));
            (Line::from(vec![keys, view.span(Tone::Plain, binding.help)]), Some(index))
        };
        let mut entries: Vec<_> = self.bindings().enumerate().map(entry).collect();
        let own = self.own.len();
        entries.insert(own, (view.strong(Tone::Plain, "On every screen").into(), None));
        // The screen's own keys get the first column to themselves, if that makes it no longer.
        if columns > 1 && own < entries.len() - own {
            entries.splice(own..own, vec![(Line::default(), None); entries.len() - 2 * own]);
        }
        let introduction = vec![view.line(Tone::Plain, self.introduction), Line::default()];
        let (opening, rows) =
            (usize::from(height(&introduction, width)), entries.len().div_ceil(columns.into()));
        let inside =
            view.frame(area, &format!("Help: {}", self.name), width, (opening + rows) as u16);
        let last_top = (opening + rows).saturating_sub(inside.height.into());
        let top = self.top.min(last_top);
        let [above, below] =
            Layout::vertical([Length(opening.saturating_sub(top) as u16), Fill(1)]).areas(inside);
        wrapped(introduction).scroll((top as u16, 0)).render(above, view.buffer);
        let areas = Layout::horizontal([Length(width / columns), Fill(1)]).split(below);
        for (column, area) in entries.chunks(rows).zip(areas.iter()) {
            for (row, (line, index)) in
                area.rows().zip(column.iter().skip(top.saturating_sub(opening)))
            {
                view.put(row, line.clone());
                index.iter().for_each(|&index| view.hits.add(row, Target::Row(index)));
            }
        }
        if top < last_top {
            let below = Rect { y: inside.bottom(), height: 1, ..inside };
            view.put(below, Line::from(view.strong(Tone::Accent, " ↓ more ")).right_aligned());
        }
    }
}
