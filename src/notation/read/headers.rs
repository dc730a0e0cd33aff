//! The `key: value` lines of a puzzle file.

use super::ReadError;
use super::claims::{Force, Label, label};
use super::legend::Legend;
use crate::notation::text::{Place, clean_text, quoted};
use crate::notation::words::listed;
use crate::puzzle::{Grid, Info};

/// The header by which a later version of the format would make itself known.
const FORMAT: &str = "pegsol-format";
/// The headers that change what a picture means.
pub(super) const RULES: [&str; 4] = ["grid", "pegs", "symbols", FORMAT];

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
    let with_colon = line.split_once([':', '：']).and_then(|(key, value)| {
        let key = key.trim_matches(['"', '*', ' ', '\t']);
        let is_key = key.starts_with(char::is_alphabetic)
            && key.len() <= 60
            && key.chars().all(|each| each.is_alphanumeric() || " -_.".contains(each));
        (is_key && !value.starts_with("//")).then_some((key, value.trim()))
    });
    with_colon.or_else(|| {
        let (key, value) = line.split_once(['=', ',', ';', '\t', ' '])?;
        let value = value.trim_start_matches(['=', ' ']);
        let is_rule = match key.to_lowercase().as_str() {
            "grid" => grid_named(bare(value)).is_some(),
            "pegs" => bare(value).parse::<usize>().is_ok(),
            _ => false,
        };
        is_rule.then_some((key, value))
    })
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

/// The rule that a header was surely meant to be, as `gird: diagonal` is.
fn misspelt_rule(key: &str, value: &str) -> Option<&'static str> {
    let near = |rule: &str| strsim::damerau_levenshtein(&key.to_lowercase(), rule) == 1;
    let fits = [
        grid_named(bare(value)).is_some(),
        bare(value).parse::<usize>().is_ok(),
        value.parse::<Legend>().is_ok(),
    ];
    RULES.into_iter().zip(fits).find(|&(rule, fits)| fits && near(rule)).map(|(rule, _)| rule)
}

/// Whether a line is one of the format's headers. `grid:` and `pegs:` may also lead to an array.
pub(super) fn is_known(line: &str) -> bool {
    split(line).is_some_and(|(key, value)| match key.to_lowercase().as_str() {
        "grid" | "pegs" => !value.is_empty() && !value.starts_with(['[', '{']),
        key => ["name", "author", "about", "symbols", FORMAT].contains(&key),
    })
}

/// The picture that a key like `start` or `Goal` names.
pub(super) fn heading(key: &str) -> Option<Label> {
    let is_of_letter =
        ["to", "from", "before", "after"].iter().any(|word| word.eq_ignore_ascii_case(key));
    label(&format!("{key}:")).filter(|label| label.force > Force::Sentence && !is_of_letter)
}

/// Whether a line like "Here is my board:" only leads to a picture, and is no header to keep.
pub(super) fn is_introduction(key: &str, value: &str, line: &str) -> bool {
    let is_bare = value.trim_matches(['[', '{', '*', ' ']).is_empty();
    let names_board =
        ["board", "puzzle", "grid", "pegs"].iter().any(|word| word.eq_ignore_ascii_case(key));
    label(line).is_some() || (is_bare && (key.contains(' ') || names_board))
}

pub(super) fn is_comment(text: &str) -> bool {
    text.starts_with(['#', '/', '%', ';'])
}

impl Headers {
    pub fn add(&mut self, key: &str, value: &str, place: Place) -> Result<(), ReadError> {
        let text = || Some(clean_text(value).trim().to_owned()).filter(|text| !text.is_empty());
        let fault = |cause: String| ReadError::at(place, cause);
        let twice = || Err(fault(format!("`{key}:` was given before, with another value")));
        match key.to_lowercase().as_str() {
            "name" if self.info.name.is_none() => self.info.name = text(),
            "author" if self.info.author.is_none() => self.info.author = text(),
            "about" if self.info.about.is_none() => self.info.about = text(),
            "grid" => {
                let names = listed(Grid::ALL.map(Grid::name), "or");
                let grid = grid_named(bare(value)).ok_or_else(|| {
                    fault(format!("{} is not a grid: write {names}", quoted(value)))
                })?;
                if self.grid.replace(grid).is_some_and(|old| old != grid) {
                    return twice();
                }
            }
            "pegs" => {
                let pegs = bare(value)
                    .parse()
                    .map_err(|_| fault(format!("{} is not a number of pegs", quoted(value))))?;
                if self.pegs.replace((pegs, place)).is_some_and(|(old, _)| old != pegs) {
                    return twice();
                }
            }
            "symbols" => {
                let legend: Legend = value.parse().map_err(fault)?;
                if self.symbols.replace(legend.clone()).is_some_and(|old| old != legend) {
                    return twice();
                }
            }
            FORMAT if bare(value) == "1" => {}
            FORMAT => return Err(fault("the file comes from a newer version of pegsol".into())),
            _ => {
                if let Some(rule) = misspelt_rule(key, value) {
                    return Err(fault(format!(
                        "`{key}:` is not a header: did you mean `{rule}:`?"
                    )));
                }
                self.info.other.push((key.to_owned(), text().unwrap_or_default()));
            }
        }
        Ok(())
    }
}
