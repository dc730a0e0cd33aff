//! The account of a text: every mark is given to a part, or the text is refused at that mark.

use std::collections::BTreeSet;
use std::ops::Range;

use super::frames::{Ruler, is_border, is_fence, ruler};
use super::legend::{Legend, sayings};
use super::lines::{Line, lines};
use super::marks::Kind;
use super::page::Page;
use super::row::{Content, Row, unwrap};
use super::{ReadError, headers, slips};
use crate::notation::text::Place;

#[derive(Debug)]
pub(super) enum Part<'a> {
    Blank,
    /// A fence, a lone bracket or the end of an array.
    End,
    /// A line of a frame, which a table has between its rows.
    Border,
    /// Strokes that join the holes of one row to those of the next.
    Links,
    Arrow,
    Ruler(Ruler, Row<'a>),
    Row(Row<'a>),
    Header {
        key: &'a str,
        value: &'a str,
        line: &'a str,
    },
    /// Prose on a line of its own.
    Words(&'a str),
    /// A comment, or words on the line of a row.
    Aside(&'a str),
}

pub(super) fn parts<'a>(
    text: &'a str,
    given: Option<&Legend>,
) -> Result<Vec<(Place, Part<'a>)>, ReadError> {
    let named = named_symbols(text, given);
    let page = Page::new(lines(text, &|symbol| named.contains(symbol))?);
    let mut parts = Vec::new();
    for (index, line) in page.lines.iter().enumerate() {
        let indent = line.text.chars().take_while(|each| each.is_whitespace()).count();
        let place = Place { line: line.number, column: indent + 1 };
        let own = match whole_line(&page, index) {
            Some(part) => vec![part],
            None => rows_and_words(&page, index)?,
        };
        let comment = Some(&line.text[line.comment..]).filter(|comment| !comment.is_empty());
        parts.extend(own.into_iter().chain(comment.map(Part::Aside)).map(|part| (place, part)));
    }
    Ok(parts)
}

/// The symbols that are given a meaning anywhere, which rows may hold beside the usual ones.
fn named_symbols(text: &str, given: Option<&Legend>) -> BTreeSet<String> {
    let of_legend = |legend: &Legend| legend.0.iter().map(|(symbol, _)| symbol.clone()).collect();
    let of_line = |line: &str| -> Vec<String> {
        match headers::split(line) {
            Some((key, value)) if key.eq_ignore_ascii_case("symbols") => {
                of_legend(&value.parse().unwrap_or_default())
            }
            _ if headers::is_known(line) || !line.contains([' ', '=', ':']) => Vec::new(),
            _ => {
                let firm = sayings(line).into_iter().filter(|it| it.is_firm && it.role.is_some());
                firm.map(|saying| saying.symbol.to_owned()).collect()
            }
        }
    };
    let named =
        text.lines().map(str::trim).flat_map(of_line).chain(given.into_iter().flat_map(of_legend));
    named.flat_map(|symbol| [symbol.to_uppercase(), symbol]).collect()
}

/// The part that a line is, if it is all of one kind and no ordinary row.
fn whole_line<'a>(page: &Page<'a>, index: usize) -> Option<Part<'a>> {
    let (line, body) = (&page.lines[index], page.lines[index].body());
    let only = |signs: &str| line.marks.iter().all(|mark| signs.contains(mark.text));
    let as_row = || Row { marks: line.marks.clone(), ..Row::default() };
    let is_near_bars = page.around(index).any(Line::has_bars);
    // Where blanks are the empty holes, a row of a table may be all blank, unless it is the heading.
    let is_heading = page.lines.get(index + 1).is_some_and(|next| next.body().starts_with("|-"));
    let is_in_table = (only("|") && !is_heading)
        || (only(",;\t") && page.around(index).any(|it| it.has(Kind::Separator)));
    let is_arrow = line.has(Kind::Arrow) && line.marks.len() < 3 && !line.has(Kind::Word);
    if line.marks.is_empty() {
        line.is_blank().then_some(Part::Blank)
    } else if is_in_table && page.alphabet.len() == 1 && line.marks.len() > 1 {
        Some(Part::Row(as_row()))
    } else if only(",;\t\"") && !only("\"") {
        Some(Part::Blank)
    } else if only("|/\\") {
        Some(Part::Links)
    } else if is_border(body, is_near_bars) {
        Some(Part::Border)
    } else if is_arrow || ["v", "V", "to"].contains(&body) {
        Some(Part::Arrow)
    } else if is_fence(body) || !(line.has(Kind::Word) || line.has(Kind::Cell)) {
        Some(Part::End)
    } else if headers::is_known(body) {
        headers::split(body).map(|(key, value)| Part::Header { key, value, line: body })
    } else {
        ruler(body).map(|ruler| Part::Ruler(ruler, as_row()))
    }
}

fn rows_and_words<'a>(page: &Page<'a>, index: usize) -> Result<Vec<Part<'a>>, ReadError> {
    let line = &page.lines[index];
    let words = |span: Range<usize>| {
        slips::check_words(page, index, span.clone())?;
        Ok::<_, ReadError>(Some(line.text_of(span)).filter(|text| !text.is_empty()))
    };
    let (mut parts, mut done) = (Vec::new(), 0);
    for span in page.spans(line) {
        let contents = unwrap(&line.marks[span.clone()], span.start > 0);
        if line.is_row()
            || page.is_row(index, span.clone(), &contents, line.text_of(done..span.start))?
        {
            slips::check_wrapping(page, index, span.start.saturating_sub(1)..span.end)?;
            parts.extend(words(done..span.start)?.map(Part::Aside));
            parts.extend(contents.into_iter().map(|content| match content {
                Content::Row(row) => Part::Row(row),
                Content::End => Part::End,
                Content::Arrow => Part::Arrow,
            }));
            done = span.end;
        }
    }
    parts.extend(words(done..line.marks.len())?.map(|line| match headers::split(line) {
        _ if done > 0 => Part::Aside(line),
        Some((key, value)) if !headers::is_introduction(key, value, line) => {
            Part::Header { key, value, line }
        }
        _ => Part::Words(line),
    }));
    Ok(parts)
}
