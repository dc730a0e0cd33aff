//! Solutions as people type them.
//!
//! `tokens`, `clutter` and `runs` find the names and how they are joined, `ways` is the table of ways to name
//! a hole, and `play` and `sequence` try one of them.

mod clutter;
mod play;
mod runs;
mod sequence;
mod tokens;
mod ways;

use play::Play;
use tokens::{Kind, Token};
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
    let tokens = tokens::tokens(text);
    let ways = || WAYS.iter().filter(|way| is_typed || way.is_usual());
    let all = ways().collect::<Vec<_>>();
    let outcome = best_play(&tokens, puzzle, &all).unwrap_or_else(|| {
        let needs_none = text.trim().is_empty() || puzzle.goal().is_met(puzzle.start());
        if needs_none {
            Ok(JumpList { jumps: Vec::new(), note: None })
        } else {
            Err(JumpsError::NoJumps)
        }
    });
    // Four digits may as well be a year, so they are parted only where nothing else is understood.
    let outcome = outcome.or_else(|fault| {
        let parted = tokens::with_digits_parted(text).filter(|_| is_typed);
        let by_digits = ways().filter(|way| way.is_by_digits()).collect::<Vec<_>>();
        match (parted.and_then(|it| best_play(&tokens::tokens(&it), puzzle, &by_digits)), fault) {
            (Some(outcome), JumpsError::NoJumps) => outcome,
            (Some(Ok(list)), JumpsError::Unreadable { .. }) if !list.jumps.is_empty() => Ok(list),
            (_, fault) => Err(fault),
        }
    });
    let in_sequence = |way: &Way| {
        Some(JumpList { jumps: sequence::solution(&tokens, puzzle, way)?, note: way.note() })
    };
    let outcome =
        outcome.or_else(|fault| ways().filter(|_| is_typed).find_map(in_sequence).ok_or(fault));
    // Words may say that the list runs backward, as a search prints it on its way out.
    let word = tokens.iter().find(|it| it.kind == Kind::Word).filter(|_| is_typed);
    let (Err(JumpsError::Illegal { .. }), Some(word)) = (&outcome, word) else { return outcome };
    let lines = tokens.chunk_by(|one, next| one.place.line == next.place.line);
    let backward: Vec<Token> = lines.rev().flatten().copied().collect();
    if ways().any(|way| sequence::solution(&backward, puzzle, way).is_some()) {
        let cause =
            "the lines solve the puzzle from last to first: write them in the order of play";
        return Err(JumpsError::Unreadable { place: word.place, cause: cause.into() });
    }
    outcome
}

/// What the way that does best makes of the text, unless no way finds a jump in it.
fn best_play(
    tokens: &[Token],
    puzzle: &Puzzle,
    ways: &[&Way],
) -> Option<Result<JumpList, JumpsError>> {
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
