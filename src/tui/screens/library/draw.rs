//! A list in groups, and a preview.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::Library;
use super::entry::{Entry, Location};
use super::keys::{Action, KEYS};
use crate::notation::{clean_text, counted};
use crate::puzzle::HoleSet;
use crate::tui::board::Lattice;
use crate::tui::hits::Target;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::status::describe_finish;
use crate::tui::view::text::{Row, height, shorten};

const WORD_ROWS: u16 = 6;

impl Library {
    pub(super) fn library(&self, view: &mut View, area: Rect) {
        let area = area.centered_horizontally(Length(150)).inner(Margin::new(1, 0));
        let width = if area.width < 60 { area.width } else { (area.width / 2 + 2).min(50) };
        let [_, area] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let [list, _, preview] =
            Layout::horizontal([Length(width), Length(2.min(area.width - width)), Fill(1)])
                .areas(area);
        let [search, list] = Layout::vertical([Length(1), Fill(1)]).areas(list);
        self.search_line(view, search);
        self.entries(view, list);
        if let Some(entry) = self.chosen() {
            self.entry_preview(view, preview, entry);
        }
    }

    fn search_line(&self, view: &mut View, area: Rect) {
        if self.searching {
            return self.search.draw(view, area, "Search: ");
        }
        let line = if !self.search.text().is_empty() {
            Line::from(vec![
                view.strong(Tone::Accent, "Search: "),
                view.span(Tone::Plain, self.search.text()),
            ])
        } else {
            let solved = self.shown().filter(|entry| entry.record.fewest().is_some()).count();
            view.line(
                Tone::Dim,
                format!("{}, {solved} solved", counted(self.matching.len(), "puzzle")),
            )
        };
        view.button(area, line, Target::Key(KEYS.key(Action::Search)));
    }

    fn entries(&self, view: &mut View, area: Rect) {
        let shown: Vec<&Entry> = self.shown().collect();
        if shown.is_empty() {
            let words = view.line(Tone::Dim, "Nothing matches. Esc shows everything.");
            view.paragraphs(area, vec![Line::default(), words]);
            return;
        }
        let (mut rows, mut focus) = (Vec::new(), 0);
        for (index, entry) in shown.iter().enumerate() {
            if index == 0 || shown[index - 1].group != entry.group {
                rows.extend([
                    Row::new("", None),
                    Row::new(view.strong(Tone::Accent, entry.group), None),
                ]);
            }
            if index == self.row {
                focus = rows.len();
            }
            // Of thousands of rows, only those that can be in view are worth making.
            let is_near = index.abs_diff(self.row) <= area.height.into();
            rows.push(if is_near {
                self.entry_row(view, area, index, entry)
            } else {
                Row::new("", None)
            });
        }
        view.list(area, rows, focus);
    }

    fn entry_row(&self, view: &View, area: Rect, index: usize, entry: &Entry) -> Row {
        let record = entry.record;
        let mark = match record.fewest() {
            Some(_) if record.has_star() => view.span(Tone::Good, "★ "),
            Some(_) => view.span(Tone::Good, "✓ "),
            None if entry.position.is_some() => view.span(Tone::Warning, "◐ "),
            None => view.span(Tone::Dim, "  "),
        };
        let best = record.fewest().map(|best| counted(best, "move")).unwrap_or_default();
        let details = format!(" {} ", [entry.detail(), best].join("  ").trim());
        let room = usize::from(area.width).saturating_sub(5 + details.len());
        let number = entry.lesson().map(|number| format!("{number:>2}. ")).unwrap_or_default();
        let title = shorten(&(number + &entry.title), room);
        let padding = " ".repeat(room.saturating_sub(title.width()));
        let spans =
            vec![mark, view.span(Tone::Plain, title + &padding), view.span(Tone::Dim, details)];
        view.choice_row(index, index == self.row, spans)
    }

    fn entry_preview(&self, view: &mut View, area: Rect, entry: &Entry) {
        let (puzzle, info) = (entry.puzzle(), entry.puzzle().info());
        let record = entry.record;
        let mut lines = vec![
            view.strong(Tone::Plain, entry.title.clone()).into(),
            view.line(
                Tone::Plain,
                format!(
                    "From {} to {}",
                    counted(puzzle.start().len(), "peg"),
                    describe_finish(puzzle)
                ),
            ),
        ];
        if let Some(best) = record.fewest() {
            let par = record.par.map(|par| format!("; par is {par}")).unwrap_or_default();
            lines.push(view.line(Tone::Good, format!("Solved in {}{par}", counted(best, "move"))));
        }
        lines.extend(entry.position.map(|pegs| {
            view.line(Tone::Warning, format!("In progress: {} left", counted(pegs.len(), "peg")))
        }));
        let author = info.author.as_ref().map(|name| format!("By {name}"));
        lines.extend(
            [&info.about, &author]
                .into_iter()
                .flatten()
                .map(|text| view.line(Tone::Dim, clean_text(text))),
        );
        // A fixed share for the words keeps the board still while the list is gone through.
        let width = area.width.min(70);
        if height(&lines, width) < WORD_ROWS {
            lines.insert(0, Line::default());
        }
        let rows = height(&lines, width).clamp(WORD_ROWS, 9).min(area.height / 2);
        let [picture, words] = Layout::vertical([Fill(1), Length(rows)]).areas(area);
        view.paragraphs(words.centered(Length(width), Length(rows)), lines);
        let pegs = entry
            .position
            .filter(|_| matches!(entry.location, Location::Kept(_)))
            .unwrap_or(puzzle.start());
        let mut pitches = view.pitches(puzzle.board());
        pitches.retain(|pitch| pitch.rows <= 5);
        let lattice = Lattice::fit(puzzle.board(), picture, &pitches, false);

        // Stars on small pegs are too faint to show a pattern at a glance.
        let pattern = puzzle.goal().pegs();
        let is_shaded = pattern.len() > 1 && view.look.shades_by_colour();
        let mut painter = view.painter(lattice);
        painter.surface();
        pattern.iter().filter(|_| is_shaded).for_each(|hole| painter.shade(hole.into()));
        painter.game(pegs, puzzle.goal(), HoleSet::EMPTY);
    }
}
