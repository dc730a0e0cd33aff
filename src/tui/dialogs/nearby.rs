//! Offering solvable puzzles near an impossible one.

use super::choice::{Choice, Offer};
use crate::solver::Tweak;
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Request};
use crate::tui::view::status::describe_tweak;

pub(in crate::tui) fn offer(cx: &mut Context) {
    let offer = |tweak: &Tweak| Offer {
        label: describe_tweak(tweak),
        note: "This one can be solved.".to_owned(),
        puzzle: tweak.puzzle.clone().with_info(cx.open.puzzle().info().clone()),
    };
    match (cx.open.analysis.proof(), &cx.open.analysis.tweaks[..]) {
        (None, _) => cx.say(Tone::Dim, "Nearby puzzles are offered when this one is impossible."),
        (_, []) => cx.say(Tone::Dim, "No solvable puzzle has been found one peg away."),
        (_, tweaks) => {
            let offers = tweaks.iter().map(offer).collect();
            cx.show_dialog(
                Choice::new("Nearest solvable puzzles", offers, Request::Edit).marking_changes(),
            );
        }
    }
}
