//! What a writer says that the symbols mean.

use itertools::Itertools;

use super::prose::{Prose, Topic::*, Word, has, sentences};
use super::symbols::{Alphabet, BLANK, Role, is_possible, value};
use super::{ReadError, headers};
use crate::notation::text::quoted;

/// Symbols that go by a name.
#[rustfmt::skip]
const NAMES: [(&str, &str); 15] = [
    ("dot", "."), ("period", "."), ("star", "*"), ("asterisk", "*"), ("hash", "#"), ("dash", "-"),
    ("underscore", "_"), ("circle", "o"), ("cross", "x"), ("white", "○"), ("black", "●"),
    ("zero", "0"), ("iota", "0"), ("space", BLANK), ("blank", BLANK),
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
    let mut sayings: Vec<Saying> = Vec::new();
    for words in sentences(text) {
        let found = (0..words.len()).filter_map(|at| Some((at, symbol(&words, at)?))).collect_vec();
        if let Some(names) = enumerated(&words, !found.is_empty()) {
            let names = names.split(|it| it.text == ",").zip(["0", "1", "2"]);
            sayings.extend(names.map(|(it, symbol)| Saying {
                symbol,
                role: role(it),
                is_firm: true,
            }));
            continue;
        }
        if found.is_empty() {
            // In `isEmpty = {`, what is true may be no peg.
            let is_named = words.windows(2).any(|it| it[0].is(Empty) && it[1].text == "=");
            let truths = ["1", "true"].into_iter().filter(|_| is_named && words.len() < 12);
            sayings.extend(truths.map(|symbol| Saying { symbol, role: None, is_firm: true }));
            continue;
        }
        // The phrases before, between and after the symbols.
        let starts = [0].into_iter().chain(found.iter().map(|it| it.0 + 1));
        let gaps = starts.zip(found.iter().map(|it| it.0).chain([words.len()]));
        let phrases = |(from, to)| words[from..to].split(|it: &Word| it.is(Pause)).collect_vec();
        let gaps = gaps.map(phrases).collect_vec();
        let before = |nth: usize| gaps[nth][gaps[nth].len() - 1].rchunks(7).next().unwrap_or(&[]);
        let after = |nth: usize| gaps[nth + 1][0].chunks(8).next().unwrap_or(&[]);
        // "o and x are pegs and holes", and `PEG, EMPTY = 1, 0`.
        let lists = gaps.iter().map(|gap| gap.iter().filter_map(|it| role(it)).collect_vec());
        let list = lists.filter(|it| !it.is_empty()).exactly_one().ok();
        let list = list.filter(|roles| roles.len() == found.len().max(2));
        // In another script, symbols that are each followed by words may well be a legend.
        let is_foreign = |letter: char| letter.is_alphabetic() && !letter.is_ascii();
        let is_glossed = |nth| after(nth).first().is_some_and(|it| it.text.contains(is_foreign));
        let are_glossed = (0..found.len()).filter(|&nth| is_glossed(nth)).count() > 1;
        let mut shared = None;
        for (nth, &(at, symbol)) in found.iter().enumerate().rev() {
            let (left, right) = (before(nth), after(nth));
            let links = [right.first(), left.last()].map(|it| it.is_some_and(|it| it.is(Link)));
            let linked = role(right).filter(|_| links[0]).or(role(left).filter(|_| links[1]));
            let roles_lead = role(before(0)).is_some() && role(after(found.len() - 1)).is_none();
            let near = role(if roles_lead || right.is_empty() { left } else { right });
            // The first of "X and * are pegs" shares the role of the next.
            shared = shared.filter(|_| gaps[nth + 1].iter().map(|it| it.len()).eq([0, 0]));
            let role = list.as_ref().map(|it| it[nth]).or(linked).or(near).or(shared);
            let is_count = words[at].is(Number) && !links[0];
            // "Figure 1: the board" gives no meaning.
            let is_linked = (linked.is_some() && !is_count) || (links[0] && !words[at].is(Number));
            let is_firm = is_linked || words[at].is(Quoted) || list.is_some();
            let is_word = |it: &Word| !it.is(Link) && it.text.len() > 2 && named(it.text).is_none();
            let is_meant = (links[0] || left.is_empty()) && !is_count && right.iter().any(is_word);
            let is_meant = is_meant || (is_glossed(nth) && (at == 0 || are_glossed));
            if role.is_some() || is_meant {
                sayings.push(Saying { symbol, role, is_firm });
            }
            shared = role;
        }
    }
    sayings
}

/// The names that code numbers from 0, as in `enum { PEG, EMPTY }` and `PEG, EMPTY = range(2)`.
fn enumerated<'w, 'a>(words: &'w [Word<'a>], has_values: bool) -> Option<&'w [Word<'a>]> {
    let find = |text: &str| words.iter().position(|it| it.text == text);
    let listed = find("enum").and(find("{")).filter(|_| !has_values).map(|at| &words[at + 1..]);
    let equals = find("=").filter(|&at| find("range") == Some(at + 1));
    listed.or(equals.filter(|&at| find(",").is_some_and(|it| it < at)).map(|at| &words[..at]))
}

fn named(word: &str) -> Option<&'static str> {
    let is_it = |name: &str| word.get(..name.len()).is_some_and(|it| it.eq_ignore_ascii_case(name));
    NAMES.iter().find(|it| is_it(it.0) && "es".ends_with(&word[it.0.len()..])).map(|it| it.1)
}

/// The symbol that a word is, if it is spoken of and does no other work in the sentence.
fn symbol<'a>(words: &[Word<'a>], at: usize) -> Option<&'a str> {
    let (word, before) = (words[at], &words[at.saturating_sub(1)..at]);
    let after = words.get(at + 1).filter(|it| !it.is(Pause));
    let is_linked = after.is_some_and(|next| next.is(Link) && next.text != ">");
    let is_named = is_linked || (after.is_none() && has(before, &[Link]));
    let is_counting = !is_linked && after.is_some_and(|next| next.text.ends_with('s'));
    let singular = ["'s", "’s", "s"].iter().find_map(|ending| word.text.strip_suffix(ending));
    let text = singular.filter(|it| it.len() == 1 && is_possible(it)).unwrap_or(word.text);
    let is_symbol = match text {
        _ if word.is(Quoted) => true,
        // "An empty space is o" says nothing of blanks.
        _ if named(text).is_some() => is_named && !has(before, &[Empty, Hole, Filled]),
        "a" | "A" | "I" => is_named,
        "-" if at > 0 && !has(before, &[Link, Pause]) => is_linked,
        // A bullet, or the sign of a comment.
        "#" | "*" | "-" | "+" | "•" if at == 0 => is_linked || (words.len() <= 2 && text != "#"),
        "x" | "×" if has(before, &[Number]) && after.is_some_and(|it| it.is(Number)) => false,
        _ if word.is(Number) && is_counting => false,
        _ if text.chars().count() == 1 => !"=:()[]{}/>→–—%,;|".contains(text),
        _ => text.starts_with('-') && value(text).is_some(),
    };
    is_symbol.then(|| named(text).unwrap_or(text))
}

/// The role that some words name.
fn role(words: &[Word]) -> Option<Role> {
    let is_title = words.windows(2).any(|it| it[0].is(Peg) && it[1].is(Board));
    let is_peg = (has(words, &[Peg]) && !is_title) || has(words, &[Filled]);
    let is_denied = has(words, &[Not]);
    let is_empty = has(words, &[Empty]) || (is_denied && is_peg);
    // "There is none" speaks of a peg.
    let is_outside = words.iter().any(|it| it.is(Wall) && (it.text != "none" || words.len() < 3));
    let is_wall = is_outside || (is_denied && !is_empty && has(words, &[Hole, Board]));
    let is_both = is_wall && is_empty && words.iter().any(|it| ["or", "/"].contains(&it.text));
    match () {
        () if has(words, &[Finish]) || words.iter().any(|it| it.text == "last") => None,
        () if has(words, &[Either]) && !is_wall => Some(Role::Free),
        () if is_both => Some(Role::EmptyOrWall),
        () if is_wall && (is_empty || !is_peg) => Some(Role::Wall),
        () if is_peg && !is_empty => Some(Role::Peg),
        () => (is_empty || has(words, &[Hole])).then_some(Role::Empty),
    }
}

/// The roles that the writer has given to symbols.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Legend(Vec<(String, Role)>);

impl std::str::FromStr for Legend {
    type Err = String;

    /// Reads `peg=o empty=. none=#`, a sentence, or just the symbols in that order.
    fn from_str(text: &str) -> Result<Legend, String> {
        let parts = || text.split([' ', ',', ';']).filter(|part| !part.is_empty());
        let stated = |part: &str| {
            let (name, symbol) = part.split_once('=').filter(|(_, symbol)| !symbol.is_empty())?;
            Some((symbol.trim_matches(['"', '\'']).to_owned(), role(&[Word::new(name)])?))
        };
        let said = sayings(text).into_iter().filter_map(|it| Some((it.symbol.into(), it.role?)));
        let least = text.matches('=').count().max(1);
        let said = Some(said.collect_vec()).filter(|said| said.len() >= least);
        let apart = |it: &str| it.chars().map(String::from).collect_vec();
        let bare = parts().flat_map(|it| if is_possible(it) { vec![it.into()] } else { apart(it) });
        let bare = bare.collect_vec();
        let is_bare = (2..=3).contains(&bare.len()) && !text.contains('=');
        let bare = bare.into_iter().zip([Role::Peg, Role::Empty, Role::Wall]).collect_vec();
        let pairs = parts().map(stated).collect::<Option<_>>().or(said).or(is_bare.then_some(bare));
        let legend = Legend(pairs.filter(|it| it.len() <= 32).unwrap_or_default());
        let advice = "does not give symbols: write it like `peg=o empty=. none=#`";
        match legend.0.iter().find(|(symbol, _)| legend.role(symbol).is_none()) {
            Some((symbol, _)) => Err(format!("{} is given two meanings", quoted(symbol))),
            None if legend.0.is_empty() => Err(format!("{} {advice}", quoted(text))),
            None => Ok(legend),
        }
    }
}

impl Legend {
    /// The symbols that are given a meaning anywhere, which rows may hold beside the usual ones.
    pub(super) fn symbols_named(text: &str, given: Option<&Legend>) -> Vec<String> {
        let mut named = given.cloned().unwrap_or_default().0;
        for line in text.lines().filter(|line| line.contains([' ', '=', ':'])).take(1000) {
            let stated = headers::split(line).filter(|it| it.0.eq_ignore_ascii_case("symbols"));
            named.extend(stated.and_then(|it| it.1.parse().ok()).map_or(vec![], |Legend(all)| all));
            let said = sayings(line).into_iter().filter(|saying| saying.is_firm);
            named.extend(said.filter_map(|it| Some((it.symbol.into(), it.role?))));
        }
        named.into_iter().flat_map(|(symbol, _)| [symbol.to_uppercase(), symbol]).collect()
    }

    /// What the prose says of the symbols that are `used`. A meaning that is not understood is an
    /// error, unless the format or the other meanings settle it.
    pub(super) fn of(prose: &[Prose], used: &Alphabet, is_own: bool) -> Result<Legend, ReadError> {
        // A dot, a ring or a cross may have been typed in one form and drawn in another.
        let spelling = |symbol: &str| {
            let kin =
                [".·∙⋅", "oO○⚪оО", "●⚫", "xX×хХ"].into_iter().find(|it| it.contains(symbol));
            let is_kin = |it| symbol.eq_ignore_ascii_case(it) || kin.unwrap_or("").contains(it);
            let drawn = used.get(symbol).or(used.iter().find(|it| is_kin(it)));
            drawn.copied().or((symbol == BLANK).then_some(BLANK))
        };
        // A header that could pass for a legend is written as such a note.
        let prose = prose.iter().filter(|it| !(is_own && it.text.starts_with("note: (")));
        let said = prose.flat_map(|it| sayings(it.text).into_iter().zip(std::iter::repeat(it)));
        let drawn = said.filter_map(|(it, prose)| Some((spelling(it.symbol)?, it, prose)));
        let mut said = drawn.take(100).collect_vec();
        // Words like "1 peg" are a legend only beside others, and give way to firm ones.
        let firm: Alphabet = said.iter().filter(|it| it.1.is_firm).map(|it| it.0).collect();
        let are_several = !said.iter().map(|it| it.0).all_equal();
        said.retain(|it| it.1.is_firm || (are_several && !firm.contains(it.0)));
        let legend = Legend(said.iter().filter_map(|it| Some((it.0.into(), it.1.role?))).collect());
        let with = |role| used.iter().filter(|it| **it != BLANK && legend.role(it) == role).count();
        let is_settled = is_own || (with(Some(Role::Peg)) > 0 && with(None) < 2);
        let doubt = said.iter().rfind(|(symbol, it, _)| match legend.role(symbol) {
            None => *symbol != BLANK && (it.role.is_some() || !is_settled),
            role => role == Some(Role::Empty) && with(role) > 1,
        });
        let Some((symbol, _, prose)) = doubt else { return Ok(legend) };
        let advice = "add a line like `symbols: peg=X empty=o none=.`";
        Err(prose.fault(&format!("leaves it unclear what {} means: {advice}", quoted(symbol))))
    }

    /// The role of a symbol, unless it has none or two that clash. Case matters only if the legend
    /// has both cases.
    pub(super) fn role(&self, symbol: &str) -> Option<Role> {
        let exact = self.0.iter().any(|(given, _)| given == symbol);
        let is_it = |it: &str| if exact { it == symbol } else { it.eq_ignore_ascii_case(symbol) };
        let roles = self.0.iter().filter(|(given, _)| is_it(given)).map(|it| it.1);
        match roles.minmax().into_option()? {
            (one, other) if one == other => Some(one),
            (one, other) => (one != Role::Peg && other != Role::Free).then_some(Role::EmptyOrWall),
        }
    }
}
