//! Solutions in many styles, and lists that must not be judged.

use super::*;
use crate::notation::read_puzzle;
use crate::puzzle::{Hole, StandardBoard};

/// A puzzle with no symmetry, so that a mirrored naming cannot pass for the right one.
const LOPSIDED: &str =
    "start:\n..ooo..\n..ooX..\noooXXoo\noXXoooo\nXXooooo\n..ooo..\n..ooo..\nfinish: e3";
const SOLUTION: &str = "b4-d4 e2-e4 e4-c4 a5-c5 c5-c3 c3-e3";
const TRIANGLE: &str = "   X\n  o X\n X X X\nX X X X";

fn puzzle(text: &str) -> Puzzle {
    StandardBoard::named(text)
        .map_or_else(|| read_puzzle(text.as_bytes()).unwrap().puzzle, |it| it.puzzle())
}

fn read(text: &str, on: &str) -> Result<String, String> {
    let list = read_jumps(text, &puzzle(on)).map_err(|error| error.to_string())?;
    Ok(list.jumps.iter().map(Jump::to_string).collect::<Vec<_>>().join(" "))
}

#[track_caller]
fn assert_all_read_as(texts: impl IntoIterator<Item = impl AsRef<str>>, on: &str, jumps: &str) {
    let wrong = texts.into_iter().map(|text| (text.as_ref().to_owned(), read(text.as_ref(), on)));
    let wrong: Vec<_> = wrong
        .filter(|(_, read)| read.as_deref() != Ok(jumps))
        .map(|it| format!("{it:?}"))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_style_gives_the_same_jumps() {
    let texts = [
        "d2-d4 f3-d3 e1-e3 e4-e2 c1-e1 e1-e3",
        "D2 -> D4, F3 → D3; e1–e3, e4=>e2, c1-e1-e3.",
        "My answer (6 jumps)\n\n1. d2-d4\n2) f3-d3 # a comment\n(3) e1-e3\n4: e4-e2\n5 c1-e1-\ne3",
        "Best so far: 1. d2xd4 2. f3xd3 3. e1xe3 4. e4xe2 5. c1xe1xe3",
        "```\n- d2 to d4\n- f3 over e3 to d3\n* Move 3: e1-e3\n> e4-e2\nc1-e1-e3\n```",
        "d2d4 f3d3 e1e3 e4e2 c1e1 e1e3",
        "d2 d4\r\nf3,d3\r\ne1 e3\r\ne4 e2\r\nc1 e1 e3",
        r#"["d2-d4", "f3-d3", "e1-e3", "e4-e2", "c1-e1", "e1-e3"]"#,
        "5-17, 12-10, 3-11, 18-6, 1-3-11.",
        "5-centre 12-10 3-11 18-6 1-3-11",
        "d2-d4 12-10 3-11 18-6 1-3-11",
        "1. 4->16\n2. 11->9\n3. 2->10\n4. 17->5\n5. 0->2->10",
        "[(5, 17), (12, 10), (3, 11), (18, 6), (1, 3), (3, 11)]",
        "ex,lj,ck,Pf,ac,ck",
        "Moves: ex/lj/ck/Pf/ack",
        "How to get to e3 from d2: d2-d4 f3-d3 e1-e3 e4-e2 c1-e1-e3 <- e3 is the last",
        "To get to e3, jump from d2 to d4, from f3 to d3, then e1<->e3 e4<->e2 c1-e1-e3",
        "2d-4d 3f-3d 1e-3e 4e-2e 1c-1e-3e",
        "(d, 2) to (d, 4)\n(f, 3) to (d, 3)\n(e, 1) to (e, 3)\n(e, 4) to (e, 2)\n(c, 1) to (e, 1) to (e, 3)",
        "d,2 -> d,4; f,3 -> d,3; e,1 -> e,3; e,4 -> e,2; c,1 -> e,1 -> e,3",
        "D-2 to D-4, F-3 to D-3, E-1 to E-3, E-4 to E-2, C-1 to E-1 to E-3",
        "d4<-d2 d3<-f3 e3<-e1 e2<-e4 e3<-e1<-c1",
        "17 ← 5\n10 ← 12\n11 ← 3\n6 ← 18\n3 ← 1\n11 ← 3",
        "to 17 from 5, to 10 from 12, to 11 from 3. Fill 6 from 18. From 1 to 3 to 11.",
        "{\"to\": 17, \"from\": 5}\n{\"to\": 10, \"from\": 12}\n3-11 18-6 1-3-11",
        "(5,17,10) (12,10,11) (3,11,6) (18,6,11) (1,3,2) (3,11,6)",
    ];
    assert_all_read_as(texts, "english", "d2-d4 f3-d3 e1-e3 e4-e2 c1-e1 e1-e3");
}

#[test]
fn every_naming_is_read_in_every_layout() {
    let board = *puzzle(LOPSIDED).board();
    let index = |hole| board.holes().iter().position(|each| each == hole).unwrap();
    let namings: [&dyn Fn(Hole, usize, usize) -> String; 13] = [
        &|hole, _, _| hole.to_string(),
        &|hole, _, _| hole.to_string().to_uppercase(),
        &|_, row, column| Hole::new(6 - row, column).unwrap().to_string(),
        &|_, row, column| Hole::new(column, row).unwrap().to_string(),
        &|hole, _, _| (index(hole) + 1).to_string(),
        &|hole, _, _| index(hole).to_string(),
        &|_, row, column| (7 * row + column).to_string(),
        &|_, row, column| format!("{}{}", column + 1, 7 - row),
        &|_, row, column| format!("{row}{column}"),
        &|_, row, column| format!("({row}, {column})"),
        &|_, row, column| format!("[{},{}]", column + 1, row + 1),
        &|_, row, column| format!("r{}c{}", row + 1, column + 1),
        &|_, row, column| format!("({},{})", column as isize - 3, 3 - row as isize),
    ];
    let layouts = [
        ("F-T", " "),
        ("F-T", " >> "),
        ("F-T", " -> "),
        ("F -> T", "\n"),
        ("F>T", ";"),
        ("F T", "\n"),
        ("F T", ", "),
        ("F T", " "),
        ("F, T", " | "),
        ("(F, T)", ", "),
        ("[F, V, T]", "\n"),
        ("F-V-T", ", "),
        ("N. F to T", "\n"),
        ("N) F => T", " "),
        ("N F T", "\n"),
        ("N - F to T", "\n"),
        ("Move N: from F to T", "\n"),
        ("F over V", ", "),
        ("F x V", ", "),
        ("F to T", " then "),
        ("F-T (V)", "\n"),
        ("Jump F over V into T.", " "),
        ("A peg at F jumps over V, landing in T.", "\n"),
        ("Move the marble in F to T, removing V", "\n"),
        ("{\"from\": F, \"to\": T}", ",\n"),
        ("F D", "\n"),
        ("F D", ", "),
    ];
    let mut texts = Vec::new();
    for (naming, (layout, between)) in
        namings.iter().flat_map(|it| layouts.map(|layout| (it, layout)))
    {
        let jumps = (1..).zip(SOLUTION.split(' ').map(|jump| jump.parse::<Jump>().unwrap()));
        let written = jumps.map(|(number, jump): (usize, _)| {
            let name = |hole: Hole| naming(hole, hole.row(), hole.column());
            let part = |sign| match sign {
                'F' => name(jump.from()),
                'V' => name(jump.over()),
                'T' => name(jump.to()),
                'N' => number.to_string(),
                'D' => ["up", "left", "", "right", "down"]
                    [(2 + 2 * jump.step().0 + jump.step().1) as usize]
                    .into(),
                _ => sign.to_string(),
            };
            layout.chars().map(part).collect::<String>()
        });
        let list = written.collect::<Vec<_>>().join(between);
        texts.push(format!(
            "Holes go from 1 to 33. I got it in 4 moves:\n{list}\nThat leaves 1 marble!"
        ));
        texts.push(list);
    }
    assert_all_read_as(texts, LOPSIDED, SOLUTION);
}

#[test]
fn sentences_and_pictures_may_stand_round_the_jumps() {
    let texts = [
        "I got it this way: b4-d4, e2-e4, e4-c4, a5-c5, c5-c3, c3-e3. That leaves one marble.",
        "Try b4-d4, then e2-e4-c4 and finally a5-c5-c3-e3, which ends at e3",
        "[14, 16]\n[5, 17, 15]\n[20, 22, 8, 10]",
        "24-44\n52-54-34\n15-35-33-53",
        "2444 5254 5434\n1535, 3533, 3353",
        "1. 2444\n2. 5254\n3. 5434\n4. 1535\n5. 3533\n6. 3353",
        "b4d4 e2e4c4 a5c5c3e3",
        "(jump pos-3-1 pos-3-3) (jump pos-1-4 pos-3-4 pos-3-2) (jump pos-4-0 pos-4-2 pos-2-2 pos-2-4)",
        "b4R e2D e4L a5R c5U c3R",
        "b4→ e2↓← a5→↑→",
        "3 1 3 3\n1 4 3 4\n3 4 3 2\n4 0 4 2\n4 2 2 2\n2 2 2 4",
        "3,1 3,3\n1,4 3,4 3,2\n4,0 4,2 2,2 2,4",
        "3,1-3,3 1,4-3,4-3,2 4,0-4,2-2,2-2,4",
        "b4:d4 e2:e4:c4 a5/c5/c3/e3",
        "  a b c\n1 X X o\nb4-d4\n. . o o o . .\n0 0 1 1 1 0 0\ne2-e4-c4\nXXoX\na5-c5-c3-e3",
        "6\n15 17\n6 18\n18 16\n21 23\n23 9\n9 11",
    ];
    assert_all_read_as(texts, LOPSIDED, SOLUTION);
    let texts = [
        "7 over 4, 1 over 2, 9 over 8, 7 over 4, 6 over 5, 4 over 2, 1 over 3, 10 over 6",
        "7 jumps 4\n1 jumps 2\n9 jumps 8\n7 jumps 4\n6 jumps 5\n4 jumps 2\n1 jumps 3\n10 jumps 6",
        "Take peg 7 to hole 2. Take peg 1 to hole 4. 9 to 7 to 2, 6 to 4 to 1 to 6, and #10 to #3.",
        "Jump over 4 with 7. Jump over 2 with 1. Jump peg 8 with peg 9. Over 4 with 7, over 5 with 6, over 2 using 4\n1 over 3, 10 over 6",
        "Use 7 to jump 4. Use 1 to jump 2. Peg 9 jumps peg 8 and lands in hole 7. 7-2 6-4-1-6 10-3",
        "Take the peg from hole 7 and place it in hole 2. Then 1-4 9-7-2 6-4-1-6 10-3",
        "Solvable: 8 jumps in 5 moves.\n1. 7-2\n2. 1-4\n3. 9-7-2\n4. 6-4-1-6\n5. 10-3",
        "G-B, A-D, I-G, G-B, F-D, D-A, A-F, J-C",
        "GB AD IG GB FD DA AF JC",
        "   1\n  2 3\n 4 5 6\n7 8 9 10\n\n7-2 1-4 9-7-2 6-4-1-6 10-3\nTotal: 8",
        "7..2 1..4 9..7..2 6..4..1..6 10..3",
        "7_2 1_4 9_7_2 6_4_1_6 10_3",
        "|1|7|2|\n|2|1|4|\n|3|9|7|\n|4|7|2|\n|5|6|4|\n|6|4|1|\n|7|1|6|\n|8|10|3|",
        "7 up-right\n1 down-left\n9 left\n7 NE\n6 W\n4 ne\n1 se\n10 nw",
    ];
    assert_all_read_as(texts, TRIANGLE, "a4-a2 a1-a3 c4-a4 a4-a2 c3-a3 a3-a1 a1-c3 d4-b2");
}

#[test]
fn logs_tables_and_lists_in_another_order_are_read() {
    let texts = [
        "Solved in 0.042 s (1,284 nodes)\n#1: 14 --> 16\n#2: 5 --> 17 --> 15\n20 --> 22 --> 8 --> 10",
        "1. b4-d4   4. a5-c5\n2. e2-e4   5. c5-c3\n3. e4-c4   6. c3-e3",
        "Time: 0.25s\nSolved on 2024-03-05 at 10:30\n15-17, 6-18-16, 21-23-9-11\nElapsed 00:01:30",
        "Step 1/3: 15-17 (6)\nStep 2/3: 6-18-16 (4)\nStep 3/3: 21-23-9-11 (1)",
        "b4-d4 [6 left]\ne2-e4-c4 [4 left]\na5-c5-c3-e3 [1 left]",
        "v1.2.0\n1. 15-17, 2. 6-18-16, 3. 21-23-9-11\nScore 10/10",
        "b4-d4 (6) e2-e4 (5) e4-c4 (4) a5-c5 (3) c5-c3 (2) c3-e3 (1)",
        "Move 4: c5-c3-e3\nMove 3: a5-c5\nMove 2: e2-e4-c4\nMove 1: b4-d4",
        "15 -> 17 (6 pegs left)\n6 -> 18 -> 16 (4 pegs left)\n21 -> 23 -> 9 -> 11 (1 peg left)",
        "| From | To | Takes |\n|---|---|---|\n| b4 | d4 | c4 |\n| e2 | e4 | e3 |\n| e4 | c4 | d4 |\n\
         | a5 | c5 | b5 |\n| c5 | c3 | c4 |\n| c3 | e3 | d3 |",
        r#"[{"dst": 17, "src": 15}, {"dst": 18, "src": 6}, {"dst": 16, "src": 18},
            {"dst": 23, "src": 21}, {"dst": 9, "src": 23}, {"dst": 11, "src": 9}]"#,
    ];
    assert_all_read_as(texts, LOPSIDED, SOLUTION);
    let turned = read("to,from\nd4,b4\ne4,e2\nc4,e4\nc5,a5\nc3,c5\ne3,c3", LOPSIDED).unwrap_err();
    assert!(turned.contains("add up to the finish"), "{turned}");
    let twice = read(&format!("{SOLUTION}\n\n{SOLUTION}"), LOPSIDED).unwrap_err();
    assert!(twice.contains("give one solution"), "{twice}");
    let backward = "c5-c3-e3\na5-c5\ne2-e4-c4\nb4-d4";
    let fault = |text: &str| read(text, LOPSIDED).unwrap_err();
    assert!(fault(backward).contains("is illegal"));
    assert!(fault(&format!("Latest first:\n{backward}")).contains("from last to first"));
}

#[test]
fn a_jump_that_is_missing_or_too_many_is_never_made_good() {
    let jumps: Vec<&str> = SOLUTION.split(' ').collect();
    for (gone, between) in itertools::iproduct!(0..jumps.len() - 1, [" ", "\n", ", "]) {
        let text = [&jumps[..gone], &jumps[gone + 1..]].concat().join(between);
        for text in [text.replace('-', "_"), format!("Solved in 0.25 s\n{text}"), text] {
            assert_ne!(read(&text, LOPSIDED).as_deref(), Ok(SOLUTION), "{text}");
        }
    }
    let doubled = "7 pegs: 15-17\n6 pegs: 15-17\n5 pegs: 6-18-16\n3 pegs: 21-23-9-11";
    for text in [doubled, "b4-d4\ne2-e3\ne4-c4\na5-c5\nc5-c3\nc3-e3"] {
        assert!(read(text, LOPSIDED).is_err(), "{text}");
    }
    for more in ["Finally e3-c3", "Finally 11-9"] {
        assert!(read(&format!("15-17 6-18-16 21-23-9-11\n{more}"), LOPSIDED).is_err(), "{more}");
    }
}

#[test]
fn the_naming_is_told() {
    let note = |text| read_jumps(text, &puzzle(LOPSIDED)).unwrap().note;
    assert_eq!(note(SOLUTION), None);
    assert_eq!(note("15-17").unwrap(), "holes are numbered row by row from 1");
    assert_eq!(
        note("24-44 52-54-34").unwrap(),
        "holes are named by column, then row, counted from 1 at the top left"
    );
}

#[test]
fn a_jump_is_called_illegal_only_in_a_list_that_is_understood() {
    for (text, fault) in [
        ("d2-d4 d1-d3 a1-a9", "jump 2, d1-d3, is illegal: there is no peg at d2 to jump over"),
        ("d2-d5", "jump 1, d2-d5, is illegal: d2 and d5 are not in a line"),
        ("4-16 4-16", "jump 2, 4-16 (d2-d4, if holes are numbered row by row from 0), is illegal"),
        (
            "5-17 12-10 3-11 18-99",
            "jump 4, 18-99 (if holes are numbered row by row from 1), is illegal: there is no hole 99",
        ),
        ("105-117 112-110 103-111", "line 1, column 1: no known way to name holes fits"),
        ("Q-Z, Z-B, R-W", "line 1, column 1: no known way to name holes fits"),
        (
            "d2-d4. Now the peg from f3 goes sideways. e1-e3",
            "line 1, column 25: `f3` may be part of a jump",
        ),
        ("d2-d4\nf3-dd", "line 2, column 4: `dd` is not a hole"),
        ("d2-d4, f3", "line 1, column 8: `f3` is half a jump"),
        ("d2-d4, f3-, d3", "line 1, column 10: `-` has no hole after it"),
        ("d2_d4 f3_d3 e1_e4", "line 1, column 4: no known way to name holes fits"),
        ("d2 D, f3 L, e1 D, e4 U, c1 DR", "line 1, column 28: `DR` may be one direction or two"),
        (
            "d2-d4 (not f4-d4, that is worse) f3-d3",
            "line 1, column 8: `not` may change which jumps",
        ),
        ("d2-d4 f3-d3\nundo\nf3-d3", "line 2, column 1: `undo` may change which jumps count"),
        ("My try: d2-d4 d1-d3, but why not?", "jump 2, d1-d3, is illegal"),
        ("no idea", "no jumps were found"),
    ] {
        let message = read(text, "english").unwrap_err();
        assert!(message.starts_with(fault), "{text}: {message}");
    }
}
