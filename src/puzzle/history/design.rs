//! A puzzle with the versions of it that undo and redo lead to.

use crate::puzzle::{Info, Puzzle};

/// Versions that were edited from one another are a chapter. Another puzzle can begin a new one.
#[derive(Clone, Debug)]
pub(crate) struct Design {
    /// Each with the number of its chapter.
    versions: Vec<(Puzzle, usize)>,
    present: usize,
}

impl Design {
    pub fn new(puzzle: Puzzle) -> Design {
        Design { versions: vec![(puzzle, 0)], present: 0 }
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.versions[self.present].0
    }

    /// The chapters that undo and redo reach are numbered from 0, without gaps.
    pub fn chapter(&self) -> usize {
        self.versions[self.present].1
    }

    /// Replaces the puzzle, as one step to undo.
    pub fn change(&mut self, puzzle: Puzzle) {
        if puzzle != *self.puzzle() {
            self.push(puzzle, self.chapter());
        }
    }

    /// Goes on to another puzzle, as one step to undo.
    pub fn begin_chapter(&mut self, puzzle: Puzzle) {
        self.push(puzzle, self.chapter() + 1);
    }

    fn push(&mut self, puzzle: Puzzle, chapter: usize) {
        self.present += 1;
        self.versions.truncate(self.present);
        self.versions.push((puzzle, chapter));
    }

    /// Replaces the puzzle as part of the last step, so that a stroke of the mouse is undone whole.
    pub fn amend(&mut self, puzzle: Puzzle) {
        self.versions[self.present].0 = puzzle;
    }

    /// Names the puzzle throughout its chapter: undo takes back drawing, not naming.
    pub fn describe(&mut self, info: &Info) {
        let chapter = self.chapter();
        for (puzzle, _) in self.versions.iter_mut().filter(|version| version.1 == chapter) {
            *puzzle = puzzle.clone().with_info(info.clone());
        }
    }

    /// Whether there was something to undo.
    pub fn undo(&mut self) -> bool {
        let can = self.present > 0;
        self.present -= usize::from(can);
        can
    }

    /// Whether there was something to redo.
    pub fn redo(&mut self) -> bool {
        let can = self.present + 1 < self.versions.len();
        self.present += usize::from(can);
        can
    }
}
