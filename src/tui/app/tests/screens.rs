//! Whole screens. Results are fixed, so that no snapshot depends on what the solver finds first.
//! Most are in ASCII, where a change can be read; colours are in no snapshot.

use std::time::Duration;

use insta::assert_snapshot;

use super::*;
use crate::notation::read_jumps;
use crate::proof::reason::{Diagonals, Reason};
use crate::proof::{Checked, Colouring, Pagoda, Proof, Solution, Verdict};
use crate::puzzle::history::Picture;
use crate::solver::{Answer, Bound, BoundKind, Outcome, Tweak};

/// A solution of the central game in 18 moves.
const CENTRAL: &str = "d2-d4 f3-d3 e1-e3 e4-e2 e6-e4 g5-e5 d5-f5 g3-g5-e5 c3-e3 a3-c3 b5-d5-f5-f3-d3-b3 \
    c1-e1-e3-e5 c7-c5 c4-c6 e7-c7-c5 a5-a3-c3 c2-c4-c6-e6-e4-c4 b4-d4";

fn rig(puzzle: Puzzle, ascii: bool) -> Rig {
    let launch = Launch { puzzle: Some(puzzle), ascii, no_animation: true, ..Launch::default() };
    Rig::launch(launch, Depth::Rgb, tempfile::tempdir().unwrap())
}

fn decided(puzzle: Puzzle, ascii: bool, verdict: Verdict) -> Rig {
    let mut rig = rig(puzzle, ascii);
    let answer = Answer { verdict, positions: 1234 };
    rig.answer(Task::Verdict, [Finding::Verdict(answer, Duration::from_millis(2))]);
    rig
}

fn central(ascii: bool) -> Rig {
    let puzzle = standard("english");
    let solution = Solution::replay(&puzzle, read_jumps(CENTRAL, &puzzle).unwrap().jumps).unwrap();
    decided(puzzle, ascii, Verdict::Feasible(solution))
}

fn refuted(puzzle: Puzzle, proof: Proof) -> Rig {
    assert_eq!(proof.check(&puzzle), Ok(Checked::Holds));
    decided(puzzle, true, Verdict::Infeasible(proof))
}

fn wrong_class() -> Rig {
    let english = standard("english");
    let holes = english.board().holes();
    let class = holes.iter().filter(|hole| (hole.row() + hole.column()) % 3 != 2).collect();
    let start = holes - "c1".parse::<Hole>().unwrap().into();
    refuted(english.with_start(start), Proof::PositionClass(Colouring::new(vec![class])))
}

#[test]
fn play() {
    assert_snapshot!("play", central(true).screen());
    assert_snapshot!("play_in_blocks", central(false).press("i").screen());
    assert_snapshot!("play_triangle", rig(standard("triangle15"), true).press("enter").screen());
}

#[test]
fn a_board_larger_than_the_window_scrolls() {
    let row = format!("{}o\n", "X".repeat(25));
    let mut rig = rig(puzzle(&format!("start:\n{}", row.repeat(26))), true);
    assert_snapshot!(rig.press(&["↓"; 22].join(" ")).screen());
}

#[test]
fn design() {
    assert_snapshot!("design", central(true).press("2").screen());
    let mut rig = wrong_class();
    let [removed, added] = ["d4", "c1"].map(|name| name.parse::<Hole>().unwrap().into());
    let tweak =
        Tweak { picture: Picture::Start, removed, added, loose: 0, puzzle: standard("english") };
    rig.press("2").answer(Task::Tweaks, [Finding::Tweak(tweak)]);
    assert_snapshot!("design_impossible", rig.screen());
    assert_snapshot!("nearest", rig.press("n").screen());
}

#[test]
fn maps() {
    let mut rig = central(true);
    let outcome = |hole: Hole| {
        if hole.row() % 3 + hole.column() % 3 == 0 { Outcome::Winning } else { Outcome::Losing }
    };
    let map = standard("english")
        .board()
        .holes()
        .iter()
        .map(|hole| Finding::Mapped(Picture::Finish, hole, outcome(hole)));
    assert_snapshot!(rig.press("2 m").answer(Task::Map(Picture::Finish), map).screen());
}

#[test]
fn bounds() {
    let mut rig = central(false);
    let bounds = standard("english").board().jumps().take(60).map(|jump| {
        Finding::Bound(
            BoundKind::Relaxed,
            standard("english").start(),
            Bound { jump, most: jump.from().row() % 4, optimal: true },
        )
    });
    assert_snapshot!(
        rig.press("3 space")
            .answer(Task::Bounds(BoundKind::Relaxed, standard("english").start()), bounds)
            .screen()
    );
}

#[test]
fn solution() {
    assert_snapshot!(central(true).press("4 end ↑ ← ←").screen());
}

#[test]
fn proofs() {
    let mut rig = wrong_class();
    let task = Task::Reason(rig.app.puzzle().start());
    let found = Finding::Reason(rig.app.puzzle().start(), Reason::Colours(vec![Diagonals::Rising]));
    assert_snapshot!("position_class", rig.press("4").answer(task, [found]).screen());
    // Where no simpler reason is found, the proof itself is shown.
    let row = puzzle("start:\nXXooo\nfinish:\nooooX");
    let (task, weights) =
        (Task::Reason(row.start()), row.board().holes().iter().zip([1, 1, 2, 3, 5]));
    let mut rig = refuted(row, Proof::Pagoda(Pagoda::new(weights)));
    assert_snapshot!("pagoda", rig.press("4").answer(task, []).screen());
}

#[test]
fn library() {
    let mut rig = rig(puzzle(SMALL), true);
    rig.press("enter → → enter ← S enter 2 I 5 /").paste("small");
    assert_snapshot!(rig.paste(" my puzzles").press("↓").screen());
}

#[test]
fn dialogs() {
    assert_snapshot!("help", central(false).press("?").screen());
    assert_snapshot!("paste", central(true).paste(SMALL).screen());
    assert_snapshot!("settings", central(true).press("2 ,").screen());
}

#[test]
fn the_first_page_of_help_has_every_key_of_its_screen() {
    for tab in ["1", "2", "3", "4", "5"] {
        let mut rig = Rig::new(puzzle(SMALL));
        for binding in rig.press(tab).press("?").app.screen().help().1 {
            rig.shows(binding.help);
        }
        assert!(
            [rig.screen(), rig.press("→").screen()].concat().contains("Quit; everything is kept")
        );
    }
}

#[test]
fn no_key_does_two_things_on_one_screen() {
    use crate::tui::keys::{DIALOG, EVERYWHERE};
    let rig = rig(puzzle(SMALL), true);
    let screens = rig.app.screens.all().map(|screen| [screen.help().1, EVERYWHERE.bindings]);
    for tables in screens.into_iter().chain([[DIALOG.bindings, &[]]]) {
        let choices = tables.into_iter().flatten().flat_map(|binding| binding.choices);
        let mut keys: Vec<_> = choices.flat_map(|keys| keys.split(' ')).collect();
        keys.sort_unstable();
        assert_eq!(keys.windows(2).find(|pair| pair[0] == pair[1]), None);
    }
}
