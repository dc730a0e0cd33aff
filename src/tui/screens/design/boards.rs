//! Choosing the board of a new puzzle: a blank canvas, a shape and its size, or a standard board.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::notation::counted;
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Puzzle, Shape, StandardBoard};
use crate::tui::board::Lattice;
use crate::tui::dialogs::form::clicked;
use crate::tui::hits::Target;
use crate::tui::jobs::{Effort, Finding, FirstGame, Status, Task, Want};
use crate::tui::keys::{DIALOG, DialogAction, Footer, Key, Keymap, keymap};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Dialog, Origin, Request, cycle};
use crate::tui::view::View;
use crate::tui::view::status::describe_finish;
use crate::tui::view::text::Row;

/// For the second of a shape's measures; the arrows change the first.
const SECOND: Keymap<isize> = keymap! { "-" => -1, "+ =" => 1; "size", "The second measure"; };

const LIST_WIDTH: u16 = 21;

#[derive(Debug)]
enum Kind {
    /// The open board, without its pegs.
    Emptied(Board),
    Blank(Grid),
    Shape(Shape, Vec<usize>),
    Standard(StandardBoard),
}

impl Kind {
    fn label(&self) -> &'static str {
        match self {
            Kind::Emptied(_) => "This board, empty",
            Kind::Blank(_) => "Blank canvas",
            Kind::Shape(shape, _) => shape.name(),
            Kind::Standard(standard) => standard.title,
        }
    }

    /// The board of a shape, on which a game has to be found.
    fn shaped(&self) -> Option<Board> {
        match self {
            Kind::Shape(shape, sizes) => shape.board(sizes),
            _ => None,
        }
    }

    fn first_game<'a>(&self, open: &'a Open) -> Option<&'a FirstGame> {
        open.analysis.first_games.get(&self.shaped()?)
    }

    /// Whether its puzzle is only a guess so far.
    fn is_pending(&self, open: &Open) -> bool {
        let is_sought = |board| {
            matches!(open.jobs.status(Task::FirstGame(board)), Status::Waiting | Status::Running(_))
        };
        self.first_game(open).is_none() && self.shaped().is_some_and(is_sought)
    }

    fn puzzle(&self, open: &Open) -> Option<Puzzle> {
        let board = match self {
            Kind::Emptied(board) => *board,
            Kind::Blank(grid) => Board::new(*grid, Hole::new(0, 0)?.into()),
            Kind::Shape(shape, sizes) => {
                let found = self.first_game(open).map(|game| game.puzzle.clone());
                return found.or_else(|| FirstGame::guess(&shape.board(sizes)?));
            }
            Kind::Standard(standard) => return Some(standard.puzzle()),
        };
        Puzzle::new(board, HoleSet::EMPTY, Goal::one_peg_anywhere(&board)).ok()
    }

    /// What can be changed, and its value.
    fn settings(&self) -> Vec<(&'static str, String)> {
        match self {
            Kind::Blank(grid) => vec![("Grid", grid.name().to_owned())],
            Kind::Shape(shape, sizes) => shape
                .measures()
                .iter()
                .zip(sizes)
                .map(|(measure, size)| (measure.name, size.to_string()))
                .collect(),
            _ => Vec::new(),
        }
    }

    fn change(&mut self, setting: usize, by: isize) {
        match self {
            Kind::Blank(grid) => *grid = cycle(&Grid::ALL, *grid, by),
            Kind::Shape(shape, sizes) => {
                let (mut changed, index) = (sizes.clone(), setting.min(sizes.len() - 1));
                changed[index] = sizes[index].saturating_add_signed(by);
                if shape.board(&changed).is_some_and(|board| board.holes().len() > 1) {
                    *sizes = changed;
                }
            }
            _ => {}
        }
    }
}

#[derive(Debug)]
pub(super) struct NewBoard {
    kinds: Vec<Kind>,
    row: usize,
    /// Whether Enter has been pressed, and waits for the game to be found.
    accepted: bool,
}

impl NewBoard {
    pub fn new(open: Board) -> NewBoard {
        let usual = |shape: Shape| {
            Kind::Shape(shape, shape.measures().iter().map(|measure| measure.usual).collect())
        };
        let mut kinds = vec![Kind::Blank(Grid::Square)];
        kinds.extend(Shape::ALL.map(usual));
        let row = kinds.len();
        kinds.push(Kind::Emptied(open));
        kinds.extend(StandardBoard::ALL.map(Kind::Standard));
        NewBoard { kinds, row, accepted: false }
    }

    /// Opens the chosen puzzle, if it has been accepted and is ready.
    fn proceed(&self, cx: &mut Context) {
        let (kind, open) = (&self.kinds[self.row], cx.open);
        if let Some(puzzle) = kind.puzzle(open).filter(|_| self.accepted && !kind.is_pending(open))
        {
            cx.close_dialog();
            cx.request(Request::OpenAsEdit(puzzle, Origin::Lasting));
            if let Some(game) = kind.first_game(open) {
                cx.request(Request::Solved(game.solution.clone()));
            }
        }
    }

    /// Each setting between two buttons, which count as rows beyond the list.
    fn draw_settings(&self, view: &mut View, area: Rect) {
        let settings = self.kinds[self.row].settings().into_iter().zip([["←", "→"], ["-", "+"]]);
        for (index, (row, ((name, value), [less, more]))) in area.rows().zip(settings).enumerate() {
            let widths = [13, 3, value.len().max(2) as u16, 3];
            let [label, fewer, own, further] =
                Layout::horizontal(widths).areas(row.centered_horizontally(Length(30)));
            view.put(label, view.span(Tone::Dim, name));
            let button = |which: usize| Target::Row(self.kinds.len() + 2 * index + which);
            view.button(fewer, view.strong(Tone::Accent, format!(" {less} ")), button(0));
            view.put(own, view.strong(Tone::Plain, format!("{value:>2}")));
            view.button(further, view.strong(Tone::Accent, format!(" {more} ")), button(1));
        }
    }
}

impl Dialog for NewBoard {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        self.accepted = action == DialogAction::Accept;
        match action {
            DialogAction::Accept => self.proceed(cx),
            DialogAction::Go((0, by)) => self.kinds[self.row].change(0, by),
            _ => self.row = action.row_after(self.row, self.kinds.len()),
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let (width, height) = (68.max(area.width * 2 / 3), 20.max(area.height * 2 / 3));
        let inside = view.frame(area, "Start a new puzzle", width, height);
        let [list, right] =
            Layout::horizontal([Length(LIST_WIDTH), Fill(1)]).spacing(1).areas(inside);
        let rows = self.kinds.iter().enumerate().map(|(index, kind)| {
            view.choice_row(index, index == self.row, vec![view.span(Tone::Plain, kind.label())])
        });
        let (mut rows, ready): (Vec<Row>, _) = (rows.collect(), 1 + Shape::ALL.len());
        for (index, heading) in [(ready, "A ready board"), (0, "A board of your own")] {
            rows.insert(index, Row::new(view.strong(Tone::Accent, heading), None));
        }
        view.list(list, rows, self.row + 1 + usize::from(self.row >= ready));
        let kind = &self.kinds[self.row];
        let Some(puzzle) = kind.puzzle(view.open) else { return };
        let [picture, settings, game, last] =
            Layout::vertical([Fill(1), Length(2), Length(1), Length(1)]).areas(right);
        self.draw_settings(view, settings);
        if let Kind::Blank(_) = kind {
            let words =
                view.line(Tone::Plain, "Draw a board of your own, hole by hole.").centered();
            view.paragraphs(picture.centered_vertically(Length(2)), vec![words]);
            return;
        }
        let board = puzzle.board();
        let facts =
            format!("{} · {} grid", counted(board.holes().len(), "hole"), board.grid().name());
        let words = match kind.first_game(view.open) {
            Some(_) => view.line(Tone::Good, format!("✓ Solvable to {}", describe_finish(&puzzle))),
            None if kind.is_pending(view.open) => view
                .line(Tone::Accent, format!("{} Finding a start that can be won", view.spinner())),
            None if matches!(kind, Kind::Emptied(_)) => {
                view.line(Tone::Accent, "For a blank canvas, press Home.")
            }
            None => Default::default(),
        };
        view.put(game, words.centered());
        view.put(last, view.line(Tone::Dim, facts).centered());
        let mut painter = view.painter(Lattice::fit(board, picture, &view.pitches(board), false));
        painter.surface();
        painter.position(puzzle.start());
    }

    fn footer(&self, footer: &mut Footer) {
        let settings = self.kinds[self.row].settings();
        footer.add(true, &DIALOG, &[DialogAction::Go((1, 0))]);
        footer.add(!settings.is_empty(), &DIALOG, &[DialogAction::Go((0, 1))]);
        footer.add(settings.len() > 1, &SECOND, &[1]);
        footer.add(true, &DIALOG, &[DialogAction::Accept]);
        if self.row > 0 {
            footer.add_one(&DIALOG, DialogAction::First, "blank canvas");
        }
    }

    fn wants(&self) -> Vec<Want> {
        Vec::from_iter(
            self.kinds[self.row].shaped().map(|board| (Task::FirstGame(board), Effort::Prompt)),
        )
    }

    fn receive(&mut self, _: &Finding, cx: &mut Context) {
        self.proceed(cx);
    }

    fn type_key(&mut self, key: &Key, _: &mut Context) -> bool {
        SECOND.action(key).map(|by| self.kinds[self.row].change(1, by)).is_some()
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        match row.checked_sub(self.kinds.len()) {
            Some(button) => {
                self.kinds[self.row].change(button / 2, if button % 2 == 0 { -1 } else { 1 })
            }
            None => self.act(clicked(row, self.row, DialogAction::Accept), cx),
        }
    }
}
