//! The position that is being explained, and what is known of it.

use crate::notation::story::{Figure, Ground, Story};
use crate::proof::reason::{Reason, Weights};
use crate::puzzle::history::positions;
use crate::puzzle::{HoleSet, Jump, Puzzle, pegs_after};
use crate::solver::Outcome;
use crate::tui::course;
use crate::tui::jobs::{Status, Task};
use crate::tui::open::Open;

/// The way from the position in focus to another one that is lost as well.
#[derive(Debug, Default)]
pub(super) struct Path {
    /// Whether it goes back to just after the jump that lost the game. Until the player has chosen,
    /// it does if there is an argument to read there.
    pub rewound: Option<bool>,
    /// The jumps tried from there.
    pub tried: Vec<Jump>,
}

pub(super) struct Subject {
    /// The puzzle that starts from the position.
    pub puzzle: Puzzle,
    /// How many jumps of the game lead to it.
    pub played: usize,
    /// Whether that is fewer than have been played.
    pub is_rewound: bool,
    /// Nothing while the reason is being looked for.
    pub story: Option<Story>,
    pub jumps: Vec<Jump>,
}

impl Subject {
    pub fn of(path: &Path, open: &Open) -> Subject {
        let game = open.studied_jumps();
        let positions = positions(open.puzzle().start(), game);
        let has_argument = |&played: &usize| {
            !matches!(reason(open, positions[played]), Some(Reason::Part(_) | Reason::Computed))
        };
        let played = losing_jump(open).map(|at| at + 1);
        let played = played.filter(|played| path.rewound.unwrap_or_else(|| has_argument(played)));
        let played = played.unwrap_or(game.len());
        let line = game[..played].iter().chain(&path.tried);
        let pegs = pegs_after(open.puzzle().start(), line);
        let puzzle = open.puzzle().with_start(pegs);
        // A lost game is told in plain words first, unless a lesson has just taught the argument.
        let is_gentle = played > 0 && path.tried.is_empty() && taught(open, pegs).is_none();
        let story = reason(open, pegs).map(|reason| Story::of(&reason, &puzzle));
        let story = story.map(|story| if is_gentle { story.with_overture(&puzzle) } else { story });
        let jumps = puzzle.board().legal_jumps(pegs).collect();
        Subject { jumps, puzzle, played, is_rewound: played < game.len(), story }
    }

    /// The story's pages, and one more for trying the jumps if there are any.
    pub fn pages(&self) -> usize {
        self.story
            .as_ref()
            .map_or(1, |story| story.pages.len() + usize::from(!self.jumps.is_empty()))
    }

    pub fn is_walk(&self, page: usize) -> bool {
        self.story.as_ref().is_some_and(|story| page >= story.pages.len())
    }

    /// The first figure of a page, if it has weights on which jumps can be tried.
    pub fn weighed(&self, page: usize) -> Option<&Figure> {
        let figure = self.story.as_ref()?.pages.get(page)?.figures.first();
        figure.filter(|figure| matches!(figure.ground, Ground::Weights(_)))
    }
}

/// The weights of the open lesson, if they show that these pegs cannot win.
fn taught(open: &Open, pegs: HoleSet) -> Option<Reason> {
    let reason = Reason::Weights(Weights::plain(course::pagoda(open.puzzle())?));
    reason.holds(&open.puzzle().with_start(pegs)).then_some(reason)
}

/// Why these pegs, which are known to be lost, are so; unless that is still being looked for.
pub(super) fn reason(open: &Open, pegs: HoleSet) -> Option<Reason> {
    let is_over = matches!(open.jobs.status(Task::Reason(pegs)), Status::Done | Status::Stopped(_));
    let of_proof = || open.analysis.proof_at(pegs).map_or(Reason::Computed, Reason::of_proof);
    let found = || open.analysis.reasons.get(&pegs).cloned();
    taught(open, pegs).or_else(found).or_else(|| is_over.then(of_proof))
}

/// The index of the jump that lost the game in focus.
pub(super) fn losing_jump(open: &Open) -> Option<usize> {
    open.analysis.losing_jump(open.puzzle(), open.studied_jumps())
}

/// The position to decide next in the search for that jump: the middle one of those still open.
pub(super) fn undecided(open: &Open) -> Option<Task> {
    let line = positions(open.puzzle().start(), open.studied_jumps());
    let outcome = |index: usize| open.analysis.outcome(open.puzzle(), &line[..=index]);
    let won = (0..line.len()).rfind(|&index| outcome(index) == Outcome::Winning);
    let open_ones: Vec<Task> = (won.map_or(0, |won| won + 1)..line.len())
        .take_while(|&index| outcome(index) == Outcome::Unknown)
        .map(|index| open.deciding(line[index]))
        .filter(|&task| !matches!(open.jobs.status(task), Status::Stopped(_)))
        .collect();
    open_ones.get(open_ones.len() / 2).copied()
}
