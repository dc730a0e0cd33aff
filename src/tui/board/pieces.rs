//! Holes and pegs, at rest and in the air.

use ratatui::layout::Position;
use ratatui::style::{Color, Modifier, Style};

use super::disc::{self, Disc};
use super::{Painter, cell};
use crate::puzzle::{Goal, Hole, HoleSet, Jump};
use crate::tui::look::{Depth, Ramp, Tone};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Peg {
    Resting,
    /// It has a winning jump.
    Promising,
    /// Selected, or in the air.
    Held,
}

impl Painter<'_> {
    /// The disc of a peg in this hole, so many times its usual size.
    fn disc(&self, hole: Hole, size: f32) -> Disc {
        let ((x, y), pitch) = (self.lattice.corner(hole.into()), self.lattice.pitch);
        let room = pitch.columns.min(2 * pitch.rows) as f32;
        Disc {
            x: (x + pitch.columns / 2) as f32 + if self.is_between_columns() { 0.0 } else { 0.5 },
            y: (2 * y + pitch.rows) as f32,
            radius: size * (room * 0.41).min(room / 2.0 - 0.45),
        }
    }

    fn ramp(&self, peg: Peg) -> &Ramp {
        let theme = &self.look.theme;
        match peg {
            Peg::Resting => &theme.peg,
            Peg::Promising => &theme.promising,
            Peg::Held => &theme.selected,
        }
    }

    pub fn holes(&mut self, holes: HoleSet) {
        // Small holes need more of the room to look round.
        let (look, size) = (self.look, if self.lattice.pitch.rows < 4 { 0.72 } else { 0.64 });
        for hole in holes.iter() {
            if self.has_discs() && look.theme.hole != Color::Reset {
                self.disc(hole, size).paint(self.buffer, self.lattice.clip, |_, _| look.theme.hole);
            } else {
                self.text(hole.into(), "·", look.on_board(Tone::Plain));
            }
        }
    }

    /// An empty hole with a sign in it. The smallest holes are too small for one, and give way to it.
    pub fn marked_hole(&mut self, hole: Hole, sign: &str, tone: Tone) {
        if self.lattice.pitch.rows > 2 && self.has_discs() {
            self.holes(hole.into());
        }
        self.text(hole.into(), sign, self.look.on_board(tone).add_modifier(Modifier::BOLD));
    }

    /// A marked hole that must catch the eye: where there is room, it gets a ring.
    pub fn target(&mut self, hole: Hole, sign: &str, tone: Tone) {
        if self.has_discs() && self.look.theme.hole != Color::Reset && self.lattice.pitch.rows > 4 {
            let colour = self.look.on_board(tone).fg.unwrap_or_default();
            self.disc(hole, 0.9).paint(self.buffer, self.lattice.clip, |_, _| colour);
        }
        self.marked_hole(hole, sign, tone);
    }

    pub fn pegs(&mut self, pegs: HoleSet) {
        pegs.iter().for_each(|hole| self.peg(hole, Peg::Resting));
    }

    pub fn peg(&mut self, hole: Hole, peg: Peg) {
        self.ball(self.disc(hole, 1.0), peg);
        if peg == Peg::Held && self.has_discs() && !self.look.has_surface() {
            self.write_on_peg(hole, "◆");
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
            if self.lattice.pitch.rows > 2 {
                for (y, outline) in (at.1 - 1..).zip([" .-. ", "(   )", " '-' "]) {
                    self.write(clip, (at.0 - 2, y), outline, style);
                }
            }
            self.write(clip, at, if peg == Peg::Held { "◆" } else { "●" }, style);
        }
    }

    /// A small white peg, for a ground whose colour matters.
    pub fn marble(&mut self, hole: Hole) {
        self.disc(hole, 0.78).paint(self.buffer, self.lattice.clip, |x, y| {
            let grey = (90.0 + 200.0 * disc::brightness(x, y)) as u8;
            Color::Rgb(grey, grey, grey)
        });
    }

    /// A sign in the upper left or right corner of a hole's tile, clear of what is in its middle.
    pub fn corner_sign(&mut self, hole: Hole, on_right: bool, sign: &str, style: Style) {
        let ((x, y), pitch) = (self.lattice.corner(hole.into()), self.lattice.pitch);
        let inset = isize::from(pitch.columns > 4);
        let x = if on_right { x + pitch.columns - 1 } else { x + inset };
        self.write(self.lattice.clip, (x, y), sign, style.add_modifier(Modifier::BOLD));
    }

    /// Text on a peg that is drawn as a disc.
    pub fn write_on_peg(&mut self, hole: Hole, text: &str) {
        self.write_on_peg_beside(hole, -(text.chars().count() as isize / 2), text);
    }

    fn write_on_peg_beside(&mut self, hole: Hole, columns: isize, text: &str) {
        let style = Style::new().fg(self.look.theme.on_peg).add_modifier(Modifier::BOLD);
        let style = if self.look.has_surface() { style } else { style.bg(Color::Reset) };
        self.text_beside(hole.into(), columns, text, style);
    }

    /// A peg with a sign: on it if it is a disc, else beside it, unless its colour must do for lack of room.
    pub fn marked_peg(&mut self, hole: Hole, peg: Peg, sign: &str, tone: Tone) {
        self.peg(hole, peg);
        if self.has_discs() {
            // A sign takes a bite out of the smallest disc, which a colour of its own can spare it.
            if !(self.is_between_columns() && self.look.has_surface() && peg == Peg::Promising) {
                // Two characters keep off the highlight, which is left of the middle.
                let spare = sign.chars().count() as isize - isize::from(!self.is_between_columns());
                self.write_on_peg_beside(hole, -(spare / 2), sign);
            }
        } else if self.lattice.pitch.rows > 2 && sign.chars().count() > 1 {
            let style = self.look.on_board(tone).add_modifier(Modifier::BOLD);
            self.text(hole.into(), &format!("{sign:>3}"), style);
        } else if self.lattice.pitch.columns > 2 || !self.look.has_surface() {
            self.text_beside(hole.into(), 1, sign, self.look.on_board(tone));
        }
    }

    /// The dot of a peg that can jump, beside another sign of one character.
    pub fn dot_beside(&mut self, hole: Hole) {
        if self.has_discs() {
            self.write_on_peg_beside(hole, if self.is_between_columns() { -1 } else { 1 }, "•");
        } else if self.lattice.pitch.columns > 2 {
            self.text_beside(hole.into(), -1, "•", self.look.on_board(Tone::Dim));
        }
    }

    /// The goal's star on a hole whose middle is taken, by a peg or a mark.
    pub fn star_beside(&mut self, hole: Hole, on_peg: bool) {
        if self.has_discs() && on_peg {
            self.write_on_peg_beside(hole, -1, "★");
        } else if self.lattice.pitch.columns > 2 {
            self.text_beside(
                hole.into(),
                -1,
                "★",
                self.look.on_board(Tone::Accent).add_modifier(Modifier::BOLD),
            );
        } else if on_peg {
            // With one column to a hole, the peg itself must show it.
            self.text(
                hole.into(),
                "◉",
                self.look.on_board(Tone::Accent).add_modifier(Modifier::BOLD),
            );
        }
    }

    /// Every hole of the board, with these pegs.
    pub fn position(&mut self, pegs: HoleSet) {
        self.holes(self.lattice.board.holes() - pegs);
        self.pegs(pegs);
    }

    /// Every hole but those in `except`, with these pegs, and stars where the goal has pegs.
    pub fn game(&mut self, pegs: HoleSet, goal: &Goal, except: HoleSet) {
        self.holes(self.lattice.board.holes() - pegs - goal.pegs() - except);
        self.pegs(pegs - except);
        for hole in (goal.pegs() & (pegs - except)).iter() {
            if self.has_discs() {
                self.write_on_peg(hole, "★");
            } else {
                self.star_beside(hole, true);
            }
        }
        (goal.pegs() - pegs - except)
            .iter()
            .for_each(|hole| self.marked_hole(hole, "★", Tone::Accent));
    }

    /// A finish: its pegs, and a question mark in each hole that may end either way.
    pub fn finish(&mut self, goal: &Goal) {
        self.holes(self.lattice.board.holes() - goal.pegs() - goal.open());
        self.pegs(goal.pegs());
        goal.open().iter().for_each(|hole| self.marked_hole(hole, "?", Tone::Accent));
    }

    /// A jump from the position `before`, at a moment from 0 to 1: the peg lifts, travels and takes.
    pub fn jump(&mut self, goal: &Goal, before: HoleSet, jump: Jump, moment: f32) {
        self.game(before - jump.holes().into_iter().collect(), goal, jump.over().into());
        let ease = |from: f32, to: f32| {
            let part = ((moment - from) / (to - from)).clamp(0.0, 1.0);
            part * part * (3.0 - 2.0 * part)
        };
        let left = 1.0 - ease(0.55, 0.95);
        if left > 0.55 {
            self.ball(self.disc(jump.over(), left), Peg::Resting);
        } else {
            self.holes(jump.over().into());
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
