//! What a lesson says beside the board.

use ratatui::text::{Line, Span};

use super::{DIAGONALS, Lesson};
use crate::notation::listed;
use crate::notation::story::COLOURS;
use crate::puzzle::history::Standing;
use crate::puzzle::{HoleSet, Jump};
use crate::solver::Outcome;
use crate::tui::course::{self, Aid, Block, Progress};
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screens::play::keys::{Action, KEYS};
use crate::tui::view::View;
use crate::tui::view::text::Lines;

const PARITIES: [&str; 2] = ["even", "odd"];

/// What is said to this answer to the question of the last peg's colour, or to none.
pub(super) fn response(pegs: HoleSet, answer: Option<usize>) -> (Tone, String) {
    let (right, counts) = (DIAGONALS.odd_one_out(pegs), DIAGONALS.counts(pegs));
    let Some(colour) = answer.or(right) else { return (Tone::Plain, String::new()) };
    let (name, parity) = (COLOURS[colour].0, PARITIES[counts[colour] % 2]);
    match answer {
        None => (Tone::Accent, format!("Only {name} is {parity}.")),
        _ if answer == right => (Tone::Good, format!("Yes: only {name} is {parity}.")),
        _ => (Tone::Warning, format!("No: {name} is {parity}, but so is another colour.")),
    }
}

impl Lesson<'_> {
    /// What stands in the panel in place of the puzzle's description.
    pub fn words(&self, view: &View) -> Lines {
        let game = self.game;
        let say = |words: &str| view.line(Tone::Plain, view.named(words));
        let mut heading = format!("Lesson {} of {}", self.number, built_in::course().count());
        let is_won = game.standing() == Standing::Won;
        let mut lines = match (self.script, self.aid()) {
            _ if is_won && self.is_last() && game.was_helped() => {
                vec![say("Once more with no help, and the course is complete.")]
            }
            (Some(script), _) if is_won => vec![say(script.moral)],
            (_, Some(Aid::Plan(stages))) => match &self.progress {
                Some(progress) => {
                    if stages.len() > 1 {
                        heading +=
                            &format!(" · step {} of {}", stages.len() - self.ahead(), stages.len());
                    }
                    self.stage(view, progress)
                }
                None => vec![
                    view.line(Tone::Warning, "You are off the plan."),
                    view.key_line(KEYS.key(Action::Rewind), "goes back to it"),
                ],
            },
            (_, Some(Aid::Corners)) => vec![
                say(
                    "Nothing can jump over a corner. A peg there must jump out by itself, so keep a neighbour for it.",
                ),
                view.line(
                    Tone::Accent,
                    format!("Pegs in corners: {}", (game.pegs() & self.corners()).len()),
                ),
            ],
            (_, Some(Aid::Colours(_))) => self.colours(view),
            (_, Some(Aid::Weights(_))) => vec![
                say(
                    "A peg weighs the number on its hole. No jump can raise the total, and here there is none to spare: make only jumps that keep it.",
                ),
                self.total(view).unwrap_or_default(),
            ],
            (_, Some(Aid::Map(..))) if self.is_guided() => {
                let is_off = self.progress.is_none();
                let warning = is_off.then(|| view.line(Tone::Warning, "You have left this plan:"));
                warning
                    .into_iter()
                    .chain(self.map().into_iter().map(|it| legend(view, it)))
                    .collect()
            }
            (_, Some(Aid::Words(words) | Aid::Map(words, _))) => vec![say(words)],
            (_, None) => game.puzzle().info().about.iter().map(|about| say(about)).collect(),
        };
        if self.has_guide() {
            let offer = match (self.leads(), self.is_guided()) {
                (true, false) => "show me the jumps",
                (true, true) => "hide the jumps",
                (false, false) => "a map of the blocks",
                (false, true) => "hide the map",
            };
            lines.push(view.key_line(KEYS.key(Action::Guide), offer));
        }
        let is_lost = view.open.outcome_after(&game.jumps()) == Outcome::Losing;
        if self.example().is_some() && !is_lost && !self.is_asking() {
            lines.push(view.key_line(KEYS.key(Action::Why), "an impossible example"));
        }
        lines.insert(0, view.strong(Tone::Accent, heading).into());
        lines
    }

    /// The words of a stage, with the next step of its recipe picked out, and any jumps shown.
    fn stage(&self, view: &View, progress: &Progress) -> Lines {
        let (stage, naming) = (progress.stage, view.open.naming());
        let mut words = Line::from(view.span(Tone::Plain, view.named(stage.words)));
        for (left, step) in (1..=stage.recipe.len()).rev().zip(stage.recipe) {
            let step = format!(" {step}{}", if left > 1 { "," } else { "." });
            words.push_span(match left == progress.left {
                true => view.strong(Tone::Accent, step),
                false => view.span(Tone::Plain, step),
            });
        }
        let entry = |&(number, jump): &(usize, Jump)| {
            [
                view.strong(Tone::Accent, format!("{number} ")),
                view.span(Tone::Plain, naming.jump(jump)),
            ]
        };
        let row = |steps: &[(usize, Jump)]| {
            Line::from(Vec::from_iter(steps.iter().map(entry)).join(&Span::raw("  ")))
        };
        [words].into_iter().chain(self.steps().chunks(3).map(row)).collect()
    }

    fn colours(&self, view: &View) -> Lines {
        let pegs = self.game.pegs();
        let odd_one = DIAGONALS.odd_one_out(pegs).filter(|_| !self.is_asking());
        let words = match odd_one {
            Some(colour) => format!(
                "Each jump turns all three counts from odd to even or back, so {} stays the odd one out. Play, and see.",
                COLOURS[colour].0
            ),
            None => "Count the pegs on each colour. If one count is odd and the others even, or the reverse, the last peg ends on that odd one out.".to_owned(),
        };
        let (mut names, mut parities) = (Line::default(), Line::default());
        for (colour, count) in DIAGONALS.counts(pegs).into_iter().enumerate() {
            let name = format!(" {} {count} ", COLOURS[colour].0);
            let parity = format!(" {:<1$}", PARITIES[count % 2], name.len());
            names.extend([Span::styled(name, view.look.paint(colour)), " ".into()]);
            parities.push_span(match odd_one == Some(colour) {
                true => view.strong(Tone::Good, parity),
                false => view.span(Tone::Plain, parity),
            });
        }
        let question = "Which colour is it? Press Enter on a hole of it.";
        let last =
            if self.is_asking() { view.strong(Tone::Accent, question).into() } else { parities };
        vec![view.line(Tone::Plain, words), names, last]
    }

    fn total(&self, view: &View) -> Option<Line<'static>> {
        let (puzzle, pagoda) = (self.game.puzzle(), course::pagoda(self.game.puzzle())?);
        let (total, needed) = (pagoda.total(self.game.pegs()), pagoda.total(puzzle.goal().pegs()));
        let hole = view.open.naming().hole(puzzle.goal().pegs().iter().next()?);
        let tone = if total < needed { Tone::Bad } else { Tone::Good };
        Some(view.strong(tone, format!("Total {total}; a peg at {hole} is {needed}")).into())
    }
}

/// A line of the map: "3 six, helper c4".
fn legend(view: &View, (number, block): (usize, Block)) -> Line<'static> {
    let kind = block.kind();
    let helper = match block.helpers.is_empty() {
        true => String::new(),
        false => view.named(&format!(", helper at {}", listed(block.helpers.iter(), "and"))),
    };
    vec![
        view.strong(Tone::Accent, format!("{number} ")),
        view.span(Tone::Plain, format!("{kind}{helper}")),
    ]
    .into()
}
