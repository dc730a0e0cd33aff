//! Holds the prose and the numbers round a picture to account. Whatever could change the puzzle is
//! followed or found true, or else the text is refused there.

use super::claims::{Claim, Force, claims};
use super::document::{Document, Prose};
use super::drawing::Drawing;
use super::legend::{Legend, sayings};
use super::picture::Picture;
use super::symbols::{BLANK, Role};
use super::{Given, ReadError};
use crate::notation::holes::{read_finish, read_holes};
use crate::notation::text::{Place, quoted};
use crate::puzzle::{Goal, Grid, HoleSet};
use crate::sorting::Sorting;

/// The claims that count, each with the words that make it.
pub(super) struct Task<'a>(Vec<(Claim, Prose<'a>)>);

fn unclear(prose: &Prose, what: &str) -> ReadError {
    ReadError::at(prose.place, format!("{} {what}", quoted(prose.text)))
}

/// What the prose says of the symbols that the pictures use.
pub(super) fn legend(
    document: &Document,
    pictures: &[Picture],
    is_labelled: bool,
) -> Result<Legend, ReadError> {
    let mut used: Vec<&str> = pictures
        .iter()
        .flat_map(|it| &it.cells)
        .map(|(_, mark)| mark.text)
        .chain([BLANK])
        .collect();
    used.order();
    used.dedup();
    // A dot or a ring may have been typed in one form and drawn in another.
    let spelling = |symbol: &'_ str| {
        let is_kin = |other: &str| {
            [".·∙⋅", "oO○⚪", "●⚫", "xX×"]
                .iter()
                .any(|kin| kin.contains(symbol) && kin.contains(other))
        };
        let is_like = |it: &&&str| it.eq_ignore_ascii_case(symbol) || is_kin(it);
        used.iter().find(|it| **it == symbol).or(used.iter().find(is_like)).copied()
    };
    let is_note =
        |prose: &Prose| is_labelled && prose.is_remark && prose.text.starts_with("note: (");
    let said = document
        .prose
        .iter()
        .filter(|it| !is_note(it))
        .flat_map(|prose| sayings(prose.text).into_iter().map(move |it| (it, prose)));
    let mut said: Vec<_> =
        said.filter_map(|(it, prose)| Some((spelling(it.symbol)?, it, prose))).take(100).collect();
    // Words like "1 peg" are a legend only beside others.
    if said.iter().all(|it| it.0 == said[0].0) {
        said.retain(|(_, saying, _)| saying.is_firm);
    }
    let firm: Vec<&str> = said.iter().filter(|it| it.1.is_firm).map(|it| it.0).collect();
    said.retain(|(symbol, saying, _)| saying.is_firm || !firm.contains(symbol));
    let legend = Legend(
        said.iter().filter_map(|(symbol, it, _)| Some(((*symbol).to_owned(), it.role?))).collect(),
    );
    let with_role = |role| {
        used.iter()
            .filter(|it| **it != BLANK && legend.0.contains(&((**it).to_owned(), role)))
            .count()
    };
    let unknown = |symbol: &&str| legend.role(symbol).is_none() && *symbol != BLANK;
    let is_settled = is_labelled
        || (with_role(Role::Peg) > 0 && used.iter().copied().filter(unknown).count() < 2);
    let doubt = said.iter().find(|(symbol, saying, _)| match saying.role {
        None => unknown(symbol) && !is_settled,
        Some(role) => unknown(symbol) || (role == Role::Empty && with_role(role) > 1),
    });
    match doubt {
        Some((symbol, _, prose)) => Err(unclear(
            prose,
            &format!(
                "leaves it unclear what {} means: add a line like `symbols: peg=X empty=o none=.`",
                quoted(symbol)
            ),
        )),
        None => Ok(legend),
    }
}

impl<'a> Task<'a> {
    pub fn new(document: &Document<'a>, is_labelled: bool) -> Task<'a> {
        let prose = document.prose.iter().filter(|prose| !(is_labelled && prose.is_remark));
        Task(
            prose
                .flat_map(|&prose| claims(prose.text).into_iter().map(move |it| (it, prose)))
                .collect(),
        )
    }

    pub fn says(&self, claim: &Claim) -> Option<&Prose<'a>> {
        self.0.iter().find(|(it, _)| it == claim).map(|(_, prose)| prose)
    }

    pub fn names_vacancies(&self) -> bool {
        self.0.iter().any(|(claim, _)| matches!(claim, Claim::Vacant(_)))
    }

    /// The grid of an upright picture that has no `grid:` header.
    pub fn grid(&self) -> Result<Grid, ReadError> {
        match (self.says(&Claim::Diagonal), self.says(&Claim::SomeJumps)) {
            (Some(_), _) => Ok(Grid::Diagonal),
            (_, Some(prose)) if self.says(&Claim::Triangular).is_none() => {
                Err(unclear(prose, "may change the jumps: add `grid: diagonal` or `grid: square`"))
            }
            _ => Ok(Grid::Square),
        }
    }

    /// The start: that of the picture, or a full board without the holes that are said to be empty.
    pub fn start(&self, drawing: &Drawing) -> Result<HoleSet, ReadError> {
        let (holes, mut start) = (drawing.board.holes(), drawing.start);
        for (claim, prose) in &self.0 {
            let Claim::Vacant(names) = claim else { continue };
            match read_holes(names, &drawing.board) {
                Ok(vacant) if drawing.start == holes => start = start - vacant,
                Ok(vacant) if (vacant & start).is_empty() => {}
                Err(_) if drawing.start != holes => {}
                _ => {
                    return Err(unclear(
                        prose,
                        "does not agree with the picture: draw the start, or use --vacate",
                    ));
                }
            }
        }
        Ok(start)
    }

    /// The finish that is given in words, if any is.
    pub fn goal(
        &self,
        document: &Document,
        drawing: &Drawing,
        has_other_names: bool,
    ) -> Result<Option<Goal>, ReadError> {
        const ADVICE: &str =
            "draw it, write `finish: d4` or `finish: any` in its place, or use --finish";
        let board = &drawing.board;
        if let Some((words, place, force)) = document.finish {
            let is_number = words.starts_with(|first: char| first.is_ascii_digit());
            match read_finish(words, board) {
                Ok(goal) if force == Force::Format || !(is_number || has_other_names) => {
                    return Ok(Some(goal));
                }
                _ if self.0.iter().any(|(claim, it)| {
                    it.place == place && matches!(claim, Claim::FinishAt(_) | Claim::FinishWith(_))
                }) => {}
                Err(cause) if cause.starts_with("the board") => {
                    return Err(ReadError::at(place, cause));
                }
                _ => {
                    return Err(ReadError::at(
                        place,
                        format!("{} is not a finish: {ADVICE}", quoted(words)),
                    ));
                }
            }
        }
        let mut goal: Option<Goal> = None;
        for (claim, prose) in &self.0 {
            let stated = match claim {
                Claim::FinishAt(names) if !has_other_names || names == "centre" => {
                    read_holes(names, board).ok().map(Goal::exact)
                }
                Claim::FinishWith(count) if *count == drawing.start.len() => continue,
                Claim::FinishWith(count) => {
                    Some(Goal::new(HoleSet::EMPTY, board.holes(), Some(*count)))
                }
                Claim::FinishAt(_) | Claim::SomeFinish => None,
                _ => continue,
            };
            // "Leave one peg" and "finish in the centre" agree.
            goal = match (goal, stated) {
                (None, Some(stated)) => Some(stated),
                (Some(old), Some(new)) if old == new || new.is_met(old.pegs()) => Some(old),
                (Some(old), Some(new)) if old.is_met(new.pegs()) => Some(new),
                _ => {
                    return Err(unclear(
                        prose,
                        &format!("may set a finish, but which is not clear: {ADVICE}"),
                    ));
                }
            };
        }
        Ok(goal)
    }
}

/// Refuses a line of numbers unless it gives the picture's size or counts what is in it.
pub(super) fn check_numbers(
    numbers: &[(Vec<usize>, Place)],
    picture: &Picture,
    drawing: &Drawing,
    given: &Given,
) -> Result<(), ReadError> {
    let (holes, size) = (drawing.board.holes().len(), [picture.rows(), picture.columns()]);
    let counts = [1, size[0], size[1], holes, drawing.start.len()];
    let is_explained = |(numbers, place): &&(Vec<usize>, Place)| match numbers[..] {
        _ if place.line > picture.place().line => given.has_finish || numbers == &[0],
        [count] => counts.contains(&count),
        [one, other, ref rest @ ..] => {
            ([one, other] == size || [other, one] == size)
                && rest.iter().all(|it| counts.contains(it))
        }
        [] => true,
    };
    match numbers.iter().find(|line| !is_explained(line)) {
        Some((_, place)) => Err(ReadError::at(
            *place,
            "these numbers are neither the size of the picture nor a count of its pegs: give one puzzle at a time, and a finish like `finish: d4`",
        )),
        None => Ok(()),
    }
}
