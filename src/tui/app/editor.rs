//! Designing: turning keys and strokes of the mouse into edits.

use super::cursor::{self, hole_at};
use super::dialog::{Dialog, Prompt, Purpose};
use super::{App, Gesture, Tab, cycle};
use crate::puzzle::history::{Edit, Extent, Mirror, Picture, Place};
use crate::puzzle::{Board, Goal, Grid, HoleSet, Info, Puzzle, Step, Transform};
use crate::tui::keys::Action;
use crate::tui::look::Tone;

#[derive(Debug, Default)]
pub(in crate::tui) struct Editor {
    pub picture: Picture,
    /// On the board, or one place beyond it, where a hole can be added.
    pub cursor: Place,
    pub mirror: Mirror,
    pub maps: bool,
    /// The edit with which the mouse button went down; dragging repeats it.
    stroke: Option<Edit>,
}

impl Editor {
    /// Puts the cursor in the middle of the start.
    pub(super) fn begin_on(&mut self, board: &Board) {
        (self.picture, self.cursor) = (Picture::Start, cursor::centre(board));
    }
}

impl App {
    pub(super) fn design_action(&mut self, action: Action) {
        let Editor { picture, cursor, .. } = self.editor;
        let (board, goal) = (*self.puzzle().board(), *self.puzzle().goal());
        let hole = hole_at(&board, cursor);
        match action {
            Action::Go(step) => self.move_in_design(step),
            Action::OtherPicture => {
                self.editor.picture = cycle(&[Picture::Start, Picture::Finish], picture, 1)
            }
            Action::Accept if self.editor.maps => self.apply_map(),
            Action::Accept => self.edit(self.toggle()),
            Action::ToggleHole => self.edit(Edit::Hole(cursor, hole.is_none())),
            Action::ToggleFree => {
                self.editor.picture = Picture::Finish;
                self.edit(Edit::Free(cursor, hole.is_some_and(|hole| !goal.free().contains(hole))));
            }
            Action::Grow(step) => self.edit(Edit::Grow(step)),
            Action::Fill => self.edit(Edit::Fill(picture)),
            Action::Clear => self.edit(Edit::Clear(picture)),
            Action::Invert => self.edit(Edit::Invert(picture)),
            Action::Anywhere => self.edit(Edit::OnePegAnywhere),
            Action::More | Action::Fewer if goal.free().is_empty() => self.say(
                Tone::Warning,
                "The picture fixes the number of pegs. Press e to let a hole end either way.",
            ),
            Action::More => {
                let count = goal.count().map_or(goal.pegs().len().max(1), |count| count + 1);
                self.edit(Edit::Count(Some(count)));
            }
            Action::Fewer => {
                let above_least = goal.count().filter(|&count| count > goal.pegs().len().max(1));
                self.edit(Edit::Count(above_least.map(|count| count - 1)));
            }
            Action::NextGrid => {
                let grid = cycle(&Grid::ALL, board.grid(), 1);
                self.edit(Edit::Grid(grid));
                self.say(
                    Tone::Plain,
                    match grid {
                        Grid::Square => "Square grid: pegs jump along rows and columns.",
                        Grid::Diagonal => "Diagonal grid: pegs jump in eight directions.",
                        Grid::Triangular => "Triangular grid: pegs jump in six directions.",
                    },
                );
            }
            Action::Turn => self.edit(Edit::Transform(Transform::turn(board.grid()))),
            Action::FlipAcross => self.edit(Edit::Transform(Transform::mirror(board.grid()))),
            Action::FlipDown => self.edit(Edit::Transform(Transform::flip(board.grid()))),
            Action::Mirror => {
                let all = [Mirror::Off, Mirror::LeftRight, Mirror::TopBottom, Mirror::Both];
                self.editor.mirror = cycle(&all, self.editor.mirror, 1);
            }
            Action::Undo if self.design.undo() => self.follow_design(),
            Action::Undo => self.say(Tone::Dim, "There is nothing to undo."),
            Action::Redo if self.design.redo() => self.follow_design(),
            Action::Redo => self.say(Tone::Dim, "There is nothing to redo."),
            Action::Maps => self.editor.maps ^= true,
            Action::TestPlay => {
                self.show(Tab::Play);
                self.play.testing = true;
            }
            Action::ChooseBoard => self.offer_boards(),
            Action::Describe => {
                let text = self.puzzle().info().about.clone().unwrap_or_default();
                self.dialog = Some(Dialog::Prompt(Prompt::new(Purpose::Describe, text)));
            }
            _ => {}
        }
    }

    /// What Space or a click does at the cursor.
    fn toggle(&self) -> Edit {
        let (Editor { picture, cursor, .. }, puzzle) = (&self.editor, self.puzzle());
        let pegs = if *picture == Picture::Start { puzzle.start() } else { puzzle.goal().pegs() };
        match hole_at(puzzle.board(), *cursor) {
            Some(hole) => Edit::Peg(*picture, *cursor, !pegs.contains(hole)),
            None => Edit::Hole(*cursor, true),
        }
    }

    fn move_in_design(&mut self, (down, right): Step) {
        let (board, cursor) = (*self.puzzle().board(), self.editor.cursor);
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
            self.editor.cursor = place;
            return;
        }
        // Past the inner edge of one picture lies the other.
        let row =
            Extent::of(grid, board.holes()).places(grid).filter(|place| place.row == cursor.row);
        let (picture, entry) = match (self.editor.picture, right) {
            (Picture::Start, 1) => (Picture::Finish, row.min_by_key(|place| place.column)),
            (Picture::Finish, -1) => (Picture::Start, row.max_by_key(|place| place.column)),
            _ => return,
        };
        (self.editor.picture, self.editor.cursor) = (picture, entry.unwrap_or(cursor));
    }

    pub(super) fn design_mouse(&mut self, gesture: Gesture, at: Option<(Picture, Place)>) {
        match (gesture, at, self.editor.stroke) {
            (Gesture::Press | Gesture::RightPress, Some((picture, place)), _) => {
                (self.editor.picture, self.editor.cursor) = (picture, place);
                let edit = match gesture {
                    Gesture::Press if self.editor.maps => return self.apply_map(),
                    Gesture::Press => self.toggle(),
                    _ => Edit::Hole(place, hole_at(self.puzzle().board(), place).is_none()),
                };
                // Changing holes moves the board under the pointer, so only pegs are painted.
                self.editor.stroke = matches!(edit, Edit::Peg(..)).then_some(edit);
                self.edit(edit);
            }
            (Gesture::Drag, Some((over, place)), Some(Edit::Peg(picture, _, peg)))
                if over == picture =>
            {
                // A quick drag is reported at only a few of the places that it crosses.
                for each in cursor::line(std::mem::replace(&mut self.editor.cursor, place), place) {
                    if let Ok((puzzle, _)) =
                        Edit::Peg(picture, each, peg).apply(self.puzzle(), self.editor.mirror)
                    {
                        self.design.amend(puzzle);
                    }
                }
                self.follow_design();
            }
            (Gesture::Drag, ..) => {}
            _ => self.editor.stroke = None,
        }
    }

    fn edit(&mut self, edit: Edit) {
        match edit.apply(self.puzzle(), self.editor.mirror) {
            Ok((puzzle, shift)) => {
                self.editor.cursor = self.editor.cursor.step(shift);
                self.change_design(puzzle);
            }
            Err(refusal) => self.say(Tone::Warning, refusal.to_string()),
        }
    }

    /// Makes the cursor's hole the only vacancy of the start, or the only peg of the finish.
    fn apply_map(&mut self) {
        let puzzle = self.puzzle();
        let Some(only) = hole_at(puzzle.board(), self.editor.cursor).map(HoleSet::from) else {
            return;
        };
        let changed = match self.editor.picture {
            Picture::Start => Ok(puzzle.with_start(puzzle.board().holes() - only)),
            Picture::Finish => puzzle.with_goal(Goal::exact(only)),
        };
        if let Ok(changed) = changed {
            self.change_design(changed);
        }
    }

    /// One step to undo. A puzzle from the collection stops passing for the original.
    pub(super) fn change_design(&mut self, mut puzzle: Puzzle) {
        if !puzzle.same_rules(self.puzzle()) && self.library.is_built_in(self.puzzle()) {
            let name = Some(format!("{} variation", super::title(self.puzzle())));
            puzzle = puzzle.with_info(Info { name, ..Info::default() });
        }
        self.design.change(puzzle);
        self.follow_design();
    }

    /// Brings the cursor back if the board has shrunk away from it.
    pub(super) fn settle_editor(&mut self) {
        let board = *self.puzzle().board();
        if !Extent::of(board.grid(), board.holes())
            .widened()
            .contains(board.grid(), self.editor.cursor)
        {
            self.editor.cursor = cursor::centre(&board);
        }
    }
}
