//! Why the position in focus cannot be won. It takes the place of Solution when there is none.

mod draw;
mod keys;

use ratatui::layout::Rect;

use crate::proof::Proof;
use crate::puzzle::history::Place;
use crate::store::state::State;
use crate::tui::board::cursor;
use crate::tui::dialogs::nearby;
use crate::tui::jobs::{Effort, Leave, Task, Want, wanted};
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key};
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request, Screen};
use crate::tui::view::View;
use crate::tui::view::area::padded;
use crate::tui::view::status::offer_focus;
use keys::{Action, INTRODUCTION, KEYS};

/// The holes by which an arrow scrolls.
const SCROLL: usize = 6;

#[derive(Debug, Default)]
pub(in crate::tui) struct Why {
    /// Which of a colouring's classes is shown.
    class: usize,
    /// The place that a large board is scrolled to.
    cursor: Place,
}

impl Why {
    fn act(&mut self, cx: &mut Context, action: Action) {
        let board = cx.open.puzzle().board();
        match action {
            Action::NextSet => {
                if let Some(Proof::PositionClass(colouring)) = cx.open.studied_proof() {
                    self.class = (self.class + 1) % colouring.classes().len().max(1);
                }
            }
            Action::Go(step) => {
                for _ in 0..SCROLL {
                    self.cursor = cursor::towards(board.grid(), board.holes(), self.cursor, step);
                }
            }
            Action::Nearest => nearby::offer(cx),
            Action::NextMethod => cx.request(Request::NextMethod),
        }
    }
}

impl Screen for Why {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn footer(&self, open: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        let holes = open.puzzle().board().holes();
        footer.add(!open.analysis.tweaks.is_empty(), &KEYS, &[Nearest]);
        footer.add(holes.rows().max(holes.columns()) > 11, &KEYS, &[Go((0, 1)), Go((1, 0))]);
        offer_focus(open, footer);
        footer.add(true, &KEYS, &[NextMethod]);
        footer.add(true, &EVERYWHERE, &[Common::Back]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        if let Some(proof) = view.open.studied_proof() {
            self.proof(view, padded(area), proof);
        }
    }

    fn rules_changed(&mut self, open: &Open) {
        *self = Why { class: 0, cursor: cursor::centre(open.puzzle().board()) };
    }

    fn wants(&self, open: &Open, _: &State) -> Vec<Want> {
        wanted([
            (true, Task::Ending(Leave::FewestPegs, open.studied_pegs()), Effort::Glance),
            (open.analysis.proof().is_some(), Task::Tweaks, Effort::Glance),
        ])
    }
}
