//! Limits, progress and cancelling, shared by everything that computes.

mod monitor;
mod options;

pub use monitor::{Monitor, Progress, Stage};
pub use options::Options;
