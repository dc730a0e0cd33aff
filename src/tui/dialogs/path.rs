//! Paths as people type them, and as terminals paste them when a file is dropped.

use std::path::PathBuf;

/// The text as it stands if such a file exists. Otherwise quotes and backslashes are taken as a shell
/// would take them, a `file://` address is decoded, and `~` is the home folder.
pub(in crate::tui) fn typed_path(text: &str) -> PathBuf {
    let bare = text.trim_matches(['"', '\'']);
    let literal = at_home(bare);
    if literal.symlink_metadata().is_ok() {
        return literal;
    }
    // On Windows a backslash divides folders.
    let escaped = cfg!(unix) && text.contains('\\');
    let plain = if escaped { unescaped(text) } else { bare.to_owned() };
    from_address(&plain).unwrap_or_else(|| at_home(&plain))
}

pub(in crate::tui) fn looks_like_path(text: &str) -> bool {
    typed_path(text).is_absolute() || text.starts_with("./") || text.starts_with("../")
}

fn at_home(text: &str) -> PathBuf {
    let parts = text.strip_prefix("~/").zip(std::env::home_dir());
    parts.map_or_else(|| text.into(), |(rest, home)| home.join(rest))
}

fn unescaped(text: &str) -> String {
    let (mut plain, mut quote, mut rest) = (String::new(), None, text.chars());
    while let Some(character) = rest.next() {
        match (character, quote) {
            ('\\', None | Some('"')) => plain.extend(rest.next()),
            ('"' | '\'', None) => quote = Some(character),
            _ if quote == Some(character) => quote = None,
            _ => plain.push(character),
        }
    }
    plain
}

fn from_address(text: &str) -> Option<PathBuf> {
    let host_and_path = text.strip_prefix("file://")?;
    let path = &host_and_path[host_and_path.find('/')?..];
    let path = percent_encoding::percent_decode_str(path).decode_utf8().ok()?;
    // Windows writes `file:///C:/…`.
    Some(path[usize::from(cfg!(windows))..].into())
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_drop_a_file_gives_its_path() {
        for text in [
            "/my boards/Ann's é.peg",
            r"/my\ boards/Ann\'s\ é.peg",
            r"'/my boards/Ann'\''s é.peg'",
            r#""/my boards/Ann's é.peg""#,
            "file:///my%20boards/Ann's%20%C3%A9.peg",
            "file://localhost/my%20boards/Ann%27s%20é.peg",
        ] {
            assert_eq!(typed_path(text), PathBuf::from("/my boards/Ann's é.peg"), "{text}");
        }
    }

    #[test]
    fn a_backslash_in_the_name_of_a_real_file_stays() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(r"a\b.peg");
        std::fs::write(&path, "").unwrap();
        assert_eq!(typed_path(path.to_str().unwrap()), path);
    }
}
