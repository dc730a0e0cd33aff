//! Turning keys and strokes of the mouse into edits.

use super::keys::Action;
use super::{Editor, boards};
use crate::puzzle::history::{Edit, Extent, Mirror, Picture, Place};
use crate::puzzle::{Goal, Grid, HoleSet, Step, Transform};
use crate::tui::board::cursor;
use crate::tui::board::cursor::hole_at;
use crate::tui::dialogs::nearby;
use crate::tui::dialogs::prompt::Prompt;
use crate::tui::input::Gesture;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request, cycle};

impl Editor {
    pub(super) fn act(&mut self, cx: &mut Context, action: Action) {
        let Editor { picture, cursor, .. } = *self;
        let (board, goal) = (*cx.open.puzzle().board(), *cx.open.puzzle().goal());
        let hole = hole_at(&board, cursor);
        match action {
            Action::Go(step) => self.move_in_design(cx, step),
            Action::OtherPicture => {
                self.picture = cycle(&[Picture::Start, Picture::Finish], picture, 1)
            }
            Action::Accept if self.maps => self.apply_map(cx),
            Action::Accept => self.edit(cx, self.toggle(cx)),
            Action::ToggleHole => self.edit(cx, Edit::Hole(cursor, hole.is_none())),
            Action::ToggleFree => {
                self.picture = Picture::Finish;
                self.edit(
                    cx,
                    Edit::Free(cursor, hole.is_some_and(|hole| !goal.free().contains(hole))),
                );
            }
            Action::Grow(step) => self.edit(cx, Edit::Grow(step)),
            Action::Fill => self.edit(cx, Edit::Fill(picture)),
            Action::Clear => self.edit(cx, Edit::Clear(picture)),
            Action::Invert => self.edit(cx, Edit::Invert(picture)),
            Action::Anywhere => self.edit(cx, Edit::OnePegAnywhere),
            Action::More | Action::Fewer if goal.free().is_empty() => cx.say(
                Tone::Warning,
                "The picture fixes the number of pegs. Press e to let a hole end either way.",
            ),
            Action::More => {
                let count = goal.count().map_or(goal.pegs().len().max(1), |count| count + 1);
                self.edit(cx, Edit::Count(Some(count)));
            }
            Action::Fewer => {
                let above_least = goal.count().filter(|&count| count > goal.pegs().len().max(1));
                self.edit(cx, Edit::Count(above_least.map(|count| count - 1)));
            }
            Action::NextGrid => {
                let grid = cycle(&Grid::ALL, board.grid(), 1);
                self.edit(cx, Edit::Grid(grid));
                cx.say(
                    Tone::Plain,
                    match grid {
                        Grid::Square => "Square grid: pegs jump along rows and columns.",
                        Grid::Diagonal => "Diagonal grid: pegs jump in eight directions.",
                        Grid::Triangular => "Triangular grid: pegs jump in six directions.",
                    },
                );
            }
            Action::Turn => self.edit(cx, Edit::Transform(Transform::turn(board.grid()))),
            Action::FlipAcross => self.edit(cx, Edit::Transform(Transform::mirror(board.grid()))),
            Action::FlipDown => self.edit(cx, Edit::Transform(Transform::flip(board.grid()))),
            Action::Mirror => {
                let all = [Mirror::Off, Mirror::LeftRight, Mirror::TopBottom, Mirror::Both];
                self.mirror = cycle(&all, self.mirror, 1);
            }
            Action::Undo => cx.request(Request::UndoEdit),
            Action::Redo => cx.request(Request::RedoEdit),
            Action::Solution => cx.request(Request::Show(Tab::Solution)),
            Action::Nearest => nearby::offer(cx),
            Action::Generate => cx.request(Request::Generate),
            Action::NextMethod => cx.request(Request::NextMethod),
            Action::Maps => self.maps ^= true,
            Action::TestPlay => cx.request(Request::TestPlay),
            Action::ChooseBoard => boards::offer(cx),
            Action::Describe => describe(cx),
        }
    }

    /// What Space or a click does at the cursor.
    fn toggle(&self, cx: &Context) -> Edit {
        let (Editor { picture, cursor, .. }, puzzle) = (self, cx.open.puzzle());
        let pegs = if *picture == Picture::Start { puzzle.start() } else { puzzle.goal().pegs() };
        match hole_at(puzzle.board(), *cursor) {
            Some(hole) => Edit::Peg(*picture, *cursor, !pegs.contains(hole)),
            None => Edit::Hole(*cursor, true),
        }
    }

    fn move_in_design(&mut self, cx: &mut Context, (down, right): Step) {
        let (board, cursor) = (*cx.open.puzzle().board(), self.cursor);
        let (grid, room) = (board.grid(), Extent::of(board.grid(), board.holes()).widened());
        // A triangle has no hole straight below, so the two beside it take turns.
        let mut ways = vec![cursor.step((down, right))];
        if grid == Grid::Triangular && down != 0 {
            ways.insert(
                usize::from((cursor.row % 2 == 0) == (down > 0)),
                cursor.step((down, down)),
            );
        }
        if let Some(place) = ways.into_iter().find(|&place| room.contains(grid, place)) {
            self.cursor = place;
            return;
        }
        // Past the inner edge of one picture lies the other.
        let row =
            Extent::of(grid, board.holes()).places(grid).filter(|place| place.row == cursor.row);
        let (picture, entry) = match (self.picture, right) {
            (Picture::Start, 1) => (Picture::Finish, row.min_by_key(|place| place.column)),
            (Picture::Finish, -1) => (Picture::Start, row.max_by_key(|place| place.column)),
            _ => return,
        };
        (self.picture, self.cursor) = (picture, entry.unwrap_or(cursor));
    }

    pub(super) fn design_mouse(
        &mut self,
        cx: &mut Context,
        gesture: Gesture,
        at: Option<(Picture, Place)>,
    ) {
        match (gesture, at, self.stroke) {
            (Gesture::Press | Gesture::RightPress, Some((picture, place)), _) => {
                (self.picture, self.cursor) = (picture, place);
                let edit = match gesture {
                    Gesture::Press if self.maps => return self.apply_map(cx),
                    Gesture::Press => self.toggle(cx),
                    _ => Edit::Hole(place, hole_at(cx.open.puzzle().board(), place).is_none()),
                };
                // Changing holes moves the board under the pointer, so only pegs are painted.
                self.stroke = matches!(edit, Edit::Peg(..)).then_some(edit);
                self.edit(cx, edit);
            }
            (Gesture::Drag, Some((over, place)), Some(Edit::Peg(picture, _, peg)))
                if over == picture =>
            {
                // A quick drag is reported at only a few of the places that it crosses.
                let mut puzzle = cx.open.puzzle().clone();
                for each in cursor::line(std::mem::replace(&mut self.cursor, place), place) {
                    if let Ok((painted, _)) =
                        Edit::Peg(picture, each, peg).apply(&puzzle, self.mirror)
                    {
                        puzzle = painted;
                    }
                }
                cx.request(Request::Amend(puzzle));
            }
            (Gesture::Drag, ..) => {}
            _ => self.stroke = None,
        }
    }

    fn edit(&mut self, cx: &mut Context, edit: Edit) {
        match edit.apply(cx.open.puzzle(), self.mirror) {
            Ok((puzzle, shift)) => {
                self.cursor = self.cursor.step(shift);
                cx.request(Request::Edit(puzzle));
            }
            Err(refusal) => cx.say(Tone::Warning, refusal.to_string()),
        }
    }

    /// Makes the cursor's hole the only vacancy of the start, or the only peg of the finish.
    fn apply_map(&mut self, cx: &mut Context) {
        let puzzle = cx.open.puzzle();
        let Some(only) = hole_at(puzzle.board(), self.cursor).map(HoleSet::from) else {
            return;
        };
        let changed = match self.picture {
            Picture::Start => Ok(puzzle.with_start(puzzle.board().holes() - only)),
            Picture::Finish => puzzle.with_goal(Goal::exact(only)),
        };
        if let Ok(changed) = changed {
            cx.request(Request::Edit(changed));
        }
    }
}

fn describe(cx: &mut Context) {
    let text = cx.open.puzzle().info().about.as_deref().unwrap_or_default();
    cx.show_dialog(Prompt::new(
        "Describe the puzzle",
        "One line for the player.",
        text,
        |text, cx| {
            let mut info = cx.open.puzzle().info().clone();
            info.about = Some(text.to_owned()).filter(|about| !about.is_empty());
            cx.request(Request::Edit(cx.open.puzzle().clone().with_info(info)));
            Ok(())
        },
    ));
}
