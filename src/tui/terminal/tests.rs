//! No input makes the real program panic, so this test program stands in for it.

use std::io::Read;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use super::*;

const STAND_IN: &str = "PEGSOL_TEST_PANIC";

#[test]
fn a_panic_restores_the_terminal_unless_it_is_a_jobs() {
    if std::env::var_os(STAND_IN).is_some() {
        let _taken = Terminal::take(&std::sync::mpsc::channel().0).unwrap();
        thread::spawn(|| panic!("in a job")).join().unwrap_err();
        panic!("while drawing, taken: {}", TAKEN.load(Ordering::SeqCst));
    }
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
    command.args(["--nocapture", "a_panic_restores_the_terminal"]);
    command.env(STAND_IN, "1");
    command.env("RUST_BACKTRACE", "0");
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let mut written = Vec::new();
    pair.master.try_clone_reader().unwrap().read_to_end(&mut written).ok();
    assert!(!child.wait().unwrap().success());

    let mut emulator = vt100::Parser::new(60, 200, 0);
    emulator.process(&written);
    let screen = emulator.screen();
    assert!(screen.contents().contains("while drawing, taken: true"), "{}", screen.contents());
    assert!(!String::from_utf8_lossy(&written).contains("in a job"));
    assert!(!screen.alternate_screen() && !screen.bracketed_paste());
    assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    assert!(format!("{:?}", pair.master.get_termios().unwrap().local_flags).contains("ICANON"));
}
