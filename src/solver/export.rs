//! Writes the paper's programs for other solvers, from the models that microlp is given.

use std::io::{self, Write};

use crate::budget::{Budget, Options};
use crate::puzzle::{Jump, Puzzle};
use crate::relax::{self, Matrix, Program};

/// One of the paper's programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Model {
    Ip1,
    Ub(Jump),
    Rub(Jump),
    PagP,
    PagD,
}

/// Writes the program in CPLEX LP format. A [`Limit`](crate::Limit) comes back inside the error.
pub(crate) fn write_model(
    puzzle: &Puzzle,
    model: Model,
    options: &Options,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (budget, matrix) = (Budget::start(options), Matrix::new(puzzle.board()));
    let column = |jump: Jump| {
        matrix.column_of(jump).ok_or_else(|| {
            io::Error::new(io::ErrorKind::InvalidInput, format!("the board has no jump {jump}"))
        })
    };
    let timed = |column| {
        relax::ip1_program(puzzle, &matrix, column, &budget)
            .map(|(program, _)| program)
            .map_err(io::Error::other)
    };
    let (program, title): (Program, String) = match model {
        Model::Ip1 => (timed(None)?, "IP1: has a solution exactly when the puzzle has".into()),
        Model::Ub(jump) => (
            timed(Some(column(jump)?))?,
            format!("UBj: the most times that a solution plays {jump}"),
        ),
        Model::Rub(jump) => (
            relax::rub(puzzle, &matrix, column(jump)?),
            format!("RUBj: an upper bound on the times that a solution plays {jump}"),
        ),
        Model::PagP => (
            relax::pag_p(puzzle, &matrix),
            "PAG-P: has no solution exactly when a pagoda function refutes the puzzle".into(),
        ),
        Model::PagD => (
            relax::pag_d(puzzle, &matrix),
            "PAG-D: a negative optimum is a pagoda function that refutes the puzzle".into(),
        ),
    };
    relax::write_lp(&program, &title, out)
}
