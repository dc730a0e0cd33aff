//! Where the jumps that are watched come from, and what to call them.

use super::Replay;
use crate::notation::counted;
use crate::puzzle::moves;
use crate::store::state::State;
use crate::tui::jobs::{Leave, SOLUTIONS};
use crate::tui::jobs::{Status, Task};
use crate::tui::open::Open;
use crate::tui::view::View;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::tui) enum Source {
    /// The solution that came with the verdict.
    #[default]
    First,
    Fewest,
    /// One of several different solutions, by its index.
    Other(usize),
    /// A game that ignores the finish.
    Ending(Leave),
    /// Jumps that the player pasted or opened. They are legal, but may stop short of the finish.
    Given,
    /// The player's win with the fewest moves.
    BestGame,
}

impl Replay {
    /// Starts over if the position in focus has changed.
    pub fn follow(&mut self, open: &Open) {
        if self.start != open.studied_pegs() {
            self.start = open.studied_pegs();
            let source = match self.source {
                Source::Fewest | Source::Ending(_) => self.source,
                _ => Source::First,
            };
            self.load(source, Vec::new());
        }
    }

    /// Whether it has nothing to show of a position that cannot be won.
    pub fn needs_a_solution(&self) -> bool {
        matches!(self.source, Source::First | Source::Fewest | Source::Other(_))
    }

    /// Whether the jumps are the player's, and so give nothing away.
    pub fn is_the_players_own(&self) -> bool {
        matches!(self.source, Source::Given | Source::BestGame)
    }

    /// The first jump in which one of several solutions differs from the one before it.
    pub(super) fn parts_at(&self, open: &Open) -> Option<usize> {
        let Source::Other(index) = self.source else { return None };
        let before = open.analysis.solutions(self.start).get(index.checked_sub(1)?)?;
        before.jumps().iter().zip(&self.jumps).position(|(one, other)| one != other)
    }

    /// The fewest moves from the position in focus, if they are proved.
    fn least(&self, open: &Open, state: &State) -> Option<usize> {
        if open.studied_jumps().is_empty() {
            open.par(state)
        } else {
            open.analysis.shortest.proved(self.start)
        }
    }

    fn is_shortest_known(&self, open: &Open, state: &State) -> bool {
        open.analysis
            .shortest
            .from(self.start)
            .is_some_and(|way| Some(way.moves) == self.least(open, state))
    }

    /// Takes up the best jumps that the source has, but never in the middle of watching others.
    pub(super) fn refresh_replay(&mut self, open: &Open) {
        if self.played > 0 || self.playing {
            return;
        }
        let any = || {
            match open.studied_jumps() {
                [] => open.analysis.solution().cloned(),
                _ => open.analysis.way_from(open.puzzle(), self.start),
            }
            .map(|solution| solution.jumps().to_vec())
        };
        let latest = match self.source {
            Source::First if self.has_jumps() => None,
            Source::First => any(),
            Source::Fewest => {
                open.analysis.shortest.from(self.start).map(|way| way.jumps.clone()).or_else(any)
            }
            Source::Other(index) => {
                let found = open.analysis.solutions(self.start);
                // One past the last, once there will be no more, is the first again.
                let has_ended = matches!(
                    open.jobs.status(Task::Solutions(self.start)),
                    Status::Done | Status::Stopped(_)
                );
                if has_ended && index >= found.len() {
                    self.source = Source::Other(0);
                }
                found
                    .get(index)
                    .or(found.first().filter(|_| has_ended))
                    .map(|solution| solution.jumps().to_vec())
                    .or_else(any)
            }
            Source::Ending(leave) => {
                open.analysis.endings.get(&(leave, self.start)).map(|ending| ending.jumps.clone())
            }
            Source::Given | Source::BestGame => None,
        };
        if let Some(latest) = latest.filter(|latest| *latest != self.jumps) {
            self.jumps = latest;
        }
    }

    /// Shows the best ending, or the solution again if that is shown. `in_place` is whether the
    /// screen was shown already, so that Esc returns to what was on it.
    pub fn show_ending(&mut self, leave: Leave, in_place: bool) {
        let is_shown = self.source == Source::Ending(leave);
        self.load(if is_shown { Source::First } else { Source::Ending(leave) }, Vec::new());
        self.detour = in_place && !is_shown;
    }

    pub(super) fn other_solution(&mut self, open: &Open, by: isize) {
        let found = open.analysis.solutions(self.start).len();
        let index = if let Source::Other(index) = self.source { index } else { 0 };
        let next = index.checked_add_signed(by).unwrap_or(found.saturating_sub(1));
        self.load(Source::Other(next.min(found.max(1))), Vec::new());
    }

    /// The search that the source needs, if it does.
    pub(super) fn task(&self, open: &Open, state: &State) -> Option<Task> {
        match self.source {
            Source::Fewest if self.has_jumps() && !self.is_shortest_known(open, state) => {
                Some(Task::Fewest(self.start))
            }
            Source::Other(_) if self.has_jumps() => Some(Task::Solutions(self.start)),
            Source::Ending(leave) => Some(Task::Ending(leave, self.start)),
            _ => None,
        }
    }

    /// What the jumps are, and a remark on them.
    pub(super) fn heading(&self, view: &View) -> (String, Option<String>) {
        let (open, moves) = (view.open, moves(&self.jumps).count());
        let is_shortest = self.least(open, view.state) == Some(moves);
        let (heading, remark) = match self.source {
            Source::Given if open.puzzle().goal().is_met(self.pegs_after(self.jumps.len())) => {
                ("Your solution", None)
            }
            Source::Given => ("Your jumps", Some("They stop short of the finish.".to_owned())),
            Source::BestGame => ("Your best game", is_shortest.then(|| "It makes par.".to_owned())),
            Source::Other(index) => return self.other_heading(view, index),
            Source::Ending(leave) => return self.ending_heading(view, leave),
            _ if is_shortest => ("Fewest moves", Some("Proved: none has fewer.".to_owned())),
            Source::First => ("A solution", None),
            Source::Fewest => (
                "Best so far",
                Some(match open.analysis.shortest.from(self.start) {
                    Some(way) if way.moves < moves => {
                        format!("Press Home to see one in {}.", counted(way.moves, "move"))
                    }
                    _ => {
                        let range =
                            view.fewest(self.start).map(|range| format!("The fewest is {range}. "));
                        range.unwrap_or_default()
                            + &view.brief_progress(Task::Fewest(self.start)).unwrap_or_default()
                    }
                }),
            ),
        };
        (heading.to_owned(), remark)
    }

    fn other_heading(&self, view: &View, index: usize) -> (String, Option<String>) {
        let found = view.open.analysis.solutions(self.start).len();
        let parting = self.parts_at(view.open).map(|at| {
            format!("Unlike no. {index} from move {} on.", moves(&self.jumps[..=at]).count())
        });
        match view.progress(Task::Solutions(self.start)) {
            Some(progress) if index >= found => {
                ("A solution".to_owned(), Some(format!("Looking for another: {progress}")))
            }
            None if found <= 1 => (
                "The only solution".to_owned(),
                Some("Only the order of its jumps can differ.".to_owned()),
            ),
            None if found < SOLUTIONS => (
                format!("Solution {} of {found}", index + 1),
                parting.or(Some("There are no others, but for the order of jumps.".to_owned())),
            ),
            _ => (format!("Solution {} of {found} found", index + 1), parting),
        }
    }

    fn ending_heading(&self, view: &View, leave: Leave) -> (String, Option<String>) {
        let (name, better) = match leave {
            Leave::FewestPegs => ("Fewest pegs left", "fewer"),
            Leave::MostPegs => ("Most pegs stuck", "more"),
        };
        let progress = view.brief_progress(Task::Ending(leave, self.start));
        let Some(best) = view.open.analysis.endings.get(&(leave, self.start)) else {
            return (name.to_owned(), progress);
        };
        let left = self.pegs_after(self.jumps.len()).len();
        let remark = if left != best.pegs_left {
            format!("Press Home to see one with {}.", best.pegs_left)
        } else if best.is_optimal() {
            format!("Proved: no game ends with {better}.")
        } else {
            format!("The best so far. {}", progress.unwrap_or_default())
        };
        (format!("{name}: {left}"), Some(remark))
    }
}
