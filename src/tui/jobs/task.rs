//! The questions that are put to the solver, and how each is run on a thread of its own.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::FirstGame;
use crate::budget::{Monitor, Options};
use crate::generate::{self, GenerateError, Generated, Recipe, Trial};
use crate::proof::reason::Reason;
use crate::proof::{Limit, Proof, Solution, Verdict};
use crate::puzzle::history::Picture;
use crate::puzzle::{Board, Hole, HoleSet, Jump, Puzzle};
use crate::solver::{
    self, Answer, Bound, BoundKind, Bounds, Count, Ending, Learned, Method, Outcome, Tweak,
};

/// How many different solutions are offered.
pub(in crate::tui) const SOLUTIONS: usize = 20;

/// How many of the nearest solvable puzzles are offered.
const TWEAKS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::tui) enum Task {
    Verdict,
    /// Whether the game can be won from these pegs.
    Position(HoleSet),
    /// Which jumps win from these pegs.
    Marks(HoleSet),
    /// The bounds of the puzzle that starts from these pegs.
    Bounds(BoundKind, HoleSet),
    Count,
    Difficulty,
    /// The simplest reason why these pegs cannot win.
    Reason(HoleSet),
    /// The fewest moves from these pegs.
    Fewest(HoleSet),
    /// The best ending from these pegs, whatever the finish.
    Ending(Leave, HoleSet),
    /// Different solutions from these pegs.
    Solutions(HoleSet),
    /// Which single vacancies reach the finish, or where the last peg can end.
    Map(Picture),
    Tweaks,
    Generate(Recipe),
    /// A game that can be won on this new board.
    FirstGame(Board),
}

/// What makes an ending the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::tui) enum Leave {
    FewestPegs,
    MostPegs,
}

/// How much a task may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::tui) enum Effort {
    /// Nobody asked: a few seconds, modest memory, and a core left free.
    Glance,
    /// Nobody asked, but it is of use only if it comes at once: the same, on every core.
    Prompt,
    Asked,
    /// No time limit.
    Unlimited,
}

pub(in crate::tui) type Want = (Task, Effort);

/// Why a task ended without its whole answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Stop {
    Limit(Limit),
    /// Its thread panicked, or could not be started.
    Failed,
}

#[derive(Clone, Debug)]
pub(in crate::tui) enum Finding {
    Verdict(Answer, Duration),
    Position(HoleSet, Verdict),
    /// The outcome from these pegs, without the evidence.
    Outcome(HoleSet, Outcome),
    Bound(BoundKind, HoleSet, Bound),
    NoBounds(BoundKind, HoleSet, Proof),
    Count(Count),
    Difficulty(Trial),
    Reason(HoleSet, Reason),
    /// The shortest way so far from these pegs, and a lower bound on the moves.
    Shorter(HoleSet, Solution, usize),
    Ending(Leave, HoleSet, Ending),
    /// One more solution from these pegs.
    Another(HoleSet, Solution),
    Mapped(Picture, Hole, Outcome),
    Tweak(Tweak),
    Generated(Recipe, Result<Generated, GenerateError>),
    FirstGame(FirstGame),
}

#[derive(Clone, Debug)]
pub(in crate::tui) enum Report {
    Found(Box<Finding>),
    Ended(Option<Stop>),
}

/// What the tasks are about.
#[derive(Clone, Debug)]
pub(in crate::tui) struct Subject {
    pub puzzle: Puzzle,
    pub method: Method,
}

#[derive(Debug)]
pub(in crate::tui) struct Job {
    pub id: u64,
    pub task: Task,
    subject: Subject,
    learned: Arc<Learned>,
    options: Options,
}

impl Job {
    pub(super) fn new(
        id: u64,
        (task, effort): Want,
        subject: Subject,
        learned: Arc<Learned>,
    ) -> Job {
        let limited = |seconds| Options {
            time_limit: Some(Duration::from_secs(seconds)),
            ..Options::default()
        };
        let modest = Options { memory_mib: 400, ..limited(8) };
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let options = match effort {
            Effort::Glance => {
                Options { threads: (cores - 1).max(1), reproducible: false, ..modest }
            }
            Effort::Prompt => modest,
            Effort::Asked => limited(30),
            Effort::Unlimited => Options::default(),
        };
        Job { id, task, subject, learned, options }
    }

    pub fn monitor(&self) -> Monitor {
        self.options.monitor.clone()
    }

    /// Does the work. The last report is always [`Report::Ended`].
    pub fn run(self, send: impl Fn(Report) + Sync) {
        let found = |finding| send(Report::Found(Box::new(finding)));
        let limit = catch_unwind(AssertUnwindSafe(|| self.work(&found)));
        send(Report::Ended(limit.map_or(Some(Stop::Failed), |limit| limit.map(Stop::Limit))));
    }

    fn work(&self, found: &(impl Fn(Finding) + Sync)) -> Option<Limit> {
        let Job { subject: Subject { puzzle, method }, learned, options, .. } = self;
        let limit_of = |verdict: &Verdict| match verdict {
            Verdict::Unknown(limit) => Some(*limit),
            _ => None,
        };
        match self.task {
            Task::Verdict => {
                let began = Instant::now();
                let answer = solver::solve_with(puzzle, *method, learned, options);
                let limit = limit_of(&answer.verdict);
                found(Finding::Verdict(answer, began.elapsed()));
                limit
            }
            Task::Position(pegs) => {
                let verdict =
                    solver::solve_with(&puzzle.with_start(pegs), Method::Auto, learned, options)
                        .verdict;
                let limit = limit_of(&verdict);
                found(Finding::Position(pegs, verdict));
                limit
            }
            Task::Marks(pegs) => {
                let mark = |jump: Jump, outcome| found(Finding::Outcome(jump.flip(pegs), outcome));
                let hints = solver::hints_with(&puzzle.with_start(pegs), learned, options, mark);
                hints.jumps.iter().for_each(|&(jump, outcome)| mark(jump, outcome));
                hints.limit
            }
            Task::Bounds(kind, pegs) => {
                let each = |bound| found(Finding::Bound(kind, pegs, bound));
                match solver::bounds(&puzzle.with_start(pegs), kind, options, each) {
                    Bounds::Found { bounds, limit } => {
                        bounds.into_iter().for_each(each);
                        limit
                    }
                    Bounds::Infeasible(proof) => {
                        found(Finding::NoBounds(kind, pegs, proof));
                        None
                    }
                }
            }
            Task::Reason(pegs) => solver::reason(&puzzle.with_start(pegs), options)
                .map(|reason| reason.map(|reason| found(Finding::Reason(pegs, reason))))
                .err(),
            Task::Count => {
                solver::count(puzzle, options).map(|count| found(Finding::Count(count))).err()
            }
            Task::Fewest(pegs) => {
                let shorter =
                    |best: &Solution, least| found(Finding::Shorter(pegs, best.clone(), least));
                let fewest = solver::fewest_moves(&puzzle.with_start(pegs), options, shorter);
                match fewest.verdict {
                    Verdict::Feasible(best) => shorter(&best, fewest.lower_bound),
                    verdict => found(Finding::Position(pegs, verdict)),
                }
                fewest.limit
            }
            Task::Ending(leave, pegs) => {
                let better = |ending: &Ending| found(Finding::Ending(leave, pegs, ending.clone()));
                let ending = match leave {
                    Leave::FewestPegs => {
                        solver::fewest_pegs(&puzzle.with_start(pegs), options, better)
                    }
                    Leave::MostPegs => solver::most_pegs(&puzzle.with_start(pegs), options, better),
                };
                better(&ending);
                ending.limit
            }
            Task::Solutions(pegs) => {
                let another = |solution: &Solution| found(Finding::Another(pegs, solution.clone()));
                solver::solutions(&puzzle.with_start(pegs), SOLUTIONS, options, another).limit
            }
            Task::Difficulty => {
                Trial::of(puzzle, options).map(|trial| found(Finding::Difficulty(trial))).err()
            }
            Task::Map(picture) => {
                let each = |hole, outcome| found(Finding::Mapped(picture, hole, outcome));
                match picture {
                    Picture::Start => solver::vacancy_map(puzzle, options, each).err(),
                    Picture::Finish => solver::finish_map(puzzle, options, each).err(),
                }
            }
            Task::Tweaks => {
                solver::tweaks(puzzle, TWEAKS, options, |tweak| found(Finding::Tweak(tweak))).err()
            }
            Task::FirstGame(board) => {
                FirstGame::find(&board, options)
                    .into_iter()
                    .for_each(|game| found(Finding::FirstGame(game)));
                None
            }
            Task::Generate(recipe) => {
                found(Finding::Generated(recipe, generate::generate(&recipe, options)));
                None
            }
        }
    }
}
