//! The Design screen: drawing a board, a start and a finish.

mod backward;
mod boards;
mod canvas;
mod draw;
mod editing;
mod export;
mod keys;
mod painting;
mod words;

use ratatui::layout::{Position, Rect};

use crate::notation::diagram::arrow_of;
use crate::puzzle::history::Mirror;
use crate::puzzle::history::{Picture, Place};
use crate::puzzle::{Grid, Hole, Jump, Puzzle};
use crate::store::state::State;
use crate::tui::board::aim::Aim;
use crate::tui::board::cursor;
use crate::tui::hits::{Pane, Target};
use crate::tui::input::Gesture;
use crate::tui::jobs::{Effort, Task, Want, wanted};
use crate::tui::keys::{Binding, Common, DIAGONALS, EVERYWHERE, Footer, Key};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Screen};
use crate::tui::view::View;
use crate::tui::view::area::padded;
use canvas::Canvas;
use keys::{Action, INTRODUCTION, KEYS};
use painting::Stroke;

/// What Space and the mouse do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Tool {
    Pegs,
    /// Adds and removes holes, on one large canvas.
    Holes,
    /// Takes jumps back from the finish.
    Backward,
    /// Shows which single vacancies and last pegs can be solved, and takes one.
    Maps,
}

#[derive(Debug)]
pub(in crate::tui) struct Editor {
    tool: Tool,
    picture: Picture,
    canvas: Canvas,
    /// A place of the canvas.
    cursor: Place,
    /// The place that a large board is scrolled to. The mouse leaves it alone.
    focus: Place,
    /// Whether the canvas is shown empty. A puzzle needs a hole, so it has one that is not drawn.
    blank: bool,
    mirror: Mirror,
    zoomed_out: bool,
    /// Whether the solver's times and counts are shown.
    figures: bool,
    stroke: Option<Stroke>,
    /// Whether the mouse button went down on a hole of the canvas, and has not moved off it.
    pressed: bool,
    /// The peg that is about to jump backward.
    held: Option<Hole>,
    /// Whether it only stayed in hand after its jump, as in Play.
    lingering: bool,
    aim: Aim,
    /// Whether a test game has just ended, so that a repeated Enter is still meant for that.
    after_test: bool,
    /// The solution that playing backward has made.
    way: Vec<Jump>,
    /// The last puzzle that this screen asked for. Any other change has come from outside.
    made: Option<Puzzle>,
}

fn is_blank(puzzle: &Puzzle) -> bool {
    puzzle.board().holes().len() == 1 && puzzle.start().is_empty()
}

impl Editor {
    /// With the cursor in the middle of the start.
    pub fn new(puzzle: &Puzzle) -> Editor {
        let (blank, centre) = (is_blank(puzzle), cursor::centre(puzzle.board()));
        Editor {
            tool: if blank { Tool::Holes } else { Tool::Pegs },
            picture: Picture::Start,
            canvas: Canvas::new(*puzzle.board()),
            cursor: centre,
            focus: centre,
            blank,
            mirror: Mirror::Off,
            zoomed_out: false,
            figures: false,
            stroke: None,
            pressed: false,
            held: None,
            lingering: false,
            aim: Aim::default(),
            after_test: false,
            way: Vec::new(),
            made: None,
        }
    }

    /// Starts afresh on another puzzle.
    pub fn begin_on(&mut self, puzzle: &Puzzle) {
        *self = Editor { figures: self.figures, ..Editor::new(puzzle) };
    }

    pub fn end_test(&mut self) {
        self.after_test = true;
    }

    /// The hole at a place of the canvas.
    fn hole_at(&self, puzzle: &Puzzle, place: Place) -> Option<Hole> {
        cursor::hole_at(puzzle.board(), self.canvas.on_board(place)).filter(|_| !self.blank)
    }

    fn has_pen_down(&self) -> bool {
        self.stroke.is_some_and(|stroke| stroke.by_pen)
    }

    fn is_erasing(&self) -> bool {
        self.stroke.is_some_and(|stroke| !stroke.paint.puts_in())
    }
}

impl Screen for Editor {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        // While one plays backward, the diagonals have the keys that they have in Play.
        let has_diagonals = (self.tool, self.picture) == (Tool::Backward, Picture::Start)
            && cx.open.puzzle().board().grid() != Grid::Square;
        match (DIAGONALS.action(key).filter(|_| has_diagonals), KEYS.action(key)) {
            (Some(_), _) if self.held.is_none() => {
                cx.say(Tone::Warning, "First pick up a peg with Space. Esc leaves this tool.")
            }
            (Some(step), _) => self.act(cx, Action::Go(step)),
            (None, Some(action)) => self.act(cx, action),
            (None, None) => return false,
        }
        true
    }

    fn begins_text(&self, key: &Key) -> bool {
        KEYS.action(key) == Some(Action::Describe)
    }

    fn footer(&self, open: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        let on_hole = self.hole_at(open.puzzle(), self.cursor).is_some();
        let (unsaved, impossible) = (open.is_unsaved(), open.analysis.proof().is_some());
        let other = if self.picture == Picture::Start { "edit finish" } else { "edit start" };
        match self.tool {
            _ if self.has_pen_down() => {
                let [now, other] = if self.is_erasing() {
                    ["erase", "draw instead"]
                } else {
                    ["draw", "erase instead"]
                };
                footer.add_as(true, &KEYS, Go((0, 1)), now);
                footer.add_as(true, &KEYS, ToggleHole, other);
                return footer.add_as(true, &KEYS, Pen, "pen up");
            }
            _ if self.held.is_some() => {
                footer.add_as(true, &KEYS, Go((0, 1)), "jump backward");
                for jump in self.unjumps(open.puzzle()) {
                    let way = backward::way(jump, open.puzzle().board().grid());
                    if way.0 != 0 && way.1 != 0 {
                        footer.add_one(&DIAGONALS, way, arrow_of(way));
                    }
                }
                return footer.add_as(true, &EVERYWHERE, Common::Back, "put down");
            }
            Tool::Pegs => {
                footer.add_as(!on_hole, &KEYS, Accept, "add hole");
                footer.add(on_hole, &KEYS, &[Accept, ToggleHole]);
                footer.add_as(true, &KEYS, OtherPicture, other);
                footer.add(true, &KEYS, &[Undo, ChooseBoard]);
            }
            Tool::Holes => {
                footer.add_as(true, &KEYS, Accept, if on_hole { "erase" } else { "add hole" });
                return footer.add(true, &KEYS, &[Pen, Undo, Mirror, Zoom, NextGrid, ChooseBoard]);
            }
            Tool::Backward => {
                let label = if self.picture == Picture::Start { "pick up" } else { "peg" };
                footer.add_as(true, &KEYS, Accept, label);
                footer.add(true, &KEYS, &[Undo]);
                footer.add_as(true, &KEYS, Clear, "begin again");
            }
            Tool::Maps => {
                footer.add_as(true, &KEYS, Accept, "use this hole");
                footer.add_as(true, &KEYS, Use(Tool::Maps), "hide maps");
                footer.add_as(true, &KEYS, OtherPicture, other);
                footer.add(true, &KEYS, &[Undo]);
            }
        }
        footer.add(self.tool != Tool::Pegs, &KEYS, &[ChooseBoard]);
        footer.add(unsaved, &EVERYWHERE, &[Common::Save]);
        footer.add_as(true, &KEYS, Solution, if impossible { "why" } else { "solution" });
        footer.add(true, &KEYS, &[TestPlay, Export, ToggleFree, Generate, Mirror, Figures]);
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
        self.after_test &= at.is_none();
        self.design_mouse(cx, gesture, at);
    }

    /// While there is work, Esc stops that before it leaves a tool.
    fn back(&mut self, cx: &mut Context) -> bool {
        if self.held.take().is_some() | self.stroke.take().is_some() {
            return true;
        }
        let is_working = self.tool == Tool::Maps && cx.open.jobs.is_busy();
        let leaves = self.tool != Tool::Pegs && !self.blank && !is_working;
        if leaves {
            self.use_tool(cx, Tool::Pegs);
            cx.say(
                Tone::Accent,
                "Back to the Pegs tool: a click now puts a peg in or takes it out.",
            );
        }
        leaves
    }

    fn leave(&mut self) {
        (self.stroke, self.held, self.pressed) = (None, None, false);
        self.after_test = false;
    }

    fn rules_changed(&mut self, open: &Open) {
        let (puzzle, fitted) = (open.puzzle(), self.canvas.placing.fitted);
        if self.made.take().is_some_and(|made| made.same_rules(puzzle)) {
            return;
        }
        (self.stroke, self.held, self.blank) = (None, None, is_blank(puzzle));
        if self.blank {
            (self.tool, self.picture) = (Tool::Holes, Picture::Start);
        }
        self.canvas.restore(*puzzle.board());
        if self.canvas.placing.fitted != fitted {
            self.go_to(self.canvas.on_canvas(cursor::centre(puzzle.board())));
        }
    }

    fn update(&mut self, cx: &mut Context) {
        self.vouch(cx);
    }

    fn wants(&self, open: &Open, state: &State) -> Vec<Want> {
        let (start, maps) = (open.puzzle().start(), self.tool == Tool::Maps);
        let solvable = open.analysis.solution().is_some();
        wanted([
            (maps, Task::Map(Picture::Finish), Effort::Asked),
            (maps, Task::Map(Picture::Start), Effort::Asked),
            (open.analysis.proof().is_some() && !start.is_empty(), Task::Tweaks, Effort::Glance),
            (open.analysis.proof().is_some(), Task::Reason(start), Effort::Glance),
            (solvable, Task::Difficulty, Effort::Glance),
            (solvable, Task::Count, Effort::Glance),
            (solvable && open.par(state).is_none(), Task::Fewest(start), Effort::Glance),
        ])
    }
}
