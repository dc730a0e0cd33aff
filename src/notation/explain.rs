//! Proofs and bounds in words for a player.

use super::{counted, group_digits, listed};
use crate::proof::Proof;
use crate::puzzle::{HoleSet, Jump, Puzzle};

/// Why the puzzle cannot be solved, in a few plain sentences. Those for a position class or a
/// pagoda speak of colours or weights, which are meant to be shown beside them.
pub fn explain_proof(proof: &Proof, puzzle: &Puzzle) -> String {
    let (start, goal) = (puzzle.start(), puzzle.goal());
    match proof {
        Proof::PegCount => explain_peg_count(puzzle),
        Proof::PositionClass(colouring) => match colouring.classes() {
            &[class] if (class & goal.free()).is_empty() => {
                let count = |pegs: HoleSet| (class & pegs).len();
                format!(
                    "Every jump changes the number of pegs on the marked holes by two or not at \
                     all, so it stays {}. The start has {} there, but the finish has {}.",
                    if count(start).is_multiple_of(2) { "even" } else { "odd" },
                    count(start),
                    count(goal.pegs()),
                )
            }
            classes => explain_classes(classes, puzzle),
        },
        Proof::Pagoda(pagoda) => format!(
            "With these weights on the holes, no jump makes the pegs heavier in total. \
             The start weighs {}, but the finish weighs {}{}.",
            group_digits(pagoda.total(start)),
            if goal.free().is_empty() { "" } else { "at least " },
            group_digits(pagoda.lightest_finish(goal)),
        ),
        Proof::IntegerProgram | Proof::Search
            if puzzle.board().legal_jumps(start).next().is_none() =>
        {
            "No peg can jump, and the start is not the finish.".to_owned()
        }
        Proof::IntegerProgram => "No collection of jumps adds up to the change from the start to \
                                  the finish, in whatever order they are played."
            .to_owned(),
        Proof::Search => {
            "Every way to play was tried or ruled out, and none reaches the finish.".to_owned()
        }
    }
}

fn explain_classes(classes: &[HoleSet], puzzle: &Puzzle) -> String {
    let each = |words: [&str; 2]| {
        let sets = (1..).zip(classes).map(|(number, &class)| {
            format!("{} set {number}", words[(class & puzzle.start()).len() % 2])
        });
        listed(sets, "and")
    };
    let ending = if puzzle.goal().pegs().is_empty() && puzzle.goal().count() == Some(1) {
        format!(
            "So the last peg would be {}, and no hole that it may end in is.",
            each(["outside", "in"])
        )
    } else {
        "No finish has the same.".to_owned()
    };
    format!(
        "Every jump changes the number of pegs in a set of marked holes by two or not at all, so \
         it stays {}. {ending}",
        each(["even in", "odd in"])
    )
}

fn explain_peg_count(puzzle: &Puzzle) -> String {
    let (pegs, wanted) = (puzzle.start().len(), puzzle.goal().peg_range());
    let least = *wanted.start();
    if *wanted.end() == 0 {
        "The finish has no pegs, but the peg that jumps last always stays on the board.".to_owned()
    } else if least == pegs {
        "Every jump takes a peg, but the finish needs as many pegs as the start has, in other holes.".to_owned()
    } else if least > pegs {
        format!(
            "Jumps only take pegs away, but the start has {} and the finish needs {least}.",
            counted(pegs, "peg")
        )
    } else {
        "A single peg cannot jump, and the start is not the finish.".to_owned()
    }
}

/// What it means that `most` bounds the jump.
pub(crate) fn explain_bound(jump: Jump, most: usize) -> String {
    match most {
        0 => format!("{jump} occurs in no solution"),
        1 => format!("{jump} occurs at most once in any solution"),
        _ => format!("{jump} occurs at most {most} times in any solution"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::read_puzzle;
    use crate::proof::{Colouring, Pagoda};

    fn row(start: &str, finish: &str) -> Puzzle {
        read_puzzle(format!("start:\n{start}\nfinish:\n{finish}").as_bytes()).unwrap().puzzle
    }

    #[test]
    fn each_way_to_fail_the_count_has_its_own_reason() {
        for (start, finish, words) in [
            ("XXo", "ooo", "no pegs"),
            ("XXo", "oXX", "as many pegs"),
            ("Xoo", "oXX", "has 1 peg and the finish needs 2"),
            ("Xoo", "o??", "single peg"),
        ] {
            let text = explain_proof(&Proof::PegCount, &row(start, finish));
            assert!(text.contains(words), "{text}");
        }
    }

    #[test]
    fn the_numbers_of_a_proof_are_given() {
        let puzzle = row("XXo", "Xoo");
        let hole = |name: &str| name.parse().unwrap();
        let class = Proof::PositionClass(Colouring::new(vec![puzzle.start()]));
        assert!(
            explain_proof(&class, &puzzle)
                .ends_with("even. The start has 2 there, but the finish has 1.")
        );
        let pagoda = Proof::Pagoda(Pagoda::new([(hole("a1"), 1), (hole("b1"), -1)]));
        assert!(explain_proof(&pagoda, &puzzle).ends_with("weighs 0, but the finish weighs 1."));
    }
}
