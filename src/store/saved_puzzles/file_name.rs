//! From a puzzle's name to its file's.

use crate::notation::clean_text;

pub(super) const MAX_STEM_BYTES: usize = 120;

pub(super) fn shortened(text: &str, bytes: usize) -> &str {
    (0..=bytes).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// A name's letters and digits in lower case, joined by dashes: a file name on every platform.
pub(super) fn file_stem(name: &str) -> String {
    let name = clean_text(name).to_lowercase();
    let words = name.split(|each: char| !each.is_alphanumeric()).filter(|word| !word.is_empty());
    let joined = words.collect::<Vec<_>>().join("-");
    let stem = shortened(&joined, MAX_STEM_BYTES);
    let is_port = |kind| {
        stem.strip_prefix(kind).is_some_and(|number: &str| {
            number.chars().count() == 1 && number.chars().all(char::is_numeric)
        })
    };
    // Windows takes these for devices, whatever follows the dot.
    if ["con", "prn", "aux", "nul"].contains(&stem) || is_port("com") || is_port("lpt") {
        format!("{stem}-puzzle")
    } else if stem.is_empty() {
        "puzzle".to_owned()
    } else {
        stem.to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_never_leaves_the_folder() {
        for (name, stem) in [
            ("../../etc/passwd", "etc-passwd"),
            (r"C:\Windows\x", "c-windows-x"),
            ("..", "puzzle"),
            ("NUL", "nul-puzzle"),
            ("com¹.", "com¹-puzzle"),
            ("Jeu du Café\x1b", "jeu-du-café"),
        ] {
            assert_eq!(file_stem(name), stem);
        }
        assert_eq!(file_stem(&"é".repeat(500)).len(), MAX_STEM_BYTES);
    }
}
