//! Choosing the board of a new puzzle.

use crate::puzzle::{Goal, HoleSet, Puzzle, StandardBoard};
use crate::tui::dialogs::choice::{Choice, Offer};
use crate::tui::screen::{Context, Origin, Request};

pub(super) fn offer(cx: &mut Context) {
    let board = *cx.open.puzzle().board();
    let blank =
        Puzzle::new(board, HoleSet::EMPTY, Goal::one_peg_anywhere(&board)).map(|puzzle| Offer {
            label: "This board, empty".to_owned(),
            note: "Put in the pegs, and the verdict follows.".to_owned(),
            puzzle,
        });
    let standard = StandardBoard::ALL.map(|standard| Offer {
        label: standard.title.to_owned(),
        note: String::new(),
        puzzle: standard.puzzle(),
    });
    let offers = blank.into_iter().chain(standard).collect();
    cx.show_dialog(Choice::new("Start a new puzzle", offers, |puzzle| {
        Request::OpenAsEdit(puzzle, Origin::Lasting)
    }));
}
