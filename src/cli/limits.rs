//! The options of every command that computes.

use std::time::Duration;

use super::interrupt;
use crate::budget::Options;
use crate::proof::Limit;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Limits")]
pub(super) struct Limits {
    /// Print the result as one line of JSON
    #[arg(long, help_heading = None)]
    pub json: bool,
    /// Stop after so many seconds
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    /// The most memory to use, in MiB
    #[arg(long, value_name = "MIB", default_value_t = Options::default().memory_mib, value_parser = mebibytes, allow_negative_numbers = true)]
    memory: usize,
    /// The most threads to use; with 1, every run gives the same answer [default: one for each core]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    threads: Option<usize>,
}

impl Limits {
    /// Options for one computation, with a monitor of its own, which Ctrl-C cancels.
    pub fn options(&self) -> Options {
        let threads = self.threads.unwrap_or(0);
        Options {
            time_limit: self.time_limit,
            memory_mib: self.memory,
            threads,
            monitor: interrupt::monitor(),
            ..Options::default()
        }
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| seconds.is_finite() && *seconds >= 0.0);
    let seconds = seconds.ok_or("write a number of seconds, like 10 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn mebibytes(text: &str) -> Result<usize, &'static str> {
    text.parse()
        .ok()
        .filter(|&mebibytes| mebibytes > 0)
        .ok_or("write a whole number of MiB, like 512")
}

/// The limit that was reached, and what to do about it.
pub(super) fn explain(limit: Limit) -> String {
    let remedy = match limit {
        Limit::Time => " (--time-limit raises it)",
        Limit::Memory => " (--memory raises it)",
        Limit::Cancelled => " by Ctrl-C",
        Limit::Numerical => "",
    };
    format!("{limit}{remedy}")
}
