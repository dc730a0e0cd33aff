//! A reason told in words and pictures, a page at a time. The application, the command line and
//! the SVG export all show this, each in its own way.

mod colours;
mod figure;
mod places;
mod weights;

pub(crate) use figure::{COLOURS, Figure, Ground};
pub(crate) use weights::weigh_jump;

use super::explain::explain_proof;
use super::{counted, listed};
use crate::proof::Proof;
use crate::proof::reason::{Reason, before_last, narrowed};
use crate::puzzle::{HoleSet, Puzzle};

#[derive(Clone, Debug)]
pub(crate) struct Story {
    /// The whole reason in one sentence.
    pub headline: String,
    /// There is at least one.
    pub pages: Vec<Page>,
    /// Headlines that take its place from a page on, where the story has several parts.
    pub chapters: Vec<(usize, String)>,
    /// The same for a reader who knows the field.
    pub mathematics: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Page {
    /// There is at least one.
    pub paragraphs: Vec<String>,
    /// One or two.
    pub figures: Vec<Figure>,
}

impl Story {
    /// The reason must hold for the puzzle. Holes are named by letters.
    pub fn of(reason: &Reason, puzzle: &Puzzle) -> Story {
        match reason {
            Reason::PegCount => peg_count(puzzle),
            Reason::NoJump => places::no_jump(puzzle),
            Reason::Frozen(duty) => places::frozen(duty, puzzle),
            Reason::Stranded(reach, None) => places::stranded(reach, puzzle),
            Reason::Stranded(reach, Some(second)) => {
                let second = Story::of(second, puzzle);
                places::stranded(reach, puzzle).then(
                    "A second proof that it cannot be won, with no lines of play to try.",
                    second,
                )
            }
            Reason::Colours(all) => colours::diagonals(all, puzzle),
            Reason::Parity(colouring) => colours::parity(colouring, puzzle),
            Reason::Weights(weights) => weights::tell(weights, puzzle),
            Reason::Narrowed(rest) => {
                let narrowed = narrowed(puzzle).unwrap_or_else(|| puzzle.clone());
                colours::narrowing(puzzle)
                    .then("Weights rule out the holes that are left.", Story::of(rest, &narrowed))
            }
            Reason::LastJumps(reasons) => last_jumps(reasons, puzzle),
            Reason::Part(holes) => places::part(*holes, puzzle),
            Reason::Computed => places::computed(puzzle),
        }
    }

    fn of_one_page(
        headline: impl Into<String>,
        paragraphs: Vec<String>,
        figures: Vec<Figure>,
        mathematics: &str,
    ) -> Story {
        let pages = vec![Page { paragraphs, figures }];
        Story {
            headline: headline.into(),
            pages,
            chapters: Vec::new(),
            mathematics: mathematics.to_owned(),
        }
    }

    /// With a first page that shows the pegs as they stand, unless the story begins with them anyway.
    pub fn with_overture(mut self, puzzle: &Puzzle) -> Story {
        let means = match self.pages[0].figures[0].ground {
            Ground::Plain => return self,
            Ground::Colours(_) => "painting the holes in three colours",
            Ground::Weights(_) => "giving each hole a weight",
        };
        let weighed = self.pages.iter().flat_map(|page| &page.figures);
        let weighed = weighed.filter(|figure| matches!(figure.ground, Ground::Weights(_)));
        let marked = weighed.fold(HoleSet::EMPTY, |holes, figure| holes | figure.marked);
        let page = Page {
            paragraphs: vec![format!("What follows proves it, by {means}.")],
            figures: vec![Figure { marked, ..Figure::start(puzzle) }],
        };
        self.pages.insert(0, page);
        self.chapters.iter_mut().for_each(|chapter| chapter.0 += 1);
        self
    }

    /// The headline of the chapter that begins on this page, if one does.
    pub fn opening(&self, page: usize) -> Option<&String> {
        self.chapters.iter().find(|chapter| chapter.0 == page).map(|chapter| &chapter.1)
    }

    fn add_chapter(&mut self, headline: String, pages: Vec<Page>) {
        self.chapters.push((self.pages.len(), headline));
        self.pages.extend(pages);
    }

    /// With another as its next chapter.
    fn then(mut self, headline: &str, other: Story) -> Story {
        self.add_chapter(headline.to_owned(), other.pages);
        self.mathematics = format!("{} {}", self.mathematics, other.mathematics);
        self
    }
}

/// The kind of a reason in two or three words.
pub(crate) fn gist(reason: &Reason) -> &'static str {
    match reason {
        Reason::PegCount => "too few pegs",
        Reason::NoJump => "no jump left",
        Reason::Frozen(_) | Reason::Stranded(..) => "a hole cannot change",
        Reason::Colours(_) | Reason::Parity(_) => "wrong colours",
        Reason::Weights(weights) if weights.duties.is_empty() => "too light",
        Reason::Weights(_) | Reason::Narrowed(_) => "too little to spare",
        Reason::LastJumps(_) => "no last jump",
        Reason::Part(_) | Reason::Computed => "more jumps to try",
    }
}

fn peg_count(puzzle: &Puzzle) -> Story {
    let emptied = *puzzle.goal().peg_range().end() == 0;
    Story::of_one_page(
        if emptied { "One peg always stays." } else { "There are too few pegs." },
        vec![explain_proof(&Proof::PegCount, puzzle)],
        vec![Figure::start(puzzle), Figure::finish(puzzle)],
        "After k jumps, n pegs have become n − k, and that is at least 1.",
    )
}

fn last_jumps(reasons: &[Reason], puzzle: &Puzzle) -> Story {
    let cases = before_last(puzzle).unwrap_or_default();
    let words = format!(
        "The last jump makes the finish, so it is {}. But in each case the position just before \
         it cannot be reached.",
        listed(cases.iter().map(|case| case.0), "or")
    );
    let mut story = Story::of_one_page(
        "The pegs can never be set up for the last jump.",
        vec![words],
        Figure::needed(puzzle, |figure| figure),
        "The proof splits on the last jump.",
    );
    for (index, ((jump, case), reason)) in cases.iter().zip(reasons).enumerate() {
        let told = Story::of(reason, case);
        story.add_chapter(
            format!("The last jump is not {jump}: take the position before it as the finish."),
            told.pages,
        );
        if index == 0 {
            story.mathematics = format!("{} {}", story.mathematics, told.mathematics);
        }
    }
    story
}

/// "the peg at c1", "the pegs at c1 and d1", or for many "7 pegs".
fn named(holes: HoleSet, noun: &str) -> String {
    match holes.len() {
        1 => format!("the {noun} at {}", listed(holes.iter(), "and")),
        2..=4 => format!("the {noun}s at {}", listed(holes.iter(), "and")),
        many => counted(many, noun),
    }
}

fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
