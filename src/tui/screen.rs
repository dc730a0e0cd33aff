//! What a screen or a dialog is: it owns its state, reads the open puzzle, and asks for the rest.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use ratatui::layout::{Position, Rect};

use super::board::Timer;
use super::hits::Target;
use super::input::Gesture;
use super::jobs::{Finding, Task, Want};
use super::keys::{Binding, DialogAction, Footer, Key, Tab};
use super::look::{Look, Tone};
use super::open::Open;
use super::view::View;
use crate::notation::{HoleNames, clean_text};
use crate::proof::Solution;
use crate::puzzle::{Jump, Puzzle};
use crate::store::state::{Kept, State};
use crate::store::{PegFile, Saved, SavedPuzzles};

pub(super) trait Screen {
    /// What the screen is for, and its keys.
    fn help(&self) -> (&'static str, &'static [Binding]);

    /// Gives whether the key is one of the screen's.
    fn press(&mut self, key: &Key, cx: &mut Context) -> bool;

    fn footer(&self, open: &Open, state: &State, footer: &mut Footer);

    /// Draws between the header and the footer.
    fn draw(&self, view: &mut View, area: Rect);

    /// Whether keys and pastes are text at present.
    fn is_typing(&self) -> bool {
        false
    }

    /// Whether this key of the screen's leads to a line of text.
    fn begins_text(&self, _key: &Key) -> bool {
        false
    }

    /// Is offered every key before it is looked up. Gives whether it was taken as text.
    fn type_key(&mut self, _key: &Key, _cx: &mut Context) -> bool {
        false
    }

    /// Takes a paste while [`is_typing`](Screen::is_typing).
    fn paste(&mut self, _text: &str) {}

    fn point(
        &mut self,
        _gesture: Gesture,
        _target: Option<Target>,
        _pointer: Position,
        _cx: &mut Context,
    ) {
    }

    fn wheel(&mut self, down: isize, cx: &mut Context) {
        self.press(&Key(if down > 0 { "↓" } else { "↑" }.into()), cx);
    }

    /// Esc. Gives whether there was something within the screen to leave.
    fn back(&mut self, _cx: &mut Context) -> bool {
        false
    }

    fn enter(&mut self, _cx: &mut Context) {}

    fn leave(&mut self) {}

    /// Is told, whether shown or not, that the board, the start or the finish has changed.
    fn rules_changed(&mut self, _open: &Open) {}

    /// Time has passed, or something has been found or done.
    fn update(&mut self, _cx: &mut Context) {}

    /// Whether it changes with time alone.
    fn is_moving(&self) -> bool {
        false
    }

    /// What the player is waiting for, in order. It is worked on before the verdict.
    fn urgent_wants(&self, _open: &Open, _state: &State) -> Vec<Want> {
        Vec::new()
    }

    /// What else it would show, in order.
    fn wants(&self, _open: &Open, _state: &State) -> Vec<Want> {
        Vec::new()
    }
}

/// A question or a list that covers the screen until it is answered. Esc closes any of them.
pub(super) trait Dialog {
    fn act(&mut self, action: DialogAction, cx: &mut Context);

    fn draw(&self, view: &mut View, area: Rect);

    fn footer(&self, _footer: &mut Footer) {}

    /// Is told that Esc closes it, and may open another in its place.
    fn back(&mut self, _cx: &mut Context) {}

    /// Whether keys are text.
    fn is_typing(&self) -> bool {
        false
    }

    /// Gives whether the key was taken as text.
    fn type_key(&mut self, _key: &Key, _cx: &mut Context) -> bool {
        false
    }

    /// Gives whether the paste was taken as text.
    fn paste(&mut self, _text: &str) -> bool {
        false
    }

    fn click(&mut self, _row: usize, _cx: &mut Context) {}

    /// What it is waiting for. Closing it stops the work.
    fn wants(&self) -> Vec<Want> {
        Vec::new()
    }

    fn receive(&mut self, _finding: &Finding, _cx: &mut Context) {}
}

/// Whether a puzzle that is opened can be had again from where it came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    Lasting,
    /// It exists nowhere else, and is kept as an unsaved design.
    Fleeting,
}

/// What a puzzle of the Library stands for, unless it is built in.
pub(super) enum Stored {
    File(PathBuf),
    Work(Kept),
}

/// What a screen or a dialog wants done outside itself. `app/requests.rs` does it.
pub(super) enum Request {
    Say(Tone, String),
    Show(Tab),
    /// Play, from which Esc returns to Design.
    TestPlay,
    /// Design again, after that.
    EndTest,
    Dialog(Box<dyn Dialog>),
    CloseDialog,
    /// What this key does on the screen.
    Press(&'static str),
    Restyle(Box<Look>),
    NameHoles(HoleNames),
    /// This text, to the clipboard.
    Copy(String),

    /// A new version of the open puzzle, as one step to undo.
    Edit(Puzzle),
    /// The same as part of the last step.
    Amend(Puzzle),
    /// The open puzzle has this solution, which needs no search.
    Solved(Solution),
    UndoEdit,
    RedoEdit,
    /// Another puzzle, with a history of edits of its own, and the file that it is from.
    Open(Puzzle, Option<PathBuf>),
    /// Another puzzle as one more edit, so that undo brings the last one back.
    OpenAsEdit(Puzzle, Origin),
    /// A puzzle of the Library, on this screen.
    Resume(Puzzle, Option<Stored>, Tab),
    /// A request to leave a design that is not on disk, to which the player has agreed.
    Anyway(Box<Request>),
    QuitAnyway,
    Generate,
    /// These legal jumps, on the Solution screen.
    Watch(Vec<Jump>),
    /// The player's best game, on the Solution screen.
    WatchBestGame,
    /// Play, after these jumps from the start.
    PlayFrom(Vec<Jump>),
    /// The same, with a hint for the next one.
    HintAfter(Vec<Jump>),
    /// The Solution screen, for the position on Play's board.
    StudyGame,
    /// The screen behind the curtain.
    Look,
    /// Why this other puzzle is impossible. Esc returns to the open one.
    Explain(Puzzle),

    /// The open puzzle has been saved as this, in the Library or to a file.
    Saved(Puzzle, PegFile),
    Renamed {
        from: Box<Saved>,
        to: Box<Saved>,
    },
    Discarded(Kept),

    /// Lets a task that met a limit run again.
    Retry(Task),
    /// Lets a task run again, however it ended.
    Forget(Task),
    NextMethod,
}

/// What a screen or a dialog is lent while it takes an event.
pub(super) struct Context<'a> {
    pub open: &'a Open,
    pub look: &'a Look,
    pub now: Instant,
    pub state: &'a mut State,
    pub saved_puzzles: Option<&'a SavedPuzzles>,
    pub requests: Vec<Request>,
}

impl<'a> Context<'a> {
    pub fn request(&mut self, request: Request) {
        self.requests.push(request);
    }

    /// One remark, shown until the next key or click.
    pub fn say(&mut self, tone: Tone, text: impl AsRef<str>) {
        self.request(Request::Say(tone, clean_text(text.as_ref())));
    }

    pub fn show_dialog(&mut self, dialog: impl Dialog + 'static) {
        self.request(Request::Dialog(Box::new(dialog)));
    }

    /// Closes the dialog that is open, but none that has been asked for since.
    pub fn close_dialog(&mut self) {
        self.requests.insert(0, Request::CloseDialog);
    }

    /// A timer from now, unless animation is off.
    pub fn animate(&self, length: Duration) -> Option<Timer> {
        self.look.animated.then(|| Timer::new(self.now, length))
    }

    /// The player's own puzzles, or why there is no place for them.
    pub fn my_puzzles(&self) -> Result<&'a SavedPuzzles, &'static str> {
        self.saved_puzzles.ok_or("There is no home folder to keep puzzles in; set PEGSOL_HOME.")
    }
}

/// The item so many places on from `current`, going round.
pub(super) fn cycle<T: Copy + PartialEq>(all: &[T], current: T, by: isize) -> T {
    let index = all.iter().position(|&each| each == current).unwrap_or(0) as isize;
    all[(index + by).rem_euclid(all.len() as isize) as usize]
}
