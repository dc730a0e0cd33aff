//! Round shapes from block characters.
//!
//! A cell shows two colours, split in one of a few ways. Each cell on the rim of a disc is sampled
//! 8×8 and gets the block character whose split comes nearest, which is far rounder than half
//! blocks alone. Lengths are in columns, and a row counts as two.

use std::sync::LazyLock;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};

/// A character, and the samples that its foreground covers.
static BLOCKS: LazyLock<Vec<(char, u64)>> = LazyLock::new(|| {
    let lower = "▁▂▃▄▅▆▇".chars().zip(1..).map(|(block, n)| (block, mask(|_, y| y >= 8 - n)));
    let left = "▎▌▊".chars().zip(1..).map(|(block, n)| (block, mask(|x, _| x < 2 * n)));
    let corners = "▘▝▖▗".chars().zip(0..);
    let corners = corners.map(|(block, n)| (block, mask(|x, y| (x / 4, y / 4) == (n % 2, n / 2))));
    [(' ', 0)].into_iter().chain(lower).chain(left).chain(corners).collect()
});

fn mask(covers: impl Fn(u8, u8) -> bool) -> u64 {
    (0..64).filter(|bit| covers(bit % 8, bit / 8)).fold(0, |mask, bit| mask | 1 << bit)
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Disc {
    pub x: f32,
    pub y: f32,
    pub radius: f32,
}

impl Disc {
    /// Paints it within `clip`. `colour` is given a point of the unit disc.
    pub fn paint(self, buffer: &mut Buffer, clip: Rect, colour: impl Fn(f32, f32) -> Color) {
        let span =
            |centre: f32, reach: f32| (centre - reach) as u16..(centre + reach).ceil() as u16;
        for row in span(self.y / 2.0, self.radius / 2.0) {
            for column in span(self.x, self.radius) {
                if let Some(cell) = super::cell(buffer, clip, (column as isize, row as isize)) {
                    self.paint_cell(cell, f32::from(column), 2.0 * f32::from(row), &colour);
                }
            }
        }
    }

    fn paint_cell(self, cell: &mut Cell, left: f32, top: f32, colour: impl Fn(f32, f32) -> Color) {
        let point = |x: f32, y: f32| {
            ((left + x / 8.0 - self.x) / self.radius, (top + y / 4.0 - self.y) / self.radius)
        };
        let covered = mask(|x, y| {
            let (x, y) = point(f32::from(x) + 0.5, f32::from(y) + 0.5);
            x * x + y * y <= 1.0
        });
        let shade = |part: u64| {
            let bits = || (0..64u8).filter(move |bit| part >> bit & 1 == 1);
            let mean = |sum: f32| sum / part.count_ones().max(1) as f32 + 0.5;
            let (x, y) = point(
                mean(bits().map(|bit| f32::from(bit % 8)).sum()),
                mean(bits().map(|bit| f32::from(bit / 8)).sum()),
            );
            colour(x, y)
        };
        let splits =
            BLOCKS.iter().flat_map(|&(block, ink)| [(block, ink, ink), (block, ink, !ink)]);
        let nearest = splits.min_by_key(|&(_, _, part)| (part ^ covered).count_ones());
        let under = main_colour(cell);
        match nearest {
            None | Some((_, _, 0)) => {}
            Some((_, _, u64::MAX)) => {
                let (upper, lower) = (shade(u64::MAX >> 32), shade(u64::MAX << 32));
                if upper == lower {
                    set(cell, '█', upper, upper, false);
                } else {
                    set(cell, '▄', lower, upper, false);
                }
            }
            Some((block, ink, part)) => set(cell, block, shade(part), under, part != ink),
        }
    }
}

/// Shows `colour` in the block's foreground or, if `inverse`, in all the rest of the cell.
pub(super) fn set(cell: &mut Cell, block: char, colour: Color, rest: Color, inverse: bool) {
    let style = Style::reset();
    cell.set_char(block).set_style(match inverse {
        // The terminal's own colours have no names, so only it can swap them.
        true if [colour, rest].contains(&Color::Reset) => {
            style.fg(colour).bg(rest).add_modifier(Modifier::REVERSED)
        }
        true => style.fg(rest).bg(colour),
        false => style.fg(colour).bg(rest),
    });
}

/// The colour that most of a cell shows.
pub(super) fn main_colour(cell: &Cell) -> Color {
    let mostly_ink = matches!(cell.symbol(), "█" | "▅" | "▆" | "▇" | "▊");
    if mostly_ink == cell.modifier.contains(Modifier::REVERSED) { cell.bg } else { cell.fg }
}

/// How bright a ball lit from the upper left is at a point of the unit disc, from 0 to 1.
pub(super) fn brightness(x: f32, y: f32) -> f32 {
    let from_highlight = (x + 0.35).hypot(y + 0.45);
    1.0 - from_highlight * 0.68
}
