//! Moving the cursor, and strokes of the mouse or the pen.

use super::{Editor, Tool};
use crate::puzzle::history::{Edit, Extent, Mirror, Picture, Place, Refusal};
use crate::puzzle::{Grid, Puzzle, Step};
use crate::tui::board::cursor;
use crate::tui::input::Gesture;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request};

/// What is put in (`true`) or taken out at each place that a stroke crosses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Paint {
    Peg(bool),
    Hole(bool),
}

impl Paint {
    pub fn puts_in(self) -> bool {
        matches!(self, Paint::Peg(true) | Paint::Hole(true))
    }

    pub fn putting_in(self, puts_in: bool) -> Paint {
        match self {
            Paint::Peg(_) => Paint::Peg(puts_in),
            Paint::Hole(_) => Paint::Hole(puts_in),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Stroke {
    pub paint: Paint,
    /// Whether the arrows draw it, and not the mouse.
    pub by_pen: bool,
    /// Whether it has changed anything. All that follows belongs to the same step of undo.
    has_begun: bool,
}

impl Editor {
    pub(super) fn go_to(&mut self, place: Place) {
        (self.cursor, self.focus) = (place, place);
    }

    /// Fits the view to the board as it is now.
    pub(super) fn fit(&mut self, puzzle: &Puzzle) {
        let (board, place) = (*puzzle.board(), self.canvas.on_board(self.cursor));
        self.canvas.fit(board);
        self.go_to(if self.can_reach(puzzle, place) { place } else { cursor::centre(&board) });
    }

    /// Whether a place of the canvas is on the board or next to it, or in the room for new holes.
    fn can_reach(&self, puzzle: &Puzzle, place: Place) -> bool {
        let (grid, holes) = (puzzle.board().grid(), puzzle.board().holes());
        Extent::of(grid, holes).widened().contains(grid, self.canvas.on_board(place))
            || (self.tool == Tool::Holes && self.canvas.room().contains(grid, place))
    }

    pub(super) fn move_cursor(&mut self, cx: &mut Context, (down, right): Step) {
        let (puzzle, cursor) = (cx.open.puzzle(), self.cursor);
        let grid = puzzle.board().grid();
        // A triangle has no hole straight below, so the two beside it take turns.
        let mut ways = vec![cursor.step((down, right))];
        if grid == Grid::Triangular && down != 0 {
            ways.insert(
                usize::from((cursor.row % 2 == 0) == (down > 0)),
                cursor.step((down, down)),
            );
        }
        if let Some(place) = ways.into_iter().find(|&place| self.can_reach(puzzle, place)) {
            self.go_to(place);
            return self.paint(cx, [place]);
        }
        let extent = Extent::of(grid, puzzle.board().holes());
        let places = extent.places(grid).map(|place| self.canvas.on_canvas(place));
        let row = places.filter(|place| place.row == cursor.row);
        let (picture, entry) = match (self.picture, right) {
            // An erased hole or the mouse can leave the cursor far from the board.
            _ if !self.can_reach(puzzle, cursor) => {
                let towards =
                    cursor::line(cursor, self.canvas.on_canvas(cursor::centre(puzzle.board())));
                (self.picture, { towards }.find(|&place| self.can_reach(puzzle, place)))
            }
            _ if self.tool == Tool::Holes || self.stroke.is_some() => return,
            // Past the inner edge of one picture lies the other.
            (Picture::Start, 1) => (Picture::Finish, row.min_by_key(|place| place.column)),
            (Picture::Finish, -1) => (Picture::Start, row.max_by_key(|place| place.column)),
            _ => return,
        };
        self.picture = picture;
        self.go_to(entry.unwrap_or(cursor));
    }

    /// The opposite of what is at the cursor: its peg, or with `holes` or off the board its hole.
    pub(super) fn opposite(&self, puzzle: &Puzzle, holes: bool) -> Paint {
        let pegs =
            if self.picture == Picture::Start { puzzle.start() } else { puzzle.goal().pegs() };
        match self.hole_at(puzzle, self.cursor) {
            Some(hole) if !holes && self.tool != Tool::Holes => Paint::Peg(!pegs.contains(hole)),
            hole => Paint::Hole(hole.is_none()),
        }
    }

    pub(super) fn begin_stroke(&mut self, cx: &mut Context, paint: Paint, by_pen: bool) {
        self.stroke = Some(Stroke { paint, by_pen, has_begun: false });
        self.paint(cx, [self.cursor]);
    }

    /// Turns the pen from drawing to erasing, or back.
    pub(super) fn turn_pen(&mut self, cx: &mut Context) {
        self.stroke
            .iter_mut()
            .for_each(|stroke| stroke.paint = stroke.paint.putting_in(!stroke.paint.puts_in()));
        self.paint(cx, [self.cursor]);
    }

    /// A stroke of one place, by a key.
    pub(super) fn dab(&mut self, cx: &mut Context, paint: Paint) {
        self.begin_stroke(cx, paint, true);
        self.stroke = None;
    }

    /// Goes on with the stroke, if there is one, over these places of the canvas.
    fn paint(&mut self, cx: &mut Context, places: impl IntoIterator<Item = Place>) {
        let Some(stroke) = self.stroke else { return };
        let mut puzzle = cx.open.puzzle().clone();
        for place in places {
            match self.painted(&puzzle, stroke.paint, place) {
                Ok(painted) => puzzle = painted,
                Err(refusal) => cx.say(Tone::Warning, refusal.to_string()),
            }
        }
        if puzzle == *cx.open.puzzle() {
            return;
        }
        // Under the mouse the canvas never moves. For the keys it makes room when there is none.
        let room = if self.tool == Tool::Holes { self.canvas.room() } else { self.canvas.extent() };
        let is_inside = room.contains(puzzle.board().grid(), self.cursor);
        if stroke.by_pen && stroke.paint == Paint::Hole(true) && !is_inside {
            self.fit(&puzzle);
        }
        self.made = Some(puzzle.clone());
        cx.request(if stroke.has_begun { Request::Amend(puzzle) } else { Request::Edit(puzzle) });
        self.stroke = Some(Stroke { has_begun: true, ..stroke });
    }

    fn painted(&mut self, puzzle: &Puzzle, paint: Paint, at: Place) -> Result<Puzzle, Refusal> {
        let place = self.canvas.on_board(at);
        let edit = match paint {
            Paint::Peg(peg) => Edit::Peg(self.picture, place, peg),
            Paint::Hole(hole) => Edit::Hole(place, hole),
        };
        let (mut painted, shift) = match edit.apply(puzzle, self.mirror) {
            // Erasing the last holes leaves a blank canvas.
            Err(Refusal::LastHole)
                if self.tool == Tool::Holes && puzzle.board().holes().len() == 1 =>
            {
                self.blank = true;
                return Ok(puzzle.with_start(Default::default()));
            }
            result => result?,
        };
        self.canvas.follow(*painted.board(), shift);
        // The first holes on a blank canvas take the place of the one that was not drawn.
        if paint == Paint::Hole(true) && std::mem::take(&mut self.blank) {
            let (drawn, unseen) =
                (self.mirror.images(puzzle.board(), place), cursor::centre(puzzle.board()));
            if !drawn.contains(&unseen) {
                let (without, shift) =
                    Edit::Hole(unseen.step(shift), false).apply(&painted, Mirror::Off)?;
                self.canvas.follow(*without.board(), shift);
                painted = without;
            }
        }
        Ok(painted)
    }

    pub(super) fn design_mouse(
        &mut self,
        cx: &mut Context,
        gesture: Gesture,
        at: Option<(Picture, Place)>,
    ) {
        let puzzle = cx.open.puzzle();
        match (gesture, at) {
            (Gesture::Press | Gesture::RightPress, Some((picture, place)))
                if self.tool == Tool::Holes || self.can_reach(puzzle, place) =>
            {
                (self.picture, self.cursor, self.stroke, self.pressed) =
                    (picture, place, None, false);
                match (self.tool, gesture) {
                    (Tool::Maps, Gesture::Press) => self.apply_map(cx),
                    (Tool::Backward, Gesture::Press) => self.choose_backward(cx),
                    (Tool::Backward, _) => self.held = None,
                    (Tool::Holes, Gesture::RightPress) => {
                        self.begin_stroke(cx, Paint::Hole(false), false)
                    }
                    (Tool::Holes, _) if self.hole_at(puzzle, place).is_some() => {
                        self.pressed = true
                    }
                    _ => self.begin_stroke(
                        cx,
                        self.opposite(puzzle, gesture == Gesture::RightPress),
                        false,
                    ),
                }
            }
            // A drag from a hole erases along the board, and draws if it leads off the board.
            (Gesture::Drag, Some((_, place))) if self.pressed && place != self.cursor => {
                let next = cursor::line(self.cursor, place).find(|&next| next != self.cursor);
                let draws = self.hole_at(puzzle, next.unwrap_or(place)).is_none();
                self.stroke =
                    Some(Stroke { paint: Paint::Hole(draws), by_pen: false, has_begun: false });
                let origin = std::mem::replace(&mut self.cursor, place);
                self.pressed = false;
                self.paint(cx, [origin].into_iter().chain(cursor::line(origin, place)));
            }
            (Gesture::Release, _) if std::mem::take(&mut self.pressed) => {
                self.begin_stroke(cx, Paint::Hole(false), false);
                self.stroke = None;
            }
            (Gesture::Drag, Some((picture, place)))
                if picture == self.picture && self.stroke.is_some() =>
            {
                // A quick drag is reported at only a few of the places that it crosses.
                let crossed = cursor::line(std::mem::replace(&mut self.cursor, place), place);
                self.paint(cx, crossed);
            }
            (Gesture::Drag, _) => {}
            (Gesture::Release, Some((Picture::Start, place)))
                if self.held.is_some() && place != self.cursor =>
            {
                self.cursor = place;
                self.choose_backward(cx);
            }
            _ => self.stroke = None,
        }
    }
}
