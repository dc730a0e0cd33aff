//! The frame round the screens: it lends them the open puzzle, and does what they ask.
//! No screen or dialog knows of it, and nothing here starts a thread.

mod burst;
mod chrome;
mod events;
mod keeping;
mod opening;
mod requests;
mod schedule;
mod studying;
#[cfg(test)]
mod tests;

use std::time::{Duration, Instant};

use crate::generate::Recipe;
use crate::notation::{HoleNames, clean_text};
use crate::puzzle::history::Game;
use crate::puzzle::{Puzzle, StandardBoard};
use crate::store::state::{PageId, State};
use crate::store::{Home, SavedPuzzles};
use crate::tui::keys::Tab;
use crate::tui::look::{Depth, Look, Tone};
use crate::tui::open::{Focus, Open};
use crate::tui::screen::{Context, Dialog, Screen};
use crate::tui::screens::bounds::Reader;
use crate::tui::screens::curtain::Curtain;
use crate::tui::screens::design::Editor;
use crate::tui::screens::library::Library;
use crate::tui::screens::play::{Play, Pupil};
use crate::tui::screens::solution::Replay;
use crate::tui::screens::why::Why;

const ANIMATION_FRAME: Duration = Duration::from_millis(16);
const PROGRESS_FRAME: Duration = Duration::from_millis(100);

/// What the command line asks of the application.
#[derive(Clone, Debug, Default)]
pub(crate) struct Launch {
    /// The puzzle to open; without one, the player resumes.
    pub puzzle: Option<Puzzle>,
    /// The file it came from, if any.
    pub path: Option<std::path::PathBuf>,
    /// How the file was read, to show to the player.
    pub note: Option<String>,
    pub ascii: bool,
    pub no_animation: bool,
    pub theme: Option<String>,
    pub holes: Option<HoleNames>,
}

/// What only the owner of the terminal can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Quit,
    Redraw,
    Copy(String),
}

struct Screens {
    play: Play,
    design: Editor,
    bounds: Reader,
    solution: Replay,
    why: Why,
    library: Library,
    curtain: Curtain,
}

impl Screens {
    fn all(&self) -> [&dyn Screen; 7] {
        [
            &self.play,
            &self.design,
            &self.bounds,
            &self.solution,
            &self.library,
            &self.why,
            &self.curtain,
        ]
    }

    fn all_mut(&mut self) -> [&mut dyn Screen; 7] {
        [
            &mut self.play,
            &mut self.design,
            &mut self.bounds,
            &mut self.solution,
            &mut self.library,
            &mut self.why,
            &mut self.curtain,
        ]
    }
}

pub(super) struct App {
    tab: Tab,
    /// The tab that Esc returns to.
    came_from: Option<Tab>,
    /// The lesson to which it returns with that, from an example.
    interrupted: Option<(Puzzle, Pupil)>,
    /// Whether the screen is hidden, because seeing it would count as help.
    curtained: bool,
    open: Open,
    screens: Screens,
    dialog: Option<Box<dyn Dialog>>,
    /// One remark, shown until the next key or click.
    notice: Option<(Tone, String)>,
    /// What the generator last made a puzzle from.
    recipe: Option<Recipe>,
    look: Look,
    state: State,
    saved_puzzles: Option<SavedPuzzles>,
    /// Where the open design is stored while it is unsaved.
    draft: PageId,
    /// What belongs to each chapter of the design's history, as it was when that was last left.
    chapters: Vec<opening::Chapter>,
    retry_due: Instant,
    asking_to_quit: bool,
    /// Whether the store has been given the shortest solution of the open puzzle.
    shortest_is_kept: bool,
    effects: Vec<Effect>,
    now: Instant,
    started: Instant,
}

impl App {
    pub fn new(launch: Launch, home: Option<Home>, depth: Depth) -> App {
        let mut state = State::open(home.as_ref());
        let draft = state.new_draft();
        let settings = state.settings();
        let theme = launch.theme.as_deref().or(settings.theme.as_deref()).unwrap_or_default();
        let look = Look::new(
            theme,
            depth,
            launch.ascii || settings.ascii,
            !launch.no_animation && settings.animation,
        );
        let (placeholder, now) = (StandardBoard::ALL[0].puzzle(), Instant::now());
        let mut app = App {
            tab: Tab::Play,
            came_from: None,
            interrupted: None,
            curtained: false,
            open: Open::new(placeholder.clone()),
            screens: Screens {
                design: Editor::new(&placeholder),
                play: Play::new(Game::new(placeholder)),
                bounds: Reader::default(),
                solution: Replay::default(),
                why: Why::default(),
                library: Library::default(),
                curtain: Curtain,
            },
            dialog: None,
            notice: None,
            recipe: None,
            look,
            state,
            saved_puzzles: home.map(|home| home.saved_puzzles()),
            draft,
            chapters: Vec::new(),
            retry_due: now,
            asking_to_quit: false,
            shortest_is_kept: false,
            effects: Vec::new(),
            now,
            started: now,
        };
        app.open.names = launch.holes.unwrap_or(app.state.settings().holes);
        app.begin(launch);
        app
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.open.puzzle()
    }

    /// The index in [`Screens::all`] of the screen that is shown.
    fn shown(&self) -> usize {
        let is_refuted =
            self.open.studied_proof().is_some() && self.screens.solution.needs_a_solution();
        match self.tab {
            tab if tab.studies() && self.curtained => Tab::ALL.len() + 1,
            Tab::Solution if is_refuted => Tab::ALL.len(),
            tab => tab as usize,
        }
    }

    fn screen(&self) -> &dyn Screen {
        self.screens.all()[self.shown()]
    }

    /// Lends the screens and the dialog what they may use, and then does what they have asked for.
    fn lend<T>(
        &mut self,
        work: impl FnOnce(&mut Screens, Option<&mut Box<dyn Dialog>>, &mut Context) -> T,
    ) -> T {
        let mut cx = Context {
            open: &self.open,
            look: &self.look,
            now: self.now,
            state: &mut self.state,
            saved_puzzles: self.saved_puzzles.as_ref(),
            requests: Vec::new(),
        };
        let result = work(&mut self.screens, self.dialog.as_mut(), &mut cx);
        let requests = cx.requests;
        self.follow_game();
        requests.into_iter().for_each(|request| self.carry_out(request));
        result
    }

    fn on_screen<T>(&mut self, work: impl FnOnce(&mut dyn Screen, &mut Context) -> T) -> T {
        let shown = self.shown();
        self.lend(|screens, _, cx| work(screens.all_mut()[shown], cx))
    }

    /// Gives nothing if no dialog is open.
    fn on_dialog<T>(&mut self, work: impl FnOnce(&mut dyn Dialog, &mut Context) -> T) -> Option<T> {
        self.lend(|_, dialog, cx| dialog.map(|dialog| work(dialog.as_mut(), cx)))
    }

    /// Lets the other screens see the position on Play's board.
    fn follow_game(&mut self) {
        self.open.played = self.screens.play.game.jumps();
        self.screens.solution.follow(&self.open);
    }

    /// An empty remark clears the last one.
    fn say(&mut self, tone: Tone, text: impl AsRef<str>) {
        self.notice = Some((tone, clean_text(text.as_ref()))).filter(|notice| !notice.1.is_empty());
    }

    fn show(&mut self, tab: Tab) {
        if tab == self.tab {
            return;
        }
        self.on_screen(|screen, _| screen.leave());
        self.came_from = (tab != Tab::Play).then_some(self.tab);
        (self.tab, self.interrupted) = (tab, None);
        if !tab.studies() {
            self.set_focus(Focus::Start);
        }
        if tab == Tab::Library {
            self.keep();
        }
        self.on_screen(|screen, cx| screen.enter(cx));
        self.update();
    }

    fn update(&mut self) {
        self.count_help();
        self.on_screen(|screen, cx| screen.update(cx));
    }

    /// Lets time pass: ends the animations that are over, and plays the jumps that are due.
    pub fn tick(&mut self, now: Instant) {
        self.now = now;
        self.update();
    }

    /// How soon the screen will change by itself. With `None` the loop sleeps until an event.
    pub fn next_frame(&self) -> Option<Duration> {
        if self.screen().is_moving() {
            Some(ANIMATION_FRAME)
        } else {
            let retry = self.state.is_failing().then_some(keeping::RETRY_AFTER);
            self.is_busy().then_some(PROGRESS_FRAME).or(retry)
        }
    }

    pub fn is_busy(&self) -> bool {
        self.open.jobs.is_busy()
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }
}
