//! One picture of a story, as data.

use crate::notation::counted;
use crate::proof::Pagoda;
use crate::proof::reason::Diagonals;
use crate::puzzle::history::Picture;
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle};

/// The three colours' names and letters. They stay apart for every common kind of colour blindness.
pub(crate) const COLOURS: [(&str, &str); 3] = [("red", "R"), ("yellow", "Y"), ("blue", "B")];

/// What is written or painted in every hole.
#[derive(Clone, Debug)]
pub(crate) enum Ground {
    Plain,
    Colours(Diagonals),
    Weights(Pagoda),
}

#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub picture: Picture,
    /// For the caption, after the picture's name.
    pub detail: String,
    pub ground: Ground,
    pub pegs: HoleSet,
    /// Holes that may end either way.
    pub free: HoleSet,
    /// Where the finish has pegs, in a picture of the start.
    pub stars: HoleSet,
    /// What the words call "the marked holes".
    pub marked: HoleSet,
    /// Holes that the words name.
    pub pointed: HoleSet,
    /// A jump that the words work through.
    pub jump: Option<Jump>,
    /// Jumps that the words list.
    pub listed: Vec<Jump>,
}

impl Figure {
    pub fn start(puzzle: &Puzzle) -> Figure {
        Figure {
            picture: Picture::Start,
            detail: counted(puzzle.start().len(), "peg"),
            ground: Ground::Plain,
            pegs: puzzle.start(),
            free: HoleSet::EMPTY,
            stars: Some(puzzle.goal().pegs()).filter(|pegs| pegs.len() == 1).unwrap_or_default(),
            marked: HoleSet::EMPTY,
            pointed: HoleSet::EMPTY,
            jump: None,
            listed: Vec::new(),
        }
    }

    pub fn finish(puzzle: &Puzzle) -> Figure {
        let goal = puzzle.goal();
        let (least, most) = goal.peg_range().into_inner();
        Figure {
            picture: Picture::Finish,
            detail: if least < most { "? may end either way".into() } else { counted(most, "peg") },
            pegs: goal.pegs(),
            free: goal.free(),
            stars: HoleSet::EMPTY,
            ..Figure::start(puzzle)
        }
    }

    /// The start, and the finish unless a star or a word says all of it.
    pub(super) fn needed(puzzle: &Puzzle, adorn: impl Fn(Figure) -> Figure) -> Vec<Figure> {
        let goal = puzzle.goal();
        let is_open = goal.pegs() | goal.free() == puzzle.board().holes();
        let is_plain = goal.pegs().len() <= 1 && (goal.free().is_empty() || is_open);
        let finish = (!is_plain).then(|| Figure::finish(puzzle));
        [Figure::start(puzzle)].into_iter().chain(finish).map(adorn).collect()
    }

    pub fn name(&self) -> &'static str {
        if self.picture == Picture::Start { "Start" } else { "Finish" }
    }

    /// A hole's weight, or the letter of its colour.
    pub fn label(&self, hole: Hole) -> Option<String> {
        match &self.ground {
            Ground::Plain => None,
            Ground::Colours(diagonals) => Some(COLOURS[diagonals.colour(hole)].1.to_owned()),
            Ground::Weights(pagoda) => Some(pagoda.weight(hole).to_string()),
        }
    }
}
