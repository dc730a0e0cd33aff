//! The threads that read the terminal: one blocks on it, and one watches the clock between reads.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use crossterm::event::{self, KeyCode, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind};
use ratatui::layout::Position;

use super::Signal;
use super::burst::Burst;
use super::decode::Decoder;
use crate::tui::Event;
use crate::tui::input::{Gesture, Input};
use crate::tui::keys::Key;

enum Arrival {
    Bytes(Vec<u8>),
    /// The Windows console gives events, not bytes.
    Decoded(event::Event),
}

pub(super) fn start(events: Sender<Event>) -> io::Result<()> {
    let (sender, arrivals) = mpsc::channel();
    let mut read: Box<dyn FnMut() -> io::Result<Arrival> + Send> = if cfg!(unix) {
        let mut keyboard = keyboard()?;
        Box::new(move || read_bytes(&mut keyboard).map(Arrival::Bytes))
    } else {
        Box::new(|| event::read().map(Arrival::Decoded))
    };
    thread::Builder::new().name("read".into()).spawn(move || {
        loop {
            let arrival = read();
            let failed = arrival.is_err();
            if sender.send(arrival).is_err() || failed {
                return;
            }
        }
    })?;
    let listen = move || events.send(Event::Signal(Signal::Closed(relay(&arrivals, &events)))).ok();
    thread::Builder::new().name("input".into()).spawn(listen).map(drop)
}

/// Standard input may have brought the puzzle.
fn keyboard() -> io::Result<Box<dyn Read + Send>> {
    Ok(if io::stdin().is_terminal() {
        Box::new(io::stdin())
    } else {
        Box::new(File::open("/dev/tty")?)
    })
}

/// A closed terminal reads as the end of a file or as an error, whether or not SIGHUP comes.
fn read_bytes(keyboard: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = [0; 4096];
    loop {
        match keyboard.read(&mut bytes) {
            Ok(0) => return Err(io::Error::other("it has closed")),
            Ok(length) => return Ok(bytes[..length].to_vec()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            // Another program has left the terminal non-blocking.
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(10));
            }
            Err(error) => return Err(error),
        }
    }
}

/// Passes input on until there is no more, and gives the reason.
fn relay(arrivals: &Receiver<io::Result<Arrival>>, events: &Sender<Event>) -> io::Error {
    let (mut decoder, mut burst, mut decoded) = (Decoder::default(), Burst::default(), Vec::new());
    // Sending fails only once the application has ended.
    let send = |input: Option<Input>| input.map(|input| events.send(Event::Input(input)).ok());
    loop {
        let patience = burst.patience().or(decoder.patience()).unwrap_or(Duration::MAX);
        match arrivals.recv_timeout(patience) {
            Ok(Ok(Arrival::Bytes(bytes))) => decoder.feed(&bytes, &mut decoded),
            Ok(Ok(Arrival::Decoded(event))) => decoded.push(event),
            Ok(Err(error)) => return error,
            Err(RecvTimeoutError::Disconnected) => return io::Error::other("its reader has ended"),
            Err(RecvTimeoutError::Timeout) => {
                if send(burst.end()).is_none() {
                    decoder.pause(&mut decoded);
                }
            }
        }
        for event in decoded.drain(..) {
            if let Some(character) = text_of(&event) {
                burst.push(character);
            } else if let Some(input) = translate(event) {
                send(burst.end());
                send(Some(input));
            }
        }
    }
}

/// The character that this key would stand for in a paste.
fn text_of(event: &event::Event) -> Option<char> {
    let event::Event::Key(key) = event else { return None };
    match (key.code, key.modifiers) {
        _ if key.kind == KeyEventKind::Release => None,
        (KeyCode::Enter, _) => Some('\r'),
        (KeyCode::Char('j'), KeyModifiers::CONTROL) => Some('\n'),
        (KeyCode::Tab, _) => Some('\t'),
        // Not by way of its name, which for an arrow is the arrow's own character.
        (KeyCode::Char(character), _) if !character.is_ascii() => Some(character),
        _ => Key::from_event(*key)?.character(),
    }
}

/// Drops what needs no answer, before it can wake the loop or divide a paste.
fn translate(event: event::Event) -> Option<Input> {
    Some(match event {
        event::Event::Key(mut key) => {
            // Some terminals send this for Backspace.
            if (key.code, key.modifiers) == (KeyCode::Char('h'), KeyModifiers::CONTROL) {
                key.code = KeyCode::Backspace;
            }
            Input::Key(Key::from_event(key)?)
        }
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
