//! Filling the library from the store, and what can be done with an entry.

use std::path::Path;

use fxhash::FxHashMap;

use super::entry::{Entry, Location};
use super::keys::Action;
use super::{Library, Removed};
use crate::puzzle::Puzzle;
use crate::store::state::{Kept, Work};
use crate::store::{PegFile, SaveError, Saved, SavedPuzzles};
use crate::tui::dialogs::prompt::Prompt;
use crate::tui::dialogs::saving::name_clash;
use crate::tui::keys::{Common, EVERYWHERE, Tab};
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screen::{Context, Request, Stored};

impl Library {
    pub fn reload(&mut self, cx: &mut Context) {
        cx.state.refresh_records();
        let listing = cx.saved_puzzles.map(SavedPuzzles::list).unwrap_or_default();
        if let Some(file) = listing.unreadable.first() {
            cx.say(
                Tone::Warning,
                format!("{} is kept but not listed: {}", file.path.display(), file.reason),
            );
        }
        let (drafts, mut games) = (cx.state.kept(Work::Draft), cx.state.kept(Work::Game));
        games.retain(|kept| kept.game().is_in_progress());
        let entry = |group, location| Entry::new(group, location, cx.state);
        let work = |group, kept| entry(group, Location::Kept(kept));
        let own = |saved: Saved| entry("My puzzles", Location::Saved(saved.into()));
        self.entries.clear();
        self.entries.extend(drafts.into_iter().map(|kept| work("Unsaved designs", kept)));
        self.entries.extend(listing.puzzles.into_iter().map(own));
        self.entries.extend(
            built_in::all().iter().map(|each| entry(each.0.group, Location::BuiltIn(each))),
        );
        // What is left has no entry to be reached through: other files, and a second copy's games.
        let others = match_games(&mut self.entries, games);
        self.entries.extend(others.map(|kept| work("Other games in progress", kept)));
        self.filter(self.row);
    }

    pub(super) fn act(&mut self, cx: &mut Context, action: Action) {
        let groups: Vec<&str> = self.shown().map(|entry| entry.group).collect();
        let (row, last) = (self.row, groups.len().saturating_sub(1));
        let starts =
            || (0..groups.len()).filter(|&index| index == 0 || groups[index - 1] != groups[index]);
        match (action, self.chosen().cloned()) {
            (Action::Go((0, 1)), _) => {
                self.row = starts().find(|&start| start > row).unwrap_or(row)
            }
            (Action::Go((0, _)), _) => self.row = starts().rfind(|&start| start < row).unwrap_or(0),
            (Action::Go((down, _)), _) => self.row = row.saturating_add_signed(down).min(last),
            (Action::Page(pages), _) => self.row = row.saturating_add_signed(10 * pages).min(last),
            (Action::First, _) => self.row = 0,
            (Action::Last, _) => self.row = last,
            (Action::Search, _) => self.searching = true,
            (Action::Generate, _) => cx.request(Request::Generate),
            (Action::Undo, _) => self.restore(cx),
            (Action::Accept, Some(entry)) => open_entry(cx, entry, Tab::Play),
            (Action::Edit, Some(entry)) => open_entry(cx, entry, Tab::Design),
            (Action::Duplicate, Some(entry)) => self.duplicate(cx, &entry),
            (Action::Rename, Some(Entry { location: Location::Saved(saved), title, .. })) => {
                cx.show_dialog(rename(*saved, &title));
            }
            // A design gets its name by being saved.
            (Action::Rename, Some(entry)) if entry.is_draft() => {
                open_entry(cx, entry, Tab::Library);
                cx.request(Request::Press(EVERYWHERE.key(Common::Save)));
            }
            (Action::Rename, Some(_)) => {
                cx.say(Tone::Dim, "Only your own puzzles can be renamed. Press c to make a copy.")
            }
            (Action::Delete, Some(entry)) => self.delete(cx, entry),
            _ => {}
        }
    }

    pub fn show_saved(&mut self, cx: &mut Context, path: &Path) {
        self.end_search();
        self.reload(cx);
        self.choose(|entry| matches!(&entry.location, Location::Saved(each) if each.path == path));
    }

    fn duplicate(&mut self, cx: &mut Context, entry: &Entry) {
        let from = match &entry.location {
            Location::Saved(saved) => Some(PegFile::read(saved.path.clone())),
            _ => None,
        };
        let copy =
            change_saved(cx, |mine| mine.duplicate(&entry.title, entry.puzzle(), from.as_ref()));
        match copy {
            Ok(copy) => {
                self.show_saved(cx, &copy.path);
                cx.say(Tone::Good, format!("Copied to “{}”.", copy.title()));
            }
            Err(fault) => cx.say(Tone::Bad, fault),
        }
    }

    fn delete(&mut self, cx: &mut Context, Entry { title, location, .. }: Entry) {
        let removed = match location {
            Location::BuiltIn(_) => {
                return cx.say(Tone::Dim, "Built-in puzzles cannot be deleted.");
            }
            Location::Saved(saved) => {
                change_saved(cx, |mine| mine.delete(&saved)).map(Removed::Puzzle)
            }
            Location::Kept(kept) => cx.state.discard(&kept).map(Removed::Work).map_err(failure),
        };
        let removed = match removed {
            Ok(removed) => removed,
            Err(fault) => return cx.say(Tone::Bad, fault),
        };
        if let Removed::Work(discarded) = &removed {
            cx.request(Request::Discarded(discarded.kept.clone()));
        }
        self.removed.push(removed);
        self.reload(cx);
        cx.say(Tone::Plain, format!("Deleted “{title}”. Press u to take that back."));
    }

    fn restore(&mut self, cx: &mut Context) {
        let Some(removed) = self.removed.pop() else {
            return cx.say(Tone::Dim, "Nothing has been deleted.");
        };
        let restored = match &removed {
            Removed::Puzzle(deleted) => deleted.restore().map(|path| self.show_saved(cx, &path)),
            Removed::Work(discarded) => cx.state.restore(discarded).map(|()| {
                self.reload(cx);
                self.choose(|entry| entry.puzzle() == discarded.kept.game().puzzle());
            }),
        };
        if let Err(error) = restored {
            self.removed.push(removed);
            cx.say(Tone::Bad, failure(error));
        }
    }
}

/// Gives each entry the latest game of its rules that no earlier entry has, and returns the rest.
fn match_games(entries: &mut [Entry], games: Vec<Kept>) -> impl Iterator<Item = Kept> + use<> {
    let rules = |puzzle: &Puzzle| (*puzzle.board(), puzzle.start(), *puzzle.goal());
    let mut waiting: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for (index, kept) in games.iter().enumerate().rev() {
        waiting.entry(rules(kept.game().puzzle())).or_default().push(index);
    }
    let mut games: Vec<Option<Kept>> = games.into_iter().map(Some).collect();
    let has_trial = |entry: &Entry| matches!(&entry.location, Location::Kept(kept) if !kept.game().turns().is_empty());
    // Of two puzzles with the same rules, a game goes first to the one that it was played as.
    for by_name in [true, false] {
        for entry in
            entries.iter_mut().filter(|entry| !has_trial(entry) && entry.position.is_none())
        {
            let Some(own) = waiting.get_mut(&rules(entry.puzzle())) else { continue };
            let fits = |index: &mut usize| {
                !by_name
                    || games[*index]
                        .as_ref()
                        .is_some_and(|kept| kept.game().puzzle() == entry.puzzle())
            };
            let latest = own.pop_if(fits);
            entry.position =
                latest.and_then(|index| games[index].take()).map(|kept| kept.game().pegs());
        }
    }
    games.into_iter().flatten()
}

fn open_entry(cx: &mut Context, entry: Entry, tab: Tab) {
    let puzzle = entry.puzzle().clone();
    let stored = match entry.location {
        Location::BuiltIn(_) => None,
        Location::Saved(saved) => Some(Stored::File(saved.path)),
        Location::Kept(kept) => Some(Stored::Work(kept)),
    };
    cx.request(Request::Resume(puzzle, stored, tab));
}

fn failure(error: impl std::error::Error) -> String {
    format!("That failed: {error}.")
}

fn change_saved<T>(
    cx: &Context,
    change: impl FnOnce(&SavedPuzzles) -> Result<T, SaveError>,
) -> Result<T, String> {
    change(cx.my_puzzles()?).map_err(failure)
}

fn rename(saved: Saved, title: &str) -> Prompt {
    Prompt::new("Rename", "Name", "The puzzle's new name.", title, move |name, cx| {
        let renamed = change_saved(cx, |saved_puzzles| saved_puzzles.rename(&saved, name))?;
        let clash = name_clash(name, &renamed.path);
        cx.request(Request::Renamed { from: saved.clone().into(), to: renamed.into() });
        clash.into_iter().for_each(|clash| cx.say(Tone::Warning, format!("Renamed. {clash}")));
        Ok(())
    })
}
