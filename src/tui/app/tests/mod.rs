//! The application without a terminal or threads: a test sends input, runs or answers the jobs
//! itself, and reads the screen.

mod analysing;
mod designing;
mod drawing;
mod keeping;
mod learning;
mod playing;
mod random;
mod reasons;
mod saving;
mod screens;
mod studying;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use tempfile::TempDir;

use super::{App, Launch};
use crate::notation::read_puzzle;
use crate::puzzle::{Hole, Puzzle, StandardBoard};
use crate::store::Home;
use crate::tui::hits::{Hits, Pane, Target};
use crate::tui::input::{Gesture, Input};
use crate::tui::jobs::{Finding, Job, Report, Task};
use crate::tui::keys::{Key, Tab};
use crate::tui::look::Depth;

/// Two jumps win: `a1-c1` and then `d1-b1`. The other first jump, `d1-d3`, loses.
const SMALL: &str = "name: Small\nstart:\nXXoX\n...X\n...o\n\nfinish:\noXoo\n...X\n...o\n";

fn puzzle(text: &str) -> Puzzle {
    read_puzzle(text.as_bytes()).unwrap().puzzle
}

fn standard(name: &str) -> Puzzle {
    StandardBoard::named(name).unwrap().puzzle()
}

struct Rig {
    app: App,
    hits: Hits,
    area: Rect,
    /// Jobs that have been scheduled and not yet run or answered.
    jobs: Vec<Job>,
    home: TempDir,
}

impl Rig {
    fn new(puzzle: Puzzle) -> Rig {
        let launch = Launch { puzzle: Some(puzzle), no_animation: true, ..Launch::default() };
        Rig::launch(launch, Depth::Rgb, tempfile::tempdir().unwrap())
    }

    fn launch(launch: Launch, depth: Depth, home: TempDir) -> Rig {
        let app = App::new(launch, Some(Home::at(home.path())), depth);
        let mut rig = Rig {
            app,
            hits: Hits::default(),
            area: Rect::new(0, 0, 80, 24),
            jobs: Vec::new(),
            home,
        };
        rig.step();
        rig
    }

    /// Drops the application with no farewell, as a kill would, and starts it with no arguments.
    fn relaunch(self) -> Rig {
        Rig::launch(Launch { no_animation: true, ..Launch::default() }, Depth::Rgb, self.home)
    }

    /// What the loop does after every event.
    fn step(&mut self) {
        self.jobs.extend(self.app.schedule());
        self.jobs.retain(|job| !job.monitor().is_cancelled());
        self.app.keep();
    }

    fn send(&mut self, input: Input) -> &mut Rig {
        self.app.handle(input, &self.hits);
        self.step();
        self
    }

    /// Presses keys, named as in the table and separated by spaces.
    fn press(&mut self, keys: &str) -> &mut Rig {
        keys.split(' ').fold(self, |rig, name| rig.send(Input::Key(Key(name.into()))))
    }

    /// Types jumps in Play.
    fn play(&mut self, jumps: &str) -> &mut Rig {
        self.press("t").paste(jumps).press("enter");
        if self.app.screen().is_typing() { self.press("esc") } else { self }
    }

    /// Clicks the first character of these words.
    fn click(&mut self, words: &str) -> &mut Rig {
        let screen = self.screen();
        let (y, row) = screen.lines().enumerate().find(|(_, row)| row.contains(words)).unwrap();
        let x = row[..row.find(words).unwrap()].chars().count();
        self.send(Input::Mouse(Gesture::Press, Position::new(x as u16, y as u16)))
    }

    fn paste(&mut self, text: &str) -> &mut Rig {
        self.send(Input::Paste(text.into()))
    }

    fn mouse(&mut self, gesture: Gesture, pane: Pane, hole: &str) -> &mut Rig {
        self.draw();
        let target = Some(Target::Place(pane, hole.parse::<Hole>().unwrap().into()));
        let pointer: Position =
            self.area.positions().find(|&at| self.hits.at(at) == target).unwrap();
        self.send(Input::Mouse(gesture, pointer))
    }

    fn receive(&mut self, id: u64, report: Report) {
        self.app.receive(id, report);
        self.step();
    }

    /// Runs the real solver on every job, until nothing more is wanted.
    fn settle(&mut self) -> &mut Rig {
        while let Some(job) = self.jobs.pop() {
            let (id, (sender, reports)) = (job.id, std::sync::mpsc::channel());
            job.run(|report| sender.send(report).unwrap());
            reports.try_iter().for_each(|report| self.receive(id, report));
        }
        self
    }

    fn take_job(&mut self, task: Task) -> Job {
        let index = self.jobs.iter().position(|job| job.task == task);
        self.jobs.remove(index.unwrap_or_else(|| panic!("{task:?} is not running")))
    }

    /// Ends a job with fixed results.
    fn answer(&mut self, task: Task, findings: impl IntoIterator<Item = Finding>) -> &mut Rig {
        let id = self.take_job(task).id;
        findings.into_iter().for_each(|finding| self.receive(id, Report::Found(finding.into())));
        self.receive(id, Report::Ended(None));
        self
    }

    fn draw(&mut self) -> Buffer {
        let mut buffer = Buffer::empty(self.area);
        self.app.draw(&mut buffer, &mut self.hits);
        buffer
    }

    fn screen(&mut self) -> String {
        let buffer = self.draw();
        let rows = buffer.content.chunks(usize::from(self.area.width).max(1));
        let rows = rows.map(|row| row.iter().map(|cell| cell.symbol()).collect::<String>());
        rows.map(|row| row.trim_end().to_owned() + "\n").collect()
    }

    #[track_caller]
    fn shows(&mut self, words: &str) -> &mut Rig {
        let screen = self.screen();
        assert!(screen.contains(words), "{words:?} is not on the screen:\n{screen}");
        self
    }

    #[track_caller]
    fn lacks(&mut self, words: &str) -> &mut Rig {
        let screen = self.screen();
        assert!(!screen.contains(words), "{words:?} is on the screen:\n{screen}");
        self
    }

    fn line(&self) -> String {
        self.app
            .screens
            .play
            .game
            .jumps()
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join(" ")
    }
}
