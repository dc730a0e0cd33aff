//! A text as headers and blocks of rows, with all that surrounds them set aside.
//!
//! To skip a line that is really a row would change the puzzle without a word, so a line that
//! touches a picture and looks like part of it is an error.

use std::collections::BTreeSet;

use super::ReadError;
use super::headers::{self, Headers};
use super::lines::{self, Label, Line, Side};
use super::row::Row;
use super::symbols::Legend;
use crate::notation::text::{Place, clean_text, quoted};

/// More than two pictures of the greatest size can have, with all their dividers.
const MAX_ROWS: usize = 200;
const MAX_MARKS: usize = 250;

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

#[derive(Debug)]
enum Part<'a> {
    Row(Row),
    Label(Label<'a>),
    Ruler(usize, bool),
    Divider,
    /// Words, which end a picture unless they are a comment.
    Words {
        text: &'a str,
        is_comment: bool,
    },
}

#[derive(Debug)]
struct Item<'a> {
    part: Part<'a>,
    place: Place,
    /// The blank lines before it.
    gap: usize,
}

impl Item<'_> {
    fn row(&self) -> Option<&Row> {
        if let Part::Row(row) = &self.part { Some(row) } else { None }
    }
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
        set_aside_decoration(&mut items);
        close_double_spacing(&mut items);
        check_neighbours(&items)?;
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
                Line::Picture(label, rows) => {
                    rows_seen += rows.len();
                    if rows_seen > MAX_ROWS || rows.iter().any(|row| row.len() > MAX_MARKS) {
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
                    if is_known { vec![Part::Divider] } else { words(value, false) }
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
        let labelled = self
            .blocks
            .iter()
            .filter(|block| block.label.is_some_and(|label| label.is_firm))
            .count();
        self.blocks.retain(|block| {
            is_picture(block)
                || (labelled < 2 && (used.is_empty() || !symbols(&block.rows).is_disjoint(&used)))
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

fn symbols<'r>(rows: impl IntoIterator<Item = &'r Row>) -> BTreeSet<String> {
    rows.into_iter()
        .flatten()
        .filter(|mark| mark.is_symbol())
        .map(|mark| mark.text.clone())
        .collect()
}

/// Tells rows from lines like `-----`, and from rows that a `#` comments out.
fn set_aside_decoration(items: &mut [Item]) {
    let sign = |row: &Row| {
        let signs = symbols([row]);
        signs
            .first()
            .filter(|sign| signs.len() == 1 && "-_~*#+".contains(*sign) && row.len() >= 3)
            .cloned()
    };
    let rows = || items.iter().filter_map(Item::row);
    let is_hash = |mark: &super::row::Mark| mark.text == "#";
    let width = rows().filter(|row| !is_hash(&row[0])).map(Vec::len).max().unwrap_or(0);
    let hash_is_symbol = rows().any(|row| row.iter().skip_while(|mark| is_hash(mark)).any(is_hash))
        || rows()
            .filter(|row| is_hash(&row[0]) && sign(row).is_none())
            .any(|row| row.len() == width || width == 0);
    let is_comment = |row: &Row| {
        is_hash(&row[0])
            && !hash_is_symbol
            && (sign(row).is_none() || width > 0 && row.len() != width)
    };
    let mixed = symbols(rows().filter(|row| sign(row).is_none() && !is_comment(row)));
    let widest =
        rows().filter(|row| sign(row).is_none()).map(Vec::len).max().unwrap_or(usize::MAX / 2);
    let has_tall_picture = items
        .windows(2)
        .any(|pair| pair[1].gap == 0 && pair.iter().all(|item| item.row().is_some()));
    let parts: Vec<Option<Part>> = (0..items.len())
        .map(|index| {
            let row = items[index].row()?;
            if is_comment(row) {
                return Some(Part::Words { text: "", is_comment: true });
            }
            let sign = sign(row)?;
            let joined = |upper: usize| {
                items.get(upper..upper + 2).is_some_and(|pair| {
                    pair[1].gap == 0 && pair.iter().all(|item| item.row().is_some())
                })
            };
            let is_labelled = index > 0 && matches!(items[index - 1].part, Part::Label(_));
            let is_alone = has_tall_picture
                && !is_labelled
                && !joined(index)
                && (index == 0 || !joined(index - 1));
            let is_foreign =
                if mixed.contains(&sign) { row.len() > 2 * widest + 2 } else { mixed.len() >= 2 };
            let is_inside = index > 0
                && joined(index - 1)
                && joined(index)
                && row.len() == widest
                && "*+#".contains(&sign);
            (is_alone || (is_foreign && !is_inside)).then_some(Part::Divider)
        })
        .collect();
    for (item, part) in items.iter_mut().zip(parts) {
        if let Some(part) = part {
            item.part = part;
        }
    }
}

/// Joins the rows of a text that has a blank line after every line.
fn close_double_spacing(items: &mut [Item]) {
    let gaps = items
        .windows(2)
        .filter(|pair| pair.iter().all(|item| item.row().is_some()))
        .map(|pair| pair[1].gap);
    if items.iter().filter_map(Item::row).count() > 2 && gaps.min() == Some(1) {
        items.iter_mut().for_each(|item| item.gap = item.gap.saturating_sub(1));
    }
}

/// Refuses words that touch a picture and are mostly made of its symbols.
fn check_neighbours(items: &[Item]) -> Result<(), ReadError> {
    let used = symbols(items.iter().filter_map(Item::row));
    let fits =
        |each: char| used.contains(&each.to_string()) || "0123456789,;|[](){}\"'".contains(each);
    for (index, item) in items.iter().enumerate() {
        let Part::Words { text, is_comment } = item.part else { continue };
        let above = index.checked_sub(1).filter(|_| item.gap == 0).map(|above| &items[above]);
        let below = items.get(index + 1).filter(|below| below.gap == 0);
        let is_labelled = above
            .is_some_and(|above| matches!(above.part, Part::Label(Label { is_firm: true, .. })));
        let beside = above.into_iter().chain(below).find_map(Item::row);
        if (beside.is_none() && !is_labelled) || (is_comment && !used.contains("#")) {
            continue;
        }
        let signs: Vec<char> =
            text.chars().filter(|each| !each.is_whitespace()).take(2 * MAX_MARKS).collect();
        let is_symbol = |each: char| {
            used.contains(&each.to_string()) || (used.is_empty() && "Xo.".contains(each))
        };
        let count = signs.iter().filter(|&&each| is_symbol(each)).count();
        let is_damaged = 2 * count
            > signs.iter().filter(|&&each| is_symbol(each) || !fits(each)).count()
            || (signs.len() > 3
                && signs.iter().take(3).all(|&each| is_symbol(each))
                && !is_comment)
            || beside.is_some_and(|row| {
                signs.len() == row.len() && signs.iter().collect::<BTreeSet<_>>().len() <= 2
            });
        let stray = text.chars().enumerate().find(|&(_, each)| {
            !each.is_whitespace() && !fits(each) && !super::symbols::is_possible(&each.to_string())
        });
        if is_damaged {
            let place = Place {
                column: item.place.column + stray.map_or(0, |(offset, _)| offset),
                ..item.place
            };
            return Err(match stray {
                Some((_, stray)) => ReadError::stray(place, &stray.to_string()),
                None => ReadError::at(
                    place,
                    format!(
                        "{} looks like a row of the picture, but cannot be read as one",
                        quoted(text)
                    ),
                ),
            });
        }
    }
    Ok(())
}
