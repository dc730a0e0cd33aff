//! The built-in puzzles, embedded from `puzzles/`. A file is parsed only when it is asked for.

use crate::generate::Difficulty::{self, Easy, Expert};
use crate::notation::read_puzzle;
use crate::puzzle::Puzzle;

/// A built-in puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BuiltIn {
    /// The word for it on the command line.
    pub id: &'static str,
    /// The heading that it is listed under.
    pub group: &'static str,
    /// As [`Difficulty::measure`] gives it. An impossible puzzle has none.
    pub difficulty: Option<Difficulty>,
    text: &'static str,
}

impl BuiltIn {
    pub fn puzzle(&self) -> Puzzle {
        read_puzzle(self.text.as_bytes()).expect("a test reads every built-in puzzle").puzzle
    }
}

/// Every built-in puzzle, in the order in which to play them.
pub(crate) fn all() -> &'static [BuiltIn] {
    ALL
}

pub(crate) fn find(id: &str) -> Option<&'static BuiltIn> {
    all().iter().find(|each| each.id.eq_ignore_ascii_case(id))
}

macro_rules! collection {
    ($($group:literal in $folder:literal { $($id:literal: $difficulty:expr,)* })*) => {
        &[$($(BuiltIn {
            id: $id,
            group: $group,
            difficulty: $difficulty,
            text: include_str!(concat!("../../puzzles/", $folder, "/", $id, ".peg")),
        },)*)*]
    };
}

const ALL: &[BuiltIn] = collection! {
    "Lessons" in "lessons" {
        "first-steps": Some(Easy),
    }
    "Standard boards" in "boards" {
        "english": Some(Expert),
    }
};
