//! Which picture is which, and how the rows of a picture lie.

use super::ReadError;
use super::assemble::Assembly;
use super::claims::{Claim, Force, Label, Side};
use super::drawing::Drawing;
use super::meaning::Meaning;
use crate::puzzle::Grid;

impl Assembly<'_, '_> {
    /// Puts the start first. Says whether labels or an arrow pair it with a finish.
    pub fn order(&mut self, labels: &[Option<Label>]) -> Result<bool, ReadError> {
        let fault = |index: usize, cause| Err(ReadError::at(self.pictures[index].place(), cause));
        let side = |index: usize, least: Force| {
            labels[index].filter(|it| it.force >= least).map(|it| it.side)
        };
        let sides = |least| [side(0, least), side(1, least)];
        match labels.len() {
            0 => Err(ReadError::no_picture()),
            1 if side(0, Force::Heading) == Some(Side::Finish) => {
                fault(0, "there is a finish, but no start")
            }
            1 => Ok(false),
            2 => match (sides(Force::Heading), sides(Force::Sentence)) {
                ([Some(first), Some(second)], _) if first == second => fault(
                    1,
                    "two pictures have the same label: give one `start:` and one `finish:`",
                ),
                ([Some(Side::Finish), _] | [_, Some(Side::Start)], _)
                | (_, [Some(Side::Finish), Some(Side::Start)]) => {
                    self.pictures.reverse();
                    Ok(true)
                }
                ([first, _], [_, second]) => {
                    let is_beside = self.pictures[0].place().line == self.pictures[1].place().line;
                    Ok(second == Some(Side::Finish)
                        || self.pictures[1].follows_arrow
                        || (first.is_some() && is_beside))
                }
            },
            _ => fault(
                2,
                "there is a third picture: give one puzzle at a time, with no blank line inside a picture",
            ),
        }
    }

    /// Settles how the rows lie, or refuses if they could as well be meant to lie another way.
    pub fn arrange(&mut self, meaning: &Meaning) -> Result<Drawing, ReadError> {
        let mut drawing = meaning.drawing;
        let frame = self.pictures[0].cells.iter().map(|(hole, _)| *hole).collect();
        let is_framed = drawing.is_framed(frame) && !meaning.is_standard;
        if is_framed && !meaning.relies_on_blanks() {
            self.note("the frame round the board is not counted in the names of holes");
        }
        if is_framed || meaning.relies_on_blanks() {
            drawing = drawing.in_corner();
        }
        let (grid, holes) = (drawing.board.grid(), drawing.board.holes());
        let centred = drawing.centred();
        if self.pictures.iter().any(|picture| picture.is_tabbed) {
            let cause = "rows are indented by tabs, whose width is not known: use spaces, or write `.` for each place with no hole";
            return centred
                .filter(Drawing::is_standard)
                .ok_or_else(|| ReadError::at(self.pictures[0].place(), cause));
        }
        let Some(centred) = centred.filter(|it| it.board != drawing.in_corner().board) else {
            return Ok(drawing);
        };
        let either = |[this, that]: [&str; 2], advice: &str| {
            let choices = [(centred, that), (drawing, this)]
                .map(|(it, how)| (it, how.to_owned(), String::new()));
            Err(self.ambiguous(choices, advice))
        };
        // A triangle or a hexagon, in whichever corner of a square array it was put.
        if centred.board.grid() == Grid::Triangular
            && centred.board.symmetries().len() >= 6
            && holes.len() >= 6
        {
            let is_meant = self
                .grid
                .map_or(self.task.says(&Claim::Triangular).is_some(), |it| it == Grid::Triangular);
            match (self.is_labelled, self.grid) {
                (true, None) => self.note("the grid is square: for jumps along all three sides, add `grid: triangular`"),
                (true, _) if is_meant => self.note("the rows lie as the format says, with jumps along the down-right diagonal; that is not the regular shape they could make"),
                _ if is_meant => {
                    self.note("the rows were centred, so holes are named as in a pyramid");
                    return Ok(centred);
                }
                (_, None) if grid != Grid::Triangular => {
                    let advice = "put `grid: triangular` or `grid: square` above the picture, or use --grid";
                    return either([&format!("on a {} grid", grid.name()), "on a triangular grid"], advice);
                }
                _ => {}
            }
            return Ok(drawing);
        }
        // Forums drop the spaces at the start of a line, and a paste often loses those of its first.
        let first_of = |row| holes.iter().find(|hole| hole.row() == row).map(|hole| hole.column());
        let is_flush = (1..holes.rows()).all(|row| first_of(row) == first_of(1));
        let is_first_lost = first_of(0) == Some(0) && holes.rows() > 2 && {
            let lower = |it: &Drawing| it.without_first_row().in_corner().board.holes();
            lower(&centred) == lower(&drawing)
        };
        let is_doubtful =
            centred.is_standard() || (!self.is_labelled && (is_flush || is_first_lost));
        // Two or three rows of any lengths are staggered by chance when they are centred.
        let may_be_meant =
            centred.board.grid() != Grid::Triangular || (self.grid.is_none() && holes.rows() > 4);
        if meaning.relies_on_blanks()
            && is_doubtful
            && may_be_meant
            && self.grid != Some(Grid::Triangular)
        {
            return either(
                ["with the rows as they stand", "with each row centred"],
                "write `.` for each place with no hole",
            );
        }
        Ok(drawing)
    }

    /// Two boards are a start and a finish only if something says so, and one board is not two.
    pub fn check_pairing(&mut self, drawing: Drawing, is_paired: bool) -> Result<(), ReadError> {
        const ADVICE: &str = "put `start:` above the start and `finish:` above the finish, or give one puzzle at a time";
        let choice = |drawing, how: &str| (drawing, how.to_owned(), String::new());
        let Some((pegs, free)) = drawing.finish else {
            return match drawing.halved().filter(|_| !self.is_labelled) {
                Some(halved) => Err(self.ambiguous(
                    [choice(halved, "as a start and a finish"), choice(drawing, "as one board")],
                    ADVICE,
                )),
                None => Ok(()),
            };
        };
        // A board with one peg, or with `?`, is no puzzle of its own; nor is a reversal chance.
        let is_finish =
            pegs.len() == 1 || !free.is_empty() || pegs == drawing.board.holes() - drawing.start;
        if !is_paired && !is_finish {
            let alone = |start| Drawing { start, finish: None, ..drawing };
            let choices = [
                (drawing, "as a start and a finish"),
                (alone(drawing.start), "as the first board alone"),
                (alone(pegs), "as the second board alone"),
            ];
            return Err(self.ambiguous(choices.map(|(it, how)| choice(it, how)), ADVICE));
        }
        if !is_paired {
            self.note("the first picture is the start and the second the finish");
        }
        Ok(())
    }
}
