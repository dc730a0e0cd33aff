//! From a name that a person typed to a built-in or saved puzzle, or to what they may have meant.

use std::path::PathBuf;

use super::collection::{self, BuiltIn};
use super::{Listing, Saved};
use crate::puzzle::Puzzle;
use crate::sorting::Sorting;

pub(crate) struct Named {
    pub puzzle: Puzzle,
    /// The file of a saved puzzle.
    pub path: Option<PathBuf>,
}

/// Tries, in any letter case, the ids of the built-in puzzles, the saved ones' file names and
/// titles, and the built-in ones' titles.
pub(crate) fn find(name: &str, listing: &Listing) -> Option<Named> {
    let is_it = |other: &str| other.to_lowercase() == name.to_lowercase();
    let built_in = |each: &BuiltIn| Named { puzzle: each.puzzle(), path: None };
    let saved = |name_of: fn(&Saved) -> String| {
        let found = listing.puzzles.iter().find(|each| is_it(&name_of(each)))?;
        Some(Named { puzzle: found.puzzle.clone(), path: Some(found.path.clone()) })
    };
    let has_title = |named: &Named| named.puzzle.info().name.as_deref().is_some_and(is_it);
    (collection::find(name).map(built_in))
        .or_else(|| saved(Saved::id))
        .or_else(|| saved(Saved::title))
        .or_else(|| collection::all().iter().map(built_in).find(has_title))
}

/// The ids of the built-in and the saved puzzles.
pub(crate) fn ids(listing: &Listing) -> impl Iterator<Item = String> {
    collection::all()
        .iter()
        .map(|each| each.id.to_owned())
        .chain(listing.puzzles.iter().map(Saved::id))
}

/// Up to three names that the word may be a slip for, the nearest first.
pub(crate) fn nearest(word: &str, names: impl Iterator<Item = String>) -> Vec<String> {
    let plain = |name: &str| name.trim_end_matches(".peg").to_lowercase();
    let word = plain(word);
    let most = word.rsplit(['/', '\\']).next().map_or(0, |last| last.len().div_ceil(4).min(3));
    let distance = |name: &str| {
        let edits = strsim::osa_distance(&word, &plain(name));
        if word.len() >= 3 && plain(name).starts_with(&word) { edits.min(most) } else { edits }
    };
    let mut near: Vec<(usize, String)> =
        names.map(|name| (distance(&name), name)).filter(|&(edits, _)| edits <= most).collect();
    near.order();
    near.into_iter().take(3).map(|(_, name)| name).collect()
}
