//! Drawing a board. A screen fits a [`Lattice`] to its space and paints on it, back to front.

pub(super) mod aim;
pub(super) mod cursor;
mod disc;
mod lattice;
mod motion;
mod outline;
mod paths;
mod pieces;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::Line;

pub(super) use lattice::{Lattice, Pitch, Scroll};
pub(super) use motion::{Motion, Timer};
pub(super) use pieces::Peg;

use super::look::{Look, Tone};
use crate::notation::{HoleNames, Naming};
use crate::puzzle::Grid;
use crate::puzzle::history::Place;

pub(super) struct Painter<'a> {
    buffer: &'a mut Buffer,
    look: &'a Look,
    lattice: Lattice,
    names: HoleNames,
}

fn cell(buffer: &mut Buffer, clip: Rect, (x, y): (isize, isize)) -> Option<&mut Cell> {
    let position = Position::new(x.try_into().ok()?, y.try_into().ok()?);
    buffer.cell_mut(position).filter(|_| clip.contains(position))
}

impl<'a> Painter<'a> {
    /// Draws the letters and numbers, and arrows on the sides where the board goes on out of sight.
    pub fn new(
        buffer: &'a mut Buffer,
        look: &'a Look,
        lattice: Lattice,
        names: HoleNames,
    ) -> Painter<'a> {
        let mut painter = Painter { buffer, look, lattice, names };
        if lattice.labelled {
            painter.labels();
        }
        painter
    }

    fn labels(&mut self) {
        let Lattice { board, clip, extent, pitch, .. } = self.lattice;
        let [left, top, right, bottom] = self.lattice.edges();
        let (first_x, first_y) = (clip.x as isize, clip.y as isize);
        let above = Rect { y: clip.y.saturating_sub(1), height: clip.height + 1, ..clip };
        let beside = Rect { x: clip.x.saturating_sub(3), width: clip.width + 3, ..clip };
        let dim = self.look.style(Tone::Dim);
        let (naming, lettered) =
            (Naming::new(self.names, &board), self.names == HoleNames::Letters);
        for column in (0..board.holes().columns()).filter(|_| lettered) {
            let Some(first) = board.holes().iter().find(|hole| hole.column() == column) else {
                continue;
            };
            let letter = char::from(b'a' + column as u8);
            let (x, y) = self.lattice.middle(first.into());
            // A triangle's columns slant, so each letter stands where its column would go on.
            let (at, label) = match board.grid() {
                Grid::Triangular if pitch.rows == 1 => {
                    ((x + pitch.columns / 2 + isize::from(pitch.columns > 2), y - 1), letter.into())
                }
                Grid::Triangular => {
                    ((x + pitch.columns / 4 + 1, y - pitch.rows / 2 - 1), format!("↙{letter}"))
                }
                _ => ((x, (top - isize::from(pitch.rows > 2)).max(first_y) - 1), letter.into()),
            };
            // A letter that would stand just beyond the area moves in, while its hole is in view.
            let last = clip.right() as isize - label.chars().count() as isize;
            self.write(above, (if x <= last { at.0.min(last) } else { at.0 }, at.1), &label, dim);
        }
        for row in extent.top..=extent.bottom {
            let (_, y) = self.lattice.middle(Place { row, column: 0 });
            // Where holes go by numbers, a row is known by its first hole.
            let first = board.holes().iter().find(|hole| hole.row() as isize == row);
            let label = if lettered {
                Some((row + 1).to_string())
            } else {
                first.map(|hole| naming.hole(hole))
            };
            self.write(
                beside,
                (left.max(first_x) - 3, y),
                &format!("{:>2}", label.unwrap_or_default()),
                dim,
            );
        }
        let (last_x, last_y) = (clip.right() as isize - 1, clip.bottom() as isize - 1);
        let accent = self.look.strong(Tone::Accent);
        for (hidden, area, at, arrow) in [
            (top < first_y, beside, (left.max(first_x) - 1, first_y), "↑"),
            (bottom > last_y + 1, beside, (left.max(first_x) - 1, last_y), "↓"),
            (left < first_x, above, (first_x, first_y - 1), "←"),
            (right > last_x + 1, above, (last_x, first_y - 1), "→"),
        ] {
            if hidden {
                self.write(area, at, arrow, accent);
            }
        }
    }

    fn write(&mut self, clip: Rect, (x, y): (isize, isize), text: &str, style: Style) {
        for (x, character) in (x..).zip(text.chars()) {
            if let Some(cell) = cell(self.buffer, clip, (x, y)) {
                let under = disc::main_colour(cell);
                cell.set_char(character).set_style(Style::reset().bg(under).patch(style));
            }
        }
    }

    /// The board's surface: a tile under every hole, rounded where it meets no other.
    pub fn surface(&mut self) {
        let Lattice { board, pitch, clip, .. } = self.lattice;
        let (colour, page) = (self.look.theme.board, self.look.theme.background);
        board.holes().iter().for_each(|hole| self.tile(hole.into(), colour));
        // A triangle's letters stand where the lip would be.
        let is_lettered = self.lattice.labelled && board.grid() == Grid::Triangular;
        if !self.look.has_surface() || !self.has_discs() || pitch.rows < 3 || is_lettered {
            return;
        }
        // A lip above and below, where the row is blank, makes the margin as wide as at the sides.
        for hole in board.holes().iter() {
            let (x, y) = self.lattice.corner(hole.into());
            for (y, block, inverse) in [(y - 1, '▂', false), (y + pitch.rows, '▆', true)] {
                // It stops a column short of an outer corner, which rounds the corner.
                let ends = |step| {
                    isize::from(
                        !hole.offset(0, step).is_some_and(|next| board.holes().contains(next)),
                    )
                };
                for x in x + ends(-1)..=x + pitch.columns - ends(1) {
                    let blank = |cell: &&mut Cell| cell.bg == page && cell.symbol() == " ";
                    if let Some(cell) = cell(self.buffer, clip, (x, y)).filter(blank) {
                        disc::set(cell, block, colour, page, inverse);
                    }
                }
            }
        }
    }

    /// Colours the ground under one place.
    pub fn tile(&mut self, place: Place, colour: Color) {
        let ((left, top), pitch) = (self.lattice.corner(place), self.lattice.pitch);
        let surface = self.look.theme.board;
        // A side column is shared: the surface takes all of it, and a highlight the nearer half.
        let shared = !self.is_between_columns();
        let halved = shared && colour != surface && !self.look.ascii;
        for y in top..top + pitch.rows {
            for x in left..left + pitch.columns + isize::from(shared) {
                let Some(cell) = cell(self.buffer, self.lattice.clip, (x, y)) else { continue };
                let beside = if cell.symbol() == "▌" && x == left { cell.fg } else { cell.bg };
                if halved && (x == left || x == left + pitch.columns) && beside != colour {
                    disc::set(cell, '▌', colour, beside, x == left);
                } else {
                    cell.set_char(' ').set_style(Style::reset().bg(colour));
                }
            }
        }
    }

    /// Points out a place: by colour where the look allows, else by round brackets.
    pub fn shade(&mut self, place: Place) {
        if self.look.shades_by_colour() {
            self.tile(place, self.look.theme.shade);
        } else {
            self.bracket(place, 1, ["(", ")"], self.look.on_board(Tone::Accent));
        }
    }

    /// The ground under the cursor. It goes below the pegs, and [`cursor`](Self::cursor) above.
    pub fn cursor_ground(&mut self, place: Place) {
        if self.look.has_surface() {
            self.tile(place, self.look.theme.cursor);
        }
    }

    pub fn cursor(&mut self, place: Place) {
        if !self.look.has_surface() || !self.has_discs() {
            let ink = Style::new().fg(self.look.theme.ink).add_modifier(Modifier::BOLD);
            // It leaves room for a star on one side of a peg and a mark on the other.
            self.bracket(place, 2, ["[", "]"], ink);
        } else if self.is_between_columns() {
            self.brighten_corners(place);
        }
    }

    /// The smallest disc leaves only the corners of its tile, too little for the cursor's own colour.
    fn brighten_corners(&mut self, place: Place) {
        let ((left, top), Lattice { pitch, clip, .. }) = (self.lattice.corner(place), self.lattice);
        let (theme, right) = (&self.look.theme, left + pitch.columns - 1);
        for at in [(left, top), (right, top), (left, top + 1), (right, top + 1)] {
            if let Some(cell) = cell(self.buffer, clip, at).filter(|cell| cell.symbol() != " ") {
                for colour in [&mut cell.fg, &mut cell.bg]
                    .into_iter()
                    .filter(|colour| **colour == theme.cursor)
                {
                    *colour = theme.ink;
                }
            }
        }
    }

    fn bracket(&mut self, place: Place, reach: isize, [open, close]: [&str; 2], style: Style) {
        let ((x, y), pitch) = (self.lattice.middle(place), self.lattice.pitch);
        let reach = if self.has_discs() || pitch.rows > 2 {
            pitch.columns / 2
        } else {
            reach.min(pitch.columns / 2)
        };
        self.write(self.lattice.clip, (x - reach, y), open, style);
        self.write(
            self.lattice.clip,
            (x + reach - isize::from(self.is_between_columns()), y),
            close,
            style,
        );
    }

    /// Where holes go by numbers and there is room, the number of each in the corner of its tile.
    pub fn numbers(&mut self) {
        let Lattice { board, pitch, clip, .. } = self.lattice;
        if self.names == HoleNames::Numbers && pitch.rows > 1 && !self.is_between_columns() {
            for (number, hole) in (1..).zip(board.holes().iter()) {
                let (x, y) = self.lattice.corner(hole.into());
                self.write(
                    clip,
                    (x + isize::from(pitch.columns > 8), y),
                    &number.to_string(),
                    self.look.on_board(Tone::Plain),
                );
            }
        }
    }

    /// Lines in the middle of a patch that fills a place, but for a gap to its neighbours.
    pub fn patch(&mut self, place: Place, lines: &[Line], ground: Style) {
        let ((left, top), Lattice { pitch, clip, .. }) = (self.lattice.corner(place), self.lattice);
        let text_width = lines.iter().map(Line::width).max().unwrap_or(0) as isize;
        let (width, height) = match pitch.rows {
            1 | 2 => (text_width, 1),
            rows => (pitch.columns - 2, rows - 1),
        };
        let (middle, top) = (left + pitch.columns / 2, top + pitch.rows - height);
        for y in top..top + height {
            self.write(clip, (middle - width / 2, y), &" ".repeat(width as usize), ground);
        }
        for (y, line) in (top + (height - lines.len() as isize + 1) / 2..).zip(lines) {
            let mut x = middle - width / 2 + (width - text_width + 1) / 2;
            for span in &line.spans {
                self.write(clip, (x, y), &span.content, line.style.patch(span.style).patch(ground));
                x += span.width() as isize;
            }
        }
    }

    /// Text centred on a place, on whatever colour is there.
    pub fn text(&mut self, place: Place, text: &str, style: Style) {
        self.text_beside(place, -(text.chars().count() as isize / 2), text, style);
    }

    /// Text that starts so many columns right of the middle of a place.
    pub fn text_beside(&mut self, place: Place, columns: isize, text: &str, style: Style) {
        let (x, y) = self.lattice.middle(place);
        self.write(self.lattice.clip, (x + columns, y), text, style);
    }

    /// The smallest discs are rounder if centred between two columns, and their tiles share none.
    fn is_between_columns(&self) -> bool {
        self.has_discs() && self.lattice.pitch == Pitch::new(4, 2)
    }

    /// Whether pegs are drawn as discs, not as single characters.
    pub fn has_discs(&self) -> bool {
        self.lattice.pitch.rows > 1 && !self.look.ascii
    }
}
