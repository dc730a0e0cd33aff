//! Bounds and Solution during a game: which position they show, and when that is help.

use super::*;
use crate::solver::{Bound, BoundKind};

/// One jump into a game that can still be won.
fn under_way() -> Rig {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.play("a1-c1").settle();
    rig
}

impl Rig {
    fn was_helped(&mut self) -> bool {
        self.settle().app.screens.play.game.was_helped()
    }
}

#[test]
fn they_open_on_the_position_of_a_game_and_say_which_they_show() {
    let mut rig = under_way();
    rig.press("4").settle().shows("From jump 1 of your game").shows("1 jump in 1 move");
    rig.shows("counts as help").click("from the start").shows("Start: ✓").shows("2 jumps");
    rig.press("1 3")
        .settle()
        .shows("After your jump 1")
        .shows("5 jumps can never be part of a win");
    rig.press("1 u").play("d1-d3").settle().press("4").settle();
    rig.shows("Your game: ✗ Lost").lacks("A solution");
}

#[test]
fn passing_through_shows_nothing_and_costs_nothing() {
    let mut rig = under_way();
    for _ in 0..2 * Tab::ALL.len() {
        rig.press("tab").settle().lacks("d1-b1");
    }
    rig.press("shift-tab shift-tab").shows("under way").press("5 esc").shows("under way");
    let mut rig = rig.relaunch();
    assert!(!rig.settle().shows("under way").was_helped());
    rig.press("1").play("d1-b1").settle().shows("★ Solved");
}

#[test]
fn every_look_at_a_way_to_win_is_help() {
    for keys in ["3", "4", ".", "E", "tab tab enter", "tab tab 3", "u 4", "2 s"] {
        assert!(under_way().press(keys).was_helped(), "{keys}");
    }
    assert!(!under_way().paste("d1-d3").was_helped());
    assert!(!under_way().press("u").play("d1-d3").settle().press("4").was_helped());
}

#[test]
fn bounds_lead_with_the_jumps_to_avoid_and_have_their_arrows() {
    let mut rig = Rig::new(standard("english"));
    rig.play("d2-d4 d5-d3 b4-d4 c2-c4").press("3");
    let pegs = rig.app.open.studied_pegs();
    let bounds = rig.app.puzzle().board().jumps().map(|jump| {
        let most = usize::from(!["d3-d5", "b3-b5"].contains(&jump.to_string().as_str()));
        Finding::Bound(BoundKind::Relaxed, pegs, Bound { jump, most, optimal: true })
    });
    let bounds: Vec<Finding> = bounds.collect();
    rig.answer(Task::Bounds(BoundKind::Relaxed, pegs), bounds);
    rig.shows("avoid 1 of the 9 jumps you can play: d3-d5").shows("2 jumps can never be");
    rig.shows("✗↓").shows("←1│1→").shows("1 of 2 directions").shows("quick (RUBj)");
}
