//! Limits, progress and cancelling, shared by everything that computes.

mod cpu;
mod memory;
mod monitor;
mod options;
mod running;

pub use monitor::{Monitor, Progress, Stage};
pub use options::Options;

pub(crate) use cpu::Cpu;
pub(crate) use memory::Lease;
pub(crate) use running::{Budget, Meter, lock};
