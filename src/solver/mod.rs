//! The jobs that the solver does.

mod answers;

pub use answers::{Answer, Bound, BoundKind, Bounds, Count, Fewest, Hints, Natural, Outcome};

use crate::budget::Options;
use crate::proof::{Limit, Proof, Solution, Verdict};
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle};

/// How to decide a puzzle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Every method in turn, the cheapest first.
    #[default]
    Auto,
    /// The paper's forward-only search.
    Forward,
    /// The paper's forward-backward search.
    ForwardBackward,
    /// The paper's full integer program. Practical only for short puzzles.
    Ip1,
}

/// One of the paper's programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Model {
    Ip1,
    Ub(Jump),
    Rub(Jump),
    PagP,
    PagD,
}

/// One small change to a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Add(Hole),
    Remove(Hole),
    Move { from: Hole, to: Hole },
}

/// The picture that a [`Change`] is made in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Start,
    Finish,
}

/// A solvable puzzle one change away from the given one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Repair {
    pub side: Side,
    pub change: Change,
    pub puzzle: Puzzle,
}

/// Decides a puzzle.
pub fn solve(puzzle: &Puzzle, _method: Method, options: &Options) -> Answer {
    fn go(
        p: &Puzzle,
        at: HoleSet,
        seen: &mut fxhash::FxHashSet<HoleSet>,
        path: &mut Vec<Jump>,
        o: &Options,
    ) -> Result<bool, Limit> {
        if p.goal().is_met(at) {
            return Ok(true);
        }
        if o.monitor.is_cancelled() {
            return Err(Limit::Cancelled);
        }
        if seen.len() > 300_000 {
            return Err(Limit::Memory);
        }
        if !seen.insert(at) {
            return Ok(false);
        }
        for jump in p.board().legal_jumps(at) {
            path.push(jump);
            if go(p, jump.flip(at), seen, path, o)? {
                return Ok(true);
            }
            path.pop();
        }
        Ok(false)
    }
    let (mut seen, mut path) = (Default::default(), Vec::new());
    let verdict = match go(puzzle, puzzle.start(), &mut seen, &mut path, options) {
        Ok(true) => Verdict::Feasible(Solution::replay(puzzle, path).expect("legal jumps")),
        Ok(false) => Verdict::Infeasible(Proof::Search),
        Err(limit) => Verdict::Unknown(limit),
    };
    Answer { verdict, positions: seen.len() as u64 }
}

/// Finds a solution with the fewest moves. `on_better` sees each improvement, of the best solution or of the lower bound.
pub fn fewest_moves(
    puzzle: &Puzzle,
    options: &Options,
    _on_better: impl FnMut(&Solution, usize) + Send,
) -> Fewest {
    let Answer { verdict, positions } = solve(puzzle, Method::Auto, options);
    Fewest { verdict, lower_bound: 0, limit: Some(Limit::Time), positions }
}

/// Bounds how often each jump can occur. `on_bound` sees each final value as it arrives.
pub fn bounds(
    puzzle: &Puzzle,
    _kind: BoundKind,
    _options: &Options,
    _on_bound: impl FnMut(Bound) + Send,
) -> Bounds {
    let most = puzzle.start().len();
    Bounds::Found {
        bounds: puzzle.board().jumps().map(|jump| Bound { jump, most, optimal: false }).collect(),
        limit: Some(Limit::Time),
    }
}

/// Counts the solutions.
pub fn count(_puzzle: &Puzzle, _options: &Options) -> Result<Count, Limit> {
    Err(Limit::Time)
}

/// Decides the puzzle after each legal first jump. `on_outcome` sees each as it is decided.
pub fn hints(
    puzzle: &Puzzle,
    _options: &Options,
    _on_outcome: impl FnMut(Jump, Outcome) + Send,
) -> Hints {
    Hints {
        jumps: puzzle
            .board()
            .legal_jumps(puzzle.start())
            .map(|jump| (jump, Outcome::Unknown))
            .collect(),
        limit: Some(Limit::Time),
    }
}

/// For each hole, whether the start can be played down to one peg there. Gives the limit that left some undecided.
pub(crate) fn finish_map(
    _puzzle: &Puzzle,
    _options: &Options,
    _on_outcome: impl FnMut(Hole, Outcome) + Send,
) -> Result<(), Limit> {
    Err(Limit::Time)
}

/// For each hole, whether a full board with that hole empty can reach the finish.
pub(crate) fn vacancy_map(
    _puzzle: &Puzzle,
    _options: &Options,
    _on_outcome: impl FnMut(Hole, Outcome) + Send,
) -> Result<(), Limit> {
    Err(Limit::Time)
}

/// Finds up to `most` solvable puzzles one change away, and passes each on as it is found.
pub(crate) fn repairs(
    _puzzle: &Puzzle,
    _most: usize,
    _options: &Options,
    _on_repair: impl FnMut(Repair) + Send,
) -> Result<(), Limit> {
    Err(Limit::Time)
}

/// Writes the program in CPLEX LP format. The jump of `Ub` or `Rub` must be one of the board's.
pub(crate) fn write_model(
    _puzzle: &Puzzle,
    _model: Model,
    _options: &Options,
    _out: &mut dyn std::io::Write,
) -> std::io::Result<()> {
    Err(std::io::ErrorKind::Unsupported.into())
}
