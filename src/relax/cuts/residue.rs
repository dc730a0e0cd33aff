//! Cuts from remainders, which generalise the position class. Unlike a window's, they hold for all
//! whole numbers that solve the equations, so they serve RUBj without changing it.
//!
//! Add up multiples of the equations modulo a prime p, and let the sum be `Σ aₖxₖ ≡ r`, with r not 0.
//! Count an aₖ up to r as itself and a greater one as `aₖ - p`. Then the positive terms add up to r
//! or more, or else the negative ones to `r - p` or less: that is Gomory's cut. A row that bounds a
//! sum is one more equation, in which the surplus is one more whole number that is not negative.

use smallvec::{SmallVec, smallvec};

use super::super::balance::{Balance, Inequality};
use crate::puzzle::Rng;

/// A point is worth cutting off if it has less than this part of what the cut asks.
const WORTHWHILE: f64 = 0.85;

/// Adds a multiple of one vector to another, modulo P.
fn add<const P: u8>(sum: &mut [u8], times: i32, other: &[u8]) {
    let times = times.rem_euclid(P.into()) as u8;
    sum.iter_mut().zip(other).for_each(|(total, entry)| *total = (*total + times * entry) % P);
}

/// The number whose multiple of `unit`, which is not 0, is `value` modulo P.
fn ratio<const P: u8>(value: u8, unit: u8) -> u8 {
    (0..P).find(|times| times * unit % P == value).unwrap_or(0)
}

/// Cuts that the point falls short of, each with those of the `given` rows that it rests on. Primes
/// above 3 cost more than they give.
pub(in crate::relax) fn separate(
    balance: &Balance,
    given: &[&Inequality],
    point: &[f64],
    rng: &mut Rng,
) -> impl Iterator<Item = (Inequality, Vec<usize>)> + use<> {
    [modulo::<2>, modulo::<3>].map(|find| find(balance, given, point, rng)).into_iter().flatten()
}

/// By elimination, keeps the sums in which one column after another vanishes, the most used first,
/// for as long as the constant of one of them does not.
fn modulo<const P: u8>(
    balance: &Balance,
    given: &[&Inequality],
    point: &[f64],
    rng: &mut Rng,
) -> Option<(Inequality, Vec<usize>)> {
    // The entries of each column: those of the program, and then each given row's surplus.
    let mut columns: Vec<SmallVec<[(usize, i32); 4]>> =
        (0..point.len()).map(|column| balance.entries(column).collect()).collect();
    let (mut uses, mut constants) = (point.to_vec(), balance.changes.clone());
    for row in given {
        row.terms.iter().for_each(|&(column, entry)| {
            columns[usize::from(column)].push((constants.len(), entry.into()))
        });
        columns.push(smallvec![(constants.len(), -1)]);
        uses.push(row.value_at(point) - f64::from(row.least));
        constants.push(row.least);
    }
    // Each row's multiple in each of the sums, and after them the sums' constants.
    let (rows, width) = (constants.len(), constants.len().next_multiple_of(16));
    let mut table = vec![0; (rows + 1) * width];
    for (row, constant) in constants.iter().enumerate() {
        (table[row * width + row], table[rows * width + row]) =
            (1, constant.rem_euclid(P.into()) as u8);
    }
    // With the sum scaled so that r is 1, the cut is `Σ (p - aₖ)xₖ ≥ p - 1`.
    let (mut tolls, mut paid, mut entries) = (Vec::new(), 0.0, vec![0; width]);
    for column in super::most_used_first(&uses, rng) {
        entries.fill(0);
        columns[column].iter().for_each(|&(row, entry)| {
            add::<P>(&mut entries, entry, &table[row * width..][..width])
        });
        let Some(pivot) = entries.iter().position(|&entry| entry != 0) else { continue };
        let constants = &table[rows * width..];
        let times = ratio::<P>(entries[pivot], constants[pivot]);
        if entries.iter().zip(constants).all(|(&entry, constant)| entry == times * constant % P) {
            tolls.push((column, P - times));
            paid += uses[column] * f64::from(P - times);
            if paid > WORTHWHILE * f64::from(P - 1) {
                return None;
            }
            continue;
        }
        for row in table.chunks_exact_mut(width).filter(|row| row[pivot] != 0) {
            add::<P>(row, -i32::from(ratio::<P>(row[pivot], entries[pivot])), &entries);
        }
    }
    if table[rows * width..].iter().all(|&constant| constant == 0) {
        return None;
    }
    let (mut terms, mut least, mut rests_on) = (vec![0; point.len()], i32::from(P - 1), Vec::new());
    for (column, toll) in tolls {
        match column.checked_sub(point.len()) {
            None => terms[column] += i16::from(toll),
            Some(index) => {
                given[index].terms.iter().for_each(|&(column, entry)| {
                    terms[usize::from(column)] += entry * i16::from(toll)
                });
                least += given[index].least * i32::from(toll);
                rests_on.push(index);
            }
        }
    }
    Some((
        Inequality { terms: (0..).zip(terms).filter(|&(_, entry)| entry != 0).collect(), least },
        rests_on,
    ))
}
