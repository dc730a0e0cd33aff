//! A line of play as numbered moves. A click on a hole's name goes to that jump.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::View;
use super::text::Row;
use crate::puzzle::history::{Fork, Turn};
use crate::puzzle::{Jump, moves};
use crate::solver::Outcome;
use crate::tui::hits::Target;
use crate::tui::look::Tone;

/// The columns before a move's first hole.
const INDENT: usize = 6;

/// After a move that the player did not make.
const FOR_YOU: &str = "  for you";

/// A click reports the number of jumps to be played or, counting on from the last of those, a fork.
#[derive(Default)]
pub(in crate::tui) struct MoveList<'a> {
    pub jumps: &'a [Jump],
    pub played: usize,
    /// Whether the jumps are from the start, and those known to lose a game are to be flagged.
    pub flags_losses: bool,
    /// The index of the first jump that differs from another line's.
    pub parts_at: Option<usize>,
    pub forks: &'a [Fork],
    /// In a game, who made each jump.
    pub turns: &'a [Turn],
}

/// A row, what a click on it reports, and the same for each part of it that ends at a column.
struct Entry {
    line: Line<'static>,
    index: usize,
    parts: Vec<(usize, usize)>,
}

impl MoveList<'_> {
    /// One move to a row, or to several if it is long. The holes reached so far are bright.
    pub fn draw(&self, view: &mut View, area: Rect) {
        let (entries, focus) = self.entries(view, area.width.saturating_sub(1).into());
        let rows = entries.iter().map(|entry| Row::new(entry.line.clone(), Some(entry.index)));
        let top = view.list(area, rows.collect(), focus);
        for (row, entry) in area.rows().zip(&entries[top..]) {
            for &(end, index) in entry.parts.iter().rev() {
                view.hits.add(Rect { width: row.width.min(end as u16), ..row }, Target::Row(index));
            }
        }
    }

    /// All the rows, and the index of the one with the last jump played.
    fn entries(&self, view: &View, width: usize) -> (Vec<Entry>, usize) {
        let (open, naming) = (view.open, view.open.naming());
        let losing =
            self.flags_losses.then(|| open.analysis.losing_jump(open.puzzle(), self.jumps));
        let tone = |reached: usize| if reached <= self.played { Tone::Plain } else { Tone::Dim };
        let mark = |current: bool| view.strong(Tone::Accent, if current { "›" } else { " " });
        let start = Line::from(vec![mark(self.played == 0), view.span(Tone::Dim, "     start")]);
        let (mut entries, mut focus, mut reached) =
            (vec![Entry { line: start, index: 0, parts: Vec::new() }], 0, 0);
        for (number, jumps) in (1..).zip(moves(self.jumps)) {
            let (before, index) = (reached, reached + jumps.len());
            let line = Line::from(vec![
                mark((before + 1..=index).contains(&self.played)),
                view.span(Tone::Dim, format!("{number:>3}  ")),
                view.span(tone(before + 1), naming.hole(jumps[0].from())),
            ]);
            let mut entry = Entry { line, index, parts: Vec::new() };
            for jump in jumps {
                let (lost, name) = (losing == Some(Some(reached)), naming.hole(jump.to()));
                reached += 1;
                if entry.line.width() + name.len() + 3 > width {
                    let line = Line::from(" ".repeat(INDENT + 2));
                    entries.push(std::mem::replace(
                        &mut entry,
                        Entry { line, index, parts: Vec::new() },
                    ));
                }
                entry.line.push_span(view.span(tone(reached), "-"));
                entry.line.push_span(match (reached == self.played, lost) {
                    (true, _) => Span::styled(name, view.look.chosen()),
                    (false, true) => view.strong(Tone::Bad, name),
                    (false, false) => view.span(tone(reached), name),
                });
                if lost {
                    let room = jump == &jumps[jumps.len() - 1] && entry.line.width() + 8 <= width;
                    entry
                        .line
                        .push_span(view.strong(Tone::Bad, if room { " ✗ loses" } else { " ✗" }));
                }
                if reached == self.played {
                    focus = entries.len();
                }
                entry.parts.push((entry.line.width(), reached));
            }
            let is_shown = self
                .turns
                .get(before..index)
                .is_some_and(|turns| turns.iter().any(|turn| matches!(turn, Turn::Shown(_))));
            if is_shown && entry.line.width() + FOR_YOU.len() <= width {
                entry.line.push_span(view.span(Tone::Dim, FOR_YOU));
            }
            if self.parts_at.is_some_and(|at| (before..index).contains(&at)) {
                entry.line.push_span(view.strong(Tone::Accent, " ‹ new"));
            }
            entries.push(entry);
            entries.extend(self.fork_entries(view, before..index, width));
        }
        entries.extend(self.fork_entries(view, reached..reached + 1, width));
        (entries, focus)
    }

    /// A row for each variation that replaces one of these jumps.
    fn fork_entries(&self, view: &View, jumps: std::ops::Range<usize>, width: usize) -> Vec<Entry> {
        let naming = view.open.naming();
        let entry = |(index, fork): (usize, &Fork)| {
            let words: Vec<String> = moves(&fork.jumps()).map(|run| naming.run(run)).collect();
            let is_lost = |jumps: &[Jump]| view.open.outcome_after(jumps) == Outcome::Losing;
            let loses =
                self.flags_losses && is_lost(&[&self.jumps[..fork.at], &fork.jumps()].concat());
            let (flag, tone) = if loses { ("✗ ", Tone::Bad) } else { ("", Tone::Accent) };
            let words = format!("{flag}{}", words.join(" "));
            let words = super::text::shorten(&words, width.saturating_sub(INDENT + 3));
            let spans =
                vec![view.span(Tone::Dim, format!("{:INDENT$}or ", "")), view.span(tone, words)];
            Entry { line: spans.into(), index, parts: Vec::new() }
        };
        (self.jumps.len() + 1..)
            .zip(self.forks)
            .filter(|(_, fork)| jumps.contains(&fork.at))
            .map(entry)
            .collect()
    }
}
