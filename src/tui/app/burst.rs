//! Telling keys from a paste that the terminal does not mark, which on Windows is every paste.
//!
//! A held key, a slow line and a script send characters together too. So a burst counts as keys if it
//! makes sense as keys from first to last, and otherwise as a paste.

use crossterm::event::KeyCode;

use super::App;
use crate::tui::dialogs::path::typed_path;
use crate::tui::input::{Input, could_be_a_paste};
use crate::tui::keys::{Common, EVERYWHERE, Key};

/// Moving, choosing and undoing, of which there can be any amount.
const STEERING: &str = "hjkl \nur";
/// More other commands than this are not typed ahead.
const MOST_COMMANDS: usize = 12;

impl App {
    pub(super) fn interpret(&self, burst: &str) -> Vec<Input> {
        let text = burst.replace("\r\n", "\n").replace('\r', "\n");
        if could_be_a_paste(&text) && !self.spells_keys(&text) {
            return vec![Input::Paste(text)];
        }
        text.chars().filter_map(key).map(Input::Key).collect()
    }

    /// Follows the keys through the tables. Each must be bound where it lands or be part of the one
    /// line of text, whose key is no part of a word or a sentence, and nothing may follow a quit.
    fn spells_keys(&self, text: &str) -> bool {
        let mut screen = self.screen();
        let mut typing = self.dialog.as_ref().map_or(screen.is_typing(), |open| open.is_typing());
        let path = typed_path(text.trim());
        if !typing && path.is_absolute() && path.is_file() {
            return false;
        }
        let (mut has_typed, mut commands, mut previous) = (typing, 0, ' ');
        for (index, character) in text.char_indices() {
            let in_a_word = std::mem::replace(&mut previous, character).is_alphabetic();
            if typing {
                typing = character != '\n';
                continue;
            }
            let Some(key) = key(character) else { return false };
            commands += usize::from(!STEERING.contains(character));
            typing = match EVERYWHERE.action(&key) {
                _ if screen.help().1.iter().any(|row| row.binds(&key)) => screen.begins_text(&key),
                None => return false,
                Some(Common::Quit) => return index + 1 == text.len(),
                Some(Common::Show(tab)) => {
                    screen = self.screens.all()[tab as usize];
                    false
                }
                Some(action) => matches!(action, Common::Open | Common::Save | Common::Actions),
            };
            let is_prose = in_a_word || is_sentence(&text[index..]);
            if typing && (is_prose || std::mem::replace(&mut has_typed, true)) {
                return false;
            }
        }
        commands <= MOST_COMMANDS
    }
}

fn is_sentence(text: &str) -> bool {
    let mut line = text.chars().take_while(|&each| each != '\n');
    line.next().is_some_and(char::is_uppercase)
        && line.next().is_some_and(char::is_lowercase)
        && line.any(|each| each == ' ')
}

fn key(character: char) -> Option<Key> {
    let code = match character {
        '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        _ => KeyCode::Char(character),
    };
    Key::from_event(code.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::{share_code, write_puzzle};
    use crate::tui::app::Launch;
    use crate::tui::dialogs::opening;
    use crate::tui::keys::Tab;
    use crate::tui::look::Depth;
    use crate::tui::open::built_in;

    fn is_paste(app: &App, text: &str) -> bool {
        matches!(app.interpret(text)[..], [Input::Paste(_)])
    }

    #[test]
    fn boards_codes_solutions_and_prose_are_pastes_on_every_screen() {
        let puzzles = built_in::all().iter().map(|(_, puzzle)| puzzle);
        let written = puzzles.flat_map(|puzzle| [write_puzzle(puzzle), share_code(puzzle)]);
        let typed = [
            "XXoX",
            "ooo\roxo\rooo\r",
            "  xxx\r\nxxxoxxx",
            "1 1 0 1",
            "f4-d4 e6-e4",
            "4-1, 6-4, 1-6",
            "quick brown fox",
            "hello world",
            "Solve this one\r",
            concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml"),
        ];
        let mut app = App::new(Launch::default(), None, Depth::Rgb);
        for text in written.chain(typed.map(String::from)) {
            for tab in Tab::ALL {
                app.tab = tab;
                assert!(is_paste(&app, &text), "{tab:?}: {text}");
            }
        }
    }

    #[test]
    fn keys_that_are_held_or_typed_ahead_stay_keys() {
        let mut app = App::new(Launch::default(), None, Depth::Rgb);
        let steering = "jjll \r".repeat(20);
        for text in [
            "X.X",
            "aaaaaaaa",
            "\rll\rh",
            "oenglish\r\rj",
            "2C l l q",
            "5/cat",
            "SMy own\r",
            &steering,
        ] {
            assert!(!is_paste(&app, text), "{text}");
        }
        app.show_dialog(opening::prompt(None));
        assert_eq!(app.interpret("My 1st\r\n").len(), 7);
        assert!(is_paste(&app, "XXX\rXoX"));
    }
}
