//! The open puzzle and what is known of it. Every screen reads this, and only `app` changes it.

mod analysis;
pub(super) mod built_in;
mod shortest;

use std::path::Path;

pub(super) use analysis::Analysis;
pub(super) use shortest::Reach;

use super::jobs::{Jobs, Task};
use crate::notation::{HoleNames, Naming, clean_text};
use crate::proof::Proof;
use crate::puzzle::history::{Design, positions};
use crate::puzzle::{HoleSet, Jump, Puzzle, pegs_after};
use crate::solver::{Method, Outcome};
use crate::store::PegFile;
use crate::store::state::State;

/// Which position the screens that study a puzzle are about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Focus {
    #[default]
    Start,
    /// The position on Play's board.
    Game,
}

#[derive(Debug)]
pub(super) struct Open {
    pub design: Design,
    /// The puzzle as it was opened or last saved, unless it has never been anywhere else.
    pub saved: Option<Puzzle>,
    /// The file that it came from or last went to.
    pub file: Option<PegFile>,
    /// The jumps that lead to the position on Play's board.
    pub played: Vec<Jump>,
    pub focus: Focus,
    pub analysis: Analysis,
    pub jobs: Jobs,
    pub method: Method,
    pub names: HoleNames,
}

impl Open {
    pub fn new(puzzle: Puzzle) -> Open {
        Open {
            saved: Some(puzzle.clone()),
            design: Design::new(puzzle),
            file: None,
            played: Vec::new(),
            focus: Focus::Start,
            analysis: Analysis::default(),
            jobs: Jobs::default(),
            method: Method::Auto,
            names: HoleNames::Letters,
        }
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.design.puzzle()
    }

    pub fn path(&self) -> Option<&Path> {
        self.file.as_ref().map(|file| file.path.as_path())
    }

    /// The open puzzle's name, or else its file's.
    pub fn title(&self) -> String {
        match self.path().and_then(|path| path.file_stem()) {
            Some(stem) if self.puzzle().info().name.is_none() => {
                clean_text(&stem.to_string_lossy())
            }
            _ => title(self.puzzle()),
        }
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved.as_ref() != Some(self.puzzle()) && !built_in::contains(self.puzzle())
    }

    /// The task that decides a position. The start's is the verdict, which is wanted anyway.
    pub fn deciding(&self, pegs: HoleSet) -> Task {
        if pegs == self.puzzle().start() && self.method == Method::Auto {
            Task::Verdict
        } else {
            Task::Position(pegs)
        }
    }

    /// The fewest moves, if they have been proved now or on an earlier day.
    pub fn par(&self, state: &State) -> Option<usize> {
        self.analysis.shortest.proved(self.puzzle().start()).or(state.record(self.puzzle()).par)
    }

    /// How holes are written, as the player has chosen.
    pub fn naming(&self) -> Naming {
        Naming::new(self.names, self.puzzle().board())
    }

    /// The jumps that lead to the position in focus.
    pub fn studied_jumps(&self) -> &[Jump] {
        if self.focus == Focus::Game { &self.played } else { &[] }
    }

    /// The pegs of the position in focus.
    pub fn studied_pegs(&self) -> HoleSet {
        pegs_after(self.puzzle().start(), self.studied_jumps())
    }

    /// Whether the game can be won after these jumps.
    pub fn outcome_after(&self, jumps: &[Jump]) -> Outcome {
        self.analysis.outcome(self.puzzle(), &positions(self.puzzle().start(), jumps))
    }

    /// The position in focus, to follow "from".
    pub fn studied_name(&self) -> String {
        match self.studied_jumps().len() {
            0 => "the start".to_owned(),
            jumps => format!("jump {jumps} of your game"),
        }
    }

    /// The puzzle that starts from the position in focus.
    pub fn studied(&self) -> Puzzle {
        self.puzzle().with_start(self.studied_pegs())
    }

    /// Why the position in focus cannot be won.
    pub fn studied_proof(&self) -> Option<&Proof> {
        match self.studied_pegs() {
            pegs if pegs == self.puzzle().start() => self.analysis.proof(),
            pegs => self.analysis.proof_at(pegs),
        }
    }
}

pub(super) fn title(puzzle: &Puzzle) -> String {
    let name = puzzle.info().name.as_deref().map(clean_text);
    name.filter(|name| !name.trim().is_empty()).unwrap_or_else(|| "Untitled".to_owned())
}
