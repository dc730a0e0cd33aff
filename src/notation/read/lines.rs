//! The lines of a text, each as marks and a comment.

use super::ReadError;
use super::headers;
use super::marks::{Kind, Mark, count_cells, marks, pieces};
use crate::sorting::Sorting;

/// Far more than two pictures of the greatest size have, with their rulers and frames.
const MAX_CELLS: usize = 20_000;

#[derive(Clone, Debug)]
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

    pub fn text_of(&self, marks: std::ops::Range<usize>) -> &'a str {
        let offset = |at: usize| self.marks.get(at).map_or(self.comment, |mark| mark.offset);
        self.text.get(offset(marks.start)..offset(marks.end)).unwrap_or_default().trim()
    }

    pub fn has_bars(&self) -> bool {
        self.has(Kind::Cell) && self.marks.iter().any(|mark| mark.text == "|")
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.marks.iter().any(|mark| mark.kind == kind)
    }

    /// Whether it holds cells and no words.
    pub fn is_row(&self) -> bool {
        self.has(Kind::Cell) && !self.has(Kind::Word) && !self.has(Kind::Colon)
    }

    /// Whether it may be no more than a size or a count, like `7`, `5 7` or `7x7`.
    pub fn is_size(&self) -> bool {
        let is_part = |mark: &Mark| mark.is_digit() || "x×,".contains(mark.text);
        self.marks.len() <= 5
            && self.marks.iter().all(is_part)
            && self.marks.first().is_some_and(Mark::is_digit)
            && (self.marks.len() == 1
                || self.marks.iter().any(|mark| mark.is_digit() && mark.text > "2"))
    }

    pub fn is_blank(&self) -> bool {
        self.marks.is_empty() && self.comment == self.text.len()
    }

    fn cut(&mut self, at: usize) {
        self.comment = self.marks[at].offset;
        self.marks.truncate(at);
    }

    /// The number of marks that make it a comment, or an item of a list with this `bullet`.
    fn marker(&self, bullet: Option<&str>, hash_is_symbol: bool) -> Option<usize> {
        let first = self.marks.first()?;
        let run = self.marks.iter().take_while(|mark| mark.text == first.text).count();
        let is_apart = self.marks.get(run).is_none_or(|next| !self.marks[run - 1].touches(next));
        let is_alone = !self.marks[run..].iter().any(|mark| mark.text == first.text);
        let is_worded = self.marks.get(run).is_some_and(|next| next.kind == Kind::Word);
        let is_comment = match first.text {
            _ if bullet == Some(first.text) => return pieces(&self.marks).next().map(<[_]>::len),
            "//" => {
                return Some(if self.marks.get(1).is_some_and(|it| it.text == "/") {
                    2
                } else {
                    1
                });
            }
            ";" => is_alone && (is_worded || (is_apart && run < self.marks.len())),
            "%" => is_apart || is_worded,
            "#" if hash_is_symbol => is_apart && is_worded,
            "#" => is_worded || (is_apart && (is_alone || self.has(Kind::Word))),
            _ => first.text.starts_with('#') && !hash_is_symbol,
        };
        is_comment.then_some(run)
    }

    /// Sets aside a comment at its end.
    fn end_at_comment(&mut self) {
        let marks = &self.marks;
        let last_word = marks.iter().rposition(|mark| mark.kind == Kind::Word);
        let begins_comment = |&at: &usize| {
            let (before, mark) = (&marks[..at], &marks[at]);
            let is_new = || !before.iter().any(|it| it.text == mark.text);
            let is_outside = || {
                let last = before.iter().rfind(|it| it.text != "," && it.text != ";");
                let quotes = before.iter().filter(|it| it.kind == Kind::Quote).count();
                last.is_some_and(|it| it.kind == Kind::Close) && quotes.is_multiple_of(2)
            };
            match mark.text {
                _ if before.iter().all(|it| it.text == mark.text) => false,
                _ if mark.kind == Kind::Comment => mark.text == "//" || count_cells(before) > 1,
                "#" | "%" | ";" if !marks[at - 1].touches(mark) => {
                    is_outside()
                        || (Some(at) < last_word && (is_new() || mark.x > marks[at - 1].end + 1))
                }
                _ => false,
            }
        };
        if let Some(at) = (1..marks.len().min(400)).find(begins_comment) {
            self.cut(at);
        }
    }
}

pub(super) fn lines<'a>(
    text: &'a str,
    is_named: &dyn Fn(&str) -> bool,
) -> Result<Vec<Line<'a>>, ReadError> {
    let (mut lines, mut cells) = (Vec::<Line>::new(), 0);
    for (number, text) in (1..).zip(text.lines()) {
        let mut line =
            Line { number, text, marks: marks(number, text, is_named), comment: text.len() };
        // Mail puts `>` before what it quotes.
        let quoting = line.marks.iter().take_while(|mark| mark.text == ">").count();
        if line
            .marks
            .get(quoting)
            .is_none_or(|next| quoting == 0 || !line.marks[quoting - 1].touches(next))
        {
            line.marks.drain(..quoting);
        }
        if !headers::is_known(line.body()) {
            line.end_at_comment();
        }
        if line.is_row() && line.marks[0].text != "#" {
            cells += count_cells(&line.marks);
            if cells > MAX_CELLS {
                return Err(ReadError::too_big(line.marks[0].place));
            }
        }
        lines.push(line);
    }
    set_comments_aside(&mut lines, text.contains("/*"));
    close_double_spacing(&mut lines);
    Ok(join_lists(lines))
}

/// Cuts the comments off, unless the only picture stands in them.
fn set_comments_aside(lines: &mut [Line], has_block_comment: bool) {
    let rows = || lines.iter().filter(|line| line.is_row() && !line.is_size());
    let bullet = bullet(&rows().collect::<Vec<_>>(), has_block_comment);
    let is_hashed = |line: &&Line| {
        let mut marks = line.marks.iter().skip_while(|mark| mark.text == "#");
        line.marks[0].text == "#" && marks.all(|mark| mark.text != "#")
    };
    let plain = || rows().filter(|line| !is_hashed(line));
    let mut symbols: Vec<&str> = plain()
        .flat_map(|line| &line.marks)
        .filter(|it| it.is_cell() && it.text != "?")
        .map(|it| it.text)
        .collect();
    symbols.order();
    symbols.dedup();
    let width = plain().map(|line| line.marks.len()).max();
    let is_as_wide =
        |line: &Line| Some(line.marks.len()) == width && line.marks.iter().any(|it| it.text != "#");
    let hash_is_symbol =
        symbols.contains(&"#") || symbols.len() < 2 || rows().filter(is_hashed).any(is_as_wide);
    let markers: Vec<_> = lines.iter().map(|line| line.marker(bullet, hash_is_symbol)).collect();
    let has_picture = lines.iter().zip(&markers).any(|(line, marker)| {
        marker.is_none()
            && (line.is_row() && !line.is_size()
                || count_cells(&line.marks) > 8 && line.has(Kind::Open)
                || line.body().eq_ignore_ascii_case("start:"))
            && !headers::is_known(line.body())
    });
    for (line, marker) in lines.iter_mut().zip(markers) {
        match marker {
            Some(_) if has_picture => line.cut(0),
            _ => drop(line.marks.drain(..marker.unwrap_or(0))),
        }
    }
}

/// A sign that stands before every row, and is no cell of it.
fn bullet<'a>(rows: &[&Line<'a>], has_block_comment: bool) -> Option<&'a str> {
    let sign = rows.first()?.marks[0].text;
    let mut rest = Vec::new();
    for row in rows {
        let (first, others) = row.marks.split_at(pieces(&row.marks).next()?.len());
        (first.len() <= 2 && first.iter().all(|mark| mark.text == sign)).then_some(())?;
        rest.extend(pieces(others).filter(|piece| piece[0].is_cell()));
    }
    let cells = || rest.iter().copied().flatten();
    let is_foreign =
        cells().all(|cell| cell.text != sign) && cells().any(|cell| cell.text != rest[0][0].text);
    // A cell stands as far from the next as the others do.
    let widest = &rows.iter().max_by_key(|row| row.marks.len())?.marks;
    let gaps: Vec<usize> =
        widest.windows(2).map(|pair| pair[1].x.saturating_sub(pair[0].end)).collect();
    let is_aligned = rows.iter().all(|row| row.marks[0].x == widest[0].x);
    let is_set_off = is_aligned && gaps.len() > 2 && gaps[0] > 0 && !gaps[1..].contains(&gaps[0]);
    (rows.len() > 1
        && "#*-".contains(sign)
        && (is_foreign || is_set_off || (sign == "*" && has_block_comment)))
        .then_some(sign)
}

/// Some programs put a blank line after every line.
fn close_double_spacing(lines: &mut Vec<Line>) {
    let is_rowlike =
        |line: &Line| line.is_row() || pieces(&line.marks).any(|piece| piece.len() > 3);
    let is_spaced =
        !lines.windows(2).any(|pair| pair.iter().all(|line| line.is_row() && line.marks.len() > 1));
    if is_spaced && lines.iter().filter(|line| is_rowlike(line)).count() > 2 {
        let mut follows_blank = false;
        lines.retain(|line| {
            std::mem::replace(&mut follows_blank, line.is_blank()) || !line.is_blank()
        });
    }
}

/// Puts a list that was printed with one value on each line back on one line.
fn join_lists(lines: Vec<Line>) -> Vec<Line> {
    let mut joined: Vec<Line> = Vec::new();
    let mut opening: Option<usize> = None;
    for line in lines {
        let is_value = count_cells(&line.marks) <= 1
            && !line.has(Kind::Open)
            && !line.has(Kind::Word)
            && !line.marks.is_empty();
        match opening.filter(|_| is_value) {
            Some(at) if line.marks[0].kind == Kind::Close => {
                let values: Vec<Mark> =
                    joined.drain(at + 1..).chain([line]).flat_map(|it| it.marks).collect();
                joined[at].marks.extend(values);
                opening = None;
                continue;
            }
            Some(_) => {}
            None => {
                opening = matches!(line.marks[..], [Mark { kind: Kind::Open, .. }])
                    .then_some(joined.len())
            }
        }
        joined.push(line);
    }
    joined
}
