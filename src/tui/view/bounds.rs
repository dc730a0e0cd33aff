//! The Bounds screen: the paper's Figure 6, one board for each axis.

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::View;
use super::status::short_reason;
use super::text::{Lines, inset, middle, row, split_bottom, split_left, split_right, split_top};
use crate::notation::diagram::{arrow, axis_name, jumps_over};
use crate::notation::explain_bound;
use crate::puzzle::{Hole, Jump};
use crate::solver::BoundKind;
use crate::tui::app::{KINDS, Tab, hole_at};
use crate::tui::board::{Lattice, Pitch};
use crate::tui::hits::{Pane, Target};
use crate::tui::jobs::Task;
use crate::tui::keys::Action;
use crate::tui::look::Tone;

fn name(kind: BoundKind) -> &'static str {
    match kind {
        BoundKind::Linear => "LP",
        BoundKind::Relaxed => "RUBj",
        BoundKind::Exact => "UBj",
    }
}

impl View<'_> {
    pub(super) fn bounds(&mut self, area: Rect) {
        let (app, reader) = (self.app, &self.app.reader);
        let (top, rest) =
            split_top(inset(middle(area, 160, area.height), 1, 0), 1 + u16::from(area.height > 30));
        let (grids, below) = split_bottom(rest, if area.height < 14 { 3 } else { 4 });
        self.kind_switch(row(top, usize::from(top.height.saturating_sub(1))));
        if let Some(proof) = app.analysis.refuted.get(&reader.kind) {
            let lines = vec![
                self.strong(Tone::Bad, "✗ There is no solution to bound").into(),
                self.line(Tone::Plain, short_reason(proof, app.puzzle())),
                self.key_line(Action::Show(Tab::Solution), "shows why"),
            ];
            self.paragraphs(middle(rest, 60, 6), lines);
            return;
        }
        let value = |jump| {
            let Some(bound) = app.analysis.bounds.get(&(reader.kind, jump)) else {
                return Span::styled("?", self.look.on_board(Tone::Dim));
            };
            let rival = app.analysis.bounds.get(&(reader.rival(), jump));
            let differs = rival
                .is_some_and(|rival| rival.optimal && bound.optimal && rival.most != bound.most);
            let style = match bound.optimal {
                true if differs => self.bound_style(bound.most).add_modifier(Modifier::UNDERLINED),
                true => self.bound_style(bound.most),
                false => self.look.on_board(Tone::Dim).add_modifier(Modifier::ITALIC),
            };
            Span::styled(bound.most.to_string(), style)
        };
        let values: Vec<_> = app.puzzle().board().jumps().map(|jump| (jump, value(jump))).collect();
        self.bound_grids(grids, &values, reader.axis, hole_at(app.puzzle().board(), reader.cursor));
        let (rule, below) = split_top(below, 1);
        self.rule(rule);
        let legend = Line::from(vec![
            Span::raw(" "),
            Span::styled(
                "underlined",
                self.look.style(Tone::Plain).add_modifier(Modifier::UNDERLINED),
            ),
            self.span(Tone::Dim, format!(": differs from {} ", name(reader.rival()))),
        ]);
        self.put(split_right(rule, legend.width() as u16 + 1).1, legend);
        self.paragraphs(below, self.bound_explanation());
    }

    /// Zeros fade, and the larger values stand out.
    pub(super) fn bound_style(&self, most: usize) -> Style {
        match most {
            0 => self.look.on_board(Tone::Dim),
            1 => self.look.on_board(Tone::Plain),
            2 => self.look.on_board(Tone::Accent).add_modifier(Modifier::BOLD),
            _ => self.look.on_board(Tone::Good).add_modifier(Modifier::BOLD),
        }
    }

    /// The three kinds, each with its sum once that is known.
    fn kind_switch(&mut self, area: Rect) {
        let app = self.app;
        let mut rest = area;
        for kind in KINDS {
            let bounds =
                app.puzzle().board().jumps().map(|jump| app.analysis.bounds.get(&(kind, jump)));
            let sum: Option<usize> = bounds
                .map(|bound| bound.filter(|bound| bound.optimal).map(|bound| bound.most))
                .sum();
            let words = format!(
                " {}{} ",
                name(kind),
                sum.map(|sum| format!(" sum {sum}")).unwrap_or_default()
            );
            let style = if kind == app.reader.kind {
                self.look.chosen()
            } else {
                self.look.style(Tone::Plain)
            };
            rest =
                self.button(rest, Span::styled(words, style), Target::Action(Action::Kind(kind)));
        }
        let progress = self.progress(Task::Bounds(app.reader.kind)).unwrap_or_default();
        self.put(split_left(rest, 2).1, self.span(Tone::Dim, progress));
    }

    /// One board for each axis if they all fit, else the board of `axis` alone.
    pub(super) fn bound_grids(
        &mut self,
        area: Rect,
        values: &[(Jump, Span<'static>)],
        axis: usize,
        focus: Option<Hole>,
    ) {
        let board = *self.app.puzzle().board();
        let axes = board.grid().axes().len();
        let digits = values.iter().map(|value| value.1.width()).max().unwrap_or(1) as isize;
        let tight = 2 * digits + 3;
        let (wide, narrow) = (tight + 1, if axes == 3 { tight + 1 } else { tight });
        let pitches = [(wide + 2, 3), (wide, 2), (narrow, 2), (wide, 1), (narrow, 1)];
        let layouts = pitches
            .map(|(columns, rows)| Pitch::new(columns, rows))
            .into_iter()
            .flat_map(|pitch| [(pitch, axes), (pitch, 2)]);
        let cell = |pitch, across: usize| {
            let size = Lattice::size(&board, pitch, true);
            let down = axes.div_ceil(across) as u16;
            (size.width <= area.width / across as u16 && size.height < area.height / down)
                .then_some((size, down))
        };
        let Some((pitch, across, (size, down))) = layouts
            .into_iter()
            .find_map(|(pitch, across)| Some((pitch, across, cell(pitch, across)?)))
        else {
            return self.bound_grid(area, Pitch::new(narrow, 1), values, axis, focus);
        };
        let width = (area.width / across as u16).min(size.width + 10);
        let height = (area.height / down).min(size.height + 2);
        let all = middle(area, width * across as u16, height * down);
        for each in 0..axes {
            let (x, y) =
                (all.x + width * (each % across) as u16, all.y + height * (each / across) as u16);
            self.bound_grid(
                Rect::new(x, y, width, height),
                pitch,
                values,
                each,
                focus.filter(|_| each == axis),
            );
        }
    }

    fn bound_grid(
        &mut self,
        area: Rect,
        pitch: Pitch,
        values: &[(Jump, Span<'static>)],
        axis: usize,
        focus: Option<Hole>,
    ) {
        let (board, look) = (*self.app.puzzle().board(), self.look);
        let step = board.grid().axes()[axis];
        let (caption, below) = split_top(area, 1);
        let words = axis_name(board.grid(), step);
        let tone = if focus.is_some() { Tone::Accent } else { Tone::Plain };
        self.put(split_left(caption, 3).1, Line::from(self.strong(tone, words)).centered());
        let mut lattice = Lattice::fit(&board, below, &[pitch], true);
        if let Some(hole) = focus.or(board.holes().iter().next()) {
            lattice = self.hits.add_board(Pane::Axis(axis), lattice, hole.into());
        }
        let mut painter = self.painter(lattice);
        painter.surface();
        let value = |jump| values.iter().find(|value| value.0 == jump).map(|value| &value.1);
        for hole in board.holes().iter() {
            // Each pair stands on a patch of its own, so that the eye does not join neighbours.
            let patch = match (focus == Some(hole), look.shades_by_colour()) {
                (true, true) => Style::new().bg(look.theme.shade),
                (true, false) => Style::new().add_modifier(Modifier::REVERSED),
                (false, true) => Style::new().bg(look.theme.patch),
                (false, false) => Style::new(),
            };
            let dim = look.on_board(Tone::Dim);
            let jumps = jumps_over(&board, hole, step);
            let Some(([first, second], (left, right))) =
                jumps.and_then(|both| Some((both, value(both[0]).zip(value(both[1]))?)))
            else {
                painter.text(
                    hole.into(),
                    " · ",
                    if focus == Some(hole) { dim.patch(patch) } else { dim },
                );
                continue;
            };
            painter.text_beside(
                hole.into(),
                -1 - left.width() as isize,
                &left.content,
                left.style.patch(patch),
            );
            painter.text(
                hole.into(),
                &[arrow(&board, first), arrow(&board, second)].concat(),
                dim.patch(patch),
            );
            painter.text_beside(hole.into(), 1, &right.content, right.style.patch(patch));
        }
    }

    fn bound_explanation(&self) -> Lines {
        let (app, reader, board) = (self.app, &self.app.reader, self.app.puzzle().board());
        let bound = |kind, jump| app.analysis.bounds.get(&(kind, jump));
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
                self.span(Tone::Accent, format!("{} ", arrow(board, jump))),
                self.span(Tone::Plain, words + ". "),
                self.span(Tone::Dim, others.collect::<String>()),
            ])
        };
        let hole = hole_at(board, reader.cursor);
        let mut lines: Lines =
            match hole.and_then(|hole| jumps_over(board, hole, board.grid().axes()[reader.axis])) {
                Some(jumps) => jumps.map(explain).into(),
                None => vec![
                    self.line(Tone::Plain, "No jump passes over this hole in these directions."),
                    Line::default(),
                ],
            };
        lines.push(self.line(
            Tone::Dim,
            match reader.kind {
                BoundKind::Exact => "These are exact: the most that a real solution has (UBj).",
                _ if app.analysis.proof().is_some() => {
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
