//! Watching a solution.

use std::time::Duration;

use super::motion::{Motion, Timer};
use super::{App, Tab};
use crate::proof::Proof;
use crate::puzzle::{HoleSet, Jump, Puzzle, moves};
use crate::tui::keys::Action;

/// Each speed's name, and the milliseconds that a jump takes at it.
const SPEEDS: [(&str, u64); 5] =
    [("0.25", 2400), ("0.5", 1200), ("1", 600), ("2", 300), ("4", 150)];

/// The holes by which an arrow scrolls a proof.
const SCROLL: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::tui) enum Source {
    /// The solution that came with the verdict.
    #[default]
    First,
    Fewest,
    /// Jumps that the player pasted or opened. They are legal, but may stop short of the finish.
    Given,
}

#[derive(Debug)]
pub(in crate::tui) struct Replay {
    pub source: Source,
    pub jumps: Vec<Jump>,
    /// How many of them have been played.
    pub played: usize,
    pub playing: bool,
    pub countdown: bool,
    pub motion: Option<Motion>,
    /// Which of a colouring's classes is shown, when there is a proof in place of a solution.
    pub class: usize,
    speed: usize,
    pause: Option<Timer>,
}

impl Default for Replay {
    fn default() -> Replay {
        Replay {
            source: Source::First,
            jumps: Vec::new(),
            played: 0,
            playing: false,
            countdown: false,
            motion: None,
            class: 0,
            speed: 2,
            pause: None,
        }
    }
}

impl Replay {
    /// Starts over with other jumps, and the same preferences.
    pub(super) fn load(&mut self, source: Source, jumps: Vec<Jump>) {
        *self = Replay {
            source,
            jumps,
            speed: self.speed,
            countdown: self.countdown,
            ..Replay::default()
        };
    }

    pub fn pegs_after(&self, puzzle: &Puzzle, jumps: usize) -> HoleSet {
        self.jumps.iter().take(jumps).fold(puzzle.start(), |pegs, jump| jump.flip(pegs))
    }

    pub fn speed_name(&self) -> &'static str {
        SPEEDS[self.speed].0
    }

    /// The number of jumps played at the end of each move.
    pub fn move_ends(&self) -> impl Iterator<Item = usize> {
        moves(&self.jumps).scan(0, |played, jumps| {
            *played += jumps.len();
            Some(*played)
        })
    }

    fn jump_time(&self) -> Duration {
        Duration::from_millis(SPEEDS[self.speed].1)
    }
}

impl App {
    pub(super) fn replay_action(&mut self, action: Action) {
        if self.replay.jumps.is_empty() && self.analysis.proof().is_some() {
            return self.proof_action(action);
        }
        let (played, length) = (self.replay.played, self.replay.jumps.len());
        match action {
            Action::Accept if self.replay.playing => self.replay.playing = false,
            Action::Accept if length > 0 => {
                self.seek(if played == length { 0 } else { played });
                self.replay.playing = true;
            }
            Action::Go((0, by)) => self.seek(played.saturating_add_signed(by)),
            Action::Go((1, _)) => {
                let end = self.replay.move_ends().find(|&end| end > played);
                self.seek(end.unwrap_or(length));
            }
            Action::Go(_) => {
                let end = self.replay.move_ends().filter(|&end| end < played).last();
                self.seek(end.unwrap_or(0));
            }
            Action::First => self.seek(0),
            Action::Last => self.seek(length),
            Action::More => self.replay.speed = (self.replay.speed + 1).min(SPEEDS.len() - 1),
            Action::Fewer => self.replay.speed = self.replay.speed.saturating_sub(1),
            Action::Countdown => self.replay.countdown ^= true,
            Action::Fewest if self.replay.source == Source::Fewest => {
                self.replay.load(Source::First, Vec::new())
            }
            Action::Fewest => self.replay.load(Source::Fewest, Vec::new()),
            _ => {}
        }
    }

    fn proof_action(&mut self, action: Action) {
        match (action, self.analysis.proof()) {
            (Action::Accept, Some(Proof::PositionClass(colouring))) => {
                self.replay.class = (self.replay.class + 1) % colouring.classes().len().max(1);
            }
            // A large board scrolls with the cursor of the bounds, which is not drawn here.
            (Action::Go(_), _) => (0..SCROLL).for_each(|_| self.bounds_action(action)),
            _ => {}
        }
    }

    /// Pauses after so many jumps, showing the last jump of the way there.
    pub(super) fn seek(&mut self, to: usize) {
        let (from, to) = (self.replay.played, to.min(self.replay.jumps.len()));
        (self.replay.playing, self.replay.played, self.replay.motion) = (false, to, None);
        let backwards = to < from;
        if to != from && (!backwards || from - to == 1) {
            let index = if backwards { to } else { to - 1 };
            let (before, jump) =
                (self.replay.pegs_after(self.puzzle(), index), self.replay.jumps[index]);
            let timer = self.animate(self.replay.jump_time().mul_f32(0.75));
            self.replay.motion = timer.map(|timer| Motion { before, jump, backwards, timer });
        }
    }

    /// Plays the next jump when it is due.
    pub(super) fn advance_replay(&mut self) {
        let waiting = self.replay.pause.is_some_and(|pause| pause.moment(self.now).is_some());
        if self.replay.playing && !waiting && self.tab == Tab::Solution {
            self.seek(self.replay.played + 1);
            self.replay.playing = self.replay.played < self.replay.jumps.len();
            self.replay.pause = Some(Timer::new(self.now, self.replay.jump_time()));
        }
    }

    /// Takes up the best jumps that the source has, but never in the middle of watching others.
    pub(super) fn refresh_replay(&mut self) {
        let shortest = self.analysis.shortest.as_ref().map(|(best, _)| best);
        let latest = match self.replay.source {
            Source::First => self.analysis.solution(),
            Source::Fewest => shortest.or(self.analysis.solution()),
            Source::Given => None,
        };
        if let Some(latest) = latest.filter(|_| self.replay.played == 0 && !self.replay.playing)
            && latest.jumps() != self.replay.jumps
        {
            self.replay.load(self.replay.source, latest.jumps().to_vec());
        }
    }
}
