//! The limits that a caller sets.

use std::time::Duration;

use super::Monitor;

/// Limits for one computation. Start from `Options::default()` and set what you need.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The most time to take. None by default.
    pub time_limit: Option<Duration>,
    /// The most memory to take, in MiB. 1024 by default.
    pub memory_mib: usize,
    /// The most threads to use; 0, the default, means one for each core. With 1, the same puzzle
    /// gives the same answer from the same number of positions every time.
    pub threads: usize,
    /// Keep a clone to watch or cancel the computation.
    pub monitor: Monitor,
    /// False waives the promise for one thread, so that a cancelled program stops sooner.
    pub(crate) reproducible: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            time_limit: None,
            memory_mib: 1024,
            threads: 0,
            monitor: Monitor::default(),
            reproducible: true,
        }
    }
}
