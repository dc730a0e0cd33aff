//! A game of one of the course's puzzles: what is marked on its board, and said beside it.

mod marks;
mod words;

use super::Play;
use crate::proof::reason::Diagonals;
use crate::puzzle::history::{Game, Standing};
use crate::puzzle::{Hole, Jump, Puzzle};
use crate::tui::course::{self, Aid, Progress, Script, Shows};
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screen::Context;

/// The colouring that is taught.
const DIAGONALS: Diagonals = Diagonals::Rising;

/// What the player has done in a lesson, apart from jumps.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::tui) struct Pupil {
    /// Whether the lesson's question has had its right answer.
    has_answered: bool,
    /// How many stages were ahead when the guide was asked for. A map stays through them all.
    guided_at: Option<usize>,
}

pub(super) struct Lesson<'a> {
    game: &'a Game,
    pupil: Pupil,
    number: usize,
    script: Option<&'static Script>,
    /// Where the game stands in the script's plan, while it keeps to it.
    progress: Option<Progress>,
}

impl Play {
    pub(super) fn lesson(&self) -> Option<Lesson<'_>> {
        let (game, (number, script)) = (&self.game, course::find(self.game.puzzle())?);
        let progress =
            script.and_then(|script| Progress::of(script.aid.stages(), game.puzzle(), game.pegs()));
        Some(Lesson { game, pupil: self.pupil, number, script, progress })
    }

    /// Shows or hides what the lesson holds back: the jumps of a block, or the map of them all.
    pub(super) fn switch_guide(&mut self, cx: &mut Context) {
        match self.lesson().filter(Lesson::has_guide) {
            Some(lesson) => self.pupil.guided_at = (!lesson.is_guided()).then(|| lesson.ahead()),
            None => cx.say(Tone::Dim, "The guide is for lessons that hold a block's jumps back."),
        }
    }

    pub(super) fn is_asked(&self) -> bool {
        self.lesson().is_some_and(|lesson| lesson.is_asking())
    }

    /// Takes a hole as the answer to the lesson's question, or with none gives the answer away.
    pub(super) fn answer_lesson(&mut self, cx: &mut Context, hole: Option<Hole>) {
        let (pegs, colour) = (self.game.pegs(), hole.map(|hole| DIAGONALS.colour(hole)));
        self.pupil.has_answered = colour.is_none() || colour == DIAGONALS.odd_one_out(pegs);
        let (tone, words) = words::response(pegs, colour);
        cx.say(tone, words);
    }
}

impl Lesson<'_> {
    fn aid(&self) -> Option<&'static Aid> {
        self.script.map(|script| &script.aid)
    }

    pub fn is_last(&self) -> bool {
        self.number == built_in::course().count()
    }

    /// Whether it is about blocks, and not about par.
    pub fn has_plan(&self) -> bool {
        self.aid().is_some_and(|aid| !aid.stages().is_empty())
    }

    /// Whether it leads the player through its plan, which is help.
    pub fn leads(&self) -> bool {
        matches!(self.aid(), Some(Aid::Plan(_)))
    }

    /// Whether the colour of the last peg must be named before the game begins.
    fn is_asking(&self) -> bool {
        self.is_painted() && !self.pupil.has_answered && self.game.line().is_empty()
    }

    /// The jumps that a hint should follow, while the game keeps to the lesson's plan.
    pub fn way(&self) -> Option<Vec<Jump>> {
        self.progress.as_ref().map(|progress| progress.way.clone())
    }

    /// If the game has left a plan that is shown, the number of its jumps that kept to it.
    pub fn way_back(&self) -> Option<usize> {
        let is_off = self.progress.is_none() && self.game.standing() != Standing::Won;
        (self.leads() && is_off).then(|| self.last_on_plan())?.map(|(played, _)| played)
    }

    /// The number of the game's jumps that kept to the plan, and where they stood in it.
    fn last_on_plan(&self) -> Option<(usize, Progress)> {
        let (stages, puzzle) = (self.aid()?.stages(), self.game.puzzle());
        let mut positions = self.game.positions().into_iter().enumerate().rev();
        positions.find_map(|(played, pegs)| Some((played, Progress::of(stages, puzzle, pegs)?)))
    }

    fn ahead(&self) -> usize {
        self.progress.as_ref().map_or(0, |progress| progress.ahead.len())
    }

    fn has_guide(&self) -> bool {
        match (self.aid(), &self.progress) {
            (Some(Aid::Map(..)), _) => self.game.standing() != Standing::Won,
            (Some(Aid::Plan(_)), Some(progress)) => progress.stage.shows != Shows::Jumps,
            _ => false,
        }
    }

    fn is_guided(&self) -> bool {
        let holds = |ahead| !self.leads() || ahead == self.ahead();
        self.has_guide() && self.pupil.guided_at.is_some_and(holds)
    }

    /// The progress, if its block is to be shown.
    fn marked(&self) -> Option<&Progress> {
        let is_shown =
            |progress: &&Progress| progress.stage.shows != Shows::Nothing || self.is_guided();
        self.progress.as_ref().filter(|_| self.leads()).filter(is_shown)
    }

    /// Where the cursor begins: on the peg that the plan moves, or off the question's answer.
    pub fn first_hole(&self) -> Option<Hole> {
        let answer = DIAGONALS.odd_one_out(self.game.pegs());
        let mut holes = self.game.puzzle().board().holes().iter().filter(|_| self.is_asking());
        let wrong = holes.find(|&hole| Some(DIAGONALS.colour(hole)) != answer);
        wrong.or(self.next_marked_jump().map(Jump::from))
    }

    fn next_marked_jump(&self) -> Option<Jump> {
        self.marked()?.way.first().copied()
    }

    /// Whether the marked block needs another peg next, so that this one should not stay in hand.
    pub fn goes_on_without(&self, peg: Hole) -> bool {
        self.next_marked_jump().is_some_and(|jump| jump.from() != peg)
    }

    /// An impossible puzzle that the lesson's idea refutes.
    pub fn example(&self) -> Option<&'static Puzzle> {
        let (Aid::Colours(id) | Aid::Weights(id)) = self.aid()? else { return None };
        built_in::all().iter().find(|each| each.0.id == *id).map(|each| &each.1)
    }
}
