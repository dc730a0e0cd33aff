//! The screen that says why a puzzle is impossible or a game is lost.

use super::{Rig, puzzle, standard};
use crate::tui::screen::Request;

const GOBLET: &str = include_str!("../../../../puzzles/impossible/goblet.peg");

#[test]
fn weights_and_a_duty_are_told_page_by_page_and_any_jump_can_be_weighed() {
    let mut rig = Rig::new(puzzle(GOBLET));
    rig.press("4").settle().shows("page 1 of 3").shows("The pegs weigh").shows("is lost");
    let before = rig.screen();
    assert_ne!(rig.press("→").screen(), before);
    rig.press("m").shows("pagoda").press("esc").lacks("pagoda");
    rig.press("space").shows("shaded holes").shows("Lost in all: ");
}

#[test]
fn any_first_jump_can_be_tried_and_taken_back() {
    let mut rig = Rig::new(puzzle(GOBLET));
    rig.press("4").settle().press("w").settle().shows("Try any jump").shows("› c3-a3");
    rig.press("↓ enter").settle().shows("Still lost after c3-c5").shows("Now · ");
    rig.press("u").shows("› c3-c5").shows("Impossible");
}

#[test]
fn a_lost_game_names_the_jump_that_lost_it() {
    let mut rig = Rig::new(standard("english"));
    let game = ["f4-d4", "c4-e4", "a4-c4", "d2-d4", "d4-b4", "d6-d4", "f3-d3", "e5-e3"];
    rig.app.carry_out(Request::PlayFrom(game.map(|jump| jump.parse().unwrap()).into()));
    rig.press("W").settle().shows("After jump 6").shows("That jump, d6-d4, lost the game.");
    rig.press("b").settle().shows("After jump 8").shows("Jump 6, d6-d4, lost the game.");
}

#[test]
fn a_lost_game_is_told_in_plain_words_before_any_weights() {
    let mut rig = Rig::new(puzzle(GOBLET));
    rig.play("c3-c5").settle().press("W").settle().shows("What follows proves it").lacks("weigh ");
    rig.press("space").shows("Let each peg weigh");
}
