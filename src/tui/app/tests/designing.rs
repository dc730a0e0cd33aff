use super::*;
use crate::proof::{Proof, Verdict};
use crate::puzzle::history::Picture;
use crate::solver::Answer;
use crate::tui::app::Effect;
use crate::tui::jobs::Stop;

const START: Pane = Pane::Picture(Picture::Start);

fn designing(puzzle: Puzzle) -> Rig {
    let mut rig = Rig::new(puzzle);
    rig.press("2");
    rig
}

#[test]
fn the_verdict_follows_every_edit() {
    let mut rig = designing(puzzle(SMALL));
    rig.settle().shows("✓ Solvable").shows("only one");
    rig.mouse(Gesture::Press, START, "a1").lacks("Solvable").settle().shows("✗ Impossible");
    rig.press("u").settle().shows("✓ Solvable");
}

#[test]
fn an_edit_cancels_the_job_and_its_late_result_is_ignored() {
    let mut rig = designing(puzzle(SMALL));
    let job = rig.take_job(Task::Verdict);
    rig.press("I");
    assert!(job.monitor().is_cancelled());
    let answer = Answer { verdict: Verdict::Infeasible(Proof::Search), positions: 0 };
    rig.receive(job.id, Report::Found(Finding::Verdict(answer, Default::default()).into()));
    rig.shows("Thinking").lacks("Impossible");
}

#[test]
fn esc_stops_the_work_and_g_takes_it_up() {
    let mut rig = designing(puzzle(SMALL));
    assert!(rig.press("esc").shows("Undecided").jobs.is_empty());
    rig.press("g").settle().shows("✓ Solvable");
}

#[test]
fn a_job_that_fails_gives_no_verdict() {
    let mut rig = designing(puzzle(SMALL));
    let id = rig.take_job(Task::Verdict).id;
    rig.receive(id, Report::Ended(Some(Stop::Failed)));
    assert!(rig.shows("Undecided").shows("the solver failed").jobs.is_empty());
}

#[test]
fn every_method_can_be_chosen() {
    let mut rig = designing(puzzle(SMALL));
    for method in ["by forward search", "by forward-backward", "by IP1"] {
        rig.press("v").settle().shows("✓ Solvable").shows(method);
    }
}

#[test]
fn a_stroke_of_the_mouse_is_undone_whole() {
    let mut rig = designing(standard("english"));
    rig.mouse(Gesture::Press, START, "a3").mouse(Gesture::Drag, START, "b3").mouse(
        Gesture::Drag,
        START,
        "c3",
    );
    rig.shows("29 pegs").press("u").shows("32 pegs");
}

#[test]
fn the_cursor_walks_off_the_edge_to_add_a_hole() {
    let mut rig = designing(standard("english"));
    rig.press("↑ ↑ ↑ ↑ ↑ x space").shows("d1 · 34 holes").shows("33 pegs").shows("1 peg, at d5");
}

#[test]
fn a_nearby_solvable_puzzle_is_applied_with_a_key() {
    let mut rig = designing(puzzle("start:\nXXoo\nfinish:\noooX"));
    rig.settle().shows("✗ Impossible").press("n enter").settle().shows("✓ Solvable");
}

#[test]
fn the_map_shows_where_the_last_peg_can_end_and_sets_it() {
    let mut rig = designing(puzzle("start:\noXXo\nfinish:\noXoo"));
    rig.press("m").settle().shows("Finishes   2 solvable");
    rig.mouse(Gesture::Press, Pane::Picture(Picture::Finish), "d1").settle().shows("✓ Solvable");
}

#[test]
fn a_paste_with_two_readings_lets_the_player_choose() {
    let picture = "..XXX..\n..XXX..\nXXXXXXX\nXXXoXXX\nXXXXXXX\n..XXX..\n..XXX..".replace('.', "");
    let chosen = |keys| {
        let mut rig = designing(puzzle(SMALL));
        rig.paste(&picture).shows("Which reading").press(keys).app.puzzle().clone()
    };
    let both = [chosen("enter"), chosen("↓ enter")];
    assert!(!both[0].same_rules(&both[1]));
    assert!(both.iter().any(|puzzle| puzzle.board() == standard("english").board()));
}

#[test]
fn test_play_returns_to_design() {
    let mut rig = designing(puzzle(SMALL));
    assert_eq!(rig.press("p enter →").app.tab, Tab::Play);
    assert_eq!(rig.press("esc").app.tab, Tab::Design);
}

#[test]
fn the_generator_gives_the_same_solvable_puzzle_for_a_seed() {
    let generated = || {
        let mut rig = designing(standard("triangle15"));
        rig.press("N ↓ 5 ↓ ← ↓ ↓ 4 2 enter").settle().shows("✓ Solvable").shows("5 pegs");
        rig.app.puzzle().clone()
    };
    assert_eq!(generated(), generated());
}

#[test]
fn a_share_code_is_copied_and_a_paste_is_previewed_before_it_opens() {
    let mut rig = designing(standard("triangle15"));
    let Some(Effect::Copy(code)) = rig.press("y").app.effects.pop() else {
        panic!("nothing was copied")
    };
    rig.shows(&code);
    let mut other = designing(puzzle(SMALL));
    other.paste(&code).shows("Open this puzzle?").press("esc");
    assert_eq!(other.app.puzzle(), &puzzle(SMALL));
    assert!(other.paste(&code).press("enter").app.puzzle().same_rules(&standard("triangle15")));
    assert_eq!(other.press("u").app.puzzle(), &puzzle(SMALL));
}

#[test]
fn a_quick_drag_paints_the_holes_that_it_skips() {
    let mut rig = designing(standard("english"));
    rig.mouse(Gesture::Press, START, "a3").mouse(Gesture::Drag, START, "g3").shows("25 pegs");
}

#[test]
fn a_shape_opens_once_a_game_on_it_is_found() {
    let mut rig = designing(puzzle(SMALL));
    rig.press("b ↑ ↑ ↑ ← enter").shows("Finding a start").settle().shows("✓ Solvable in 8 jumps");
}

#[test]
fn a_new_puzzle_is_empty_and_begins_on_the_start() {
    let mut rig = designing(standard("english"));
    rig.press("f b enter").shows("Start · 0 pegs").press("space").shows("Start · 1 peg");
}

#[test]
fn a_puzzle_opens_by_its_title_and_a_slip_gets_a_suggestion() {
    let mut rig = designing(puzzle(SMALL));
    rig.press("o").paste("little triangle").press("enter").shows("triangular grid");
    rig.press("o").paste("fireplce").press("enter").shows("Did you mean fireplace?");
}
