//! Ordering a new puzzle from the generator.

use std::time::{SystemTime, UNIX_EPOCH};

use ratatui::layout::Rect;

use super::form;
use super::form::{Field, clicked, field, on_or_off};
use crate::generate::{Difficulty, Generated, Recipe};
use crate::puzzle::{Board, StandardBoard};
use crate::tui::jobs::{Effort, Finding, Status, Task, Want, wanted};
use crate::tui::keys::{DIALOG, DialogAction, Footer, Key};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog, Origin, Request, cycle};
use crate::tui::view::View;

/// What the generator is asked for.
#[derive(Clone, Debug)]
pub(in crate::tui) struct Generator {
    recipe: Recipe,
    /// The board that was open, which is on offer beside the standard ones.
    own_board: Board,
    row: usize,
    /// Whether the next digit starts a new number.
    fresh: bool,
    working: bool,
    fault: Option<String>,
}

impl Generator {
    const BOARD: usize = 0;
    const PEGS: usize = 1;
    const DIFFICULTY: usize = 2;
    const SYMMETRIC: usize = 3;
    const SEED: usize = 4;

    /// For the open board, or with the next seed if a puzzle has been generated before.
    pub fn new(board: Board, last: Option<Recipe>) -> Generator {
        let recipe = match last {
            Some(last) => Recipe { seed: last.seed.wrapping_add(1), ..last },
            None => Recipe {
                board,
                pegs: (board.holes().len() * 2 / 5).clamp(2, 24),
                difficulty: Difficulty::Medium,
                seed: SystemTime::now()
                    .duration_since(UNIX_EPOCH)
                    .map_or(0, |time| time.as_secs() % 10_000),
                symmetric: false,
            },
        };
        Generator { recipe, own_board: board, row: 0, fresh: true, working: false, fault: None }
    }

    fn fields(&self) -> Vec<Field> {
        let Recipe { board, pegs, difficulty, seed, symmetric } = self.recipe;
        let standard = StandardBoard::ALL.into_iter().find(|standard| standard.board() == board);
        vec![
            field(
                "Board",
                standard.map_or("This board", |standard| standard.title),
                "The one that is open, or a standard one.",
            ),
            field("Pegs", pegs, "The pegs at the start; one is left at the finish."),
            field("Difficulty", difficulty.name(), "Measured by how rarely random play wins."),
            field("Symmetric", on_or_off(symmetric), "A start that is its own mirror image."),
            field("Seed", seed, "The same seed gives the same puzzle, on any computer."),
        ]
    }

    fn change(&mut self, by: isize) {
        let recipe = &mut self.recipe;
        match self.row {
            Generator::BOARD => {
                let mut boards = StandardBoard::ALL.map(|standard| standard.board()).to_vec();
                if !boards.contains(&self.own_board) {
                    boards.push(self.own_board);
                }
                recipe.board = cycle(&boards, recipe.board, by);
            }
            Generator::PEGS => recipe.pegs = recipe.pegs.saturating_add_signed(by),
            Generator::DIFFICULTY => {
                recipe.difficulty = cycle(&Difficulty::ALL, recipe.difficulty, by)
            }
            Generator::SYMMETRIC => recipe.symmetric ^= true,
            _ => recipe.seed = recipe.seed.saturating_add_signed(by as i64),
        }
        recipe.pegs = recipe.pegs.min(recipe.board.holes().len() - 1).max(2);
        (self.working, self.fault) = (false, None);
    }

    /// Numbers can be typed as well as stepped.
    fn type_digit(&mut self, key: &Key) -> bool {
        let fresh = std::mem::replace(&mut self.fresh, true);
        let edit = |number: u64| match key.character().and_then(|digit| digit.to_digit(10)) {
            Some(digit) if fresh => Some(digit.into()),
            Some(digit) => number.checked_mul(10)?.checked_add(digit.into()),
            None => (key.0 == "backspace").then_some(number / 10),
        };
        match (self.row, edit(self.recipe.pegs as u64), edit(self.recipe.seed)) {
            (Generator::PEGS, Some(pegs), _) => self.recipe.pegs = pegs.min(999) as usize,
            (Generator::SEED, _, Some(seed)) => self.recipe.seed = seed,
            _ => return false,
        }
        (self.fresh, self.working, self.fault) = (false, false, None);
        true
    }
}

impl Dialog for Generator {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        match action {
            DialogAction::Accept => {
                cx.request(Request::Forget(Task::Generate(self.recipe)));
                (self.working, self.fault) = (true, None);
            }
            DialogAction::Go((0, by)) => self.change(by),
            _ => self.row = action.row_after(self.row, self.fields().len()),
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let task = Task::Generate(self.recipe);
        let remark = match (&self.fault, view.open.jobs.status(task)) {
            (Some(fault), _) => Some(view.line(Tone::Bad, fault)),
            _ if !self.working => None,
            (None, Status::Stopped(_)) => view.progress(task).map(|why| view.line(Tone::Bad, why)),
            (None, _) => Some(view.line(Tone::Accent, format!("{} Generating", view.spinner()))),
        };
        form::draw(view, area, "Generate a puzzle", &self.fields(), self.row, remark);
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        self.act(clicked(row, self.row, DialogAction::Go((0, 1))), cx);
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(true, &DIALOG, &[DialogAction::Go((1, 0)), DialogAction::Go((0, 1))]);
        footer.add_as(true, &DIALOG, DialogAction::Accept, "generate");
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn type_key(&mut self, key: &Key, _: &mut Context) -> bool {
        self.type_digit(key)
    }

    fn wants(&self) -> Vec<Want> {
        wanted([(self.working, Task::Generate(self.recipe), Effort::Asked)])
    }

    fn receive(&mut self, finding: &Finding, cx: &mut Context) {
        let Finding::Generated(_, result) = finding else { return };
        self.working = false;
        match result {
            Ok(Generated { puzzle, difficulty, .. }) => {
                cx.close_dialog();
                cx.request(Request::OpenAsEdit(puzzle.clone(), Origin::Lasting));
                if *difficulty != self.recipe.difficulty {
                    let nearest = difficulty.name();
                    cx.say(
                        Tone::Warning,
                        format!("The nearest found with so many pegs is {nearest}."),
                    );
                }
            }
            Err(error) => self.fault = Some(format!("No puzzle: {error}.")),
        }
    }
}
