//! Branch and cut: looks for whole numbers of jumps that solve `Ax = start - finish` and meet the
//! cuts, and proves it in whole numbers when there are none.
//!
//! It splits on how often a jump is played or a hole is filled, where the proofs so far have put
//! their weight. A split that a proof does not use is dropped with its other case, so a poor choice
//! far from the trouble costs little; and it starts afresh now and then, knowing better.

mod heat;
mod node;
mod tree;

use std::sync::Arc;

use super::balance::{Balance, Inequality};
use super::cuts::{Cut, Cuts, residue};
use super::rub::JumpCounts;
use super::simplex::{Solved, Terms};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;
use crate::puzzle::Rng;
use heat::Heat;
use node::{Node, Proved, Source};
pub(crate) use tree::Refutation;
use tree::Tree;

/// The nodes before the first fresh start, and how that grows: slowly where the aim is to find whole
/// numbers, and fast where it is to refute.
const FIRST_NODES: f64 = 60.0;
const SLOW_GROWTH: f64 = 1.4;
const FAST_GROWTH: f64 = 4.0;

/// The rounds of looking for cuts from windows at the root, and for cuts from remainders anywhere.
const ROOT_ROUNDS: usize = 40;
const RESIDUE_ROUNDS: usize = 2;

/// Below the root, so many windows are tried while they take less than this part of the work.
const NODE_WINDOWS: usize = 30;
const WINDOW_SHARE: f64 = 0.15;

/// Cuts far from the trouble only cost pivots. On a board much larger than this, windows cover so
/// many of the hottest holes at first, and so many more at each fresh start.
const WATCHED: usize = 80;
const MORE_WATCHED: usize = 30;

/// A case this deep is given up.
const MOST_DEPTH: usize = 400;

pub(crate) enum Turn {
    Working,
    Refuted(Refutation),
    /// Counts that solve the equations, and that no cut rules out.
    Whole(JumpCounts),
    /// The arithmetic failed, which proves nothing.
    Failed,
}

/// A split on the way to the node in hand.
struct Split {
    sum: Terms,
    at_most: i32,
    more_first: bool,
    /// The node before the split while its first case is in hand, and then that case's proof.
    waiting: Result<(Node, Lease), Proved>,
}

impl Split {
    fn case(&self, depth: usize, is_more: bool) -> Source {
        let fewer = || self.sum.iter().map(|&(column, _)| (column, -1)).collect();
        let (terms, least) =
            if is_more { (self.sum.clone(), self.at_most + 1) } else { (fewer(), -self.at_most) };
        Source::Split(depth, Inequality { terms, least })
    }
}

pub(crate) struct BranchAndCut {
    balance: Arc<Balance>,
    /// Without these, it uses cuts from remainders instead.
    windows: Option<Cuts>,
    heat: Heat,
    root: Node,
    node: Node,
    path: Vec<Split>,
    /// The searches for cuts that the node in hand may still have.
    rounds: usize,
    is_rebuilt: bool,
    starts: usize,
    nodes_left: usize,
    rng: Rng,
    work: u64,
    work_told: u64,
    window_work: u64,
    tree_lease: Lease,
    _lease: Lease,
}

impl BranchAndCut {
    /// With cuts from windows, among them those of `earlier` that serve. `trouble` has a number for
    /// each hole that is high where the puzzle is thought to be hard, or is empty.
    pub fn with_windows(
        balance: Balance,
        earlier: &[Arc<Cut>],
        trouble: &[f64],
        budget: &Budget,
    ) -> Result<BranchAndCut, Limit> {
        let windows = Cuts::new(&balance, earlier, budget)?;
        BranchAndCut::new(balance, Some(windows), trouble, budget)
    }

    /// With only the cuts that lose no whole numbers, so that its answers are RUBj's. Its refutations
    /// are as exact, but make no certificate.
    pub(super) fn in_any_order(balance: Balance, budget: &Budget) -> Result<BranchAndCut, Limit> {
        BranchAndCut::new(balance, None, &[], budget)
    }

    fn new(
        balance: Balance,
        windows: Option<Cuts>,
        trouble: &[f64],
        budget: &Budget,
    ) -> Result<BranchAndCut, Limit> {
        let (lease, mut rng) = (budget.lease(2 * balance.bytes())?, Rng::new(0));
        let root = Node::new(balance.simplex(&mut rng));
        let mut search = BranchAndCut {
            heat: Heat::new(&balance, trouble),
            balance: Arc::new(balance),
            windows,
            node: root.clone(),
            root,
            path: Vec::new(),
            rounds: 0,
            is_rebuilt: false,
            starts: 0,
            nodes_left: 0,
            rng,
            work: 0,
            work_told: 0,
            window_work: 0,
            tree_lease: budget.lease(0)?,
            _lease: lease,
        };
        search.start_afresh(budget)?;
        Ok(search)
    }

    fn start_afresh(&mut self, budget: &Budget) -> Result<(), Limit> {
        self.path.clear();
        self.tree_lease.resize(0)?;
        self.node = self.root.clone();
        let mut growth = SLOW_GROWTH;
        if let Some(windows) = &mut self.windows {
            let (mut holes, watched) = (self.heat.order(), WATCHED + MORE_WATCHED * self.starts);
            if watched + MORE_WATCHED < holes.len() && self.heat.of_hole[holes[0]] > 0.0 {
                holes.truncate(watched);
            }
            windows.watch(&holes, &self.balance, budget)?;
            (self.rounds, growth) = (ROOT_ROUNDS, FAST_GROWTH);
        }
        self.nodes_left = (FIRST_NODES * growth.powi(self.starts as i32)) as usize;
        self.starts += 1;
        Ok(())
    }

    /// The work done since this was last asked, in a unit of about a nanosecond.
    pub fn take_work(&mut self) -> u64 {
        self.work - std::mem::replace(&mut self.work_told, self.work)
    }

    /// The cuts that proofs have first used since this was last asked.
    pub fn take_useful_cuts(&mut self) -> Vec<Arc<Cut>> {
        self.windows.as_mut().map_or(Vec::new(), Cuts::take_useful)
    }

    /// Solves one linear program, and acts on it.
    pub fn turn(&mut self, budget: &Budget) -> Result<Turn, Limit> {
        budget.check()?;
        let solved = self.node.simplex.solve(budget)?;
        self.work +=
            60 * self.balance.columns() as u64 + std::mem::take(&mut self.node.simplex.work);
        match solved {
            Solved::Stalled => Ok(self.recover()),
            Solved::Infeasible(place) => self.close(place),
            Solved::Feasible => {
                let point = self.node.simplex.values();
                let split = self.heat.best_sum(&point);
                let cuts = self.cuts_off(&point, split.is_none(), budget)?;
                if self.path.is_empty() || cuts.is_empty() {
                    self.node.drop_idle_cuts();
                }
                if !cuts.is_empty() {
                    cuts.into_iter().for_each(|cut| self.node.add(cut));
                    return Ok(Turn::Working);
                }
                let Some((sum, value)) = split else {
                    let counts = point[..self.balance.matrix.jumps.len()].iter();
                    return Ok(Turn::Whole(counts.map(|count| count.round() as u16).collect()));
                };
                self.split(sum, value, budget)
            }
        }
    }

    /// Cuts that the node's point breaks, if any can be found. A whole point is worth any search.
    fn cuts_off(
        &mut self,
        point: &[f64],
        is_whole: bool,
        budget: &Budget,
    ) -> Result<Vec<Source>, Limit> {
        let (balance, rng, is_root) = (&*self.balance, &mut self.rng, self.path.is_empty());
        let Some(windows) = &mut self.windows else {
            if is_whole || self.rounds == 0 {
                return Ok(Vec::new());
            }
            self.rounds -= 1;
            let cuts = residue::separate(balance, &self.node.splits(), point, rng);
            return Ok(cuts.map(|(row, depths)| Source::Residue(depths, row)).collect());
        };
        let mut broken = windows.broken_by(point);
        if broken.is_empty() && (self.rounds > 0 || is_whole) {
            self.rounds = self.rounds.saturating_sub(1);
            let mut has_grown = windows.find_frozen(point, balance, rng)?;
            self.work += windows.take_work();
            let is_due = (self.window_work as f64) < WINDOW_SHARE * self.work as f64;
            if is_root || is_due || (is_whole && !has_grown) {
                let most = if is_root || is_whole { usize::MAX } else { NODE_WINDOWS };
                has_grown |=
                    windows.find_tolls(point, &self.heat.of_hole, most, balance, rng, budget)?;
                let work = windows.take_work();
                (self.work, self.window_work) = (self.work + work, self.window_work + work);
            }
            if has_grown {
                broken = windows.broken_by(point);
            }
        }
        self.work += windows.take_work();
        Ok(broken.into_iter().map(Source::Cut).collect())
    }

    fn split(&mut self, sum: Terms, value: f64, budget: &Budget) -> Result<Turn, Limit> {
        if self.path.is_empty() {
            self.root = self.node.clone();
        }
        if self.path.len() == MOST_DEPTH {
            return Ok(Turn::Failed);
        }
        if self.nodes_left == 0 {
            return self.start_afresh(budget).map(|()| Turn::Working);
        }
        self.nodes_left -= 1;
        let lease = budget.lease(self.node.simplex.bytes())?;
        self.work += self.node.simplex.bytes() as u64 / 8;
        let split = Split {
            sum,
            at_most: value as i32,
            more_first: value.fract() > 0.5,
            waiting: Ok((self.node.clone(), lease)),
        };
        self.enter(split.case(self.path.len(), split.more_first));
        self.path.push(split);
        Ok(Turn::Working)
    }

    fn enter(&mut self, case: Source) {
        self.node.add(case);
        self.is_rebuilt = false;
        self.rounds = if self.windows.is_some() { 1 } else { RESIDUE_ROUNDS };
    }

    /// Rounding errors add up from pivot to pivot, so a node that fails is solved once more from nothing.
    fn recover(&mut self) -> Turn {
        if std::mem::replace(&mut self.is_rebuilt, true) {
            return Turn::Failed;
        }
        self.node.rebuild(self.balance.simplex(&mut self.rng));
        Turn::Working
    }

    /// Closes the node in hand, which the row at this place of its basis shows to have no solution.
    fn close(&mut self, place: usize) -> Result<Turn, Limit> {
        let (multipliers, margin) =
            (self.node.simplex.multipliers(place), self.node.simplex.violation(place));
        let Some(proved) = self.node.leaf(&multipliers, margin, &self.balance) else {
            return Ok(self.recover());
        };
        self.heat.warm(&multipliers);
        if let (Tree::Leaf { cuts, .. }, Some(windows)) = (&proved.0, &mut self.windows) {
            cuts.iter().for_each(|(cut, _)| windows.note_use(cut));
        }
        self.tree_lease.grow(200 + 16 * multipliers.len())?;
        Ok(self.go_back(proved))
    }

    /// Goes on with the nearest case that the proof leaves open.
    fn go_back(&mut self, (mut tree, mut rests_on): Proved) -> Turn {
        while let Some(mut split) = self.path.pop() {
            let depth = self.path.len();
            if !rests_on.remove(&depth) {
                continue;
            }
            match split.waiting {
                Ok((node, _)) => {
                    split.waiting = Err((tree, rests_on));
                    self.node = node;
                    self.enter(split.case(depth, !split.more_first));
                    self.path.push(split);
                    return Turn::Working;
                }
                Err((first, more)) => {
                    let cases =
                        Box::new(if split.more_first { [tree, first] } else { [first, tree] });
                    tree =
                        Tree::Split { name: depth, sum: split.sum, at_most: split.at_most, cases };
                    rests_on.extend(more);
                }
            }
        }
        Turn::Refuted(Refutation {
            balance: self.balance.clone(),
            tree,
            _lease: self.tree_lease.hand_over(),
        })
    }
}
