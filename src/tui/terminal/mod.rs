//! Taking the terminal over, listening to it, and giving it back on every way out.

mod burst;
mod decode;
mod listen;
#[cfg(unix)]
mod signals;
#[cfg(all(test, unix))]
mod tests;

use std::io::{self, BufWriter, IsTerminal, Stdout, Write, stdout};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::{panic, thread};

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style, terminal};
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;

use super::Event;

/// What the system has to say about the terminal.
#[derive(Debug)]
#[cfg_attr(not(unix), allow(dead_code))]
pub(super) enum Signal {
    Quit,
    /// The process is to end as it would with no handler for SIGHUP.
    HangUp,
    Suspend,
    /// The process goes on after a stop, during which a shell may have reset the terminal.
    Resume,
    /// No more input will come.
    Closed(io::Error),
}

impl Signal {
    /// The way out that it asks for, once the terminal is restored and all is saved.
    pub fn end(self) -> io::Result<()> {
        match self {
            Signal::Closed(cause) => {
                Err(io::Error::other(format!("the terminal cannot be read: {cause}")))
            }
            #[cfg(unix)]
            Signal::HangUp => signals::hang_up(),
            _ => Ok(()),
        }
    }
}

/// The terminal, for as long as it is ours. Dropping this restores it.
pub(super) struct Terminal {
    /// Never dropped: ratatui would print to standard error, which panics once the terminal is gone.
    frames: ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

static TAKEN: AtomicBool = AtomicBool::new(false);

/// Presses, drags and their SGR encoding. crossterm would also ask for every movement.
const MOUSE_ON: &[u8] = b"\x1b[?1000h\x1b[?1002h\x1b[?1006h";

pub(super) fn require() -> io::Result<()> {
    let dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    if stdout().is_terminal() && !dumb {
        return Ok(());
    }
    Err(io::Error::other(
        "the application needs a terminal; in a script or a pipe, try `pegsol solve PUZZLE` or `pegsol --help`",
    ))
}

impl Terminal {
    /// Signals are watched before anything changes, so that none can leave the terminal changed.
    pub fn take(events: &Sender<Event>) -> io::Result<Terminal> {
        #[cfg(unix)]
        signals::watch(events.clone())?;
        restore_on_panic();
        // One write a frame, so that no half-drawn peg is seen.
        let out = BufWriter::with_capacity(1 << 18, stdout());
        let taken = Terminal {
            frames: ManuallyDrop::new(ratatui::Terminal::new(CrosstermBackend::new(out))?),
        };
        set_up()?;
        listen::start(events.clone())?;
        Ok(taken)
    }

    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        self.frames.draw(|frame| paint(frame.buffer_mut())).map(drop)
    }

    /// Makes the next frame a whole one.
    pub fn clear(&mut self) -> io::Result<()> {
        let size = self.frames.size()?;
        self.frames.resize(size.into())
    }

    /// Not every terminal can copy, and none says whether it did.
    pub fn copy(&mut self, text: &str) {
        execute!(stdout(), CopyToClipboard::to_clipboard_from(text)).ok();
    }

    /// Sets the terminal up afresh, after stopping the process if the signal asks for that.
    pub fn take_again(&mut self, signal: Signal) -> io::Result<()> {
        restore();
        if matches!(signal, Signal::Suspend) {
            #[cfg(unix)]
            signals::suspend()?;
        }
        set_up()?;
        self.clear()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

fn set_up() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    TAKEN.store(true, Ordering::SeqCst);
    if cfg!(unix) {
        stdout().write_all(MOUSE_ON)?;
    } else {
        execute!(stdout(), EnableMouseCapture)?;
    }
    // The legacy Windows console has no bracketed paste, and works without it.
    execute!(stdout(), EnableBracketedPaste).ok();
    // A copy that was killed leaves the alternate screen in use, with its last frame on it.
    execute!(stdout(), EnterAlternateScreen, terminal::Clear(terminal::ClearType::All))
}

/// Each step is tried whatever became of the one before: the terminal may be gone.
fn restore() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        execute!(stdout(), DisableBracketedPaste).ok();
        execute!(stdout(), DisableMouseCapture).ok();
        execute!(stdout(), style::ResetColor, LeaveAlternateScreen, cursor::Show).ok();
        terminal::disable_raw_mode().ok();
    }
}

/// Only a panic of the drawing thread ends the application. A job's is caught, and is shown as
/// its result, so it must neither restore the terminal nor print over the screen.
fn restore_on_panic() {
    let (drawing, previous) = (thread::current().id(), panic::take_hook());
    panic::set_hook(Box::new(move |info| {
        if thread::current().id() == drawing {
            restore();
        }
        if !TAKEN.load(Ordering::SeqCst) {
            previous(info);
        }
    }));
}
