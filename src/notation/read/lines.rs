//! The lines of a text, each as marks and a comment.

use std::ops::Range;

use itertools::Itertools;

use super::frames::numbers;
use super::headers;
use super::marks::{Kind::*, Mark, Marks, marks, symbols};
use super::prose::label;
use super::symbols::{Alphabet, is_possible};

/// The signs that begin a comment and are never cells.
const REMARKS: [&str; 4] = ["//", "/*", "<-", "←"];

pub(super) struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
    /// Up to its comment.
    pub marks: Vec<Mark<'a>>,
    /// The byte at which its comment begins, or its length.
    pub comment: usize,
}

impl<'a> Line<'a> {
    /// What its marks were made of.
    pub fn body(&self) -> &'a str {
        self.text_of(0..self.marks.len())
    }

    pub fn text_of(&self, marks: Range<usize>) -> &'a str {
        let offset = |at: usize| self.marks.get(at).map_or(self.comment, |mark| mark.offset);
        self.text.get(offset(marks.start)..offset(marks.end)).unwrap_or_default().trim()
    }

    /// Whether it holds cells and no words.
    pub fn is_plain(&self) -> bool {
        self.marks.has(Cell) && !self.marks.has(Word)
    }

    /// Whether both have words, and the same ones but for their digits.
    pub fn is_worded_like(&self, other: &Line<'a>) -> bool {
        let [own, others] = [self, other].map(|line| {
            let words = line.marks.iter().filter(|mark| mark.kind == Word);
            words.map(|word| word.text.trim_end_matches(char::is_numeric))
        });
        self.marks.has(Word) && own.eq(others)
    }

    /// Whether it is just this label of the format's.
    pub fn is(&self, label: &str) -> bool {
        self.body().eq_ignore_ascii_case(label)
    }

    pub fn is_blank(&self) -> bool {
        self.marks.is_empty() && self.comment == self.text.len()
    }

    /// Its first sign, the marks after the run of that sign, and whether a gap parts the two.
    fn opening(&self) -> (&'a str, &[Mark<'a>], bool) {
        let mut runs = self.marks.chunk_by(|one, next| one.text == next.text && one.touches(next));
        let Some(run) = runs.next() else { return ("", &[], true) };
        let rest = &self.marks[run.len()..];
        (run[0].text, rest, rest.first().is_none_or(|next| !run[run.len() - 1].touches(next)))
    }

    /// Makes a comment of all from a mark on, if there is one.
    fn cut(&mut self, at: Option<usize>) {
        let first = at.and_then(|at| self.marks.drain(at..).next());
        self.comment = first.map_or(self.comment, |mark| mark.offset);
    }

    /// Whether a comment begins at a mark that follows others.
    fn has_remark(&self, at: usize) -> bool {
        let (before, mark, after) = (&self.marks[..at], &self.marks[at], &self.marks[at..]);
        let is_apart = || mark.x > before[at - 1].end + usize::from(before.has_sign(mark.text));
        let is_letter = |it: &str| it.starts_with(char::is_lowercase) && !is_possible(it);
        let is_initial = matches!(after, [_, last] if is_letter(last.text));
        let is_remark = || is_apart() && (after.has(Word) || before.has(Close) || is_initial);
        match mark.text {
            sign if REMARKS.contains(&sign) => before.width() > 1,
            "#" => is_remark() && !self.is_within_row(at),
            "%" | ";" => is_remark(),
            _ => false,
        }
    }

    /// Whether a mark is in a string, in a list, or in step with spaced cells, and that string, list
    /// or row ends before any word.
    fn is_within_row(&self, at: usize) -> bool {
        let (before, after) = self.marks.split_at(at);
        let words = after.iter().position(|it| it.kind == Word).unwrap_or(after.len());
        let is_open = before.iter().filter(|it| it.kind == Quote).count() % 2 == 1;
        let bracket = |mark: &Mark| matches!(mark.kind, Open | Close).then_some(mark.kind);
        let brackets =
            [before.iter().rev().find_map(bracket), after[..words].iter().find_map(bracket)];
        let gap = |pair: &[Mark]| pair[1].x.saturating_sub(pair[0].end);
        let is_in_step = self.marks[at.saturating_sub(2)..=at].windows(2).all(|it| gap(it) == 1);
        let is_ended = after.windows(2).take(words).any(|it| gap(it) > 1);
        (is_open && after[..words].has(Quote))
            || brackets == [Some(Open), Some(Close)]
            || (is_in_step && is_ended)
            || REMARKS.iter().any(|sign| after[..words].has_sign(sign))
    }
}

pub(super) fn lines<'a>(text: &'a str, named: &Alphabet) -> Vec<Line<'a>> {
    let (mut lines, mut is_prompted) = (Vec::<Line>::new(), false);
    for (number, text) in (1..).zip(text.lines()) {
        let marks = marks(number, text, named);
        let mut line = Line { number, text, marks, comment: text.len() };
        // Mail puts `>` or `:` before what it quotes, and Python `...` where a `>>>` line goes on.
        let goes_on = is_prompted && text.split(' ').next() == Some("...");
        is_prompted = goes_on || text.starts_with(">>> ");
        if goes_on {
            line.marks.retain(|mark| mark.offset >= "...".len());
        }
        let quoting = line.marks.iter().take_while(|mark| ">:".contains(mark.text)).count();
        line.marks.drain(..if line.opening().2 { quoting } else { 0 });
        let remark = (1..line.marks.len().min(400)).find(|&at| line.has_remark(at));
        // The value of a header runs to the end of its line.
        let is_header = || headers::split(line.body()).is_some_and(|it| label(it.0).is_none());
        let is_value = |at: usize| line.marks[..at].width() < 3 && is_header();
        line.cut(remark.filter(|&at| !is_value(at) && !headers::is_known(line.body())));
        // A list may be printed with one value on each line.
        let is_value = line.marks.width() < 2 && !line.marks.has(Open) && !line.marks.has(Word);
        let is_open = |marks: &[Mark]| marks.len() < 60 && !marks.has(Close);
        match lines.last_mut().filter(|last| is_value && last.text.trim() == "[") {
            Some(list) if is_open(&list.marks) => list.marks.extend(line.marks),
            _ => lines.push(line),
        }
    }
    let gutter = gutter(&lines, text.contains("/*"));
    for line in lines.iter_mut().filter(|line| Some(line.opening().0) == gutter) {
        line.marks.drain(..line.marks.len() - line.opening().1.len());
    }
    set_comments_aside(&mut lines);

    // Some programs put a blank line after every line.
    let is_row = |line: &Line| line.is_plain() && line.marks.len() > 1;
    let rows = lines.iter().filter(|line| line.is_plain() || line.marks.width() > 3).count();
    let are_wrapped = |pair: &[Line]| pair[0].marks.width() > 2 && pair[0].is_worded_like(&pair[1]);
    if rows > 2 && !lines.windows(2).any(|pair| pair.iter().all(is_row) || are_wrapped(pair)) {
        let mut is_blank = false;
        lines.retain(|line| std::mem::replace(&mut is_blank, line.is_blank()) || !is_blank);
    }
    lines
}

/// The bullet or the sign of a comment that stands before every row, and is no cell of it.
fn gutter<'a>(lines: &[Line<'a>], in_block_comment: bool) -> Option<&'a str> {
    let is_array = |it: &Line| it.marks.width() > 8 && it.marks.has(Open);
    let is_divider = |it: &Line| it.opening().1.is_empty() && "#*-_~+".contains(it.opening().0);
    let is_row = |it: &Line| it.is_plain() && !is_divider(it) && numbers(it).is_none();
    let rows = lines.iter().filter(|line| is_row(line) || is_array(line)).collect_vec();
    let widest = rows.iter().max_by_key(|row| row.marks.len())?;
    let (sign, rest, _) = widest.opening();
    let others = || rows.iter().flat_map(|row| row.opening().1);
    // A cell would stand as far from the next as the others do, or be needed as a symbol.
    let gaps = widest.marks.windows(2).map(|it| it[1].x.saturating_sub(it[0].end)).collect_vec();
    let (own, later) = gaps.split_at(gaps.len().min(widest.marks.len() - rest.len()));
    let is_set_off = later.len() > 1 && own.iter().any(|gap| !later.contains(gap));
    let is_foreign = others().all(|it| it.text != sign) && symbols(others()).len() > 1;
    let is_apart = rows.iter().all(|row| row.opening().2 && row.marks[0].x == widest.marks[0].x);
    let is_gutter = match sign {
        "*" if in_block_comment => is_apart,
        "#" | "*" | "-" => is_apart && (is_foreign || is_set_off),
        _ => sign == "%" || sign.starts_with("//") || (sign == ";" && (is_foreign || is_apart)),
    };
    (is_gutter && rows.iter().all(|row| row.opening().0 == sign)).then_some(sign)
}

/// A `#` before cells is one of them if other rows have it too, need it, or are just as long.
fn set_comments_aside(lines: &mut [Line]) {
    let is_hashed = |line: &Line| line.opening().0 == "#" && !line.opening().1.has_sign("#");
    let is_row = |line: &&Line| line.is_plain() && !is_hashed(line) && numbers(line).is_none();
    let rows = || lines.iter().filter(is_row).map(|it| &it.marks);
    let size = |marks: &Vec<Mark>| (marks.len(), marks.last().map(|last| last.end));
    let (used, widest) = (symbols(rows().flatten()), rows().map(size).max());
    for line in lines {
        let (sign, rest, is_apart) = line.opening();
        let is_worded = rest.first().is_some_and(|next| next.kind == Word);
        let cells = rest.split(|mark| mark.kind == Word).next().unwrap_or_default();
        let is_needed = line.is_plain() && (used.len() < 2 || Some(size(&line.marks)) == widest);
        let is_comment = match sign {
            "%" | ";" => (is_worded || (is_apart && !rest.is_empty())) && !rest.has_sign(sign),
            "#" if used.contains("#") || cells.has_sign("#") => is_worded && is_apart,
            _ if sign.starts_with('#') => !is_needed && !used.contains("#"),
            _ => sign.starts_with("//"),
        };
        line.cut(is_comment.then_some(0));
    }
}
