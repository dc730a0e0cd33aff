//! The Solution screen: watching jumps being played.

mod draw;
mod keys;
mod source;

use std::time::Duration;

use ratatui::layout::{Position, Rect};

use crate::puzzle::{HoleSet, Jump, moves, pegs_after};
use crate::solver::BoundKind;
use crate::store::state::State;
use crate::tui::board::{Motion, Timer};
use crate::tui::dialogs::game_text;
use crate::tui::hits::Target;
use crate::tui::input::Gesture;
use crate::tui::jobs::{Effort, Leave, Task, Want};
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key};
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request, Screen};
use crate::tui::view::View;
use crate::tui::view::area::{is_low, padded};
use crate::tui::view::status::offer_focus;
use keys::{Action, INTRODUCTION, KEYS};
pub(in crate::tui) use source::Source;

/// Each speed's name, and the milliseconds that a jump takes at it.
const SPEEDS: [(&str, u64); 5] =
    [("0.25", 2400), ("0.5", 1200), ("1", 600), ("2", 300), ("4", 150)];

#[derive(Debug)]
pub(in crate::tui) struct Replay {
    source: Source,
    /// The position in focus, from which the jumps are played.
    start: HoleSet,
    jumps: Vec<Jump>,
    /// How many of them have been played.
    played: usize,
    playing: bool,
    /// Whether Esc returns from an ending to what this screen showed before.
    detour: bool,
    countdown: bool,
    motion: Option<Motion>,

    speed: usize,
    pause: Option<Timer>,
}

impl Default for Replay {
    fn default() -> Replay {
        Replay {
            source: Source::First,
            start: HoleSet::EMPTY,
            jumps: Vec::new(),
            played: 0,
            playing: false,
            detour: false,
            countdown: false,
            motion: None,

            speed: 2,
            pause: None,
        }
    }
}

impl Replay {
    /// Starts over with other jumps, and the same preferences.
    pub fn load(&mut self, source: Source, jumps: Vec<Jump>) {
        *self = Replay {
            source,
            jumps,
            start: self.start,
            speed: self.speed,
            countdown: self.countdown,
            ..Replay::default()
        };
    }

    /// So many of the jumps, after those that lead from the puzzle's start to the first.
    fn whole_line(&self, open: &Open, jumps: usize) -> Vec<Jump> {
        [open.studied_jumps(), &self.jumps[..jumps]].concat()
    }

    fn pegs_after(&self, jumps: usize) -> HoleSet {
        pegs_after(self.start, self.jumps.iter().take(jumps))
    }

    fn speed_name(&self) -> &'static str {
        SPEEDS[self.speed].0
    }

    /// The number of jumps played at the end of each move.
    fn move_ends(&self) -> impl Iterator<Item = usize> {
        moves(&self.jumps).scan(0, |played, jumps| {
            *played += jumps.len();
            Some(*played)
        })
    }

    fn jump_time(&self) -> Duration {
        Duration::from_millis(SPEEDS[self.speed].1)
    }

    fn has_jumps(&self) -> bool {
        !self.jumps.is_empty()
    }

    fn act(&mut self, cx: &mut Context, action: Action) {
        let (played, length) = (self.played, self.jumps.len());
        match action {
            Action::Accept if self.playing => self.playing = false,
            Action::Accept if length > 0 => {
                self.seek(cx, if played == length { 0 } else { played });
                self.playing = true;
            }
            Action::Go((0, by)) => self.seek(cx, played.saturating_add_signed(by)),
            Action::Go((1, _)) => {
                let end = self.move_ends().find(|&end| end > played);
                self.seek(cx, end.unwrap_or(length));
            }
            Action::Go(_) => {
                let end = self.move_ends().filter(|&end| end < played).last();
                self.seek(cx, end.unwrap_or(0));
            }
            Action::First => self.seek(cx, 0),
            Action::Last => self.seek(cx, length),
            Action::More => self.speed = (self.speed + 1).min(SPEEDS.len() - 1),
            Action::Fewer => self.speed = self.speed.saturating_sub(1),
            Action::Countdown => self.countdown ^= true,
            Action::Fewest if self.source == Source::Fewest => self.load(Source::First, Vec::new()),
            Action::Fewest => self.load(Source::Fewest, Vec::new()),
            Action::NextMethod => cx.request(Request::NextMethod),
            Action::PlayFromHere => cx.request(Request::PlayFrom(self.whole_line(cx.open, played))),
            Action::Other(by) => self.other_solution(cx.open, by),
            Action::MostPegs => self.show_ending(Leave::MostPegs, true),
            Action::BestGame => cx.request(Request::WatchBestGame),
            Action::Copy => game_text::copy(cx, &self.whole_line(cx.open, length)),
            Action::Save => game_text::save(cx, &self.whole_line(cx.open, length), &[]),
            Action::Accept => {}
        }
    }

    /// Pauses after so many jumps, showing the last jump of the way there.
    fn seek(&mut self, cx: &mut Context, to: usize) {
        let (from, to) = (self.played, to.min(self.jumps.len()));
        (self.playing, self.played, self.motion) = (false, to, None);
        let backwards = to < from;
        if to != from && (!backwards || from - to == 1) {
            let index = if backwards { to } else { to - 1 };
            let (before, jump) = (self.pegs_after(index), self.jumps[index]);
            let timer = cx.animate(self.jump_time().mul_f32(0.75));
            self.motion = timer.map(|timer| Motion { before, jump, backwards, timer });
        }
    }

    /// Plays the next jump when it is due.
    fn advance_replay(&mut self, cx: &mut Context) {
        let waiting = self.pause.is_some_and(|pause| pause.moment(cx.now).is_some());
        if self.playing && !waiting {
            self.seek(cx, self.played + 1);
            self.playing = self.played < self.jumps.len();
            self.pause = Some(Timer::new(cx.now, self.jump_time()));
        }
    }
}

impl Screen for Replay {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn footer(&self, open: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        if self.has_jumps() {
            footer.add_as(true, &KEYS, Accept, if self.playing { "pause" } else { "play" });
            footer.add(true, &KEYS, &[Go((0, 1))]);
            footer.add(self.needs_a_solution(), &KEYS, &[Fewest]);
            offer_focus(open, footer);
            footer.add(self.detour, &EVERYWHERE, &[Common::Back]);
            footer.add(true, &KEYS, &[PlayFromHere, Go((1, 0)), More, Countdown, First, Last]);
        } else {
            footer.add(true, &KEYS, &[NextMethod]);
            footer.add(true, &EVERYWHERE, &[Common::Back]);
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        self.solution(view, if is_low(area) && self.has_jumps() { area } else { padded(area) });
    }

    fn point(&mut self, gesture: Gesture, target: Option<Target>, _: Position, cx: &mut Context) {
        if let (Gesture::Press, Some(Target::Row(row))) = (gesture, target) {
            self.seek(cx, row);
        }
    }

    fn back(&mut self, _: &mut Context) -> bool {
        if self.detour && !self.playing {
            self.load(Source::First, Vec::new());
            return true;
        }
        std::mem::take(&mut self.playing)
    }

    fn leave(&mut self) {
        self.playing = false;
        if matches!(self.source, Source::Ending(_)) {
            self.load(Source::First, Vec::new());
        }
    }

    fn begins_text(&self, key: &Key) -> bool {
        KEYS.action(key) == Some(Action::Save)
    }

    fn rules_changed(&mut self, _: &Open) {
        self.load(Source::First, Vec::new());
    }

    fn update(&mut self, cx: &mut Context) {
        self.motion.take_if(|motion| motion.moment(cx.now).is_none());
        self.advance_replay(cx);
        self.refresh_replay(cx.open);
    }

    fn is_moving(&self) -> bool {
        self.motion.is_some() || self.playing
    }

    fn wants(&self, open: &Open, state: &State) -> Vec<Want> {
        let bounds = (self.has_jumps() && self.countdown)
            .then_some(Task::Bounds(BoundKind::Relaxed, self.start));
        bounds.into_iter().chain(self.task(open, state)).map(|task| (task, Effort::Asked)).collect()
    }
}
