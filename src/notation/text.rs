//! From bytes to text that is safe to show.

use std::borrow::Cow;
use std::fmt;
use std::io::Read;

use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

use super::ReadError;

/// The size of the largest file that is read.
pub(crate) const MAX_BYTES: usize = 1 << 20;

/// A place in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The line, from 1.
    pub line: usize,
    /// The character in the line, from 1.
    pub column: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

/// One line of text that cannot steer a terminal: tabs and line breaks become spaces, and control
/// characters and those that reorder text are dropped.
pub(crate) fn clean_text(text: &str) -> String {
    let spaced = text.chars().map(|each| if each == '\t' || ends_line(each) { ' ' } else { each });
    spaced.filter(|&each| !each.is_control() && !is_invisible(each)).collect()
}

fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Marks of direction and of byte order, and other characters that take no room.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}'
        | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Reads to the end, or to just past the limit, so that an endless stream is refused at once.
pub(crate) fn read_bounded(source: impl Read) -> Result<Vec<u8>, ReadError> {
    read_up_to(source, MAX_BYTES)
}

/// The same, with another limit.
pub(crate) fn read_up_to(source: impl Read, most: usize) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::with_capacity(4096);
    source.take(most as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The text of a file, with `\n` for every kind of line end, and no control character but that and
/// the tab.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    if bytes.len() > MAX_BYTES { Err(ReadError::TooLarge) } else { decode_any_size(bytes) }
}

pub(crate) fn decode_any_size(bytes: &[u8]) -> Result<String, ReadError> {
    let text = to_unicode(bytes).ok_or(ReadError::Binary)?;
    let text = text.trim_end_matches('\0');
    if text.contains('\0') { Err(ReadError::Binary) } else { Ok(without_controls(text)) }
}

fn to_unicode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return from_utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => return from_utf32(rest, u32::from_be_bytes),
        _ => {}
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let body = &bytes[mark..];
    if encoding == UTF_8 {
        return Some(str::from_utf8(body).map_or_else(|_| from_code_page(body), Cow::from));
    }
    encoding.decode_without_bom_handling_and_without_replacement(body)
}

/// The code pages of East Asia have round pegs, and show by them. Any other is taken for Western.
fn from_code_page(bytes: &[u8]) -> Cow<'_, str> {
    let decoded = [GBK, SHIFT_JIS, EUC_KR, BIG5]
        .into_iter()
        .filter_map(|page| page.decode_without_bom_handling_and_without_replacement(bytes));
    let mut with_pegs = decoded.filter(|text| text.matches(['●', '○']).count() > 2);
    with_pegs.next().unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(bytes).0)
}

fn from_utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<Cow<'_, str>> {
    bytes.chunks(4).map(|four| char::from_u32(unit(four.try_into().ok()?))).collect()
}

/// UTF-16 with no byte-order mark shows by a zero in every other byte of its ASCII.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let zeros = |first| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 4 * even + bytes.len() / 8 => UTF_16LE,
        (even, odd) if even > 4 * odd + bytes.len() / 8 => UTF_16BE,
        _ => UTF_8,
    }
}

fn without_controls(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text.chars().peekable();
    while let Some(character) = rest.next() {
        match character {
            '\r' => {
                let mut returns = 1;
                while rest.next_if_eq(&'\r').is_some() {
                    returns += 1;
                }
                // CR CR LF is one line end that was converted twice.
                if rest.peek() != Some(&'\n') {
                    plain.extend(std::iter::repeat_n('\n', returns));
                }
            }
            // The colour codes in a picture that was copied from a terminal.
            '\u{1b}' if rest.next_if_eq(&'[').is_some() => {
                while rest.next_if(|each| ('0'..='?').contains(each)).is_some() {}
                rest.next_if(char::is_ascii_alphabetic);
            }
            '\t' => plain.push('\t'),
            _ if ends_line(character) => plain.push('\n'),
            _ if character.is_control() || is_invisible(character) => {}
            _ => plain.push(character),
        }
    }
    plain
}

/// The start of a text, in quotes, for a message.
pub(super) fn quoted(text: &str) -> String {
    const MOST: usize = 40;
    let shown: String = text.chars().take(MOST).collect();
    format!("`{}{}`", clean_text(&shown), if shown.len() < text.len() { "..." } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "name: café\nXXo\n";
        let units = || text.encode_utf16();
        let marked = format!("\u{feff}{text}");
        let files: [Vec<u8>; 7] = [
            marked.clone().into_bytes(),
            b"name: caf\xe9\r\nXXo\r\r\n\x1a".to_vec(),
            units().flat_map(u16::to_le_bytes).collect(),
            units().flat_map(u16::to_be_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            marked.chars().flat_map(|each| u32::from(each).to_le_bytes()).collect(),
            "name: \x1b[1;31mcafé\x1b[0m\rXXo\u{2028}".into(),
        ];
        for bytes in files {
            assert_eq!(decode(&bytes).unwrap(), text, "{bytes:?}");
        }
        for page in [GBK, SHIFT_JIS, EUC_KR, BIG5] {
            assert_eq!(decode(&page.encode("●●○").0).unwrap(), "●●○");
        }
    }

    #[test]
    fn what_is_no_text_is_refused() {
        assert!(matches!(decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), Err(ReadError::Binary)));
        let endless = read_bounded(std::io::repeat(b'X')).unwrap();
        assert!(matches!(decode(&endless), Err(ReadError::TooLarge)));
    }

    #[test]
    fn clean_text_cannot_steer_a_terminal() {
        assert_eq!(clean_text("a\x1b]0;b\x07\u{9b}\u{202e}c\nd"), "a]0;bc d");
    }
}
