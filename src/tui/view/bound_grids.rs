//! The paper's Figure 6: a number for every jump, on one board for each axis.

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::View;
use super::area::{middle, split_left, split_top};
use crate::notation::diagram::{arrow, axis_name, jumps_over};
use crate::puzzle::{Hole, Jump};
use crate::tui::board::{Lattice, Pitch};
use crate::tui::hits::Pane;
use crate::tui::look::Tone;

impl View<'_> {
    /// Zeros fade, and the larger values stand out.
    pub fn bound_style(&self, most: usize) -> Style {
        match most {
            0 => self.look.on_board(Tone::Dim),
            1 => self.look.on_board(Tone::Plain),
            2 => self.look.on_board(Tone::Accent).add_modifier(Modifier::BOLD),
            _ => self.look.on_board(Tone::Good).add_modifier(Modifier::BOLD),
        }
    }

    /// One board for each axis if they all fit, else the board of `axis` alone.
    pub fn bound_grids(
        &mut self,
        area: Rect,
        values: &[(Jump, Span<'static>)],
        axis: usize,
        focus: Option<Hole>,
    ) {
        let board = *self.open.puzzle().board();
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
        let (board, look) = (*self.open.puzzle().board(), self.look);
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
}
