//! Drawing. Each screen is a function of the application's state, and changes none of it.

mod bounds;
mod chrome;
mod design;
mod dialog;
mod help;
mod library;
mod pictures;
mod play;
mod proof;
mod solution;
mod status;
mod text;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::{App, Tab};
use super::hits::Hits;
use super::look::{Look, Tone};
use text::{split_bottom, split_top};

/// In a window this low, Play and Solution give the notice's row to the board.
const LOW_WINDOW: u16 = 27;

struct View<'a> {
    app: &'a App,
    look: &'a Look,
    buffer: &'a mut Buffer,
    hits: &'a mut Hits,
}

pub(super) fn draw(app: &App, buffer: &mut Buffer, hits: &mut Hits) {
    let area = buffer.area;
    hits.clear();
    buffer.set_style(area, app.look.page());
    let mut view = View { app, look: &app.look, buffer, hits };
    if area.width < 24 || area.height < 8 {
        let words = view.span(Tone::Warning, "The window is too small for pegsol. q quits.");
        view.paragraphs(area, vec![words.into()]);
    } else {
        view.screen(area);
    }
    app.look.finish(buffer);
}

impl View<'_> {
    fn screen(&mut self, area: Rect) {
        let (header, rest) = split_top(area, 1);
        let (rest, footer) = split_bottom(rest, 1);
        let (_, padded) = split_top(split_bottom(rest, 1).0, u16::from(area.height > LOW_WINDOW));
        let mut notice_shown = false;
        match self.app.tab {
            Tab::Play if area.height <= LOW_WINDOW => notice_shown = self.play(rest, true),
            Tab::Play => notice_shown = self.play(padded, false),
            Tab::Design => self.design(padded),
            Tab::Bounds => self.bounds(padded),
            Tab::Solution if area.height <= LOW_WINDOW && !self.app.replay.jumps.is_empty() => {
                self.solution(rest)
            }
            Tab::Solution => self.solution(padded),
            Tab::Library => self.library(padded),
        }
        self.header(header);
        if !notice_shown {
            self.notice(rest);
        }
        if let Some(dialog) = &self.app.dialog {
            self.hits.clear();
            self.look.fade(self.buffer);
            self.dialog(dialog, rest);
        }
        self.footer(footer);
    }
}
