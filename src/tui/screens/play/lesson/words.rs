//! What a lesson says beside the board.

use ratatui::text::Line;

use super::scripts::{Aid, Shows};
use super::{COLOURS, Lesson, colour};
use crate::notation::counted;
use crate::puzzle::history::Standing;
use crate::solver::Outcome;
use crate::tui::look::Tone;
use crate::tui::screens::play::keys::{Action, KEYS};
use crate::tui::view::View;
use crate::tui::view::text::Lines;

impl Lesson<'_> {
    /// What stands in the panel in place of the puzzle's description.
    pub fn words(&self, view: &View) -> Lines {
        let (game, (number, last)) = (self.game, self.place);
        let say = |words: &str| view.line(Tone::Plain, view.named(words));
        let mut heading = format!("Lesson {number} of {last}");
        let mut lines = match (self.script, self.aid()) {
            (Some(_), _)
                if game.standing() == Standing::Won
                    && number == last
                    && (game.was_helped() || game.was_shown()) =>
            {
                vec![say("Once more with no help, and the course is complete.")]
            }
            (Some(script), _) if game.standing() == Standing::Won => vec![say(script.moral)],
            (_, Some(Aid::Plan(stages))) => match &self.progress {
                Some(progress) => {
                    let stage = progress.stage;
                    if stages.len() > 1 {
                        heading += &format!(" · step {} of {}", progress.done + 1, stages.len());
                    }
                    let jumps = progress.way[..progress.left].iter();
                    let jumps: Vec<String> =
                        jumps.map(|&jump| view.open.naming().jump(jump)).collect();
                    let spelled = (stage.shows == Shows::Jumps)
                        .then(|| view.line(Tone::Accent, jumps.join(" ")));
                    [say(stage.words)].into_iter().chain(spelled).collect()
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
                    format!("{} in corners", counted((game.pegs() & self.corners()).len(), "peg")),
                ),
            ],
            (_, Some(Aid::Colours(_))) => vec![
                say(
                    "Count the pegs on A, B and C. A jump swaps odd and even in all three, so the one that differs gets the last peg.",
                ),
                self.counts(view),
            ],
            (_, Some(Aid::Weights(_))) => vec![
                say(
                    "Add up the pegs' weights. No jump can raise the total, so with none to spare, make only jumps that keep it.",
                ),
                self.total(view),
            ],
            (_, Some(Aid::Words(words, _))) => vec![say(words)],
            (_, None) => game.puzzle().info().about.iter().map(|about| say(about)).collect(),
        };
        if self.example().is_some() && view.open.outcome_after(&game.jumps()) != Outcome::Losing {
            lines.push(view.key_line(KEYS.key(Action::Why), "see it refute a puzzle"));
        }
        lines.insert(0, view.strong(Tone::Accent, heading).into());
        lines
    }

    /// "A 2 even  B 3 odd  C 2 even", with the odd one out in another colour.
    fn counts(&self, view: &View) -> Line<'static> {
        let counts = [0, 1, 2]
            .map(|each| self.game.pegs().iter().filter(|&hole| colour(hole) == each).count());
        let entry = |(name, count): (&str, usize)| {
            let is_alone = counts.iter().filter(|&other| other % 2 == count % 2).count() == 1;
            let words = format!("{name} {count} {}  ", ["even", "odd"][count % 2]);
            if is_alone { view.strong(Tone::Good, words) } else { view.span(Tone::Dim, words) }
        };
        COLOURS.into_iter().zip(counts).map(entry).collect()
    }

    fn total(&self, view: &View) -> Line<'static> {
        let [total, needed] = [self.game.pegs(), self.game.puzzle().goal().pegs()]
            .map(|pegs| pegs.iter().map(|hole| self.weight(hole)).sum::<usize>());
        let tone = if total < needed { Tone::Bad } else { Tone::Good };
        view.strong(tone, format!("Total {total}; the star needs {needed}")).into()
    }
}
