//! The paper's Figure 6, with what it tells a player above it and its key below.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};

use super::keys::{Action, KEYS};
use super::words::name;
use super::{KINDS, Reader};
use crate::puzzle::{HoleSet, Jump};
use crate::tui::board::cursor::hole_at;
use crate::tui::hits::Target;
use crate::tui::look::Tone;
use crate::tui::view::View;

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
        view.bound_grids(
            grids,
            &values,
            self.axis,
            hole_at(board, self.cursor),
            KEYS.key(Action::NextAxis),
            if open.studied_jumps().is_empty() { HoleSet::EMPTY } else { pegs },
        );
        for (row, line) in explanation.rows().zip(self.explanation(view)) {
            view.put(row, line);
        }
        view.put(legend, self.legend(view, &values));
        self.kind_switch(view, switch);
    }

    /// What the colours and marks mean, leaving out the marks that no value has.
    fn legend(&self, view: &View, values: &[(Jump, Span<'static>)]) -> Line<'static> {
        let has = |mark| values.iter().any(|value| value.1.style.add_modifier.contains(mark));
        let one = |mark| view.bound_value(Some(1)).patch_style(mark);
        let mut keys: Vec<_> = ["never", "once", "twice", "or more"]
            .into_iter()
            .zip(0..)
            .map(|(words, most)| (view.bound_value(Some(most)), words.to_owned()))
            .collect();
        keys.extend(
            has(Modifier::UNDERLINED)
                .then(|| (one(Modifier::UNDERLINED), format!("differs in {}", name(self.rival())))),
        );
        keys.extend(has(Modifier::ITALIC).then(|| (one(Modifier::ITALIC), "estimate".to_owned())));
        keys.extend(
            values
                .iter()
                .any(|value| value.1.content == "?")
                .then(|| (view.bound_value(None), "not yet".to_owned())),
        );
        keys.extend(
            (!view.open.studied_jumps().is_empty()).then(|| (view.peg_sign(), "peg".to_owned())),
        );
        let patch = Style::new().bg(view.look.theme.patch);
        keys.into_iter()
            .flat_map(|(value, words)| {
                let edge = Span::styled(if view.look.has_surface() { " " } else { "" }, patch);
                [
                    edge.clone(),
                    value.patch_style(patch),
                    edge,
                    view.span(Tone::Dim, format!(" {words}  ")),
                ]
            })
            .collect()
    }

    /// The three kinds, each with its sum once that is known, and what the chosen one is.
    fn kind_switch(&self, view: &mut View, area: Rect) {
        let mut rest = area;
        for (index, kind) in KINDS.into_iter().enumerate() {
            let sum = self
                .all(view.open, kind)
                .map(|all| all.iter().map(|bound| bound.most).sum::<usize>());
            let sum = sum
                .filter(|_| area.width >= 100 || kind == self.kind)
                .map(|sum| format!(" sum {sum}"));
            let style =
                if kind == self.kind { view.look.chosen() } else { view.look.style(Tone::Plain) };
            let words = Span::styled(format!(" {}{} ", name(kind), sum.unwrap_or_default()), style);
            rest = view.button(rest, words, Target::Row(index));
        }
        view.put(rest, view.span(Tone::Dim, format!(" {}", self.meaning(view))));
    }
}
