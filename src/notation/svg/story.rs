//! A reason as a picture: each page of its story, the words above the boards.

use super::{ACCENT, CELL, PEG, Sheet, escaped, text};
use crate::notation::diagram::lines_within;
use crate::notation::story::{Figure, Ground, Story};
use crate::puzzle::{Hole, Puzzle};

const PAINTS: [&str; 3] = ["#f0a49a", "#f6e27a", "#9cc4f2"];
const MARK: &str = "#8fd0a0";
const LINE: usize = 21;
/// A generous width for a letter of the paragraphs.
const LETTER: usize = 8;

pub(crate) fn of_story(puzzle: &Puzzle, story: &Story) -> String {
    let sheet = Sheet(puzzle.board());
    let (wide, high) = sheet.panel_size();
    let (width, mut y, mut body) = ((2 * wide).max(16 * CELL), 2 * CELL, Vec::new());
    for (index, page) in story.pages.iter().enumerate() {
        for paragraph in story.opening(index).into_iter().chain(&page.paragraphs) {
            for line in lines_within(paragraph, (width - 2 * CELL) / LETTER) {
                y += LINE;
                let words = text((CELL, y), 15, &escaped(&line));
                body.push(format!(r#"<g text-anchor="start">{words}</g>"#));
            }
            y += LINE / 2;
        }
        let left = (width - page.figures.len() * wide) / 2;
        for (index, figure) in page.figures.iter().enumerate() {
            let caption = format!("{}: {}", figure.name(), figure.detail);
            let at = (left + index * wide, y + LINE / 2);
            body.push(sheet.panel(at, &caption, &sheet.figure(figure)));
        }
        y += high;
    }
    sheet.document(puzzle, &format!("Impossible. {}", story.headline), (width, y), body)
}

impl Sheet<'_> {
    fn figure(&self, figure: &Figure) -> String {
        let cell = |hole: Hole| {
            let ((x, y), has_peg) = (self.centre(hole), figure.pegs.contains(hole));
            let mut drawing = match figure.ground {
                Ground::Colours(diagonals) => self.tile(hole, 38, PAINTS[diagonals.colour(hole)]),
                _ if figure.marked.contains(hole) => self.tile(hole, 38, MARK),
                _ => String::new(),
            };
            let is_pointed = figure.pointed.contains(hole);
            if has_peg {
                drawing += &self.disc(hole, 14, if is_pointed { ACCENT } else { PEG });
            }
            drawing += &match figure.label(hole) {
                Some(label) => {
                    let size = (44 / label.len()).clamp(6, 15);
                    let ink = if has_peg { "white" } else { "black" };
                    format!(r#"<g fill="{ink}">{}</g>"#, text((x, y), size, &label))
                }
                None if has_peg => String::new(),
                None => self.place(hole, figure.pegs, figure.free),
            };
            if figure.stars.contains(hole) || (is_pointed && !has_peg) {
                drawing +=
                    &format!(r#"<g fill="{ACCENT}">{}</g>"#, text((x + 13, y - 13), 14, "★"));
            }
            drawing
        };
        let jump = figure.jump.map(|jump| self.path(&[jump]));
        self.0.holes().iter().map(cell).chain(jump).collect()
    }
}
