//! The puzzle, its bounds or a solution, going out as an SVG picture.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::notation::svg;
use crate::proof::Solution;
use crate::solver::{Bound, BoundKind};
use crate::tui::dialogs::form::clicked;
use crate::tui::dialogs::text_file;
use crate::tui::jobs::{Effort, Finding, Status, Task, Want, wanted};
use crate::tui::keys::{DIALOG, DialogAction, Footer};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Dialog, Request};
use crate::tui::view::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Subject {
    Puzzle,
    Bounds,
    Solution,
}

/// Each with its row, and the ending of its file's name.
const SUBJECTS: [(Subject, &str, &str); 3] = [
    (Subject::Puzzle, "Puzzle: the start and the finish", ".svg"),
    (Subject::Bounds, "Bounds: how often each jump can occur", "-bounds.svg"),
    (Subject::Solution, "Solution: move by move", "-solution.svg"),
];

const KIND: BoundKind = BoundKind::Relaxed;

#[derive(Debug, Default)]
pub(super) struct Export {
    row: usize,
    /// The work that the chosen picture is waiting for.
    awaited: Option<Task>,
}

enum Lack {
    Impossible,
    Verdict,
    Bounds,
}

fn picture(subject: Subject, open: &Open) -> Result<String, Lack> {
    let (puzzle, analysis, start) = (open.puzzle(), &open.analysis, open.puzzle().start());
    match subject {
        Subject::Puzzle => Ok(svg::of_puzzle(puzzle)),
        _ if analysis.proof().is_some() || analysis.refuted.contains_key(&(KIND, start)) => {
            Err(Lack::Impossible)
        }
        Subject::Bounds => {
            let task = Task::Bounds(KIND, start);
            let has_ended = matches!(open.jobs.status(task), Status::Done | Status::Stopped(_));
            let bounds: Option<Vec<Bound>> =
                puzzle.board().jumps().map(|jump| analysis.bound(KIND, start, jump)).collect();
            let bounds =
                bounds.filter(|bounds| has_ended || bounds.iter().all(|bound| bound.optimal));
            Ok(svg::of_bounds(puzzle, KIND.title(), &Bound::labels(&bounds.ok_or(Lack::Bounds)?)))
        }
        Subject::Solution => {
            let shortest = analysis
                .shortest
                .from(start)
                .and_then(|way| Solution::replay(puzzle, way.jumps.clone()).ok());
            let solution = shortest.as_ref().or(analysis.solution());
            Ok(svg::of_solution(puzzle, solution.ok_or(Lack::Verdict)?))
        }
    }
}

impl Export {
    /// Asks where the chosen picture is to go, as soon as it can be drawn.
    fn proceed(&mut self, cx: &mut Context) {
        let (subject, _, ending) = SUBJECTS[self.row];
        self.awaited = None;
        match picture(subject, cx.open) {
            Ok(text) => {
                text_file::save(cx, "Export as SVG", "The path of the picture.", ending, text)
            }
            Err(Lack::Verdict) => self.awaited = Some(Task::Verdict),
            Err(Lack::Bounds) => self.awaited = Some(Task::Bounds(KIND, cx.open.puzzle().start())),
            Err(Lack::Impossible) => {}
        }
    }
}

impl Dialog for Export {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        (self.row, self.awaited) = (action.row_after(self.row, SUBJECTS.len()), None);
        if action == DialogAction::Accept {
            self.proceed(cx);
            self.awaited.into_iter().for_each(|task| cx.request(Request::Retry(task)));
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let inside = view.frame(area, "Export as SVG", 44, 5);
        let [list, below] = Layout::vertical([Length(4), Fill(1)]).areas(inside);
        let rows = SUBJECTS.iter().enumerate().map(|(index, each)| {
            view.choice_row(index, index == self.row, vec![view.span(Tone::Plain, each.1)])
        });
        view.list(list, rows.collect(), self.row);
        if SUBJECTS[self.row].0 != Subject::Puzzle && view.open.analysis.proof().is_some() {
            view.put(below, view.line(Tone::Warning, "An impossible puzzle has none to draw."));
        } else if let Some(progress) = self.awaited.and_then(|task| view.progress(task)) {
            view.put(
                below,
                view.line(Tone::Accent, progress.replace("g goes on", "Enter tries again")),
            );
        } else {
            view.put(below, view.line(Tone::Dim, "Enter asks where the picture is to go."));
        }
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(true, &DIALOG, &[DialogAction::Go((1, 0)), DialogAction::Accept]);
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        self.act(clicked(row, self.row, DialogAction::Accept), cx);
    }

    fn wants(&self) -> Vec<Want> {
        wanted(self.awaited.map(|task| (true, task, Effort::Asked)))
    }

    fn receive(&mut self, _: &Finding, cx: &mut Context) {
        if self.awaited.is_some() {
            self.proceed(cx);
        }
    }
}
