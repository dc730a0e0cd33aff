//! One place on the lattice, and its name.

use std::fmt;
use std::str::FromStr;

/// The most rows, and the most columns, that a board can have.
pub const MAX_SIDE: usize = 26;

/// A place on the 26×26 lattice, named like `d4`. Holes sort in reading order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hole {
    row: u8,
    column: u8,
}

impl Hole {
    /// The hole at this row and column, both counted from 0, unless it lies off the lattice.
    pub const fn new(row: usize, column: usize) -> Option<Hole> {
        if row < MAX_SIDE && column < MAX_SIDE {
            Some(Hole { row: row as u8, column: column as u8 })
        } else {
            None
        }
    }

    /// The row, from 0 at the top.
    pub const fn row(self) -> usize {
        self.row as usize
    }

    /// The column, from 0 at the left.
    pub const fn column(self) -> usize {
        self.column as usize
    }

    /// The hole so many rows down and columns right, unless it lies off the lattice.
    pub fn offset(self, rows: isize, columns: isize) -> Option<Hole> {
        Hole::new(self.row().checked_add_signed(rows)?, self.column().checked_add_signed(columns)?)
    }
}

impl fmt::Display for Hole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}{}", char::from(b'a' + self.column), self.row + 1))
    }
}

impl fmt::Debug for Hole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Text that names no hole or no jump.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NameError {
    /// Not a letter followed by a number from 1 to 26.
    #[error("{0:?} is not a hole: write a column letter and a row number, like d4")]
    Hole(String),
    /// Not two holes that lie two steps apart in a line.
    #[error("{0:?} is not a jump: write two holes in a line with one between them, like d2-d4")]
    Jump(String),
}

impl FromStr for Hole {
    type Err = NameError;

    fn from_str(text: &str) -> Result<Hole, NameError> {
        let parse = || {
            let (letter, digits) = text.split_at_checked(1)?;
            let column = letter.as_bytes()[0].to_ascii_lowercase().checked_sub(b'a')?;
            digits.bytes().all(|byte| byte.is_ascii_digit()).then_some(())?;
            Hole::new(digits.parse::<usize>().ok()?.checked_sub(1)?, column.into())
        };
        parse().ok_or_else(|| NameError::Hole(text.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_go_both_ways() {
        assert_eq!("D4".parse(), Ok(Hole::new(3, 3).unwrap()));
        assert_eq!(Hole::new(25, 25).unwrap().to_string(), "z26");
        for text in ["", "d", "d0", "d27", "4d", "é4", "d+4", "{1"] {
            assert!(text.parse::<Hole>().is_err(), "{text}");
        }
    }
}
