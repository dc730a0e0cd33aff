//! From a document to its puzzle, with a note of all that was worked out on the way.

use super::document::{Block, Document};
use super::drawing::Drawing;
use super::lines::Side;
use super::meaning::{Meaning, Sheet};
use super::picture::{self, Picture};
use super::symbols::Legend;
use super::{Given, ReadError, Reading};
use crate::notation::holes::read_finish;
use crate::notation::text::{Place, quoted};
use crate::notation::words::counted;
use crate::puzzle::{Goal, Grid, HoleSet, Puzzle};

/// A document whose pictures have been laid out.
pub(super) struct Assembly<'a> {
    document: Document<'a>,
    /// The start, and the finish if there is one.
    pictures: Vec<Picture>,
    /// Whether the start stands under the format's own label.
    is_labelled: bool,
    /// The grid, if the writer has named it.
    grid: Option<Grid>,
    notes: Vec<String>,
}

impl<'a> Assembly<'a> {
    pub fn new(mut document: Document<'a>, given: &Given) -> Result<Assembly<'a>, ReadError> {
        let blocks = std::mem::take(&mut document.blocks);
        let grid = given.grid.or(document.headers.grid);
        let is_labelled = blocks
            .iter()
            .filter_map(|block| block.label)
            .any(|label| label.is_firm && label.side == Side::Start);
        if given.symbols.is_some() {
            document.headers.symbols.clone_from(&given.symbols);
        }
        let mut assembly =
            Assembly { document, pictures: Vec::new(), is_labelled, grid, notes: Vec::new() };
        assembly.lay_out(blocks)?;
        Ok(assembly)
    }

    fn lay_out(&mut self, blocks: Vec<Block>) -> Result<(), ReadError> {
        let mut symbols: Vec<String> =
            (blocks.iter().flat_map(|block| block.rows.iter().flatten()))
                .filter(|mark| mark.is_symbol() && mark.text != "?")
                .map(|mark| mark.text.to_lowercase())
                .collect();
        symbols.sort_unstable();
        symbols.dedup();
        let in_digits = symbols.iter().all(|symbol| symbol.parse::<i8>().is_ok());
        let is_filled =
            symbols.iter().filter(|symbol| in_digits || symbol.parse::<u8>().is_err()).count() >= 3;
        let may_be_two = blocks.len() == 1;
        let (mut sides, mut has_other_names) = (Vec::new(), false);
        for Block { label, rows, ruler, has_gaps } in blocks {
            if has_gaps {
                self.note("blank lines inside a picture were skipped");
            }
            for (index, picture) in
                picture::lay_out(rows, may_be_two, is_filled)?.into_iter().enumerate()
            {
                let columns = picture.cells.iter().map(|(hole, _)| hole.column() + 1).max();
                if let Some((named, _)) =
                    ruler.filter(|&(named, _)| Some(named) > columns && !picture.is_staggered)
                {
                    let cause = format!(
                        "the ruler names {named} columns, but the picture fills fewer: write `.` for each place with no hole"
                    );
                    return Err(ReadError::at(picture.place(), cause));
                }
                has_other_names |=
                    picture.has_other_names || ruler.is_some_and(|(_, is_lettered)| !is_lettered);
                sides.push(label.map(|label| label.side).filter(|_| index == 0));
                self.pictures.push(picture);
            }
        }
        if has_other_names {
            self.note("whatever the rulers say, holes are named from a1 at the top left");
        }
        let fault = |index: usize, cause| Err(ReadError::at(self.pictures[index].place(), cause));
        match sides[..] {
            [] => return Err(ReadError::no_picture()),
            [Some(Side::Finish)] => return fault(0, "there is a finish, but no start"),
            [_] | [Some(Side::Start), Some(Side::Finish)] => {}
            [Some(first), Some(second)] if first == second => {
                return fault(
                    1,
                    "two pictures have the same label: give one `start:` and one `finish:`",
                );
            }
            [Some(Side::Finish), _] | [_, Some(Side::Start)] => self.pictures.reverse(),
            [_, _] if self.is_labelled && may_be_two => {}
            [_, _] => self.note("the first picture is the start and the second the finish"),
            _ => {
                return fault(
                    2,
                    "there is a third picture: a puzzle has one start and one finish, with no blank line inside either",
                );
            }
        }
        Ok(())
    }

    fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn read(mut self) -> Result<Reading, ReadError> {
        let mut meaning = self.meaning()?;
        if self.pictures.iter().any(|picture| picture.is_tabbed) {
            let centred = meaning.drawing.centred().unwrap_or(meaning.drawing);
            if !centred.is_standard() {
                let cause = "rows are indented by tabs, whose width is not known: use spaces, or write `.` for each place with no hole";
                return Err(ReadError::at(self.pictures[0].place(), cause));
            }
            meaning.drawing = centred;
        }
        let frame = self.pictures[0].cells.iter().map(|(hole, _)| *hole).collect();
        if let Some(inside) = meaning.drawing.unframed(frame).filter(|_| !meaning.is_standard) {
            self.note("the frame round the board is not counted in the names of holes");
            meaning.drawing = inside;
        }
        self.check_layout(&meaning)?;
        self.note_oddities(&meaning);
        let puzzle = self.puzzle(&meaning.drawing)?;
        if !meaning.is_standard {
            self.notes.insert(0, format!("read {} ({})", meaning.describe(), summary(&puzzle)));
            if self.pictures.len() == 1 && self.document.finish.is_none() {
                self.note(format!(
                    "the finish is {} anywhere",
                    counted(puzzle.goal().count().unwrap_or(1), "peg")
                ));
            }
        }
        Ok(Reading { puzzle, note: Some(self.notes.join("; ")).filter(|note| !note.is_empty()) })
    }

    fn meaning(&mut self) -> Result<Meaning, ReadError> {
        let staggered = self.pictures.iter().find(|picture| picture.is_staggered);
        let grid = match (staggered, self.grid) {
            (Some(picture), Some(grid)) if grid != Grid::Triangular => {
                let cause = format!(
                    "the rows are set off by half a cell, which does not suit a {} grid",
                    grid.name()
                );
                return Err(ReadError::at(picture.place(), cause));
            }
            (Some(_), None) => {
                self.note("the grid is triangular, since the rows are staggered");
                Grid::Triangular
            }
            (_, grid) => grid.unwrap_or_default(),
        };
        let Document { headers, legend: said, .. } = &self.document;
        let mut legend = headers.symbols.as_ref().unwrap_or(said);
        let sheet = Sheet::new(&self.pictures, grid, legend);
        let nothing = Legend::default();
        if headers.symbols.is_none() && !sheet.agrees_with(legend) {
            legend = &nothing;
        }
        match <[Meaning; 1]>::try_from(sheet.meanings(legend, self.is_labelled)?) {
            Ok([only]) => Ok(only),
            Err(meanings) => {
                let choice = |meaning: &Meaning| {
                    (
                        meaning.drawing,
                        format!("with {}", meaning.describe()),
                        format!(": `symbols: {}`", meaning.declaration()),
                    )
                };
                let advice = "To choose, put that `symbols:` line above the picture, or give its value to --symbols.";
                Err(self.ambiguous(meanings.iter().map(choice), advice))
            }
        }
    }

    /// Refuses a picture whose rows could as well be meant to lie another way.
    fn check_layout(&self, meaning: &Meaning) -> Result<(), ReadError> {
        let drawing = meaning.drawing;
        let either = |other: Drawing, [this, that]: [&str; 2], advice: &str| {
            let choices = [(other, that), (drawing, this)]
                .map(|(drawing, how)| (drawing, how.to_owned(), String::new()));
            Err(self.ambiguous(choices, advice))
        };
        // Forums drop the spaces at the start of a line, and a paste often loses those of its first.
        let holes = drawing.board.holes();
        let is_flush = || {
            (0..holes.rows())
                .all(|row| holes.iter().any(|hole| (hole.row(), hole.column()) == (row, 0)))
        };
        if meaning.relies_on_blanks()
            && (self.grid != Some(Grid::Triangular))
            && let Some(centred) = drawing.centred()
            && (centred.is_standard() || (!self.is_labelled && is_flush()))
        {
            let advice = "To choose, write `.` for each place with no hole.";
            return either(
                centred,
                ["with the rows as they stand", "with each row centred"],
                advice,
            );
        }
        if !self.is_labelled
            && self.grid.is_none()
            && drawing.board.grid() == Grid::Square
            && drawing.is_flush_triangle()
        {
            let advice = "To choose, put `grid: triangular` or `grid: square` above the picture, or use --grid.";
            return either(
                drawing.on_grid(Grid::Triangular),
                ["on a square grid", "on a triangular grid"],
                advice,
            );
        }
        match drawing.halved().filter(|_| !self.is_labelled) {
            Some(halved) => {
                let advice = "To choose, put `start:` above the picture, and `finish:` above the second if there are two.";
                either(halved, ["as one board", "as a start and a finish"], advice)
            }
            None => Ok(()),
        }
    }

    /// Points out what the format allows but is more often a slip.
    fn note_oddities(&mut self, meaning: &Meaning) {
        let Drawing { board, start, finish } = meaning.drawing;
        if let Some(key) = self
            .document
            .headers
            .idle_grid
            .clone()
            .filter(|_| self.grid.is_none() && board.grid() == Grid::Square)
        {
            self.note(format!("the grid is square: `grid:` would set it, but `{key}:` does not"));
        } else if self.grid.is_none()
            && board.grid() == Grid::Square
            && meaning.drawing.is_flush_triangle()
        {
            self.note(
                "the grid is square: for jumps along all three sides, add `grid: triangular`",
            );
        }
        let cells = &self.pictures[0].cells;
        let has_gap = cells.windows(2).any(|pair| {
            pair[0].0.row() == pair[1].0.row() && pair[0].0.column() + 1 < pair[1].0.column()
        });
        if finish.is_none() && meaning.is_standard && has_gap {
            self.note("a blank inside a row was read as no hole");
        } else if finish.is_none() && meaning.is_standard && !meaning.relies_on_blanks() {
            if start == board.holes() || start.is_empty() {
                self.note(
                    "`.` was read as no hole: if it is an empty hole, add `symbols: empty=.`",
                );
            } else if cells.len()
                != cells.iter().map(|(hole, _)| *hole).collect::<HoleSet>().columns()
                    * (cells[cells.len() - 1].0.row() + 1)
            {
                self.note("the rows differ in length; what is missing was read as no hole");
            }
        }
    }

    fn ambiguous(
        &self,
        choices: impl IntoIterator<Item = (Drawing, String, String)>,
        advice: &str,
    ) -> ReadError {
        let reading = |(drawing, how, remedy): (Drawing, String, String)| {
            let puzzle = self.puzzle(&drawing)?;
            Ok(Reading { note: Some(format!("{how} ({}){remedy}", summary(&puzzle))), puzzle })
        };
        let (readings, faults): (Vec<_>, Vec<Result<Reading, ReadError>>) =
            choices.into_iter().map(reading).partition(Result::is_ok);
        match faults.into_iter().find_map(Result::err) {
            Some(fault) if readings.len() < 2 => fault,
            _ => ReadError::Ambiguous {
                readings: readings.into_iter().flatten().collect(),
                advice: advice.to_owned(),
            },
        }
    }

    fn puzzle(&self, drawing: &Drawing) -> Result<Puzzle, ReadError> {
        let Document { headers, finish: in_words, .. } = &self.document;
        let count = headers.pegs.map(|(count, _)| count);
        let (goal, place): (Goal, Place) = match (drawing.finish, *in_words) {
            (Some((pegs, free)), _) => (Goal::new(pegs, free, count), self.pictures[0].place()),
            (None, Some((words, place))) => {
                let goal = read_finish(words, &drawing.board).map_err(|_| {
                    ReadError::at(
                        place,
                        format!(
                            "{} is not a finish: draw it, name its holes like d4, or write `any`",
                            quoted(words)
                        ),
                    )
                })?;
                (Goal::new(goal.pegs(), goal.free(), count.or(goal.count())), place)
            }
            (None, None) => (
                Goal::new(HoleSet::EMPTY, drawing.board.holes(), count.or(Some(1))),
                self.pictures[0].place(),
            ),
        };
        let puzzle = Puzzle::new(drawing.board, drawing.start, goal);
        let puzzle = puzzle.map_err(|error| {
            ReadError::at(headers.pegs.map_or(place, |(_, place)| place), error)
        })?;
        Ok(puzzle.with_info(headers.info.clone()))
    }
}

fn summary(puzzle: &Puzzle) -> String {
    format!(
        "{}, {}",
        counted(puzzle.board().holes().len(), "hole"),
        counted(puzzle.start().len(), "peg")
    )
}
