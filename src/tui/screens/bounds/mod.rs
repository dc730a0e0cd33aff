//! The Bounds screen: how often each jump can occur in a solution.

mod draw;
mod keys;
mod words;

use ratatui::layout::{Position, Rect};

use crate::puzzle::history::Place;
use crate::solver::{BoundKind, Outcome};
use crate::store::state::State;
use crate::tui::board::cursor;
use crate::tui::board::cursor::hole_at;
use crate::tui::hits::{Pane, Target};
use crate::tui::input::Gesture;
use crate::tui::jobs::{Effort, Task, Want, wanted};
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key, Tab};
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request, Screen, cycle};
use crate::tui::view::View;
use crate::tui::view::area::{is_low, padded};
use crate::tui::view::status::offer_focus;
use keys::{Action, INTRODUCTION, KEYS};

/// From the loosest to the tightest.
const KINDS: [BoundKind; 3] = [BoundKind::Linear, BoundKind::Relaxed, BoundKind::Exact];

#[derive(Debug, Default)]
pub(in crate::tui) struct Reader {
    kind: BoundKind,
    /// An index into the grid's axes.
    axis: usize,
    cursor: Place,
}

impl Reader {
    /// The kind whose differences from the one shown are marked.
    fn rival(&self) -> BoundKind {
        if self.kind == BoundKind::Relaxed { BoundKind::Linear } else { BoundKind::Relaxed }
    }

    fn act(&mut self, cx: &mut Context, action: Action) {
        let board = cx.open.puzzle().board();
        match action {
            Action::Go(step) => {
                self.cursor = cursor::towards(board.grid(), board.holes(), self.cursor, step)
            }
            Action::NextAxis => self.axis = (self.axis + 1) % board.grid().axes().len(),
            Action::NextKind => self.kind = cycle(&KINDS, self.kind, 1),
            Action::Solution => cx.request(Request::Show(Tab::Solution)),
        }
    }
}

impl Screen for Reader {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn footer(&self, open: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        let has_grids = !open.analysis.refuted.contains_key(&(self.kind, open.studied_pegs()));
        footer.add(has_grids, &KEYS, &[NextAxis, NextKind]);
        offer_focus(open, footer);
        footer.add(has_grids, &KEYS, &[Go((0, 1))]);
        footer.add_as(true, &KEYS, Solution, if has_grids { "solution" } else { "why" });
        footer.add(true, &EVERYWHERE, &[Common::Back]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        self.bounds(view, if is_low(area) { area } else { padded(area) });
    }

    fn point(&mut self, gesture: Gesture, target: Option<Target>, _: Position, cx: &mut Context) {
        let board = cx.open.puzzle().board();
        match target.filter(|_| gesture == Gesture::Press) {
            Some(Target::Row(index)) => self.kind = KINDS.get(index).copied().unwrap_or(self.kind),
            Some(Target::Place(Pane::Axis(axis), place))
                if hole_at(board, place).is_some() && axis < board.grid().axes().len() =>
            {
                (self.axis, self.cursor) = (axis, place);
            }
            _ => {}
        }
    }

    fn rules_changed(&mut self, open: &Open) {
        (self.axis, self.cursor) = (0, cursor::centre(open.puzzle().board()));
    }

    fn wants(&self, open: &Open, _: &State) -> Vec<Want> {
        let (solvable, pegs) =
            (open.outcome_after(open.studied_jumps()) == Outcome::Winning, open.studied_pegs());
        let others = KINDS.map(|kind| {
            (solvable || kind != BoundKind::Exact, Task::Bounds(kind, pegs), Effort::Glance)
        });
        let is_refuted = open.analysis.refuted.contains_key(&(self.kind, pegs));
        let first = [
            (true, Task::Bounds(self.kind, pegs), Effort::Asked),
            (is_refuted, Task::Reason(pegs), Effort::Glance),
        ];
        wanted(first.into_iter().chain(others))
    }
}
