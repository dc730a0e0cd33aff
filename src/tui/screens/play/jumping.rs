//! Picking pegs up, jumping, and taking jumps back.

use std::time::Duration;

use ratatui::layout::Position;

use super::Play;
use super::coach::Question;
use super::keys::Action;
use crate::notation::counted;
use crate::puzzle::history::{Place, Standing, Turn};
use crate::puzzle::{Grid, Hole, Jump, Step};
use crate::store::state::Record;
use crate::tui::board::cursor::hole_at;
use crate::tui::board::{Motion, cursor};
use crate::tui::dialogs::settings;
use crate::tui::input::Gesture;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screen::{Context, Request};

const JUMP_TIME: Duration = Duration::from_millis(240);
const CELEBRATION: Duration = Duration::from_millis(1500);

impl Play {
    /// After a win, Enter leads on.
    fn leave_won_game(&mut self, cx: &mut Context) {
        cx.request(match built_in::after(cx.open.puzzle()) {
            _ if self.testing => Request::Show(Tab::Design),
            Some(next) => Request::Resume(next.clone(), None, Tab::Play),
            None => Request::Show(Tab::Library),
        });
    }

    pub(super) fn act(&mut self, cx: &mut Context, action: Action) {
        self.showing.clear();
        match action {
            Action::Go(step) => self.go(cx, step),
            Action::Accept if self.game.standing() == Standing::Won => self.leave_won_game(cx),
            Action::Accept if self.selected.map(Place::from) == Some(self.cursor) => {
                self.put_down();
            }
            Action::Accept => self.choose(cx, self.cursor),
            Action::Undo => match self.game.undo() {
                Some(turn) => self.show_turn(cx, turn, true),
                None => cx.say(Tone::Dim, "There is nothing to undo."),
            },
            Action::Redo => match self.game.redo() {
                Some(turn) => self.show_turn(cx, turn, false),
                None => cx.say(Tone::Dim, "There is nothing to redo."),
            },
            Action::Restart if self.game.jumps().is_empty() => {
                cx.say(Tone::Dim, "This is the start already.");
            }
            Action::Restart => {
                self.take_turn(cx, Turn::Restart);
                cx.say(Tone::Plain, "Back at the start. Press u to take that back.");
            }
            Action::Hint => self.ask(cx, Question::Hint),
            Action::Rewind => self.ask(cx, Question::Rewind),
            Action::SolveFromHere => self.ask(cx, Question::Solve),
            Action::Coach => settings::next_coach(cx, 1),
        }
    }

    fn go(&mut self, cx: &mut Context, step: Step) {
        let board = *cx.open.puzzle().board();
        let Some(peg) = self.selected else {
            self.cursor = cursor::towards(board.grid(), board.holes(), self.cursor, step);
            return;
        };
        let step = match (self.aim.take(), step) {
            (Some(down), (0, right)) => (down, right),
            _ => step,
        };
        let heads = |jump: &Jump| match jump.direction(board.grid()) {
            (down, _) if board.grid() == Grid::Triangular && step.1 == 0 => down == step.0,
            way => way == step,
        };
        match self.jumps_from(peg).into_iter().filter(heads).collect::<Vec<_>>()[..] {
            [jump] => self.take_turn(cx, Turn::Jump(jump)),
            [] => {
                let attempts = board.grid().steps().filter_map(|step| Jump::towards(peg, step));
                match attempts.filter(heads).max_by_key(|&jump| board.has_jump(jump)) {
                    Some(jump) => self.take_turn(cx, Turn::Jump(jump)),
                    None => {
                        cx.say(Tone::Warning, "This peg cannot jump that way. Esc puts it down.")
                    }
                }
            }
            _ => {
                self.aim = Some(step.0);
                cx.say(Tone::Accent, "It can jump two ways there: now press ← or →.");
            }
        }
    }

    /// Picks up the peg at a place, or jumps to the hole there.
    fn choose(&mut self, cx: &mut Context, place: Place) {
        let Some(hole) = hole_at(cx.open.puzzle().board(), place) else { return self.put_down() };
        self.cursor = place;
        if self.game.pegs().contains(hole) {
            self.put_down();
            if self.jumps_from(hole).is_empty() {
                cx.say(Tone::Warning, format!("The peg at {hole} has no jump: it needs a neighbour with an empty hole behind."));
            } else {
                self.selected = Some(hole);
            }
        } else if let Some(peg) = self.selected {
            self.jump_between(cx, peg, hole);
        } else if let Some(jump) = self.going_on_to(hole) {
            self.take_turn(cx, Turn::Jump(jump));
        } else {
            cx.say(
                Tone::Warning,
                format!("{hole} is empty. First pick up the peg that should jump."),
            );
        }
    }

    fn jump_between(&mut self, cx: &mut Context, from: Hole, to: Hole) {
        match Jump::new(from, to) {
            Some(jump) => self.take_turn(cx, Turn::Jump(jump)),
            None => cx.say(
                Tone::Warning,
                "A peg jumps over one neighbour, into the hole just behind it.",
            ),
        }
    }

    pub(super) fn play_mouse(
        &mut self,
        cx: &mut Context,
        gesture: Gesture,
        place: Option<Place>,
        pointer: Position,
    ) {
        let on_selected = place.is_some() && place == self.selected.map(Place::from);
        match (gesture, place) {
            (Gesture::Press, Some(place)) => {
                self.showing.clear();
                self.choose(cx, place);
                self.gripped = self.selected.map(Place::from) == Some(place);
            }
            (Gesture::Press | Gesture::RightPress, _) => self.put_down(),
            (Gesture::Drag, _) if self.gripped => {
                self.carried = (!on_selected).then_some(pointer);
            }
            (Gesture::Release, _) if self.gripped => {
                (self.gripped, self.carried) = (false, None);
                let board = *cx.open.puzzle().board();
                let onto = place.filter(|_| !on_selected).and_then(|place| hole_at(&board, place));
                if let Some((peg, hole)) = self.selected.zip(onto) {
                    self.jump_between(cx, peg, hole);
                    // The hand has carried it there already.
                    self.motion = None;
                }
            }
            _ => {}
        }
    }

    /// The one way in which a game moves on.
    pub(super) fn take_turn(&mut self, cx: &mut Context, turn: Turn) {
        if let Err(reason) = self.game.take(turn) {
            return cx.say(Tone::Warning, format!("No jump: {reason}."));
        }
        if matches!(turn, Turn::Jump(_)) && !cx.state.settings().has_jumped {
            cx.state.change_settings(|settings| settings.has_jumped = true);
        }
        self.show_turn(cx, turn, false);
    }

    fn show_turn(&mut self, cx: &mut Context, turn: Turn, backwards: bool) {
        self.let_go();
        let Some(jump) = turn.jump() else { return };
        let pegs = self.game.pegs();
        self.cursor = if backwards { jump.from() } else { jump.to() }.into();
        let before = if backwards { pegs } else { jump.flip(pegs) };
        self.motion = cx.animate(JUMP_TIME).map(|timer| Motion { before, jump, backwards, timer });
        if self.game.standing() == Standing::Won && !self.game.was_shown() {
            self.record_win(cx);
        }
    }

    fn record_win(&mut self, cx: &mut Context) {
        let (puzzle, moves) = (cx.open.puzzle().clone(), self.game.move_count());
        if let Some(best) = cx.state.record(&puzzle).best.filter(|&best| moves < best) {
            cx.say(
                Tone::Good,
                format!("A new best: {} fewer than before.", counted(best - moves, "move")),
            );
        }
        cx.state.improve_record(&puzzle, Record { best: Some(moves), par: None });
        self.celebration = cx.animate(CELEBRATION);
    }
}
