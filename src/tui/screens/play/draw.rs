//! The board, and beside it the goal, the score and the coach.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Play;
use super::keys::{Action, KEYS};
use crate::notation::{clean_text, counted};
use crate::puzzle::history::Standing;
use crate::puzzle::{Hole, HoleSet, Jump};
use crate::solver::Outcome;
use crate::store::state::Coach;
use crate::tui::board::{Lattice, Painter, Peg, Pitch};
use crate::tui::hits::Pane;
use crate::tui::jobs::{Status, Task};
use crate::tui::look::Tone;
use crate::tui::open::{built_in, title};
use crate::tui::view::View;
use crate::tui::view::area::{inset, is_low, padded, row, split_bottom, split_left, split_top};
use crate::tui::view::status::{describe_finish, needs_no_picture};
use crate::tui::view::text::{Lines, height};

const WELCOME: &str =
    "To jump, press Enter on a peg and then an arrow, or drag it over a neighbour.";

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

impl Play {
    pub(super) fn draw_screen(&self, view: &mut View, area: Rect) {
        if !view.state.settings().has_jumped && self.game.standing() == Standing::Playing {
            view.notice = view.notice.take().or(Some(view.line(Tone::Accent, WELCOME)));
        }
        // In a low window the panel shows the notice, which gives its row to the board.
        let take_notice = is_low(area);
        let area = if take_notice { area } else { padded(area) };
        let board = *view.open.puzzle().board();
        if area.width < 56 {
            let (above, below) = split_bottom(area, 3);
            self.game_board(view, Lattice::fit(&board, above, &view.pitches(&board), true));
            let score = self.score(view).into_iter().take(1);
            view.paragraphs(
                inset(below, 1, 0),
                self.standing(view).into_iter().take(1).chain(score).collect(),
            );
            return;
        }
        let (lattice, panel) = view.board_and_panel(area);
        self.game_board(view, lattice);
        self.panel(view, panel, take_notice);
    }

    /// Every legal jump, with its outcome if the coach is to mark it.
    fn marks(&self, view: &View) -> Vec<(Jump, Option<Outcome>)> {
        let open = view.open;
        let shown = view.state.settings().coach == Coach::Marks && self.showing.is_empty();
        let marks = open.analysis.marks(open.puzzle(), &self.game.positions());
        marks.into_iter().map(|(jump, outcome)| (jump, shown.then_some(outcome))).collect()
    }

    fn game_board(&self, view: &mut View, lattice: Lattice) {
        let (open, marks) = (view.open, self.marks(view));
        let (play, pegs, goal) = (self, self.game.pegs(), open.puzzle().goal());
        let now = view.now;
        let won = play.game.standing() == Standing::Won;
        let lattice = view.hits.add_board(Pane::Game, lattice, play.cursor);
        let mut painter = view.painter(lattice);
        painter.surface();
        if let Some((motion, moment)) =
            play.motion.and_then(|motion| Some((motion, motion.moment(now)?)))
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
            return match play.celebration.and_then(|timer| timer.moment(now)) {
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

    fn panel(&self, view: &mut View, mut area: Rect, take_notice: bool) {
        let puzzle = view.open.puzzle();
        if let Some(notice) = view.notice.take_if(|_| take_notice) {
            let lines = vec![notice];
            let (above, below) = split_bottom(area, height(&lines, area.width) + 1);
            view.paragraphs(below, lines);
            area = split_bottom(above, 1).0;
        }
        let heading = vec![
            view.strong(Tone::Plain, view.open.title()).into(),
            view.line(Tone::Plain, format!("Goal: {}", describe_finish(puzzle))),
        ];
        let about =
            [&puzzle.info().about, &puzzle.info().author.as_ref().map(|name| format!("By {name}"))];
        let about: Lines = about
            .into_iter()
            .flatten()
            .map(|text| view.line(Tone::Dim, clean_text(text)))
            .collect();
        let mut lower = [self.score(view), self.standing(view)].join(&Line::default());
        lower.insert(0, Line::default());
        if !view.state.settings().has_jumped
            && built_in::contains(puzzle)
            && puzzle.start().len() > LESSON_PEGS
        {
            lower
                .splice(0..0, [Line::default(), view.line(Tone::Dim, "Press 5 for easy lessons.")]);
        }
        let rows = |lines: &Lines, width| usize::from(height(lines, width));
        let about_rows = rows(&about, area.width);
        // The goal's picture and the description get the rows that the rest can spare.
        let mut spare = usize::from(area.height)
            .saturating_sub(rows(&heading, area.width) + rows(&lower, area.width));
        let small = Lattice::size(puzzle.board(), Pitch::new(2, 1), false);
        let wanted =
            usize::from(small.height) + if needs_no_picture(puzzle) { about_rows + 10 } else { 0 };
        let pictured = small.width <= area.width && wanted <= spare;
        area = view.paragraphs(area, heading);
        if pictured {
            let rows = small.height + if spare >= wanted + 4 { 2 } else { 0 };
            let (picture, below) = split_top(area, rows);
            let lattice = Lattice::fit(
                puzzle.board(),
                split_left(picture, small.width).0,
                &[Pitch::new(2, 1)],
                false,
            );
            let mut painter = view.painter(lattice);
            painter.surface();
            painter.finish(puzzle.goal());
            (area, spare) = (below, spare - usize::from(rows));
        }
        if about_rows <= spare {
            area = view.paragraphs(area, about);
        }
        area = view.paragraphs(area, lower);
        self.jump_list(view, area);
    }

    fn score(&self, view: &View) -> Lines {
        let (open, game) = (view.open, &self.game);
        let number = |count: usize, noun: &str| {
            let words = counted(count, noun);
            let (count, noun) = words.split_once(' ').unwrap_or_default();
            [view.strong(Tone::Plain, count), view.span(Tone::Dim, format!(" {noun}  "))]
        };
        let counts = [
            number(game.pegs().len(), "peg"),
            number(game.jumps().len(), "jump"),
            number(game.move_count(), "move"),
        ];
        let working =
            matches!(open.jobs.status(Task::Fewest), Status::Running(_)) && view.par().is_none();
        let par = view.par().map(|par| format!("Par {par}"));
        let par = par.or(open
            .analysis
            .shortest
            .as_ref()
            .map(|(best, _)| format!("Par {} or less", best.move_count())));
        let par = par.map(|par| if working { format!("{par} {}", view.spinner()) } else { par });
        let best = view.state.record(open.puzzle()).best.map(|best| format!("Your best {best}"));
        let marks: Vec<String> = par.into_iter().chain(best).collect();
        vec![Line::from(counts.concat()), view.line(Tone::Dim, marks.join("  ·  "))]
    }

    /// How the game stands, and what can be done about it.
    fn standing(&self, view: &View) -> Lines {
        let (open, game) = (view.open, &self.game);
        let headline = |tone, words: &str| Line::from(view.strong(tone, words));
        let undecided = view.progress(open.deciding(game.pegs()));
        match (game.standing(), self.outlook(view.open)) {
            (Standing::Won, _) => self.victory(view),
            (Standing::Stuck, _) if game.jumps().is_empty() => {
                vec![
                    headline(Tone::Bad, "✗ No peg can jump"),
                    view.line(Tone::Plain, "This start is a dead end."),
                ]
            }
            (Standing::Stuck, _) => vec![
                headline(Tone::Bad, "✗ Dead end: no jumps left"),
                view.key_line(KEYS.key(Action::Undo), "undo the last jump"),
                view.key_line(KEYS.key(Action::Rewind), "back to winnable"),
                view.key_line(KEYS.key(Action::Restart), "start again"),
            ],
            _ if self.question.is_some() => vec![
                headline(Tone::Accent, "The coach is thinking"),
                view.line(Tone::Dim, undecided.unwrap_or_default()),
            ],
            _ if view.state.settings().coach == Coach::Off => {
                vec![view.key_line(KEYS.key(Action::Coach), "turns the coach on")]
            }
            (_, Outcome::Winning) => vec![headline(Tone::Good, "✓ You can still win")],
            (_, Outcome::Losing) if open.analysis.proof().is_some() => {
                vec![
                    headline(Tone::Bad, "✗ This puzzle is impossible"),
                    view.line(Tone::Plain, "Screen 4 shows why."),
                ]
            }
            (_, Outcome::Losing) => vec![
                headline(Tone::Bad, "✗ You can no longer win"),
                view.key_line(KEYS.key(Action::Rewind), "back to winnable"),
            ],
            (_, Outcome::Unknown) => vec![
                headline(Tone::Warning, "? Not known yet"),
                view.line(Tone::Dim, undecided.unwrap_or_default()),
            ],
        }
    }

    fn victory(&self, view: &View) -> Lines {
        let (open, game) = (view.open, &self.game);
        let moves = game.move_count();
        let (headline, remark) = match view.par() {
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
        let onward = match built_in::after(open.puzzle()) {
            _ if self.testing => "back to Design".to_owned(),
            Some(next) => format!("next: {}", title(next)),
            None => "choose another puzzle".to_owned(),
        };
        vec![
            view.strong(Tone::Good, headline).into(),
            view.line(Tone::Plain, remark),
            view.key_line(KEYS.key(Action::Accept), onward),
            view.key_line(KEYS.key(Action::Restart), "play again"),
        ]
    }

    /// The legal jumps with their marks, winners first, in as many columns as fit.
    fn jump_list(&self, view: &mut View, area: Rect) {
        let mut marks: Vec<_> = self
            .marks(view)
            .into_iter()
            .filter_map(|(jump, outcome)| Some((jump, outcome?)))
            .collect();
        if self.game.standing() != Standing::Playing || self.outlook(view.open) == Outcome::Losing {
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
                let held = self.selected == Some(jump.from());
                let name = format!(" {jump:<width$}");
                let (sign, tone) = sign(outcome);
                [
                    view.span(tone, sign),
                    if held { view.strong(Tone::Accent, name) } else { view.span(Tone::Dim, name) },
                ]
            });
            Line::from_iter(entries)
        });
        let mut rows: Lines = rows.collect();
        if rows.len() > area.height.into() && area.height > 0 {
            rows.truncate(usize::from(area.height) - 1);
            rows.push(
                view.line(Tone::Dim, format!("and {} more", marks.len() - rows.len() * columns)),
            );
        }
        for (index, line) in rows.into_iter().enumerate() {
            view.put(row(area, index), line);
        }
    }
}
