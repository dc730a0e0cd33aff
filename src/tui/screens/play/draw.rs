//! The board, with the last jump, the peg in hand and the coach's marks.

use std::collections::BTreeMap;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};

use super::Play;
use super::lesson::Lesson;
use crate::puzzle::history::Standing;
use crate::puzzle::{Goal, Hole, HoleSet, Jump};
use crate::solver::Outcome;
use crate::store::state::Coach;
use crate::tui::board::aim::landing_sign;
use crate::tui::board::{Lattice, Painter, Peg};
use crate::tui::hits::Pane;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::{is_low, padded};

pub(super) fn sign(outcome: Outcome) -> (&'static str, Tone) {
    match outcome {
        Outcome::Winning => ("✓", Tone::Good),
        Outcome::Losing => ("✗", Tone::Bad),
        Outcome::Unknown => ("?", Tone::Dim),
    }
}

/// A peg that can jump is as good as its best jump.
fn movable_peg(painter: &mut Painter, hole: Hole, marks: &[(Jump, Option<Outcome>)]) {
    let has = |outcome| marks.iter().any(|mark| mark.0.from() == hole && mark.1 == Some(outcome));
    let best = [Outcome::Winning, Outcome::Unknown, Outcome::Losing]
        .into_iter()
        .find(|&outcome| has(outcome));
    let (sign, tone) = best.map_or(("•", Tone::Dim), sign);
    painter.marked_peg(
        hole,
        if has(Outcome::Winning) { Peg::Promising } else { Peg::Resting },
        sign,
        tone,
    );
}

impl Play {
    pub(super) fn draw_screen(&self, view: &mut View, area: Rect) {
        let is_to_jump = self.game.standing() == Standing::Playing && !self.is_asked();
        if !view.state.settings().has_jumped && is_to_jump {
            let has_dots = self.lesson().is_none_or(|lesson| lesson.keeps_dots());
            let which = if has_dots {
                "Pegs with a • can jump. Press Enter on one"
            } else {
                "Press Enter on a peg"
            };
            let welcome = format!("{which} and then an arrow, or drag it over a neighbour.");
            view.notice = view.notice.take().or(Some(view.line(Tone::Accent, welcome)));
        }
        // In a low window the panel shows the notice, which gives its row to the board.
        let take_notice = is_low(area);
        let area = if take_notice { area } else { padded(area) };
        let board = *view.open.puzzle().board();
        if area.width < 56 {
            let [above, below] = Layout::vertical([Fill(1), Length(3)]).areas(area);
            self.game_board(view, Lattice::fit(&board, above, &view.pitches(&board), true));
            let lines =
                [self.standing(view), self.score(view)].map(|lines| lines.into_iter().take(1));
            let rest = view
                .paragraphs(below.inner(Margin::new(1, 0)), lines.into_iter().flatten().collect());
            for (typing, row) in self.typing.iter().zip(rest.rows()) {
                typing.draw(view, row);
            }
            return;
        }
        let (lattice, panel) = view.board_and_panel(area);
        self.game_board(view, lattice);
        self.panel(view, panel, take_notice);
    }

    /// Every legal jump, with its outcome if the coach is to mark it.
    pub(super) fn marks(&self, view: &View) -> Vec<(Jump, Option<Outcome>)> {
        let open = view.open;
        let shown = view.state.settings().coach == Coach::Marks && self.showing.is_empty();
        let marks = open.analysis.marks(open.puzzle(), &self.game.positions());
        marks.into_iter().map(|(jump, outcome)| (jump, shown.then_some(outcome))).collect()
    }

    fn game_board(&self, view: &mut View, lattice: Lattice) {
        let (marks, now) = (self.marks(view), view.now);
        let (pegs, goal, last) =
            (self.game.pegs(), self.game.puzzle().goal(), self.game.jumps().pop());
        let won = self.game.standing() == Standing::Won;
        let lattice = view.hits.add_board(Pane::Game, lattice, self.cursor);
        let lesson = self.lesson();
        let blocks = lesson.as_ref().map(Lesson::blocks).unwrap_or_default();
        let signs = lesson.as_ref().map(Lesson::signs).unwrap_or_default();
        let is_painted = lesson.as_ref().is_some_and(Lesson::is_painted);
        let look = if is_painted { &view.look.on_paint() } else { view.look };
        let mut painter = Painter::new(view.buffer, look, lattice, view.open.names);
        painter.surface();
        lesson.iter().for_each(|lesson| lesson.ground(&mut painter));
        if let Some((motion, moment)) =
            self.motion.and_then(|motion| Some((motion, motion.moment(now)?)))
        {
            painter.jump(goal, motion.before, motion.jump, moment);
            blocks.iter().for_each(|&block| painter.outline(block));
            return painter.numbers();
        }
        // A lesson that marks the board has it to itself.
        let last = last.filter(|_| blocks.is_empty() && signs.is_empty());
        last.into_iter().for_each(|jump| painter.trail_ground(jump));
        if !won && !is_painted {
            painter.cursor_ground(self.cursor);
        }
        let keeps_dots = lesson.as_ref().is_none_or(Lesson::keeps_dots);
        let movable: HoleSet =
            marks.iter().filter(|_| keeps_dots && !won).map(|mark| mark.0.from()).collect();
        let mut drawn = match self.selected {
            _ if won => HoleSet::EMPTY,
            Some(held) => self.held_peg(&mut painter, held, &marks, &signs),
            None => {
                // A lesson's sign says more than that a peg can jump, but less than a coach's mark.
                let is_plain = |hole| movable.contains(hole) && !signs.contains_key(&hole);
                let shown = marks.iter().filter(|mark| mark.1.is_some() || is_plain(mark.0.from()));
                let shown: HoleSet = shown.map(|mark| mark.0.from()).collect();
                shown.iter().for_each(|hole| movable_peg(&mut painter, hole, &marks));
                shown
            }
        };
        for (&hole, sign) in &signs {
            match (drawn.contains(hole), pegs.contains(hole)) {
                (true, _) => continue,
                (_, true) => painter.marked_peg(hole, Peg::Resting, sign, Tone::Accent),
                _ => painter.marked_hole(hole, sign, Tone::Plain),
            }
            if movable.contains(hole) && self.selected.is_none() {
                painter.dot_beside(hole);
            }
            drawn.insert(hole);
        }
        drawn = drawn | last.map_or(HoleSet::EMPTY, |jump| painter.trail(jump, drawn));
        // A long sign leaves no room for the goal's star.
        let long = signs.iter().filter(|sign| sign.1.chars().count() > 1).map(|sign| *sign.0);
        painter.game_round(pegs, &Goal::exact(goal.pegs() - long.collect()), drawn);
        blocks.iter().for_each(|&block| painter.outline(block));
        painter.numbers();
        match self.celebration.and_then(|timer| timer.moment(now)) {
            Some(moment) => painter.celebrate(pegs, moment),
            None if won => {}
            None if is_painted && painter.has_discs() && look.has_surface() => {
                painter.outline(self.cursor.hole().into_iter().collect())
            }
            None => painter.cursor(self.cursor),
        }
        if let Some((held, pointer)) = self.selected.zip(self.carried) {
            painter.carried(held, pointer);
        }
    }

    /// The peg in hand and where it can land. Gives the holes that it has drawn.
    fn held_peg(
        &self,
        painter: &mut Painter,
        held: Hole,
        marks: &[(Jump, Option<Outcome>)],
        signs: &BTreeMap<Hole, String>,
    ) -> HoleSet {
        let lesson_sign = |hole| signs.get(&hole);
        let ways = || marks.iter().filter(|mark| mark.0.from() == held);
        for &(jump, outcome) in ways() {
            let outcome = outcome.or((self.hint == Some(jump)).then_some(Outcome::Winning));
            let way = jump.direction(self.game.puzzle().board().grid());
            let plain = lesson_sign(jump.to())
                .map_or_else(|| landing_sign(way), |sign| format!("({sign})"));
            let (sign, tone) = outcome.map(sign).unwrap_or((&plain, Tone::Accent));
            painter.target(jump.to(), sign, tone);
        }
        match (self.carried, lesson_sign(held)) {
            (Some(_), _) => painter.holes(held.into()),
            (None, Some(sign)) => painter.marked_peg(held, Peg::Held, sign, Tone::Accent),
            (None, None) => painter.peg(held, Peg::Held),
        }
        ways().map(|mark| mark.0.to()).chain([held]).collect()
    }
}
