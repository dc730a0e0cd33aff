//! The trivial search: every jump from every position, remembered, with no pruning.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use crate::puzzle::{Hole, HoleSet, Jump, Puzzle};

/// What the solutions from one position have in common.
#[derive(Default)]
pub struct Truth {
    pub solutions: u128,
    /// The most times that each jump is played, where that is not 0.
    pub most_used: BTreeMap<Jump, usize>,
    /// The fewest moves, by the peg that moves first; `None` for stopping at once.
    moves_by_opener: BTreeMap<Option<Hole>, usize>,
    /// Up to two different lists of the jumps played, each sorted.
    pub jump_sets: BTreeSet<Vec<Jump>>,
}

impl Truth {
    pub fn is_feasible(&self) -> bool {
        self.solutions > 0
    }

    pub fn fewest_moves(&self) -> Option<usize> {
        self.moves_by_opener.values().copied().min()
    }
}

pub struct Reference {
    puzzle: Puzzle,
    jumps: Vec<Jump>,
    known: HashMap<HoleSet, Arc<Truth>>,
}

impl Reference {
    pub fn new(puzzle: &Puzzle) -> Reference {
        Reference {
            puzzle: puzzle.clone(),
            jumps: puzzle.board().jumps().collect(),
            known: HashMap::new(),
        }
    }

    pub fn winning_positions(&self) -> usize {
        self.known.values().filter(|truth| truth.is_feasible()).count()
    }

    pub fn from(&mut self, pegs: HoleSet) -> Arc<Truth> {
        if let Some(truth) = self.known.get(&pegs) {
            return truth.clone();
        }
        let mut truth = Truth::default();
        if self.puzzle.goal().is_met(pegs) {
            truth.solutions = 1;
            truth.moves_by_opener.insert(None, 0);
            truth.jump_sets.insert(Vec::new());
        }
        let is_legal =
            |jump: &&Jump| jump.holes().map(|hole| pegs.contains(hole)) == [true, true, false];
        for jump in self.jumps.iter().filter(is_legal).copied().collect::<Vec<Jump>>() {
            let next = self.from(jump.flip(pegs));
            if next.is_feasible() {
                truth.take_in(jump, &next);
            }
        }
        self.known.entry(pegs).or_insert(Arc::new(truth)).clone()
    }
}

impl Truth {
    fn take_in(&mut self, jump: Jump, next: &Truth) {
        self.solutions += next.solutions;
        let mut used = next.most_used.clone();
        *used.entry(jump).or_default() += 1;
        for (each, times) in used {
            let most = self.most_used.entry(each).or_default();
            *most = times.max(*most);
        }
        for (&opener, &moves) in &next.moves_by_opener {
            let fewest = self.moves_by_opener.entry(Some(jump.from())).or_insert(usize::MAX);
            *fewest = (moves + usize::from(opener != Some(jump.to()))).min(*fewest);
        }
        for mut set in next.jump_sets.iter().cloned() {
            set.push(jump);
            set.sort();
            if self.jump_sets.len() < 2 {
                self.jump_sets.insert(set);
            }
        }
    }
}
