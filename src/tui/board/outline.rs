//! A block of holes, set off from the rest of the board.

use fxhash::FxHashSet;
use ratatui::style::Modifier;

use super::{Painter, cell};
use crate::proof::reason::Diagonals;
use crate::puzzle::{Hole, HoleSet};
use crate::tui::look::{PAINTS, Tone};

/// By the sides on which the line goes on: 1 left, 2 right, 4 up, 8 down.
const LINES: [&str; 16] =
    ["┃", "━", "━", "━", "┃", "┛", "┗", "━", "┃", "┓", "┏", "━", "┃", "┃", "┃", "┃"];

impl Painter<'_> {
    /// The grounds of blocks, which go below the pegs. Each differs from those that it touches.
    pub fn block_grounds(&mut self, blocks: &[HoleSet]) {
        let (theme, grid) = (&self.look.theme, self.lattice.board.grid());
        let mut grounds =
            [theme.shade, theme.trail, theme.patch].map(|each| (each, HoleSet::EMPTY));
        for &block in blocks.iter().filter(|_| self.look.has_surface()) {
            let round =
                |hole: Hole| grid.steps().filter_map(move |(down, right)| hole.offset(down, right));
            let near: HoleSet = block.iter().flat_map(round).collect();
            let free = grounds.iter().position(|ground| (ground.1 & near).is_empty());
            let (colour, holes) = &mut grounds[free.unwrap_or(0)];
            *holes = *holes | block;
            block.iter().for_each(|hole| self.tile(hole.into(), *colour));
        }
    }

    /// Paints the ground of every hole red, yellow or blue.
    pub fn colouring(&mut self, diagonals: Diagonals) {
        for hole in self.lattice.board.holes().iter().filter(|_| self.look.has_surface()) {
            self.tile(hole.into(), PAINTS[diagonals.colour(hole)].0);
        }
    }

    /// A line round the block, drawn last. It passes behind the pegs and signs that it meets.
    pub fn outline(&mut self, block: HoleSet) {
        let (clip, pitch) = (self.lattice.clip, self.lattice.pitch);
        // A peg that is one character leaves the row above it blank, and that of the next hole too.
        let rows = pitch.rows + isize::from(pitch.rows == 2 && !self.has_discs());
        let tile = |hole: Hole| {
            let (left, top) = self.lattice.corner(hole.into());
            (left..=left + pitch.columns).flat_map(move |x| (top..top + rows).map(move |y| (x, y)))
        };
        let inside: FxHashSet<(isize, isize)> = block.iter().flat_map(tile).collect();
        // Tiles too low for a line above and below get one on each side.
        let reach = isize::from(rows > 2);
        let is_edge = |(x, y)| {
            let mut round =
                (-1..=1).flat_map(|right| (-reach..=reach).map(move |down| (right, down)));
            inside.contains(&(x, y))
                && round.any(|(right, down)| !inside.contains(&(x + right, y + down)))
        };
        let style = self.look.on_board(Tone::Accent).add_modifier(Modifier::BOLD);
        let theme = &self.look.theme;
        let grounds = [theme.board, theme.shade, theme.trail, theme.patch, theme.cursor];
        let grounds = [&grounds[..], &PAINTS.map(|paint| paint.0)].concat();
        for &(x, y) in inside.iter().filter(|&&at| is_edge(at)) {
            let beside = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)];
            let sides = (0..4).filter(|&side| is_edge(beside[side])).map(|side| 1 << side);
            let line = LINES[if reach > 0 { sides.sum() } else { 0 }];
            // Half a block is where two grounds meet.
            let is_clear =
                cell(self.buffer, clip, (x, y)).is_some_and(|cell| match cell.symbol() {
                    "▌" => [cell.fg, cell.bg].iter().all(|colour| grounds.contains(colour)),
                    symbol => symbol == " ",
                });
            if is_clear {
                self.write(clip, (x, y), line, style);
            }
        }
    }
}
