//! Filling the library from the store, and what can be done with an entry.

use super::{Entry, Location, Removed};
use crate::puzzle::history::{Standing, Turn};
use crate::store::state::{Kept, Work};
use crate::store::{Overwrite, SaveError, Saved, SavedPuzzles};
use crate::tui::app::dialog::{Dialog, Prompt, Purpose};
use crate::tui::app::files::NO_HOME;
use crate::tui::app::opening::Origin;
use crate::tui::app::play::Play;
use crate::tui::app::{App, Tab};
use crate::tui::keys::Action;
use crate::tui::look::Tone;

impl App {
    pub(in crate::tui::app) fn enter_library(&mut self) {
        self.keep();
        self.library.end_search();
        self.reload_library();
        let open = self.design.puzzle();
        // Somebody who has yet to make a jump is best shown the lessons.
        let is_new = !self.state.settings().has_jumped && self.library.is_built_in(open);
        self.library.choose(|entry| is_new || entry.puzzle == *open);
    }

    pub(in crate::tui::app) fn reload_library(&mut self) {
        self.state.refresh_records();
        let listing = self.saved_puzzles.as_ref().map(SavedPuzzles::list).unwrap_or_default();
        if let Some(file) = listing.unreadable.first() {
            self.say(
                Tone::Warning,
                format!("{} is kept but not listed: {}", file.path.display(), file.reason),
            );
        }
        let mut games = self.state.kept(Work::Game);
        games.retain(|kept| kept.game().is_in_progress());
        let kept = |group, kept: &Kept| {
            Entry::new(group, kept.game().puzzle().clone(), Location::Kept(kept.clone().into()))
        };
        let mut entries: Vec<Entry> =
            self.state.kept(Work::Draft).iter().map(|each| kept("Unsaved designs", each)).collect();
        let own = |saved: Saved| {
            Entry::new("My puzzles", saved.puzzle.clone(), Location::Saved(saved.into()))
        };
        entries.extend(listing.puzzles.into_iter().map(own));
        entries.extend(self.library.built_ins.iter().cloned());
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
        self.library.entries = entries;
        self.library.row = self.library.row.min(self.library.shown().len().saturating_sub(1));
    }

    pub(in crate::tui::app) fn library_action(&mut self, action: Action) {
        let groups: Vec<&str> = self.library.shown().iter().map(|entry| entry.group).collect();
        let (row, last) = (self.library.row, groups.len().saturating_sub(1));
        let starts =
            || (0..groups.len()).filter(|&index| index == 0 || groups[index - 1] != groups[index]);
        match (action, self.library.chosen().cloned()) {
            (Action::Go((0, 1)), _) => {
                self.library.row = starts().find(|&start| start > row).unwrap_or(row)
            }
            (Action::Go((0, _)), _) => {
                self.library.row = starts().rfind(|&start| start < row).unwrap_or(0)
            }
            (Action::Go((down, _)), _) => {
                self.library.row = row.saturating_add_signed(down).min(last)
            }
            (Action::Page(pages), _) => {
                self.library.row = row.saturating_add_signed(10 * pages).min(last)
            }
            (Action::First, _) => self.library.row = 0,
            (Action::Last, _) => self.library.row = last,
            (Action::Search, _) => self.library.searching = true,
            (Action::Undo, _) => self.restore(),
            (Action::Accept, Some(entry)) => self.open_entry(entry, Tab::Play),
            (Action::Edit, Some(entry)) => self.open_entry(entry, Tab::Design),
            (Action::Duplicate, Some(entry)) => self.duplicate(entry),
            (Action::Rename, Some(Entry { location: Location::Saved(saved), title, .. })) => {
                self.dialog = Some(Dialog::Prompt(Prompt::new(Purpose::Rename(saved), title)));
            }
            (Action::Rename, Some(_)) => self
                .say(Tone::Dim, "Only your saved puzzles can be renamed. Press c to make a copy."),
            (Action::Delete, Some(entry)) => self.delete(entry),
            _ => {}
        }
    }

    pub(in crate::tui::app) fn click_library_row(&mut self, row: usize) {
        let down = row as isize - self.library.row as isize;
        self.library_action(if down == 0 { Action::Accept } else { Action::Go((down, 0)) });
    }

    fn open_entry(&mut self, Entry { puzzle, location, .. }: Entry, tab: Tab) {
        let kept = if let Location::Kept(kept) = location { Some(kept) } else { None };
        let is_draft = kept.as_ref().is_some_and(|kept| kept.work() == Work::Draft);
        if puzzle != *self.puzzle() {
            self.open(puzzle, if is_draft { Origin::Fleeting } else { Origin::Lasting }, None);
        }
        if let Some(kept) = kept {
            self.state.take_up(&kept);
            if !is_draft {
                self.play = Play::new(kept.game().clone());
            }
        }
        if self.play.game.standing() == Standing::Won && !self.play.game.jumps().is_empty() {
            self.take_turn(Turn::Restart);
        }
        self.library.searching = false;
        self.show(tab);
    }

    /// After a win, Enter leads on.
    pub(in crate::tui::app) fn leave_won_game(&mut self) {
        match self.library.after(self.puzzle()).cloned() {
            _ if self.play.testing => self.show(Tab::Design),
            Some(entry) => self.open_entry(entry, Tab::Play),
            None => self.show(Tab::Library),
        }
    }

    fn change_saved<T>(
        &self,
        change: impl FnOnce(&SavedPuzzles) -> Result<T, SaveError>,
    ) -> Result<T, String> {
        change(self.saved_puzzles.as_ref().ok_or(NO_HOME)?)
            .map_err(|error| format!("That failed: {error}."))
    }

    fn show_saved(&mut self, saved: &Saved) {
        self.library.end_search();
        self.reload_library();
        self.library.choose(
            |entry| matches!(&entry.location, Location::Saved(each) if each.path == saved.path),
        );
    }

    pub(in crate::tui::app) fn rename(&mut self, saved: &Saved, name: &str) -> Result<(), String> {
        let renamed = self.change_saved(|saved_puzzles| saved_puzzles.rename(saved, name))?;
        if self.saved.as_ref() == Some(&saved.puzzle) {
            self.design.describe(renamed.puzzle.info());
            self.saved = Some(renamed.puzzle.clone());
            self.follow_design();
        }
        self.show_saved(&renamed);
        Ok(())
    }

    fn duplicate(&mut self, Entry { title, puzzle, .. }: Entry) {
        let copy = self.change_saved(|saved_puzzles| {
            match saved_puzzles.save(&title, &puzzle, Overwrite::No) {
                Err(SaveError::Exists(_)) => {
                    saved_puzzles.duplicate(&Saved { path: saved_puzzles.path_for(&title), puzzle })
                }
                saved => saved,
            }
        });
        match copy {
            Ok(copy) => {
                self.show_saved(&copy);
                self.say(Tone::Good, format!("Copied to “{}”.", copy.title()));
            }
            Err(fault) => self.say(Tone::Bad, fault),
        }
    }

    fn delete(&mut self, Entry { title, puzzle, location, .. }: Entry) {
        let removed = match location {
            Location::BuiltIn(_) => {
                return self.say(Tone::Dim, "Built-in puzzles cannot be deleted.");
            }
            Location::Saved(saved) => {
                match self.change_saved(|saved_puzzles| saved_puzzles.delete(&saved)) {
                    Ok(deleted) => Removed::Puzzle(deleted),
                    Err(fault) => return self.say(Tone::Bad, fault),
                }
            }
            Location::Kept(kept) => {
                self.state.discard(&kept);
                // Otherwise the open puzzle would be stored again at once.
                match kept.work() {
                    Work::Draft if puzzle == *self.puzzle() => self.saved = Some(puzzle),
                    Work::Game if *kept.game() == self.play.game => {
                        self.play = Play::new(self.state.resume_game(&puzzle));
                    }
                    _ => {}
                }
                Removed::Work(*kept)
            }
        };
        self.library.removed.push(removed);
        self.reload_library();
        self.say(Tone::Plain, format!("Deleted “{title}”. Press u to take that back."));
    }

    fn restore(&mut self) {
        match self.library.removed.pop() {
            None => self.say(Tone::Dim, "Nothing has been deleted."),
            Some(Removed::Work(kept)) => {
                self.state.restore(&kept);
                self.reload_library();
                self.library.choose(|entry| entry.puzzle == *kept.game().puzzle());
            }
            Some(Removed::Puzzle(deleted)) => {
                match self.change_saved(|saved_puzzles| saved_puzzles.restore(&deleted)) {
                    Ok(saved) => self.show_saved(&saved),
                    Err(fault) => {
                        self.library.removed.push(Removed::Puzzle(deleted));
                        self.say(Tone::Bad, fault);
                    }
                }
            }
        }
    }
}
