//! Boards with something written in each hole, as plain text.

use std::collections::BTreeMap;

use super::story::{Figure, Ground, Story};
use super::{HoleNames, Naming, counted};
use crate::puzzle::{Board, Grid, Hole, HoleSet, Jump, Puzzle, Step};
use crate::sorting::Sorting;

/// The start beside the finish, or above it if they are too wide for that.
pub(crate) fn of_puzzle(puzzle: &Puzzle, names: HoleNames) -> String {
    let (board, goal) = (puzzle.board(), puzzle.goal());
    let picture = |title: String, pegs: HoleSet, free: HoleSet| {
        let symbol = |hole| match (pegs.contains(hole), free.contains(hole)) {
            (true, _) => "X",
            (_, true) => "?",
            _ => "o",
        };
        format!("{title}\n{}", draw(board, names, |hole| symbol(hole).to_owned()))
    };
    let title = format!("Start, {}:", counted(puzzle.start().len(), "peg"));
    let start = picture(title, puzzle.start(), HoleSet::EMPTY);
    let count = goal.count().map(|count| format!(", {}", counted(count, "peg")));
    let finish = picture(format!("Finish{}:", count.unwrap_or_default()), goal.pegs(), goal.free());
    side_by_side(&start, &finish)
}

/// Two pictures, the second below the first if they are too wide.
fn side_by_side(start: &str, finish: &str) -> String {
    let width = start.lines().map(str::len).max().unwrap_or(0) + 4;
    if width > 40 {
        return format!("{start}\n\n{finish}");
    }
    let rows =
        start.lines().zip(finish.lines()).map(|(left, right)| format!("{left:width$}{right}"));
    rows.map(|row| row.trim_end().to_owned()).collect::<Vec<_>>().join("\n")
}

/// Where holes go by numbers, the board with the number of each.
pub(crate) fn of_numbers(board: &Board, names: HoleNames) -> Option<String> {
    let naming = Naming::new(names, board);
    (names == HoleNames::Numbers)
        .then(|| format!("The holes:\n{}", draw(board, names, |hole| naming.hole(hole))))
}

/// A reason: its headline, and the words and pictures of each page.
pub(crate) fn of_story(story: &Story, board: &Board, names: HoleNames) -> String {
    let words = |text: &String| wrapped(&Naming::new(names, board).reword(text));
    let mut parts = vec![words(&story.headline)];
    for (index, page) in story.pages.iter().enumerate() {
        parts.extend(story.opening(index).map(words));
        parts.push(page.paragraphs.iter().map(words).collect::<Vec<_>>().join("\n"));
        let pictures = page.figures.iter().map(|figure| of_figure(figure, board, names));
        let has = |test: fn(&Figure) -> bool| page.figures.iter().any(test);
        let legend = [
            (has(|figure| !matches!(figure.ground, Ground::Plain)), "* is a peg"),
            (has(|figure| !figure.marked.is_empty()), "[ ] is a marked hole"),
        ];
        let legend: Vec<&str> = legend.iter().filter(|each| each.0).map(|each| each.1).collect();
        parts.extend(
            pictures.reduce(|left, right| side_by_side(&left, &right)).map(|pictures| {
                format!("{pictures}\n   {}", legend.join("; ")).trim_end().to_owned()
            }),
        );
    }
    parts.join("\n\n")
}

fn of_figure(figure: &Figure, board: &Board, names: HoleNames) -> String {
    let widest =
        board.holes().iter().filter_map(|hole| figure.label(hole)).map(|label| label.len());
    let width = widest.max().unwrap_or(0);
    let cell = |hole| {
        let (has_peg, is_free) = (figure.pegs.contains(hole), figure.free.contains(hole));
        let inside = match figure.label(hole) {
            Some(label) => format!(
                "{label:>width$}{}",
                if has_peg {
                    '*'
                } else if is_free {
                    '?'
                } else {
                    ' '
                }
            ),
            None => (if has_peg {
                "X"
            } else if is_free {
                "?"
            } else {
                "o"
            })
            .to_owned(),
        };
        if figure.marked.contains(hole) { format!("[{inside}]") } else { inside }
    };
    let lines = draw(board, names, cell);
    let lines: Vec<&str> = lines.lines().map(str::trim_end).collect();
    format!("{}, {}:\n{}", figure.name(), figure.detail, lines.join("\n"))
}

/// The paper's Figure 6: a board for each axis, with the labels of the two opposite jumps at the
/// hole that they pass over.
pub(crate) fn of_bounds(
    board: &Board,
    labels: &BTreeMap<Jump, String>,
    names: HoleNames,
) -> Vec<String> {
    let picture = |&axis: &Step| {
        let cell = |hole| match jumps_over(board, hole, axis) {
            Some([left, right]) => {
                [&labels[&left], arrow(board, left), arrow(board, right), &labels[&right]].concat()
            }
            None => ".".to_owned(),
        };
        format!("{}:\n{}", axis_name(board.grid(), axis), draw(board, names, cell))
    };
    board.grid().axes().iter().map(picture).collect()
}

/// The two jumps over a hole along an axis: the one that is written on the left, then the other.
pub(crate) fn jumps_over(board: &Board, hole: Hole, (rows, columns): Step) -> Option<[Jump; 2]> {
    let (before, after) = (hole.offset(-rows, -columns)?, hole.offset(rows, columns)?);
    let mut both = [Jump::new(after, before)?, Jump::new(before, after)?];
    both.order_by_key(|jump| jump.direction(board.grid()).1);
    board.has_jump(both[0]).then_some(both)
}

pub(crate) fn arrow(board: &Board, jump: Jump) -> &'static str {
    arrow_of(jump.direction(board.grid()))
}

/// For a direction as it is seen on the screen.
pub(crate) fn arrow_of((down, right): Step) -> &'static str {
    [["↖", "↑", "↗"], ["←", "", "→"], ["↙", "↓", "↘"]][(down + 1) as usize][(right + 1) as usize]
}

/// The two directions of an axis, as the grid is drawn.
pub(crate) fn axis_name(grid: Grid, axis: Step) -> &'static str {
    match (axis, grid) {
        ((0, _), _) => "Left and right",
        ((_, 0), Grid::Square | Grid::Diagonal) => "Up and down",
        ((_, 1), _) => "Up-left and down-right",
        _ => "Down-left and up-right",
    }
}

/// How many half cells from the left a place is drawn. Triangular grids lean into pyramids.
pub(super) fn half_cells(board: &Board, row: usize, column: usize) -> usize {
    let lean = if board.grid() == Grid::Triangular { board.holes().rows() - 1 - row } else { 0 };
    2 * column + lean
}

/// Rulers stand beside it if holes are named by them.
fn draw(board: &Board, names: HoleNames, cell: impl Fn(Hole) -> String) -> String {
    let (holes, has_rulers) = (board.holes(), names == HoleNames::Letters);
    let half = holes.iter().map(|hole| cell(hole).chars().count()).max().unwrap_or(1) / 2 + 1;
    let line = |margin: String, row: usize, cells: &mut dyn Iterator<Item = (usize, String)>| {
        cells.fold(margin, |line, (column, text)| {
            let left =
                3 + half * (half_cells(board, row, column) + 1) - text.chars().count().div_ceil(2);
            format!("{line:left$}{text}")
        })
    };
    let mut lines: Vec<String> = (0..holes.rows())
        .map(|row| {
            let mut cells = holes
                .iter()
                .filter(|hole| hole.row() == row)
                .map(|hole| (hole.column(), cell(hole)));
            line(if has_rulers { format!("{:2}", row + 1) } else { String::new() }, row, &mut cells)
        })
        .collect();
    if !has_rulers {
        return lines.join("\n");
    }
    let mut letters = ('a'..='z').map(String::from).take(holes.columns()).enumerate();
    let ruler = line(String::new(), holes.rows() - 1, &mut letters);
    // A pyramid's columns slant, and meet their letters only at its foot.
    lines.insert(if board.grid() == Grid::Triangular { lines.len() } else { 0 }, ruler);
    lines.join("\n")
}

/// Sentences broken into lines that fit a terminal.
pub(crate) fn wrapped(text: &str) -> String {
    lines_within(text, 79).join("\n")
}

pub(super) fn lines_within(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width => *line = format!("{line} {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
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
Left and right:
 1            .
 2        .       .
 3    .     c3←→a3    .
      a       b       c
Down-left and up-right:
 1            .
 2      a1↙↗a3    .
 3    .       .       .
      a       b       c
Up-left and down-right:
 1            .
 2        .     c3↖↘a1
 3    .       .       .
      a       b       c";
        assert_eq!(of_bounds(puzzle.board(), &labels, HoleNames::Letters).join("\n"), expected);
    }
}
