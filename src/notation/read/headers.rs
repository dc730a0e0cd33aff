//! The `key: value` lines of a puzzle file.

use strsim::osa_distance;

use super::ReadError;
use super::legend::Legend;
use super::prose::{Label, label};
use crate::notation::text::{Place, clean_text, quoted};
use crate::puzzle::{Grid, Info};

/// The header by which a later version of the format would make itself known.
const FORMAT: &str = "pegsol-format";
const NEWER: &str = "the file comes from a newer version of pegsol";

/// What the headers say.
#[derive(Debug, Default)]
pub(super) struct Headers {
    pub info: Info,
    pub grid: Option<Grid>,
    pub pegs: Option<(usize, Place)>,
    pub symbols: Option<Legend>,
}

/// The key and the value of a header. Those that are rules may also be written `grid = diagonal`
/// or in two cells of a spreadsheet, since to skip one as a title would change the puzzle.
pub(super) fn split(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once([':', '：']).unwrap_or_default();
    let key = key.trim_matches(['"', '*', ' ', '\t']);
    let is_key = key.len() < 61 && key.starts_with(char::is_alphabetic) && !value.starts_with("//");
    if is_key && key.chars().all(|each| each.is_alphanumeric() || " -_.".contains(each)) {
        return Some((key, value.trim()));
    }
    let (key, value) = line.split_once(['=', ',', ';', '\t', ' '])?;
    let (value, is) = (value.trim_start_matches(['=', ' ']), |rule| key.eq_ignore_ascii_case(rule));
    let is_count = is("pegs") && bare(value).parse::<usize>().is_ok();
    (is_count || (is("grid") && grid_named(bare(value)).is_some())).then_some((key, value))
}

/// A value without a comment, quotes or the empty cells of a spreadsheet.
fn bare(value: &str) -> &str {
    let uncommented = value.split(['#', '(']).next().unwrap_or(value);
    uncommented.trim_matches(|each: char| each.is_whitespace() || "\"'*,;.".contains(each))
}

/// The grid with this name, or with a name that people use for it.
pub(crate) fn grid_named(name: &str) -> Option<Grid> {
    match name.to_lowercase().as_str() {
        "square" | "orthogonal" => Some(Grid::Square),
        "diagonal" | "diagonals" => Some(Grid::Diagonal),
        "triangular" | "triangle" | "hex" | "hexagonal" => Some(Grid::Triangular),
        _ => None,
    }
}

/// Whether a line is one of the format's headers. `grid:` and `pegs:` may also lead to an array.
pub(super) fn is_known(line: &str) -> bool {
    split(line).is_some_and(|(key, value)| match key.to_lowercase().as_str() {
        "grid" | "pegs" => !value.is_empty() && !value.starts_with(['[', '{']),
        key => ["name", "author", "about", "symbols", FORMAT].contains(&key),
    })
}

/// The picture that a key like `start` or `Goal` names. The head of a letter names none.
pub(super) fn heading(key: &str) -> Option<Label> {
    let is_of_letter = matches!(&*key.to_lowercase(), "to" | "from" | "before" | "after");
    label(&format!("{key}:")).filter(|_| !is_of_letter)
}

/// Whether a line like "Here is my board:" only leads to a picture, and is no header to keep.
pub(super) fn is_introduction(line: &str) -> bool {
    let key = line.trim_end_matches(['[', '{', '*', ' ']).strip_suffix(':').unwrap_or_default();
    let is_board = matches!(&*key.trim_matches('"').to_lowercase(), "board" | "puzzle" | "grid");
    let is_phrase = key.contains(' ') && !key.contains(':');
    !is_known(line) && (label(line).is_some() || is_phrase || is_board)
}

impl Headers {
    pub fn add(&mut self, key: &str, value: &str, place: Place) -> Result<(), ReadError> {
        let text = || Some(clean_text(value).trim().to_owned()).filter(|text| !text.is_empty());
        let fault = |cause: &str| place.fault(format!("{} is not {cause}", quoted(value)));
        let mut is_changed = false;
        match key.to_lowercase().as_str() {
            "name" if self.info.name.is_none() => self.info.name = text(),
            "author" if self.info.author.is_none() => self.info.author = text(),
            "about" if self.info.about.is_none() => self.info.about = text(),
            "grid" => {
                let fault = || fault("a grid: write square, diagonal or triangular");
                let grid = grid_named(bare(value)).ok_or_else(fault)?;
                is_changed = self.grid.replace(grid).is_some_and(|old| old != grid);
            }
            "pegs" => {
                let pegs = bare(value).parse().map_err(|_| fault("a number of pegs"))?;
                is_changed = self.pegs.replace((pegs, place)).is_some_and(|old| old.0 != pegs);
            }
            "symbols" => {
                let legend: Legend = value.parse().map_err(|cause| place.fault(cause))?;
                is_changed = self.symbols.replace(legend.clone()).is_some_and(|old| old != legend);
            }
            FORMAT if bare(value) == "1" => {}
            FORMAT => return Err(place.fault(NEWER)),
            lower => {
                // The rule that it was surely meant to be, as `gird: diagonal` is.
                let is_near =
                    |it: &str| it.len().abs_diff(key.len()) < 2 && osa_distance(it, lower) == 1;
                let is_it =
                    |it: &&str| is_near(it) && Self::default().add(it, value, place).is_ok();
                if let Some(rule) = ["grid", "pegs", "symbols"].into_iter().find(is_it) {
                    return Err(
                        place.fault(format!("`{key}:` is not a header: did you mean `{rule}:`?"))
                    );
                }
                self.info.other.push((key.to_owned(), text().unwrap_or_default()));
            }
        }
        let fault = || place.fault(format!("`{key}:` was given before, with another value"));
        if is_changed { Err(fault()) } else { Ok(()) }
    }
}
