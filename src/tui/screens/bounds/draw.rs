//! The paper's Figure 6, and the words for the hole under the cursor.

use ratatui::layout::Rect;
use ratatui::style::Modifier;
use ratatui::text::{Line, Span};

use super::keys::{Action, KEYS};
use super::{KINDS, Reader};
use crate::notation::diagram::{arrow, jumps_over};
use crate::notation::explain_bound;
use crate::puzzle::Jump;
use crate::solver::BoundKind;
use crate::tui::board::cursor::hole_at;
use crate::tui::hits::Target;
use crate::tui::jobs::Task;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::{
    inset, middle, row, split_bottom, split_left, split_right, split_top,
};
use crate::tui::view::status::short_reason;
use crate::tui::view::text::Lines;

fn name(kind: BoundKind) -> &'static str {
    match kind {
        BoundKind::Linear => "LP",
        BoundKind::Relaxed => "RUBj",
        BoundKind::Exact => "UBj",
    }
}

impl Reader {
    pub(super) fn bounds(&self, view: &mut View, area: Rect) {
        let (open, reader) = (view.open, self);
        let (top, rest) =
            split_top(inset(middle(area, 160, area.height), 1, 0), 1 + u16::from(area.height > 30));
        let (grids, below) = split_bottom(rest, if area.height < 14 { 3 } else { 4 });
        self.kind_switch(view, row(top, usize::from(top.height.saturating_sub(1))));
        if let Some(proof) = open.analysis.refuted.get(&reader.kind) {
            let lines = vec![
                view.strong(Tone::Bad, "✗ There is no solution to bound").into(),
                view.line(Tone::Plain, short_reason(proof, open.puzzle())),
                view.key_line(KEYS.key(Action::Solution), "shows why"),
            ];
            view.paragraphs(middle(rest, 60, 6), lines);
            return;
        }
        let value = |jump| {
            let Some(bound) = open.analysis.bounds.get(&(reader.kind, jump)) else {
                return Span::styled("?", view.look.on_board(Tone::Dim));
            };
            let rival = open.analysis.bounds.get(&(reader.rival(), jump));
            let differs = rival
                .is_some_and(|rival| rival.optimal && bound.optimal && rival.most != bound.most);
            let style = match bound.optimal {
                true if differs => view.bound_style(bound.most).add_modifier(Modifier::UNDERLINED),
                true => view.bound_style(bound.most),
                false => view.look.on_board(Tone::Dim).add_modifier(Modifier::ITALIC),
            };
            Span::styled(bound.most.to_string(), style)
        };
        let values: Vec<_> =
            open.puzzle().board().jumps().map(|jump| (jump, value(jump))).collect();
        view.bound_grids(
            grids,
            &values,
            reader.axis,
            hole_at(open.puzzle().board(), reader.cursor),
        );
        let (rule, below) = split_top(below, 1);
        view.rule(rule);
        let legend = Line::from(vec![
            Span::raw(" "),
            Span::styled(
                "underlined",
                view.look.style(Tone::Plain).add_modifier(Modifier::UNDERLINED),
            ),
            view.span(Tone::Dim, format!(": differs from {} ", name(reader.rival()))),
        ]);
        view.put(split_right(rule, legend.width() as u16 + 1).1, legend);
        view.paragraphs(below, self.bound_explanation(view));
    }

    /// The three kinds, each with its sum once that is known.
    fn kind_switch(&self, view: &mut View, area: Rect) {
        let open = view.open;
        let mut rest = area;
        for (index, kind) in KINDS.into_iter().enumerate() {
            let bounds =
                open.puzzle().board().jumps().map(|jump| open.analysis.bounds.get(&(kind, jump)));
            let sum: Option<usize> = bounds
                .map(|bound| bound.filter(|bound| bound.optimal).map(|bound| bound.most))
                .sum();
            let words = format!(
                " {}{} ",
                name(kind),
                sum.map(|sum| format!(" sum {sum}")).unwrap_or_default()
            );
            let style =
                if kind == self.kind { view.look.chosen() } else { view.look.style(Tone::Plain) };
            rest = view.button(rest, Span::styled(words, style), Target::Row(index));
        }
        let progress = view.progress(Task::Bounds(self.kind)).unwrap_or_default();
        view.put(split_left(rest, 2).1, view.span(Tone::Dim, progress));
    }

    fn bound_explanation(&self, view: &View) -> Lines {
        let (open, reader, board) = (view.open, self, view.open.puzzle().board());
        let bound = |kind, jump| open.analysis.bounds.get(&(kind, jump));
        let explain = |jump: Jump| {
            let words = match bound(reader.kind, jump) {
                Some(bound) if bound.optimal => explain_bound(jump, bound.most),
                Some(bound) => explain_bound(jump, bound.most) + " (an estimate)",
                None => format!("{jump} has no bound yet"),
            };
            let exact =
                |kind| bound(kind, jump).filter(|bound| bound.optimal && kind != reader.kind);
            let others = KINDS
                .into_iter()
                .filter_map(|kind| Some(format!("  {} {}", name(kind), exact(kind)?.most)));
            Line::from(vec![
                view.span(Tone::Accent, format!("{} ", arrow(board, jump))),
                view.span(Tone::Plain, words + ". "),
                view.span(Tone::Dim, others.collect::<String>()),
            ])
        };
        let hole = hole_at(board, reader.cursor);
        let mut lines: Lines =
            match hole.and_then(|hole| jumps_over(board, hole, board.grid().axes()[reader.axis])) {
                Some(jumps) => jumps.map(explain).into(),
                None => vec![
                    view.line(Tone::Plain, "No jump passes over this hole in these directions."),
                    Line::default(),
                ],
            };
        lines.push(view.line(
            Tone::Dim,
            match reader.kind {
                BoundKind::Exact => "These are exact: the most that a real solution has (UBj).",
                _ if open.analysis.proof().is_some() => {
                    "The puzzle is impossible, but these ceilings ignore the order of jumps."
                }
                BoundKind::Linear => {
                    "Loose ceilings, which ignore order and allow fractions of jumps (LP)."
                }
                BoundKind::Relaxed => {
                    "Ceilings found by counting jumps and ignoring their order (RUBj)."
                }
            },
        ));
        lines
    }
}
