//! What prose says of the puzzle, beside its symbols. A sentence that makes no claim cannot change
//! the puzzle; one that makes a claim is followed, found true, or refused.

use super::sentence::{EMPTY, NOT, PEG, Word, has, sentences};
use crate::puzzle::Hole;

const CENTRE: &str = "centre center middle central";
const AIM: &str = "goal target aim objective object task must should need want";
const HEDGES: &str = "or ideally preferably bonus optionally better best perfect extra even unless";
const VAGUE: &str = "corner same original originally initial initially starting started began top \
    bottom apex edge marked complement here lower upper";
const NUMBERS: [&str; 10] =
    ["one single 1", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Claim {
    /// The last pegs stand in these holes.
    FinishAt(String),
    /// So many pegs are left.
    FinishWith(usize),
    /// The finish is spoken of in a way that is not understood.
    SomeFinish,
    /// These holes are empty at the start.
    Vacant(String),
    Diagonal,
    /// Other jumps are spoken of, but neither plainly allowed nor ruled out.
    SomeJumps,
    Triangular,
}

pub(super) fn claims(text: &str) -> Vec<Claim> {
    let mut claims = Vec::new();
    for words in sentences(text) {
        let cue = (0..words.len()).find(|&at| is_cue(&words, at));
        let opening = &words[..cue.unwrap_or(words.len())];
        let is_vacancy = has(opening, EMPTY) || has(opening, "remove");
        if is_vacancy && !has(opening, "jump move over into") {
            claims.extend(holes(opening).map(Claim::Vacant));
        }
        claims.extend(cue.and_then(|cue| finish(&words, if is_vacancy { cue } else { 0 })));
        if cue.is_none() && names_a_place(&words) {
            claims.push(Claim::SomeFinish);
        }
        if has(&words, "triangle triangular pyramid cracker hex hexagonal") {
            claims.push(Claim::Triangular);
        }
        if has(&words, "torus toroidal wraparound")
            || (has(&words, "direction") && has(&words, "8 eight 6 six"))
        {
            claims.push(Claim::SomeJumps);
        }
        if has(&words, "diagonal diagonally")
            && !has(&words, NOT)
            && !has(&words, "forbidden illegal false")
        {
            let is_allowed =
                has(&words, "allow allowed permitted legal can may also too including true yes");
            claims.push(if is_allowed && !has(&words, "if only") {
                Claim::Diagonal
            } else {
                Claim::SomeJumps
            });
        }
    }
    claims
}

/// Whether a word turns its sentence to the finish.
fn is_cue(words: &[Word], at: usize) -> bool {
    let is_peg = |word: &Word| word.is_noun(PEG);
    let next = words.get(at + 1);
    words[at].is_noun("goal target aim objective finish finishing end ending leave leaving remain win survivor destination dest reduce")
        || (words[at].is("last final remaining surviving") && next.is_some_and(|it| is_peg(it) || it.is("one hole position cell square spot")))
        || (words[at].is("left") && words[at.saturating_sub(2)..at].iter().any(is_peg))
        || (words[at].is("one single 1") && next.is_some_and(is_peg) && !has(words, EMPTY) && !has(words, "jump move over"))
}

/// Whether one place is named for no reason that shows, as in "Ziel: d4" or "get it to (3, 3)".
fn names_a_place(words: &[Word]) -> bool {
    const REASONS: &str =
        "start begin first remove hole gap jump move from over size shape origin left index i my";
    let is_number = |word: &Word| word.text.parse::<u8>().is_ok();
    let is_place = |&at: &usize| match words[at..] {
        [word, ..] if word.text.parse::<Hole>().is_ok() => {
            word.text.len() == 2 && !word.is("v1 v2 v3 i8 u8")
        }
        _ if !words[at.saturating_sub(2)..at].iter().any(|it| it.is("in at on to = :")) => false,
        [open, one, comma, other, close, ..] if open.is("( [") => {
            comma.is(",") && close.is(") ]") && is_number(&one) && is_number(&other)
        }
        _ => words[at].is(CENTRE),
    };
    (0..words.len()).filter(is_place).count() == 1 && !has(words, REASONS) && !has(words, EMPTY)
}

fn is_hole(word: &Word) -> bool {
    word.is(CENTRE) || word.text.parse::<Hole>().is_ok()
}

fn holes(words: &[Word]) -> Option<String> {
    let names = words.iter().filter(|word| is_hole(word));
    let names: Vec<&str> =
        names.map(|word| if word.is(CENTRE) { "centre" } else { word.text }).collect();
    (!names.is_empty()).then(|| names.join(" "))
}

/// What a sentence says of the finish. The words before `from` are about the start.
fn finish(words: &[Word], from: usize) -> Option<Claim> {
    let first_cue = (from..words.len()).find(|&at| is_cue(words, at))?;
    let place = (first_cue..words.len()).find(|&at| is_hole(&words[at]));
    let cue = (first_cue..place.unwrap_or(first_cue)).rfind(|&at| is_cue(words, at));
    let tail = &words[cue.unwrap_or(first_cue)..];
    let (mut counts, mut has_numbers) = (Vec::new(), false);
    for (at, word) in words.iter().enumerate().skip(first_cue.saturating_sub(2)) {
        let spelled = NUMBERS.iter().position(|names| word.is(names)).map(|index| index + 1);
        match (word.text.parse().ok().or(spelled), words.get(at + 1)) {
            (Some(count), Some(noun)) if noun.is_noun(PEG) => counts.push(count),
            (_, Some(noun)) if noun.is_noun("move jump step second minute time try tries hole") => {
            }
            _ => has_numbers |= at > first_cue && word.text.parse::<u8>().is_ok(),
        }
    }
    let is_aim = has(words, AIM);
    // "I always end up with three pegs" tells of a game, and sets no task.
    let is_story =
        !is_aim && has(words, "i i'm i've my me we") && !has(words, "how can possible try trying");
    let is_plain = !is_story && !has(words, HEDGES) && !has(words, NOT) && !has_numbers;
    if let (Some(place), Some(holes)) = (place, holes(tail)) {
        let leads_there = (place.saturating_sub(3)..place)
            .any(|at| words[at].is("in at on is be : = >") || is_cue(words, at));
        let is_counted = counts.iter().all(|&count| count == holes.split(' ').count());
        let is_about_start =
            has(tail, EMPTY) || has(tail, "start starting begin remove except anywhere");
        let is_sure = is_plain && leads_there && is_counted && !is_about_start;
        return Some(if is_sure { Claim::FinishAt(holes) } else { Claim::SomeFinish });
    }
    let is_tally = words[first_cue].is("left remain remains remaining") && !has(tail, "in at");
    let is_placed = (has_numbers && !is_tally)
        || has(tail, VAGUE)
        || (has(tail, "in at") && has(tail, EMPTY))
        || (has(tail, "row column where") && !has(words, "jump jumping move"));
    let is_named_before = words[from..first_cue].iter().any(is_hole) && !has(words, "start begin");
    match counts[..] {
        _ if is_story => None,
        _ if is_named_before || (is_placed && !has(tail, "anywhere")) => Some(Claim::SomeFinish),
        [] => has(tail, "one anywhere any").then_some(Claim::FinishWith(1)),
        _ if counts.contains(&1) => Some(Claim::FinishWith(1)),
        [count] if is_plain && (is_aim || words[first_cue].is("leave finish end reduce")) => {
            Some(Claim::FinishWith(count))
        }
        // "Pegs left: 32" and "32 pegs remain" count the picture's own.
        _ => is_aim.then_some(Claim::SomeFinish),
    }
}

/// One of a puzzle's two pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Start,
    Finish,
}

/// How plainly words name a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Force {
    /// "and I want to reach this:"
    Sentence,
    /// "## Goal", `target = [`
    Heading,
    /// The format's own `start:` and `finish:`.
    Format,
}

/// Words that say which picture follows; of two side by side, the left one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Label {
    pub side: Side,
    pub force: Force,
}

pub(super) fn label(text: &str) -> Option<Label> {
    const FILLERS: &str = "the position board state configuration config pattern layout grid with \
        like this and int char const let var static val";
    let side = |word: &Word| match () {
        () if word.is("start starting initial init begin beginning before from") => {
            Some(Side::Start)
        }
        () => word
            .is("finish finishing goal end ending target final after to")
            .then_some(Side::Finish),
    };
    let mut words = sentences(text).concat();
    let has_numbers =
        !text.contains('[') && words.iter().any(|word| word.text.parse::<u8>().is_ok());
    words.retain(|word| word.text.starts_with(char::is_alphabetic) && !word.is(FILLERS));
    let bare = text.trim_matches(|sign: char| sign.is_whitespace() || "*\",;>[{(".contains(sign));
    if words.iter().all(|word| side(word).is_some()) && !has_numbers {
        let key =
            bare.split_once([':', '：']).map_or("", |(key, _)| key.trim_matches(['*', '"', ' ']));
        let is_format = ["start", "finish"].iter().any(|own| own.eq_ignore_ascii_case(key));
        let force = if is_format { Force::Format } else { Force::Heading };
        return Some(Label { side: side(words.first()?)?, force });
    }
    let last = words.len().checked_sub(1).filter(|_| bare.ends_with([':', '=']))?;
    let side = words.iter().enumerate().rev().find_map(|(at, word)| match () {
        () if word.is("reach into become becomes desired wanted") => Some(Side::Finish),
        () => side(word).filter(|_| at == last || !word.is("to from before after")),
    });
    Some(Label { side: side?, force: Force::Sentence })
}
