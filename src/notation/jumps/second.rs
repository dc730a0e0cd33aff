//! A second look at a list with a fault, which may lie in what stands round the jumps.

use std::cell::Cell;

use super::tokens::{Kind, Token};
use super::ways::{Form, WAYS};
use super::{JumpList, JumpsError, Outcome, best_play, cuts, sequence};
use crate::puzzle::{Puzzle, pegs_after};

/// The most tokens that are read in all. The longest game has a tenth as many.
const MAX_WORK: usize = 100_000;

/// Another reading is taken only if it solves the puzzle, or gets past a jump that seemed illegal.
pub(super) fn look(tokens: &[Token], puzzle: &Puzzle, fault: JumpsError) -> Outcome {
    let tries = Cell::new(MAX_WORK / tokens.len().max(1));
    let read = |tokens: &[Token]| match tries.replace(tries.get().saturating_sub(1)) {
        0 => Err(fault.clone()),
        _ => read(tokens, puzzle),
    };
    let is_finish = |list: &JumpList| puzzle.goal().is_met(pegs_after(puzzle.start(), &list.jumps));
    let solves = |outcome: &Outcome| outcome.as_ref().is_ok_and(is_finish);
    let reach = |outcome: &Outcome| match outcome {
        _ if !matches!(fault, JumpsError::Illegal { .. }) => 0,
        Ok(list) => list.jumps.len(),
        Err(JumpsError::Illegal { number, .. }) => number - 1,
        Err(_) => 0,
    };
    let mut best = Err(fault.clone());
    for list in cuts::untitled(tokens).flat_map(cuts::layouts).take(tries.get()) {
        let whole = read(&list);
        let mut cuts = cuts::unsigned(&list).map(read);
        let solved = Some(whole.clone()).filter(solves).or_else(|| cuts.find(solves));
        if let Some(solved) = solved {
            return solved;
        } else if reach(&whole) > reach(&best) {
            best = whole;
        }
    }
    // Words may say that the list runs backward.
    let is_backward = || solves(&read(&cuts::backward(tokens)));
    match tokens.iter().find(|it| it.kind == Kind::Word) {
        Some(word) if matches!(best, Err(JumpsError::Illegal { .. })) && is_backward() => {
            let cause =
                "the lines solve the puzzle from last to first: write them in the order of play";
            Err(JumpsError::Unreadable { place: word.place, cause: cause.into() })
        }
        _ => best,
    }
}

fn read(tokens: &[Token], puzzle: &Puzzle) -> Outcome {
    let outcome = best_play(tokens, puzzle, &WAYS.each_ref()).unwrap_or(Err(JumpsError::NoJumps));
    let in_sequence =
        |way| Some(JumpList { jumps: sequence::solution(tokens, puzzle, way)?, note: way.note() });
    let is_square = cuts::has_sure_jump(tokens);
    let mut ways = WAYS.iter().filter(|way| !is_square || way.form == Form::Square);
    outcome.or_else(|fault| ways.find_map(in_sequence).ok_or(fault))
}
