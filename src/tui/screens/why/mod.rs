//! Why the position in focus cannot be won. It takes the place of Solution when there is none.

mod draw;
mod figure;
mod keys;
mod subject;
mod words;

use ratatui::layout::{Position, Rect};

use crate::notation::story::Ground;
use crate::puzzle::history::Place;
use crate::puzzle::{HoleSet, Jump, Step};
use crate::store::state::State;
use crate::tui::board::cursor;
use crate::tui::dialogs::nearby;
use crate::tui::hits::Target;
use crate::tui::input::Gesture;
use crate::tui::jobs::{Effort, Leave, Task, Want, wanted};
use crate::tui::keys::{Binding, Common, EVERYWHERE, Footer, Key};
use crate::tui::look::Tone;
use crate::tui::open::Open;
use crate::tui::screen::{Context, Request, Screen, cycle};
use crate::tui::view::View;
use crate::tui::view::area::padded;
use crate::tui::view::status::offer_focus;
use keys::{Action, INTRODUCTION, KEYS};
use subject::{Path, Subject, losing_jump, undecided};

/// The holes by which an arrow scrolls.
const SCROLL: usize = 6;

#[derive(Debug, Default)]
pub(in crate::tui) struct Why {
    /// The jumps to the position in focus, from which `path` sets out.
    root: Vec<Jump>,
    path: Path,
    page: usize,
    shows_mathematics: bool,
    /// The jump that the player has chosen on this page.
    chosen: Option<Jump>,
    /// The place that a large board is scrolled to, on a page with no jump to choose.
    scrolled_to: Option<Place>,
}

impl Why {
    fn subject(&self, open: &Open) -> Subject {
        match self.root == open.studied_jumps() {
            true => Subject::of(&self.path, open),
            false => Subject::of(&Path::default(), open),
        }
    }

    /// The page shown. A simpler reason that arrives late may have fewer pages than the last.
    fn page(&self, subject: &Subject) -> usize {
        self.page.min(subject.pages() - 1)
    }

    /// The jumps that the page offers one after another.
    fn offered(&self, subject: &Subject) -> Vec<Jump> {
        match subject.weighed(self.page(subject)) {
            Some(figure) if figure.listed.is_empty() => subject.puzzle.board().jumps().collect(),
            Some(figure) => figure.listed.clone(),
            None if subject.is_walk(self.page(subject)) => subject.jumps.clone(),
            None => Vec::new(),
        }
    }

    /// Until the player chooses: of the jumps on offer that can be played now, the one that lands
    /// on most weight; or else the first.
    fn jump(&self, subject: &Subject) -> Option<Jump> {
        let (offered, weighed) = (self.offered(subject), subject.weighed(self.page(subject)));
        let landing = |jump: &&Jump| match weighed.map(|figure| &figure.ground) {
            Some(Ground::Weights(pagoda)) => pagoda.weight(jump.to()),
            _ => 0,
        };
        let legal = offered.iter().rev().filter(|jump| subject.jumps.contains(jump));
        let (first, is_free) = (legal.max_by_key(landing).or(offered.first()), weighed.is_some());
        self.chosen.filter(|jump| is_free || offered.contains(jump)).or(first.copied())
    }

    fn turn_to(&mut self, page: usize) {
        (self.page, self.chosen, self.shows_mathematics) = (page, None, false);
    }

    fn choose_next(&mut self, subject: &Subject, by: isize) {
        let offered = self.offered(subject);
        self.chosen = self.jump(subject).map(|jump| cycle(&offered, jump, by));
    }

    /// Chooses a jump from this place, in this direction if it has one.
    fn choose_from(&mut self, subject: &Subject, place: Place, direction: Option<Step>) {
        let (board, current) = (subject.puzzle.board(), self.jump(subject));
        let all = match subject.is_walk(self.page(subject)) {
            true => subject.jumps.clone(),
            false => board.jumps().collect(),
        };
        let own: Vec<Jump> = all.into_iter().filter(|jump| place == jump.from().into()).collect();
        let that_way = own.iter().find(|jump| Some(jump.direction(board.grid())) == direction);
        self.chosen = match (that_way, current) {
            (Some(&jump), _) => Some(jump),
            (None, Some(jump)) if own.contains(&jump) => Some(cycle(&own, jump, 1)),
            _ => own.first().copied().or(current),
        };
    }

    fn go(&mut self, subject: &Subject, step: Step) {
        let board = subject.puzzle.board();
        match self.jump(subject) {
            Some(_) if subject.is_walk(self.page(subject)) => {
                self.choose_next(subject, step.0 + step.1)
            }
            Some(jump) => {
                let origins: HoleSet = board.jumps().map(Jump::from).collect();
                let place = cursor::towards(board.grid(), origins, jump.from().into(), step);
                self.choose_from(subject, place, Some(step));
            }
            None => {
                let from = self.scrolled_to.unwrap_or_else(|| cursor::centre(board));
                let onward = |place, _| cursor::towards(board.grid(), board.holes(), place, step);
                self.scrolled_to = Some((0..SCROLL).fold(from, onward));
            }
        }
    }

    /// Returns to the list from which the last jump was tried.
    fn take_back(&mut self) -> bool {
        let jump = self.path.tried.pop();
        if jump.is_some() {
            self.turn_to(usize::MAX);
            self.chosen = jump;
        }
        jump.is_some()
    }

    fn act(&mut self, cx: &mut Context, action: Action) {
        self.update(cx);
        let subject = self.subject(cx.open);
        let page = self.page(&subject);
        // What is being read stays, whatever is found later.
        self.path.rewound =
            self.path.rewound.or(subject.story.as_ref().map(|_| subject.is_rewound));
        match action {
            Action::Accept if subject.is_walk(page) => {
                self.path.tried.extend(self.jump(&subject));
                self.turn_to(0);
            }
            Action::Accept => self.turn_to((page + 1) % subject.pages()),
            Action::Turn(by) => {
                self.turn_to((page as isize + by).rem_euclid(subject.pages() as isize) as usize)
            }
            Action::Go(step) => self.go(&subject, step),
            Action::NextJump => self.choose_next(&subject, 1),
            Action::Walk if subject.jumps.is_empty() => cx.say(Tone::Dim, "No peg can jump."),
            Action::Walk => self.turn_to(usize::MAX),
            Action::TakeBack if self.take_back() => {}
            Action::TakeBack => cx.say(Tone::Dim, "No jump has been tried here."),
            Action::LosingJump | Action::Better if losing_jump(cx.open).is_none() => {
                cx.say(Tone::Dim, "No jump of yours is known to have lost this.")
            }
            Action::LosingJump => {
                self.path = Path { rewound: Some(!subject.is_rewound), tried: Vec::new() };
                self.turn_to(0);
            }
            Action::Better => {
                let before = &cx.open.studied_jumps()[..losing_jump(cx.open).unwrap_or_default()];
                cx.request(Request::HintAfter(before.to_vec()));
            }
            Action::Mathematics => self.shows_mathematics ^= true,
            Action::Nearest => nearby::offer(cx),
            Action::NextMethod => cx.request(Request::NextMethod),
        }
    }
}

impl Screen for Why {
    fn help(&self) -> (&'static str, &'static [Binding]) {
        (INTRODUCTION, KEYS.bindings)
    }

    fn press(&mut self, key: &Key, cx: &mut Context) -> bool {
        KEYS.action(key).map(|action| self.act(cx, action)).is_some()
    }

    fn footer(&self, open: &Open, _: &State, footer: &mut Footer) {
        use Action::*;
        let subject = self.subject(open);
        let (page, holes) = (self.page(&subject), open.puzzle().board().holes());
        let (is_walk, is_weighed) = (subject.is_walk(page), subject.weighed(page).is_some());
        footer.add(is_walk, &KEYS, &[Accept]);
        footer.add(subject.pages() > 1, &KEYS, &[Turn(1)]);
        footer.add(!self.path.tried.is_empty(), &KEYS, &[TakeBack]);
        footer.add_as(is_walk || is_weighed, &KEYS, Go((0, 1)), "choose a jump");
        let is_large = holes.rows().max(holes.columns()) > 11;
        footer.add_as(is_large && !is_walk && !is_weighed, &KEYS, Go((0, 1)), "scroll");
        footer.add(true, &KEYS, &[Mathematics]);
        footer.add(!open.analysis.tweaks.is_empty(), &KEYS, &[Nearest]);
        offer_focus(open, footer);
        footer.add(true, &EVERYWHERE, &[Common::Back]);
        footer.add(!is_walk && !subject.jumps.is_empty(), &KEYS, &[Walk]);
        footer.add(true, &KEYS, &[NextMethod]);
    }

    fn draw(&self, view: &mut View, area: Rect) {
        self.draw_page(view, padded(area), &self.subject(view.open));
    }

    fn point(&mut self, gesture: Gesture, target: Option<Target>, _: Position, cx: &mut Context) {
        let subject = self.subject(cx.open);
        match target.filter(|_| gesture == Gesture::Press) {
            Some(Target::Place(_, place)) => self.choose_from(&subject, place, None),
            Some(Target::Row(row)) if subject.jumps.get(row).copied() == self.jump(&subject) => {
                self.act(cx, Action::Accept)
            }
            Some(Target::Row(row)) => self.chosen = subject.jumps.get(row).copied(),
            _ => {}
        }
    }

    fn back(&mut self, _: &mut Context) -> bool {
        std::mem::take(&mut self.shows_mathematics) || self.take_back()
    }

    fn rules_changed(&mut self, _: &Open) {
        *self = Why::default();
    }

    fn update(&mut self, cx: &mut Context) {
        if self.root != cx.open.studied_jumps() {
            *self = Why { root: cx.open.studied_jumps().to_vec(), ..Why::default() };
        }
    }

    fn urgent_wants(&self, open: &Open, _: &State) -> Vec<Want> {
        let subject = self.subject(open);
        let pegs = subject.puzzle.start();
        let after = |jump: Jump| (Task::Reason(jump.flip(pegs)), Effort::Prompt);
        let mut wants = vec![(Task::Reason(pegs), Effort::Prompt)];
        if subject.is_walk(self.page(&subject)) {
            wants.extend(self.jump(&subject).into_iter().chain(subject.jumps).map(after));
        }
        wants.extend(undecided(open).map(|task| (task, Effort::Prompt)));
        wants
    }

    fn wants(&self, open: &Open, _: &State) -> Vec<Want> {
        wanted([
            (true, Task::Ending(Leave::FewestPegs, open.studied_pegs()), Effort::Glance),
            (open.analysis.proof().is_some(), Task::Tweaks, Effort::Glance),
        ])
    }
}
