//! Verdicts, and the exact checks of their evidence. Nothing here knows how evidence is found.

pub(crate) mod certificate;
mod checker;
mod colouring;
mod pagoda;
mod peg_count;
pub(crate) mod reason;
mod solution;
mod verdict;

pub use colouring::Colouring;
pub use pagoda::Pagoda;
pub use solution::{ReplayError, Solution};
pub use verdict::{Checked, Limit, Proof, ProofError, Verdict};

pub(crate) use checker::{Flaw, Rejection};
pub(crate) use pagoda::lightest_choice;
