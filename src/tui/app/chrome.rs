//! What is round every screen: the header, the notice and the footer.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::style::Modifier;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::App;
use crate::puzzle::history::Standing;
use crate::store::state::Coach;
use crate::tui::hits::{Hits, Target};
use crate::tui::keys::{Common, DIALOG, DialogAction, EVERYWHERE, Footer, Suggestion, Tab};
use crate::tui::look::Tone;
use crate::tui::open::Focus;
use crate::tui::view::View;
use crate::tui::view::area::is_low;
use crate::tui::view::text::{height, shorten};

/// "Your game: ? Undecided".
const WIDEST_BADGE: usize = 22;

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
        let [header, body, footer] = Layout::vertical([Length(1), Fill(1), Length(1)]).areas(area);
        self.screen().draw(view, body);
        self.header(view, header);
        // With no blank row below it, the header needs a line to part it from a board's letters.
        if is_low(body) {
            view.buffer.set_style(header, Modifier::UNDERLINED);
        }
        if let Some(notice) = view.notice.take() {
            let lines = vec![notice];
            let rows = height(&lines, body.width - 2).min(4);
            let [_, rows] = Layout::vertical([Fill(1), Length(rows)]).areas(body);
            view.erase(rows);
            view.paragraphs(rows.inner(Margin::new(1, 0)), lines);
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
        let (mut badge, key) = self.badge(view);
        if self.state.is_failing() {
            badge.spans.insert(0, view.strong(Tone::Warning, "not saving  "));
        }
        // The names of the other screens, and then of this one, give way to the verdict.
        let tabs = |named: &[Tab]| {
            Tab::ALL.map(|tab| {
                let number = format!(" {} ", EVERYWHERE.key(Common::Show(tab)));
                let name =
                    if named.contains(&tab) { format!("{} ", tab.name()) } else { String::new() };
                match tab == self.tab {
                    true => Line::from(Span::styled(number + &name, view.look.chosen())),
                    false => {
                        Line::from(vec![view.span(Tone::Dim, number), view.span(Tone::Plain, name)])
                    }
                }
            })
        };
        let fits = |tabs: &[Line; 5]| {
            tabs.iter().map(Line::width).sum::<usize>() + badge.width() + 2 <= area.width.into()
        };
        let all = if area.width < 75 { &[self.tab][..] } else { &Tab::ALL };
        let tabs = [all, &[self.tab]].map(tabs).into_iter().find(fits).unwrap_or_else(|| tabs(&[]));
        let mut rest = area;
        for (tab, line) in Tab::ALL.into_iter().zip(tabs) {
            rest = view.button(rest, line, Target::Key(EVERYWHERE.key(Common::Show(tab))));
        }
        let [rest, corner] = Layout::horizontal([Fill(1), Length(badge.width() as u16)])
            .horizontal_margin(1)
            .areas(rest);
        view.button(corner, badge, Target::Key(EVERYWHERE.key(key)));
        let mark = if self.open.is_unsaved() { "*  " } else { "  " };
        let (title, room) = (self.open.title(), usize::from(rest.width).saturating_sub(mark.len()));
        // Where the screen has the title too, it is whole or absent, whatever the verdict is just now.
        let is_repeated = match self.tab {
            Tab::Play => true,
            tab => tab.studies() && !self.open.played.is_empty(),
        };
        let short = shorten(&title, room);
        let is_shown = match is_repeated {
            true => title.width() + WIDEST_BADGE <= room + usize::from(corner.width),
            false => title.width().min(6) <= short.width().min(room),
        };
        if is_shown {
            let name = view.strong(Tone::Plain, short + mark);
            view.put(rest, Line::from(name).right_aligned());
        }
    }

    /// The verdict on the position that the screen shows, and what a click on it does. Once a game
    /// has begun, it says which position that is.
    fn badge(&self, view: &View) -> (Line<'static>, Common) {
        let (open, solution) = (&self.open, Common::Show(Tab::Solution));
        let is_over = self.screens.play.game.standing() != Standing::Playing;
        let is_coached = self.state.settings().coach != Coach::Off || is_over;
        let (which, mut badge) = match self.tab {
            tab if tab.studies() && self.curtained => return (Line::default(), Common::Study),
            // Jumps that are not the solver's solution may well lose.
            Tab::Solution
                if open.studied_jumps().is_empty() && !self.screens.solution.needs_a_solution() =>
            {
                ("Start: ", view.verdict_badge())
            }
            tab if open.played.is_empty() || tab == Tab::Design => {
                return (view.verdict_badge(), solution);
            }
            Tab::Play if is_coached => ("Your game: ", view.position_badge(&open.played)),
            // A verdict on the start says nothing of a game that the coach is not following.
            Tab::Play => return (Line::default(), solution),
            _ if open.focus == Focus::Game => ("Your game: ", view.position_badge(&open.played)),
            _ => ("Start: ", view.verdict_badge()),
        };
        badge.spans.insert(0, view.span(Tone::Dim, which));
        (badge, if self.tab == Tab::Play || self.tab.studies() { Common::Study } else { solution })
    }

    /// As many suggestions as fit, then the keys that must always show.
    fn footer(&self, view: &mut View, area: Rect) {
        let (mut suggested, mut always) = (Footer::default(), Footer::default());
        if let Some(dialog) = &self.dialog {
            dialog.footer(&mut suggested);
            always.add(true, &DIALOG, &[DialogAction::Back]);
        } else {
            self.screen().footer(&self.open, &self.state, &mut suggested);
            if self.interrupted.is_some() {
                let back = EVERYWHERE.key(Common::Back);
                suggested.0.retain(|each| each.key != Some(back));
                suggested.0.insert(
                    0,
                    Suggestion { keys: back.to_owned(), key: Some(back), label: "to the lesson" },
                );
            }
            always.add(
                !self.screen().is_typing(),
                &EVERYWHERE,
                &[Common::Actions, Common::Help, Common::Quit],
            );
        }
        let [mut entries, always] = [suggested, always].map(|footer| {
            let entry = |Suggestion { keys, key, label }| {
                let words = vec![
                    view.strong(Tone::Accent, keys),
                    view.span(Tone::Dim, format!(" {label}")),
                ];
                (Line::from(words), key)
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
        entries.extend(always);
        let widths = entries.iter().map(|entry| entry.0.width() as u16);
        let places =
            Layout::horizontal(widths).spacing(gap as u16).horizontal_margin(1).split(area);
        for ((line, key), &own) in entries.into_iter().zip(places.iter()) {
            view.put(own, line);
            if let Some(key) = key {
                view.hits.add(own, Target::Key(key));
            }
        }
    }
}
