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

/// A list with the given word before its last item: "a, b or c".
pub(crate) fn listed(items: impl IntoIterator<Item = impl Display>, joint: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match &items[..] {
        [most @ .., last] if !most.is_empty() => format!("{} {joint} {last}", most.join(", ")),
        _ => items.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_lists_read_as_english() {
        assert_eq!(
            [-100, 999, 1000, 13428122].map(group_digits),
            ["-100", "999", "1,000", "13,428,122"]
        );
        assert_eq!([0, 1].map(|pegs| counted(pegs, "peg")), ["0 pegs", "1 peg"]);
        assert_eq!(listed(["a"], "or"), "a");
        assert_eq!(listed(["a", "b", "c"], "or"), "a, b or c");
    }
}
