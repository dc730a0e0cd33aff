//! A story's figure, painted on a board.

use ratatui::style::{Modifier, Style};

use crate::notation::diagram::arrow;
use crate::notation::story::{Figure, Ground};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Jump};
use crate::tui::board::{Lattice, Painter, Peg, Pitch};
use crate::tui::look::{Depth, Look, ON_PAINT, PAINTS, Tone};
use crate::tui::view::View;

fn label_width(board: &Board, figure: &Figure) -> Option<usize> {
    board.holes().iter().filter_map(|hole| figure.label(hole)).map(|label| label.len()).max()
}

/// Whether labels of this width go on discs.
fn has_room(look: &Look, pitch: Pitch, width: usize) -> bool {
    look.shades_by_colour() && pitch.rows > 2 && width as isize <= 2 * pitch.rows - 2
}

/// The sizes at which a figure can be read, largest first.
pub(super) fn pitches(view: &View, board: &Board, figure: &Figure) -> Vec<Pitch> {
    let (mut sizes, by_colour) = (view.pitches(board), view.look.shades_by_colour());
    let Some(width) = label_width(board, figure) else {
        // Brackets mark the holes. Two holes cannot share one, and a large peg would hide them.
        let is_clear =
            |pitch: &Pitch| pitch.columns > 2 && pitch.rows <= 1 + isize::from(view.look.ascii);
        sizes.retain(|pitch| by_colour || figure.marked.is_empty() || is_clear(pitch));
        sizes.extend((sizes.last().is_none_or(|last| last.rows > 1)).then_some(Pitch::new(4, 1)));
        return sizes;
    };
    sizes.retain(|&pitch| has_room(view.look, pitch, width));
    let columns = (width as isize + if by_colour { 2 } else { 3 }).max(4);
    let columns = if board.grid() == Grid::Triangular { columns + columns % 2 } else { columns };
    let roomy =
        [Pitch::new(columns.max(8), 3), Pitch::new(columns.max(6), 2), Pitch::new(columns, 2)];
    sizes.extend(roomy.into_iter().filter(|_| !by_colour));
    sizes.extend(by_colour.then_some(Pitch::new(columns, 2)));
    sizes.push(Pitch::new(columns, 1));
    sizes
}

/// `chosen` is a jump that the player is looking at.
pub(super) fn paint(view: &mut View, lattice: Lattice, figure: &Figure, chosen: Option<Jump>) {
    let (look, board) = (view.look, &lattice.board);
    let jump = chosen.or(figure.jump);
    let in_jump = jump.map_or(HoleSet::EMPTY, |jump| jump.flip(HoleSet::EMPTY));
    let mut painter = view.painter(lattice);
    painter.surface();
    let Some(width) = label_width(board, figure) else {
        return plain(&mut painter, figure, jump);
    };
    let on_discs = has_room(look, lattice.pitch, width);
    for hole in board.holes().iter().filter(|_| look.shades_by_colour()) {
        match figure.ground {
            Ground::Colours(all) => painter.tile(hole.into(), PAINTS[all.colour(hole)].0),
            _ if figure.marked.contains(hole) => painter.shade(hole.into()),
            _ if in_jump.contains(hole) => painter.cursor_ground(hole.into()),
            _ => {}
        }
    }
    let is_painted = look.shades_by_colour() && matches!(figure.ground, Ground::Colours(_));
    let sign = if is_painted { Style::new().fg(ON_PAINT) } else { look.on_board(Tone::Accent) };
    for hole in board.holes().iter() {
        let cell = Cell { look, figure, hole, label: figure.label(hole).unwrap_or_default() };
        match figure.ground {
            _ if !look.shades_by_colour() => {
                cell.spelled(&mut painter, width, in_jump.contains(hole))
            }
            Ground::Colours(_) => cell.painted(&mut painter, lattice.pitch.rows > 2),
            _ => cell.weighed(&mut painter, width, on_discs, in_jump.contains(hole)),
        }
        if look.shades_by_colour() && figure.stars.contains(hole) {
            painter.corner_sign(hole, true, "★", sign);
        }
    }
    if let Some(jump) = jump.filter(|_| lattice.pitch.rows > 1) {
        let arrow = arrow(board, jump);
        jump.holes().into_iter().for_each(|hole| painter.corner_sign(hole, false, arrow, sign));
    }
    if !is_painted {
        painter.numbers();
    }
}

fn plain(painter: &mut Painter, figure: &Figure, jump: Option<Jump>) {
    let path = jump.as_slice();
    painter.path_ground(path);
    figure.marked.iter().for_each(|hole| painter.shade(hole.into()));
    figure.free.iter().for_each(|hole| painter.marked_hole(hole, "?", Tone::Accent));
    for hole in figure.pointed.iter() {
        match figure.pegs.contains(hole) {
            true => painter.marked_peg(hole, Peg::Held, "!", Tone::Bad),
            false => painter.target(hole, "★", Tone::Bad),
        }
    }
    let drawn = painter.path(path);
    let own = figure.free | figure.pointed;
    painter.game_round(figure.pegs, &Goal::exact(figure.stars - own), drawn | own);
    painter.numbers();
}

/// One hole with a label.
struct Cell<'a> {
    look: &'a Look,
    figure: &'a Figure,
    hole: Hole,
    label: String,
}

impl Cell<'_> {
    fn has_peg(&self) -> bool {
        self.figure.pegs.contains(self.hole)
    }

    fn sign(&self) -> char {
        match self.hole {
            _ if self.has_peg() => '●',
            hole if self.figure.stars.contains(hole) && !self.look.shades_by_colour() => '★',
            hole if self.figure.free.contains(hole) => '?',
            _ => ' ',
        }
    }

    /// A small white peg, which leaves the colour in view and is of none of the three.
    fn painted(&self, painter: &mut Painter, on_disc: bool) {
        let ink = Style::new().fg(ON_PAINT);
        if on_disc && self.has_peg() {
            painter.marble(self.hole);
            painter.text(self.hole.into(), &self.label, ink.add_modifier(Modifier::BOLD));
        } else {
            let text = format!("{}{}", self.label, self.sign());
            painter.text_beside(self.hole.into(), if on_disc { 0 } else { -1 }, &text, ink);
        }
    }

    /// A weight goes on its peg where a peg is wide enough, and otherwise in place of it.
    fn weighed(&self, painter: &mut Painter, width: usize, on_disc: bool, in_jump: bool) {
        let (look, hole) = (self.look, self.hole);
        if self.has_peg() && on_disc {
            painter.peg(hole, if in_jump { Peg::Held } else { Peg::Resting });
            painter.write_on_peg(hole, &self.label);
        } else if self.has_peg() {
            let ramp = if in_jump { &look.theme.selected } else { &look.theme.peg };
            let chip = Style::new().fg(look.theme.on_peg).bg(ramp.at(0.5, false));
            let text = format!("{:^width$}", self.label, width = (width | 1).max(3));
            painter.text(hole.into(), &text, chip.add_modifier(Modifier::BOLD));
        } else {
            let tone = match self.label.as_str() {
                _ if self.figure.free.contains(hole) => Tone::Accent,
                "0" if !in_jump && !self.figure.marked.contains(hole) => Tone::Dim,
                _ => Tone::Plain,
            };
            painter.text(hole.into(), &self.label, look.on_board(tone));
        }
    }

    /// Where colour may not be relied on: the label, a sign for the peg, and brackets for a mark.
    fn spelled(&self, painter: &mut Painter, width: usize, in_jump: bool) {
        let (look, hole) = (self.look, self.hole);
        let [open, close] = if self.figure.marked.contains(hole) { ['(', ')'] } else { [' '; 2] };
        let mut style = match self.figure.ground {
            Ground::Colours(all) if look.depth != Depth::None => look.paint(all.colour(hole)),
            _ if self.has_peg() => Style::new().fg(look.theme.peg.at(0.5, false)),
            _ => look.on_board(Tone::Plain),
        };
        style = style.add_modifier(if self.has_peg() { Modifier::BOLD } else { Modifier::empty() });
        if in_jump {
            let is_weighed = matches!(self.figure.ground, Ground::Weights(_));
            style = style.add_modifier(if is_weighed {
                Modifier::REVERSED
            } else {
                Modifier::UNDERLINED
            });
        }
        let text = format!("{open}{:>width$}{}{close}", self.label, self.sign());
        painter.text_beside(hole.into(), -((width as isize + 2) / 2), &text, style);
    }
}
