//! Jumps that are typed, like `d2-d4`.

use ratatui::layout::Rect;

use super::Play;
use super::keys::KEYS;
use crate::notation::read_holes;
use crate::puzzle::history::{Standing, Turn};
use crate::puzzle::{Board, HoleSet, Jump};
use crate::tui::keys::{EVERYWHERE, Key};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request};
use crate::tui::view::{TextField, View};

/// The field stays open from jump to jump, so it must not swallow the commands in between.
#[derive(Debug, Default)]
pub(super) struct Typing {
    pub field: TextField,
    /// Whether the last jump was typed with letters, so that a digit is unlikely to begin the next.
    by_letters: bool,
}

impl Typing {
    fn could_begin_a_hole(&self, first: char, board: &Board) -> bool {
        let mut columns = ('a'..='z').take(board.holes().columns());
        columns.any(|column| column.eq_ignore_ascii_case(&first))
            || (first.is_ascii_digit() && !self.by_letters)
    }

    /// The key and the label of the command, if the text is nothing but one's key.
    fn command(&self) -> Option<(&'static str, &'static str)> {
        let typed = self.field.text().trim();
        KEYS.bindings.iter().chain(EVERYWHERE.bindings).find_map(|binding| {
            let mut names = binding.choices.iter().flat_map(|keys| keys.split(' '));
            Some((names.find(|&name| name == typed && name.len() == 1)?, binding.label))
        })
    }

    pub fn draw(&self, view: &mut View, area: Rect) {
        self.field.draw(view, area, "Jump: ");
        let advice = match self.command() {
            Some((_, label)) => format!("Enter: {label}"),
            None if !self.field.text().is_empty() => return,
            None if self.by_letters => "the next, or Esc".to_owned(),
            None => view.named("like d2-d4"),
        };
        let left = area.width.min("Jump: ".len() as u16 + 1 + self.field.text().len() as u16);
        let rest = Rect { x: area.x + left, width: area.width - left, ..area };
        let advice = if advice.len() > rest.width.into() && self.command().is_some() {
            "Enter does it"
        } else {
            &advice
        };
        view.put(rest, view.span(Tone::Dim, advice));
    }
}

impl Play {
    pub(super) fn begin_typing(&mut self) {
        self.typing = Some(Typing::default());
    }

    /// Gives whether the key was taken as text. A letter that is no key begins a jump, and a key
    /// that could begin none ends the typing.
    pub(super) fn take_as_text(&mut self, key: &Key, board: &Board) -> bool {
        let is_free = KEYS.action(key).is_none() && EVERYWHERE.action(key).is_none();
        match key.character().filter(|&typed| typed != ' ') {
            Some(typed) if is_free && typed.is_ascii_lowercase() => {
                self.typing.get_or_insert_default();
            }
            Some(typed) if !is_free => {
                self.typing.take_if(|typing| {
                    typing.field.is_fresh() && !typing.could_begin_a_hole(typed, board)
                });
            }
            _ => {}
        }
        self.typing.as_mut().is_some_and(|typing| typing.field.type_key(key))
    }

    /// Plays all that is typed, or none of it. The field stays open for the next jump.
    pub(super) fn play_typed(&mut self, cx: &mut Context) {
        let Some(typing) = self.typing.take() else { return };
        let text = typing.field.text().trim();
        if let Some((key, _)) = typing.command() {
            return cx.request(Request::Press(key));
        }
        match read(text, cx.open.puzzle().board(), self.game.pegs()) {
            _ if text.is_empty() => {}
            _ if self.is_asked() => cx.say(Tone::Warning, "First answer the lesson's question."),
            Ok(jumps) => {
                jumps.into_iter().for_each(|jump| self.take_turn(cx, Turn::Jump(jump)));
                self.put_down();
                let by_letters = text.starts_with(char::is_alphabetic);
                self.typing = (self.game.standing() == Standing::Playing)
                    .then(|| Typing { by_letters, ..Typing::default() });
            }
            Err(fault) => {
                cx.say(Tone::Warning, cx.open.naming().reword(&format!("No jump: {fault}.")));
                self.typing = Some(Typing { field: TextField::suggesting(text), ..typing });
            }
        }
    }
}

/// Reads holes by any of their names, with anything or nothing between them. A hole with a peg is
/// picked up, and an empty one is jumped to. Numbers count from 1, as the screen shows them.
fn read(text: &str, board: &Board, mut pegs: HoleSet) -> Result<Vec<Jump>, String> {
    let letters: Vec<char> = text.chars().collect();
    let words = letters.chunk_by(|one, next| {
        one.is_alphanumeric()
            && next.is_alphanumeric()
            && (one.is_alphabetic() || next.is_numeric())
    });
    let names = words.filter(|word| word[0].is_alphanumeric()).map(String::from_iter);
    let (mut jumps, mut held, mut has_jumped) = (Vec::new(), None, false);
    for name in names {
        let Some(hole) = read_holes(&name, board)?.iter().next() else { continue };
        match held.replace(hole).filter(|_| !(has_jumped && pegs.contains(hole))) {
            None => has_jumped = false,
            Some(from) => {
                let jump = Jump::new(from, hole).ok_or(format!(
                    "{from} and {hole} are not in a line with one hole between them"
                ))?;
                pegs = board.play(pegs, jump).map_err(|reason| reason.to_string())?;
                jumps.push(jump);
                has_jumped = true;
            }
        }
    }
    if has_jumped {
        Ok(jumps)
    } else {
        Err("write where the peg is and where it lands, like d2-d4".to_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    #[test]
    fn jumps_are_read_however_they_are_typed_and_never_guessed() {
        let english = StandardBoard::ALL[0].puzzle();
        let typed =
            |text| read(text, english.board(), english.start()).map(|jumps| format!("{jumps:?}"));
        for text in ["d2-d4 b3-d3", "D2D4b3d3", "5-17, 8-10", "d2 centre b3→d3"] {
            assert_eq!(typed(text).as_deref(), Ok("[d2-d4, b3-d3]"), "{text}");
        }
        assert!(typed("d2-d4 f3-d3 e1-e3 e4-e2 c1-e1-e3").unwrap().ends_with("c1-e1, e1-e3]"));
        for text in ["4-16", "d2", "d2-d4 b3", "d2-d3", "d1-d3", "z9-d4", "-"] {
            assert!(typed(text).is_err(), "{text}");
        }
    }
}
