//! The puzzles that `pegsol bench` makes from a seed.

use clap::ValueEnum;

use crate::cli::console::Failure;
use crate::cli::interrupt;
use crate::generate::Kind;
use crate::puzzle::{Board, Puzzle, Shape};

/// Boards of 36 to 225 holes.
const USUAL_SHAPES: [&str; 12] = [
    "triangle8",
    "cross3x3",
    "rectangle7x7",
    "triangle10",
    "diamond6",
    "hexagon5",
    "rectangle8x8",
    "rectangle9x9",
    "cross3x5",
    "cross2x7",
    "rectangle12x12",
    "rectangle15x15",
];

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Making puzzles")]
pub(super) struct Making {
    /// Make puzzles of these kinds, on the shapes and on the boards of the puzzles given
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    make: Vec<KindName>,
    /// Like rectangle9x9, cross3x5, diamond6, triangle10, hexagon5 or star2 [default: twelve, of 36 to 225 holes]
    #[arg(long, value_delimiter = ',', requires = "make", value_parser = shape)]
    shapes: Vec<(String, Board)>,
    /// The puzzles of each kind on each board
    #[arg(long, default_value_t = 6, requires = "make", value_parser = clap::value_parser!(u64).range(1..=1000))]
    count: u64,
    /// The first puzzle's seed; each later one has the next
    #[arg(long, default_value_t = 0, requires = "make")]
    seed: u64,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum KindName {
    /// From one vacancy to a symmetric picture
    Finish,
    /// From a symmetric picture to one peg
    Start,
    /// From one vacancy to what random play leaves
    Played,
    /// From the middle of a game of random play to one peg
    Midgame,
    /// From one vacancy to one peg
    Vacancy,
}

impl KindName {
    fn kind(self) -> (Kind, &'static str) {
        match self {
            KindName::Finish => (Kind::Finish, "finish"),
            KindName::Start => (Kind::Start, "start"),
            KindName::Played => (Kind::Played, "played"),
            KindName::Midgame => (Kind::Midgame, "midgame"),
            KindName::Vacancy => (Kind::Vacancy, "vacancy"),
        }
    }
}

/// A shape's name and then its sizes, with an x between two.
fn shape(word: &str) -> Result<(String, Board), String> {
    let (name, sizes) =
        word.split_at(word.find(|each: char| each.is_ascii_digit()).unwrap_or(word.len()));
    let named = Shape::ALL.into_iter().find(|shape| shape.name().eq_ignore_ascii_case(name));
    let shape =
        named.ok_or("write rectangle, cross, diamond, triangle, hexagon or star, and its size")?;
    let (measures, sizes) = (shape.measures(), sizes.split('x').map(str::parse::<u8>));
    let sizes: Vec<usize> =
        sizes.map(|size| size.map(usize::from)).collect::<Result<_, _>>().unwrap_or_default();
    if sizes.len() != measures.len() {
        let wanted: Vec<String> =
            measures.iter().map(|measure| measure.name.to_uppercase()).collect();
        return Err(format!("write {name} and then {}, in holes", wanted.join("x")));
    }
    let board =
        shape.board(&sizes).ok_or("a board must have holes, and fit in 26 rows and columns")?;
    Ok((word.to_owned(), board))
}

impl Making {
    pub fn is_asked(&self) -> bool {
        !self.make.is_empty()
    }

    /// Each with a name that says its kind, its board and its seed.
    pub fn puzzles(&self, given: &[(String, Puzzle)]) -> Result<Vec<(String, Puzzle)>, Failure> {
        let mut boards = self.shapes.clone();
        boards.extend(given.iter().map(|(name, puzzle)| (name.clone(), *puzzle.board())));
        if boards.is_empty() {
            boards.extend(USUAL_SHAPES.into_iter().flat_map(shape));
        }
        let mut puzzles = Vec::new();
        for (kind, word) in self.make.iter().map(|name| name.kind()) {
            for (name, board) in &boards {
                let seeds = (0..self.count).map(|index| self.seed.wrapping_add(index));
                for seed in seeds.take_while(|_| !interrupt::has_come()) {
                    let fault = || {
                        Failure::new(format!("no {word} puzzle was found on the board of {name}"))
                    };
                    puzzles.push((
                        format!("{word}-{name}-{seed}"),
                        kind.puzzle(board, seed).ok_or_else(fault)?,
                    ));
                }
            }
        }
        Ok(puzzles)
    }
}
