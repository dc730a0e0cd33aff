//! The best endings, the holes of a last peg, and several solutions.

use serde_json::json;

use super::Desk;

#[test]
fn an_impossible_puzzle_has_a_best_ending() {
    let desk = Desk::new();
    for (words, pegs) in [("french-central --fewest-pegs", 2), ("english --most-pegs", 26)] {
        let ran = desk.run(&format!("solve {words} --json"));
        let answer = ran.json();
        assert_eq!((ran.code, &answer["pegs_left"]), (0, &json!(pegs)));
        assert_eq!((&answer["verdict"], &answer["optimal"]), (&json!("feasible"), &json!(true)));
    }
    let stopped = desk.run("solve wiegleb --fewest-pegs --time-limit 0");
    assert!(
        stopped.code == 0 && stopped.out.contains("No game leaves fewer than 1"),
        "{stopped:?}"
    );
}

#[test]
fn finishes_lists_the_holes_of_a_last_peg() {
    let desk = Desk::new();
    let answer = desk.run("finishes english --json").json();
    assert_eq!(answer["possible"], json!(["d1", "a4", "d4", "g4", "d7"]));
    assert_eq!(answer["impossible"].as_array().unwrap().len(), 28);
    assert!(desk.run("finishes english --holes numbers").out.contains("2, 14, 17, 20 or 32"));
    assert_eq!(desk.run("finishes wiegleb --time-limit 0").code, 3);
}

#[test]
fn each_of_several_solutions_verifies() {
    let desk = Desk::new();
    let answer = desk.run("solve english --solutions 3 --json").json();
    let solutions = answer["solutions"].as_array().unwrap();
    assert_eq!((solutions.len(), &answer["complete"]), (3, &json!(false)));
    for jumps in solutions {
        assert_eq!(desk.pipe(&json!({ "jumps": jumps }).to_string(), "verify english -").code, 0);
    }
    assert!(desk.run("solve three-in-a-row --solutions 9").out.contains("There are no others"));
    assert_eq!(desk.run("solve lamp --solutions 2").code, 1);
    for words in ["--solutions 0", "--most-pegs --fewest-pegs", "--solutions 2 --method ip1"] {
        assert_eq!(desk.run(&format!("solve english {words}")).code, 2, "{words}");
    }
}
