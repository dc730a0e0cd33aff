//! A page: its figures as large as its words allow, and the words beside or below them.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect, Size};
use ratatui::text::Line;

use super::Why;
use super::figure::{paint, pitches};
use super::subject::Subject;
use crate::notation::story::Figure;
use crate::puzzle::Board;
use crate::puzzle::history::Picture;
use crate::tui::board::{Lattice, Pitch, cursor};
use crate::tui::hits::Pane;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::pictures::Frame;
use crate::tui::view::text::{Lines, height};

const NARROWEST_PANEL: u16 = 34;
const WIDEST_PANEL: u16 = 54;
const WIDEST_TEXT: u16 = 100;
const GAP: u16 = 3;
/// For the remark on a jump, under the words.
const REMARK_ROWS: u16 = 3;
/// For what can still be had.
const OFFER_ROWS: u16 = 1;
/// For the list of jumps and the longer remark on one of them.
const WALK_ROWS: u16 = 9;

struct Arrangement {
    pitch: Pitch,
    figures: Rect,
    words: Rect,
}

/// The first pitch at which everything fits. Failing that the words have their room, and the
/// boards scroll. `rows` gives the height of the words at a width.
fn lay_out(
    board: &Board,
    count: u16,
    pitches: &[Pitch],
    area: Rect,
    rows: impl Fn(u16) -> u16,
) -> Arrangement {
    let area = area.inner(Margin::new(1, 0));
    let size = |pitch| {
        let one = Lattice::size(board, pitch, true);
        Size::new(count * one.width + (count - 1) * GAP, one.height + 1)
    };
    let beside = |pitch, width: u16| {
        let size = size(pitch);
        let whole = area
            .centered(Length(size.width + GAP + width), Length(size.height.max(rows(width) + 3)));
        let [left, words] = Layout::horizontal([Fill(1), Length(width)]).spacing(GAP).areas(whole);
        Arrangement {
            pitch,
            figures: left.centered(Length(size.width), Length(size.height)),
            words,
        }
    };
    let text_width = area.width.min(WIDEST_TEXT);
    let below = |pitch| {
        let text = rows(text_width).min(area.height.saturating_sub(4));
        let whole = area.centered_vertically(Length(size(pitch).height + 1 + text));
        let [above, words] = Layout::vertical([Fill(1), Length(text)]).areas(whole);
        let figures = Rect { height: above.height.min(size(pitch).height), ..above }
            .centered(Length(size(pitch).width), Length(area.height));
        Arrangement { pitch, figures, words: words.centered(Length(text_width), Length(text)) }
    };
    let fitting = pitches.iter().find_map(|&pitch| {
        let size = size(pitch);
        let width = area.width.saturating_sub(size.width + GAP).min(WIDEST_PANEL);
        if width >= NARROWEST_PANEL && size.height.max(rows(width)) <= area.height {
            Some(beside(pitch, width))
        } else {
            (size.width <= area.width && size.height + rows(text_width) <= area.height)
                .then(|| below(pitch))
        }
    });
    fitting.unwrap_or_else(|| {
        let pitch = pitches.last().copied().unwrap_or(Pitch::new(2, 1));
        match (NARROWEST_PANEL..=area.width * 3 / 5).find(|&width| rows(width) <= area.height) {
            Some(width) if count == 1 => beside(pitch, width),
            _ => below(pitch),
        }
    })
}

/// Blank lines part the paragraphs only where the text is narrow, and so has rows to spare.
fn spaced(lines: &Lines, width: u16) -> Lines {
    lines.iter().filter(|line| width <= WIDEST_PANEL || line.width() > 0).cloned().collect()
}

impl Why {
    pub(super) fn draw_page(&self, view: &mut View, area: Rect, subject: &Subject) {
        let (board, page) = (subject.puzzle.board(), self.page(subject));
        let plain = [Figure::start(&subject.puzzle)];
        let figures_on = |page: usize| {
            let page = subject.story.as_ref().and_then(|story| story.pages.get(page));
            page.map_or(&plain[..], |page| &page.figures)
        };
        let figures = figures_on(page);
        // Pages with as many figures are laid out alike, so that turning one moves no board.
        let alike = (0..subject.pages()).filter(|&other| figures_on(other).len() == figures.len());
        let texts: Vec<(Lines, u16)> = alike
            .map(|other| {
                let more = match subject.weighed(other) {
                    Some(_) => REMARK_ROWS,
                    None => WALK_ROWS * u16::from(subject.is_walk(other)),
                };
                (self.words(view, subject, other), more + OFFER_ROWS)
            })
            .collect();
        let rows = |width| {
            let each =
                texts.iter().map(|(lines, more)| height(&spaced(lines, width), width) + more);
            each.max().unwrap_or(0)
        };
        let sizes = pitches(view, board, &figures[0]);
        let layout = lay_out(board, figures.len() as u16, &sizes, area, rows);

        let jump = self.jump(subject);
        let focus = (jump.map(|jump| jump.over().into()).or(self.scrolled_to))
            .or(figures[0].pointed.iter().next().map(Into::into))
            .unwrap_or_else(|| cursor::centre(board));
        let areas =
            Layout::horizontal(figures.iter().map(|_| Fill(1))).spacing(GAP).split(layout.figures);
        for ((figure, &own), pane) in
            figures.iter().zip(areas.iter()).zip([Picture::Start, Picture::Finish])
        {
            let [caption, below] = Layout::vertical([Length(1), Fill(1)]).areas(own);
            let lattice = Lattice::fit(board, below, &[layout.pitch], true);
            let frame = Frame { picture: figure.picture, caption, lattice };
            let is_later = subject.puzzle.start() != view.open.puzzle().start();
            let name = match figure.picture {
                Picture::Start if subject.is_rewound => "Then",
                Picture::Start if is_later => "Now",
                _ => figure.name(),
            };
            let detail = view.span(Tone::Dim, format!(" · {}", figure.detail));
            let whole = Line::from(vec![view.strong(Tone::Plain, name), detail]);
            let fits = whole.width() <= caption.width.into();
            view.caption(&frame, if fits { whole } else { view.line(Tone::Plain, &figure.detail) });
            let lattice = view.hits.add_board(Pane::Picture(pane), lattice, focus);
            paint(view, lattice, figure, jump.filter(|_| pane == Picture::Start));
        }
        self.draw_words(view, layout.words, subject);
    }

    fn draw_words(&self, view: &mut View, area: Rect, subject: &Subject) {
        let (page, jump) = (self.page(subject), self.jump(subject));
        let mut rest = view.paragraphs(area, spaced(&self.words(view, subject, page), area.width));
        let remark = jump.map(|jump| self.remark(view, subject, page, jump)).unwrap_or_default();
        if subject.is_walk(page) {
            let rows = self.rows(view, subject, jump);
            let room = rest.height.saturating_sub(height(&remark, area.width).max(3) + 1);
            let [list, below] =
                Layout::vertical([Length(room.min(rows.len() as u16)), Fill(1)]).areas(rest);
            let focus = subject.jumps.iter().position(|&each| Some(each) == jump);
            view.list(list, rows, focus.unwrap_or(0));
            rest = below;
        }
        for mut lines in [remark, self.offers(view, subject, area.width)] {
            while height(&lines, area.width) > rest.height {
                lines.pop();
            }
            if !lines.is_empty() && height(&lines, area.width) < rest.height {
                lines.insert(0, Line::default());
            }
            rest = view.paragraphs(rest, lines);
        }
    }
}
