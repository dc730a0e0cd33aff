//! What stands between and beside the cells of a row: separators, links and names.

use super::ReadError;

use super::marks::{Kind, Mark, count_cells, number, pieces};
use super::picture::Setting;
use super::row::{Row, symbols};
use super::symbols::{BLANK, NUMBER};
use crate::notation::text::quoted;
use crate::puzzle::{Grid, MAX_SIDE};

/// The rows of a picture that is written on one line.
pub(super) fn unfold<'a>(row: &Row<'a>, setting: Setting) -> Result<Vec<Row<'a>>, ReadError> {
    let rows = |parts: Vec<&[Mark<'a>]>| {
        let row = |part: &[Mark<'a>]| {
            let mut row = Row { marks: part.to_vec(), ..Row::default() };
            row.shift(part[0].x, 0);
            row
        };
        Ok(parts.into_iter().map(row).collect())
    };
    let split = |sign: &str| {
        row.marks.split(|mark| mark.text == sign).filter(|part| count_cells(part) > 0).collect()
    };
    let ways = ["/", ";", "|", ","].map(split).into_iter().chain([pieces(&row.marks).collect()]);
    for (parts, least) in ways.zip([2, 2, 3, 3, 3]) {
        let parts: Vec<&[Mark]> = parts;
        if parts.len() >= least
            && parts[1..].iter().all(|part| count_cells(part) > 1)
            && parts.concat().iter().all(|it| it.kind != Kind::Arrow)
        {
            return rows(parts);
        }
    }
    // Programs keep a board as one list.
    let cells: Vec<Mark> =
        (0..).zip(row.cells()).map(|(x, cell)| Mark { x, end: x + 1, ..*cell }).collect();
    let (side, base) = (cells.len().isqrt(), (2 * cells.len()).isqrt());
    let (is_square, is_triangle) =
        (side * side == cells.len(), base * (base + 1) == 2 * cells.len());
    let most = cells
        .iter()
        .take(40)
        .map(|one| cells.iter().filter(|it| it.text == one.text).count())
        .max();
    match () {
        () if setting.is_labelled => {}
        () if is_triangle && setting.grid == Some(Grid::Triangular) => {
            return rows((0..base).map(|row| &cells[row * (row + 1) / 2..][..=row]).collect());
        }
        () if is_square
            && cells.len() > MAX_SIDE
            && side <= MAX_SIDE
            && most < Some(cells.len()) =>
        {
            return rows(cells.chunks(side).collect());
        }
        () if (is_square || is_triangle)
            && (15..=MAX_SIDE).contains(&cells.len())
            && (row.is_list || most >= Some(cells.len() - 2)) =>
        {
            let cause = "this may be one row or a whole board: put each row on its own line, or `start:` above a single row";
            return Err(ReadError::at(cells[0].place, cause));
        }
        () => {}
    }
    Ok(vec![row.clone()])
}

/// Two tables side by side, whose cells need not be in line: each row has a wide gap in its middle.
pub(super) fn halves<'a>(rows: &[Row<'a>]) -> Option<[Vec<Row<'a>>; 2]> {
    let cut = |row: &Row<'a>| {
        let cells: Vec<usize> =
            (0..row.marks.len()).filter(|&at| row.marks[at].is_cell()).collect();
        let (last, first) =
            (*cells.get((cells.len() / 2).checked_sub(1)?)?, cells[cells.len() / 2]);
        let gap = |one: usize, next: usize| row.marks[next].x.saturating_sub(row.marks[one].end);
        let is_widest = cells
            .windows(2)
            .all(|pair| pair[0] == last || gap(pair[0], pair[1]) < gap(last, first));
        let is_bare = row.marks[last..first].iter().all(|mark| mark.kind != Kind::Separator);
        let part = |marks: &[Mark<'a>]| Row { marks: marks.to_vec(), lead: 0, is_list: true };
        (row.width() == rows[0].width()
            && cells.len() > 3
            && cells.len().is_multiple_of(2)
            && is_bare
            && is_widest
            && gap(last, first) > 2)
            .then(|| (part(&row.marks[..=last]), part(&row.marks[first..])))
    };
    let is_table = rows.iter().flat_map(|row| &row.marks).any(|it| {
        it.kind == Kind::Separator || (it.is_cell() && it.end > it.x + 1 && it.text.is_ascii())
    });
    rows.iter()
        .filter(|_| is_table)
        .map(cut)
        .collect::<Option<(Vec<_>, Vec<_>)>>()
        .filter(|it| !it.0.is_empty())
        .map(Into::into)
}

/// If the holes are drawn as their rising numbers, makes each number one cell of one symbol.
pub(super) fn merge_numbers(rows: &mut [Row]) -> bool {
    let cells =
        || rows.iter().flat_map(|row| pieces(&row.marks)).filter(|piece| piece[0].is_cell());
    let numbers: Vec<usize> = cells().filter_map(number).filter(|&number| number > 0).collect();
    let is_numbered = numbers.len() > rows.len().max(3)
        && 2 * numbers.len() > cells().count()
        && numbers.is_sorted_by(|one, next| one < next)
        && numbers.iter().any(|&number| !number.to_string().bytes().all(|digit| digit < b'3'));
    // A 0 that comes before 1 is a number like the others, and any other an empty hole.
    let starts_at_0 = cells().next().and_then(number) == Some(0) && numbers.first() == Some(&1);
    for row in rows.iter_mut().filter(|_| is_numbered) {
        let mut marks = Vec::new();
        for piece in pieces(&row.marks) {
            let whole = Mark { end: piece[piece.len() - 1].end, ..piece[0] };
            match number(piece) {
                Some(number) if number > 0 || starts_at_0 => {
                    marks.push(Mark { text: NUMBER, ..whole })
                }
                _ if piece.iter().all(|mark| mark.text == whole.text) => marks.push(whole),
                _ => marks.extend(piece),
            }
        }
        row.marks = marks;
    }
    is_numbered
}

/// If some separator parts single cells in all rows, leaves just the cells, each in its field.
pub(super) fn separate<'a>(rows: &mut [Row<'a>]) -> bool {
    let fields = |row: &Row<'a>, sign: &str| -> Option<Vec<(usize, Mark<'a>)>> {
        let mut marks: Vec<Mark> =
            row.marks.iter().filter(|it| it.text != "\t" || sign == "\t").copied().collect();
        marks.pop_if(|last| last.text == ";" && sign != ";");
        let (mut cells, mut at) = (Vec::new(), 0_usize);
        for (index, field) in marks.split(|mark| mark.text == sign).enumerate() {
            let (left, right) =
                (at.checked_sub(1).map(|at| marks[at]), marks.get(at + field.len()));
            at += field.len() + 1;
            match (field, left, right) {
                // Bars stand round their fields, and other separators between them.
                ([], left, Some(right)) if left.is_some() || sign != "|" => {
                    let x = left.map_or(0, |left| left.x.midpoint(right.x));
                    cells.push((
                        index,
                        Mark { kind: Kind::Cell, text: BLANK, x, end: x + 1, ..*right },
                    ));
                }
                ([], ..) => {}
                ([cell], ..) if cell.kind != Kind::Separator => cells.push((index, *cell)),
                ([_, _], ..)
                    if index == 0
                        && number(field).is_some_and(|name| name > 9)
                        && field[0].touches(&field[1]) =>
                {
                    cells.extend(field.iter().map(|digit| (0, *digit)));
                }
                _ => return None,
            }
        }
        Some(cells)
    };
    let Some((sign, table)) = [",", ";", "\t", "|", "&", "/"].into_iter().find_map(|sign| {
        let table: Vec<_> = rows.iter().map(|row| fields(row, sign)).collect::<Option<_>>()?;
        table
            .iter()
            .any(|row| {
                row.iter().filter(|(_, cell)| cell.text != BLANK).count() > 1 || row.len() > 2
            })
            .then_some((sign, table))
    }) else {
        return false;
    };
    // Short rows that are indented stand where they are drawn.
    let has_blanks = table.iter().flatten().any(|(_, cell)| cell.text == BLANK);
    let begins =
        |row: &Row| row.marks.iter().find(|it| it.text == "|").map_or(row.left(), |bar| bar.x);
    let is_drawn = (sign == "|" || !has_blanks)
        && table.iter().any(|row| row.len() != table[0].len())
        && rows.iter().skip(1).any(|row| begins(row) != begins(&rows[1]));
    let last = table.iter().flatten().map(|&(index, _)| index).max().unwrap_or(0);
    for (row, mut cells) in rows.iter_mut().zip(table) {
        if let Some(&(end, cell)) = cells.last().filter(|_| has_blanks && !is_drawn) {
            cells.extend((end + 1..=last).map(|index| (index, Mark { text: BLANK, ..cell })));
        }
        let in_field = |(x, cell)| if is_drawn { cell } else { Mark { x, end: x + 1, ..cell } };
        *row = Row {
            marks: cells.into_iter().map(in_field).collect(),
            lead: if is_drawn { row.lead } else { 0 },
            is_list: false,
        };
    }
    true
}

/// Takes away bars, and dashes that join every cell to the next. Any other separator is an error.
pub(super) fn drop_links(rows: &mut [Row]) -> Result<(), ReadError> {
    let is_linked = |row: &Row| {
        let runs: Vec<&[Mark]> =
            row.marks.chunk_by(|one, next| one.text == "-" && next.text == "-").collect();
        runs.len() % 2 == 1
            && (0..).zip(&runs).all(|(at, run)| (run[0].text == "-") == (at % 2 == 1))
    };
    let has_links = rows.len() > 1 && symbols(&*rows).len() > 2 && rows.iter().all(is_linked);
    let dropped = if has_links { "\t|/-" } else { "\t|/" };
    for row in rows {
        row.marks.retain(|mark| !dropped.contains(mark.text));
        while row.marks.pop_if(|mark| mark.kind == Kind::Separator).is_some() {}
        if let Some(mark) = row.marks.iter().find(|mark| mark.kind == Kind::Separator) {
            let cause = "should stand between single cells, in every row or in none";
            return Err(ReadError::at(mark.place, format!("{} {cause}", quoted(mark.text))));
        }
    }
    Ok(())
}

/// Takes away numbers or letters that count the rows, at either end. Says whether they count
/// otherwise than this program does.
pub(super) fn strip_row_names(rows: &mut [Row], has_ruler: bool) -> bool {
    let mut has_other_names = false;
    for at_end in [false, true] {
        // Its value, its length, and whether it is a letter.
        let name = |row: &Row| -> Option<(usize, usize, bool)> {
            let end = |length: usize| {
                if at_end {
                    row.marks.get(row.marks.len().checked_sub(length)?..)
                } else {
                    row.marks.get(..length)
                }
            };
            if let [letter @ b'a'..=b'z'] = end(1)?[0].text.to_lowercase().as_bytes() {
                return Some((usize::from(letter - b'a'), 1, true));
            }
            let two =
                end(2).filter(|it| it[0].place.column + 1 == it[1].place.column).and_then(number);
            two.map(|name| (name, 2, false)).or(Some((number(end(1)?)?, 1, false)))
        };
        let Some(names) = rows.iter().map(name).collect::<Option<Vec<_>>>() else { continue };
        let counts_from = |first: usize, down: bool| {
            let row = |index| if down { index } else { names.len() - 1 - index };
            names
                .iter()
                .enumerate()
                .all(|(index, name)| name.0 == first + row(index) && name.2 == names[0].2)
        };
        // Up to 2, a number may as well be a cell of a picture drawn in digits.
        let in_digits = rows.iter().flat_map(Row::cells).all(|it| it.text.parse::<i8>().is_ok());
        let is_long = names.len() > 1
            && (!in_digits || (has_ruler && !at_end) || names.iter().any(|name| name.0 > 2));
        if is_long
            && [0, 1].into_iter().any(|first| counts_from(first, true) || counts_from(first, false))
        {
            has_other_names |= names[0].2 || !counts_from(1, true);
            for (row, &(_, length, _)) in rows.iter_mut().zip(&names) {
                let all = row.marks.len();
                row.marks.drain(if at_end { all - length..all } else { 0..length });
            }
        }
    }
    has_other_names
}
