//! The settings. They are stored at once; the command line overrides the looks for one run.

use ratatui::layout::Rect;

use super::form;
use super::form::{Field, clicked, field, on_or_off};
use crate::notation::HoleNames;
use crate::store::state::{Coach, State};
use crate::tui::keys::{DIALOG, DialogAction, Footer};
use crate::tui::look::{Depth, Look, Theme, Tone};
use crate::tui::screen::{Context, Dialog, Request, cycle};
use crate::tui::view::View;

#[derive(Default)]
pub(in crate::tui) struct Settings {
    row: usize,
}

impl Dialog for Settings {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        match action {
            DialogAction::Accept => cx.close_dialog(),
            DialogAction::Go((0, by)) => change(cx, self.row, by),
            _ => {
                self.row =
                    action.row_after(self.row, fields(cx.look, cx.state, cx.open.names).len())
            }
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        form::draw(
            view,
            area,
            "Settings",
            &fields(view.look, view.state, view.open.names),
            self.row,
            None,
        );
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        self.act(clicked(row, self.row, DialogAction::Go((0, 1))), cx);
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(true, &DIALOG, &[DialogAction::Go((1, 0)), DialogAction::Go((0, 1))]);
    }
}

fn fields(look: &Look, state: &State, names: HoleNames) -> Vec<Field> {
    let &Look { theme_name: theme, ascii, animated: animation, .. } = look;
    let about = match look.depth {
        Depth::None => "NO_COLOR is set, so no theme shows.",
        Depth::Named => "This terminal has 16 colours, so the basic theme is used.",
        Depth::Indexed | Depth::Rgb => &look.theme.about,
    };
    let coach = match state.settings().coach {
        Coach::Marks => "marks",
        Coach::Quiet => "quiet",
        Coach::Off => "off",
    };
    vec![
        field("Theme", theme, about),
        field("ASCII only", on_or_off(ascii), "For terminals in which the board looks ragged."),
        field("Animation", on_or_off(animation), "Whether pegs are seen to travel."),
        field("Coach", coach, "Marks every jump; or only says if you can still win."),
        field(
            "Aim for par",
            on_or_off(state.settings().aim_for_par),
            "The coach says if par is still within reach, and hints keep it so.",
        ),
        field(
            "Holes",
            if names == HoleNames::Letters { "letters" } else { "numbers" },
            "Names like d4, or numbers row by row from 1.",
        ),
    ]
}

fn change(cx: &mut Context, row: usize, by: isize) {
    let &Look { mut theme_name, mut ascii, mut animated, depth, .. } = cx.look;
    match row {
        0 => {
            theme_name = cycle(&Theme::NAMES, theme_name, by);
            cx.state.change_settings(|stored| stored.theme = Some(theme_name.to_owned()));
        }
        1 => {
            ascii ^= true;
            cx.state.change_settings(|stored| stored.ascii = ascii);
        }
        2 => {
            animated ^= true;
            cx.state.change_settings(|stored| stored.animation = animated);
        }
        3 => return next_coach(cx, by),
        4 => return switch_par(cx),
        _ => {
            let names = cycle(&[HoleNames::Letters, HoleNames::Numbers], cx.open.names, 1);
            cx.state.change_settings(|stored| stored.holes = names);
            return cx.request(Request::NameHoles(names));
        }
    }
    cx.request(Request::Restyle(Look::new(theme_name, depth, ascii, animated).into()));
}

pub(in crate::tui) fn next_coach(cx: &mut Context, by: isize) {
    let coach = cycle(&[Coach::Marks, Coach::Quiet, Coach::Off], cx.state.settings().coach, by);
    cx.state.change_settings(|settings| settings.coach = coach);
    cx.say(
        Tone::Plain,
        match coach {
            Coach::Marks => "The coach marks every jump. That counts as help.",
            Coach::Quiet => "The coach only says whether you can still win.",
            Coach::Off => "The coach is off. Press c again to have every jump marked.",
        },
    );
}

pub(in crate::tui) fn switch_par(cx: &mut Context) {
    let aim = !cx.state.settings().aim_for_par;
    cx.state.change_settings(|settings| settings.aim_for_par = aim);
    cx.say(
        Tone::Plain,
        match aim {
            true => "Aiming for par: the coach says if it is within reach, and hints keep it so.",
            false => "No longer aiming for par: any win will do.",
        },
    );
}
