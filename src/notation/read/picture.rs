//! From rows of marks to cells in rows and columns.

use super::ReadError;
use super::document::Block;
use super::fields;
use super::marks::{Kind, Mark};
use super::row::{Row, symbols};
use super::symbols::BLANK;
use crate::notation::text::Place;
use crate::puzzle::{Grid, Hole, MAX_SIDE};
use crate::sorting::Sorting;

/// Symbols on the lattice, their meaning still unknown.
#[derive(Debug)]
pub(super) struct Picture<'a> {
    /// In reading order.
    pub cells: Vec<(Hole, Mark<'a>)>,
    /// Whether its rows are set off by half a cell, as in a pyramid.
    pub is_staggered: bool,
    /// Whether tabs, whose width is anyone's guess, decide where its rows begin.
    pub is_tabbed: bool,
    /// Whether its rulers name holes otherwise than this program does.
    pub has_other_names: bool,
    pub follows_arrow: bool,
}

impl Picture<'_> {
    /// Where it begins in the text.
    pub fn place(&self) -> Place {
        self.cells[0].1.place
    }

    pub fn rows(&self) -> usize {
        self.cells[self.cells.len() - 1].0.row() + 1
    }

    pub fn columns(&self) -> usize {
        self.cells.iter().map(|(hole, _)| hole.column() + 1).max().unwrap_or(0)
    }
}

/// What is known of a block from outside it.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub grid: Option<Grid>,
    /// Whether it is the only block, and so may hold pictures side by side.
    pub is_alone: bool,
    /// Whether it stands under the format's own label.
    pub is_labelled: bool,
    /// Whether the text has a symbol for "no hole", so that blanks need not stand for it.
    pub is_filled: bool,
}

pub(super) fn lay_out<'a>(
    block: Block<'a>,
    setting: Setting,
) -> Result<Vec<Picture<'a>>, ReadError> {
    let Block { mut rows, mut ruler, follows_arrow, .. } = block;
    if let [only] = &rows[..] {
        rows = fields::unfold(only, setting)?;
    }
    if let Some([left, right]) = fields::halves(&rows).filter(|_| setting.is_alone) {
        let has_arrow = rows.iter().flat_map(|row| &row.marks).any(|mark| mark.kind == Kind::Arrow);
        let half = |rows, follows_arrow| {
            lay_out(
                Block { rows, follows_arrow, ..Block::default() },
                Setting { is_alone: false, ..setting },
            )
        };
        return Ok([half(left, follows_arrow)?, half(right, has_arrow)?]
            .into_iter()
            .flatten()
            .collect());
    }
    if fields::merge_numbers(&mut rows.clone()) {
        // What looked like a ruler was the first row of numbers.
        rows.splice(0..0, ruler.take_if(|(ruler, _)| !ruler.is_lettered).map(|(_, row)| row));
        fields::merge_numbers(&mut rows);
    }
    let is_separated = fields::separate(&mut rows);
    let tabs = |row: &Row| {
        row.marks.iter().rev().skip_while(|it| it.text == "\t").filter(|it| it.text == "\t").count()
    };
    let is_tabbed = rows.iter().any(|row| tabs(row) != tabs(&rows[0]));
    fields::drop_links(&mut rows)?;
    let has_other_names = fields::strip_row_names(&mut rows, ruler.is_some())
        | ruler.as_ref().is_some_and(|it| !it.0.is_lettered);
    let arrow =
        rows.iter().flat_map(|row| &row.marks).find(|mark| mark.kind == Kind::Arrow).map(|it| it.x);
    rows.iter_mut().for_each(|row| row.marks.retain(Mark::is_cell));
    place_first_row(&mut rows)?;
    let ranges = if setting.is_alone || arrow.is_some() {
        side_by_side(&rows, arrow)
    } else {
        vec![0..=usize::MAX]
    };
    let mut pictures = Vec::new();
    for range in ranges {
        let within = |row: &Row<'a>| Row {
            marks: row.marks.iter().filter(|it| range.contains(&it.x)).copied().collect(),
            ..*row
        };
        let mut rows: Vec<Row> = rows.iter().map(within).collect();
        let has_other_names = fields::strip_row_names(&mut rows, false) | has_other_names;

        let (columns, lattice) = columns(&rows, setting.is_filled && !is_separated)?;
        let mut cells = Vec::new();
        for (number, (row, columns)) in rows.into_iter().zip(columns).enumerate() {
            for (mark, column) in row.marks.into_iter().zip(columns) {
                match Hole::new(number, column) {
                    Some(hole) => cells.push((hole, mark)),
                    None if mark.text == BLANK => {}
                    None => return Err(ReadError::too_big(mark.place)),
                }
            }
        }
        if cells.is_empty() {
            return Err(ReadError::no_picture());
        }
        let picture = Picture {
            cells,
            is_staggered: lattice == Lattice::Staggered,
            is_tabbed: is_tabbed && lattice != Lattice::Counted,
            has_other_names,
            follows_arrow: if pictures.is_empty() { follows_arrow } else { arrow.is_some() },
        };
        if let Some((ruler, _)) =
            ruler.as_ref().filter(|it| it.0.columns > picture.columns() && !picture.is_staggered)
        {
            let cause = format!(
                "the ruler names {} columns, but the picture fills fewer: write `.` for each place with no hole",
                ruler.columns
            );
            return Err(ReadError::at(picture.place(), cause));
        }
        pictures.push(picture);
    }
    Ok(pictures)
}

/// The stretch of each picture. They part at an arrow, or in blank columns wider than all others.
fn side_by_side(rows: &[Row], arrow: Option<usize>) -> Vec<std::ops::RangeInclusive<usize>> {
    let mut used: Vec<usize> =
        rows.iter().flat_map(Row::cells).filter(|it| it.text != BLANK).map(|it| it.x).collect();
    used.order();
    used.dedup();
    let gaps = || used.windows(2).map(|pair| pair[1] - pair[0]);
    let widest = gaps().max().unwrap_or(0);
    let next = gaps().filter(|&gap| gap < widest).max().unwrap_or(widest);
    let parts: Vec<&[usize]> = used
        .chunk_by(|&one, &other| arrow.map_or(other - one < widest, |x| other < x || one > x))
        .collect();
    // Numbers in a matrix, and a single row, have wider gaps that mean nothing of the kind.
    let is_even = rows.iter().flat_map(Row::cells).all(|it| it.text != "-1" || it.end == it.x + 1)
        && parts.iter().all(|part| part.len() == parts[0].len() && part.len() > 1);
    let is_wide = rows.len() > 1 && widest > 2 * next && parts.len() == 2;
    let has_blank_holes =
        rows.iter().flat_map(Row::cells).any(|it| it.text == BLANK) && symbols(rows).len() < 3;
    if parts.len() < 2 || arrow.is_none() && (has_blank_holes || !is_even && !is_wide) {
        return vec![0..=usize::MAX];
    }
    parts.iter().map(|part| part[0]..=part[part.len() - 1]).collect()
}

/// Puts back a first row that words or brackets have pushed aside, where the other rows show how.
fn place_first_row(rows: &mut [Row]) -> Result<(), ReadError> {
    let Some((first, others)) = rows.split_first_mut() else { return Ok(()) };
    let is_overlong = others.len() > 1
        && first.lead > 0
        && others.iter().all(|row| row.width() + 1 == first.width() && row.left() > first.left());
    if is_overlong {
        let cell = first.cells().next().map_or(first.marks[0], |cell| *cell);
        return Err(ReadError::stray(cell.place, cell.text));
    }
    if others.iter().all(|row| row.left() >= first.lead || row.lead > 0 && row.lead >= first.lead)
        || first.marks.is_empty()
    {
        return Ok(());
    }
    let mut alike = others.iter().filter(|row| row.width() == first.width()).map(Row::left);
    let left = match (alike.next(), &*others) {
        (Some(left), _) => Some(left).filter(|&left| alike.all(|other| other == left)),
        (None, [next, after, ..]) if first.width() + after.width() == 2 * next.width() => {
            (2 * next.left()).checked_sub(after.left())
        }
        _ => None,
    };
    let cause = "this row shares its line, so its place is not known: give it a line of its own";
    first.shift(first.left(), left.ok_or_else(|| ReadError::at(first.marks[0].place, cause))?);
    Ok(())
}

/// What gave the cells their columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Lattice {
    Upright,
    Staggered,
    Counted,
}

fn columns(rows: &[Row], is_filled: bool) -> Result<(Vec<Vec<usize>>, Lattice), ReadError> {
    let marks = || rows.iter().flat_map(|row| &row.marks);
    let pairs = || rows.iter().flat_map(|row| row.marks.windows(2));
    let counted = || rows.iter().map(|row| (0..row.width()).collect()).collect();
    // Numbers of several digits may be lined up by either end.
    let aligned = |is_staggered: bool, edge: fn(&Mark) -> usize| {
        let pitch = pairs()
            .map(|pair| edge(&pair[1]).saturating_sub(edge(&pair[0])))
            .min()
            .unwrap_or(1)
            .max(1);
        let lean = if is_staggered { pitch / 2 } else { 0 };
        let places = |(index, row): (usize, &Row)| {
            row.marks.iter().map(|mark| edge(mark) + index * lean).collect()
        };
        let places: Vec<Vec<usize>> = rows.iter().enumerate().map(places).collect();
        let (first, left) = (places.iter().flatten().next(), places.iter().flatten().min());
        let (first, left) = (*first.unwrap_or(&0), *left.unwrap_or(&0));
        match places.iter().flatten().zip(marks()).find(|(x, _)| {
            !x.abs_diff(first).is_multiple_of(pitch) || is_staggered && pitch % 2 == 1
        }) {
            Some((_, mark)) => Err(mark.place),
            None => Ok(places
                .iter()
                .map(|row| row.iter().map(|x| (x - left) / pitch).collect())
                .collect()),
        }
    };
    let has_words = marks().any(|mark| mark.text.chars().count() > 1 && mark.text != BLANK);
    let either = |is_staggered| {
        aligned(is_staggered, |it| it.x).or_else(|fault| {
            if has_words { aligned(is_staggered, |it| it.end) } else { Err(fault) }
        })
    };
    let is_level = rows.iter().all(|row| row.width() == rows[0].width());
    let upright: Result<Vec<Vec<usize>>, Place> = either(false);
    if is_level && (has_words || rows.iter().all(|row| row.is_list)) {
        return Ok((counted(), Lattice::Counted));
    }
    // Rows of 1, 2, 3... cells that spread to both sides are a pyramid, however roughly it is drawn.
    let spreads = |pair: &[Row]| {
        pair[1].left() < pair[0].left()
            && pair[1].marks.last().map(|it| it.end) > pair[0].marks.last().map(|it| it.end)
    };
    if rows.len() > 2
        && (1..).zip(rows).all(|(width, row)| row.width() == width)
        && rows.windows(2).all(spreads)
        && (upright.is_err() || has_words)
    {
        return Ok((counted(), Lattice::Staggered));
    }
    if let (Err(_), Ok(columns)) = (&upright, either(true)) {
        return Ok((columns, Lattice::Staggered));
    }
    if is_level && is_filled {
        return Ok((counted(), Lattice::Counted));
    }
    // One slip in a spaced picture must not turn all its spaces into places with no hole.
    let steps = |step: usize| pairs().filter(move |pair| pair[1].x - pair[0].x == step);
    let slip = steps(1).next().filter(|_| 2 * steps(2).count() > pairs().count());
    match (upright, slip.map(|pair| pair[1].place)) {
        (Ok(columns), None) => Ok((columns, Lattice::Upright)),
        (Err(place), _) | (_, Some(place)) if rows.iter().any(|row| row.width() > MAX_SIDE) => {
            Err(ReadError::too_big(place))
        }
        (Err(place), _) | (_, Some(place)) => Err(ReadError::at(
            place,
            "this cell is not in line with the others: space all rows alike, or write `.` for each place with no hole",
        )),
    }
}
