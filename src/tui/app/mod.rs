//! The application's state, and how input changes it. Nothing here draws or starts a thread.

mod analysis;
mod bounds;
mod coach;
mod cursor;
mod dialog;
mod editor;
mod files;
mod forms;
mod input;
mod library;
mod motion;
mod opening;
mod play;
mod replay;
mod schedule;

use std::path::PathBuf;
use std::time::{Duration, Instant};

pub(super) use bounds::KINDS;
pub(super) use cursor::hole_at;
pub(super) use dialog::{Choice, Dialog, Prompt, Purpose, Taking, describe_repair};
pub(super) use forms::{Field, Order};
pub(super) use input::{Gesture, Input};
pub(super) use library::{Entry, Location};
pub(super) use replay::Source;

use super::Launch;
use super::jobs::Jobs;
use super::look::{Depth, Look, Theme, Tone};
use crate::notation::clean_text;
use crate::puzzle::history::{Design, Game};
use crate::puzzle::{Puzzle, StandardBoard};
use crate::solver::Method;
use crate::store::state::{Session, State};
use crate::store::{Home, SavedPuzzles};
use motion::Timer;

const ANIMATION_FRAME: Duration = Duration::from_millis(16);
const PROGRESS_FRAME: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tab {
    Play,
    Design,
    Bounds,
    Solution,
    Library,
}

impl Tab {
    pub const ALL: [Tab; 5] = [Tab::Play, Tab::Design, Tab::Bounds, Tab::Solution, Tab::Library];

    pub fn name(self) -> &'static str {
        match self {
            Tab::Play => "Play",
            Tab::Design => "Design",
            Tab::Bounds => "Bounds",
            Tab::Solution => "Solution",
            Tab::Library => "Library",
        }
    }
}

/// What only the owner of the terminal can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Quit,
    Redraw,
    Copy(String),
}

/// The settings for looks that are in force. The command line overrides the stored ones for one run.
#[derive(Clone, Debug)]
struct Preferences {
    theme: &'static str,
    ascii: bool,
    animation: bool,
}

#[derive(Debug)]
pub(super) struct App {
    pub tab: Tab,
    /// The tab that Esc returns to.
    came_from: Option<Tab>,
    /// The open puzzle, which every tab shows.
    design: Design,
    /// The open puzzle as it was opened or last saved, unless it has never been anywhere else.
    saved: Option<Puzzle>,
    /// The file outside the library that it came from or went to.
    path: Option<PathBuf>,
    pub play: play::Play,
    pub editor: editor::Editor,
    pub reader: bounds::Reader,
    pub replay: replay::Replay,
    pub library: library::Library,
    pub dialog: Option<Dialog>,
    /// One remark, shown until the next key or click.
    pub notice: Option<(Tone, String)>,
    pub analysis: analysis::Analysis,
    pub jobs: Jobs,
    pub method: Method,
    /// What the generator was last set to.
    order: Option<Order>,
    preferences: Preferences,
    pub look: Look,
    pub state: State,
    saved_puzzles: Option<SavedPuzzles>,
    /// What was last handed to `state`, so that nothing is written until something changes.
    kept: Option<(Session, Game)>,
    pub effects: Vec<Effect>,
    pub now: Instant,
    pub started: Instant,
}

impl App {
    pub fn new(launch: Launch, home: Option<Home>, depth: Depth) -> App {
        let state = State::open(home.as_ref());
        let settings = state.settings();
        let theme = launch.theme.as_ref().or(settings.theme.as_ref());
        let theme = Theme::NAMES.into_iter().find(|name| theme.is_some_and(|theme| theme == name));
        let preferences = Preferences {
            theme: theme.unwrap_or(Theme::NAMES[0]),
            ascii: launch.ascii || settings.ascii,
            animation: !launch.no_animation && settings.animation,
        };
        let (placeholder, now) = (StandardBoard::ALL[0].puzzle(), Instant::now());
        let mut app = App {
            tab: Tab::Play,
            came_from: None,
            design: Design::new(placeholder.clone()),
            saved: Some(placeholder.clone()),
            path: None,
            play: play::Play::new(Game::new(placeholder)),
            editor: Default::default(),
            reader: Default::default(),
            replay: Default::default(),
            library: library::Library::new(),
            dialog: None,
            notice: None,
            analysis: Default::default(),
            jobs: Jobs::default(),
            method: Method::Auto,
            order: None,
            look: Look::new(preferences.theme, depth, preferences.ascii),
            preferences,
            state,
            saved_puzzles: home.map(|home| home.saved_puzzles()),
            kept: None,
            effects: Vec::new(),
            now,
            started: now,
        };
        app.begin(launch);
        app
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.design.puzzle()
    }

    /// The open puzzle's name, or else its file's.
    pub fn title(&self) -> String {
        match self.path.as_ref().and_then(|path| path.file_stem()) {
            Some(stem) if self.puzzle().info().name.is_none() => {
                clean_text(&stem.to_string_lossy())
            }
            _ => title(self.puzzle()),
        }
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved.as_ref() != Some(self.puzzle()) && !self.library.is_built_in(self.puzzle())
    }

    fn say(&mut self, tone: Tone, text: impl AsRef<str>) {
        self.notice = Some((tone, clean_text(text.as_ref())));
    }

    fn show(&mut self, tab: Tab) {
        if tab == self.tab {
            return;
        }
        self.came_from = (tab != Tab::Play).then_some(self.tab);
        self.tab = tab;
        self.play.back();
        (self.play.testing, self.replay.playing) = (false, false);
        if tab == Tab::Library {
            self.enter_library();
        }
    }

    /// A timer from now, unless animation is off.
    fn animate(&self, length: Duration) -> Option<Timer> {
        self.preferences.animation.then(|| Timer::new(self.now, length))
    }

    pub fn is_animated(&self) -> bool {
        self.preferences.animation
    }

    /// Lets time pass: ends the animations that are over, and plays the jumps that are due.
    pub fn tick(&mut self, now: Instant) {
        self.now = now;
        self.play.motion.take_if(|motion| motion.moment(now).is_none());
        self.replay.motion.take_if(|motion| motion.moment(now).is_none());
        self.play.celebration.take_if(|timer| timer.moment(now).is_none());
        self.show_next();
        self.advance_replay();
    }

    /// How soon the screen will change by itself. With `None` the loop sleeps until an event.
    pub fn next_frame(&self) -> Option<Duration> {
        let moving = self.play.motion.is_some()
            || self.play.celebration.is_some()
            || !self.play.showing.is_empty()
            || self.replay.motion.is_some()
            || self.replay.playing;
        if moving { Some(ANIMATION_FRAME) } else { self.jobs.is_busy().then_some(PROGRESS_FRAME) }
    }
}

fn title(puzzle: &Puzzle) -> String {
    let name = puzzle.info().name.as_deref().map(clean_text);
    name.filter(|name| !name.trim().is_empty()).unwrap_or_else(|| "Untitled".to_owned())
}

/// The item so many places on from `current`, going round.
fn cycle<T: Copy + PartialEq>(all: &[T], current: T, by: isize) -> T {
    let index = all.iter().position(|&each| each == current).unwrap_or(0) as isize;
    all[(index + by).rem_euclid(all.len() as isize) as usize]
}
