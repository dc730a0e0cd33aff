//! Doing what the screens and dialogs ask for.

use super::{App, Effect};
use crate::puzzle::history::Design;
use crate::puzzle::{Info, Jump, Puzzle};
use crate::store::state::Remembered;
use crate::tui::dialogs::generator::Generator;
use crate::tui::keys::{Key, Tab};
use crate::tui::look::Tone;
use crate::tui::open::{Focus, built_in, title};
use crate::tui::screen::Request;
use crate::tui::screens::solution::Source;

impl App {
    pub(super) fn carry_out(&mut self, request: Request) {
        if let Some(request) = self.ask_before_leaving(request) {
            self.grant(request);
        }
    }

    fn grant(&mut self, request: Request) {
        match request {
            Request::Say(tone, text) => self.say(tone, text),
            Request::Show(tab) => self.show(tab),
            Request::TestPlay => {
                self.show(Tab::Play);
                self.screens.play.begin_test();
            }
            Request::EndTest => {
                self.show(Tab::Design);
                self.screens.design.end_test();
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
            Request::Solved(solution) => self.take_solution(solution),
            Request::UndoEdit if !self.step_design(Design::undo) => {
                self.say(Tone::Dim, "There is nothing to undo.")
            }
            Request::RedoEdit if !self.step_design(Design::redo) => {
                self.say(Tone::Dim, "There is nothing to redo.")
            }
            Request::UndoEdit | Request::RedoEdit => {}
            Request::Open(puzzle, path) => {
                self.open(puzzle, path);
                self.leave_library();
            }
            Request::OpenAsEdit(puzzle, origin) => {
                self.open_as_edit(puzzle, origin);
                self.leave_library();
            }
            Request::Resume(puzzle, stored, tab) => {
                self.resume(puzzle, stored);
                self.show(tab);
            }
            Request::Anyway(request) => self.grant(*request),
            Request::QuitAnyway => self.effects.push(Effect::Quit),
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
            Request::HintAfter(jumps) => {
                self.grant(Request::PlayFrom(jumps));
                self.lend(|screens, _, cx| screens.play.give_hint(cx));
            }
            Request::Explain(example) => {
                let interrupted = (self.puzzle().clone(), self.screens.play.pupil);
                self.open(example, None);
                self.show(Tab::Solution);
                self.interrupted = Some(interrupted);
                self.say(Tone::Accent, "Another puzzle, as an example. Esc returns to the lesson.");
            }
            Request::Look => self.curtained = false,
            Request::StudyGame => {
                self.set_focus(Focus::Game);
                self.show(Tab::Solution);
            }

            Request::Saved(puzzle, file) => {
                self.take_as_saved(puzzle, file);
                self.keep();
                if self.tab == Tab::Library {
                    self.lend(|screens, _, cx| screens.library.reload(cx));
                }
            }
            Request::Renamed { from, to } => {
                self.follow_renaming(&from, &to);
                self.lend(|screens, _, cx| screens.library.show_saved(cx, &to.path));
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
        self.keep_work();
        self.open.design.change(puzzle);
        self.follow_design();
    }
}
