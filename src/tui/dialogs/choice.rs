//! Puzzles to choose from, each with a preview.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::form::clicked;
use crate::notation::clean_text;
use crate::puzzle::history::Picture;
use crate::puzzle::{HoleSet, Puzzle};
use crate::tui::board::{Lattice, Peg, Pitch};
use crate::tui::keys::{DIALOG, DialogAction, Footer};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog, Request};
use crate::tui::view::View;
use crate::tui::view::pictures::Frame;
use crate::tui::view::text::{self, shorten};

#[derive(Debug)]
pub(in crate::tui) struct Offer {
    pub label: String,
    pub note: String,
    pub puzzle: Puzzle,
}

pub(in crate::tui) struct Choice {
    title: &'static str,
    offers: Vec<Offer>,
    row: usize,
    /// Whether the preview is of the one picture in which an offer differs from the open puzzle.
    marks_changes: bool,
    take: Box<dyn Fn(Puzzle) -> Request>,
}

impl Choice {
    pub fn new(
        title: &'static str,
        offers: Vec<Offer>,
        take: impl Fn(Puzzle) -> Request + 'static,
    ) -> Choice {
        Choice { title, offers, row: 0, marks_changes: false, take: Box::new(take) }
    }

    pub fn marking_changes(self) -> Choice {
        Choice { marks_changes: true, ..self }
    }
}

impl Dialog for Choice {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        self.row = action.row_after(self.row, self.offers.len());
        if let (DialogAction::Accept, Some(offer)) = (action, self.offers.get(self.row)) {
            cx.close_dialog();
            cx.request((self.take)(offer.puzzle.clone()));
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let Some(offer) = self.offers.get(self.row) else { return };
        let list_width = match &self.offers[..] {
            [_] => 0,
            offers => offers.iter().map(|offer| offer.label.len() as u16 + 4).max().unwrap_or(0),
        };
        let sizes = self
            .offers
            .iter()
            .map(|offer| Lattice::size(offer.puzzle.board(), Pitch::new(4, 2), false));
        let (width, height) =
            sizes.fold((30, 10), |most, size| (size.width.max(most.0), size.height.max(most.1)));
        let inside = view.frame(
            area,
            self.title,
            list_width + (2 - u16::from(self.marks_changes)) * width + 8,
            height + 5,
        );
        let [list, right] = Layout::horizontal([Length(list_width), Fill(1)])
            .spacing(u16::from(list_width > 0))
            .areas(inside);
        let rows = self.offers.iter().enumerate().map(|(index, each)| {
            view.choice_row(index, index == self.row, vec![view.span(Tone::Plain, &each.label)])
        });
        view.list(list, rows.collect(), self.row);
        let mut words = vec![view.line(Tone::Plain, clean_text(&offer.note))];
        if list_width == 0 {
            words.insert(
                0,
                view.strong(Tone::Plain, shorten(&offer.label, right.width.into())).into(),
            );
        }
        let rows = text::height(&words, right.width).clamp(2, 6);
        let [pictures, below] = Layout::vertical([Fill(1), Length(rows)]).areas(right);
        view.paragraphs(below, words);

        if self.marks_changes {
            draw_change(view, pictures, &offer.puzzle);
        } else {
            view.preview(pictures, &offer.puzzle, [HoleSet::EMPTY; 2]);
        }
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(self.offers.len() > 1, &DIALOG, &[DialogAction::Go((1, 0))]);
        footer.add(true, &DIALOG, &[DialogAction::Accept]);
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        self.act(clicked(row, self.row, DialogAction::Accept), cx);
    }
}

/// The picture that differs from the open puzzle's, with a sign on each peg that comes or goes.
fn draw_change(view: &mut View, area: Rect, new: &Puzzle) {
    let (old, board) = (view.open.puzzle(), new.board());
    let (picture, before, after, free) = match old.start() == new.start() {
        true => (Picture::Finish, old.goal().pegs(), new.goal().pegs(), new.goal().open()),
        false => (Picture::Start, old.start(), new.start(), HoleSet::EMPTY),
    };
    let [caption, below] = Layout::vertical([Length(1), Fill(1)]).areas(area);
    let frame =
        Frame { picture, caption, lattice: Lattice::fit(board, below, &view.pitches(board), true) };
    view.caption(&frame, view.picture_caption(new, picture, Tone::Plain));
    let mut painter = view.painter(frame.lattice);
    painter.surface();
    (before ^ after).iter().for_each(|hole| painter.shade(hole.into()));
    painter.holes(board.holes() - before - after - free);
    painter.pegs(before & after);
    free.iter().for_each(|hole| painter.marked_hole(hole, "?", Tone::Accent));
    (before - after).iter().for_each(|hole| painter.marked_hole(hole, "×", Tone::Plain));
    (after - before)
        .iter()
        .for_each(|hole| painter.marked_peg(hole, Peg::Promising, "+", Tone::Good));
    painter.numbers();
}
