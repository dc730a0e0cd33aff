//! What a path or a puzzle's name that has been begun could go on to be.

use std::path::is_separator;

use super::path::typed_path;
use crate::notation::clean_text;
use crate::sorting::Sorting;

/// A folder is read no further than this, so that typing stays quick in a huge one.
const MOST_ENTRIES: usize = 5000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::tui) struct Completion {
    /// The whole line. That of a folder ends with a separator.
    pub text: String,
    /// What the list shows of it.
    pub label: String,
    pub note: String,
}

/// The files and folders whose paths begin with the text, in any letter case.
pub(super) fn paths(text: &str) -> Vec<Completion> {
    let (folder, begun) = text.split_at(text.rfind(is_separator).map_or(0, |at| at + 1));
    let entries = typed_path(if folder.is_empty() { "." } else { folder }).read_dir();
    let completion = |entry: std::fs::DirEntry| {
        // A name that cannot be shown as it is could not be typed either.
        let name = entry.file_name().into_string().ok().filter(|name| clean_text(name) == *name)?;
        let is_hidden = name.starts_with('.') && !begun.starts_with('.');
        (!is_hidden && name.to_lowercase().starts_with(&begun.to_lowercase())).then(|| {
            let label = name + if entry.path().is_dir() { "/" } else { "" };
            Completion { text: format!("{folder}{label}"), label, note: String::new() }
        })
    };
    let mut found: Vec<Completion> =
        entries.into_iter().flatten().flatten().take(MOST_ENTRIES).filter_map(completion).collect();
    found.order_by_key(|each| each.label.to_lowercase());
    found
}

/// Of puzzles given by id and title, those whose id begins with the text, and then those with a word
/// of the title that does.
pub(super) fn names(text: &str, puzzles: &[(String, String)]) -> Vec<Completion> {
    let begun = text.to_lowercase();
    let by_id = |each: &&(String, String)| each.0.to_lowercase().starts_with(&begun);
    let by_title = |each: &&(String, String)| {
        format!(" {}", each.1.to_lowercase()).contains(&format!(" {begun}"))
    };
    let found = puzzles
        .iter()
        .filter(by_id)
        .chain(puzzles.iter().filter(|each| !by_id(each) && by_title(each)));
    found
        .map(|(id, title)| Completion {
            text: clean_text(id),
            label: clean_text(id),
            note: clean_text(title),
        })
        .collect()
}

/// The longest text with which they all begin.
pub(super) fn common_start(all: &[Completion]) -> &str {
    let Some(first) = all.first().map(|each| each.text.as_str()) else { return "" };
    let ends = first.char_indices().map(|(at, character)| at + character.len_utf8());
    let shared =
        ends.take_while(|&end| all.iter().all(|each| each.text.starts_with(&first[..end])));
    &first[..shared.last().unwrap_or(0)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_completed_from_its_folder() {
        let folder = tempfile::tempdir().unwrap();
        std::fs::create_dir(folder.path().join("été")).unwrap();
        for name in ["étoile.peg", "Zed.peg", ".hidden"] {
            std::fs::write(folder.path().join(name), "").unwrap();
        }
        let complete = |begun: &str| paths(&format!("{}/{begun}", folder.path().display()));
        let labels = |begun| complete(begun).into_iter().map(|each| each.label).collect::<Vec<_>>();
        assert_eq!(labels(""), ["Zed.peg", "étoile.peg", "été/"]);
        assert_eq!(
            (labels("z"), labels(".")),
            (vec!["Zed.peg".to_owned()], vec![".hidden".to_owned()])
        );
        assert!(common_start(&complete("é")).ends_with("/ét"));
        assert_eq!(complete("nowhere/"), []);
    }
}
