//! The terminal application.
//!
//! One loop blocks on one channel. `app` hands each event to one of the `screens` or `dialogs`
//! and carries out what that asks for; `jobs` runs the solver beside them.

mod app;
mod board;
mod course;
mod dialogs;
mod hits;
mod input;
mod jobs;
mod keys;
mod look;
mod open;
mod screen;
mod screens;
mod terminal;

mod view;

use std::io::{self, Write};
use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

use crate::store::Home;
pub(crate) use app::Launch;
use app::{App, Effect};
use hits::Hits;
use input::Input;
use jobs::{Job, Report, Stop};
use look::{Depth, Theme};
use terminal::{Signal, Terminal};

enum Event {
    Input(Input),
    Report(u64, Report),
    Signal(Signal),
}

/// Events are gathered this long before a frame while a job runs. A quick verdict is then drawn
/// with the edit that caused it, with no flicker of "thinking", and a flood of results costs little.
const GATHER: Duration = Duration::from_millis(12);

/// Runs the application until the player quits.
pub(crate) fn run(launch: Launch) -> io::Result<()> {
    if let Some(name) = launch.theme.as_deref().filter(|name| !Theme::NAMES.contains(name)) {
        let known = Theme::NAMES.join(", ");
        return Err(io::Error::other(format!("there is no theme {name:?}; choose from {known}")));
    }
    terminal::require()?;
    let mut app = App::new(launch, Home::find(), Depth::detect(|name| std::env::var(name).ok()));
    let ending = converse(&mut app);
    app.keep_all();
    for words in app.last_words() {
        writeln!(io::stderr(), "pegsol: {words}").ok();
    }
    ending?.map_or(Ok(()), Signal::end)
}

/// Has the terminal until the player quits or a signal ends the application.
fn converse(app: &mut App) -> io::Result<Option<Signal>> {
    let (sender, events) = mpsc::channel();
    let mut hits = Hits::default();
    let mut terminal = Terminal::take(&sender)?;
    let mut next = None;
    loop {
        let frame_due = Instant::now() + GATHER;
        loop {
            app.tick(Instant::now());
            match next.take() {
                Some(Event::Input(input)) => app.handle(input, &hits),
                Some(Event::Report(id, report)) => app.receive(id, report),
                Some(Event::Signal(signal @ (Signal::Suspend | Signal::Resume))) => {
                    app.keep();
                    terminal.take_again(signal)?;
                }
                Some(Event::Signal(signal)) => return Ok(Some(signal)),
                None => {}
            }
            app.schedule().into_iter().for_each(|job| spawn(job, &sender));
            let Some(left) = frame_due.checked_duration_since(Instant::now()) else { break };
            next = events.recv_timeout(if app.is_busy() { left } else { Duration::ZERO }).ok();
            if next.is_none() {
                break;
            }
        }
        // Saving comes before drawing, so whatever the player has seen is safe.
        app.keep();
        for effect in app.take_effects() {
            match effect {
                Effect::Quit => return Ok(None),
                Effect::Redraw => terminal.clear()?,
                Effect::Copy(text) => terminal.copy(&text),
            }
        }
        terminal.draw(|buffer| app.draw(buffer, &mut hits))?;
        next = match app.next_frame() {
            Some(wait) => events.recv_timeout(wait).ok(),
            None => events.recv().ok(),
        };
    }
}

fn spawn(job: Job, sender: &Sender<Event>) {
    let (id, reports) = (job.id, sender.clone());
    // Sending fails only once the application has ended, when nobody wants the report.
    let work = move || job.run(|report| drop(reports.send(Event::Report(id, report))));
    if std::thread::Builder::new().name("job".into()).stack_size(16 << 20).spawn(work).is_err() {
        sender.send(Event::Report(id, Report::Ended(Some(Stop::Failed)))).ok();
    }
}
