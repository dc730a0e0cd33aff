//! Unix signals. They become events, so that the drawing thread alone changes the terminal.

use std::sync::mpsc::Sender;
use std::{io, thread};

use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::Signal;
use crate::tui::{Event, Input};

pub(super) fn watch(events: Sender<Event>) -> io::Result<()> {
    let mut signals =
        Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ])?;
    let watch = move || signals.forever().filter_map(event).try_for_each(|e| events.send(e).ok());
    thread::Builder::new().name("signals".into()).spawn(watch).map(drop)
}

fn event(signal: i32) -> Option<Event> {
    Some(Event::Signal(match signal {
        SIGWINCH => return Some(Event::Input(Input::Resize)),
        // Caught only so that a limit on the size of files fails the write, not the process.
        SIGXFSZ => return None,
        SIGCONT => Signal::Resume,
        SIGHUP => Signal::HangUp,
        SIGTSTP => Signal::Suspend,
        _ => Signal::Quit,
    }))
}

/// Ends the process.
pub(super) fn hang_up() -> io::Result<()> {
    emulate_default_handler(SIGHUP)
}

/// Returns when the process is continued.
pub(super) fn suspend() -> io::Result<()> {
    emulate_default_handler(SIGTSTP)
}
