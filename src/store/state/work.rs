//! Games in progress and unsaved designs, one file each.
//!
//! A copy of the program replaces a file only if it still holds what that copy last saw there.
//! Otherwise another copy has taken it further, and this one goes on in a new file.

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use super::State;
use super::disk::{self, Contents, Disk};
use super::formats::{Sheet, rules_key};
use crate::puzzle::Puzzle;
use crate::puzzle::history::Game;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Work {
    Game,
    Draft,
}

/// A file, and what it held when it was last read or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Slot {
    path: PathBuf,
    sheet: Sheet,
}

/// A stored game or design.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Kept {
    work: Work,
    slot: Slot,
}

impl Work {
    fn folder(self) -> &'static str {
        match self {
            Work::Game => "games",
            Work::Draft => "drafts",
        }
    }
}

impl Kept {
    pub fn work(&self) -> Work {
        self.work
    }

    /// For a design, a game that has not begun.
    pub fn game(&self) -> &Game {
        &self.slot.sheet.game
    }
}

impl Slot {
    fn is_unchanged(&self, disk: &mut Disk) -> bool {
        matches!(disk.read::<Sheet>(&self.path), Contents::Understood(sheet) if sheet == self.sheet)
    }

    fn remove(&self, disk: &mut Disk) {
        disk.change(
            |disk, _| if self.is_unchanged(disk) { fs::remove_file(&self.path) } else { Ok(()) },
        );
    }
}

impl State {
    /// All the work of one kind, the latest first.
    pub fn kept(&mut self, work: Work) -> Vec<Kept> {
        self.slots(work, "").into_iter().map(|slot| Kept { work, slot }).collect()
    }

    fn slots(&mut self, work: Work, prefix: &str) -> Vec<Slot> {
        let paths = self.disk.list(work.folder(), prefix);
        let slots = paths.into_iter().filter_map(|path| match self.disk.read(&path) {
            Contents::Understood(sheet) => Some(Slot { path, sheet }),
            Contents::Missing | Contents::Foreign => None,
        });
        let mut slots: Vec<Slot> = slots.collect();
        slots.sort_by_key(|slot| Reverse(slot.sheet.written));
        slots
    }

    /// Takes up the latest game of this puzzle, or a new one. The game before it stays stored.
    pub fn resume_game(&mut self, puzzle: &Puzzle) -> Game {
        let slots = self.slots(Work::Game, &rules_key(puzzle));
        self.game = slots.into_iter().find(|slot| slot.sheet.game.puzzle().same_rules(puzzle));
        let unwritten = self.unwritten.iter().find(|game| game.puzzle().same_rules(puzzle));
        let stored = unwritten.or(self.game.as_ref().map(|slot| &slot.sheet.game));
        let mut game = stored.cloned().unwrap_or_else(|| Game::new(puzzle.clone()));
        game.describe(puzzle.info());
        game
    }

    /// Makes this the file that the open game or design is kept in.
    pub fn take_up(&mut self, kept: &Kept) {
        *self.slot(kept.work) = Some(kept.slot.clone());
    }

    pub fn keep_game(&mut self, game: &Game) {
        self.unwritten.retain(|other| !other.puzzle().same_rules(game.puzzle()));
        if !game.turns().is_empty() && !self.keep(Work::Game, game) {
            self.unwritten.push(game.clone());
        }
    }

    fn draft_of(&mut self, puzzle: &Puzzle) -> Option<Slot> {
        self.slots(Work::Draft, &rules_key(puzzle))
            .into_iter()
            .find(|slot| slot.sheet.game.puzzle() == puzzle)
    }

    /// Goes on in the file that holds this design, if one does.
    pub fn resume_draft(&mut self, puzzle: &Puzzle) {
        self.draft = self.draft_of(puzzle);
    }

    /// A design that was set aside is not taken up just by passing through it with undo, because
    /// the next redo would then write over it.
    pub fn keep_draft(&mut self, puzzle: &Puzzle) {
        if self.draft.is_some() || self.draft_of(puzzle).is_none() {
            self.keep(Work::Draft, &Game::new(puzzle.clone()));
        }
    }

    /// Leaves the open design stored as it is, so that the next one gets a file of its own.
    pub fn set_draft_aside(&mut self) {
        self.draft = None;
    }

    /// For when the open design has been saved, or its changes undone.
    pub fn drop_draft(&mut self) {
        if let Some(slot) = self.draft.take() {
            slot.remove(&mut self.disk);
        }
    }

    pub fn discard(&mut self, kept: &Kept) {
        kept.slot.remove(&mut self.disk);
    }

    pub fn restore(&mut self, kept: &Kept) {
        let Kept { work, slot } = kept;
        self.disk
            .change(|_, folder| disk::write(&new_path(folder, *work, &slot.sheet), &slot.sheet));
    }

    fn slot(&mut self, work: Work) -> &mut Option<Slot> {
        match work {
            Work::Game => &mut self.game,
            Work::Draft => &mut self.draft,
        }
    }

    /// Gives whether the disk holds it now.
    fn keep(&mut self, work: Work, game: &Game) -> bool {
        let old = self.slot(work).clone();
        if old.as_ref().is_some_and(|slot| slot.sheet.game == *game) {
            return true;
        }
        let since_1970 = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let sheet = Sheet { written: since_1970.as_millis() as u64, game: game.clone() };
        let written = self.disk.change(|disk, folder| {
            let path = match old {
                Some(slot) if slot.is_unchanged(disk) => slot.path,
                _ => new_path(folder, work, &sheet),
            };
            disk::write(&path, &sheet)?;
            // Text can lose a nicety, such as a space at the end of a name: remember what is there.
            Ok(match disk.read(&path) {
                Contents::Understood(sheet) => Slot { path, sheet },
                Contents::Missing | Contents::Foreign => Slot { path, sheet },
            })
        });
        written.map(|slot| *self.slot(work) = Some(slot)).is_some()
    }
}

fn new_path(folder: &Path, work: Work, sheet: &Sheet) -> PathBuf {
    let key = rules_key(sheet.game.puzzle());
    disk::unused(|number| folder.join(work.folder()).join(format!("{key}-{number}.json")))
}
