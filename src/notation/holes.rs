//! Lists of holes, as in `--vacate d4,d5` and `finish: any`.

use crate::puzzle::{Board, Goal, HoleSet, NameError};

/// One or more holes, with commas or spaces between them.
pub(crate) fn read_holes(text: &str) -> Result<HoleSet, NameError> {
    let names = || {
        text.split(|each: char| each.is_whitespace() || ",;".contains(each))
            .filter(|name| !name.is_empty())
    };
    names().next().ok_or_else(|| NameError::Hole(text.to_owned()))?;
    names().map(str::parse).collect()
}

/// A finish with pegs in exactly these holes, or `any` for one peg anywhere.
pub(crate) fn read_finish(text: &str, board: &Board) -> Result<Goal, NameError> {
    match text.trim().trim_end_matches('.').to_lowercase().as_str() {
        "any" | "anywhere" | "one peg anywhere" => Ok(Goal::one_peg_anywhere(board)),
        holes => read_holes(holes).map(Goal::exact),
    }
}
