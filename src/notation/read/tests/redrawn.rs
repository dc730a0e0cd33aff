//! Seeded puzzles, redrawn in every mixture of symbols, spacing, wrapping and prose. A text may be
//! refused, but never read as another puzzle.

use super::*;

#[rustfmt::skip]
const ALPHABETS: [[&str; 3]; 25] = [
    ["X", "o", "."], ["X", "o", " "], ["x", "O", " "], ["x", ".", " "], ["*", "O", "."], ["*", ".", " "],
    ["o", ".", " "], ["o", ".", "#"], ["O", "o", " "], ["O", "_", "#"], ["+", ".", "#"], ["1", "0", " "],
    ["1", "0", "2"], ["1", "0", "-1"], ["1", "0", "-"], ["●", "○", " "], ["●", "·", " "], ["@", "-", "#"],
    ["P", "H", "O"], ["True", "False", "None"], ["*", "-", " "], ["#", ".", " "],
    ["X", "-", " "], ["x", "_", "."], ["#", "o", "."],
];
/// Alphabets that go against habit, and so come with a legend.
const CONTRARY: [[&str; 3]; 5] =
    [[".", "o", " "], ["o", "x", "#"], ["0", "1", "2"], ["2", "1", "0"], ["○", "●", " "]];
const LEGENDS: [&str; 5] = [
    "P = peg, E = empty, W = outside",
    "Here P denotes a marble, E stands for a gap and W marks no hole.",
    "// pegs are 'P', holes are 'E', walls are 'W'",
    "(P: filled; E: vacant; W: not part of the board)",
    "I write P for a peg, E for an empty hole and W for invalid cells.",
];
/// Before the first row, before and after each row, and after the last.
#[rustfmt::skip]
const WRAPPINGS: [[&str; 4]; 24] = [
    ["", "", "", ""], ["", "", "", ""], ["", "    ", "", ""], ["```\n", "", "", "\n```"], ["", "> ", "", ""],
    ["", "// ", "", ""], ["", ";; ", "", ""], ["board = [\n", "    \"", "\",", "\n]"],
    ["int b[R][C] = {\n", "  {", "},", "\n};"], ["b = np.array([", "[", "],", "])"], ["", "| ", " |", ""],
    ["my board is ", "", "", ""], ["s = \"\"\"", "", "", "\"\"\""], ["", "", "   // a row", ""],
    ["", "print(\"", "\")", ""], ["", "cout << \"", "\" << endl;", ""], ["", "b.append([", "])", ""],
    ["", "row: ", "", ""], ["", "DATA ", "", ""], ["", "<p>", "</p>", ""], ["", "s += \"", "\\n\"", ""],
    ["", "[", "],  # a row", ""], ["/*\n", " * ", "", "\n */"], ["", "<alice> ", "", ""],
];
const ABOVE: [&str; 8] = [
    "",
    "",
    "Puzzle 1\n",
    "Can anyone solve this?\n\n",
    "1\n",
    "R C\n",
    "RxC\n\n",
    "Peg solitaire\n=============\n",
];
const BELOW: [&str; 4] = ["", "", "\nThanks!", "\n\nI always get stuck with 3 pegs."];

/// A game at its start or in its course, on a board with a shape.
fn random_game(rng: &mut Rng) -> Puzzle {
    let board = loop {
        let (rows, columns, cut) = (3 + rng.below(5), 3 + rng.below(5), rng.below(3));
        let edge = |at: usize, side: usize| at.min(side - 1 - at);
        let holes = (0..rows * columns).filter_map(|at| Hole::new(at / columns, at % columns));
        let holes: HoleSet = holes
            .filter(|it| edge(it.row(), rows).max(edge(it.column(), columns)) >= cut)
            .collect();
        if rows.min(columns) > 2 * cut + 1 {
            break Board::new(Grid::Square, holes);
        }
    };
    let holes: Vec<Hole> = board.holes().iter().collect();
    let mut pegs = board.holes() - rng.pick(&holes).unwrap().into();
    for _ in 0..rng.below(2) * rng.below(holes.len()) {
        let jumps: Vec<_> = board.legal_jumps(pegs).collect();
        let next = rng.pick(&jumps).map(|jump| jump.flip(pegs));
        pegs = next.filter(|&next| board.legal_jumps(next).next().is_some()).unwrap_or(pegs);
    }
    let last = Goal::exact(rng.pick(&holes).unwrap().into());
    Puzzle::new(board, pegs, rng.pick(&[last, Goal::one_peg_anywhere(&board)]).unwrap()).unwrap()
}

fn redraw(puzzle: &Puzzle, rng: &mut Rng) -> String {
    let holes = puzzle.board().holes();
    let sized = |text: &str| match text.contains("anyone") {
        true => text.to_owned(),
        false => {
            text.replace('R', &holes.rows().to_string()).replace('C', &holes.columns().to_string())
        }
    };
    let is_contrary = rng.below(5) == 0;
    let symbols = rng.pick(if is_contrary { &CONTRARY[..] } else { &ALPHABETS }).unwrap();
    let is_tight = symbols.iter().all(|symbol| symbol.chars().count() == 1);
    let between = rng
        .pick(&["", "", " ", " ", ", ", ",", "\t", " | "][if is_tight { 0 } else { 2 }..])
        .unwrap();
    let [first, left, right, last] = rng.pick(&WRAPPINGS).unwrap();
    let wrapped = |picture: &str| {
        let rows =
            each_row(&drawn(picture, symbols, between), |_, row| format!("{left}{row}{right}"));
        format!("{}{rows}{last}", sized(first))
    };
    let file = write_puzzle(puzzle);
    let (start, finish) = file.split_once("start:\n").unwrap().1.split_once("\nfinish:\n").unwrap();
    let mut text = String::new();
    if is_contrary {
        let name = |sign: char| {
            "PEW".find(sign).map_or(sign.to_string(), |at| symbols[at].replace(' ', "space"))
        };
        text = rng.pick(&LEGENDS).unwrap().chars().map(name).collect::<String>() + "\n\n";
    }
    text += &sized(rng.pick(&ABOVE).unwrap());
    text += &match (puzzle.goal().pegs().iter().next(), rng.below(5)) {
        (None, _) => wrapped(start),
        (Some(hole), 0) => format!("{}\n\nThe last peg must end on {hole}.", wrapped(start)),
        (Some(hole), 1) => {
            format!("{}\nTarget = ({}, {})", wrapped(start), hole.row(), hole.column())
        }
        (_, 2) => format!("Initial state:\n{}\nGoal state:\n{}", wrapped(start), wrapped(finish)),
        (_, 3) if holes.rows() > 3 => beside(
            &drawn(start, symbols, between),
            ["      ", "  ->  "],
            &drawn(finish, symbols, between),
        ),
        _ => format!("{}\n\n{}", wrapped(start), wrapped(finish)),
    };
    text + rng.pick(&BELOW).unwrap()
}

/// Set `PEGSOL_FUZZ_ROUNDS` for a longer run.
#[test]
fn no_redrawn_puzzle_is_misread() {
    let rounds = std::env::var("PEGSOL_FUZZ_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap());
    let (mut rng, mut refused, mut misread) = (Rng::new(rounds), 0, Vec::new());
    for _ in 0..rounds {
        let puzzle = random_game(&mut rng);
        let text = redraw(&puzzle, &mut rng);
        match read_puzzle(text.as_bytes()) {
            Ok(read) if read.puzzle.same_rules(&puzzle) => {}
            Ok(read) => misread.push(format!(
                "{text}\nwas read as {:?} {}",
                read.note,
                write_puzzle(&read.puzzle).replace('\n', "/")
            )),
            Err(_) => refused += 1,
        }
    }
    println!("{rounds} texts: {refused} refused, {} misread", misread.len());
    assert!(misread.is_empty(), "{}", misread.join("\n\n"));
    assert!(5 * refused < rounds, "{refused} of {rounds} were refused");
}
