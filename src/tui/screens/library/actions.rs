//! Filling the library from the store, and what can be done with an entry.

use super::entry::{Entry, Location};
use super::keys::Action;
use super::{Library, Removed};
use crate::store::state::{Kept, Work};
use crate::store::{Overwrite, SaveError, Saved, SavedPuzzles};
use crate::tui::dialogs::prompt::Prompt;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screen::{Context, Request};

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
        let mut games = cx.state.kept(Work::Game);
        games.retain(|kept| kept.game().is_in_progress());
        let kept = |group, kept: &Kept| {
            Entry::new(group, kept.game().puzzle().clone(), Location::Kept(kept.clone().into()))
        };
        let mut entries: Vec<Entry> =
            cx.state.kept(Work::Draft).iter().map(|each| kept("Unsaved designs", each)).collect();
        let own = |saved: Saved| {
            Entry::new("My puzzles", saved.puzzle.clone(), Location::Saved(saved.into()))
        };
        entries.extend(listing.puzzles.into_iter().map(own));
        entries.extend(built_in::all().iter().map(|(each, puzzle)| {
            Entry::new(each.group, puzzle.clone(), Location::BuiltIn(*each))
        }));
        for entry in &mut entries {
            let latest =
                games.iter().position(|kept| kept.game().puzzle().same_rules(&entry.puzzle));
            entry.position = latest.map(|index| games.remove(index).game().pegs());
        }
        // What is left has no entry to be reached through: pasted boards, and a second copy's games.
        entries.extend(games.iter().map(|each| Entry {
            position: Some(each.game().pegs()),
            ..kept("Other games in progress", each)
        }));
        self.entries = entries;
        self.row = self.row.min(self.shown().len().saturating_sub(1));
    }

    pub(super) fn act(&mut self, cx: &mut Context, action: Action) {
        let groups: Vec<&str> = self.shown().iter().map(|entry| entry.group).collect();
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
            (Action::Duplicate, Some(entry)) => self.duplicate(cx, entry),
            (Action::Rename, Some(Entry { location: Location::Saved(saved), title, .. })) => {
                cx.show_dialog(rename(*saved, &title));
            }
            (Action::Rename, Some(_)) => {
                cx.say(Tone::Dim, "Only your saved puzzles can be renamed. Press c to make a copy.")
            }
            (Action::Delete, Some(entry)) => self.delete(cx, entry),
            _ => {}
        }
    }

    pub fn show_saved(&mut self, cx: &mut Context, saved: &Saved) {
        self.end_search();
        self.reload(cx);
        self.choose(
            |entry| matches!(&entry.location, Location::Saved(each) if each.path == saved.path),
        );
    }

    fn duplicate(&mut self, cx: &mut Context, Entry { title, puzzle, .. }: Entry) {
        let copy = change_saved(cx, |saved_puzzles| {
            match saved_puzzles.save(&title, &puzzle, Overwrite::No) {
                Err(SaveError::Exists(_)) => {
                    saved_puzzles.duplicate(&Saved { path: saved_puzzles.path_for(&title), puzzle })
                }
                saved => saved,
            }
        });
        match copy {
            Ok(copy) => {
                self.show_saved(cx, &copy);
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
                match change_saved(cx, |saved_puzzles| saved_puzzles.delete(&saved)) {
                    Ok(deleted) => Removed::Puzzle(deleted),
                    Err(fault) => return cx.say(Tone::Bad, fault),
                }
            }
            Location::Kept(kept) => {
                cx.state.discard(&kept);
                cx.request(Request::Discarded(kept.clone()));
                Removed::Work(*kept)
            }
        };
        self.removed.push(removed);
        self.reload(cx);
        cx.say(Tone::Plain, format!("Deleted “{title}”. Press u to take that back."));
    }

    fn restore(&mut self, cx: &mut Context) {
        match self.removed.pop() {
            None => cx.say(Tone::Dim, "Nothing has been deleted."),
            Some(Removed::Work(kept)) => {
                cx.state.restore(&kept);
                self.reload(cx);
                self.choose(|entry| entry.puzzle == *kept.game().puzzle());
            }
            Some(Removed::Puzzle(deleted)) => {
                match change_saved(cx, |saved_puzzles| saved_puzzles.restore(&deleted)) {
                    Ok(saved) => self.show_saved(cx, &saved),
                    Err(fault) => {
                        self.removed.push(Removed::Puzzle(deleted));
                        cx.say(Tone::Bad, fault);
                    }
                }
            }
        }
    }
}

fn open_entry(cx: &mut Context, Entry { puzzle, location, .. }: Entry, tab: Tab) {
    let kept = if let Location::Kept(kept) = location { Some(kept) } else { None };
    cx.request(Request::Resume(puzzle, kept, tab));
}

fn change_saved<T>(
    cx: &Context,
    change: impl FnOnce(&SavedPuzzles) -> Result<T, SaveError>,
) -> Result<T, String> {
    change(cx.my_puzzles()?).map_err(|error| format!("That failed: {error}."))
}

fn rename(saved: Saved, title: &str) -> Prompt {
    Prompt::new("Rename", "The puzzle's new name.", title, move |name, cx| {
        let renamed = change_saved(cx, |saved_puzzles| saved_puzzles.rename(&saved, name))?;
        cx.request(Request::Renamed { from: saved.puzzle.clone(), to: renamed.into() });
        Ok(())
    })
}
