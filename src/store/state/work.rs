//! Games in progress and unsaved designs, one file each.
//!
//! A game that is begun on an unsaved design is a trial. It lies in the design's own file, so the
//! next edit replaces both, and the versions of a design leave nothing behind.

use std::io;

use super::State;
use super::formats::rules_key;
use super::pages::{Discarded, Kept, PageId, Work};
use crate::puzzle::Puzzle;
use crate::puzzle::history::Game;

impl State {
    /// All the work of one kind, the latest first.
    pub fn kept(&mut self, work: Work) -> Vec<Kept> {
        self.pages.list(&mut self.disk, work, "")
    }

    /// The games of this puzzle, whatever it was called, the latest first.
    pub fn games_of(&mut self, puzzle: &Puzzle) -> Vec<Kept> {
        let mut games = self.pages.list(&mut self.disk, Work::Game, &rules_key(puzzle));
        games.retain(|kept| kept.game().puzzle().same_rules(puzzle));
        games
    }

    /// The stored design that is this puzzle. Its file may have any name.
    pub fn draft_of(&mut self, puzzle: &Puzzle) -> Option<Kept> {
        self.kept(Work::Draft).into_iter().find(|kept| kept.game().puzzle() == puzzle)
    }

    /// A page for a design that has none yet. It has no file until there is something to keep.
    pub fn new_draft(&mut self) -> PageId {
        self.pages.add(Work::Draft)
    }

    /// Goes on with a stored design, and gives its page.
    pub fn take_up_draft(&mut self, kept: &Kept) -> PageId {
        self.pages.take_up(kept)
    }

    /// Makes this the open game.
    pub fn take_up_game(&mut self, kept: &Kept) -> Game {
        self.game = Some(self.pages.take_up(kept));
        kept.game().clone()
    }

    /// Takes up the game of this puzzle: the trial in its draft, or else the latest stored game, or
    /// else a trial from earlier in this run, or else a new one.
    pub fn resume_game(&mut self, puzzle: &Puzzle, draft: PageId) -> Game {
        self.game = None;
        let fits = |game: &&Game| game.puzzle().same_rules(puzzle) && !game.turns().is_empty();
        let mut game = (self.pages.game(draft).filter(fits).cloned())
            .or_else(|| self.games_of(puzzle).first().map(|kept| self.take_up_game(kept)))
            .or_else(|| self.trials.iter().rfind(fits).cloned())
            .unwrap_or_else(|| Game::new(puzzle.clone()));
        game.describe(puzzle.info());
        game
    }

    /// Stores the open game, and its puzzle as a draft if that is unsaved.
    pub fn keep(&mut self, game: &Game, draft: PageId, unsaved: bool) {
        let begun = !game.turns().is_empty();
        if begun && !unsaved && self.game.is_none() {
            self.game = Some(self.pages.add(Work::Game));
        }
        if let Some(page) = self.game.filter(|_| begun) {
            self.pages.set(&mut self.disk, page, Some(game));
        }
        let past = self.pages.game(draft).filter(|old| !old.puzzle().same_rules(game.puzzle()));
        if let Some(past) = past.cloned() {
            self.pass_over(past);
        }
        let untried = self.game.map(|_| Game::new(game.puzzle().clone()));
        self.pages.set(&mut self.disk, draft, untried.as_ref().or(Some(game)).filter(|_| unsaved));
        self.on_trial = unsaved && self.game.is_none();
    }

    /// For a design that has been undone to before its beginning.
    pub fn drop_draft(&mut self, draft: PageId) {
        if let Some(past) = self.pages.game(draft).cloned() {
            self.pass_over(past);
        }
        self.pages.set(&mut self.disk, draft, None);
    }

    /// Holds on to the game of a version that is no more, for as long as undo can reach it.
    fn pass_over(&mut self, game: Game) {
        self.forget_trial_solutions(game.puzzle());
        self.trials.retain(|other| !other.puzzle().same_rules(game.puzzle()));
        self.trials.extend(Some(game).filter(|game| !game.turns().is_empty()));
    }

    /// For a saved puzzle that has been replaced by its next version. Its games go the way of its
    /// text: to the trash, unless it was only `passing`, saved and replaced within this run.
    pub fn retire_games(&mut self, puzzle: &Puzzle, passing: bool) {
        let mut games = self.games_of(puzzle);
        games.retain(|kept| kept.game().puzzle().info().name == puzzle.info().name);
        for kept in games.iter().rev() {
            if passing {
                let page = self.pages.take_up(kept);
                self.pages.set(&mut self.disk, page, None);
            } else {
                // A game that cannot be moved is only one row too many.
                self.pages.discard(&mut self.disk, kept).ok();
            }
            self.pass_over(kept.game().clone());
        }
    }

    pub fn is_unwritten(&self, draft: PageId) -> bool {
        self.pages.is_unwritten(draft)
    }

    /// The designs that would be lost if the process ended now.
    pub fn unwritten_designs(&self) -> Vec<Puzzle> {
        let drafts = self.pages.unwritten().filter(|kept| kept.work() == Work::Draft);
        drafts.map(|kept| kept.game().puzzle().clone()).collect()
    }

    /// Moves a game or a design to the trash.
    pub fn discard(&mut self, kept: &Kept) -> io::Result<Discarded> {
        self.trials.retain(|game| !game.puzzle().same_rules(kept.game().puzzle()));
        self.pages.discard(&mut self.disk, kept)
    }

    pub fn restore(&mut self, discarded: &Discarded) -> io::Result<()> {
        self.pages.restore(&mut self.disk, discarded)
    }
}
