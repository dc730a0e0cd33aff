//! Keys and what they do. The footer and the help are made from the same table that binds them.

mod action;
mod table;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

pub(super) use action::Action;
pub(super) use table::Context;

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

/// One line of the help: an action, or a few that belong together.
#[derive(Debug)]
pub(super) struct Binding {
    /// Each action with its keys, the usual one first, separated by spaces.
    choices: &'static [(&'static str, Action)],
    /// A word or two for the footer.
    pub label: &'static str,
    pub help: &'static str,
}

impl Binding {
    /// The usual key of each action.
    pub fn keys(&self) -> String {
        self.nth_keys(0).unwrap_or_default()
    }

    /// The usual keys and, if there is room in a help line, the second ones.
    pub fn all_keys(&self) -> String {
        let both = self.nth_keys(1).map(|second| format!("{} {second}", self.keys()));
        both.filter(|both| both.chars().count() <= 9).unwrap_or_else(|| self.keys())
    }

    fn nth_keys(&self, n: usize) -> Option<String> {
        let keys = self.choices.iter().map(|(keys, _)| keys.split(' ').nth(n));
        let keys = keys.collect::<Option<Vec<_>>>()?;
        let short = keys.iter().all(|key| key.chars().count() == 1);
        Some(keys.join(if short && keys.len() > 2 { "" } else { "/" }))
    }

    /// What a click on it does, unless it stands for several actions.
    pub fn only_action(&self) -> Option<Action> {
        match self.choices {
            [(_, action)] => Some(*action),
            _ => None,
        }
    }
}

impl Context {
    /// Its own bindings, and then those that it shares.
    fn reachable(self) -> impl Iterator<Item = &'static Binding> {
        let shared =
            if matches!(self, Context::Tab(_)) { Context::Everywhere.bindings() } else { &[] };
        self.bindings().iter().chain(shared)
    }

    pub fn action(self, key: &Key) -> Option<Action> {
        let mut choices = self.reachable().flat_map(|binding| binding.choices);
        choices.find(|(keys, _)| keys.split(' ').any(|name| name == key.0)).map(|choice| choice.1)
    }

    pub fn binding(self, action: Action) -> Option<&'static Binding> {
        self.reachable().find(|binding| binding.choices.iter().any(|choice| choice.1 == action))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::app::Tab;

    #[test]
    fn no_key_does_two_things_on_one_screen() {
        for context in Tab::ALL.map(Context::Tab).into_iter().chain([Context::Dialog]) {
            let choices = context.reachable().flat_map(|binding| binding.choices);
            let mut keys: Vec<_> = choices.flat_map(|(keys, _)| keys.split(' ')).collect();
            keys.sort_unstable();
            assert_eq!(keys.windows(2).find(|pair| pair[0] == pair[1]), None, "{context:?}");
        }
    }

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
