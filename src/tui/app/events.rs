//! Sending keys, clicks and pastes to whatever they are meant for.

use ratatui::layout::Position;

use super::studying::Arrival;
use super::{App, Effect};
use crate::notation::share_code;
use crate::tui::dialogs::actions::Actions;
use crate::tui::dialogs::help::Help;
use crate::tui::dialogs::message::Message;
use crate::tui::dialogs::opening;
use crate::tui::dialogs::saving;
use crate::tui::dialogs::settings::Settings;
use crate::tui::hits::{Hits, Target};
use crate::tui::input::{Gesture, Input};
use crate::tui::jobs::Leave;
use crate::tui::keys::{Common, DIALOG, DialogAction, EVERYWHERE, Key, Tab};
use crate::tui::open::Focus;
use crate::tui::screen::{Dialog, Request, cycle};

impl App {
    pub fn handle(&mut self, input: Input, hits: &Hits) {
        if !matches!(input, Input::Resize | Input::Mouse(Gesture::Drag | Gesture::Release, _)) {
            self.notice = None;
            self.retry_due = self.now;
        }
        self.asking_to_quit &= self.dialog.is_some();
        match input {
            Input::Key(key) => {
                let typed = self.on_dialog(|dialog, cx| dialog.type_key(&key, cx));
                if !typed.unwrap_or_else(|| self.on_screen(|screen, cx| screen.type_key(&key, cx)))
                {
                    self.press(&key);
                }
            }
            Input::Mouse(gesture, pointer) => self.point(gesture, hits.at(pointer), pointer),
            Input::Paste(text) => match self.on_dialog(|dialog, _| dialog.paste(&text)) {
                Some(true) => {}
                None if self.screen().is_typing() => {
                    self.on_screen(|screen, _| screen.paste(&text))
                }
                _ => self.lend(|_, _, cx| opening::take_paste(cx, &text)),
            },
            Input::Burst(text) => {
                self.interpret(&text).into_iter().for_each(|input| self.handle(input, hits))
            }
            Input::Resize => {}
        }
        self.update();
    }

    /// Does what the key is bound to: in the dialog, or else on the screen, or else everywhere.
    pub(super) fn press(&mut self, key: &Key) {
        if self.dialog.is_some() {
            match DIALOG.action(key) {
                Some(DialogAction::Back) => drop(self.on_dialog(|dialog, cx| {
                    dialog.back(cx);
                    cx.close_dialog();
                })),
                Some(DialogAction::Quit) => self.quit(),
                Some(action) => drop(self.on_dialog(|dialog, cx| dialog.act(action, cx))),
                None => {}
            }
        } else if !self.on_screen(|screen, cx| screen.press(key, cx))
            && let Some(action) = EVERYWHERE.action(key)
        {
            self.act(action);
        }
    }

    fn act(&mut self, action: Common) {
        match action {
            Common::Quit => self.quit(),
            Common::Help => self.show_dialog(Help::new(self.tab.name(), self.screen().help())),
            Common::Back => self.back(),
            Common::Show(tab) => self.visit(tab, Arrival::Asked),
            Common::NextTab(by) => self.visit(cycle(&Tab::ALL, self.tab, by), Arrival::Passing),
            Common::Open => self.show_dialog(opening::prompt(self.saved_puzzles.as_ref())),
            Common::Save => {
                self.show_dialog(saving::prompt(&self.open, self.saved_puzzles.as_ref()))
            }
            Common::Share => {
                let code = share_code(self.puzzle());
                let use_of_it = "Paste the code into pegsol, or give it on the command line.";
                self.show_dialog(Message::copied("Share this puzzle", &code, use_of_it));
                self.effects.push(Effect::Copy(code));
            }
            Common::Settings => self.show_dialog(Settings::default()),
            Common::Study => self.study(),
            Common::BestEnding => {
                if self.tab == Tab::Play || self.curtained {
                    self.set_focus(Focus::Game);
                }
                self.screens.solution.show_ending(Leave::FewestPegs, self.tab == Tab::Solution);
                self.show(Tab::Solution);
            }
            Common::Actions => {
                let tables = Tab::ALL.map(|tab| {
                    (
                        tab,
                        if tab == self.tab {
                            self.screen()
                        } else {
                            self.screens.all()[tab as usize]
                        }
                        .help()
                        .1,
                    )
                });
                self.show_dialog(Actions::new(self.tab, tables));
            }
            Common::KeepGoing => self.keep_going(),
            Common::Redraw => self.effects.push(Effect::Redraw),
        }
    }

    pub(super) fn show_dialog(&mut self, dialog: impl Dialog + 'static) {
        self.dialog = Some(Box::new(dialog));
    }

    /// Esc leaves the innermost thing there is to leave.
    fn back(&mut self) {
        if self.on_screen(|screen, cx| screen.back(cx)) {
        } else if let Some((puzzle, pupil)) = self.interrupted.take() {
            self.carry_out(Request::Open(puzzle, None));
            self.screens.play.pupil = pupil;
            self.show(Tab::Play);
        } else if self.is_visibly_working() {
            self.stop_work();
        } else if let Some(tab) = self.came_from {
            self.visit(tab, Arrival::Passing);
            self.came_from = None;
        }
    }

    fn point(&mut self, gesture: Gesture, target: Option<Target>, pointer: Position) {
        match (gesture, target, self.dialog.is_some()) {
            (Gesture::Press, Some(Target::Key(name)), _) => self.press(&Key(name.into())),
            (Gesture::Press, Some(Target::Row(row)), true) => {
                self.on_dialog(|dialog, cx| dialog.click(row, cx));
            }
            (Gesture::Wheel(down), _, true) => {
                self.on_dialog(|dialog, cx| dialog.act(DialogAction::Go((down, 0)), cx));
            }
            (_, _, true) => {}
            (Gesture::Wheel(down), ..) => self.on_screen(|screen, cx| screen.wheel(down, cx)),
            _ => self.on_screen(|screen, cx| screen.point(gesture, target, pointer, cx)),
        }
    }
}
