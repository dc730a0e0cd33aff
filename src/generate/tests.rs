use super::*;
use crate::notation::{read_puzzle, share_code};
use crate::proof::Verdict;
use crate::puzzle::StandardBoard;
use crate::solver::{Method, solve};

fn recipe(board: &str, pegs: usize, difficulty: Difficulty, seed: u64) -> Recipe {
    let board = StandardBoard::named(board).unwrap().board();
    Recipe { board, pegs, difficulty, seed, symmetric: false }
}

#[test]
fn a_puzzle_is_solvable_and_as_it_was_asked_for() {
    let options = Options::default();
    let sizes = [
        ("english", 10, Difficulty::Medium),
        ("triangle21", 8, Difficulty::Easy),
        ("square6", 13, Difficulty::Hard),
        ("french", 36, Difficulty::Expert),
    ];
    for (board, pegs, difficulty) in sizes {
        for seed in 0..4 {
            let recipe =
                Recipe { symmetric: seed % 2 == 1, ..recipe(board, pegs, difficulty, seed) };
            let Generated { puzzle, .. } = generate(&recipe, &options).unwrap();
            assert!(matches!(solve(&puzzle, Method::Auto, &options).verdict, Verdict::Feasible(_)));
            assert_eq!(
                (puzzle.start().len(), Trial::of(&puzzle, &options).map(Trial::difficulty)),
                (pegs, Ok(difficulty))
            );
            let kept =
                recipe.board.symmetries().iter().filter(|each| each.keeps(puzzle.start())).count();
            assert!(kept > 1 || !recipe.symmetric, "{puzzle:?}");
        }
    }
}

/// People pass seeds on. A change that alters these codes breaks that promise.
#[test]
fn a_seed_always_gives_the_same_puzzle() {
    let recipes = [
        recipe("english", 12, Difficulty::Medium, 7),
        Recipe { symmetric: true, ..recipe("french", 17, Difficulty::Hard, 1) },
        recipe("triangle15", 7, Difficulty::Easy, u64::MAX),
    ];
    let codes =
        recipes.map(|recipe| share_code(&generate(&recipe, &Options::default()).unwrap().puzzle));
    assert_eq!(
        codes,
        [
            "peg1-ww07wwzzz77w82107rvar40zky9",
            "peg1-ww07yxzzzqfwgy9hfp105n20q820",
            "peg1-pm8rrsvqb8w280r82p"
        ]
    );
}

#[test]
fn a_difficulty_out_of_reach_is_not_claimed() {
    let made = generate(&recipe("english", 3, Difficulty::Expert, 0), &Options::default()).unwrap();
    assert_eq!(made.difficulty, Difficulty::Easy);
}

#[test]
fn the_rate_of_wins_is_that_of_random_play() {
    // Of the two jumps, one wins at once.
    let puzzle = read_puzzle(b"start:\noXXo\nfinish:\nXooo").unwrap().puzzle;
    let trial =
        Trial::play(&puzzle, Difficulty::Expert, &mut Effort::new(&Options::default())).unwrap();
    assert!((trial.wins * 3 / 2..trial.wins * 3).contains(&trial.games), "{trial:?}");
}

#[test]
fn what_cannot_be_made_says_why() {
    let options = Options::default();
    let fault = |recipe| generate(&recipe, &options).unwrap_err();
    let english = recipe("english", 12, Difficulty::Easy, 0);
    let on = |picture: &[u8]| Recipe {
        board: *read_puzzle(picture).unwrap().puzzle.board(),
        pegs: 3,
        ..english
    };
    assert_eq!(fault(Recipe { pegs: 33, ..english }), GenerateError::Pegs { most: 32 });
    assert_eq!(fault(on(b"start:\nXX\nXo")), GenerateError::NoJumps);
    assert_eq!(fault(on(b"start:\nXXo.XXo")), GenerateError::NotFound);
    assert_eq!(
        fault(Recipe { symmetric: true, ..on(b"start:\nXXXo\nX...") }),
        GenerateError::NoSymmetry
    );
    options.monitor.cancel();
    assert_eq!(fault(english), GenerateError::Stopped(Limit::Cancelled));
}
