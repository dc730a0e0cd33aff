//! What each line of a file is for, so that the file can be saved around its prose.

use super::claims::{Force, Side, label};
use super::headers::{heading, is_comment};
use super::parts::{Part, parts};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Use<'a> {
    Header(&'a str, &'a str),
    /// It is part of the start or of the finish, and may have other words on it.
    Picture {
        is_finish: bool,
        words: &'a str,
    },
    /// Comments, prose and blank lines.
    Aside,
}

/// The use of each line of a text that can be read.
pub(crate) fn outline(text: &str) -> Vec<Use<'_>> {
    let (parts, mut is_finish) = (parts(text, None).unwrap_or_default(), false);
    let mut uses = vec![Use::Aside; text.lines().count()];
    let is_row = |at: usize| matches!(parts.get(at), Some((_, Part::Row(_))));
    for (at, (place, part)) in parts.iter().enumerate() {
        let label = match *part {
            Part::Header { key, .. } => heading(key).filter(|it| it.force == Force::Format),
            Part::Words(text) | Part::Aside(text) if !is_comment(text) => {
                label(text).filter(|it| it.force > Force::Sentence)
            }
            _ => None,
        };
        is_finish = label.map_or(is_finish, |label| label.side == Side::Finish);
        let purpose = &mut uses[place.line - 1];
        let words = if let Use::Picture { words, .. } = *purpose { words } else { "" };
        *purpose = match *part {
            _ if label.is_some() => Use::Picture { is_finish, words },
            Part::Row(_) | Part::Ruler(..) | Part::Arrow | Part::Links => {
                Use::Picture { is_finish, words }
            }
            Part::Border if is_row(at.wrapping_sub(1)) || is_row(at + 1) => {
                Use::Picture { is_finish, words }
            }
            Part::Aside(words) if matches!(purpose, Use::Picture { .. }) || !is_comment(words) => {
                Use::Picture { is_finish, words }
            }
            Part::Header { key, value, .. } => Use::Header(key, value),
            _ => *purpose,
        };
    }
    uses
}
