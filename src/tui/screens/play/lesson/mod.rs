//! The lessons of the course: what they mark on the board, and what they say beside it.

mod plan;
mod scripts;

use ratatui::text::Line;

use super::keys::{Action, KEYS};
use crate::notation::counted;
use crate::puzzle::history::{Game, Standing};
use crate::puzzle::{Hole, HoleSet, Jump};
use crate::tui::board::Painter;
use crate::tui::look::{Look, Tone};
use crate::tui::open::built_in;
use crate::tui::view::View;
use crate::tui::view::text::Lines;
use plan::Progress;
use scripts::{Aid, Script, Shows, Stage};

const COLOURS: [&str; 3] = ["A", "B", "C"];

/// By the steps from the star. No weight is more than the next two together, so no jump gains.
const WEIGHTS: [usize; 7] = [8, 5, 3, 2, 1, 1, 0];

/// A game of one of the course's puzzles.
pub(super) struct Lesson<'a> {
    game: &'a Game,
    /// Its number, and that of the last one.
    place: (usize, usize),
    script: Option<&'static Script>,
}

fn colour(hole: Hole) -> usize {
    (hole.row() + hole.column()) % 3
}

impl<'a> Lesson<'a> {
    pub fn of(game: &'a Game) -> Option<Lesson<'a>> {
        let course = || built_in::all().iter().filter(|each| each.0.is_lesson());
        let (number, (built_in, _)) =
            (1..).zip(course()).find(|(_, each)| each.1 == *game.puzzle())?;
        let script = scripts::ALL.iter().find(|script| script.id == built_in.id);
        Some(Lesson { game, place: (number, course().count()), script })
    }

    fn aid(&self) -> Option<&'static Aid> {
        self.script.map(|script| &script.aid)
    }

    fn stage(&self) -> Option<(&'static Stage, Progress)> {
        let Aid::Plan(stages) = self.aid()? else { return None };
        let progress = Progress::of(stages, self.game.puzzle(), self.game.pegs())?;
        Some((&stages[progress.index], progress))
    }

    /// The jumps that a hint should follow, while the game keeps to the lesson's plan.
    pub fn way(&self) -> Option<Vec<Jump>> {
        let (Aid::Plan(stages) | Aid::Words(_, stages)) = self.aid()? else { return None };
        Progress::of(stages, self.game.puzzle(), self.game.pegs())?.way
    }

    /// Whether the marked block needs another peg next, so that this one should not stay in hand.
    pub fn goes_on_without(&self, peg: Hole) -> bool {
        let next = self.outline().and_then(|_| self.way()?.first().copied());
        next.is_some_and(|jump| jump.from() != peg)
    }

    /// The block to clear now, and its helpers.
    fn outline(&self) -> Option<(HoleSet, HoleSet)> {
        let (_, progress) = self
            .stage()
            .filter(|(stage, progress)| stage.shows != Shows::Nothing && progress.way.is_some())?;
        Some((progress.block, progress.helpers))
    }

    fn corners(&self) -> HoleSet {
        let board = self.game.puzzle().board();
        board.holes() - board.jumps().map(Jump::over).collect()
    }

    fn weight(&self, hole: Hole) -> usize {
        let steps =
            |star: Hole| star.row().abs_diff(hole.row()) + star.column().abs_diff(hole.column());
        let nearest = self.game.puzzle().goal().pegs().iter().map(steps).min();
        nearest.and_then(|steps| WEIGHTS.get(steps).copied()).unwrap_or(0)
    }

    pub fn marks_the_board(&self) -> bool {
        matches!(self.aid(), Some(Aid::Corners | Aid::Colours | Aid::Weights))
            || self.outline().is_some()
    }

    /// What goes below the pegs.
    pub fn ground(&self, painter: &mut Painter, look: &Look) {
        let marked = match self.aid() {
            Some(Aid::Corners) => self.corners(),
            Some(Aid::Colours) if look.has_surface() => {
                let grounds = [look.theme.shade, look.theme.trail, look.theme.board];
                let holes = self.game.puzzle().board().holes();
                return holes
                    .iter()
                    .for_each(|hole| painter.tile(hole.into(), grounds[colour(hole)]));
            }
            _ => self.outline().unwrap_or_default().0,
        };
        painter.outline(marked);
    }

    /// The holes that have a letter or a number on them.
    pub fn signs(&self) -> Vec<(Hole, String)> {
        let helpers = self.outline().unwrap_or_default().1;
        let sign = |hole: Hole| match self.aid()? {
            Aid::Colours => Some(COLOURS[colour(hole)].to_owned()),
            Aid::Weights => Some(self.weight(hole).to_string()),
            _ => helpers.contains(hole).then(|| "H".to_owned()),
        };
        let holes = self.game.puzzle().board().holes();
        holes.iter().filter_map(|hole| Some((hole, sign(hole)?))).collect()
    }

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
            (_, Some(Aid::Plan(stages))) => match self.stage() {
                Some((stage, progress))
                    if progress.way.is_some() || stage.shows == Shows::Nothing =>
                {
                    if stages.len() > 1 {
                        heading += &format!(" · step {} of {}", progress.index + 1, stages.len());
                    }
                    let jumps = progress.way.iter().flat_map(|way| &way[..progress.left]);
                    let jumps: Vec<String> =
                        jumps.map(|&jump| view.open.naming().jump(jump)).collect();
                    let spelled = (stage.shows == Shows::Jumps)
                        .then(|| view.line(Tone::Accent, jumps.join(" ")));
                    [say(stage.words)].into_iter().chain(spelled).collect()
                }
                _ => vec![
                    view.line(Tone::Warning, "That leaves the plan."),
                    view.key_line(KEYS.key(Action::Undo), "until the marks return"),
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
            (_, Some(Aid::Colours)) => vec![
                say(
                    "Count the pegs on A, B and C. A jump swaps odd and even in all three, so the one that differs gets the last peg.",
                ),
                self.counts(view),
            ],
            (_, Some(Aid::Weights)) => vec![
                say(
                    "Add up the pegs' weights. No jump can raise the total, so with none to spare, make only jumps that keep it.",
                ),
                self.total(view),
            ],
            (_, Some(Aid::Words(words, _))) => vec![say(words)],
            (_, None) => game.puzzle().info().about.iter().map(|about| say(about)).collect(),
        };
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::proof::Solution;
    use crate::puzzle::history::positions;
    use crate::store::collection;

    fn game(id: &str) -> Game {
        Game::new(collection::find(id).unwrap().puzzle())
    }

    #[test]
    fn every_plan_wins_and_every_outlined_stage_is_a_purge() {
        for script in scripts::ALL {
            let game = game(script.id);
            assert!(Lesson::of(&game).is_some(), "{}", script.id);
            let Aid::Plan(stages) = script.aid else { continue };
            let jumps: Vec<Jump> = stages.iter().flat_map(plan::jumps).collect();
            assert!(Solution::replay(game.puzzle(), jumps.clone()).is_ok(), "{}", script.id);
            for (played, pegs) in
                positions(game.pegs(), &jumps).into_iter().enumerate().take(jumps.len())
            {
                let progress = Progress::of(stages, game.puzzle(), pegs).unwrap();
                let stage = &stages[progress.index];
                assert_eq!(progress.way.as_deref(), Some(&jumps[played..]), "{}", script.id);
                let purge = (plan::jumps(stage).len(), 1);
                assert!(
                    stage.shows == Shows::Nothing
                        || (progress.block.len(), progress.helpers.len()) == purge
                );
            }
        }
    }

    #[test]
    fn the_weights_are_a_pagoda_with_nothing_to_spare() {
        let game = game("pagoda");
        let lesson = Lesson::of(&game).unwrap();
        for jump in game.puzzle().board().jumps() {
            let [from, over, to] = jump.holes().map(|hole| lesson.weight(hole));
            assert!(from + over >= to, "{jump}");
        }
        assert_eq!(game.pegs().iter().map(|hole| lesson.weight(hole)).sum::<usize>(), WEIGHTS[0]);
    }
}
