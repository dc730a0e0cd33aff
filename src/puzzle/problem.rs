//! A whole puzzle: board, start and finish, with the words that describe it.

use std::ops::RangeInclusive;

use super::{Board, Goal, Hole, HoleSet};

/// A board, a start and a finish that fit each other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle {
    board: Board,
    start: HoleSet,
    goal: Goal,
    info: Info,
}

/// What a puzzle's file says about it, beside its rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Info {
    /// The title.
    pub name: Option<String>,
    /// Who made it.
    pub author: Option<String>,
    /// A line for the player.
    pub about: Option<String>,
    /// Headers with no meaning to this program, in order, kept so that saving loses nothing.
    pub other: Vec<(String, String)>,
}

/// Why a board, a start and a finish make no puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PuzzleError {
    /// The board is empty.
    #[error("the board has no holes")]
    NoHoles,
    /// The start or the finish uses a place that the board lacks.
    #[error("the board has no hole at {0}")]
    OffBoard(Hole),
    /// The finish asks for a number of pegs that its own picture rules out.
    #[error("the finish asks for {count} peg{}, but its picture allows {}", if *.count == 1 { "" } else { "s" }, describe(.room))]
    Count {
        /// The number asked for.
        count: usize,
        /// The numbers that the picture allows.
        room: RangeInclusive<usize>,
    },
}

fn describe(room: &RangeInclusive<usize>) -> String {
    match (room.start(), room.end()) {
        (least, most) if least == most => format!("only {least}"),
        (least, most) => format!("{least} to {most}"),
    }
}

impl Puzzle {
    /// Checks that the parts fit. Whether the puzzle can be solved is the solver's question.
    pub fn new(board: Board, start: HoleSet, goal: Goal) -> Result<Puzzle, PuzzleError> {
        if board.holes().is_empty() {
            return Err(PuzzleError::NoHoles);
        }
        if let Some(hole) = ((start | goal.pegs() | goal.free()) - board.holes()).iter().next() {
            return Err(PuzzleError::OffBoard(hole));
        }
        match goal.count() {
            Some(count) if !goal.room().contains(&count) => {
                Err(PuzzleError::Count { count, room: goal.room() })
            }
            _ => Ok(Puzzle { board, start, goal, info: Info::default() }),
        }
    }

    /// The same puzzle under another description.
    pub fn with_info(self, info: Info) -> Puzzle {
        Puzzle { info, ..self }
    }

    /// The same puzzle from another start. Pegs off the board are dropped.
    pub fn with_start(&self, start: HoleSet) -> Puzzle {
        Puzzle { start: start & self.board.holes(), ..self.clone() }
    }

    /// The same puzzle with another finish.
    pub fn with_goal(&self, goal: Goal) -> Result<Puzzle, PuzzleError> {
        Ok(Puzzle::new(self.board, self.start, goal)?.with_info(self.info.clone()))
    }

    /// The board.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// The pegs at the start.
    pub fn start(&self) -> HoleSet {
        self.start
    }

    /// The finish.
    pub fn goal(&self) -> &Goal {
        &self.goal
    }

    /// The name and other headers.
    pub fn info(&self) -> &Info {
        &self.info
    }

    /// Whether the two have the same board, start and finish, whatever they are called.
    pub fn same_rules(&self, other: &Puzzle) -> bool {
        (self.board, self.start, self.goal) == (other.board, other.start, other.goal)
    }
}
