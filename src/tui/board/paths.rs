//! Jumps drawn on a board at rest: the trail of the last one, and the path of the next move.
//!
//! Each has a ground, which goes below the pegs, and signs for the holes that the caller leaves out.

use super::{Painter, Peg};
use crate::notation::diagram::arrow;
use crate::puzzle::{Goal, HoleSet, Jump};
use crate::tui::look::Tone;

impl Painter<'_> {
    pub fn trail_ground(&mut self, jump: Jump) {
        if self.look.has_surface() {
            jump.holes().into_iter().for_each(|hole| self.tile(hole.into(), self.look.theme.trail));
        }
    }

    /// An arrow where the peg set out, and a cross where it took one. Gives the holes it has drawn.
    pub fn trail(&mut self, jump: Jump, except: HoleSet) -> HoleSet {
        let signs = [(jump.from(), arrow(&self.lattice.board, jump)), (jump.over(), "×")];
        let signs = signs.into_iter().filter(|sign| !except.contains(sign.0));
        signs
            .map(|(hole, sign)| {
                self.marked_hole(hole, sign, Tone::Plain);
                hole
            })
            .collect()
    }

    pub fn path_ground(&mut self, jumps: &[Jump]) {
        if self.look.has_surface() {
            for hole in jumps.iter().flat_map(|jump| jump.holes()) {
                self.tile(hole.into(), self.look.theme.shade);
            }
        }
    }

    /// The peg that moves, an arrow on each that it takes, and its landings in their order. Gives
    /// the holes it has drawn.
    pub fn path(&mut self, jumps: &[Jump]) -> HoleSet {
        let Some(first) = jumps.first() else { return HoleSet::EMPTY };
        self.peg(first.from(), Peg::Held);
        let mut drawn = HoleSet::from(first.from());
        for (number, &jump) in (1..).zip(jumps) {
            self.marked_peg(
                jump.over(),
                Peg::Resting,
                arrow(&self.lattice.board, jump),
                Tone::Accent,
            );
            if !drawn.contains(jump.to()) {
                let sign = if jumps.len() > 1 { number.to_string() } else { "○".to_owned() };
                self.target(jump.to(), &sign, Tone::Accent);
            }
            drawn = drawn | jump.over().into() | jump.to().into();
        }
        drawn
    }

    /// The rest of a position round the holes that are `drawn` already, and the goal's stars on those.
    pub fn game_round(&mut self, pegs: HoleSet, goal: &Goal, drawn: HoleSet) {
        self.game(pegs, goal, drawn);
        (goal.pegs() & drawn).iter().for_each(|hole| self.star_beside(hole, pegs.contains(hole)));
    }
}
