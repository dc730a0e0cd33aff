//! The built-in puzzles, embedded from `puzzles/`. A file is parsed only when it is asked for.

use crate::generate::Difficulty::{self, Easy, Expert, Hard, Medium};
use crate::notation::read_puzzle;
use crate::puzzle::Puzzle;

/// A built-in puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BuiltIn {
    /// The word for it on the command line.
    pub id: &'static str,
    /// The heading that it is listed under.
    pub group: &'static str,
    /// As measured, which a test checks. An impossible puzzle has none.
    pub difficulty: Option<Difficulty>,
    text: &'static str,
}

impl BuiltIn {
    /// Whether it is part of the course.
    pub fn is_lesson(&self) -> bool {
        self.group.starts_with("Lessons")
    }

    pub fn puzzle(&self) -> Puzzle {
        read_puzzle(self.text.as_bytes()).expect("a test reads every built-in puzzle").puzzle
    }
}

/// Every built-in puzzle, in the order in which to play them: each group from easy to hard.
pub(crate) fn all() -> &'static [BuiltIn] {
    ALL
}

pub(crate) fn find(id: &str) -> Option<&'static BuiltIn> {
    all().iter().find(|each| each.id.eq_ignore_ascii_case(id))
}

macro_rules! collection {
    ($($group:literal in $folder:literal { $($id:literal: $difficulty:expr,)* })*) => {
        &[$($(BuiltIn {
            id: $id,
            group: $group,
            difficulty: $difficulty,
            text: include_str!(concat!("../../puzzles/", $folder, "/", $id, ".peg")),
        },)*)*]
    };
}

const ALL: &[BuiltIn] = collection! {
    "Lessons" in "lessons" {
        "first-steps": Some(Easy),
        "single-file": Some(Easy),
        "staircase": Some(Easy),
        "slantwise": Some(Easy),
        "round-trip": Some(Easy),
        "twelve-holes": Some(Easy),
        "triangle10": Some(Easy),
    }
    "Lessons" in "boards" {
        "triangle15": Some(Hard),
    }
    "Lessons: reading a board" in "lessons" {
        "corners": Some(Easy),
        "three-colours": Some(Easy),
        "pagoda": Some(Easy),
    }
    "Lessons: blocks" in "lessons" {
        "three-in-a-row": Some(Easy),
        "two-threes": Some(Medium),
        "the-ell": Some(Medium),
        "block-of-six": Some(Medium),
        "three-arms": Some(Hard),
        "two-ells": Some(Expert),
    }
    "Lessons: the central game" in "lessons" {
        "by-blocks": Some(Expert),
        "on-your-own": Some(Expert),
    }
    "Traditional figures" in "figures" {
        "cross": Some(Medium),
        "plus": Some(Medium),
        "pyramid": Some(Hard),
        "small-pyramid": Some(Hard),
        "arrow": Some(Expert),
        "diamond-figure": Some(Expert),
        "fireplace": Some(Expert),
    }
    "Pictures" in "pictures" {
        "hammer": Some(Medium),
        "terraces": Some(Medium),
        "horseshoe": Some(Medium),
        "comb": Some(Medium),
        "crown": Some(Hard),
        "heart": Some(Hard),
        "fish": Some(Expert),
        "cottage": Some(Expert),
        "cat": Some(Expert),
        "fir-tree": Some(Expert),
        "mushroom": Some(Expert),
    }
    "Other boards" in "shapes" {
        "square16": Some(Easy),
        "compass-rose": Some(Medium),
        "plank": Some(Medium),
        "diagonal16": Some(Hard),
        "trapezium": Some(Hard),
        "square25": Some(Hard),
        "diagonal25": Some(Hard),
        "valentine": Some(Expert),
        "elbow": Some(Expert),
        "pond": Some(Expert),
    }
    "Standard boards" in "boards" {
        "triangle21": Some(Hard),
        "english": Some(Expert),
        "english-corner": Some(Expert),
        "english-edge": Some(Expert),
        "square6": Some(Expert),
        "french": Some(Expert),
        "asymmetric": Some(Expert),
        "diamond": Some(Expert),
        "wiegleb": Some(Expert),
        "square8": Some(Expert),
        "square9": Some(Expert),
    }
    "Patterns to leave" in "patterns" {
        "courtyard": Some(Hard),
        "round-table": Some(Expert),
        "clock": Some(Expert),
        "watchtowers": Some(Expert),
        "four-winds": Some(Expert),
    }
    "Conway's scouts" in "scouts" {
        "scout2": Some(Easy),
        "scout3": Some(Easy),
        "scout4": Some(Expert),
    }
    "Impossible" in "impossible" {
        "too-many-pegs": None,
        "wrong-colour": None,
        "french-central": None,
        "scout5": None,
        "lamp": None,
        "goblet": None,
    }
};

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::budget::Options;
    use crate::generate::Trial;
    use crate::notation::write_puzzle;
    use crate::proof::Verdict;
    use crate::puzzle::StandardBoard;
    use crate::solver::{Method, solve};

    #[test]
    fn every_puzzle_is_decided_as_labelled_and_every_kind_of_proof_shows() {
        let options = Options { threads: 1, ..Options::default() };
        let mut kinds = BTreeSet::new();
        for built_in in all() {
            match (solve(&built_in.puzzle(), Method::Auto, &options).verdict, built_in.difficulty) {
                (Verdict::Feasible(_), Some(_)) => {}
                (Verdict::Infeasible(proof), None) => kinds.extend([proof.kind()]),
                (verdict, _) => panic!("{}: {verdict:?}", built_in.id),
            }
        }
        assert_eq!(kinds.len(), 5, "{kinds:?}");
    }

    #[test]
    fn every_difficulty_is_the_measured_one() {
        let wrong: Vec<String> = (all().iter().filter(|each| each.difficulty.is_some()))
            .map(|each| {
                (each, Trial::of(&each.puzzle(), &Options::default()).ok().map(Trial::difficulty))
            })
            .filter(|(each, measured)| each.difficulty != *measured)
            .map(|(each, measured)| format!("{}: {measured:?}", each.id))
            .collect();
        assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    }

    #[test]
    fn every_group_goes_from_easy_to_hard() {
        for group in all().chunk_by(|a, b| a.group == b.group) {
            assert!(group.is_sorted_by_key(|each| each.difficulty), "{}", group[0].group);
        }
    }

    #[test]
    fn every_file_is_listed_once_and_is_tidy() {
        let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/puzzles")).unwrap();
        let files = folders.flat_map(|folder| folder.unwrap().path().read_dir().unwrap()).count();
        let ids: BTreeSet<&str> = all().iter().map(|each| each.id).collect();
        assert_eq!((ids.len(), all().len()), (files, files));
        assert!(files >= 60);
        for built_in in all() {
            let puzzle = built_in.puzzle();
            assert_eq!(write_puzzle(&puzzle), built_in.text.replace('\r', ""));
            assert!(
                puzzle.info().name.is_some() && puzzle.info().about.is_some(),
                "{}",
                built_in.id
            );
        }
    }

    #[test]
    fn every_standard_board_is_there_under_its_name() {
        for standard in StandardBoard::ALL {
            assert!(
                find(standard.name).unwrap().puzzle().same_rules(&standard.puzzle()),
                "{}",
                standard.name
            );
        }
    }
}
