//! Saving, copying and renaming `.peg` files, as the player meets it.

use std::fs;

use super::*;

impl Rig {
    fn on_file(text: &str) -> (Rig, std::path::PathBuf) {
        let home = tempfile::tempdir().unwrap();
        let path = home.path().join("mine.peg");
        fs::write(&path, text).unwrap();
        let launch =
            Launch { puzzle: Some(puzzle(text)), path: Some(path.clone()), ..Launch::default() };
        (Rig::launch(launch, Depth::Rgb, home), path)
    }
}

#[test]
fn saving_over_another_puzzle_asks_first_and_over_its_own_does_not() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.save_as("Mine").press("2 C").save_as("Mine").shows("Saved in the Library");
    assert_eq!(rig.saved_names(), [("Mine".into(), 0)]);
    rig.press("b ↓ enter").save_as("Mine").shows("Replace it?").press("esc");
    rig.shows("Name: Mine").press("esc");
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
fn a_design_offers_to_be_saved_and_is_named_by_any_of_the_words_for_it() {
    let mut rig = Rig::new(puzzle(SMALL));
    rig.press("2").lacks("[S] save").press("I").click("[S] save").shows("Name: ").press("esc :");
    rig.paste("name").press("enter").shows("Name: ").press("esc 5 home r");
    rig.paste("Mine").press("enter");
    assert_eq!(rig.saved_names(), [("Mine".into(), 2)]);
}
