//! Lines above and below a picture that are made of symbols but are no rows: sizes, counts, titles
//! and dividers.

use super::document::Block;
use super::marks::{Kind, Mark, number, pieces};
use super::parts::Part;
use super::row::{Row, symbols};
use crate::notation::text::Place;

/// Takes lines of numbers off the top and the bottom of blocks, and drops what is only a title.
pub(super) fn take_numbers(blocks: &mut Vec<Block>) -> Vec<(Vec<usize>, Place)> {
    let is_picture = |block: &Block| block.label.is_some() || block.rows.len() > 1;
    let used =
        symbols(blocks.iter().filter(|block| is_picture(block)).flat_map(|block| &block.rows));
    let mut taken = Vec::new();
    for block in blocks.iter_mut() {
        if !is_picture(block) && !used.is_empty() {
            let (row, own) = (&block.rows[0], symbols(&block.rows));
            let found = numbers(row).filter(|found| found.len() < 3 || !own.is_subset(&used));
            if found.is_some() || own.is_disjoint(&used) || repeated_sign(row).is_some() {
                taken.extend(found.map(|found| (found, row.marks[0].place)));
                block.rows.clear();
            }
        }
        // Test data has a count of boards, then a size, and may end in a 0.
        for at_top in [true, true, false] {
            let split = if at_top { block.rows.split_first() } else { block.rows.split_last() };
            let Some((row, rest)) = split else { break };
            if let Some(found) = numbers(row).filter(|found| is_count(found, row, rest, at_top)) {
                taken.push((found, row.marks[0].place));
                block.rows.remove(if at_top { 0 } else { rest.len() });
            }
        }
    }
    blocks.retain(|block| !block.rows.is_empty());
    taken
}

/// The numbers of a line like `7`, `5 7` or `7x7`.
fn numbers(row: &Row) -> Option<Vec<usize>> {
    let is_gap = |mark: &Mark| mark.kind == Kind::Separator || "xX×".contains(mark.text);
    let short = |piece: &[Mark]| number(piece).filter(|_| piece.len() < 3);
    let numbers =
        row.marks.split(is_gap).flat_map(pieces).map(short).collect::<Option<Vec<_>>>()?;
    let fits = match row.cells().filter(|cell| is_gap(cell)).count() {
        0 => (1..=6).contains(&numbers.len()),
        times => times == 1 && numbers.len() == 2 && numbers.iter().all(|&side| side > 1),
    };
    fits.then_some(numbers)
}

/// Whether a line of numbers at one end of a block is no row of it.
fn is_count(found: &[usize], row: &Row, rest: &[Row], at_top: bool) -> bool {
    let is_size =
        |row: &Row| numbers(row).is_some_and(|it| it.len() < 3 && it.iter().any(|&side| side > 2));
    let body = &rest[usize::from(at_top && rest.len() > 2 && is_size(&rest[0]))..];
    let Some(next) = (if at_top { body.first() } else { body.last() }) else { return false };
    let (used, largest) = (symbols(body), found.iter().copied().max().unwrap_or(0));
    let is_foreign = !symbols([row]).is_subset(&used);
    // The tip of a pyramid or a diamond is indented, or only one cell short of the next row.
    let is_no_tip = found.len() < 3 && row.left() <= next.left() && next.width() > found.len() + 1;
    let cells = || body.iter().flat_map(Row::cells);
    // Digits that are no more than the names of rows do not make a picture of digits.
    if 2 * cells().filter(|cell| cell.text.parse::<i8>().is_ok()).count() < cells().count() {
        return largest > 1 || (is_foreign && (is_no_tip || found == [1]));
    }
    let is_numbered = used.len() > 5;
    let is_short = row.width() < 3 && (next.width() > 1 || body.len() == largest);
    let is_lone_digit = found.len() == 1 && (at_top || largest == 0);
    !is_numbered
        && ((is_no_tip && (largest > 1 || is_lone_digit))
            || (largest > 2 && is_short && is_foreign))
}

/// The sign that a row repeats, if it could be a line across the page.
fn repeated_sign<'a>(row: &Row<'a>) -> Option<&'a str> {
    let sign = row.marks.first()?.text;
    (row.width() >= 3 && "-_~*#+".contains(sign) && row.cells().all(|cell| cell.text == sign))
        .then_some(sign)
}

/// Tells lines like `-----` that touch a picture from its rows.
pub(super) fn set_dividers_aside(parts: &mut [(Place, Part)]) {
    let row = |at: usize| match parts.get(at) {
        Some((_, Part::Row(row))) => Some(row),
        _ => None,
    };
    let mixed = || (0..parts.len()).filter_map(row).filter(|row| repeated_sign(row).is_none());
    let (used, widest) = (symbols(mixed()), mixed().map(Row::width).max().unwrap_or(0));
    let has_empty = ["o", "O", "0", "○"].iter().any(|empty| used.contains(empty));
    let is_divider = |&at: &usize| {
        let Some((line, sign)) = row(at).and_then(|row| Some((row, repeated_sign(row)?))) else {
            return false;
        };
        let touching: Vec<&Row> =
            [at.wrapping_sub(1), at + 1].into_iter().filter_map(row).collect();
        match () {
            () if touching.iter().any(|other| repeated_sign(other) == Some(sign)) => false,
            () if used.contains(sign) => {
                line.width() > 2 * widest + 2 && line.marks[0].touches(&line.marks[1])
            }
            // It is a row of the picture if it is needed as the peg or as the empty hole.
            () if line.width() == widest => {
                used.len() >= 2 && has_empty && !(touching.len() == 2 && "*+#".contains(sign))
            }
            () => used.len() >= 2,
        }
    };
    for at in (0..parts.len()).filter(is_divider).collect::<Vec<_>>() {
        parts[at].1 = Part::Border;
    }
}
