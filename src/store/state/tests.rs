//! Nothing is lost. A `State` does nothing when dropped, so opening another is as good as a crash.

use std::fs;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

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

fn resume(state: &mut State, puzzle: &Puzzle) -> Game {
    let draft = state.new_draft();
    state.resume_game(puzzle, draft)
}

fn keep(state: &mut State, game: &Game) {
    let draft = state.new_draft();
    state.keep(game, draft, false);
}

fn design(state: &mut State, draft: PageId, index: usize) {
    let game = state.resume_game(&puzzle(index), draft);
    state.keep(&game, draft, true);
}

fn designs(state: &mut State) -> Vec<Puzzle> {
    state.kept(Work::Draft).iter().map(|kept| kept.game().puzzle().clone()).collect()
}

fn files(home: &TempDir, folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(home.path().join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

fn play(state: &mut State, game: &mut Game, jump: &str) {
    game.take(Turn::Jump(jump.parse().unwrap())).unwrap();
    keep(state, game);
}

fn win_in(moves: usize) -> Record {
    Record { best: Some(moves), ..Record::default() }
}

#[test]
fn a_game_comes_back_with_its_history() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    let mut game = resume(&mut state, &puzzle(0));
    play(&mut state, &mut game, "d2-d4");
    game.undo();
    game.note_help();
    play(&mut state, &mut game, "f4-d4");
    game.take(Turn::Restart).unwrap();
    game.take(Turn::Shown("b4-d4".parse().unwrap())).unwrap();
    game.undo();
    keep(&mut state, &game);
    assert_eq!(resume(&mut open(&home), &puzzle(0)), game);
    assert_eq!(state.kept(Work::Game).len(), 1);
}

#[test]
fn keys_are_those_that_were_released() {
    assert_eq!(rules_key(&puzzle(0)), "eabef2f80f2fc74f");
    let tall = format!("pegs: 2\nstart:\n{}o\n", "X\n".repeat(11));
    assert_eq!(
        rules_key(&crate::notation::read_puzzle(tall.as_bytes()).unwrap().puzzle),
        "53dff3e5b903b25a"
    );
}

#[test]
fn a_design_is_one_file_that_is_named_for_what_it_holds() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    let draft = state.new_draft();
    (0..3).for_each(|index| design(&mut state, draft, index));
    let name = format!("drafts/{}-1.json", rules_key(&puzzle(2)));
    assert_eq!(files(&home, "drafts"), [home.path().join(name)]);
}

#[test]
fn a_design_that_passes_through_another_leaves_it_alone() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    let (first, second) = (state.new_draft(), state.new_draft());
    design(&mut state, first, 1);
    (0..2).for_each(|index| design(&mut state, second, index));
    assert_eq!(designs(&mut state), [puzzle(1)]);
    design(&mut state, second, 2);
    assert_eq!(designs(&mut state).len(), 2);
}

#[test]
fn only_exact_duplicates_are_merged() {
    let home = tempdir().unwrap();
    let mut state = open(&home);
    let draft = state.new_draft();
    design(&mut state, draft, 0);
    let text = fs::read_to_string(&files(&home, "drafts")[0]).unwrap();
    let renamed = text.replace("name: ", "name: Not the ");
    for (name, text) in [("a", &text), ("b", &text), ("c", &renamed)] {
        fs::write(home.path().join(format!("drafts/{name}-1.json")), text).unwrap();
    }
    assert_eq!((designs(&mut open(&home)).len(), files(&home, "drafts").len()), (2, 2));
}

#[test]
fn only_old_temporary_files_are_swept() {
    let home = tempdir().unwrap();
    fs::create_dir(home.path().join("games")).unwrap();
    let left = [(".pegsol-aB3dE9", 1), (".pegsol-aB3dE8", 0), (".pegsol-notes.txt", 1)].map(
        |(name, hours)| {
            let path = home.path().join("games").join(name);
            let written = SystemTime::now() - Duration::from_secs(3600 * hours);
            fs::File::create(&path).unwrap().set_modified(written).unwrap();
            open(&home);
            path.exists()
        },
    );
    assert_eq!(left, [false, true, true]);
}

#[test]
fn a_refused_setting_is_written_later_beside_another_copys() {
    let home = tempdir().unwrap();
    let (mut first, lock) = (open(&home), home.path().join("lock"));
    fs::create_dir(&lock).unwrap();
    first.change_settings(|settings| settings.ascii = true);
    fs::remove_dir(&lock).unwrap();
    open(&home).change_settings(|settings| settings.coach = Coach::Off);
    assert_eq!(Vec::from_iter(first.unwritten()), ["settings"]);
    first.retry();
    let stored = open(&home).settings().clone();
    assert_eq!((stored.ascii, stored.coach, first.is_failing()), (true, Coach::Off, false));
}

#[test]
fn two_copies_that_continue_one_game_keep_both() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (open(&home), open(&home));
    let mut ours = resume(&mut first, &puzzle(0));
    play(&mut first, &mut ours, "d2-d4");
    let mut theirs = resume(&mut second, &puzzle(0));
    play(&mut second, &mut theirs, "b3-d3");
    play(&mut first, &mut ours, "f3-d3");
    let games: Vec<Game> = first.kept(Work::Game).iter().map(|kept| kept.game().clone()).collect();
    assert!(games.len() == 2 && games.contains(&ours) && games.contains(&theirs));
}

#[test]
fn a_copy_does_not_remove_a_design_that_another_has_changed() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (open(&home), open(&home));
    let ours = first.new_draft();
    design(&mut first, ours, 0);
    let found = second.draft_of(&puzzle(0)).unwrap();
    let theirs = second.take_up_draft(&found);
    design(&mut second, theirs, 1);
    first.drop_draft(ours);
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
    let path = files(&home, "games").remove(0);
    fs::write(&path, fs::read_to_string(&path).unwrap().replace("d2-d4", "d1-d3")).unwrap();
    assert_eq!(resume(&mut state, &puzzle(0)).done(), 0);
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
        let mut game = resume(&mut state, &puzzle(0));
        play(&mut state, &mut game, "d2-d4");
        state.improve_record(&puzzle(0), win_in(20));
        assert!(matches!(state.take_warnings()[..], [Warning::NotSaved(_)]) && state.is_failing());
        assert_eq!(state.record(&puzzle(0)).best, Some(20));
        resume(&mut state, &puzzle(1));
        assert_eq!(resume(&mut state, &puzzle(0)), game);
        if folder.is_some() {
            fs::remove_file(&blocked).unwrap();
            state.improve_record(&puzzle(1), win_in(21));
            assert_eq!(Vec::from_iter(state.unwritten()), ["games"]);
            state.retry();
            let mut later = State::open(folder.as_ref());
            assert_eq!(resume(&mut later, &puzzle(0)), game);
            assert_eq!((later.record(&puzzle(0)).best, state.is_failing()), (Some(20), false));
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
    let discarded = state.discard(&kept).unwrap();
    assert_eq!(files(&home, "trash/games").len(), 1);
    assert_eq!(state.kept(Work::Game), []);
    state.restore(&discarded).unwrap();
    assert_eq!(resume(&mut state, &puzzle(0)), game);
}
