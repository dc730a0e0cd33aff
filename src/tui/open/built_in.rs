//! The built-in puzzles, read once.

use std::sync::LazyLock;

use crate::puzzle::Puzzle;
use crate::store::collection::{self, BuiltIn};

static ALL: LazyLock<Vec<(BuiltIn, Puzzle)>> =
    LazyLock::new(|| collection::all().iter().map(|each| (*each, each.puzzle())).collect());

pub(in crate::tui) fn all() -> &'static [(BuiltIn, Puzzle)] {
    &ALL
}

/// The lessons, in their order.
pub(in crate::tui) fn course() -> impl Iterator<Item = &'static (BuiltIn, Puzzle)> {
    ALL.iter().filter(|each| each.0.is_lesson())
}

pub(in crate::tui) fn contains(puzzle: &Puzzle) -> bool {
    ALL.iter().any(|(_, each)| each == puzzle)
}

/// Whether one of them has this as its title, or as its word on the command line.
pub(in crate::tui) fn has_name(name: &str) -> bool {
    let is_it = |other: &str| other.eq_ignore_ascii_case(name);
    ALL.iter()
        .any(|(each, puzzle)| is_it(each.id) || puzzle.info().name.as_deref().is_some_and(is_it))
}

/// The solvable one that follows this puzzle. The course ends with its last lesson.
pub(in crate::tui) fn after(puzzle: &Puzzle) -> Option<&'static Puzzle> {
    if course().last().is_some_and(|each| each.1 == *puzzle) {
        return None;
    }
    let mut later = ALL.iter().skip_while(|(_, each)| each != puzzle).skip(1);
    later.find(|(each, _)| each.difficulty.is_some()).map(|(_, puzzle)| puzzle)
}
