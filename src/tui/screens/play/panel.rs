//! Beside the board: the goal, the score, the coach's words and the move list.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;

use super::Play;
use super::draw::sign;
use crate::notation::clean_text;
use crate::puzzle::history::Standing;
use crate::solver::Outcome;
use crate::sorting::Sorting;
use crate::tui::board::{Lattice, Pitch};
use crate::tui::keys::{Common, EVERYWHERE, Tab};
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::view::View;
use crate::tui::view::move_list::MoveList;
use crate::tui::view::status::{describe_finish, needs_no_picture};
use crate::tui::view::text::{Lines, height};

/// A puzzle with more pegs than this is no place to learn the game.
const LESSON_PEGS: usize = 12;

/// The rows that the move list keeps before the description gets any.
const LIST_ROWS: u16 = 5;

/// The rows kept for the coach above a move list, which must not move from under the mouse.
const COACH_ROWS: u16 = 4;

/// The most rows of marked jumps.
const MARK_ROWS: usize = 3;

impl Play {
    pub(super) fn panel(&self, view: &mut View, mut area: Rect, take_notice: bool) {
        let (puzzle, line, Rect { width, height: all_rows, .. }) =
            (view.open.puzzle(), self.game.line(), area);
        if let Some(notice) = view.notice.take_if(|_| take_notice) {
            let lines = vec![Line::default(), notice];
            let [above, below] =
                Layout::vertical([Fill(1), Length(height(&lines, width))]).areas(area);
            view.paragraphs(below, lines);
            area = above;
        }
        let stars = if puzzle.goal().pegs().is_empty() { "" } else { " (the ★)" };
        let mut heading = vec![
            view.strong(Tone::Plain, view.open.title()).into(),
            view.line(
                Tone::Plain,
                format!("Goal: {}{stars}", view.named(&describe_finish(puzzle))),
            ),
        ];
        let about =
            [&puzzle.info().about, &puzzle.info().author.as_ref().map(|name| format!("By {name}"))];
        let mut about: Lines = about
            .into_iter()
            .flatten()
            .map(|text| view.line(Tone::Dim, clean_text(text)))
            .collect();
        let lesson = self.lesson();
        if let Some(lesson) = &lesson {
            heading.extend([vec![Line::default()], lesson.words(view)].concat());
            about.clear();
        }
        let mut coach = [self.standing(view), self.marked_jumps(view, width)].concat();
        // A lesson's words change from jump to jump anyway, and need the rows.
        let unused = if line.is_empty() || self.follows_a_plan() {
            0
        } else {
            COACH_ROWS.saturating_sub(height(&coach, width))
        };
        coach.resize(coach.len() + usize::from(unused), Line::default());
        let mut lower = [Vec::new(), self.score(view), coach, Vec::new()].join(&Line::default());
        if !view.state.settings().has_jumped
            && built_in::contains(puzzle)
            && lesson.is_none()
            && puzzle.start().len() > LESSON_PEGS
        {
            let mut offer =
                view.key_line(EVERYWHERE.key(Common::Show(Tab::Library)), "for easy lessons");
            offer.spans.insert(0, view.span(Tone::Plain, "Press "));
            lower.splice(0..0, [Line::default(), offer]);
        }
        // The goal's picture and the description get the rows that the rest can spare.
        let about_rows = height(&about, width);
        let list_rows =
            if line.is_empty() { 0 } else { LIST_ROWS } + u16::from(self.typing.is_some());
        // A notice covers the end of the move list, if there is one, and moves nothing.
        let rows = if line.is_empty() { area.height } else { all_rows };
        let mut spare = rows.saturating_sub(height(&heading, width) + height(&lower, width));
        let small = Lattice::size(puzzle.board(), Pitch::new(2, 1), false);
        area = view.paragraphs(area, heading);
        if !needs_no_picture(puzzle) && small.width <= width && small.height <= spare {
            let rows = small.height
                + if spare >= small.height + about_rows + LIST_ROWS + 2 { 2 } else { 0 };
            let [picture, below] = Layout::vertical([Length(rows), Fill(1)]).areas(area);
            let mut painter = view.painter(Lattice::fit(
                puzzle.board(),
                Rect { width: small.width, ..picture },
                &[Pitch::new(2, 1)],
                false,
            ));
            painter.surface();
            painter.finish(puzzle.goal());
            (area, spare) = (below, spare - rows);
        }
        if about_rows + list_rows <= spare {
            area = view.paragraphs(area, about);
        }
        let top = area;
        area = view.paragraphs(area, lower);
        if let Some(typing) = &self.typing {
            // It must be seen, even over the last row of a panel that is full.
            let [own, below] = Layout::vertical([Length(1), Fill(1)]).areas(area);
            let own = top.rows().next_back().filter(|_| own.is_empty()).unwrap_or(own);
            view.erase(own);
            typing.draw(view, own);
            area = below;
        }
        if !line.is_empty() {
            MoveList {
                jumps: &line,
                played: self.game.jumps().len(),
                flags_losses: self.is_coached(view.state),
                forks: &self.game.forks(),
                turns: self.game.line_turns(),
                parts_at: None,
            }
            .draw(view, area);
        }
    }

    /// The legal jumps with their marks, winners first, in as many columns as fit.
    fn marked_jumps(&self, view: &View, room: u16) -> Lines {
        let mut marks: Vec<_> = self
            .marks(view)
            .into_iter()
            .filter_map(|(jump, outcome)| Some((jump, outcome?)))
            .collect();
        if self.game.standing() != Standing::Playing || self.outlook(view.open) == Outcome::Losing {
            return Vec::new();
        }
        marks.order_by_key(|mark| {
            [Outcome::Winning, Outcome::Unknown]
                .iter()
                .position(|&each| each == mark.1)
                .unwrap_or(2)
        });
        let naming = view.open.naming();
        let width = marks.iter().map(|mark| naming.jump(mark.0).len()).max().unwrap_or(0) + 2;
        let columns = ((usize::from(room) + 2) / (width + 2)).max(1);
        let rows = marks.chunks(columns).map(|marks| {
            let entries = marks.iter().flat_map(|&(jump, outcome)| {
                let held = self.selected == Some(jump.from());
                let name = format!(" {:<width$}", naming.jump(jump));
                let (sign, tone) = sign(outcome);
                [
                    view.span(tone, sign),
                    if held { view.strong(Tone::Accent, name) } else { view.span(Tone::Dim, name) },
                ]
            });
            let mut line = Line::from_iter(entries);
            line.spans
                .last_mut()
                .into_iter()
                .for_each(|last| last.content = last.content.trim_end().to_owned().into());
            line
        });
        let mut rows: Lines = rows.collect();
        if rows.len() > MARK_ROWS + 1 {
            rows.truncate(MARK_ROWS);
            rows.push(
                view.line(Tone::Dim, format!("and {} more", marks.len() - rows.len() * columns)),
            );
        }
        rows
    }
}
