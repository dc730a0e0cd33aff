//! Cuts on windows of any size that are *frozen*: nothing in them can change until one of a few
//! jumps is played.
//!
//! Take any set of holes in which the start and the finish differ. Some action of a solution is the
//! first to touch the set, and it finds the set as the start has it. So every solution has one of
//! the actions that touch the set and agree with the start there; likewise with the finish, for the
//! last. This is the window cut with a toll of 1 on those actions. It rules out the rings of jumps
//! that feed each other, which solve the equations but can never begin.

use super::super::balance::{Balance, Inequality};
use crate::puzzle::{HoleSet, Rng};
use crate::sorting::Sorting;

/// A point is worth cutting off if it plays the jumps that thaw the window less than this.
const WORTHWHILE: f64 = 0.85;

/// A frozen window with its cut, if the point falls short of one. It begins with every hole frozen,
/// and lets in one column after another, the most used first, for as long as one of the `watched`
/// holes that must change stays frozen.
pub(super) fn separate(
    balance: &Balance,
    point: &[f64],
    watched: &[bool],
    backward: bool,
    rng: &mut Rng,
) -> Option<(HoleSet, Inequality)> {
    let must_change =
        |&hole: &usize| watched[hole] && balance.ends[hole][0] != balance.ends[hole][1];
    let mut left = (0..watched.len()).filter(must_change).count();
    let agrees = |column: usize, is_frozen: &[bool]| {
        balance.entries(column).all(|(hole, entry)| {
            !is_frozen[hole]
                || (balance.ends[hole][usize::from(backward)] != backward) == (entry > 0)
        })
    };
    let (mut is_frozen, mut is_let_in) = (vec![true; watched.len()], vec![false; point.len()]);
    let (mut thawed, mut kept_out, mut paid) = (Vec::new(), Vec::new(), 0.0);
    for column in super::most_used_first(point, rng) {
        is_let_in[column] = true;
        if !agrees(column, &is_frozen) {
            continue;
        }
        let thaw = |column: usize, is_frozen: &mut [bool], thawed: &mut Vec<usize>| {
            thawed.extend(
                balance
                    .holes_of(column)
                    .iter()
                    .filter(|&&hole| std::mem::take(&mut is_frozen[hole])),
            );
        };
        thawed.clear();
        thaw(column, &mut is_frozen, &mut thawed);
        let mut next = 0;
        while let Some(&hole) = thawed.get(next) {
            next += 1;
            for other in balance.touching[hole].iter().map(|&other| usize::from(other)) {
                if is_let_in[other] && agrees(other, &is_frozen) {
                    thaw(other, &mut is_frozen, &mut thawed);
                }
            }
        }
        let changed = thawed.iter().filter(|hole| must_change(hole)).count();
        if changed < left {
            left -= changed;
            continue;
        }
        thawed.iter().for_each(|&hole| is_frozen[hole] = true);
        is_let_in[column] = false;
        kept_out.push((column as u16, 1));
        paid += point[column];
        if paid > WORTHWHILE {
            return None;
        }
    }
    kept_out.order();
    let window = balance
        .matrix
        .holes
        .iter()
        .zip(is_frozen)
        .filter_map(|(&hole, is_frozen)| is_frozen.then_some(hole));
    (left > 0).then(|| (window.collect(), Inequality { terms: kept_out.into(), least: 1 }))
}
