//! What is known of the design, and what to do next.

use super::keys::{Action, KEYS};
use super::{Editor, Tool};
use crate::generate::Trial;
use crate::notation::{counted, group_digits};
use crate::puzzle::history::Picture;
use crate::solver::{Count, Outcome};
use crate::tui::jobs::Task;
use crate::tui::keys::{Common, EVERYWHERE};
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::text::Lines;

impl Editor {
    pub(super) fn verdict(&self, view: &View) -> Lines {
        let has_jumps = view.open.analysis.solution().is_none_or(|way| !way.jumps().is_empty());
        let mut lines = match self.tool {
            Tool::Backward if !has_jumps => {
                vec![view.strong(Tone::Plain, "Play backward").into()]
            }
            // The advice needs the rows.
            Tool::Backward => view.verdict_lines(false),
            _ if !view.open.puzzle().start().is_empty() => view.verdict_lines(self.figures),
            Tool::Holes => Vec::new(),
            _ => vec![view.strong(Tone::Plain, "The start has no pegs yet").into()],
        };
        // Beside the headline it is seen with every tool.
        if let Some(first) = lines.first_mut().filter(|_| view.open.is_unsaved()) {
            first.push_span("  ");
            first.extend(view.key_line(EVERYWHERE.key(Common::Save), "save").spans);
        }
        lines
    }

    /// How the tool is used, where that cannot be seen.
    pub(super) fn advice(&self, view: &View) -> Lines {
        let puzzle = view.open.puzzle();
        let words = match self.tool {
            Tool::Holes => {
                let mut lines = vec![
                    view.strong(Tone::Plain, "Draw the board").into(),
                    view.line(Tone::Dim, "Drag to add holes. Click a hole, or drag along the board, to erase. With keys, d puts the pen down and the arrows draw."),
                    Default::default(),
                ];
                let grid = format!("grid: {}", puzzle.board().grid().name());
                lines.push(view.key_line(KEYS.key(Action::NextGrid), grid));
                lines.extend(self.next_steps(view).into_iter().filter(|_| !self.blank));
                return lines;
            }
            Tool::Pegs if puzzle.start().is_empty() => {
                "Click or drag to put them in, or press Space on a hole."
            }
            Tool::Pegs if puzzle.start() == puzzle.board().holes() => {
                "Every hole is full. Take a peg out with Space or a click."
            }
            Tool::Pegs => return self.offers(view),
            Tool::Backward if view.open.analysis.proof().is_some() => return Vec::new(),
            Tool::Backward if self.held.is_some() => {
                "Press the arrow or the letter that leads to a mark, or click the mark. A new peg appears on the way."
            }
            Tool::Backward if puzzle.board().unjumps(puzzle.start()).next().is_none() => {
                "No peg can go further back."
            }
            Tool::Backward => {
                "Jump a peg over an empty hole into another: a new peg appears between. The puzzle stays solvable."
            }
            _ => return Vec::new(),
        };
        vec![view.line(Tone::Dim, words)]
    }

    /// What can be done with the verdict, and what the finish's signs mean.
    fn offers(&self, view: &View) -> Lines {
        let (analysis, key) = (&view.open.analysis, |action| KEYS.key(action));
        let mut lines = match (analysis.solution(), analysis.proof()) {
            (Some(_), _) => vec![view.keys_line(&[
                (key(Action::TestPlay), "play"),
                (key(Action::Solution), "solution"),
                (key(Action::Export), "export"),
            ])],
            (_, Some(_)) => vec![view.key_line(key(Action::Solution), "shows why")],
            _ => Vec::new(),
        };
        if !view.open.puzzle().goal().open().is_empty() {
            lines.push(view.line(Tone::Dim, "A ? may end with a peg or without."));
        }
        lines
    }

    /// The ways to put pegs on a board that has been drawn.
    fn next_steps(&self, view: &View) -> Lines {
        let steps = [
            (Action::Use(Tool::Pegs), "paint the pegs"),
            (Action::Fill, "fill the board with pegs"),
            (Action::Use(Tool::Backward), "play backward from 1 peg"),
            (Action::Generate, "generate a puzzle on it"),
        ];
        let open = steps.into_iter().filter(|step| step.0 != Action::Use(self.tool));
        let count = if view.open.puzzle().start().is_empty() { usize::MAX } else { 1 };
        open.take(count).map(|(action, words)| view.key_line(KEYS.key(action), words)).collect()
    }

    /// What has been found beyond the verdict.
    pub(super) fn findings(&self, view: &View) -> Lines {
        let (analysis, puzzle) = (&view.open.analysis, view.open.puzzle());
        match self.tool {
            Tool::Maps => self.maps(view),
            Tool::Holes if puzzle.start().is_empty() => Vec::new(),
            _ if puzzle.start().is_empty() => self.next_steps(view),
            _ if analysis.proof().is_some() => view.tweak_lines(KEYS.key(Action::Nearest), 3),
            _ if analysis.solution().is_some_and(|way| !way.jumps().is_empty()) => {
                self.merits(view)
            }
            Tool::Backward if self.held.is_none() => vec![view.line(
                Tone::Dim,
                "Pegs with a • can jump. Press Space on one and then an arrow, or drag it.",
            )],
            _ => Vec::new(),
        }
    }

    fn progress(&self, view: &View, task: Task) -> String {
        if self.figures { view.progress(task) } else { view.brief_progress(task) }
            .unwrap_or_default()
    }

    fn maps(&self, view: &View) -> Lines {
        let map = |name, picture| {
            let maps = view.open.analysis.maps.iter();
            let wins =
                maps.filter(|(key, outcome)| key.0 == picture && **outcome == Outcome::Winning);
            view.fact(
                name,
                format!("{} solvable  {}", wins.count(), self.progress(view, Task::Map(picture))),
            )
        };
        vec![
            view.line(Tone::Dim, "✓ can be solved, and ✗ cannot."),
            map("Starts", Picture::Start),
            map("Finishes", Picture::Finish),
        ]
    }

    /// What a solvable puzzle is like.
    fn merits(&self, view: &View) -> Lines {
        let (open, start) = (view.open, view.open.puzzle().start());
        let difficulty = match open.analysis.trial {
            Some(trial @ Trial { wins, games }) if self.figures => {
                let (wins, games) = (counted(wins, "win"), group_digits(games));
                format!("{}: {wins} in {games}", trial.difficulty().name())
            }
            Some(trial) => trial.difficulty().name().to_owned(),
            None => self.progress(view, Task::Difficulty),
        };
        let fewest = match (view.par(), view.fewest(start)) {
            (Some(par), _) => counted(par, "move"),
            (None, Some(range)) if open.jobs.can_renew(Task::Fewest(start)) => {
                format!("{range}; g goes on")
            }
            (None, Some(range)) if open.jobs.is_busy() => format!("{range} {}", view.spinner()),
            (None, Some(range)) => range,
            (None, None) => self.progress(view, Task::Fewest(start)),
        };
        let solutions = match &open.analysis.count {
            Some(Count { unique: true, solutions, .. }) if solutions.to_u128() == Some(1) => {
                "only one".to_owned()
            }
            Some(Count { unique: true, solutions, .. }) => {
                format!("one, in {} orders", group_digits(solutions))
            }
            Some(count) => group_digits(&count.solutions),
            None => self.progress(view, Task::Count),
        };
        let mut lines = vec![
            view.fact("Difficulty", difficulty),
            view.fact("Fewest", fewest),
            view.fact("Solutions", solutions),
        ];
        // The measure stands under the word that it has given.
        let luck = open.analysis.trial.map(|trial| view.line(Tone::Dim, luck(trial)));
        lines.splice(1..1, luck.filter(|_| !self.figures));
        if let Some(count) = open.analysis.count.as_ref().filter(|_| self.figures) {
            let positions = group_digits(&count.winning_positions);
            lines.push(view.line(Tone::Dim, format!("They pass through {positions} positions.")));
        }
        lines
    }
}

/// How often random play wins, to the one digit that the trial is good for.
fn luck(trial: Trial) -> String {
    let Some(games) = trial.games.checked_div(trial.wins) else {
        return "No random game won it.".to_owned();
    };
    let unit = 10_u64.pow(games.max(1).ilog10());
    match (games + unit / 2) / unit * unit {
        _ if trial.wins == trial.games => "Every random game won it.".to_owned(),
        1 => "Random play mostly wins.".to_owned(),
        20_001.. => "Random play rarely wins.".to_owned(),
        games => format!("Random play wins 1 game in {}.", group_digits(games)),
    }
}
