//! The paper's Figure 6, with what it tells a player above it and its key below.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::keys::{Action, KEYS};
use super::words::{is_ruled_out, names};
use super::{KINDS, Reader};
use crate::notation::diagram::arrow;
use crate::puzzle::history::Picture;
use crate::puzzle::{HoleSet, Jump};
use crate::tui::board::cursor::hole_at;
use crate::tui::board::{Lattice, Peg, Pitch};
use crate::tui::hits::Target;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::area::is_low;
use crate::tui::view::pictures::Frame;

impl Reader {
    pub(super) fn bounds(&self, view: &mut View, area: Rect) {
        let (open, board, pegs) = (view.open, view.open.puzzle().board(), view.open.studied_pegs());
        let area = area.centered_horizontally(Length(200)).inner(Margin::new(1, 0));
        let tall = u16::from(area.height >= 14);
        let [lead, grids, explanation, legend, switch] =
            Layout::vertical([Length(1 + tall), Fill(1), Length(2), Length(tall), Length(1)])
                .areas(area);
        if let Some(proof) = open.analysis.refuted.get(&(self.kind, pegs)) {
            let lines = vec![
                view.strong(
                    Tone::Bad,
                    format!("✗ There is no solution to bound from {}", open.studied_name()),
                )
                .into(),
                view.line(Tone::Plain, view.short_reason(proof, &open.studied())),
                view.key_line(KEYS.key(Action::Solution), "shows why"),
            ];
            view.paragraphs(area.centered(Length(60), Length(6)), lines);
            return self.kind_switch(view, switch);
        }
        for (row, line) in lead.rows().zip(self.lead(view, area.width)) {
            view.put(row, line);
        }
        let value = |jump| {
            let [bound, rival] =
                [self.kind, self.rival()].map(|kind| open.analysis.bound(kind, pegs, jump));
            let value = view.bound_value(bound.map(|bound| bound.most));
            let mark = match bound {
                Some(bound) if !bound.optimal => Modifier::ITALIC,
                Some(bound)
                    if rival.is_some_and(|rival| rival.optimal && rival.most != bound.most) =>
                {
                    Modifier::UNDERLINED
                }
                _ => Modifier::empty(),
            };
            (jump, value.patch_style(mark))
        };
        let values: Vec<_> = board.jumps().map(value).collect();
        let grids = self.position(view, grids, view.bound_grid_width(&values));
        let (focus, key) = (hole_at(board, self.cursor), KEYS.key(Action::NextAxis));
        view.bound_grids(grids, &values, self.axis, focus, key);
        // A notice would otherwise cover the kinds.
        if let Some(notice) = view.notice.take_if(|_| is_low(area)) {
            view.paragraphs(explanation, vec![notice]);
        } else {
            for (row, line) in explanation.rows().zip(self.explanation(view)) {
                view.put(row, line);
            }
        }
        view.put(legend, self.legend(view, &values));
        self.kind_switch(view, switch);
    }

    /// The position on an ordinary board, with an arrow for each jump to avoid now, if that leaves
    /// the numbers the width that they need. Gives the rest of the area.
    fn position(&self, view: &mut View, area: Rect, needed: u16) -> Rect {
        let (open, board, pegs) = (view.open, view.open.puzzle().board(), view.open.studied_pegs());
        let room = area.width.saturating_sub(needed).min(area.width * 3 / 7);
        let size = |pitch| Lattice::size(board, pitch, true);
        let fits = |&pitch: &_| {
            pitch != Pitch::new(2, 1)
                && size(pitch).width <= room
                && size(pitch).height < area.height
        };
        // With no game, a window that holds every direction is better spent on those.
        let is_wanted =
            !open.played.is_empty() || area.width < needed * board.grid().axes().len() as u16;
        let Some(pitch) = view.pitches(board).into_iter().find(fits).filter(|_| is_wanted) else {
            return area;
        };
        let [own, rest] = Layout::horizontal([Length(room), Fill(1)]).areas(area);
        let [caption, below] = Layout::vertical([Length(1), Fill(1)]).areas(own);
        let lattice = Lattice::fit(board, below, &[pitch], true);
        let title = view.strong(Tone::Plain, open.title()).into();
        view.caption(&Frame { picture: Picture::Start, caption, lattice }, title);

        let avoid: Vec<Jump> =
            board.legal_jumps(pegs).filter(|&jump| is_ruled_out(open, jump)).collect();
        let jumpers: HoleSet = avoid.iter().map(|jump| jump.from()).collect();
        let mut painter = view.painter(lattice);
        painter.surface();
        for hole in jumpers.iter() {
            let ways = avoid.iter().filter(|jump| jump.from() == hole);
            let arrows: String = ways.map(|&jump| arrow(board, jump)).collect();
            let is_goal = open.puzzle().goal().pegs().contains(hole);
            let sign = if is_goal { "★✗".to_owned() } else { format!("✗{arrows}") };
            painter.marked_peg(hole, Peg::Held, &sign, Tone::Bad);
        }
        painter.game(pegs, open.puzzle().goal(), jumpers);
        painter.numbers();
        rest
    }

    /// What the colours and marks mean, leaving out the marks that no value has.
    fn legend(&self, view: &View, values: &[(Jump, Span<'static>)]) -> Line<'static> {
        let has = |mark| values.iter().any(|value| value.1.style.add_modifier.contains(mark));
        let one = |mark| view.bound_value(Some(1)).patch_style(mark);
        let mut keys: Vec<_> = ["never", "once", "twice", "more often"]
            .into_iter()
            .zip(0..)
            .map(|(words, most)| (view.bound_value(Some(most)), words.to_owned()))
            .collect();
        keys.extend(
            has(Modifier::UNDERLINED)
                .then(|| (one(Modifier::UNDERLINED), format!("{} differs", names(self.rival()).0))),
        );
        keys.extend(has(Modifier::ITALIC).then(|| (one(Modifier::ITALIC), "estimate".to_owned())));
        keys.extend(
            values
                .iter()
                .any(|value| value.1.content == "?")
                .then(|| (view.bound_value(None), "not yet".to_owned())),
        );
        let patch = Style::new().bg(view.look.theme.patch);
        let keys = keys.into_iter().flat_map(|(value, words)| {
            let edge = Span::styled(if view.look.has_surface() { " " } else { "" }, patch);
            [
                edge.clone(),
                value.patch_style(patch),
                edge,
                view.span(Tone::Dim, format!(" {words}  ")),
            ]
        });
        [view.span(Tone::Dim, "At most: ")].into_iter().chain(keys).collect()
    }

    /// The three kinds, and what the chosen one is, with its sum where there is room.
    fn kind_switch(&self, view: &mut View, area: Rect) {
        let mut rest = area;
        for (index, kind) in KINDS.into_iter().enumerate() {
            let style =
                if kind == self.kind { view.look.chosen() } else { view.look.style(Tone::Plain) };
            let (plain, known_as) = names(kind);
            let words = Span::styled(format!(" {plain} ({known_as}) "), style);
            rest = view.button(rest, words, Target::Row(index));
        }
        let all = self.all(view.open, self.kind).filter(|_| area.width >= 110);
        let sum = all.map(|all| all.iter().map(|bound| bound.most).sum::<usize>());
        let sum = sum.map(|sum| format!(" The numbers add up to {sum}.")).unwrap_or_default();
        view.put(rest, view.span(Tone::Dim, format!(" {}{sum}", self.meaning(view))));
    }
}
