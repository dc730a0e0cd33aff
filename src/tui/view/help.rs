//! The help: what the screen is for, and every key that works on it.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::View;
use super::text::{row, split_left, split_top, wrap};
use crate::tui::app::Tab;
use crate::tui::hits::Target;
use crate::tui::keys::{Action, Context};
use crate::tui::look::Tone;

const COLUMN: u16 = 38;

fn introduction(tab: Tab) -> &'static str {
    match tab {
        Tab::Play => {
            "A peg jumps over a neighbour into an empty hole, and the neighbour is taken. Stars \
             mark the holes that must end with a peg. Jumps in a row by one peg are one move, and \
             par is the fewest moves. The coach's marks: ✓ wins, ✗ loses, ? not known yet."
        }
        Tab::Design => {
            "Draw a start and a finish, and the verdict follows every edit. Drag to paint pegs, right-click to add or remove a hole, or paste a board."
        }
        Tab::Bounds => {
            "How often can each jump occur in a solution? Each hole shows the bounds for the two \
             jumps that pass over it, each beside its arrow. A 0 rules a jump out. UBj is the \
             true maximum, RUBj a quick ceiling on it, and LP a looser one."
        }
        Tab::Solution => {
            "Watch a solution, or see why there is none. Click a move to go there. Paste jumps, \
             like d2-d4 b3-d3, to watch a solution of your own."
        }
        Tab::Library => {
            "✓ is solved, ★ solved in the fewest moves, ◐ in progress; the number is your best in \
             moves. Games and unsaved designs are kept when you open another puzzle."
        }
    }
}

impl View<'_> {
    pub(super) fn help(&mut self, area: Rect, top: usize) {
        let tab = self.app.tab;
        let columns = (area.width.saturating_sub(4) / COLUMN).clamp(1, 2);
        let width = (columns * (COLUMN + 4)).min(area.width - 4);
        let mut entries: Vec<(Line, Option<Action>)> = Vec::new();
        for context in [Context::Tab(tab), Context::Everywhere] {
            if context == Context::Everywhere {
                entries.push((self.strong(Tone::Plain, "On every screen").into(), None));
            }
            for binding in context.bindings() {
                let keys = self.strong(Tone::Accent, format!("{:<10}", binding.all_keys()));
                entries.push((
                    Line::from(vec![keys, self.span(Tone::Plain, binding.help)]),
                    binding.only_action(),
                ));
            }
        }
        let introduction =
            wrap(vec![self.line(Tone::Plain, introduction(tab)), Line::default()], width);
        // The screen's own keys get the first column to themselves, if that makes it no longer.
        let own = Context::Tab(tab).bindings().len();
        if columns > 1 && own < entries.len() - own {
            entries.splice(own..own, vec![(Line::default(), None); entries.len() - 2 * own]);
        }
        let rows = entries.len().div_ceil(columns.into());
        let height = introduction.len() + rows;
        let inside = self.frame(area, &format!("Help: {}", tab.name()), width, height as u16);
        let top = top.min(height.saturating_sub(inside.height.into()));
        let (above, skipped) =
            (introduction.len().saturating_sub(top), top.saturating_sub(introduction.len()));
        self.paragraphs(inside, introduction.into_iter().skip(top).collect());
        let mut rest = split_top(inside, above as u16).1;
        for column in entries.chunks(rows) {
            let (area, beside) = split_left(rest, width / columns);
            for (index, (line, action)) in column.iter().skip(skipped).enumerate() {
                self.put(row(area, index), line.clone());
                // Enter, Esc and the arrows mean something else while a dialog is open.
                if let Some(action) =
                    action.filter(|&action| Context::Dialog.binding(action).is_none())
                {
                    self.hits.add(row(area, index), Target::Action(action));
                }
            }
            rest = beside;
        }
        if top + usize::from(inside.height) < height {
            let below = Rect { y: inside.bottom(), height: 1, ..inside };
            self.put(below, Line::from(self.strong(Tone::Accent, " ↓ more ")).right_aligned());
        }
    }
}
