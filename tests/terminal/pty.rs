//! The real program in a pseudo-terminal, with an emulator reading its screen.

use std::io::{BufReader, Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

const PEGSOL: &str = env!("CARGO_BIN_EXE_pegsol");

/// Only ever waited out by a test that fails.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    input: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    /// Every byte that the program has written.
    pub written: Vec<u8>,
}

fn size(columns: u16, rows: u16) -> PtySize {
    PtySize { rows, cols: columns, ..PtySize::default() }
}

fn command(home: &Path, program: &str, arguments: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.cwd(home);
    command.env("PEGSOL_HOME", home);
    command.env("TERM", "xterm-256color");
    command.env_remove("NO_COLOR");
    command
}

/// Starts the program on a terminal that is not its controlling one, so that no SIGHUP comes, and
/// closes that terminal after the first frame. Gives the exit code.
pub fn exit_code_when_closed_silently(home: &Path) -> u32 {
    let pair = native_pty_system().openpty(size(80, 24)).unwrap();
    let mut command = command(home, PEGSOL, &[]);
    command.set_controlling_tty(false);
    let mut child = pair.slave.spawn_command(command).unwrap();
    let mut bytes = BufReader::new(pair.master.try_clone_reader().unwrap()).bytes();
    assert!(bytes.any(|byte| byte.unwrap() == b'q'));
    drop((bytes, pair));
    let deadline = Instant::now() + PATIENCE;
    while child.try_wait().unwrap().is_none() && Instant::now() < deadline {
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill().ok();
    child.wait().unwrap().exit_code()
}

impl Terminal {
    pub fn start(home: &Path, arguments: &[&str], variables: &[(&str, &str)]) -> Terminal {
        let mut command = command(home, PEGSOL, arguments);
        variables.iter().for_each(|(name, value)| command.env(name, value));
        Terminal::run(command)
    }

    /// Runs a line of the shell, in which `$0` is the program.
    pub fn shell(home: &Path, line: &str) -> Terminal {
        Terminal::run(command(home, "sh", &["-c", line, PEGSOL]))
    }

    fn run(command: CommandBuilder) -> Terminal {
        let pair = native_pty_system().openpty(size(80, 24)).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) =
            (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(length @ 1..) = reader.read(&mut bytes) {
                if sender.send(bytes[..length].to_vec()).is_err() {
                    break;
                }
            }
        });
        let input = pair.master.take_writer().unwrap();
        let emulator = vt100::Parser::new(24, 80, 0);
        Terminal { child, master: pair.master, input, output, emulator, written: Vec::new() }
    }

    pub fn send(&mut self, keys: &str) -> &mut Terminal {
        self.input.write_all(keys.as_bytes()).unwrap();
        self.input.flush().unwrap();
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Terminal {
        self.emulator.screen_mut().set_size(rows, columns);
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    /// Takes in more output. Gives false when there will be none, or none in time.
    fn read(&mut self, deadline: Instant) -> bool {
        let left = deadline.checked_duration_since(Instant::now());
        let Some(bytes) = left.and_then(|left| self.output.recv_timeout(left).ok()) else {
            return false;
        };
        self.emulator.process(&bytes);
        self.written.extend(bytes);
        true
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, holds: impl Fn(&Terminal) -> bool) -> &mut Terminal {
        let deadline = Instant::now() + PATIENCE;
        while !holds(self) {
            assert!(
                self.read(deadline),
                "waited in vain for {what}:\n{}",
                self.screen().contents()
            );
        }
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, words: &str) -> &mut Terminal {
        self.wait_until(words, |terminal| terminal.screen().contents().contains(words))
    }

    #[track_caller]
    pub fn wait_out(&mut self, words: &str) -> &mut Terminal {
        let what = format!("the end of {words}");
        self.wait_until(&what, |terminal| !terminal.screen().contents().contains(words))
    }

    pub fn is_raw(&self) -> bool {
        !format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON")
    }

    pub fn wait_until_stopped(&mut self) -> &mut Terminal {
        let (id, deadline) = (self.child.process_id().unwrap(), Instant::now() + PATIENCE);
        let state = || Command::new("ps").args(["-o", "stat=", "-p", &id.to_string()]).output();
        while !state().unwrap().stdout.contains(&b'T') {
            assert!(Instant::now() < deadline, "it does not stop");
        }
        self.wait_until("the cursor", |terminal| !terminal.screen().hide_cursor())
    }

    /// Does what a shell does when a job stops.
    pub fn cook(&mut self) -> &mut Terminal {
        let device = std::fs::File::open(self.master.tty_name().unwrap()).unwrap();
        assert!(Command::new("stty").arg("sane").stdin(device).status().unwrap().success());
        self.emulator.process(b"\x1bc");
        self
    }

    /// Clicks the first cell of these words.
    pub fn click(&mut self, words: &str) -> &mut Terminal {
        let mut rows = self.wait_for(words).screen().rows(0, u16::MAX).zip(1..);
        let found =
            rows.find_map(|(text, row)| Some((text[..text.find(words)?].chars().count() + 1, row)));
        drop(rows);
        let (column, row) = found.unwrap();
        self.send(&format!("\x1b[<0;{column};{row}M\x1b[<0;{column};{row}m"))
    }

    pub fn signal(&mut self, name: &str) -> &mut Terminal {
        let command = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &command]).status().unwrap().success());
        self
    }

    /// Waits for the program to end, and gives whether it ended well.
    pub fn ends(&mut self) -> bool {
        let deadline = Instant::now() + PATIENCE;
        while self.read(deadline) {}
        assert!(Instant::now() < deadline, "it is still running:\n{}", self.screen().contents());
        self.child.wait().unwrap().success()
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        let screen = self.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert!(!self.is_raw());
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.child.kill().ok();
        }
    }
}
