//! The Solution screen: the board in motion, and the list of moves.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::View;
use super::text::{Lines, inset, middle, row, scroll_to, split_bottom, split_top};
use crate::notation::counted;
use crate::puzzle::history::Place;
use crate::puzzle::{Jump, Step, moves};
use crate::solver::BoundKind;
use crate::tui::app::Source;
use crate::tui::board::{Lattice, Peg, Pitch};
use crate::tui::hits::{Pane, Target};
use crate::tui::jobs::Task;
use crate::tui::look::Tone;

impl View<'_> {
    pub(super) fn solution(&mut self, area: Rect) {
        let (app, replay) = (self.app, &self.app.replay);
        if replay.jumps.is_empty() {
            match app.analysis.proof() {
                Some(proof) => self.proof(area, proof),
                None => drop(self.paragraphs(middle(area, 50, 6), self.verdict_lines())),
            }
            return;
        }
        let board = *app.puzzle().board();
        let mut area = area;
        if replay.countdown {
            let rows = Lattice::size(&board, Pitch::new(2, 1), true).height + 1;
            let (above, below) =
                split_bottom(area, rows.max(area.height * 2 / 5).min(area.height / 2));
            self.countdown(inset(below, 1, 0));
            area = above;
        }
        let (lattice, panel) = self.board_and_panel(area);
        self.replay_board(lattice);
        let list = self.paragraphs(panel, self.replay_summary(panel.width));
        self.move_list(list);
    }

    fn last_jump(&self) -> Option<Jump> {
        let replay = &self.app.replay;
        replay.jumps.get(replay.played.checked_sub(1)?).copied()
    }

    fn replay_board(&mut self, lattice: Lattice) {
        let (app, replay, last) = (self.app, &self.app.replay, self.last_jump());
        let focus = last.map(Jump::to).or(replay.jumps.first().map(|jump| jump.from()));
        let lattice =
            self.hits.add_board(Pane::Game, lattice, focus.map(Place::from).unwrap_or_default());
        let (goal, mut painter) = (app.puzzle().goal(), self.painter(lattice));
        painter.surface();
        match replay.motion.and_then(|motion| Some((motion, motion.moment(app.now)?))) {
            Some((motion, moment)) => painter.jump(goal, motion.before, motion.jump, moment),
            None => {
                painter.game(
                    replay.pegs_after(app.puzzle(), replay.played),
                    goal,
                    last.map(Jump::to).into_iter().collect(),
                );
                last.into_iter().for_each(|jump| painter.peg(jump.to(), Peg::Held));
            }
        }
    }

    fn replay_summary(&self, width: u16) -> Lines {
        let (app, replay) = (self.app, &self.app.replay);
        let (jumps, moves) = (replay.jumps.len(), moves(&replay.jumps).count());
        let (heading, remark) = match replay.source {
            Source::Given if app.puzzle().goal().is_met(replay.pegs_after(app.puzzle(), jumps)) => {
                ("Your solution", None)
            }
            Source::Given => ("Your jumps", Some("They stop short of the finish.".to_owned())),
            _ if app.par() == Some(moves) => {
                ("Fewest moves", Some("Proved: none has fewer.".to_owned()))
            }
            Source::First => ("A solution", None),
            Source::Fewest => (
                "Best so far",
                Some(match &app.analysis.shortest {
                    Some((best, _)) if best.move_count() < moves => {
                        format!("Press Home to see one in {}.", counted(best.move_count(), "move"))
                    }
                    _ => {
                        self.fewest()
                            .map(|range| format!("The fewest is {range}. "))
                            .unwrap_or_default()
                            + &self.progress(Task::Fewest).unwrap_or_default()
                    }
                }),
            ),
        };
        let filled = usize::from(width) * replay.played / jumps;
        let mut lines = vec![
            self.strong(Tone::Plain, heading).into(),
            self.line(
                Tone::Plain,
                format!("{} in {}", counted(jumps, "jump"), counted(moves, "move")),
            ),
        ];
        lines.extend(remark.map(|remark| self.line(Tone::Dim, remark)));
        lines.push(Line::from(vec![
            self.span(Tone::Accent, "━".repeat(filled)),
            self.span(Tone::Dim, "─".repeat(usize::from(width) - filled)),
        ]));
        let state = if replay.playing { "▶ " } else { "" };
        lines.push(self.line(
            Tone::Dim,
            format!("{state}Jump {} of {jumps} · speed {}×", replay.played, replay.speed_name()),
        ));
        lines
    }

    /// One move to a row, or to several if it is long. The holes reached so far are bright.
    fn move_list(&mut self, area: Rect) {
        let replay = &self.app.replay;
        let area = split_top(area, u16::from(area.height > 8)).1;
        let (mut rows, mut focus, mut played) = (Vec::new(), 0, 0);
        for (index, jumps) in moves(&replay.jumps).enumerate() {
            let tone =
                |reached: usize| if reached <= replay.played { Tone::Plain } else { Tone::Dim };
            let current = (played + 1..=played + jumps.len()).contains(&replay.played);
            let mut line = Line::from(vec![
                self.strong(Tone::Accent, if current { "›" } else { " " }),
                self.span(Tone::Dim, format!("{:>3}  ", index + 1)),
                self.span(tone(played + 1), jumps[0].from().to_string()),
            ]);
            for jump in jumps {
                played += 1;
                if line.width() + 4 > area.width.into() {
                    rows.push((index, std::mem::replace(&mut line, Line::from(" ".repeat(8)))));
                }
                line.push_span(self.span(tone(played), "-"));
                if played == replay.played {
                    focus = rows.len();
                    line.push_span(Span::styled(jump.to().to_string(), self.look.chosen()));
                } else {
                    line.push_span(self.span(tone(played), jump.to().to_string()));
                }
            }
            rows.push((index, line));
        }
        let top = scroll_to(&mut self.hits.list_top, focus, rows.len(), area.height);
        for (shown, (index, line)) in
            rows.into_iter().skip(top).take(area.height.into()).enumerate()
        {
            self.put(row(area, shown), line);
            self.hits.add(row(area, shown), Target::Row(index));
        }
    }

    /// The RUBj bounds, less the jumps played so far.
    fn countdown(&mut self, area: Rect) {
        let (app, replay, last) = (self.app, &self.app.replay, self.last_jump());
        let board = app.puzzle().board();
        let left = |jump| {
            let used = replay.jumps[..replay.played].iter().filter(|&&each| each == jump).count();
            match app
                .analysis
                .bounds
                .get(&(BoundKind::Relaxed, jump))
                .map(|bound| bound.most.saturating_sub(used))
            {
                Some(left) => Span::styled(left.to_string(), self.bound_style(left)),
                None => Span::styled("?", self.look.on_board(Tone::Dim)),
            }
        };
        let values: Vec<_> = board.jumps().map(|jump| (jump, left(jump))).collect();
        let along = |&(rows, columns): &Step| {
            last.is_some_and(|jump| [(rows, columns), (-rows, -columns)].contains(&jump.step()))
        };
        let axis = board.grid().axes().iter().position(along).unwrap_or(0);
        self.bound_grids(area, &values, axis, last.map(Jump::over));
    }
}
