//! From rows of marks to cells in rows and columns.

use super::ReadError;
use super::row::{ARROW, Mark, Row, SEPARATORS};
use crate::notation::text::{Place, quoted};
use crate::puzzle::{Hole, MAX_SIDE};

/// Symbols on the lattice, their meaning still unknown.
#[derive(Debug)]
pub(super) struct Picture {
    /// In reading order.
    pub cells: Vec<(Hole, Mark)>,
    /// Whether its rows are set off by half a cell, as in a pyramid.
    pub is_staggered: bool,
    /// Whether tabs, whose width is anyone's guess, decide where its rows begin.
    pub is_tabbed: bool,
    /// Whether it names its rows other than from 1 at the top.
    pub has_other_names: bool,
}

/// The picture that the rows make, or the two if `may_be_two` and they stand side by side.
/// `is_filled` says that the text has a symbol for "no hole", so blanks need not stand for it.
pub(super) fn lay_out(
    mut rows: Vec<Row>,
    may_be_two: bool,
    is_filled: bool,
) -> Result<Vec<Picture>, ReadError> {
    let is_separated = separate(&mut rows);
    let tabs = |row: &Row| {
        row.iter()
            .rev()
            .skip_while(|mark| mark.text == "\t")
            .filter(|mark| mark.text == "\t")
            .count()
    };
    let is_tabbed = rows.iter().any(|row| tabs(row) != tabs(&rows[0]));
    for row in &mut rows {
        row.retain(|mark| mark.text != "\t" && mark.text != "|");
        while row.pop_if(|mark| mark.is_separator()).is_some() {}
        if let Some(mark) = row.iter().find(|mark| mark.is_separator()) {
            let cause = format!(
                "{} should stand between single cells, in every row or in none",
                quoted(&mark.text)
            );
            return Err(ReadError::at(mark.place, cause));
        }
    }
    let has_other_names = strip_row_names(&mut rows);
    let gap = if may_be_two { dividing_gap(&rows) } else { None };
    rows.iter_mut().for_each(|row| row.retain(|mark| mark.text != ARROW));
    let parts = match gap {
        Some(x) => {
            let (left, right) =
                rows.into_iter().map(|row| row.into_iter().partition(|mark| mark.x < x)).unzip();
            vec![left, right]
        }
        None => vec![rows],
    };
    let picture = |mut rows: Vec<Row>| {
        let has_other_names = strip_row_names(&mut rows) | has_other_names;
        let (columns, is_staggered, by_count) = columns(&rows, is_filled && !is_separated)?;
        let mut cells = Vec::new();
        for (row, (marks, columns)) in rows.into_iter().zip(columns).enumerate() {
            for (mark, column) in marks.into_iter().zip(columns) {
                cells.push((
                    Hole::new(row, column).ok_or_else(|| ReadError::too_big(mark.place))?,
                    mark,
                ));
            }
        }
        if cells.is_empty() {
            return Err(ReadError::no_picture());
        }
        Ok(Picture { cells, is_staggered, is_tabbed: is_tabbed && !by_count, has_other_names })
    };
    parts.into_iter().map(picture).collect()
}

impl Picture {
    /// Where it begins in the text.
    pub fn place(&self) -> Place {
        self.cells[0].1.place
    }
}

/// If some separator parts single cells in all rows, puts each cell at the number of its field.
fn separate(rows: &mut [Row]) -> bool {
    let fields = |row: &Row, separator: &str| -> Option<Row> {
        let mut cells = Row::new();
        for (x, field) in row.split(|mark| mark.text == separator).enumerate() {
            let field: Vec<&Mark> = field.iter().filter(|mark| mark.text != "\t").collect();
            let is_number = field.iter().all(|mark| mark.is_number())
                && field.windows(2).all(|pair| pair[1].x == pair[0].x + 1);
            if field.iter().any(|mark| mark.is_separator())
                || (field.len() > 1 && !(is_number && field.len() == 2 && cells.is_empty()))
            {
                return None;
            }
            let text: String = field.iter().map(|mark| mark.text.as_str()).collect();
            cells.extend(field.first().map(|first| Mark { text, x, place: first.place }));
        }
        Some(cells)
    };
    let separated = SEPARATORS.into_iter().find_map(|separator| {
        let cells: Vec<Row> =
            rows.iter().map(|row| fields(row, separator)).collect::<Option<_>>()?;
        cells.iter().any(|row| row.len() > 1).then_some(cells)
    });
    separated.inspect(|cells| rows.clone_from_slice(cells)).is_some()
}

/// Takes away numbers or letters that count the rows, at either end. Says whether they count
/// otherwise than this program does.
fn strip_row_names(rows: &mut [Row]) -> bool {
    let mut has_other_names = false;
    for at_end in [false, true] {
        let name = |row: &Row| -> Option<(usize, usize, bool)> {
            let mut marks: Vec<&Mark> = row.iter().collect();
            if at_end {
                marks.reverse();
            }
            let first = marks.first()?;
            if let [letter @ b'a'..=b'z'] = first.text.to_lowercase().as_bytes() {
                return Some((usize::from(letter - b'a'), 1, true));
            }
            // In a spreadsheet the next cell is one step away too, but two digits are then one mark.
            let joins = |next: &&&Mark| {
                next.is_number() && next.place.column.abs_diff(first.place.column) == 1
            };
            let mut digits = vec![first.text.as_str()];
            digits.extend(marks.get(1).filter(joins).map(|next| next.text.as_str()));
            if at_end {
                digits.reverse();
            }
            Some((digits.concat().parse().ok()?, digits.len(), false))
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
        let in_digits = rows.iter().flatten().all(Mark::is_number);
        let is_long = names.len() > 1 && (!in_digits || names.iter().any(|name| name.0 > 2));
        if is_long
            && [0, 1].into_iter().any(|first| counts_from(first, true) || counts_from(first, false))
        {
            has_other_names |= names[0].2 || !counts_from(1, true);
            for (row, &(_, marks, _)) in rows.iter_mut().zip(&names) {
                row.drain(if at_end { row.len() - marks..row.len() } else { 0..marks });
            }
        }
    }
    has_other_names
}

/// Where two pictures side by side part: at an arrow, or in a blank column wider than all others.
fn dividing_gap(rows: &[Row]) -> Option<usize> {
    let marks = || rows.iter().flatten();
    let mut used: Vec<usize> = marks().filter(|mark| mark.is_symbol()).map(|mark| mark.x).collect();
    used.sort_unstable();
    used.dedup();
    let gaps = || used.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
    if let Some(arrow) = marks().find(|mark| mark.text == ARROW) {
        return gaps().map(|(_, right)| right).find(|&right| right > arrow.x);
    }
    let (width, right) = gaps().max()?;
    let next = gaps().filter(|gap| gap.1 != right).max().filter(|_| gaps().count() > 2)?.0;
    // Numbers in a matrix, and a single row, have wider gaps that mean nothing of the kind.
    let is_even = 2 * used.iter().filter(|&&x| x < right).count() == used.len();
    (width > next && (is_even || (rows.len() > 1 && width > 2 * next))).then_some(right)
}

/// The column of each mark; whether the rows are staggered; and whether the marks were simply counted.
fn columns(rows: &[Row], is_filled: bool) -> Result<(Vec<Vec<usize>>, bool, bool), ReadError> {
    let steps = || rows.iter().flat_map(|row| row.windows(2).map(|pair| pair[1].x - pair[0].x));
    let pitch = steps().min().unwrap_or(1).max(1);
    let by = |shift: usize| -> Result<Vec<Vec<usize>>, &Mark> {
        let shifted = |(row, marks): (usize, &'_ Row)| {
            marks.iter().map(|mark| mark.x + row * shift).collect::<Vec<_>>()
        };
        let places: Vec<Vec<usize>> = rows.iter().enumerate().map(shifted).collect();
        let (first, left) = (
            places.iter().flatten().next().copied().unwrap_or(0),
            places.iter().flatten().min().copied().unwrap_or(0),
        );
        match places
            .iter()
            .flatten()
            .zip(rows.iter().flatten())
            .find(|(x, _)| !x.abs_diff(first).is_multiple_of(pitch))
        {
            Some((_, mark)) => Err(mark),
            None => Ok(places
                .iter()
                .map(|row| row.iter().map(|x| (x - left) / pitch).collect())
                .collect()),
        }
    };
    let upright = by(0);
    if upright.is_err()
        && pitch.is_multiple_of(2)
        && let Ok(columns) = by(pitch / 2)
    {
        return Ok((columns, true, false));
    }
    let has_words = rows.iter().flatten().any(|mark| mark.text.chars().count() > 1);
    if (is_filled || has_words) && rows.iter().all(|row| row.len() == rows[0].len()) {
        return Ok((vec![(0..rows[0].len()).collect(); rows.len()], false, true));
    }
    // One slip in a spaced picture must not turn all its spaces into places with no hole.
    let is_mostly_spaced =
        pitch == 1 && steps().filter(|&step| step == 2).count() > steps().count() / 2;
    let slip = rows.iter().flat_map(|row| row.windows(2)).find(|pair| pair[1].x - pair[0].x == 1);
    let uneven = |mark: &Mark| {
        let cause = "this cell is not in line with the others: space all rows alike, or write `.` for each place with no hole";
        if rows.iter().any(|row| row.len() > MAX_SIDE) {
            ReadError::too_big(mark.place)
        } else {
            ReadError::at(mark.place, cause)
        }
    };
    match (upright, slip) {
        (Ok(_), Some(pair)) if is_mostly_spaced => Err(uneven(&pair[1])),
        (Ok(columns), _) => Ok((columns, false, false)),
        (Err(mark), _) => Err(uneven(mark)),
    }
}
