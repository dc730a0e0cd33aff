//! What stands before Bounds and Solution when one only passes through them during a game.

use ratatui::layout::Constraint::Length;
use ratatui::layout::Rect;

use crate::store::state::State;
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key, Keymap, keymap};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request, Screen};
use crate::tui::view::View;

const WARNING: &str = "This screen shows how to win from your position. Looking counts as help, \
    so this attempt would earn no star.";

const KEYS: Keymap<()> = keymap! { "enter space" => (); "look", "Look, as help"; };

#[derive(Debug)]
pub(in crate::tui) struct Curtain;

impl Screen for Curtain {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (WARNING, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|()| cx.request(Request::Look)).is_some()
    }

    fn footer(&self, _: &Open, _: &State, footer: &mut Footer) {
        footer.add(true, &KEYS, &[()]);
        footer.add(true, &EVERYWHERE, &[Common::NextTab(1), Common::Back]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let lines = vec![
            view.strong(Tone::Plain, "Your game is under way").into(),
            view.line(Tone::Plain, WARNING),
            Default::default(),
            view.keys_line(&[
                (KEYS.key(()), "look"),
                (EVERYWHERE.key(Common::NextTab(1)), "next screen"),
            ]),
        ];
        view.paragraphs(area.centered(Length(56), Length(8)), lines);
    }
}
