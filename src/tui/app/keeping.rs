//! Storing what changes, trying again what the disk refuses, and asking before any of it is lost.

use std::cell::Cell;
use std::time::Duration;

use super::{App, Effect};
use crate::notation::{listed, share_code};
use crate::store::state::{Session, Warning};
use crate::tui::dialogs::message::Message;
use crate::tui::look::Tone;
use crate::tui::open::title;
use crate::tui::screen::Request;

/// How often a disk that refuses is tried again while no key is pressed.
pub(super) const RETRY_AFTER: Duration = Duration::from_secs(2);

const WAYS_OUT: &str =
    "Esc stays here. S can then save it to a file elsewhere, and y shows its code.";

impl App {
    /// Stores whatever has changed, and passes on any trouble with the disk.
    pub fn keep(&mut self) {
        let was_failing = self.state.is_failing();
        self.keep_work();
        self.state.keep_session(Session {
            puzzle: self.puzzle().clone(),
            path: self.open.path().and_then(|path| path.to_str()).map(String::from),
            unsaved: self.open.is_unsaved(),
            screen: self.tab.name().to_owned(),
        });
        self.keep_par();
        self.keep_difficulty();
        if self.now >= self.retry_due {
            self.state.retry();
            self.retry_due = self.now + RETRY_AFTER;
        }
        if was_failing && !self.state.is_failing() {
            self.say(Tone::Good, "Everything is saved again.");
        }
        if self.dialog.is_none() {
            self.report_warnings();
        }
    }

    pub(super) fn keep_work(&mut self) {
        self.state.keep(&self.screens.play.game, self.draft, self.open.is_unsaved());
    }

    /// Makes one more try at everything, before it is too late.
    pub fn keep_all(&mut self) {
        self.retry_due = self.now;
        self.keep();
    }

    fn report_warnings(&mut self) {
        let warnings = self.state.take_warnings();
        match warnings.first() {
            None => {}
            Some(first) if warnings.iter().all(|each| matches!(each, Warning::NotSaved(_))) => {
                self.say(Tone::Warning, first.to_string());
            }
            Some(_) => self.show_dialog(Message::new("Saved data", &warnings)),
        }
    }

    /// Asks first if a design would be lost, unless this is the answer to that question.
    pub(super) fn quit(&mut self) {
        let is_answer = self.asking_to_quit && self.dialog.is_some();
        self.keep_all();
        let designs = self.state.unwritten_designs();
        if designs.is_empty() || is_answer {
            return self.effects.push(Effect::Quit);
        }
        let names = listed(designs.iter().map(|design| format!("“{}”", title(design))), "and");
        let way_out = match self.state.is_unwritten(self.draft) {
            true => WAYS_OUT,
            false => "Esc stays here. Open it from the Library, and S can save it elsewhere.",
        };
        let question = Message::new(
            "Quit and lose your design?",
            &[format!("{names} could not be written to disk.")],
        )
        .with(Tone::Warning, way_out)
        .asking("quit anyway", |cx| cx.request(Request::QuitAnyway));
        self.show_dialog(question);
        self.asking_to_quit = true;
    }

    /// Holds back a request that leaves a design which is not on disk, until the player agrees.
    pub(super) fn ask_before_leaving(&mut self, request: Request) -> Option<Request> {
        let leaves = match &request {
            Request::Open(..) | Request::OpenAsEdit(..) => true,
            Request::Resume(puzzle, ..) => puzzle != self.puzzle(),
            _ => false,
        };
        if leaves {
            self.keep_work();
            self.state.retry();
        }
        if !leaves || !self.state.is_unwritten(self.draft) {
            return Some(request);
        }
        let held = Cell::new(Some(Request::Anyway(request.into())));
        let fact = format!(
            "“{}” could not be written to disk. If you leave it, it stays in the Library only until you quit.",
            self.open.title()
        );
        let question = Message::new("Leave your design?", &[fact]).with(Tone::Warning, WAYS_OUT);
        self.show_dialog(question.asking("leave it", move |cx| cx.requests.extend(held.take())));
        None
    }

    /// What never reached the disk, to print once the terminal is restored.
    pub fn last_words(&self) -> Vec<String> {
        let mut kinds = self.state.unwritten();
        kinds.retain(|&kind| kind != "session" && kind != "drafts");
        let rest = (!kinds.is_empty())
            .then(|| format!("the latest changes to your {} were not saved", listed(kinds, "and")));
        let designs = self.state.unwritten_designs().into_iter().map(|design| {
            format!(
                "“{}” was not saved; this code opens it: {}",
                title(&design),
                share_code(&design)
            )
        });
        let losses: Vec<String> = designs.chain(rest).collect();
        if losses.is_empty() && self.open.is_unsaved() && self.saved_puzzles.is_some() {
            return vec![format!(
                "“{}” is kept in the Library, as an unsaved design",
                self.open.title()
            )];
        }
        losses
    }
}
