//! From a document to its puzzle, with a note of all that was worked out on the way.

use itertools::Itertools;

use super::document::Document;
use super::drawing::{Drawing, frame};
use super::legend::Legend;
use super::marks::symbols;
use super::meaning::Meaning;
use super::picture::{Picture, lay_out};
use super::sheet::Sheet;
use super::task::Task;
use super::{Given, ReadError, Reading};
use crate::notation::words::{counted, listed};
use crate::puzzle::{Goal, Grid, Hole, Puzzle};

const TWO_LABELS: &str = "two pictures have the same label: give one `start:` and one `finish:`";
const THIRD: &str = "there is a third picture: give one puzzle, with no blank line in a picture";
const NUMBERS: &str = "these numbers are neither the size of the picture nor a count of its pegs: give one puzzle at a time, and a finish like `finish: d4`";
const TABS: &str = "rows are indented by tabs, whose width is not known: use spaces, or write `.` for each place with no hole";
const JUMPS: &str = "may change the jumps: add `grid: diagonal`, `grid: triangular` or `grid: square`, or use --grid";
pub(super) const SQUARE: &str =
    "the grid is square: `grid: triangular` or `grid: diagonal` sets another";
const STAGGERED: &str = "the rows are set off by half a cell, which suits only a triangular grid";

struct Assembly<'g, 'a> {
    document: Document<'a>,
    given: &'g Given,
    task: Task<'a>,
    /// The start, and the finish if there is one.
    pictures: Vec<Picture<'a>>,
    /// Whether labels or an arrow make a pair of them.
    is_paired: bool,
    /// Whether the start stands under the format's own label.
    is_labelled: bool,
}

pub(super) fn assemble(mut document: Document, given: &Given) -> Result<Reading, ReadError> {
    let (blocks, mut pictures) = (std::mem::take(&mut document.blocks), Vec::new());
    let mut labels = blocks.iter().filter_map(|block| block.label);
    let is_labelled = labels.any(|(label, _)| label.is_own && !label.is_finish);
    let is_alone = blocks.len() == 1;
    blocks.into_iter().take(3).try_for_each(|block| lay_out(block, is_alone, &mut pictures))?;
    let is_paired = order(&mut pictures)?;
    let prose = document.prose.iter().filter(|prose| !(is_labelled && prose.is_remark()));
    let task = Task::new(prose.copied(), &pictures[0]);
    let it = Assembly { document, given, task, pictures, is_paired, is_labelled };
    let meaning = it.meaning()?;
    let drawing = it.arrange(&meaning)?;
    let puzzle = it.puzzle(&drawing)?;
    let note = it.notes(&meaning, &drawing, puzzle.goal()).join("; ");
    Ok(Reading { puzzle, note: Some(note).filter(|note| !note.is_empty()) })
}

/// Puts the start first. Says whether labels or an arrow pair it with a finish.
fn order(pictures: &mut [Picture]) -> Result<bool, ReadError> {
    let fault = |at: usize, cause| Err(pictures[at].place().fault(cause));
    match pictures.iter().map(|picture| picture.is_finish).collect_vec()[..] {
        [] => Err(ReadError::no_picture()),
        [Some(true)] => fault(0, "there is a finish, but no start"),
        [_] => Ok(false),
        [Some(first), Some(second)] if first == second => fault(1, TWO_LABELS),
        [Some(true), _] | [_, Some(false)] => {
            pictures.reverse();
            Ok(true)
        }
        [_, second] => Ok(second.is_some()),
        _ => fault(2, THIRD),
    }
}

impl<'a> Assembly<'_, 'a> {
    fn meaning(&self) -> Result<Meaning<'a>, ReadError> {
        let (Document { headers, prose, .. }, pictures) = (&self.document, &self.pictures);
        let jumps = self.task.jumps.filter(|_| !self.is_labelled || pictures.len() == 1);
        let grid = match (pictures.iter().find(|it| it.is_staggered), headers.grid, jumps) {
            (Some(_), None | Some(Grid::Triangular), _) => Grid::Triangular,
            (Some(picture), ..) => return Err(picture.place().fault(STAGGERED)),
            (None, None, Some(prose)) => return Err(prose.fault(JUMPS)),
            (None, grid, _) => grid.unwrap_or_default(),
        };
        let used = || symbols(pictures.iter().flat_map(|it| &it.cells).map(|it| &it.1));
        let said = || Legend::of(prose, &used(), self.is_labelled);
        let (is_mask, is_labelled) = (self.given.has_start, self.is_labelled);
        let sheet = |legend| Sheet { grid, is_mask, ..Sheet::new(pictures, legend, is_labelled) };
        let own = sheet(Legend::default()).by_format().filter(|_| headers.symbols.is_none());
        let own = own.and_then(Result::ok).filter(|it| it.drawing.has_lost_pegs());
        let legend = || headers.symbols.clone().map_or_else(said, Ok);
        let meanings = own.map_or_else(|| sheet(legend()?).meanings(), |own| Ok(vec![own]))?;
        let how = |it: &Meaning| format!("with {} ({})", it.describe(), it.drawing.summary());
        let choice = |it: Meaning| (it.drawing, format!("{}: {}", how(&it), it.declaration()));
        let advice = "put that `symbols:` line above the picture, or give its value to --symbols";
        let only = meanings.into_iter().exactly_one();
        only.map_err(|all| self.choose(all.map(choice).collect(), advice))
    }

    /// Settles how the rows lie, or refuses if they could as well be meant to lie another way.
    fn arrange(&self, meaning: &Meaning) -> Result<Drawing, ReadError> {
        let (grid, is_free) = (self.document.headers.grid, !self.is_labelled);
        let (around, is_loose) = (frame(self.pictures[0].drawn), meaning.relies_on_blanks());
        let has = |hole: Option<Hole>| hole.is_some_and(|hole| around.contains(hole));
        let is_inside = |hole: Hole| has(hole.offset(-1, -1)) && has(hole.offset(1, 1));
        let is_framed = !meaning.is_standard && meaning.drawing.board.holes().iter().all(is_inside);
        let it = if is_loose || is_framed { meaning.drawing.in_corner() } else { meaning.drawing };
        if self.pictures.iter().any(|picture| picture.is_tabbed) {
            let centred = it.centred().filter(Drawing::is_standard);
            return centred.ok_or_else(|| self.pictures[0].place().fault(TABS));
        }
        let is_other = |other: &Drawing| other.board != it.in_corner().board;
        let triangle = is_free.then(|| it.as_triangle()).flatten().filter(is_other);
        let centred = is_loose.then(|| it.unindented(self.is_labelled)).flatten().filter(is_other);
        let grid = grid.or(triangle.filter(|_| self.task.is_triangle).map(|_| Grid::Triangular));
        let is_triangular = grid == Some(Grid::Triangular);
        let it = triangle.filter(|_| is_triangular).unwrap_or(it);
        let halved = (is_free && it.finish.is_none()).then(|| it.halved()).flatten();
        let first = (!self.is_paired && it.may_be_two()).then_some(Drawing { finish: None, ..it });
        let pair = "put `start:` above the start and `finish:` above the finish, or give one puzzle at a time";
        #[rustfmt::skip]
        let doubts = [
            (triangle.filter(|_| grid.is_none()), "on a triangular grid", "on a square grid",
                "put `grid: triangular` or `grid: square` above the picture, or use --grid"),
            (centred.filter(|_| !is_triangular), "with each row centred", "with the rows as they stand",
                "write `.` for each place with no hole"),
            (halved, "as a start and a finish", "as one board", pair),
            (first, "as the first board alone", "as a start and a finish", pair),
        ];
        let doubt = doubts.into_iter().find(|doubt| doubt.0.is_some());
        let Some((Some(other), that, this, advice)) = doubt else { return Ok(it) };
        let choice = |it: Drawing, how| (it, format!("{how} ({})", it.summary()));
        Err(self.choose(vec![choice(other, that), choice(it, this)], advice))
    }

    fn choose(&self, choices: Vec<(Drawing, String)>, advice: &str) -> ReadError {
        let reading = |(it, note)| Ok(Reading { puzzle: self.puzzle(&it)?, note: Some(note) });
        let advice = format!("To choose, {advice}.");
        let readings: Result<_, ReadError> = choices.into_iter().map(reading).collect();
        readings.map_or_else(|fault| fault, |readings| ReadError::Ambiguous { readings, advice })
    }

    fn puzzle(&self, &Drawing { board, start, finish }: &Drawing) -> Result<Puzzle, ReadError> {
        let (Document { headers, numbers, .. }, picture) = (&self.document, &self.pictures[0]);
        let is_formal = self.is_labelled && finish.is_some();
        // Numbers above the picture give its size or count what is in it. Test data may end in 0.
        let (drawn, top) = (picture.drawn, picture.place().line);
        let counts = [drawn.rows(), drawn.columns(), board.holes().len(), start.len()];
        let is_true = |all: &[usize]| all == [1] || all.iter().all(|it| counts.contains(it));
        let odd =
            numbers.iter().find(|(it, at)| if at.line < top { !is_true(it) } else { it != &[0] });
        odd.filter(|_| !is_formal).map_or(Ok(()), |(_, place)| Err(place.fault(NUMBERS)))?;
        if !is_formal && !self.given.has_start {
            self.task.check_start(&board, start)?;
        }
        let goal = match finish {
            Some((pegs, free)) => Goal::new(pegs, free, None),
            None if self.given.has_finish => Goal::one_peg_anywhere(&board),
            None => self.task.goal(&board, self.document.finish)?,
        };
        // Outside a `.peg` file, "Pegs: 32" counts those of the picture.
        let count = headers.pegs.filter(|it| self.is_labelled || it.0 != start.len());
        let goal = Goal::new(goal.pegs(), goal.free(), count.map(|it| it.0).or(goal.count()));
        let fault = |error| count.map_or(picture.place(), |it| it.1).fault(error);
        Ok(Puzzle::new(board, start, goal).map_err(fault)?.with_info(headers.info.clone()))
    }

    fn notes(&self, meaning: &Meaning, drawing: &Drawing, goal: &Goal) -> Vec<String> {
        let (mut notes, &Picture { drawn, has_other_names, .. }) = (Vec::new(), &self.pictures[0]);
        let mut note = |is_so: bool, note: &str| notes.extend(is_so.then(|| note.to_owned()));
        let (is_lone, has_walls) = (drawing.finish.is_none(), !meaning.relies_on_blanks());
        note(!meaning.is_standard, &format!("read {} ({})", meaning.describe(), drawing.summary()));
        note(self.document.has_gaps, "blank lines inside a picture were skipped");
        let is_moved = has_other_names || (*drawing != meaning.drawing && has_walls);
        note(is_moved, "holes are named from a1 at the top left of the board as it was read");
        note(!is_lone && !self.is_paired, "the first picture is the start, the second the finish");
        if meaning.is_standard && is_lone {
            // What the format allows, but is more often a slip.
            let is_full = drawing.start == drawing.board.holes() && has_walls;
            note(is_full, "`.` was read as no hole: if it is empty, add `symbols: empty=.`");
            let is_gap = |(a, b): (Hole, Hole)| a.row() == b.row() && a.column() + 1 < b.column();
            let has_gap = drawn.iter().tuple_windows().any(is_gap);
            note(has_gap || (has_walls && drawn != frame(drawn)), "a blank was read as no hole");
        }
        if self.document.headers.grid.is_none() {
            let is_square = drawing.board.grid() == Grid::Square;
            let is_doubtful = self.task.jumps.is_some() || drawing.as_triangle().is_some();
            note(is_square && is_doubtful, SQUARE);
            note(!is_square, "the grid is triangular");
        }
        let is_stated = self.given.has_finish || self.document.finish.is_some_and(|it| it.1.is_own);
        let is_open = is_lone && !is_stated && (!meaning.is_standard || goal.count().is_none());
        let finish = goal.count().map(|count| counted(count, "peg") + " anywhere");
        let finish = finish.unwrap_or_else(|| listed(goal.pegs().iter(), "and"));
        note(is_open, &format!("the finish is {finish}"));
        notes
    }
}
