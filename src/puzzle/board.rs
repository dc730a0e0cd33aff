//! A board, and the one rule of the game.

use super::{Grid, Hole, HoleSet, Jump};

/// A set of holes on a grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Board {
    grid: Grid,
    holes: HoleSet,
}

/// Why a jump cannot be played.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum IllegalJump {
    /// One of its three places is not a hole of the board.
    #[error("there is no hole at {0}")]
    NoHole(Hole),
    /// The grid has no jumps in its direction.
    #[error("pegs cannot jump in that direction on a {} grid", .0.name())]
    Direction(Grid),
    /// The hole it starts from is empty.
    #[error("there is no peg at {0} to move")]
    NoPeg(Hole),
    /// The hole it passes over is empty.
    #[error("there is no peg at {0} to jump over")]
    NothingToTake(Hole),
    /// The hole it lands in holds a peg.
    #[error("{0} is not empty")]
    Occupied(Hole),
}

impl Board {
    /// A board of any shape.
    pub fn new(grid: Grid, holes: HoleSet) -> Board {
        Board { grid, holes }
    }

    /// The grid.
    pub fn grid(&self) -> Grid {
        self.grid
    }

    /// The holes.
    pub fn holes(&self) -> HoleSet {
        self.holes
    }

    /// Whether the jump lies on the board and follows the grid.
    pub fn has_jump(&self, jump: Jump) -> bool {
        self.check_line(jump).is_ok()
    }

    /// Every jump that the board has, in reading order of the hole it starts from.
    /// These are the columns of the paper's matrix A.
    pub fn jumps(&self) -> impl Iterator<Item = Jump> + use<> {
        let board = *self;
        self.holes
            .iter()
            .flat_map(move |from| {
                board.grid.steps().filter_map(move |step| Jump::towards(from, step))
            })
            .filter(move |jump| jump.holes().iter().all(|&hole| board.holes.contains(hole)))
    }

    /// The jumps that can be played with these pegs on the board.
    pub fn legal_jumps(&self, pegs: HoleSet) -> impl Iterator<Item = Jump> + use<> {
        self.jumps().filter(move |&jump| check_pegs(&pegs, jump).is_ok())
    }

    /// The pegs after a jump, or the reason why it is not legal.
    pub fn play(&self, pegs: HoleSet, jump: Jump) -> Result<HoleSet, IllegalJump> {
        self.check_line(jump)?;
        check_pegs(&pegs, jump)?;
        Ok(jump.flip(pegs))
    }

    fn check_line(&self, jump: Jump) -> Result<(), IllegalJump> {
        if let Some(hole) = jump.holes().into_iter().find(|&hole| !self.holes.contains(hole)) {
            Err(IllegalJump::NoHole(hole))
        } else if self.grid.steps().any(|step| step == jump.step()) {
            Ok(())
        } else {
            Err(IllegalJump::Direction(self.grid))
        }
    }
}

fn check_pegs(pegs: &HoleSet, jump: Jump) -> Result<(), IllegalJump> {
    if !pegs.contains(jump.from()) {
        Err(IllegalJump::NoPeg(jump.from()))
    } else if !pegs.contains(jump.over()) {
        Err(IllegalJump::NothingToTake(jump.over()))
    } else if pegs.contains(jump.to()) {
        Err(IllegalJump::Occupied(jump.to()))
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::puzzle::StandardBoard;

    #[test]
    fn the_english_board_has_the_papers_matrix() {
        let board = StandardBoard::named("english").unwrap().board();
        assert_eq!((board.holes().len(), board.jumps().count()), (33, 76));
    }

    #[test]
    fn an_illegal_jump_says_why() {
        let puzzle = StandardBoard::named("english").unwrap().puzzle();
        let why = |jump: &str| {
            puzzle.board().play(puzzle.start(), jump.parse().unwrap()).unwrap_err().to_string()
        };
        assert_eq!(why("c1-a1"), "there is no hole at b1");
        assert_eq!(why("c3-e5"), "pegs cannot jump in that direction on a square grid");
        assert_eq!(why("d4-d2"), "there is no peg at d4 to move");
        assert_eq!(why("d3-d5"), "there is no peg at d4 to jump over");
        assert_eq!(why("d1-d3"), "d3 is not empty");
    }
}
