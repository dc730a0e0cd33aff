//! Boards with something written in each hole, as plain ASCII text.

use std::collections::BTreeMap;

use crate::proof::Proof;
use crate::puzzle::{Board, Grid, Hole, Jump, Step};

/// The pictures that a proof has: its weights, or each set of marked holes.
pub(crate) fn of_proof(proof: &Proof, board: &Board) -> Vec<String> {
    match proof {
        Proof::Pagoda(pagoda) => vec![draw(board, |hole| pagoda.weight(hole).to_string())],
        Proof::PositionClass(colouring) => (colouring.classes().iter())
            .map(|class| {
                draw(board, |hole| if class.contains(hole) { "#" } else { "." }.to_owned())
            })
            .collect(),
        Proof::PegCount | Proof::IntegerProgram | Proof::Search => Vec::new(),
    }
}

/// The paper's Figure 6: a board for each axis, with the labels of the two opposite jumps at the
/// hole that they pass over.
pub(crate) fn of_bounds(board: &Board, labels: &BTreeMap<Jump, String>) -> Vec<String> {
    let picture = |&axis: &Step| {
        let cell =
            |hole| pair_over(hole, axis, labels).map_or(".".to_owned(), |pair| pair.join("/"));
        format!("Jumps {}:\n{}", directions(board.grid(), axis), draw(board, cell))
    };
    board.grid().axes().iter().map(picture).collect()
}

/// The labels of the jumps over a hole, along the axis and against it.
pub(super) fn pair_over(
    hole: Hole,
    (rows, columns): Step,
    labels: &BTreeMap<Jump, String>,
) -> Option<[&str; 2]> {
    let (before, after) = (hole.offset(-rows, -columns)?, hole.offset(rows, columns)?);
    Some([labels.get(&Jump::new(before, after)?)?, labels.get(&Jump::new(after, before)?)?])
}

/// The two directions of an axis, as the grid is drawn.
pub(super) fn directions(grid: Grid, axis: Step) -> &'static str {
    match (axis, grid) {
        ((0, _), _) => "right/left",
        ((_, 0), Grid::Square | Grid::Diagonal) => "down/up",
        ((_, 1), _) => "down-right/up-left",
        _ => "down-left/up-right",
    }
}

/// How many half cells from the left a place is drawn. Triangular grids lean into pyramids.
pub(super) fn half_cells(board: &Board, row: usize, column: usize) -> usize {
    let lean = if board.grid() == Grid::Triangular { board.holes().rows() - 1 - row } else { 0 };
    2 * column + lean
}

fn draw(board: &Board, cell: impl Fn(Hole) -> String) -> String {
    let holes = board.holes();
    let half = holes.iter().map(|hole| cell(hole).len()).max().unwrap_or(1) / 2 + 1;
    let line = |margin: String, row: usize, cells: &mut dyn Iterator<Item = (usize, String)>| {
        cells.fold(margin, |line, (column, text)| {
            let left = 3 + half * (half_cells(board, row, column) + 1) - text.len().div_ceil(2);
            format!("{line:left$}{text}")
        })
    };
    let mut lines: Vec<String> = (0..holes.rows())
        .map(|row| {
            let mut cells = holes
                .iter()
                .filter(|hole| hole.row() == row)
                .map(|hole| (hole.column(), cell(hole)));
            line(format!("{:2}", row + 1), row, &mut cells)
        })
        .collect();
    let mut letters = ('a'..='z').map(String::from).take(holes.columns()).enumerate();
    let ruler = line(String::new(), holes.rows() - 1, &mut letters);
    // A pyramid's columns slant, and meet their letters only at its foot.
    lines.insert(if board.grid() == Grid::Triangular { lines.len() } else { 0 }, ruler);
    lines.join("\n")
}

/// Sentences broken into lines that fit a terminal.
pub(crate) fn wrapped(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < 79 => *line = format!("{line} {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::read_puzzle;

    #[test]
    fn a_pyramid_has_three_boards_of_bounds() {
        let puzzle = read_puzzle(b"  o\n X X\nX X X").unwrap().puzzle;
        let labels = puzzle.board().jumps().map(|jump| (jump, jump.from().to_string())).collect();
        let expected = "\
Jumps right/left:
 1         .
 2      .     .
 3   .   a3/c3   .
     a     b     c
Jumps down-left/up-right:
 1         .
 2    a1/a3   .
 3   .     .     .
     a     b     c
Jumps down-right/up-left:
 1         .
 2      .   a1/c3
 3   .     .     .
     a     b     c";
        assert_eq!(of_bounds(puzzle.board(), &labels).join("\n"), expected);
    }
}
