//! The Design screen: drawing a start and a finish.

mod boards;
mod draw;
mod editing;
mod keys;

use ratatui::layout::{Position, Rect};

use crate::puzzle::Board;
use crate::puzzle::history::{Edit, Extent, Mirror, Picture, Place};
use crate::store::state::State;
use crate::tui::board::cursor;
use crate::tui::board::cursor::hole_at;
use crate::tui::hits::{Pane, Target};
use crate::tui::input::Gesture;
use crate::tui::jobs::{Effort, Task, Want, wanted};
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key};
use crate::tui::open::Open;
use crate::tui::screen::{Context, Screen};
use crate::tui::view::View;
use crate::tui::view::area::padded;
use keys::{Action, INTRODUCTION, KEYS};

#[derive(Debug, Default)]
pub(in crate::tui) struct Editor {
    picture: Picture,
    /// On the board, or one place beyond it, where a hole can be added.
    cursor: Place,
    mirror: Mirror,
    maps: bool,
    /// The edit with which the mouse button went down; dragging repeats it.
    stroke: Option<Edit>,
}

impl Editor {
    /// Puts the cursor in the middle of the start.
    pub fn begin_on(&mut self, board: &Board) {
        (self.picture, self.cursor) = (Picture::Start, cursor::centre(board));
    }
}

impl Screen for Editor {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn begins_text(&self, key: &Key) -> bool {
        KEYS.action(key) == Some(Action::Describe)
    }

    fn footer(&self, open: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        let on_hole = hole_at(open.puzzle().board(), self.cursor).is_some();
        let (unsaved, impossible) = (open.is_unsaved(), open.analysis.proof().is_some());
        footer.add_as(self.maps, &KEYS, Accept, "use this hole");
        footer.add_as(self.maps, &KEYS, Maps, "hide maps");
        footer.add_as(!self.maps && !on_hole, &KEYS, Accept, "add hole");
        footer.add(!self.maps && on_hole, &KEYS, &[Accept, ToggleHole]);
        footer.add(true, &KEYS, &[OtherPicture, Undo]);
        footer.add(unsaved, &EVERYWHERE, &[Common::Save]);
        footer.add(!unsaved, &KEYS, &[ChooseBoard]);
        footer.add_as(true, &KEYS, Solution, if impossible { "why" } else { "solution" });
        footer.add(true, &KEYS, &[TestPlay]);
        footer.add(unsaved, &KEYS, &[ChooseBoard]);
        footer.add(!unsaved, &EVERYWHERE, &[Common::Save]);
        footer.add(!self.maps, &KEYS, &[Maps]);
        footer.add(true, &KEYS, &[ToggleFree, Generate, Mirror]);
        footer.add(true, &EVERYWHERE, &[Common::Share]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        self.design(view, padded(area));
    }

    fn point(&mut self, gesture: Gesture, target: Option<Target>, _: Position, cx: &mut Context) {
        let at = match target {
            Some(Target::Place(Pane::Picture(picture), place)) => Some((picture, place)),
            _ => None,
        };
        self.design_mouse(cx, gesture, at);
    }

    /// While there is work, Esc stops that first.
    fn back(&mut self, cx: &mut Context) -> bool {
        !cx.open.jobs.is_busy() && std::mem::take(&mut self.maps)
    }

    /// Brings the cursor back if the board has shrunk away from it.
    fn rules_changed(&mut self, open: &Open) {
        let board = open.puzzle().board();
        if !Extent::of(board.grid(), board.holes()).widened().contains(board.grid(), self.cursor) {
            self.cursor = cursor::centre(board);
        }
    }

    fn wants(&self, open: &Open, state: &State) -> Vec<Want> {
        let solvable = open.analysis.solution().is_some();
        wanted([
            (self.maps, Task::Map(Picture::Finish), Effort::Asked),
            (self.maps, Task::Map(Picture::Start), Effort::Asked),
            (open.analysis.proof().is_some(), Task::Tweaks, Effort::Glance),
            (solvable, Task::Count, Effort::Glance),
            (
                solvable && open.par(state).is_none(),
                Task::Fewest(open.puzzle().start()),
                Effort::Glance,
            ),
        ])
    }
}
