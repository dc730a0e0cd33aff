//! What must hold for any puzzle and any text.

use super::*;
use crate::notation::write::labelled_pictures;

fn random_puzzle(rng: &mut Rng) -> Puzzle {
    let most = rng.pick(&[2, 4, 8, 26]).unwrap();
    let (rows, columns) = (1 + rng.below(most), 1 + rng.below(most));
    let frame: HoleSet =
        (0..rows * columns).filter_map(|at| Hole::new(at / columns, at % columns)).collect();
    let mut some = |set: HoleSet| -> HoleSet {
        let eighths = rng.below(9);
        set.iter().filter(|_| rng.below(8) < eighths).collect()
    };
    let holes = some(frame) | Hole::new(rows - 1, 0).unwrap().into();
    let (start, pegs, free) = (some(holes), some(holes), some(holes));
    let count = (rng.below(2) == 0).then(|| pegs.len() + rng.below((free - pegs).len() + 1));
    Puzzle::new(
        Board::new(rng.pick(&Grid::ALL).unwrap(), holes),
        start,
        Goal::new(pegs, free, count),
    )
    .unwrap()
}

#[test]
fn what_is_written_is_read_back() {
    let words = [
        "start:",
        "XXo",
        "o = peg",
        "# 1",
        "a: b",
        "Café ☕",
        "finish",
        "> x",
        "7x7:PH",
        "peg1-abc",
        "d4",
        "1 2 3",
        "b = [",
        "page #3 // of nine",
        "3",
    ];
    let keys = ["year", "Source", "x-tool", "goal", "from", "name", "made by", "start-date"];
    let mut rng = Rng::new(1);
    for _ in 0..1500 {
        let mut word = || rng.pick(&words).map(str::to_owned);
        let mut info = Info { name: word(), author: word(), about: word(), other: Vec::new() };
        let (key, value) = (rng.pick(&keys).unwrap(), rng.pick(&words).unwrap());
        let puzzle = random_puzzle(&mut rng);
        let is_spare = is_spare_header(key, value, &labelled_pictures(&puzzle));
        info.other.extend(is_spare.then(|| (key.to_owned(), value.to_owned())));
        let puzzle = puzzle.with_info(info);
        let text = write_puzzle(&puzzle);
        let read = read_puzzle(text.as_bytes()).unwrap_or_else(|error| panic!("{text}\n{error}"));
        assert_eq!(read.puzzle, puzzle, "{text}");
        assert!(read_puzzle(share_code(&puzzle).as_bytes()).unwrap().puzzle.same_rules(&puzzle));
    }
}

#[test]
fn a_header_that_was_kept_from_another_drawing_stays_a_header() {
    for header in ["key: o denotes a peg", "to: https://example.org", "goal: 1897", "size: start:"]
    {
        for puzzle in [game("english"), anywhere(&game("triangle15"))] {
            let puzzle = puzzle.with_info(Info::default());
            let text = format!("{header}\n{}", write_puzzle(&puzzle));
            let read = read_puzzle(text.as_bytes()).unwrap().puzzle;
            assert!(read.same_rules(&puzzle) && write_puzzle(&read) == text, "{text}");
        }
    }
}

#[test]
fn a_header_with_no_value_does_not_turn_another_into_a_legend() {
    let puzzle = anywhere(&game("triangle15")).with_info(Info::default());
    let text = format!("key: peg=o empty=space\nsource:\n{}", write_puzzle(&puzzle));
    let read = read_puzzle(text.as_bytes()).unwrap().puzzle;
    assert!(read.same_rules(&puzzle) && write_puzzle(&read) == text, "{text}");
}

#[test]
fn the_quick_way_to_read_a_file_agrees_with_the_full_one() {
    let asides = [
        "# from the lid",
        "# no diagonal jumps",
        "# jump diagonally",
        "# finish",
        "# XXo",
        "source:",
    ];
    let (mut rng, mut quick) = (Rng::new(2), 0);
    for round in 0..600 {
        let puzzle = if round % 9 == 0 { game("triangle15") } else { random_puzzle(&mut rng) };
        let text = write_puzzle(&puzzle).replace("grid: triangular\n", "");
        let mut lines = Vec::from_iter(text.lines());
        lines.insert(rng.below(lines.len() + 1), rng.pick(&asides).unwrap());
        let (text, given) = (lines.join("\n"), Given::default());
        let Some(reading) = exact::read(&text) else { continue };
        let full = Document::read(&text, &given).and_then(|it| assemble::assemble(it, &given));
        // The full way may refuse a board of a hole or two, whose rows could be anything.
        assert!(full.is_ok() || puzzle.board().holes().len() < 3, "{text}");
        assert!(full.into_iter().all(|full| full == reading), "{text}");
        quick += 1;
    }
    assert!(quick > 300, "{quick}");
}

#[test]
fn a_header_never_becomes_a_rule() {
    for (key, value) in
        [("grid", "diagonal"), ("finish", ""), ("o", "peg"), ("a\nstart", "X"), ("", "")]
    {
        let info = Info { other: vec![(key.into(), value.into())], ..Info::default() };
        assert_all_read_as([write_puzzle(&game("english").with_info(info))], &game("english"));
    }
}

/// Set `PEGSOL_FUZZ_ROUNDS` for a longer run.
#[test]
fn damaged_text_never_panics_and_what_is_read_can_be_saved() {
    let rounds = std::env::var("PEGSOL_FUZZ_ROUNDS").map_or(4000, |rounds| rounds.parse().unwrap());
    let samples = [
        write_puzzle(&game("english")),
        write_puzzle(&anywhere(&game("triangle15"))),
        PYRAMID.to_owned(),
        share_code(&game("french")),
        beside(START, ["    ", " -> "], FINISH),
        "  a b c\n1 x x o\n2 x x x\n\nb = [[1, 1, 0], [-1, 1, 1]]".into(),
        drawn(START, ["1", "0", ""], ";"),
        "3x2cross:PPHOPP".into(),
        "1. d2-d4, f3->d3 (5, 17)\n2) 4x16".into(),
    ];
    let scraps = [
        "\n",
        "\n\n",
        " ",
        "\t",
        "X",
        "o",
        "O",
        ".",
        "?",
        "#",
        "-",
        "1",
        "10",
        "-1",
        ",",
        "|",
        "[",
        "]",
        "\"",
        ":",
        "=",
        "/",
        "->",
        ">",
        "é",
        "●",
        "🔴",
        "…",
        "\u{301}",
        "\r",
        "\x1b[",
        "\u{202e}",
        "start:",
        "finish:",
        "goal",
        "pegs: 2\n",
        "grid: hex\n",
        "symbols: peg=o empty=space\n",
        "o = peg",
        "```",
        "a b c",
        "x",
        "İ",
        "：",
    ];
    let (mut rng, english) = (Rng::new(rounds), game("english"));
    for _ in 0..rounds {
        let mut bytes = samples[rng.below(samples.len())].clone().into_bytes();
        for _ in 0..=rng.below(6) {
            let at = rng.below(bytes.len() + 1);
            let most = rng.pick(&[1, 1, 2, 30]).unwrap();
            let end = (at + rng.below(most)).min(bytes.len());
            let scrap = match rng.below(10) {
                0 => vec![rng.next_u64() as u8],
                1 => bytes[at..end].repeat(rng.below(4)),
                _ => rng.pick(&scraps).unwrap().into(),
            };
            bytes.splice(at..end, scrap);
        }
        let text = String::from_utf8_lossy(&bytes);
        let shown = match read_puzzle(&bytes) {
            Ok(Reading { puzzle, note }) => {
                let saved = write_puzzle(&puzzle);
                assert!(
                    read_puzzle(saved.as_bytes())
                        .is_ok_and(|again| again.puzzle.same_rules(&puzzle)),
                    "{text}\n{saved}"
                );
                saved + &note.unwrap_or_default()
            }
            Err(error) => error.to_string(),
        };
        let shown = shown
            + &read_jumps(&text, &english).err().map(|error| error.to_string()).unwrap_or_default();
        assert!(shown.chars().all(|each| each == '\n' || !each.is_control()), "{text}");
    }
}

#[test]
fn a_guess_is_told_and_always_leaves_something_to_play() {
    for (symbols, cells) in itertools::iproduct!([['0', '1'], ['o', 'X'], ['.', 'o']], 0..1 << 9) {
        let cell = |at: usize| symbols[cells >> at & 1];
        let row = |row: usize| (3 * row..3 * row + 3).map(cell).chain(['\n']);
        let text: String = (0..3).flat_map(row).collect();
        let Ok(Reading { puzzle, note }) = read_puzzle(text.as_bytes()) else { continue };
        assert!(note.is_some() && puzzle.board().legal_jumps(puzzle.start()).count() > 0, "{text}");
    }
}
