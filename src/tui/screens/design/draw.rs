//! Start and finish side by side, or one large canvas for holes, and the tools.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::text::{Line, Span};

use super::backward::way;
use super::keys::{Action, KEYS};
use super::{Editor, Tool};
use crate::notation::counted;
use crate::puzzle::history::{Mirror, Picture};
use crate::puzzle::{Grid, Hole, HoleSet};
use crate::solver::Outcome;
use crate::tui::board::aim::landing_sign;
use crate::tui::board::{Lattice, Painter, Peg, Pitch};
use crate::tui::hits::{Pane, Target};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::view::View;
use crate::tui::view::pictures::{Frame, paint_picture, side_by_side};

/// Each with its name, and a shorter one for a narrow window.
const TOOLS: [(Tool, [&str; 2]); 4] = [
    (Tool::Pegs, ["Pegs", "Pegs"]),
    (Tool::Holes, ["Holes", "Holes"]),
    (Tool::Backward, ["Play backward", "Backward"]),
    (Tool::Maps, ["Map of wins", "Maps"]),
];

/// The columns beside the canvas for holes.
const PANEL: u16 = 28;

impl Editor {
    pub(super) fn design(&self, view: &mut View, area: Rect) {
        if self.tool == Tool::Holes && area.width >= 2 * PANEL + 16 {
            let [above, bar] = Layout::vertical([Fill(1), Length(1)]).areas(area);
            let [canvas, panel] = Layout::horizontal([Fill(1), Length(PANEL)])
                .spacing(2)
                .horizontal_margin(1)
                .areas(above);
            let [_, panel] = Layout::vertical([Length(1), Fill(1)]).areas(panel);
            self.canvas_for_holes(view, canvas);
            let lines =
                [self.advice(view), vec![Line::default()], self.verdict(view), self.findings(view)];
            view.paragraphs(panel, lines.concat());
            return self
                .toolbar(view, bar.centered_horizontally(Length(124)).inner(Margin::new(1, 0)));
        }
        let rows = if area.height < 14 { 2 } else { 5 + u16::from(area.height > 30) };
        let [above, below] = Layout::vertical([Fill(1), Length(rows)]).areas(area);
        if self.tool == Tool::Holes {
            self.canvas_for_holes(view, above);
        } else {
            self.pictures(view, above);
        }
        let [bar, below] = Layout::vertical([Length(1), Fill(1)])
            .horizontal_margin(1)
            .areas(below.centered_horizontally(Length(124)));
        self.toolbar(view, bar);
        let width = if below.width < 60 { below.width } else { below.width / 2 };
        let [left, right] =
            Layout::horizontal([Length(width.saturating_sub(2)), Fill(1)]).spacing(2).areas(below);
        let advice = if self.tool == Tool::Holes { Vec::new() } else { self.advice(view) };
        view.paragraphs(left, [self.verdict(view), advice].concat());
        view.paragraphs(right, self.findings(view));
    }

    /// The sizes from this one down, less the first when zoomed out.
    fn sizes_from(&self, view: &View, fitting: Pitch) -> Vec<Pitch> {
        let mut pitches = view.pitches(&self.canvas.placing.fitted);
        let first = pitches.iter().position(|&pitch| pitch == fitting).unwrap_or(0);
        pitches.split_off((first + usize::from(self.zoomed_out)).min(pitches.len() - 1))
    }

    fn pictures(&self, view: &mut View, area: Rect) {
        let board = &self.canvas.placing.fitted;
        let pitches = view.pitches(board);
        let smallest = pitches.last().map_or(0, |&pitch| Lattice::size(board, pitch, false).width);
        if 2 * smallest <= area.width {
            let pitches =
                self.sizes_from(view, side_by_side(board, area, &pitches, true)[0].lattice.pitch);
            return side_by_side(board, area, &pitches, true)
                .iter()
                .for_each(|frame| self.framed(view, frame));
        }
        // Two would both have to scroll, so the one being edited gets all the room.
        let [caption, rest] = Layout::vertical([Length(1), Fill(1)]).areas(area);
        let pitches = self.sizes_from(view, Lattice::fit(board, rest, &pitches, true).pitch);
        let lattice = Lattice::fit(board, rest, &pitches, true);
        self.framed(view, &Frame { picture: self.picture, caption, lattice });
        let other = if self.picture == Picture::Start { "finish " } else { "start " };
        let cue = view.key_line(KEYS.key(Action::OtherPicture), other);
        view.put(caption, cue.right_aligned());
    }

    fn canvas_for_holes(&self, view: &mut View, area: Rect) {
        let (board, room) = (&self.canvas.placing.fitted, self.canvas.room());
        let fits = |pitch: &Pitch| {
            (room.bottom - room.top + 1) * pitch.rows <= area.height as isize
                && (room.right - room.left + 2) * pitch.columns / 2 < area.width as isize
        };
        let pitches = view.pitches(board);
        let fitting = pitches.iter().copied().find(fits).unwrap_or(pitches[pitches.len() - 1]);
        let lattice = Lattice::fit(board, area, &self.sizes_from(view, fitting), false);
        self.picture(view, Picture::Start, lattice);
    }

    /// The tools, which can be clicked, and where the cursor is.
    fn toolbar(&self, view: &mut View, area: Rect) {
        view.rule(area);
        let mut rest = area;
        let is_narrow = area.width < 70;
        if !is_narrow {
            let heading = view.span(Tone::Dim, "Tool:");
            let [own, after] = Layout::horizontal([Length(5), Fill(1)]).areas(area);
            view.put(own, heading);
            rest = after;
        }
        for (tool, names) in TOOLS {
            let name = names[usize::from(is_narrow)];
            let key = KEYS.key(Action::Use(tool));
            let line = match tool == self.tool {
                true => Line::from(Span::styled(format!(" {key} {name} "), view.look.chosen())),
                false => Line::from(vec![
                    view.strong(Tone::Accent, format!(" {key} ")),
                    view.span(Tone::Plain, format!("{name} ")),
                ]),
            };
            if line.width() <= rest.width.into() {
                rest = view.button(rest, line, Target::Key(key));
            }
        }
        let (puzzle, naming) = (view.open.puzzle(), view.open.naming());
        let mirror = match self.mirror {
            Mirror::Off => None,
            Mirror::LeftRight => Some("mirror left-right"),
            Mirror::TopBottom => Some("mirror top-bottom"),
            Mirror::Both => Some("mirror both ways"),
        };
        let mut facts = [
            self.has_pen_down()
                .then(|| if self.is_erasing() { "erasing" } else { "drawing" }.to_owned()),
            self.hole_at(puzzle, self.cursor).map(|hole| naming.hole(hole)),
            mirror.map(str::to_owned),
            Some(counted(puzzle.board().holes().len() - usize::from(self.blank), "hole")),
            Some(format!("{} grid", puzzle.board().grid().name())),
        ];
        // Where only one of the last two fits, an unusual grid matters more than the count.
        if puzzle.board().grid() != Grid::Square && self.tool != Tool::Holes {
            facts.swap(3, 4);
        }
        let facts: Vec<String> = facts.into_iter().flatten().collect();
        let first =
            |count: usize| view.span(Tone::Dim, format!(" {} ", facts[..count].join(" · ")));
        if let Some(words) =
            (1..=facts.len()).rev().map(first).find(|words| words.width() < rest.width.into())
        {
            let [_, end] =
                Layout::horizontal([Fill(1), Length(words.width() as u16 + 1)]).areas(rest);
            view.put(end, words);
        }
    }

    fn framed(&self, view: &mut View, frame: &Frame) {
        let tone = if frame.picture == self.picture { Tone::Accent } else { Tone::Plain };
        let caption = match (frame.picture, self.tool) {
            (Picture::Start, Tool::Maps) => view.strong(tone, "Which hole can start empty?").into(),
            (Picture::Finish, Tool::Maps) => {
                view.strong(tone, "Where can the last peg end?").into()
            }
            (picture, _) => view.picture_caption(view.open.puzzle(), picture, tone),
        };
        view.caption(frame, caption);
        self.picture(view, frame.picture, frame.lattice);
    }

    /// `canvas` is fitted to the board as it once was, and the board is drawn on it as it is now.
    fn picture(&self, view: &mut View, picture: Picture, canvas: Lattice) {
        let (open, look, puzzle) = (view.open, view.look, view.open.puzzle());
        let (active, cursor) = (picture == self.picture, self.canvas.on_board(self.cursor));
        let canvas = view.hits.add_board(Pane::Picture(picture), canvas.endless(), self.focus);
        let lattice = canvas.showing(puzzle.board(), self.canvas.placing.offset);
        let mut painter = view.painter(lattice);
        if self.tool == Tool::Holes {
            lattice.places().for_each(|place| painter.text(place, "·", look.style(Tone::Dim)));
        }
        if !self.blank {
            painter.surface();
        }
        if self.tool == Tool::Maps && look.shades_by_colour() {
            let wins =
                |hole: &Hole| open.analysis.maps.get(&(picture, *hole)) == Some(&Outcome::Winning);
            puzzle.board().holes().iter().filter(wins).for_each(|hole| painter.shade(hole.into()));
        }
        if active {
            let images = self.mirror.images(puzzle.board(), cursor);
            let paints = matches!(self.tool, Tool::Pegs | Tool::Holes);
            images.into_iter().skip(1).filter(|_| paints).for_each(|image| painter.shade(image));
            painter.cursor_ground(cursor);
        }
        match (self.tool, picture) {
            _ if self.blank => {}
            (Tool::Maps, _) => paint_map(&mut painter, open, picture),
            // Without colour, an empty hole would look like the dots of the canvas.
            (Tool::Holes, _) if !look.shades_by_colour() => {
                let empty = puzzle.board().holes() - puzzle.start();
                empty
                    .iter()
                    .for_each(|hole| painter.text(hole.into(), "○", look.on_board(Tone::Plain)));
                painter.pegs(puzzle.start());
            }
            (Tool::Backward, Picture::Start) => self.paint_backward(&mut painter, open),
            _ => paint_picture(&mut painter, puzzle, picture),
        }
        if self.tool != Tool::Holes {
            painter.numbers();
        }
        if active {
            if self.hole_at(puzzle, self.cursor).is_none() {
                painter.text(cursor, "+", look.on_board(Tone::Plain));
            }
            painter.cursor(cursor);
        }
    }

    /// The start, with the pegs that can jump backward, or where the one in hand can land.
    fn paint_backward(&self, painter: &mut Painter, open: &Open) {
        let (puzzle, pegs) = (open.puzzle(), open.puzzle().start());
        let marked: HoleSet = match self.held {
            Some(held) => {
                self.unjumps(puzzle).iter().map(|jump| jump.from()).chain([held]).collect()
            }
            None => puzzle.board().unjumps(pegs).map(|jump| jump.to()).collect(),
        };
        painter.holes(puzzle.board().holes() - pegs - marked);
        painter.pegs(pegs - marked);
        for hole in marked.iter() {
            match self.held {
                Some(held) if held == hole => painter.peg(hole, Peg::Held),
                Some(_) => {}
                None => painter.marked_peg(hole, Peg::Resting, "•", Tone::Dim),
            }
        }
        for jump in self.unjumps(puzzle) {
            let sign = landing_sign(way(jump, puzzle.board().grid()));
            painter.target(jump.from(), &sign, Tone::Accent);
        }
    }
}

fn paint_map(painter: &mut Painter, open: &Open, picture: Picture) {
    for hole in open.puzzle().board().holes().iter() {
        match open.analysis.maps.get(&(picture, hole)) {
            Some(Outcome::Winning) => painter.marked_hole(hole, "✓", Tone::Good),
            Some(Outcome::Losing) => painter.marked_hole(hole, "✗", Tone::Dim),
            _ => painter.marked_hole(hole, "?", Tone::Plain),
        }
    }
}
