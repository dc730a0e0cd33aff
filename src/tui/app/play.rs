//! Playing: picking pegs up, jumping, and taking jumps back.

use std::collections::VecDeque;
use std::time::Duration;

use ratatui::layout::Position;

use super::coach::Question;
use super::cursor::{self, hole_at};
use super::motion::{Motion, Timer};
use super::{App, Gesture};
use crate::notation::counted;
use crate::puzzle::history::{Game, Place, Standing, Turn};
use crate::puzzle::{Grid, Hole, Jump, Step};
use crate::store::state::Record;
use crate::tui::keys::Action;
use crate::tui::look::Tone;

const JUMP_TIME: Duration = Duration::from_millis(240);
const CELEBRATION: Duration = Duration::from_millis(1500);

#[derive(Debug)]
pub(in crate::tui) struct Play {
    pub game: Game,
    pub cursor: Place,
    /// The peg that has been picked up.
    pub selected: Option<Hole>,
    /// Up (-1) or down (1), while a triangle's two ways there wait for left or right.
    aim: Option<isize>,
    /// Where the mouse has carried the selected peg.
    pub carried: Option<Position>,
    /// Whether the mouse button went down on the selected peg.
    gripped: bool,
    pub hint: Option<Jump>,
    pub question: Option<Question>,
    /// The jumps that "solve from here" has still to play.
    pub showing: VecDeque<Jump>,
    /// The wait before the next of them.
    pub pause: Option<Timer>,
    pub motion: Option<Motion>,
    pub celebration: Option<Timer>,
    /// Whether the game was entered from Design, to which Esc returns.
    pub testing: bool,
}

impl Play {
    pub fn new(game: Game) -> Play {
        let legal = game.legal_jumps();
        // A peg that is home already is a poor one to suggest.
        let is_home = |jump: &&Jump| game.puzzle().goal().pegs().contains(jump.from());
        let first = legal.iter().min_by_key(is_home).map(|jump| jump.from().into());
        Play {
            cursor: first.unwrap_or_else(|| cursor::centre(game.puzzle().board())),
            game,
            selected: None,
            aim: None,
            carried: None,
            gripped: false,
            hint: None,
            question: None,
            showing: VecDeque::new(),
            pause: None,
            motion: None,
            celebration: None,
            testing: false,
        }
    }

    /// Drops everything that was about the position, because the position has changed.
    pub(super) fn let_go(&mut self) {
        self.put_down();
        (self.hint, self.question, self.motion, self.celebration) = (None, None, None, None);
    }

    fn put_down(&mut self) {
        (self.selected, self.aim, self.carried, self.gripped) = (None, None, None, false);
    }

    /// Undoes the latest thing that Esc can undo. Gives whether there was one.
    pub(super) fn back(&mut self) -> bool {
        let active = self.selected.is_some() || self.question.is_some() || !self.showing.is_empty();
        self.let_go();
        self.showing.clear();
        active
    }

    /// The jump with which the peg that jumped last can go on to this hole.
    fn going_on_to(&self, hole: Hole) -> Option<Jump> {
        self.jumps_from(self.game.jumps().last()?.to()).into_iter().find(|jump| jump.to() == hole)
    }

    fn jumps_from(&self, hole: Hole) -> Vec<Jump> {
        self.game.legal_jumps().into_iter().filter(|jump| jump.from() == hole).collect()
    }
}

impl App {
    pub(super) fn play_action(&mut self, action: Action) {
        self.play.showing.clear();
        match action {
            Action::Go(step) => self.go(step),
            Action::Accept if self.play.game.standing() == Standing::Won => self.leave_won_game(),
            Action::Accept if self.play.selected.map(Place::from) == Some(self.play.cursor) => {
                self.play.put_down();
            }
            Action::Accept => self.choose(self.play.cursor),
            Action::Undo => match self.play.game.undo() {
                Some(turn) => self.show_turn(turn, true),
                None => self.say(Tone::Dim, "There is nothing to undo."),
            },
            Action::Redo => match self.play.game.redo() {
                Some(turn) => self.show_turn(turn, false),
                None => self.say(Tone::Dim, "There is nothing to redo."),
            },
            Action::Restart if self.play.game.jumps().is_empty() => {
                self.say(Tone::Dim, "This is the start already.");
            }
            Action::Restart => {
                self.take_turn(Turn::Restart);
                self.say(Tone::Plain, "Back at the start. Press u to take that back.");
            }
            Action::Hint => self.ask(Question::Hint),
            Action::Rewind => self.ask(Question::Rewind),
            Action::SolveFromHere => self.ask(Question::Solve),
            Action::Coach => self.next_coach(1),
            _ => {}
        }
    }

    fn go(&mut self, step: Step) {
        let board = *self.puzzle().board();
        let Some(peg) = self.play.selected else {
            self.play.cursor = cursor::towards(board.grid(), board.holes(), self.play.cursor, step);
            return;
        };
        let step = match (self.play.aim.take(), step) {
            (Some(down), (0, right)) => (down, right),
            _ => step,
        };
        let heads = |jump: &Jump| match jump.direction(board.grid()) {
            (down, _) if board.grid() == Grid::Triangular && step.1 == 0 => down == step.0,
            way => way == step,
        };
        match self.play.jumps_from(peg).into_iter().filter(heads).collect::<Vec<_>>()[..] {
            [jump] => self.take_turn(Turn::Jump(jump)),
            [] => {
                let attempts = board.grid().steps().filter_map(|step| Jump::towards(peg, step));
                match attempts.filter(heads).max_by_key(|&jump| board.has_jump(jump)) {
                    Some(jump) => self.take_turn(Turn::Jump(jump)),
                    None => {
                        self.say(Tone::Warning, "This peg cannot jump that way. Esc puts it down.")
                    }
                }
            }
            _ => {
                self.play.aim = Some(step.0);
                self.say(Tone::Accent, "It can jump two ways there: now press ← or →.");
            }
        }
    }

    /// Picks up the peg at a place, or jumps to the hole there.
    fn choose(&mut self, place: Place) {
        let Some(hole) = hole_at(self.puzzle().board(), place) else { return self.play.put_down() };
        self.play.cursor = place;
        if self.play.game.pegs().contains(hole) {
            self.play.put_down();
            if self.play.jumps_from(hole).is_empty() {
                self.say(Tone::Warning, format!("The peg at {hole} has no jump: it needs a neighbour with an empty hole behind."));
            } else {
                self.play.selected = Some(hole);
            }
        } else if let Some(peg) = self.play.selected {
            self.jump_between(peg, hole);
        } else if let Some(jump) = self.play.going_on_to(hole) {
            self.take_turn(Turn::Jump(jump));
        } else {
            self.say(
                Tone::Warning,
                format!("{hole} is empty. First pick up the peg that should jump."),
            );
        }
    }

    fn jump_between(&mut self, from: Hole, to: Hole) {
        match Jump::new(from, to) {
            Some(jump) => self.take_turn(Turn::Jump(jump)),
            None => self.say(
                Tone::Warning,
                "A peg jumps over one neighbour, into the hole just behind it.",
            ),
        }
    }

    pub(super) fn play_mouse(&mut self, gesture: Gesture, place: Option<Place>, pointer: Position) {
        let on_selected = place.is_some() && place == self.play.selected.map(Place::from);
        match (gesture, place) {
            (Gesture::Press, Some(place)) => {
                self.play.showing.clear();
                self.choose(place);
                self.play.gripped = self.play.selected.map(Place::from) == Some(place);
            }
            (Gesture::Press | Gesture::RightPress, _) => self.play.put_down(),
            (Gesture::Drag, _) if self.play.gripped => {
                self.play.carried = (!on_selected).then_some(pointer);
            }
            (Gesture::Release, _) if self.play.gripped => {
                (self.play.gripped, self.play.carried) = (false, None);
                let board = *self.puzzle().board();
                let onto = place.filter(|_| !on_selected).and_then(|place| hole_at(&board, place));
                if let Some((peg, hole)) = self.play.selected.zip(onto) {
                    self.jump_between(peg, hole);
                    // The hand has carried it there already.
                    self.play.motion = None;
                }
            }
            _ => {}
        }
    }

    /// The one way in which a game moves on.
    pub(super) fn take_turn(&mut self, turn: Turn) {
        if let Err(reason) = self.play.game.take(turn) {
            return self.say(Tone::Warning, format!("No jump: {reason}."));
        }
        if matches!(turn, Turn::Jump(_)) && !self.state.settings().has_jumped {
            self.state.change_settings(|settings| settings.has_jumped = true);
        }
        self.show_turn(turn, false);
    }

    fn show_turn(&mut self, turn: Turn, backwards: bool) {
        self.play.let_go();
        let Some(jump) = turn.jump() else { return };
        let pegs = self.play.game.pegs();
        self.play.cursor = if backwards { jump.from() } else { jump.to() }.into();
        let before = if backwards { pegs } else { jump.flip(pegs) };
        self.play.motion =
            self.animate(JUMP_TIME).map(|timer| Motion { before, jump, backwards, timer });
        if self.play.game.standing() == Standing::Won && !self.play.game.was_shown() {
            self.record_win();
        }
    }

    fn record_win(&mut self) {
        let (puzzle, moves) = (self.puzzle().clone(), self.play.game.move_count());
        if let Some(best) = self.state.record(&puzzle).best.filter(|&best| moves < best) {
            self.say(
                Tone::Good,
                format!("A new best: {} fewer than before.", counted(best - moves, "move")),
            );
        }
        self.state.improve_record(&puzzle, Record { best: Some(moves), par: None });
        self.play.celebration = self.animate(CELEBRATION);
    }
}
