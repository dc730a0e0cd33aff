//! How the game stands, in words.

use ratatui::text::Line;

use super::Play;
use super::keys::{Action, KEYS};
use crate::notation::counted;
use crate::puzzle::history::{Standing, Turn};
use crate::solver::Outcome;
use crate::store::state::Coach;
use crate::tui::jobs::{Status, Task};
use crate::tui::keys::{Common, EVERYWHERE, Tab};
use crate::tui::look::Tone;
use crate::tui::open::Reach;
use crate::tui::open::{built_in, title};
use crate::tui::view::View;
use crate::tui::view::text::Lines;

impl Play {
    pub(super) fn follows_a_plan(&self) -> bool {
        self.lesson().is_some_and(|lesson| lesson.has_plan())
    }

    pub(super) fn score(&self, view: &View) -> Lines {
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
        let mut lines = vec![Line::from(counts.concat())];
        // A plan of blocks does not aim for par, so its game is not measured by it.
        if self.follows_a_plan() {
            return lines;
        }
        let start = open.puzzle().start();
        let working = matches!(open.jobs.status(Task::Fewest(start)), Status::Running(_))
            && view.par().is_none();
        let par = view.par().map(|par| format!("Par {par}"));
        let par = par.or(open
            .analysis
            .shortest
            .from(start)
            .map(|way| format!("Par: {} moves or fewer", way.moves)));
        let par = par.map(|par| if working { format!("{par} {}", view.spinner()) } else { par });
        let record = view.state.record(open.puzzle());
        let star = if record.has_star() { " ★" } else { "" };
        let best = record.fewest().map(|best| format!("Your best {best}{star}"));
        // Until it has been played for, par says what it is.
        let is_new = best.is_none() && view.par().is_some();
        let par = par.map(|par| if is_new { par + ": the fewest moves" } else { par });
        let marks: Vec<String> = par.into_iter().chain(best).collect();
        lines.push(view.line(Tone::Dim, marks.join("  ·  ")));
        if !view.state.settings().has_jumped && self.lesson().is_none() {
            lines.push(view.line(Tone::Dim, "A move: one peg's run of jumps"));
        }
        lines
    }

    /// How the game stands, and what can be done about it.
    pub(super) fn standing(&self, view: &View) -> Lines {
        let (open, game) = (view.open, &self.game);
        let headline = |tone, words: &str| Line::from(view.strong(tone, words));
        let undecided = view.progress(open.deciding(game.pegs()));
        let key = |action, words| view.key_line(KEYS.key(action), words);
        // A lesson that has been left offers this key itself, as the way back to its plan.
        let is_off_plan = self.lesson().is_some_and(|lesson| lesson.way_back().is_some());
        let rewind = (!is_off_plan).then(|| (KEYS.key(Action::Rewind), "back to winnable"));
        let or_rewind = |other| Vec::from_iter(rewind.into_iter().chain([other]));

        let mut lines = match (game.standing(), self.outlook(view.open)) {
            (Standing::Won, _) => self.victory(view),
            (Standing::Stuck, _) if game.jumps().is_empty() => {
                vec![
                    headline(Tone::Bad, "✗ No peg can jump"),
                    view.line(Tone::Plain, "This start is a dead end."),
                ]
            }
            (Standing::Stuck, _) if open.analysis.proof().is_some() => vec![
                headline(Tone::Bad, "✗ Dead end: no jumps left"),
                view.line(Tone::Plain, "This puzzle is impossible."),
                key(Action::Why, "shows why"),
            ],
            (Standing::Stuck, _) => {
                let keys = or_rewind((KEYS.key(Action::Restart), "start again"));
                let keys = keys.into_iter().map(|(key, words)| view.key_line(key, words));
                [headline(Tone::Bad, "✗ Dead end: no jumps left")].into_iter().chain(keys).collect()
            }
            _ if self.question.is_some() => vec![
                headline(Tone::Accent, "The coach is thinking"),
                view.line(Tone::Dim, undecided.unwrap_or("Esc stops it.".to_owned())),
            ],
            _ if view.state.settings().coach == Coach::Off => {
                vec![view.key_line(KEYS.key(Action::Coach), "turns the coach on")]
            }
            (_, Outcome::Winning) => {
                let is_offered = !game.line().is_empty()
                    && self.lesson().is_none()
                    && view.state.settings().coach == Coach::Quiet;
                let offer = view.keys_line(&[
                    (EVERYWHERE.key(Common::Show(Tab::Solution)), "see how"),
                    (KEYS.key(Action::SolveFromHere), "play for me"),
                ]);
                let headline = headline(Tone::Good, "✓ You can still win");
                [headline].into_iter().chain(is_offered.then_some(offer)).collect()
            }
            (_, Outcome::Losing) if open.analysis.proof().is_some() => {
                vec![
                    headline(Tone::Bad, "✗ This puzzle is impossible"),
                    key(Action::Why, "shows why"),
                ]
            }
            (_, Outcome::Losing) => vec![
                headline(Tone::Bad, "✗ You can no longer win"),
                view.keys_line(&or_rewind((KEYS.key(Action::Why), "why"))),
            ],
            (_, Outcome::Unknown) => vec![
                headline(Tone::Warning, "? Not known yet"),
                view.line(Tone::Dim, undecided.unwrap_or_default()),
            ],
        };
        if game.standing() == Standing::Playing {
            match self.is_known_lost(open, view.state) {
                true => lines.extend(view.ending_lines(game.pegs()).into_iter().flatten()),
                false => lines.extend(self.par_line(view)),
            }
        }
        lines
    }

    fn par_line(&self, view: &View) -> Option<Line<'static>> {
        let (open, state) = (view.open, view.state);
        let moves = Play::aim(open, state)?;
        let aim = if view.par().is_some() { "Par".to_owned() } else { counted(moves, "move") };
        Some(match self.reach(open, state)? {
            Reach::Within(_) => view.line(Tone::Good, format!("✓ {aim} is within reach")),
            Reach::Beyond => view.line(Tone::Warning, "✗ Par is out of reach"),
            Reach::Unknown(_) if self.awaits_par(open, state) => {
                view.line(Tone::Dim, format!("{} Is par within reach?", view.spinner()))
            }
            Reach::Unknown(_) => view.line(Tone::Dim, "? Par: undecided; g goes on"),
        })
    }

    fn victory(&self, view: &View) -> Lines {
        let (open, game) = (view.open, &self.game);
        let (moves, lesson) = (game.move_count(), self.lesson());
        let solved = |sign: char| format!("{sign} Solved in {}!", counted(moves, "move"));
        let (headline, remark) = match view.par() {
            _ if matches!(game.turns()[..game.done()].last(), Some(Turn::Shown(_))) => {
                ("✓ Solved by the coach".to_owned(), "Now try it yourself.".to_owned())
            }
            _ if game.was_shown() => (
                "✓ Solved".to_owned(),
                "Some jumps were made for you, so it sets no record.".to_owned(),
            ),
            _ if moves == 0 => ("✓ Solved".to_owned(), "The start is a finish.".to_owned()),
            _ if lesson.as_ref().is_some_and(|lesson| lesson.is_last()) && !game.was_helped() => (
                "✓ The course is complete!".to_owned(),
                "Every puzzle of the Library is yours to try.".to_owned(),
            ),
            _ if self.follows_a_plan() => {
                ("✓ Solved by blocks!".to_owned(), "Well played.".to_owned())
            }
            Some(par) if moves > par && moves < game.jumps().len() && lesson.is_none() => {
                (solved('✓'), format!("Par is {par}. Make it without help for a star."))
            }
            Some(par) if moves > par => (
                solved('✓'),
                format!("It can be done in {par}: jumps in a row by one peg are one move."),
            ),
            Some(_) if game.was_helped() => {
                (solved('✓'), "That is par, with help. Do it alone for a star.".to_owned())
            }
            Some(_) => (solved('★'), "Perfect: it cannot be done in fewer.".to_owned()),
            None => (solved('✓'), "Well played.".to_owned()),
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
}
