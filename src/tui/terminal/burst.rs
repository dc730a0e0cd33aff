//! Gathering the characters that arrive together, which may be a paste that nothing marks.

use std::time::Duration;

use crate::tui::input::{Input, could_be_a_paste};

/// Twice what a puzzle may have, so that a paste which was cut short is refused for its size.
pub(super) const LONGEST: usize = 2 << 20;

#[derive(Debug, Default)]
pub(super) struct Burst(String);

impl Burst {
    pub fn push(&mut self, character: char) {
        if self.0.len() < LONGEST {
            self.0.push(character);
        }
    }

    /// The silence that ends it. A long paste comes in pieces, and is given more time.
    pub fn patience(&self) -> Option<Duration> {
        let wait = if could_be_a_paste(&self.0) { 30 } else { 3 };
        (!self.0.is_empty()).then_some(Duration::from_millis(wait))
    }

    pub fn end(&mut self) -> Option<Input> {
        (!self.0.is_empty()).then(|| Input::Burst(std::mem::take(&mut self.0)))
    }
}
