//! What a writer says that the symbols mean.

use super::sentence::{EMPTY, NOT, PEG, Word, has, sentences};
use super::symbols::{BLANK, Role, is_possible, value};
use crate::notation::text::quoted;
use crate::sorting::Sorting;

const LINKS: &str = "= : - – — → > is are be mean means denote denotes represent represents stand \
    stands mark marks indicate indicates show shows signifies for as by if";
const WALL: &str = "none wall off outside out invalid unused unusable unplayable blocked forbidden \
    illegal inaccessible unavailable void border boundary padding corner obstacle barrier offboard";
/// Symbols that go by a name.
const NAMES: [(&str, &str); 12] = [
    ("dot period", "."),
    ("star asterisk", "*"),
    ("hash hashes", "#"),
    ("dash dashes hyphen", "-"),
    ("underscore", "_"),
    ("circle", "o"),
    ("crosses", "x"),
    ("white", "○"),
    ("black", "●"),
    ("zero zeroes", "0"),
    ("ones", "1"),
    ("space blank", BLANK),
];

/// What a sentence says of one symbol.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saying<'a> {
    pub symbol: &'a str,
    /// `None` if it is given a meaning that is not understood.
    pub role: Option<Role>,
    /// Whether a word like "is" binds the two. "1 peg" may be a legend or a count.
    pub is_firm: bool,
}

/// Finds phrases like "X = peg", "o stands for an empty hole" and "walls are #" in a line.
pub(super) fn sayings(text: &str) -> Vec<Saying<'_>> {
    let mut sayings = Vec::new();
    for sentence in sentences(text) {
        // Symbols that wait for a role, as the first does in "X and * are pegs".
        let mut waiting = Vec::new();
        for clause in sentence.split(|word| word.is(", ; | and where while whereas")) {
            let found: Vec<_> =
                (0..clause.len()).filter_map(|at| Some((at, symbol(clause, at)?))).collect();
            let before = |nth: usize| {
                &clause[nth.checked_sub(1).map_or(0, |it| found[it].0 + 1)..found[nth].0]
            };
            let after = |nth: usize| {
                &clause[found[nth].0 + 1..found.get(nth + 1).map_or(clause.len(), |it| it.0)]
            };
            let roles_lead = !found.is_empty()
                && !roles(before(0)).is_empty()
                && roles(after(found.len() - 1)).is_empty();
            for (nth, &(at, symbol)) in found.iter().enumerate() {
                let words = if roles_lead { before(nth) } else { after(nth) };
                let (link, words) = match roles_lead {
                    true => (words.last(), &words[words.len().saturating_sub(7)..]),
                    false => (words.first(), &words[..words.len().min(8)]),
                };
                let is_linked = link.is_some_and(|link| link.is(LINKS));
                let is_count = symbol.parse::<u8>().is_ok() && (roles_lead || !is_linked);
                let is_firm = clause[at].is_quoted || (is_linked && !is_count);
                let roles = roles(words);
                if clause.len() == 1 {
                    waiting.push(symbol);
                } else if roles.is_empty()
                    && (is_linked || at == 0)
                    && !is_count
                    && is_a_meaning(words)
                {
                    sayings.push(Saying { symbol, role: None, is_firm });
                } else if !roles.is_empty() {
                    // Which role goes with which of several symbols is more than can be told.
                    let is_sure =
                        waiting.is_empty() || !has(&sentence, "respectively") && waiting.len() < 2;
                    for symbol in waiting.drain(..).chain([symbol]) {
                        let saying =
                            |&role| Saying { symbol, role: is_sure.then_some(role), is_firm };
                        sayings.extend(roles.iter().map(saying));
                    }
                }
            }
        }
    }
    sayings
}

fn is_a_meaning(words: &[Word]) -> bool {
    let is_word = |word: &Word| {
        !word.is(LINKS) && word.text.len() > 2 && word.text.starts_with(char::is_alphabetic)
    };
    words.iter().any(is_word) && !has(words, "space blank nothing")
}

/// The symbol that a word is, if it is spoken of and does no other work in the sentence.
fn symbol<'a>(clause: &[Word<'a>], at: usize) -> Option<&'a str> {
    let word = clause[at];
    let (before, after) = (at.checked_sub(1).map(|at| clause[at]), clause.get(at + 1));
    let is_linked = after.is_some_and(|next| next.is(LINKS));
    let is_named = is_linked || (after.is_none() && before.is_some_and(|it| it.is("are as by =")));
    if word.is_quoted {
        return Some(word.text);
    }
    if let Some((_, symbol)) = NAMES.iter().find(|(names, _)| word.is_noun(names)) {
        let is_role = *symbol == BLANK && before.is_some_and(|it| !it.is("a the are as by"));
        return (is_named && !is_role).then_some(symbol);
    }
    let text = ["'s", "’s", "s"].iter().find_map(|ending| word.text.strip_suffix(ending));
    let text = text
        .filter(|text| text.len() == 1 && is_possible(text) && *text != "I")
        .unwrap_or(word.text);
    let is_number = |word: &Word| word.text.parse::<u8>().is_ok();
    let is_symbol = match text {
        "=" | ":" | "(" | ")" | "[" | "]" | "{" | "}" | "/" | ">" | "→" | "–" | "—" | "%" => {
            false
        }
        "a" | "A" | "I" => is_named,
        "-" if before.is_some_and(|it| !it.is(LINKS)) => is_linked,
        "#" | "*" | "-" | "+" | "•" if at == 0 => is_linked || clause.len() <= 2 && text != "#",
        "x" | "×" if before.as_ref().is_some_and(is_number) && after.is_some_and(is_number) => {
            false
        }
        _ if is_number(&word) && after.is_some_and(|next| next.text.ends_with('s')) => {
            is_linked && text.len() == 1
        }
        _ => text.chars().count() == 1 || (text.starts_with('-') && value(text).is_some()),
    };
    is_symbol.then_some(text)
}

/// The role that some words name; two for "empty or off the board".
fn roles(words: &[Word]) -> Vec<Role> {
    let is_title =
        |at: usize| words.get(at + 1).is_some_and(|next| next.is("solitaire game puzzle board"));
    let is_peg = (0..words.len()).any(|at| words[at].is_noun(PEG) && !is_title(at))
        || has(words, "filled occupied full");
    let is_hole = has(words, "hole gap open free slot valid playable loch trou hueco");
    let is_denied = has(words, NOT);
    let is_empty = has(words, EMPTY) || (is_denied && is_peg);
    let is_wall = has(words, WALL)
        || (is_denied && !is_empty && (is_hole || has(words, "part board used cell")));
    match () {
        () if has(words, "goal target finish final last") => Vec::new(),
        () if has(words, "either") && !is_wall => vec![Role::Free],
        () if is_wall && is_empty && has(words, "or /") => vec![Role::Empty, Role::Wall],
        () if is_wall && (is_empty || !is_peg) => vec![Role::Wall],
        () if is_peg && !is_empty => vec![Role::Peg],
        () => Vec::from_iter((is_empty || is_hole).then_some(Role::Empty)),
    }
}

/// The roles that the writer has given to symbols.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Legend(pub(super) Vec<(String, Role)>);

impl std::str::FromStr for Legend {
    type Err = String;

    /// Reads `peg=o empty=. none=#`, a sentence, or just the symbols in that order.
    fn from_str(text: &str) -> Result<Legend, String> {
        let parts = || text.split([' ', ',', ';']).filter(|part| !part.is_empty());
        let stated = |part: &str| {
            let (name, symbol) = part.split_once('=').filter(|(_, symbol)| !symbol.is_empty())?;
            let role = *roles(&[Word::plain(name)]).first()?;
            Some((symbol.trim_matches(['"', '\'']).to_owned(), role))
        };
        let said = || {
            let said = sayings(text).into_iter().map(|it| Some((it.symbol.to_owned(), it.role?)));
            said.collect::<Option<Vec<_>>>()
                .filter(|said| said.len() >= text.matches('=').count().max(1))
        };
        let bare = || {
            let symbols: Vec<String> = match parts().count() {
                1 if !is_possible(text.trim()) => text.trim().chars().map(String::from).collect(),
                _ => parts().map(String::from).collect(),
            };
            let is_symbol = |it: &String| it != "=" && (it.chars().count() == 1 || is_possible(it));
            ((2..=3).contains(&symbols.len()) && symbols.iter().all(is_symbol))
                .then(|| symbols.into_iter().zip([Role::Peg, Role::Empty, Role::Wall]).collect())
        };
        let pairs = parts().map(stated).collect::<Option<Vec<_>>>().or_else(said).or_else(bare);
        let legend =
            Legend(pairs.filter(|pairs| (1..=32).contains(&pairs.len())).ok_or_else(|| {
                format!(
                    "{} does not give symbols: write it like `peg=o empty=. none=#`",
                    quoted(text)
                )
            })?);
        match legend.0.iter().find(|(symbol, _)| legend.role(symbol).is_none()) {
            Some((symbol, _)) => Err(format!("{} is given two meanings", quoted(symbol))),
            None => Ok(legend),
        }
    }
}

impl Legend {
    /// The role of a symbol, unless it has none or two that clash. Case matters only if the legend
    /// has both cases.
    pub(super) fn role(&self, symbol: &str) -> Option<Role> {
        let exact = self.0.iter().any(|(given, _)| given == symbol);
        let is_it =
            |given: &str| if exact { given == symbol } else { given.eq_ignore_ascii_case(symbol) };
        let mut roles: Vec<Role> =
            self.0.iter().filter(|(given, _)| is_it(given)).map(|it| it.1).collect();
        roles.order();
        roles.dedup();
        match roles[..] {
            [role] => Some(role),
            [Role::Empty, Role::Wall] => Some(Role::EmptyOrWall),
            _ => None,
        }
    }
}
