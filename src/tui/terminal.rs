//! Taking the terminal over, listening to it, and giving it back on every way out.

use std::io::{self, IsTerminal, Stdout, stdout};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::{panic, thread};

use crossterm::event::{
    self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
    MouseButton, MouseEventKind,
};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style, terminal};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Position;

use super::Event;
use super::input::{Gesture, Input};
use super::keys::Key;

pub(super) type Screen = Terminal<CrosstermBackend<io::BufWriter<Stdout>>>;

static TAKEN: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when dropped.
pub(super) struct Guard(());

impl Drop for Guard {
    fn drop(&mut self) {
        restore();
    }
}

pub(super) fn require() -> io::Result<()> {
    let dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    if stdout().is_terminal() && !dumb {
        return Ok(());
    }
    Err(io::Error::other(
        "the application needs a terminal; in a script or a pipe, try `pegsol solve PUZZLE` or `pegsol --help`",
    ))
}

/// Signals are watched before anything changes, so that none can leave the terminal changed.
pub(super) fn take(events: &Sender<Event>) -> io::Result<(Guard, Screen)> {
    #[cfg(unix)]
    watch_signals(events.clone())?;
    restore_on_panic();
    terminal::enable_raw_mode()?;
    TAKEN.store(true, Ordering::SeqCst);
    let guard = Guard(());
    // A copy that was killed leaves the alternate screen in use, with its last frame on it.
    let clear = terminal::Clear(terminal::ClearType::All);
    execute!(stdout(), EnterAlternateScreen, clear, EnableMouseCapture)?;
    // The legacy Windows console has no bracketed paste, and works without it.
    execute!(stdout(), EnableBracketedPaste).ok();
    let events = events.clone();
    thread::Builder::new().name("input".into()).spawn(move || listen(&events))?;
    // One write a frame, so that no half-drawn peg is seen.
    let out = io::BufWriter::with_capacity(1 << 18, stdout());
    Ok((guard, Terminal::new(CrosstermBackend::new(out))?))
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

/// SIGHUP keeps its default, which ends the process: there is no terminal left to restore, and
/// every change has been saved already.
#[cfg(unix)]
fn watch_signals(events: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([SIGINT, SIGQUIT, SIGTERM])?;
    let watch = move || signals.forever().try_for_each(|_| events.send(Event::Stop)).is_ok();
    thread::Builder::new().name("signals".into()).spawn(watch).map(drop)
}

fn listen(events: &Sender<Event>) {
    while let Ok(event) = event::read() {
        if translate(event).is_some_and(|input| events.send(Event::Input(input)).is_err()) {
            return;
        }
    }
    events.send(Event::Stop).ok();
}

/// Drops what needs no answer, above all the mouse merely moving, before it can wake the loop.
fn translate(event: event::Event) -> Option<Input> {
    Some(match event {
        event::Event::Key(key) => Input::Key(Key::from_event(key)?),
        event::Event::Paste(text) => Input::Paste(text),
        event::Event::Resize(..) => Input::Resize,
        event::Event::Mouse(mouse) => {
            let gesture = match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => Gesture::Press,
                MouseEventKind::Down(MouseButton::Right) => Gesture::RightPress,
                MouseEventKind::Drag(_) => Gesture::Drag,
                MouseEventKind::Up(_) => Gesture::Release,
                MouseEventKind::ScrollUp => Gesture::Wheel(-1),
                MouseEventKind::ScrollDown => Gesture::Wheel(1),
                _ => return None,
            };
            Input::Mouse(gesture, Position::new(mouse.column, mouse.row))
        }
        event::Event::FocusGained | event::Event::FocusLost => return None,
    })
}
