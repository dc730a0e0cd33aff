//! Puzzles, bounds and solutions as SVG pictures: captioned boards under a title.

mod story;

use std::collections::BTreeMap;

pub(crate) use story::of_story;

use super::diagram::{arrow, axis_name, half_cells, jumps_over};
use super::{HoleNames, Naming, clean_text, counted};
use crate::proof::Solution;
use crate::puzzle::{Board, Grid, Hole, HoleSet, Jump, Puzzle, moves, pegs_after};

/// The distance between holes, and the unit of all other lengths.
const CELL: usize = 40;
const MAX_PANELS_ACROSS: usize = 4;

const WOOD: &str = "#ecdcbc";
const PEG: &str = "#1f4e79";
const TAKEN: &str = "#9db4c9";
const HOLE: &str = "#b79f74";
const ACCENT: &str = "#c8401a";

/// The start beside the finish.
pub(crate) fn of_puzzle(puzzle: &Puzzle) -> String {
    let (sheet, goal) = (Sheet(puzzle.board()), puzzle.goal());
    let pegs = |count: usize| counted(count, "peg");
    let wanted = goal.peg_range();
    let finish = if wanted.start() == wanted.end() {
        format!("Finish: {}", pegs(*wanted.end()))
    } else {
        "Finish".into()
    };
    let panels = [
        (
            format!("Start: {}", pegs(puzzle.start().len())),
            sheet.position(puzzle.start(), HoleSet::EMPTY),
        ),
        (finish, sheet.position(goal.pegs(), goal.free())),
    ];
    sheet.page(puzzle, puzzle.info().about.as_deref().unwrap_or_default(), &panels)
}

/// A board for each axis, with the labels of the two jumps over each hole.
pub(crate) fn of_bounds(
    puzzle: &Puzzle,
    subtitle: &str,
    labels: &BTreeMap<Jump, String>,
) -> String {
    let (board, sheet) = (puzzle.board(), Sheet(puzzle.board()));
    let panel = |&axis| {
        let cell = |hole| {
            let Some(both) = jumps_over(board, hole, axis) else {
                return sheet.disc(hole, 3, HOLE);
            };
            let (x, y) = sheet.centre(hole);
            let line = |jump: Jump, y| {
                let style = match labels[&jump].as_str() {
                    "0" => format!(r#" fill="{HOLE}""#),
                    "1" => String::new(),
                    _ => format!(r#" fill="{ACCENT}" font-weight="bold""#),
                };
                let words = format!("{}{}", arrow(board, jump), escaped(&labels[&jump]));
                format!("<g{style}>{}</g>", text((x, y), 13, &words))
            };
            line(both[0], y - 7) + &line(both[1], y + 7)
        };
        (axis_name(board.grid(), axis).to_owned(), board.holes().iter().map(cell).collect())
    };
    sheet.page(puzzle, subtitle, &board.grid().axes().iter().map(panel).collect::<Vec<_>>())
}

/// The board before each move, with the move drawn on it, and then the finish.
pub(crate) fn of_solution(puzzle: &Puzzle, solution: &Solution) -> String {
    let (sheet, mut pegs) = (Sheet(puzzle.board()), puzzle.start());
    let mut panels = Vec::new();
    for (number, jumps) in (1..).zip(moves(solution.jumps())) {
        let taken: String = jumps.iter().map(|jump| sheet.disc(jump.over(), 14, TAKEN)).collect();
        let path = sheet.path(jumps);
        let mover = sheet.disc(jumps[0].from(), 14, ACCENT);
        let drawing = sheet.position(pegs, HoleSet::EMPTY) + &taken + &mover + &path;
        panels.push((
            format!("{number}. {}", Naming::new(HoleNames::Letters, puzzle.board()).run(jumps)),
            drawing,
        ));
        pegs = pegs_after(pegs, jumps);
    }
    panels.push(("Finish".to_owned(), sheet.position(pegs, HoleSet::EMPTY)));
    let subtitle = format!(
        "{} in {}",
        counted(solution.jumps().len(), "jump"),
        counted(solution.move_count(), "move")
    );
    sheet.page(puzzle, &subtitle, &panels)
}

/// Draws on one board.
struct Sheet<'a>(&'a Board);

impl Sheet<'_> {
    /// Where a place lies in its panel. The row below the last is for a pyramid's letters.
    fn at(&self, row: usize, column: usize) -> (usize, usize) {
        let pitch = if self.0.grid() == Grid::Triangular { CELL * 7 / 8 } else { CELL };
        ((half_cells(self.0, row, column) + 3) * CELL / 2, 2 * CELL + row * pitch)
    }

    fn centre(&self, hole: Hole) -> (usize, usize) {
        self.at(hole.row(), hole.column())
    }

    fn disc(&self, hole: Hole, radius: usize, colour: &str) -> String {
        let (x, y) = self.centre(hole);
        format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>"#)
    }

    /// An arrow along a move.
    fn path(&self, jumps: &[Jump]) -> String {
        let stops = [jumps[0].from()].into_iter().chain(jumps.iter().map(|jump| jump.to()));
        let points: Vec<String> =
            stops.map(|hole| self.centre(hole)).map(|(x, y)| format!("{x},{y}")).collect();
        format!(
            r#"<polyline points="{}" fill="none" stroke="{ACCENT}" stroke-width="3" stroke-linejoin="round" marker-end="url(#tip)"/>"#,
            points.join(" ")
        )
    }

    fn place(&self, hole: Hole, pegs: HoleSet, free: HoleSet) -> String {
        match (pegs.contains(hole), free.contains(hole)) {
            (true, _) => self.disc(hole, 14, PEG),
            (_, true) => text(self.centre(hole), 18, "?"),
            _ => self.disc(hole, 5, HOLE),
        }
    }

    fn position(&self, pegs: HoleSet, free: HoleSet) -> String {
        self.0.holes().iter().map(|hole| self.place(hole, pegs, free)).collect()
    }

    /// A rounded square on a hole, or as good as a disc on a triangular grid.
    fn tile(&self, hole: Hole, size: usize, colour: &str) -> String {
        let ((x, y), half) = (self.centre(hole), size / 2);
        let corner = if self.0.grid() == Grid::Triangular { half.min(20) } else { size / 8 };
        let (x, y) = (x - half, y - half);
        format!(
            r#"<rect x="{x}" y="{y}" width="{size}" height="{size}" rx="{corner}" fill="{colour}"/>"#
        )
    }

    /// The bare board with its rulers, which every panel refers to.
    fn background(&self) -> String {
        let holes = self.0.holes();
        let wood = holes.iter().map(|hole| self.tile(hole, 48, WOOD));
        let numbers = (0..holes.rows())
            .map(|row| text((CELL * 5 / 8, self.at(row, 0).1), 12, &(row + 1).to_string()));
        let letters = ('a'..='z').take(holes.columns()).enumerate().map(|(column, letter)| {
            let (x, foot) = self.at(holes.rows() - 1, column);
            let y =
                if self.0.grid() == Grid::Triangular { foot + CELL * 7 / 8 } else { CELL * 9 / 8 };
            text((x, y), 12, &letter.to_string())
        });
        wood.chain(numbers).chain(letters).collect()
    }

    fn panel_size(&self) -> (usize, usize) {
        let holes = self.0.holes();
        let right = holes.iter().map(|hole| self.centre(hole).0).max().unwrap_or(0);
        ((right + CELL).max(5 * CELL), self.at(holes.rows() - 1, 0).1 + CELL * 3 / 2)
    }

    fn panel(&self, (x, y): (usize, usize), words: &str, drawing: &str) -> String {
        let words = caption(self.panel_size().0, CELL * 3 / 8, 15, words);
        format!(
            r##"<g transform="translate({x} {y})"><use xlink:href="#board"/>{words}{drawing}</g>"##
        )
    }

    fn page(&self, puzzle: &Puzzle, subtitle: &str, panels: &[(String, String)]) -> String {
        let ((wide, high), across) = (self.panel_size(), panels.len().min(MAX_PANELS_ACROSS));
        let size = (across * wide, 2 * CELL + panels.len().div_ceil(across) * high);
        let panels = panels.iter().enumerate().map(|(index, (words, drawing))| {
            self.panel((index % across * wide, 2 * CELL + index / across * high), words, drawing)
        });
        self.document(puzzle, subtitle, size, panels.collect())
    }

    fn document(
        &self,
        puzzle: &Puzzle,
        subtitle: &str,
        (width, height): (usize, usize),
        body: Vec<String>,
    ) -> String {
        let title = puzzle.info().name.as_deref().unwrap_or("Peg solitaire");
        let mut lines = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" text-anchor="middle">"#
            ),
            format!("<title>{}</title>", escaped(title)),
            format!(
                r#"<defs><marker id="tip" markerWidth="5" markerHeight="4" refX="3" refY="2" orient="auto"><path d="M0 0L5 2L0 4z" fill="{ACCENT}"/></marker><g id="board">{}</g></defs>"#,
                self.background()
            ),
            format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
            caption(width, CELL * 5 / 8, 22, title),
            caption(width, CELL * 11 / 8, 14, subtitle),
        ];
        lines.extend(body);
        lines.join("\n") + "\n</svg>\n"
    }
}

/// Words centred in a width, made smaller if they would not fit.
fn caption(width: usize, y: usize, size: usize, words: &str) -> String {
    let fitting = width * 7 / (4 * words.chars().count().max(1));
    text((width / 2, y), fitting.clamp(6, size), &escaped(words))
}

fn text((x, y): (usize, usize), size: usize, markup: &str) -> String {
    format!(r#"<text x="{x}" y="{}" font-size="{size}">{markup}</text>"#, y + size / 3)
}

fn escaped(words: &str) -> String {
    clean_text(words)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
