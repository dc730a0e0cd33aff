//! Which position Bounds and Solution are about, and when looking at them counts as help.

use super::App;
use crate::puzzle::history::Standing;
use crate::solver::Outcome;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::open::Focus;
use crate::tui::screen::{Request, cycle};

/// How the player comes to a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Arrival {
    /// By its own key, or a click on its name.
    Asked,
    /// By going round the screens, going back, or starting the application.
    Passing,
}

impl App {
    /// Begun and not won, even if it has been taken back to its start.
    fn is_under_way(&self) -> bool {
        let game = &self.screens.play.game;
        !game.line().is_empty() && game.standing() != Standing::Won
    }

    fn can_lose_the_star(&self) -> bool {
        self.is_under_way() && !self.screens.play.game.was_helped()
    }

    /// Goes to a screen. One that studies a position takes that of a game under way, behind a
    /// curtain if it would cost the star unasked.
    pub(super) fn visit(&mut self, tab: Tab, arrival: Arrival) {
        if tab.studies() && !self.tab.studies() && self.is_under_way() {
            self.set_focus(Focus::Game);
        }
        self.curtained = tab.studies()
            && arrival == Arrival::Passing
            && self.can_lose_the_star()
            && self.open.outcome_after(self.open.studied_jumps()) != Outcome::Losing;
        self.show(tab);
    }

    pub(super) fn set_focus(&mut self, focus: Focus) {
        (self.open.focus, self.curtained) = (focus, false);
        self.follow_game();
    }

    /// Switches between the start and the position on Play's board.
    pub(super) fn study(&mut self) {
        if self.curtained {
            self.curtained = false;
        } else if self.open.played.is_empty() {
            self.say(
                Tone::Dim,
                "Your game is at the start. Make a jump in Play to have a position to study.",
            );
        } else if self.tab.studies() {
            self.set_focus(cycle(&[Focus::Start, Focus::Game], self.open.focus, 1));
        } else {
            self.carry_out(Request::StudyGame);
        }
    }

    /// Studying a position that can be won shows how. Watching one's own jumps does not.
    pub(super) fn count_help(&mut self) {
        let shows_how = self.tab.studies()
            && !self.curtained
            && (self.tab == Tab::Bounds || !self.screens.solution.is_the_players_own());
        if shows_how
            && self.can_lose_the_star()
            && self.open.outcome_after(self.open.studied_jumps()) == Outcome::Winning
        {
            self.screens.play.game.note_help();
            if self.notice.is_none() {
                self.say(Tone::Dim, "Looking counts as help: no star until you restart.");
            }
        }
    }
}
