//! What the bounds say, in sentences.

use ratatui::text::Line;

use super::{KINDS, Reader};
use crate::notation::diagram::jumps_over;
use crate::notation::explain_bound;
use crate::puzzle::Jump;
use crate::solver::{Bound, BoundKind, Outcome};
use crate::sorting::Sorting;
use crate::tui::board::cursor::hole_at;
use crate::tui::jobs::Task;
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::view::View;

pub(super) fn name(kind: BoundKind) -> &'static str {
    match kind {
        BoundKind::Linear => "LP",
        BoundKind::Relaxed => "RUBj",
        BoundKind::Exact => "UBj",
    }
}

impl Reader {
    /// Every jump's bound of one kind, once none is an estimate.
    pub(super) fn all(&self, open: &Open, kind: BoundKind) -> Option<Vec<Bound>> {
        let pegs = open.studied_pegs();
        let settled = |jump| open.analysis.bound(kind, pegs, jump).filter(|bound| bound.optimal);
        open.puzzle().board().jumps().map(settled).collect()
    }

    /// The jumps that no solution uses, and the busiest.
    pub(super) fn lead(&self, view: &View, width: u16) -> [Line<'static>; 2] {
        let (open, pegs, board) = (view.open, view.open.studied_pegs(), view.open.puzzle().board());
        let from = view.strong(
            Tone::Plain,
            match open.studied_jumps().len() {
                0 => "From the start".to_owned(),
                jumps => format!("From your jump {jumps}"),
            },
        );
        if open.outcome_after(open.studied_jumps()) == Outcome::Losing {
            let why = view.line(
                Tone::Dim,
                "These upper limits ignore the order of jumps, and so do not show it.",
            );
            return [Line::from(vec![from, view.span(Tone::Bad, " there is no solution.")]), why];
        }
        let Some(mut all) = self.all(open, self.kind) else {
            let question = view.span(Tone::Plain, ", how often can a solution use each jump?");
            let progress = view.progress(Task::Bounds(self.kind, pegs)).unwrap_or_default();
            return [Line::from(vec![from, question]), view.line(Tone::Accent, progress)];
        };
        // Those that can be played now are of most use to know.
        all.order_by_key(|bound| board.play(pegs, bound.jump).is_err());
        let is_exact = self.kind == BoundKind::Exact;
        let top = all.iter().map(|bound| bound.most).max().unwrap_or(0);
        let with = |most| {
            Vec::from_iter(
                all.iter()
                    .filter(|bound| bound.most == most)
                    .map(|bound| open.naming().jump(bound.jump)),
            )
        };
        let (unused, busiest) = (with(0), with(top));
        let exactly_unused = self
            .all(open, BoundKind::Exact)
            .map_or(0, |exact| exact.iter().filter(|bound| bound.most == 0).count());
        let mut first = Line::from(vec![
            from,
            view.span(
                Tone::Plain,
                match unused.len() {
                    0 if is_exact => ", every jump is in some solution.".to_owned(),
                    0 if exactly_unused > 0 => format!(
                        ", how often can a solution use each jump? UBj rules out {exactly_unused}."
                    ),
                    0 => ", how often can a solution use each jump? None is ruled out.".to_owned(),
                    1 => ", one jump is in no solution: ".to_owned(),
                    count => format!(", {count} jumps are in no solution: "),
                },
            ),
        ]);
        let often = match (top, is_exact) {
            (0, _) => return [first, Line::default()],
            (1, _) => {
                return [
                    listing(view, first, &unused, Tone::Bad, width),
                    view.line(Tone::Plain, "No jump is used twice."),
                ];
            }
            (_, true) => format!("up to {top} times"),
            (_, false) => format!("at most {top} times"),
        };
        first = listing(view, first, &unused, Tone::Bad, width);
        let second = Line::from(vec![
            view.strong(Tone::Plain, "The busiest"),
            view.span(Tone::Plain, format!(", {often}: ")),
        ]);
        [first, listing(view, second, &busiest, Tone::Good, width)]
    }

    /// The two jumps over the hole under the cursor.
    pub(super) fn explanation(&self, view: &View) -> [Line<'static>; 2] {
        let (open, board, pegs) = (view.open, view.open.puzzle().board(), view.open.studied_pegs());
        let explain = |jump: Jump| {
            let bound = |kind| open.analysis.bound(kind, pegs, jump);
            let words = match bound(self.kind) {
                Some(bound) if bound.optimal => explain_bound(jump, bound.most),
                Some(bound) => explain_bound(jump, bound.most) + " (an estimate)",
                None => format!("{jump} has no bound yet"),
            };
            let other = |kind| bound(kind).filter(|bound| bound.optimal && kind != self.kind);
            let others = KINDS
                .into_iter()
                .filter_map(|kind| Some(format!("  {} {}", name(kind), other(kind)?.most)));
            Line::from(vec![
                view.span(Tone::Accent, format!("{} ", view.heading_of(jump))),
                view.span(Tone::Plain, view.named(&words) + ". "),
                view.span(Tone::Dim, others.collect::<String>()),
            ])
        };
        let axis = board.grid().axes()[self.axis];
        match hole_at(board, self.cursor).and_then(|hole| jumps_over(board, hole, axis)) {
            Some(jumps) => jumps.map(explain),
            None => [
                view.line(Tone::Plain, "No jump passes over this hole in these directions."),
                Line::default(),
            ],
        }
    }

    /// What kind of number is shown.
    pub(super) fn meaning(&self, view: &View) -> &'static str {
        match self.kind {
            BoundKind::Linear => "Loose limits: any order, and fractions of jumps.",
            BoundKind::Relaxed => "Upper limits, found by ignoring the order of jumps.",
            BoundKind::Exact if self.all(view.open, self.kind).is_some() => {
                "These are exact: the most in a real solution."
            }
            BoundKind::Exact => "The most in a real solution, once all are found.",
        }
    }
}

/// The line, followed by as many of the names as fit, and the number of the rest.
fn listing(
    view: &View,
    mut line: Line<'static>,
    names: &[String],
    tone: Tone,
    width: u16,
) -> Line<'static> {
    let parts = |shown: usize| {
        let rest = names.len() - shown;
        (
            names[..shown].join(" "),
            if rest > 0 { format!(" and {rest} more") } else { String::new() },
        )
    };
    let fits =
        |(shown, rest): &(String, String)| line.width() + shown.len() + rest.len() <= width.into();
    if let Some((shown, rest)) = (1..=names.len().min(12)).rev().map(parts).find(fits) {
        line.extend([view.span(tone, shown), view.span(Tone::Dim, rest)]);
    }
    line
}
