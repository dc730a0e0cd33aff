//! A pagoda function, with the weight that the jumps of some duties are bound to lose.

use super::Duty;
use crate::proof::Pagoda;
use crate::puzzle::{Jump, Puzzle};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Weights {
    pub pagoda: Pagoda,
    /// Each with its price: the least that any of its jumps loses.
    pub duties: Vec<(Duty, i64)>,
}

/// By how much a jump lowers the total weight.
pub(crate) fn loss(pagoda: &Pagoda, jump: Jump) -> i128 {
    let [from, over, to] = jump.holes().map(|hole| i128::from(pagoda.weight(hole)));
    from + over - to
}

impl Weights {
    pub fn plain(pagoda: Pagoda) -> Weights {
        Weights { pagoda, duties: Vec::new() }
    }

    /// The weight that the start has beyond the lightest finish.
    pub fn spare(&self, puzzle: &Puzzle) -> i128 {
        self.pagoda.total(puzzle.start()) - self.pagoda.lightest_finish(puzzle.goal())
    }

    /// The weight that each duty loses at least.
    pub fn dues(&self) -> impl Iterator<Item = i128> {
        self.duties.iter().map(|(duty, price)| i128::from(*price) * i128::from(duty.times()))
    }

    /// A jump that serves several duties must lose enough for all of them. Then any solution loses
    /// the sum of the dues, and there is none if that is more than can be spared.
    pub fn refute(&self, puzzle: &Puzzle) -> bool {
        let pays = |jump: Jump| {
            let served = self.duties.iter().filter(|(duty, _)| duty.admits(puzzle, jump));
            loss(&self.pagoda, jump) >= served.map(|&(_, price)| i128::from(price)).sum()
        };
        self.duties.iter().all(|(duty, price)| *price > 0 && duty.binds(puzzle))
            && puzzle.board().jumps().all(pays)
            && self.dues().sum::<i128>() > self.spare(puzzle)
    }
}
