//! The verdict and the solver's progress, in words.

use std::time::Duration;

use ratatui::text::Line;

use super::View;
use super::text::Lines;
use crate::budget::Progress;
use crate::notation::story::Story;
use crate::notation::{counted, explain_proof, group_digits};
use crate::proof::{Limit, Proof};
use crate::puzzle::history::positions;
use crate::puzzle::{HoleSet, Jump, Puzzle};
use crate::solver::{Method, Outcome};

use crate::tui::jobs::{Status, Stop, Task};
use crate::tui::keys::{Common, EVERYWHERE, Footer, Suggestion};
use crate::tui::look::Tone;
use crate::tui::open::Open;

impl View<'_> {
    pub fn spinner(&self) -> char {
        let frames = if self.look.ascii { "|/-\\" } else { "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏" };
        let step = self.age.as_millis() / 100;
        let frame = frames.chars().nth((step % frames.chars().count() as u128) as usize);
        frame.filter(|_| self.look.animated).unwrap_or('…')
    }

    pub fn verdict_badge(&self) -> Line<'static> {
        let analysis = &self.open.analysis;
        Line::from(match self.open.jobs.status(Task::Verdict) {
            _ if analysis.solution().is_some() => self.strong(Tone::Good, "✓ Solvable"),
            _ if self.open.puzzle().start().is_empty() => self.span(Tone::Dim, "No pegs"),
            _ if analysis.proof().is_some() => self.strong(Tone::Bad, "✗ Impossible"),
            Status::Stopped(_) => self.strong(Tone::Warning, "? Undecided"),
            _ => self.strong(Tone::Accent, format!("{} Thinking", self.spinner())),
        })
    }

    /// The verdict on the position after these jumps.
    pub fn position_badge(&self, jumps: &[Jump]) -> Line<'static> {
        let (open, pegs) = (self.open, positions(self.open.puzzle().start(), jumps)[jumps.len()]);
        Line::from(match (open.outcome_after(jumps), open.jobs.status(open.deciding(pegs))) {
            _ if open.puzzle().goal().is_met(pegs) => self.strong(Tone::Good, "✓ Solved"),
            (Outcome::Winning, _) => self.strong(Tone::Good, "✓ Solvable"),
            (Outcome::Losing, _) => self.strong(Tone::Bad, "✗ Lost"),
            (_, Status::Stopped(_)) => self.strong(Tone::Warning, "? Undecided"),
            _ => self.strong(Tone::Accent, format!("{} Thinking", self.spinner())),
        })
    }

    /// What a task is doing or why it stopped, unless it is done.
    pub fn progress(&self, task: Task) -> Option<String> {
        Some(match self.open.jobs.status(task) {
            Status::Done => return None,
            Status::Waiting => "…".to_owned(),
            Status::Running(Progress { stage, steps, positions, .. }) => {
                let amount = match steps {
                    Some((done, all)) => format!(" {done}/{all}"),
                    None if positions >= 1_000_000 => format!(" {:.1} M", positions as f64 / 1e6),
                    None if positions > 0 => format!(" {}", group_digits(positions)),
                    None => String::new(),
                };
                format!("{} {}{amount}", self.spinner(), stage.label())
            }
            Status::Stopped(stop) => {
                let why = match stop {
                    Stop::Limit(Limit::Time) => "out of time",
                    Stop::Limit(Limit::Memory) => "out of memory",
                    Stop::Limit(Limit::Cancelled) => "stopped",
                    Stop::Limit(Limit::Numerical) => "the arithmetic failed",
                    Stop::Failed => "the solver failed (a bug)",
                };
                format!("{why}{}", if self.open.jobs.can_renew(task) { "; g goes on" } else { "" })
            }
        })
    }

    /// The same without the solver's figures.
    pub fn brief_progress(&self, task: Task) -> Option<String> {
        match self.open.jobs.status(task) {
            Status::Running(_) => Some(self.spinner().to_string()),
            _ => self.progress(task),
        }
    }

    /// The verdict with its reason, or the progress towards one, and if wanted the solver's figures.
    pub fn verdict_lines(&self, figures: bool) -> Lines {
        let (open, mut headline) = (self.open, self.verdict_badge());
        let method = match open.method {
            Method::Auto => "",
            Method::Forward => " by forward search",
            Method::ForwardBackward => " by forward-backward search",
            Method::Ip1 => " by IP1",
        };
        let Some((answer, took)) = &open.analysis.answer else {
            headline.push_span(self.span(Tone::Dim, method));
            let is_stopped = matches!(open.jobs.status(Task::Verdict), Status::Stopped(_));
            let progress = self.progress(Task::Verdict).filter(|_| figures || is_stopped);
            let mut lines = vec![headline];
            lines.extend(progress.map(|words| self.line(Tone::Plain, words)));
            lines.extend(
                open.jobs
                    .is_busy()
                    .then(|| self.key_line(EVERYWHERE.key(Common::Back), "stops the work")),
            );
            return lines;
        };
        let mut effort = format!("Decided{method} in {}", duration(*took));
        if answer.positions > 0 {
            effort += &format!(", {}", counted(answer.positions, "position"));
        }
        let mut lines = match (open.analysis.solution(), open.analysis.proof()) {
            (Some(solution), _) => {
                headline.push_span(self.span(
                    Tone::Plain,
                    match solution.jumps().len() {
                        0 => " with no jump at all".to_owned(),
                        jumps => format!(" in {}", counted(jumps, "jump")),
                    },
                ));
                vec![headline]
            }
            (_, proof) => {
                let reason = proof.map(|proof| self.short_reason(proof, open.puzzle()));
                vec![headline, self.line(Tone::Plain, reason.unwrap_or_default())]
            }
        };
        lines.extend(figures.then(|| self.line(Tone::Dim, effort)));
        lines
    }

    /// Why a puzzle is impossible: the simplest reason once that is known, and till then the proof's.
    pub fn short_reason(&self, proof: &Proof, puzzle: &Puzzle) -> String {
        self.named(&match self.open.analysis.reasons.get(&puzzle.start()) {
            Some(reason) => Story::of(reason, puzzle).headline,
            None => proof_in_brief(proof, puzzle),
        })
    }

    /// The fewest moves from these pegs, as far as they are known: "15 to 18 moves".
    pub fn fewest(&self, pegs: HoleSet) -> Option<String> {
        let way = self.open.analysis.shortest.from(pegs)?;
        let most = counted(way.moves, "move");
        Some(match way.least {
            least if least >= way.moves => most,
            0 | 1 => format!("at most {most}"),
            least => format!("{least} to {most}"),
        })
    }
}

/// For a player. The two proofs that need a picture are spelled out where it is drawn.
fn proof_in_brief(proof: &Proof, puzzle: &Puzzle) -> String {
    match proof {
        Proof::PositionClass(_) => {
            "A colouring of the holes shows that the pegs can never end like this.".to_owned()
        }
        Proof::Pagoda(_) => "The pegs cannot reach as far as the finish needs.".to_owned(),
        _ => explain_proof(proof, puzzle),
    }
}

fn duration(time: Duration) -> String {
    match time.as_millis() {
        0 => "<1 ms".to_owned(),
        millis @ 1..1000 => format!("{millis} ms"),
        _ => format!("{:.1} s", time.as_secs_f32()),
    }
}

/// Whether [`describe_finish`] says all that the finish's picture would.
pub(in crate::tui) fn needs_no_picture(puzzle: &Puzzle) -> bool {
    let goal = puzzle.goal();
    let is_open = goal.pegs() | goal.free() == puzzle.board().holes();
    match goal.pegs().len() {
        0 => is_open,
        1 => *goal.peg_range().end() == 1 || (is_open && goal.count().is_none()),
        _ => false,
    }
}

/// The finish in a few words: "1 peg, at d4".
pub(in crate::tui) fn describe_finish(puzzle: &Puzzle) -> String {
    let goal = puzzle.goal();
    let (least, most) = goal.peg_range().into_inner();
    if least < most {
        let others =
            if goal.pegs() | goal.free() == puzzle.board().holes() { "anywhere" } else { "on ?" };
        return match goal.pegs().iter().next() {
            None => format!("any number of pegs {others}"),
            Some(hole) if least == 1 => format!("a peg at {hole}, others {others}"),
            Some(_) => format!("{least} set pegs and others {others}"),
        };
    }
    let pegs = counted(least, "peg");
    match goal.pegs().iter().next() {
        Some(hole) if most == 1 => format!("{pegs}, at {hole}"),
        None if goal.free() == puzzle.board().holes() => format!("{pegs}, anywhere"),
        _ => pegs,
    }
}

/// The key that switches between the start and the position on Play's board, once they differ.
pub(in crate::tui) fn offer_focus(open: &Open, footer: &mut Footer) {
    if !open.played.is_empty() {
        let key = EVERYWHERE.key(Common::Study);
        // A bare full stop would pass for punctuation.
        footer.0.push(Suggestion {
            keys: format!("[{key}]"),
            key: Some(key),
            label: other_focus(open),
        });
    }
}

/// Where that key leads.
pub(in crate::tui) fn other_focus(open: &Open) -> &'static str {
    if open.studied_jumps().is_empty() { "your position" } else { "the start" }
}
