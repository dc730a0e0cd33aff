//! Rows, freed of the brackets and quotes of program code.

use itertools::Itertools;

use super::marks::{Kind::*, Mark, Marks};
use super::parts::Part;
use super::symbols::BLANK;

#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// Its cells, separators and arrows. Blanks show only in their positions.
    pub marks: Vec<Mark<'a>>,
    /// Where the words or the opening of an array end, if they have pushed it to the right.
    pub lead: usize,
}

impl<'a> Row<'a> {
    /// The marks, with what stood at `from` standing at `to`.
    pub fn shifted(marks: &[Mark<'a>], from: usize, to: usize) -> Row<'a> {
        let moved = |x: usize| (x + to).saturating_sub(from);
        let marks = marks.iter().map(|it| Mark { x: moved(it.x), end: moved(it.end), ..*it });
        Row { marks: marks.collect(), lead: 0 }
    }

    pub fn width(&self) -> usize {
        self.marks.width()
    }

    pub fn left(&self) -> usize {
        self.marks.iter().find(|mark| mark.kind == Cell).map_or(0, |cell| cell.x)
    }

    /// `origin` is where it begins, if that is not the edge of the page.
    fn finish(self, origin: Option<usize>) -> Option<Part<'a>> {
        let row = origin.map(|origin| Row::shifted(&self.marks, origin, 0)).unwrap_or(self);
        let arrow = row.marks.has(Arrow).then_some(Part::Arrow);
        (row.width() > 0).then_some(Part::Row(row)).or(arrow)
    }
}

/// Takes rows out of strings and lists. One line of code can hold several pictures.
pub(super) fn unwrap<'a>(marks: &[Mark<'a>], follows_words: bool) -> Vec<Part<'a>> {
    let quotes = marks.iter().positions(|it| it.kind == Quote).collect_vec();
    let brackets = marks.iter().positions(|it| matches!(it.kind, Open | Close)).collect_vec();
    let strings: &[[usize; 2]] = if quotes.len() % 2 == 0 { quotes.as_chunks().0 } else { &[] };
    let is_pair = |pair: &[usize; 2]| pair.map(|at| marks[at].kind) == [Open, Close];
    let lists = brackets.windows(2).map(|it| [it[0], it[1]]).filter(is_pair).collect_vec();
    // Strings hold rows or single cells, and so do brackets.
    let is_long = |&[open, close]: &[usize; 2]| marks[open..close].width() > 1;
    let in_strings = strings.iter().any(is_long) || (strings.len(), marks.width()) == (1, 1);
    let in_boxes = lists.len() > 1 && !lists.iter().any(is_long) && !marks.has_sign(",");
    // Two lists with only a gap between them are rows of two pictures side by side.
    let is_gap = matches!(lists[..], [[_, close], [open, _]] if !marks[close..open].has_sign(","));
    let in_rows = in_strings || (lists.len() > 1 && !in_boxes && !(is_gap && brackets.len() < 5));
    let boxes = if in_boxes { &lists } else { strings };
    let last_cell = marks.iter().rposition(|it| it.kind == Cell);

    let mut row = Row { marks: Vec::new(), lead: if follows_words { marks[0].x } else { 0 } };
    let (mut parts, mut opened, mut origin) = (Vec::new(), Vec::new(), None);
    let (mut is_in_string, mut is_begun) = (false, false);
    for (at, &mark) in marks.iter().enumerate() {
        let (before, after) = (&marks[at.saturating_sub(1)], marks.get(at + 1).unwrap_or(&mark));
        let is_inner = is_begun && Some(at) < last_cell;
        let ends_row = match mark.kind {
            Quote => in_strings,
            Open | Close if in_boxes || is_in_string => false,
            Open => in_rows || !is_begun || before.text == ",",
            Close => in_rows || !is_inner || after.kind == Close || after.text == ",",
            kind => kind == Break,
        };
        let kept = match mark.kind {
            _ if ends_row => None,
            _ if boxes.binary_search(&[at, at + 1]).is_ok() => Some(mark.cell(BLANK, mark.end)),
            Cell if in_strings && !is_in_string && mark.text == "+" => None,
            Cell | Separator | Arrow => Some(mark),
            Sign if is_inner && mark.text == ">" => Some(Mark { kind: Arrow, ..mark }),
            // Wrapping stands round a row. Within it, it is a symbol that nobody knows.
            Sign if is_inner => Some(Mark { kind: Cell, ..mark }),
            Open if !in_boxes && lists.contains(&[at, at + 2]) => Some(Mark { kind: Cell, ..mark }),
            _ => None,
        };
        row.marks.extend(kept);
        if ends_row {
            parts.extend(std::mem::take(&mut row).finish(origin));
            // An array is a picture of its own, apart from the cells before and after it.
            let is_array = |first: Option<usize>| first.is_none_or(|it| parts.len() > it + 1);
            let closes = mark.kind == Close && is_array(opened.pop()) && !mark.text.contains(')');
            parts.extend((closes || (mark.kind == Open && is_begun)).then_some(Part::End));
            opened.extend((mark.kind == Open).then_some(parts.len()));
            is_in_string ^= mark.kind == Quote;
            origin = (in_rows || mark.kind == Break).then_some(mark.end);
        }
        is_begun = !ends_row && (is_begun || kept.is_some_and(|it| it.kind == Cell));
        if !is_begun && kept.is_none() && (follows_words || at > 0 || mark.kind != Open) {
            row.lead = mark.end;
        }
    }
    parts.extend(row.finish(origin));
    parts
}
