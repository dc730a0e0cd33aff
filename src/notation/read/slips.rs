//! Rows with a slip of the finger in them. To skip one, or the slip, would take holes away.

use std::ops::Range;

use super::ReadError;
use super::claims::{Force, label};
use super::legend::sayings;
use super::marks::{Kind, Mark, count_cells};
use super::page::Page;
use super::symbols::is_possible;
use crate::notation::text::Place;

/// Refuses words that touch a picture and are mostly made of its symbols.
pub(super) fn check_words(page: &Page, index: usize, span: Range<usize>) -> Result<(), ReadError> {
    let line = &page.lines[index];
    let (marks, text) = (&line.marks[span.clone()], line.text_of(span));
    let is_label =
        |above: usize| label(page.lines[above].body()).is_some_and(|it| it.force == Force::Format);
    let is_in_row = marks.len() < line.marks.len();
    let is_row_name = is_in_row && text.trim_end_matches(':').parse::<u8>().is_ok();
    if text.is_empty()
        || is_row_name
        || !(is_in_row || page.touches_row(index) || index.checked_sub(1).is_some_and(is_label))
    {
        return Ok(());
    }
    let is_own = page.alphabet.is_empty() || page.alphabet.contains("X");
    let is_symbol = |sign: &char| {
        page.alphabet.contains(sign.to_string().as_str()) || (is_own && "Xo.".contains(*sign))
    };
    let is_spare = |sign: &char| {
        sign.is_whitespace() || sign.is_ascii_digit() || ",;|[](){}\"':=".contains(*sign)
    };
    let signs = || text.chars().take(300).filter(|sign| is_symbol(sign) || !is_spare(sign));
    // A word between two separators, like a spreadsheet's `#VALUE!`, stands for a cell.
    let fields = || line.marks.split(|mark| mark.kind == Kind::Separator);
    let is_table = fields().count() > 3
        && fields().all(|field| field.len() < 2)
        && count_cells(&line.marks) > 1;
    let is_damaged = is_table || 2 * signs().filter(is_symbol).count() > signs().count();
    if !is_damaged || sayings(text).iter().any(|it| it.role.is_some()) {
        return Ok(());
    }
    let is_stray = |(_, sign): &(usize, char)| !is_spare(sign) && !is_possible(&sign.to_string());
    let Place { line: number, column } = marks[0].place;
    Err(match (column..).zip(text.chars()).find(is_stray) {
        Some((column, sign)) => ReadError::stray(Place { line: number, column }, &sign.to_string()),
        None => ReadError::damaged(marks[0].place, line.body()),
    })
}

/// Refuses wrapping that touches a cell and has no like or partner elsewhere.
pub(super) fn check_wrapping(
    page: &Page,
    index: usize,
    span: Range<usize>,
) -> Result<(), ReadError> {
    let line = &page.lines[index];
    let near =
        || page.lines[index.saturating_sub(60)..].iter().take(120).flat_map(|line| &line.marks);
    let is_slip = |sign: &&Mark| {
        let partner = "([{)]}".find(sign.text).map(|at| &")]}([{"[at..=at]);
        let is_match = |other: &Mark| {
            let is_elsewhere = other.place.line != line.number
                || (matches!(sign.kind, Kind::Quote | Kind::Separator)
                    && other.place != sign.place);
            Some(other.text) == partner || (other.text == sign.text && is_elsewhere)
        };
        match sign.kind {
            Kind::Colon => sign.place == line.marks[0].place,
            Kind::Word => false,
            _ => sign.text.len() == 1 && !near().any(is_match),
        }
    };
    let is_edge =
        |pair: &&[Mark]| pair[0].touches(&pair[1]) && pair[0].is_cell() != pair[1].is_cell();
    let mut signs = line.marks[span]
        .windows(2)
        .filter(is_edge)
        .map(|pair| &pair[usize::from(pair[0].is_cell())]);
    match signs.find(is_slip).filter(|_| page.touches_row(index)) {
        Some(sign) => Err(ReadError::stray(sign.place, sign.text)),
        None => Ok(()),
    }
}
