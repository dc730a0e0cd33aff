//! Boards as they are posted and programmed, from `posted.txt`. Its texts are model-written.
//!
//! A line `=== ` begins each text and says what it is: a start with `/` between its rows, perhaps
//! with a grid before it and ` > ` and a finish after it; or `!` and the start of the refusal.

use super::*;

#[test]
fn every_posted_board_is_read_rightly_or_refused_at_its_place() {
    let mut faults = Vec::new();
    for case in include_str!("posted.txt").split("=== ").skip(1) {
        let (wanted, text) = case.split_once('\n').unwrap();
        let has_start = wanted.ends_with(" --vacate");
        let wanted =
            wanted.trim_end_matches(" --vacate").replace("english", &START.replace('\n', "/"));
        let (grid, wanted) = wanted
            .split_once(": ")
            .filter(|_| !wanted.starts_with('!'))
            .unwrap_or(("square", &wanted));
        let read = read_puzzle_given(text.as_bytes(), &Given { has_start, ..Given::default() });
        let is_right = match (wanted.strip_prefix("! "), &read) {
            (Some(refusal), Err(error)) => error.to_string().contains(refusal),
            (None, Ok(reading)) => {
                let (start, finish) = wanted.split_once(" > ").unwrap_or((wanted, "any"));
                let finish = if finish.contains('/') {
                    format!("finish:\n{finish}")
                } else if finish.starts_with("pegs") {
                    finish.replace(' ', ": ")
                } else {
                    format!("finish: {finish}")
                };
                let file = format!("grid: {grid}\nstart:\n{start}\n{finish}").replace('/', "\n");
                read_puzzle(file.as_bytes()).unwrap().puzzle.same_rules(&reading.puzzle)
            }
            _ => false,
        };
        let read = read.map_or_else(
            |error| error.to_string(),
            |it| write_puzzle(&it.puzzle).replace('\n', "/"),
        );
        faults.extend((!is_right).then(|| format!("{case}gave {read}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn every_hole_can_be_the_finish_by_each_of_its_names() {
    let board = format!("start:\n{}", format!("{}\n", "Xo".repeat(13)).repeat(26));
    for (number, hole) in
        (1..).zip(read_puzzle(board.as_bytes()).unwrap().puzzle.board().holes().iter())
    {
        // A small board is quicker, and the name is read before the board is known.
        let picture =
            format!("{}\n", "X".repeat(hole.column() + 1)).repeat(hole.row() + 1) + "oXX\n";
        let mut texts = vec![
            format!("start:\n{picture}finish: {hole}"),
            format!("FINISH: {}\nstart:\n{picture}", hole.to_string().to_uppercase()),
        ];
        texts.extend((hole.row() < 3).then(|| format!("{board}finish: {number}")));
        texts.retain(|text| hole.row() < 25 || !text.contains("oXX\n"));
        texts.extend((hole.row() == 25).then(|| format!("{board}\nfinish: {hole}, {hole}")));
        for text in texts {
            let goal = read_puzzle(text.as_bytes()).map(|reading| *reading.puzzle.goal());
            assert_eq!(goal.ok(), Some(Goal::exact(hole.into())), "{text}");
        }
    }
}

#[test]
fn prose_round_any_board_survives_a_change_of_the_puzzle() {
    let mut lost = Vec::new();
    for case in include_str!("posted.txt").split("=== ").skip(1) {
        let text = format!("{}\nA gift from my aunt.\n", case.split_once('\n').unwrap().1);
        let Ok(Reading { puzzle, .. }) = read_puzzle(text.as_bytes()) else { continue };
        let info = Info { name: Some("New".into()), ..puzzle.info().clone() };
        for changed in [puzzle.clone().with_info(info.clone()), game("french").with_info(info)] {
            let new = crate::notation::rewrite_puzzle(text.as_bytes(), &changed);
            let read = read_puzzle(new.as_bytes()).unwrap().puzzle;
            assert!(read.same_rules(&changed) && read.info().name == changed.info().name, "{new}");
            lost.extend((!new.contains("my aunt")).then(|| text.clone()));
        }
    }
    assert!(lost.is_empty(), "{}", lost.join("=====\n"));
}

/// Each line of `sentences.txt` has the finishes that would be right, or `!` for a refusal.
#[test]
fn a_sentence_under_the_board_is_followed_or_refused_and_never_dropped() {
    let is_right = |line: &&str| {
        let (allowed, sentence) = line.split_once(' ').unwrap();
        let read = |words: &str| read_puzzle(format!("{START}\n\n{words}").as_bytes());
        let goal = |words: &str| read(words).ok().map(|reading| *reading.puzzle.goal());
        let found = goal(sentence.trim());
        allowed.split('|').any(|finish| goal(&format!("finish: {finish}")) == found)
    };
    let wrong = Vec::from_iter(include_str!("sentences.txt").lines().filter(|it| !is_right(it)));
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
