//! The account of a text: every mark is given to a part, or the text is refused at that mark.
//!
//! A line that is surely a row shows the picture's symbols and width. Any other line with cells is
//! judged by those, and by the rows that touch it: to skip a row would change the puzzle unseen.

mod worded;

use itertools::Itertools;

use super::frames::{is_border, numbers, repeated_sign, ruler};
use super::lines::{Line, lines};
use super::marks::{Kind, Kind::*, Mark, Marks, joins, symbols};
use super::prose::{Topic::Direction, has, label, sentences};
use super::row::{Row, unwrap};
use super::symbols::Alphabet;
use super::{ReadError, headers};

/// Far more than two pictures of the greatest size have, with their frames.
const MAX_CELLS: usize = 10_000;

#[derive(Clone, Debug)]
pub(super) enum Part<'a> {
    Blank,
    /// A fence, a lone bracket or the end of an array.
    End,
    /// A divider, or a line of a frame, which a table has between its rows.
    Border,
    Arrow,
    /// The names of so many columns, and the first of them.
    Ruler((usize, char)),
    /// A size or a count.
    Numbers(Vec<usize>),
    Row(Row<'a>),
    /// Prose or a header on a line of its own.
    Words(&'a str),
    /// A comment, or words on the line of a row.
    Aside(&'a str),
}

#[derive(Default)]
pub(super) struct Page<'a> {
    pub lines: Vec<Line<'a>>,
    /// The lines of the format's `start:` and `finish:`.
    pub labels: [Option<usize>; 2],
    /// The part that each line is, if it is all of one kind and no row.
    wholes: Vec<Option<Part<'a>>>,
    /// For each line, the cells of the row that it may hold.
    widths: Vec<usize>,
    /// The symbols of the lines that are surely rows, and the most cells that one has.
    used: Alphabet<'a>,
    widest: usize,
    /// The kinds of wrapping that occur just once.
    lone: Vec<Kind>,
}

impl<'a> Page<'a> {
    /// `named` has the symbols that rows may hold beside the usual ones.
    pub fn new(text: &'a str, named: &Alphabet) -> Result<Page<'a>, ReadError> {
        let mut page = Page { lines: lines(text, named), ..Page::default() };
        let (lines, all) = (&page.lines, 0..page.lines.len());
        page.labels = ["start:", "finish:"].map(|own| lines.iter().position(|line| line.is(own)));
        page.wholes = all.clone().map(|at| page.whole(at)).collect();
        let has_cells = |at: usize| lines.get(at).is_some_and(|line| line.marks.has(Cell));
        let is_open = |at| has_cells(at) && page.wholes[at].is_none();
        let is_doubtful = |line| numbers(line).is_some() || repeated_sign(line).is_some();
        let is_sure = |&at: &usize| is_open(at) && lines[at].is_plain() && !is_doubtful(&lines[at]);
        let kinship = |at| is_open(at).then(|| lines[at].is_plain());
        let is_stacked = |&at: &usize| kinship(at.wrapping_sub(1)).max(kinship(at + 1));
        let sure = all.clone().filter(is_sure).max_set_by_key(is_stacked);
        let marks = sure.iter().flat_map(|&at| &lines[at].marks);
        page.used = if sure.is_empty() { page.wrapped_symbols() } else { symbols(marks) };
        page.widest = sure.iter().map(|&at| lines[at].marks.width()).max().unwrap_or(0);
        let width = |line: &Line<'a>| {
            let widths = page.spans(line).into_iter().map(|span| line.marks[span].width());
            let is_size = numbers(line).is_some() && line.body().contains(|it| it > '2');
            widths.max().filter(|&cells| (cells > 1 || line.is_plain()) && !is_size).unwrap_or(0)
        };
        page.widths = all.map(|at| if is_open(at) { width(&lines[at]) } else { 0 }).collect();
        let first = lines.iter().zip(&page.widths).find(|(_, width)| **width > 0);
        if let Some((line, _)) = first.filter(|_| page.widths.iter().sum::<usize>() > MAX_CELLS) {
            return Err(ReadError::too_big(line.marks[0].place));
        }
        let all = || lines.iter().flat_map(|line| &line.marks).map(|mark| mark.kind);
        let is_lone = |kinds: &&[Kind]| all().filter(|kind| kinds.contains(kind)).count() == 1;
        let kinds: [&[Kind]; 4] = [&[Open, Close], &[Quote], &[Separator], &[Sign]];
        Ok(Page { lone: kinds.into_iter().filter(is_lone).flatten().copied().collect(), ..page })
    }

    pub fn parts(&self, index: usize) -> Result<Vec<Part<'a>>, ReadError> {
        let (line, mut parts, mut done) = (&self.lines[index], Vec::new(), 0);
        if let Some(part) = self.wholes[index].clone().or_else(|| self.margin(index)) {
            return Ok(vec![part]);
        }
        // Wrapping that touches a cell and has no like or partner has taken the place of another.
        let edges = line.marks.windows(2).filter(|it| it[0].touches(&it[1]) && it.has(Cell));
        let slip = edges.flatten().find(|it| self.lone.contains(&it.kind) && it.text.len() == 1);
        if let Some(slip) = slip.filter(|_| line.is_plain() && !self.near(index).is_empty()) {
            return Err(slip.stray());
        }
        for span in self.spans(line) {
            let rows = unwrap(&line.marks[span.clone()], span.start > 0);
            let long = rows.iter().filter(|it| matches!(it, Part::Row(it) if it.width() > 1));
            let is_array = long.count() > 1
                && (self.used.is_empty() || !self.is_figure(&line.marks[span.clone()]));
            let is_sure = span.len() == line.marks.len() || is_array;
            if is_sure || self.is_row(index, &span)? {
                if !is_sure && done > 0 {
                    return Err(ReadError::damaged(line.marks[0].place, line.body()));
                }
                parts.extend(self.words(index, done..span.start)?.map(Part::Aside));
                parts.extend(rows);
                done = span.end;
            }
        }
        let words = self.words(index, done..line.marks.len())?;
        parts.extend(words.map(if done > 0 { Part::Aside } else { Part::Words }));
        Ok(parts)
    }

    /// The lines that touch this one, but for comments between, and may hold a row.
    fn near(&self, index: usize) -> Vec<&Line<'a>> {
        let counts = |at: &usize| self.lines[*at].is_blank() || !self.lines[*at].marks.is_empty();
        let near = [
            (0..index).rev().take(9).find(counts),
            (index + 1..self.lines.len()).take(9).find(counts),
        ];
        near.into_iter()
            .flatten()
            .filter(|&at| self.widths[at] > 0)
            .map(|at| &self.lines[at])
            .collect()
    }

    fn in_digits(&self) -> bool {
        self.used.is_empty() || self.used.contains("0") || self.used.contains("1")
    }

    /// The part that a line is whatever the rows are like. Above `start:`, a header is never a row,
    /// and nothing is one above both labels.
    fn whole(&self, index: usize) -> Option<Part<'a>> {
        let (line @ Line { marks, .. }, body) = (&self.lines[index], self.lines[index].body());
        let near = self.lines.iter().skip(index.saturating_sub(1)).take(3);
        let is_near_bars = || near.clone().any(|line| line.marks.has_sign("|"));
        let [is_head, is_above_finish] = self.labels.map(|label| Some(index) < label);
        let is_header = || is_head && headers::split(body).is_some_and(|it| label(it.0).is_none());
        // `dx = [1, -1, 0, 0]` is no row.
        let name = || sentences(body.split_once('=').unwrap_or_default().0).concat();
        let is_steps = || marks.has(Close) && has(&name(), &[Direction]);
        let is_fence = body.starts_with("```") && marks.len() < 8 && marks.width() < 3;
        let is_wrapping = marks.has(Close) || !marks.has(Separator);
        Some(match body {
            "" => line.is_blank().then_some(Part::Blank)?,
            _ if is_head && is_above_finish => Part::Words(body),
            "v" | "V" | "to" => Part::Arrow,
            _ if is_border(body, is_near_bars) => Part::Border,
            _ if marks.has(Arrow) && marks.len() < 3 && !marks.has(Word) => Part::Arrow,
            _ if is_fence || (is_wrapping && !marks.has(Cell) && !marks.has(Word)) => Part::End,
            _ if headers::is_known(body) || is_header() || is_steps() => Part::Words(body),
            _ => Part::Ruler(ruler(body)?),
        })
    }

    /// The divider, count or title that a line of symbols is, if the rows show it to be no row.
    fn margin(&self, index: usize) -> Option<Part<'a>> {
        let (line @ Line { marks, .. }, used) = (&self.lines[index], &self.used);
        marks.first().filter(|_| !marks.has(Word))?;
        let (near, width, own) = (self.near(index), marks.width(), symbols(marks));
        if width == 0 {
            // Where blanks are the empty holes, a row of a table may be all blank.
            let is_head = self.lines.get(index + 1).is_some_and(|it| it.body().starts_with("|-"));
            let is_row = used.len() == 1 && !is_head && (!near.is_empty() || marks.len() > 1);
            let marks = marks.iter().copied().filter(|it| it.kind != Quote).collect();
            return Some(if is_row { Part::Row(Row { marks, lead: 0 }) } else { Part::Blank });
        } else if let Some(found) = numbers(line) {
            let most = if self.in_digits() { "2" } else { "0" };
            // The tip of a pyramid or a diamond is indented, or one cell short of the next row.
            let left = |it: &Line| it.marks.iter().find(|it| it.kind == Cell).map(|cell| cell.x);
            let is_tip = |it: &Line| left(line) > left(it) || width + 1 == it.marks.width();
            let is_flush = |it: &Line| marks[0].x == it.marks[0].x && width >= it.marks.width();
            let fits = near.len() == 2 || near.iter().any(|it| is_tip(it) || is_flush(it));
            // The number of a row with few symbols or none follows those of the rows above.
            let first = |line: &Line| line.body().split(' ').next()?.parse::<usize>().ok();
            let above = self.lines[..index].iter().rev().take(2).map(first);
            let is_name = found[0] > 2 && above.eq([1, 2].map(|less| Some(found[0] - less)));
            let is_row = is_name || (own.difference(used).all(|it| *it <= most) && fits);
            return (!is_row).then_some(Part::Numbers(found));
        }
        // A line of one sign is a row if it is needed as the peg or as the empty hole.
        let has_empty = ["o", "O", "0", "○"].iter().any(|empty| used.contains(empty));
        let is_needed = |sign| !has_empty || (near.len() == 2 && "*+#".contains(sign));
        // A line of other symbols is a title, unless it may be a place, like `(2, 4)`.
        let is_foreign = !own.is_empty() && own.is_disjoint(used);
        let is_number = |piece: &&[Mark]| piece[0].text.parse::<u8>().is_ok();
        let is_pair = marks.chunk_by(joins).filter(is_number).count() == 2;
        let is_divider = match repeated_sign(line) {
            None => {
                near.iter().all(|it| !it.is_plain() && symbols(&it.marks).is_disjoint(used))
                    && !is_pair
                    && !used.is_empty()
                    && is_foreign
            }
            Some(_) if near.is_empty() => true,
            Some(sign) if near.iter().any(|it| repeated_sign(it) == Some(sign)) => false,
            Some(sign) if used.contains(sign) => width > 2 * self.widest + 2,
            Some(sign) => used.len() > 1 && !(width == self.widest && is_needed(sign)),
        };
        is_divider.then_some(Part::Border)
    }
}
