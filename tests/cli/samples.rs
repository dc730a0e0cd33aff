//! Files as people and their programs save them, read through the public API.

use std::fs::File;
use std::path::Path;

use pegsol::notation::{ReadError, Reading, read_puzzle_from, write_puzzle};
use pegsol::{Goal, Puzzle};

fn read(path: &str) -> Result<Reading, ReadError> {
    read_puzzle_from(File::open(Path::new(env!("CARGO_MANIFEST_DIR")).join(path))?)
}

fn standard(board: &str) -> Puzzle {
    let file = super::Desk::new().run(&format!("export {board}")).out;
    read_puzzle_from(file.as_bytes()).unwrap().puzzle
}

fn anywhere(puzzle: &Puzzle) -> Puzzle {
    puzzle.with_goal(Goal::one_peg_anywhere(puzzle.board())).unwrap()
}

#[test]
fn each_folder_holds_one_puzzle_in_many_forms() {
    for (folder, expected) in [
        ("central", standard("english")),
        ("english-anywhere", anywhere(&standard("english"))),
        ("triangle-anywhere", anywhere(&standard("triangle15"))),
    ] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(folder);
        for entry in folder.read_dir().unwrap() {
            let path = entry.unwrap().path();
            let puzzle = read(path.to_str().unwrap())
                .unwrap_or_else(|error| panic!("{path:?}: {error}"))
                .puzzle;
            assert!(
                puzzle.same_rules(&expected),
                "{path:?} was read as\n{}",
                write_puzzle(&puzzle)
            );
        }
    }
}

#[test]
fn a_name_in_a_legacy_encoding_survives() {
    let puzzle = read("tests/samples/central/latin1-name.peg").unwrap().puzzle;
    assert_eq!(puzzle.info().name.as_deref(), Some("Jeu du café"));
}

#[test]
fn broken_files_are_refused_with_the_cause() {
    for (file, cause) in [
        ("empty", "there is no picture"),
        ("shapes-differ", "line 17, column 3: the two pictures must have the same shape"),
        ("stray-letter", "line 6, column 6: `Q` does not fit"),
        ("too-wide", "line 2, column 27: a board has at most 26 columns"),
    ] {
        let message = read(&format!("tests/samples/broken/{file}.peg")).unwrap_err().to_string();
        assert!(message.starts_with(cause), "{file}: {message}");
    }
}
