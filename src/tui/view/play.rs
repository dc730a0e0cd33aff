//! The Play screen: the board, and beside it the goal, the score and the coach.

use ratatui::layout::Rect;

use ratatui::text::Line;

use super::View;
use super::status::{describe_finish, needs_no_picture};
use super::text::{Lines, inset, row, split_bottom, split_left, split_top, wrap};
use crate::notation::{clean_text, counted};
use crate::puzzle::history::Standing;
use crate::puzzle::{Hole, HoleSet, Jump};
use crate::solver::Outcome;
use crate::store::state::Coach;

use crate::tui::board::{Lattice, Painter, Peg, Pitch};
use crate::tui::hits::Pane;
use crate::tui::jobs::{Status, Task};
use crate::tui::keys::Action;
use crate::tui::look::Tone;

/// A puzzle with more pegs than this is no place to learn the game.
const LESSON_PEGS: usize = 12;

fn sign(outcome: Outcome) -> (&'static str, Tone) {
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

impl View<'_> {
    /// With `take_notice` the panel shows the notice. Gives whether it did.
    pub(super) fn play(&mut self, area: Rect, take_notice: bool) -> bool {
        let board = *self.app.puzzle().board();
        if area.width < 56 {
            let (above, below) = split_bottom(area, 3);
            self.game_board(Lattice::fit(&board, above, &self.pitches(&board), true));
            let score = self.score().into_iter().take(1);
            self.paragraphs(
                inset(below, 1, 0),
                self.standing().into_iter().take(1).chain(score).collect(),
            );
            return false;
        }
        let (lattice, panel) = self.board_and_panel(area);
        self.game_board(lattice);
        self.panel(panel, take_notice);
        take_notice
    }

    /// Every legal jump, with its outcome if the coach is to mark it.
    fn marks(&self) -> Vec<(Jump, Option<Outcome>)> {
        let app = self.app;
        let shown = app.state.settings().coach == Coach::Marks && app.play.showing.is_empty();
        let marks = app.analysis.marks(app.puzzle(), &app.play.game.positions());
        marks.into_iter().map(|(jump, outcome)| (jump, shown.then_some(outcome))).collect()
    }

    fn game_board(&mut self, lattice: Lattice) {
        let (app, marks) = (self.app, self.marks());
        let (play, pegs, goal) = (&app.play, app.play.game.pegs(), app.puzzle().goal());
        let won = play.game.standing() == Standing::Won;
        let lattice = self.hits.add_board(Pane::Game, lattice, play.cursor);
        let mut painter = self.painter(lattice);
        painter.surface();
        if let Some((motion, moment)) =
            play.motion.and_then(|motion| Some((motion, motion.moment(app.now)?)))
        {
            return painter.jump(goal, motion.before, motion.jump, moment);
        }
        if !won {
            painter.cursor_ground(play.cursor);
        }
        let Some(held) = play.selected else {
            let movable: HoleSet =
                marks.iter().filter(|_| !won).map(|mark| mark.0.from()).collect();
            painter.game(pegs, goal, movable);
            movable.iter().for_each(|hole| movable_peg(&mut painter, hole, &marks));
            (movable & goal.pegs()).iter().for_each(|hole| painter.star_over_mark(hole));
            return match play.celebration.and_then(|timer| timer.moment(app.now)) {
                Some(moment) => painter.celebrate(pegs, moment),
                None if won => {}
                None => painter.cursor(play.cursor),
            };
        };
        let ways = || marks.iter().filter(|mark| mark.0.from() == held);
        painter.game(pegs, goal, ways().map(|mark| mark.0.to()).chain([held]).collect());
        for &(jump, outcome) in ways() {
            let outcome = outcome.or((play.hint == Some(jump)).then_some(Outcome::Winning));
            let (sign, tone) = outcome.map_or(("○", Tone::Accent), sign);
            painter.target(jump.to(), sign, tone);
        }
        painter.cursor(play.cursor);
        match play.carried {
            Some(pointer) => {
                painter.holes(held.into());
                painter.carried(held, pointer);
            }
            None => painter.peg(held, Peg::Held),
        }
    }

    fn panel(&mut self, mut area: Rect, take_notice: bool) {
        let puzzle = self.app.puzzle();
        if let Some(notice) = self.notice_line().filter(|_| take_notice) {
            let lines = wrap(vec![notice], area.width);
            let (above, below) = split_bottom(area, lines.len() as u16 + 1);
            self.paragraphs(below, lines);
            area = split_bottom(above, 1).0;
        }
        let heading = vec![
            self.strong(Tone::Plain, self.app.title()).into(),
            self.line(Tone::Plain, format!("Goal: {}", describe_finish(puzzle))),
        ];
        let about =
            [&puzzle.info().about, &puzzle.info().author.as_ref().map(|name| format!("By {name}"))];
        let about = about
            .into_iter()
            .flatten()
            .map(|text| self.line(Tone::Dim, clean_text(text)))
            .collect();
        let mut lower = [self.score(), self.standing()].join(&Line::default());
        lower.insert(0, Line::default());
        if !self.app.state.settings().has_jumped
            && self.app.library.is_built_in(puzzle)
            && puzzle.start().len() > LESSON_PEGS
        {
            lower
                .splice(0..0, [Line::default(), self.line(Tone::Dim, "Press 5 for easy lessons.")]);
        }
        let [heading, about, lower] = [heading, about, lower].map(|lines| wrap(lines, area.width));
        // The goal's picture and the description get the rows that the rest can spare.
        let mut spare = usize::from(area.height).saturating_sub(heading.len() + lower.len());
        let small = Lattice::size(puzzle.board(), Pitch::new(2, 1), false);
        let wanted =
            usize::from(small.height) + if needs_no_picture(puzzle) { about.len() + 10 } else { 0 };
        let pictured = small.width <= area.width && wanted <= spare;
        area = self.paragraphs(area, heading);
        if pictured {
            let rows = small.height + if spare >= wanted + 4 { 2 } else { 0 };
            let (picture, below) = split_top(area, rows);
            let lattice = Lattice::fit(
                puzzle.board(),
                split_left(picture, small.width).0,
                &[Pitch::new(2, 1)],
                false,
            );
            let mut painter = self.painter(lattice);
            painter.surface();
            painter.finish(puzzle.goal());
            (area, spare) = (below, spare - usize::from(rows));
        }
        if about.len() <= spare {
            area = self.paragraphs(area, about);
        }
        area = self.paragraphs(area, lower);
        self.jump_list(area);
    }

    fn score(&self) -> Lines {
        let (app, game) = (self.app, &self.app.play.game);
        let number = |count: usize, noun: &str| {
            let words = counted(count, noun);
            let (count, noun) = words.split_once(' ').unwrap_or_default();
            [self.strong(Tone::Plain, count), self.span(Tone::Dim, format!(" {noun}  "))]
        };
        let counts = [
            number(game.pegs().len(), "peg"),
            number(game.jumps().len(), "jump"),
            number(game.move_count(), "move"),
        ];
        let working =
            matches!(app.jobs.status(Task::Fewest), Status::Running(_)) && app.par().is_none();
        let par = app.par().map(|par| format!("Par {par}"));
        let par = par.or(app
            .analysis
            .shortest
            .as_ref()
            .map(|(best, _)| format!("Par {} or less", best.move_count())));
        let par = par.map(|par| if working { format!("{par} {}", self.spinner()) } else { par });
        let best = app.state.record(app.puzzle()).best.map(|best| format!("Your best {best}"));
        let marks: Vec<String> = par.into_iter().chain(best).collect();
        vec![Line::from(counts.concat()), self.line(Tone::Dim, marks.join("  ·  "))]
    }

    /// How the game stands, and what can be done about it.
    fn standing(&self) -> Lines {
        let (app, game) = (self.app, &self.app.play.game);
        let headline = |tone, words: &str| Line::from(self.strong(tone, words));
        let undecided = self.progress(app.deciding(game.pegs()));
        match (game.standing(), app.outlook()) {
            (Standing::Won, _) => self.victory(),
            (Standing::Stuck, _) if game.jumps().is_empty() => {
                vec![
                    headline(Tone::Bad, "✗ No peg can jump"),
                    self.line(Tone::Plain, "This start is a dead end."),
                ]
            }
            (Standing::Stuck, _) => vec![
                headline(Tone::Bad, "✗ Dead end: no jumps left"),
                self.key_line(Action::Undo, "undo the last jump"),
                self.key_line(Action::Rewind, "back to winnable"),
                self.key_line(Action::Restart, "start again"),
            ],
            _ if app.play.question.is_some() => vec![
                headline(Tone::Accent, "The coach is thinking"),
                self.line(Tone::Dim, undecided.unwrap_or_default()),
            ],
            _ if app.state.settings().coach == Coach::Off => {
                vec![self.key_line(Action::Coach, "turns the coach on")]
            }
            (_, Outcome::Winning) => vec![headline(Tone::Good, "✓ You can still win")],
            (_, Outcome::Losing) if app.analysis.proof().is_some() => {
                vec![
                    headline(Tone::Bad, "✗ This puzzle is impossible"),
                    self.line(Tone::Plain, "Screen 4 shows why."),
                ]
            }
            (_, Outcome::Losing) => vec![
                headline(Tone::Bad, "✗ You can no longer win"),
                self.key_line(Action::Rewind, "back to winnable"),
            ],
            (_, Outcome::Unknown) => vec![
                headline(Tone::Warning, "? Not known yet"),
                self.line(Tone::Dim, undecided.unwrap_or_default()),
            ],
        }
    }

    fn victory(&self) -> Lines {
        let (app, game) = (self.app, &self.app.play.game);
        let moves = game.move_count();
        let (headline, remark) = match app.par() {
            _ if game.was_shown() => {
                ("★ Solved by the coach".to_owned(), "Now try it yourself.".to_owned())
            }
            _ if moves == 0 => ("★ Solved".to_owned(), "The start is a finish.".to_owned()),
            par => (
                format!("★ Solved in {}!", counted(moves, "move")),
                match par {
                    Some(par) if moves <= par => "Perfect: it cannot be done in fewer.".to_owned(),
                    Some(par) => {
                        format!("It can be done in {par}: jumps in a row by one peg are one move.")
                    }
                    None => "Well played.".to_owned(),
                },
            ),
        };
        let onward = match app.library.after(app.puzzle()) {
            _ if app.play.testing => "back to Design".to_owned(),
            Some(next) => format!("next: {}", next.title),
            None => "choose another puzzle".to_owned(),
        };
        vec![
            self.strong(Tone::Good, headline).into(),
            self.line(Tone::Plain, remark),
            self.key_line(Action::Accept, onward),
            self.key_line(Action::Restart, "play again"),
        ]
    }

    /// The legal jumps with their marks, winners first, in as many columns as fit.
    fn jump_list(&mut self, area: Rect) {
        let mut marks: Vec<_> =
            self.marks().into_iter().filter_map(|(jump, outcome)| Some((jump, outcome?))).collect();
        if self.app.play.game.standing() != Standing::Playing
            || self.app.outlook() == Outcome::Losing
        {
            return;
        }
        marks.sort_by_key(|mark| {
            [Outcome::Winning, Outcome::Unknown]
                .iter()
                .position(|&each| each == mark.1)
                .unwrap_or(2)
        });
        let width = marks.iter().map(|mark| mark.0.to_string().len()).max().unwrap_or(0) + 2;
        let columns = ((usize::from(area.width) + 2) / (width + 2)).max(1);
        let rows = marks.chunks(columns).map(|marks| {
            let entries = marks.iter().flat_map(|&(jump, outcome)| {
                let held = self.app.play.selected == Some(jump.from());
                let name = format!(" {jump:<width$}");
                let (sign, tone) = sign(outcome);
                [
                    self.span(tone, sign),
                    if held { self.strong(Tone::Accent, name) } else { self.span(Tone::Dim, name) },
                ]
            });
            Line::from_iter(entries)
        });
        let mut rows: Lines = rows.collect();
        if rows.len() > area.height.into() && area.height > 0 {
            rows.truncate(usize::from(area.height) - 1);
            rows.push(
                self.line(Tone::Dim, format!("and {} more", marks.len() - rows.len() * columns)),
            );
        }
        for (index, line) in rows.into_iter().enumerate() {
            self.put(row(area, index), line);
        }
    }
}
