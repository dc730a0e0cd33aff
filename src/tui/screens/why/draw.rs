//! A proof, shown on its board.

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::text::Line;

use super::Why;
use super::keys::{Action, KEYS};
use crate::notation::{counted, explain_proof, group_digits};
use crate::proof::{Pagoda, Proof};
use crate::puzzle::history::Picture;
use crate::puzzle::{Grid, HoleSet};
use crate::tui::board::{Painter, Pitch};
use crate::tui::hits::Pane;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::{inset, middle, split_bottom, split_top};
use crate::tui::view::pictures::{Frame, paint_picture, side_by_side};
use crate::tui::view::status::describe_finish;
use crate::tui::view::text::height;

impl Why {
    pub(super) fn proof(&self, view: &mut View, area: Rect, proof: &Proof) {
        let puzzle = &view.open.studied();
        let name = match proof {
            Proof::PegCount => "by the number of pegs",
            Proof::PositionClass(_) => "by position class",
            Proof::Pagoda(_) => "by a pagoda function. Coloured holes hold pegs.",
            Proof::IntegerProgram => "by an integer program",
            Proof::Search => "by search",
        };
        let mut headline = view.verdict_badge();
        headline.push_span(view.span(Tone::Dim, format!(", proved {name}")));
        let mut offer = view.tweak_lines(KEYS.key(Action::Nearest), 0).swap_remove(0);
        let classes =
            if let Proof::PositionClass(colouring) = proof { colouring.classes() } else { &[] };
        if classes.len() > 1 {
            let words = format!("next set ({} of {})   ", self.class + 1, classes.len());
            offer.spans.splice(0..0, view.key_line(KEYS.key(Action::NextSet), words).spans);
        }
        let text = inset(middle(area, 110, area.height), 1, 0);
        let mut lines = vec![headline, view.line(Tone::Plain, explain_proof(proof, puzzle)), offer];
        lines.extend(view.ending_line(puzzle.start()));
        let rows = (height(&lines, text.width) + 1).min(area.height / 2);
        let (rule, below) = split_top(split_bottom(text, rows).1, 1);
        view.rule(rule);
        view.paragraphs(below, lines);
        let above = split_bottom(area, rows).0;
        match (proof, classes.get(self.class)) {
            (Proof::Pagoda(pagoda), _) => self.weights(view, above, pagoda),
            (_, Some(&class)) => self.colouring(view, above, class),
            _ => view.preview(above, puzzle, [HoleSet::EMPTY; 2]),
        }
    }

    fn proof_caption(&self, view: &mut View, frame: &Frame, detail: String) {
        let name = if frame.picture == Picture::Start { "Start" } else { "Finish" };
        view.caption(
            frame,
            Line::from(vec![view.strong(Tone::Plain, name), view.span(Tone::Accent, detail)]),
        );
    }

    fn proof_painter<'a>(&self, view: &'a mut View, frame: &Frame) -> Painter<'a> {
        let lattice = view.hits.add_board(Pane::Picture(frame.picture), frame.lattice, self.cursor);
        view.painter(lattice)
    }

    fn colouring(&self, view: &mut View, area: Rect, class: HoleSet) {
        let puzzle = &view.open.studied();
        let mut pitches = view.pitches(puzzle.board());
        if !view.look.shades_by_colour() {
            // Brackets mark the holes, and two holes cannot share one.
            pitches = vec![Pitch::new(4, 1)];
        }
        for frame in side_by_side(puzzle.board(), area, &pitches, true) {
            let pegs =
                if frame.picture == Picture::Start { puzzle.start() } else { puzzle.goal().pegs() };
            let count = (pegs & class).len();
            let parity = if count.is_multiple_of(2) { "even" } else { "odd" };
            self.proof_caption(
                view,
                &frame,
                match frame.picture {
                    Picture::Finish if !(puzzle.goal().free() & class).is_empty() => {
                        format!(" · {}", describe_finish(puzzle))
                    }
                    _ => format!(" · {} marked: {parity}", counted(count, "peg")),
                },
            );
            let mut painter = self.proof_painter(view, &frame);
            painter.surface();
            class.iter().for_each(|hole| painter.shade(hole.into()));
            paint_picture(&mut painter, puzzle, frame.picture);
        }
    }

    fn weights(&self, view: &mut View, area: Rect, pagoda: &Pagoda) {
        let (puzzle, look) = (&view.open.studied(), view.look);
        let (board, goal) = (puzzle.board(), puzzle.goal());
        let digits = board
            .holes()
            .iter()
            .map(|hole| pagoda.weight(hole).to_string().len())
            .max()
            .unwrap_or(1) as isize;
        // A weight is written on its peg where a peg is wide enough, and otherwise in place of it.
        let mut pitches = view.pitches(board);
        pitches.retain(|pitch| {
            look.shades_by_colour() && pitch.rows > 2 && 2 * pitch.rows > digits + 1
        });
        let columns = digits + 2;
        let columns =
            if board.grid() == Grid::Triangular { columns + columns % 2 } else { columns };
        pitches.push(Pitch::new(columns, 1));
        for frame in side_by_side(board, area, &pitches, true) {
            let (pegs, free, detail) = match frame.picture {
                Picture::Start => {
                    (puzzle.start(), HoleSet::EMPTY, group_digits(pagoda.total(puzzle.start())))
                }
                Picture::Finish => {
                    let bound = if goal.free().is_empty() { "" } else { "at least " };
                    (
                        goal.pegs(),
                        goal.free(),
                        format!("{bound}{}", group_digits(pagoda.lightest_finish(goal))),
                    )
                }
            };
            self.proof_caption(view, &frame, format!(" weighs {detail}"));
            let mut painter = self.proof_painter(view, &frame);
            painter.surface();
            if painter.has_discs() {
                painter.pegs(pegs);
            }
            for hole in board.holes().iter() {
                let weight = pagoda.weight(hole).to_string();
                let ink = look.on_board(if free.contains(hole) {
                    Tone::Accent
                } else if weight == "0" {
                    Tone::Dim
                } else {
                    Tone::Plain
                });
                if !pegs.contains(hole) {
                    painter.text(hole.into(), &weight, ink);
                } else if painter.has_discs() {
                    painter.write_on_peg(hole, &weight);
                } else {
                    let peg = Style::new()
                        .fg(look.theme.peg.at(0.5, false))
                        .add_modifier(Modifier::REVERSED | Modifier::BOLD);
                    painter.text(
                        hole.into(),
                        &format!("{weight:^width$}", width = digits as usize | 1),
                        peg,
                    );
                }
            }
        }
    }
}
