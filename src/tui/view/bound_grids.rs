//! The paper's Figure 6: a number for every jump, on one board for each axis.
//!
//! The two jumps over a hole share one patch: one above the other where there is room, and else
//! side by side. Only the smallest patches have no arrows, and the caption says which is which.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Flex, Layout, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::View;
use crate::notation::diagram::{arrow, axis_name, jumps_over};
use crate::puzzle::{Grid, Hole, Jump};
use crate::tui::board::{Lattice, Pitch};
use crate::tui::hits::Pane;
use crate::tui::look::Tone;

/// The number to write for each jump.
type Values = [(Jump, Span<'static>)];

/// What one board shows.
struct Shown<'a> {
    values: &'a Values,
    axis: usize,
    focus: Option<Hole>,
}

/// How the two numbers of a hole are written, from the clearest to the smallest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Stacked,
    /// "←1│2→".
    Arrowed,
    /// "1│2".
    Bare,
}

type Scale = (Pitch, Form);

/// How hard a scale is to read: whether it lacks the arrows, and whether its rows touch.
fn strain((pitch, form): Scale) -> (bool, bool) {
    (form == Form::Bare, pitch.rows == 1)
}

/// The sizes for numbers of so many digits and arrows of this width, largest first.
fn scales(grid: Grid, digits: isize, arrow: isize) -> Vec<Scale> {
    let stacked = [(13, 6), (11, 5), (9, 4), (7, 4), (7, 3), (5, 3)]
        .map(|(columns, rows)| (columns + digits, rows, Form::Stacked));
    let arrowed = [(3, 2), (2, 2), (3, 1), (2, 1)]
        .map(|(columns, rows)| (columns + 2 * (digits + arrow), rows, Form::Arrowed));
    let bare = [(4, 2), (3, 2), (4, 1), (3, 1)]
        .map(|(columns, rows)| (columns + 2 * digits, rows, Form::Bare));
    let even =
        |columns: isize| if grid == Grid::Triangular { columns + columns % 2 } else { columns };
    let all = stacked.into_iter().chain(arrowed).chain(bare);
    all.map(|(columns, rows, form)| (Pitch::new(even(columns), rows), form)).collect()
}

impl View<'_> {
    /// A bound in its colour: a 0 warns, and the larger values stand out.
    pub fn bound_value(&self, most: Option<usize>) -> Span<'static> {
        let style = match most {
            None => self.look.on_board(Tone::Dim),
            Some(0) => self.look.on_board(Tone::Bad),
            Some(1) => self.look.on_board(Tone::Plain),
            Some(2) => self.look.on_board(Tone::Accent).add_modifier(Modifier::BOLD),
            Some(_) => self.look.on_board(Tone::Good).add_modifier(Modifier::BOLD),
        };
        Span::styled(most.map_or("?".to_owned(), |most| most.to_string()), style)
    }

    /// A jump's arrow. In ASCII it is a point of the compass: diagonals have no arrows there, and
    /// `<` before a number reads as "less than".
    pub fn heading_of(&self, jump: Jump) -> &'static str {
        const COMPASS: [[&str; 3]; 3] = [["NW", "N", "NE"], ["W", "", "E"], ["SW", "S", "SE"]];
        let board = self.open.puzzle().board();
        let (down, right) = jump.direction(board.grid());
        if self.look.ascii {
            COMPASS[(down + 1) as usize][(right + 1) as usize]
        } else {
            arrow(board, jump)
        }
    }

    fn scales(&self, values: &Values) -> Vec<Scale> {
        let widest = |width: &dyn Fn(&(Jump, Span)) -> usize| {
            values.iter().map(width).max().unwrap_or(1) as isize
        };
        let arrow = widest(&|value| self.heading_of(value.0).chars().count());
        scales(self.open.puzzle().board().grid(), widest(&|value| value.1.width()), arrow)
    }

    /// The least width in which the board of one axis has its arrows.
    pub fn bound_grid_width(&self, values: &Values) -> u16 {
        let least = self.scales(values).into_iter().rfind(|scale| scale.1 == Form::Arrowed);
        least.map_or(0, |(pitch, _)| Lattice::size(self.open.puzzle().board(), pitch, true).width)
    }

    /// One board for each axis if they all fit, else the board of `axis` alone, with the key for the
    /// next. Given such a key, one board that is easy to read comes before several that are not.
    pub fn bound_grids(
        &mut self,
        area: Rect,
        values: &Values,
        axis: usize,
        focus: Option<Hole>,
        key: &str,
    ) {
        let board = *self.open.puzzle().board();
        let (axes, scales) = (board.grid().axes().len(), self.scales(values));
        let fits_alone = |&(pitch, _): &Scale| {
            let size = Lattice::size(&board, pitch, true);
            size.width <= area.width && size.height < area.height
        };
        let alone = scales.iter().copied().find(fits_alone).unwrap_or(scales[scales.len() - 1]);
        let layout = |(scale @ (pitch, _), across): (Scale, usize)| {
            let is_clear = key.is_empty() || strain(scale) <= strain(alone);
            let (size, down) = (Lattice::size(&board, pitch, true), axes.div_ceil(across) as u16);
            let fits = size.width <= area.width / across as u16 && size.height < area.height / down;
            (fits && is_clear).then_some((scale, size, across as u16, down))
        };
        let layouts = scales.iter().flat_map(|&scale| [axes, 2, 1].map(|across| (scale, across)));
        let Some((scale, size, across, down)) = layouts.into_iter().find_map(layout) else {
            let mut caption = self.axis_caption(axis, true);
            caption
                .push_span(self.span(Tone::Dim, format!(" · {} of {axes} directions", axis + 1)));
            let next = [
                self.span(Tone::Dim, " · "),
                self.strong(Tone::Accent, key),
                self.span(Tone::Dim, " next"),
            ];
            let width = caption.width() + next.iter().map(Span::width).sum::<usize>();
            if !key.is_empty() && width <= area.width.into() {
                caption.extend(next);
            }
            return self.bound_grid(area, caption, alone, Shown { values, axis, focus });
        };
        let width = (area.width / across).min(size.width.max(24) + 10);
        let height = (area.height / down).min(size.height + 3);
        let cuts = |count: u16, size| vec![Length(size); count.into()];
        let (rows, columns) = (
            Layout::vertical(cuts(down, height)).flex(Flex::Center),
            Layout::horizontal(cuts(across, width)).flex(Flex::Center),
        );
        let cells: Vec<Rect> =
            rows.split(area).iter().flat_map(|&row| columns.split(row).to_vec()).collect();
        for (each, cell) in cells.into_iter().enumerate().take(axes) {
            let focus = focus.filter(|_| each == axis);
            self.bound_grid(
                cell,
                self.axis_caption(each, focus.is_some()),
                scale,
                Shown { values, axis: each, focus },
            );
        }
    }

    /// The two directions, in the order of their numbers: "left│right".
    fn axis_caption(&self, axis: usize, active: bool) -> Line<'static> {
        let grid = self.open.puzzle().board().grid();
        let words = axis_name(grid, grid.axes()[axis]).to_lowercase().replace(" and ", "│");
        self.strong(if active { Tone::Accent } else { Tone::Plain }, words).into()
    }

    fn bound_grid(
        &mut self,
        area: Rect,
        mut caption: Line<'static>,
        (pitch, form): Scale,
        Shown { values, axis, focus }: Shown,
    ) {
        let (board, look) = (*self.open.puzzle().board(), self.look);
        let [above, below] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let preface = self.span(Tone::Dim, "jumps over a hole: ");
        if caption.width() + preface.width() <= above.width.into() {
            caption.spans.insert(0, preface);
        }
        self.put(above, caption.centered());
        let mut lattice = Lattice::fit(&board, below, &[pitch], true);
        if let Some(hole) = focus.or(board.holes().iter().next()) {
            lattice = self.hits.add_board(Pane::Axis(axis), lattice, hole.into());
        }
        let pair = |hole| {
            let value = |jump| {
                values
                    .iter()
                    .find(|value| value.0 == jump)
                    .map(|value| (self.heading_of(jump), value.1.clone()))
            };
            let [first, second] = jumps_over(&board, hole, board.grid().axes()[axis])?;
            Some([value(first)?, value(second)?])
        };
        let pairs: Vec<_> = board.holes().iter().map(|hole| (hole, pair(hole))).collect();
        let (dim, plain) = (look.on_board(Tone::Dim), look.on_board(Tone::Plain));
        let mut painter = self.painter(lattice);
        // Low patches would sit askew on a board, so they stand on the page, in its colour.
        let ground = if pitch.rows > 2 {
            painter.surface();
            look.theme.patch
        } else {
            look.theme.board
        };
        for (hole, pair) in pairs {
            let patch = match (focus == Some(hole), look.has_surface()) {
                (true, true) => Style::new().bg(look.theme.shade),
                (true, false) => Style::new().add_modifier(Modifier::REVERSED),
                (false, true) if pair.is_some() || pitch.rows <= 2 => Style::new().bg(ground),
                (false, _) => Style::new(),
            };
            let bar = Span::styled("│", dim);
            let lines = match (pair, form) {
                (None, _) => vec![Line::styled(" · ", dim)],
                (Some(pair), Form::Stacked) => {
                    let line = |(arrow, value)| {
                        Line::from(vec![Span::styled(arrow, plain), " ".into(), value])
                    };
                    pair.map(line).into()
                }
                (Some([(one, left), (other, right)]), Form::Arrowed) => {
                    let [one, other] = [one, other].map(|arrow| Span::styled(arrow, dim));
                    vec![Line::from(vec![one, left, bar, right, other])]
                }
                (Some([(_, left), (_, right)]), Form::Bare) => {
                    vec![Line::from(vec![left, bar, right])]
                }
            };
            painter.patch(hole.into(), &lines, patch);
        }
    }
}
