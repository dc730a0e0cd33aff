use std::time::Duration;

use super::*;

fn small() -> Rig {
    Rig::new(puzzle(SMALL))
}

#[test]
fn the_first_run_opens_a_game_and_says_how_to_jump_until_one_is_made() {
    let mut rig = Rig::launch(Launch::default(), Depth::Rgb, tempfile::tempdir().unwrap());
    rig.shows("• can jump").press("enter ↓").lacks("• can jump");
    assert_eq!(rig.line(), "d2-d4");
}

#[test]
fn a_jump_is_made_by_keys_by_clicks_or_by_dragging() {
    assert_eq!(small().press("enter →").line(), "a1-c1");
    let (mut clicked, mut dragged) = (small(), small());
    for (gesture, hole) in
        [(Gesture::Press, "a1"), (Gesture::Release, "a1"), (Gesture::Press, "c1")]
    {
        clicked.mouse(gesture, Pane::Game, hole);
    }
    for (gesture, hole) in [(Gesture::Press, "a1"), (Gesture::Drag, "b1"), (Gesture::Release, "c1")]
    {
        dragged.mouse(gesture, Pane::Game, hole);
    }
    assert_eq!([clicked.line(), dragged.line()], ["a1-c1"; 2]);
}

#[test]
fn an_illegal_jump_says_why() {
    Rig::new(standard("english"))
        .press("enter ←")
        .shows("there is no hole at")
        .press("esc ↑ enter")
        .shows("d1 has no jump");
}

#[test]
fn two_ways_up_a_triangle_wait_for_left_or_right() {
    let mut rig = Rig::new(puzzle("grid: triangular\nstart:\nX....\nXX...\noXo..\nXXXX.\nXXXXX"));
    rig.mouse(Gesture::Press, Pane::Game, "c5").press("↑").shows("two ways").press("←");
    assert_eq!(rig.line(), "c5-a3");
    assert_eq!(rig.press("u enter e").line(), "c5-c3");
}

#[test]
fn undo_drops_the_selection() {
    let mut rig = small();
    rig.press("enter → → enter").shows("put down").press("u").lacks("put down");
}

#[test]
fn a_win_is_announced_and_recorded_and_a_restart_can_be_undone() {
    let mut rig = small();
    rig.settle()
        .press("enter → → enter ←")
        .shows("Solved in 2 moves")
        .shows("Your best 2")
        .shows("Perfect");
    assert_eq!(rig.press("n").line(), "");
    assert_eq!(rig.press("u").line(), "a1-c1 d1-b1");
}

#[test]
fn a_start_with_no_jump_is_announced() {
    Rig::new(puzzle("start:\nXoX")).shows("No peg can jump");
}

#[test]
fn the_coach_marks_hints_and_leads_back() {
    let mut rig = small();
    rig.settle().lacks("a1-c1").press("c c").settle().shows("✓ a1-c1").shows("✗ d1-d3");
    rig.press("→ → → enter ↓")
        .settle()
        .shows("no longer win")
        .press("i")
        .settle()
        .shows("No jump wins");
    rig.press("enter").press("b").settle().shows("d1-d3 lost");
    assert_eq!(rig.press("i").settle().press("enter").line(), "a1-c1");
}

#[test]
fn a_coach_that_is_off_says_and_computes_nothing() {
    let mut rig = small();
    rig.press("c → → → enter ↓").lacks("no longer win");
    assert!(rig.jobs.iter().all(|job| job.task == Task::Verdict));
}

#[test]
fn solving_from_here_wins_but_sets_no_record() {
    let mut rig = small();
    rig.press("s").settle();
    for _ in 0..2 {
        rig.app.tick(rig.app.now + Duration::from_secs(1));
    }
    rig.shows("Solved by the coach").lacks("Your best");
}

#[test]
fn nothing_wakes_the_loop_once_work_and_animation_are_over() {
    let launch = Launch { puzzle: Some(puzzle(SMALL)), ..Launch::default() };
    let mut rig = Rig::launch(launch, Depth::Rgb, tempfile::tempdir().unwrap());
    assert!(rig.press("enter → → enter ←").settle().app.next_frame().is_some());
    rig.app.tick(rig.app.now + Duration::from_secs(5));
    assert_eq!(rig.app.next_frame(), None);
}

#[test]
fn a_solution_is_stepped_through_and_played() {
    let mut rig = small();
    rig.settle()
        .press("4 →")
        .shows("Jump 1 of 2")
        .press("end")
        .shows("Jump 2 of 2")
        .press("↑ home space");
    rig.shows("▶ Jump 1 of 2");
    rig.app.tick(rig.app.now + Duration::from_secs(1));
    rig.shows("Jump 2 of 2").press("f").settle().shows("Proved");
}

#[test]
fn a_pasted_solution_is_replayed_and_an_illegal_one_is_named() {
    let mut rig = small();
    rig.paste("a1-c1, d1-b1").shows("Your solution");
    assert_eq!(rig.app.tab, Tab::Solution);
    rig.paste(r#"{"verdict": "feasible", "jumps": ["a1-c1"]}"#).shows("stop short");
    rig.paste("a1-c1 a1-c1").shows("jump 2");
}

#[test]
fn a_click_on_the_next_landing_hole_carries_a_move_on() {
    let mut rig = Rig::new(puzzle("start:\nXXoXo"));
    for hole in ["a1", "c1", "e1"] {
        rig.mouse(Gesture::Press, Pane::Game, hole);
    }
    assert_eq!(rig.line(), "a1-c1 c1-e1");
}

#[test]
fn the_cursor_begins_on_a_peg_that_is_not_home() {
    let mut rig = Rig::new(puzzle("start:\nXXoXX\n\nfinish:\nXXXoo"));
    rig.settle().press("enter ←").shows("Solved");
}

#[test]
fn a_goal_that_words_describe_has_no_picture() {
    let mut rig = Rig::new(puzzle("start:\nXXXXXXoX"));
    rig.area = Rect::new(0, 0, 120, 35);
    rig.settle().shows("Goal: 1 peg, anywhere").lacks("? ?");
}
