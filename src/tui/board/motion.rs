//! Things that move for a while.

use std::time::{Duration, Instant};

use crate::puzzle::{HoleSet, Jump};

#[derive(Clone, Copy, Debug)]
pub(in crate::tui) struct Timer {
    began: Instant,
    length: Duration,
}

impl Timer {
    pub fn new(began: Instant, length: Duration) -> Timer {
        Timer { began, length }
    }

    /// How far it has run, from 0 to 1, unless it is over.
    pub fn moment(self, now: Instant) -> Option<f32> {
        let passed = now.saturating_duration_since(self.began);
        (passed < self.length).then(|| passed.div_duration_f32(self.length))
    }
}

/// A jump being shown. The position has changed already, so no key ever waits for one of these.
#[derive(Clone, Copy, Debug)]
pub(in crate::tui) struct Motion {
    /// The pegs before the jump.
    pub before: HoleSet,
    pub jump: Jump,
    /// Whether the jump is being taken back.
    pub backwards: bool,
    pub timer: Timer,
}

impl Motion {
    /// How far through the jump the peg is, unless it has come to rest.
    pub fn moment(&self, now: Instant) -> Option<f32> {
        self.timer.moment(now).map(|moment| if self.backwards { 1.0 - moment } else { moment })
    }
}
