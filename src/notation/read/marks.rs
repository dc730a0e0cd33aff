//! A line as marks: every character but a space belongs to one.

use unicode_width::UnicodeWidthChar;

use super::sentence::Word;
use super::symbols::{is_possible, value};
use crate::notation::text::Place;

/// Enough for two of the largest pictures on one line of code.
const MAX_GLYPHS: usize = 16 * 1024;
const ASCII: &str = r##"!"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~"##;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A symbol that may stand for a place on the board.
    Cell,
    /// Anything else that is made of letters or signs.
    Word,
    /// `:` or `=`, which end the words before a row.
    Colon,
    /// What may stand between cells.
    Separator,
    Open,
    Close,
    Quote,
    /// A line end within a line: `\n` or `<br>`.
    Break,
    Arrow,
    /// The start of a comment.
    Comment,
    /// Other wrapping.
    Filler,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Mark<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// How far from the left it appears, and where it ends.
    pub x: usize,
    pub end: usize,
    /// Its first byte in the line.
    pub offset: usize,
    pub place: Place,
}

impl Mark<'_> {
    pub fn is_cell(&self) -> bool {
        self.kind == Kind::Cell
    }

    pub fn is_digit(&self) -> bool {
        self.text.len() == 1 && self.text.starts_with(|first: char| first.is_ascii_digit())
    }

    pub fn touches(&self, next: &Mark) -> bool {
        self.end == next.x
    }
}

pub(super) fn count_cells(marks: &[Mark]) -> usize {
    marks.iter().filter(|mark| mark.is_cell()).count()
}

/// Cells that touch come together, and every other mark alone.
pub(super) fn pieces<'m, 'a>(
    marks: &'m [Mark<'a>],
) -> impl DoubleEndedIterator<Item = &'m [Mark<'a>]> {
    marks.chunk_by(|one, next| one.is_cell() && next.is_cell() && one.touches(next))
}

/// The number that a piece spells.
pub(super) fn number(piece: &[Mark]) -> Option<usize> {
    piece.iter().map(|mark| mark.text).collect::<String>().parse().ok()
}

/// Signs of several characters first.
#[rustfmt::skip]
const SIGNS: [(&[&str], Kind); 9] = [
    (&["\"\"\"", "'''", "/**", "/*", "*/"],                    Kind::Filler),
    (&["\\n", "<br>", "<br/>"],                                Kind::Break),
    (&["//", "<- ", "←"],                                       Kind::Comment),
    (&[",", ";", "\t", "|", "&", "/"],                         Kind::Separator),
    (&["[", "(", "{"],                                         Kind::Open),
    (&["]", ")", "}"],                                         Kind::Close),
    (&["\"", "'"],                                             Kind::Quote),
    (&[":", "="],                                              Kind::Colon),
    (&["<", ">", "%", "\\", "$"],                              Kind::Filler),
];

/// `is_named` knows the symbols that the writer has given a meaning.
pub(super) fn marks<'a>(
    line: usize,
    text: &'a str,
    is_named: &dyn Fn(&str) -> bool,
) -> Vec<Mark<'a>> {
    let glyphs = glyphs(line, text);
    let sign = |at: usize| {
        let begins = |sign: &&&str| {
            sign.starts_with(glyphs[at].text)
                && (sign.len() == glyphs[at].text.len()
                    || text[glyphs[at].offset..].starts_with(**sign))
        };
        SIGNS.iter().find_map(|(signs, kind)| {
            Some((signs.iter().find(begins)?.trim_end_matches(' ').chars().count(), *kind))
        })
    };
    let is_letter =
        |at: usize| glyphs.get(at).is_some_and(|it| it.text.starts_with(char::is_alphabetic));
    // `Cell::Peg`, `don't` and `\circ` are each one piece.
    let is_within_word = |at: usize| match glyphs[at].text {
        ":" => {
            text[glyphs[at].offset..].starts_with("::") || text[..glyphs[at].offset].ends_with(':')
        }
        "'" => {
            at > 0 && is_letter(at - 1) && is_letter(at + 1) && glyphs[at].touches(&glyphs[at + 1])
        }
        "\\" => ["\\bullet", "\\c"].iter().any(|name| text[glyphs[at].offset..].starts_with(name)),
        _ => false,
    };
    let is_list = text.trim().contains([' ', ',', ';', '\t', '|', '[', '{', '"']);
    let (mut marks, mut at) = (Vec::<Mark>::new(), 0);
    while at < glyphs.len() {
        let shaft = glyphs[at..].iter().take(8).take_while(|it| "-=".contains(it.text)).count();
        let is_tip = glyphs.get(at + shaft).is_some_and(|tip| {
            "→⇒⟶➔➜➡↓⬇".contains(tip.text)
                || (tip.text == ">" && shaft > 0 && glyphs[at + shaft - 1].touches(tip))
        });
        let is_whole = glyphs[at..][..shaft].windows(2).all(|pair| pair[0].touches(&pair[1]))
            && (shaft == 0 || glyphs.get(at + shaft).is_some_and(|tip| tip.text == ">"));
        let arrow = (is_tip && is_whole).then_some((shaft + 1, Kind::Arrow));
        let (length, kind) =
            arrow.or(sign(at).filter(|_| !is_within_word(at))).unwrap_or_else(|| {
                let goes_on = |&next: &usize| {
                    glyphs[next - 1].touches(&glyphs[next])
                        && (sign(next).is_none() || is_within_word(next))
                };
                (1 + (at + 1..glyphs.len()).take_while(goes_on).count(), Kind::Word)
            });
        let length = length.min(glyphs.len() - at);
        let (first, last) = (glyphs[at], glyphs[at + length - 1]);
        let typed = text[last.offset..].chars().next().map_or(0, char::len_utf8);
        let source =
            if length == 1 { first.text } else { &text[first.offset..last.offset + typed] };
        let whole = Mark { kind, text: source, end: last.end, ..first };
        let piece = &glyphs[at..at + length];
        at += length;
        let source =
            if length == 2 && (first.text, last.text) == ("-", "1") { "-1" } else { source };
        match value(source).filter(|it| is_list || it.len() > 1) {
            _ if kind != Kind::Word => marks.push(whole),
            Some(text) => marks.push(Mark { kind: Kind::Cell, text, ..whole }),
            None if source == "to" && count_cells(&marks[marks.len().saturating_sub(1)..]) == 1 => {
                marks.push(Mark { kind: Kind::Arrow, ..whole });
            }
            None if is_cells(source, piece, is_named) => marks.extend(piece),
            None => marks.push(whole),
        }
    }
    // What lies past the limit counts as one word, unless the cells before it are already too many.
    if let Some((offset, _)) =
        text.trim_end().char_indices().nth(MAX_GLYPHS).filter(|_| count_cells(&marks) < 2000)
    {
        let (x, place) = (8 * MAX_GLYPHS, Place { line, column: MAX_GLYPHS + 1 });
        marks.push(Mark { kind: Kind::Word, text: &text[offset..], x, end: x + 1, offset, place });
    }
    demote_prose(&mut marks);
    demote_letters(&mut marks, is_named);
    // What follows the last bracket or quote ends a statement: `]).` or `"#;`.
    let end = marks.len() - usize::from(marks.last().is_some_and(|last| last.text == ";"));
    if let [.., before, last] = &mut marks[..end]
        && matches!(before.kind, Kind::Close | Kind::Quote)
        && ".#".contains(last.text)
        && before.touches(last)
    {
        last.kind = Kind::Filler;
    }
    marks
}

fn is_cells(source: &str, piece: &[Mark], is_named: &dyn Fn(&str) -> bool) -> bool {
    match piece {
        // A letter alone may be the name of a row.
        [only] if only.text.starts_with(|first: char| first.is_ascii_alphabetic()) => true,
        _ if source.parse::<crate::puzzle::Hole>().is_ok_and(|_| !source[1..].starts_with('0')) => {
            false
        }
        _ if piece.iter().all(|it| it.text.starts_with(char::is_alphabetic)) && is_spelt(piece) => {
            false
        }
        _ => piece.iter().all(|it| is_possible(it.text) || is_named(it.text)),
    }
}

/// Whether letters that could each be a symbol are too many for one picture, as in "HINT" or "The".
fn is_spelt(piece: &[Mark]) -> bool {
    let is_new =
        |&at: &usize| !piece[..at].iter().any(|it| it.text.eq_ignore_ascii_case(piece[at].text));
    let has = |letters: &str| piece.iter().any(|it| letters.contains(it.text));
    let letters = (0..piece.len().min(60)).filter(is_new).count();
    letters > 3
        || (has("BFIMNTW")
            && (has("ehp") || (piece.len() == 2 && has("ox")) || letters == piece.len().max(3)))
}

/// Words like `peg` and `empty` are cells only in a list of their like.
fn demote_prose(marks: &mut [Mark]) {
    let is_prose = |mark: &Mark| {
        let word = Word::plain(mark.text);
        mark.is_cell()
            && mark.text.len() > 2
            && mark.text.starts_with(char::is_alphabetic)
            && !word.is("none null nil nan undefined true false")
    };
    let is_short = |mark: &Mark| {
        mark.is_cell() && mark.text.chars().count() == 1 && !"_-.".contains(mark.text)
    };
    let is_bracketed = marks.iter().any(|mark| "[{".contains(mark.text));
    if !is_bracketed
        && (count_cells(marks) < 3 || marks.iter().any(|it| is_short(it) || it.kind == Kind::Word))
    {
        marks.iter_mut().filter(|mark| is_prose(mark)).for_each(|mark| mark.kind = Kind::Word);
    }
}

/// A letter that is no symbol is a word if it names no row: in `(a)`, or before a bracket in `c(1, 0)`.
fn demote_letters(marks: &mut [Mark], is_named: &dyn Fn(&str) -> bool) {
    let is_only = count_cells(marks) == 1;
    for at in 0..marks.len() {
        let opens = marks
            .get(at + 1)
            .is_some_and(|next| next.kind == Kind::Open && marks[at].touches(next));
        if marks[at].is_cell()
            && (is_only || opens)
            && !is_possible(marks[at].text)
            && !is_named(marks[at].text)
        {
            marks[at].kind = Kind::Word;
        }
    }
}

/// Each character that shows, with typographic forms made plain.
fn glyphs(line: usize, text: &str) -> Vec<Mark<'_>> {
    let (mut glyphs, mut x) = (Vec::new(), 0);
    for (column, (offset, typed)) in (1..=MAX_GLYPHS).zip(text.char_indices()) {
        let (text, copies) = match typed {
            '…' => (".", 3),
            '‘' | '’' | '`' => ("'", 1),
            '“' | '”' => ("\"", 1),
            '−' | '–' | '─' => ("-", 1),
            '│' | '┃' | '║' => ("|", 1),
            '！'..='～' => (&ASCII[typed as usize - '！' as usize..][..1], 1),
            _ => (&text[offset..][..typed.len_utf8()], 1),
        };
        let width = if typed == '\t' { 8 - x % 8 } else { typed.width().unwrap_or(0) };
        for _ in 0..copies * usize::from(width > 0) {
            if typed == '\t' || !typed.is_whitespace() {
                let place = Place { line, column };
                glyphs.push(Mark { kind: Kind::Cell, text, x, end: x + width, offset, place });
            }
            x += width;
        }
    }
    glyphs
}
