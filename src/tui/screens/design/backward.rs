//! Designing by playing backward from the finish, so that the puzzle stays solvable.

use super::{Editor, Tool};
use crate::proof::Solution;
use crate::puzzle::history::{Edit, Picture, Place};
use crate::puzzle::{Goal, Grid, Jump, Puzzle, Step};
use crate::tui::board::aim::TWO_WAYS;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request};

impl Editor {
    /// Goes on from a start that is known to be solvable and can grow, or else begins at the finish.
    pub(super) fn begin_backward(&mut self, cx: &mut Context) {
        let puzzle = cx.open.puzzle();
        let can_grow = puzzle.board().unjumps(puzzle.start()).next();
        match cx.open.analysis.solution().and(can_grow) {
            Some(jump) => {
                self.picture = Picture::Start;
                self.go_to(self.canvas.on_canvas(jump.to().into()));
            }
            None => self.back_to_finish(cx),
        }
    }

    pub(super) fn back_to_finish(&mut self, cx: &mut Context) {
        let mut puzzle = cx.open.puzzle().clone();
        if puzzle.some_finishes().is_empty() {
            let centre = puzzle.board().holes_from_centre().into_iter().take(1).collect();
            puzzle = puzzle.with_goal(Goal::exact(centre)).unwrap_or(puzzle);
        }
        let puzzle = at_its_finish(&puzzle);
        if let Some(peg) = puzzle.start().iter().next() {
            self.go_to(self.canvas.on_canvas(peg.into()));
        }
        if !cx.open.puzzle().start().is_empty() && puzzle != *cx.open.puzzle() {
            cx.say(Tone::Plain, "The start is now the finish. Press u to have your pegs back.");
        }
        self.picture = Picture::Start;
        self.submit(cx, puzzle);
    }

    /// The ways in which the peg in hand can jump backward. It lands where the jump began.
    pub(super) fn unjumps(&self, puzzle: &Puzzle) -> Vec<Jump> {
        puzzle.board().unjumps(puzzle.start()).filter(|jump| Some(jump.to()) == self.held).collect()
    }

    /// Space or a click: picks a peg up or lands it, or changes the finish.
    pub(super) fn choose_backward(&mut self, cx: &mut Context) {
        let puzzle = cx.open.puzzle();
        let landing = self.unjumps(puzzle);
        let held = self.held.take();
        self.lingering = false;
        let Some(hole) = self.hole_at(puzzle, self.cursor) else { return };
        if self.picture == Picture::Finish {
            let edit =
                Edit::Peg(Picture::Finish, hole.into(), !puzzle.goal().pegs().contains(hole));
            if let Ok((changed, _)) = edit.apply(puzzle, self.mirror) {
                cx.say(Tone::Plain, "A new finish, so the start begins again from it.");
                self.submit(cx, at_its_finish(&changed));
            }
        } else if let Some(&jump) = landing.iter().find(|jump| jump.from() == hole) {
            self.unjump(cx, jump);
        } else if !puzzle.start().contains(hole) {
            self.held = held;
            let advice = if held.is_some() {
                "It lands two holes away, on a mark."
            } else {
                "First pick up a peg."
            };
            cx.say(Tone::Warning, advice);
        } else if held != Some(hole) {
            self.held = Some(hole);
            if self.unjumps(puzzle).is_empty() {
                self.held = None;
                cx.say(Tone::Warning, "This peg needs two empty holes in a line beside it.");
            }
        }
    }

    /// A key of direction, with a peg in hand.
    pub(super) fn aim_backward(&mut self, cx: &mut Context, step: Step) {
        let (puzzle, mut jumps) = (cx.open.puzzle(), self.unjumps(cx.open.puzzle()));
        let grid = puzzle.board().grid();
        let is_meant = self.aim.take(grid, step);
        jumps.retain(|&jump| is_meant(way(jump, grid)));
        match jumps[..] {
            [jump] => {
                // As in Play, the peg stays in hand while it can go on.
                let mut next = puzzle.board().unjumps(jump.flip(puzzle.start()));
                self.held = next.any(|next| next.to() == jump.from()).then_some(jump.from());
                self.unjump(cx, jump);
                (self.focus, self.lingering) = (self.cursor, true);
            }
            [] if self.lingering && (step.0 == 0 || step.1 == 0) => {
                self.held = None;
                self.move_cursor(cx, step);
            }
            [] => cx.say(
                Tone::Warning,
                "There are not two empty holes that way. Esc puts the peg down.",
            ),
            _ => {
                self.aim.wait(step);
                cx.say(Tone::Accent, TWO_WAYS);
            }
        }
    }

    fn unjump(&mut self, cx: &mut Context, jump: Jump) {
        let puzzle = cx.open.puzzle();
        let known = self.known_way(puzzle).or_else(|| cx.open.analysis.solution().cloned());
        self.way = [&[jump][..], known.as_ref().map_or(&[][..], Solution::jumps)].concat();
        self.cursor = self.canvas.on_canvas(Place::from(jump.from()));
        self.submit(cx, puzzle.with_start(jump.flip(puzzle.start())));
    }

    /// The end of the way that has been played backward, if it solves this puzzle.
    fn known_way(&self, puzzle: &Puzzle) -> Option<Solution> {
        (0..=self.way.len())
            .find_map(|skipped| Solution::replay(puzzle, self.way[skipped..].to_vec()).ok())
    }

    /// Spares the solver a search that on a large board it might not finish.
    pub(super) fn vouch(&self, cx: &mut Context) {
        if self.tool == Tool::Backward
            && cx.open.analysis.answer.is_none()
            && let Some(solution) = self.known_way(cx.open.puzzle())
        {
            cx.request(Request::Solved(solution));
        }
    }
}

/// The direction on the screen in which a peg goes that takes this jump back.
pub(super) fn way(jump: Jump, grid: Grid) -> Step {
    let (down, right) = jump.direction(grid);
    (-down, -right)
}

fn at_its_finish(puzzle: &Puzzle) -> Puzzle {
    puzzle.with_start(puzzle.some_finishes().first().copied().unwrap_or_default())
}
