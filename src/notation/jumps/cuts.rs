//! Other ways to cut a text into jumps, for when it has a fault as it stands.

use std::mem::discriminant;

use itertools::Itertools;

use super::tokens::{Kind, Token};
use super::ways::Name;
use crate::sorting::Sorting;

/// The most lines of a title, or of closing words, that are left out.
const MAX_PROSE_LINES: usize = 8;

fn lines<'t, 'a>(tokens: &'t [Token<'a>]) -> impl DoubleEndedIterator<Item = &'t [Token<'a>]> {
    tokens.chunk_by(|one, next| one.place.line == next.place.line)
}

/// The text as it is, in the order of its numbers, and without what may count or label its lines.
pub(super) fn layouts<'a>(tokens: &[Token<'a>]) -> Vec<Vec<Token<'a>>> {
    let mut all = vec![tokens.to_vec(), by_numbers(tokens), lines(tokens).flat_map(bare).collect()];
    all.dedup_by(|one, next| one.iter().map(|it| it.place).eq(next.iter().map(|it| it.place)));
    all
}

/// A list may count down, or stand in columns.
fn by_numbers<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let number = |it: &Token| it.text.parse::<usize>().ok().filter(|_| it.kind == Kind::End);
    let mut items = tokens.chunk_by(|_, next| number(next).is_none()).collect_vec();
    items.order_by_key(|item| number(&item[0]));
    let numbers = items.iter().filter_map(|item| number(&item[0]));
    let is_whole = numbers.tuple_windows().all(|(one, next)| one + 1 == next);
    if is_whole { items.concat() } else { tokens.to_vec() }
}

/// The jump of a line like `Step 1/13: 6-1 [13 left]`.
fn bare<'a>(line: &[Token<'a>]) -> Vec<Token<'a>> {
    let has_link = |tokens: &[Token]| tokens.iter().any(|it| it.kind == Kind::Link);
    let names = |tokens: &[Token]| tokens.iter().filter(|it| it.is_name()).count();
    let colon = line.iter().position(|it| it.kind == Kind::End && it.text == ":");
    let line =
        &line[colon.filter(|&at| !has_link(&line[..at]) || has_link(&line[at..])).unwrap_or(0)..];
    let open = line.iter().rposition(|it| it.kind == Kind::Bracket && "([".contains(it.text));
    let end = line.len() - 1;
    let remark = open.filter(|&at| names(&line[..at]) > 1 && names(&line[at..]) < 2);
    [&line[..remark.unwrap_or(end)], &line[end..]].concat()
}

fn is_square(token: &Token) -> bool {
    matches!(token.kind, Kind::Name(Name::Square(..)))
}

/// Whether names like `d2` and `d4` stand together, which is never by chance.
pub(super) fn has_sure_jump(tokens: &[Token]) -> bool {
    tokens.iter().positions(is_square).tuple_windows().any(|(one, next)| next < one + 3)
}

/// Whether a line may be mere words with figures in them, like "Solved in 0.25 s" or "v1.2".
fn may_be_prose(line: &[Token]) -> bool {
    let has_words = line.iter().any(|it| it.kind == Kind::Word || is_square(it));
    line.len() == 1 || (has_words && !has_sure_jump(line))
}

/// Whether a word or a sign may join two names of the line.
fn may_have_jump(line: &[Token]) -> bool {
    use Kind::{Direction, Link, Over, Takes, To};
    let is_joint = |it: &Token| matches!(it.kind, Link | To | Over | Takes | Direction(_));
    line.iter().any(is_joint) && line.iter().filter(|it| it.is_name()).count() > 1
}

/// How many tokens none of the lines has, the first, the first two, and so on.
fn lengths<'t, 'a: 't>(lines: impl Iterator<Item = &'t [Token<'a>]>) -> Vec<usize> {
    lines.take(MAX_PROSE_LINES).fold(vec![0], |mut sums, line| {
        sums.push(sums[sums.len() - 1] + line.len());
        sums
    })
}

/// The text without more and more of its title. A line like the next one is part of the list.
pub(super) fn untitled<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t [Token<'a>]> {
    let shape = |line: &[Token]| line.iter().map(|it| discriminant(&it.kind)).collect_vec();
    let is_listed = |line, next| may_have_jump(line) && shape(line) == shape(next);
    let pairs = lines(tokens).tuple_windows();
    let title = pairs.take_while(|&(line, next)| may_be_prose(line) && !is_listed(line, next));
    lengths(title.map(|it| it.0)).into_iter().map(|length| &tokens[length..])
}

/// The text without more and more of its closing words, but for any that may hold a jump too many.
pub(super) fn unsigned<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t [Token<'a>]> {
    let closing = lines(tokens).rev().take_while(|line| may_be_prose(line) && !may_have_jump(line));
    lengths(closing).into_iter().skip(1).map(|length| &tokens[..tokens.len() - length])
}

/// The lines from last to first, as a search prints them on its way out.
pub(super) fn backward<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    lines(tokens).rev().flatten().copied().collect()
}
