//! A limit gives "unknown", never a verdict; and one thread gives the same run every time.

use std::time::Duration;

use super::{game, one_thread};
use crate::budget::Options;
use crate::proof::{Limit, Verdict};
use crate::solver::{
    BoundKind, Bounds, Method, Outcome, bounds, count, fewest_moves, hints, solve,
};

const METHODS: [Method; 4] = [Method::Auto, Method::Forward, Method::ForwardBackward, Method::Ip1];

#[test]
fn every_job_names_the_limit_that_stopped_it() {
    let puzzle = game("wiegleb", "e1", "e1");
    let (out_of_time, cancelled) =
        (Options { time_limit: Some(Duration::ZERO), ..Options::default() }, Options::default());
    cancelled.monitor.cancel();
    for (options, limit) in [(out_of_time, Limit::Time), (cancelled, Limit::Cancelled)] {
        for method in METHODS {
            assert_eq!(solve(&puzzle, method, &options).verdict, Verdict::Unknown(limit));
        }
        assert_eq!(count(&puzzle, &options), Err(limit));
        assert_eq!(fewest_moves(&puzzle, &options, |_, _| ()).verdict, Verdict::Unknown(limit));
        let hints = hints(&puzzle, &options, |_, _| ());
        assert_eq!((hints.jumps[0].1, hints.limit), (Outcome::Unknown, Some(limit)));
        let Bounds::Found { bounds, limit: met } =
            bounds(&puzzle, BoundKind::Relaxed, &options, |_| ())
        else {
            panic!()
        };
        assert!(
            met == Some(limit) && bounds.iter().all(|bound| !bound.optimal && bound.most == 43)
        );
    }
}

#[test]
fn a_full_table_gives_unknown() {
    let (puzzle, options) =
        (game("wiegleb", "e1", "e1"), Options { memory_mib: 11, ..Options::default() });
    // Cuts refute this puzzle in little memory, but not in none.
    let tiny = Options { memory_mib: 0, ..Options::default() };
    for (method, options) in METHODS.into_iter().zip([&tiny, &options, &options, &options]) {
        assert_eq!(
            solve(&puzzle, method, options).verdict,
            Verdict::Unknown(Limit::Memory),
            "{method:?}"
        );
    }
}

#[test]
fn out_of_memory_the_fewest_moves_lie_between_its_two_bounds() {
    let options = Options { memory_mib: 1, ..Options::default() };
    let fewest = fewest_moves(&game("english", "c1", "c1"), &options, |_, _| ());
    let Verdict::Feasible(best) = &fewest.verdict else { panic!("{fewest:?}") };
    assert_eq!((fewest.is_optimal(), fewest.limit), (false, Some(Limit::Memory)));
    assert!(
        (11..16).contains(&fewest.lower_bound) && (16..=20).contains(&best.move_count()),
        "{fewest:?}"
    );
}

#[test]
fn one_thread_gives_the_same_answer_from_the_same_positions() {
    for puzzle in
        [game("diamond", "d2", "f2"), game("diamond", "d2", "f8"), game("wiegleb", "e1", "e1")]
    {
        let first = solve(&puzzle, Method::Auto, &one_thread());
        assert!(first.positions > 1000);
        assert_eq!(solve(&puzzle, Method::Auto, &one_thread()), first);
    }
}

#[test]
fn counting_on_the_largest_board_needs_little_stack() {
    let rows = format!("XXoX{}\n{}", "o".repeat(22), format!("{}\n", "o".repeat(26)).repeat(25));
    let puzzle = crate::notation::read_puzzle(format!("start:\n{rows}").as_bytes()).unwrap().puzzle;
    let work = move || crate::count(&puzzle, &crate::Options::default()).unwrap().solutions;
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap();
    assert_eq!(thread.join().unwrap().to_u128(), Some(2));
}
