//! The Library screen: built-in puzzles, the player's own, and unfinished work.

mod actions;
mod draw;
mod entry;
mod keys;

use ratatui::layout::{Position, Rect};

use crate::store::Deleted;
use crate::store::state::{Discarded, State};
use crate::tui::hits::Target;
use crate::tui::input::Gesture;
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key};
use crate::tui::open::{Open, built_in};
use crate::tui::screen::{Context, Screen};
use crate::tui::view::area::padded;
use crate::tui::view::{TextField, View};
use entry::{Entry, Location};
use keys::{Action, INTRODUCTION, KEYS};

#[derive(Debug)]
enum Removed {
    Puzzle(Deleted),
    Work(Discarded),
}

#[derive(Debug, Default)]
pub(in crate::tui) struct Library {
    entries: Vec<Entry>,
    search: TextField,
    /// Whether keys are typed into the search.
    searching: bool,
    /// The indices of the entries that the search finds.
    matching: Vec<usize>,
    /// An index into those.
    row: usize,
    removed: Vec<Removed>,
}

impl Library {
    fn shown(&self) -> impl Iterator<Item = &Entry> {
        self.matching.iter().map(|&index| &self.entries[index])
    }

    fn chosen(&self) -> Option<&Entry> {
        self.matching.get(self.row).map(|&index| &self.entries[index])
    }

    /// To be called when the entries or the search have changed.
    fn filter(&mut self, row: usize) {
        let search = self.search.text().to_lowercase();
        let matches = |&index: &usize| search.is_empty() || self.entries[index].matches(&search);
        self.matching = (0..self.entries.len()).filter(matches).collect();
        self.row = row.min(self.matching.len().saturating_sub(1));
    }

    /// Goes to the entry whose title is what is searched for, or else has it.
    fn follow_search(&mut self) {
        self.filter(0);
        let search = self.search.text().trim().to_lowercase();
        self.choose(|entry| entry.title.to_lowercase().contains(&search));
        self.choose(|entry| entry.title.to_lowercase() == search);
    }

    fn can_restore(&self) -> bool {
        !self.removed.is_empty()
    }

    fn choose(&mut self, wanted: impl Fn(&Entry) -> bool) {
        let found = self.shown().position(wanted);
        self.row = found.unwrap_or(self.row);
    }

    /// Shows everything again. Gives whether there was a search.
    fn end_search(&mut self) -> bool {
        let chosen = self.matching.get(self.row).copied();
        let had_text = !std::mem::take(&mut self.search).text().is_empty();
        self.filter(chosen.unwrap_or(self.row));
        std::mem::take(&mut self.searching) || had_text
    }
}

impl Screen for Library {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn footer(&self, _: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        if self.searching {
            footer.add(true, &KEYS, &[Accept]);
            return footer.add(true, &EVERYWHERE, &[Common::Back]);
        }
        let location = self.chosen().map(|entry| &entry.location);
        footer.add(true, &KEYS, &[Go((1, 0)), Accept, Search, Edit]);
        footer.add(self.can_restore(), &KEYS, &[Undo]);
        footer.add(matches!(location, Some(Location::Saved(_))), &KEYS, &[Rename]);
        footer.add(
            matches!(location, Some(Location::Saved(_) | Location::Kept(_))),
            &KEYS,
            &[Delete],
        );
        footer.add(true, &KEYS, &[Generate, Duplicate, Go((0, 1))]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        self.library(view, padded(area));
    }

    fn is_typing(&self) -> bool {
        self.searching
    }

    fn begins_text(&self, key: &Key) -> bool {
        matches!(KEYS.action(key), Some(Action::Search | Action::Rename))
    }

    fn type_key(&mut self, key: &Key, _: &mut Context) -> bool {
        match key.0.as_str() {
            _ if !self.searching => return false,
            "backspace" if self.search.text().is_empty() => self.searching = false,
            // The arrows leave the text for the list, where letters are commands again.
            "↑" | "↓" => {
                self.searching = false;
                return false;
            }
            "←" | "→" | "home" | "end" => return false,
            _ if self.search.type_key(key) => self.follow_search(),
            _ => return false,
        }
        true
    }

    fn paste(&mut self, text: &str) {
        self.search.insert(text);
        self.follow_search();
    }

    /// A first click chooses a row, and a second opens it.
    fn point(&mut self, gesture: Gesture, target: Option<Target>, _: Position, cx: &mut Context) {
        if let (Gesture::Press, Some(Target::Row(row))) = (gesture, target) {
            let down = row as isize - self.row as isize;
            self.act(cx, if down == 0 { Action::Accept } else { Action::Go((down, 0)) });
        }
    }

    fn back(&mut self, _: &mut Context) -> bool {
        self.end_search()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.end_search();
        self.reload(cx);
        let open = cx.open.puzzle();
        // Somebody who has yet to make a jump is best shown the lessons.
        let is_new = !cx.state.settings().has_jumped && built_in::contains(open);
        self.choose(|entry| is_new || entry.puzzle() == open);
    }

    fn leave(&mut self) {
        self.searching = false;
    }
}
