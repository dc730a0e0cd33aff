//! What is round every screen: the header, the notice and the footer.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::View;
use super::text::{inset, shorten, split_bottom, split_left, split_right, wrap};
use crate::puzzle::Grid;
use crate::puzzle::history::Standing;
use crate::solver::Outcome;
use crate::store::state;
use crate::tui::app::{Dialog, Location, Tab, hole_at};
use crate::tui::hits::Target;
use crate::tui::keys::Action::{self, *};
use crate::tui::look::Tone;

const WELCOME: &str =
    "To jump, press Enter on a peg and then an arrow, or drag it over a neighbour.";

/// An action for the footer, and a label in place of the table's where the moment calls for one.
type Suggestion = (Action, Option<&'static str>);

impl View<'_> {
    pub(super) fn header(&mut self, area: Rect) {
        let app = self.app;
        let tabs = Tab::ALL.into_iter().zip(1..).map(|(tab, number)| match tab == app.tab {
            true => {
                Line::from(Span::styled(format!(" {number} {} ", tab.name()), self.look.chosen()))
            }
            false if area.width < 72 => self.line(Tone::Dim, format!(" {number} ")),
            false => Line::from(vec![
                self.span(Tone::Dim, format!(" {number} ")),
                self.span(Tone::Plain, format!("{} ", tab.name())),
            ]),
        });
        let mut rest = area;
        for (tab, line) in Tab::ALL.into_iter().zip(tabs.collect::<Vec<_>>()) {
            rest = self.button(rest, line, Target::Action(Show(tab)));
        }
        let mut verdict = self.verdict_badge();
        if app.state.is_failing() {
            verdict.spans.insert(0, self.strong(Tone::Warning, "not saving  "));
        }
        let (rest, badge) = split_right(inset(rest, 1, 0), verdict.width() as u16);
        self.button(badge, verdict, Target::Action(Show(Tab::Solution)));
        let room = usize::from(rest.width).saturating_sub(3);
        if room > 5 {
            let mark = if app.is_unsaved() { "* " } else { "  " };
            let name = self.strong(Tone::Plain, shorten(&app.title(), room + 1) + mark);
            self.put(rest, Line::from(name).right_aligned());
        }
    }

    /// The latest remark; or, for a player who has never jumped, how to.
    pub(super) fn notice_line(&self) -> Option<Line<'static>> {
        let app = self.app;
        let is_new = app.tab == Tab::Play
            && !app.state.settings().has_jumped
            && app.play.game.standing() == Standing::Playing;
        let welcome = is_new.then(|| self.line(Tone::Accent, WELCOME));
        app.notice.as_ref().map(|(tone, text)| self.line(*tone, text)).or(welcome)
    }

    /// At the bottom of the area, over as many rows as it needs.
    pub(super) fn notice(&mut self, area: Rect) {
        let Some(notice) = self.notice_line() else { return };
        let lines = wrap(vec![notice], area.width - 2);
        let (_, rows) = split_bottom(area, lines.len().min(4) as u16);
        self.erase(rows);
        self.paragraphs(inset(rows, 1, 0), lines);
    }

    /// As many suggestions as fit, then the two keys that every screen must show.
    pub(super) fn footer(&mut self, area: Rect) {
        let context = self.app.context();
        let entry = |&(action, label): &Suggestion| {
            let binding = context.binding(action)?;
            let line = Line::from(vec![
                self.strong(Tone::Accent, binding.keys()),
                self.span(Tone::Dim, format!(" {}", label.unwrap_or(binding.label))),
            ]);
            Some((line, binding.only_action()))
        };
        let typing = self.app.dialog.is_some() || self.app.library.searching;
        let always: &[Suggestion] = if typing { &[] } else { &[(Help, None), (Quit, None)] };
        let always: Vec<_> = always.iter().filter_map(entry).collect();
        let mut entries: Vec<_> = self.suggestions().iter().filter_map(entry).collect();
        let gap = if area.width < 100 { 2 } else { 3 };
        let width = |entries: &[(Line, _)]| {
            entries.iter().map(|entry| entry.0.width() + gap).sum::<usize>()
        };
        while width(&entries) + width(&always) > usize::from(area.width) && entries.pop().is_some()
        {
        }
        let mut rest = split_left(area, 1).1;
        for (line, action) in entries.into_iter().chain(always) {
            let (own, after) = split_left(rest, line.width() as u16);
            self.put(own, line);
            if let Some(action) = action {
                self.hits.add(own, Target::Action(action));
            }
            rest = split_left(after, gap as u16).1;
        }
    }

    /// The keys most likely to be wanted now, the likeliest first.
    fn suggestions(&self) -> Vec<Suggestion> {
        let app = self.app;
        let (down, right) = (Go((1, 0)), Go((0, 1)));
        let impossible = app.analysis.proof().is_some();
        let mut all: Vec<Suggestion> = Vec::new();
        let mut add = |wanted: bool, actions: &[Action], label: Option<&'static str>| {
            all.extend(actions.iter().filter(|_| wanted).map(|&action| (action, label)));
        };
        if let Some(dialog) = &app.dialog {
            let is_form = matches!(dialog, Dialog::Settings { .. } | Dialog::Generator(_));
            let has_rows = matches!(dialog, Dialog::Choice(choice) if choice.offers.len() > 1);
            add(is_form || has_rows, &[down], None);
            add(is_form, &[right], None);
            match dialog {
                Dialog::Help { .. } => add(true, &[down], Some("scroll")),
                Dialog::Generator(_) => add(true, &[Accept], Some("generate")),
                Dialog::Replace(_) => add(true, &[Accept], Some("replace")),
                Dialog::Prompt(_) | Dialog::Choice(_) => add(true, &[Accept], None),
                _ => {}
            }
            add(true, &[Back], None);
            return all;
        }
        match app.tab {
            Tab::Play => {
                let (play, standing) = (&app.play, app.play.game.standing());
                let (holding, playing) = (play.selected.is_some(), standing == Standing::Playing);
                let coached =
                    app.state.settings().coach != state::Coach::Off || standing == Standing::Stuck;
                let lost = coached && !impossible && app.outlook() == Outcome::Losing;
                add(!play.showing.is_empty(), &[Back], Some("stop"));
                add(play.testing && !holding, &[Back], Some("design"));
                add(standing == Standing::Won, &[Accept], Some("go on"));
                add(holding, &[right], Some("jump"));
                add(holding && app.puzzle().board().grid() != Grid::Square, &[Go((1, 1))], None);
                add(holding, &[Back], Some("put down"));
                add(playing && !holding, &[right, Accept], None);
                let has_undone = play.game.done() < play.game.turns().len();
                add(play.game.done() > 0, &[Undo], None);
                add(has_undone, &[Redo], None);
                add(lost, &[Rewind], None);
                add(playing && !lost, &[Hint], None);
                add(!play.game.jumps().is_empty(), &[Restart], None);
                add(playing, &[SolveFromHere, Coach], None);
                add(true, &[Settings], None);
            }
            Tab::Design => {
                add(app.editor.maps, &[Accept], Some("use this hole"));
                add(app.editor.maps, &[Maps], Some("hide maps"));
                let on_hole = hole_at(app.puzzle().board(), app.editor.cursor).is_some();
                add(!app.editor.maps, &[Accept], (!on_hole).then_some("add hole"));
                add(!app.editor.maps && on_hole, &[ToggleHole], None);
                add(true, &[OtherPicture, Undo], None);
                add(true, &[if app.is_unsaved() { Save } else { ChooseBoard }], None);
                add(true, &[Show(Tab::Solution)], impossible.then_some("why"));
                add(true, &[TestPlay, if app.is_unsaved() { ChooseBoard } else { Save }], None);
                add(!app.editor.maps, &[Maps], None);
                add(true, &[ToggleFree, Generate, Mirror, Share], None);
            }
            Tab::Bounds => add(true, &[right, NextAxis, NextKind, Show(Tab::Solution), Back], None),
            Tab::Solution if app.replay.jumps.is_empty() => {
                add(!app.analysis.repairs.is_empty(), &[Nearest], None);
                let holes = app.puzzle().board().holes();
                add(
                    impossible && holes.rows().max(holes.columns()) > 11,
                    &[right, down],
                    Some("scroll"),
                );
                add(true, &[NextMethod, Back], None);
            }
            Tab::Solution => {
                add(true, &[Accept], app.replay.playing.then_some("pause"));
                add(true, &[right, down, Fewest, More, Countdown, First, Last], None);
            }
            Tab::Library if app.library.searching => add(true, &[Accept, Back], None),
            Tab::Library => {
                let location = app.library.chosen().map(|entry| &entry.location);
                add(true, &[down, Accept, Search, Edit], None);
                add(app.library.can_restore(), &[Undo], None);
                add(matches!(location, Some(Location::Saved(_))), &[Rename], None);
                add(
                    matches!(location, Some(Location::Saved(_) | Location::Kept(_))),
                    &[Delete],
                    None,
                );
                add(true, &[Generate, Duplicate, right], None);
            }
        }
        all
    }
}
