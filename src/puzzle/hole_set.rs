//! Sets of holes: a board's shape, the pegs of a position, a colour class.

use std::fmt;
use std::ops::{BitAnd, BitOr, BitXor, Sub};

use super::{Hole, MAX_SIDE};

/// A set of holes, independent of any board. `|`, `&`, `^` and `-` are the set operations.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct HoleSet([u32; MAX_SIDE]);

impl HoleSet {
    /// The set with no hole.
    pub const EMPTY: HoleSet = HoleSet([0; MAX_SIDE]);

    /// Whether the hole is in the set.
    pub fn contains(&self, hole: Hole) -> bool {
        self.0[hole.row()] >> hole.column() & 1 == 1
    }

    /// Adds the hole.
    pub fn insert(&mut self, hole: Hole) {
        self.0[hole.row()] |= 1 << hole.column();
    }

    /// Takes the hole out.
    pub fn remove(&mut self, hole: Hole) {
        self.0[hole.row()] &= !(1 << hole.column());
    }

    /// Adds the hole if it is absent, and takes it out if it is present.
    pub fn toggle(&mut self, hole: Hole) {
        self.0[hole.row()] ^= 1 << hole.column();
    }

    /// The number of holes.
    pub fn len(&self) -> usize {
        self.0.iter().map(|row| row.count_ones() as usize).sum()
    }

    /// Whether the set has no hole.
    pub fn is_empty(&self) -> bool {
        *self == HoleSet::EMPTY
    }

    /// The holes, in reading order.
    pub fn iter(&self) -> impl Iterator<Item = Hole> + use<> {
        self.0.into_iter().enumerate().flat_map(|(row, mut bits)| {
            std::iter::from_fn(move || {
                let hole = Hole::new(row, bits.trailing_zeros() as usize)?;
                bits &= bits - 1;
                Some(hole)
            })
        })
    }

    /// The number of rows from the top of the lattice to the set's last.
    pub fn rows(&self) -> usize {
        self.0.iter().rposition(|&row| row != 0).map_or(0, |row| row + 1)
    }

    /// The number of columns from the left of the lattice to the set's last.
    pub fn columns(&self) -> usize {
        (u32::BITS - self.0.iter().fold(0, |all, row| all | row).leading_zeros()) as usize
    }

    fn zip(self, other: HoleSet, combine: impl Fn(u32, u32) -> u32) -> HoleSet {
        HoleSet(std::array::from_fn(|row| combine(self.0[row], other.0[row])))
    }
}

impl FromIterator<Hole> for HoleSet {
    fn from_iter<I: IntoIterator<Item = Hole>>(holes: I) -> HoleSet {
        let mut set = HoleSet::EMPTY;
        holes.into_iter().for_each(|hole| set.insert(hole));
        set
    }
}

impl From<Hole> for HoleSet {
    fn from(hole: Hole) -> HoleSet {
        HoleSet::from_iter([hole])
    }
}

macro_rules! set_operator {
    ($operator:ident, $method:ident, $combine:expr) => {
        impl $operator for HoleSet {
            type Output = HoleSet;

            fn $method(self, other: HoleSet) -> HoleSet {
                self.zip(other, $combine)
            }
        }
    };
}

set_operator!(BitOr, bitor, |a, b| a | b);
set_operator!(BitAnd, bitand, |a, b| a & b);
set_operator!(BitXor, bitxor, |a, b| a ^ b);
set_operator!(Sub, sub, |a, b| a & !b);

impl fmt::Debug for HoleSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in &self.0[..self.rows()] {
            writeln!(f)?;
            for column in 0..self.columns() {
                f.write_str(if row >> column & 1 == 1 { "X" } else { "." })?;
            }
        }
        writeln!(f)
    }
}
