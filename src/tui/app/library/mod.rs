//! The library: built-in puzzles, the player's own, and unfinished work.

mod actions;

use super::title;
use crate::generate::Difficulty;
use crate::notation::clean_text;
use crate::puzzle::{HoleSet, Puzzle};
use crate::store::collection::{self, BuiltIn};
use crate::store::state::Kept;
use crate::store::{Deleted, Saved};
use crate::tui::keys::Key;

const LONGEST_SEARCH: usize = 40;

#[derive(Clone, Debug)]
pub(in crate::tui) struct Entry {
    pub group: &'static str,
    pub title: String,
    pub puzzle: Puzzle,
    pub location: Location,
    /// The pegs of its latest game, if one has been begun and not won.
    pub position: Option<HoleSet>,
}

/// Where an entry comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Location {
    BuiltIn(BuiltIn),
    Saved(Box<Saved>),
    Kept(Box<Kept>),
}

#[derive(Debug)]
enum Removed {
    Puzzle(Deleted),
    Work(Kept),
}

#[derive(Debug)]
pub(in crate::tui) struct Library {
    built_ins: Vec<Entry>,
    entries: Vec<Entry>,
    pub search: String,
    /// Whether keys are typed into the search.
    pub searching: bool,
    /// An index into [`shown`](Library::shown).
    pub row: usize,
    removed: Vec<Removed>,
}

impl Entry {
    fn new(group: &'static str, puzzle: Puzzle, location: Location) -> Entry {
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

    fn matches(&self, search: &str) -> bool {
        let id = if let Location::BuiltIn(built_in) = &self.location { built_in.id } else { "" };
        let (info, level) = (self.puzzle.info(), self.level());
        let [author, about] =
            [&info.author, &info.about].map(|text| text.as_deref().unwrap_or_default());
        let words = [&self.title, id, self.group, level, author, about].join(" ").to_lowercase();
        search.to_lowercase().split_whitespace().all(|word| words.contains(word))
    }
}

impl Library {
    pub(super) fn new() -> Library {
        let entry =
            |each: &BuiltIn| Entry::new(each.group, each.puzzle(), Location::BuiltIn(*each));
        Library {
            built_ins: collection::all().iter().map(entry).collect(),
            entries: Vec::new(),
            search: String::new(),
            searching: false,
            row: 0,
            removed: Vec::new(),
        }
    }

    pub fn shown(&self) -> Vec<&Entry> {
        self.entries.iter().filter(|entry| entry.matches(&self.search)).collect()
    }

    pub fn chosen(&self) -> Option<&Entry> {
        self.shown().get(self.row).copied()
    }

    pub fn can_restore(&self) -> bool {
        !self.removed.is_empty()
    }

    pub fn is_built_in(&self, puzzle: &Puzzle) -> bool {
        self.built_ins.iter().any(|entry| entry.puzzle == *puzzle)
    }

    /// The solvable built-in puzzle that follows this one.
    pub fn after(&self, puzzle: &Puzzle) -> Option<&Entry> {
        let mut later = self.built_ins.iter().skip_while(|entry| entry.puzzle != *puzzle).skip(1);
        later.find(
            |entry| matches!(entry.location, Location::BuiltIn(each) if each.difficulty.is_some()),
        )
    }

    fn choose(&mut self, wanted: impl Fn(&Entry) -> bool) {
        self.row = self.shown().into_iter().position(wanted).unwrap_or(self.row);
    }

    pub(super) fn search_for(&mut self, text: &str) {
        self.search =
            self.search.chars().chain(clean_text(text).chars()).take(LONGEST_SEARCH).collect();
        self.row = 0;
    }

    /// Gives whether the key was taken as text.
    pub(super) fn type_key(&mut self, key: &Key) -> bool {
        match key.character() {
            _ if !self.searching => return false,
            Some(character) => self.search_for(&character.to_string()),
            None if key.0 == "backspace" => self.searching = self.search.pop().is_some(),
            None => {
                // The arrows leave the text for the list, where letters are commands again.
                self.searching = !matches!(key.0.as_str(), "↑" | "↓");
                return false;
            }
        }
        true
    }

    /// Shows everything again. Gives whether there was a search.
    pub(super) fn end_search(&mut self) -> bool {
        let chosen = self.chosen().map(|entry| entry.location.clone());
        let had_text = !std::mem::take(&mut self.search).is_empty();
        self.choose(|entry| Some(&entry.location) == chosen.as_ref());
        std::mem::take(&mut self.searching) || had_text
    }
}
