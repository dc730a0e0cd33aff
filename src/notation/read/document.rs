//! A text as headers and blocks of rows, with all that surrounds them set aside.

use super::ReadError;
use super::headers::{self, Headers};
use super::items::{self, Item, Part, symbols};
use super::lines::{self, Label, Line, Side};
use super::row::{MAX_MARKS, Row};
use super::symbols::Legend;
use crate::notation::text::{Place, clean_text};

/// More than two pictures of the greatest size can have, with all their dividers.
const MAX_ROWS: usize = 200;

/// Rows that belong together: one picture, or two side by side.
#[derive(Debug)]
pub(super) struct Block<'a> {
    pub label: Option<Label<'a>>,
    pub rows: Vec<Row>,
    /// The number of columns that a ruler names, and whether by letters.
    pub ruler: Option<(usize, bool)>,
    /// Whether there were blank lines between its rows.
    pub has_gaps: bool,
}

#[derive(Debug, Default)]
pub(super) struct Document<'a> {
    pub headers: Headers,
    /// What comments and sentences say of the symbols.
    pub legend: Legend,
    pub blocks: Vec<Block<'a>>,
    /// A finish given in words, as in `finish: d4`.
    pub finish: Option<(&'a str, Place)>,
}

/// Whether `key: value` would be read as a header that leaves the rules alone.
pub(crate) fn is_spare_header(key: &str, value: &str) -> bool {
    let line = format!("{key}: {value}");
    let read = lines::classify(1, &line, "", &Legend::default());
    clean_text(key) == key
        && matches!(read, Line::Header(read_key, read_value) if (read_key, read_value) == (key, value))
        && headers::is_inert(key, value)
        && !is_legend(key, value)
}

/// A header like `X: peg` or `empty: o`.
fn is_legend(key: &str, value: &str) -> bool {
    let is_sign = |text: &str| text.chars().count() == 1 && text.parse::<u8>().is_err();
    (is_sign(key) || is_sign(value))
        && !key.eq_ignore_ascii_case("pegs")
        && !Legend::find_in(&format!("{key}: {value}")).is_empty()
}

impl<'a> Document<'a> {
    /// `given` has symbols that a row may hold beside the usual ones.
    pub fn read(text: &'a str, given: Option<&Legend>) -> Result<Document<'a>, ReadError> {
        let mut document = Document::default();
        let mut items = document.scan(text, given)?;
        items::set_aside_decoration(&mut items);
        items::close_double_spacing(&mut items);
        items::check_neighbours(&items)?;
        items::check_syntax(&items, text)?;
        document.group(items)?;
        Ok(document)
    }

    fn scan(&mut self, text: &'a str, given: Option<&Legend>) -> Result<Vec<Item<'a>>, ReadError> {
        let comment = lines::common_comment(text);
        let mut known = given.cloned().unwrap_or_default();
        let (mut items, mut gap, mut rows_seen) = (Vec::<Item>::new(), 0, 0);
        let mut title = None;
        for (number, text) in (1..).zip(text.lines()) {
            let place = Place {
                line: number,
                column: 1 + text.chars().take_while(|each| each.is_whitespace()).count(),
            };
            let words = |text, is_comment| vec![Part::Words { text, is_comment }];
            let parts = match lines::classify(number, text, comment, &known) {
                Line::Blank => Vec::new(),
                Line::Divider => vec![Part::Divider],
                Line::Ruler { columns, is_lettered } => vec![Part::Ruler(columns, is_lettered)],
                Line::Picture(None, rows)
                    if rows.iter().all(|row| {
                        items::is_hashed(row) && (items.len() > MAX_ROWS || row.len() > MAX_MARKS)
                    }) =>
                {
                    words("", true)
                }
                Line::Picture(label, rows) => {
                    rows_seen += rows.len();
                    if rows_seen > 2 * MAX_ROWS || rows.iter().any(|row| row.len() > MAX_MARKS) {
                        return Err(ReadError::too_big(place));
                    }
                    let part = |row: Row| {
                        if row.iter().any(|mark| mark.is_symbol()) {
                            Part::Row(row)
                        } else {
                            Part::Divider
                        }
                    };
                    label.map(Part::Label).into_iter().chain(rows.into_iter().map(part)).collect()
                }
                Line::Header(key, value) if is_legend(key, value) => {
                    self.legend.extend(Legend::find_in(text));
                    vec![Part::Divider]
                }
                Line::Header(key, value) => {
                    self.add_header(key, value, place)?;
                    known.extend(
                        self.headers
                            .symbols
                            .clone()
                            .filter(|_| key.eq_ignore_ascii_case("symbols"))
                            .unwrap_or_default(),
                    );
                    let is_known = ["name", "author", "about", "symbols", "pegs"]
                        .contains(&key.to_lowercase().as_str());
                    // A row with a stray colon looks like a header, and so does a row after words.
                    let suspect = if key.chars().all(|each| "xXoO. ".contains(each)) {
                        text.trim()
                    } else {
                        value
                    };
                    if is_known { vec![Part::Divider] } else { words(suspect, false) }
                }
                Line::Comment(text) => {
                    self.legend.extend(Legend::find_in(text));
                    words(text, true)
                }
                Line::Prose(text) => {
                    let said = Legend::find_in(text);
                    if items.is_empty() && said.is_empty() && is_title(text) {
                        title = Some(clean_text(text));
                    }
                    known.extend(said.clone());
                    self.legend.extend(said);
                    words(text, false)
                }
            };
            gap += usize::from(parts.is_empty());
            for part in parts {
                forget_middle(&mut items);
                items.push(Item { part, place, gap: std::mem::take(&mut gap) });
            }
        }
        self.headers.info.name = self.headers.info.name.take().or(title);
        Ok(items)
    }

    fn add_header(&mut self, key: &str, value: &'a str, place: Place) -> Result<(), ReadError> {
        let lower = key.to_lowercase();
        if ["goal", "target", "end", "final"].contains(&lower.as_str()) {
            self.finish = Some((value, place));
        } else if ["legend", "key", "note", "notes"].contains(&lower.as_str()) {
            self.legend.extend(Legend::find_in(value));
        }
        // "Here is my board:" introduces a picture, and is no header to keep.
        let introduces = value.is_empty()
            && (key.contains(' ') || ["board", "puzzle"].contains(&lower.as_str()));
        if introduces { Ok(()) } else { self.headers.add(key, value, place) }
    }

    fn group(&mut self, items: Vec<Item<'a>>) -> Result<(), ReadError> {
        let labels = |side| {
            items.iter().any(|item| matches!(item.part, Part::Label(label) if label.side == side && label.is_firm))
        };
        let both_labelled = labels(Side::Start) && labels(Side::Finish);
        // The rules of a table run between its rows.
        let in_table = |row: &Row| row.iter().filter(|mark| mark.text == "|").count() > 2;
        let mut label: Option<(Label, Place)> = None;
        let (mut ruler, mut is_open, mut gap) = (None, false, 0);
        for Item { part, place, gap: before } in items {
            gap += before;
            let last = self.blocks.last_mut().filter(|_| is_open);
            match (part, last) {
                (Part::Row(row), Some(block))
                    if gap == 0 || (both_labelled && block.label.is_some()) =>
                {
                    block.has_gaps |= gap > 0;
                    block.rows.push(row);
                }
                (Part::Row(row), _) => {
                    let (label, ruler) = (label.take().map(|(label, _)| label), ruler.take());
                    self.blocks.push(Block { label, rows: vec![row], ruler, has_gaps: false });
                    is_open = true;
                }
                (Part::Words { is_comment: true, .. }, _) => continue,
                (Part::Divider, Some(block)) if block.rows.iter().all(in_table) => continue,
                (Part::Ruler(columns, is_lettered), Some(block)) if gap == 0 => {
                    block.ruler = Some((columns, is_lettered));
                    is_open = false;
                }
                (part, _) => {
                    is_open = false;
                    match part {
                        Part::Label(next)
                            if next.is_firm || label.is_none_or(|(old, _)| !old.is_firm) =>
                        {
                            self.close_label(label.replace((next, place)))?;
                            ruler = None;
                        }
                        Part::Ruler(columns, is_lettered) => ruler = Some((columns, is_lettered)),
                        _ => {}
                    }
                }
            }
            gap = 0;
        }
        self.drop_titles();
        self.close_label(label)
    }

    /// Deals with a label that no picture followed.
    fn close_label(&mut self, label: Option<(Label<'a>, Place)>) -> Result<(), ReadError> {
        match label {
            Some((Label { side: Side::Finish, value, .. }, place)) if !value.is_empty() => {
                self.finish = Some((value, place))
            }
            Some((Label { side, is_firm: true, .. }, place)) => {
                let cause =
                    format!("no picture follows `{}:`. {}", side.name(), super::error::HOW_TO_DRAW);
                return Err(ReadError::at(place, cause));
            }
            _ => {}
        }
        Ok(())
    }

    /// Drops lone rows, like "***" or "2024", that have no label and nothing in common with the pictures.
    fn drop_titles(&mut self) {
        let is_picture = |block: &Block| block.label.is_some() || block.rows.len() > 1;
        let used = symbols(
            self.blocks.iter().filter(|block| is_picture(block)).flat_map(|block| &block.rows),
        );
        let used: Vec<String> = used.into_iter().map(str::to_owned).collect();
        let labelled = self
            .blocks
            .iter()
            .filter(|block| block.label.is_some_and(|label| label.is_firm))
            .count();
        self.blocks.retain(|block| {
            is_picture(block)
                || (labelled < 2
                    && (used.is_empty()
                        || used
                            .iter()
                            .any(|symbol| symbols(&block.rows).contains(symbol.as_str()))))
        });
    }
}

fn is_title(text: &str) -> bool {
    text.len() <= 60
        && text.starts_with(char::is_alphanumeric)
        && !text.ends_with([':', ',', ';', '.', '?'])
}

/// Of many lines of words in a row only those at the ends matter, so a long text takes no memory.
fn forget_middle(items: &mut Vec<Item>) {
    let is_filler = |item: &Item| {
        matches!(
            item.part,
            Part::Words { .. }
                | Part::Divider
                | Part::Ruler(..)
                | Part::Label(Label { is_firm: false, .. })
        )
    };
    if items.len() > 10 * MAX_ROWS && items[items.len() - 8..].iter().all(is_filler) {
        items.remove(items.len() - 4);
    }
}
