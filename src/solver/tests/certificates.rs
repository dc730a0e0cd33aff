//! Every refutation gets a certificate, and no certificate passes for a puzzle that can be solved.

use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::random::Case;
use super::reference::Reference;
use super::{budget, game, one_thread};
use crate::budget::Options;
use crate::notation::{Claim, certified_json, read_claim, read_puzzle};
use crate::proof::certificate::{Certificate, Cut, Step};
use crate::proof::{Checked, Flaw, Limit, Pagoda, Rejection, Verdict};
use crate::puzzle::{Goal, Puzzle, Rng};
use crate::solver::{Method, certify, check_certificate, duals};

fn written(certificate: &Certificate) -> String {
    certified_json(&json!({ "verdict": "infeasible", "proof": { "kind": "search" } }), certificate)
}

fn is_accepted(text: &str, puzzle: &Puzzle) -> bool {
    let is_sound = |certificate| check_certificate(&certificate, puzzle, &one_thread()).is_ok();
    matches!(read_claim(text), Ok(Claim::Certificate(certificate)) if is_sound(certificate.clone()))
}

/// Gives the certificate, if the puzzle needs one.
pub fn check(case: &Case) -> Option<Certificate> {
    let (answer, certificate) = certify(&case.puzzle, Method::Auto, &one_thread());
    match (answer.verdict, &certificate) {
        (Verdict::Feasible(_), None) => {}
        (Verdict::Infeasible(proof), None) => {
            assert_eq!(proof.check(&case.puzzle), Ok(Checked::Holds))
        }
        (Verdict::Infeasible(_), Some(certificate)) => {
            assert!(
                !case.truth.is_feasible() && is_accepted(&written(certificate), &case.puzzle),
                "seed {}",
                case.seed
            );
        }
        (verdict, _) => panic!("seed {}: {verdict:?}", case.seed),
    }
    certificate
}

/// The solvable puzzles that differ from this one by a line of three holes, at either end.
fn solvable_neighbours(puzzle: &Puzzle, most: usize) -> Vec<Puzzle> {
    let goal = puzzle.goal();
    let changed = puzzle.board().jumps().take(150).flat_map(|line| {
        let finish = Goal::new(line.flip(goal.pegs()), goal.free(), goal.count());
        [Some(puzzle.with_start(line.flip(puzzle.start()))), puzzle.with_goal(finish).ok()]
    });
    let is_solvable = |other: &Puzzle| {
        other.start().len() <= 12 && Reference::new(other).from(other.start()).is_feasible()
    };
    changed.flatten().filter(is_solvable).take(most).collect()
}

/// Changes one value, somewhere, and gives the name of the field that it lies in.
fn damage(value: &mut Value, rng: &mut Rng) -> Option<String> {
    let names = ["a1", "b2", "c3", "d2", "b1-d1", "c3-c1", "a3-c3", "d3-b3"];
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            let key = fields.keys().nth(rng.below(fields.len()))?.clone();
            let is_name = key.contains(|each: char| each.is_ascii_digit());
            if is_name && rng.below(3) == 0 {
                fields.remove(&key);
                return None;
            }
            return damage(&mut fields[&key], rng).or((!is_name).then_some(key));
        }
        Value::Array(items) if !items.is_empty() => {
            let (place, other) = (rng.below(items.len()), rng.below(items.len()));
            match rng.below(10) {
                0 => drop(items.remove(place)),
                1 => items.insert(other, items[place].clone()),
                2 => items.swap(place, other),
                _ => return damage(&mut items[place], rng),
            }
        }
        Value::Number(number) => {
            let old = number.as_i64().unwrap_or(0);
            let news = [
                old.saturating_add(1),
                old.saturating_sub(1),
                old.saturating_mul(2),
                0,
                i64::MAX,
                i64::MIN,
                u32::MAX.into(),
            ];
            *value = rng.pick(&news)?.into();
        }
        Value::Bool(flag) => *flag ^= true,
        _ => *value = rng.pick(&names)?.into(),
    }
    None
}

/// Small puzzles' certificates, which between them have every kind of step.
fn specimens() -> Vec<(Puzzle, Certificate)> {
    let cases = (0..500).map(Case::new).filter(|case| case.puzzle.board().holes().len() <= 30);
    let mut specimens: Vec<_> =
        cases.filter_map(|case| Some((case.puzzle.clone(), check(&case)?))).collect();
    for (puzzle, _) in specimens.clone().into_iter().take(6) {
        let pagodas = duals::pagodas(&puzzle, &budget()).unwrap().as_slice().to_vec();
        let backward = puzzle.goal().free().is_empty();
        let search = Certificate {
            cuts: Vec::new(),
            steps: vec![Step::Search { pagodas, positions: 100_000, backward }],
        };
        assert_eq!(check_certificate(&search, &puzzle, &one_thread()), Ok(()));
        specimens.push((puzzle, search));
    }
    specimens
}

#[test]
fn no_damage_makes_a_certificate_pass_for_a_solvable_neighbour() {
    let (mut rng, mut fields, mut offers) = (Rng::new(0), BTreeSet::new(), 0);
    for (puzzle, certificate) in specimens().into_iter().chain(branching_specimens()) {
        let whole: Value = serde_json::from_str(&written(&certificate)).unwrap();
        for neighbour in solvable_neighbours(&puzzle, 3) {
            assert!(!is_accepted(&whole.to_string(), &neighbour));
            for _ in 0..25 {
                let mut damaged = whole.clone();
                for _ in 0..=rng.below(3) {
                    fields.extend(damage(&mut damaged["proof"]["certificate"], &mut rng));
                }
                assert!(
                    !is_accepted(&damaged.to_string(), &neighbour),
                    "{damaged} passes for {neighbour:?}"
                );
                offers += 1;
            }
        }
    }
    let all = "actions at_most backward cuts first hole last least pagodas position-class positions steps sums tolls version weights window";
    assert!(
        offers > 1000 && all.split(' ').all(|field| fields.contains(field)),
        "{offers}, {fields:?}"
    );
}

/// Proofs that split on sums, which small puzzles seldom need.
fn branching_specimens() -> impl Iterator<Item = (Puzzle, Certificate)> {
    let has = |proof: &Certificate| proof.steps.iter().any(|step| matches!(step, Step::Sum { .. }));
    let cases = (500..1500).map(Case::new).filter(|case| case.puzzle.board().holes().len() <= 30);
    let proofs =
        cases.filter_map(|case| Some((case.puzzle.clone(), super::cuts::check_prover(&case)?)));
    proofs.filter(move |(_, proof)| has(proof)).take(6)
}

/// A forger's tries for a solvable puzzle: each would pass if one check were missing.
#[test]
fn forged_certificates_fail_where_they_cheat() {
    let puzzle = read_puzzle(b"start:\nXXoXo").unwrap().puzzle;
    let ones = r#"{"a1":1,"b1":1,"c1":1,"d1":1,"e1":1}"#;
    let claim = r#"{"window":["a1"],"tolls":{"a1-c1":1,"c1-a1":1},"least":3,"backward":false}"#;
    let sum = r#"{"sum":{"actions":["a1-c1"],"at_most":2}}"#;
    let leaf = |weights: &str, cuts: &str, sums: &str| {
        format!(r#"{{"pagoda":{{"weights":{weights},"cuts":[{cuts}],"sums":[{sums}]}}}}"#)
    };
    for (steps, fault) in [
        (String::new(), "ends before"),
        (r#"{"first":[]}"#.into(), "not the legal ones"),
        (r#"{"last":[]}"#.into(), "exact finish"),
        (r#"{"hole":"z9"}"#.into(), "no free hole"),
        (
            r#"{"search":{"pagodas":[],"positions":0,"backward":false}}"#.into(),
            "longer than it may be",
        ),
        (r#"{"peg-count":{}}"#.into(), "numbers of pegs"),
        (r#"{"position-class":[["a1"]]}"#.into(), "changes the parity"),
        (r#"{"search":{"pagodas":[],"positions":9,"backward":false}}"#.into(), "has a solution"),
        (
            r#"{"search":{"pagodas":[{"a1":-9}],"positions":9,"backward":false}}"#.into(),
            "raises the total",
        ),
        (leaf(r#"{"a1":-1,"b1":-1}"#, "", ""), "does not lose enough"),
        (leaf(ones, "", ""), "enough weight to spare"),
        (leaf(ones, "[0,1]", ""), "for less than it claims"),
        (leaf(ones, "", "[0,1]"), "not there"),
        // The first case is "at most 2": only the second may count on three.
        ([sum.into(), leaf(ones, "", "[0,1]")].join(","), "enough weight to spare"),
        // A sum is not handed on to the puzzle after a jump.
        ([sum, r#"{"first":["a1-c1"]}"#, &leaf(ones, "", "[0,1]")].join(","), "not there"),
        ([sum; 2100].join(","), "splits deep"),
    ] {
        let text = format!(
            r#"{{"proof":{{"kind":"search","certificate":{{"version":1,"cuts":[{claim}],"steps":[{steps}]}}}}}}"#
        );
        let Ok(Claim::Certificate(forged)) = read_claim(&text) else { panic!("{text}") };
        let rejection = check_certificate(&forged, &puzzle, &one_thread()).unwrap_err().to_string();
        assert!(rejection.contains(fault), "{rejection} for {fault}");
    }
}

#[test]
fn a_large_window_is_soon_rejected_for_another_puzzle() {
    let puzzle = game("wiegleb", "e5", "e5");
    let cut =
        Cut { window: puzzle.board().holes(), tolls: BTreeMap::new(), least: 1, backward: false };
    let leaf = Step::Pagoda { weights: Pagoda::new([]), cuts: vec![(0, 1)], sums: Vec::new() };
    let checked = check_certificate(
        &Certificate { cuts: vec![cut], steps: vec![leaf] },
        &puzzle,
        &one_thread(),
    );
    assert_eq!(checked, Err(Rejection::Step(0, Flaw::LongSearch)));
}

#[test]
fn the_checker_stops_at_its_limits() {
    let puzzle = game("wiegleb", "e1", "e1");
    let endless = Certificate {
        cuts: Vec::new(),
        steps: vec![Step::Search {
            pagodas: vec![Pagoda::new([])],
            positions: usize::MAX,
            backward: false,
        }],
    };
    for (options, limit) in [
        (Options { time_limit: Some(Duration::ZERO), ..one_thread() }, Limit::Time),
        (Options { memory_mib: 12, ..one_thread() }, Limit::Memory),
    ] {
        assert_eq!(check_certificate(&endless, &puzzle, &options), Err(Rejection::Limit(limit)));
    }
}

/// Bytes and values changed at random: `cargo test --release -- --ignored --nocapture fuzz_cert`
#[test]
#[ignore = "takes three minutes"]
fn fuzz_certificates() {
    let with_neighbours = |(puzzle, proof)| (solvable_neighbours(&puzzle, 4), written(&proof));
    let specimens: Vec<_> =
        specimens().into_iter().chain(branching_specimens()).map(with_neighbours).collect();
    let (began, mut rng, mut rounds, mut read) = (Instant::now(), Rng::new(1), 0, 0);
    while began.elapsed() < Duration::from_secs(180) {
        let (neighbours, text) = &specimens[rng.below(specimens.len())];
        let mut value: Value = serde_json::from_str(text).unwrap();
        (0..rng.below(6)).for_each(|_| drop(damage(&mut value["proof"]["certificate"], &mut rng)));
        let mut bytes = value.to_string().into_bytes();
        for _ in 0..rng.below(3) {
            let (place, from) = (rng.below(bytes.len()), rng.below(bytes.len()));
            match rng.below(4) {
                0 => bytes[place] = rng.next_u64() as u8,
                1 => bytes[place] = bytes[from],
                2 => drop(bytes.remove(place)),
                _ => drop(bytes.splice(
                    place..place,
                    bytes[from..].iter().copied().take(rng.below(40)).collect::<Vec<_>>(),
                )),
            }
        }
        rounds += 1;
        match read_claim(&String::from_utf8_lossy(&bytes)) {
            Ok(Claim::Certificate(certificate)) => {
                read += 1;
                assert!(
                    neighbours.iter().all(|other| check_certificate(
                        &certificate,
                        other,
                        &one_thread()
                    )
                    .is_err())
                );
            }
            Ok(_) => {}
            Err(message) => assert!(!message.contains(char::is_control), "{message:?}"),
        }
    }
    println!("{rounds} rounds, {read} of them read as certificates");
}
