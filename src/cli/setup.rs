//! The options that change a puzzle before a command takes it.

use super::console::Failure;
use super::source::Found;
use crate::notation::{self, Given, HoleNames, Legend, Naming, listed};
use crate::puzzle::{Board, Grid, Info, Puzzle, pegs_after};

// The options of every command that takes a puzzle.
#[derive(Debug, Default, clap::Args)]
#[command(next_help_heading = "Setting up the puzzle")]
pub(super) struct Setup {
    /// Start with a peg in every hole but these, like d4, c1,e1, 17 or centre
    #[arg(long, value_name = "HOLES")]
    vacate: Option<String>,
    /// Finish with pegs in exactly these holes, or with one peg anywhere
    #[arg(long, value_name = "HOLES|any")]
    finish: Option<String>,
    /// Play these jumps first, like "d2-d4 f3-d3"
    #[arg(long, value_name = "JUMPS")]
    after: Option<String>,
    /// The grid, whatever the file says: square, diagonal or triangular
    #[arg(long, value_parser = |name: &str| notation::grid_named(name).ok_or("write square, diagonal or triangular"))]
    grid: Option<Grid>,
    /// What the picture's symbols mean, like "peg=o empty=. none=#"
    #[arg(long, value_name = "MEANINGS", allow_hyphen_values = true)]
    symbols: Option<Legend>,
    /// How holes are written: letters, like d4, or numbers, row by row from 1. JSON always has letters
    #[arg(long, value_name = "letters|numbers")]
    pub holes: Option<HoleNames>,
}

impl Setup {
    /// What the options tell the reader.
    pub fn given(&self) -> Given {
        Given {
            symbols: self.symbols.clone(),
            grid: self.grid,
            has_start: self.vacate.is_some(),
            has_finish: self.finish.is_some(),
        }
    }

    pub fn holes(&self) -> HoleNames {
        self.holes.unwrap_or_default()
    }

    pub fn naming(&self, puzzle: &Puzzle) -> Naming {
        Naming::new(self.holes(), puzzle.board())
    }

    pub fn apply(&self, found: Found) -> Result<Found, Failure> {
        let (original, mut notes) = (&found.puzzle, Vec::from_iter(found.note.clone()));
        let board =
            Board::new(self.grid.unwrap_or(original.board().grid()), original.board().holes());
        let fault =
            |flag: &str, error: &dyn std::fmt::Display| Failure::new(format!("--{flag}: {error}"));
        let start = match &self.vacate {
            Some(text) => {
                board.holes()
                    - notation::read_holes(text, &board).map_err(|error| fault("vacate", &error))?
            }
            None => original.start(),
        };
        let goal = match &self.finish {
            Some(text) => {
                notation::read_finish(text, &board).map_err(|error| fault("finish", &error))?
            }
            None => *original.goal(),
        };
        if start != original.start() && self.finish.is_none() && !goal.pegs().is_empty() {
            let holes = if goal.pegs().len() == 1 {
                listed(goal.pegs().iter().map(|hole| self.naming(original).hole(hole)), "and")
            } else {
                "as it was".into()
            };
            notes.push(format!("the finish is still {holes}; --finish changes it"));
        }
        let mut puzzle =
            Puzzle::new(board, start, goal).map_err(|error| fault("finish", &error))?;
        if let Some(text) = &self.after {
            let played = notation::read_jumps(text, &puzzle).map_err(|error| {
                fault("after", &self.naming(original).reword(&error.to_string()))
            })?;
            notes.extend(played.note);
            puzzle = puzzle.with_start(pegs_after(start, &played.jumps));
        }
        if puzzle.same_rules(original) {
            return Ok(found);
        }
        // The old words would describe another puzzle, and saving must not replace the old file.
        let name = original.info().name.as_ref().map(|name| format!("{name} (changed)"));
        let info = Info { name, about: None, ..original.info().clone() };
        let note = Some(notes.join("; ")).filter(|note| !note.is_empty());
        Ok(Found { puzzle: puzzle.with_info(info), path: None, note, ..found })
    }
}
