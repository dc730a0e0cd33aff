//! A puzzle with the versions of it that undo and redo lead to.

use crate::puzzle::{Info, Puzzle};

#[derive(Clone, Debug)]
pub(crate) struct Design {
    puzzle: Puzzle,
    earlier: Vec<Puzzle>,
    later: Vec<Puzzle>,
}

impl Design {
    pub fn new(puzzle: Puzzle) -> Design {
        Design { puzzle, earlier: Vec::new(), later: Vec::new() }
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// Replaces the puzzle, as one step to undo.
    pub fn change(&mut self, puzzle: Puzzle) {
        if puzzle != self.puzzle {
            self.earlier.push(std::mem::replace(&mut self.puzzle, puzzle));
            self.later.clear();
        }
    }

    /// Replaces the puzzle as part of the last step, so that a stroke of the mouse is undone whole.
    pub fn amend(&mut self, puzzle: Puzzle) {
        self.puzzle = puzzle;
    }

    /// Names the puzzle in all its versions: undo takes back drawing, not naming.
    pub fn describe(&mut self, info: &Info) {
        for puzzle in self.earlier.iter_mut().chain(&mut self.later).chain([&mut self.puzzle]) {
            *puzzle = puzzle.clone().with_info(info.clone());
        }
    }

    /// Whether there was something to undo.
    pub fn undo(&mut self) -> bool {
        let puzzle = self.earlier.pop();
        puzzle.map(|puzzle| self.later.push(std::mem::replace(&mut self.puzzle, puzzle))).is_some()
    }

    /// Whether there was something to redo.
    pub fn redo(&mut self) -> bool {
        let puzzle = self.later.pop();
        puzzle
            .map(|puzzle| self.earlier.push(std::mem::replace(&mut self.puzzle, puzzle)))
            .is_some()
    }
}
