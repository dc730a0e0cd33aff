//! Design as a paint program: the canvas, shapes, playing backward, and what goes in and out.

use super::*;
use crate::puzzle::history::Picture;

fn after(keys: &str) -> Rig {
    let mut rig = Rig::new(standard("english"));
    rig.area = Rect::new(0, 0, 120, 35);
    rig.press(keys).draw();
    rig
}

impl Rig {
    /// Presses at the first cell and drags over the others, with no frame drawn in between.
    fn stroke(&mut self, button: Gesture, cells: &[(u16, u16)]) -> &mut Rig {
        self.send(Input::Mouse(button, cells[0].into()));
        for &cell in &cells[1..] {
            self.send(Input::Mouse(Gesture::Drag, cell.into()));
        }
        self.send(Input::Mouse(Gesture::Release, cells[cells.len() - 1].into())).draw();
        self
    }

    fn size(&self) -> (usize, usize, usize) {
        let holes = self.app.puzzle().board().holes();
        (holes.len(), holes.rows(), holes.columns())
    }
}

const BLANK: &str = "2 b home enter";

#[test]
fn a_board_is_drawn_from_nothing_on_a_canvas_that_stays_still() {
    let mut rig = after(BLANK);
    rig.shows("0 holes").stroke(Gesture::Press, &[(60, 25), (48, 25), (30, 25), (30, 13)]);
    assert_eq!(rig.size(), (10, 5, 6));
    // The same cells are still the same holes, though every one has been renamed.
    assert_eq!(rig.stroke(Gesture::Press, &[(30, 13), (30, 25)]).size(), (5, 1, 5));
    assert_eq!(rig.press("u").stroke(Gesture::RightPress, &[(60, 25), (36, 25)]).size(), (5, 5, 1));
    rig.stroke(Gesture::RightPress, &[(30, 25), (30, 13)]).shows("0 holes");
    rig.press("u u u").shows("0 holes").press("r").shows("10 holes");
}

#[test]
fn the_right_button_paints_holes_beside_the_pegs() {
    let mut rig = after("2");
    let start = Pane::Picture(Picture::Start);
    rig.mouse(Gesture::RightPress, start, "a3").mouse(Gesture::Drag, start, "a5").shows("30 holes");
    rig.mouse(Gesture::Press, start, "a4").shows("31 holes").press("u u").shows("33 holes");
}

#[test]
fn the_pen_draws_with_the_arrows_and_is_undone_whole() {
    let mut rig = after(BLANK);
    assert_eq!(rig.press("d ← ← ↑ d ←").size(), (4, 2, 3));
    rig.press("F").shows("4 pegs").press("u u").shows("0 holes");
}

#[test]
fn the_pen_and_the_mouse_draw_on_from_a_hole() {
    let mut rig = after(BLANK);
    assert_eq!(rig.press("space d → →").shows("drawing").size(), (3, 1, 3));
    assert_eq!(rig.press("x ←").shows("erasing").size(), (1, 1, 1));
    let mut rig = after(BLANK);
    rig.stroke(Gesture::Press, &[(30, 25)]).stroke(Gesture::Press, &[(30, 25), (42, 25)]);
    assert_eq!(rig.size(), (3, 1, 3));
    assert_eq!(rig.stroke(Gesture::Press, &[(42, 25)]).size(), (2, 1, 2));
}

#[test]
fn a_shape_takes_a_size_and_end_reaches_the_last_board() {
    assert_eq!(after("2 b home ↓ ← + + + enter").settle().size(), (35, 7, 5));
    assert!(after("2 b end enter").app.puzzle().same_rules(&standard("triangle21")));
}

#[test]
fn playing_backward_keeps_the_puzzle_solvable_without_a_search() {
    let mut rig = after("2 B space ↑");
    rig.shows("Start · 2 pegs")
        .lacks("put down")
        .press("↓ space →")
        .shows("put down")
        .press("esc")
        .shows("Start · 3 pegs")
        .shows("Solvable in 2 jumps");
    assert!(rig.jobs.iter().all(|job| job.task != Task::Verdict));
    let start = Pane::Picture(Picture::Start);
    rig.mouse(Gesture::Press, start, "f3").mouse(Gesture::Release, start, "f5").shows("in 3 jumps");
    rig.press("u").shows("in 2 jumps").press("C").shows("Start · 1 peg");
}

#[test]
fn difficulty_shows_and_the_solvers_figures_wait_for_their_key() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.press("2").settle().shows("Difficulty easy").lacks("Decided").press("i").shows("Decided");
}

#[test]
fn a_puzzle_that_one_peg_cannot_mend_is_offered_more() {
    let mut rig = Rig::new(puzzle("start:\nXXoooXoooXoooX\nfinish:\nooXooooooooooo"));
    rig.press("2")
        .settle()
        .shows("make it solvable: change 3 pegs")
        .press("n enter")
        .settle()
        .shows("✓ Solvable");
}

#[test]
fn each_picture_is_exported() {
    let mut rig = Rig::new(puzzle(SMALL));
    for (keys, words) in [("2 V enter", "Finish"), ("V ↓ enter", "RUBj"), ("V end enter", "a1-c1")]
    {
        let path = rig.home.path().join(format!("{words}.svg"));
        rig.press(keys).settle().paste(path.to_str().unwrap()).press("enter").shows("Saved as");
        let picture = std::fs::read_to_string(path).unwrap();
        assert!(picture.contains("<svg") && picture.contains(words), "{picture}");
    }
}

#[test]
fn tab_completes_names_and_paths() {
    let mut rig = after("2 o t r i a tab");
    rig.shows("Puzzle: triangle ").press("tab tab enter").shows("15 holes");
    std::fs::create_dir(rig.home.path().join("boards")).unwrap();
    std::fs::write(rig.home.path().join("boards/mine.peg"), SMALL).unwrap();
    let begun = rig.home.path().join("boa");
    rig.press("o").paste(begun.to_str().unwrap()).press("tab tab enter");
    assert_eq!(rig.app.puzzle(), &puzzle(SMALL));
}

#[test]
fn playing_backward_explains_itself_and_has_plays_keys_on_a_triangle() {
    let mut rig = Rig::new(standard("triangle15"));
    rig.press("2 i B").shows("a new peg appears").press("space").shows("z↙").shows("x↘");
    rig.press("↓").shows("two ways").press("←").shows("Start · 2 pegs");
    rig.press("→").shows("Start · 3 pegs").press("esc C space x").shows("Start · 2 pegs");
    assert_eq!(rig.size().0, 15);
}

#[test]
fn a_repeated_enter_after_a_won_test_game_edits_nothing() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.press("2 p").play("a1-c1 d1-b1").press("enter enter i space enter").shows("Back in Design");
    assert_eq!(rig.app.puzzle(), &puzzle(SMALL));
    assert_ne!(rig.press("← enter").app.puzzle(), &puzzle(SMALL));
}

#[test]
fn a_finish_that_has_all_its_pegs_shows_no_open_holes() {
    let mut rig = after("2 a f");
    rig.shows("A ? may end").press("space").shows("1 peg, at d4").lacks("A ? may end");
    assert_eq!(rig.screen().matches('?').count(), 1, "only the key for help");
    rig.press("+").shows("A ? may end");
}

#[test]
fn playing_backward_is_not_left_by_a_slip_or_without_a_word() {
    let mut rig = Rig::new(standard("triangle15"));
    rig.press("2 B space z space").shows("in your hand").press("→").shows("Start · 3 pegs");
    let made = rig.press("esc").app.puzzle().clone();
    assert_eq!(rig.press("e").shows("First pick up").app.puzzle(), &made);
    rig.press("I").shows("has left Play backward");
}

#[test]
fn a_puzzle_that_random_play_cannot_lose_says_so() {
    Rig::new(puzzle("start:\nXXo")).press("2").settle().shows("Every random game won it");
}
