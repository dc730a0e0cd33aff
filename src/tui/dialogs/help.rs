//! The help: what the screen is for, and every key that works on it.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;

use crate::tui::hits::Target;
use crate::tui::keys::{Binding, DIALOG, DialogAction, EVERYWHERE};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog, Request};
use crate::tui::view::View;
use crate::tui::view::text::{Lines, height};

const COLUMN: u16 = 38;

/// A line, and the index of the binding that it describes.
type Entry = (Line<'static>, Option<usize>);

/// Words across the whole width, and entries in columns below them.
struct Page {
    words: Lines,
    entries: Vec<Entry>,
}

pub(in crate::tui) struct Help {
    name: &'static str,
    introduction: &'static str,
    own: &'static [Binding],
    /// How many pages have been turned. They go round, as their number depends on the window.
    turned: isize,
}

impl Help {
    pub fn new(
        name: &'static str,
        (introduction, own): (&'static str, &'static [Binding]),
    ) -> Help {
        Help { name, introduction, own, turned: 0 }
    }

    fn bindings(&self) -> impl Iterator<Item = &'static Binding> + use<> {
        self.own.iter().chain(EVERYWHERE.bindings)
    }

    /// One page if all fits. Otherwise the keys of every screen begin a page of their own.
    fn pages(&self, view: &View, width: u16, columns: usize, rows: usize) -> Vec<Page> {
        let entry = |(index, binding): (usize, &Binding)| {
            let keys = view.strong(Tone::Accent, format!("{:<10}", binding.all_keys()));
            (Line::from(vec![keys, view.span(Tone::Plain, binding.help)]), Some(index))
        };
        let mut own: Vec<Entry> = self.bindings().enumerate().map(entry).collect();
        let mut shared = own.split_off(self.own.len());
        let words = vec![view.line(Tone::Plain, self.introduction), Line::default()];
        let heading = Line::from(view.strong(Tone::Plain, "On every screen"));
        let room = |words: &Lines| rows.saturating_sub(height(words, width).into()) * columns;
        // The screen's own keys get the first column to themselves, if that makes it no longer.
        let padded = (own.len() + 1).max((shared.len() + 1) * (columns - 1));
        if padded + 1 + shared.len() <= room(&words) {
            own.resize(padded, Entry::default());
            own.push((heading.clone(), None));
            own.append(&mut shared);
        }
        let mut pages = Vec::new();
        for (mut words, mut rest) in [(words, own), (vec![heading, Line::default()], shared)] {
            while !rest.is_empty() {
                let entries = rest.drain(..room(&words).min(rest.len())).collect();
                pages.push(Page { words: std::mem::take(&mut words), entries });
            }
        }
        pages
    }
}

impl Dialog for Help {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        match action {
            DialogAction::Go((down, right)) => self.turned += down + right,
            DialogAction::Page(by) => self.turned += by,
            DialogAction::First => self.turned = 0,
            DialogAction::Last => self.turned = -1,
            _ => cx.close_dialog(),
        }
    }

    /// A line of the help is a button for what it describes.
    fn click(&mut self, row: usize, cx: &mut Context) {
        if let Some(key) = self.bindings().nth(row).and_then(Binding::only_key) {
            cx.close_dialog();
            cx.request(Request::Press(key));
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let columns = (area.width.saturating_sub(4) / COLUMN).clamp(1, 2);
        let width = (columns * (COLUMN + 4)).min(area.width - 4);
        let mut pages = self.pages(view, width, columns.into(), usize::from(area.height - 2));
        let rows = |page: &Page| page.entries.len().div_ceil(columns.into());
        let tallest = pages.iter().map(|page| height(&page.words, width) + rows(page) as u16).max();
        let inside = view.frame(area, &format!("Help: {}", self.name), width, tallest.unwrap_or(0));
        let (count, number) = (pages.len(), self.turned.rem_euclid(pages.len() as isize) as usize);
        let page = pages.swap_remove(number);
        let length = rows(&page).max(1);
        let below = view.paragraphs(inside, page.words);
        let areas = Layout::horizontal((0..columns).map(|_| Fill(1))).split(below);
        for (column, area) in page.entries.chunks(length).zip(areas.iter()) {
            for (row, (line, index)) in area.rows().zip(column) {
                view.put(row, line.clone());
                index.iter().for_each(|&index| view.hits.add(row, Target::Row(index)));
            }
        }
        if count > 1 {
            let key = DIALOG.key(DialogAction::Go((0, 1)));
            let place = view.span(Tone::Dim, format!(" page {} of {count} ", number + 1));
            let line = Line::from(vec![place, view.strong(Tone::Accent, format!(" {key} next "))]);
            let border = Rect { y: inside.bottom(), height: 1, ..inside };
            view.put(border, line.right_aligned());
            view.hits.add(border, Target::Key(key));
        }
    }
}
