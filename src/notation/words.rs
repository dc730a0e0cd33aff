//! Numbers and lists as they stand in a sentence.

use std::fmt::Display;

/// A whole number with commas between its thousands.
pub(crate) fn group_digits(number: impl Display) -> String {
    let text = number.to_string();
    let mut grouped = String::new();
    for (index, digit) in text.char_indices() {
        if (text.len() - index).is_multiple_of(3)
            && grouped.ends_with(|last: char| last.is_ascii_digit())
        {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}

/// A number with its noun: "1 peg", "2 pegs".
pub(crate) fn counted(number: impl Display, noun: &str) -> String {
    let number = group_digits(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}
