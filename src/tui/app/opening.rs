//! Changing the open puzzle, and keeping what would otherwise be lost with it.

use std::path::PathBuf;

use super::studying::Arrival;
use super::{App, Launch};
use crate::puzzle::history::{Design, Standing, Turn};
use crate::puzzle::{Info, Puzzle};
use crate::store::state::{Kept, PageId, Remembered, Session, Work};
use crate::store::{PegFile, Saved, SavedPuzzles, collection};
use crate::tui::jobs::Finding;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screen::{Origin, Stored};
use crate::tui::screens::play::Play;

/// Where one chapter of the design's history came from, and where it is kept.
#[derive(Clone, Debug)]
pub(super) struct Chapter {
    saved: Option<Puzzle>,
    file: Option<PegFile>,
    draft: PageId,
    /// The draft that came into being with it, and goes when undo takes the whole chapter back.
    own_draft: Option<PageId>,
}

impl App {
    /// Opens what the command line names, or else resumes, or else starts the central game.
    pub(super) fn begin(&mut self, launch: Launch) {
        if let Some(puzzle) = launch.puzzle {
            self.start_on(puzzle, Origin::Lasting, launch.path, None);
        } else if let Some(Session { puzzle, path, unsaved, screen }) = self.state.session() {
            let origin = if unsaved { Origin::Fleeting } else { Origin::Lasting };
            let draft = unsaved.then(|| self.state.draft_of(&puzzle)).flatten();
            self.start_on(puzzle, origin, path.map(PathBuf::from), draft.as_ref());
            let tab = Tab::ALL.into_iter().find(|tab| tab.name() == screen);
            self.visit(tab.unwrap_or(Tab::Play), Arrival::Passing);
        } else {
            let central = collection::find("english").map(|built_in| built_in.puzzle());
            self.start_on(
                central.unwrap_or_else(|| self.puzzle().clone()),
                Origin::Lasting,
                None,
                None,
            );
        }
        let games = self.state.games_of(self.open.puzzle());
        let is_other = |kept: &Kept| {
            kept.game().turns() != self.screens.play.game.turns() && kept.game().is_in_progress()
        };
        if games.iter().any(is_other) {
            self.say(Tone::Plain, "Another game of this puzzle is at the end of the Library.");
        }
        if let Some(note) = launch.note {
            self.say(Tone::Plain, note);
        }
    }

    /// Opens a puzzle with a history of edits of its own.
    pub(super) fn open(&mut self, puzzle: Puzzle, path: Option<PathBuf>) {
        self.set_aside();
        self.start_on(puzzle, Origin::Lasting, path, None);
    }

    /// Opens a puzzle as one more edit, so that undo brings the last one back.
    pub(super) fn open_as_edit(&mut self, puzzle: Puzzle, origin: Origin) {
        if puzzle == *self.puzzle() {
            return;
        }
        self.set_aside();
        self.chapters.truncate(self.open.design.chapter() + 1);
        self.leave_chapter(self.open.design.chapter());
        let older = (origin == Origin::Fleeting).then(|| self.state.draft_of(&puzzle)).flatten();
        self.enter(&puzzle, origin, None, older.as_ref());
        self.open.design.begin_chapter(puzzle);
        self.follow_design();
        self.screens.design.begin_on(self.open.design.puzzle());
    }

    /// Opens a row of the Library. A game that was won begins again, and so does a new lesson.
    pub(super) fn resume(&mut self, puzzle: Puzzle, stored: Option<Stored>) {
        let is_open = puzzle == *self.puzzle();
        // A lesson can have the rules, and so the game, of another puzzle.
        let is_new_lesson = !is_open
            && built_in::course().any(|each| each.1 == puzzle)
            && !self.state.games_of(&puzzle).iter().any(|kept| *kept.game().puzzle() == puzzle);
        match stored {
            Some(Stored::Work(kept)) if kept.work() == Work::Draft && is_open => {
                self.open.saved.take_if(|saved| *saved == puzzle);
                self.draft = self.state.take_up_draft(&kept);
                self.screens.play = Play::new(self.state.resume_game(&puzzle, self.draft));
            }
            Some(Stored::Work(kept)) if kept.work() == Work::Draft => {
                self.set_aside();
                self.start_on(puzzle, Origin::Fleeting, None, Some(&kept));
            }
            Some(Stored::Work(kept)) => {
                if !is_open {
                    self.open(puzzle, None);
                }
                self.screens.play = Play::new(self.state.take_up_game(&kept));
            }
            Some(Stored::File(path)) if !is_open || self.open.path() != Some(&path) => {
                self.open(puzzle, Some(path));
            }
            None if !is_open => self.open(puzzle, None),
            Some(Stored::File(_)) | None => {}
        }
        let mut game = self.screens.play.game.clone();
        if (game.standing() == Standing::Won || is_new_lesson)
            && !game.jumps().is_empty()
            && game.take(Turn::Restart).is_ok()
        {
            self.screens.play = Play::new(game);
        }
    }

    fn set_aside(&mut self) {
        self.keep_work();
        if self.state.is_unwritten(self.draft) {
            self.say(
                Tone::Warning,
                "Your design is not on disk. It is in the Library until you quit.",
            );
        } else if self.open.is_unsaved() {
            self.say(Tone::Plain, "Your unsaved design is kept in the Library.");
        }
    }

    fn start_on(
        &mut self,
        puzzle: Puzzle,
        origin: Origin,
        path: Option<PathBuf>,
        draft: Option<&Kept>,
    ) {
        self.chapters.clear();
        self.enter(&puzzle, origin, path, draft);
        self.screens.design.begin_on(&puzzle);
        self.open.design = Design::new(puzzle);
        self.forget_rules();
    }

    /// Begins a chapter, which goes on in an older draft if one is given.
    fn enter(
        &mut self,
        puzzle: &Puzzle,
        origin: Origin,
        path: Option<PathBuf>,
        older: Option<&Kept>,
    ) {
        self.open.saved = (origin == Origin::Lasting).then(|| puzzle.clone());
        self.open.file = path.map(PegFile::read);
        self.draft = match older {
            Some(kept) => self.state.take_up_draft(kept),
            None => self.state.new_draft(),
        };
        let own_draft = older.is_none().then_some(self.draft);
        self.chapters.push(Chapter { saved: None, file: None, draft: self.draft, own_draft });
    }

    fn leave_chapter(&mut self, number: usize) {
        let chapter = &mut self.chapters[number];
        (chapter.saved, chapter.file, chapter.draft) =
            (self.open.saved.take(), self.open.file.take(), self.draft);
    }

    /// Undoes or redoes an edit, and gives whether there was one. Each chapter has a draft of its own,
    /// so that a design is one row however it is returned to.
    pub(super) fn step_design(&mut self, step: fn(&mut Design) -> bool) -> bool {
        self.keep_work();
        let from = self.open.design.chapter();
        let stepped = step(&mut self.open.design);
        let to = self.open.design.chapter();
        if to < from && self.chapters[from].own_draft == Some(self.draft) {
            self.state.drop_draft(self.draft);
        }
        if to != from {
            self.leave_chapter(from);
            Chapter { saved: self.open.saved, file: self.open.file, draft: self.draft, .. } =
                self.chapters[to].clone();
        }
        self.follow_design();
        stepped
    }

    /// The open puzzle has been saved as `puzzle`.
    pub(super) fn take_as_saved(&mut self, puzzle: Puzzle, file: PegFile) {
        let old_file = self.open.file.as_ref().filter(|old| old.is_at(&file.path));
        if let Some((old, old_file)) = self.open.saved.as_ref().zip(old_file) {
            let others = self.saved_puzzles.as_ref().map(SavedPuzzles::list).unwrap_or_default();
            let others = others.puzzles.iter().map(|saved| &saved.puzzle).chain([&puzzle]);
            let mut all = others.chain(built_in::all().iter().map(|(_, built_in)| built_in));
            if !all.any(|other| other.same_rules(old)) {
                self.state.retire_games(old, old_file.is_our_writing);
            }
        }
        self.name_after(puzzle, file);
    }

    pub(super) fn follow_renaming(&mut self, from: &Saved, to: &Saved) {
        if self.open.saved.as_ref() == Some(&from.puzzle) {
            self.name_after(to.puzzle.clone(), PegFile::read(to.path.clone()));
        }
    }

    fn name_after(&mut self, saved: Puzzle, file: PegFile) {
        let info = Info { name: saved.info().name.clone(), ..self.puzzle().info().clone() };
        if info != *self.puzzle().info() {
            self.open.design.describe(&info);
        }
        (self.open.saved, self.open.file) = (Some(saved), Some(file));
        self.follow_design();
    }

    /// Stops work that was deleted from being stored again at once, because it is open.
    pub(super) fn let_go_of(&mut self, kept: &Kept) {
        let puzzle = kept.game().puzzle();
        match kept.work() {
            Work::Draft if puzzle == self.puzzle() => self.open.saved = Some(puzzle.clone()),
            Work::Game if *kept.game() == self.screens.play.game => {}
            _ => return,
        }
        self.screens.play = Play::new(self.state.resume_game(puzzle, self.draft));
    }

    /// To be called after every change of the design, as [`keep_work`](App::keep_work) is before it.
    pub(super) fn follow_design(&mut self) {
        if !self.puzzle().same_rules(self.screens.play.game.puzzle()) {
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
        self.screens.play =
            Play::new(self.state.resume_game(self.open.design.puzzle(), self.draft));
        self.follow_game();
        for screen in self.screens.all_mut() {
            screen.rules_changed(&self.open);
        }
        // The game that has been taken up has asked for no help.
        self.visit(self.tab, Arrival::Passing);
    }
}
