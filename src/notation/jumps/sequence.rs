//! The last resort for a list whose signs are not understood: its names, in their order.
//!
//! A jump starts at a peg and lands in an empty hole, so the position alone says whether a name
//! begins a jump or carries one on. This reading counts only if it solves the puzzle.

use itertools::{Itertools, iproduct};

use super::tokens::{Kind, Token};
use super::ways::{Form, Name, Way};
use crate::puzzle::{Hole, Jump, Puzzle};

pub(super) fn solution(tokens: &[Token], puzzle: &Puzzle, way: &Way) -> Option<Vec<Jump>> {
    let name = |token: &Token| match (token.kind, way.form) {
        (Kind::Name(name @ Name::Square(..)), Form::Square)
        | (Kind::Name(name @ Name::Number(_)), Form::Number | Form::Pair)
        | (Kind::Name(name @ Name::Letter(_)), Form::Letter) => Some(name),
        _ => None,
    };
    let lines = tokens.chunk_by(|one, next| one.place.line == next.place.line);
    let lines = lines.map(|line| line.iter().filter_map(name).collect_vec()).collect_vec();
    // A name that is alone on its line is a count, unless the list is spread out as JSON may be.
    iproduct!([2, 1], [false, true]).find_map(|(least, is_numbered)| {
        let names = lines.iter().filter(|names| names.len() >= least).flatten().copied();
        play(&names.collect_vec(), is_numbered, puzzle, way)
    })
}

/// If `is_numbered`, the number of each jump stands before it.
fn play(mut names: &[Name], is_numbered: bool, puzzle: &Puzzle, way: &Way) -> Option<Vec<Jump>> {
    let take = |names: &mut &[Name]| -> Option<Hole> {
        let name = match (*names.split_off_first()?, way.form) {
            (Name::Number(one), Form::Pair) => match *names.split_off_first()? {
                Name::Number(other) => Name::Pair(one, other),
                _ => return None,
            },
            (name, _) => name,
        };
        way.hole(name, puzzle.board())
    };
    let (mut jumps, mut pegs) = (Vec::<Jump>::new(), puzzle.start());
    while !names.is_empty() {
        if is_numbered && *names.split_off_first()? != Name::Number(jumps.len() as isize + 1) {
            return None;
        }
        let first = take(&mut names)?;
        let jump = if pegs.contains(first) {
            let next = take(&mut names)?;
            let over = |names| Jump::new(first, take(names)?).filter(|jump| jump.over() == next);
            Jump::new(first, next).or_else(|| over(&mut names))?
        } else if jumps.last()?.over() == first {
            continue;
        } else {
            Jump::new(jumps.last()?.to(), first)?
        };
        pegs = puzzle.board().play(pegs, jump).ok()?;
        jumps.push(jump);
    }
    (!jumps.is_empty() && puzzle.goal().is_met(pegs)).then_some(jumps)
}
