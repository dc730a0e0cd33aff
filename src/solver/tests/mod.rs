//! Seeded comparisons of every method with a trivial exhaustive search.

mod certificates;
mod cuts;
mod endings;
mod exact;
mod known;
mod limits;
mod moves;
mod nearby;
mod pruning;
pub(super) mod random;
mod reasons;
pub(super) mod reference;
mod verdicts;

use crate::budget::{Budget, Options};
use crate::puzzle::{Goal, Hole, HoleSet, Puzzle, StandardBoard};

pub(super) fn one_thread() -> Options {
    Options { threads: 1, ..Options::default() }
}

pub(super) fn budget() -> Budget {
    Budget::start(&one_thread())
}

fn holes(names: &str) -> HoleSet {
    names.split_whitespace().map(|name| name.parse::<Hole>().unwrap()).collect()
}

/// A standard board that is full but for `vacancies`, to be played down to `finish`.
pub(super) fn game(board: &str, vacancies: &str, finish: &str) -> Puzzle {
    let board = StandardBoard::named(board).unwrap().board();
    Puzzle::new(board, board.holes() - holes(vacancies), Goal::exact(holes(finish))).unwrap()
}

/// Gives the kind of the verdict.
fn check_everything(seed: u64) -> &'static str {
    let case = random::Case::new(seed);
    pruning::check(&case);
    cuts::check_prover(&case);
    cuts::check_repair(&case);
    certificates::check(&case);
    if seed.is_multiple_of(4) {
        cuts::check_cuts(&case);
    }
    // These solve an integer program for every jump, and take ten times as long.
    if seed.is_multiple_of(20) {
        verdicts::check(&case);
        cuts::check_rub(&case);
        exact::check(&case);
        reasons::check(&case);
        endings::check(&case);
    }
    verdicts::check_auto(&case)
}

/// One long run of everything that the quick tests sample:
/// `cargo test --release -- --ignored --nocapture campaign`
#[test]
#[ignore = "takes several minutes"]
fn campaign() {
    const PUZZLES: u64 = 100_000;
    let seeds: Vec<u64> = (1_000_000..1_000_000 + PUZZLES).collect();
    let kinds = std::sync::Mutex::new(std::collections::BTreeMap::<_, usize>::new());
    let run = Budget::start(&Options::default()).for_each(&seeds, |&seed, _| {
        let kind = std::panic::catch_unwind(|| check_everything(seed)).unwrap_or("FAILED");
        *kinds.lock().unwrap().entry(kind).or_default() += 1;
        Ok(())
    });
    let kinds = kinds.into_inner().unwrap();
    println!("{kinds:?}");
    assert_eq!(kinds.get("FAILED"), None);
    assert_eq!(run, Ok(()));
}
