//! Nothing is lost, as the player meets it. `store::state` tests the files themselves.

use std::fs;

use super::*;

impl Rig {
    fn save_as(&mut self, name: &str) -> &mut Rig {
        self.press("S").paste(name).press("enter")
    }

    fn find(&mut self, words: &str) -> &mut Rig {
        self.press("1 5 /").paste(words).press("↑")
    }

    fn saved_names(&self) -> Vec<(String, usize)> {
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
fn saving_over_another_puzzle_asks_first_and_over_its_own_does_not() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.save_as("Mine").press("2 C").save_as("Mine").shows("Saved in the Library");
    assert_eq!(rig.saved_names(), [("Mine".into(), 0)]);
    rig.press("b ↓ enter").save_as("Mine").shows("Replace it?").press("esc");
    assert_eq!(rig.saved_names(), [("Mine".into(), 0)]);
    rig.save_as("Mine").press("enter");
    assert_eq!(rig.saved_names(), [("Mine".into(), 32)]);
}

#[test]
fn a_file_is_saved_and_opened_by_its_path() {
    let mut rig = Rig::new(puzzle(SMALL));
    let path = rig.home.path().join("elsewhere.peg");
    fs::write(&path, "somebody's notes").unwrap();
    let path = path.to_str().unwrap();
    rig.save_as(path).shows("Replace it?").press("enter 2 b enter o").paste(path).press("enter");
    assert_eq!(rig.app.puzzle(), &puzzle(SMALL));
    rig.press("o").paste("no such thing").press("enter").shows("That is no file");
}

#[test]
fn the_library_renames_copies_deletes_and_takes_back() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.save_as("One").find("my one").press("r").paste("Two").press("enter c");
    assert_eq!(rig.saved_names().len(), 2);
    assert_eq!(rig.press("d").saved_names(), [("Two".into(), 4)]);
    assert_eq!(rig.press("u").saved_names().len(), 2);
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
    assert_eq!(rig.find("standard boards central game").press("enter").line(), "d2-d4");
    assert_eq!(rig.press("2 u").app.puzzle(), &design);
}
