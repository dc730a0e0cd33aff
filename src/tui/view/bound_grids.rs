//! The paper's Figure 6: a number for every jump, on one board for each axis.
//!
//! The two jumps over a hole share one patch: side by side in a small window, where the caption
//! says which is which, and one above the other with their arrows where there is room.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Flex, Layout, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::View;
use crate::notation::diagram::{arrow, axis_name, jumps_over};
use crate::puzzle::{Grid, Hole, HoleSet, Jump};
use crate::tui::board::{Lattice, Pitch};
use crate::tui::hits::Pane;
use crate::tui::look::Tone;

/// The number to write for each jump.
type Values = [(Jump, Span<'static>)];

/// What one board shows.
struct Shown<'a> {
    values: &'a Values,
    pegs: HoleSet,
    axis: usize,
    focus: Option<Hole>,
}

/// The sizes for numbers of so many digits, largest first.
fn pitches(grid: Grid, digits: isize) -> Vec<Pitch> {
    let stacked = [(13, 6), (11, 5), (9, 4), (7, 4), (7, 3), (5, 3)]
        .map(|(columns, rows)| (columns + digits, rows));
    let inline =
        [(4, 2), (3, 2), (4, 1), (3, 1)].map(|(columns, rows)| (columns + 2 * digits, rows));
    let even =
        |columns: isize| if grid == Grid::Triangular { columns + columns % 2 } else { columns };
    stacked
        .into_iter()
        .chain(inline)
        .map(|(columns, rows)| Pitch::new(even(columns), rows))
        .collect()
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

    pub fn peg_sign(&self) -> Span<'static> {
        Span::styled("●", Style::new().fg(self.look.theme.peg.at(0.5, false)))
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

    /// One board for each axis if they all fit, else the board of `axis` alone, with the key for the next.
    /// `pegs` are drawn among the numbers.
    pub fn bound_grids(
        &mut self,
        area: Rect,
        values: &Values,
        axis: usize,
        focus: Option<Hole>,
        key: &str,
        pegs: HoleSet,
    ) {
        let board = *self.open.puzzle().board();
        let axes = board.grid().axes().len();
        let pitches = pitches(
            board.grid(),
            values.iter().map(|value| value.1.width()).max().unwrap_or(1) as isize,
        );
        let layout = |(pitch, across): (Pitch, usize)| {
            let (size, down) = (Lattice::size(&board, pitch, true), axes.div_ceil(across) as u16);
            let fits = size.width <= area.width / across as u16 && size.height < area.height / down;
            fits.then_some((pitch, size, across as u16, down))
        };
        let layouts = pitches.iter().flat_map(|&pitch| [axes, 2, 1].map(|across| (pitch, across)));
        let Some((pitch, size, across, down)) = layouts.into_iter().find_map(layout) else {
            let mut caption = self.axis_caption(axis, true);
            caption
                .push_span(self.span(Tone::Dim, format!(" · {} of {axes} directions", axis + 1)));
            if !key.is_empty() {
                caption.extend([
                    self.span(Tone::Dim, " · "),
                    self.strong(Tone::Accent, key),
                    self.span(Tone::Dim, " next"),
                ]);
            }
            return self.bound_grid(area, caption, &pitches, Shown { values, pegs, axis, focus });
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
                &[pitch],
                Shown { values, pegs, axis: each, focus },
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
        pitches: &[Pitch],
        Shown { values, pegs, axis, focus }: Shown,
    ) {
        let (board, look) = (*self.open.puzzle().board(), self.look);
        let [above, below] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let preface = self.span(Tone::Dim, "jumps over a hole: ");
        if caption.width() + preface.width() <= above.width.into() {
            caption.spans.insert(0, preface);
        }
        self.put(above, caption.centered());
        let mut lattice = Lattice::fit(&board, below, pitches, true);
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
        let (dim, pitch) = (look.on_board(Tone::Dim), lattice.pitch);
        let peg = self.peg_sign();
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
            let middle =
                |empty| if pegs.contains(hole) { peg.clone() } else { Span::styled(empty, dim) };
            let lines = match pair {
                None => vec![Line::from(vec![" ".into(), middle("·"), " ".into()])],
                Some(pair) if pitch.rows > 2 => {
                    let gaps = [middle(" "), " ".into()];
                    let line = |((arrow, value), gap)| {
                        Line::from(vec![
                            Span::styled(arrow, look.on_board(Tone::Plain)),
                            gap,
                            value,
                        ])
                    };
                    pair.into_iter().zip(gaps).map(line).collect()
                }
                Some([(_, left), (_, right)]) => {
                    vec![Line::from(vec![left, middle("│"), right])]
                }
            };
            painter.patch(hole.into(), &lines, patch);
        }
    }
}
