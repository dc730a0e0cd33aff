//! Changing the open puzzle, and keeping what would otherwise be lost with it.

use std::path::PathBuf;

use super::dialog::Dialog;
use super::play::Play;
use super::replay::Source;
use super::{App, Launch, Tab, cursor};
use crate::puzzle::Puzzle;
use crate::puzzle::history::{Design, Game};
use crate::store::collection;
use crate::store::state::{Session, Warning, Work};
use crate::tui::look::Tone;

/// Whether a puzzle that is opened can be had again from where it came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    Lasting,
    /// It exists nowhere else, and is kept as an unsaved design.
    Fleeting,
}

impl App {
    /// Opens what the command line names, or else resumes, or else starts the central game.
    pub(super) fn begin(&mut self, launch: Launch) {
        if let Some(puzzle) = launch.puzzle {
            self.start_on(puzzle, Origin::Lasting, launch.path);
        } else if let Some(Session { puzzle, path, unsaved, screen }) = self.state.session() {
            let origin = if unsaved { Origin::Fleeting } else { Origin::Lasting };
            self.start_on(puzzle, origin, path.map(PathBuf::from));
            self.show(Tab::ALL.into_iter().find(|tab| tab.name() == screen).unwrap_or(Tab::Play));
        } else {
            let central = collection::find("english").map(|built_in| built_in.puzzle());
            self.start_on(central.unwrap_or_else(|| self.puzzle().clone()), Origin::Lasting, None);
        }
        let games = self.state.kept(Work::Game);
        let is_other = |game: &Game| {
            game.puzzle().same_rules(self.puzzle())
                && game.turns() != self.play.game.turns()
                && game.is_in_progress()
        };
        if games.iter().any(|kept| is_other(kept.game())) {
            self.say(Tone::Plain, "Another game of this puzzle is at the end of the Library.");
        }
        if let Some(note) = launch.note {
            self.say(Tone::Plain, note);
        }
    }

    /// Opens a puzzle with a history of edits of its own.
    pub(super) fn open(&mut self, puzzle: Puzzle, origin: Origin, path: Option<PathBuf>) {
        self.set_aside();
        if self.is_unsaved() && self.state.is_failing() {
            self.open_as_edit(puzzle, origin);
            self.path = path;
            self.say(
                Tone::Warning,
                "Your design could not be stored. Undo in Design brings it back.",
            );
        } else {
            self.start_on(puzzle, origin, path);
        }
    }

    /// Opens a puzzle as one more edit, so that undo brings the last one back.
    pub(super) fn open_as_edit(&mut self, puzzle: Puzzle, origin: Origin) {
        self.set_aside();
        (self.saved, self.path) = ((origin == Origin::Lasting).then(|| puzzle.clone()), None);
        self.design.change(puzzle);
        self.follow_design();
        self.editor.begin_on(self.design.puzzle().board());
    }

    fn set_aside(&mut self) {
        self.keep();
        if self.is_unsaved() && !self.state.is_failing() {
            self.say(Tone::Plain, "Your unsaved design is kept in the Library.");
        }
        self.state.set_draft_aside();
    }

    fn start_on(&mut self, puzzle: Puzzle, origin: Origin, path: Option<PathBuf>) {
        self.saved = (origin == Origin::Lasting).then(|| puzzle.clone());
        // The next run may start in another folder.
        self.path = path.map(|path| std::path::absolute(&path).unwrap_or(path));
        self.editor.begin_on(puzzle.board());
        if origin == Origin::Fleeting {
            self.state.resume_draft(&puzzle);
        }
        self.design = Design::new(puzzle);
        self.forget_rules();
    }

    /// To be called after every change of the design.
    pub(super) fn follow_design(&mut self) {
        if !self.puzzle().same_rules(self.play.game.puzzle()) {
            self.state.keep_game(&self.play.game);
            self.forget_rules();
        } else if self.puzzle() != self.play.game.puzzle() {
            self.play.game.describe(self.design.puzzle().info());
        }
    }

    /// Drops everything that was known of the rules before, and takes up the game of the new ones.
    fn forget_rules(&mut self) {
        self.jobs.reset();
        self.analysis = Default::default();
        self.play = Play::new(self.state.resume_game(self.design.puzzle()));
        self.replay.load(Source::First, Vec::new());
        (self.reader.axis, self.reader.cursor) = (0, cursor::centre(self.puzzle().board()));
        self.settle_editor();
    }

    /// Stores whatever has changed, and passes on any trouble with the disk.
    pub fn keep(&mut self) {
        let session = Session {
            puzzle: self.puzzle().clone(),
            path: self.path.as_ref().and_then(|path| path.to_str()).map(String::from),
            unsaved: self.is_unsaved(),
            screen: self.tab.name().to_owned(),
        };
        let now = Some((session.clone(), self.play.game.clone()));
        if now != self.kept {
            self.state.keep_game(&self.play.game);
            if session.unsaved {
                self.state.keep_draft(&session.puzzle);
            } else {
                self.state.drop_draft();
            }
            self.state.keep_session(session);
            self.kept = now;
        }
        self.keep_par();
        if self.dialog.is_none() {
            self.report_warnings();
        }
    }

    fn report_warnings(&mut self) {
        match &self.state.take_warnings()[..] {
            [] => {}
            [warning @ Warning::NotSaved(_)] => self.say(Tone::Warning, warning.to_string()),
            several => self.dialog = Some(Dialog::message("Saved data", several)),
        }
    }
}
