//! The Library screen: a list in groups, and a preview.

use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::View;
use super::status::describe_finish;
use super::text::{
    inset, middle, row, scroll_to, shorten, split_bottom, split_left, split_top, wrap,
};
use crate::notation::{clean_text, counted};
use crate::puzzle::HoleSet;
use crate::tui::app::{Entry, Location};
use crate::tui::board::Lattice;
use crate::tui::hits::Target;
use crate::tui::keys::Action;
use crate::tui::look::Tone;

enum Row<'a> {
    Blank,
    Heading(&'static str),
    Entry(usize, &'a Entry),
}

impl View<'_> {
    pub(super) fn library(&mut self, area: Rect) {
        let area = inset(middle(area, 150, area.height), 1, 0);
        let (list, preview) = split_left(
            area,
            if area.width < 60 { area.width } else { (area.width / 2 + 2).min(50) },
        );
        let (search, list) = split_top(list, 2);
        self.search_line(row(search, 1));
        self.entries(list);
        if let Some(entry) = self.app.library.chosen() {
            self.entry_preview(split_top(split_left(preview, 2).1, 1).1, entry);
        }
    }

    fn search_line(&mut self, area: Rect) {
        let (library, state) = (&self.app.library, &self.app.state);
        let line = if library.searching || !library.search.is_empty() {
            let caret = if library.searching { "_" } else { "" };
            Line::from(vec![
                self.strong(Tone::Accent, "Search: "),
                self.span(Tone::Plain, library.search.clone() + caret),
            ])
        } else {
            let shown = library.shown();
            let solved =
                shown.iter().filter(|entry| state.record(&entry.puzzle).best.is_some()).count();
            self.line(Tone::Dim, format!("{}, {solved} solved", counted(shown.len(), "puzzle")))
        };
        self.button(area, line, Target::Action(Action::Search));
    }

    fn entries(&mut self, area: Rect) {
        let library = &self.app.library;
        let shown = library.shown();
        if shown.is_empty() {
            return self
                .put(row(area, 1), self.span(Tone::Dim, "Nothing matches. Esc shows everything."));
        }
        let (mut rows, mut focus) = (Vec::new(), 0);
        for (index, entry) in shown.iter().enumerate() {
            if index == 0 || shown[index - 1].group != entry.group {
                rows.extend([Row::Blank, Row::Heading(entry.group)]);
            }
            if index == library.row {
                focus = rows.len();
            }
            rows.push(Row::Entry(index, entry));
        }
        let top = scroll_to(&mut self.hits.list_top, focus, rows.len(), area.height);
        for (index, each) in rows.into_iter().skip(top).take(area.height.into()).enumerate() {
            match each {
                Row::Blank => {}
                Row::Heading(group) => self.put(row(area, index), self.strong(Tone::Accent, group)),
                Row::Entry(number, entry) => self.entry_row(row(area, index), number, entry),
            }
        }
    }

    fn entry_row(&mut self, area: Rect, index: usize, entry: &Entry) {
        let record = self.app.state.record(&entry.puzzle);
        let mark = match record.best {
            Some(best) if Some(best) == record.par => self.span(Tone::Good, "★ "),
            Some(_) => self.span(Tone::Good, "✓ "),
            None if entry.position.is_some() => self.span(Tone::Warning, "◐ "),
            None => self.span(Tone::Dim, "  "),
        };
        let best = record.best.map(|best| best.to_string()).unwrap_or_default();
        // Unsaved work can share a name, and has no difficulty to show.
        let level = match &entry.location {
            Location::Kept(kept) => counted(kept.game().pegs().len(), "peg"),
            _ => entry.level().to_owned(),
        };
        let details = format!(" {level} {best:>3} ");
        let room = usize::from(area.width).saturating_sub(4 + details.len());
        let title = shorten(&entry.title, room);
        let padding = " ".repeat(room.saturating_sub(title.width()));
        let spans =
            vec![mark, self.span(Tone::Plain, title + &padding), self.span(Tone::Dim, details)];
        self.list_row(area, index, index == self.app.library.row, spans);
    }

    fn entry_preview(&mut self, area: Rect, entry: &Entry) {
        let (puzzle, info) = (&entry.puzzle, entry.puzzle.info());
        let record = self.app.state.record(puzzle);
        let mut lines = vec![
            self.strong(Tone::Plain, entry.title.clone()).into(),
            self.line(
                Tone::Plain,
                format!(
                    "From {} to {}",
                    counted(puzzle.start().len(), "peg"),
                    describe_finish(puzzle)
                ),
            ),
        ];
        if let Some(best) = record.best {
            let par = record.par.map(|par| format!("; par is {par}")).unwrap_or_default();
            lines.push(self.line(Tone::Good, format!("Solved in {}{par}", counted(best, "move"))));
        }
        lines.extend(entry.position.map(|pegs| {
            self.line(Tone::Warning, format!("In progress: {} left", counted(pegs.len(), "peg")))
        }));
        let author = info.author.as_ref().map(|name| format!("By {name}"));
        lines.extend(
            [&info.about, &author]
                .into_iter()
                .flatten()
                .map(|text| self.line(Tone::Dim, clean_text(text))),
        );
        // A fixed share for the words keeps the board still while the list is gone through.
        let width = area.width.min(70);
        let rows = (wrap(lines.clone(), width).len() as u16).clamp(5, 9).min(area.height / 2);
        let (picture, words) = split_bottom(area, rows);
        self.paragraphs(middle(words, width, rows), lines);
        let pegs = entry
            .position
            .filter(|_| matches!(entry.location, Location::Kept(_)))
            .unwrap_or(puzzle.start());
        let mut pitches = self.pitches(puzzle.board());
        pitches.retain(|pitch| pitch.rows <= 5);
        let lattice = Lattice::fit(puzzle.board(), split_bottom(picture, 1).0, &pitches, false);

        let mut painter = self.painter(lattice);
        painter.surface();
        painter.game(pegs, puzzle.goal(), HoleSet::EMPTY);
    }
}
