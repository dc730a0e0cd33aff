//! Why a text gives no puzzle.

use super::Reading;
use crate::notation::text::{Place, quoted};
use crate::puzzle::MAX_SIDE;

pub(super) const HOW_TO_DRAW: &str = "Write X for a peg, o for an empty hole and . for no hole, \
    or name your own symbols in a line like `symbols: peg=A empty=B none=C`";

/// Why a text gives no puzzle.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The source could not be read.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// It holds more than 1 MiB.
    #[error("it is larger than 1 MiB, the most that pegsol reads")]
    TooLarge,
    /// It is not text.
    #[error("it is not a text file")]
    Binary,
    /// The text has a fault.
    #[error("{}{cause}", .place.map(|place| format!("{place}: ")).unwrap_or_default())]
    Invalid {
        /// Where, if the fault has a place.
        place: Option<Place>,
        /// What is wrong.
        cause: String,
    },
    /// The picture can be read in more than one way.
    #[error("the picture can be read in {} ways:{}\n{advice}", .readings.len(), numbered(.readings))]
    Ambiguous {
        /// The readings, the likeliest first. The note of each says what sets it apart.
        readings: Vec<Reading>,
        /// How to settle it.
        advice: String,
    },
}

impl Place {
    pub(super) fn fault(self, cause: impl ToString) -> ReadError {
        ReadError::Invalid { place: Some(self), cause: cause.to_string() }
    }
}

impl ReadError {
    pub(super) fn no_picture() -> ReadError {
        let cause = format!("there is no picture of a board. {HOW_TO_DRAW}");
        ReadError::Invalid { place: None, cause }
    }

    pub(super) fn too_big(place: Place) -> ReadError {
        place.fault(format!("a board has at most {MAX_SIDE} columns and {MAX_SIDE} rows"))
    }

    pub(super) fn damaged(place: Place, text: &str) -> ReadError {
        let cause = "looks like a row of the picture, but cannot be read as one: give each row a line \
            of its own, and put a blank line between words and picture";
        place.fault(format!("{} {cause}", quoted(text)))
    }

    pub(super) fn stray(place: Place, symbol: &str) -> ReadError {
        place.fault(format!("{} does not fit the picture. {HOW_TO_DRAW}", quoted(symbol)))
    }
}

fn numbered(readings: &[Reading]) -> String {
    let notes = readings.iter().filter_map(|reading| reading.note.as_deref());
    (1..).zip(notes).map(|(number, note)| format!("\n  {number}. {note}")).collect()
}
