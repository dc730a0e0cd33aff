//! One row of the Library.

use crate::generate::Difficulty;
use crate::notation::{clean_text, counted};
use crate::puzzle::{HoleSet, Puzzle};
use crate::store::Saved;
use crate::store::collection::BuiltIn;
use crate::store::state::{Kept, Record, State, Work};
use crate::tui::open::{built_in, title};

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub group: &'static str,
    pub title: String,
    pub location: Location,
    /// The pegs of its latest game, if one has been begun and not won.
    pub position: Option<HoleSet>,
    pub record: Record,
}

/// Where an entry comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Location {
    BuiltIn(&'static (BuiltIn, Puzzle)),
    Saved(Box<Saved>),
    Kept(Kept),
}

impl Location {
    fn puzzle(&self) -> &Puzzle {
        match self {
            Location::BuiltIn((_, puzzle)) => puzzle,
            Location::Saved(saved) => &saved.puzzle,
            Location::Kept(kept) => kept.game().puzzle(),
        }
    }
}

impl Entry {
    pub fn new(group: &'static str, location: Location, state: &State) -> Entry {
        let title = if let Location::Saved(saved) = &location {
            clean_text(&saved.title())
        } else {
            title(location.puzzle())
        };
        let position = match &location {
            Location::Kept(kept) if kept.game().is_in_progress() => Some(kept.game().pegs()),
            _ => None,
        };
        Entry { group, title, record: state.record(location.puzzle()), location, position }
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.location.puzzle()
    }

    pub fn is_draft(&self) -> bool {
        matches!(&self.location, Location::Kept(kept) if kept.work() == Work::Draft)
    }

    /// Its difficulty in a word, if that is known.
    fn level(&self) -> &'static str {
        match &self.location {
            Location::BuiltIn((built_in, _)) => {
                built_in.difficulty.map_or("impossible", Difficulty::name)
            }
            _ => self.record.difficulty.map_or("", Difficulty::name),
        }
    }

    /// Its number in the course.
    pub fn lesson(&self) -> Option<usize> {
        let Location::BuiltIn((built_in, _)) = self.location else { return None };
        built_in::course().position(|each| each.0.id == built_in.id).map(|index| index + 1)
    }

    /// What its row says beside the title. Unsaved work can share a name, and has no difficulty.
    pub fn detail(&self) -> String {
        match &self.location {
            Location::Kept(kept) if !kept.is_on_disk() => "not on disk".to_owned(),
            Location::Kept(kept) if kept.work() == Work::Game => {
                counted(kept.game().pegs().len(), "peg")
            }
            Location::Kept(_) => counted(self.puzzle().start().len(), "peg"),
            // A lesson shows the way, so the difficulty of its puzzle would mislead.
            _ if self.lesson().is_some() => String::new(),
            _ => self.level().to_owned(),
        }
    }

    /// The search is in lower case.
    pub fn matches(&self, search: &str) -> bool {
        let id =
            if let Location::BuiltIn((built_in, _)) = &self.location { built_in.id } else { "" };
        let (info, level) = (self.puzzle().info(), self.level());
        let [author, about] =
            [&info.author, &info.about].map(|text| text.as_deref().unwrap_or_default());
        let words = [&self.title, id, self.group, level, author, about].join(" ").to_lowercase();
        search.split_whitespace().all(|word| words.contains(word))
    }
}
