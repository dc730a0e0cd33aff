//! What each symbol tends to mean, and what a writer says that it means.

use crate::notation::text::quoted;

/// The name of the symbol that a blank is.
pub(super) const BLANK: &str = "space";

/// What a symbol stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Peg,
    Empty,
    /// An empty hole where the board surrounds it, and no hole outside.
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
const NEVER: i32 = i32::MAX;

/// How odd it is for a symbol to be a peg, an empty hole and no hole.
#[rustfmt::skip]
const HABITS: [(&[&str], [i32; 3]); 21] = [
    (&["x", "×", "✕", "✖", "❌"],                        [0, 6, 3]),
    (&["*", "@", "●", "⬤", "◉", "⚫", "★", "◆", "♟"],    [0, 5, 5]),
    (&["🔴", "🔵", "🟢", "🟡", "🟠", "🟣", "🟤"],            [0, 5, NEVER]),
    (&["•"],                                             [0, 3, 4]),
    (&["■", "█", "⬛"],                                  [1, 4, 1]),
    (&["o"],                                             [1, 0, 4]),
    (&["O"],                                             [0, 2, 4]),
    (&["○", "◯", "◦", "⚪", "⭕", "◌"],                   [2, 0, 4]),
    (&[".", "·", "∙", "⋅", "・"],                         [NEVER, 0, 0]),
    (&["-", "_", "~", "□", "⬜"],                        [NEVER, 1, 1]),
    (&["#"],                                             [2, NEVER, 0]),
    (&["+"],                                             [1, 2, 3]),
    (&["0"],                                             [4, 0, 1]),
    (&["1"],                                             [0, 2, 4]),
    (&["2"],                                             [1, 1, 1]),
    (&["3", "4", "5", "6", "7", "8", "9", "-2", "-9"],   [3, 3, 1]),
    (&["-1"],                                            [NEVER, 2, 0]),
    (&["p", "peg", "true"],                              [0, NEVER, NEVER]),
    (&["h", "e", "hole", "empty", "false"],              [NEVER, 0, NEVER]),
    (&["none", "null", "nil", "nan"],                    [NEVER, 3, 0]),
    (&["wall", "invalid"],                               [NEVER, NEVER, 0]),
];

fn habit(symbol: &str) -> Option<[i32; 3]> {
    let known = |symbol: &str| HABITS.iter().find(|(symbols, _)| symbols.contains(&symbol));
    // Any other shape or picture could be anything.
    let is_shape = symbol.starts_with(|first| matches!(first, '▀'..='⯿' | '🀀'..='🫿'));
    let found = known(symbol).or_else(|| known(&symbol.to_lowercase()));
    found.map(|&(_, oddness)| oddness).or(is_shape.then_some([2; 3]))
}

/// How odd it is for the symbol to have the role, or `None` if that is never to be guessed.
pub(super) fn oddness(symbol: &str, role: Role) -> Option<i32> {
    let [peg, empty, wall] = if symbol == BLANK { [NEVER, 3, 0] } else { habit(symbol)? };
    let oddness = match role {
        Role::Peg => peg,
        Role::Empty => empty,
        Role::EmptyOrWall => empty.saturating_add(wall).saturating_add(2),
        Role::Wall => wall,
        Role::Free => NEVER,
    };
    (oddness != NEVER).then_some(oddness)
}

/// Whether people draw boards with this symbol.
pub(super) fn is_possible(symbol: &str) -> bool {
    symbol == "?" || habit(symbol).is_some()
}

/// The symbol that a value of several characters is: `-1`, `1.0`, `None`.
pub(super) fn word(text: &str) -> Option<&str> {
    let whole = text.trim_end_matches("e+00").trim_end_matches("E+00").split_once('.').filter(
        |(whole, zeros)| whole.parse::<i8>().is_ok() && zeros.bytes().all(|byte| byte == b'0'),
    );
    let word = whole.map_or(text, |(whole, _)| whole);
    (text.len() > 1 && text.is_ascii() && habit(word).is_some()).then_some(word)
}

/// The roles that the writer has given to symbols.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Legend(Vec<(String, Role)>);

impl std::str::FromStr for Legend {
    type Err = String;

    /// Reads `peg=o empty=. none=#`, or just the symbols in that order.
    fn from_str(text: &str) -> Result<Legend, String> {
        let mut legend = Legend::find_in(text);
        let tokens = tokens(text);
        let is_whole = legend.0.len() >= tokens.iter().filter(|&&token| token == "=").count();
        if legend.0.is_empty() && !text.contains('=') {
            let bare: Vec<String> = match tokens.concat() {
                _ if tokens.iter().all(|token| is_symbol(token)) => {
                    tokens.iter().map(|&token| token.to_owned()).collect()
                }
                tight if habit(&tight).is_none() => {
                    tight.chars().take(4).map(String::from).collect()
                }
                _ => Vec::new(),
            };
            if (2..=3).contains(&bare.len()) {
                legend.0.extend(bare.into_iter().zip([Role::Peg, Role::Empty, Role::Wall]));
            }
        }
        if legend.0.is_empty() || !is_whole {
            return Err(format!(
                "{} does not give symbols: write it like `peg=o empty=. none=#`",
                quoted(text)
            ));
        }
        match legend.0.iter().find(|(symbol, _)| legend.role(symbol).is_none()) {
            Some((symbol, _)) => Err(format!("{} is given two meanings", quoted(symbol))),
            None => Ok(legend),
        }
    }
}

impl Legend {
    /// Finds phrases like "X = peg", "o is an empty hole" and "empty: ." in a line.
    pub(super) fn find_in(text: &str) -> Legend {
        let tokens = tokens(text);
        let mut legend = Legend::default();
        for (at, token) in tokens.iter().enumerate().skip(1) {
            if !["=", ":", "is", "are", "means", "marks", "for"].contains(token) {
                continue;
            }
            let (before, after) = (&tokens[..at], &tokens[at + 1..]);
            let phrase = match after {
                ["a" | "an" | "the", rest @ ..] => rest,
                _ => after,
            };
            let last = before[at - 1];
            let said = role_named(phrase)
                .filter(|_| is_symbol(last))
                .map(|role| (last, role))
                .or_else(|| {
                    let role = role_named(&before[at.saturating_sub(2)..]).filter(|&role| {
                        role == Role::Wall && !is_symbol(last) && last.starts_with('h')
                    });
                    Some((
                        *after.first().filter(|first| is_symbol(first))?,
                        role.or_else(|| role_named(&[last]))?,
                    ))
                });
            legend.0.extend(said.map(|(symbol, role)| (symbol.to_owned(), role)));
        }
        legend
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds what another legend says, up to a size that no picture needs.
    pub(super) fn extend(&mut self, other: Legend) {
        self.0.extend(other.0.into_iter().take(32_usize.saturating_sub(self.0.len())));
    }

    pub(super) fn has(&self, symbol: &str) -> bool {
        self.0.iter().any(|(given, _)| given.eq_ignore_ascii_case(symbol))
    }

    /// The role of a symbol, unless it has none or two that clash. Case matters only if the legend
    /// has both cases.
    pub(super) fn role(&self, symbol: &str) -> Option<Role> {
        let exact = self.0.iter().any(|(given, _)| given == symbol);
        let is_it =
            |given: &str| if exact { given == symbol } else { given.eq_ignore_ascii_case(symbol) };
        let mut roles: Vec<Role> =
            self.0.iter().filter(|(given, _)| is_it(given)).map(|&(_, role)| role).collect();
        roles.sort_unstable();
        roles.dedup();
        match roles[..] {
            [role] => Some(role),
            [Role::Empty, Role::Wall] => Some(Role::EmptyOrWall),
            _ => None,
        }
    }
}

/// The first words, numbers and signs of a line, without quotes and commas.
fn tokens(text: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next().filter(|_| tokens.len() < 100) {
        let tail = &rest[first.len_utf8()..];
        let tail = match first {
            '-' => tail.trim_start_matches(|each: char| each.is_ascii_digit()),
            _ if first.is_alphanumeric() => tail.trim_start_matches(char::is_alphanumeric),
            _ => tail,
        };
        if !first.is_whitespace() && !"\"'`‘’“”,;()\u{fe0f}".contains(first) {
            tokens.push(&rest[..rest.len() - tail.len()]);
        }
        rest = tail;
    }
    tokens
}

fn is_symbol(token: &str) -> bool {
    token.chars().count() == 1
        || token == BLANK
        || word(token).is_some_and(|word| role_named(&[word]).is_none())
}

fn role_named(phrase: &[&str]) -> Option<Role> {
    let words: Vec<String> = phrase.iter().take(2).map(|word| word.to_lowercase()).collect();
    let words: Vec<&str> = words.iter().map(|word| word.trim_end_matches('s')).collect();
    match words[..] {
        ["no", "hole"] | ["not", "part" | "used"] => Some(Role::Wall),
        ["none" | "wall" | "off" | "outside" | "invalid" | "unused" | "blocked", ..] => {
            Some(Role::Wall)
        }
        ["peg" | "marble" | "ball" | "stone" | "filled" | "occupied", ..] => Some(Role::Peg),
        ["empty" | "hole" | "vacant", ..] => Some(Role::Empty),
        ["either", ..] => Some(Role::Free),
        _ => None,
    }
}
