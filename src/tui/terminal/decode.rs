//! From the bytes of a Unix terminal to crossterm's events.
//!
//! crossterm's own reader takes an Esc and the sequence after it for Esc and letters, and spins when
//! the terminal closes. Here a sequence is consumed whole, known or not, wherever reads divide it.

use std::time::Duration;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::burst::LONGEST;

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// After this long, an Esc byte was the key.
const ESC_WAIT: Duration = Duration::from_millis(20);
/// After this long, the rest of a sequence will not come.
const SEQUENCE_WAIT: Duration = Duration::from_millis(700);

#[derive(Debug, Default)]
pub(super) struct Decoder {
    /// The character, sequence or paste that has begun.
    begun: Vec<u8>,
    /// Whether its Esc has been given out as a key. It is still remembered for a while, because on
    /// a slow line the rest of a sequence may yet follow.
    esc_given: bool,
}

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8], events: &mut Vec<Event>) {
        bytes.iter().for_each(|&byte| self.push(byte, events));
    }

    /// How long a silence must last for [`pause`](Decoder::pause) to be due.
    pub fn patience(&self) -> Option<Duration> {
        match self.begun[..] {
            [] => None,
            [ESC] if !self.esc_given => Some(ESC_WAIT),
            _ => Some(SEQUENCE_WAIT),
        }
    }

    pub fn pause(&mut self, events: &mut Vec<Event>) {
        if self.begun == [ESC] && !self.esc_given {
            self.esc_given = true;
            events.push(key(KeyCode::Esc));
        } else {
            events.extend(std::mem::take(self).begun.strip_prefix(PASTE_START).map(pasted));
        }
    }

    fn push(&mut self, byte: u8, events: &mut Vec<Event>) {
        self.begun.push(byte);
        let event = match self.begun[..] {
            ref all if all.starts_with(PASTE_START) => {
                let Some(text) = all[PASTE_START.len()..].strip_suffix(PASTE_END) else {
                    return self.bound();
                };
                Some(pasted(text))
            }
            [ESC] | [ESC, b'[' | b'O' | b']' | b'P'] | [ESC, b'[', b'['] => return,
            // The old encoding of the mouse: three bytes, of any value.
            [ESC, b'[', b'M', ref report @ ..] => match *report {
                [button, column, row] => {
                    let [button, column, row] =
                        [button, column, row].map(|byte| u16::from(byte.saturating_sub(32)));
                    mouse(button, column, row, false)
                }
                _ => return,
            },
            // A terminal's answer to some other program, which ends with BEL or with Esc and `\`.
            [ESC, b']' | b'P', .., 7] | [ESC, b']' | b'P', .., ESC, b'\\'] => None,
            [ESC, b']' | b'P', .., b' '..=b'~' | ESC] => return self.bound(),
            [ESC, b'[', b'[', last @ b'A'..=b'E'] => Some(key(KeyCode::F(last - b'A' + 1))),
            [ESC, b'[' | b'O', ref numbers @ .., last @ (b'@'..=b'~' | b'$')] => {
                sequence(numbers, last)
            }
            [ESC, b'[' | b'O', .., b' '..=b'?'] => return self.bound(),
            [ESC, ..] => {
                // This byte does not continue what was begun, and starts afresh.
                let Decoder { begun, esc_given } = std::mem::take(self);
                events.extend((begun.len() == 2 && !esc_given).then(|| key(KeyCode::Esc)));
                return self.push(byte, events);
            }
            ref bytes => match std::str::from_utf8(bytes) {
                Ok(text) => text.chars().next().map(character),
                Err(fault) if fault.error_len().is_none() => return,
                Err(_) if bytes.len() == 1 => None,
                Err(_) => {
                    self.begun.clear();
                    return self.push(byte, events);
                }
            },
        };
        events.extend(event);
        *self = Decoder::default();
    }

    /// Keeps both ends of what is too long to be of use, so that its end is still recognised.
    fn bound(&mut self) {
        if self.begun.len() > LONGEST + PASTE_END.len() {
            self.begun.remove(LONGEST);
        }
    }
}

fn key(code: KeyCode) -> Event {
    Event::Key(code.into())
}

fn pasted(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(text).into_owned())
}

fn character(character: char) -> Event {
    match character {
        '\r' => key(KeyCode::Enter),
        '\t' => key(KeyCode::Tab),
        '\x7f' => key(KeyCode::Backspace),
        '\x01'..='\x1a' => {
            let letter = char::from(character as u8 - 1 + b'a');
            Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL))
        }
        _ => key(KeyCode::Char(character)),
    }
}

/// What follows `Esc [` or `Esc O`, as xterm, rxvt and the Linux console write it.
fn sequence(parameters: &[u8], last: u8) -> Option<Event> {
    let text = std::str::from_utf8(parameters).ok()?;
    let parts = text.trim_start_matches('<').split_terminator(';');
    let numbers: Vec<u16> = parts.map(|part| part.parse::<u16>().ok()).collect::<Option<_>>()?;
    let code = match (last, &numbers[..]) {
        (b'M' | b'm', &[button, column, row]) if text.starts_with('<') => {
            return mouse(button, column, row, last == b'm');
        }
        (b'A' | b'a', _) => KeyCode::Up,
        (b'B' | b'b', _) => KeyCode::Down,
        (b'C' | b'c', _) => KeyCode::Right,
        (b'D' | b'd', _) => KeyCode::Left,
        (b'H', _) | (b'~', [1 | 7, ..]) => KeyCode::Home,
        (b'F', _) | (b'~', [4 | 8, ..]) => KeyCode::End,
        (b'~', [3, ..]) => KeyCode::Delete,
        (b'~', [5, ..]) => KeyCode::PageUp,
        (b'~', [6, ..]) => KeyCode::PageDown,
        (b'~', &[number @ 11..=15, ..]) => KeyCode::F(number as u8 - 10),
        (b'P'..=b'S', [] | [1, _]) => KeyCode::F(last - b'P' + 1),
        (b'M', []) => KeyCode::Enter,
        (b'Z', _) => KeyCode::BackTab,
        _ => return None,
    };
    // The second number is one more than a set of modifiers, of which Shift is the lowest bit.
    let shift = last.is_ascii_lowercase() || numbers.get(1).is_some_and(|held| held % 2 == 0);
    let held = if shift { KeyModifiers::SHIFT } else { KeyModifiers::NONE };
    Some(Event::Key(KeyEvent::new(code, held)))
}

fn mouse(button: u16, column: u16, row: u16, released: bool) -> Option<Event> {
    const MODIFIERS: u16 = 4 | 8 | 16;
    let kind = match button & !MODIFIERS {
        0..=2 if released => MouseEventKind::Up(MouseButton::Left),
        3 => MouseEventKind::Up(MouseButton::Left),
        0 => MouseEventKind::Down(MouseButton::Left),
        2 => MouseEventKind::Down(MouseButton::Right),
        32..=34 => MouseEventKind::Drag(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let (column, row) = (column.checked_sub(1)?, row.checked_sub(1)?);
    Some(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
}

#[cfg(test)]
mod tests {
    use KeyCode::*;

    use super::*;
    use crate::puzzle::Rng;

    /// Decodes reads that have a pause after each.
    fn decode(reads: &[&[u8]]) -> Vec<Event> {
        let (mut decoder, mut events) = (Decoder::default(), Vec::new());
        for read in reads {
            decoder.feed(read, &mut events);
            decoder.pause(&mut events);
        }
        events
    }

    #[test]
    fn esc_leaves_what_follows_it_whole() {
        assert_eq!(decode(&[b"\x1b\x1b[C"]), [Esc, Right].map(key));
        assert_eq!(decode(&[b"\x1b\x1b\x1bOA"]), [Esc, Esc, Up].map(key));
        assert_eq!(decode(&[b"\x1bu\x1b\r"]), [Esc, Char('u'), Esc, Enter].map(key));
        assert_eq!(decode(&[b"\x1b\x1b[<35;12;5M"]), [key(Esc)]);
        assert_eq!(decode(&[b"\x1b", b"q"]), [Esc, Char('q')].map(key));
        assert_eq!(decode(&[b"\x1b", b"[C"]), [Esc, Right].map(key));
    }

    #[test]
    fn what_is_unknown_or_broken_leaves_no_keys() {
        let junk: [&[u8]; 8] = [
            b"\x1b[?62;4c",
            b"\x1b[12;40R",
            b"\x1b[I",
            b"\x1b]11;rgb:1/2/3\x07",
            b"\x1bP>|xterm\x1b\\",
            b"\x1b[<0;0;0M",
            b"\x1b[<0;99999;1M",
            b"\xff\xc3",
        ];
        for bytes in junk {
            assert_eq!(decode(&[&[bytes, b"u"].concat()]), [key(Char('u'))], "{bytes:?}");
        }
        assert_eq!(decode(&[b"\x1b[<0;1\x1b[B"]), [key(Down)]);
    }

    #[test]
    fn terminals_agree_on_keys_and_clicks() {
        let shifted = Event::Key(KeyEvent::new(Left, KeyModifiers::SHIFT));
        assert_eq!(decode(&[b"\x1b[1;2D", b"\x1b[d"]), [shifted.clone(), shifted]);
        assert_eq!(decode(&[b"\x1b[H\x1bOH\x1b[1~\x1b[7~"]), [Home; 4].map(key));
        assert_eq!(decode(&[b"\x1bOQ\x1b[12~\x1b[[B"]), [F(2); 3].map(key));
        let kind = MouseEventKind::Down(MouseButton::Left);
        let click = MouseEvent { kind, column: 80, row: 1, modifiers: KeyModifiers::NONE };
        assert_eq!(decode(&[b"\x1b[<0;81;2M\x1b[M q\""]), [click; 2].map(Event::Mouse));
    }

    #[test]
    fn a_paste_is_one_event_however_long_or_unfinished() {
        let text = "é\x1b[C\rq";
        let whole = [PASTE_START, text.as_bytes(), PASTE_END].concat();
        assert_eq!(decode(&[&whole]), [Event::Paste(text.into())]);
        assert_eq!(decode(&[b"\x1b[200~q"]), [Event::Paste("q".into())]);
        let long = decode(&[&[PASTE_START, &vec![b'q'; LONGEST + 99], PASTE_END, b"u"].concat()]);
        assert!(matches!(&long[..], [Event::Paste(text), Event::Key(_)] if text.len() <= LONGEST));
    }

    #[test]
    fn any_bytes_are_recovered_from() {
        let (mut rng, alphabet) = (Rng::new(1), b"\x1b\x1b\x1b[[O]PM<;012~m\\\x07\xc3\xa9");
        for _ in 0..2000 {
            let bytes: Vec<u8> = (0..12).map(|_| alphabet[rng.below(alphabet.len())]).collect();
            assert_eq!(decode(&[&bytes, b"", b"\x1b[A"]).last(), Some(&key(Up)), "{bytes:?}");
        }
    }
}
