//! A line of progress on standard error, when that is a terminal and the work takes a while.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use crate::budget::{Monitor, Options};
use crate::notation::counted;

/// Work that is over sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);
const REFRESH: Duration = Duration::from_millis(100);

/// Lets the work say something above the line of progress.
pub(super) struct Remarks(Option<Sender<String>>);

impl Remarks {
    /// Of remarks that come faster than the line is drawn, only the last is shown.
    pub fn say(&self, remark: impl FnOnce() -> String) {
        if let Some(sender) = &self.0 {
            let _ = sender.send(remark());
        }
    }
}

/// Does the work, and shows the progress that `options` reports meanwhile.
pub(super) fn watched<T>(options: &Options, work: impl FnOnce(&Remarks) -> T) -> T {
    if !io::stderr().is_terminal() {
        return work(&Remarks(None));
    }
    let (sender, remarks) = mpsc::channel();
    thread::scope(|scope| {
        // Without a thread there is no progress, but the work goes on.
        let _ =
            thread::Builder::new().spawn_scoped(scope, move || show(&options.monitor, &remarks));
        work(&Remarks(Some(sender)))
    })
}

fn show(monitor: &Monitor, remarks: &mpsc::Receiver<String>) {
    let began = Instant::now();
    let (mut due, mut remark, mut width) = (PATIENCE, None, 0);
    // Spaces rub the line out, since not every terminal knows the escape sequence for that.
    let rubbed_out = |width| if width == 0 { String::new() } else { format!("\r{:width$}\r", "") };
    loop {
        match remarks.recv_timeout(due.saturating_sub(began.elapsed())) {
            Ok(latest) => remark = Some(latest + "\n"),
            Err(RecvTimeoutError::Disconnected) => break,
            Err(RecvTimeoutError::Timeout) => {
                let line = describe(monitor, began.elapsed());
                let above = remark.take().unwrap_or_default();
                let _ = io::stderr()
                    .write_all(format!("{}{above}{line}", rubbed_out(width)).as_bytes());
                (due, width) = (began.elapsed() + REFRESH, line.len());
            }
        }
    }
    let _ = io::stderr().write_all(rubbed_out(width).as_bytes());
}

fn describe(monitor: &Monitor, elapsed: Duration) -> String {
    let progress = monitor.progress();
    let steps = progress.steps.map(|(done, all)| format!(" {done}/{all}")).unwrap_or_default();
    let positions = counted(progress.positions, "position");
    format!("{}{steps}, {positions}, {:.1} s", progress.stage.label(), elapsed.as_secs_f64())
}
