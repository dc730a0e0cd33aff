//! Signals, and a terminal that goes away.

use super::*;

#[test]
fn a_hang_up_restores_the_terminal_and_loses_no_design() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    terminal.send("2F").wait_for("Start · 4 pegs");
    assert!(!terminal.signal("HUP").ends());
    terminal.assert_restored();
    start(&home, &[]).wait_for("Start · 4 pegs");
}

#[test]
fn ctrl_c_and_signals_restore_the_terminal() {
    let home = home_with(SMALL);
    for signal in [None, Some("TERM"), Some("INT")] {
        let mut terminal = start(&home, &["test.peg"]);
        match signal {
            Some(name) => terminal.signal(name),
            None => terminal.send("\x03"),
        };
        assert!(terminal.ends());
        terminal.assert_restored();
    }
}

#[test]
fn a_terminal_that_closes_with_no_signal_ends_the_program() {
    assert_eq!(pty::exit_code_when_closed_silently(tempdir().unwrap().path()), 2);
}

#[test]
fn after_a_stop_the_terminal_is_taken_again() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    assert!(!terminal.signal("STOP").cook().is_raw());
    assert!(terminal.signal("CONT").wait_for("q quit").is_raw());
    assert!(terminal.screen().alternate_screen() && terminal.screen().bracketed_paste());
    assert!(terminal.send("\rl").wait_for("2 pegs").send("q").ends());
    terminal.assert_restored();
}

#[test]
fn a_suspended_program_gives_the_terminal_back() {
    let home = home_with(SMALL);
    let mut terminal = start(&home, &["test.peg"]);
    terminal.signal("TSTP").wait_out("q quit").wait_until_stopped().assert_restored();
    assert!(terminal.signal("CONT").wait_for("q quit").send("q").ends());
}

#[test]
fn a_disk_that_takes_no_byte_is_survived_and_the_design_is_printed_on_the_way_out() {
    let home = home_with(SMALL);
    let mut terminal = Terminal::shell(home.path(), r#"ulimit -f 0; exec "$0" test.peg"#);
    terminal.wait_for("not saving").send("2F").wait_for("Start · 4 pegs");
    terminal.send("q").wait_for("lose your design");
    assert!(terminal.signal("TERM").wait_for("this code opens it: peg1-").ends());
    terminal.assert_restored();
}
