//! Rows whose cells are parted by separators, and pictures that are written on one line.

use itertools::Itertools;

use super::ReadError;
use super::marks::{Kind::*, Mark, Marks, joins};
use super::row::Row;
use super::symbols::BLANK;
use crate::notation::text::quoted;

/// The rows of a picture that is written on one line.
pub(super) fn unfold<'a>(row: &Row<'a>, is_labelled: bool) -> Result<Vec<Row<'a>>, ReadError> {
    let split = |sign| row.marks.split(|it| it.text == sign).filter(|it| !it.is_empty()).collect();
    // A wider gap may part two pictures.
    let gaps = row.marks.windows(2).map(|pair| pair[1].x.abs_diff(pair[0].end));
    let is_even = gaps.filter(|&gap| gap > 0).all_equal();
    let pieces = row.marks.chunk_by(joins).filter(|_| is_even).collect_vec();
    let ways = [(split("/"), 2), (split(";"), 2), (split("|"), 3), (split(","), 3), (pieces, 3)];
    for (parts, least) in ways.into_iter().filter(|_| !row.marks.has(Arrow)) {
        if parts.len() >= least && parts[1..].iter().all(|part| part.width() > 1) {
            return Ok(parts.iter().map(|part| Row::shifted(part, part[0].x, 0)).collect());
        }
    }
    // Programs keep a board as one list.
    let cells = row.marks.iter().filter(|it| it.kind == Cell);
    let cells = cells.enumerate().map(|(x, cell)| cell.cell(cell.text, x)).collect_vec();
    let (all, side) = (if is_labelled { 0 } else { cells.len() }, cells.len().isqrt());
    let is_full = || cells.iter().counts_by(|cell| cell.text).into_values().any(|it| it + 3 > all);
    if [15, 16, 21, 25].contains(&all) && (row.marks.has(Separator) || is_full()) {
        let advice = "put each row on its own line, or `start:` above a single row";
        return Err(cells[0].place.fault(format!("this may be a whole board: {advice}")));
    } else if (6..=26).contains(&side) && side * side == all {
        return Ok(cells.chunks(side).map(|cells| Row::shifted(cells, cells[0].x, 0)).collect());
    }
    Ok(vec![row.clone()])
}

/// The cells of a row, each with the number of its field, if a sign parts single cells.
fn fields<'a>(row: &Row<'a>, sign: &str, is_framed: bool) -> Option<Vec<(usize, Mark<'a>)>> {
    let mut marks = row.marks.clone();
    marks.retain(|it| it.text != "\t" || sign == "\t");
    marks.pop_if(|last| last.text == ";" && sign != ";");
    let (mut cells, mut left) = (Vec::new(), None::<&Mark>);
    for (index, field) in marks.split_inclusive(|mark| mark.text == sign).enumerate() {
        let right = &field[field.len() - 1];
        let blank = right.cell(BLANK, left.map_or(0, |left| left.x.midpoint(right.x)));
        match field[..field.len() - usize::from(right.text == sign)] {
            [] => cells.extend((left.is_some() || !is_framed).then_some((index, blank))),
            [cell] if cell.kind != Separator => cells.push((index, cell)),
            _ => return None,
        }
        left = Some(right);
    }
    Some(cells)
}

/// Takes the separators away. If one parts single cells in all rows, each cell goes to its field,
/// and the answer is true. Bars and tabs may also be mere gaps.
pub(super) fn separate(rows: &mut [Row]) -> Result<bool, ReadError> {
    let is_blank = |cell: &(usize, Mark)| cell.1.text == BLANK;
    let is_parted = |row: &Vec<_>| row.len() > 1 + usize::from(row.iter().any(is_blank));
    let is_bar = |mark: &Mark| mark.text == "|";
    for sign in [",", ";", "\t", "|"] {
        // Bars may stand round their fields, and other separators only between them.
        let is_barred = |row: &Row| row.marks.iter().find(|it| it.text != "\t").is_none_or(is_bar);
        let is_framed = sign == "|" && rows.iter().all(is_barred);
        let table: Option<Vec<_>> = rows.iter().map(|row| fields(row, sign, is_framed)).collect();
        let Some(table) = table.filter(|table| table.iter().any(is_parted)) else { continue };
        // Short rows that are indented stand where they are drawn.
        let has_blanks = table.iter().flatten().any(is_blank);
        let bar = |row: &Row| row.marks.iter().find(|it| is_bar(it)).map(|bar| bar.x);
        let is_indented = !rows[1..].iter().map(|row| bar(row).unwrap_or(row.left())).all_equal();
        let is_ragged = !table.iter().map(Vec::len).all_equal();
        let is_drawn = is_ragged && is_indented && (sign == "|" || !has_blanks);
        let last = table.iter().flatten().map(|&(index, _)| index).max().unwrap_or(0);
        for (row, mut cells) in rows.iter_mut().zip(table) {
            if let Some(&(end, cell)) = cells.last().filter(|_| has_blanks && !is_drawn) {
                cells.extend((end + 1..=last).map(|index| (index, cell.cell(BLANK, index))));
            }
            let in_field = |(x, cell)| if is_drawn { cell } else { Mark { x, end: x + 1, ..cell } };
            row.marks = cells.into_iter().map(in_field).collect();
            row.lead = if is_drawn { row.lead } else { 0 };
        }
        return Ok(true);
    }
    for row in rows {
        row.marks.retain(|mark| !"\t|/".contains(mark.text));
        while row.marks.pop_if(|mark| mark.kind == Separator).is_some() {}
        if let Some(mark) = row.marks.iter().find(|mark| mark.kind == Separator) {
            let cause = "should stand between single cells, in every row or in none";
            return Err(mark.place.fault(format!("{} {cause}", quoted(mark.text))));
        }
    }
    Ok(false)
}
