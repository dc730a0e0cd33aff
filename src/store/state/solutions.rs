//! The solutions that are worth remembering, in one file a puzzle.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::State;
use super::formats::rules_key;
use crate::proof::Solution;
use crate::puzzle::Puzzle;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Remembered {
    /// The player's win with the fewest moves.
    BestGame,
    /// One that is proved to have the fewest moves.
    Shortest,
}

/// Each as its jumps, with spaces between them.
type Solutions = BTreeMap<Remembered, String>;

fn file(puzzle: &Puzzle) -> String {
    format!("solutions/{}", rules_key(puzzle))
}

/// A solution is replayed when it is read, so jumps that solve nothing count as none.
fn replay(stored: &Solutions, which: Remembered, puzzle: &Puzzle) -> Option<Solution> {
    let jumps = stored.get(&which)?.split_whitespace().map(|jump| jump.parse().ok());
    Solution::replay(puzzle, jumps.collect::<Option<_>>()?).ok()
}

impl State {
    pub fn remembered(&mut self, which: Remembered, puzzle: &Puzzle) -> Option<Solution> {
        replay(&self.disk.load(&file(puzzle)), which, puzzle)
    }

    /// Keeps a solution, unless the one that is kept has fewer moves.
    pub fn remember(&mut self, which: Remembered, puzzle: &Puzzle, solution: &Solution) {
        self.disk.update(&file(puzzle), |stored: &mut Solutions| {
            if self.on_trial && stored.is_empty() {
                self.trial_solutions.insert(file(puzzle));
            }
            if replay(stored, which, puzzle)
                .is_none_or(|old| solution.move_count() <= old.move_count())
            {
                let jumps: Vec<String> = solution.jumps().iter().map(ToString::to_string).collect();
                stored.insert(which, jumps.join(" "));
            }
        });
    }

    /// For a version of a design that has been edited away.
    pub(super) fn forget_trial_solutions(&mut self, puzzle: &Puzzle) {
        if self.trial_solutions.remove(&file(puzzle)) {
            self.disk.remove(&file(puzzle)).ok();
        }
    }
}
