//! One row of the Library.

use crate::generate::Difficulty;
use crate::notation::clean_text;
use crate::puzzle::{HoleSet, Puzzle};
use crate::store::Saved;
use crate::store::collection::BuiltIn;
use crate::store::state::Kept;
use crate::tui::open::title;

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub group: &'static str,
    pub title: String,
    pub puzzle: Puzzle,
    pub location: Location,
    /// The pegs of its latest game, if one has been begun and not won.
    pub position: Option<HoleSet>,
}

/// Where an entry comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Location {
    BuiltIn(BuiltIn),
    Saved(Box<Saved>),
    Kept(Box<Kept>),
}

impl Entry {
    pub fn new(group: &'static str, puzzle: Puzzle, location: Location) -> Entry {
        let title = if let Location::Saved(saved) = &location {
            clean_text(&saved.title())
        } else {
            title(&puzzle)
        };
        Entry { group, title, puzzle, location, position: None }
    }

    /// Its difficulty in a word, if that is known.
    pub fn level(&self) -> &'static str {
        match &self.location {
            Location::BuiltIn(built_in) => {
                built_in.difficulty.map_or("impossible", Difficulty::name)
            }
            _ => "",
        }
    }

    pub fn matches(&self, search: &str) -> bool {
        let id = if let Location::BuiltIn(built_in) = &self.location { built_in.id } else { "" };
        let (info, level) = (self.puzzle.info(), self.level());
        let [author, about] =
            [&info.author, &info.about].map(|text| text.as_deref().unwrap_or_default());
        let words = [&self.title, id, self.group, level, author, about].join(" ").to_lowercase();
        search.to_lowercase().split_whitespace().all(|word| words.contains(word))
    }
}
