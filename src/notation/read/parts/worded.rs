//! Lines that have both words and cells: which of their cells are a row, and which are wording.

use std::ops::Range;

use itertools::Itertools;

use super::Page;
use crate::notation::read::ReadError;
use crate::notation::read::legend::sayings;
use crate::notation::read::lines::Line;
use crate::notation::read::marks::{Kind::*, Mark, Marks, joins, symbols};
use crate::notation::read::prose::{
    Topic::{Board, Numbered},
    has, label, sentences,
};
use crate::notation::read::symbols::{Alphabet, is_possible};

impl<'a> Page<'a> {
    /// Whether a cell is a digit that is more often part of a sentence than a symbol.
    fn is_digit(&self, mark: &Mark) -> bool {
        let digits = if self.in_digits() { "3456789" } else { "0123456789" };
        digits.contains(mark.text) && !self.used.contains(mark.text)
    }

    pub(super) fn is_figure(&self, marks: &[Mark]) -> bool {
        marks.iter().any(|mark| self.is_digit(mark))
    }

    /// The symbols of rows that all have the same words round them, as in `print("X - X")`.
    pub(super) fn wrapped_symbols(&self) -> Alphabet<'a> {
        let of_stack = |stack: &[Line<'a>]| {
            let rows = stack.iter().filter_map(|line| {
                let stretches = line.marks.split(|it| it.kind == Word);
                stretches.max_by_key(|it| it.width()).filter(|it| it.width() > 2)
            });
            let counts = rows.flatten().filter(|it| it.kind == Cell).counts_by(|it| it.text);
            let is_digit = |text: &str| text.parse::<u8>().is_ok();
            let in_digits = counts.iter().any(|(text, &count)| count > 1 && is_digit(text));
            // A digit that stands just once may be the name of its row.
            let may_be_name = move |text: &str| is_digit(text) && (!in_digits || text > "2");
            counts.into_iter().filter(move |&(text, count)| count > 1 || !may_be_name(text))
        };
        let stacks = self.lines.chunk_by(Line::is_worded_like).filter(|stack| stack.len() > 2);
        stacks.flat_map(of_stack).map(|(symbol, _)| symbol).collect()
    }

    /// The stretches of a line between its words that hold cells.
    pub(super) fn spans(&self, line @ Line { marks, .. }: &Line<'a>) -> Vec<Range<usize>> {
        let is_wordy =
            |it: &Mark| self.is_digit(it) || (it.text == "-" && !self.used.contains("-"));
        let is_word = |it: &[Mark]| it.has(Arrow) || (it.len() < 3 && it.iter().any(is_wordy));
        let (mut spans, mut start) = (Vec::new(), 0);
        for stretch in marks.split(|mark| mark.kind == Word) {
            let lead = stretch.chunk_by(joins).take_while(|it| start > 0 && is_word(it)).flatten();
            let mut span = start + lead.count()..start + stretch.len();
            start = span.end + 1;
            // In `X X o      o = peg`, the last cell stands with the word.
            if let ([.., other, last], Some(word)) = (&marks[span.clone()], marks.get(span.end)) {
                let is_nearer = last.x > other.end + 2 && word.x <= last.end + 1;
                span.end -= usize::from(last.kind == Cell && (is_nearer || is_wordy(last)));
            }
            // "Problem 12. Leave one peg."
            let number = line.text_of(span.clone()).strip_suffix('.').map(str::parse::<u8>);
            let is_item = span.end < marks.len() && number.is_some_and(|it| it.is_ok());
            let is_cell = |it: &Mark| it.kind == Cell && !is_wordy(it);
            let has_cells = !is_item && marks[span.clone()].iter().any(is_cell);
            spans.extend((has_cells || stretch.len() == marks.len()).then_some(span));
        }
        spans
    }

    /// Whether cells that share a line with words are a row. If they only may be, that is an error.
    pub(super) fn is_row(&self, index: usize, span: &Range<usize>) -> Result<bool, ReadError> {
        let (line, used) = (&self.lines[index], &self.used);
        let (marks, words) = (&line.marks[span.clone()], line.text_of(0..span.start));
        let (width, [is_left_clear, is_right_clear]) = (marks.width(), clear_sides(line, span));
        let is_at_edge = is_left_clear || is_right_clear;
        let is_set_off = width > 2 && is_left_clear && is_right_clear;
        let above = self.widths[..index].rsplit(|&it| it == 0).next().unwrap_or_default();
        let below = self.widths[index + 1..].split(|&it| it == 0).next().unwrap_or_default();
        if is_set_off && label(words).is_some() {
            return Ok(true);
        } else if self.is_wording(index, span) {
            return Ok(false);
        } else if above.is_empty() && below.is_empty() {
            // Apart from all rows, it is one if it follows the label or is just like the widest.
            let is_first = span.start == 0 && index > 0 && self.labels.contains(&Some(index - 1));
            let is_like = (is_first || width == self.widest) && symbols(marks).is_subset(used);
            let is_like = is_like && width > 3 && is_at_edge && !marks.has(Arrow);
            let is_only = used.is_empty() && width > 2 && is_right_clear;
            return Ok((is_like || is_only) && symbols(marks).len() > 1);
        }
        // Its symbols are those of the rows, but for one that they may lack.
        let own = symbols(marks);
        let is_dots = own.iter().all(|it| ".-".contains(it));
        let is_figure = self.is_figure(marks);
        let is_known =
            |it: &&Mark| used.contains(it.text) && !(is_figure && ".-".contains(it.text));
        let known = marks.iter().filter(is_known).count();
        let is_kin = own.difference(used).count() < 2 && (known > 0 || used.len() < 2);
        let is_related = used.is_empty() || 2 * known >= width || is_kin && !is_dots && !is_figure;
        // Its width is that of another row, or the next in a pyramid or a diamond.
        let is_alike = width > 1 && is_related && above.iter().chain(below).contains(&width);
        let tapers = |next: usize, after: usize| next != width && after + width == 2 * next;
        let is_tip = matches!(*above, [.., after, next] if tapers(next, after))
            || matches!(*below, [next, after, ..] if tapers(next, after));
        // "Puzzle 1" above a triangle of digits is no apex, and "Score: 100" below one no row.
        let is_number = span.start > 0 && line.text_of(span.clone()).parse::<f64>().is_ok();
        let is_named = || {
            let words = sentences(words).concat();
            let is_tally =
                matches!(words[..], [.., noun, _] if noun.is(Numbered) && !noun.is(Board));
            if is_left_clear { is_tally } else { has(&words, &[Numbered]) }
        };
        let is_long = width > 2 || (known == 2 && !self.in_digits());
        match is_alike || (is_long && is_related && is_at_edge && !is_dots) {
            _ if is_number && !is_alike && (below.is_empty() || is_named()) => Ok(false),
            _ if is_tip && is_at_edge && (is_right_clear || is_related) => Ok(true),
            _ if (is_set_off && is_related) || (is_alike && is_at_edge) => Ok(true),
            true => Err(ReadError::damaged(marks[0].place, line.body())),
            false => Ok(false),
        }
    }

    /// Whether cells belong to the words round them: they are not the most that the line has, or
    /// a number beside rows whose cells do not touch, or the symbols of a legend.
    fn is_wording(&self, index: usize, span: &Range<usize>) -> bool {
        let (line, marks) = (&self.lines[index], &self.lines[index].marks[span.clone()]);
        let is_tight = |marks: &[Mark]| marks.windows(2).any(|pair| joins(&pair[0], &pair[1]));
        let is_spaced = |it: &&Line| it.is_plain() && it.marks.width() > 2 && !is_tight(&it.marks);
        let is_bare = marks.iter().all(|it| matches!(it.kind, Cell | Separator | Close | Arrow));
        let is_legend = || sayings(line.body()).iter().any(|it| it.is_firm && it.role.is_some());
        (marks.width() < self.widths[index].max(1) || line.marks.len() > 2000)
            || (self.in_digits() && is_tight(marks) && self.near(index).iter().any(is_spaced))
            || ((marks.width() < 3 || (is_bare && span.start > 0)) && is_legend())
    }

    /// The text of some words. If they touch a picture and are mostly made of its symbols, they are
    /// a row with a slip in it.
    pub(super) fn words(
        &self,
        index: usize,
        span: Range<usize>,
    ) -> Result<Option<&'a str>, ReadError> {
        let (line, used) = (&self.lines[index], &self.used);
        let (text, above) = (line.text_of(span.clone()), self.lines[..index].last());
        let own = if used.is_empty() || used.contains("X") { "Xo." } else { "" };
        let is_symbol = |it: &char| own.contains(*it) || used.contains(&*it.to_string());
        let is_spare = |it: &char| it.is_whitespace() || "0123456789,;|[](){}\"':=".contains(*it);
        let signs = || text.chars().take(300).filter(|it| is_symbol(it) || !is_spare(it));
        // A word between two separators, like a spreadsheet's `#VALUE!`, stands for a cell.
        let cells = text.split([',', ';', '\t', '|']).filter(|it| used.contains(it.trim()));
        let is_near = !self.near(index).is_empty() || above.map(Line::body) == Some("start:");
        let is_like = || 2 * signs().filter(is_symbol).count() > signs().count();
        let is_name = text.trim_end_matches(':').parse::<u8>().is_ok();
        let is_damaged = is_near && !is_name && (cells.count() > 1 || is_like());
        if !is_damaged || sayings(text).iter().any(|it| it.role.is_some()) {
            return Ok(Some(text).filter(|text| !text.is_empty()));
        }
        let mut place = line.marks[span.start].place;
        let stray = text.chars().find_position(|it| !is_spare(it) && !is_possible(&it.to_string()));
        let (offset, sign) = stray.ok_or_else(|| ReadError::damaged(place, line.body()))?;
        place.column += offset;
        Err(ReadError::stray(place, &sign.to_string()))
    }
}

/// On which sides a colon, wrapping, a wide gap or the edge of the line sets cells off from words.
fn clear_sides(Line { marks, .. }: &Line, span: &Range<usize>) -> [bool; 2] {
    let (first, last) = (marks[span.start], marks[span.end - 1]);
    let is_list = marks[span.clone()].has(Close);
    let is_wrapping = |mark: Mark| is_list || !matches!(mark.kind, Cell | Separator);
    let is_clear = |word: &Mark| first.x > word.end + 1 || ":=".contains(word.text);
    let left = is_wrapping(first) || marks[..span.start].last().is_none_or(is_clear);
    [left, is_wrapping(last) || marks.get(span.end).is_none_or(|word| word.x > last.end + 1)]
}
