//! Turning keys into edits.

use super::keys::Action;
use super::{Editor, Tool, boards, export};
use crate::puzzle::history::{Edit, Mirror, Picture};
use crate::puzzle::{Goal, Grid, HoleSet, Puzzle, Transform};
use crate::tui::board::aim::STILL_HELD;
use crate::tui::dialogs::nearby;
use crate::tui::dialogs::prompt::Prompt;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request, cycle};

impl Editor {
    pub(super) fn act(&mut self, cx: &mut Context, action: Action) {
        let (puzzle, picture, had_pen_down) = (cx.open.puzzle(), self.picture, self.has_pen_down());
        let (board, goal) = (*puzzle.board(), *puzzle.goal());
        if self.after_test && action == Action::Accept {
            return cx.say(Tone::Plain, "Back in Design. To edit, first move the cursor.");
        }
        self.after_test &= action == Action::Figures;
        if !matches!(action, Action::Go(_)) {
            self.aim = Default::default();
        }
        if !matches!(action, Action::Go(_) | Action::Accept) {
            self.held = None;
        }
        self.stroke.take_if(|stroke| {
            !(stroke.by_pen && matches!(action, Action::Go(_) | Action::ToggleHole))
        });
        if !self.suits_tool(action) {
            if self.blank {
                return cx.say(Tone::Warning, "First draw some holes, or press b for a shape.");
            }
            if self.tool == Tool::Backward {
                cx.say(
                    Tone::Accent,
                    "That key has left Play backward. u takes an edit back, and B returns.",
                );
            }
            self.use_tool(cx, Tool::Pegs);
        }
        let (hole, cursor) = (self.hole_at(puzzle, self.cursor), self.canvas.on_board(self.cursor));
        match action {
            Action::Go(step) if self.held.is_some() => self.aim_backward(cx, step),
            Action::Go(step) => self.move_cursor(cx, step),
            Action::OtherPicture => {
                self.picture = cycle(&[Picture::Start, Picture::Finish], picture, 1)
            }
            Action::Accept | Action::Pen if had_pen_down => {}
            Action::ToggleHole if had_pen_down => self.turn_pen(cx),
            // Picking the peg up again, out of habit, must not put it down.
            Action::Accept if self.held.is_some() && self.lingering => {
                self.lingering = false;
                cx.say(Tone::Accent, STILL_HELD);
            }
            Action::Accept if self.tool == Tool::Maps => self.apply_map(cx),
            Action::Accept if self.tool == Tool::Backward => self.choose_backward(cx),
            Action::Accept => self.dab(cx, self.opposite(puzzle, false)),
            Action::ToggleHole => self.dab(cx, self.opposite(puzzle, true)),
            Action::Pen => {
                self.begin_stroke(cx, self.opposite(puzzle, false).putting_in(true), true)
            }
            Action::Use(tool) => self.use_tool(
                cx,
                if tool == Tool::Maps && self.tool == tool { Tool::Pegs } else { tool },
            ),
            Action::Zoom => {
                self.zoomed_out ^= true;
                self.fit(puzzle);
            }
            Action::Figures => self.figures ^= true,
            Action::Export => cx.show_dialog(export::Export::default()),
            Action::Clear if self.tool == Tool::Backward => self.back_to_finish(cx),
            Action::ToggleFree if goal.open() != goal.free() => cx.say(
                Tone::Warning,
                "The finish has all its pegs already. Press + to allow one more, or - for any number.",
            ),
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
            Action::NextMethod => {
                self.figures = true;
                cx.request(Request::NextMethod);
            }
            Action::TestPlay => cx.request(Request::TestPlay),
            Action::ChooseBoard => cx.show_dialog(boards::NewBoard::new(board)),
            Action::Describe => describe(cx),
        }
    }

    /// Whether the action can be taken with the tool in hand. If not, the one for pegs is taken up.
    fn suits_tool(&self, action: Action) -> bool {
        use Action::*;
        let is_about_pegs = matches!(action, Fill | Invert | Anywhere | More | Fewer | ToggleFree);
        match self.tool {
            Tool::Pegs => true,
            Tool::Holes
                if self.blank
                    && matches!(
                        action,
                        Grow(_) | Use(Tool::Pegs | Tool::Backward | Tool::Maps)
                    ) =>
            {
                false
            }
            Tool::Holes => !is_about_pegs && !matches!(action, Clear | OtherPicture),
            // These could make the puzzle impossible.
            Tool::Backward => {
                !is_about_pegs && !matches!(action, ToggleHole | Pen | NextGrid | NextMethod)
            }
            Tool::Maps => action != Pen,
        }
    }

    pub(super) fn use_tool(&mut self, cx: &mut Context, tool: Tool) {
        let was = std::mem::replace(&mut self.tool, tool);
        if was != tool && [was, tool].contains(&Tool::Holes) {
            (self.picture, self.zoomed_out) = (Picture::Start, false);
            self.fit(cx.open.puzzle());
        }
        if was != tool && tool == Tool::Backward {
            self.begin_backward(cx);
        }
    }

    /// An edit of a whole picture or of the whole board.
    fn edit(&mut self, cx: &mut Context, edit: Edit) {
        match edit.apply(cx.open.puzzle(), self.mirror) {
            Ok((puzzle, shift)) => {
                if puzzle.board() != cx.open.puzzle().board() {
                    self.canvas.follow(*puzzle.board(), shift);
                    self.fit(&puzzle);
                }
                self.submit(cx, puzzle);
            }
            Err(refusal) => cx.say(Tone::Warning, refusal.to_string()),
        }
    }

    /// One step to undo.
    pub(super) fn submit(&mut self, cx: &mut Context, puzzle: Puzzle) {
        self.made = Some(puzzle.clone()).filter(|made| !made.same_rules(cx.open.puzzle()));
        cx.request(Request::Edit(puzzle));
    }

    /// Makes the cursor's hole the only vacancy of the start, or the only peg of the finish.
    pub(super) fn apply_map(&mut self, cx: &mut Context) {
        let puzzle = cx.open.puzzle();
        let Some(only) = self.hole_at(puzzle, self.cursor).map(HoleSet::from) else {
            return;
        };
        let changed = match self.picture {
            Picture::Start => Ok(puzzle.with_start(puzzle.board().holes() - only)),
            Picture::Finish => puzzle.with_goal(Goal::exact(only)),
        };
        if let Ok(changed) = changed {
            self.submit(cx, changed);
        }
    }
}

fn describe(cx: &mut Context) {
    let text = cx.open.puzzle().info().about.as_deref().unwrap_or_default();
    cx.show_dialog(Prompt::new(
        "Describe the puzzle",
        "About",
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
