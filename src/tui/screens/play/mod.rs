//! The Play screen: the game, and the coach.

mod coach;
mod draw;
mod jumping;
mod keys;
mod lesson;
mod lines;
mod panel;
mod standing;
mod typing;

use std::collections::VecDeque;

use ratatui::layout::{Position, Rect};

use crate::notation::diagram::arrow;
use crate::puzzle::history::{Game, Place, Standing};
use crate::puzzle::{Hole, Jump, pegs_after};
use crate::solver::Outcome;
use crate::store::state::{self, State};
use crate::tui::board::aim::Aim;
use crate::tui::board::{Motion, Timer, cursor};
use crate::tui::hits::Target;
use crate::tui::input::Gesture;
use crate::tui::jobs::{Effort, Leave, Task, Want, wanted};
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request, Screen};
use crate::tui::view::View;
use coach::Question;
use keys::{Action, INTRODUCTION, KEYS};
pub(in crate::tui) use lesson::Pupil;
use typing::Typing;

#[derive(Debug)]
pub(in crate::tui) struct Play {
    pub game: Game,
    cursor: Place,
    /// The peg that has been picked up.
    selected: Option<Hole>,
    /// Whether it only stayed in hand after its jump, and so is put down by an arrow that is no jump.
    lingering: bool,
    /// The jumps being typed.
    typing: Option<Typing>,
    aim: Aim,
    /// Where the mouse has carried the selected peg.
    carried: Option<Position>,
    /// Whether the mouse button went down on the selected peg.
    gripped: bool,
    hint: Option<Jump>,
    question: Option<Question>,
    /// The jumps that "solve from here" has still to play.
    showing: VecDeque<Jump>,
    /// The wait before the next of them.
    pause: Option<Timer>,
    motion: Option<Motion>,
    celebration: Option<Timer>,
    /// The game before and after a variation was last deleted.
    undeleted: Option<(Game, Game)>,
    /// Whether the game was entered from Design, to which Esc returns.
    testing: bool,
    pub pupil: Pupil,
}

impl Play {
    pub fn new(game: Game) -> Play {
        let legal = game.legal_jumps();
        // A peg that is home already is a poor one to suggest.
        let is_home = |jump: &&Jump| game.puzzle().goal().pegs().contains(jump.from());
        let first = legal.iter().min_by_key(is_home).map(|jump| jump.from().into());
        let mut play = Play {
            cursor: first.unwrap_or_else(|| cursor::centre(game.puzzle().board())),
            game,
            selected: None,
            lingering: false,
            typing: None,
            aim: Aim::default(),
            carried: None,
            gripped: false,
            hint: None,
            question: None,
            showing: VecDeque::new(),
            pause: None,
            motion: None,
            celebration: None,
            undeleted: None,
            testing: false,
            pupil: Pupil::default(),
        };
        if let Some(taught) = play.lesson().and_then(|lesson| lesson.first_hole()) {
            play.cursor = taught.into();
        }
        play
    }

    /// Makes Esc and a win return to Design.
    pub fn begin_test(&mut self) {
        self.testing = true;
    }

    /// Drops everything that was about the position, because the position has changed.
    fn let_go(&mut self) {
        self.put_down();
        (self.hint, self.question, self.motion, self.celebration) = (None, None, None, None);
    }

    fn put_down(&mut self) {
        (self.selected, self.aim, self.carried, self.gripped) = (None, Aim::default(), None, false);
        self.lingering = false;
    }

    /// Undoes the latest thing that Esc can undo. Gives whether there was one.
    fn interrupt(&mut self) -> bool {
        let active = self.selected.is_some() || self.question.is_some() || !self.showing.is_empty();
        self.let_go();
        self.showing.clear();
        active
    }

    fn jumps_from(&self, hole: Hole) -> Vec<Jump> {
        self.game.legal_jumps().into_iter().filter(|jump| jump.from() == hole).collect()
    }
}

impl Screen for Play {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        // The panel offers the capital, and the small letter is a diagonal.
        let why = KEYS.key(Action::Why);
        if key.0 == why.to_lowercase() && self.is_known_lost(cx.open, cx.state) {
            cx.say(Tone::Accent, format!("For why the game is lost, press a capital {why}."));
        }
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn footer(&self, open: &Open, state: &State, footer: &mut Footer) {
        use Action::*;
        let (standing, right) = (self.game.standing(), Go((0, 1)));
        let (holding, playing) = (self.selected.is_some(), standing == Standing::Playing);
        let (begun, lost) = (
            !self.game.line().is_empty(),
            self.is_known_lost(open, state) && open.analysis.proof().is_none(),
        );
        if self.typing.is_some() {
            footer.add_as(true, &KEYS, Accept, "play it");
            return footer.add_as(true, &EVERYWHERE, Common::Back, "stop typing");
        }
        footer.add_as(!self.showing.is_empty(), &EVERYWHERE, Common::Back, "stop");
        footer.add_as(self.testing && !holding, &EVERYWHERE, Common::Back, "design");
        footer.add_as(standing == Standing::Won && !self.testing, &KEYS, Accept, "go on");
        footer.add_as(holding, &KEYS, right, if self.lingering { "jump on" } else { "jump" });
        let board = open.puzzle().board();
        for jump in self.selected.map(|peg| self.jumps_from(peg)).unwrap_or_default() {
            if let Some(action) = keys::diagonal(jump, board.grid()) {
                footer.add_one(&KEYS, action, arrow(board, jump));
            }
        }
        footer.add_as(holding, &EVERYWHERE, Common::Back, "put down");
        footer.add(playing && !holding, &KEYS, &[right]);
        let accept = if self.is_asked() { "this colour" } else { "pick up" };
        footer.add_as(playing && !holding, &KEYS, Accept, accept);
        footer.add(self.game.done() > 0, &KEYS, &[Undo]);
        footer.add(self.game.done() < self.game.turns().len(), &KEYS, &[Redo]);
        footer.add(playing && !lost, &KEYS, &[Hint]);
        footer.add(!self.game.forks().is_empty(), &KEYS, &[NextVariation, DeleteVariation]);
        if playing && !holding {
            footer.add_one(&KEYS, NextPeg(1), "next peg");
        }
        footer.add(begun, &KEYS, &[Restart]);
        footer.add(standing == Standing::Won, &KEYS, &[BestGame, Copy]);
        let next_coach = match state.settings().coach {
            state::Coach::Marks => "quiet coach",
            state::Coach::Quiet => "coach off",
            state::Coach::Off => "coach's marks",
        };
        footer.add(playing, &KEYS, &[Type]);
        footer.add_as(playing, &KEYS, Coach, next_coach);
        footer.add(playing, &KEYS, &[SolveFromHere]);
        footer.add(true, &EVERYWHERE, &[Common::Settings]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        self.draw_screen(view, area);
    }

    fn point(
        &mut self,
        gesture: Gesture,
        target: Option<Target>,
        pointer: Position,
        cx: &mut Context,
    ) {
        match (gesture, target) {
            (Gesture::Press, Some(Target::Row(index))) => return self.click_move_list(cx, index),
            (Gesture::RightPress, Some(Target::Row(index))) => return self.delete_row(cx, index),
            _ => {}
        }
        let place = if let Some(Target::Place(_, place)) = target { Some(place) } else { None };
        self.play_mouse(cx, gesture, place, pointer);
    }

    fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    fn begins_text(&self, key: &Key) -> bool {
        matches!(KEYS.action(key), Some(Action::Type | Action::Save))
    }

    fn type_key(&mut self, key: &Key, cx: &mut Context) -> bool {
        self.take_as_text(key, cx.open.puzzle().board())
    }

    fn paste(&mut self, text: &str) {
        self.typing
            .iter_mut()
            .for_each(|typing| typing.field.insert(&text.replace(['\n', '\r'], " ")));
    }

    fn wheel(&mut self, down: isize, cx: &mut Context) {
        if self.selected.is_none() {
            self.act(cx, Action::Go((down, 0)));
        }
    }

    fn back(&mut self, cx: &mut Context) -> bool {
        let interrupted = self.typing.take().is_some() | self.interrupt();
        if self.testing && !interrupted {
            cx.request(Request::EndTest);
        }
        interrupted || self.testing
    }

    fn leave(&mut self) {
        self.interrupt();
        (self.testing, self.typing) = (false, None);
    }

    fn update(&mut self, cx: &mut Context) {
        self.motion.take_if(|motion| motion.moment(cx.now).is_none());
        self.celebration.take_if(|timer| timer.moment(cx.now).is_none());
        self.show_next(cx);
        self.answer(cx);
    }

    fn is_moving(&self) -> bool {
        self.motion.is_some() || self.celebration.is_some() || !self.showing.is_empty()
    }

    fn urgent_wants(&self, open: &Open, state: &State) -> Vec<Want> {
        self.coach_wants(open, state)
    }

    fn wants(&self, open: &Open, state: &State) -> Vec<Want> {
        let start = open.puzzle().start();
        let par = open.par(state);
        // A par from before solutions were remembered has none to follow.
        let has_way = open.analysis.shortest.from(start).is_some_and(|way| Some(way.moves) == par);
        let needed = par.is_none() || (state.settings().aim_for_par && !has_way);

        let is_lost = self.game.standing() == Standing::Playing && self.is_known_lost(open, state);
        // The move list flags the variations that lose.
        let (line, is_coached) = (self.game.line(), self.is_coached(state));
        let variations = self.game.forks().into_iter().map(|fork| {
            let jumps = [&line[..fork.at], &fork.jumps()].concat();
            let end = pegs_after(start, &jumps);
            let is_open = is_coached && open.outcome_after(&jumps) == Outcome::Unknown;
            (is_open, open.deciding(end), Effort::Glance)
        });
        let own = [
            (is_lost, Task::Ending(Leave::FewestPegs, self.game.pegs()), Effort::Glance),
            (open.analysis.solution().is_some() && needed, Task::Fewest(start), Effort::Glance),
        ];
        wanted(own.into_iter().chain(variations))
    }
}
