//! Games that come close. Whatever position one reaches makes a solvable puzzle, so nothing found
//! here needs deciding; but a narrow beam plays them, so something nearer may exist.

use fxhash::FxHashSet;

use super::Tweak;
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::history::{Picture, Place};
use crate::puzzle::{Board, Hole, HoleSet, Jump, Puzzle};
use crate::sorting::Sorting;

/// The jumps that one beam may look at.
const WORK: usize = 4_000_000;

/// Up to `most` of the smallest tweaks found, with both pictures among them if both have any.
pub(super) fn nearest(puzzle: &Puzzle, most: usize, budget: &Budget) -> Result<Vec<Tweak>, Limit> {
    let (board, goal, start) = (puzzle.board(), puzzle.goal(), puzzle.start());
    let (holes, finishes) = (board.holes(), puzzle.some_finishes());
    let aim = if goal.pegs().is_empty() { finishes.first().copied() } else { Some(goal.pegs()) };
    let (mut forward, mut backward) = (Best::default(), Best::default());
    play(board, vec![start], aim.unwrap_or_default(), budget, |pegs| {
        let fixed = pegs - goal.free();
        let loose = goal
            .count()
            .map(|count| (count - goal.pegs().len()).abs_diff(pegs.len() - fixed.len()));
        forward.offer(distance(fixed, goal.pegs()) + loose.unwrap_or(0), pegs);
    })?;
    // The backward game is the forward game of the empty holes.
    let origins = finishes.iter().map(|&pegs| holes - pegs).collect();
    play(board, origins, holes - start, budget, |empty| {
        backward.offer(distance(holes - empty, start), holes - empty);
    })?;
    let mut tweaks: Vec<Tweak> = Vec::new();
    for (picture, best) in [(Picture::Start, backward), (Picture::Finish, forward)] {
        let before = tweaks.len();
        for tweak in best.positions.into_iter().filter_map(|pegs| Tweak::new(puzzle, picture, pegs))
        {
            if tweak.size() > 0
                && tweaks.len() < before + most.div_ceil(2)
                && !tweaks.contains(&tweak)
            {
                tweaks.push(tweak);
            }
        }
    }
    tweaks.order_by_key(Tweak::size);
    tweaks.truncate(most);
    Ok(tweaks)
}

/// The pegs to move, add or take away.
fn distance(pegs: HoleSet, other: HoleSet) -> usize {
    (pegs - other).len().max((other - pegs).len())
}

/// Some of the positions at the least distance so far.
#[derive(Default)]
struct Best {
    distance: Option<usize>,
    positions: Vec<HoleSet>,
}

impl Best {
    const KEPT: usize = 32;

    fn offer(&mut self, distance: usize, pegs: HoleSet) {
        if self.distance.is_none_or(|least| distance < least) {
            *self = Best { distance: Some(distance), positions: Vec::new() };
        }
        if self.distance == Some(distance) && self.positions.len() < Best::KEPT {
            self.positions.push(pegs);
        }
    }
}

/// Plays on from `layer` until no jump is left, keeping the positions whose pegs lie closest to
/// `aim`, and shows `visit` each of them.
fn play(
    board: &Board,
    layer: Vec<HoleSet>,
    aim: HoleSet,
    budget: &Budget,
    mut visit: impl FnMut(HoleSet),
) -> Result<(), Limit> {
    let cost = |hole: Hole| {
        let apart = |other: Hole| {
            let [here, there] = [hole, other].map(Place::from);
            (2 * (here.row - there.row)).pow(2)
                + (here.across(board.grid()) - there.across(board.grid())).pow(2)
        };
        if aim.contains(hole) { -8 } else { aim.iter().map(apart).min().unwrap_or(0) }
    };
    let jumps: Vec<(Jump, isize)> = board
        .jumps()
        .map(|jump| (jump, cost(jump.to()) - cost(jump.from()) - cost(jump.over())))
        .collect();
    let depth = layer.first().map_or(0, HoleSet::len);
    let width = (WORK / (jumps.len() * depth).max(1)).clamp(4, 2000);
    let mut layer: Vec<(isize, HoleSet)> =
        layer.into_iter().take(width).map(|pegs| (pegs.iter().map(cost).sum(), pegs)).collect();
    while !layer.is_empty() {
        budget.check()?;
        let mut next = Vec::new();
        for (total, pegs) in &layer {
            let is_legal = |jump: Jump| {
                pegs.contains(jump.from())
                    && !pegs.contains(jump.to())
                    && pegs.contains(jump.over())
            };
            next.extend(
                jumps
                    .iter()
                    .filter(|each| is_legal(each.0))
                    .map(|&(jump, change)| (total + change, pegs, jump)),
            );
        }
        next.order_by_key(|each| each.0);
        let mut seen = FxHashSet::default();
        let played = next.into_iter().map(|(total, &pegs, jump)| (total, jump.flip(pegs)));
        layer = played.filter(|each| seen.insert(each.1)).take(width).collect();
        layer.iter().for_each(|each| visit(each.1));
    }
    Ok(())
}
