//! Reasons: arguments short enough for a person to follow, and their exact checks.

mod diagonals;
mod duty;
mod still;
mod weights;

pub(crate) use diagonals::{Diagonals, last_peg_holes, narrowed};
pub(crate) use duty::{Duty, Turn};
pub(crate) use still::{Blame, Reach};
pub(crate) use weights::{Weights, loss};

use super::{Colouring, Proof};
use crate::puzzle::{Goal, HoleSet, Jump, Puzzle};

/// Why a puzzle cannot be solved, from the simplest kind to the hardest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    PegCount,
    NoJump,
    /// No jump can be the first, or none the last, to touch these holes, so they never change.
    Frozen(Duty),
    /// A hole that must change does so in no line of play. With a second reason, where that is
    /// quicker to check than all those lines.
    Stranded(Reach, Option<Box<Reason>>),
    /// The three colours along the diagonals, the colouring that does most of the work first.
    Colours(Vec<Diagonals>),
    /// A position class that is no colouring of the diagonals.
    Parity(Colouring),
    Weights(Weights),
    /// The colours leave the last peg only a few holes, and this rules those out.
    Narrowed(Box<Reason>),
    /// For each jump that could be the last, why the position before it cannot be reached.
    LastJumps(Vec<Reason>),
    /// The solver has refuted the puzzle with every hole but these free to end either way.
    Part(HoleSet),
    /// The solver has refuted the puzzle, and nothing shorter is known.
    Computed,
}

impl Reason {
    /// A proof as it stands, for when no simpler reason has been found.
    pub fn of_proof(proof: &Proof) -> Reason {
        match proof {
            Proof::PegCount => Reason::PegCount,
            Proof::PositionClass(colouring) => Reason::Parity(colouring.clone()),
            Proof::Pagoda(pagoda) => Reason::Weights(Weights::plain(pagoda.clone())),
            _ => Reason::Computed,
        }
    }

    /// Whether the argument is sound, in whole numbers. A [`Reach`] is exact by the way it is
    /// made, and the last two kinds are the solver's verdicts, which hold no argument to check.
    pub fn holds(&self, puzzle: &Puzzle) -> bool {
        let proves = |proof: Proof| proof.check(puzzle).is_ok();
        let (board, start) = (puzzle.board(), puzzle.start());
        match self {
            Reason::PegCount => proves(Proof::PegCount),
            Reason::NoJump => {
                !puzzle.goal().is_met(start) && board.legal_jumps(start).next().is_none()
            }
            Reason::Frozen(duty) => {
                duty.jumps(puzzle).next().is_none() && Blame::among(duty.holes, puzzle).is_some()
            }
            Reason::Stranded(reach, second) => {
                reach.blame(puzzle).is_some() && second.iter().all(|second| second.holds(puzzle))
            }
            Reason::Colours(all) => {
                let classes = all.iter().flat_map(|diagonals| diagonals.classes(board));
                proves(Proof::PositionClass(Colouring::new(classes.collect())))
            }
            Reason::Parity(colouring) => proves(Proof::PositionClass(colouring.clone())),
            Reason::Weights(weights) => weights.refute(puzzle),
            Reason::Narrowed(rest) => narrowed(puzzle).is_some_and(|puzzle| rest.holds(&puzzle)),
            Reason::LastJumps(reasons) => before_last(puzzle).is_some_and(|cases| {
                cases.len() == reasons.len()
                    && cases.iter().zip(reasons).all(|((_, case), reason)| reason.holds(case))
            }),
            Reason::Part(_) | Reason::Computed => true,
        }
    }
}

/// Each jump that could end a solution, with the puzzle of reaching the position before it. `None`
/// if there are several finishes, or the start is one.
pub(crate) fn before_last(puzzle: &Puzzle) -> Option<Vec<(Jump, Puzzle)>> {
    let goal = Some(puzzle.goal()).filter(|goal| goal.free().is_empty())?;
    let last = Duty { holes: puzzle.board().holes(), turn: Turn::Last };
    let case =
        |jump: Jump| Some((jump, puzzle.with_goal(Goal::exact(jump.flip(goal.pegs()))).ok()?));
    last.jumps(puzzle).map(case).collect::<Option<_>>().filter(|_| last.binds(puzzle))
}
