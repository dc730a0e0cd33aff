//! Rows, freed of the brackets and quotes of program code.

use std::collections::BTreeSet;

use super::marks::{Kind, Mark, count_cells};
use super::symbols::BLANK;

#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// Its cells, separators and arrows. Blanks show only in their positions.
    pub marks: Vec<Mark<'a>>,
    /// Where the words or the opening of an array end, if they have pushed it to the right.
    pub lead: usize,
    /// Whether it is a list, whose cells count for more than their positions.
    pub is_list: bool,
}

impl<'a> Row<'a> {
    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &Mark<'a>> {
        self.marks.iter().filter(|mark| mark.is_cell())
    }

    pub fn width(&self) -> usize {
        count_cells(&self.marks)
    }

    pub fn left(&self) -> usize {
        self.cells().next().map_or(0, |cell| cell.x)
    }

    /// Moves it so that what stood at `from` stands at `to`.
    pub fn shift(&mut self, from: usize, to: usize) {
        for mark in &mut self.marks {
            (mark.x, mark.end) =
                ((mark.x + to).saturating_sub(from), (mark.end + to).saturating_sub(from));
        }
    }
}

/// The symbols that rows use.
pub(super) fn symbols<'r, 'a: 'r>(
    rows: impl IntoIterator<Item = &'r Row<'a>>,
) -> BTreeSet<&'a str> {
    rows.into_iter()
        .flat_map(Row::cells)
        .map(|cell| cell.text)
        .filter(|&text| text != "?")
        .collect()
}

/// What a stretch of marks holds.
#[derive(Clone, Debug)]
pub(super) enum Content<'a> {
    Row(Row<'a>),
    /// An array closes.
    End,
    /// An arrow between two arrays.
    Arrow,
}

/// Takes rows out of strings and lists. One line of code can hold several pictures.
pub(super) fn unwrap<'a>(marks: &[Mark<'a>], follows_words: bool) -> Vec<Content<'a>> {
    let of_kind = |kinds: &[Kind]| -> Vec<usize> {
        (0..marks.len()).filter(|&at| kinds.contains(&marks[at].kind)).collect()
    };
    let quotes = of_kind(&[Kind::Quote]);
    let strings = if quotes.len().is_multiple_of(2) { quotes.as_chunks().0 } else { &[] };
    let brackets = of_kind(&[Kind::Open, Kind::Close]);
    let lists: Vec<[usize; 2]> = (brackets.windows(2).map(|pair| [pair[0], pair[1]]))
        .filter(|&[open, close]| (marks[open].kind, marks[close].kind) == (Kind::Open, Kind::Close))
        .collect();
    let cells_in = |&[open, close]: &[usize; 2]| count_cells(&marks[open..close]);
    let in_strings =
        strings.iter().any(|it| cells_in(it) > 1 || marks[it[1]].x > marks[it[0]].end + 9)
            || matches!(strings, [only] if cells_in(only) == 1 && count_cells(marks) == 1);
    let has_commas = |from: usize, to: usize| marks[from..to].iter().any(|it| it.text == ",");
    let in_boxes =
        lists.len() > 1 && lists.iter().all(|it| cells_in(it) < 2) && !has_commas(0, marks.len());
    // Two lists with only a gap between them are rows of two pictures side by side.
    let in_lists = !in_boxes
        && match lists[..] {
            [one, other] => brackets.len() > 4 || has_commas(one[1], other[0]),
            _ => lists.len() > 2,
        };
    let is_empty_box = |at: usize| {
        let boxes = if in_boxes {
            &lists[..]
        } else if in_strings {
            &[]
        } else {
            strings
        };
        boxes.binary_search(&[at, at + 1]).is_ok()
    };

    // The bars of `[|1; 0|]` are part of the brackets.
    let is_in_bracket =
        |at: usize| brackets.contains(&(at + 1)) || brackets.contains(&at.wrapping_sub(1));

    let mut contents = Vec::new();
    let (mut row, mut origin, mut is_in_string, mut opened) =
        (Row::default(), None, false, Vec::new());
    let flush = |row: &mut Row<'a>, origin: &mut Option<usize>, contents: &mut Vec<Content<'a>>| {
        let mut row = std::mem::take(row);
        if let Some(origin) = origin.take() {
            row.shift(origin, 0);
            (row.lead, row.is_list) = (0, row.is_list && !in_strings);
        }
        if row.width() > 0 || row.marks.len() > 1 && marks.len() == row.marks.len() {
            contents.push(Content::Row(row));
        } else if row.marks.iter().any(|mark| mark.kind == Kind::Arrow) {
            contents.push(Content::Arrow);
        }
    };
    for (at, &mark) in marks.iter().enumerate() {
        if row.width() == 0
            && !mark.is_cell()
            && mark.kind != Kind::Separator
            && (follows_words || at > 0 || mark.kind != Kind::Open)
        {
            row.lead = mark.end;
        }
        match mark.kind {
            _ if is_empty_box(at) => row.marks.push(Mark {
                kind: Kind::Cell,
                text: BLANK,
                x: mark.end,
                end: mark.end + 1,
                ..mark
            }),
            // Brackets round one cell of many single it out for something.
            Kind::Open
                if !in_boxes
                    && !in_lists
                    && !in_strings
                    && row.width() > 0
                    && lists.contains(&[at, at + 2]) =>
            {
                row.marks.push(Mark { kind: Kind::Cell, ..mark })
            }
            Kind::Quote if in_strings => {
                flush(&mut row, &mut origin, &mut contents);
                is_in_string = !is_in_string;
                origin = is_in_string.then_some(mark.end);
            }
            Kind::Break => {
                flush(&mut row, &mut origin, &mut contents);
                origin = Some(mark.end);
            }
            Kind::Open if !in_boxes && !is_in_string => {
                if in_lists || row.width() == 0 || marks[at - 1].text == "," {
                    let lead = row.lead;
                    flush(&mut row, &mut origin, &mut contents);
                    (row.lead, origin) = (lead, in_lists.then_some(mark.end));
                }
                row.is_list = true;
                opened.push(contents.len());
            }
            Kind::Close
                if !in_boxes && !is_in_string && (at > 1 || count_cells(&marks[at..]) == 0) =>
            {
                let ends_row = marks
                    .get(at + 1)
                    .is_some_and(|next| next.kind == Kind::Close || next.text == ",");
                if in_lists || ends_row || count_cells(&marks[at..]) == 0 {
                    flush(&mut row, &mut origin, &mut contents);
                }
                let is_array =
                    opened.pop().map_or(mark.text != ")", |first| contents.len() > first + 1);
                contents.extend((is_array && row.width() == 0).then_some(Content::End));
            }
            Kind::Cell if in_strings && !is_in_string && mark.text == "+" => {}
            Kind::Separator if mark.text == "|" && is_in_bracket(at) => {}
            Kind::Cell | Kind::Separator | Kind::Arrow => row.marks.push(mark),
            // Wrapping stands round a row. Within it, it is a symbol that nobody knows.
            Kind::Filler if row.width() > 0 && count_cells(&marks[at..]) > 0 => {
                let kind = if mark.text == ">" && !marks[at - 1].touches(&mark) {
                    Kind::Arrow
                } else {
                    Kind::Cell
                };
                row.marks.push(Mark { kind, ..mark });
            }
            _ => {}
        }
        if at == 0 && follows_words && mark.is_cell() {
            row.lead = mark.x;
        }
    }
    flush(&mut row, &mut origin, &mut contents);
    contents
}
