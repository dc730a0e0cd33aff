//! From a typed solution to runs of hole names.

use super::JumpsError;
use crate::notation::text::{Place, quoted};

/// A hole as it was typed: `d4`, or its number.
#[derive(Clone, Copy, Debug)]
pub(super) struct Name<'a> {
    pub text: &'a str,
    pub place: Place,
}

impl Name<'_> {
    pub fn is_number(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_digit())
    }
}

/// Holes that were written together: a jump, a chain of jumps, or bare pairs.
pub(super) struct Run<'a> {
    pub names: Vec<Name<'a>>,
    /// Whether dashes or arrows join them.
    pub linked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Hole,
    /// A dash, an arrow, or a word like "to".
    Link,
    /// Punctuation that ends a run.
    Stop,
    /// A word or sign that has no place in a solution.
    Other,
}

type Token<'a> = (Kind, Name<'a>);

const LINK_WORDS: [&str; 4] = ["to", "x", "over", "into"];
const FILLER_WORDS: [&str; 10] =
    ["move", "moves", "jump", "jumps", "step", "from", "then", "and", "peg", "solution"];

/// The runs of a text, in order. Titles, comments and the numbers of a list are left out.
pub(super) fn runs(text: &str) -> Result<Vec<Run<'_>>, JumpsError> {
    let mut lines: Vec<Vec<Token>> = Vec::new();
    for (line, text) in (1..).zip(text.lines()) {
        let code = text.split("//").next().and_then(|text| text.split('#').next());
        let tokens = without_heading(tokenize(line, code.unwrap_or(text)));
        let has_link = tokens.windows(2).any(|pair| {
            matches!((pair[0].0, pair[1].0), (Kind::Hole, Kind::Link) | (Kind::Link, Kind::Hole))
        });
        let is_title =
            lines.is_empty() && tokens.first().is_some_and(|first| first.0 == Kind::Other);
        match tokens.iter().find(|token| token.0 == Kind::Other) {
            Some((_, word)) if has_link && !is_title => {
                return Err(unreadable(word, "is not a hole: write jumps like d2-d4 or 5-17"));
            }
            None if tokens.iter().any(|token| token.0 == Kind::Hole) => lines.push(tokens),
            _ => {}
        }
    }
    let joins = |pair: &[Token]| (pair[0].0, pair[1].0) == (Kind::Hole, Kind::Link);
    if lines.iter().any(|tokens| tokens.windows(2).any(joins)) {
        linked_runs(&lines)
    } else {
        Ok(lines.iter().flat_map(|tokens| bare_runs(tokens)).collect())
    }
}

pub(super) fn unreadable(name: &Name, cause: &str) -> JumpsError {
    JumpsError::Unreadable { place: name.place, cause: format!("{} {cause}", quoted(name.text)) }
}

fn tokenize(line: usize, text: &str) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = Vec::new();
    let (mut rest, mut column, mut in_brackets) = (text, 1, false);
    while let Some(first) = rest.chars().next() {
        let run =
            |text: &str, class: fn(char) -> bool| text.len() - text.trim_start_matches(class).len();
        let letters = run(rest, char::is_alphabetic);
        let digits = run(&rest[letters..], |each| each.is_ascii_digit());
        let after_hole = tokens.last().is_some_and(|(kind, name)| {
            *kind == Kind::Hole && name.place.column + name.text.len() == column
        });
        let is_one_of =
            |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(&rest[..letters]));
        let (kind, length) = match first {
            // The x of d2xd4 or 5x17, but not the column of v2x2.
            'x' | 'X'
                if after_hole
                    && (letters == 2 || tokens.last().is_some_and(|last| last.1.is_number())) =>
            {
                (Some(Kind::Link), 1)
            }
            _ if letters <= 1 && digits > 0 => (Some(Kind::Hole), letters + digits),
            _ if is_one_of(&LINK_WORDS) => (Some(Kind::Link), letters),
            _ if is_one_of(&FILLER_WORDS) => (None, letters),
            _ if letters > 0 => (Some(Kind::Other), letters + digits),
            '-' | '>' | '=' | '×' | '−' | '‐'..='―' | '→' | '⇒' | '⟶' | '➔' | '➜' | '➡' => {
                (Some(Kind::Link), first.len_utf8())
            }
            ',' | ';' | '.' | ':' | '(' | ')' | '[' | ']' | '{' | '}' | '|' | '/' => {
                (Some(Kind::Stop), 1)
            }
            '"' | '\'' | '`' | '*' | '•' | '‘'..='”' | '\u{fe0f}' => (None, first.len_utf8()),
            _ => ((!first.is_whitespace()).then_some(Kind::Other), first.len_utf8()),
        };
        let name = Name { text: &rest[..length], place: Place { line, column } };
        // "3." and "3)" number a list, but the 17 of "5-17." or "(5, 17)" is a hole.
        let numbers_a_list = after_hole
            && matches!(first, '.' | ':' | ')')
            && match tokens[..] {
                [.., (Kind::Link, _), _] => false,
                [.., (_, before), (_, last)] if in_brackets => {
                    last.is_number() && before.text == "("
                }
                [.., (Kind::Hole, _), _] if rest[1..].trim().is_empty() => false,
                [.., (_, last)] => last.is_number(),
                [] => false,
            };
        if numbers_a_list {
            tokens.pop();
        }
        in_brackets = first == '(' || (in_brackets && first != ')');
        tokens.extend(kind.map(|kind| (kind, name)));
        column += name.text.chars().count();
        rest = &rest[length..];
    }
    tokens
}

/// Drops words before a colon, as in "My answer: d2-d4".
fn without_heading(mut tokens: Vec<Token>) -> Vec<Token> {
    let colon = tokens.iter().position(|token| token.1.text == ":");
    if let Some(colon) = colon.filter(|_| tokens[0].0 == Kind::Other) {
        tokens.drain(1..=colon);
        if tokens.iter().any(|token| token.0 == Kind::Link) {
            tokens.remove(0);
        }
    }
    tokens
}

fn linked_runs<'a>(lines: &[Vec<Token<'a>>]) -> Result<Vec<Run<'a>>, JumpsError> {
    let mut runs: Vec<Run> = Vec::new();
    // A link that waits for its second hole, which may stand on the next line.
    let mut open: Option<Name> = None;
    for tokens in lines {
        let mut after_hole = false;
        for (index, &(kind, name)) in tokens.iter().enumerate() {
            let leads = tokens.get(index + 1).is_some_and(|next| next.0 == Kind::Link);
            match (kind, runs.last_mut()) {
                (Kind::Hole, Some(run)) if open.take().is_some() => run.names.push(name),
                (Kind::Hole, _) if index == 0 && name.is_number() && !leads && tokens.len() > 1 => {
                    continue;
                }
                (Kind::Hole, _) => runs.push(Run { names: vec![name], linked: true }),
                (Kind::Link, _) if after_hole => open = Some(name),
                (Kind::Stop, _) if open.is_some() => break,
                _ => {}
            }
            after_hole = kind == Kind::Hole;
        }
        if tokens.last().is_some_and(|last| last.0 != Kind::Link) && open.is_some() {
            break;
        }
    }
    open.map_or(Ok(runs), |link| Err(unreadable(&link, "has no hole after it")))
}

fn bare_runs<'a>(tokens: &[Token<'a>]) -> Vec<Run<'a>> {
    let parts = tokens.split(|(kind, name)| *kind == Kind::Stop && name.text != ",");
    let names = |part: &[Token<'a>]| {
        part.iter().filter(|token| token.0 == Kind::Hole).map(|token| token.1).collect()
    };
    parts
        .map(|part| Run { names: names(part), linked: false })
        .filter(|run| !run.names.is_empty())
        .collect()
}
