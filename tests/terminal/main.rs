//! The application as a person meets it: the real program, in a pseudo-terminal.

#![cfg(unix)]

mod input;
mod pty;
mod signals;

use std::process::{Command, Stdio};

use pty::Terminal;
use tempfile::{TempDir, tempdir};

/// Won by `a1-c1` and then `d1-b1`.
const SMALL: &str = "name: Small\nstart:\nXXoX\n\nfinish:\noXoo\n";
const RIGHT: &str = "\x1b[C";

fn home_with(puzzle: &str) -> TempDir {
    let home = tempdir().unwrap();
    std::fs::write(home.path().join("test.peg"), puzzle).unwrap();
    home
}

fn start(home: &TempDir, arguments: &[&str]) -> Terminal {
    let mut terminal = Terminal::start(home.path(), arguments, &[]);
    terminal.wait_for("q quit");
    terminal
}

#[test]
fn edit_get_a_verdict_step_through_the_solution_and_quit() {
    let home = home_with("start:\nXooX\n\nfinish:\noXoo\n");
    let mut terminal = start(&home, &["test.peg"]);
    terminal.click("Design").wait_for("Start · 2 pegs").wait_for("✗ Impossible");
    terminal.send(" ").wait_for("✓ Solvable in 2 jumps");
    terminal.send("s").wait_for("Jump 0 of 2").send(RIGHT).wait_for("Jump 1 of 2");
    terminal.send(" ").wait_for("Jump 2 of 2");
    terminal.resize(10, 5).wait_for("small").resize(120, 40).wait_for("Jump 2 of 2");
    assert!(terminal.send("q").ends());
    terminal.assert_restored();
}

#[test]
fn win_a_game_be_killed_in_another_and_resume_it() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    terminal.send("\rll\rh").wait_for("Solved in 2 moves");
    terminal.send("oenglish\r").wait_for("32 pegs").send("\rj").wait_for("31 pegs");
    assert!(!terminal.signal("KILL").ends());

    let mut terminal = start(&home, &[]);
    terminal.wait_for("31 pegs").send("u").wait_for("32 pegs");
    terminal.send("otest.peg\r").wait_for("Your best 2");
}

#[test]
fn two_copies_at_once_keep_both_games() {
    let home = home_with(SMALL);
    let (mut first, mut second) = (start(&home, &["test.peg"]), start(&home, &["english"]));
    first.send("\rl").wait_for("2 pegs");
    second.send("\rj").wait_for("31 pegs");
    assert!(first.send("q").ends() && second.send("q").ends());
    start(&home, &["test.peg"]).wait_for("2 pegs");
    start(&home, &["english"]).wait_for("31 pegs");
}

#[test]
fn no_color_sets_no_colour_and_keeps_the_chosen_tab_marked() {
    let home = home_with(SMALL);
    let mut terminal = Terminal::start(home.path(), &["test.peg", "--ascii"], &[("NO_COLOR", "1")]);
    let screen = terminal.wait_for("q quit").screen();
    assert!(screen.cell(0, 3).unwrap().inverse() && screen.contents().is_ascii());
    let cells = (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(
        cells
            .flat_map(|cell| [cell.fgcolor(), cell.bgcolor()])
            .all(|colour| colour == vt100::Color::Default)
    );
}

#[test]
fn without_a_terminal_it_says_so() {
    let home = tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_pegsol"));
    let output = command.env("PEGSOL_HOME", home.path()).stdin(Stdio::null()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("needs a terminal"));
}
