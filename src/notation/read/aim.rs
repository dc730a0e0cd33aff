//! What one sentence says of the finish, and the places that it names.

use itertools::Itertools;

use super::prose::{Topic::*, Word, has};
use crate::puzzle::{Hole as Place, Jump};

/// Whether a word turns its sentence to the finish: "goal", "the last peg", "get a peg to".
pub(super) fn is_cue(words: &[Word], at: usize) -> bool {
    let next = &words[at + 1..words.len().min(at + 2)];
    let is_last = words[at].is(Last) && has(next, &[Peg, Position, One, Vague]);
    let is_of_rules = words[at].is(One) && has(words, &[Empty, Play]);
    let is_left = words[at].text == "left" && has(&words[at.saturating_sub(2)..at], &[Peg, One]);
    let is_swept = words[at].is(Sweep)
        && next.iter().any(|it| it.text == "all" || (it.text == "the" && !words[at].is(Empty)));
    let is_brought = words[at].is(Bring)
        && has(&words[at..words.len().min(at + 3)], &[Peg])
        && has(&words[at..], &[Reach]);
    words[at].is(Cue) || is_brought || is_left || is_swept || (is_last && !is_of_rules)
}

/// Two numbers that may be a place, as in `(3, 3)`, `tx, ty = 3, 3` and `board[3][3]`, and the words
/// after them.
pub(super) fn coordinates<'w, 'a>(
    words: &'w [Word<'a>],
    side: usize,
) -> Option<([usize; 2], &'w [Word<'a>])> {
    let numbers = words.iter().positions(|it| it.is(Number)).collect_vec();
    numbers.iter().tuple_windows().find_map(|(&one, &other)| {
        let pair = [words[one].text.parse().ok()?, words[other].text.parse().ok()?];
        let (joint, lead) =
            (words[one + 1].text, words[..one].iter().rfind(|it| "=([".contains(it.text))?);
        let is_pair = other < one + 5 && (joint == "]" || (joint == "," && numbers.len() < 4));
        let is_place =
            pair.iter().all(|&it| it < side) || (lead.text == "(" && has(&words[..one], &[At]));
        (is_pair && is_place).then(|| (pair, &words[other + 1..]))
    })
}

/// Whether a place is named for no reason that shows, as in "Ziel: d4" or "get it to (3, 3)".
pub(super) fn names_a_place(words: &[Word], side: usize) -> bool {
    let is_led = |at: usize| has(&words[at.saturating_sub(2)..at], &[At, Aim]);
    let is_demanded = |at: usize| has(&words[..at], &[Aim]) && !has(&words[at..], &[Board]);
    // "The central game" is a title, and `b1 = [` begins an array.
    let is_place = |at: usize| match words[at].text.parse::<Place>() {
        Ok(it) => {
            it.row().max(it.column()) < side && words.get(at + 1).is_none_or(|it| it.text != "=")
        }
        Err(_) if words[at].is(Abroad) => true,
        Err(_) => words[at].is(Centre) && (words.len() == 1 || is_led(at) || is_demanded(at)),
    };
    let places = (0..words.len()).filter(|&at| is_place(at)).map(|at| words[at].text.parse().ok());
    let are_jumps = places
        .clone()
        .tuple_windows()
        .any(|(from, to)| from.zip(to).and_then(|it| Jump::new(it.0, it.1)).is_some());
    let is_named = (places.count() > 0 && !are_jumps) || coordinates(words, side).is_some();
    let is_aimed_at =
        has(words, &[Aim, Last]) && (0..words.len()).any(|at| is_hole(&words[at]) && is_led(at));
    let has_reason = has(words, &[Play, Me, Hole]) && !is_aimed_at;
    is_named && !has_reason && !has(words, &[Start, From, Empty, Direction])
}

pub(super) fn is_hole(word: &Word) -> bool {
    word.is(Centre) || word.text.parse::<Place>().is_ok()
}

pub(super) fn holes(words: &[Word]) -> String {
    let names = words.iter().filter(|word| is_hole(word));
    names.map(|word| if word.is(Centre) { "centre" } else { word.text }).join(" ")
}

/// What a sentence says of the finish, from the word that first speaks of it.
pub(super) fn finish(words: &[Word], cue: usize, cells: usize) -> Option<String> {
    let place = (cue..words.len()).find(|&at| is_hole(&words[at]));
    let last_cue = (cue..place.unwrap_or(cue)).rfind(|&at| words[at].is(Cue));
    let (head, tail) = words.split_at(last_cue.unwrap_or(cue));
    // "I always end up with three pegs" tells of a game, and "Pegs left: 32" counts the picture's.
    let is_story = has(words, &[Me]) && !has(words, &[Aim]) && !has(&words[..1], &[Can]);
    let there =
        tail.iter().position(|it| ["in", "at", "on"].contains(&it.text)).map(|at| &tail[at..]);
    let is_few =
        words.iter().any(|it| it.text.parse().is_ok_and(|it: usize| it > 1 && 4 * it < cells));
    let is_tally = tail[0].is(Tally) && there.is_none() && !has(words, &[Aim]) && !is_few;
    // Any number but those of "one peg", "18 moves" and `== 1` may be a count or a place.
    let counts = |at: usize, topics| has(&words[at + 1..words.len().min(at + 2)], topics);
    let is_harmless = |at| counts(at, &[Play, Hole]) || (words[at].is(One) && counts(at, &[Peg]));
    let is_test = |at: usize| words[..at].iter().rev().take(2).map(|it| it.text).eq(["="; 2]);
    let is_number = |at| has(&words[at..=at], &[Number, Many]) && !is_harmless(at) && !is_test(at);
    let has_numbers = !is_tally && (cue.saturating_sub(2)..words.len()).any(is_number);
    if place.is_some() {
        // One word more makes it another finish: "next to the centre", "the middle of the top row".
        let plain = [Plain, Filler, Cue, Bring, Last, Aim, Peg, At, Position];
        let is_of_board = |at: usize| tail[at].text == "of" && Some(head.len() + at) > place;
        let is_known = |(at, it): (usize, &Word)| {
            has(&[*it], &plain) || is_hole(it) || "(),".contains(it.text) || is_of_board(at)
        };
        let is_hedged = has(words, &[Hedge, Not]) || has(&words[cue..], &[Vague]);
        let is_plain = tail.iter().enumerate().all(is_known) && !is_hedged;
        return Some(if is_plain && !is_story && !has_numbers {
            holes(tail)
        } else {
            String::new()
        });
    }
    let is_of_start = matches!(tail, [.., from, here] if from.is(From) && here.text == "here");
    let is_vague = has(tail, &[Vague]) && !has(words, &[Play]) && !is_of_start;
    // "On the board", "in this position" and "in 18 moves" are no places.
    let is_this =
        |it: &[Word]| matches!(it, [_, this, noun] if this.text == "this" && noun.is(Filler));
    let is_somewhere =
        |it| has(tail, &[Vague, Empty]) || !(has(it, &[Board, Play, Finish]) || is_this(it));
    let is_vague = is_vague || there.is_some_and(is_somewhere);
    let is_named_before = head.iter().any(is_hole) && !has(head, &[Start, Empty]);
    let is_unclear = has_numbers || is_named_before || (is_vague && !has(tail, &[Anywhere]));
    let finish = if is_unclear { Some("") } else { has(tail, &[One, Anywhere]).then_some("any") };
    finish.filter(|_| !is_story).map(String::from)
}
