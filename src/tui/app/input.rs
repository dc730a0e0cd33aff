//! Sending keys, clicks and pastes to whatever they are meant for.

use ratatui::layout::Position;

use super::dialog::{Dialog, Prompt, Purpose};
use super::{App, Effect, Tab, cycle};
use crate::notation::share_code;
use crate::tui::hits::{Hits, Pane, Target};
use crate::tui::keys::{Action, Context, Key};

#[derive(Clone, Debug)]
pub(in crate::tui) enum Input {
    Key(Key),
    Mouse(Gesture, Position),
    Paste(String),
    Resize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Gesture {
    Press,
    RightPress,
    Drag,
    Release,
    Wheel(isize),
}

impl App {
    pub fn handle(&mut self, input: Input, hits: &Hits) {
        if !matches!(input, Input::Resize | Input::Mouse(Gesture::Drag | Gesture::Release, _)) {
            self.notice = None;
        }
        match input {
            Input::Key(key) => self.press(&key),
            Input::Mouse(gesture, pointer) => self.point(gesture, hits.at(pointer), pointer),
            Input::Paste(text) => match &mut self.dialog {
                Some(Dialog::Prompt(prompt)) if !text.trim().contains(['\n', '\r']) => {
                    prompt.insert(text.trim())
                }
                None if self.library.searching => self.library.search_for(&text),
                _ => self.take_paste(&text),
            },
            Input::Resize => {}
        }
        self.refresh_replay();
    }

    /// Where a key press goes now.
    pub fn context(&self) -> Context {
        if self.dialog.is_some() { Context::Dialog } else { Context::Tab(self.tab) }
    }

    fn press(&mut self, key: &Key) {
        let typed = match &mut self.dialog {
            Some(dialog) => dialog.type_key(key),
            None => self.tab == Tab::Library && self.library.type_key(key),
        };
        if let Some(action) = self.context().action(key).filter(|_| !typed) {
            self.act(action);
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Quit => {
                // One more try, in case the disk has refused something.
                self.kept = None;
                self.effects.push(Effect::Quit);
            }
            _ if self.dialog.is_some() => self.dialog_action(action),
            Action::Help => self.dialog = Some(Dialog::Help { top: 0 }),
            Action::Back => self.back(),
            Action::Show(tab) => self.show(tab),
            Action::NextTab(by) => self.show(cycle(&Tab::ALL, self.tab, by)),
            Action::Open => {
                self.dialog = Some(Dialog::Prompt(Prompt::new(Purpose::Open, String::new())))
            }
            Action::Save => self.offer_to_save(),
            Action::Share => {
                let code = share_code(self.puzzle());
                self.effects.push(Effect::Copy(code.clone()));
                self.dialog = Some(Dialog::Share(code));
            }
            Action::Settings => self.dialog = Some(Dialog::Settings { row: 0 }),
            Action::KeepGoing => self.keep_going(),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Nearest => self.offer_repairs(),
            Action::Generate => self.offer_generator(),
            Action::NextMethod => self.next_method(),
            _ => match self.tab {
                Tab::Play => self.play_action(action),
                Tab::Design => self.design_action(action),
                Tab::Bounds => self.bounds_action(action),
                Tab::Solution => self.replay_action(action),
                Tab::Library => self.library_action(action),
            },
        }
    }

    /// Esc leaves the innermost thing there is to leave.
    fn back(&mut self) {
        let undone = match self.tab {
            Tab::Play => self.play.back(),
            Tab::Solution => std::mem::take(&mut self.replay.playing),
            Tab::Library => self.library.end_search(),
            Tab::Design | Tab::Bounds => false,
        };
        if undone {
        } else if self.play.testing {
            self.show(Tab::Design);
        } else if self.is_visibly_working() {
            self.stop_work();
        } else if self.tab == Tab::Design && self.editor.maps {
            self.editor.maps = false;
        } else if let Some(tab) = self.came_from {
            self.show(tab);
            self.came_from = None;
        }
    }

    fn point(&mut self, gesture: Gesture, target: Option<Target>, pointer: Position) {
        match (gesture, target, self.tab) {
            (Gesture::Press, Some(Target::Action(action)), _) => {
                // A word in the help is a button for what it describes.
                if matches!(self.dialog, Some(Dialog::Help { .. }))
                    && Context::Dialog.binding(action).is_none()
                {
                    self.dialog = None;
                }
                self.act(action);
            }
            (Gesture::Press, Some(Target::Row(row)), _) if self.dialog.is_some() => {
                self.click_dialog_row(row)
            }
            (Gesture::Wheel(by), ..) if self.dialog.is_some() => self.act(Action::Go((by, 0))),
            _ if self.dialog.is_some() => {}
            (Gesture::Wheel(_), _, Tab::Play) if self.play.selected.is_some() => {}
            (Gesture::Wheel(by), ..) => self.act(Action::Go((by, 0))),
            (Gesture::Press, Some(Target::Row(row)), Tab::Library) => self.click_library_row(row),
            (Gesture::Press, Some(Target::Row(row)), Tab::Solution) => {
                let end = self.replay.move_ends().nth(row);
                self.seek(end.unwrap_or(self.replay.played));
            }
            (Gesture::Press, Some(Target::Place(Pane::Axis(axis), place)), Tab::Bounds) => {
                self.point_at_bound(axis, place);
            }
            (_, Some(Target::Place(Pane::Game, place)), Tab::Play) => {
                self.play_mouse(gesture, Some(place), pointer)
            }
            (_, _, Tab::Play) => self.play_mouse(gesture, None, pointer),
            (_, Some(Target::Place(Pane::Picture(picture), place)), Tab::Design) => {
                self.design_mouse(gesture, Some((picture, place)));
            }
            (_, _, Tab::Design) => self.design_mouse(gesture, None),
            _ => {}
        }
    }
}
