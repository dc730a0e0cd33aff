//! Words on the screen, and the cutting of areas.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::View;
use crate::tui::hits::Target;
use crate::tui::keys::Action;
use crate::tui::look::Tone;

pub(super) type Lines = Vec<Line<'static>>;

pub(super) fn split_top(area: Rect, rows: u16) -> (Rect, Rect) {
    let height = rows.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

pub(super) fn split_bottom(area: Rect, rows: u16) -> (Rect, Rect) {
    split_top(area, area.height.saturating_sub(rows))
}

pub(super) fn split_left(area: Rect, columns: u16) -> (Rect, Rect) {
    let width = columns.min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}

pub(super) fn split_right(area: Rect, columns: u16) -> (Rect, Rect) {
    split_left(area, area.width.saturating_sub(columns))
}

pub(super) fn inset(area: Rect, columns: u16, rows: u16) -> Rect {
    area.inner(Margin::new(columns, rows))
}

/// So many columns and rows in the middle of an area, or as many as it has.
pub(super) fn middle(area: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

pub(super) fn row(area: Rect, index: usize) -> Rect {
    split_top(split_top(area, index.try_into().unwrap_or(u16::MAX)).1, 1).0
}

/// The longest start of a text that fits so many columns, and the rest.
fn cut(text: &str, width: usize) -> (&str, &str) {
    let mut used = 0;
    let overflow = text.char_indices().find(|(_, character)| {
        used += character.width().unwrap_or(0);
        used > width
    });
    text.split_at(overflow.map_or(text.len(), |(index, _)| index))
}

pub(super) fn shorten(text: &str, width: usize) -> String {
    if text.width() <= width {
        text.to_owned()
    } else {
        format!("{}…", cut(text, width.saturating_sub(1)).0)
    }
}

/// Breaks lines at spaces, and within a word that is longer than a line.
pub(super) fn wrap(lines: Lines, width: u16) -> Lines {
    let width = usize::from(width).max(2);
    let mut wrapped = Vec::new();
    for line in lines {
        let mut current = Line { spans: Vec::new(), ..line.clone() };
        let fresh = current.clone();
        for span in &line.spans {
            for mut word in span.content.split_inclusive(' ') {
                if current.width() > 0 && current.width() + word.trim_end().width() > width {
                    wrapped.push(std::mem::replace(&mut current, fresh.clone()));
                }
                while word.trim_end().width() > width {
                    let (start, rest) = cut(word, width);
                    wrapped.push(Line::styled(start.to_owned(), span.style));
                    word = rest;
                }
                current.push_span(Span::styled(word.to_owned(), span.style));
            }
        }
        wrapped.push(current);
    }
    wrapped
}

/// The first of `rows` rows to show of a list, moved from `top` only as far as `focus` needs.
pub(super) fn scroll_to(top: &mut usize, focus: usize, length: usize, rows: u16) -> usize {
    let rows = usize::from(rows).max(1);
    let margin = usize::from(rows > 4);
    *top = (*top).max((focus + margin + 1).saturating_sub(rows)).min(focus.saturating_sub(margin));
    *top = (*top).min(length.saturating_sub(rows));
    *top
}

impl View<'_> {
    pub(super) fn span(&self, tone: Tone, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.look.style(tone))
    }

    pub(super) fn strong(&self, tone: Tone, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.look.strong(tone))
    }

    pub(super) fn line(&self, tone: Tone, text: impl Into<String>) -> Line<'static> {
        self.span(tone, text).into()
    }

    /// The key of an action on this screen, from the table, and what it would do now.
    pub(super) fn key_line(&self, action: Action, words: impl Into<String>) -> Line<'static> {
        let keys = self.app.context().binding(action).map(|binding| binding.keys());
        Line::from(vec![
            self.strong(Tone::Accent, keys.unwrap_or_default() + " "),
            self.span(Tone::Plain, words),
        ])
    }

    /// A name in a dim column, and its value.
    pub(super) fn fact(&self, name: &str, value: impl Into<String>) -> Line<'static> {
        Line::from(vec![self.span(Tone::Dim, format!("{name:<11}")), self.span(Tone::Plain, value)])
    }

    pub(super) fn put(&mut self, area: Rect, line: impl Into<Line<'static>>) {
        line.into().render(area, self.buffer);
    }

    /// Wrapped lines from the top of an area. Gives what is left of it.
    pub(super) fn paragraphs(&mut self, area: Rect, lines: Lines) -> Rect {
        let lines = wrap(lines, area.width);
        let rest = split_top(area, lines.len().try_into().unwrap_or(u16::MAX)).1;
        for (index, line) in lines.into_iter().enumerate().take(area.height.into()) {
            self.put(row(area, index), line);
        }
        rest
    }

    /// A line that can be clicked. Gives what is left to the right of it.
    pub(super) fn button(
        &mut self,
        area: Rect,
        line: impl Into<Line<'static>>,
        target: Target,
    ) -> Rect {
        let line = line.into();
        let (own, rest) = split_left(area, line.width() as u16);
        self.put(own, line);
        self.hits.add(own, target);
        rest
    }

    /// A row of a list, marked by an arrow and reverse video if it is the chosen one.
    pub(super) fn list_row(
        &mut self,
        area: Rect,
        index: usize,
        chosen: bool,
        mut spans: Vec<Span<'static>>,
    ) {
        spans.insert(0, Span::raw(if chosen { "› " } else { "  " }));
        if chosen {
            spans.iter_mut().for_each(|span| span.style = Style::new());
            self.buffer.set_style(area, self.look.chosen());
        }
        self.put(area, spans);
        self.hits.add(area, Target::Row(index));
    }

    pub(super) fn erase(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
        self.buffer.set_style(area, self.look.page());
    }

    pub(super) fn rule(&mut self, area: Rect) {
        self.put(area, self.span(Tone::Dim, "─".repeat(area.width.into())));
    }
}
