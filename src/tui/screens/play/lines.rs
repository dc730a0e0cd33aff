//! Going about the move list and its variations, and taking a position elsewhere.

use super::Play;
use crate::notation::counted;
use crate::puzzle::history::{Fork, Game, Turn};
use crate::puzzle::{Info, Jump};
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Origin, Request};

const NO_VARIATION: &str = "There is no variation yet: go back, and play another jump.";

impl Play {
    /// Goes to the position after so many jumps of the line.
    pub(super) fn seek(&mut self, cx: &mut Context, jumps: usize) {
        let before = self.game.jumps().len();
        self.interrupt();
        self.game.seek(jumps);
        let played = self.game.jumps();
        match played.last() {
            Some(&jump) if played.len() > before => self.show_turn(cx, Turn::Jump(jump), false),
            Some(jump) => self.cursor = jump.to().into(),
            None => {}
        }
    }

    pub(super) fn click_move_list(&mut self, cx: &mut Context, index: usize) {
        match index.checked_sub(self.game.line().len() + 1) {
            None => self.seek(cx, index),
            Some(fork) => {
                self.game.forks().get(fork).into_iter().for_each(|fork| self.enter_fork(cx, fork))
            }
        }
    }

    fn enter_fork(&mut self, cx: &mut Context, fork: &Fork) {
        self.interrupt();
        self.game.seek(fork.at);
        if self.game.take(fork.turns[0]).is_ok() {
            self.show_turn(cx, fork.turns[0], false);
        }
    }

    /// The next of the jumps that were tried at the last fork passed, or else at the first ahead.
    fn next_fork(&self) -> Option<Fork> {
        let (forks, played) = (self.game.forks(), self.game.jumps().len());
        let at = forks.iter().rfind(|fork| fork.at < played).or(forks.first())?.at;
        let (present, mut here) =
            (self.game.line().get(at).copied(), forks.iter().filter(|fork| fork.at == at));
        here.clone().find(|fork| fork.turns[0].jump() > present).or(here.next()).cloned()
    }

    pub(super) fn next_variation(&mut self, cx: &mut Context) {
        match self.next_fork() {
            Some(fork) => self.enter_fork(cx, &fork),
            None => cx.say(Tone::Dim, NO_VARIATION),
        }
    }

    /// Deletes the variation that is being played, and takes up the next one in its place.
    pub(super) fn delete_variation(&mut self, cx: &mut Context) {
        let Some(next) = self.next_fork() else { return cx.say(Tone::Dim, NO_VARIATION) };
        let (whole, left) = (self.game.clone(), self.game.line().get(next.at).copied());
        self.enter_fork(cx, &next);
        let is_left = |fork: &Fork| (fork.at, fork.turns[0].jump()) == (next.at, left);
        if let Some(fork) = self.game.forks().into_iter().find(is_left) {
            self.delete(cx, &fork, whole);
        }
    }

    /// Deletes the variation in this row of the move list, if it has one.
    pub(super) fn delete_row(&mut self, cx: &mut Context, index: usize) {
        let fork = index.checked_sub(self.game.line().len() + 1);
        if let Some(fork) = fork.and_then(|fork| self.game.forks().into_iter().nth(fork)) {
            self.delete(cx, &fork, self.game.clone());
        }
    }

    fn delete(&mut self, cx: &mut Context, fork: &Fork, whole: Game) {
        self.game.delete(fork);
        self.undeleted = Some((whole, self.game.clone()));
        let name = cx.open.naming().jump(fork.jumps()[0]);
        cx.say(Tone::Plain, format!("Deleted the variation {name}. Press u to take that back."));
    }

    /// Takes the last deletion back, if nothing has happened since. Gives whether it has.
    pub(super) fn undelete(&mut self, cx: &mut Context) -> bool {
        let Some((whole, _)) = self.undeleted.take().filter(|games| games.1 == self.game) else {
            return false;
        };
        self.interrupt();
        self.game = whole;
        cx.say(Tone::Plain, "The variation is back.");
        true
    }

    /// Takes up the position after these jumps from the start. The line so far stays as a variation.
    pub fn play_from(&mut self, cx: &mut Context, jumps: &[Jump]) {
        if self.game.follow(jumps).is_ok() {
            *self = Play::new(self.game.clone());
            if self.game.was_shown() {
                self.game.note_help();
                cx.say(Tone::Plain, "Play on from here. Press n to start again for a record.");
            }
        }
    }

    pub(super) fn design_from_here(&self, cx: &mut Context) {
        let jumps = self.game.jumps().len();
        if jumps > 0 {
            let name = Some(format!("{} after {}", cx.open.title(), counted(jumps, "jump")));
            let puzzle = cx
                .open
                .puzzle()
                .with_start(self.game.pegs())
                .with_info(Info { name, ..Info::default() });
            cx.request(Request::OpenAsEdit(puzzle, Origin::Fleeting));
            cx.say(
                Tone::Plain,
                "This position is the new start. Press u to get the puzzle and your game back.",
            );
        }
        cx.request(Request::Show(Tab::Design));
    }
}
