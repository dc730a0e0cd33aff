//! Solutions as people type them.
//!
//! `tokens`, `clutter` and `runs` find the names and how they are joined, `ways` is the table of ways
//! to name a hole, and `play` tries one of them. A list with a fault gets a `second` look, in the
//! other `cuts` of its text and as a bare `sequence` of names.

mod clutter;
mod cuts;
mod play;
mod runs;
mod second;
mod sequence;
mod tokens;
mod ways;

use play::Play;
use tokens::Token;
use ways::{Form, WAYS, Way};

use super::text::Place;
use crate::puzzle::{Jump, Puzzle};

/// Jumps that can be played one after another from a puzzle's start.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct JumpList {
    /// The jumps. Whether they end in a finish is for [`Solution::replay`](crate::Solution::replay).
    pub jumps: Vec<Jump>,
    /// How the holes were named, unless it was like `d4`.
    pub note: Option<String>,
}

/// Why a text gives no jumps to play.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum JumpsError {
    /// There are words, but no jumps.
    #[error("no jumps were found: write them like d2-d4 or 5-17")]
    NoJumps,
    /// Something in the text is not a jump.
    #[error("{place}: {cause}")]
    Unreadable {
        /// Where.
        place: Place,
        /// What is wrong there.
        cause: String,
    },
    /// The first jump that cannot be played.
    #[error("jump {number}, {jump}, is illegal: {reason}")]
    Illegal {
        /// Its place in the sequence, from 1.
        number: usize,
        /// The jump as it was typed.
        jump: String,
        /// Why it cannot be played.
        reason: String,
    },
}

/// Reads jumps and plays them from the puzzle's start.
///
/// It takes `d2-d4`, chains like `d2-d4-f4`, arrows, lists and sentences. Holes may also be
/// numbers, coordinates or letters: the naming under which the most jumps are legal is taken, and
/// told in [`JumpList::note`]. The error is [`JumpsError::Illegal`] only if the text was surely
/// understood.
pub fn read_jumps(text: &str, puzzle: &Puzzle) -> Result<JumpList, JumpsError> {
    read_answer_jumps(text, true, puzzle)
}

/// Like [`read_jumps`]. Jumps that are not typed, but come in JSON, name holes in the usual ways.
pub(crate) fn read_answer_jumps(
    text: &str,
    is_typed: bool,
    puzzle: &Puzzle,
) -> Result<JumpList, JumpsError> {
    let (tokens, nothing) = (tokens::tokens(text), JumpList { jumps: Vec::new(), note: None });
    let ways = Vec::from_iter(WAYS.iter().filter(|way| is_typed || way.is_usual()));
    let needs_none = text.trim().is_empty() || puzzle.goal().is_met(puzzle.start());
    let outcome = best_play(&tokens, puzzle, &ways);
    let fault = match outcome.unwrap_or(needs_none.then_some(nothing).ok_or(JumpsError::NoJumps)) {
        Err(fault) if is_typed => fault,
        outcome => return outcome,
    };
    // Four digits may as well be a year, so they are parted only where nothing else is understood.
    let by_digits = Vec::from_iter(WAYS.iter().filter(|way| way.is_by_digits()));
    let parted = tokens::with_digits_parted(text);
    match (parted.and_then(|it| best_play(&tokens::tokens(&it), puzzle, &by_digits)), fault) {
        (Some(Ok(list)), JumpsError::NoJumps) => Ok(list),
        (Some(Ok(list)), JumpsError::Unreadable { .. }) if !list.jumps.is_empty() => Ok(list),
        (Some(Err(fault)), JumpsError::NoJumps) | (_, fault) => {
            second::look(&tokens, puzzle, fault)
        }
    }
}

type Outcome = Result<JumpList, JumpsError>;

/// What the way that does best makes of the text, unless no way finds a jump in it.
fn best_play(tokens: &[Token], puzzle: &Puzzle, ways: &[&Way]) -> Option<Outcome> {
    let (mut plays, mut fault) = (Vec::<Play>::new(), None);
    let has_letters = tokens.iter().any(|it| it.letter().is_some());
    for form in [Form::Square, Form::Number, Form::Pair, Form::Letter, Form::Split] {
        let is_lettered = matches!(form, Form::Letter | Form::Split);
        if is_lettered && !has_letters {
            break;
        }
        let runs = match runs::runs(tokens, form) {
            Ok(runs) => runs,
            Err(error) if form == Form::Square => return Some(Err(error)),
            Err(error) => {
                fault = fault.or(Some(error).filter(|_| plays.is_empty()));
                continue;
            }
        };
        let has_jumps = runs.iter().any(|run| run.len() > 1);
        if has_jumps || (!is_lettered && runs.iter().any(|run| !run[0].is_in_prose)) {
            let of_form = ways.iter().filter(|way| way.form == form);
            plays.extend(of_form.map(|way| Play::new(puzzle, way, &runs)));
        }
        // Names like d4 leave no doubt of their form.
        if has_jumps && form == Form::Square {
            break;
        }
    }
    // Another naming must do clearly better than a usual one, or a slip would pass for that naming.
    let merit = |play: &&Play| {
        let lead = if play.way.is_usual() && play.fitting == play.written { 2 } else { 0 };
        (play.solves(), play.jumps.len() + lead, play.fitting)
    };
    match (plays.iter().rev().max_by_key(merit), fault) {
        (Some(play), fault) if fault.is_none() || play.solves() => Some(play.outcome()),
        (_, fault) => fault.map(Err),
    }
}

#[cfg(test)]
mod tests;
