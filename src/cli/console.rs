//! Results to standard output, notes and errors to standard error, and the exit code.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::notation::clean_text;
use crate::proof::Verdict;

/// How a command ended, from the best to the worst. Many puzzles end as the worst of them did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    /// Feasible, valid, or done.
    Done,
    /// Infeasible, or not valid.
    Refuted,
    Unknown,
    BadInput,
}

impl Status {
    pub fn of(verdict: &Verdict) -> Status {
        match verdict {
            Verdict::Feasible(_) => Status::Done,
            Verdict::Infeasible(_) => Status::Refuted,
            Verdict::Unknown(_) => Status::Unknown,
        }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> ExitCode {
        ExitCode::from(match status {
            Status::Done => 0,
            Status::Refuted => 1,
            Status::BadInput => 2,
            Status::Unknown => 3,
        })
    }
}

/// Why a command has no result.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub(super) struct Failure {
    message: String,
    status: Status,
}

impl Failure {
    /// Bad input or usage.
    pub fn new(message: impl Display) -> Failure {
        Failure { message: message.to_string(), status: Status::BadInput }
    }

    /// A limit came first.
    pub fn stopped(message: impl Display) -> Failure {
        Failure { status: Status::Unknown, ..Failure::new(message) }
    }

    /// The puzzle is impossible.
    pub fn refuted(message: impl Display) -> Failure {
        Failure { status: Status::Refuted, ..Failure::new(message) }
    }

    pub fn report(&self) -> Status {
        note(self);
        self.status
    }
}

/// Says something on standard error, with nothing in it that could steer a terminal.
pub(super) fn note(message: impl Display) {
    let lines: Vec<String> = message.to_string().lines().map(clean_text).collect();
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "pegsol: {}", lines.join("\n"));
}

/// Whether anyone still reads standard output. A closed pipe is no error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reader {
    Present,
    Gone,
}

/// Prints a result and a line end.
pub(super) fn print(result: impl Display) -> Result<Reader, Failure> {
    print_bytes(format!("{result}\n").as_bytes())
}

pub(super) fn print_bytes(bytes: &[u8]) -> Result<Reader, Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Ok(()) => Ok(Reader::Present),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(Reader::Gone),
        Err(error) => Err(Failure::new(format!("cannot write the result: {error}"))),
    }
}
