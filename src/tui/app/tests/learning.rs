//! The course.

use super::*;
use crate::store::collection;

fn lesson(id: &str) -> Rig {
    Rig::new(collection::find(id).unwrap().puzzle())
}

impl Rig {
    fn jump(&mut self, jumps: &str) -> &mut Rig {
        self.press("t").paste(jumps).press("enter");
        if self.app.screen().is_typing() { self.press("esc") } else { self }
    }
}

#[test]
fn a_plan_follows_the_game_and_says_when_it_is_left() {
    let mut rig = lesson("by-blocks");
    rig.shows("step 1 of 7").jump("d2-d4 b3-d3 d4-d2").shows("step 2 of 7");
    rig.jump("d6-d4 b5-d5").shows("off the plan").press("b").shows("step 2 of 7");
    rig.press("i").shows("Try f3-d3");
}

#[test]
fn blocks_are_cleared_in_any_order_that_works() {
    let mut rig = lesson("three-arms");
    rig.jump("g5-e5 g3-g5 d5-f5 g5-e5 f3-f5 f5-d5 a5-c5 a3-a5 d5-b5 a5-c5 b3-b5 b5-d5");
    rig.shows("step 3 of 3").shows("e7-e5 c7-e7");
}

#[test]
fn a_block_is_outlined_and_its_lesson_leaves_par_out() {
    let mut rig = lesson("block-of-six");
    rig.settle().shows("┏━").shows("━┛").lacks("Par");
    rig.jump("a2-a4 c3-a3 a4-a2 a1-a3 c2-a2 a3-a1").shows("Well played");
}

#[test]
fn a_lesson_on_a_proof_leads_to_an_example_and_back() {
    for (id, jump, words) in [
        ("three-colours", "b1-b3", "Paint the diagonals"),
        ("pagoda", "b5-b3", "Let each peg weigh"),
    ] {
        let mut rig = lesson(id);
        rig.jump(jump).settle().press("W").settle().shows(words);
        assert_eq!(rig.press("esc").shows("Lesson").line(), jump);
    }
}

#[test]
fn a_hole_shows_the_key_of_a_diagonal_jump() {
    let mut rig = lesson("slantwise");
    rig.press("enter").shows("x ↘  ");
}

#[test]
fn the_colours_and_the_weights_are_counted_as_the_game_goes() {
    lesson("three-colours")
        .shows("A 2 even  B 3 odd  C 2 even")
        .jump("b1-b3")
        .shows("A 3 odd  B 2 even  C 1 odd");
    lesson("pagoda").shows("Total 8").jump("d3-d5").shows("Total 6");
}

#[test]
fn the_last_lesson_does_not_begin_in_the_middle_of_the_central_game() {
    let mut rig = lesson("english");
    rig.jump("d2-d4").press("5 /").paste("on your own").lacks("In progress");
    assert_eq!(rig.press("enter").shows("Lesson 19").line(), "");
    rig.jump("b4-d4").press("5 home enter 5 /").paste("on your own").shows("In progress");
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
    rig.jump(blocks).jump("b4-d4").press("enter").shows("On your own");
    rig.jump(blocks).settle().press("i enter").shows("Once more");
    rig.press("n").jump(blocks).jump("b4-d4").shows("You have solved the central");
}
