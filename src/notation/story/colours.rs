//! The position class, told as colours.

use super::{COLOURS, Figure, Ground, Page, Story};
use crate::notation::explain::explain_proof;
use crate::notation::{counted, listed};
use crate::proof::reason::{Diagonals, last_peg_holes};
use crate::proof::{Colouring, Proof};
use crate::puzzle::{HoleSet, Puzzle};

const MATHEMATICS: &str = "This is the position class: the differences of the three counts, modulo \
    2, are invariant. The equation Ax = start − finish has no solution modulo 2.";

fn tally(diagonals: Diagonals, pegs: HoleSet) -> String {
    let counts = diagonals.counts(pegs).into_iter().zip(COLOURS);
    counts.map(|(count, (name, _))| format!("{count} {name}")).collect::<Vec<_>>().join(", ")
}

fn odd_one(diagonals: Diagonals, pegs: HoleSet) -> &'static str {
    diagonals.odd_one_out(pegs).map_or("no colour", |colour| COLOURS[colour].0)
}

fn painted(diagonals: Diagonals, figure: Figure) -> Figure {
    let detail = if figure.free.is_empty() { tally(diagonals, figure.pegs) } else { figure.detail };
    Figure { ground: Ground::Colours(diagonals), detail, ..figure }
}

/// The rule, with one jump worked through.
fn rule(diagonals: Diagonals, puzzle: &Puzzle) -> Page {
    let (start, jump) = (puzzle.start(), puzzle.board().legal_jumps(puzzle.start()).next());
    let example = jump.map(|jump| {
        let after = tally(diagonals, jump.flip(start));
        format!("Now: {}. After {jump}: {after}.", tally(diagonals, start))
    });
    let lasting = match diagonals.odd_one_out(start) {
        Some(colour) => {
            let [own, others] =
                [["even", "odd"], ["odd", "even"]][diagonals.counts(start)[colour] % 2];
            let name = COLOURS[colour].0;
            format!(
                "Here {name} is {own} and the others are {others}, so {name} is the odd one out for ever."
            )
        }
        None => "Here all three are alike, so they stay alike: no colour is ever the odd one out."
            .to_owned(),
    };
    let opening = "Paint the diagonals red, yellow and blue, and count the pegs on each. A jump covers one \
                   hole of each colour: two counts fall by 1 and one rises by 1. So all three switch \
                   between odd and even together.";
    Page {
        paragraphs: [opening.to_owned()].into_iter().chain(example).chain([lasting]).collect(),
        figures: vec![Figure { jump, ..painted(diagonals, Figure::start(puzzle)) }],
    }
}

/// What each colouring demands of a single last peg, and the holes that are left.
fn last_peg(all: &[Diagonals], puzzle: &Puzzle) -> Vec<Page> {
    let (start, holes) = (puzzle.start(), last_peg_holes(puzzle));
    let demand = |(index, &diagonals): (usize, &Diagonals)| {
        let place = match (index, all.len()) {
            (_, 1) => "Here",
            (0, _) => "In the first picture",
            _ => "In the second, painted along the other diagonals,",
        };
        match diagonals.odd_one_out(start) {
            Some(colour) => format!("{place} that is always {}.", COLOURS[colour].0),
            None => format!("{place} there never is one."),
        }
    };
    let opening = "One last peg makes the counts 1, 0 and 0, so it stands on the odd one out.";
    let demands: Vec<String> = all.iter().enumerate().map(demand).collect();
    let mut paragraphs = vec![format!("{opening} {}", demands.join(" "))];
    let figures = all.iter().map(|&diagonals| painted(diagonals, Figure::start(puzzle))).collect();
    if holes.is_empty() {
        paragraphs.push("So no game from here ends with one peg.".to_owned());
        return vec![Page { paragraphs, figures }];
    }
    let colours = all.iter().map(|&diagonals| odd_one(diagonals, start));
    let places = match holes.len() {
        1..=8 => listed(holes.iter(), "or"),
        many => format!("one of these {many}"),
    };
    let outcome = format!(
        "The marked holes are those that are {}. The last peg could stand only at {places}.",
        match colours.collect::<Vec<_>>()[..] {
            [first, second] => format!("{first} in the first colouring and {second} in the second"),
            ref only => only.concat(),
        }
    );
    let finish = Figure { marked: holes, ..Figure::finish(puzzle) };
    vec![Page { paragraphs, figures }, Page { paragraphs: vec![outcome], figures: vec![finish] }]
}

pub(super) fn diagonals(all: &[Diagonals], puzzle: &Puzzle) -> Story {
    let (start, goal, first) = (puzzle.start(), puzzle.goal(), all[0]);
    let mut pages = vec![rule(first, puzzle)];
    let headline = if goal.peg_range() == (1..=1) {
        pages.extend(last_peg(all, puzzle));
        let (headline, ending) = match goal.pegs().iter().next() {
            _ if last_peg_holes(puzzle).is_empty() => {
                ("No game can end with a single peg.".into(), None)
            }
            Some(hole) => (
                format!("The last peg can never stand at {hole}."),
                Some(format!("But the finish needs it at {hole}.")),
            ),
            None => (
                "The last peg can never stand where it must.".to_owned(),
                Some("But the finish allows none of these.".to_owned()),
            ),
        };
        pages.last_mut().into_iter().for_each(|page| page.paragraphs.extend(ending.clone()));
        headline
    } else if goal.free().is_empty() {
        let ending = format!(
            "The finish has {}: there {} is the odd one out. Now {} is, and no jump can change that.",
            tally(first, goal.pegs()),
            odd_one(first, goal.pegs()),
            odd_one(first, start),
        );
        let figures =
            [Figure::start(puzzle), Figure::finish(puzzle)].map(|each| painted(first, each));
        pages.push(Page { paragraphs: vec![ending], figures: figures.into() });
        "The finish has its pegs on the wrong colours.".to_owned()
    } else {
        let kept =
            all.iter().zip(["in the first colouring", "in the second, along the other diagonals"]);
        let kept = kept.map(|(&each, place)| format!("{} {place}", odd_one(each, start)));
        let ending = format!(
            "So the finish must have as its odd one out {}. However the holes with ? are filled{}, it has not.",
            listed(kept, "and"),
            goal.count()
                .map(|count| format!(" to make {}", counted(count, "peg")))
                .unwrap_or_default(),
        );
        let figures = all.iter().map(|&each| painted(each, Figure::finish(puzzle))).collect();
        pages.push(Page { paragraphs: vec![ending], figures });
        "Every finish has its pegs on the wrong colours.".to_owned()
    };
    Story { headline, pages, chapters: Vec::new(), mathematics: MATHEMATICS.to_owned() }
}

/// The first half of a reason that goes on to rule out the holes that the colours leave.
pub(super) fn narrowing(puzzle: &Puzzle) -> Story {
    let all = Diagonals::fitting(puzzle.board());
    Story {
        headline: "The last peg cannot get to any hole of the right colour.".to_owned(),
        pages: [rule(all[0], puzzle)].into_iter().chain(last_peg(&all, puzzle)).collect(),
        chapters: Vec::new(),
        mathematics: "The position class narrows the finish.".to_owned(),
    }
}

/// A page for each class of a colouring that follows no diagonals.
pub(super) fn parity(colouring: &Colouring, puzzle: &Puzzle) -> Story {
    let classes = colouring.classes();
    let page = |(number, &marked): (usize, &HoleSet)| {
        let count = (marked & puzzle.start()).len();
        let name =
            if classes.len() > 1 { format!("This is set {number}. ") } else { String::new() };
        let words = format!(
            "{name}Every line of three holes has two marked holes in it, or none. The marked holes \
             hold {} now.",
            counted(count, "peg")
        );
        let both = [Figure::start(puzzle), Figure::finish(puzzle)];
        Page { paragraphs: vec![words], figures: both.map(|each| Figure { marked, ..each }).into() }
    };
    let mut pages: Vec<Page> = (1..).zip(classes).map(page).collect();
    let ending = explain_proof(&Proof::PositionClass(colouring.clone()), puzzle);
    match pages.last_mut() {
        Some(page) => page.paragraphs.push(ending),
        None => return super::places::computed(puzzle),
    }
    Story {
        headline: "An odd-or-even count of the pegs rules the finish out.".to_owned(),
        pages,
        chapters: Vec::new(),
        mathematics: "This is the position class: Ax = start − finish has no solution modulo 2."
            .to_owned(),
    }
}
