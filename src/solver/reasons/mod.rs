//! Finds the simplest reason why a puzzle cannot be solved, by trying each kind in turn.

mod duties;
mod part;
mod weights;

use crate::budget::{Budget, Options, Stage};
use crate::proof::reason::{Blame, Diagonals, Duty, Reach, Reason, Turn, before_last, narrowed};
use crate::proof::{Limit, Proof};
use crate::puzzle::{HoleSet, Jump, Puzzle};
use crate::sorting::Sorting;

/// Playing out every line may look at this many jumps, legal or not: some 20 ms.
const JUMPS_TRIED: usize = 2_000_000;
const MOST_POSITIONS: usize = 20_000;

/// So few positions are quicker to go through than any other argument.
const FEW_POSITIONS: usize = 6;

/// Each case is several pages to read.
const MOST_CASES: usize = 4;

/// The simplest reason found, checked. A solvable puzzle has none; an impossible one may have none
/// but the solver's word. The work is bounded, whatever the limits.
pub(crate) fn reason(puzzle: &Puzzle, options: &Options) -> Result<Option<Reason>, Limit> {
    let budget = Budget::start(options);
    budget.enter(Stage::QuickTests, None);
    let found = match simplest(puzzle, &budget.quiet().with_threads(1)) {
        Err(Limit::Numerical) => None,
        found => found?,
    };
    Ok(found.filter(|reason| match *reason {
        Reason::Part(holes) => part::is_certified(puzzle, holes, options, &budget),
        _ => reason.holds(puzzle),
    }))
}

fn simplest(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Reason>, Limit> {
    let plain = [Reason::PegCount, Reason::NoJump].into_iter().find(|each| each.holds(puzzle));
    if plain.is_some() || puzzle.goal().is_met(puzzle.start()) {
        return Ok(plain);
    }
    // A peg that is stuck is easier to see than a hole that stays empty, so it comes first.
    let is_a_peg = |blame: Option<Blame>| !matches!(blame, Some(Blame::Holes(_)));
    let frozen = frozen(puzzle, budget)?;
    if let Some(duty) = frozen.filter(|duty| is_a_peg(Blame::among(duty.holes, puzzle))) {
        return Ok(Some(Reason::Frozen(duty)));
    }
    let frozen = frozen.map(Reason::Frozen);
    let is_plainer = |reach: &Reach| frozen.is_none() || is_a_peg(reach.blame(puzzle));
    if let Some(reach) = stranded(puzzle, budget).filter(is_plainer) {
        let second = match reach.positions() > FEW_POSITIONS {
            true => frozen.or_else(|| argument(puzzle, budget).unwrap_or_default()),
            false => None,
        };
        return Ok(Some(Reason::Stranded(reach, second.map(Box::new))));
    }
    if frozen.is_some() {
        return Ok(frozen);
    }
    if let Some(found) = argument(puzzle, budget)? {
        return Ok(Some(found));
    }
    match last_jumps(puzzle, budget)? {
        None => Ok(part::smallest(puzzle, budget)?.map(Reason::Part)),
        found => Ok(found),
    }
}

fn last_jumps(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Reason>, Limit> {
    let Some(cases) = before_last(puzzle).filter(|cases| cases.len() <= MOST_CASES) else {
        return Ok(None);
    };
    let reasons = cases.iter().map(|(_, case)| argument(case, budget).transpose());
    reasons.collect::<Option<Result<_, _>>>().map(|all| all.map(Reason::LastJumps)).transpose()
}

/// Colours or weights, or weights for what the colours leave.
fn argument(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Reason>, Limit> {
    if let Some(colours) = colours(puzzle) {
        return Ok(Some(colours));
    }
    if let Some(weights) = weights::plain(puzzle, budget)? {
        return Ok(Some(Reason::Weights(weights)));
    }
    let Some(narrowed) = narrowed(puzzle) else {
        return Ok(weights::with_duties(puzzle, budget)?.map(Reason::Weights));
    };
    let rest = match weights::plain(&narrowed, budget)? {
        None => weights::with_duties(&narrowed, budget)?,
        found => found,
    };
    Ok(rest.map(|weights| Reason::Narrowed(Box::new(Reason::Weights(weights)))))
}

fn colours(puzzle: &Puzzle) -> Option<Reason> {
    let mut all = Diagonals::fitting(puzzle.board());
    all.order_by_key(|&alone| !Reason::Colours(vec![alone]).holds(puzzle));
    Some(Reason::Colours(all)).filter(|colours| colours.holds(puzzle)).or_else(|| {
        match super::refute::by_counting(puzzle)? {
            Proof::PositionClass(colouring) => Some(Reason::Parity(colouring)),
            _ => None,
        }
    })
}

fn stranded(puzzle: &Puzzle, budget: &Budget) -> Option<Reach> {
    let most = MOST_POSITIONS.min(JUMPS_TRIED / puzzle.board().jumps().count().max(1));
    let _lease = budget.lease_for::<HoleSet>(4 * most).ok()?;
    Reach::explore(puzzle, most)
}

fn frozen(puzzle: &Puzzle, budget: &Budget) -> Result<Option<Duty>, Limit> {
    let jumps: Vec<Jump> = puzzle.board().jumps().collect();
    let is_blamed = |duty: &Duty| Blame::among(duty.holes, puzzle).is_some();
    for turn in [Turn::First, Turn::Last] {
        if let Some(duty) = least_closed(puzzle, turn, &jumps, is_blamed, budget)? {
            return Ok(Some(duty));
        }
    }
    Ok(None)
}

/// A set of holes that is `wanted`, in which none of the jumps can take the turn, and of which no
/// part is both.
fn least_closed(
    puzzle: &Puzzle,
    turn: Turn,
    jumps: &[Jump],
    wanted: impl Fn(&Duty) -> bool,
    budget: &Budget,
) -> Result<Option<Duty>, Limit> {
    let closed = |holes| Some(Duty { holes, turn }.closed_to(jumps, puzzle)).filter(&wanted);
    let Some(mut duty) = closed(puzzle.board().holes()) else { return Ok(None) };
    for hole in duty.holes.iter() {
        budget.check()?;
        if duty.holes.contains(hole) {
            duty = closed(duty.holes - hole.into()).unwrap_or(duty);
        }
    }
    Ok(Some(duty))
}
