//! Words on the screen.

use std::borrow::Cow;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::style::Style;
use ratatui::symbols::scrollbar;
use ratatui::text::{Line, Span};
use ratatui::widgets::{
    Block, BorderType, Clear, List, ListItem, ListState, Paragraph, Scrollbar, ScrollbarState,
    StatefulWidget, Widget, Wrap,
};
use unicode_truncate::UnicodeTruncateStr;
use unicode_width::UnicodeWidthStr;

use super::View;
use crate::tui::hits::Target;
use crate::tui::look::Tone;

pub(in crate::tui) type Lines = Vec<Line<'static>>;

/// A dialog's border and padding, on both sides together.
pub(in crate::tui) const FRAME: u16 = 6;

/// The text if it fits, or else its first words and an ellipsis. Only a first word is ever cut.
pub(in crate::tui) fn shorten(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    let start = text.unicode_truncate(width.saturating_sub(1)).0;
    let is_whole = text[start.len()..].starts_with(' ');
    let words = start.rsplit_once(' ').filter(|_| !is_whole).map_or(start, |cut| cut.0);
    format!("{}…", words.trim_end_matches([' ', ',', ':', '·']))
}

/// [`shorten`] for a line with styles.
fn fit(mut line: Line<'static>, width: usize) -> Line<'static> {
    let text = line.to_string();
    if text.trim_end().width() <= width {
        return line;
    }
    let mut left = shorten(&text, width).len() - '…'.len_utf8();
    for span in &mut line.spans {
        let kept = left.min(span.content.len());
        span.content.to_mut().truncate(kept);
        left -= kept;
    }
    line.spans.retain(|span| !span.content.is_empty());
    let style = line.spans.last().map(|span| span.style).unwrap_or_default();
    line + Span::styled("…", style)
}

pub(in crate::tui) fn wrapped(lines: Lines) -> Paragraph<'static> {
    Paragraph::new(lines).wrap(Wrap { trim: false })
}

/// The rows that lines take when they are wrapped.
pub(in crate::tui) fn height(lines: &[Line<'static>], width: u16) -> u16 {
    wrapped(lines.to_vec()).line_count(width).min(1000) as u16
}

/// Whether it offers a key, as [`View::key_line`] does.
pub(in crate::tui) fn is_key_line(line: &Line) -> bool {
    line.spans.iter().any(|span| span.content == "[")
}

/// A row of a list.
pub(in crate::tui) struct Row {
    pub item: ListItem<'static>,
    /// The index that a click on it reports.
    pub index: Option<usize>,
}

impl Row {
    pub fn new(line: impl Into<Line<'static>>, index: Option<usize>) -> Row {
        Row { item: ListItem::new(line.into()), index }
    }
}

impl View<'_> {
    pub fn span(&self, tone: Tone, text: impl Into<String>) -> Span<'static> {
        Span::styled(self.look.spell(text.into()), self.look.style(tone))
    }

    pub fn strong(&self, tone: Tone, text: impl Into<String>) -> Span<'static> {
        Span::styled(self.look.spell(text.into()), self.look.strong(tone))
    }

    pub fn line(&self, tone: Tone, text: impl Into<String>) -> Line<'static> {
        self.span(tone, text).into()
    }

    /// A name in a dim column, and its value.
    pub fn fact(&self, name: &str, value: impl Into<String>) -> Line<'static> {
        Line::from(vec![self.span(Tone::Dim, format!("{name:<11}")), self.span(Tone::Plain, value)])
    }

    /// One line, shortened at a word if it does not fit.
    pub fn put(&mut self, area: Rect, line: impl Into<Line<'static>>) {
        fit(line.into(), area.width.into()).render(area, self.buffer);
    }

    /// A line that can be clicked. Gives what is left to the right of it.
    pub fn button(&mut self, area: Rect, line: impl Into<Line<'static>>, target: Target) -> Rect {
        let line = line.into();
        let [own, rest] = Layout::horizontal([Length(line.width() as u16), Fill(1)]).areas(area);
        self.put(own, line);
        self.hits.add(own, target);
        rest
    }

    pub fn erase(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
        self.buffer.set_style(area, self.look.page());
    }

    pub fn rule(&mut self, area: Rect) {
        self.put(area, self.span(Tone::Dim, "─".repeat(area.width.into())));
    }

    /// A key, and what it would do now.
    pub fn key_line(&self, key: &'static str, words: impl Into<String>) -> Line<'static> {
        let cap = Span::styled(key, self.look.strong(Tone::Accent));
        Line::from(vec![
            self.span(Tone::Dim, "["),
            cap,
            self.span(Tone::Dim, "] "),
            self.span(Tone::Plain, words),
        ])
    }

    /// Several on one line.
    pub fn keys_line(&self, keys: &[(&'static str, &str)]) -> Line<'static> {
        let each: Vec<_> =
            keys.iter().map(|&(key, words)| self.key_line(key, words).spans).collect();
        each.join(&Span::raw("  ")).into()
    }

    /// Makes a button of each [`key_line`](View::key_line) in the first row of a line.
    fn add_keys(&mut self, row: Rect, line: &Line<'static>) {
        let mut x = row.x;
        for (span, next) in line.spans.iter().zip(&line.spans[1.min(line.spans.len())..]) {
            if let ("[", Cow::Borrowed(key)) = (&*span.content, &next.content) {
                let width = (row.x + line.width() as u16).saturating_sub(x);
                self.hits.add(Rect { x, width, ..row }.intersection(row), Target::Key(key));
            }
            x = x.saturating_add(span.width() as u16);
        }
    }

    /// Wrapped lines from the top of an area. Gives what is left of it.
    pub fn paragraphs(&mut self, area: Rect, lines: Lines) -> Rect {
        let [own, rest] =
            Layout::vertical([Length(height(&lines, area.width)), Fill(1)]).areas(area);
        for (index, line) in lines.iter().enumerate().filter(|(_, line)| is_key_line(line)) {
            if let Some(row) = own.rows().nth(height(&lines[..index], area.width).into()) {
                self.add_keys(row, line);
            }
        }
        wrapped(lines).render(own, self.buffer);
        rest
    }

    /// A row that can be chosen, marked by an arrow and reverse video if it is.
    pub fn choice_row(&self, index: usize, chosen: bool, mut spans: Vec<Span<'static>>) -> Row {
        spans.insert(0, Span::raw(if chosen { "› " } else { "  " }));
        if chosen {
            spans.iter_mut().for_each(|span| span.style = Style::new());
        }
        let style = if chosen { self.look.chosen() } else { Style::new() };
        Row { item: ListItem::new(Line::from(spans)).style(style), index: Some(index) }
    }

    /// A list, scrolled from where it was only as far as the row `focus` needs. If it is too
    /// long for the area, the last column is a scroll bar.
    /// Gives the index of the first row shown.
    pub fn list(&mut self, area: Rect, rows: Vec<Row>, focus: usize) -> usize {
        let (items, indices): (Vec<_>, Vec<_>) =
            rows.into_iter().map(|row| (row.item, row.index)).unzip();
        let top = if self.in_dialog { &mut self.hits.dialog_top } else { &mut self.hits.list_top };
        let last_top = items.len().saturating_sub(area.height.into());
        let [area, bar] =
            Layout::horizontal([Fill(1), Length(u16::from(last_top > 0))]).areas(area);
        let mut state =
            ListState::default().with_offset(last_top.min(*top)).with_selected(Some(focus));
        let list = List::new(items).scroll_padding(usize::from(area.height > 4));
        StatefulWidget::render(list, area, self.buffer, &mut state);
        *top = state.offset();
        if !bar.is_empty() {
            let mut place = ScrollbarState::new(last_top + 1).position(state.offset());
            Scrollbar::default()
                .symbols(scrollbar::Set { track: "│", thumb: "┃", begin: "↑", end: "↓" })
                .style(self.look.style(Tone::Dim))
                .thumb_style(self.look.style(Tone::Accent))
                .render(bar, self.buffer, &mut place);
        }
        for (row, index) in area.rows().zip(indices.into_iter().skip(state.offset())) {
            index.into_iter().for_each(|index| self.hits.add(row, Target::Row(index)));
        }
        state.offset()
    }

    /// Draws a frame with so much room inside, or as much as there is, and gives the inside.
    pub fn frame(&mut self, area: Rect, title: &str, width: u16, height: u16) -> Rect {
        let outer =
            area.centered(Length(width.saturating_add(FRAME)), Length(height.saturating_add(4)));
        // A narrow margin would show only scraps of words.
        let is_narrow = area.width - outer.width < 40;
        self.erase(if is_narrow { Rect { x: area.x, width: area.width, ..outer } } else { outer });
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.look.style(Tone::Accent));
        block.title(self.strong(Tone::Plain, format!(" {title} "))).render(outer, self.buffer);
        let roomy = outer.height >= height.saturating_add(4);
        let wide = outer.width >= width.saturating_add(FRAME);
        outer.inner(Margin::new(2 + u16::from(wide), 1 + u16::from(roomy)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_that_does_not_fit_ends_at_a_word() {
        let line = Line::from(vec![Span::raw("Finish"), Span::raw(" · 1 peg, at d4")]);
        let fitted = [21, 20, 16, 13, 9, 4].map(|width| fit(line.clone(), width).to_string());
        let expected = [
            "Finish · 1 peg, at d4",
            "Finish · 1 peg, at…",
            "Finish · 1 peg…",
            "Finish · 1…",
            "Finish…",
            "Fin…",
        ];
        assert_eq!(fitted, expected);
    }
}
