//! Dialogs: questions and lists that cover the screen until they are answered.

use std::fmt::Display;
use std::path::PathBuf;

use super::files::Destination;
use super::forms::Order;
use super::opening::Origin;
use super::{App, Tab};
use crate::notation::clean_text;
use crate::puzzle::{Goal, HoleSet, Puzzle, StandardBoard};
use crate::solver::{Change, Repair, Side};
use crate::store::Saved;
use crate::tui::keys::{Action, Context, Key};
use crate::tui::look::Tone;

/// Room for any path, and for the share code of the largest board.
const LONGEST_TEXT: usize = 4096;

#[derive(Debug)]
pub(in crate::tui) enum Dialog {
    Help {
        top: usize,
    },
    Message {
        title: &'static str,
        lines: Vec<String>,
    },
    Share(String),
    Prompt(Prompt),
    /// Whether to save over another puzzle.
    Replace(Destination),
    Choice(Choice),
    Settings {
        row: usize,
    },
    Generator(Order),
}

/// One line of text being typed.
#[derive(Debug)]
pub(in crate::tui) struct Prompt {
    pub purpose: Purpose,
    /// The text before the caret, and after it.
    pub before: String,
    pub after: String,
    /// Whether the text is still the suggestion, which typing replaces.
    pub suggested: bool,
    /// Why the last answer did not do.
    pub fault: Option<String>,
}

#[derive(Debug)]
pub(in crate::tui) enum Purpose {
    Open,
    Save,
    Describe,
    Rename(Box<Saved>),
}

/// Puzzles to choose from, each with a preview.
#[derive(Debug)]
pub(in crate::tui) struct Choice {
    pub title: &'static str,
    pub offers: Vec<Offer>,
    pub row: usize,
    pub taking: Taking,
}

#[derive(Debug)]
pub(in crate::tui) struct Offer {
    pub label: String,
    pub note: String,
    pub puzzle: Puzzle,
}

/// What is done with the puzzle that is chosen.
#[derive(Debug)]
pub(in crate::tui) enum Taking {
    Board,
    Repair,
    Reading(Option<PathBuf>),
}

impl Prompt {
    pub(super) fn new(purpose: Purpose, text: String) -> Prompt {
        let suggested = !text.is_empty();
        Prompt { purpose, before: clean_text(&text), after: String::new(), suggested, fault: None }
    }

    pub(super) fn insert(&mut self, text: &str) {
        if std::mem::take(&mut self.suggested) {
            self.before.clear();
        }
        let room = LONGEST_TEXT.saturating_sub(self.before.len() + self.after.len());
        self.before.extend(clean_text(text).chars().take(room));
        self.fault = None;
    }

    fn type_key(&mut self, key: &Key) -> bool {
        let first = self.after.chars().next().map_or(0, char::len_utf8);
        match (key.character(), key.0.as_str()) {
            (Some(character), _) => self.insert(&character.to_string()),
            (_, "backspace") => drop(self.before.pop()),
            (_, "delete") => drop(self.after.drain(..first)),
            (_, "ctrl-u") => self.before.clear(),
            (_, "←") => self.after.insert_str(0, &String::from_iter(self.before.pop())),
            (_, "→") => self.before.extend(self.after.drain(..first)),
            (_, "home" | "ctrl-a") => self.after.insert_str(0, &std::mem::take(&mut self.before)),
            (_, "end" | "ctrl-e") => self.before += &std::mem::take(&mut self.after),
            _ => return false,
        }
        self.suggested = false;
        true
    }
}

impl Dialog {
    pub(super) fn message(title: &'static str, lines: &[impl Display]) -> Dialog {
        let texts = lines.iter().map(ToString::to_string);
        let lines = texts.flat_map(|text| text.lines().map(clean_text).collect::<Vec<_>>());
        Dialog::Message { title, lines: lines.collect() }
    }

    /// Gives whether the key was taken as text.
    pub(super) fn type_key(&mut self, key: &Key) -> bool {
        match self {
            Dialog::Prompt(prompt) => prompt.type_key(key),
            Dialog::Generator(order) => order.type_key(key),
            _ => false,
        }
    }
}

pub(in crate::tui) fn describe_repair(repair: &Repair) -> String {
    let side = if repair.side == Side::Start { "Start" } else { "Finish" };
    match repair.change {
        Change::Add(hole) => format!("{side}: add a peg at {hole}"),
        Change::Remove(hole) => format!("{side}: take away {hole}"),
        Change::Move { from, to } => format!("{side}: move {from} to {to}"),
    }
}

impl App {
    pub(super) fn dialog_action(&mut self, action: Action) {
        let Some(mut dialog) = self.dialog.take() else { return };
        let down = match action {
            Action::Back => return,
            Action::Accept => return self.accept(dialog),
            Action::Go((down, _)) => down,
            Action::Page(pages) => 10 * pages,
            _ => 0,
        };
        let moved =
            |row: usize, rows: usize| row.saturating_add_signed(down).min(rows.saturating_sub(1));
        match (&mut dialog, action) {
            (Dialog::Help { top }, _) => {
                let lines =
                    Context::Tab(self.tab).bindings().len() + Context::Everywhere.bindings().len();
                *top = moved(*top, lines);
            }
            (Dialog::Choice(choice), _) => choice.row = moved(choice.row, choice.offers.len()),
            (Dialog::Settings { row }, Action::Go((0, by))) => self.change_setting(*row, by),
            (Dialog::Settings { row }, _) => *row = moved(*row, self.settings_fields().len()),
            (Dialog::Generator(order), Action::Go((0, by))) => order.change(by),
            (Dialog::Generator(order), _) => order.row = moved(order.row, order.fields().len()),
            _ => {}
        }
        self.dialog = Some(dialog);
    }

    /// A first click chooses a row, and a second acts on it.
    pub(super) fn click_dialog_row(&mut self, clicked: usize) {
        let (row, action) = match &self.dialog {
            Some(Dialog::Choice(choice)) => (choice.row, Action::Accept),
            Some(Dialog::Settings { row } | Dialog::Generator(Order { row, .. })) => {
                (*row, Action::Go((0, 1)))
            }
            _ => return,
        };
        self.dialog_action(if row == clicked {
            action
        } else {
            Action::Go((clicked as isize - row as isize, 0))
        });
    }

    fn accept(&mut self, dialog: Dialog) {
        match dialog {
            Dialog::Prompt(mut prompt) => {
                let text = format!("{}{}", prompt.before, prompt.after);
                let answered = match &prompt.purpose {
                    Purpose::Open => self.open_named(text.trim()),
                    Purpose::Save => self.save_as(text.trim()),
                    Purpose::Rename(saved) => self.rename(saved, text.trim()),
                    Purpose::Describe => {
                        let mut info = self.puzzle().info().clone();
                        info.about = Some(text.trim().to_owned()).filter(|about| !about.is_empty());
                        self.change_design(self.puzzle().clone().with_info(info));
                        Ok(())
                    }
                };
                if let Err(fault) = answered {
                    prompt.fault = Some(clean_text(&fault));
                    self.dialog = Some(Dialog::Prompt(prompt));
                }
            }
            Dialog::Replace(destination) => self.save_over(&destination),
            Dialog::Choice(Choice { offers, row, taking, .. }) => {
                let Some(Offer { puzzle, .. }) = offers.into_iter().nth(row) else { return };
                match taking {
                    Taking::Board => self.open_as_edit(puzzle, Origin::Lasting),
                    Taking::Repair => self.change_design(puzzle),
                    Taking::Reading(None) => self.open_as_edit(puzzle, Origin::Fleeting),
                    Taking::Reading(path) => self.open(puzzle, Origin::Lasting, path),
                }
                self.leave_library();
            }
            Dialog::Generator(order) => self.place_order(order),
            _ => {}
        }
    }

    pub(super) fn leave_library(&mut self) {
        if self.tab == Tab::Library {
            self.show(Tab::Play);
        }
    }

    pub(super) fn offer(&mut self, title: &'static str, offers: Vec<Offer>, taking: Taking) {
        self.dialog = Some(Dialog::Choice(Choice { title, offers, row: 0, taking }));
    }

    pub(super) fn offer_boards(&mut self) {
        let board = *self.puzzle().board();
        let blank =
            Puzzle::new(board, HoleSet::EMPTY, Goal::one_peg_anywhere(&board)).map(|puzzle| {
                Offer {
                    label: "This board, empty".to_owned(),
                    note: "Put in the pegs, and the verdict follows.".to_owned(),
                    puzzle,
                }
            });
        let standard = StandardBoard::ALL.map(|standard| Offer {
            label: standard.title.to_owned(),
            note: String::new(),
            puzzle: standard.puzzle(),
        });
        self.offer(
            "Start a new puzzle",
            blank.into_iter().chain(standard).collect(),
            Taking::Board,
        );
    }

    pub(super) fn offer_repairs(&mut self) {
        let offer = |repair: &Repair| Offer {
            label: describe_repair(repair),
            note: "This one can be solved.".to_owned(),
            puzzle: repair.puzzle.clone().with_info(self.puzzle().info().clone()),
        };
        match (self.analysis.proof(), &self.analysis.repairs[..]) {
            (None, _) => {
                self.say(Tone::Dim, "Nearby puzzles are offered when this one is impossible.")
            }
            (_, []) => self.say(Tone::Dim, "No solvable puzzle has been found one peg away."),
            (_, repairs) => {
                self.offer(
                    "Nearest solvable puzzles",
                    repairs.iter().map(offer).collect(),
                    Taking::Repair,
                );
            }
        }
    }
}
