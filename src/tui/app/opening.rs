//! Changing the open puzzle, and keeping what would otherwise be lost with it.

use std::path::PathBuf;

use super::{App, Launch};
use crate::puzzle::Puzzle;
use crate::puzzle::history::{Design, Game};
use crate::store::collection;
use crate::store::state::{Remembered, Session, Warning, Work};
use crate::tui::dialogs::message::Message;
use crate::tui::jobs::Finding;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::screen::Origin;
use crate::tui::screens::play::Play;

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
                && game.turns() != self.screens.play.game.turns()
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
        if self.open.is_unsaved() && self.state.is_failing() {
            self.open_as_edit(puzzle, origin);
            self.open.path = path;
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
        (self.open.saved, self.open.path) =
            ((origin == Origin::Lasting).then(|| puzzle.clone()), None);
        self.open.design.change(puzzle);
        self.follow_design();
        self.screens.design.begin_on(self.open.design.puzzle().board());
    }

    fn set_aside(&mut self) {
        self.keep();
        if self.open.is_unsaved() && !self.state.is_failing() {
            self.say(Tone::Plain, "Your unsaved design is kept in the Library.");
        }
        self.state.set_draft_aside();
    }

    fn start_on(&mut self, puzzle: Puzzle, origin: Origin, path: Option<PathBuf>) {
        self.open.saved = (origin == Origin::Lasting).then(|| puzzle.clone());
        // The next run may start in another folder.
        self.open.path = path.map(|path| std::path::absolute(&path).unwrap_or(path));
        self.screens.design.begin_on(puzzle.board());
        if origin == Origin::Fleeting {
            self.state.resume_draft(&puzzle);
        }
        self.open.design = Design::new(puzzle);
        self.forget_rules();
    }

    /// To be called after every change of the design.
    pub(super) fn follow_design(&mut self) {
        if !self.puzzle().same_rules(self.screens.play.game.puzzle()) {
            self.state.keep_game(&self.screens.play.game);
            self.forget_rules();
        } else if self.puzzle() != self.screens.play.game.puzzle() {
            self.screens.play.game.describe(self.open.design.puzzle().info());
        }
    }

    /// Drops everything that was known of the rules before, and takes up the game of the new ones.
    fn forget_rules(&mut self) {
        self.open.jobs.reset();
        self.open.analysis = Default::default();
        let puzzle = self.open.design.puzzle();
        // Few puzzles have a par, so a designer's edits do not each look for a file.
        let shortest = self
            .state
            .record(puzzle)
            .par
            .and_then(|_| self.state.remembered(Remembered::Shortest, puzzle));
        self.shortest_is_kept = shortest.is_some();
        if let Some(shortest) = shortest {
            let moves = shortest.move_count();
            self.open.analysis.learn(puzzle, Finding::Shorter(puzzle.start(), shortest, moves));
        }
        self.screens.play = Play::new(self.state.resume_game(self.open.design.puzzle()));
        self.follow_game();
        for screen in self.screens.all_mut() {
            screen.rules_changed(&self.open);
        }
    }

    /// Stores whatever has changed, and passes on any trouble with the disk.
    pub fn keep(&mut self) {
        let session = Session {
            puzzle: self.puzzle().clone(),
            path: self.open.path.as_ref().and_then(|path| path.to_str()).map(String::from),
            unsaved: self.open.is_unsaved(),
            screen: self.tab.name().to_owned(),
        };
        let now = Some((session.clone(), self.screens.play.game.clone()));
        if now != self.kept {
            self.state.keep_game(&self.screens.play.game);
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
            several => self.show_dialog(Message::new("Saved data", several)),
        }
    }
}
