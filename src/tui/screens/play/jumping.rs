//! Picking pegs up, jumping, and taking jumps back.

use std::time::Duration;

use ratatui::layout::Position;

use super::Play;
use super::coach::Question;
use super::keys::{Action, diagonal};
use crate::notation::counted;
use crate::proof::Solution;
use crate::puzzle::history::{Place, Standing, Turn};
use crate::puzzle::{Grid, Hole, HoleSet, Jump, Step};
use crate::store::state::{Coach, Record, Remembered};
use crate::tui::board::aim::{STILL_HELD, TWO_WAYS};
use crate::tui::board::cursor::hole_at;
use crate::tui::board::{Motion, cursor};
use crate::tui::dialogs::{game_text, settings};
use crate::tui::input::Gesture;
use crate::tui::keys::Tab;
use crate::tui::look::Tone;
use crate::tui::open::built_in;
use crate::tui::screen::{Context, Request};

const JUMP_TIME: Duration = Duration::from_millis(240);
const NEEDS: &str = "a neighbour with an empty hole behind";
const CELEBRATION: Duration = Duration::from_millis(1500);

impl Play {
    /// After a win, Enter leads on.
    fn leave_won_game(&mut self, cx: &mut Context) {
        cx.request(match built_in::after(cx.open.puzzle()) {
            _ if self.testing => Request::EndTest,
            Some(next) => Request::Resume(next.clone(), None, Tab::Play),
            None => Request::Show(Tab::Library),
        });
    }

    pub(super) fn act(&mut self, cx: &mut Context, action: Action) {
        self.showing.clear();
        match action {
            Action::Go(step) => self.go(cx, step),
            Action::Accept if self.typing.is_some() => self.play_typed(cx),
            Action::Accept if self.game.standing() == Standing::Won => self.leave_won_game(cx),
            // Picking the peg up again, out of habit, must not put it down.
            Action::Accept if self.lingering => {
                self.lingering = false;
                cx.say(Tone::Accent, STILL_HELD);
            }
            Action::Accept if self.selected.map(Place::from) == Some(self.cursor) => {
                self.put_down();
            }
            Action::Accept => self.choose(cx, self.cursor),
            Action::Undo if self.undelete(cx) => {}
            Action::Undo => match self.game.undo() {
                Some(turn) => self.show_turn(cx, turn, true),
                None => cx.say(Tone::Dim, "There is nothing to undo."),
            },
            Action::Redo => match self.game.redo() {
                Some(turn) => self.show_turn(cx, turn, false),
                None => cx.say(Tone::Dim, "There is nothing to redo."),
            },
            Action::Restart if self.game.line().is_empty() && !self.game.was_helped() => {
                cx.say(Tone::Dim, "This is the start already.");
            }
            Action::Restart => {
                self.take_turn(cx, Turn::Restart);
                cx.say(Tone::Plain, "Back at the start. Press u to take that back.");
            }
            Action::Hint if self.is_asked() => self.answer_lesson(cx, None),
            Action::Hint => self.ask(cx, Question::Hint),
            Action::Rewind => match self.lesson().and_then(|lesson| lesson.way_back()) {
                Some(jumps) => {
                    self.seek(cx, jumps);
                    cx.say(Tone::Accent, "Back on the plan.");
                }
                None => self.ask(cx, Question::Rewind),
            },
            Action::SolveFromHere => self.ask(cx, Question::Solve),
            Action::Coach => settings::next_coach(cx, 1),
            Action::AimForPar => settings::switch_par(cx),
            Action::NextPeg(by) => self.next_peg(cx, by),
            Action::Type => self.begin_typing(),
            Action::Guide => self.switch_guide(cx),
            Action::First => self.seek(cx, 0),
            Action::Last => self.seek(cx, usize::MAX),
            Action::NextVariation => self.next_variation(cx),
            Action::DeleteVariation => self.delete_variation(cx),
            Action::Why => self.ask_why(cx),
            Action::BestGame => cx.request(Request::WatchBestGame),
            Action::Copy => game_text::copy(cx, &self.game.line()),
            Action::Save => game_text::save(cx, &self.game.line(), &self.game.forks()),
            Action::DesignFromHere => self.design_from_here(cx),
        }
    }

    /// Goes round the pegs that can jump, in reading order.
    fn next_peg(&mut self, cx: &mut Context, by: isize) {
        let movable: HoleSet = self.game.legal_jumps().iter().map(|jump| jump.from()).collect();
        let mut places: Vec<Place> = movable.iter().map(Place::from).collect();
        if by < 0 {
            places.reverse();
        }
        let is_ahead = |place: &&Place| {
            (by * (place.row - self.cursor.row), by * (place.column - self.cursor.column)) > (0, 0)
        };
        match places.iter().find(is_ahead).or(places.first()) {
            Some(&place) => {
                self.put_down();
                self.cursor = place;
            }
            None => cx.say(Tone::Dim, "No peg can jump."),
        }
    }

    fn go(&mut self, cx: &mut Context, step: Step) {
        let board = *cx.open.puzzle().board();
        let Some(peg) = self.selected else {
            self.cursor = cursor::towards(board.grid(), board.holes(), self.cursor, step);
            return;
        };
        let is_meant = self.aim.take(board.grid(), step);
        let heads = |jump: &Jump| is_meant(jump.direction(board.grid()));
        match self.jumps_from(peg).into_iter().filter(heads).collect::<Vec<_>>()[..] {
            [jump] => self.take_turn(cx, Turn::Jump(jump)),
            [] if self.lingering => {
                self.put_down();
                self.go(cx, step);
            }
            [] if self
                .jumps_from(peg)
                .iter()
                .all(|&jump| diagonal(jump, board.grid()).is_some())
                && board.grid() == Grid::Diagonal =>
            {
                cx.say(
                    Tone::Warning,
                    "This peg can only jump diagonally: press the letter in the hole.",
                )
            }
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
                self.aim.wait(step);
                cx.say(Tone::Accent, TWO_WAYS);
            }
        }
    }

    /// Picks up the peg at a place, or jumps to the hole there.
    fn choose(&mut self, cx: &mut Context, place: Place) {
        let Some(hole) = hole_at(cx.open.puzzle().board(), place) else { return self.put_down() };
        self.cursor = place;
        let name = cx.open.naming().hole(hole);
        if self.is_asked() {
            self.answer_lesson(cx, Some(hole));
        } else if self.game.pegs().contains(hole) {
            self.put_down();
            if self.jumps_from(hole).is_empty() {
                cx.say(Tone::Warning, format!("The peg at {name} has no jump: it needs {NEEDS}."));
            } else {
                self.selected = Some(hole);
            }
        } else if let Some(peg) = self.selected {
            self.jump_between(cx, peg, hole);
        } else {
            cx.say(
                Tone::Warning,
                format!("{name} is empty. First pick up the peg that should jump."),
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
            return cx.say(Tone::Warning, cx.open.naming().reword(&format!("No jump: {reason}.")));
        }
        if matches!(turn, Turn::Jump(_)) && !cx.state.settings().has_jumped {
            cx.state.change_settings(|settings| settings.has_jumped = true);
        }
        let is_led = self.lesson().is_some_and(|lesson| lesson.leads());
        if turn != Turn::Restart && (is_led || cx.state.settings().coach == Coach::Marks) {
            self.game.note_help();
        }
        self.show_turn(cx, turn, false);
        if let Turn::Jump(jump) = turn
            && self.game.standing() == Standing::Playing
            && !self.jumps_from(jump.to()).is_empty()
            && !self.lesson().is_some_and(|lesson| lesson.goes_on_without(jump.to()))
        {
            (self.selected, self.lingering) = (Some(jump.to()), true);
        }
    }

    pub(super) fn show_turn(&mut self, cx: &mut Context, turn: Turn, backwards: bool) {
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
        let is_better = |&best: &usize| moves < best && !self.follows_a_plan();
        if let Some(best) = cx.state.record(&puzzle).fewest().filter(is_better) {
            cx.say(
                Tone::Good,
                format!("A new best: {} fewer than before.", counted(best - moves, "move")),
            );
        }
        let (won, none) = (Some(moves), Record::default());
        let record = if self.game.was_helped() {
            Record { helped: won, ..none }
        } else {
            Record { best: won, ..none }
        };
        cx.state.improve_record(&puzzle, record);
        if let Ok(solution) = Solution::replay(&puzzle, self.game.jumps()) {
            cx.state.remember(Remembered::BestGame, &puzzle, &solution);
        }
        self.celebration = cx.animate(CELEBRATION);
    }
}
