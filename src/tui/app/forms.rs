//! The two dialogs that are rows of values: the settings and the generator.

use std::time::{SystemTime, UNIX_EPOCH};

use super::dialog::Dialog;
use super::opening::Origin;
use super::{App, Preferences, cycle};
use crate::generate::{Difficulty, GenerateError, Generated, Recipe};
use crate::puzzle::{Board, StandardBoard};
use crate::store::state::Coach;
use crate::tui::jobs::Task;
use crate::tui::keys::Key;
use crate::tui::look::{Depth, Look, Theme, Tone};

/// A row of a form.
pub(in crate::tui) struct Field {
    pub name: &'static str,
    pub value: String,
    pub help: String,
}

fn field(name: &'static str, value: impl ToString, help: &str) -> Field {
    Field { name, value: value.to_string(), help: help.to_owned() }
}

fn on_or_off(on: bool) -> &'static str {
    if on { "on" } else { "off" }
}

/// What the generator is asked for.
#[derive(Clone, Debug)]
pub(in crate::tui) struct Order {
    recipe: Recipe,
    /// The board that was open, which is on offer beside the standard ones.
    own_board: Board,
    pub row: usize,
    /// Whether the next digit starts a new number.
    fresh: bool,
    pub working: bool,
    pub fault: Option<String>,
}

impl Order {
    const BOARD: usize = 0;
    const PEGS: usize = 1;
    const DIFFICULTY: usize = 2;
    const SYMMETRIC: usize = 3;
    const SEED: usize = 4;

    pub fn fields(&self) -> Vec<Field> {
        let Recipe { board, pegs, difficulty, seed, symmetric } = self.recipe;
        let standard = StandardBoard::ALL.into_iter().find(|standard| standard.board() == board);
        vec![
            field("Board", standard.map_or("This board", |standard| standard.title), ""),
            field("Pegs", pegs, "The pegs at the start; one is left at the finish."),
            field("Difficulty", difficulty.name(), "Measured by how rarely random play wins."),
            field("Symmetric", on_or_off(symmetric), "A start that is its own mirror image."),
            field("Seed", seed, "The same seed gives the same puzzle, on any computer."),
        ]
    }

    pub(super) fn change(&mut self, by: isize) {
        let recipe = &mut self.recipe;
        match self.row {
            Order::BOARD => {
                let mut boards = StandardBoard::ALL.map(|standard| standard.board()).to_vec();
                if !boards.contains(&self.own_board) {
                    boards.push(self.own_board);
                }
                recipe.board = cycle(&boards, recipe.board, by);
            }
            Order::PEGS => recipe.pegs = recipe.pegs.saturating_add_signed(by),
            Order::DIFFICULTY => recipe.difficulty = cycle(&Difficulty::ALL, recipe.difficulty, by),
            Order::SYMMETRIC => recipe.symmetric ^= true,
            _ => recipe.seed = recipe.seed.saturating_add_signed(by as i64),
        }
        recipe.pegs = recipe.pegs.min(recipe.board.holes().len() - 1).max(2);
        (self.working, self.fault) = (false, None);
    }

    /// Numbers can be typed as well as stepped.
    pub(super) fn type_key(&mut self, key: &Key) -> bool {
        let fresh = std::mem::replace(&mut self.fresh, true);
        let edit = |number: u64| match key.character().and_then(|digit| digit.to_digit(10)) {
            Some(digit) if fresh => Some(digit.into()),
            Some(digit) => number.checked_mul(10)?.checked_add(digit.into()),
            None => (key.0 == "backspace").then_some(number / 10),
        };
        match (self.row, edit(self.recipe.pegs as u64), edit(self.recipe.seed)) {
            (Order::PEGS, Some(pegs), _) => self.recipe.pegs = pegs.min(999) as usize,
            (Order::SEED, _, Some(seed)) => self.recipe.seed = seed,
            _ => return false,
        }
        (self.fresh, self.working, self.fault) = (false, false, None);
        true
    }
}

impl App {
    pub fn settings_fields(&self) -> Vec<Field> {
        let Preferences { theme, ascii, animation } = self.preferences;
        let about = match self.look.depth {
            Depth::None => "NO_COLOR is set, so no theme shows.",
            Depth::Named => "This terminal has 16 colours, so the basic theme is used.",
            Depth::Indexed | Depth::Rgb => &self.look.theme.about,
        };
        let coach = match self.state.settings().coach {
            Coach::Marks => "marks",
            Coach::Quiet => "quiet",
            Coach::Off => "off",
        };
        vec![
            field("Theme", theme, about),
            field("ASCII only", on_or_off(ascii), "For terminals in which the board looks ragged."),
            field("Animation", on_or_off(animation), "Whether pegs are seen to travel."),
            field("Coach", coach, "Marks every jump; or only says if you can still win."),
        ]
    }

    pub(super) fn change_setting(&mut self, row: usize, by: isize) {
        let Preferences { theme, ascii, animation } = &mut self.preferences;
        match row {
            0 => {
                *theme = cycle(&Theme::NAMES, *theme, by);
                self.state.change_settings(|stored| stored.theme = Some(theme.to_string()));
            }
            1 => {
                *ascii ^= true;
                self.state.change_settings(|stored| stored.ascii = *ascii);
            }
            2 => {
                *animation ^= true;
                self.state.change_settings(|stored| stored.animation = *animation);
            }
            _ => return self.next_coach(by),
        }
        self.look = Look::new(theme, self.look.depth, *ascii);
    }

    pub(super) fn offer_generator(&mut self) {
        let board = *self.puzzle().board();
        let recipe = match &self.order {
            Some(last) => Recipe { seed: last.recipe.seed.wrapping_add(1), ..last.recipe },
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
        let order =
            Order { recipe, own_board: board, row: 0, fresh: true, working: false, fault: None };
        self.dialog = Some(Dialog::Generator(order));
    }

    pub(super) fn place_order(&mut self, order: Order) {
        self.jobs.forget(Task::Generate);
        self.dialog = Some(Dialog::Generator(Order { working: true, fault: None, ..order }));
    }

    /// What the generator is working on. Closing or changing the form stops it.
    pub(super) fn ordered(&self) -> Option<Recipe> {
        match &self.dialog {
            Some(Dialog::Generator(order)) if order.working => Some(order.recipe),
            _ => None,
        }
    }

    pub(super) fn take_generated(&mut self, result: Result<Generated, GenerateError>) {
        let Some(Dialog::Generator(order)) = &mut self.dialog else { return };
        order.working = false;
        match result {
            Ok(Generated { puzzle, difficulty, .. }) => {
                let wanted = order.recipe.difficulty;
                (self.order, self.dialog) = (Some(order.clone()), None);
                self.open_as_edit(puzzle, Origin::Lasting);
                self.leave_library();
                if difficulty != wanted {
                    let nearest = difficulty.name();
                    self.say(
                        Tone::Warning,
                        format!("The nearest found with so many pegs is {nearest}."),
                    );
                }
            }
            Err(error) => order.fault = Some(format!("No puzzle: {error}.")),
        }
    }
}
