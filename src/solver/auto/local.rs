//! The two tracks that serve large boards: repair, which finds solutions, and branch and cut, which
//! refutes. Where the first stays stuck tells the second where to look.

use super::Shared;
use super::scheduler::{Step, Track};
use crate::budget::{Budget, lock};
use crate::proof::Limit;
use crate::puzzle::Rng;
use crate::search::Repair;
use crate::solver::finding::Finding;
use crate::solver::prover::Prover;

/// The work of one turn.
const TURN: u64 = 1_000_000;

const WORK_OF_A_REPAIR: u64 = 330;

/// Where solutions are few they lie close together, so after this many turns repair goes back to a
/// neighbour's.
const TURNS_AWAY: u64 = 8;

pub(super) struct Repairing<'a> {
    shared: &'a Shared<'a>,
    rng: Rng,
    turns: u64,
    repair: Option<Repair>,
}

impl<'a> Repairing<'a> {
    pub fn new(shared: &'a Shared<'a>, seed: u64) -> Repairing<'a> {
        Repairing { shared, rng: Rng::new(seed), turns: 0, repair: None }
    }
}

impl<'a> Track<'a> for Repairing<'a> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        let Shared { narrowed, learned, trouble, .. } = self.shared;
        let repair =
            self.repair.get_or_insert_with(|| Repair::new(narrowed, &[], self.rng.next_u64()));
        if self.turns.is_multiple_of(TURNS_AWAY)
            && let Some(near) = learned.near(narrowed, &mut self.rng)
        {
            repair.return_to(narrowed, &near);
        }
        self.turns += 1;
        if let Some(jumps) = repair.run((TURN / WORK_OF_A_REPAIR) as usize, budget)? {
            return Ok(Step::Decided(Finding::Solved(jumps)));
        }
        repair.trouble().clone_into(&mut lock(trouble));
        Ok(Step::Again(TURN))
    }

    fn share(&self) -> u64 {
        if self.shared.is_small() { 2 } else { 24 }
    }

    fn stands_alone(&self) -> bool {
        false
    }
}

pub(super) struct Proving<'a> {
    pub shared: &'a Shared<'a>,
    pub prover: Prover<'a>,
}

impl<'a> Track<'a> for Proving<'a> {
    fn step(&mut self, budget: &Budget) -> Result<Step<'a>, Limit> {
        while self.prover.work < TURN {
            if let Some(finding) =
                self.prover.step(|| lock(&self.shared.trouble).clone(), budget)?
            {
                if let (Finding::Refuted(_), Some(slot)) = (&finding, &self.shared.certificate) {
                    slot.get_or_init(|| self.prover.certificate());
                }
                return Ok(Step::Decided(finding));
            }
        }
        Ok(Step::Again(std::mem::take(&mut self.prover.work)))
    }

    fn share(&self) -> u64 {
        if self.shared.is_small() { 4 } else { 24 }
    }
}
