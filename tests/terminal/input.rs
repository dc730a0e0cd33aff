//! What terminals send, and what must not be taken for commands.

use super::*;

#[test]
fn a_paste_is_previewed_and_its_escape_sequences_go_nowhere() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    terminal
        .send("\x1b[200~name: A\x1b]0;title\x07\rstart:\rXXoXXXX\x1b[201~")
        .wait_for("Start · 6 pegs");
    assert!(terminal.send("\r").wait_for("0 jumps").send("q").ends());
    assert!(
        !terminal.written.contains(&7) && !terminal.written.windows(2).any(|pair| pair == b"\x1b]")
    );
}

#[test]
fn esc_does_not_turn_the_sequence_after_it_into_keys() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    terminal.send("2").wait_for("Start · 3 pegs");
    // As keys, these would clear the start, and go to other tabs.
    for after in [RIGHT, "\x1b[<35;14;5M", "\x1b[?1;2c"] {
        terminal.send("b").wait_for("Start a new puzzle");
        terminal.send(&format!("\x1b{after}")).wait_out("Start a new puzzle");
        terminal.send("I").wait_for("Start · 1 peg").send("u").wait_for("Start · 3 pegs");
    }
    terminal.send("b").wait_for("Start a new puzzle").send("\x1bF").wait_for("Start · 4 pegs");
}

#[test]
fn the_mouse_is_not_asked_to_report_every_movement() {
    let home = home_with(SMALL);
    let terminal = start(&home, &["test.peg"]);
    assert_eq!(terminal.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::ButtonMotion);
    assert_eq!(terminal.screen().mouse_protocol_encoding(), vt100::MouseProtocolEncoding::Sgr);
}

#[test]
fn a_paste_that_is_not_bracketed_is_still_a_paste() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    terminal.send("a1-c1 d1-b1\r").wait_for("Read 2 jumps");
    terminal.send("2").wait_for("Start · 3 pegs");
    terminal.send("name: Cinq\r\nstart:\r\nXXoXXX\r\n").wait_for("Open this puzzle?");
    terminal.send("\r").wait_out("Open this puzzle?").wait_for("Start · 5 pegs");
    terminal.send("u").wait_for("Start · 3 pegs");
}

#[test]
fn a_dropped_file_opens_however_its_path_is_written() {
    let home = home_with(SMALL);
    std::fs::write(home.path().join("a b.peg"), "name: Dropped\nstart:\nXXo\n").unwrap();
    let folder = home.path().display();
    for text in [format!("{folder}/a\\ b.peg "), format!("file://{folder}/a%20b.peg\r\n")] {
        for paste in [format!("\x1b[200~{text}\x1b[201~"), text] {
            start(&home, &["test.peg"]).send(&paste).wait_for("Dropped");
        }
    }
}

#[test]
fn shift_with_an_arrow_jumps_diagonally() {
    let home = home_with("grid: diagonal\nstart:\nXoo\noXo\nooo\n");
    start(&home, &["test.peg"]).send("\r\x1b[1;2C").wait_for("Solved in 1 move");
}

#[test]
fn ctrl_h_is_backspace() {
    let home = home_with(SMALL);
    start(&home, &["test.peg"]).send("oenglishh\x08\r").wait_for("32 pegs");
}

#[test]
fn keys_are_read_though_the_puzzle_came_through_a_pipe() {
    let home = home_with(SMALL);
    let mut terminal = Terminal::shell(home.path(), r#"cat test.peg | "$0" -"#);
    assert!(terminal.wait_for("q quit").send("\rl").wait_for("2 pegs").send("q").ends());
}
