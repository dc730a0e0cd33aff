//! The move list, help and stars, and the screens that study the position on the board.

use std::fs;

use super::*;
use crate::tui::app::Effect;

/// The peg at a1 can jump on and on.
const CHAIN: &str = "name: Chain\nstart:\nXXoXo\n....X\n..oXo\n";

fn small() -> Rig {
    Rig::new(puzzle(SMALL))
}

#[test]
fn a_star_is_for_par_without_help() {
    for help in ["i esc", "c c"] {
        let mut rig = small();
        rig.settle().press(help).play("a1-c1 d1-b1").shows("✓ Solved in 2").shows("with help");
        assert!(!rig.app.state.record(&puzzle(SMALL)).has_star(), "{help}");
    }
    let mut rig = small();
    rig.settle().play("a1-c1").settle().press(". 1").play("d1-b1").shows("with help");
    rig.press("n").play("a1-c1 d1-b1").shows("★ Solved in 2").shows("Your best 2 ★");
}

#[test]
fn the_move_list_flags_the_losing_jump_and_keeps_variations() {
    let mut rig = small();
    rig.play("d1-d3").settle().shows("d1-d3 ✗ loses").shows("Your game: ✗ Lost").lacks("Solvable");
    rig.press("w").shows("capital W");
    rig.click("start").play("a1-c1").settle().shows("or ✗ d1-d3");
    let mut rig = rig.relaunch();
    assert_eq!(rig.settle().click("or ✗ d1-d3").shows("or a1-c1").line(), "d1-d3");
    assert_eq!(rig.press("v").line(), "a1-c1");
    assert_eq!([rig.press("<").line(), rig.press(">").line()], ["", "a1-c1"]);
}

#[test]
fn a_variation_is_deleted_and_comes_back() {
    let mut rig = small();
    rig.play("d1-d3").click("start").play("a1-c1").settle().shows("or ✗ d1-d3");
    assert_eq!(rig.press("V").lacks("or a1-c1").line(), "d1-d3");
    assert_eq!(rig.press("u").shows("or ✗ d1-d3").line(), "a1-c1");
    assert_eq!(rig.press("v V").line(), "a1-c1");
    rig.relaunch().lacks("d1-d3");
}

#[test]
fn a_lost_game_leads_to_a_better_jump_by_clicks_on_its_keys() {
    let mut rig = small();
    rig.play("d1-d3")
        .settle()
        .click("why")
        .settle()
        .click("a better one")
        .settle()
        .shows("Try a1-c1");
}

#[test]
fn given_jumps_are_told_from_the_start_and_from_the_players_own() {
    let mut rig = small();
    rig.settle().paste("d1-d3").shows("Start: ✓ Solvable").press("end p").shows("d1-d3  for you");
}

#[test]
fn the_move_list_stays_under_the_mouse() {
    let mut rig = small();
    let row = |rig: &mut Rig| rig.screen().lines().position(|row| row.contains("d1-d3")).unwrap();
    let lost = row(rig.play("d1-d3").settle().shows("no longer win"));
    assert_eq!(row(rig.click("start").shows("can still win")), lost);
}

#[test]
fn a_peg_that_can_go_on_stays_in_hand_without_changing_the_keys() {
    for (keys, line) in [
        ("enter → →", "a1-c1 c1-e1"),
        ("enter → enter →", "a1-c1 c1-e1"),
        ("enter → ← → → →", "a1-c1"),
    ] {
        assert_eq!(Rig::new(puzzle(CHAIN)).press(keys).line(), line, "{keys}");
    }
}

#[test]
fn a_key_goes_round_the_pegs_that_can_jump_and_a_jump_can_be_typed() {
    assert_eq!(Rig::new(standard("english")).press("m m enter ←").line(), "f4-d4");
    assert_eq!(Rig::new(standard("english")).press("M enter ↑").line(), "d6-d4");
    let mut rig = Rig::new(standard("english"));
    assert_eq!(rig.press("d 2 - d 4 enter b 3 d 3 enter").line(), "d2-d4 b3-d3");
    assert_eq!(rig.press("c 1 - e 1 enter").shows("No jump").line(), "d2-d4 b3-d3");
}

#[test]
fn hints_keep_par_within_reach() {
    let mut rig = Rig::new(standard("triangle15"));
    rig.press("p").settle().play("c3-a1");
    for _ in 1..13 {
        rig.settle().shows("Par is within reach").press("i").settle().press("enter");
    }
    rig.shows("Solved in 10 moves");
    // The game can still be won, but no longer in one move.

    let mut rig = Rig::new(puzzle("pegs: 3\nstart:\nXXoXoXooXXo\nfinish:\n???????????"));
    rig.press("p")
        .settle()
        .play("i1-k1")
        .settle()
        .shows("can still win")
        .shows("Par is out of reach");
}

#[test]
fn one_plays_on_from_a_solution_and_designs_from_a_game() {
    let mut rig = small();
    assert_eq!(rig.settle().press("4 → p").line(), "a1-c1");
    rig.play("d1-b1").shows("sets no record").lacks("Your best");
    assert_eq!(rig.paste("d1-d3").press("end p m").shows("or a1-c1").line(), "d1-d3");
    rig.press("D").shows("Start · 3 pegs");
    assert_eq!(rig.press("u").line(), "d1-d3");
}

#[test]
fn the_best_game_and_the_shortest_solution_are_remembered() {
    let mut rig = small();
    rig.settle().play("a1-c1 d1-b1").press("n");
    let mut rig = rig.relaunch();
    rig.press("B").shows("Your best game").shows("d1-b1").press("f").shows("Proved");
    assert!(rig.jobs.iter().all(|job| job.task == Task::Verdict));
}

#[test]
fn a_game_goes_out_as_text_and_comes_back() {
    let mut rig = small();
    rig.play("d1-d3").press("u").play("a1-c1 d1-b1").press("Y");
    assert_eq!(rig.app.effects, [Effect::Copy("a1-c1 d1-b1".into())]);
    let path = rig.home.path().join("game.txt");
    fs::write(&path, "notes").unwrap();
    let name = path.to_str().unwrap();
    rig.press("esc T").paste(name).press("enter").shows("Replace it?").press("enter");
    assert!(fs::read_to_string(&path).unwrap().contains("for jump 1: d1-d3"));
    rig.press("o").paste(name).press("enter").shows("Your solution");
}

#[test]
fn a_lost_game_and_an_impossible_puzzle_say_what_can_still_be_had() {
    let mut rig = Rig::new(puzzle("start:\nXXoXoooXXo"));
    rig.settle().shows("2 pegs is the best from here");
    rig.press("4").settle().shows("2 pegs is the best").press("E").settle();
    rig.shows("Fewest pegs left: 2").press("F").settle().shows("Most pegs stuck");
    rig.press("esc").lacks("Most pegs").shows("Impossible");
}

#[test]
fn solution_goes_round_the_other_solutions() {
    let mut rig = Rig::new(puzzle("start:\noXXo"));
    rig.settle()
        .press("4")
        .click("another solution")
        .settle()
        .shows("Solution 2 of 2")
        .shows("‹ new")
        .press("]")
        .shows("Solution 1 of 2");
    small().settle().press("4 ]").settle().shows("The only solution");
}

#[test]
fn an_action_of_any_screen_is_found_by_its_words() {
    let mut rig = small();
    rig.press(":").paste("invert").shows("Design").press("enter").shows("Start · 2 pegs");
    rig.press(": q q q").shows("No action");
}

#[test]
fn holes_can_go_by_numbers() {
    let mut rig = small();
    rig.press(", end → esc").play("1-3").shows("1-3").lacks("a1");
    rig.relaunch().settle().press("3").settle().lacks("a1").lacks("d1").press("4").shows("4-2");
}

#[test]
fn the_goal_shows_under_a_peg_at_every_size() {
    for (ascii, depth) in [(true, Depth::Rgb), (false, Depth::None), (false, Depth::Rgb)] {
        let launch = Launch {
            puzzle: Some(puzzle("start:\nXXoXX\nfinish:\nXXXoo")),
            ascii,
            ..Launch::default()
        };
        let mut rig = Rig::launch(launch, depth, tempfile::tempdir().unwrap());
        for (width, height) in [(24, 8), (30, 9), (50, 10), (80, 24)] {
            rig.area = Rect::new(0, 0, width, height);
            rig.app.notice = Some((crate::tui::look::Tone::Plain, " ".into()));
            let screen = rig.screen().replace("(the ★)", "").replace("(the *)", "");
            assert_eq!(screen.matches(['★', '*', '◉', '&']).count(), 3, "{screen}");
        }
    }
}

#[test]
fn the_field_for_jumps_swallows_no_command() {
    let mut rig = Rig::new(standard("english"));
    rig.press("t").paste("d2-d4").press("enter").shows("the next, or Esc");
    assert_eq!(rig.press("t b 3 d 3 enter").line(), "d2-d4 b3-d3");
    assert_eq!(rig.press("u").line(), "d2-d4");
    // A column's letter may begin a jump, so its command waits for Enter.
    rig.press("t c")
        .shows("Enter: coach")
        .press("enter")
        .lacks("Jump:")
        .shows("turns the coach on");
    assert_eq!(rig.press("t 8 - 1 0 enter 2 3 - 9 enter").line(), "d2-d4 b3-d3 c5-c3");
    assert_eq!(rig.press("e 5 c 5 enter 5").app.tab, Tab::Library);
}

#[test]
fn the_title_does_not_come_and_go_with_the_verdict() {
    for width in 70..100 {
        let mut rig = small();
        rig.area.width = width;
        let is_titled = |rig: &mut Rig| rig.screen().lines().next().unwrap().contains("Small");
        let at_first = is_titled(rig.settle());
        assert_eq!(is_titled(rig.play("a1-c1")), at_first, "{width}");
        assert_eq!(is_titled(rig.press("u").play("d1-d3").settle()), at_first, "{width}");
    }
}
