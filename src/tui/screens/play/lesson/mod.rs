//! The lessons of the course: what they mark on the board, and what they say beside it.

mod plan;
mod scripts;
mod words;

use crate::puzzle::history::{Game, Standing};
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle};
use crate::tui::board::Painter;
use crate::tui::look::Look;
use crate::tui::open::built_in;
use plan::Progress;
use scripts::{Aid, Script, Shows};

const COLOURS: [&str; 3] = ["A", "B", "C"];

/// By the steps from the star. No weight is more than the next two together, so no jump gains.
const WEIGHTS: [usize; 7] = [8, 5, 3, 2, 1, 1, 0];

/// A game of one of the course's puzzles.
pub(super) struct Lesson<'a> {
    game: &'a Game,
    /// Its number, and that of the last one.
    place: (usize, usize),
    script: Option<&'static Script>,
    /// Where the game stands in the script's plan, while it keeps to it.
    progress: Option<Progress>,
}

fn colour(hole: Hole) -> usize {
    (hole.row() + hole.column()) % 3
}

impl<'a> Lesson<'a> {
    pub fn of(game: &'a Game) -> Option<Lesson<'a>> {
        let (number, (built_in, _)) =
            (1..).zip(built_in::course()).find(|(_, each)| each.1 == *game.puzzle())?;
        let script = scripts::ALL.iter().find(|script| script.id == built_in.id);
        let progress =
            script.and_then(|script| Progress::of(script.aid.stages(), game.puzzle(), game.pegs()));
        Some(Lesson { game, place: (number, built_in::course().count()), script, progress })
    }

    fn aid(&self) -> Option<&'static Aid> {
        self.script.map(|script| &script.aid)
    }

    /// Whether it is about blocks, and not about par.
    pub fn has_plan(&self) -> bool {
        self.aid().is_some_and(|aid| !aid.stages().is_empty())
    }

    /// The jumps that a hint should follow, while the game keeps to the lesson's plan.
    pub fn way(&self) -> Option<Vec<Jump>> {
        self.progress.as_ref().map(|progress| progress.way.clone())
    }

    /// If the game has left a plan that is shown, the number of its jumps that kept to it.
    pub fn way_back(&self) -> Option<usize> {
        let Aid::Plan(stages) = self.aid()? else { return None };
        let is_off = self.progress.is_none() && self.game.standing() != Standing::Won;
        let is_on = |&pegs: &HoleSet| Progress::of(stages, self.game.puzzle(), pegs).is_some();
        is_off.then(|| self.game.positions().iter().rposition(is_on))?
    }

    /// The progress, if its block is to be shown.
    fn marked(&self) -> Option<&Progress> {
        let is_shown = matches!(self.aid(), Some(Aid::Plan(_)));
        self.progress.as_ref().filter(|progress| is_shown && progress.stage.shows != Shows::Nothing)
    }

    pub fn next_marked_jump(&self) -> Option<Jump> {
        self.marked()?.way.first().copied()
    }

    /// Whether the marked block needs another peg next, so that this one should not stay in hand.
    pub fn goes_on_without(&self, peg: Hole) -> bool {
        self.next_marked_jump().is_some_and(|jump| jump.from() != peg)
    }

    /// The holes to outline.
    pub fn block(&self) -> HoleSet {
        match self.aid() {
            Some(Aid::Corners) => self.corners(),
            _ => self.marked().map(|progress| progress.block).unwrap_or_default(),
        }
    }

    /// An impossible puzzle that the lesson's idea refutes.
    pub fn example(&self) -> Option<&'static Puzzle> {
        let (Aid::Colours(id) | Aid::Weights(id)) = self.aid()? else { return None };
        built_in::all().iter().find(|each| each.0.id == *id).map(|each| &each.1)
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
        !self.block().is_empty() || !self.signs().is_empty()
    }

    /// What goes below the pegs.
    pub fn ground(&self, painter: &mut Painter, look: &Look) {
        if matches!(self.aid(), Some(Aid::Colours(_))) && look.has_surface() {
            let grounds = [look.theme.shade, look.theme.trail, look.theme.board];
            let holes = self.game.puzzle().board().holes();
            holes.iter().for_each(|hole| painter.tile(hole.into(), grounds[colour(hole)]));
        }
        painter.block_ground(self.block());
    }

    /// The holes that have a letter or a number on them.
    pub fn signs(&self) -> Vec<(Hole, String)> {
        let helpers = self.marked().map(|progress| progress.helpers).unwrap_or_default();
        let sign = |hole: Hole| match self.aid()? {
            Aid::Colours(_) => Some(COLOURS[colour(hole)].to_owned()),
            Aid::Weights(_) => Some(self.weight(hole).to_string()),
            _ => helpers.contains(hole).then(|| "H".to_owned()),
        };
        let holes = self.game.puzzle().board().holes();
        holes.iter().filter_map(|hole| Some((hole, sign(hole)?))).collect()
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
                let stage = progress.stage;
                assert_eq!(progress.way, jumps[played..], "{}", script.id);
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
