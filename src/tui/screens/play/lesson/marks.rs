//! What a lesson marks on the board.

use std::collections::BTreeMap;

use super::{DIAGONALS, Lesson};
use crate::notation::diagram::arrow;
use crate::notation::story::COLOURS;
use crate::puzzle::{Hole, HoleSet, Jump};
use crate::tui::board::Painter;
use crate::tui::course::{self, Aid, Block, Shows};

impl Lesson<'_> {
    pub fn is_painted(&self) -> bool {
        matches!(self.aid(), Some(Aid::Colours(_)))
    }

    pub(super) fn corners(&self) -> HoleSet {
        let board = self.game.puzzle().board();
        board.holes() - board.jumps().map(Jump::over).collect()
    }

    /// The jumps that are left of the block, with their numbers in it, if they are to be shown.
    pub(super) fn steps(&self) -> Vec<(usize, Jump)> {
        let shown = self.marked().filter(|at| at.stage.shows == Shows::Jumps || self.is_guided());
        let Some(progress) = shown else { return Vec::new() };
        let played = Block::of(progress.stage).jumps - progress.left;
        (played + 1..).zip(progress.way[..progress.left].iter().copied()).collect()
    }

    /// While the map is shown, the blocks that the plan has not cleared, with their numbers in it.
    pub(super) fn map(&self) -> Vec<(usize, Block)> {
        let Some(Aid::Map(_, stages)) = self.aid().filter(|_| self.is_guided()) else {
            return Vec::new();
        };
        let Some((_, progress)) = self.last_on_plan() else { return Vec::new() };
        let is_left =
            |jumps| progress.ahead.iter().chain([&progress.stage]).any(|it| it.jumps == jumps);
        let left = (1..).zip(*stages).filter(|(_, stage)| is_left(stage.jumps));
        left.map(|(number, stage)| (number, Block::of(stage))).collect()
    }

    /// The sets of holes to outline.
    pub fn blocks(&self) -> Vec<HoleSet> {
        match (self.aid(), self.marked()) {
            (Some(Aid::Corners), _) => vec![self.corners()],
            (_, Some(progress)) => vec![Block::of(progress.stage).pegs],
            _ => self.map().into_iter().map(|(_, block)| block.pegs).collect(),
        }
    }

    /// What goes below the pegs.
    pub fn ground(&self, painter: &mut Painter) {
        if self.is_painted() {
            painter.colouring(DIAGONALS);
        }
        painter.block_grounds(&self.blocks());
    }

    /// Whether its signs leave it open which pegs to move, so that those that can still need a dot.
    pub fn keeps_dots(&self) -> bool {
        self.steps().is_empty()
    }

    /// The holes that have a letter or a number on them.
    pub fn signs(&self) -> BTreeMap<Hole, String> {
        let (puzzle, mut signs) = (self.game.puzzle(), BTreeMap::new());
        let holes = || puzzle.board().holes().iter();
        if self.is_painted() {
            signs.extend(holes().map(|hole| (hole, COLOURS[DIAGONALS.colour(hole)].1.to_owned())));
        }
        if let Some(pagoda) = course::pagoda(puzzle) {
            signs.extend(holes().map(|hole| (hole, pagoda.weight(hole).to_string())));
        }
        for (number, block) in self.map() {
            signs.extend(block.pegs.iter().map(|hole| (hole, number.to_string())));
        }
        if let Some(progress) = self.marked() {
            signs.extend(
                Block::of(progress.stage).helpers.iter().map(|hole| (hole, "H".to_owned())),
            );
        }
        // Each peg shows its own next jump. A hole that a jump touches first has another peg by then.
        let mut touched = HoleSet::EMPTY;
        for (number, jump) in self.steps() {
            if !touched.contains(jump.from()) {
                *signs.entry(jump.from()).or_default() +=
                    &format!("{number}{}", arrow(puzzle.board(), jump));
            }
            touched = touched | jump.flip(HoleSet::EMPTY);
        }
        signs
    }
}
