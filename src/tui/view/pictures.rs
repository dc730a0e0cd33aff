//! A start and a finish side by side, as Design, the proofs and the previews show them.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::text::Line;

use super::View;
use super::status::describe_finish;
use crate::notation::{Naming, counted};
use crate::puzzle::history::Picture;
use crate::puzzle::{Board, HoleSet, Puzzle};
use crate::tui::board::{Lattice, Painter, Pitch};
use crate::tui::look::Tone;

/// Where one of the two pictures goes.
pub(in crate::tui) struct Frame {
    pub picture: Picture,
    pub caption: Rect,
    pub lattice: Lattice,
}

/// Two boards of one size, close together in the middle of an area, each under a caption.
pub(in crate::tui) fn side_by_side(
    board: &Board,
    area: Rect,
    pitches: &[Pitch],
    labelled: bool,
) -> [Frame; 2] {
    let half = area.resize(Size::new(area.width / 2, area.height.saturating_sub(1)));
    let fitted = Lattice::fit(board, half, pitches, labelled);
    let size = Lattice::size(board, fitted.pitch, fitted.labelled);
    let spacing = u16::from(half.height > size.height);
    let margin = fitted.pitch.columns as u16;
    let both = area.centered_horizontally(Length(2 * (size.width + 2 * margin).max(30)));
    // Two boards that are cut off must not run together.
    let gap = u16::from(size.width > both.width / 2);
    let [left, right] = Layout::horizontal([Length((both.width / 2).saturating_sub(gap)), Fill(1)])
        .spacing(2 * gap)
        .areas(both);
    [(Picture::Start, left), (Picture::Finish, right)].map(|(picture, pane)| {
        // What is spare goes round the board, where holes can be added, and the caption stays near.
        let spare = (pane.height.saturating_sub(size.height + 1 + spacing) / 2)
            .saturating_sub(fitted.pitch.rows as u16 - 1);
        let [caption, below] =
            Layout::vertical([Length(1), Fill(1)]).vertical_margin(spare).areas(pane);
        Frame {
            picture,
            caption,
            lattice: Lattice::fit(board, below, &[fitted.pitch], fitted.labelled),
        }
    })
}

impl View<'_> {
    pub fn pitches(&self, board: &Board) -> Vec<Pitch> {
        Pitch::for_pegs(board.grid(), self.look.ascii)
    }

    pub fn painter(&mut self, lattice: Lattice) -> Painter<'_> {
        Painter::new(self.buffer, self.look, lattice, self.open.names)
    }

    /// The open puzzle's board as large as it can be, and a panel beside it, together in the middle.
    pub fn board_and_panel(&self, area: Rect) -> (Lattice, Rect) {
        let board = self.open.puzzle().board();
        let width = if area.width >= 120 { 40 } else { 30.min(area.width / 2) };
        let [room, _] = Layout::horizontal([Fill(1), Length(width + 3)]).areas(area);
        let fitted = Lattice::fit(board, room, &self.pitches(board), true);
        let size = Lattice::size(board, fitted.pitch, fitted.labelled);
        let gap = (area.width.saturating_sub(size.width + width) / 3).clamp(2, 10);
        let [area, _] = Layout::horizontal([Fill(1), Length(1)]).areas(area);
        let both = area.centered_horizontally(Length(size.width + gap + width));
        let [left, panel] = Layout::horizontal([Fill(1), Length(width)]).spacing(gap).areas(both);
        let lattice = Lattice::fit(board, left, &[fitted.pitch], fitted.labelled);
        let panel = panel.centered(Length(width), Length(size.height.max(30)));
        let [_, panel] = Layout::vertical([Length(1), Fill(1)]).areas(panel);
        (lattice, panel)
    }

    /// Centred over a board.
    pub fn caption(&mut self, frame: &Frame, line: Line<'static>) {
        let [left, _, right, _] = frame.lattice.edges();
        let (area, width) = (frame.caption, line.width() as isize);
        let x =
            ((left + right - width) / 2).min(area.right() as isize - width).max(area.x as isize);
        self.put(Rect { x: x as u16, ..area }.intersection(area), line);
    }

    pub fn picture_caption(&self, puzzle: &Puzzle, picture: Picture, tone: Tone) -> Line<'static> {
        let (name, detail) = match picture {
            Picture::Start => ("Start", counted(puzzle.start().len(), "peg")),
            Picture::Finish => (
                "Finish",
                Naming::new(self.open.names, puzzle.board()).reword(&describe_finish(puzzle)),
            ),
        };
        Line::from(vec![self.strong(tone, name), self.span(Tone::Dim, format!(" · {detail}"))])
    }

    /// A puzzle to look at. `marked` holds the holes to point out in the start and in the finish.
    pub fn preview(&mut self, area: Rect, puzzle: &Puzzle, marked: [HoleSet; 2]) {
        // The labels bring the arrows that show where a board is cut off.
        let least = Lattice::size(puzzle.board(), Pitch::new(2, 1), false);
        let is_cut = 2 * least.width > area.width || least.height >= area.height;
        let frames = side_by_side(puzzle.board(), area, &self.pitches(puzzle.board()), is_cut);
        for (frame, marked) in frames.iter().zip(marked) {
            self.caption(frame, self.picture_caption(puzzle, frame.picture, Tone::Plain));
            let mut painter = self.painter(frame.lattice);
            painter.surface();
            marked.iter().for_each(|hole| painter.shade(hole.into()));
            paint_picture(&mut painter, puzzle, frame.picture);
        }
    }
}

pub(in crate::tui) fn paint_picture(painter: &mut Painter, puzzle: &Puzzle, picture: Picture) {
    match picture {
        Picture::Start => painter.position(puzzle.start()),
        Picture::Finish => painter.finish(puzzle.goal()),
    }
}
