//! The last resort for a list whose signs are not understood: its names, in their order.
//!
//! A jump starts at a peg and lands in an empty hole, so the position says whether a name begins a
//! jump or carries one on. This reading counts only if it solves the puzzle.

use itertools::{Itertools, iproduct};

use super::tokens::{Kind, Token};
use super::ways::{Form, Name, Way};
use crate::puzzle::{Hole, Jump, Puzzle};

/// A name, and what stands between it and the one before.
type Item<'t, 'a> = (Name, &'t [Token<'a>]);

pub(super) fn solution(tokens: &[Token], puzzle: &Puzzle, way: &Way) -> Option<Vec<Jump>> {
    let name = |token: &Token| match (token.kind, way.form) {
        (Kind::Name(name @ Name::Square(..)), Form::Square)
        | (Kind::Name(name @ Name::Number(_)), Form::Number | Form::Pair)
        | (Kind::Name(name @ Name::Letter(_)), Form::Letter) => Some(name),
        _ => None,
    };
    let pieces = tokens.split_inclusive(|token| name(token).is_some());
    let items = pieces.filter_map(<[Token]>::split_last);
    let items = items.filter_map(|(last, gap)| Some(((name(last)?, gap), last.place.line)));
    let items = items.collect_vec();
    // A name that is alone on its line is a count, unless the list is spread out as JSON may be.
    iproduct!([2, 1], [false, true]).find_map(|(least, is_numbered)| {
        let lines = items.chunk_by(|one, next| one.1 == next.1).filter(|it| it.len() >= least);
        play(&lines.flatten().map(|it| it.0).collect_vec(), is_numbered, puzzle, way)
    })
}

/// If `is_numbered`, the number of each jump stands before it.
fn play(mut items: &[Item], is_numbered: bool, puzzle: &Puzzle, way: &Way) -> Option<Vec<Jump>> {
    let take = |items: &mut &[Item]| -> Option<Hole> {
        let name = match (items.split_off_first()?.0, way.form) {
            (Name::Number(one), Form::Pair) => match items.split_off_first()?.0 {
                Name::Number(other) => Name::Pair(one, other),
                _ => return None,
            },
            (name, _) => name,
        };
        way.hole(name, puzzle.board())
    };
    let gap = |items: &[Item]| Some(items.first()?.1.iter().map(|token| token.text).join(" "));
    let (mut jumps, mut pegs, mut joint) = (Vec::<Jump>::new(), puzzle.start(), None);
    let (mut inner, mut partings) = (Vec::new(), Vec::new());
    while !items.is_empty() {
        if is_numbered && items.split_off_first()?.0 != Name::Number(jumps.len() as isize + 1) {
            return None;
        }
        let (before, first) = (gap(items), take(&mut items)?);
        let jump = if pegs.contains(first) {
            partings.extend(jumps.last().map(|_| before));
            joint = gap(items);
            let next = take(&mut items)?;
            let over = || {
                inner.extend(Some(gap(items)).filter(|gap| *gap != joint));
                Jump::new(first, take(&mut items)?).filter(|jump| jump.over() == next)
            };
            Jump::new(first, next).or_else(over)?
        } else if jumps.last()?.over() == first && (items.is_empty() || gap(items) != joint) {
            continue;
        } else {
            // A chain keeps its sign. Otherwise a jump that was left out would be filled in.
            Jump::new(jumps.last()?.to(), first).filter(|_| before == joint)?
        };
        pegs = puzzle.board().play(pegs, jump).ok()?;
        jumps.push(jump);
    }
    // What parts two jumps does not also stand before a landing hole.
    let is_even = !inner.iter().any(|gap| partings.contains(gap));
    (is_even && !jumps.is_empty() && puzzle.goal().is_met(pegs)).then_some(jumps)
}
