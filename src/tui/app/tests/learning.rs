//! The course.

use super::*;
use crate::store::collection;

fn lesson(id: &str) -> Rig {
    Rig::new(collection::find(id).unwrap().puzzle())
}

#[test]
fn a_plan_follows_the_game_and_says_when_it_is_left() {
    let mut rig = lesson("by-blocks");
    rig.shows("step 1 of 7").play("d2-d4 b3-d3 d4-d2").shows("step 2 of 7");
    rig.play("d6-d4 b5-d5")
        .settle()
        .shows("off the plan")
        .lacks("winnable")
        .press("b")
        .shows("step 2 of 7");
    rig.press("i").shows("Try f3-d3");
}

#[test]
fn blocks_are_cleared_in_any_order_that_works() {
    let mut rig = lesson("three-arms");
    rig.play("g5-e5 g3-g5 d5-f5 g5-e5 f3-f5 f5-d5 a5-c5 a3-a5 d5-b5 a5-c5 b3-b5 b5-d5");
    rig.shows("step 3 of 3").shows("1 e7-e5  2 c7-e7");
}

#[test]
fn a_block_is_outlined_and_its_lesson_leaves_par_out() {
    let mut rig = lesson("block-of-six");
    rig.settle().shows("┏━").shows("━┛").lacks("Par");
    rig.play("a2-a4 c3-a3 a4-a2 a1-a3 c2-a2 a3-a1")
        .shows("Well played")
        .lacks("Par")
        .lacks("Your best");
    assert!(!rig.app.state.record(rig.app.puzzle()).has_star());
}

#[test]
fn a_lesson_on_a_proof_leads_to_an_example_and_back() {
    for (id, jump, words) in [
        ("three-colours", "b1-b3", "Paint the diagonals"),
        ("pagoda", "b5-b3", "Let each peg weigh"),
    ] {
        let mut rig = lesson(id);
        rig.press("i esc").play(jump).settle().press("W").settle().shows(words);
        rig.press("space").shows("esc to the lesson");
        assert_eq!(rig.press("esc").shows("Lesson").line(), jump);
    }
}

#[test]
fn a_hole_shows_the_key_of_a_diagonal_jump() {
    let mut rig = lesson("slantwise");
    rig.press("enter").shows("x ↘  ").shows("x↘");
}

#[test]
fn the_colours_and_the_weights_are_counted_as_the_game_goes() {
    let mut rig = lesson("three-colours");
    rig.shows("red 2   yellow 3   blue 2")
        .press("i")
        .play("b1-b3")
        .shows("red 3   yellow 2   blue 1");
    lesson("pagoda").shows("Total 8").play("d3-d5").shows("Total 6");
}

#[test]
fn the_last_lesson_does_not_begin_in_the_middle_of_the_central_game() {
    let mut rig = lesson("english");
    rig.play("d2-d4").press("5 /").paste("on your own").lacks("In progress");
    assert_eq!(rig.press("enter").shows("Lesson 19").line(), "");
    rig.play("b4-d4").press("5 home enter 5 /").paste("on your own").shows("In progress");
    assert_eq!(rig.press("enter").line(), "b4-d4");
}

#[test]
fn a_search_goes_to_the_puzzle_of_that_name() {
    let mut rig = lesson("first-steps");
    assert_eq!(
        rig.press("5 /").paste("central game").press("enter").app.open.title(),
        "Central game"
    );
}

#[test]
fn the_course_ends_only_with_a_win_without_help() {
    let blocks = "d2-d4 b3-d3 d4-d2 f3-d3 e5-e3 d3-f3 c1-c3 e1-c1 c4-c2 c1-c3 e2-c2 c2-c4 g5-e5 g3-g5 \
        d5-f5 g5-e5 f3-f5 f5-d5 e7-e5 c7-e7 c6-e6 d5-f5 e7-e5 f5-d5 c4-c6 a5-c5 d5-b5 a3-a5 a5-c5 c6-c4";
    let mut rig = lesson("by-blocks");
    rig.play(blocks).play("b4-d4").press("enter").shows("On your own");
    rig.play(blocks).settle().press("i enter").shows("Once more");
    rig.press("n").play(blocks).play("b4-d4").shows("You have solved the central");
    rig.shows("The course is complete").press("enter");
    assert_eq!(rig.app.tab, Tab::Library);
}

#[test]
fn the_colour_of_the_last_peg_is_named_before_the_game_begins() {
    let mut rig = lesson("three-colours");
    assert_eq!(rig.play("b1-b3").shows("First answer").line(), "");
    rig.press("enter").shows("No: red is even").shows("Which colour");
    rig.press("→ enter").shows("Yes: only yellow is odd").lacks("Which colour");
    rig.press("W").settle().press("esc").shows("Lesson 10").lacks("Which colour");
    assert_eq!(rig.press("→ enter ↓").line(), "b1-b3");
}

#[test]
fn a_lost_pagoda_is_explained_by_the_lessons_own_weights() {
    let mut rig = lesson("pagoda");
    rig.play("d3-d5").settle().press("W").settle().shows("The pegs weigh 6").shows("weighs 8");
}

#[test]
fn each_peg_of_a_taught_block_shows_its_jump_and_a_key_shows_those_of_the_others() {
    let mut rig = lesson("three-arms");
    rig.shows("1←").shows("2↓").shows("H3→").lacks("4←");
    rig.play("g5-e5 g3-g5").shows("4←").lacks("1←");
    let mut rig = lesson("two-ells");
    rig.lacks("H1←").press("G").shows("H1←");
    rig.play("d4-b4 c6-c4 c3-c5 e6-c6 c6-c4 b4-d4").shows("show me the jumps").lacks("H1→");
}

#[test]
fn the_last_lesson_has_a_map_of_the_blocks_that_are_left() {
    let mut rig = lesson("on-your-own");
    rig.lacks("helper").press("G").shows("1 three, helper at d2").shows("6 L, helper at c4");
    rig.play("d2-d4 b3-d3 d4-d2").lacks("1 three").shows("3 six, helper at c4");
    rig.lacks("left this plan").play("d6-d4 b5-d5").shows("left this plan").lacks("1 three");
    assert!(!rig.app.screens.play.game.was_helped());
}
