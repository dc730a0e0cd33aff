//! From a document to its puzzle, with a note of all that was worked out on the way.

use super::claims::{Claim, Force, Label, Side};
use super::document::Document;
use super::drawing::Drawing;
use super::meaning::{Known, Meaning, meanings};
use super::picture::{self, Picture, Setting};
use super::row::symbols;
use super::sheet::Sheet;
use super::task::{self, Task};
use super::{Given, ReadError, Reading};
use crate::notation::words::{counted, listed};
use crate::puzzle::{Goal, Grid, HoleSet, Puzzle};

/// A document whose pictures have been laid out.
pub(super) struct Assembly<'g, 'a> {
    document: Document<'a>,
    given: &'g Given,
    pub task: Task<'a>,
    /// The start, and the finish if there is one.
    pub pictures: Vec<Picture<'a>>,
    /// Whether the start stands under the format's own label.
    pub is_labelled: bool,
    /// The grid, if the writer has named it.
    pub grid: Option<Grid>,
    notes: Vec<String>,
}

pub(super) fn assemble(document: Document, given: &Given) -> Result<Reading, ReadError> {
    let mut labels = document.blocks.iter().filter_map(|block| block.label);
    let is_labelled = labels.any(|label| (label.side, label.force) == (Side::Start, Force::Format));
    let (task, grid) = (Task::new(&document, is_labelled), given.grid.or(document.headers.grid));
    let mut assembly = Assembly {
        document,
        given,
        task,
        pictures: Vec::new(),
        is_labelled,
        grid,
        notes: Vec::new(),
    };
    let labels = assembly.lay_out()?;
    let is_paired = assembly.order(&labels)?;
    let meaning = assembly.meaning()?;
    let drawing = assembly.arrange(&meaning)?;
    assembly.check_pairing(drawing, is_paired)?;
    assembly.reading(&meaning, drawing)
}

impl Assembly<'_, '_> {
    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Makes the pictures, and gives the label of each.
    fn lay_out(&mut self) -> Result<Vec<Option<Label>>, ReadError> {
        let blocks = std::mem::take(&mut self.document.blocks);
        let used = symbols(blocks.iter().flat_map(|block| &block.rows));
        let signs = used.iter().filter(|symbol| symbol.parse::<i8>().is_err()).count();
        let setting = Setting {
            grid: self.grid.or(self.task.says(&Claim::Triangular).map(|_| Grid::Triangular)),
            is_alone: blocks.len() == 1,
            is_labelled: self.is_labelled,
            is_filled: if signs == 0 { used.len() } else { signs } >= 3,
        };
        if blocks.iter().any(|block| block.has_gaps) {
            self.note("blank lines inside a picture were skipped");
        }
        let mut labels = Vec::new();
        for block in blocks.into_iter().take(3) {
            labels.push(block.label);
            self.pictures.extend(picture::lay_out(block, setting)?);
            labels.resize(self.pictures.len(), None);
        }
        if self.pictures.iter().any(|picture| picture.has_other_names) {
            self.note("whatever the rulers say, holes are named from a1 at the top left");
        }
        Ok(labels)
    }

    fn meaning(&mut self) -> Result<Meaning, ReadError> {
        let grid = match (self.pictures.iter().find(|picture| picture.is_staggered), self.grid) {
            (Some(picture), Some(grid)) if grid != Grid::Triangular => {
                let cause = format!(
                    "the rows are set off by half a cell, which does not suit a {} grid",
                    grid.name()
                );
                return Err(ReadError::at(picture.place(), cause));
            }
            (Some(_), _) => Grid::Triangular,
            (None, Some(grid)) => grid,
            (None, None) if self.is_labelled && self.pictures.len() == 2 => Grid::Square,
            (None, None) => self.task.grid()?,
        };
        let legend = match self.given.symbols.as_ref().or(self.document.headers.symbols.as_ref()) {
            Some(legend) => legend.clone(),
            None => task::legend(&self.document, &self.pictures, self.is_labelled)?,
        };
        let sheet = Sheet::new(&self.pictures, grid, &legend, self.is_labelled);
        let mut known = Known {
            legend: &legend,
            grid: self.grid,
            is_labelled: self.is_labelled,
            is_mask: self.given.has_start,
        };
        let mut found = meanings(&sheet, &known);
        if self.task.names_vacancies() && !found.as_ref().is_ok_and(|found| found.len() == 1) {
            known.is_mask = true;
            let is_full = |it: &Vec<Meaning>| {
                it.len() == 1 && it[0].drawing.start == it[0].drawing.board.holes()
            };
            found = meanings(&sheet, &known).ok().filter(is_full).map_or(found, Ok);
        }
        <[Meaning; 1]>::try_from(found?).map(|[only]| only).map_err(|meanings| {
            let choice = |it: &Meaning| {
                (it.drawing, format!("with {}", it.describe()), format!(": {}", it.declaration()))
            };
            let advice =
                "put that `symbols:` line above the picture, or give its value to --symbols";
            self.ambiguous(meanings.iter().map(choice), advice)
        })
    }

    fn reading(mut self, meaning: &Meaning, drawing: Drawing) -> Result<Reading, ReadError> {
        let is_formal = self.is_labelled && drawing.finish.is_some();
        if !is_formal {
            task::check_numbers(&self.document.numbers, &self.pictures[0], &drawing, self.given)?;
        }
        let puzzle = self.puzzle(&drawing)?;
        let (grid, goal) = (puzzle.board().grid(), puzzle.goal());
        if !meaning.is_standard {
            self.notes.insert(0, format!("read {} ({})", meaning.describe(), summary(&puzzle)));
        } else if let Some(oddity) = self.oddity(meaning, &drawing) {
            self.note(oddity);
        }
        if self.grid.is_none() && grid != Grid::Square {
            self.note(format!("the grid is {}", grid.name()));
        }
        if puzzle.start() != drawing.start {
            self.note("the start is as the words say");
        }
        let is_stated = self.document.finish.is_some_and(|(words, _, force)| {
            force == Force::Format && crate::notation::read_finish(words, puzzle.board()).is_ok()
        });
        let is_worked_out = !meaning.is_standard
            || !goal.pegs().is_empty()
            || goal.count() != Some(self.document.headers.pegs.map_or(1, |it| it.0));
        if drawing.finish.is_none() && !is_stated && !self.given.has_finish && is_worked_out {
            self.note(match goal.count().filter(|_| goal.pegs().is_empty()) {
                Some(count) => format!("the finish is {} anywhere", counted(count, "peg")),
                None => format!("the finish is {}", listed(goal.pegs().iter(), "and")),
            });
        }
        Ok(Reading { puzzle, note: Some(self.notes.join("; ")).filter(|note| !note.is_empty()) })
    }

    /// What the format allows but is more often a slip.
    fn oddity(&self, meaning: &Meaning, drawing: &Drawing) -> Option<&'static str> {
        let (picture, cells) = (&self.pictures[0], &self.pictures[0].cells);
        let has_gap = cells
            .windows(2)
            .any(|it| it[0].0.row() == it[1].0.row() && it[0].0.column() + 1 < it[1].0.column());
        let speaks_of_grid =
            [Claim::Diagonal, Claim::SomeJumps].iter().any(|it| self.task.says(it).is_some());
        match () {
            () if self.grid.is_none() && drawing.board.grid() == Grid::Square && speaks_of_grid => {
                Some("the grid is square: only `grid:` sets another")
            }
            () if drawing.finish.is_some() => None,
            () if has_gap => Some("a blank inside a row was read as no hole"),
            () if meaning.relies_on_blanks() => None,
            () if drawing.start == drawing.board.holes() => {
                Some("`.` was read as no hole: if it is an empty hole, add `symbols: empty=.`")
            }
            () => (cells.len() != picture.rows() * picture.columns())
                .then_some("the rows differ in length; what is missing was read as no hole"),
        }
    }

    pub fn ambiguous(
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
                advice: format!("To choose, {advice}."),
            },
        }
    }

    fn puzzle(&self, drawing: &Drawing) -> Result<Puzzle, ReadError> {
        let (headers, picture) = (&self.document.headers, &self.pictures[0]);
        let keeps_start = self.given.has_start || (self.is_labelled && drawing.finish.is_some());
        let start = if keeps_start { drawing.start } else { self.task.start(drawing)? };
        // Outside a `.peg` file, "Pegs: 32" counts those of the picture.
        let count =
            headers.pegs.map(|it| it.0).filter(|&count| self.is_labelled || count != start.len());
        let goal = match drawing.finish {
            Some((pegs, free)) => Some(Goal::new(pegs, free, None)),
            None => self
                .task
                .goal(&self.document, drawing, picture.has_other_names)
                .or_else(|fault| if self.given.has_finish { Ok(None) } else { Err(fault) })?,
        };
        let goal = goal.unwrap_or(Goal::new(HoleSet::EMPTY, drawing.board.holes(), Some(1)));
        let puzzle = Puzzle::new(
            drawing.board,
            start,
            Goal::new(goal.pegs(), goal.free(), count.or(goal.count())),
        );
        let place = headers.pegs.map_or(picture.place(), |(_, place)| place);
        Ok(puzzle.map_err(|error| ReadError::at(place, error))?.with_info(headers.info.clone()))
    }
}

fn summary(puzzle: &Puzzle) -> String {
    format!(
        "{}, {}",
        counted(puzzle.board().holes().len(), "hole"),
        counted(puzzle.start().len(), "peg")
    )
}
