//! Prose as words, for `legend` and `claims` to look through.

/// A sentence is cut here, since some of its words are compared with all the others.
const MAX_WORDS: usize = 200;

/// A word, a number or a sign.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    /// Whether it is one character in quotes or brackets of its own, and so surely a symbol.
    pub is_quoted: bool,
}

impl Word<'_> {
    pub fn plain(text: &str) -> Word<'_> {
        Word { text, is_quoted: false }
    }

    /// Whether it is in a list that has spaces between its words.
    pub fn is(&self, list: &str) -> bool {
        let mut words = list.as_bytes().split(|&byte| byte == b' ');
        !self.is_quoted && words.any(|word| word.eq_ignore_ascii_case(self.text.as_bytes()))
    }

    /// The same, in the singular or the plural.
    pub fn is_noun(&self, list: &str) -> bool {
        let singular = self.text.strip_suffix(['s', 'S']);
        self.is(list) || singular.is_some_and(|text| Word { text, ..*self }.is(list))
    }
}

pub(super) const PEG: &str = "peg marble ball stone pin tee piece counter token bead pawn checker \
    pebble soldier stein stift kugel pion bille ficha canica";
pub(super) const EMPTY: &str = "empty vacant vacancy vacate vacated unoccupied unfilled missing \
    removed leer frei vide vacío";
pub(super) const NOT: &str =
    "no not non never without cannot can't don't doesn't isn't aren't kein";

pub(super) fn has(words: &[Word], list: &str) -> bool {
    words.iter().any(|word| word.is_noun(list))
}

/// The sentences of a line. Names from code, like `goalRow` and `EMPTY_HOLE`, come apart.
pub(super) fn sentences(text: &str) -> Vec<Vec<Word<'_>>> {
    let (mut sentences, mut words) = (Vec::new(), Vec::new());
    let (mut rest, mut before) = (text, ' ');
    while let Some(first) = rest.chars().next() {
        let (mut length, mut ahead) = (first.len_utf8(), rest.chars().skip(1));
        let (second, third) = (ahead.next().unwrap_or(' '), ahead.next().unwrap_or(' '));
        let is_quote = |sign| "\"'`‘’“”".contains(sign);
        let is_prefix = "_#".contains(first) && second.is_alphabetic();
        let is_silent =
            first.is_whitespace() || is_quote(first) || first == '\u{fe0f}' || is_prefix;
        if (is_quote(first) && is_quote(third)) || (first, third) == ('(', ')') {
            let symbol = &rest[length..][..second.len_utf8()];
            words
                .push(Word { text: if second == ' ' { "space" } else { symbol }, is_quoted: true });
            length += symbol.len() + third.len_utf8();
        } else if first.is_alphanumeric()
            || (first == '-' && second.is_ascii_digit() && !before.is_alphanumeric())
        {
            length = word_length(rest);
            words.push(Word::plain(&rest[..length]));
        } else if "-=".contains(first) && second == '>' {
            length += 1;
            words.push(Word::plain("="));
        } else if ".!?".contains(first) && !before.is_whitespace() && !"=:(,".contains(before) {
            sentences.push(std::mem::take(&mut words));
        } else if !is_silent {
            words.push(Word::plain(&rest[..length]));
        }
        if words.len() == MAX_WORDS {
            sentences.push(std::mem::take(&mut words));
        }
        before = rest[..length].chars().next_back().unwrap_or(first);
        rest = &rest[length..];
    }
    sentences.push(words);
    sentences
}

/// A word goes on over an apostrophe, and a jump like `d2-d4` over its dash.
fn word_length(text: &str) -> usize {
    let mut letters = text.char_indices().peekable();
    let mut before = letters.next().map_or(' ', |(_, first)| first);
    while let Some((at, letter)) = letters.next() {
        let next = letters.peek().map_or(' ', |&(_, next)| next);
        let goes_on = match letter {
            '\'' | '’' => next.is_alphabetic(),
            '-' => at > 1 && before.is_ascii_digit() && next.is_alphanumeric(),
            _ => letter.is_alphanumeric() && !(before.is_lowercase() && letter.is_uppercase()),
        };
        if !goes_on {
            return at;
        }
        before = letter;
    }
    text.len()
}
