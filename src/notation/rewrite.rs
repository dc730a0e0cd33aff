//! Saving a puzzle over its file, with the author's comments and prose left as they are.

use super::read::{Use, outline};
use super::write::{header_line, headers, pictures};
use super::{decode, read_puzzle, write_puzzle};
use crate::puzzle::Puzzle;

/// With this header, nothing that a comment says of symbols counts.
const OWN_SYMBOLS: &str = "symbols: peg=X empty=o none=.";

/// How far the old text has to give way so that the new one reads as the puzzle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    /// Only the name and other headers that are no rules.
    Words,
    Pictures,
    /// Prose that spoke of the old pictures becomes comments.
    Prose,
}

/// The text of the file `old`, changed as little as will make it read as `puzzle`. Comments, prose
/// and the order of the headers stay, and so do the pictures if the rules are the same. A file
/// that is no puzzle has nothing to keep.
pub(crate) fn rewrite_puzzle(old: &[u8], puzzle: &Puzzle) -> String {
    let plain = write_puzzle(puzzle);
    let read = |text: &str| read_puzzle(text.as_bytes()).ok().map(|reading| reading.puzzle);
    let Some(text) = decode(old).ok().filter(|text| read(text).is_some()) else { return plain };
    let wanted = read(&plain);
    let kept = [Change::Words, Change::Pictures, Change::Prose]
        .into_iter()
        .map(|change| rewritten(&text, puzzle, change))
        .find(|new| read(new) == wanted)
        .unwrap_or(plain);
    let has_crlf = old.windows(2).any(|pair| pair == b"\r\n");
    if has_crlf { kept.replace('\n', "\r\n") } else { kept }
}

fn commented(words: &str) -> String {
    if words.starts_with("# ") || words.starts_with("//") {
        words.to_owned()
    } else {
        format!("# {words}")
    }
}

fn rewritten(text: &str, puzzle: &Puzzle, change: Change) -> String {
    let is_rule = |key: &str| ["grid", "pegs", "symbols"].contains(&key.to_lowercase().as_str());
    let mut headers = headers(puzzle);
    headers.retain(|(key, _)| change > Change::Words || !is_rule(key));
    let pictures = pictures(puzzle);
    let mut rows = [("start:", &pictures[0]), ("finish:", &pictures[1])]
        .map(|(label, picture)| [label].into_iter().chain(picture.lines()));
    let uses = outline(text);
    let last_line_of = |side: bool| {
        uses.iter()
            .rposition(|each| matches!(each, Use::Picture { is_finish, .. } if *is_finish == side))
    };
    let ends = [last_line_of(false), last_line_of(true)];
    let (mut lines, mut first_picture) = (Vec::<String>::new(), None);
    for (index, (line, purpose)) in text.lines().zip(&uses).enumerate() {
        match *purpose {
            Use::Header(key, _)
                if key == "pegsol-format" || (is_rule(key) && change == Change::Words) =>
            {
                lines.push(line.into());
            }
            Use::Header(key, old) => {
                let found = headers.iter().position(|(wanted, _)| wanted.eq_ignore_ascii_case(key));
                lines.extend(found.map(|at| headers.remove(at)).map(|(key, value)| {
                    let is_same =
                        old == value || (is_rule(key) && old.starts_with(&format!("{value} ")));
                    if is_same { line.into() } else { header_line(key, &value) }
                }));
            }
            Use::Picture { is_finish, words } => {
                first_picture.get_or_insert(lines.len());
                if change == Change::Words {
                    lines.push(line.into());
                    continue;
                }
                if ends[0].is_none() {
                    lines.extend(rows[0].by_ref().map(String::from));
                }
                let side = usize::from(is_finish);
                let comment = (!words.is_empty()).then(|| commented(words));
                match (rows[side].next().map(String::from), comment) {
                    (Some(row), Some(comment)) if change == Change::Pictures => {
                        lines.push(format!("{row}  {comment}"))
                    }
                    (row, comment) => lines.extend(row.into_iter().chain(comment)),
                }
                if ends[side] == Some(index) {
                    lines.extend(rows[side].by_ref().map(String::from));
                    if ends[1].is_none() {
                        lines.extend([""].into_iter().chain(rows[1].by_ref()).map(String::from));
                    }
                }
            }
            Use::Aside if change == Change::Prose && !line.trim().is_empty() => {
                lines.push(commented(line))
            }
            Use::Aside => lines.push(line.into()),
        }
    }
    let fresh = headers.iter().map(|(key, value)| header_line(key, value));
    let at = first_picture.unwrap_or(0);
    lines.splice(at..at, fresh.chain((change == Change::Prose).then(|| OWN_SYMBOLS.to_owned())));
    lines.join("\n") + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Info;

    const FILE: &str = "# From the lid of the box\nname: Old\nyear: 1897\n\nA gift from my aunt.\n\n\
        start:\nXXo  # the top\n# the bottom is next\nooX\n\nfinish:\nooo\nXoo\n# The end\n";

    fn read(text: &str) -> Puzzle {
        read_puzzle(text.as_bytes()).unwrap().puzzle
    }

    #[test]
    fn a_new_name_changes_one_line() {
        for file in [FILE.to_owned(), FILE.replace('\n', "\r\n"), FILE.replace("Xo", "xO")] {
            let info = Info { name: Some("New".into()), ..read(&file).info().clone() };
            assert_eq!(rewrite_puzzle(file.as_bytes(), &read(&file)), file);
            let renamed = rewrite_puzzle(file.as_bytes(), &read(&file).with_info(info));
            assert_eq!(renamed, file.replace("Old", "New"));
        }
    }

    #[test]
    fn new_pictures_take_the_place_of_the_old() {
        let changed = FILE.replace("ooX\n", "oXX\nXoo\n").replace("Xoo\n# The", "Xoo\nooo\n# The");
        assert_eq!(rewrite_puzzle(FILE.as_bytes(), &read(&changed)), changed);
        assert_eq!(rewrite_puzzle(changed.as_bytes(), &read(FILE)), FILE);
    }

    #[test]
    fn words_about_the_old_pictures_stay_but_no_longer_count() {
        let old = "Here o is a peg, and X is an empty hole.\n\nooXo\n";
        let puzzle = read("start:\nXXoXX");
        let new = rewrite_puzzle(old.as_bytes(), &puzzle);
        assert!(new.contains("Here o is a peg") && read(&new) == puzzle, "{new}");
    }
}
