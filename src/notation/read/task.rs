//! Holds the prose round a picture to account. A sentence that could change the puzzle is followed
//! or found true, or else the text is refused there.

use std::iter::repeat;

use itertools::{Itertools, iproduct};

use super::ReadError;
use super::aim::{coordinates, finish, holes, is_cue, is_hole, names_a_place};
use super::picture::Picture;
use super::prose::{Label, Prose, Topic::*, Word, has, sentences};
use crate::notation::holes::{read_finish, read_holes};
use crate::puzzle::{self, Board, Goal, HoleSet};

const ADVICE: &str = "draw it, write a line like `finish: d4`, `finish: any` or `pegs: 2` in its place, or use --finish";

/// What the prose says of the puzzle, beside its symbols.
#[derive(Default)]
pub(super) struct Task<'a> {
    /// Holes that are said to be empty at the start, in each way that the words can be taken.
    vacant: Vec<(Vec<String>, Prose<'a>)>,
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
        let rows = picture.place().line..picture.place().line + picture.drawn.rows();
        let mut is_straight = false;
        for (words, prose) in prose.flat_map(|it| sentences(it.text).into_iter().zip(repeat(it))) {
            let cue = (0..words.len()).find(|&at| is_cue(&words, at));
            let is_repeated = rows.contains(&prose.place.line) && has(&words, &[Repeat]);
            let vacant = vacancy(&words[..cue.unwrap_or(words.len())], side);
            task.vacant.extend(is_repeated.then(Vec::new).or(vacant).map(|ways| (ways, prose)));
            let unclear = || names_a_place(&words, side).then(String::new);
            let finish = cue.map_or_else(unclear, |cue| finish(&words, cue, picture.cells.len()));
            task.finishes.extend(finish.map(|finish| (finish, prose)));
            task.jumps = task.jumps.or(has_other_jumps(&words).then_some(prose));
            task.is_triangle |= has(&words, &[Triangle]) && !has(&words, &[Not]);
            is_straight |= has(&words, &[Straight]);
        }
        Task { is_triangle: task.is_triangle && !is_straight, ..task }
    }

    /// Refuses words that call a hole empty where the picture has a peg.
    pub fn check_start(&self, board: &Board, start: HoleSet) -> Result<(), ReadError> {
        let has_peg = |it: &str| read_holes(it, board).is_ok_and(|it| !(it & start).is_empty());
        let cause = "does not agree with the picture: draw the start, or use --vacate";
        let other = self.vacant.iter().find(|it| it.0.iter().all(|way| has_peg(way)));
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

/// The ways to take what words say of the start. There is none if they change it past following.
fn vacancy(words: &[Word], side: usize) -> Option<Vec<String>> {
    let is_vacancy = has(words, &[Empty]) && !has(words, &[Play]);
    let is_set = |rest: &[Word]| {
        rest.len() < 6
            && matches!(rest, [a, b, c, ..] if [a.text, b.text] == ["]", "="] && c.text != "=")
    };
    // "All are empty but the centre" names the hole that is not.
    let mut excepted = words.iter().skip_while(|it| !it.is(Empty)).skip_while(|it| !it.is(Except));
    if is_vacancy && excepted.any(is_hole) {
        return Some(Vec::new());
    }
    match coordinates(words, side) {
        Some((_, rest)) if is_set(rest) => Some(Vec::new()),
        Some(([one, other], _)) if is_vacancy => {
            let from = |(first, [row, column]): (usize, [usize; 2])| {
                puzzle::Hole::new(row.checked_sub(first)?, column.checked_sub(first)?)
            };
            let ways = iproduct!([0, 1], [[one, other], [other, one]]).filter_map(from);
            Some(ways.map(|hole| hole.to_string()).collect())
        }
        _ if is_vacancy
            && has(words, &[Also])
            && has(words, &[Peg, Hole, Aim])
            && holes(words).is_empty() =>
        {
            Some(Vec::new())
        }
        _ => is_vacancy.then(|| vec![holes(words)]),
    }
}

/// "Diagonally", "in 8 directions", or a list in code of six or eight steps, unless they are ruled out.
pub(super) fn has_other_jumps(words: &[Word]) -> bool {
    let has_ways = words.windows(2).any(|it| it[0].is(SixOrEight) && it[1].is(Direction));
    let ones = words.iter().filter(|it| ["1", "-1", "2", "-2"].contains(&it.text)).count();
    let has_steps = has(words, &[Direction]) && [8, 12].contains(&ones);
    (has_ways || has_steps || has(words, &[OtherJumps])) && !has(words, &[Not, Forbidden])
}
