//! The best end of a game, whatever its finish: the fewest pegs, the most, and the last peg's holes.

use super::answers::Outcome;
use super::learned::Learned;
use super::{auto, finding, nearby, refute};
use crate::budget::{Budget, Options, Stage};
use crate::proof::{Limit, Verdict};
use crate::puzzle::{Goal, Hole, HoleSet, Jump, Puzzle};
use crate::search::{self, DeadEnd, DeadEnds, Leave, Space, Width, with_width};

const FIRST_WIDTH: usize = 32;
const GROWTH: usize = 6;

/// From this width on, each beam is followed by about as much work on the bound.
const PROVING_WIDTH: usize = 1000;
const EFFORT_PER_WIDTH: u64 = 10_000;

/// While no depth has more positions than this, listing them all is quicker than any reasoning.
const FEW_POSITIONS: usize = 60_000;

/// A game played until no peg can jump. The result of [`fewest_pegs`] and [`most_pegs`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ending {
    /// The jumps of the best game found.
    pub jumps: Vec<Jump>,
    /// The number of pegs that they leave.
    pub pegs_left: usize,
    /// No game ends better than with so many pegs.
    pub bound: usize,
    /// What stopped the search for a better game, if anything did.
    pub limit: Option<Limit>,
    /// The positions looked at.
    pub positions: u64,
}

impl Ending {
    /// Whether it is proved that no game ends better.
    pub fn is_optimal(&self) -> bool {
        self.pegs_left == self.bound
    }
}

/// The result of [`finishes`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finishes {
    /// Each hole of the board in reading order, and whether a last peg can stand there.
    pub holes: Vec<(Hole, Outcome)>,
    /// What left some of them unknown, if anything did.
    pub limit: Option<Limit>,
}

/// Ignores the finish, and leaves as few pegs as can be. `on_better` sees the best game and the
/// bound each time that either improves. At a limit, the result is the best found.
pub fn fewest_pegs(
    puzzle: &Puzzle,
    options: &Options,
    mut on_better: impl FnMut(&Ending) + Send,
) -> Ending {
    best_ending(puzzle, Leave::FewestPegs, options, &mut on_better)
}

/// Fool's solitaire: ignores the finish, and leaves as many pegs as can be with no jump possible.
/// Otherwise like [`fewest_pegs`].
pub fn most_pegs(
    puzzle: &Puzzle,
    options: &Options,
    mut on_better: impl FnMut(&Ending) + Send,
) -> Ending {
    best_ending(puzzle, Leave::MostPegs, options, &mut on_better)
}

/// Ignores the finish, and decides for each hole whether the start can be played down to one peg
/// there. `on_outcome` sees each as it is decided.
pub fn finishes(
    puzzle: &Puzzle,
    options: &Options,
    mut on_outcome: impl FnMut(Hole, Outcome) + Send,
) -> Finishes {
    let mut holes: Vec<(Hole, Outcome)> =
        puzzle.board().holes().iter().map(|hole| (hole, Outcome::Unknown)).collect();
    let mut note = |index: usize, outcome| {
        if std::mem::replace(&mut holes[index].1, outcome) != outcome {
            on_outcome(holes[index].0, outcome);
        }
    };
    let (budget, all) = (Budget::start(options), Vec::from_iter(puzzle.board().holes().iter()));
    let mut seen = Err(Limit::Memory);
    with_search(puzzle, Leave::FewestPegs, &mut |search| {
        let beam = search(usize::MAX, Width::Best(FIRST_WIDTH * GROWTH), &budget);
        // Where a narrow beam reaches one peg, `auto` is quick and a list of positions is long.
        seen = match beam {
            Ok(end) if !end.is_complete && end.last_holes.is_empty() => {
                search(usize::MAX, Width::AllUpTo(FEW_POSITIONS), &budget)
            }
            other => other,
        };
    });
    for (index, &hole) in all.iter().enumerate() {
        match &seen {
            Ok(end) if end.last_holes.contains(hole) => note(index, Outcome::Winning),
            Ok(end) if end.is_complete => note(index, Outcome::Losing),
            _ => {}
        }
    }
    let mut limit = None;
    if !seen.is_ok_and(|end| end.is_complete) {
        let options = Options { time_limit: budget.time_left(), ..options.clone() };
        let ended = nearby::finish_map(puzzle, &options, |hole, outcome| {
            note(all.partition_point(|&other| other < hole), outcome);
        });
        limit = ended.err().filter(|_| holes.iter().any(|each| each.1 == Outcome::Unknown));
    }
    Finishes { holes, limit }
}

/// The puzzle of leaving so many pegs, or any number, wherever they stand.
fn leaving(puzzle: &Puzzle, pegs: Option<usize>) -> Puzzle {
    let goal = Goal::new(HoleSet::EMPTY, puzzle.board().holes(), pegs);
    puzzle.with_goal(goal).expect("the board has room for the pegs of its start")
}

/// [`DeadEnds::search`], whatever the width of the bitboards.
type Search<'a> = &'a dyn Fn(usize, Width, &Budget) -> Result<DeadEnd, Limit>;

fn with_search(puzzle: &Puzzle, leave: Leave, work: &mut dyn FnMut(Search)) {
    with_width!(puzzle.board(), N => {
        let space = Space::<N>::new(&leaving(puzzle, None));
        let dead_ends = DeadEnds::new(&space, leave);
        work(&|to_beat, width, budget| dead_ends.search(to_beat, width, budget));
    })
}

fn best_ending(
    puzzle: &Puzzle,
    leave: Leave,
    options: &Options,
    on_better: &mut dyn FnMut(&Ending),
) -> Ending {
    let budget = Budget::start(options);
    let pegs = puzzle.start().len();
    let jumps = played_out(puzzle, Vec::new()).unwrap_or_default();
    let bound = match leave {
        _ if jumps.is_empty() => pegs,
        Leave::FewestPegs => 1,
        Leave::MostPegs => pegs - 1,
    };
    let best = Ending { pegs_left: pegs - jumps.len(), jumps, bound, limit: None, positions: 0 };
    on_better(&best);
    let mut record = Record { puzzle, leave, best, budget: &budget, on_better };
    let mut ended = Ok(());
    with_search(puzzle, leave, &mut |search| ended = record.improve(search));
    let limit = ended.err().filter(|_| !record.best.is_optimal());
    Ending { limit, positions: budget.positions(), ..record.best }
}

/// Replays the jumps, and plays on until no peg can jump. `None` if one of them is illegal.
fn played_out(puzzle: &Puzzle, mut jumps: Vec<Jump>) -> Option<Vec<Jump>> {
    let board = puzzle.board();
    let mut pegs =
        jumps.iter().try_fold(puzzle.start(), |pegs, &jump| board.play(pegs, jump).ok())?;
    let all: Vec<Jump> = board.jumps().collect();
    while let Some(&jump) =
        all.iter().find(|jump| jump.holes().map(|hole| pegs.contains(hole)) == [true, true, false])
    {
        pegs = jump.flip(pegs);
        jumps.push(jump);
    }
    Some(jumps)
}

struct Record<'a> {
    puzzle: &'a Puzzle,
    leave: Leave,
    best: Ending,
    budget: &'a Budget,
    on_better: &'a mut dyn FnMut(&Ending),
}

impl Record<'_> {
    fn tell(&mut self) {
        self.best.positions = self.budget.positions();
        (self.on_better)(&self.best);
    }

    /// Takes a game that begins a better one than the best.
    fn take_game(&mut self, jumps: Vec<Jump>) -> Result<(), Limit> {
        let jumps = played_out(self.puzzle, super::chaining::chained(jumps));
        self.best.jumps = jumps.ok_or(Limit::Numerical)?;
        self.best.pegs_left = self.puzzle.start().len() - self.best.jumps.len();
        self.tell();
        Ok(())
    }

    fn take_bound(&mut self, bound: usize) {
        if bound.abs_diff(self.best.pegs_left) < self.best.bound.abs_diff(self.best.pegs_left) {
            self.best.bound = bound;
            self.tell();
        }
    }

    fn improve(&mut self, search: Search) -> Result<(), Limit> {
        let is_fewest = self.leave == Leave::FewestPegs;
        while is_fewest
            && !self.best.is_optimal()
            && refute::by_counting(&leaving(self.puzzle, Some(self.best.bound))).is_some()
        {
            self.take_bound(self.best.bound + 1);
        }
        let mut width = FIRST_WIDTH;
        while !self.best.is_optimal() {
            self.budget.check()?;
            self.budget.enter(Stage::Search, None);
            match search(self.best.jumps.len(), Width::Best(width), self.budget) {
                Ok(end) => self.take_end(end)?,
                Err(Limit::Memory) if is_fewest => return self.decide_counts(u64::MAX),
                Err(limit) => return Err(limit),
            }
            if is_fewest && width >= PROVING_WIDTH && !self.best.is_optimal() {
                let all = Width::AllUpTo(FEW_POSITIONS);
                if width < PROVING_WIDTH * GROWTH
                    && let Ok(end) = search(self.best.jumps.len(), all, self.budget)
                {
                    self.take_end(end)?;
                }
                let is_last = width * GROWTH > search::widest_beam::<1>();
                self.decide_counts(if is_last {
                    u64::MAX
                } else {
                    width as u64 * EFFORT_PER_WIDTH
                })?;
            }
            width = width.saturating_mul(GROWTH);
        }
        Ok(())
    }

    fn take_end(&mut self, end: DeadEnd) -> Result<(), Limit> {
        if let Some(jumps) = end.jumps {
            self.take_game(jumps)?;
        }
        if end.is_complete {
            self.take_bound(self.best.pegs_left);
        } else if self.leave == Leave::MostPegs {
            self.take_bound(self.puzzle.start().len() - end.shortest.min(self.best.jumps.len()));
        }
        Ok(())
    }

    /// Asks `auto` for as few pegs as the bound allows, and for one fewer than the best. A game that
    /// leaves fewer pegs passes through every greater number, so a refutation covers all below it.
    fn decide_counts(&mut self, effort: u64) -> Result<(), Limit> {
        let mut from_below = effort != u64::MAX;
        while !self.best.is_optimal() {
            let pegs = if from_below { self.best.bound } else { self.best.pegs_left - 1 };
            let puzzle = leaving(self.puzzle, Some(pegs));
            let attempt = auto::attempt(&puzzle, &Learned::default(), effort, self.budget);
            match attempt.transpose().map(|finding| finding::verdict(&puzzle, finding)) {
                Some(Verdict::Feasible(game)) => self.take_game(game.jumps().to_vec())?,
                Some(Verdict::Infeasible(_)) => self.take_bound(pegs + 1),
                Some(Verdict::Unknown(limit)) => return Err(limit),
                None if effort == u64::MAX => return Err(Limit::Memory),
                None if pegs + 1 == self.best.pegs_left => break,
                None => from_below = false,
            }
        }
        Ok(())
    }
}
