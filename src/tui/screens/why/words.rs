//! What the panel says.

use ratatui::text::Line;

use super::Why;
use super::keys::{Action, KEYS};
use super::subject::{Subject, losing_jump, reason, undecided};
use crate::notation::story::{Ground, Story, gist, weigh_jump};
use crate::puzzle::Jump;
use crate::tui::look::Tone;
use crate::tui::view::View;
use crate::tui::view::text::{Lines, Row};

/// Of the jumps tried, only so many are named.
const NAMED: usize = 2;

/// A sentence of a story, with its holes named and its marks called as they look here.
fn told(view: &View, words: &str) -> String {
    view.named(words)
        .replace("marked", if view.look.shades_by_colour() { "shaded" } else { "bracketed" })
}

impl Why {
    /// Which position this is, and on which page of its story.
    fn title(&self, view: &View, subject: &Subject, page: usize) -> Line<'static> {
        let (naming, tried) = (view.open.naming(), &self.path.tried);
        let last: Vec<String> =
            tried.iter().rev().take(NAMED).rev().map(|&jump| naming.jump(jump)).collect();
        let mut title = match (tried.len(), subject.played) {
            (0, 0) => view.verdict_badge(),
            (0, played) => view.strong(Tone::Bad, format!("✗ After jump {played}")).into(),
            (count, _) => {
                let earlier = if count > NAMED { "… " } else { "" };
                view.strong(Tone::Bad, format!("✗ Still lost after {earlier}{}", last.join(" ")))
                    .into()
            }
        };
        if subject.pages() > 1 {
            title.push_span(
                view.span(Tone::Dim, format!(" · page {} of {}", page + 1, subject.pages())),
            );
        }
        title
    }

    fn blame(&self, view: &View, subject: &Subject) -> Lines {
        let game = view.open.studied_jumps();
        if game.is_empty() || !self.path.tried.is_empty() {
            return Vec::new();
        }
        let Some(index) = losing_jump(view.open) else {
            return vec![view.line(
                Tone::Dim,
                match undecided(view.open) {
                    _ if view.open.analysis.proof().is_some() => {
                        "The start was lost already.".into()
                    }
                    Some(_) => format!("{} Which jump lost it?", view.spinner()),
                    None => "It is not known which jump lost it.".into(),
                },
            )];
        };
        let jump = view.open.naming().jump(game[index]);
        let line = view.line(
            Tone::Warning,
            match subject.played == index + 1 {
                true => format!("That jump, {jump}, lost the game."),
                false => format!("Jump {}, {jump}, lost the game.", index + 1),
            },
        );
        let there = if subject.is_rewound { "your position now" } else { "that position" };
        let keys =
            [(KEYS.key(Action::LosingJump), there), (KEYS.key(Action::Better), "a better one")];
        let keys = keys[usize::from(index + 1 == game.len())..].iter().rev();
        vec![line, view.keys_line(&Vec::from_iter(keys.copied())), Line::default()]
    }

    /// The words of a page, as far as they do not depend on the chosen jump. They must all be seen.
    pub(super) fn words(&self, view: &View, subject: &Subject, page: usize) -> Lines {
        let mut lines = vec![self.title(view, subject, page)];
        if page == 0 {
            lines.extend(self.blame(view, subject));
        }
        let Some(story) = &subject.story else {
            let waiting = format!("{} Looking for the simplest reason", view.spinner());
            return [lines, vec![view.line(Tone::Dim, waiting)]].concat();
        };
        let chapter = (0..=page).rev().find_map(|page| story.opening(page));
        let headline = chapter.filter(|_| page < story.pages.len()).unwrap_or(&story.headline);
        lines.push(view.strong(Tone::Plain, told(view, headline)).into());
        let walk = ["Try any jump: each one fails too.".to_owned()];
        let paragraphs = match story.pages.get(page) {
            Some(_) if self.shows_mathematics => std::slice::from_ref(&story.mathematics),
            Some(page) => &page.paragraphs,
            None => &walk,
        };
        for paragraph in paragraphs {
            lines.extend([Line::default(), view.line(Tone::Plain, told(view, paragraph))]);
        }
        lines
    }

    /// What a jump does to the weights of a page, or why it fails.
    pub(super) fn remark(&self, view: &View, subject: &Subject, page: usize, jump: Jump) -> Lines {
        let name = view.strong(Tone::Accent, format!("{}: ", view.open.naming().jump(jump)));
        if let Some(Ground::Weights(pagoda)) = subject.weighed(page).map(|figure| &figure.ground) {
            let next = view.key_line(KEYS.key(Action::NextJump), "weighs another jump");
            return vec![
                Line::from(vec![name, view.span(Tone::Accent, weigh_jump(pagoda, jump))]),
                next,
            ];
        }
        let after = subject.puzzle.with_start(jump.flip(subject.puzzle.start()));
        let words = reason(view.open, after.start())
            .map_or(view.spinner().to_string(), |reason| Story::of(&reason, &after).headline);
        let play = view.key_line(KEYS.key(Action::Accept), "plays it, and shows why");
        vec![Line::from(vec![name, view.span(Tone::Plain, told(view, &words))]), play]
    }

    /// Each legal jump, and the kind of reason why it fails.
    pub(super) fn rows(&self, view: &View, subject: &Subject, chosen: Option<Jump>) -> Vec<Row> {
        let row = |(index, &jump): (usize, &Jump)| {
            let known = reason(view.open, jump.flip(subject.puzzle.start()));
            let name = view.span(Tone::Plain, format!("{:<8}", view.open.naming().jump(jump)));
            let kind = view.span(Tone::Dim, known.as_ref().map_or("…", gist));
            view.choice_row(index, Some(jump) == chosen, vec![name, kind])
        };
        subject.jumps.iter().enumerate().map(row).collect()
    }

    /// What else can be done about it, for where there is room.
    pub(super) fn offers(&self, view: &View, subject: &Subject, width: u16) -> Lines {
        let pegs = subject.puzzle.start();
        let is_start = pegs == view.open.puzzle().start();
        let tweaks =
            is_start.then(|| view.tweak_lines(KEYS.key(Action::Nearest), 0).swap_remove(0));
        let ending = view.ending_lines(pegs).filter(|_| pegs == view.open.studied_pegs());
        let mut lines = Vec::from_iter(ending.into_iter().flatten());
        if let [words, key] = &lines[..]
            && words.width() + key.width() + 3 <= width.into()
        {
            lines = vec![[&words.spans[..], &[".  ".into()], &key.spans].concat().into()];
        }
        lines.into_iter().chain(tweaks).collect()
    }
}
