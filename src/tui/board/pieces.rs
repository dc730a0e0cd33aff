//! Holes and pegs, at rest and in the air.

use ratatui::layout::Position;
use ratatui::style::{Color, Modifier, Style};

use super::disc::{self, Disc};
use super::{Painter, cell};
use crate::puzzle::{Goal, Hole, HoleSet, Jump};
use crate::tui::look::{Depth, Ramp};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Peg {
    Resting,
    /// Selected, or in the air.
    Held,
}

impl Painter<'_> {
    /// The disc of a peg in this hole, so many times its usual size.
    fn disc(&self, hole: Hole, size: f32) -> Disc {
        let ((x, y), pitch) = (self.lattice.corner(hole.into()), self.lattice.pitch);
        let room = pitch.columns.min(2 * pitch.rows) as f32;
        Disc {
            x: (x + pitch.columns / 2) as f32 + 0.5,
            y: (2 * y + pitch.rows) as f32,
            radius: size * (room * 0.41).min(room / 2.0 - 0.45),
        }
    }

    fn ramp(&self, peg: Peg) -> &Ramp {
        if peg == Peg::Held { &self.look.theme.selected } else { &self.look.theme.peg }
    }

    pub fn hole(&mut self, hole: Hole) {
        let theme = &self.look.theme;
        if self.has_discs() && self.look.has_surface() {
            self.disc(hole, 0.62).paint(self.buffer, self.lattice.clip, |_, _| theme.hole);
        } else {
            self.text(hole.into(), "·", Style::new().fg(theme.ink));
        }
    }

    /// An empty hole that stands out: a ring of colour where there is room, and a sign.
    pub fn target(&mut self, hole: Hole, sign: &str, colour: Color) {
        if self.has_discs() && self.look.has_surface() && self.lattice.pitch.rows > 4 {
            let (clip, dark) = (self.lattice.clip, self.look.theme.hole);
            self.disc(hole, 0.8).paint(self.buffer, clip, |_, _| colour);
            self.disc(hole, 0.5).paint(self.buffer, clip, |_, _| dark);
        }
        self.sign(hole, sign, colour);
    }

    /// An empty hole filled with a flat colour, and a sign.
    pub fn token(&mut self, hole: Hole, sign: &str, colour: Color) {
        if self.has_discs() && self.look.has_surface() {
            self.disc(hole, 1.0).paint(self.buffer, self.lattice.clip, |_, _| colour);
            self.sign(hole, sign, self.look.theme.hole);
        } else {
            self.sign(hole, sign, colour);
        }
    }

    pub fn peg(&mut self, hole: Hole, peg: Peg) {
        self.ball(self.disc(hole, 1.0), peg);
        if peg == Peg::Held && self.has_discs() && !self.look.has_surface() {
            self.badge(hole, "◆", None);
        }
    }

    fn ball(&mut self, ball: Disc, peg: Peg) {
        let (ramp, clip) = (self.ramp(peg).clone(), self.lattice.clip);
        let smooth = self.look.depth == Depth::Rgb;
        if self.has_discs() {
            ball.paint(self.buffer, clip, |x, y| ramp.at(disc::brightness(x, y), smooth));
        } else {
            let at = (ball.x.floor() as isize, (ball.y / 2.0).floor() as isize);
            let style = Style::new().fg(ramp.at(0.5, false)).add_modifier(Modifier::BOLD);
            self.write(clip, at, if peg == Peg::Held { "◆" } else { "●" }, style);
        }
    }

    /// A sign on a peg: dark on the peg itself, or in a colour on a dark spot.
    pub fn badge(&mut self, hole: Hole, sign: &str, colour: Option<Color>) {
        let (theme, bold) = (&self.look.theme, Style::new().add_modifier(Modifier::BOLD));
        if !self.has_discs() {
            self.sign(hole, sign, colour.unwrap_or(theme.peg.at(0.5, false)));
        } else if self.look.has_surface() {
            let style = match colour {
                Some(colour) => bold.fg(colour).bg(theme.hole),
                None => bold.fg(theme.hole),
            };
            self.text(hole.into(), sign, style);
        } else {
            self.text(hole.into(), sign, bold.fg(colour.unwrap_or_default()).bg(Color::Reset));
        }
    }

    /// Every hole of the board, with these pegs.
    pub fn position(&mut self, pegs: HoleSet) {
        (self.lattice.board.holes() - pegs).iter().for_each(|hole| self.hole(hole));
        pegs.iter().for_each(|hole| self.peg(hole, Peg::Resting));
    }

    /// A finish: its pegs, and a question mark in each hole that may end either way.
    pub fn finish(&mut self, goal: &Goal) {
        self.position(goal.pegs());
        goal.free().iter().for_each(|hole| self.sign(hole, "?", self.look.theme.goal));
    }

    /// A jump from the position `before`, at a moment from 0 to 1: the peg lifts, travels and takes.
    pub fn jump(&mut self, before: HoleSet, jump: Jump, moment: f32) {
        self.position(before - jump.holes().into_iter().collect());
        let ease = |from: f32, to: f32| {
            let part = ((moment - from) / (to - from)).clamp(0.0, 1.0);
            part * part * (3.0 - 2.0 * part)
        };
        let left = 1.0 - ease(0.55, 0.95);
        if left > 0.3 {
            self.ball(self.disc(jump.over(), left), Peg::Resting);
        }
        let (from, to) = (self.disc(jump.from(), 1.0), self.disc(jump.to(), 1.0));
        let (way, height) = (ease(0.1, 0.9), (moment * std::f32::consts::PI).sin());
        let rise = if self.has_discs() { height * from.radius * 0.7 } else { 0.0 };
        let flying = Disc {
            x: from.x + (to.x - from.x) * way,
            y: from.y + (to.y - from.y) * way - rise,
            radius: from.radius * (1.0 + 0.2 * height),
        };
        self.ball(flying, Peg::Held);
    }

    /// The peg from this hole, carried by the mouse.
    pub fn carried(&mut self, hole: Hole, pointer: Position) {
        let (x, y) = (f32::from(pointer.x) + 0.5, 2.0 * f32::from(pointer.y) + 1.0);
        self.ball(Disc { x, y, ..self.disc(hole, 1.0) }, Peg::Held);
    }

    /// A wave of stars that spreads from the last pegs over the empty holes, at a moment from 0 to 1.
    pub fn celebrate(&mut self, pegs: HoleSet, moment: f32) {
        let Some(centre) = pegs.iter().next().map(|hole| self.disc(hole, 1.0)) else { return };
        let [left, top, right, bottom] = self.lattice.edges();
        let reach = ((right - left) as f32).hypot(2.0 * (bottom - top) as f32);
        for hole in (self.lattice.board.holes() - pegs).iter() {
            let place = self.disc(hole, 1.0);
            let behind = moment * 1.3 - (place.x - centre.x).hypot(place.y - centre.y) / reach;
            if !(0.0..0.3).contains(&behind) {
                continue;
            }
            if self.has_discs() {
                self.ball(self.disc(hole, (behind / 0.3 * std::f32::consts::PI).sin()), Peg::Held);
            } else if let Some(cell) =
                cell(self.buffer, self.lattice.clip, self.lattice.middle(hole.into()))
            {
                cell.set_char('★').set_fg(self.look.theme.goal);
            }
        }
    }
}
