//! What is round every screen: the header, the notice and the footer.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::App;
use crate::tui::hits::{Hits, Target};
use crate::tui::keys::{Common, DIALOG, DialogAction, EVERYWHERE, Footer, Suggestion, Tab};
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::{inset, split_bottom, split_left, split_right, split_top};
use crate::tui::view::text::{height, shorten};

impl App {
    pub fn draw(&self, buffer: &mut Buffer, hits: &mut Hits) {
        let (area, look) = (buffer.area, &self.look);
        hits.clear();
        buffer.set_style(area, look.page());
        let notice = self
            .notice
            .as_ref()
            .map(|(tone, text)| Span::styled(text.clone(), look.style(*tone)).into());
        let mut view = View {
            open: &self.open,
            state: &self.state,
            look,
            now: self.now,
            age: self.now.duration_since(self.started),
            notice,
            in_dialog: false,
            buffer,
            hits,
        };
        if area.width < 24 || area.height < 8 {
            let words = view.line(Tone::Warning, "The window is too small for pegsol. q quits.");
            view.paragraphs(area, vec![words]);
        } else {
            self.draw_parts(&mut view, area);
        }
        look.finish(buffer);
    }

    fn draw_parts(&self, view: &mut View, area: Rect) {
        let (header, rest) = split_top(area, 1);
        let (body, footer) = split_bottom(rest, 1);
        self.screen().draw(view, body);
        self.header(view, header);
        if let Some(notice) = view.notice.take() {
            let lines = vec![notice];
            let (_, rows) = split_bottom(body, height(&lines, body.width - 2).min(4));
            view.erase(rows);
            view.paragraphs(inset(rows, 1, 0), lines);
        }
        if let Some(dialog) = &self.dialog {
            view.hits.clear();
            view.look.fade(view.buffer);
            view.in_dialog = true;
            dialog.draw(view, body);
        }
        self.footer(view, footer);
    }

    fn header(&self, view: &mut View, area: Rect) {
        let tabs = Tab::ALL.into_iter().zip(1..).map(|(tab, number)| match tab == self.tab {
            true => {
                Line::from(Span::styled(format!(" {number} {} ", tab.name()), view.look.chosen()))
            }
            false if area.width < 72 => view.line(Tone::Dim, format!(" {number} ")),
            false => Line::from(vec![
                view.span(Tone::Dim, format!(" {number} ")),
                view.span(Tone::Plain, format!("{} ", tab.name())),
            ]),
        });
        let mut rest = area;
        for (tab, line) in Tab::ALL.into_iter().zip(tabs.collect::<Vec<_>>()) {
            rest = view.button(rest, line, Target::Key(EVERYWHERE.key(Common::Show(tab))));
        }
        let mut verdict = view.verdict_badge();
        if self.state.is_failing() {
            verdict.spans.insert(0, view.strong(Tone::Warning, "not saving  "));
        }
        let (rest, badge) = split_right(inset(rest, 1, 0), verdict.width() as u16);
        view.button(badge, verdict, Target::Key(EVERYWHERE.key(Common::Show(Tab::Solution))));
        let room = usize::from(rest.width).saturating_sub(3);
        if room > 5 {
            let mark = if self.open.is_unsaved() { "* " } else { "  " };
            let name = view.strong(Tone::Plain, shorten(&self.open.title(), room + 1) + mark);
            view.put(rest, Line::from(name).right_aligned());
        }
    }

    /// As many suggestions as fit, then the keys that must always show.
    fn footer(&self, view: &mut View, area: Rect) {
        let (mut suggested, mut always) = (Footer::default(), Footer::default());
        if let Some(dialog) = &self.dialog {
            dialog.footer(&mut suggested);
            always.add(true, &DIALOG, &[DialogAction::Back]);
        } else {
            self.screen().footer(&self.open, &self.state, &mut suggested);
            always.add(!self.screen().is_typing(), &EVERYWHERE, &[Common::Help, Common::Quit]);
        }
        let [mut entries, always] = [suggested, always].map(|footer| {
            let entry = |Suggestion { binding, label }| {
                let words = vec![
                    view.strong(Tone::Accent, binding.keys()),
                    view.span(Tone::Dim, format!(" {label}")),
                ];
                (Line::from(words), binding.only_key())
            };
            footer.0.into_iter().map(entry).collect::<Vec<_>>()
        });
        let gap = if area.width < 100 { 2 } else { 3 };
        let width = |entries: &[(Line, _)]| {
            entries.iter().map(|entry| entry.0.width() + gap).sum::<usize>()
        };
        while width(&entries) + width(&always) > usize::from(area.width) && entries.pop().is_some()
        {
        }
        let mut rest = split_left(area, 1).1;
        for (line, key) in entries.into_iter().chain(always) {
            let (own, after) = split_left(rest, line.width() as u16);
            view.put(own, line);
            if let Some(key) = key {
                view.hits.add(own, Target::Key(key));
            }
            rest = split_left(after, gap as u16).1;
        }
    }
}
