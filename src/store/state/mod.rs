//! What the application remembers: settings, records, games in progress and unsaved designs.
//!
//! Every change is written at once. What the disk refuses becomes a [`Warning`] and stays in memory,
//! file by file, until [`State::retry`] gets it written.

mod disk;
mod formats;
mod pages;
mod solutions;
#[cfg(test)]
mod tests;
mod work;

use std::collections::{BTreeSet, HashSet};

pub(crate) use disk::Warning;
pub(crate) use formats::{Coach, Record, Session, Settings};
pub(crate) use pages::{Discarded, Kept, PageId, Work};
pub(crate) use solutions::Remembered;

use super::Home;
use crate::puzzle::Puzzle;
use crate::puzzle::history::Game;
use disk::Disk;
use formats::{Records, rules_key};
use pages::Pages;

#[derive(Debug, Default)]
pub(crate) struct State {
    config: Disk,
    disk: Disk,
    reported: HashSet<Warning>,
    settings: Settings,
    records: Records,
    /// The session as this copy last left it.
    session: Option<Session>,
    pages: Pages,
    /// The page of the open game, unless it is a trial or has not begun.
    game: Option<PageId>,
    /// Whether the open game is a trial of an unsaved design.
    on_trial: bool,
    /// The games of versions that have been edited away, for when undo returns to one.
    trials: Vec<Game>,
    /// The files of solutions that only trials have made.
    trial_solutions: HashSet<String>,
}

impl State {
    /// Without a home, nothing outlives the process.
    pub fn open(home: Option<&Home>) -> State {
        home.into_iter().for_each(Home::sweep);
        let mut config = Disk::new(home.map(|home| home.config_dir().into()));
        let mut disk = Disk::new(home.map(|home| home.data_dir().into()));
        let (settings, records) = (config.load("settings"), disk.load("records"));
        State { config, disk, settings, records, ..State::default() }
    }

    /// What has gone wrong since the last call. Each trouble is reported once while it lasts.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        let mut warnings = [self.config.take_warnings(), self.disk.take_warnings()].concat();
        if !self.is_failing() {
            let is_lasting = |warning: &Warning| !matches!(warning, Warning::NotSaved(_));
            warnings.retain(is_lasting);
            self.reported.retain(is_lasting);
        }
        warnings.retain(|warning| self.reported.insert(warning.clone()));
        warnings
    }

    /// The kinds of thing that the disk lacks a change of, by the names of their files and folders.
    pub fn unwritten(&self) -> BTreeSet<&str> {
        let documents = self.config.unwritten().chain(self.disk.unwritten());
        let kinds = documents.filter_map(|name| name.split('/').next());
        kinds.chain(self.pages.unwritten().map(|kept| kept.work().folder())).collect()
    }

    pub fn is_failing(&self) -> bool {
        !self.unwritten().is_empty()
    }

    /// Writes whatever the disk has refused, if it will take it now.
    pub fn retry(&mut self) {
        self.pages.retry(&mut self.disk);
        self.disk.retry();
        self.config.retry();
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
        self.records.merge(&self.disk.load("records"));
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
