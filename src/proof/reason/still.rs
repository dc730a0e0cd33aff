//! Holes that never change, and what that means for the finish.

use fxhash::FxHashSet;

use super::duty::unfinished;
use crate::puzzle::{HoleSet, Jump, Puzzle};

/// What goes wrong if certain holes stay as they are in the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blame {
    /// These pegs are not in the finish.
    Pegs(HoleSet),
    /// These holes of the finish stay empty.
    Holes(HoleSet),
    /// These pegs stay, and with them one of any others, which is more than the finish has.
    TooMany(HoleSet),
}

impl Blame {
    /// Given that no jump ever touches the holes in `still`.
    pub fn among(still: HoleSet, puzzle: &Puzzle) -> Option<Blame> {
        let (start, wrong) = (puzzle.start(), unfinished(puzzle) & still);
        let fewest = (start & still).len() + usize::from(!(start - still).is_empty());
        if !(wrong & start).is_empty() {
            Some(Blame::Pegs(wrong & start))
        } else if !wrong.is_empty() {
            Some(Blame::Holes(wrong))
        } else {
            let pegs = start & still;
            (!pegs.is_empty() && fewest > *puzzle.goal().peg_range().end())
                .then_some(Blame::TooMany(pegs))
        }
    }

    pub fn holes(self) -> HoleSet {
        let (Blame::Pegs(holes) | Blame::Holes(holes) | Blame::TooMany(holes)) = self;
        holes
    }
}

/// The holes that some line of play touches. The only way to get one is to play every line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reach {
    touched: HoleSet,
    positions: usize,
}

impl Reach {
    /// Gives up beyond `most` positions, and as soon as nothing is left to blame.
    pub fn explore(puzzle: &Puzzle, most: usize) -> Option<Reach> {
        let jumps: Vec<Jump> = puzzle.board().jumps().collect();
        let mut reach = Reach { touched: HoleSet::EMPTY, positions: 0 };
        let (mut seen, mut stack) = (FxHashSet::default(), vec![puzzle.start()]);
        while let Some(pegs) = stack.pop() {
            for jump in &jumps {
                if jump.holes().map(|hole| pegs.contains(hole)) == [true, true, false] {
                    let next = jump.flip(pegs);
                    reach.touched = reach.touched | (next ^ pegs);
                    stack.extend(seen.insert(next).then_some(next));
                }
            }
            reach.blame(puzzle).filter(|_| seen.len() <= most)?;
        }
        Some(Reach { positions: seen.len(), ..reach })
    }

    pub fn touched(&self) -> HoleSet {
        self.touched
    }

    /// The positions that play can lead to, the start not counted.
    pub fn positions(&self) -> usize {
        self.positions
    }

    pub fn blame(&self, puzzle: &Puzzle) -> Option<Blame> {
        Blame::among(puzzle.board().holes() - self.touched, puzzle)
    }
}
