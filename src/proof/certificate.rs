//! A refutation written out in full, so that it can be checked without trusting what found it.
//! `docs/certificates.md` describes it for those who would write a checker of their own.

use std::collections::BTreeMap;
use std::fmt;

use super::{Colouring, Pagoda};
use crate::puzzle::{Hole, HoleSet, Jump};

/// What a solution does, some number of times.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Action {
    Jump(Jump),
    /// Leaves a peg in a free hole. Lifting such pegs off at the end makes every finish an exact one.
    Lift(Hole),
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Action::Jump(jump) => jump.fmt(f),
            Action::Lift(hole) => hole.fmt(f),
        }
    }
}

/// The claim that every solution pays at least `least` in tolls, because even the holes of the
/// window alone cannot be taken from the start to the finish for less.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cut {
    pub window: HoleSet,
    /// An action that is not listed pays nothing.
    pub tolls: BTreeMap<Action, u32>,
    pub least: u32,
    /// Whether the window's states are fewer when they are searched from the finish.
    pub backward: bool,
}

/// A node of the proof's tree. Each split is followed by the trees of its cases, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// A case for each legal first jump, in this order.
    First(Vec<Jump>),
    /// A case for each jump that can come last, in this order. The finish must be exact.
    Last(Vec<Jump>),
    /// This free hole ends with a peg, or it ends empty.
    Hole(Hole),
    /// These actions occur at most so many times in all, or more often.
    Sum {
        actions: Vec<Action>,
        at_most: u32,
    },
    PegCount,
    PositionClass(Colouring),
    /// A pagoda function that cannot pay for some cuts and for the sums above, each taken so many
    /// times. Cuts are named by their place in the certificate, and sums by theirs on the way here.
    Pagoda {
        weights: Pagoda,
        cuts: Vec<(usize, u64)>,
        sums: Vec<(usize, u64)>,
    },
    /// A plain search finds nothing, and ends within so many positions, when it leaves out what
    /// these pagoda functions rule out.
    Search {
        positions: usize,
        pagodas: Vec<Pagoda>,
        backward: bool,
    },
}

/// A proof that a puzzle has no solution.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Certificate {
    pub cuts: Vec<Cut>,
    /// The tree, each node before its cases.
    pub steps: Vec<Step>,
}
