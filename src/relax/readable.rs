//! The programs behind a reason by weights: PAG-P with a row for each duty, which says whether
//! there is one, and its dual in small whole numbers, which finds one that a person can add up.

use std::collections::BTreeMap;

use super::engine::{self, Ending};
use super::program::{Domain, Name, Program, Relation, Sense};
use crate::budget::Budget;
use crate::proof::reason::{Duty, Weights};
use crate::proof::{Limit, Pagoda};
use crate::puzzle::{Hole, Puzzle, Transform};

/// Branch and bound gets this many nodes for each size of weights; any point that it finds will do.
const NODES: u64 = 64;

const FROM_ZERO: Domain = Domain::Real(Some(0), None);

/// Fractional numbers of the board's jumps, in its order, that turn the start into a finish and
/// meet the duties. If there are none, some weights refute the puzzle.
pub(crate) fn dutiful_counts(
    puzzle: &Puzzle,
    duties: &[Duty],
    budget: &Budget,
) -> Result<Option<Vec<f64>>, Limit> {
    let (board, goal) = (puzzle.board(), puzzle.goal());
    let mut program = Program::new(Sense::Minimise);
    let mut holes: BTreeMap<Hole, Vec<_>> = board.holes().iter().map(|at| (at, vec![])).collect();
    let mut served = vec![Vec::new(); duties.len()];
    for jump in board.jumps() {
        let times = program.variable(Name::Times(jump), FROM_ZERO, 0);
        for (hole, entry) in jump.holes().into_iter().zip([1, 1, -1]) {
            holes.entry(hole).or_default().push((times, entry));
        }
        for (duty, terms) in duties.iter().zip(&mut served) {
            terms.extend(duty.admits(puzzle, jump).then_some((times, 1)));
        }
    }
    let (jumps, mut filled) = (program.variables.len(), Vec::new());
    for (hole, mut terms) in holes {
        if goal.free().contains(hole) {
            let term = (program.variable(Name::Filled(hole), Domain::Real(Some(0), Some(1)), 0), 1);
            terms.push(term);
            filled.push(term);
        }
        let change =
            i32::from(puzzle.start().contains(hole)) - i32::from(goal.pegs().contains(hole));
        program.row(terms, Relation::Equal, change);
    }
    if let Some(count) = goal.count() {
        program.row(filled, Relation::Equal, (count - goal.pegs().len()) as i32);
    }
    for (duty, terms) in duties.iter().zip(served) {
        program.row(terms, Relation::AtLeast, duty.times());
    }
    match engine::solve(&program, 0, budget)? {
        Ending::Optimal(values) => Ok(Some(values[..jumps].to_vec())),
        Ending::Infeasible => Ok(None),
        _ => Err(Limit::Numerical),
    }
}

/// Weights that are checked to refute the puzzle, are kept by the transforms of `group`, and are
/// small in sum. With `most` they lie between it and its negative; without, they are a linear
/// program's, scaled until they are whole.
pub(crate) fn small_weights(
    puzzle: &Puzzle,
    duties: &[Duty],
    group: &[Transform],
    most: Option<i32>,
    budget: &Budget,
) -> Result<Option<Weights>, Limit> {
    let dual = Dual::new(puzzle, duties, group, most);
    let (Ending::Optimal(values) | Ending::Open(Some(values))) =
        engine::solve(&dual.program, NODES, budget)?
    else {
        return Ok(None);
    };
    let scaled = |scale: u32| {
        let whole = |value: f64| (value * f64::from(scale)).round() as i64;
        let weights =
            dual.parts.iter().map(|(&hole, &[up, down])| (hole, whole(values[up] - values[down])));
        let prices = duties.iter().zip(&dual.prices).map(|(&duty, &at)| (duty, whole(values[at])));
        Weights { pagoda: Pagoda::new(weights), duties: prices.filter(|due| due.1 > 0).collect() }
    };
    Ok((1..=120).map(scaled).find(|weights| weights.refute(puzzle)))
}

struct Dual {
    program: Program,
    /// The positive and the negative part of each hole's weight, which its images share.
    parts: BTreeMap<Hole, [usize; 2]>,
    prices: Vec<usize>,
}

impl Dual {
    fn new(puzzle: &Puzzle, duties: &[Duty], group: &[Transform], most: Option<i32>) -> Dual {
        let (board, goal) = (puzzle.board(), puzzle.goal());
        let up_to = |times: i32| most.map_or(FROM_ZERO, |most| Domain::Whole(0, times * most));
        let (mut program, mut parts) = (Program::new(Sense::Minimise), BTreeMap::new());
        for hole in board.holes().iter() {
            let mut images = group.iter().filter_map(|symmetry| symmetry.hole(hole));
            let shared = images.find_map(|image| parts.get(&image).copied());
            let own = shared.unwrap_or_else(|| {
                [0; 2].map(|cost| program.variable(Name::Weight(hole), up_to(1), cost))
            });
            own.iter().for_each(|&part| program.variables[part].cost += 1);
            parts.insert(hole, own);
        }
        let prices = duties.iter().map(|_| program.variable(Name::Level, up_to(3), 1)).collect();
        let mut dual = Dual { program, parts, prices };
        for jump in board.jumps() {
            let served = duties.iter().zip(&dual.prices).filter(|due| due.0.admits(puzzle, jump));
            let prices = served.map(|(_, &price)| (price, -1)).collect();
            dual.at_least(0, jump.holes().into_iter().zip([1, 1, -1]), prices);
        }

        // The lightest finish, by a level and each free hole's depth under it, as in PAG-D.
        let mut gap: Vec<_> =
            duties.iter().zip(&dual.prices).map(|(duty, &price)| (price, duty.times())).collect();
        let level = goal.count().filter(|_| !goal.free().is_empty()).map(|count| {
            let level = dual.program.variable(Name::Level, Domain::Real(None, None), 0);
            gap.push((level, (count - goal.pegs().len()) as i32));
            (level, -1)
        });
        for hole in goal.free().iter() {
            let under = dual.program.variable(Name::UnderLevel(hole), FROM_ZERO, 0);
            gap.push((under, -1));
            dual.at_least(0, [(hole, 1)], [(under, 1)].into_iter().chain(level).collect());
        }
        let start = puzzle.start().iter().map(|hole| (hole, -1));
        dual.at_least(1, start.chain(goal.pegs().iter().map(|hole| (hole, 1))), gap);
        dual
    }

    /// A row over multiples of holes' weights, and other terms.
    fn at_least(
        &mut self,
        constant: i32,
        weights: impl IntoIterator<Item = (Hole, i32)>,
        others: Vec<(usize, i32)>,
    ) {
        let mut terms = BTreeMap::from_iter(others);
        for (hole, times) in weights {
            let [up, down] = self.parts[&hole];
            *terms.entry(up).or_default() += times;
            *terms.entry(down).or_default() -= times;
        }
        terms.retain(|_, times| *times != 0);
        self.program.row(terms.into_iter().collect(), Relation::AtLeast, constant);
    }
}
