//! What each symbol tends to mean.

use std::sync::LazyLock;

use fxhash::FxHashMap;

/// The name of the symbol that a blank is.
pub(super) const BLANK: &str = "space";
/// The name of the symbol that each number is, where the holes are drawn as their numbers.
pub(super) const NUMBER: &str = "number";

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

impl Role {
    pub fn describe(self) -> &'static str {
        match self {
            Role::Peg => "a peg",
            Role::Empty => "an empty hole",
            Role::EmptyOrWall => "an empty hole inside the board but no hole outside",
            Role::Wall => "no hole",
            Role::Free => "a hole that may end either way",
        }
    }

    /// What a `symbols:` header says to give a symbol this role.
    pub fn declare(self, symbol: &str) -> String {
        match self {
            Role::Peg => format!("peg={symbol}"),
            Role::Empty => format!("empty={symbol}"),
            Role::EmptyOrWall => format!("empty={symbol} none={symbol}"),
            Role::Wall => format!("none={symbol}"),
            Role::Free => format!("either={symbol}"),
        }
    }
}

/// A role that a symbol has only if the writer says so.
const NEVER: i32 = 99;

/// How odd it is for a symbol to be a peg, an empty hole and no hole.
#[rustfmt::skip]
const HABITS: [(&str, [i32; 3]); 24] = [
    ("x × ✕ ✖ ❌",                            [0, 6, 3]),
    ("* @ ● ⬤ ◉ ⚫ ★ ◆ ♟ \\bullet",           [0, 5, 5]),
    ("🔴 🔵 🟢 🟡 🟠 🟣 🟤",                    [0, 5, NEVER]),
    ("•",                                     [0, 3, 4]),
    ("■ █ ⬛",                                [1, 4, 1]),
    ("o",                                     [1, 0, 4]),
    ("O",                                     [0, 2, 4]),
    ("○ ◯ ◦ ⚪ ⭕ ◌ \\circ",                   [2, 0, 4]),
    (".",                                     [4, 0, 0]),
    ("· ∙ ⋅ ・ \\cdot",                        [1, 0, 0]),
    ("- _ ~ □ ⬜",                            [NEVER, 1, 1]),
    ("#",                                     [2, NEVER, 0]),
    ("+",                                     [1, 2, 3]),
    ("0",                                     [4, 0, 1]),
    ("1",                                     [0, 2, 4]),
    ("2",                                     [1, 1, 1]),
    ("3 4 5 6 7 8 9 -2 -9 B",                 [3, 3, 1]),
    ("-1",                                    [NEVER, 2, 0]),
    ("p M T peg marble full filled occupied true number", [0, NEVER, NEVER]),
    ("h e F hole empty vacant free false",    [NEVER, 0, NEVER]),
    ("N none null nil nan undefined",         [NEVER, 3, 0]),
    ("I W wall invalid out off blocked",      [NEVER, NEVER, 0]),
    ("space",                                 [NEVER, 1, 0]),
    ("?",                                     [NEVER; 3]),
];

fn habit(symbol: &str) -> Option<[i32; 3]> {
    static TABLE: LazyLock<FxHashMap<&str, [i32; 3]>> = LazyLock::new(|| {
        let row =
            |(symbols, habit): (&'static str, _)| symbols.split(' ').map(move |it| (it, habit));
        HABITS.into_iter().flat_map(row).collect()
    });
    let known = TABLE.get(symbol).or_else(|| TABLE.get(symbol.to_lowercase().as_str()));
    // Any other shape or picture could be anything.
    let is_shape = symbol.starts_with(|first| matches!(first, '▀'..='⯿' | '🀀'..='🫿'));
    known.copied().or(is_shape.then_some([2; 3]))
}

/// How odd it is for the symbol to have the role, or `None` if that is never to be guessed.
pub(super) fn oddness(symbol: &str, role: Role) -> Option<i32> {
    let [peg, empty, wall] = habit(symbol)?;
    let oddness = match role {
        Role::Peg => peg,
        Role::Empty => empty,
        Role::EmptyOrWall => empty + wall + if symbol == BLANK { 1 } else { 2 },
        Role::Wall => wall,
        Role::Free => NEVER,
    };
    (oddness < NEVER).then_some(oddness)
}

/// Whether people draw boards with this symbol.
pub(super) fn is_possible(symbol: &str) -> bool {
    habit(symbol).is_some()
}

/// The symbol that a program's value of several characters is: `-1`, `1.0`, `None`, `Cell::Peg`.
pub(super) fn value(text: &str) -> Option<&str> {
    let plain = text.trim_end_matches("e+00").trim_end_matches("E+00");
    let value = match plain.rsplit_once(['.', ':']) {
        Some((whole, zeros)) if zeros.bytes().all(|byte| byte == b'0') => {
            Some(whole).filter(|whole| whole.parse::<i8>().is_ok())?
        }
        Some((_, name)) if name.len() > 2 => name,
        _ => plain,
    };
    let is_own_name = [BLANK, NUMBER].contains(&value.to_lowercase().as_str());
    (text.len() > 1 && text.is_ascii() && is_possible(value) && !is_own_name).then_some(value)
}
