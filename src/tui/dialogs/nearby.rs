//! Offering solvable puzzles near an impossible one.

use super::choice::{Choice, Offer};
use crate::solver::Tweak;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request};
use crate::tui::view::tweaks::{change, label};

pub(in crate::tui) fn offer(cx: &mut Context) {
    let offer = |tweak: &Tweak| Offer {
        label: cx.open.naming().reword(&label(tweak)),
        note: cx.open.naming().reword(&format!("Solvable if you {}.", change(tweak))),
        puzzle: tweak.puzzle.clone().with_info(cx.open.puzzle().info().clone()),
    };
    match (cx.open.analysis.proof(), &cx.open.analysis.tweaks[..]) {
        (None, _) => cx.say(Tone::Dim, "Nearby puzzles are offered when this one is impossible."),
        (_, []) if cx.open.jobs.is_busy() => {
            cx.say(Tone::Dim, "Still looking for solvable puzzles nearby.")
        }
        (_, []) => cx.say(Tone::Dim, "No solvable puzzle has been found nearby."),
        (_, tweaks) => {
            let offers = tweaks.iter().map(offer).collect();
            cx.show_dialog(
                Choice::new("Nearest solvable puzzles", offers, Request::Edit).marking_changes(),
            );
        }
    }
}
