//! The changes that a designer can make. Each gives a whole puzzle or a reason why not.

use super::{Extent, Place};
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, MAX_SIDE, Puzzle, Step, Transform};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Picture {
    #[default]
    Start,
    Finish,
}

/// The reflections in which a change to one place is repeated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mirror {
    #[default]
    Off,
    LeftRight,
    TopBottom,
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// Puts a peg in a hole, or takes it out.
    Peg(Picture, Place, bool),
    /// Lets a hole end either way, or makes it end empty.
    Free(Place, bool),
    /// Adds a hole, or removes it.
    Hole(Place, bool),
    /// Adds a hole beyond the last one of every row or column, on the side that the step points to.
    Grow(Step),
    Fill(Picture),
    Clear(Picture),
    Invert(Picture),
    OnePegAnywhere,
    /// Sets the number of pegs that the finish must have.
    Count(Option<usize>),
    Grid(Grid),
    Transform(Transform),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("A board has at most {MAX_SIDE} rows and {MAX_SIDE} columns.")]
    TooLarge,
    #[error("A board needs at least one hole.")]
    LastHole,
}

/// A puzzle taken apart, so that its parts need not fit while they change.
struct Sketch {
    grid: Grid,
    holes: HoleSet,
    start: HoleSet,
    finish: HoleSet,
    free: HoleSet,
    count: Option<usize>,
    /// How far the holes have moved to stay on the lattice.
    shift: Step,
}

impl Edit {
    /// The edited puzzle, and how far its holes moved because the top or left edge did.
    pub fn apply(self, puzzle: &Puzzle, mirror: Mirror) -> Result<(Puzzle, Step), Refusal> {
        let mut sketch = Sketch::of(puzzle);
        let holes = sketch.holes;
        let images = |place| mirror.images(puzzle.board(), place);
        let holes_at = |place| images(place).into_iter().filter_map(Place::hole).collect();
        match self {
            Edit::Peg(picture, place, true) => sketch.draw(picture, holes_at(place), holes),
            Edit::Peg(picture, place, false) => {
                sketch.draw(picture, holes_at(place), HoleSet::EMPTY);
            }
            Edit::Free(place, free) => {
                sketch.draw(Picture::Finish, holes_at(place), HoleSet::EMPTY);
                if free {
                    sketch.free = sketch.free | holes_at(place) & holes;
                }
            }
            Edit::Hole(place, true) => sketch.add(&images(place))?,
            Edit::Hole(place, false) => {
                sketch.holes = holes - holes_at(place);
                sketch.add(&[])?;
            }
            Edit::Grow(step) => sketch.add(&beyond(puzzle.board(), step))?,
            Edit::Fill(picture) => sketch.draw(picture, holes, holes),
            Edit::Clear(picture) => sketch.draw(picture, holes, HoleSet::EMPTY),
            Edit::Invert(Picture::Start) => sketch.start = holes - sketch.start,
            Edit::Invert(Picture::Finish) => sketch.finish = holes - sketch.finish - sketch.free,
            Edit::OnePegAnywhere => {
                (sketch.finish, sketch.free, sketch.count) = (HoleSet::EMPTY, holes, Some(1));
            }
            Edit::Count(count) => sketch.count = count,
            Edit::Grid(grid) => sketch.grid = grid,
            Edit::Transform(transform) => {
                let transform = transform.in_place(holes);
                sketch.relocate(|hole| transform.hole(hole))?;
            }
        }
        Ok((sketch.puzzle()?.with_info(puzzle.info().clone()), sketch.shift))
    }
}

impl Mirror {
    /// The place and its reflections in the middle lines of the board, where they fall on the grid.
    pub fn images(self, board: &Board, place: Place) -> Vec<Place> {
        let extent = Extent::of(board.grid(), board.holes());
        let (mut rows, mut acrosses) = (vec![place.row], vec![place.across(board.grid())]);
        if matches!(self, Mirror::LeftRight | Mirror::Both) {
            acrosses.push(extent.left + extent.right - acrosses[0]);
        }
        if matches!(self, Mirror::TopBottom | Mirror::Both) {
            rows.push(extent.top + extent.bottom - place.row);
        }
        let pairs = rows.iter().flat_map(|&row| acrosses.iter().map(move |&across| (row, across)));
        pairs.filter_map(|(row, across)| Place::drawn_at(board.grid(), row, across)).collect()
    }
}

/// The places that lengthen a board on one side. A cross gets a longer arm, a triangle a longer side.
fn beyond(board: &Board, step: Step) -> Vec<Place> {
    let places = || board.holes().iter().map(Place::from);
    let triangular = board.grid() == Grid::Triangular;
    let reach = |place: Place| match step {
        (0, 1) if triangular => place.column - place.row,
        (rows, columns) => place.row * rows + place.column * columns,
    };
    let edge = places().map(reach).max();
    let steps = if triangular && step.0 != 0 { vec![step, (step.0, step.0)] } else { vec![step] };
    let outermost = places().filter(|&place| Some(reach(place)) == edge);
    outermost.flat_map(|place| steps.iter().map(move |&step| place.step(step))).collect()
}

impl Sketch {
    fn of(puzzle: &Puzzle) -> Sketch {
        Sketch {
            grid: puzzle.board().grid(),
            holes: puzzle.board().holes(),
            start: puzzle.start(),
            finish: puzzle.goal().pegs(),
            free: puzzle.goal().free(),
            count: puzzle.goal().count(),
            shift: (0, 0),
        }
    }

    /// Makes the picture agree with `pegs` within `region`.
    fn draw(&mut self, picture: Picture, region: HoleSet, pegs: HoleSet) {
        match picture {
            Picture::Start => self.start = (self.start - region) | pegs & region,
            Picture::Finish => {
                self.finish = (self.finish - region) | pegs & region;
                self.free = self.free - region;
            }
        }
    }

    /// Adds holes, and moves the board to the top left corner of the lattice.
    fn add(&mut self, places: &[Place]) -> Result<(), Refusal> {
        let all = || self.holes.iter().map(Place::from).chain(places.iter().copied());
        let top = all().map(|place| place.row).min().ok_or(Refusal::LastHole)?;
        let left = all().map(|place| place.column).min().ok_or(Refusal::LastHole)?;
        let (shift, anywhere) = ((-top, -left), (self.holes - self.free).is_empty());
        self.relocate(|hole| Place::from(hole).step(shift).hole())?;
        for place in places {
            self.holes.insert(place.step(shift).hole().ok_or(Refusal::TooLarge)?);
        }
        // "Anywhere" should go on meaning anywhere.
        if anywhere {
            self.free = self.holes;
        }
        self.shift = shift;
        Ok(())
    }

    fn relocate(&mut self, image: impl Fn(Hole) -> Option<Hole>) -> Result<(), Refusal> {
        let holes = self.holes;
        for set in [&mut self.holes, &mut self.start, &mut self.finish, &mut self.free] {
            let moved = (*set & holes).iter().map(&image).collect::<Option<_>>();
            *set = moved.ok_or(Refusal::TooLarge)?;
        }
        Ok(())
    }

    fn puzzle(&self) -> Result<Puzzle, Refusal> {
        let room = Goal::new(self.finish, self.free, None).room();
        let count = self.count.filter(|_| !self.free.is_empty());
        let count = count.map(|count| count.clamp(*room.start(), *room.end()));
        let goal = Goal::new(self.finish, self.free, count);
        // Every picture lies on the board and the count is in range, so only emptiness is left.
        Puzzle::new(Board::new(self.grid, self.holes), self.start, goal)
            .map_err(|_| Refusal::LastHole)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    fn standard(name: &str) -> Puzzle {
        StandardBoard::named(name).unwrap().puzzle()
    }

    fn place(name: &str) -> Place {
        name.parse::<Hole>().unwrap().into()
    }

    fn edited(puzzle: &Puzzle, edit: Edit) -> Puzzle {
        edit.apply(puzzle, Mirror::Off).unwrap().0
    }

    #[test]
    fn a_hole_above_the_board_moves_the_rest_down() {
        let above = Place { row: -1, column: 3 };
        let (grown, shift) =
            Edit::Hole(above, true).apply(&standard("english"), Mirror::Off).unwrap();
        assert_eq!((grown.board().holes().len(), shift), (34, (1, 0)));
        assert_eq!(grown.goal().pegs(), "d5".parse::<Hole>().unwrap().into());
        assert_eq!(edited(&grown, Edit::Hole(place("d1"), false)), standard("english"));
    }

    #[test]
    fn a_triangle_grows_into_the_next_triangle() {
        let grown = edited(&standard("triangle15"), Edit::Grow((1, 0)));
        assert_eq!(grown.board(), standard("triangle21").board());
    }

    #[test]
    fn growth_stops_at_the_largest_board() {
        let grow = |puzzle: &Puzzle| Edit::Grow((0, -1)).apply(puzzle, Mirror::Off);
        let widest = (0..17).fold(standard("square9"), |puzzle, _| grow(&puzzle).unwrap().0);
        assert_eq!(widest.board().holes().columns(), MAX_SIDE);
        assert_eq!(grow(&widest), Err(Refusal::TooLarge));
    }

    #[test]
    fn mirrors_repeat_a_change_as_the_board_is_drawn() {
        let removed = |board: &str, hole: &str, mirror| {
            let puzzle = standard(board);
            let edit = Edit::Peg(Picture::Start, place(hole), false);
            let gone = puzzle.start() - edit.apply(&puzzle, mirror).unwrap().0.start();
            gone.iter().map(|hole| hole.to_string()).collect::<Vec<_>>()
        };
        assert_eq!(removed("english", "c2", Mirror::Both), ["c2", "e2", "c6", "e6"]);
        assert_eq!(removed("triangle15", "a4", Mirror::LeftRight), ["a4", "d4"]);
    }

    #[test]
    fn the_count_follows_the_picture() {
        let mut puzzle = edited(&standard("english"), Edit::OnePegAnywhere);
        for hole in ["c1", "d1"] {
            puzzle = edited(&puzzle, Edit::Peg(Picture::Finish, place(hole), true));
        }
        assert_eq!(puzzle.goal().count(), Some(2));
        assert_eq!(edited(&puzzle, Edit::Clear(Picture::Finish)).goal().count(), None);
    }

    #[test]
    fn a_full_circle_of_turns_changes_nothing() {
        for (name, turns) in [("asymmetric", 4), ("triangle15", 6)] {
            let puzzle = standard(name);
            let turn = Edit::Transform(Transform::turn(puzzle.board().grid()));
            assert_ne!(edited(&puzzle, turn), puzzle);
            assert_eq!((0..turns).fold(puzzle.clone(), |turned, _| edited(&turned, turn)), puzzle);
        }
    }
}
