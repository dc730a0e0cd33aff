//! The parts of a text, gathered into headers, blocks of rows, and prose.

use super::error::HOW_TO_DRAW;
use super::headers::{self, Headers};
use super::legend::{Legend, sayings};
use super::parts::{Page, Part};
use super::prose::{Label, Prose, Topic::*, has, label, sentences};
use super::row::Row;
use super::{Given, ReadError};
use crate::notation::text::{Place, clean_text};

/// Rows that belong together: one picture, or several side by side.
#[derive(Debug, Default)]
pub(super) struct Block<'a> {
    pub label: Option<(Label, Place)>,
    /// Whether an arrow leads to it, or words like "I want to reach this:".
    pub is_aimed_at: bool,
    pub rows: Vec<Row<'a>>,
    /// The number of columns that a ruler names, and its first name.
    pub ruler: Option<(usize, char)>,
}

/// What a line is for, so that its file can be saved around the prose.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Use<'a> {
    Header(&'a str, &'a str),
    /// It is part of the start or of the finish, and may have other words on it.
    Picture {
        is_finish: bool,
        words: &'a str,
    },
    /// Comments, prose and blank lines.
    Aside,
}

#[derive(Debug, Default)]
pub(super) struct Document<'a> {
    pub headers: Headers,
    pub blocks: Vec<Block<'a>>,
    /// Sentences, comments and headers that have no fixed meaning.
    pub prose: Vec<Prose<'a>>,
    /// A finish on the line of its label, as in `finish: d4`.
    pub finish: Option<(Prose<'a>, Label)>,
    /// Numbers on lines of their own, which can only be sizes and counts.
    pub numbers: Vec<(Vec<usize>, Place)>,
    pub uses: Vec<Use<'a>>,
    /// Whether there were blank lines between the rows of a block.
    pub has_gaps: bool,
    /// What is known of the block that the next row would begin.
    next: Block<'a>,
    /// Whether nothing has ended the last block, and whether a blank line has followed its rows.
    is_open: bool,
    has_gap: bool,
    /// With both pictures labelled, a blank line cannot begin another.
    may_skip_gaps: bool,
}

impl<'a> Document<'a> {
    pub fn read(text: &'a str, given: &Given) -> Result<Document<'a>, ReadError> {
        let named = Legend::symbols_named(text, given.symbols.as_ref());
        let page = Page::new(text, &named.iter().map(String::as_str).collect())?;
        let (mut it, mut is_finish) = (Document::default(), false);
        it.may_skip_gaps = page.labels.iter().all(Option::is_some);
        it.uses = vec![Use::Aside; text.lines().count()];
        for (index, line) in page.lines.iter().enumerate() {
            let indent = line.text.chars().take_while(|each| each.is_whitespace()).count();
            let (place, mut is_drawn) = (Place { line: line.number, column: indent + 1 }, false);
            for part in page.parts(index)? {
                is_drawn |= it.add(part, place)?;
            }
            let label = it.next.label.or(it.blocks.last().and_then(|block| block.label));
            let label = label.filter(|it| it.1 == place).map(|it| it.0);
            is_finish = label.map_or(is_finish, |label| label.is_finish);
            let comment = &line.text[line.comment..];
            (!comment.is_empty()).then(|| it.add(Part::Aside(comment), place)).transpose()?;
            if is_drawn || label.is_some() {
                let aside = it.prose.last().filter(|it| it.place == place && label.is_none());
                let words = aside.map_or(comment, |aside| aside.text);
                it.uses[line.number - 1] = Use::Picture { is_finish, words };
            }
        }
        it.announce(None)?;
        let first = page.lines.iter().map(|line| line.body()).find(|body| !body.is_empty());
        let title = it.prose.first().filter(|it| Some(it.text) == first && is_title(it.text));
        it.headers.info.name = it.headers.info.name.or(title.map(|it| clean_text(it.text)));
        it.headers.grid = given.grid.or(it.headers.grid);
        it.headers.symbols = given.symbols.clone().or(it.headers.symbols);
        Ok(it)
    }

    /// Says whether the part belongs to a picture.
    fn add(&mut self, part: Part<'a>, place: Place) -> Result<bool, ReadError> {
        let (was_open, has_gap) = (std::mem::take(&mut self.is_open), self.has_gap);
        let may_skip = |block: &Block| self.may_skip_gaps && block.label.is_some();
        let open = self.blocks.last_mut().filter(|it| was_open && (!has_gap || may_skip(it)));
        let is_frame = matches!(part, Part::Border) && open.is_some();
        let is_drawn = is_frame || matches!(part, Part::Row(_) | Part::Ruler(_) | Part::Arrow);
        let prose = |text| Prose { text, place };
        match (part, open) {
            (Part::Row(row), Some(block)) => {
                block.rows.push(row);
                self.has_gaps |= has_gap;
                (self.is_open, self.has_gap) = (true, false);
            }
            (Part::Row(row), None) => {
                self.blocks.push(Block { rows: vec![row], ..std::mem::take(&mut self.next) });
                (self.is_open, self.has_gap) = (true, false);
            }
            (Part::Blank, _) => (self.is_open, self.has_gap) = (was_open, true),
            (Part::Border, Some(block)) => self.is_open = block.rows.last().is_some_and(is_boxed),
            (Part::Border | Part::End, _) => {}
            (Part::Ruler(ruler), Some(block)) if !has_gap => block.ruler = Some(ruler),
            (Part::Ruler(ruler), _) => self.next.ruler = Some(ruler),
            (Part::Arrow, _) => self.next.is_aimed_at = true,
            (Part::Numbers(numbers), _) => self.numbers.push((numbers, place)),
            (Part::Words(text), _) => self.add_words(prose(text))?,
            (Part::Aside(text), _) => self.is_open = !self.add_prose(prose(text))? && was_open,
        }
        Ok(is_drawn)
    }

    /// Says whether the prose is a label.
    fn add_prose(&mut self, prose @ Prose { text, place }: Prose<'a>) -> Result<bool, ReadError> {
        self.prose.push(prose);
        let leads_on = text.trim_end_matches(['[', '{', '(', '*', ' ']).ends_with([':', '=']);
        self.next.is_aimed_at |= leads_on && has(&sentences(text).concat(), &[Finish, Reach]);
        let is_held = self.next.label.is_some_and(|it| it.0.is_own);
        let label = label(text).filter(|label| label.is_own || !is_held);
        label.map_or(Ok(false), |label| self.announce(Some((label, place))).map(|()| true))
    }

    fn add_words(&mut self, prose @ Prose { text, place }: Prose<'a>) -> Result<(), ReadError> {
        let header = headers::split(text).filter(|_| !headers::is_introduction(text));
        let Some((key, value)) = header else { return self.add_prose(prose).map(drop) };
        self.prose.extend((!headers::is_known(text)).then_some(prose));
        let label = headers::heading(key);
        let finish = label.filter(|it| it.is_finish).map(|it| (Prose { text: value, place }, it));
        self.finish = finish.or(self.finish);
        match label.filter(|label| label.is_own) {
            // A label with words after it still names the picture below, if there is one.
            Some(label) if label.is_finish && self.blocks.is_empty() => Ok(()),
            Some(label) => self.announce(Some((label, place))),
            None => {
                self.uses[place.line - 1] = Use::Header(key, value);
                self.headers.add(key, value, place)
            }
        }
    }

    /// Gives the next block its label. One of the format's own must have had a picture or words.
    fn announce(&mut self, label: Option<(Label, Place)>) -> Result<(), ReadError> {
        let is_bare = |place| self.finish.is_none_or(|(words, _)| words.place != place);
        if let Some((old, place)) = self.next.label.filter(|it| it.0.is_own && is_bare(it.1)) {
            let name = if old.is_finish { "finish" } else { "start" };
            return Err(place.fault(format!("no picture follows `{name}:`. {HOW_TO_DRAW}")));
        }
        (self.next.label, self.next.ruler) = (label, None);
        Ok(())
    }
}

fn is_title(text: &str) -> bool {
    let is_plain = !text.ends_with([',', ';', '.', '?']) && !text.contains([':', '=', '[', '{']);
    let is_short = text.len() <= 60 && text.starts_with(char::is_alphanumeric);
    is_plain && is_short && label(text).is_none() && sayings(text).is_empty()
}

/// Whether each cell stands between bars, as in a table whose rules run between its rows.
fn is_boxed(row: &Row) -> bool {
    let fields = || row.marks.split(|mark| mark.text == "|").skip(1);
    fields().count() > 1 && fields().all(|it| it.len() < 3) && row.width() <= fields().count() + 2
}
