//! The board in motion, and the list of moves.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::{Replay, Source};
use crate::notation::counted;
use crate::puzzle::history::Place;
use crate::puzzle::{Jump, Step, moves};
use crate::solver::BoundKind;
use crate::tui::board::{Lattice, Peg, Pitch};
use crate::tui::hits::Pane;
use crate::tui::jobs::Task;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::{inset, middle, split_bottom, split_top};
use crate::tui::view::text::{Lines, Row};

impl Replay {
    pub(super) fn solution(&self, view: &mut View, area: Rect) {
        let (open, replay) = (view.open, self);
        if replay.jumps.is_empty() {
            view.paragraphs(middle(area, 50, 6), view.verdict_lines());
            return;
        }
        let board = *open.puzzle().board();
        let mut area = area;
        if replay.countdown {
            let rows = Lattice::size(&board, Pitch::new(2, 1), true).height + 1;
            let (above, below) =
                split_bottom(area, rows.max(area.height * 2 / 5).min(area.height / 2));
            self.countdown(view, inset(below, 1, 0));
            area = above;
        }
        let (lattice, panel) = view.board_and_panel(area);
        self.replay_board(view, lattice);
        let list = view.paragraphs(panel, self.replay_summary(view, panel.width));
        self.move_list(view, list);
    }

    fn last_jump(&self) -> Option<Jump> {
        let replay = self;
        replay.jumps.get(replay.played.checked_sub(1)?).copied()
    }

    fn replay_board(&self, view: &mut View, lattice: Lattice) {
        let (open, replay, last) = (view.open, self, self.last_jump());
        let now = view.now;
        let focus = last.map(Jump::to).or(replay.jumps.first().map(|jump| jump.from()));
        let lattice =
            view.hits.add_board(Pane::Game, lattice, focus.map(Place::from).unwrap_or_default());
        let (goal, mut painter) = (open.puzzle().goal(), view.painter(lattice));
        painter.surface();
        match replay.motion.and_then(|motion| Some((motion, motion.moment(now)?))) {
            Some((motion, moment)) => painter.jump(goal, motion.before, motion.jump, moment),
            None => {
                painter.game(
                    replay.pegs_after(open.puzzle(), replay.played),
                    goal,
                    last.map(Jump::to).into_iter().collect(),
                );
                last.into_iter().for_each(|jump| painter.peg(jump.to(), Peg::Held));
            }
        }
    }

    fn replay_summary(&self, view: &View, width: u16) -> Lines {
        let (open, replay) = (view.open, self);
        let (jumps, moves) = (replay.jumps.len(), moves(&replay.jumps).count());
        let (heading, remark) = match replay.source {
            Source::Given
                if open.puzzle().goal().is_met(replay.pegs_after(open.puzzle(), jumps)) =>
            {
                ("Your solution", None)
            }
            Source::Given => ("Your jumps", Some("They stop short of the finish.".to_owned())),
            _ if view.par() == Some(moves) => {
                ("Fewest moves", Some("Proved: none has fewer.".to_owned()))
            }
            Source::First => ("A solution", None),
            Source::Fewest => (
                "Best so far",
                Some(match &open.analysis.shortest {
                    Some((best, _)) if best.move_count() < moves => {
                        format!("Press Home to see one in {}.", counted(best.move_count(), "move"))
                    }
                    _ => {
                        view.fewest()
                            .map(|range| format!("The fewest is {range}. "))
                            .unwrap_or_default()
                            + &view.progress(Task::Fewest).unwrap_or_default()
                    }
                }),
            ),
        };
        let filled = usize::from(width) * replay.played / jumps;
        let mut lines = vec![
            view.strong(Tone::Plain, heading).into(),
            view.line(
                Tone::Plain,
                format!("{} in {}", counted(jumps, "jump"), counted(moves, "move")),
            ),
        ];
        lines.extend(remark.map(|remark| view.line(Tone::Dim, remark)));
        lines.push(Line::from(vec![
            view.span(Tone::Accent, "━".repeat(filled)),
            view.span(Tone::Dim, "─".repeat(usize::from(width) - filled)),
        ]));
        let state = if replay.playing { "▶ " } else { "" };
        lines.push(view.line(
            Tone::Dim,
            format!("{state}Jump {} of {jumps} · speed {}×", replay.played, replay.speed_name()),
        ));
        lines
    }

    /// One move to a row, or to several if it is long. The holes reached so far are bright.
    fn move_list(&self, view: &mut View, area: Rect) {
        let replay = self;
        let area = split_top(area, u16::from(area.height > 8)).1;
        let (mut rows, mut focus, mut played) = (Vec::new(), 0, 0);
        for (index, jumps) in moves(&replay.jumps).enumerate() {
            let tone =
                |reached: usize| if reached <= replay.played { Tone::Plain } else { Tone::Dim };
            let current = (played + 1..=played + jumps.len()).contains(&replay.played);
            let mut line = Line::from(vec![
                view.strong(Tone::Accent, if current { "›" } else { " " }),
                view.span(Tone::Dim, format!("{:>3}  ", index + 1)),
                view.span(tone(played + 1), jumps[0].from().to_string()),
            ]);
            for jump in jumps {
                played += 1;
                if line.width() + 4 > area.width.into() {
                    rows.push((index, std::mem::replace(&mut line, Line::from(" ".repeat(8)))));
                }
                line.push_span(view.span(tone(played), "-"));
                if played == replay.played {
                    focus = rows.len();
                    line.push_span(Span::styled(jump.to().to_string(), view.look.chosen()));
                } else {
                    line.push_span(view.span(tone(played), jump.to().to_string()));
                }
            }
            rows.push((index, line));
        }
        view.list(
            area,
            rows.into_iter().map(|(index, line)| Row::new(line, Some(index))).collect(),
            focus,
        );
    }

    /// The RUBj bounds, less the jumps played so far.
    fn countdown(&self, view: &mut View, area: Rect) {
        let (open, replay, last) = (view.open, self, self.last_jump());
        let board = open.puzzle().board();
        let left = |jump| {
            let used = replay.jumps[..replay.played].iter().filter(|&&each| each == jump).count();
            match open
                .analysis
                .bounds
                .get(&(BoundKind::Relaxed, jump))
                .map(|bound| bound.most.saturating_sub(used))
            {
                Some(left) => Span::styled(left.to_string(), view.bound_style(left)),
                None => Span::styled("?", view.look.on_board(Tone::Dim)),
            }
        };
        let values: Vec<_> = board.jumps().map(|jump| (jump, left(jump))).collect();
        let along = |&(rows, columns): &Step| {
            last.is_some_and(|jump| [(rows, columns), (-rows, -columns)].contains(&jump.step()))
        };
        let axis = board.grid().axes().iter().position(along).unwrap_or(0);
        view.bound_grids(area, &values, axis, last.map(Jump::over));
    }
}
