//! Nearby solvable puzzles, in words.

use super::View;
use super::text::Lines;
use crate::notation::{counted, listed};
use crate::puzzle::history::Picture;
use crate::solver::Tweak;
use crate::tui::jobs::Task;
use crate::tui::look::Tone;

/// A label names no more pegs than this.
const NAMED: usize = 2;

impl View<'_> {
    /// The offer of nearby solvable puzzles, with the first few.
    pub fn tweak_lines(&self, key: &'static str, most: usize) -> Lines {
        let tweaks = &self.open.analysis.tweaks;
        let offer = match tweaks.first().map(Tweak::size) {
            Some(1) => "make it solvable: change 1 peg".to_owned(),
            Some(pegs) => format!("make it solvable: change {pegs} pegs"),
            None => {
                let words = match self.brief_progress(Task::Tweaks) {
                    Some(progress) => format!("Nearby puzzles: {progress}"),
                    None => "Nothing solvable was found nearby.".to_owned(),
                };
                return vec![self.line(Tone::Dim, words)];
            }
        };
        let mut labels: Vec<String> = tweaks.iter().map(label).collect();
        labels.dedup();
        let first = labels
            .iter()
            .take(most)
            .map(|label| self.line(Tone::Dim, format!("    {}", self.named(label))));
        [self.key_line(key, offer)].into_iter().chain(first).collect()
    }
}

/// Short enough for a list: "Start: c1 in place of d4".
pub(in crate::tui) fn label(tweak: &Tweak) -> String {
    let picture = if tweak.picture == Picture::Start { "Start" } else { "Finish" };
    let change = match (tweak.removed.len(), tweak.added.len()) {
        (removed @ 1..=NAMED, added) if added == removed && tweak.loose == 0 => {
            let [from, to] = [tweak.removed, tweak.added].map(|holes| {
                holes.iter().map(|hole| hole.to_string()).collect::<Vec<_>>().join(" ")
            });
            format!("{to} in place of {from}")
        }
        (removed, added)
            if removed + added <= NAMED && (tweak.loose == 0 || removed + added == 0) =>
        {
            change(tweak)
        }
        (0, added) if tweak.loose == 0 => format!("add {added} pegs"),
        (removed, 0) if tweak.loose == 0 => format!("take away {removed} pegs"),
        _ => format!("change {} pegs", tweak.size()),
    };
    format!("{picture}: {change}")
}

/// The whole change: "take away a1 and b1, and add c3".
pub(in crate::tui) fn change(tweak: &Tweak) -> String {
    let [removed, added] = [tweak.removed, tweak.added].map(|holes| listed(holes.iter(), "and"));
    let mut parts = match (tweak.removed.len(), tweak.added.len()) {
        (0, 0) => vec![],
        (0, 1) => vec![format!("add a peg at {added}")],
        (0, _) => vec![format!("add {added}")],
        (_, 0) => vec![format!("take away {removed}")],
        _ => vec![format!("take away {removed}"), format!("add {added}")],
    };
    let count = tweak.puzzle.goal().count().filter(|_| tweak.loose != 0);
    parts.extend(count.map(|count| format!("leave {}", counted(count, "peg"))));
    parts.join(", and ")
}
