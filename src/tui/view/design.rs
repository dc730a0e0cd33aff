//! The Design screen: start and finish side by side, and the verdict below.

use ratatui::layout::Rect;

use ratatui::text::Line;

use super::View;
use super::pictures::{Frame, paint_picture, side_by_side};

use super::text::{Lines, inset, middle, split_bottom, split_left, split_right, split_top};
use crate::notation::{counted, group_digits};
use crate::puzzle::history::{Mirror, Picture};
use crate::solver::{Count, Outcome};
use crate::tui::app::hole_at;
use crate::tui::board::{Lattice, Peg};
use crate::tui::hits::Pane;
use crate::tui::jobs::Task;
use crate::tui::keys::Action;
use crate::tui::look::Tone;

impl View<'_> {
    pub(super) fn design(&mut self, area: Rect) {
        let (board, editor) = (self.app.puzzle().board(), &self.app.editor);
        let (above, below) =
            split_bottom(area, if area.height < 14 { 2 } else { 5 + u16::from(area.height > 30) });
        let pitches = self.pitches(board);
        let smallest = pitches.last().map_or(0, |&pitch| Lattice::size(board, pitch, false).width);
        if 2 * smallest <= above.width {
            side_by_side(board, above, &pitches, true).iter().for_each(|frame| self.picture(frame));
        } else {
            // Two would both have to scroll, so the one being edited gets all the room.
            let (caption, rest) = split_top(above, 1);
            self.picture(&Frame {
                picture: editor.picture,
                caption,
                lattice: Lattice::fit(board, rest, &pitches, true),
            });
            let other = if editor.picture == Picture::Start { "finish " } else { "start " };
            let cue = self.key_line(Action::OtherPicture, other);
            self.put(split_right(caption, cue.width() as u16).1, cue);
        }
        let (rule, below) = split_top(inset(middle(below, 124, below.height), 1, 0), 1);
        self.rule(rule);
        let tools = self.span(Tone::Dim, self.tools());
        self.put(split_right(rule, tools.width() as u16 + 1).1, tools);
        let (left, right) = if below.width < 60 {
            split_left(below, below.width)
        } else {
            split_left(below, below.width / 2)
        };
        self.paragraphs(split_right(left, 2).0, self.verdict_lines());
        self.paragraphs(right, self.findings());
    }

    fn tools(&self) -> String {
        let (board, editor) = (self.app.puzzle().board(), &self.app.editor);
        let at = hole_at(board, editor.cursor)
            .map_or("no hole here".to_owned(), |hole| hole.to_string());
        let mirror = match editor.mirror {
            Mirror::Off => "",
            Mirror::LeftRight => " · mirror left-right",
            Mirror::TopBottom => " · mirror top-bottom",
            Mirror::Both => " · mirror both ways",
        };
        format!(
            " {at}{mirror} · {} · {} grid ",
            counted(board.holes().len(), "hole"),
            board.grid().name()
        )
    }

    fn picture(&mut self, frame: &Frame) {
        let (app, look, puzzle, editor) =
            (self.app, self.look, self.app.puzzle(), &self.app.editor);
        let active = frame.picture == editor.picture;
        let tone = if active { Tone::Accent } else { Tone::Plain };
        let caption = match frame.picture {
            Picture::Start if editor.maps => {
                Line::from(self.strong(tone, "Start with only this empty"))
            }
            Picture::Finish if editor.maps => {
                Line::from(self.strong(tone, "End with only this peg"))
            }
            picture => self.picture_caption(puzzle, picture, tone),
        };
        self.caption(frame, caption);
        let lattice =
            self.hits.add_board(Pane::Picture(frame.picture), frame.lattice, editor.cursor);
        let mut painter = self.painter(lattice);
        painter.surface();
        if active {
            editor
                .mirror
                .images(puzzle.board(), editor.cursor)
                .into_iter()
                .skip(1)
                .for_each(|image| painter.shade(image));
            painter.cursor_ground(editor.cursor);
        }
        if editor.maps {
            for hole in puzzle.board().holes().iter() {
                match app
                    .analysis
                    .maps
                    .get(&(frame.picture, hole))
                    .copied()
                    .unwrap_or(Outcome::Unknown)
                {
                    Outcome::Winning => painter.marked_peg(hole, Peg::Promising, "✓", Tone::Good),
                    Outcome::Losing => painter.marked_hole(hole, "✗", Tone::Dim),
                    Outcome::Unknown => painter.marked_hole(hole, "?", Tone::Plain),
                }
            }
        } else {
            paint_picture(&mut painter, puzzle, frame.picture);
        }
        if active {
            if hole_at(puzzle.board(), editor.cursor).is_none() {
                painter.text(editor.cursor, "+", look.on_board(Tone::Plain));
            }
            painter.cursor(editor.cursor);
        }
    }

    /// What has been found beyond the verdict.
    fn findings(&self) -> Lines {
        let analysis = &self.app.analysis;
        if self.app.editor.maps {
            let map = |name, picture| {
                let wins = analysis
                    .maps
                    .iter()
                    .filter(|(key, outcome)| key.0 == picture && **outcome == Outcome::Winning);
                let progress = self.progress(Task::Map(picture)).map(|words| format!("  {words}"));
                self.fact(
                    name,
                    format!("{} solvable{}", wins.count(), progress.unwrap_or_default()),
                )
            };
            return vec![
                self.line(Tone::Dim, "Lit holes can be solved, ✗ cannot."),
                map("Starts", Picture::Start),
                map("Finishes", Picture::Finish),
            ];
        }
        if analysis.proof().is_some() {
            return self.repair_lines(3);
        }
        if analysis.solution().is_none() {
            return Vec::new();
        }
        let reordered = |count: &Count| count.unique && count.solutions.to_u128() != Some(1);
        let mut lines = match &analysis.count {
            Some(count) => vec![
                self.fact(
                    if reordered(count) { "Orders" } else { "Solutions" },
                    group_digits(&count.solutions),
                ),
                self.fact(
                    "Positions",
                    format!("{} winning", group_digits(&count.winning_positions)),
                ),
            ],
            None => vec![self.fact("Solutions", self.progress(Task::Count).unwrap_or_default())],
        };
        let fewest = match (self.app.par(), self.fewest()) {
            (Some(par), _) => counted(par, "move"),
            (None, Some(range)) if self.app.jobs.can_renew(Task::Fewest) => {
                format!("{range} moves; g goes on")
            }
            (None, Some(range)) if self.app.jobs.is_busy() => {
                format!("{range} moves {}", self.spinner())
            }
            (None, Some(range)) => format!("{range} moves"),
            (None, None) => self.progress(Task::Fewest).unwrap_or_default(),
        };
        lines.push(self.fact("Fewest", fewest));
        if let Some(count) = analysis.count.as_ref().filter(|count| count.unique) {
            let but = if reordered(count) { " but for the order of jumps" } else { " solution" };
            lines.push(self.line(Tone::Good, format!("★ Unique{but}")));
        }
        lines
    }
}
