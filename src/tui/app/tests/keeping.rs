//! Nothing is lost, as the player meets it. `store::state` tests the files themselves.

use std::fs;

use super::*;
use crate::puzzle::Rng;
use crate::store::state::{Coach, Work};
use crate::tui::app::Effect;

impl Rig {
    pub(super) fn save_as(&mut self, name: &str) -> &mut Rig {
        self.press("S").paste(name).press("enter")
    }

    pub(super) fn find(&mut self, words: &str) -> &mut Rig {
        self.press("1 5 /").paste(words).press("↑")
    }

    /// How many files lie in each of these folders.
    fn counts<const N: usize>(&self, folders: [&str; N]) -> [usize; N] {
        folders.map(|name| fs::read_dir(self.home.path().join(name)).map_or(0, Iterator::count))
    }

    pub(super) fn text_of(&self, file: &str) -> String {
        fs::read_to_string(self.home.path().join(file)).unwrap()
    }

    fn has_quit(&mut self) -> bool {
        self.app.take_effects().contains(&Effect::Quit)
    }

    pub(super) fn saved_names(&self) -> Vec<(String, usize)> {
        let listing = Home::at(self.home.path()).saved_puzzles().list();
        listing.puzzles.iter().map(|saved| (saved.title(), saved.puzzle.start().len())).collect()
    }
}

#[test]
fn the_game_its_history_and_the_settings_come_back() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.press("enter → → enter ← u , → esc");
    let mut rig = rig.relaunch();
    assert_eq!(rig.line(), "a1-c1");
    rig.press("r").shows("Solved").shows("Your best 2").press(",").shows("dark");
}

#[test]
fn an_unsaved_design_comes_back_on_its_screen() {
    let mut rig = Rig::new(puzzle(SMALL));
    let design = rig.press("2 I").app.puzzle().clone();
    let rig = rig.relaunch();
    assert_eq!(
        (rig.app.puzzle(), rig.app.tab, rig.app.open.is_unsaved()),
        (&design, Tab::Design, true)
    );
}

#[test]
fn editing_and_undoing_brings_the_game_back() {
    let mut rig = Rig::new(puzzle(SMALL));
    assert_eq!(rig.press("enter → 2 I").line(), "");
    assert_eq!(rig.press("u").line(), "a1-c1");
    rig.press("5").lacks("Unsaved designs");
}

#[test]
fn opening_another_puzzle_leaves_the_design_and_its_game_in_the_library() {
    let mut rig = Rig::new(puzzle(SMALL));
    let design = rig.press("2 a 1 enter →").app.puzzle().clone();
    rig.find("standard boards central game").press("enter").shows("kept");
    let mut rig = rig.relaunch();
    rig.find("unsaved small").shows("In progress").press("enter");
    assert_eq!((rig.app.puzzle(), rig.line().as_str()), (&design, "a1-c1"));
}

#[test]
fn a_design_that_was_set_aside_outlasts_undo_and_redo() {
    let mut rig = Rig::new(puzzle(SMALL));
    let design = rig.press("2 I").app.puzzle().clone();
    rig.press("b ↓ enter u r");
    assert_eq!(rig.relaunch().find("unsaved").press("enter").app.puzzle(), &design);
}

#[test]
fn a_damaged_file_is_reported_and_play_goes_on() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("session.json"), "{").unwrap();
    let mut rig = Rig::launch(Launch::default(), Depth::Rgb, home);
    assert_eq!(rig.shows("damaged").press("enter enter ↓").line(), "d2-d4");
}

#[test]
fn a_disk_that_takes_nothing_warns_and_loses_no_design() {
    let home = tempfile::tempdir().unwrap();
    // A folder in the place of the lock refuses even an administrator.
    fs::create_dir(home.path().join("lock")).unwrap();
    let mut rig = Rig::launch(Launch::default(), Depth::Rgb, home);
    assert_eq!(rig.shows("not being saved").press("enter ↓").shows("not saving").line(), "d2-d4");
    let design = rig.press("2 I").app.puzzle().clone();
    rig.find("standard boards central game").press("enter").shows("Leave your design?");
    assert_eq!(rig.press("esc").app.puzzle(), &design);
    assert_eq!(rig.press("enter enter").lacks("is kept").line(), "d2-d4");
    assert_eq!(rig.find("unsaved").shows("not on disk").press("enter").app.puzzle(), &design);
}

#[test]
fn all_that_a_disk_refused_is_written_once_it_takes_things_again() {
    let mut rig = Rig::new(puzzle(SMALL));
    let lock = rig.home.path().join("lock");
    fs::remove_file(&lock).and_then(|()| fs::create_dir(&lock)).unwrap();
    rig.press("enter → → enter ← , → esc o").paste("english").press("enter").shows("not saving");
    fs::remove_dir(&lock).unwrap();
    rig.press("→").lacks("not saving").shows("saved again");
    let mut rig = rig.relaunch();
    assert_eq!(rig.app.state.settings().theme.as_deref(), Some("dark"));
    assert_eq!(rig.app.state.record(&puzzle(SMALL)).best, Some(2));
    assert_eq!(rig.app.state.games_of(&puzzle(SMALL))[0].game().done(), 2);
    assert_eq!(rig.app.puzzle().start().len(), 32);
}

#[test]
fn quitting_asks_only_while_a_design_is_not_on_disk() {
    let mut rig = Rig::new(puzzle(SMALL));
    let drafts = rig.home.path().join("drafts");
    fs::write(&drafts, "").unwrap();
    assert!(rig.press("q").has_quit());
    assert!(
        !rig.press("2 I 1").shows("not saving").press("q").shows("lose your design").has_quit()
    );
    assert!(!rig.press("esc ? ctrl-c").has_quit() && rig.press("ctrl-c").has_quit());
    assert!(rig.press("esc q enter").has_quit() && rig.app.last_words()[0].contains("peg1-"));
    fs::remove_file(&drafts).unwrap();
    assert!(rig.press("q").has_quit() && rig.counts(["drafts"]) == [1]);
}

#[test]
fn a_design_stays_one_file_through_restarts_trials_and_other_boards() {
    let mut rig = Rig::new(puzzle(SMALL));
    for _ in 0..3 {
        rig.press("2 a 1 enter → → enter ← 2 + 1 enter →").settle().press("2 G G G b ↓ enter u");
        rig.paste("start:\nXXoXX").press("enter u -");
        rig = rig.relaunch();
    }
    assert_eq!(rig.counts(["drafts", "games", "solutions", "trash"]), [1, 0, 0, 0]);
}

#[test]
fn undo_brings_a_trial_back_and_saving_makes_it_a_game() {
    let mut rig = Rig::new(puzzle(SMALL));
    assert_eq!(rig.press("2 a 1 enter → 2 I u").line(), "a1-c1");
    assert_eq!(rig.save_as("Mine").counts(["drafts", "games"]), [0, 1]);
    assert_eq!(rig.relaunch().line(), "a1-c1");
}

#[test]
fn the_versions_of_a_saved_puzzle_leave_no_games_unless_a_copy_has_their_rules() {
    let mut rig = Rig::new(puzzle(SMALL));
    for edit in ["a", "+", "+"] {
        rig.press("2").press(edit).save_as("Mine").press("1 enter →");
    }
    assert_eq!(rig.counts(["games", "drafts", "trash"]), [1, 0, 0]);
    rig.find("my mine").press("c 2 -").save_as("Mine");
    assert_eq!(
        rig.app
            .state
            .kept(Work::Game)
            .iter()
            .filter(|kept| kept.game().puzzle().goal().count() == Some(3))
            .count(),
        1
    );
}

#[test]
fn a_deleted_design_goes_to_the_trash_and_can_be_worked_on_again() {
    let mut rig = Rig::new(puzzle(SMALL));
    assert_eq!(rig.press("2 I 5 d").counts(["drafts", "trash/drafts"]), [0, 1]);
    assert_eq!(rig.press("u e a").counts(["drafts", "trash/drafts"]), [1, 0]);
}

#[test]
fn the_released_data_folder_opens_whole() {
    fn copy(from: &std::path::Path, to: &std::path::Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            let (from, to) = (entry.path(), to.join(entry.file_name()));
            if from.is_dir() {
                copy(&from, &to)
            } else {
                fs::write(to, fs::read(from).unwrap()).unwrap()
            }
        }
    }
    let home = tempfile::tempdir().unwrap();
    copy(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/be6fc71/home").as_ref(), home.path());
    let mut rig = Rig::launch(Launch::default(), Depth::Rgb, home);
    assert!(rig.app.dialog.is_none() && rig.app.notice.is_none());
    assert_eq!((rig.app.tab, rig.app.open.title().as_str()), (Tab::Play, "Central game"));
    assert_eq!(rig.line(), "f4-d4 e6-e4 g5-e5");
    assert_eq!(rig.press("r r").line(), "f4-d4 e6-e4 g5-e5 d5-f5 g3-g5");
    let look = &rig.app.look;
    assert_eq!((look.theme_name, look.ascii, look.animated), ("dark", true, false));
    assert_eq!(rig.app.state.settings().coach, Coach::Quiet);
    assert_eq!(rig.app.state.record(rig.app.puzzle()).par, Some(18));
    let row = rig.find("three in a row").press("enter").app.puzzle().clone();
    assert!(rig.app.state.record(&row).best == Some(3) && rig.app.state.record(&row).has_star());

    rig.find("unsaved").shows("Small pyramid variation").shows("7 pegs").press("e");
    for _ in 0..3 {
        rig = rig.relaunch();
        assert_eq!(rig.press("5").screen().matches("  7 pegs ").count(), 1);
    }
    let names: Vec<String> = rig.saved_names().into_iter().map(|saved| saved.0).collect();
    assert_eq!(names, ["Café crème", "Triángulo pequeño"]);
    assert_eq!(rig.counts(["drafts", "games", "puzzles", "trash"]), [1, 2, 2, 1]);
    assert!(rig.text_of("trash/old-plus.peg").contains("Old plus"));
}

#[test]
fn a_board_that_is_pasted_again_is_the_same_design_with_its_game() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.paste("start:\nXXoXX").press("enter enter → o").paste("english").press("enter");
    assert_eq!(rig.paste("start:\nXXoXX").press("enter").line(), "a1-c1");
    assert_eq!(rig.press("2 u").counts(["drafts", "games"]), [1, 0]);
}

#[test]
fn whatever_is_done_on_a_failing_disk_the_open_work_is_there_once_it_recovers() {
    let steps = [
        "2 space",
        "2 →",
        "2 I",
        "2 u",
        "2 u",
        "2 r",
        "2 b ↓ enter",
        "1 m enter enter",
        "1 u",
        "5 home enter",
        "5 home ↓ e",
        "5 home d",
        "5 u",
        "S enter",
    ];
    let (mut rng, mut rig) = (Rng::new(3), Rig::new(puzzle(SMALL)));
    for _ in 0..20 {
        let lock = rig.home.path().join("lock");
        for step in 0..12 {
            if step == 6 {
                fs::remove_file(&lock).and_then(|()| fs::create_dir(&lock)).unwrap();
            }
            rig.press(rng.pick(&steps).unwrap());
            if rig.app.dialog.is_some() {
                rig.press(rng.pick(&["enter", "esc"]).unwrap());
            }
            rig.app.dialog = None;
        }
        fs::remove_dir(&lock).unwrap();
        let work = |rig: &mut Rig| {
            let drafts = rig.press("1").app.state.kept(Work::Draft);
            let mut designs: Vec<_> =
                drafts.iter().map(|kept| format!("{:?}", kept.game())).collect();
            designs.sort();
            (designs, rig.app.puzzle().clone(), rig.line())
        };
        let before = work(&mut rig);
        rig = rig.relaunch();
        assert_eq!(work(&mut rig), before);
    }
}

#[test]
fn the_library_shows_the_difficulty_of_a_saved_design() {
    let mut rig = Rig::new(puzzle("start:\nXXoXo\nfinish:\nooooX"));
    rig.press("2").settle().save_as("Mine").find("mine").shows("Mine").shows("easy");
}
