use std::fs;

use tempfile::{TempDir, tempdir};

use super::*;
use crate::puzzle::StandardBoard;

fn game(board: &str, name: &str) -> Puzzle {
    named(&StandardBoard::named(board).unwrap().puzzle(), name).unwrap()
}

fn fresh(puzzle: &Puzzle) -> Saving<'_> {
    Saving { puzzle, before: None, from: None }
}

fn open() -> (TempDir, SavedPuzzles) {
    let home = tempdir().unwrap();
    let saved_puzzles = SavedPuzzles::new(home.path());
    (home, saved_puzzles)
}

fn ids(saved_puzzles: &SavedPuzzles) -> Vec<String> {
    saved_puzzles.list().puzzles.iter().map(Saved::id).collect()
}

#[test]
fn what_is_replaced_goes_to_the_trash_and_a_damaged_file_is_never_replaced() {
    let (home, saved_puzzles) = open();
    let (first, second) = (game("english", "Mine"), game("french", "mine"));
    saved_puzzles.create("Mine", fresh(&first)).unwrap();
    assert!(matches!(saved_puzzles.create("mine", fresh(&second)), Err(SaveError::Exists(_))));
    assert_eq!(saved_puzzles.list().puzzles[0].puzzle, first);
    saved_puzzles.replace("mine", fresh(&second)).unwrap();
    assert_eq!(read(&home.path().join("trash/mine.peg")).unwrap(), first);

    fs::write(saved_puzzles.path_for("broken"), "start:\nXQo").unwrap();
    assert!(matches!(saved_puzzles.replace("broken", fresh(&first)), Err(SaveError::Damaged(_))));
    let listing = saved_puzzles.list();
    assert_eq!(listing.puzzles, [Saved { path: saved_puzzles.path_for("mine"), puzzle: second }]);
    assert_eq!(listing.unreadable[0].path, saved_puzzles.path_for("broken"));
}

#[test]
fn another_puzzle_is_not_replaced_if_the_trash_refuses_it() {
    let (home, saved_puzzles) = open();
    fs::write(home.path().join("trash"), "").unwrap();
    let (first, second) = (game("english", "Mine"), game("french", "Mine"));
    let file = saved_puzzles.create("Mine", fresh(&first)).unwrap();
    assert!(saved_puzzles.replace("Mine", fresh(&second)).is_err());
    assert_eq!(read(&file.path).unwrap(), first);
    saved_puzzles.replace("Mine", Saving { before: Some(&first), ..fresh(&second) }).unwrap();
}

#[test]
fn renaming_copying_and_deleting_lose_nothing() {
    let (_home, saved_puzzles) = open();
    let copy = || saved_puzzles.duplicate("One", &game("english", "Any"), None).unwrap();
    let (one, second, third) = (copy(), copy(), copy());
    assert_eq!(third.title(), "One (3)");
    assert!(matches!(saved_puzzles.rename(&second, "one"), Err(SaveError::Exists(_))));
    let two = saved_puzzles.rename(&second, "two").unwrap();
    assert_eq!(saved_puzzles.rename(&two, "TWO").unwrap().title(), "TWO");
    assert_eq!(ids(&saved_puzzles), ["one-3", "one", "two"]);

    let deleted = saved_puzzles.delete(&one).unwrap();
    saved_puzzles.create("One", fresh(&game("french", "One"))).unwrap();
    assert_eq!(read(&deleted.restore().unwrap()).unwrap(), one.puzzle);
    assert_eq!(ids(&saved_puzzles), ["one-2", "one-3", "one", "two"]);
}

#[cfg(unix)]
#[test]
fn a_renamed_link_stays_a_link_and_its_file_keeps_its_comments() {
    let (home, saved_puzzles) = open();
    let (file, text) = (home.path().join("far.peg"), "# From the lid\nname: Old\nstart:\nXXo\n");
    fs::write(&file, text).unwrap();
    fs::create_dir(home.path().join("puzzles")).unwrap();
    std::os::unix::fs::symlink(&file, saved_puzzles.path_for("old")).unwrap();
    let renamed = saved_puzzles.rename(&saved_puzzles.list().puzzles[0], "New").unwrap();
    assert!(renamed.path.is_symlink() && ids(&saved_puzzles) == ["new"]);
    assert_eq!(fs::read_to_string(file).unwrap(), text.replace("Old", "New"));
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let outcome = SavedPuzzles::new(file.path()).create("One", fresh(&game("english", "One")));
    assert!(matches!(outcome, Err(SaveError::Io(_))));
}
