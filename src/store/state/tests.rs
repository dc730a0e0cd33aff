//! Nothing is lost. A `State` does nothing when dropped, so opening another is as good as a crash.

use std::fs;

use tempfile::{TempDir, tempdir};

use super::*;
use crate::puzzle::StandardBoard;
use crate::puzzle::history::{Game, Turn};

fn open(home: &TempDir) -> State {
    State::open(Some(&Home::at(home.path())))
}

fn puzzle(index: usize) -> Puzzle {
    StandardBoard::ALL[index].puzzle()
}

fn play(state: &mut State, game: &mut Game, jump: &str) {
    game.take(Turn::Jump(jump.parse().unwrap())).unwrap();
    state.keep_game(game);
}

fn win_in(moves: usize) -> Record {
    Record { best: Some(moves), ..Record::default() }
}

#[test]
fn a_game_comes_back_with_its_history() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    let mut game = state.resume_game(&puzzle(0));
    play(&mut state, &mut game, "d2-d4");
    game.undo();
    game.note_help();
    play(&mut state, &mut game, "f4-d4");
    game.take(Turn::Restart).unwrap();
    game.take(Turn::Shown("b4-d4".parse().unwrap())).unwrap();
    game.undo();
    state.keep_game(&game);
    assert_eq!(open(&home).resume_game(&puzzle(0)), game);
    assert_eq!(state.kept(Work::Game).len(), 1);
}

#[test]
fn opening_another_puzzle_keeps_the_game_and_the_design() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    let mut game = state.resume_game(&puzzle(0));
    play(&mut state, &mut game, "d2-d4");
    state.keep_draft(&puzzle(0));
    state.set_draft_aside();
    let mut other = state.resume_game(&puzzle(1));
    play(&mut state, &mut other, "e1-c1");
    state.keep_draft(&puzzle(1));
    state.drop_draft();
    assert_eq!(state.resume_game(&puzzle(0)), game);
    let drafts = state.kept(Work::Draft);
    assert_eq!(drafts.iter().map(|kept| kept.game().puzzle()).collect::<Vec<_>>(), [&puzzle(0)]);
}

#[test]
fn two_copies_that_continue_one_game_keep_both() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (open(&home), open(&home));
    let mut ours = first.resume_game(&puzzle(0));
    play(&mut first, &mut ours, "d2-d4");
    let mut theirs = second.resume_game(&puzzle(0));
    play(&mut second, &mut theirs, "b3-d3");
    play(&mut first, &mut ours, "f3-d3");
    let games: Vec<Game> = first.kept(Work::Game).iter().map(|kept| kept.game().clone()).collect();
    assert!(games.len() == 2 && games.contains(&ours) && games.contains(&theirs));
}

#[test]
fn a_copy_does_not_remove_a_design_that_another_has_changed() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (open(&home), open(&home));
    first.keep_draft(&puzzle(0));
    second.resume_draft(&puzzle(0));
    second.keep_draft(&puzzle(1));
    first.drop_draft();
    assert_eq!(first.kept(Work::Draft)[0].game().puzzle(), &puzzle(1));
}

#[test]
fn two_copies_merge_their_records_and_settings() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (open(&home), open(&home));
    std::thread::scope(|scope| {
        scope.spawn(|| {
            (0..5).for_each(|index| first.improve_record(&puzzle(index), win_in(20)));
            first.change_settings(|settings| settings.ascii = true);
        });
        (4..10).for_each(|index| second.improve_record(&puzzle(index), win_in(25)));
        second.change_settings(|settings| settings.coach = Coach::Off);
    });
    let state = open(&home);
    let best: Vec<_> = (0..10).filter_map(|index| state.record(&puzzle(index)).best).collect();
    assert_eq!(best, [20, 20, 20, 20, 20, 25, 25, 25, 25, 25]);
    assert_eq!((state.settings().ascii, state.settings().coach), (true, Coach::Off));
}

#[test]
fn a_damaged_file_is_kept_and_reported() {
    let home = tempdir().unwrap();
    for (number, damage) in [(1, "{\"version\": 1, \"da"), (2, "")] {
        fs::write(home.path().join("records.json"), damage).unwrap();
        let mut state = open(&home);
        state.improve_record(&puzzle(0), win_in(20));
        let aside = home.path().join(format!("records.damaged-{number}"));
        assert_eq!(fs::read_to_string(&aside).unwrap(), damage);
        assert_eq!(state.take_warnings(), [Warning::Damaged(aside)]);
    }
}

#[test]
fn a_game_with_an_illegal_jump_counts_as_damaged() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    play(&mut state, &mut Game::new(puzzle(0)), "d2-d4");
    let path = state.disk.list("games", "").remove(0);
    fs::write(&path, fs::read_to_string(&path).unwrap().replace("d2-d4", "d1-d3")).unwrap();
    assert_eq!(state.resume_game(&puzzle(0)).done(), 0);
    assert_eq!(state.take_warnings(), [Warning::Damaged(path.with_extension("damaged-1"))]);
}

#[test]
fn a_newer_file_is_left_alone_and_ours_goes_beside_it() {
    let home = tempdir().unwrap();
    let (path, newer) = (home.path().join("settings.json"), r#"{"version": 2, "data": []}"#);
    fs::write(&path, newer).unwrap();
    let mut state = open(&home);
    state.change_settings(|settings| settings.ascii = true);
    assert_eq!(fs::read_to_string(&path).unwrap(), newer);
    assert_eq!(state.take_warnings(), [Warning::Newer(path)]);
    assert!(open(&home).settings().ascii);
}

#[test]
fn a_disk_that_takes_nothing_warns_once_and_is_caught_up_with() {
    let home = tempdir().unwrap();
    // A file in the folder's place refuses writes even from an administrator.
    let blocked = home.path().join("blocked");
    fs::write(&blocked, "").unwrap();
    for folder in [None, Some(Home::at(&blocked))] {
        let mut state = State::open(folder.as_ref());
        let mut game = state.resume_game(&puzzle(0));
        play(&mut state, &mut game, "d2-d4");
        state.improve_record(&puzzle(0), win_in(20));
        assert!(matches!(state.take_warnings()[..], [Warning::NotSaved(_)]) && state.is_failing());
        assert_eq!(state.record(&puzzle(0)).best, Some(20));
        state.resume_game(&puzzle(1));
        assert_eq!(state.resume_game(&puzzle(0)), game);
        if folder.is_some() {
            fs::remove_file(&blocked).unwrap();
            state.keep_game(&game);
            assert_eq!(State::open(folder.as_ref()).resume_game(&puzzle(0)), game);
        }
    }
}

#[test]
fn a_game_that_is_refused_is_reported_though_the_records_are_written() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("games"), "").unwrap();
    let mut state = open(&home);
    play(&mut state, &mut Game::new(puzzle(0)), "d2-d4");
    state.improve_record(&puzzle(0), win_in(20));
    assert!(matches!(state.take_warnings()[..], [Warning::NotSaved(_)]) && state.is_failing());
}

#[test]
fn a_discarded_game_can_be_restored() {
    let home = tempdir().unwrap();
    let (mut state, mut game) = (open(&home), Game::new(puzzle(0)));
    play(&mut state, &mut game, "d2-d4");
    let kept = state.kept(Work::Game).remove(0);
    state.discard(&kept);
    assert_eq!(state.kept(Work::Game), []);
    state.restore(&kept);
    assert_eq!(state.resume_game(&puzzle(0)), game);
}
