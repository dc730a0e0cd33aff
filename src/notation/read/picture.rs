//! From rows of marks to cells in rows and columns.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::ReadError;
use super::document::Block;
use super::frames::{strip_frame, strip_names};
use super::marks::{Kind::*, Mark, symbols};
use super::row::Row;
use super::symbols::BLANK;
use super::table::{separate, unfold};
use crate::notation::text::Place;
use crate::puzzle::{Hole, HoleSet};

const FILL: &str = "write `.` for each place with no hole";

/// Symbols on the lattice, their meaning still unknown.
#[derive(Debug, Default)]
pub(super) struct Picture<'a> {
    /// In reading order.
    pub cells: Vec<(Hole, Mark<'a>)>,
    pub drawn: HoleSet,
    /// Whether its rows are set off by half a cell, as in a pyramid.
    pub is_staggered: bool,
    /// Whether tabs, whose width is anyone's guess, decide where its rows begin.
    pub is_tabbed: bool,
    /// Whether its rulers name holes otherwise than this program does.
    pub has_other_names: bool,
    /// What a label or an arrow says it is.
    pub is_finish: Option<bool>,
}

/// Adds the pictures of a block. Only one that `is_alone` has several with no arrow between them.
pub(super) fn lay_out<'a>(
    block: Block<'a>,
    is_alone: bool,
    all: &mut Vec<Picture<'a>>,
) -> Result<(), ReadError> {
    let Block { mut rows, ruler, label, .. } = block;
    if let [only] = &rows[..] {
        rows = unfold(only, label.is_some_and(|it| it.0.is_own))?;
    }
    strip_frame(&mut rows);
    let is_renamed = strip_names(&mut rows, ruler.is_some()) | ruler.is_some_and(|it| it.1 != 'a');
    let tabs = |row: &Row| row.marks.iter().take_while(|mark| mark.text == "\t").count();
    let is_tabbed = !rows.iter().map(tabs).all_equal();
    let is_table = separate(&mut rows)?;
    let arrow = rows.iter().flat_map(|row| &row.marks).find(|it| it.kind == Arrow).map(|it| it.x);
    rows.iter_mut().for_each(|row| row.marks.retain(|it| it.kind == Cell));
    place_first_row(&mut rows)?;
    let several = side_by_side(&rows, arrow).filter(|_| is_alone || arrow.is_some());
    // A label speaks of the first picture, and so of the one beside it.
    let first =
        label.map(|it| it.0.is_finish).or((block.is_aimed_at && !all.is_empty()).then_some(true));
    let sides = [first, first.map(|is_finish| !is_finish).or(arrow.map(|_| true)), None];
    for (mut rows, is_finish) in several.unwrap_or(vec![rows]).into_iter().zip(sides) {
        let has_other_names = strip_names(&mut rows, ruler.is_some() && is_table) | is_renamed;
        // Until they are centred, rows that tabs indent stand flush, so as to be of one piece.
        let flush = rows.iter_mut().filter(|_| is_tabbed && !is_table);
        flush.for_each(|row| *row = Row::shifted(&row.marks, row.left(), 0));
        let mut it = Picture { has_other_names, is_tabbed, is_finish, ..Picture::default() };
        it.fill(&rows, is_table)?;
        if ruler.is_some_and(|(named, _)| named > it.drawn.columns() && !it.is_staggered) {
            return Err(it.place().fault(format!("the ruler is wider than the picture: {FILL}")));
        }
        all.push(it);
    }
    Ok(())
}

/// The rows of each picture. They part at an arrow, or in blank columns wider than all others.
fn side_by_side<'a>(rows: &[Row<'a>], arrow: Option<usize>) -> Option<Vec<Vec<Row<'a>>>> {
    let cells = || rows.iter().flat_map(|row| &row.marks);
    let used: BTreeSet<usize> = cells().filter(|it| it.text != BLANK).map(|it| it.x).collect();
    let used = Vec::from_iter(used);
    let gaps = || used.windows(2).map(|pair| pair[1] - pair[0]);
    let widest = gaps().max()?;
    let next = gaps().filter(|&gap| gap < widest).max().unwrap_or(widest);
    let is_near = |&a: &usize, &b: &usize| arrow.map_or(b - a < widest, |x| b < x || a > x);
    let parts = used.chunk_by(is_near).collect_vec();
    // Numbers in a matrix, and a single row, have wider gaps that mean nothing of the kind.
    let is_matrix = cells().any(|it| it.text == "-1" && it.end > it.x + 1);
    let is_even = !is_matrix && parts[0].len() > 1 && parts.iter().map(|it| it.len()).all_equal();
    let is_wide = rows.len() > 1 && widest > 2 * next && parts.len() == 2;
    let has_walls = !cells().any(|it| it.text == BLANK) || symbols(cells()).len() > 2;
    let are_several = parts.len() > 1 && (arrow.is_some() || (has_walls && (is_even || is_wide)));
    // The columns of a matrix need not be in line, so its rows are cut in the middle.
    let is_counted = is_matrix && rows.iter().map(Row::width).all_equal();
    let cut = |part: &[usize], nth: usize, Row { marks, .. }: &Row<'a>| {
        let at = |x: usize| marks.partition_point(|mark| mark.x < x);
        let span = at(part[0])..at(part[part.len() - 1] + 1);
        let half = nth * marks.len() / 2..(nth + 1) * marks.len() / 2;
        Row::shifted(&marks[if is_counted { half } else { span }], 0, 0)
    };
    let picture = |(nth, part): (_, &&[_])| rows.iter().map(|row| cut(part, nth, row)).collect();
    let most = if is_counted { 2 } else { 3 };
    are_several.then(|| parts.iter().enumerate().take(most).map(picture).collect())
}

/// Puts back a first row that words or brackets have pushed aside, where the other rows show how.
fn place_first_row(rows: &mut [Row]) -> Result<(), ReadError> {
    let [first @ Row { lead: 1.., .. }, others @ ..] = rows else { return Ok(()) };
    let is_overlong = |row: &Row| row.width() + 1 == first.width() && row.left() > first.left();
    let is_in_line = |row: &Row| row.left() >= first.lead || row.lead >= first.lead;
    if others.len() > 1 && others.iter().all(is_overlong) {
        return Err(first.marks[0].stray());
    } else if others.iter().all(is_in_line) || first.marks.is_empty() {
        return Ok(());
    }
    let alike = others.iter().filter(|row| row.width() == first.width()).map(Row::left);
    let tapers = |(next, after): &(&Row, &Row)| first.width() + after.width() == 2 * next.width();
    let left = match (&alike.dedup().collect_vec()[..], others.iter().next_tuple().filter(tapers)) {
        ([left], _) => Some(*left),
        ([], Some((next, after))) => (2 * next.left()).checked_sub(after.left()),
        _ => None,
    };
    let cause = "this row shares its line, so its place is not known: give it a line of its own";
    let left = left.ok_or_else(|| first.marks[0].place.fault(cause))?;
    *first = Row::shifted(&first.marks, first.left(), left);
    Ok(())
}

impl<'a> Picture<'a> {
    /// Where it begins in the text.
    pub fn place(&self) -> Place {
        self.cells[0].1.place
    }

    /// Gives each cell its column: by where it stands, or by counting.
    fn fill(&mut self, rows: &[Row<'a>], is_table: bool) -> Result<(), ReadError> {
        let cells = (0..).zip(rows).flat_map(|(at, row)| row.marks.iter().map(move |it| (at, *it)));
        let cells = cells.collect_vec();
        let pairs = || rows.iter().flat_map(|row| row.marks.windows(2));
        let step = |pair: &[Mark]| pair[1].x.saturating_sub(pair[0].x);
        let pitch = pairs().map(step).min().unwrap_or(1).max(1);
        let leaning = |lean: usize| {
            let places = cells.iter().map(|(row, cell)| cell.x + row * lean).collect_vec();
            let left = places.iter().copied().min().unwrap_or(0);
            let odd = places.iter().position(|x| x.abs_diff(places[0]) % pitch != 0);
            let columns = places.iter().map(|x| (x - left) / pitch).collect_vec();
            odd.map_or(Ok(columns), |at| Err(cells[at].1))
        };
        let (upright, used) = (leaning(0), symbols(cells.iter().map(|it| &it.1)));
        let is_level = rows.iter().map(Row::width).all_equal();
        let has_words = used.iter().any(|it| it.chars().count() > 1 && *it != BLANK);
        let slanted = leaning(pitch / 2).ok().filter(|_| upright.is_err() && pitch % 2 == 0);
        // Rows of 1, 2, 3... cells that spread to the left are a pyramid, however roughly drawn.
        let spreads = rows.len() > 2 && rows.is_sorted_by(|one, next| next.left() < one.left());
        let is_rough =
            upright.is_err() && spreads && rows.iter().map(Row::width).eq(1..=rows.len());
        self.is_staggered = is_rough || (slanted.is_some() && !(is_level && has_words));
        // With a symbol for "no hole", blanks need not stand for it.
        let is_filled = has_words || (used.len() > 2 && !is_table && !self.is_staggered);
        // One slip in a spaced picture must not turn all its spaces into places with no hole.
        let is_spaced = 2 * pairs().filter(|pair| step(pair) == 2).count() > pairs().count();
        let tight = |row: &Row| row.marks.windows(2).filter(|pair| step(pair) == 1).count();
        let is_padded =
            is_spaced && rows.iter().any(|it| (3..it.marks.len().max(1) - 1).contains(&tight(it)));
        let is_counted = is_rough || (is_level && is_filled && !is_padded);
        self.is_tabbed &= !is_counted && !is_table;
        let slip = pairs().find(|pair| is_spaced && step(pair) == 1).map(|pair| pair[1]);
        let counted = is_counted.then(|| rows.iter().flat_map(|row| 0..row.width()).collect_vec());
        let cause = "this cell is not in line with the others: space all rows alike, or";
        let columns = counted.or(slanted).map_or(slip.map_or(upright, Err), Ok);
        let columns = columns.map_err(|cell| cell.place.fault(format!("{cause} {FILL}")))?;
        for (&(row, mark), column) in cells.iter().zip(columns) {
            let hole = Hole::new(row, column).ok_or_else(|| ReadError::too_big(mark.place));
            if hole.is_ok() || mark.text != BLANK {
                self.cells.push((hole?, mark));
            }
        }
        self.drawn = self.cells.iter().map(|&(hole, _)| hole).collect();
        self.cells.first().map(drop).ok_or_else(ReadError::no_picture)
    }
}
