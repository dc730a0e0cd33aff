//! Every method gives the trivial search's verdict.

use std::collections::BTreeSet;

use super::one_thread;
use super::random::Case;
use crate::budget::Options;
use crate::proof::Verdict;
use crate::solver::{Method, solve};

/// The kind of the verdict, if it is the right one.
fn kind(case: &Case, method: Method, options: &Options) -> &'static str {
    match (solve(&case.puzzle, method, options).verdict, case.truth.is_feasible()) {
        (Verdict::Feasible(_), true) => "feasible",
        (Verdict::Infeasible(proof), false) => proof.kind(),
        (verdict, _) => panic!("seed {}, {method:?}: {verdict:?} for {:?}", case.seed, case.puzzle),
    }
}

pub fn check(case: &Case) -> &'static str {
    kind(case, Method::Forward, &one_thread());
    kind(case, Method::ForwardBackward, &one_thread());
    check_auto(case)
}

pub fn check_auto(case: &Case) -> &'static str {
    kind(case, Method::Auto, &Options::default())
}

#[test]
fn auto_and_the_papers_searches_agree_with_the_trivial_search() {
    let kinds: BTreeSet<&str> = (0..400).map(|seed| check(&Case::new(seed))).collect();
    assert_eq!(
        kinds,
        ["feasible", "integer-program", "pagoda", "peg-count", "position-class", "search"].into()
    );
}

#[test]
fn ip1_agrees_with_the_trivial_search_on_short_puzzles() {
    let is_short =
        |case: &Case| case.puzzle.start().len() <= 6 && case.puzzle.board().holes().len() <= 20;
    let kinds: BTreeSet<&str> = (0..500)
        .map(Case::new)
        .filter(is_short)
        .map(|case| kind(&case, Method::Ip1, &one_thread()))
        .collect();
    assert!(kinds.contains("feasible") && kinds.contains("integer-program"), "{kinds:?}");
}
