//! The parts of a text, gathered into headers, blocks of rows, and prose.

use super::claims::{Force, Label, Side, label};
use super::error::HOW_TO_DRAW;
use super::frames::Ruler;
use super::headers::{self, Headers};
use super::legend::{Legend, sayings};
use super::parts::{Part, parts};
use super::row::Row;
use super::{ReadError, margins};
use crate::notation::text::{Place, clean_text};

/// Rows that belong together: one picture, or several side by side.
#[derive(Debug, Default)]
pub(super) struct Block<'a> {
    pub label: Option<Label>,
    pub follows_arrow: bool,
    pub rows: Vec<Row<'a>>,
    pub ruler: Option<(Ruler, Row<'a>)>,
    /// Whether there were blank lines between its rows.
    pub has_gaps: bool,
}

#[derive(Debug, Default)]
pub(super) struct Document<'a> {
    pub headers: Headers,
    pub blocks: Vec<Block<'a>>,
    /// Sentences, comments and headers that have no fixed meaning.
    pub prose: Vec<Prose<'a>>,
    /// A finish on the line of its label, as in `finish: d4`.
    pub finish: Option<(&'a str, Place, Force)>,
    /// Numbers on lines of their own, which can only be sizes and counts.
    pub numbers: Vec<(Vec<usize>, Place)>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Prose<'a> {
    pub text: &'a str,
    pub place: Place,
    /// Whether it is a comment or a `note:`, which set no task in a `.peg` file.
    pub is_remark: bool,
}

impl<'a> Document<'a> {
    /// `given` has symbols that a row may hold beside the usual ones.
    pub fn read(text: &'a str, given: Option<&Legend>) -> Result<Document<'a>, ReadError> {
        let mut parts = parts(text, given)?;
        margins::set_dividers_aside(&mut parts);
        let has = |own| {
            parts.iter().any(
                |(_, part)| matches!(part, Part::Words(text) if text.eq_ignore_ascii_case(own)),
            )
        };
        let mut gathering =
            Gathering { may_skip_gaps: has("start:") && has("finish:"), ..Gathering::default() };
        let title = match parts.iter().find(|(_, part)| !matches!(part, Part::Blank)) {
            Some((_, Part::Words(text))) if is_title(text) => Some(clean_text(text)),
            _ => None,
        };
        for (place, part) in parts {
            gathering.add(part, place)?;
        }
        gathering.check_label()?;
        let mut document = gathering.document;
        document.headers.info.name = document.headers.info.name.or(title);
        document.numbers = margins::take_numbers(&mut document.blocks);
        Ok(document)
    }
}

#[derive(Default)]
struct Gathering<'a> {
    document: Document<'a>,
    /// What is known of the block that the next row would begin.
    next: Block<'a>,
    /// The place of a label that a picture must follow.
    promise: Option<Place>,
    /// Whether nothing has ended the last block, and whether a blank line has come since its last row.
    is_open: bool,
    has_gap: bool,
    /// With both pictures labelled, a blank line cannot begin another.
    may_skip_gaps: bool,
}

impl<'a> Gathering<'a> {
    fn add(&mut self, part: Part<'a>, place: Place) -> Result<(), ReadError> {
        let goes_on = |block: &&mut Block| {
            self.is_open && (!self.has_gap || self.may_skip_gaps && block.label.is_some())
        };
        let open = self.document.blocks.last_mut().filter(goes_on);
        let was_open = std::mem::replace(&mut self.is_open, matches!(part, Part::Row(_)));
        match (part, open) {
            (Part::Row(row), Some(block)) => {
                block.has_gaps |= std::mem::take(&mut self.has_gap);
                block.rows.push(row);
                self.next.label = None;
            }
            (Part::Row(row), None) => {
                self.document
                    .blocks
                    .push(Block { rows: vec![row], ..std::mem::take(&mut self.next) });
                (self.has_gap, self.promise) = (false, None);
            }
            (Part::Blank, _) => (self.is_open, self.has_gap) = (was_open, true),
            (Part::Links, _) => self.is_open = was_open,
            (Part::Border, Some(block)) => self.is_open = block.rows.iter().all(is_boxed),
            (Part::Border | Part::End, _) => {}
            (Part::Ruler(ruler, row), Some(block)) if !self.has_gap => {
                block.ruler = Some((ruler, row))
            }
            (Part::Ruler(ruler, row), _) => self.next.ruler = Some((ruler, row)),
            (Part::Arrow, _) => self.next.follows_arrow = true,
            (Part::Words(text), _) => self.add_prose(text, place, false)?,
            (Part::Aside(text), _) => {
                self.is_open = was_open;
                self.add_prose(text, place, headers::is_comment(text))?;
            }
            (Part::Header { key, value, line }, _) => self.add_header(key, value, line, place)?,
        }
        Ok(())
    }

    fn add_prose(&mut self, text: &'a str, place: Place, is_remark: bool) -> Result<(), ReadError> {
        self.document.prose.push(Prose { text, place, is_remark });
        let held = self.next.label.map(|label| label.force);
        if let Some(label) = label(text).filter(|label| Some(label.force) >= held) {
            self.check_label()?;
            (self.next.label, self.next.ruler) = (Some(label), None);
            self.promise = (label.force == Force::Format).then_some(place);
            self.is_open &= label.force == Force::Sentence;
        }
        Ok(())
    }

    fn add_header(
        &mut self,
        key: &str,
        value: &'a str,
        line: &'a str,
        place: Place,
    ) -> Result<(), ReadError> {
        let heading = headers::heading(key);
        if let Some(Label { side: Side::Finish, force }) = heading {
            self.document.finish = Some((value, place, force));
        }
        match heading.filter(|label| label.force == Force::Format) {
            // A label with words after it still names the picture below, if there is one.
            Some(label) if label.side == Side::Start || !self.document.blocks.is_empty() => {
                self.check_label()?;
                (self.next.label, self.promise) =
                    (Some(label), (label.side == Side::Start).then_some(place));
            }
            Some(_) => {}
            None => self.document.headers.add(key, value, place)?,
        }
        if !headers::is_known(line) {
            self.document.prose.push(Prose {
                text: line,
                place,
                is_remark: key.eq_ignore_ascii_case("note"),
            });
        }
        Ok(())
    }

    /// Refuses the format's own label if no picture has followed it.
    fn check_label(&self) -> Result<(), ReadError> {
        let Some((label, place)) = self.next.label.zip(self.promise) else { return Ok(()) };
        let name = if label.side == Side::Start { "start" } else { "finish" };
        Err(ReadError::at(place, format!("no picture follows `{name}:`. {HOW_TO_DRAW}")))
    }
}

fn is_title(text: &str) -> bool {
    text.len() <= 60
        && text.starts_with(char::is_alphanumeric)
        && !text.ends_with([':', ',', ';', '.', '?'])
        && !text.contains(['=', '[', '{'])
        && label(text).is_none()
        && sayings(text).is_empty()
}

fn is_boxed(row: &Row) -> bool {
    let bars = row.marks.iter().filter(|mark| mark.text == "|").count();
    bars > 1
        && row.width() <= bars + 2
        && row.marks.split(|it| it.text == "|").skip(1).all(|field| field.len() < 2)
}
