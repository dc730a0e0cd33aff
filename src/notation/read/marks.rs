//! A line as marks: every character but a space belongs to one.

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::ReadError;
use super::prose::{is_role, link};
use super::symbols::{Alphabet, is_possible, value};
use crate::notation::text::Place;
use crate::puzzle::Hole;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A symbol that may stand for a place on the board.
    Cell,
    /// Anything else that is made of letters, and the `:` or `=` that ends words.
    Word,
    Separator,
    Open,
    Close,
    Quote,
    /// A line end within a line: `\n` or `<br>`.
    Break,
    Arrow,
    /// Other wrapping.
    Sign,
}
use Kind::*;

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

impl<'a> Mark<'a> {
    pub fn touches(&self, next: &Mark) -> bool {
        self.end == next.x
    }

    pub fn stray(&self) -> ReadError {
        ReadError::stray(self.place, self.text)
    }

    /// A cell of its making, one step wide.
    pub fn cell(&self, text: &'a str, x: usize) -> Mark<'a> {
        Mark { kind: Cell, text, x, end: x + 1, ..*self }
    }
}

pub(super) trait Marks {
    fn has(&self, kind: Kind) -> bool;
    fn has_sign(&self, sign: &str) -> bool;
    /// The number of cells.
    fn width(&self) -> usize;
}

impl Marks for [Mark<'_>] {
    fn has(&self, kind: Kind) -> bool {
        self.iter().any(|mark| mark.kind == kind)
    }

    fn has_sign(&self, sign: &str) -> bool {
        self.iter().any(|mark| mark.text == sign)
    }

    fn width(&self) -> usize {
        self.iter().filter(|mark| mark.kind == Cell).count()
    }
}

/// Whether two marks are cells that touch, and so of one piece.
pub(super) fn joins(one: &Mark, next: &Mark) -> bool {
    one.kind == Cell && next.kind == Cell && one.touches(next)
}

/// The symbols that some marks use.
pub(super) fn symbols<'m, 'a: 'm>(marks: impl IntoIterator<Item = &'m Mark<'a>>) -> Alphabet<'a> {
    let cells = marks.into_iter().filter(|mark| mark.kind == Cell && mark.text != "?");
    cells.map(|cell| cell.text).dedup().collect()
}

/// `named` has the symbols that the writer has given a meaning.
pub(super) fn marks<'a>(line: usize, text: &'a str, named: &Alphabet) -> Vec<Mark<'a>> {
    let glyphs = glyphs(line, text);
    let mut marks = Vec::<Mark>::with_capacity(glyphs.len().min(80));
    let is_symbol = |it: &Mark| is_possible(it.text) || named.contains(it.text);
    let has_dots = text.split(|it: char| it.is_alphanumeric()).any(|gap| gap.rfind('.') > Some(0))
        || text.starts_with('.');
    for piece in glyphs.chunk_by(joins) {
        let (first, last) = (piece[0], piece[piece.len() - 1]);
        let typed = text.get(first.offset..last.offset + last.text.len()).unwrap_or_default();
        let whole = |kind, text| Mark { kind, text, end: last.end, ..first };
        let (before, after) = (marks.last(), &text[first.offset + typed.len()..]);
        let follows = |kind| before.is_some_and(|mark| mark.kind == kind);
        let is_inner = follows(Open) || follows(Separator);
        let is_in_row = !follows(Word) && after.get(..1).is_some_and(is_possible);
        let is_cells = piece.iter().all(is_symbol) && !is_word(typed);
        let is_letters = typed.starts_with(|it: char| it.is_ascii_alphabetic());
        let is_call = is_letters && after.starts_with(['(', '[']) && !(is_cells && piece.len() > 1);
        // Alone on its line, or beside other dots, `1.` or `0.0` is cells and no number.
        match value(typed).filter(|it| (piece.len() < glyphs.len() && !has_dots) || it.len() > 1) {
            _ if first.kind == Word => marks.push(first),
            Some(value) => marks.push(whole(Cell, value)),
            None if ":=".contains(first.text) && !is_in_row => marks.push(whole(Word, first.text)),
            None if first.kind != Cell => marks.push(first),
            // The inner names of `vec![vec![1, 0], vec![0, 1]]` are wrapping.
            None if is_call => marks.push(whole(if is_inner { Sign } else { Word }, typed)),
            // A letter alone may be the name of a row.
            None if is_letters && piece.len() == 1 => marks.push(first),
            None if is_cells => marks.extend(piece),
            None if typed == "to" && follows(Cell) => marks.push(whole(Arrow, typed)),
            None => marks.push(whole(Word, typed)),
        }
    }
    // `peg` and `empty` are cells only in a list of their like.
    let is_other = |it: &Mark| it.kind == Word || (it.kind == Cell && it.text.chars().count() == 1);
    if !text.contains(['[', '{']) && (marks.len() < 3 || marks.iter().any(is_other)) {
        marks.iter_mut().filter(|it| is_role(it.text)).for_each(|it| it.kind = Word);
    }
    // Among words, a letter is one of them.
    if marks.has(Word) || marks.width() == 1 {
        let letters = marks.iter_mut().filter(|mark| mark.kind == Cell && !is_symbol(mark));
        letters.for_each(|letter| letter.kind = Word);
    }
    marks
}

/// Whether letters that could each be a symbol make a word, like "hope", "The" or "e3".
fn is_word(text: &str) -> bool {
    let is_name = text.starts_with(['M', 'N', 'T', 'W']) && text[1..].starts_with(['e', 'h', 'o']);
    let is_varied = || text.len() > 3 && text.to_lowercase().chars().unique().count() > 3;
    let is_hole = text.parse::<Hole>().is_ok() && !text[1..].starts_with('0');
    is_hole || (text.chars().all(char::is_alphabetic) && (is_name || is_varied()))
}

/// Each character or sign that shows, with typographic forms made plain.
fn glyphs(line: usize, text: &str) -> Vec<Mark<'_>> {
    #[rustfmt::skip]
    const LONG: [(&[&str], Kind); 5] = [
        (&[").", "]."],                                                   Close),
        (&["\"\"\"", "'''", "/**", "/*", "*/", "///", "//!", "//", "<- ", "<?php", "?>"], Sign),
        (&["\\n", "<br>", "<br/>"],                                       Break),
        (&["->", "-->", "--->", "=>", "==>", "===>"],                     Arrow),
        (&["::"],                                                         Cell),
    ];
    const ASCII: &str = r##"!"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~"##;
    let (mut glyphs, mut x, mut done) = (Vec::with_capacity(text.len().min(80)), 0, 0);
    let has_rings = !text.is_ascii() && text.contains(['●', '○']);
    for (column, (offset, typed)) in (1..).zip(text.char_indices()) {
        let (own, place) = (&text[offset..][..typed.len_utf8()], Place { line, column });
        let plain = match typed {
            _ if offset < done => continue,
            '…' => ".",
            '‘' | '’' | '`' => "'",
            '“' | '”' => "\"",
            '−' | '–' | '─' => "-",
            '│' | '┃' | '║' => "|",
            'Х' | 'х' => "X",
            'О' | 'о' => "o",
            '&' if text[..offset].ends_with(' ') && text[offset..].starts_with("& ") => "|",
            '！'..='～' => &ASCII[typed as usize - '！' as usize..][..1],
            _ => own,
        };
        let kind = match plain {
            "," | ";" | "\t" | "|" | "/" => Separator,
            "[" | "(" | "{" => Open,
            "]" | ")" | "}" => Close,
            "\"" | "'" => Quote,
            "→" | "⇒" | "⟶" | "➔" | "➜" | "➡" | "↓" | "⬇" => Arrow,
            ":" | "=" | "<" | ">" | "%" | "\\" | "$" | "&" | "←" => Sign,
            _ => Cell,
        };
        // `<--X--,-XXX->` ends in cells and a bracket.
        let is_angled = |sign: &str| text.starts_with('<') && text[offset..] == *sign;
        let is_here =
            |it: &&&str| text[offset..].starts_with(**it) && !(typed == '-' && is_angled(it));
        let mut long = LONG.iter().filter(|_| typed.is_ascii_punctuation() && typed != '.');
        let long = long.find_map(|it| Some((it.0.iter().find(is_here)?.trim_end(), it.1)));
        // Rust's raw strings end in `"#;`.
        let long = long.or((&text[offset..] == "\"#;").then_some(("\"#;", Sign)));
        let long = long.or(link(&text[offset..]).map(|link| (link, Word)));
        let (source, (sign, kind)) = (long.map_or(own, |it| it.0), long.unwrap_or((plain, kind)));
        let width = match typed {
            '\t' => 8 - x % 8,
            // Where this space is typed, `●` is as wide as it.
            '\u{3000}' if has_rings => 1,
            _ => source.width(),
        };
        for _ in 0..if typed == '…' { 3 } else { width.min(1) } {
            let mark = Mark { kind, text: sign, x, end: x + width, offset, place };
            glyphs.extend((typed == '\t' || !typed.is_whitespace()).then_some(mark));
            x += width;
        }
        done = offset + source.len();
    }
    glyphs
}
