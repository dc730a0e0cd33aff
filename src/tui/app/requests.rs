//! Doing what the screens and dialogs ask for.

use super::{App, Effect};
use crate::puzzle::history::{Standing, Turn};
use crate::puzzle::{Info, Jump, Puzzle};
use crate::store::state::{Kept, Remembered, Work};
use crate::tui::dialogs::generator::Generator;
use crate::tui::keys::{Key, Tab};
use crate::tui::look::Tone;
use crate::tui::open::{Focus, built_in, title};
use crate::tui::screen::{Origin, Request};
use crate::tui::screens::play::Play;
use crate::tui::screens::solution::Source;

impl App {
    pub(super) fn carry_out(&mut self, request: Request) {
        match request {
            Request::Say(tone, text) => self.say(tone, text),
            Request::Show(tab) => self.show(tab),
            Request::TestPlay => {
                self.show(Tab::Play);
                self.screens.play.begin_test();
            }
            Request::Dialog(dialog) => self.dialog = Some(dialog),
            Request::CloseDialog => self.dialog = None,
            Request::Press(name) => self.press(&Key(name.into())),
            Request::Restyle(look) => self.look = *look,
            Request::NameHoles(names) => self.open.names = names,
            Request::Copy(text) => self.effects.push(Effect::Copy(text)),

            Request::Edit(puzzle) => self.change_design(puzzle),
            Request::Amend(puzzle) => {
                self.open.design.amend(puzzle);
                self.follow_design();
            }
            Request::UndoEdit if self.open.design.undo() => self.follow_design(),
            Request::UndoEdit => self.say(Tone::Dim, "There is nothing to undo."),
            Request::RedoEdit if self.open.design.redo() => self.follow_design(),
            Request::RedoEdit => self.say(Tone::Dim, "There is nothing to redo."),
            Request::Open(puzzle, path) => {
                self.open(puzzle, Origin::Lasting, path);
                self.leave_library();
            }
            Request::OpenAsEdit(puzzle, origin) => {
                self.open_as_edit(puzzle, origin);
                self.leave_library();
            }
            Request::Resume(puzzle, kept, tab) => {
                self.resume(puzzle, kept.as_deref());
                self.show(tab);
            }
            Request::Generate => {
                self.show_dialog(Generator::new(*self.puzzle().board(), self.recipe))
            }
            Request::Watch(jumps) => self.watch(Source::Given, jumps),
            Request::WatchBestGame => match self
                .state
                .remembered(Remembered::BestGame, self.open.puzzle())
            {
                Some(best) => self.watch(Source::BestGame, best.jumps().to_vec()),
                None => self
                    .say(Tone::Dim, "No game of this puzzle is kept yet. Your best win will be."),
            },
            Request::PlayFrom(jumps) => {
                self.show(Tab::Play);
                self.lend(|screens, _, cx| screens.play.play_from(cx, &jumps));
            }
            Request::StudyGame => {
                self.set_focus(Focus::Game);
                self.show(Tab::Solution);
            }

            Request::Saved(puzzle, path) => {
                self.open.path = path;
                self.take_as_saved(puzzle);
                self.keep();
                if self.tab == Tab::Library {
                    self.lend(|screens, _, cx| screens.library.reload(cx));
                }
            }
            Request::Renamed { from, to } => {
                if self.open.saved == Some(from) {
                    self.take_as_saved(to.puzzle.clone());
                }
                self.lend(|screens, _, cx| screens.library.show_saved(cx, &to));
            }
            Request::Discarded(kept) => self.let_go_of(&kept),

            Request::Retry(task) => self.open.jobs.retry(task),
            Request::Forget(task) => self.open.jobs.forget(task),
            Request::NextMethod => self.next_method(),
        }
        self.follow_game();
    }

    fn watch(&mut self, source: Source, jumps: Vec<Jump>) {
        self.set_focus(Focus::Start);
        self.screens.solution.load(source, jumps);
        self.show(Tab::Solution);
    }

    pub(super) fn set_focus(&mut self, focus: Focus) {
        self.open.focus = focus;
        self.follow_game();
    }

    fn leave_library(&mut self) {
        if self.tab == Tab::Library {
            self.show(Tab::Play);
        }
    }

    /// One step to undo. A puzzle from the collection stops passing for the original.
    fn change_design(&mut self, mut puzzle: Puzzle) {
        if !puzzle.same_rules(self.puzzle()) && built_in::contains(self.puzzle()) {
            let name = Some(format!("{} variation", title(self.puzzle())));
            puzzle = puzzle.with_info(Info { name, ..Info::default() });
        }
        self.open.design.change(puzzle);
        self.follow_design();
    }

    fn take_as_saved(&mut self, puzzle: Puzzle) {
        if puzzle.info() != self.puzzle().info() {
            self.open.design.describe(puzzle.info());
        }
        self.open.saved = Some(puzzle);
        self.follow_design();
    }

    fn resume(&mut self, puzzle: Puzzle, kept: Option<&Kept>) {
        let is_draft = kept.is_some_and(|kept| kept.work() == Work::Draft);
        if puzzle != *self.puzzle() {
            self.open(puzzle, if is_draft { Origin::Fleeting } else { Origin::Lasting }, None);
        }
        if let Some(kept) = kept {
            self.state.take_up(kept);
            if !is_draft {
                self.screens.play = Play::new(kept.game().clone());
            }
        }
        let mut game = self.screens.play.game.clone();
        if game.standing() == Standing::Won
            && !game.jumps().is_empty()
            && game.take(Turn::Restart).is_ok()
        {
            self.screens.play = Play::new(game);
        }
    }

    /// Stops work that was deleted from being stored again at once, because it is open.
    fn let_go_of(&mut self, kept: &Kept) {
        let puzzle = kept.game().puzzle();
        match kept.work() {
            Work::Draft if puzzle == self.puzzle() => self.open.saved = Some(puzzle.clone()),
            Work::Game if *kept.game() == self.screens.play.game => {
                self.screens.play = Play::new(self.state.resume_game(puzzle));
            }
            _ => {}
        }
    }
}
