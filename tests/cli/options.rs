//! Names of holes, places to write to, and Ctrl-C.

use super::*;

#[test]
fn an_option_takes_a_hole_by_any_of_its_names() {
    let desk = Desk::new();
    for (by_letters, otherwise) in [
        ("french --vacate d4 --finish c1,e1", "french --vacate centre --finish 1,3"),
        ("english --vacate d2 --finish d4", "english --vacate 5 --finish Center"),
        ("triangle15 --after a3-a1", "triangle15 --after 4-1"),
        ("cross --model rub --jump d2-d4", "cross --model rub --jump 5-centre"),
    ] {
        let [one, other] =
            [by_letters, otherwise].map(|words| desk.run(&format!("export {words}")));
        assert!(one.code == 0 && one.out == other.out, "{other:?}");
    }
    assert!(desk.run("solve triangle15 --vacate 16").err.contains("numbered 1 to 15"));
    assert!(desk.run("solve triangle15 --vacate centre").err.contains("no hole at its centre"));
}

#[test]
fn holes_are_numbered_in_text_but_not_in_json() {
    let desk = Desk::new();
    assert_eq!(desk.run("hint triangle15 --holes numbers").out, "Winning: 4-1 6-1\n");
    assert_eq!(desk.run("hint triangle15 --holes numbers --json").json()["winning"][0], "a3-a1");
    let solved = desk.run("solve triangle15 --holes numbers").out;
    assert!(solved.contains("1. 4-1") || solved.contains("1. 6-1"), "{solved}");
    assert_eq!(desk.pipe(&solved, "verify triangle15 -").code, 0);
    assert!(desk.run("verify triangle15 4-1 4-1 --holes numbers").out.contains("no peg at 4"));
    assert!(desk.run("bounds triangle15 --holes numbers").out.contains("11  12  13  14  15"));
}

#[test]
fn a_guess_is_drawn_as_the_options_leave_it() {
    let desk = Desk::new();
    desk.write("row.txt", "**.*");
    let solved = desk.run("solve row.txt --vacate b1").out;
    assert!(solved.contains("X o X X") && solved.contains("? ? ? ?"), "{solved}");
    assert_eq!(desk.pipe(&solved, "verify row.txt - --vacate b1").code, 0, "{solved}");
    assert_eq!(desk.run("solve row.txt --json").json()["verdict"], "feasible");
    assert!(desk.run("solve cross").out.starts_with("Solvable"));
}

#[test]
fn a_program_for_a_board_with_no_jumps_still_has_a_constraint() {
    let program = Desk::new().pipe("start:\nXo\nfinish:\noX", "export - --model pag-d").out;
    assert!(program.contains("Subject To\n r"), "{program}");
}

#[test]
fn what_force_replaces_goes_to_the_trash_once() {
    let desk = Desk::new();
    desk.write("mine.peg", "# my notes");
    for _ in 0..2 {
        assert_eq!(desk.run("export cross -o mine.peg --force").code, 0);
    }
    let trash = fs::read_dir(desk.0.path().join("trash")).unwrap();
    let kept = trash.map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
    assert_eq!(Vec::from_iter(kept), ["# my notes"]);
}

#[cfg(unix)]
#[test]
fn a_log_behind_a_descriptor_is_added_to() {
    for device in ["/dev/stdout", "/dev/stderr", "/dev/fd/1"] {
        let desk = Desk::new();
        desk.write("log", "earlier\n");
        let path = desk.0.path().join("log");
        let log = || fs::File::options().append(true).open(&path).unwrap();
        let mut command = desk.command(&format!("export cross --code -o {device} --force"));
        assert!(command.stdout(log()).stderr(log()).status().unwrap().success());
        let code = desk.run("export cross --code").out;
        assert_eq!(fs::read_to_string(&path).unwrap(), format!("earlier\n{code}"), "{device}");
    }
}

#[cfg(unix)]
fn press_ctrl_c(child: &std::process::Child) {
    let id = child.id().to_string();
    assert!(Command::new("kill").args(["-INT", &id]).status().unwrap().success());
}

#[cfg(unix)]
#[test]
fn a_second_ctrl_c_ends_a_program_that_the_first_could_not() {
    use std::io::{BufRead, BufReader};
    use std::os::unix::{net::UnixStream, process::ExitStatusExt};

    let (desk, (ours, mut theirs)) = (Desk::new(), UnixStream::pair().unwrap());
    let output = std::os::fd::OwnedFd::from(theirs.try_clone().unwrap());
    let mut command = desk.command("solve cross square9 --fewest-moves --json");
    let mut child = command.stdout(output).spawn().unwrap();
    assert!(BufReader::new(&ours).lines().next().unwrap().unwrap().contains("feasible"));
    // With its output full, it cannot print what it has found.
    theirs.set_nonblocking(true).unwrap();
    while theirs.write(b".").is_ok() {}
    theirs.set_nonblocking(false).unwrap();
    let pause = || std::thread::sleep(std::time::Duration::from_millis(200));
    pause();
    press_ctrl_c(&child);
    pause();
    assert_eq!(child.try_wait().unwrap(), None);
    press_ctrl_c(&child);
    assert_eq!(child.wait().unwrap().signal(), Some(2));
}

#[cfg(unix)]
#[test]
fn ctrl_c_prints_what_a_limit_would() {
    use std::io::{BufRead, BufReader};

    let desk = Desk::new();
    let mut child =
        desk.command("solve cross square9 cross --fewest-moves --json").spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.next().unwrap().contains("feasible"));
    // The answer above shows that the handler is set; the pause lets the second puzzle begin.
    std::thread::sleep(std::time::Duration::from_millis(200));
    press_ctrl_c(&child);
    let stopped: Value = lines.next().unwrap().parse().unwrap();
    assert_eq!((&stopped["file"], &stopped["limit"]), (&json!("square9"), &json!("cancelled")));
    assert_eq!(lines.next(), None);
    assert!(matches!(child.wait().unwrap().code(), Some(0 | 3)));
}
