//! The shortest ways known from positions, and from them whether a game can still make par.

use std::collections::HashMap;

use super::Analysis;
use crate::puzzle::history::positions;
use crate::puzzle::{HoleSet, Jump, Puzzle, moves};
use crate::solver::Outcome;

/// A peg with more ways than this to go on is not followed along them all.
const MOST_CHAINS: usize = 64;

#[derive(Clone, Debug)]
pub(in crate::tui) struct Shortest {
    pub jumps: Vec<Jump>,
    pub moves: usize,
    /// No way has fewer moves than this.
    pub least: usize,
}

#[derive(Debug, Default)]
pub(in crate::tui) struct ShortestWays(HashMap<HoleSet, Shortest>);

impl ShortestWays {
    /// A way from a position is also one from each position along it.
    pub(super) fn learn(&mut self, start: HoleSet, jumps: &[Jump], least: usize) {
        for (index, pegs) in positions(start, jumps).into_iter().enumerate() {
            let jumps = &jumps[index..];
            let new = Shortest { jumps: jumps.to_vec(), moves: moves(jumps).count(), least: 0 };
            let known = self.0.entry(pegs).or_insert_with(|| new.clone());
            if new.moves < known.moves {
                *known = Shortest { least: known.least, ..new };
            }
            if index == 0 {
                known.least = known.least.max(least);
            }
        }
    }

    pub fn from(&self, pegs: HoleSet) -> Option<&Shortest> {
        self.0.get(&pegs)
    }

    /// The fewest moves from these pegs, once proved.
    pub fn proved(&self, pegs: HoleSet) -> Option<usize> {
        self.from(pegs).filter(|way| way.moves <= way.least).map(|way| way.moves)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Reach {
    /// By these further jumps.
    Within(Vec<Jump>),
    Beyond,
    /// The fewest moves from these positions would tell.
    Unknown(Vec<HoleSet>),
}

impl Analysis {
    /// Whether a game that begins with these jumps can be won in `par` moves.
    pub fn reach(&self, puzzle: &Puzzle, played: &[Jump], par: usize) -> Reach {
        let was_beyond = |jumps| self.reach_now(puzzle, &played[..jumps], par) == Reach::Beyond;
        match self.reach_now(puzzle, played, par) {
            Reach::Unknown(_) if (1..played.len()).any(was_beyond) => Reach::Beyond,
            reach => reach,
        }
    }

    /// The peg that jumped last goes on at no cost. Any way on is therefore a chain of its jumps,
    /// perhaps empty, and then new moves: at least the fewest from where that chain ends.
    fn reach_now(&self, puzzle: &Puzzle, played: &[Jump], par: usize) -> Reach {
        let (line, made) = (positions(puzzle.start(), played), moves(played).count());
        if made > par || self.outcome(puzzle, &line) == Outcome::Losing {
            return Reach::Beyond;
        }
        let mut chains = vec![(line[played.len()], Vec::new())];
        let mut undecided = Vec::new();
        for index in 0..MOST_CHAINS {
            let Some((pegs, chain)) = chains.get(index).cloned() else {
                return if undecided.is_empty() {
                    Reach::Beyond
                } else {
                    Reach::Unknown(undecided)
                };
            };
            let known = self.shortest.from(pegs);
            let way = if puzzle.goal().is_met(pegs) {
                Some(&[][..])
            } else {
                known.map(|way| &way.jumps[..])
            };
            if let Some(way) =
                way.filter(|way| moves(&[played, &chain, way].concat()).count() <= par)
            {
                return Reach::Within([&chain, way].concat());
            }
            let is_lost = self.outcome(puzzle, &[pegs]) == Outcome::Losing;
            if !is_lost && made + known.map_or(1, |way| way.least.max(1)) <= par {
                undecided.push(pegs);
            }
            let held = chain.last().or(played.last()).map(|jump| jump.to());
            let onward = puzzle
                .board()
                .legal_jumps(pegs)
                .filter(|jump| !is_lost && Some(jump.from()) == held);
            chains.extend(onward.map(|jump| (jump.flip(pegs), [&chain[..], &[jump]].concat())));
        }
        Reach::Unknown(undecided)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::Options;
    use crate::proof::Verdict;
    use crate::puzzle::{Rng, StandardBoard};
    use crate::solver::fewest_moves;
    use crate::tui::jobs::Finding;

    fn fewest_by_trying_all(
        puzzle: &Puzzle,
        pegs: HoleSet,
        played: &mut Vec<Jump>,
    ) -> Option<usize> {
        if puzzle.goal().is_met(pegs) {
            return Some(moves(played).count());
        }
        let after = |jump: Jump| {
            played.push(jump);
            let fewest = fewest_by_trying_all(puzzle, jump.flip(pegs), played);
            played.pop();
            fewest
        };
        puzzle.board().legal_jumps(pegs).filter_map(after).min()
    }

    #[test]
    fn par_is_within_reach_exactly_when_some_way_on_makes_it() {
        let puzzle = StandardBoard::named("triangle15").unwrap().puzzle();
        let (mut rng, mut analysis, mut within) = (Rng::new(3), Analysis::default(), 0);
        for round in 0..90 {
            let (mut pegs, mut played) = (puzzle.start(), Vec::new());
            for _ in 0..4 + round % 4 {
                let jump = rng.pick(&puzzle.board().legal_jumps(pegs).collect::<Vec<_>>());
                pegs = jump.map_or(pegs, |jump| jump.flip(pegs));
                played.extend(jump);
            }
            let fewest = fewest_by_trying_all(&puzzle, pegs, &mut played);
            for par in 9..=12 {
                while let Reach::Unknown(undecided) = analysis.reach(&puzzle, &played, par) {
                    let found = fewest_moves(
                        &puzzle.with_start(undecided[0]),
                        &Options::default(),
                        |_, _| {},
                    );
                    let finding = match found.verdict {
                        Verdict::Feasible(best) => {
                            Finding::Shorter(undecided[0], best, found.lower_bound)
                        }
                        verdict => Finding::Position(undecided[0], verdict),
                    };
                    analysis.learn(&puzzle, finding);
                }
                let is_within = analysis.reach(&puzzle, &played, par) != Reach::Beyond;
                assert_eq!(is_within, fewest.is_some_and(|fewest| fewest <= par), "{played:?}");
                within += usize::from(is_within);
            }
        }
        assert!(within > 10);
    }
}
