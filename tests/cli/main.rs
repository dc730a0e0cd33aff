//! The commands, run as a user runs them.

mod endings;
mod options;
mod reasons;
mod released;
mod samples;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

/// A folder that is both the working folder and `PEGSOL_HOME`.
struct Desk(TempDir);

#[derive(Debug)]
struct Ran {
    code: i32,
    out: String,
    err: String,
}

impl Ran {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"))
    }
}

impl Desk {
    fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pegsol"));
        command
            .args(words.split_whitespace())
            .current_dir(&self.0)
            .env("PEGSOL_HOME", self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn pipe(&self, input: &str, words: &str) -> Ran {
        let mut child = self.command(words).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            code: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    fn run(&self, words: &str) -> Ran {
        self.pipe("", words)
    }
}

#[test]
fn every_answer_of_solve_goes_through_verify() {
    let desk = Desk::new();
    for (puzzle, kind, valid) in [
        ("english", None, json!(true)),
        ("too-many-pegs", Some("peg-count"), json!(true)),
        ("wrong-colour", Some("position-class"), json!(true)),
        ("french-central", Some("position-class"), json!(true)),
        ("scout5", Some("pagoda"), json!(true)),
        ("lamp", Some("integer-program"), json!(null)),
        ("goblet", Some("search"), json!(null)),
    ] {
        let answer = desk.run(&format!("solve {puzzle} --json --threads 1"));
        assert_eq!(
            (answer.code, answer.json()["proof"]["kind"].as_str()),
            (kind.is_some().into(), kind)
        );
        let checked = desk.pipe(&answer.out, &format!("verify {puzzle} - --json"));
        assert_eq!(
            (checked.code, &checked.json()["valid"]),
            (if valid.is_null() { 3 } else { 0 }, &valid)
        );
        if !valid.is_null() {
            assert_eq!(desk.pipe(&answer.out, "verify cross -").code, 1, "{puzzle}");
        }
    }
    assert_eq!(desk.pipe(&desk.run("solve english").out, "verify english -").code, 0);
}

#[test]
fn verify_names_the_first_fault() {
    let desk = Desk::new();
    let ran = desk.run("verify cross d3-f3 d4-d2 --json");
    let fault = "jump 2, d4-d2, is illegal: there is no peg at d3 to jump over";
    assert_eq!(
        (ran.code, ran.json()),
        (1, json!({ "valid": false, "fault": fault, "jump_number": 2 }))
    );
    let bare = r#"{"verdict": "infeasible", "proof": {"kind": "position-class"}}"#;
    let miscounted =
        r#"{"verdict": "feasible", "jumps": ["a1-c1", "c1-c3", "c3-e3", "e3-e5"], "moves": 2}"#;
    for (puzzle, answer, code) in [
        ("wrong-colour", bare, 0),
        ("english", bare, 1),
        ("staircase", miscounted, 1),
        ("cross", "d3-f3", 1),
        ("cross", "{", 2),
        ("cross", r#"{"proof": {"kind": "pagoda", "weights": {"d4": 0.5}}}"#, 2),
    ] {
        assert_eq!(desk.pipe(answer, &format!("verify {puzzle} -")).code, code, "{answer}");
    }
}

#[test]
fn the_exact_jobs_give_the_known_answers_for_the_triangle() {
    let desk = Desk::new();
    assert_eq!(desk.run("count triangle15 --finish any --json").json()["solutions"], "29760");
    let fewest = desk.run("solve triangle15 --fewest-moves --json").json();
    assert_eq!((&fewest["moves"], &fewest["optimal"]), (&json!(10), &json!(true)));
    let hints = desk.run("hint cross --after d3-f3 --json").json();
    assert_eq!((&hints["winning"], &hints["unknown"]), (&json!(["d5-d3"]), &json!([])));
    let sum = |flag: &str| -> u64 {
        let answer = desk.run(&format!("bounds triangle15 --json {flag}")).json();
        answer["bounds"].as_object().unwrap().values().filter_map(Value::as_u64).sum()
    };
    assert!(sum("--linear") >= sum("") && sum("") > sum("--exact"));
}

#[test]
fn the_exit_code_tells_impossible_from_unknown() {
    let desk = Desk::new();
    for command in ["solve", "bounds", "count", "hint", "export --svg solution"] {
        assert_eq!(desk.run(&format!("{command} wrong-colour")).code, 1, "{command}");
        assert_eq!(desk.run(&format!("{command} diamond --time-limit 0")).code, 3, "{command}");
    }
    assert_eq!(desk.run("bounds wrong-colour --json").json()["bounds"], json!(null));
    assert_eq!(desk.run("solve diamond --time-limit 0 --json").json()["limit"], "time");
}

#[test]
fn many_files_give_a_line_each_and_a_bad_one_stops_nothing() {
    let desk = Desk::new();
    desk.write("bad.peg", "start:\nXQo");
    let ran = desk.run("solve cross bad.peg wrong-colour --json");
    let verdicts: Vec<Value> =
        ran.out.lines().map(|line| line.parse::<Value>().unwrap()["verdict"].clone()).collect();
    assert_eq!(
        (ran.code, verdicts),
        (2, vec![json!("feasible"), json!("error"), json!("infeasible")])
    );
    assert!(ran.err.starts_with("pegsol: bad.peg: line 2, column 2: `Q`"), "{ran:?}");
}

#[test]
fn bad_usage_is_explained() {
    let desk = Desk::new();
    desk.write("mine.peg", "XXo");
    for (words, message) in [
        ("solve englsh", "did you mean `english`?"),
        ("solve mine", "did you mean `mine.peg`?"),
        ("slove english", "did you mean `solve`?"),
        ("solve .", "is a folder"),
        ("solve english --vacate a1", "no hole at a1"),
        ("solve english --finish middle", "is not a hole"),
        ("solve english --time-limit -1", "number of seconds"),
        ("solve english --time-limit NaN", "number of seconds"),
        ("solve english --memory 0", "number of MiB"),
        ("solve english --fewest-moves --method ip1", "leave out --method"),
        ("export english --model rub --jump a1-a3", "no jump a1-a3"),
        ("export english -o mine.peg", "add --force"),
        ("generate --pegs 40", "2 to 32 pegs"),
        ("verify english nothing.txt", "no file"),
        ("english", "needs a terminal"),
    ] {
        let ran = desk.run(words);
        assert!(
            ran.code == 2 && ran.out.is_empty() && ran.err.contains(message),
            "{words}: {ran:?}"
        );
    }
    assert_eq!(fs::read(desk.0.path().join("mine.peg")).unwrap(), b"XXo");
}

#[test]
fn an_ambiguous_picture_is_settled_by_the_flag_that_the_message_gives() {
    let (desk, picture) = (Desk::new(), "o\nXX\nXXX\nXXXX\nXXXXX");
    let refused = desk.pipe(picture, "solve -");
    assert!(refused.code == 2 && refused.err.contains("--grid"), "{refused:?}");
    let settled = desk.pipe(picture, "solve - --grid triangular");
    assert!(settled.code == 0 && settled.err.contains("read `X` as a peg"), "{settled:?}");
    assert!(desk.pipe("AAB", "export - --symbols peg=A,empty=B").out.contains("start:\nXXo"));
}

#[test]
fn saved_puzzles_are_found_and_their_names_are_harmless() {
    let desk = Desk::new();
    desk.write("puzzles/odd.peg", "name: <b>&\x1b]0;\x07\u{202e}\nstart:\nXXo");
    desk.write("puzzles/broken.peg", "start:");
    let listed = desk.run("list");
    assert!(
        listed.out.contains("odd") && listed.err.contains("broken.peg is left out"),
        "{listed:?}"
    );
    assert!(!listed.out.contains(['\x1b', '\x07', '\u{202e}']));
    assert_eq!(desk.run("solve odd").code, 0);
    assert!(desk.run("export odd --svg").out.contains("<title>&lt;b&gt;&amp;]0;</title>"));
    assert_eq!(desk.run("list scout --json").json()["puzzles"].as_array().unwrap().len(), 4);
}

#[test]
fn a_generated_puzzle_travels_as_a_file_or_a_code() {
    let desk = Desk::new();
    let made = desk
        .run("generate --board french --pegs 9 --difficulty easy --seed 5 -o new.peg --json")
        .json();
    assert_eq!(desk.run("export new.peg").out, made["puzzle"]);
    let code = desk.run("export new.peg --code").out;
    assert_eq!(code.trim(), made["code"]);
    assert_eq!(desk.run(&format!("solve {code}")).code, 0);
}

#[test]
fn every_export_has_its_form() {
    let desk = Desk::new();
    for model in ["ip1", "pag-p", "pag-d", "ub --jump d2-d4", "rub --jump d2-d4"] {
        assert!(
            desk.run(&format!("export cross --model {model}")).out.contains("Subject To"),
            "{model}"
        );
    }
    for (subject, words) in
        [("puzzle", "Start: 6 pegs"), ("bounds", "Up and down"), ("solution", "5. d2-d4")]
    {
        let svg = desk.run(&format!("export cross --svg {subject}")).out;
        assert!(
            svg.starts_with("<svg") && svg.contains(words) && svg.ends_with("</svg>\n"),
            "{svg}"
        );
    }
    assert!(desk.run("completions zsh").out.contains("--fewest-moves"));
    assert!(desk.run("man").out.contains("PEGSOL GENERATE"));
}

#[test]
fn bench_runs_a_folder() {
    let desk = Desk::new();
    desk.write("set/row.peg", "start:\nXXoX");
    let runs = &desk.run("bench set --jobs auto,forward,count --json").json()["puzzles"][0]["runs"];
    assert_eq!(
        (&runs["forward"]["result"], &runs["count"]["result"]),
        (&json!("feasible"), &json!("1"))
    );
    assert!(runs["forward"]["ratio"].is_f64());
}

#[test]
fn bench_makes_the_same_puzzles_from_the_same_seed() {
    let desk = Desk::new();
    let made = |seed: u8| {
        let words = "bench --make played,midgame --shapes rectangle4x5 --count 2 --jobs auto,hint";
        desk.run(&format!("{words} --seed {seed} --json")).json()
    };
    let (first, second) = (made(5), made(6));
    assert_eq!(first["puzzles"][1]["file"], "played-rectangle4x5-6");
    assert_eq!(first["puzzles"][1]["code"], second["puzzles"][0]["code"]);
    assert_eq!(first["puzzles"][0]["runs"]["auto"]["result"], "feasible");
    assert_eq!(first["total"]["hint"]["marked"], first["total"]["hint"]["jumps"]);
    assert_eq!(first["total"]["auto"]["stopped"], 0);
}

#[test]
fn a_certificate_holds_for_its_own_puzzle_only() {
    let desk = Desk::new();
    for name in ["lamp", "goblet"] {
        assert!(desk.run(&format!("solve {name} --json")).json()["proof"]["certificate"].is_null());
        let answer = desk.run(&format!("solve {name} --certify --json")).json();
        desk.write("answer.json", &answer.to_string());
        let valid = |puzzle: &str| desk.run(&format!("verify {puzzle} answer.json --json")).json();
        assert_eq!([&valid(name)["valid"], &valid("english")["valid"]], [true, false]);
    }
}

#[test]
fn a_closed_pipe_is_no_error_and_keeps_the_verdict() {
    for (words, code) in [("solve wrong-colour", 1), ("list", 0), ("completions bash", 0)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = Desk::new().command(words).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(code), Vec::new()));
    }
}
