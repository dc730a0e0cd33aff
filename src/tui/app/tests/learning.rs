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
    rig.jump("d6-d4").shows("leaves the plan").press("u").shows("step 2 of 7");
    rig.press("i").shows("Try f3-d3");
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
fn the_course_ends_only_with_a_win_without_help() {
    let blocks = "d2-d4 b3-d3 d4-d2 f3-d3 e5-e3 d3-f3 c1-c3 e1-c1 c4-c2 c1-c3 e2-c2 c2-c4 g5-e5 g3-g5 \
        d5-f5 g5-e5 f3-f5 f5-d5 e7-e5 c7-e7 c6-e6 d5-f5 e7-e5 f5-d5 c4-c6 a5-c5 d5-b5 a3-a5 a5-c5 c6-c4";
    let mut rig = lesson("by-blocks");
    rig.jump(blocks).jump("b4-d4").press("enter").shows("On your own");
    rig.jump(blocks).settle().press("i enter").shows("Once more");
    rig.press("n").jump(blocks).jump("b4-d4").shows("You have solved the central");
}
