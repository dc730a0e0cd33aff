//! A typed solution as names, links and words, without its comments, pictures and list numbers.

use itertools::Itertools;

use super::clutter::{drop_line_numbers, drop_numbered_board, is_picture, without_counts};
use super::ways::Name;
use crate::notation::text::Place;
use crate::puzzle::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Name(Name),
    /// A dash or an arrow.
    Link,
    /// A word like "to".
    To,
    /// A word that the jumped hole follows.
    Over,
    /// A word that either hole may follow: "4 jumps 2", `4x1`.
    Takes,
    /// Down and right, as the board is drawn.
    Direction(Step),
    /// A word that is at home among jumps.
    Filler,
    /// Any other word.
    Word,
    Comma,
    Bracket,
    /// What ends a jump.
    Stop,
    /// What ends a sentence or a line.
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub place: Place,
}

impl Token<'_> {
    pub fn number(&self) -> Option<isize> {
        if let Kind::Name(Name::Number(number)) = self.kind { Some(number) } else { None }
    }

    /// A lone letter's place in the alphabet, from 1.
    pub fn letter(&self) -> Option<isize> {
        let Kind::Name(Name::Letter(letter)) = self.kind else { return None };
        Some(letter.to_ascii_lowercase() as isize - 'a' as isize + 1)
    }

    pub fn is_from(&self) -> bool {
        self.kind == Kind::Stop && ["from", "src", "source"].contains(&&*self.text.to_lowercase())
    }

    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Name(name) if !matches!(name, Name::Letter(_)))
    }

    pub fn touches(&self, next: &Token) -> bool {
        self.place.column + self.text.chars().count() == next.place.column
    }
}

#[rustfmt::skip]
const WORDS: [(&str, Kind); 14] = [
    ("to into onto landing lands land fill nach dst dest destination", Kind::To),
    ("over removing remove removes capturing taking via across through", Kind::Over),
    ("jumps jump jumped takes captures", Kind::Takes),
    ("move moves moved step take peg pegs marble tee pin hole position pos the at in on row col column \
      solution and", Kind::Filler),
    ("from src source then next", Kind::Stop),
    ("centre center", Kind::Name(Name::Centre)),
    ("up upward upwards north u n ↑ ^", Kind::Direction((-1, 0))),
    ("down downward downwards south d s v ↓", Kind::Direction((1, 0))),
    ("left west l w ← <", Kind::Direction((0, -1))),
    ("right east r e", Kind::Direction((0, 1))),
    ("upleft northwest ul nw ↖", Kind::Direction((-1, -1))),
    ("upright northeast ur ne ↗", Kind::Direction((-1, 1))),
    ("downleft southwest dl sw ↙", Kind::Direction((1, -1))),
    ("downright southeast dr se ↘", Kind::Direction((1, 1))),
];

pub(super) fn known(word: &str) -> Option<Kind> {
    let is_it =
        |words: &str| words.split_ascii_whitespace().any(|known| known.eq_ignore_ascii_case(word));
    WORDS.iter().find(|(words, _)| is_it(words)).map(|&(_, kind)| kind)
}

pub(super) fn tokens(text: &str) -> Vec<Token<'_>> {
    // Among other arrows, one to the right is a direction too.
    let leads_nowhere = |rest: &str| !begins_name(rest.trim_start_matches([' ', '(']), true);
    let has_arrows = text.contains(['↑', '↓'])
        || text.split('←').skip(1).any(leads_nowhere)
        || [['←', '→'], ['←', '>'], ['^', '<']]
            .iter()
            .any(|both| both.iter().all(|&it| text.contains(it)));
    let mut lines: Vec<Vec<Token>> = Vec::new();
    for (line, text) in (1..).zip(text.lines()) {
        let is_comment =
            |&(at, _): &(usize, &str)| !text[at + 1..].starts_with(|it: char| it.is_ascii_digit());
        let end = text.match_indices('#').find(is_comment).map_or(text.len(), |(at, _)| at);
        let code = text[..end].split("//").next().unwrap_or(text);
        if !is_picture(code) {
            lines.push(jumper_first(spelled_out(tokenize(line, code, has_arrows))));
        }
    }
    drop_numbered_board(&mut lines);
    drop_line_numbers(&mut lines);
    lines.into_iter().flat_map(without_counts).collect()
}

fn tokenize(line: usize, text: &str, has_arrows: bool) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = Vec::new();
    let (mut rest, mut column, mut before) = (text, 1, ' ');
    while let Some(first) = rest.chars().next() {
        let run = |text: &str, class: &dyn Fn(char) -> bool| {
            text.len() - text.trim_start_matches(class).len()
        };
        let digits_at = |at: usize| run(&rest[at..], &|it| it.is_ascii_digit());
        let letters = run(rest, &|it| it.is_alphabetic());
        let (digits, single) = (digits_at(letters), first.len_utf8());
        let number =
            |from: usize, to: usize| rest[from..to].parse::<isize>().ok().filter(|_| to - from < 4);
        let last = tokens.last().filter(|_| before.is_ascii_digit());
        let is_signed = "-−".contains(first)
            && digits_at(single) > 0
            && (before == '('
                || before == ','
                || before == ' ' && tokens.last().is_some_and(|it| it.text == ","));
        let (kind, length) = match first {
            // The x of d2xd4 or 5x17, but not the column of v2x2.
            'x' | 'X' if last.is_some_and(|it| letters == 2 || it.number().is_some()) => {
                (Some(Kind::Takes), 1)
            }
            // The two halves of r3c1.
            'r' | 'R'
                if letters == 1
                    && digits > 0
                    && rest[1 + digits..].starts_with(['c', 'C'])
                    && number(1, 1 + digits).is_some()
                    && digits_at(2 + digits) > 0 =>
            {
                (None, 1)
            }
            'c' | 'C'
                if letters == 1 && digits > 0 && last.is_some_and(|it| it.number().is_some()) =>
            {
                (None, 1)
            }
            _ if letters == 0 && digits > 0 => (
                Some(number(0, digits).map_or(Kind::Word, |it| Kind::Name(Name::Number(it)))),
                digits,
            ),
            _ if is_signed => {
                let end = single + digits_at(single);
                (
                    Some(
                        number(single, end).map_or(Kind::Word, |it| Kind::Name(Name::Number(-it))),
                    ),
                    end,
                )
            }
            _ if letters == 1 && first.is_ascii() => {
                let letter = first.to_ascii_lowercase() as isize - 'a' as isize + 1;
                let name = if digits == 0 {
                    Some(Name::Letter(first))
                } else {
                    number(1, 1 + digits).map(|it| Name::Square(letter, it))
                };
                (Some(name.map_or(Kind::Word, Kind::Name)), 1 + digits)
            }
            _ if letters > 0 => match known(&rest[..letters]) {
                Some(kind) => (Some(kind), letters),
                None => (Some(Kind::Word), letters + digits),
            },
            '→' | '>' if has_arrows => (Some(Kind::Direction((0, 1))), single),
            '←' | '<' if !has_arrows && (first == '←' || rest.starts_with("<-")) => {
                (Some(Kind::Link), single + run(&rest[single..], &is_link))
            }
            '↑' | '↓' | '←' | '^' | '<' | '↖'..='↙' if has_arrows || !first.is_ascii() => {
                (known(&rest[..single]), single)
            }
            _ if is_link(first) => (Some(Kind::Link), run(rest, &is_link)),
            '.' if rest.starts_with("..")
                && begins_name(rest.trim_start_matches(['.', ' ']), true) =>
            {
                (Some(Kind::Link), run(rest, &|it| it == '.'))
            }
            '×' => (Some(Kind::Takes), single),
            // Between two names these join them, as in `4:1` and `d2/d4`.
            ':' | '/' | '.' if before.is_ascii_digit() && begins_name(&rest[1..], first != '.') => {
                (Some(Kind::Comma), 1)
            }
            ',' => (Some(Kind::Comma), 1),
            '(' | ')' | '[' | ']' | '{' | '}' => (Some(Kind::Bracket), 1),
            ';' | '|' | '/' => (Some(Kind::Stop), 1),
            ':' if tokens
                .last()
                .is_some_and(|it| matches!(it.kind, Kind::To | Kind::Over) || it.is_from()) =>
            {
                (None, 1)
            }
            '.' | ':' | '!' | '?' => (Some(Kind::End), 1),
            '"' | '\'' | '`' | '*' | '•' | '#' | '‘'..='”' | '\u{fe0f}' => (None, single),
            _ => ((!first.is_whitespace()).then_some(Kind::Word), single),
        };
        tokens.extend(kind.map(|kind| Token {
            kind,
            text: &rest[..length],
            place: Place { line, column },
        }));
        column += rest[..length].chars().count();
        before = rest[..length].chars().next_back().unwrap_or(first);
        rest = &rest[length..];
    }
    tokens.push(Token { kind: Kind::End, text: "\n", place: Place { line, column } });
    tokens
}

fn begins_name(text: &str, may_have_letter: bool) -> bool {
    let digits = text.strip_prefix(|it: char| may_have_letter && it.is_ascii_alphabetic());
    digits.unwrap_or(text).starts_with(|it: char| it.is_ascii_digit())
}

fn is_link(sign: char) -> bool {
    matches!(
        sign,
        '-' | '>' | '=' | '~' | '−' | '‐'
            ..='―' | '→' | '⇒' | '⇨' | '⟶' | '⟹' | '➔'..='➾' | '↦' | '»'
    )
}

/// Turns "over 4 with 7" into "7 over 4".
fn jumper_first(mut tokens: Vec<Token>) -> Vec<Token> {
    let is_means = |it: &Token| ["with", "using"].contains(&&*it.text.to_lowercase());
    for with in tokens.iter().positions(is_means).collect_vec() {
        let is_filler = |it: &&Token| it.kind == Kind::Filler;
        let jumper = with + 1 + tokens[with + 1..].iter().take_while(is_filler).count();
        let Some((jumped, before)) = tokens[..with].split_last() else { continue };
        let lead = before.iter().rposition(|it| it.kind != Kind::Filler);
        if let Some(over) = lead.filter(|&at| matches!(tokens[at].kind, Kind::Over | Kind::Takes))
            && jumped.is_name()
            && tokens[jumper].is_name()
        {
            tokens[over] = Token { kind: Kind::Over, text: "over", ..tokens[over] };
            tokens[with].kind = Kind::Filler;
            tokens[over..=jumper].rotate_right(1);
        }
    }
    tokens
}

/// The text with each number of four digits as a jump between two holes of two, if it has one.
pub(super) fn with_digits_parted(text: &str) -> Option<String> {
    let runs = text.as_bytes().chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit());
    let parted = runs.map(|run| match *run {
        [a @ b'0'..=b'9', b, c, d] => vec![a, b, b'-', c, d],
        _ => run.to_vec(),
    });
    String::from_utf8(parted.concat()).ok().filter(|parted| parted != text)
}

/// A line like `ex,lj,ck` or `ex/lj/mGI` has a letter for each hole.
fn spelled_out(tokens: Vec<Token>) -> Vec<Token> {
    let from = tokens.iter().rposition(|it| it.text == ":").map_or(0, |at| at + 1);
    let is_word =
        |it: &&Token| it.text.len() > 1 && it.text.bytes().all(|byte| byte.is_ascii_alphabetic());
    let words = || tokens[from..].iter().filter(is_word);
    let short = words().filter(|word| word.text.len() == 2).count();
    let is_listed = short == words().count()
        || (words().count() > 2
            && !tokens[from..].windows(2).any(|pair| pair.iter().all(|it| is_word(&it))));
    if short == 0
        || !is_listed
        || tokens[from..].iter().any(|it| matches!(it.kind, Kind::Name(_) | Kind::Link))
    {
        return tokens;
    }
    let mut spelled = tokens[..from].to_vec();
    for token in &tokens[from..] {
        if !is_word(&token) {
            spelled.push(*token);
            continue;
        }
        for (at, letter) in token.text.char_indices() {
            let place = Place { column: token.place.column + at, ..token.place };
            spelled.push(Token {
                kind: Kind::Name(Name::Letter(letter)),
                text: &token.text[at..=at],
                place,
            });
        }
        spelled.push(Token { kind: Kind::Stop, ..*token });
    }
    spelled
}
