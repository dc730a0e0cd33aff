//! One line of a picture, freed of the brackets and quotes of program code.

use unicode_width::UnicodeWidthChar;

use super::symbols::{self, Legend};
use crate::notation::text::Place;

/// What every arrow between two pictures becomes.
pub(super) const ARROW: &str = "→";
/// What may stand between cells, in the order in which they are tried.
pub(super) const SEPARATORS: [&str; 4] = [",", ";", "\t", "|"];

/// More than a row of two pictures side by side can have, with all its separators.
pub(super) const MAX_MARKS: usize = 250;

/// A symbol, separator or arrow in a row.
#[derive(Clone, Debug)]
pub(super) struct Mark {
    pub text: String,
    /// How far from the left it appears.
    pub x: usize,
    pub place: Place,
}

impl Mark {
    pub fn is_separator(&self) -> bool {
        SEPARATORS.contains(&self.text.as_str())
    }

    pub fn is_symbol(&self) -> bool {
        !self.is_separator() && self.text != ARROW
    }

    pub fn is_number(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }
}

/// The marks of a line, from left to right. Blanks show only in their positions.
pub(super) type Row = Vec<Mark>;

#[derive(Clone, Copy)]
struct Glyph {
    character: char,
    x: usize,
    column: usize,
}

/// The rows that a line holds, if it holds nothing else. Its first `skip` bytes count as blank.
pub(super) fn rows(line: usize, text: &str, skip: usize, legend: &Legend) -> Option<Vec<Row>> {
    let glyphs = glyphs(text, skip);
    let rows: Vec<Row> = unwrap(&glyphs).iter().map(|glyphs| marks(line, glyphs)).collect();
    let is_row = |row: &Row| {
        row.iter().enumerate().all(|(index, mark)| {
            // A letter that stands apart at the start of a row may be the row's name.
            let is_name = index == 0
                && mark.text.bytes().all(|byte| byte.is_ascii_alphabetic())
                && row.get(1).is_some_and(|next| next.x > mark.x + 1 || next.is_separator());
            !mark.is_symbol()
                || is_name
                || symbols::is_possible(&mark.text)
                || legend.has(&mark.text)
        })
    };
    rows.iter().all(is_row).then_some(rows)
}

/// The characters with their positions, and with typographic forms made plain.
fn glyphs(text: &str, skip: usize) -> Vec<Glyph> {
    let (mut glyphs, mut x) = (Vec::new(), 0);
    for (column, (offset, typed)) in (1..).zip(text.char_indices()) {
        let (character, copies) = match typed {
            _ if offset < skip => (' ', 1),
            '…' => ('.', 3),
            '\t' => ('\t', 1),
            '‘' | '’' | '`' => ('\'', 1),
            '“' | '”' => ('"', 1),
            '−' | '–' => ('-', 1),
            '│' | '┃' | '║' => ('|', 1),
            '！'..='～' => (char::from_u32(u32::from(typed) - 0xfee0).unwrap_or(typed), 1),
            _ if typed.is_whitespace() => (' ', 1),
            _ => (typed, 1),
        };
        let width = if typed == '\t' { 8 - x % 8 } else { typed.width().unwrap_or(0) };
        for _ in 0..copies * usize::from(width > 0) {
            glyphs.push(Glyph { character, x, column });
            x += width;
        }
    }
    glyphs
}

/// Takes rows out of strings, lists and slashes. One line of code can hold a whole picture.
fn unwrap(glyphs: &[Glyph]) -> Vec<Vec<Glyph>> {
    let is = |set: &'static str| move |glyph: &Glyph| set.contains(glyph.character);
    let from_left = |part: &[Glyph]| -> Vec<Glyph> {
        part.iter().map(|&glyph| Glyph { x: glyph.x - part[0].x, ..glyph }).collect()
    };
    let pieces: Vec<&[Glyph]> = glyphs.split(is("\"'")).collect();
    let strings: Vec<&[Glyph]> = pieces.iter().copied().skip(1).step_by(2).collect();
    let only_strings = pieces.iter().step_by(2).all(|piece| piece.iter().all(is(" \t,;+[](){}")));
    let is_cell = |string: &&[Glyph]| string.len() < 2 || symbols::word(&spelled(string)).is_some();
    if only_strings && !strings.iter().all(is_cell) {
        let rows = strings.iter().map(|&string| match string {
            [row @ .., slash, n] if (slash.character, n.character) == ('\\', 'n') => row,
            row => row,
        });
        return rows.map(from_left).collect();
    }
    let blanked = |part: &[Glyph]| -> Vec<Glyph> {
        let blank = |glyph: &Glyph| {
            if is("[](){}\"'")(glyph) { Glyph { character: ' ', ..*glyph } } else { *glyph }
        };
        part.iter().map(blank).collect()
    };
    let lists: Vec<&[Glyph]> = (glyphs.split_inclusive(is("])}")))
        .filter(|part| part.last().is_some_and(is("])}")))
        .filter_map(|part| Some(&part[part.iter().rposition(is("[({"))?..]))
        .collect();
    let is_nested = glyphs.iter().filter(|glyph| is("[({")(glyph)).count() > lists.len();
    if lists.len() > 1 && (is_nested || lists.iter().any(|list| list.iter().any(is(",")))) {
        let between = glyphs.iter().filter(|glyph| !is(" \t,;[](){}")(glyph)).count();
        if between == lists.concat().iter().filter(|glyph| !is(" \t,;[](){}")(glyph)).count() {
            return lists.iter().map(|list| blanked(&from_left(list))).collect();
        }
    }
    let parts: Vec<&[Glyph]> = glyphs.split(is("/")).collect();
    if parts.len() > 2 {
        let tight = |part: &[Glyph]| part.iter().copied().skip_while(is(" ")).collect::<Vec<_>>();
        return parts.iter().map(|part| blanked(&from_left(&tight(part)))).collect();
    }
    // The comma after a list belongs to the code around the row.
    let end =
        glyphs.iter().rposition(is("])}")).filter(|&end| glyphs[end + 1..].iter().all(is(" ,;")));
    vec![blanked(&glyphs[..end.unwrap_or(glyphs.len())])]
}

fn spelled(glyphs: &[Glyph]) -> String {
    glyphs.iter().map(|glyph| glyph.character).collect()
}

/// One mark for each character, but for arrows, and for values like `-1` and `None` in a list.
fn marks(line: usize, glyphs: &[Glyph]) -> Row {
    let parts_cells = |glyph: &Glyph| " ,;\t|".contains(glyph.character);
    let pieces: Vec<&[Glyph]> =
        glyphs.chunk_by(|a, b| !parts_cells(a) && !parts_cells(b)).collect();
    let is_list = pieces.iter().filter(|piece| !parts_cells(&piece[0])).count() > 1;
    let mark = |glyph: &Glyph, text: String| Mark {
        text,
        x: glyph.x,
        place: Place { line, column: glyph.column },
    };
    let mut row = Row::new();
    for piece in pieces.into_iter().filter(|piece| piece[0].character != ' ') {
        let text = spelled(piece);
        let is_arrow = ["to", "→", "⇒", "⟶", "➔", "➜", "➡"].contains(&text.as_str())
            || (text.ends_with('>') && text.trim_start_matches(['-', '=']) == ">");
        // The number of a row may end in a colon.
        let number =
            text.strip_suffix(':').filter(|number| row.is_empty() && number.parse::<u8>().is_ok());
        match symbols::word(&text).or(number).filter(|_| is_list) {
            Some(word) => row.push(mark(&piece[0], word.to_owned())),
            None if is_arrow => row.push(mark(&piece[0], ARROW.to_owned())),
            None => row.extend(piece.iter().map(|glyph| mark(glyph, glyph.character.to_string()))),
        }
    }
    row
}
