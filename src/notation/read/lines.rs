//! What a line of text is, judged by itself.

use super::headers;
use super::row::{self, Row};
use super::symbols::Legend;

/// So much of a line is enough to tell whether it is a row, and whether it is too wide.
const MAX_ROW_BYTES: usize = 8 * 1024;

/// One of a puzzle's two pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Start,
    Finish,
}

impl Side {
    pub fn name(self) -> &'static str {
        match self {
            Side::Start => "start",
            Side::Finish => "finish",
        }
    }

    fn named(word: &str) -> Option<Side> {
        match word.to_lowercase().as_str() {
            "start" | "starting" | "initial" | "begin" | "beginning" | "before" | "from" => {
                Some(Side::Start)
            }
            "finish" | "finishing" | "goal" | "end" | "ending" | "target" | "final" | "after"
            | "to" => Some(Side::Finish),
            _ => None,
        }
    }
}

/// Words that say which picture follows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Label<'a> {
    /// The picture; of two side by side, the left one.
    pub side: Side,
    /// Whether it is the format's own `start:` or `finish:`, which cannot be a mere title.
    pub is_firm: bool,
    /// What follows the colon, unless that is a row.
    pub value: &'a str,
}

#[derive(Debug)]
pub(super) enum Line<'a> {
    Blank,
    /// A line across the page, a code fence, a lone bracket or an arrow.
    Divider,
    /// The names of so many columns.
    Ruler {
        columns: usize,
        is_lettered: bool,
    },
    Header(&'a str, &'a str),
    /// Rows, a label, or a label and the rows on its line.
    Picture(Option<Label<'a>>, Vec<Row>),
    Comment(&'a str),
    Prose(&'a str),
}

/// The mark by which all of a text is commented out, if there is one.
pub(super) fn common_comment(text: &str) -> &'static str {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_fence(line));
    let comments = |mark: &&str| {
        // A wall of `#` down the left of a picture shows again further right.
        lines().all(|line| {
            line.strip_prefix(mark).is_some_and(|rest| {
                !rest.contains(mark) && (*mark != "#" || rest.is_empty() || rest.starts_with(' '))
            })
        })
    };
    ["///", "//", "#", "%"].into_iter().find(comments).unwrap_or("")
}

/// `comment` is the text's [`common_comment`].
pub(super) fn classify<'a>(
    number: usize,
    line: &'a str,
    comment: &str,
    legend: &Legend,
) -> Line<'a> {
    let body = line.trim_start_matches(|each: char| each.is_whitespace() || each == '>');
    let body = body.strip_prefix(comment).unwrap_or(body).trim_start();
    // Tabs at the start may be the empty cells of a spreadsheet, so only quoting is skipped.
    let quoting = line[..line.len() - body.len()].trim_end().len();
    let rows_from = |offset: usize| {
        let code = without_comment(line, offset);
        let head = (0..=MAX_ROW_BYTES).rev().find_map(|end| code.get(..end.min(code.len())))?;
        let rows = row::rows(number, head, offset, legend)?;
        (head == code || rows.iter().any(|row| row.len() > row::MAX_MARKS)).then_some(rows)
    };
    let text = body.trim_end();
    if text.chars().all(|each| each.is_whitespace() || ",;\"".contains(each)) {
        return if text.contains("\"\"\"") { Line::Divider } else { Line::Blank };
    }
    if is_fence(text) || is_border(text) {
        return Line::Divider;
    }
    if let Some(ruler) = ruler(text) {
        return ruler;
    }
    let labelled = heading(text).map(|(label, rest)| (Some(label), rest));
    if let Some((label, rest)) = labelled.or_else(|| assignment(text)) {
        let offset = line.len() - body.len() + text.len() - rest.len();
        return match rows_from(offset).filter(|_| !rest.is_empty()) {
            Some(rows) => Line::Picture(label, rows),
            None => match (label, headers::split(text)) {
                (Some(Label { is_firm: false, .. }), Some((key, value))) if !rest.is_empty() => {
                    Line::Header(key, value)
                }
                (Some(label), _) => Line::Picture(Some(Label { value: rest, ..label }), Vec::new()),
                (None, _) if rest.is_empty() => Line::Divider,
                (None, _) => Line::Prose(text),
            },
        };
    }
    match (headers::split(text), rows_from(quoting).filter(|_| !is_size(text))) {
        (Some((key, value)), _) => Line::Header(key, value),
        (None, Some(rows)) => Line::Picture(None, rows),
        _ if is_comment(text) => Line::Comment(text),
        _ => Line::Prose(text),
    }
}

/// The line up to a comment at its end.
fn without_comment(line: &str, from: usize) -> &str {
    let rest = &line[from..];
    let content = rest.len() - rest.trim_start().len();
    let begins_words = |at: usize| {
        let words = rest[at..].trim_start_matches([' ', '#', '/', '<', '-']);
        at > content
            && words.starts_with(|first: char| first.is_alphabetic() && !"xXoO".contains(first))
    };
    let marks = [" #", " //", " <-"].into_iter().filter_map(|mark| rest.rfind(mark));
    let comment = marks
        .filter(|&at| begins_words(at) || (at > content && rest[at..].starts_with(" //")))
        .min();
    &line[..from + comment.unwrap_or(rest.len())]
}

fn is_fence(text: &str) -> bool {
    let tag = text.trim_matches(['[', ']', '<', '>', '/']).to_lowercase();
    let language = text.strip_prefix("```").or_else(|| text.strip_prefix("'''"));
    language.is_some_and(|name| {
        name.len() <= 12
            && name.chars().all(|each| each.is_ascii_lowercase() || each == '`')
            && !name.starts_with(['x', 'o'])
    }) || (tag.len() < text.len()
        && ["code", "pre", "quote", "tt", "pre><code", "code></pre"].contains(&tag.as_str()))
}

/// The rules of a table or a frame, or a line of `=`.
fn is_border(text: &str) -> bool {
    let drawn = |each: char| ('─'..='╿').contains(&each);
    let made_of = |signs: &str| text.chars().all(|each| signs.contains(each) || drawn(each));
    (made_of(" ") && text.contains(['─', '━', '═']))
        || (made_of(" |:-")
            && text.contains('|')
            && text.contains("---")
            && text.matches('|').count() > 2)
        || (made_of(" +-") && text.starts_with("+--") && text.ends_with("--+"))
        || (made_of("=—") && text.len() > 1)
        || ["↓", "v", "V", "⬇"].contains(&text)
}

/// A title like "7x7", which is made of symbols but is no row.
fn is_size(text: &str) -> bool {
    let is_side =
        |side: &str| side.trim().parse::<u8>().is_ok_and(|side| side > 2) && side.trim().len() <= 2;
    text.split_once(['x', 'X', '×', ' '])
        .is_some_and(|(a, b)| is_side(a) && is_side(b.trim_start_matches(['x', '×'])))
}

/// `a b c d`, `1 2 3 4` or `0123`, once or twice over.
fn ruler(text: &str) -> Option<Line<'static>> {
    let is_filler = |each: char| each.is_whitespace() || ",;|│\"[]\\+".contains(each);
    let names: String = text.chars().filter(|&each| !is_filler(each)).take(200).collect();
    let names = names.to_lowercase();
    let sequence = |columns: usize| -> Option<String> {
        let numbers = |first: usize, base: usize| {
            (first..first + columns).map(|number| (number % base).to_string()).collect()
        };
        match names.as_bytes() {
            [b'a', b'b', ..] => Some(('a'..='z').take(columns).collect()),
            [b'0', b'1', b'2', b'3', ..] => {
                Some(numbers(0, if names.contains("910") { 100 } else { 10 }))
            }
            [b'1', b'2', b'3', ..] => {
                Some(numbers(1, if names.contains("910") { 100 } else { 10 }))
            }
            _ => None,
        }
    };
    sequence(1)?;
    let columns = (2..=26).find(|&columns| {
        sequence(columns).is_some_and(|once| once == names || once.repeat(2) == names)
    })?;
    Some(Line::Ruler { columns, is_lettered: names.starts_with('a') })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    const FILLERS: [&str; 11] = [
        "the",
        "position",
        "board",
        "state",
        "configuration",
        "pattern",
        "layout",
        "with",
        "like",
        "this",
        "and",
    ];
    let is_filler = |word: &str| FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(word));
    text.split(|each: char| !each.is_alphabetic())
        .filter(move |word| !word.is_empty() && !is_filler(word))
}

fn is_comment(text: &str) -> bool {
    text.starts_with(['#', '%', ';']) || text.starts_with("//")
}

/// A line like "start:", "## Goal" or "Start  Finish", and what follows its colon.
fn heading(text: &str) -> Option<(Label<'_>, &str)> {
    let (head, rest) = text.split_once([':', '：']).unwrap_or((text, ""));
    let first = words(head).next()?;
    let side = Side::named(first)?;
    let has_colon = head.len() < text.len();
    let is_firm = has_colon && head.trim_matches(['*', '"', ' ']).eq_ignore_ascii_case(side.name());
    let label = Label { side, is_firm, value: "" };
    let is_decoration = |each: char| each.is_whitespace() || ",;\"".contains(each);
    let is_only_labels = words(text).all(|word| Side::named(word).is_some())
        && text.chars().all(|each| {
            each.is_alphabetic() || is_decoration(each) || "#*=-_:/[]|>→".contains(each)
        });
    if is_only_labels || (has_colon && matches!(rest.trim_matches(is_decoration), "" | "**")) {
        let is_one_label = words(head).count() == 1 || words(rest).next().is_none();
        return is_one_label.then_some((label, ""));
    }
    let is_key = has_colon && words(head).count() == 1 && !is_comment(text);
    is_key.then_some((label, rest.trim_start()))
}

/// A line of code like `board = [`: the label that its name gives, if any, and the value.
fn assignment(text: &str) -> Option<(Option<Label<'_>>, &str)> {
    const MAKERS: [&str; 8] =
        ["np.array", "numpy.array", "array", "vec!", "new int[][]", "&", "\"\"\"", "'''"];
    let (name, value) = text.split_once('=').or_else(|| text.split_once("\":"))?;
    let value = value.trim_start();
    let value = MAKERS.iter().find_map(|maker| value.strip_prefix(maker)).unwrap_or(value);
    // A colon in the name is a header's, unless it comes before the type of an array.
    let is_name = name.contains(|each: char| each.is_alphabetic() && !"xXoO".contains(each))
        && (!name.contains(':') || name.contains('['));
    let label =
        words(name).find_map(Side::named).map(|side| Label { side, is_firm: false, value: "" });
    let opens = value.is_empty() || value.starts_with(['[', '{', '(']);
    (is_name && opens && !is_comment(text)).then_some((label, value))
}
