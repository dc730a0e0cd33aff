//! Start and finish side by side, and the verdict below.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Editor;
use super::keys::{Action, KEYS};
use crate::notation::{counted, group_digits};
use crate::puzzle::history::{Mirror, Picture};
use crate::solver::{Count, Outcome};
use crate::tui::board::cursor::hole_at;
use crate::tui::board::{Lattice, Peg};
use crate::tui::hits::Pane;
use crate::tui::jobs::Task;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::{inset, middle, split_bottom, split_left, split_right, split_top};
use crate::tui::view::pictures::{Frame, paint_picture, side_by_side};
use crate::tui::view::text::Lines;

impl Editor {
    pub(super) fn design(&self, view: &mut View, area: Rect) {
        let (board, editor) = (view.open.puzzle().board(), self);
        let (above, below) =
            split_bottom(area, if area.height < 14 { 2 } else { 5 + u16::from(area.height > 30) });
        let pitches = view.pitches(board);
        let smallest = pitches.last().map_or(0, |&pitch| Lattice::size(board, pitch, false).width);
        if 2 * smallest <= above.width {
            side_by_side(board, above, &pitches, true)
                .iter()
                .for_each(|frame| self.picture(view, frame));
        } else {
            // Two would both have to scroll, so the one being edited gets all the room.
            let (caption, rest) = split_top(above, 1);
            self.picture(
                view,
                &Frame {
                    picture: editor.picture,
                    caption,
                    lattice: Lattice::fit(board, rest, &pitches, true),
                },
            );
            let other = if editor.picture == Picture::Start { "finish " } else { "start " };
            let cue = view.key_line(KEYS.key(Action::OtherPicture), other);
            view.put(split_right(caption, cue.width() as u16).1, cue);
        }
        let (rule, below) = split_top(inset(middle(below, 124, below.height), 1, 0), 1);
        view.rule(rule);
        let tools = view.span(Tone::Dim, self.tools(view));
        view.put(split_right(rule, tools.width() as u16 + 1).1, tools);
        let (left, right) = if below.width < 60 {
            split_left(below, below.width)
        } else {
            split_left(below, below.width / 2)
        };
        view.paragraphs(split_right(left, 2).0, view.verdict_lines());
        view.paragraphs(right, self.findings(view));
    }

    fn tools(&self, view: &View) -> String {
        let (board, editor) = (view.open.puzzle().board(), self);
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

    fn picture(&self, view: &mut View, frame: &Frame) {
        let (open, look, puzzle, editor) = (view.open, view.look, view.open.puzzle(), self);
        let active = frame.picture == editor.picture;
        let tone = if active { Tone::Accent } else { Tone::Plain };
        let caption = match frame.picture {
            Picture::Start if editor.maps => {
                Line::from(view.strong(tone, "Start with only this empty"))
            }
            Picture::Finish if editor.maps => {
                Line::from(view.strong(tone, "End with only this peg"))
            }
            picture => view.picture_caption(puzzle, picture, tone),
        };
        view.caption(frame, caption);
        let lattice =
            view.hits.add_board(Pane::Picture(frame.picture), frame.lattice, editor.cursor);
        let mut painter = view.painter(lattice);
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
                match open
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
    fn findings(&self, view: &View) -> Lines {
        let analysis = &view.open.analysis;
        if self.maps {
            let map = |name, picture| {
                let wins = analysis
                    .maps
                    .iter()
                    .filter(|(key, outcome)| key.0 == picture && **outcome == Outcome::Winning);
                let progress = view.progress(Task::Map(picture)).map(|words| format!("  {words}"));
                view.fact(
                    name,
                    format!("{} solvable{}", wins.count(), progress.unwrap_or_default()),
                )
            };
            return vec![
                view.line(Tone::Dim, "Lit holes can be solved, ✗ cannot."),
                map("Starts", Picture::Start),
                map("Finishes", Picture::Finish),
            ];
        }
        if analysis.proof().is_some() {
            return view.tweak_lines(KEYS.key(Action::Nearest), 3);
        }
        if analysis.solution().is_none() {
            return Vec::new();
        }
        let reordered = |count: &Count| count.unique && count.solutions.to_u128() != Some(1);
        let mut lines = match &analysis.count {
            Some(count) => vec![
                view.fact(
                    if reordered(count) { "Orders" } else { "Solutions" },
                    group_digits(&count.solutions),
                ),
                view.fact(
                    "Positions",
                    format!("{} winning", group_digits(&count.winning_positions)),
                ),
            ],
            None => vec![view.fact("Solutions", view.progress(Task::Count).unwrap_or_default())],
        };
        let start = view.open.puzzle().start();
        let fewest = match (view.par(), view.fewest(start)) {
            (Some(par), _) => counted(par, "move"),
            (None, Some(range)) if view.open.jobs.can_renew(Task::Fewest(start)) => {
                format!("{range}; g goes on")
            }
            (None, Some(range)) if view.open.jobs.is_busy() => {
                format!("{range} {}", view.spinner())
            }
            (None, Some(range)) => range,
            (None, None) => view.progress(Task::Fewest(start)).unwrap_or_default(),
        };
        lines.push(view.fact("Fewest", fewest));
        if let Some(count) = analysis.count.as_ref().filter(|count| count.unique) {
            let but = if reordered(count) { " but for the order of jumps" } else { " solution" };
            lines.push(view.line(Tone::Good, format!("★ Unique{but}")));
        }
        lines
    }
}
