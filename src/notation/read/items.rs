//! The lines of a text in sequence, where each can be judged by its neighbours.
//!
//! To skip a line that is really a row would change the puzzle without a word, so a line that
//! touches a picture and looks like part of it is an error.

use std::collections::{BTreeMap, BTreeSet};

use super::ReadError;
use super::lines::Label;
use super::row::{MAX_MARKS, Mark, Row, SEPARATORS};
use super::symbols::is_possible;
use crate::notation::text::{Place, quoted};

#[derive(Debug)]
pub(super) enum Part<'a> {
    Row(Row),
    Label(Label<'a>),
    /// The names of so many columns, and whether they are letters.
    Ruler(usize, bool),
    Divider,
    /// Words, which end a picture unless they are a comment.
    Words {
        text: &'a str,
        is_comment: bool,
    },
}

#[derive(Debug)]
pub(super) struct Item<'a> {
    pub part: Part<'a>,
    pub place: Place,
    /// The blank lines before it.
    pub gap: usize,
}

impl Item<'_> {
    fn row(&self) -> Option<&Row> {
        if let Part::Row(row) = &self.part { Some(row) } else { None }
    }
}

/// The symbols that the rows use.
pub(super) fn symbols<'r>(rows: impl IntoIterator<Item = &'r Row>) -> BTreeSet<&'r str> {
    rows.into_iter()
        .flatten()
        .filter(|mark| mark.is_symbol())
        .map(|mark| mark.text.as_str())
        .collect()
}

/// The items just above and just below, unless a blank line lies between.
fn neighbours<'i, 'a>(items: &'i [Item<'a>], index: usize) -> [Option<&'i Item<'a>>; 2] {
    let above = index.checked_sub(1).filter(|_| items[index].gap == 0).map(|above| &items[above]);
    [above, items.get(index + 1).filter(|below| below.gap == 0)]
}

/// The sign that a row repeats, if it could be a line across the page.
fn repeated_sign(row: &Row) -> Option<&str> {
    let signs = symbols([row]);
    signs
        .first()
        .copied()
        .filter(|sign| signs.len() == 1 && row.len() >= 3 && "-_~*#+".contains(sign))
}

fn is_hash(mark: &Mark) -> bool {
    mark.text == "#"
}

/// Whether a `#` begins the row and none follows another symbol, as in a comment.
pub(super) fn is_hashed(row: &Row) -> bool {
    row.first().is_some_and(is_hash) && !row.iter().skip_while(|mark| is_hash(mark)).any(is_hash)
}

/// Tells rows from rows that a `#` comments out, and from lines like `-----`.
pub(super) fn set_aside_decoration(items: &mut [Item]) {
    let rows = || items.iter().filter_map(Item::row);
    let others = || rows().filter(|row| !is_hashed(row));
    let width = others().map(Vec::len).max();
    let hash_is_symbol = symbols(others()).contains("#")
        || symbols(others()).iter().filter(|&&symbol| symbol != "?").count() < 2
        || rows()
            .any(|row| is_hashed(row) && repeated_sign(row).is_none() && Some(row.len()) == width);
    let is_comment = |row: &Row| is_hashed(row) && !hash_is_symbol && Some(row.len()) != width;
    for item in items.iter_mut().filter(|item| item.row().is_some_and(is_comment)) {
        item.part = Part::Words { text: "", is_comment: true };
    }
    let dividers: Vec<usize> = (0..items.len()).filter(|&index| is_divider(items, index)).collect();
    for index in dividers {
        items[index].part = Part::Divider;
    }
}

fn is_divider(items: &[Item], index: usize) -> bool {
    let Some((row, sign)) = items[index].row().and_then(|row| Some((row, repeated_sign(row)?)))
    else {
        return false;
    };
    let around = neighbours(items, index);
    let touching: Vec<&Row> = around.into_iter().flatten().filter_map(Item::row).collect();
    if touching.is_empty() {
        let is_labelled = around[0].is_some_and(|above| matches!(above.part, Part::Label(_)));
        let stacked =
            |pair: &[Item]| pair[1].gap == 0 && pair.iter().all(|item| item.row().is_some());
        return !is_labelled && items.windows(2).any(stacked);
    }
    let mixed = || items.iter().filter_map(Item::row).filter(|row| repeated_sign(row).is_none());
    let (mut used, widest) = (symbols(mixed()), mixed().map(Vec::len).max().unwrap_or(row.len()));
    used.remove("?");
    if touching.iter().any(|other| repeated_sign(other) == Some(sign)) {
        false
    } else if used.contains(sign) {
        row.len() > 2 * widest + 2 && row[1].x == row[0].x + 1
    } else if row.len() == widest {
        // It is a row of the picture if it is needed as the peg or as the empty hole.
        let has_empty = ["o", "O", "0", "○"].iter().any(|empty| used.contains(empty));
        used.len() >= 2 && has_empty && !(touching.len() == 2 && "*+#".contains(sign))
    } else {
        used.len() >= 2
    }
}

/// Joins the rows of a text that has a blank line after every line.
pub(super) fn close_double_spacing(items: &mut [Item]) {
    let pairs = items.windows(2).filter(|pair| pair.iter().all(|item| item.row().is_some()));
    if items.iter().filter_map(Item::row).count() > 2
        && pairs.map(|pair| pair[1].gap).min() == Some(1)
    {
        items.iter_mut().for_each(|item| item.gap = item.gap.saturating_sub(1));
    }
}

/// Refuses words that touch a picture and look like a row of it.
pub(super) fn check_neighbours(items: &[Item]) -> Result<(), ReadError> {
    let mut used = symbols(items.iter().filter_map(Item::row));
    if used.is_empty() || used.contains("X") {
        used.extend(["X", "o", "."]);
    }
    for (index, item) in items.iter().enumerate() {
        let Part::Words { text, is_comment } = item.part else { continue };
        let around = neighbours(items, index);
        let is_labelled = around[0]
            .is_some_and(|above| matches!(above.part, Part::Label(Label { is_firm: true, .. })));
        let beside = around.into_iter().flatten().find_map(Item::row);
        // A row of a spreadsheet can begin like a comment, and so can a wall.
        let is_walled = used.contains("#") && (!text.contains("# ") || text.starts_with("# #"));
        let is_as_wide = beside.is_some_and(|row| row.len() == text.len() && !text.contains(' '));
        let may_be_row = !is_comment || is_walled || is_as_wide || text.starts_with(';');
        if (beside.is_some() || is_labelled) && may_be_row && resembles_row(text, &used, beside) {
            let is_stray = |&(_, sign): &(usize, char)| {
                !sign.is_whitespace() && !is_punctuation(sign) && !is_possible(&sign.to_string())
            };
            return Err(match text.chars().enumerate().find(is_stray) {
                Some((offset, stray)) => ReadError::stray(
                    Place { column: item.place.column + offset, ..item.place },
                    &stray.to_string(),
                ),
                None => ReadError::at(
                    item.place,
                    format!(
                        "{} looks like a row of the picture, but cannot be read as one",
                        quoted(text)
                    ),
                ),
            });
        }
    }
    Ok(())
}

/// Refuses a bracket, quote or separator that touches a cell in one row and is in no other. It is
/// a slip of the finger, and to skip it would take a hole away.
pub(super) fn check_syntax(items: &[Item], text: &str) -> Result<(), ReadError> {
    let marks = || items.iter().filter_map(Item::row).flatten().filter(|mark| mark.is_symbol());
    let numbers: BTreeSet<usize> = marks().map(|mark| mark.place.line).collect();
    let lines: BTreeMap<usize, &str> =
        (1..).zip(text.lines()).filter(|(number, _)| numbers.contains(number)).collect();
    let is_syntax = |sign: char| "[](){}\"'`|,;>".contains(sign);
    for (&line, own) in lines.iter().filter(|(_, own)| lines.len() > 1 && own.contains(is_syntax)) {
        let cells: BTreeSet<usize> =
            marks().filter(|mark| mark.place.line == line).map(|mark| mark.place.column).collect();
        let touches =
            |column: usize| cells.contains(&(column - 1)) || cells.contains(&(column + 1));
        let is_shared =
            |sign| lines.iter().any(|(&other, text)| other != line && text.contains(sign));
        let mut signs =
            (1..).zip(own.chars()).filter(|&(column, sign)| is_syntax(sign) && touches(column));
        if let Some((column, sign)) = signs.find(|&(_, sign)| !is_shared(sign)) {
            return Err(ReadError::stray(Place { line, column }, &sign.to_string()));
        }
    }
    Ok(())
}

/// What stands around the cells of a row: numbers of rows, separators and the syntax of code.
fn is_punctuation(sign: char) -> bool {
    "0123456789,;|[](){}\"'".contains(sign)
}

fn resembles_row(text: &str, used: &BTreeSet<&str>, beside: Option<&Row>) -> bool {
    let signs: Vec<char> =
        text.chars().filter(|sign| !sign.is_whitespace()).take(MAX_MARKS).collect();
    let is_symbol = |sign: &&char| used.contains(sign.to_string().as_str());
    let symbols = signs.iter().filter(is_symbol).count();
    let foreign = signs.iter().filter(|sign| !is_symbol(sign) && !is_punctuation(**sign)).count();
    let has_cells = |separator: &&str| {
        let mut fields =
            text.split(separator).map(|field| field.trim_matches(|sign| " []{}\"'".contains(sign)));
        beside.is_some_and(|row| row.iter().any(|mark| mark.text == *separator))
            && fields.any(|field| used.contains(field))
    };
    symbols > foreign
        || (signs.len() > 3 && signs[..3].iter().all(|sign| is_symbol(&sign)))
        || SEPARATORS.iter().any(has_cells)
        || beside
            .is_some_and(|row| signs.len() == row.len() && BTreeSet::from_iter(&signs).len() <= 2)
}
