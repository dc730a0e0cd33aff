//! Keys and what they do. The footer and the help are made from the same tables that bind them.

mod keymap;
mod shared;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

pub(super) use keymap::{Binding, Footer, Keymap, Suggestion, keymap};
pub(super) use shared::{Common, DIAGONALS, DIALOG, DialogAction, EVERYWHERE, Tab};

/// A key press, by the name it has in the table and on the screen: `u`, `enter`, `ctrl-s`, `←`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Key(pub String);

impl Key {
    /// Only presses count: Windows reports releases too.
    pub fn from_event(event: KeyEvent) -> Option<Key> {
        let held = |modifier| event.modifiers.contains(modifier);
        let name = match event.code {
            _ if event.kind == KeyEventKind::Release => return None,
            // Windows reports AltGr as Ctrl and Alt together, and its characters are text.
            KeyCode::Char(letter) if held(KeyModifiers::CONTROL) && !held(KeyModifiers::ALT) => {
                return Some(Key(format!("ctrl-{}", letter.to_ascii_lowercase())));
            }
            KeyCode::Char(' ') => "space",
            KeyCode::Char(letter) if letter.is_control() => return None,
            KeyCode::Char(letter) => return Some(Key(letter.to_string())),
            KeyCode::F(number) => return Some(Key(format!("f{number}"))),
            KeyCode::Left => "←",
            KeyCode::Right => "→",
            KeyCode::Up => "↑",
            KeyCode::Down => "↓",
            KeyCode::Enter => "enter",
            KeyCode::Esc => "esc",
            KeyCode::Tab => "tab",
            KeyCode::BackTab => "shift-tab",
            KeyCode::Backspace => "backspace",
            KeyCode::Delete => "delete",
            KeyCode::Home => "home",
            KeyCode::End => "end",
            KeyCode::PageUp => "pgup",
            KeyCode::PageDown => "pgdn",
            _ => return None,
        };
        let is_arrow = !name.is_ascii();
        Some(Key(if is_arrow && held(KeyModifiers::SHIFT) {
            format!("shift-{name}")
        } else {
            name.into()
        }))
    }

    /// The character that it types.
    pub fn character(&self) -> Option<char> {
        match self.0.as_str() {
            "space" => Some(' '),
            "←" | "→" | "↑" | "↓" => None,
            name => name.parse().ok(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_are_dropped_and_altgr_types() {
        let event = |modifiers, kind| KeyEvent::new_with_kind(KeyCode::Char('@'), modifiers, kind);
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(Key::from_event(event(altgr, KeyEventKind::Release)), None);
        assert_eq!(
            Key::from_event(event(altgr, KeyEventKind::Press)).unwrap().character(),
            Some('@')
        );
    }
}
