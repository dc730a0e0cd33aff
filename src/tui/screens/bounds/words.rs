//! What the bounds say, in sentences.

use ratatui::text::Line;

use super::{KINDS, Reader};
use crate::notation::counted;
use crate::notation::diagram::jumps_over;
use crate::puzzle::Jump;
use crate::solver::{Bound, BoundKind, Outcome};
use crate::tui::board::cursor::hole_at;
use crate::tui::jobs::Task;
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::view::View;

/// A kind of bound in a plain word, and as the paper calls it.
pub(super) fn names(kind: BoundKind) -> (&'static str, &'static str) {
    match kind {
        BoundKind::Linear => ("rough", "LP"),
        BoundKind::Relaxed => ("quick", "RUBj"),
        BoundKind::Exact => ("exact", "UBj"),
    }
}

/// Whether some kind of bound has shown that no solution from the position in focus has this jump.
pub(super) fn is_ruled_out(open: &Open, jump: Jump) -> bool {
    let mut bounds =
        KINDS.iter().filter_map(|&kind| open.analysis.bound(kind, open.studied_pegs(), jump));
    bounds.any(|bound| bound.most == 0)
}

fn times(most: usize) -> String {
    match most {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        _ => format!("{most} times"),
    }
}

impl Reader {
    /// Every jump's bound of one kind, once none is an estimate.
    pub(super) fn all(&self, open: &Open, kind: BoundKind) -> Option<Vec<Bound>> {
        let pegs = open.studied_pegs();
        let settled = |jump| open.analysis.bound(kind, pegs, jump).filter(|bound| bound.optimal);
        open.puzzle().board().jumps().map(settled).collect()
    }

    /// The jumps to avoid now; then how many no solution uses, and the busiest.
    pub(super) fn lead(&self, view: &View, width: u16) -> [Line<'static>; 2] {
        let (open, pegs, board) = (view.open, view.open.studied_pegs(), view.open.puzzle().board());
        let (place, now) = match open.studied_jumps().len() {
            0 => ("At the start".to_owned(), "first"),
            jumps => (format!("After your jump {jumps}"), "next"),
        };
        let opening = |tone, words: String| {
            Line::from(vec![view.strong(Tone::Plain, place.clone()), view.span(tone, words)])
        };
        if open.outcome_after(open.studied_jumps()) == Outcome::Losing {
            let why = "These upper limits ignore the order of jumps, and so do not show it.";
            return [
                opening(Tone::Bad, " there is no solution.".into()),
                view.line(Tone::Dim, why),
            ];
        }
        let name = |jump| open.naming().jump(jump);
        let legal: Vec<Jump> = board.legal_jumps(pegs).collect();
        let avoid: Vec<String> =
            legal.iter().copied().filter(|&jump| is_ruled_out(open, jump)).map(name).collect();
        let all = self.all(open, self.kind);
        let first = match avoid.len() {
            0 if all.is_none() || legal.is_empty() => {
                opening(Tone::Plain, ", how often can a win use each jump?".into())
            }
            0 if legal.len() == 1 => {
                opening(Tone::Plain, format!(", the only {now} jump is not ruled out."))
            }
            0 => opening(
                Tone::Plain,
                format!(", none of the {} possible {now} jumps is ruled out.", legal.len()),
            ),
            // A narrow window has the position in its header only.
            _ if width < 70 => {
                listing(view, view.line(Tone::Plain, "Avoid now: "), &avoid, Tone::Bad, width)
            }
            count => {
                let words = format!(
                    ", avoid {count} of the {} you can play: ",
                    counted(legal.len(), "jump")
                );
                listing(view, opening(Tone::Plain, words), &avoid, Tone::Bad, width)
            }
        };
        let Some(all) = all else {
            let progress = view.progress(Task::Bounds(self.kind, pegs)).unwrap_or_default();
            return [first, view.line(Tone::Accent, progress)];
        };
        let unused = match board.jumps().filter(|&jump| is_ruled_out(open, jump)).count() {
            0 => String::new(),
            count => format!("{} can never be part of a win. ", counted(count, "jump")),
        };
        let second = match all.iter().map(|bound| bound.most).max().unwrap_or(0) {
            0 => Line::default(),
            1 => view.line(Tone::Plain, unused + "No win plays a jump twice."),
            top => {
                let busiest =
                    all.iter().filter(|bound| bound.most == top).map(|bound| name(bound.jump));
                let words = format!("{unused}Busiest, at most {top}×: ");
                listing(
                    view,
                    view.line(Tone::Plain, words),
                    &Vec::from_iter(busiest),
                    Tone::Good,
                    width,
                )
            }
        };
        [first, second]
    }

    /// The two jumps over the hole under the cursor.
    pub(super) fn explanation(&self, view: &View) -> [Line<'static>; 2] {
        let (open, board, pegs) = (view.open, view.open.puzzle().board(), view.open.studied_pegs());
        let explain = |jump: Jump| {
            let bound = |kind| open.analysis.bound(kind, pegs, jump);
            let words = match bound(self.kind) {
                Some(Bound { most: 0, .. }) => format!("No win plays {jump}"),
                Some(Bound { most, optimal, .. }) => {
                    let doubt = if optimal { "" } else { " (an estimate)" };
                    format!("A win plays {jump} at most {}{doubt}", times(most))
                }
                None => format!("{jump} has no bound yet"),
            };
            let other = |kind| bound(kind).filter(|bound| bound.optimal && kind != self.kind);
            let others = KINDS
                .into_iter()
                .filter_map(|kind| Some(format!("  {}: {}", names(kind).0, other(kind)?.most)));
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
            BoundKind::Linear => "Allows any order, and half jumps.",
            BoundKind::Relaxed => "Ignores order, so can be too high.",
            BoundKind::Exact if self.all(view.open, self.kind).is_some() => {
                "The most in a real solution."
            }
            BoundKind::Exact => "Exact once all have been found.",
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
    } else {
        line.push_span(view.span(tone, counted(names.len(), "jump")));
    }
    line
}
