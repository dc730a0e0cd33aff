//! What the application remembers: settings, records, games in progress and unsaved designs.
//!
//! Every change is written at once, so there is nothing to do on the way out. Nothing here fails:
//! trouble with the disk becomes a [`Warning`], and the application carries on from memory.

mod disk;
mod formats;
mod solutions;
#[cfg(test)]
mod tests;
mod work;

use std::collections::HashSet;

pub(crate) use disk::Warning;
pub(crate) use formats::{Coach, Record, Session, Settings};
pub(crate) use solutions::Remembered;
pub(crate) use work::{Kept, Work};

use super::Home;
use crate::puzzle::Puzzle;
use crate::puzzle::history::Game;
use disk::Disk;
use formats::{Records, rules_key};

#[derive(Debug)]
pub(crate) struct State {
    config: Disk,
    disk: Disk,
    reported: HashSet<Warning>,
    settings: Settings,
    records: Records,
    /// The session as this copy last wrote it.
    session: Option<Session>,
    /// The files that hold the open game and the open design.
    game: Option<work::Slot>,
    draft: Option<work::Slot>,
    /// Games that the disk refused, which last as long as the process.
    unwritten: Vec<Game>,
}

impl State {
    /// Without a home, nothing outlives the process.
    pub fn open(home: Option<&Home>) -> State {
        let mut config = Disk::new(home.map(|home| home.config_dir().into()));
        let mut disk = Disk::new(home.map(|home| home.data_dir().into()));
        let (settings, records) = (config.load("settings"), disk.load("records"));
        State {
            config,
            disk,
            reported: HashSet::new(),
            settings: settings.unwrap_or_default(),
            records: records.unwrap_or_default(),
            session: None,
            game: None,
            draft: None,
            unwritten: Vec::new(),
        }
    }

    /// What has gone wrong since the last call. Each trouble is reported once.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        let mut warnings = [self.config.take_warnings(), self.disk.take_warnings()].concat();
        warnings.retain(|warning| self.reported.insert(warning.clone()));
        warnings
    }

    /// Whether the last attempt to write failed, or a game is still not written.
    pub fn is_failing(&self) -> bool {
        self.disk.is_failing() || !self.unwritten.is_empty()
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The change is made to the stored settings too, not copied over them, so that it leaves
    /// alone whatever another running copy has changed.
    pub fn change_settings(&mut self, change: impl Fn(&mut Settings)) {
        change(&mut self.settings);
        self.config.update("settings", change);
    }

    pub fn record(&self, puzzle: &Puzzle) -> Record {
        self.records.puzzles.get(&rules_key(puzzle)).copied().unwrap_or_default()
    }

    /// Merges in a win or a par. Records only improve, so the order of two copies does not matter.
    pub fn improve_record(&mut self, puzzle: &Puzzle, record: Record) {
        self.records.improve(rules_key(puzzle), record);
        let ours = self.records.clone();
        let merged = self.disk.update("records", |stored: &mut Records| stored.merge(&ours));
        self.records.merge(&merged);
    }

    /// Takes in what other running copies have achieved.
    pub fn refresh_records(&mut self) {
        self.records.merge(&self.disk.load("records").unwrap_or_default());
    }

    pub fn session(&mut self) -> Option<Session> {
        self.disk.load("session")
    }

    /// The last copy to write decides where the next one resumes. Its work is in other files.
    pub fn keep_session(&mut self, session: Session) {
        if self.session.as_ref() != Some(&session) {
            self.session = self.disk.update("session", |stored| *stored = Some(session));
        }
    }
}
