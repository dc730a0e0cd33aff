//! What each symbol tends to mean.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use fxhash::FxHashMap;

/// The name of the symbol that a blank is.
pub(super) const BLANK: &str = "space";

pub(super) type Alphabet<'a> = BTreeSet<&'a str>;

/// What a symbol stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Peg,
    Empty,
    /// An empty hole within the board's outline, and no hole outside.
    EmptyOrWall,
    /// No hole.
    Wall,
    /// A hole that may end either way.
    Free,
}

use Role::*;

impl Role {
    pub fn overlaps(self, other: Role) -> bool {
        let (less, more) = (self.min(other), self.max(other));
        less == more || (less, more) == (Empty, EmptyOrWall) || (less, more) == (EmptyOrWall, Wall)
    }

    /// Its name in a sentence, and its keys in a `symbols:` header.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Peg => ("a peg", "peg"),
            Empty => ("an empty hole", "empty"),
            EmptyOrWall => ("an empty hole inside the board and none outside", "empty none"),
            Wall => ("no hole", "none"),
            Free => ("a hole that may end either way", "either"),
        }
    }
}

/// A role that a symbol has only if the writer says so.
const NEVER: i32 = 99;

/// How odd it is for a symbol to be a peg, an empty hole and no hole.
#[rustfmt::skip]
const HABITS: [(&str, [i32; 3]); 24] = [
    ("x × ✕ ✖ ❌",                            [0, 6, 3]),
    ("* @ ● ⬤ ◉ ⚫ ★ ◆ ♟",                    [0, 5, 5]),
    ("🔴 🔵 🟢 🟡 🟠 🟣 🟤",                    [0, 5, NEVER]),
    ("•",                                     [0, 3, 4]),
    ("■ █ ⬛",                                [1, 4, 1]),
    ("o",                                     [1, 0, 4]),
    ("O",                                     [0, 2, 4]),
    ("○ ◯ ◦ ⚪ ⭕ ◌",                          [2, 0, 4]),
    (".",                                     [4, 0, 0]),
    ("· ∙ ⋅ ・",                               [1, 0, 0]),
    ("- _ ~ □ ⬜",                            [NEVER, 1, 1]),
    ("#",                                     [2, NEVER, 0]),
    ("+",                                     [1, 2, 3]),
    ("0",                                     [4, 0, 1]),
    ("1",                                     [0, 2, 4]),
    ("2",                                     [1, 1, 1]),
    ("3 4 5 6 7 8 9 -2 -9",                   [3, 3, 1]),
    ("-1 −1 –1",                              [NEVER, 2, 0]),
    ("p M T peg marble full filled occupied true", [0, NEVER, NEVER]),
    ("h e hole empty vacant free false",      [NEVER, 0, NEVER]),
    ("N none null nil nan undefined",         [NEVER, 3, 0]),
    ("W wall invalid out off blocked",        [NEVER, NEVER, 0]),
    ("space",                                 [NEVER, 1, 0]),
    ("?",                                     [NEVER; 3]),
];

fn habit(symbol: &str) -> Option<[i32; 3]> {
    static TABLE: LazyLock<FxHashMap<&str, [i32; 3]>> = LazyLock::new(|| {
        HABITS.iter().flat_map(|(all, habit)| all.split(' ').map(|it| (it, *habit))).collect()
    });
    let known = TABLE.get(symbol).or_else(|| TABLE.get(symbol.to_lowercase().as_str()));
    // Any other shape or picture could be anything.
    let is_shape = symbol.starts_with(|first| matches!(first, '▀'..='⯿' | '🀀'..='🫿'));
    known.copied().or(is_shape.then_some([2; 3]))
}

/// How odd it is for the symbol to have the role, or `None` if that is never to be guessed.
pub(super) fn oddness(symbol: &str, role: Role) -> Option<i32> {
    let [peg, empty, wall] = habit(symbol)?;
    Some([peg, empty, empty + wall + 2, wall, NEVER][role as usize]).filter(|&odd| odd < NEVER)
}

/// Whether people draw boards with this symbol.
pub(super) fn is_possible(symbol: &str) -> bool {
    habit(symbol).is_some()
}

/// The symbol that a program's value of several characters is: `-1`, `1.0`, `None`, `Cell::Peg`.
pub(super) fn value(text: &str) -> Option<&str> {
    let plain = text.trim_end_matches("e+00").trim_end_matches("E+00");
    let (head, tail) = plain.rsplit_once(['.', ':']).unwrap_or(("", plain));
    let is_whole = head.parse::<i8>().is_ok() && tail.bytes().all(|digit| digit == b'0');
    let value = if is_whole { head } else { Some(tail).filter(|it| it.len() > 2).unwrap_or(plain) };
    let is_value = text.len() > 1 && value.trim_start_matches(['−', '–']).is_ascii();
    (is_value && !value.eq_ignore_ascii_case(BLANK) && is_possible(value)).then_some(value)
}
