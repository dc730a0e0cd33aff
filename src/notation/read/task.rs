//! Holds the prose round a picture to account. A sentence that could change the puzzle is followed
//! or found true, or else the text is refused there.

use std::iter::repeat;

use itertools::Itertools;

use super::ReadError;
use super::picture::Picture;
use super::prose::{Label, Prose, Topic::*, Word, has, sentences};
use crate::notation::holes::{read_finish, read_holes};
use crate::puzzle::{self, Board, Goal, HoleSet};

const ADVICE: &str = "draw it, write a line like `finish: d4`, `finish: any` or `pegs: 2` in its place, or use --finish";

/// What the prose says of the puzzle, beside its symbols.
#[derive(Default)]
pub(super) struct Task<'a> {
    /// The holes that are said to be empty at the start, or none for code that changes a cell.
    vacant: Vec<(Option<String>, Prose<'a>)>,
    /// The finishes that are spoken of: `any`, holes, or nothing for one that is not understood.
    finishes: Vec<(String, Prose<'a>)>,
    /// Words that speak of other jumps, and do not rule them out.
    pub jumps: Option<Prose<'a>>,
    /// Whether the board is called a triangle.
    pub is_triangle: bool,
    /// Whether rulers name the holes otherwise than this program does.
    has_other_names: bool,
}

impl<'a> Task<'a> {
    pub fn new(prose: impl Iterator<Item = Prose<'a>>, picture: &Picture) -> Task<'a> {
        let mut task = Task { has_other_names: picture.has_other_names, ..Task::default() };
        let side = picture.drawn.rows().max(picture.drawn.columns());
        for (words, prose) in prose.flat_map(|it| sentences(it.text).into_iter().zip(repeat(it))) {
            let cue = (0..words.len()).find(|&at| is_cue(&words, at));
            let head = &words[..cue.unwrap_or(words.len())];
            let is_vacancy = has(head, &[Empty]) && !has(head, &[Play]);
            task.vacant.extend(is_vacancy.then(|| (Some(holes(head)), prose)));
            let pair = coordinates(&words, side);
            let is_set = |rest: &[Word]| rest.iter().take(2).map(|it| it.text).eq(["]", "="]);
            let is_changed = pair.is_some_and(|rest| is_set(rest) && rest.len() < 6);
            task.vacant.extend(is_changed.then_some((None, prose)));
            let unclear = || names_a_place(&words, pair.is_some()).then(String::new);
            let finish = cue.map_or_else(unclear, |cue| finish(&words, cue));
            task.finishes.extend(finish.map(|finish| (finish, prose)));
            let has_ways = words.windows(2).any(|it| it[0].is(SixOrEight) && it[1].is(Direction));
            let is_denied = has(&words, &[Not, Forbidden]);
            let is_open = (has_ways || has(&words, &[OtherJumps])) && !is_denied;
            task.is_triangle |= has(&words, &[Triangle]) && !is_denied;
            task.jumps = task.jumps.or(is_open.then_some(prose));
        }
        task
    }

    /// Refuses words that call a hole empty where the picture has a peg.
    pub fn check_start(&self, board: &Board, start: HoleSet) -> Result<(), ReadError> {
        let has_peg = |it: &str| read_holes(it, board).is_ok_and(|it| !(it & start).is_empty());
        let cause = "does not agree with the picture: draw the start, or use --vacate";
        let other = self.vacant.iter().find(|it| it.0.as_deref().is_none_or(has_peg));
        other.map_or(Ok(()), |it| Err(it.1.fault(cause)))
    }

    /// The finish that is given in words, or else one peg anywhere. `stated` follows a label.
    pub fn goal(&self, board: &Board, stated: Option<(Prose, Label)>) -> Result<Goal, ReadError> {
        // Numbers have no one convention, nor have names beside other rulers.
        let is_usual = |digit: usize| digit > 0 && !self.has_other_names;
        let is_sure = |names: &str| names.find(char::is_numeric).is_none_or(is_usual);
        if let Some((words @ Prose { text, place }, label)) = stated {
            match read_finish(text, board) {
                Ok(goal) if label.is_own || is_sure(text) => return Ok(goal),
                Err(cause) if cause.starts_with("the board") => return Err(place.fault(cause)),
                _ if self.finishes.iter().any(|it| !it.0.is_empty() && it.1.place == place) => {}
                _ => return Err(words.fault(&format!("is not a finish: {ADVICE}"))),
            }
        }
        let anywhere = Goal::one_peg_anywhere(board);
        let mut goal = anywhere;
        for (names, prose) in self.finishes.iter().dedup_by(|one, next| one.0 == next.0) {
            goal = match read_finish(names, board).ok().filter(|_| is_sure(names)) {
                Some(new) if goal == anywhere || new == goal => new,
                // "Leave one peg" and "finish in the centre" agree.
                Some(new) if new == anywhere && goal.pegs().len() == 1 => goal,
                _ => return Err(prose.fault(&format!("may set a finish: {ADVICE}"))),
            };
        }
        Ok(goal)
    }
}

/// Whether a word turns its sentence to the finish: "goal", "the last peg", "get a peg to".
fn is_cue(words: &[Word], at: usize) -> bool {
    let next = &words[at + 1..words.len().min(at + 2)];
    let is_last = words[at].is(Last) && has(next, &[Peg, Position, One, Vague]);
    let is_of_rules = words[at].is(One) && has(words, &[Empty, Play]);
    let is_left = words[at].text == "left" && has(&words[at.saturating_sub(2)..at], &[Peg]);
    let is_swept = words[at].is(Empty) && next.iter().any(|it| it.text == "all");
    let is_brought = words[at].is(Bring)
        && has(&words[at..words.len().min(at + 3)], &[Peg])
        && has(&words[at..], &[Reach]);
    words[at].is(Cue) || is_brought || is_left || is_swept || (is_last && !is_of_rules)
}

/// What follows two numbers that may be a place, as in `(3, 3)`, `tx, ty = 3, 3` and `board[3][3]`.
fn coordinates<'w, 'a>(words: &'w [Word<'a>], side: usize) -> Option<&'w [Word<'a>]> {
    let numbers = words.iter().positions(|it| it.is(Number)).collect_vec();
    let (&[one, other] | &[one, other, _]) = &numbers[..] else { return None };
    let is_small = |at: usize| words[at].text.parse().is_ok_and(|it: usize| it < side);
    let is_pair = other < one + 5 && ",]".contains(words[one + 1].text);
    let lead = words[..one].iter().rfind(|it| "=([".contains(it.text))?.text;
    let is_place = (is_small(one) && is_small(other)) || (lead == "(" && has(&words[..one], &[At]));
    (is_pair && is_place).then(|| &words[other + 1..])
}

/// Whether one place is named for no reason that shows, as in "Ziel: d4" or "get it to (3, 3)".
fn names_a_place(words: &[Word], has_coordinates: bool) -> bool {
    let places = words.iter().positions(is_hole).collect_vec();
    let is_led = |&at: &usize| has(&words[at.saturating_sub(2)..at], &[At, Aim]);
    let is_one = places.iter().map(|&at| holes(&words[at..=at])).all_equal();
    let is_named = is_one && (places.iter().any(is_led) || places.len() == words.len().max(1));
    let is_of_play = has(words, &[Play, Me]) && !has(words, &[Aim, Last]);
    (is_named || has_coordinates) && !is_of_play && !has(words, &[Start, From, Hole, Empty])
}

fn is_hole(word: &Word) -> bool {
    word.is(Centre) || word.text.parse::<puzzle::Hole>().is_ok()
}

fn holes(words: &[Word]) -> String {
    let names = words.iter().filter(|word| is_hole(word));
    names.map(|word| if word.is(Centre) { "centre" } else { word.text }).join(" ")
}

/// What a sentence says of the finish, from the word that first speaks of it.
fn finish(words: &[Word], cue: usize) -> Option<String> {
    let place = (cue..words.len()).find(|&at| is_hole(&words[at]));
    let last_cue = (cue..place.unwrap_or(cue)).rfind(|&at| words[at].is(Cue));
    let (head, tail) = words.split_at(last_cue.unwrap_or(cue));
    // "I always end up with three pegs" tells of a game, and "Pegs left: 32" counts the picture's.
    let is_story = has(words, &[Me]) && !has(words, &[Aim]) && !has(&words[..1], &[Can]);
    let is_there = tail.iter().any(|it| ["in", "at", "on"].contains(&it.text));
    let is_tally = tail[0].is(Tally) && !is_there && !has(words, &[Aim]);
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
    let is_vague = has(tail, &[Vague]) && !has(words, &[Play]);
    let is_vague = is_vague || (is_there && has(tail, &[Vague, Empty]));
    let is_named_before = head.iter().any(is_hole) && !has(head, &[Start, Empty]);
    let is_unclear = has_numbers || is_named_before || (is_vague && !has(tail, &[Anywhere]));
    let finish = if is_unclear { Some("") } else { has(tail, &[One, Anywhere]).then_some("any") };
    finish.filter(|_| !is_story).map(String::from)
}
