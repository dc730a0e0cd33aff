//! Lines among their neighbours, which show whether cells that share a line with words are a row.

use std::collections::BTreeSet;
use std::ops::Range;

use super::claims::{Force, label};
use super::frames::{is_border, ruler};
use super::legend::sayings;
use super::lines::Line;
use super::marks::{Kind, Mark, count_cells, pieces};
use super::row::Content;
use super::sentence::Word;
use super::symbols::is_possible;
use super::{ReadError, headers};

/// Words that a number follows without being a row.
const NUMBERED: &str = "puzzle level example case problem test input figure step move game left";

pub(super) struct Page<'a> {
    pub lines: Vec<Line<'a>>,
    /// The symbols of the lines that are nothing but a row.
    pub alphabet: BTreeSet<&'a str>,
    /// For each line, the cells of the row that it may hold.
    widths: Vec<usize>,
}

impl<'a> Page<'a> {
    pub fn new(lines: Vec<Line<'a>>) -> Page<'a> {
        let has_bars = lines.iter().any(Line::has_bars);
        let is_plain = |line: &Line| {
            line.is_row() && ruler(line.body()).is_none() && !is_border(line.body(), has_bars)
        };
        let marks = lines
            .iter()
            .filter(|line| is_plain(line) && !line.is_size())
            .flat_map(|line| &line.marks);
        let alphabet = marks.filter(|mark| mark.is_cell()).map(|cell| cell.text).collect();
        let mut page = Page { lines, alphabet, widths: Vec::new() };
        let width = |line: &Line<'a>| {
            let cells = page
                .spans(line)
                .into_iter()
                .map(|span| count_cells(&line.marks[span]))
                .max()
                .unwrap_or(0);
            let is_foreign = line.is_size()
                && cells > 1
                && !line.marks.iter().all(|it| page.alphabet.contains(it.text));
            let counts = if line.is_row() {
                is_plain(line) && !is_foreign
            } else {
                cells > 1 && !headers::is_known(line.body())
            };
            if counts { cells } else { 0 }
        };
        page.widths = page.lines.iter().map(width).collect();
        page
    }

    /// The lines just above and just below.
    pub fn around(&self, index: usize) -> impl Iterator<Item = &Line<'a>> {
        [index.wrapping_sub(1), index + 1].into_iter().filter_map(|at| self.lines.get(at))
    }

    /// The stretches of a line between its words that hold cells.
    pub fn spans(&self, line: &Line<'a>) -> Vec<Range<usize>> {
        let marks = &line.marks;
        let has_digits =
            self.alphabet.is_empty() || self.alphabet.iter().any(|it| it.parse::<i8>().is_ok());
        let is_foreign = |cell: &Mark| {
            !self.alphabet.contains(cell.text)
                && (!is_possible(cell.text)
                    || cell.text == "I"
                    || (cell.text == "-" && !self.alphabet.is_empty())
                    || (cell.is_digit() && (cell.text > "2" || !has_digits)))
        };
        let (mut spans, mut start) = (Vec::new(), 0);
        for stretch in marks.split(|mark| matches!(mark.kind, Kind::Word | Kind::Colon)) {
            let (mut span, end) = (start..start + stretch.len(), start + stretch.len());
            start = end + 1;
            // A piece at either end belongs to the words if it is foreign, or stands nearer to them.
            let is_wordy = |piece: &&[Mark]| {
                piece[0].is_cell() && piece.len() < 3 && piece.iter().any(is_foreign)
            };
            if span.start > 0 {
                span.start += pieces(stretch).take_while(is_wordy).map(<[_]>::len).sum::<usize>();
            }
            if let Some(last) = pieces(&marks[span.clone()]).next_back().filter(|_| {
                end < marks.len()
                    || (span.start > 0
                        && marks[end - 1].text.len() == 1
                        && !marks[end - 1].is_digit()
                        && !is_possible(marks[end - 1].text))
            }) {
                let at = end - last.len();
                let is_nearer = at > span.start
                    && last[0].x > marks[at - 1].end + 2
                    && marks.get(end).is_some_and(|word| word.x <= marks[end - 1].end + 1);
                if last[0].is_cell() && (is_nearer || last.iter().all(is_foreign)) {
                    span.end = at;
                }
            }
            let cells = || marks[span.clone()].iter().filter(|mark| mark.is_cell());
            if line.is_row() || cells().any(|cell| !is_foreign(cell)) {
                spans.push(span);
            }
        }
        spans
    }

    /// The widths of the rows that touch a line, upwards and downwards.
    fn touching(&self, index: usize) -> [Vec<usize>; 2] {
        let rows = |widths: &mut dyn Iterator<Item = &usize>| {
            widths.copied().take(30).take_while(|&it| it > 0).collect()
        };
        [rows(&mut self.widths[..index].iter().rev()), rows(&mut self.widths[index + 1..].iter())]
    }

    pub fn touches_row(&self, index: usize) -> bool {
        self.touching(index).iter().any(|rows| !rows.is_empty())
    }

    /// Whether cells that share a line with words are a row. If they may be, that is an error.
    pub fn is_row(
        &self,
        index: usize,
        span: Range<usize>,
        contents: &[Content],
        before: &str,
    ) -> Result<bool, ReadError> {
        let line = &self.lines[index];
        let marks = &line.marks[span.clone()];
        let cells = || marks.iter().filter(|mark| mark.is_cell());
        let (width, [above, below]) = (cells().count(), self.touching(index));
        let (first, last) = (marks[0], marks[marks.len() - 1]);
        let (left, right) =
            (span.start.checked_sub(1).map(|at| &line.marks[at]), line.marks.get(span.end));
        // A colon, wrapping, a wide gap or the edge of the line sets cells off from the words.
        let is_left_clear = left
            .is_none_or(|it| it.kind == Kind::Colon || !first.is_cell() || first.x > it.end + 1);
        let is_right_clear = right.is_none_or(|it| !last.is_cell() || it.x > last.end + 1);
        let is_set_off = width > 2 && is_left_clear && is_right_clear;

        let rows = contents.iter().filter(|it| matches!(it, Content::Row(row) if row.width() > 1));
        if rows.count() > 1
            || (is_set_off && label(before).is_some_and(|it| it.force > Force::Sentence))
        {
            return Ok(true);
        }
        if above.is_empty() && below.is_empty() {
            let is_varied = cells().zip(cells().skip(1)).any(|(one, next)| one.text != next.text);
            return Ok(self.alphabet.is_empty()
                && width > 2
                && is_varied
                && (is_set_off || right.is_none()));
        }

        let known = cells().filter(|cell| self.alphabet.contains(cell.text)).count();
        let is_related = self.alphabet.is_empty()
            || 2 * known >= width
            || (known > 0 && self.alphabet.len() == 1);
        let is_alike =
            width > 1 && is_related && (above.contains(&width) || below.contains(&width));
        let is_wrapped =
            marks.iter().any(|it| matches!(it.kind, Kind::Open | Kind::Quote | Kind::Break));
        let last_word = before.rsplit(|it: char| !it.is_alphabetic()).find(|word| !word.is_empty());
        let is_number = line.text_of(span.clone()).parse::<f64>().is_ok();
        let is_tally = !is_wrapped
            && left.is_some()
            && below.is_empty()
            && self.around(index).any(Line::is_row);
        let is_numbered =
            is_number && (is_tally || last_word.is_some_and(|it| Word::plain(it).is(NUMBERED)));
        let is_legend = || sayings(line.body()).iter().any(|it| it.is_firm && it.role.is_some());
        if width < self.widths[index]
            || (is_numbered && !is_alike)
            || ((width < 3 || !is_alike)
                && !is_wrapped
                && (left.is_some() || width < 3)
                && is_legend())
        {
            return Ok(false);
        }

        let tapers = |rows: &[usize]| matches!(*rows, [next, after, ..] if next > width && after + width == 2 * next);
        let is_tip = is_right_clear && (tapers(&above) || tapers(&below));
        let is_at_edge = is_left_clear || is_right_clear;
        let is_sure = is_tip || (is_set_off && is_related) || (is_alike && is_at_edge);
        let is_punctuation = cells().all(|cell| ".-".contains(cell.text));
        if !is_sure && (is_alike || (width > 2 && is_related && is_at_edge && !is_punctuation)) {
            return Err(ReadError::damaged(first.place, line.body()));
        }
        Ok(is_sure)
    }
}
