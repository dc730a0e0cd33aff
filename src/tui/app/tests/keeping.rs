//! Nothing is lost, as the player meets it. `store::state` tests the files themselves.

use std::fs;

use super::*;
use crate::store::state::{Coach, Work};
use crate::tui::app::Effect;

impl Rig {
    fn save_as(&mut self, name: &str) -> &mut Rig {
        self.press("S").paste(name).press("enter")
    }

    fn find(&mut self, words: &str) -> &mut Rig {
        self.press("1 5 /").paste(words).press("↑")
    }

    fn on_file(text: &str) -> (Rig, std::path::PathBuf) {
        let home = tempfile::tempdir().unwrap();
        let path = home.path().join("mine.peg");
        fs::write(&path, text).unwrap();
        let launch =
            Launch { puzzle: Some(puzzle(text)), path: Some(path.clone()), ..Launch::default() };
        (Rig::launch(launch, Depth::Rgb, home), path)
    }

    /// How many files lie in each of these folders.
    fn counts<const N: usize>(&self, folders: [&str; N]) -> [usize; N] {
        folders.map(|name| fs::read_dir(self.home.path().join(name)).map_or(0, Iterator::count))
    }

    fn text_of(&self, file: &str) -> String {
        fs::read_to_string(self.home.path().join(file)).unwrap()
    }

    fn has_quit(&mut self) -> bool {
        self.app.take_effects().contains(&Effect::Quit)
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
fn comments_stay_through_saving_copying_and_renaming() {
    let (mut rig, _) = Rig::on_file(&format!("# From my aunt\n{SMALL}"));
    rig.press("2 I S enter").shows("Saved as").press("a S enter").save_as("One");
    rig.find("my one").press("r").paste("Two").press("enter c");
    for file in ["mine.peg", "puzzles/two.peg", "puzzles/two-2.peg"] {
        assert!(rig.text_of(file).starts_with("# From my aunt\n"), "{file}");
    }
    assert_eq!(rig.text_of("trash/mine.peg"), format!("# From my aunt\n{SMALL}"));
    assert!(!rig.home.path().join("trash/mine-2.peg").exists());
}

#[test]
fn an_outside_change_to_a_comment_alone_is_noticed_and_kept() {
    let (mut rig, path) = Rig::on_file(SMALL);
    fs::write(&path, format!("{SMALL}# Added meanwhile\n")).unwrap();
    rig.press("2 I S enter").shows("Something else has changed").press("enter");
    let text = rig.text_of("mine.peg");
    assert!(text.ends_with("# Added meanwhile\n") && puzzle(&text) == *rig.app.puzzle());
}

#[test]
fn the_name_of_a_built_in_puzzle_draws_a_warning() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.save_as("English").shows("name of a built-in").save_as("Mine").lacks("built-in");
    rig.find("my mine").press("r").paste("central game").press("enter").shows("name of a built-in");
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
        assert_eq!(rig.press("5").screen().matches("7 pegs  ").count(), 1);
    }
    let names: Vec<String> = rig.saved_names().into_iter().map(|saved| saved.0).collect();
    assert_eq!(names, ["Café crème", "Triángulo pequeño"]);
    assert_eq!(rig.counts(["drafts", "games", "puzzles", "trash"]), [1, 2, 2, 1]);
    assert!(rig.text_of("trash/old-plus.peg").contains("Old plus"));
}
