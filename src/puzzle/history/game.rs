//! A game in progress.

use std::collections::BTreeSet;

use super::variations::Variation;
use crate::puzzle::{HoleSet, IllegalJump, Info, Jump, Puzzle, moves, pegs_after};

/// One thing that can be undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    /// A jump by the player.
    Jump(Jump),
    /// A jump made for the player. A win with one of these sets no record.
    Shown(Jump),
    Restart,
}

impl Turn {
    pub fn jump(self) -> Option<Jump> {
        match self {
            Turn::Jump(jump) | Turn::Shown(jump) => Some(jump),
            Turn::Restart => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Playing,
    Won,
    /// Not won, and no jump is left.
    Stuck,
}

/// A puzzle and every turn taken in it. The turns from `done` on are undone and can be redone.
/// Each restart begins a new attempt, and the attempts are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Game {
    puzzle: Puzzle,
    pub(super) turns: Vec<Turn>,
    pub(super) done: usize,
    /// The lines that were left by playing on from an earlier position, the oldest first.
    pub(super) variations: Vec<Variation>,
    /// The attempts in which the player was told which jump wins.
    pub(super) helped: BTreeSet<usize>,
}

impl Game {
    pub fn new(puzzle: Puzzle) -> Game {
        Game { puzzle, turns: Vec::new(), done: 0, variations: Vec::new(), helped: BTreeSet::new() }
    }

    /// A stored game, unless one of its turns is illegal.
    pub fn resume(puzzle: Puzzle, turns: &[Turn], done: usize) -> Option<Game> {
        let mut game = Game::new(puzzle);
        turns.iter().try_for_each(|&turn| game.take(turn)).ok()?;
        (done <= turns.len()).then_some(Game { done, ..game })
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// Takes another name and description for the same rules.
    pub fn describe(&mut self, info: &Info) {
        self.puzzle = self.puzzle.clone().with_info(info.clone());
    }

    pub fn turns(&self) -> &[Turn] {
        &self.turns
    }

    pub fn done(&self) -> usize {
        self.done
    }

    pub(super) fn since_restart(&self) -> &[Turn] {
        self.turns[..self.done].rsplit(|&turn| turn == Turn::Restart).next().unwrap_or_default()
    }

    /// The jumps that lead from the start to the present position.
    pub fn jumps(&self) -> Vec<Jump> {
        self.since_restart().iter().filter_map(|turn| turn.jump()).collect()
    }

    pub fn move_count(&self) -> usize {
        moves(&self.jumps()).count()
    }

    /// The position before each of [`jumps`](Game::jumps), and then the present one.
    pub fn positions(&self) -> Vec<HoleSet> {
        positions(self.puzzle.start(), &self.jumps())
    }

    pub fn pegs(&self) -> HoleSet {
        pegs_after(self.puzzle.start(), &self.jumps())
    }

    pub fn legal_jumps(&self) -> Vec<Jump> {
        self.puzzle.board().legal_jumps(self.pegs()).collect()
    }

    /// Begun, and not won.
    pub fn is_in_progress(&self) -> bool {
        !self.since_restart().is_empty() && !self.puzzle.goal().is_met(self.pegs())
    }

    pub fn standing(&self) -> Standing {
        if self.puzzle.goal().is_met(self.pegs()) {
            Standing::Won
        } else if self.legal_jumps().is_empty() {
            Standing::Stuck
        } else {
            Standing::Playing
        }
    }

    pub fn was_shown(&self) -> bool {
        self.since_restart().iter().any(|turn| matches!(turn, Turn::Shown(_)))
    }

    /// Marks this attempt as helped. Undo does not take that back, but a restart does.
    pub fn note_help(&mut self) {
        self.helped.insert(self.attempt());
    }

    pub fn was_helped(&self) -> bool {
        self.helped.contains(&self.attempt()) || self.was_shown()
    }

    /// Checks a turn and takes it. Repeating the turn that was undone last keeps the rest to redo,
    /// and any other leaves it as a variation.
    pub fn take(&mut self, turn: Turn) -> Result<(), IllegalJump> {
        if let Some(jump) = turn.jump() {
            self.puzzle.board().play(self.pegs(), jump)?;
        }
        match self.turns.get_mut(self.done).filter(|next| next.jump() == turn.jump()) {
            Some(next) => *next = turn,
            None => self.branch(turn),
        }
        self.done += 1;
        Ok(())
    }

    pub fn undo(&mut self) -> Option<Turn> {
        self.done = self.done.checked_sub(1)?;
        Some(self.turns[self.done])
    }

    pub fn redo(&mut self) -> Option<Turn> {
        let turn = *self.turns.get(self.done)?;
        self.done += 1;
        Some(turn)
    }
}

/// The position before each of these legal jumps, and the one after the last.
pub(crate) fn positions(start: HoleSet, jumps: &[Jump]) -> Vec<HoleSet> {
    let mut all = vec![start];
    for jump in jumps {
        all.push(jump.flip(all[all.len() - 1]));
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::{Goal, StandardBoard};

    fn english() -> Game {
        Game::new(StandardBoard::ALL[0].puzzle())
    }

    fn jump(text: &str) -> Turn {
        Turn::Jump(text.parse().unwrap())
    }

    #[test]
    fn a_restart_can_be_undone() {
        let mut game = english();
        game.take(jump("d2-d4")).unwrap();
        let before = game.pegs();
        game.take(Turn::Restart).unwrap();
        assert_eq!((game.pegs(), game.move_count()), (game.puzzle().start(), 0));
        assert_eq!(game.undo(), Some(Turn::Restart));
        assert_eq!(game.pegs(), before);
    }

    #[test]
    fn only_a_different_turn_ends_what_could_be_redone() {
        let mut game = english();
        game.take(jump("d2-d4")).unwrap();
        game.take(jump("b3-d3")).unwrap();
        while game.undo().is_some() {}
        game.take(jump("d2-d4")).unwrap();
        assert_eq!(game.redo(), Some(jump("b3-d3")));
        game.undo();
        game.take(jump("f3-d3")).unwrap();
        assert_eq!(game.redo(), None);
    }

    #[test]
    fn an_illegal_history_does_not_resume() {
        let puzzle = english().puzzle;
        assert!(Game::resume(puzzle.clone(), &[jump("d2-d4")], 1).is_some());
        assert!(Game::resume(puzzle.clone(), &[jump("d2-d4")], 2).is_none());
        assert!(Game::resume(puzzle, &[jump("d2-d4"), jump("d2-d4")], 0).is_none());
    }

    #[test]
    fn a_start_can_be_won_or_stuck_already() {
        let puzzle = english().puzzle;
        let full = puzzle.with_start(puzzle.board().holes());
        assert_eq!(Game::new(full).standing(), Standing::Stuck);
        let finished = puzzle.with_goal(Goal::exact(puzzle.start())).unwrap();
        assert_eq!(Game::new(finished).standing(), Standing::Won);
    }
}
