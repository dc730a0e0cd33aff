//! A linear or integer program as plain data. microlp and the LP file are both made from this.

use std::fmt;

use crate::puzzle::{Hole, Jump};

/// What a variable stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Name {
    /// How often a jump is played.
    Times(Jump),
    /// Whether a jump is played at a step, counted from 1.
    PlayedAt(Jump, usize),
    /// Whether a hole holds a peg after a step.
    PegAfter(Hole, usize),
    /// Whether a free hole ends with a peg.
    Filled(Hole),
    /// A pagoda function's value.
    Weight(Hole),
    /// The weight that divides the free holes of the lightest finish from the others.
    Level,
    /// How far a free hole's weight lies under the level.
    UnderLevel(Hole),
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Name::Times(jump) => write!(f, "x_{}_{}", jump.from(), jump.to()),
            Name::PlayedAt(jump, step) => write!(f, "x{step}_{}_{}", jump.from(), jump.to()),
            Name::PegAfter(hole, step) => write!(f, "p{step}_{hole}"),
            Name::Filled(hole) => write!(f, "f_{hole}"),
            Name::Weight(hole) => write!(f, "y_{hole}"),
            Name::Level => write!(f, "level"),
            Name::UnderLevel(hole) => write!(f, "u_{hole}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Domain {
    /// A real number between these bounds, where it has them.
    Real(Option<i32>, Option<i32>),
    /// A whole number between these bounds.
    Whole(i32, i32),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Variable {
    pub name: Name,
    pub domain: Domain,
    pub cost: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    AtMost,
    Equal,
    AtLeast,
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    /// Variable and coefficient. No variable comes twice.
    pub terms: Vec<(usize, i32)>,
    pub relation: Relation,
    pub constant: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sense {
    Minimise,
    Maximise,
}

#[derive(Clone, Debug)]
pub(crate) struct Program {
    pub(super) sense: Sense,
    pub(super) variables: Vec<Variable>,
    pub(super) rows: Vec<Row>,
}

impl Program {
    pub(super) fn new(sense: Sense) -> Program {
        Program { sense, variables: Vec::new(), rows: Vec::new() }
    }

    /// Adds a variable and gives its index.
    pub(super) fn variable(&mut self, name: Name, domain: Domain, cost: i32) -> usize {
        self.variables.push(Variable { name, domain, cost });
        self.variables.len() - 1
    }

    pub(super) fn row(&mut self, terms: Vec<(usize, i32)>, relation: Relation, constant: i32) {
        self.rows.push(Row { terms, relation, constant });
    }
}
