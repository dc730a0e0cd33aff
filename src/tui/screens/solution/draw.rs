//! The board in motion, and the list of moves.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::text::Line;

use super::Replay;
use super::keys::{Action, KEYS};
use crate::notation::counted;
use crate::puzzle::history::Place;
use crate::puzzle::{HoleSet, Jump, Step, moves};
use crate::solver::BoundKind;
use crate::tui::board::{Lattice, Pitch};
use crate::tui::hits::Pane;
use crate::tui::keys::{Common, EVERYWHERE};
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::is_low;
use crate::tui::view::move_list::MoveList;
use crate::tui::view::status::other_focus;
use crate::tui::view::text::{Lines, height, shorten};

impl Replay {
    pub(super) fn solution(&self, view: &mut View, mut area: Rect) {
        if self.jumps.is_empty() && self.needs_a_solution() {
            view.paragraphs(area.centered(Length(50), Length(6)), self.waiting_lines(view));
            return;
        }
        let board = *view.open.puzzle().board();
        if self.countdown {
            let rows = Lattice::size(&board, Pitch::new(2, 1), true).height + 1;
            let rows = rows.max(area.height * 2 / 5).min(area.height / 2);
            let [above, below] = Layout::vertical([Fill(1), Length(rows)]).areas(area);
            self.countdown(view, below.inner(Margin::new(1, 0)));
            area = above;
        }
        let (lattice, mut panel) = view.board_and_panel(area);
        self.replay_board(view, lattice);
        if let Some(notice) = view.notice.take_if(|_| is_low(area) && !self.countdown) {
            let lines = vec![Line::default(), notice];
            let [above, below] =
                Layout::vertical([Fill(1), Length(height(&lines, panel.width))]).areas(panel);
            view.paragraphs(below, lines);
            panel = above;
        }
        let list = view.paragraphs(panel, self.summary(view, panel.width));
        let [_, list] = Layout::vertical([Length(u16::from(list.height > 8)), Fill(1)]).areas(list);
        let parts_at = self.parts_at(view.open);
        MoveList { jumps: &self.jumps, played: self.played, parts_at, ..MoveList::default() }
            .draw(view, list);
    }

    /// The verdict, or the progress towards one, while there are no jumps to show.
    fn waiting_lines(&self, view: &View) -> Lines {
        let (open, jumps) = (view.open, view.open.studied_jumps());
        if jumps.is_empty() {
            return view.verdict_lines(true);
        }
        let progress = view.progress(open.deciding(self.start)).unwrap_or_default();
        vec![
            view.position_badge(jumps),
            view.line(Tone::Plain, format!("From {}", open.studied_name())),
            view.line(Tone::Dim, progress),
        ]
    }

    fn last_jump(&self) -> Option<Jump> {
        self.jumps.get(self.played.checked_sub(1)?).copied()
    }

    fn replay_board(&self, view: &mut View, lattice: Lattice) {
        let (goal, now, last) = (view.open.puzzle().goal(), view.now, self.last_jump());
        let next = moves(&self.jumps[self.played..]).next().unwrap_or_default();
        let focus = next
            .first()
            .map(|jump| jump.from())
            .filter(|_| self.motion.is_none())
            .or(last.map(Jump::to));
        let lattice =
            view.hits.add_board(Pane::Game, lattice, focus.map(Place::from).unwrap_or_default());
        let mut painter = view.painter(lattice);
        painter.surface();
        if let Some((motion, moment)) =
            self.motion.and_then(|motion| Some((motion, motion.moment(now)?)))
        {
            // The path stays under the peg that travels it.
            let index = self.played - usize::from(!motion.backwards);
            painter.path_ground(moves(&self.jumps[index..]).next().unwrap_or_default());
            painter.jump(goal, motion.before, motion.jump, moment);
        } else {
            last.into_iter().for_each(|jump| painter.trail_ground(jump));
            painter.path_ground(next);
            let path = painter.path(next);
            let trail = last.map_or(HoleSet::EMPTY, |jump| painter.trail(jump, path));
            painter.game_round(self.pegs_after(self.played), goal, path | trail);
        }
        painter.numbers();
    }

    fn summary(&self, view: &View, width: u16) -> Lines {
        let (jumps, moves) = (self.jumps.len(), moves(&self.jumps).count());
        let (heading, remark) = self.heading(view);
        let filled = usize::from(width) * self.played / jumps.max(1);
        let mut lines = vec![view.strong(Tone::Plain, heading).into()];
        if !view.open.played.is_empty() {
            // The header gives its room to the verdict on the game.
            lines.insert(0, view.line(Tone::Dim, shorten(&view.open.title(), width.into())));
            lines.push(view.line(Tone::Accent, format!("From {}", view.open.studied_name())));
        }
        lines.push(view.line(
            Tone::Plain,
            format!("{} in {}", counted(jumps, "jump"), counted(moves, "move")),
        ));
        lines.extend(remark.map(|remark| view.line(Tone::Dim, remark)));
        lines.push(Line::from(vec![
            view.span(Tone::Accent, "━".repeat(filled)),
            view.span(Tone::Dim, "─".repeat(usize::from(width) - filled)),
        ]));
        let state = if self.playing { "▶ " } else { "" };
        lines.push(view.line(
            Tone::Dim,
            format!("{state}Jump {} of {jumps} · speed {}×", self.played, self.speed_name()),
        ));
        lines.push(view.key_line(KEYS.key(Action::PlayFromHere), "play on from here"));
        if self.needs_a_solution() && !self.countdown {
            lines.push(view.key_line(KEYS.key(Action::Other(1)), "another solution"));
        }
        if !view.open.played.is_empty() && !self.countdown {
            let other = format!("from {}", other_focus(view.open));
            lines.push(view.key_line(EVERYWHERE.key(Common::Study), other));
        }
        lines
    }

    /// The RUBj bounds, less the jumps played so far.
    fn countdown(&self, view: &mut View, area: Rect) {
        let (open, last) = (view.open, self.last_jump());
        let board = open.puzzle().board();
        let left = |jump| {
            let used = self.jumps[..self.played].iter().filter(|&&each| each == jump).count();
            let bound = open.analysis.bound(BoundKind::Relaxed, self.start, jump);
            (jump, view.bound_value(bound.map(|bound| bound.most.saturating_sub(used))))
        };
        let values: Vec<_> = board.jumps().map(left).collect();
        let along = |&(rows, columns): &Step| {
            last.is_some_and(|jump| [(rows, columns), (-rows, -columns)].contains(&jump.step()))
        };
        let axis = board.grid().axes().iter().position(along).unwrap_or(0);
        view.bound_grids(area, &values, axis, last.map(Jump::over), "");
    }
}
