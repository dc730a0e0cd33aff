//! Cuts: rows that every solution meets and that bring a little of the jumps' order back into
//! `Ax = start - finish`. They are kept in a pool, and given to a program only when it breaks them.

mod frozen;
pub(super) mod residue;
#[cfg(test)]
pub(super) mod samples;
mod window;

use std::sync::Arc;

use fxhash::FxHashSet;
use smallvec::SmallVec;

use super::balance::{Balance, Inequality};
use crate::budget::{Budget, Lease};
use crate::proof::Limit;
use crate::puzzle::{HoleSet, Puzzle, Rng};
use crate::sorting::Sorting;
use window::{MOST_HOLES, Walk, Window};

/// The windows are the blocks of these sides along any two lines of the grid.
const SHAPES: [(isize, isize); 7] = [(1, 3), (2, 2), (1, 4), (2, 3), (1, 5), (2, 4), (3, 3)];

/// Windows up to this size have their cuts on exits and entries from the beginning.
const SMALL: usize = 6;

/// The cuts to find, or to add to a program, before solving it again.
const BATCH: usize = 12;

/// A cut is worth a row if the point falls short of it by this part.
const SHORTFALL: f64 = 0.1;

/// A row that every solution meets, and the window that shows it.
#[derive(Debug)]
pub(crate) struct Cut {
    pub(super) row: Inequality,
    pub(super) window: HoleSet,
    /// Whether the window was searched from the finish.
    pub(super) backward: bool,
    /// The start, the finish's pegs and its free holes.
    made_for: [HoleSet; 3],
}

impl Cut {
    /// Whether it holds for this puzzle too, which has the same board: a window sees only its own holes.
    pub fn serves(&self, puzzle: &Puzzle) -> bool {
        let [start, pegs, free] = self.made_for;
        let differences = (start ^ puzzle.start()) | (pegs ^ puzzle.goal().pegs());
        free == puzzle.goal().free() && (differences & self.window).is_empty()
    }
}

/// A window, and how often it has given a cut.
struct Place {
    holes: SmallVec<[usize; MOST_HOLES]>,
    /// Made when it is first needed.
    window: Option<Window>,
    hits: f64,
    tries: f64,
}

pub(super) struct Cuts {
    pool: Vec<Arc<Cut>>,
    known: FxHashSet<Inequality>,
    /// The cuts that some proof has used, by address; and those of them that are news.
    used: FxHashSet<usize>,
    useful: Vec<Arc<Cut>>,
    places: Vec<Place>,
    /// The holes that windows may cover.
    watched: Vec<bool>,
    walk: Walk,
    lease: Lease,
}

impl Cuts {
    /// With those of `earlier` that serve the puzzle, and no windows yet.
    pub fn new(balance: &Balance, earlier: &[Arc<Cut>], budget: &Budget) -> Result<Cuts, Limit> {
        let mut pool: Vec<Arc<Cut>> =
            earlier.iter().filter(|cut| cut.serves(&balance.puzzle)).cloned().collect();
        let mut known = FxHashSet::default();
        pool.retain(|cut| known.insert(cut.row.clone()));
        let watched = vec![false; balance.ends.len()];
        Ok(Cuts {
            used: pool.iter().map(|cut| Arc::as_ptr(cut).addr()).collect(),
            useful: Vec::new(),
            pool,
            known,
            places: Vec::new(),
            watched,
            walk: Walk::new(),
            lease: budget.lease(0)?,
        })
    }

    /// The work done since this was last asked.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.walk.work)
    }

    pub fn note_use(&mut self, cut: &Arc<Cut>) {
        if self.used.insert(Arc::as_ptr(cut).addr()) {
            self.useful.push(cut.clone());
        }
    }

    pub fn take_useful(&mut self) -> Vec<Arc<Cut>> {
        std::mem::take(&mut self.useful)
    }

    /// Lets windows cover these holes too.
    pub fn watch(
        &mut self,
        holes: &[usize],
        balance: &Balance,
        budget: &Budget,
    ) -> Result<(), Limit> {
        let before = self.watched.clone();
        holes.iter().for_each(|&hole| self.watched[hole] = true);
        if before == self.watched {
            return Ok(());
        }
        for holes in blocks(balance) {
            let lies_in = |watched: &[bool]| holes.iter().all(|&hole| watched[hole]);
            let must_change =
                holes.iter().any(|&hole| balance.ends[hole][0] != balance.ends[hole][1]);
            if !must_change || lies_in(&before) || !lies_in(&self.watched) {
                continue;
            }
            budget.check()?;
            self.lease.grow(size_of::<Place>() + 250 * holes.len())?;
            let window = (holes.len() <= SMALL).then(|| Window::new(&holes, balance));
            for row in window
                .iter()
                .flat_map(|window| window.exits_and_entries(&mut self.walk))
                .collect::<Vec<_>>()
            {
                self.add(row, named(&holes, balance), false, balance)?;
            }
            self.walk.work += 3000;
            self.places.push(Place { holes, window, hits: 1.0, tries: 3.0 });
        }
        Ok(())
    }

    fn add(
        &mut self,
        row: Inequality,
        window: HoleSet,
        backward: bool,
        balance: &Balance,
    ) -> Result<bool, Limit> {
        let is_new = self.known.insert(row.clone());
        if is_new {
            self.lease.grow(size_of::<Cut>() + 100 + 4 * row.terms.len())?;
            let (start, goal) = (balance.puzzle.start(), balance.puzzle.goal());
            self.pool.push(Arc::new(Cut {
                row,
                window,
                backward,
                made_for: [start, goal.pegs(), goal.free()],
            }));
        }
        Ok(is_new)
    }

    /// The cuts of the pool that the point is farthest from.
    pub fn broken_by(&mut self, point: &[f64]) -> Vec<Arc<Cut>> {
        let distance = |cut: &Cut| {
            let (mut short, enough) =
                (f64::from(cut.row.least), SHORTFALL * f64::from(cut.row.least));
            for &(column, toll) in cut.row.terms.iter() {
                short -= point[usize::from(column)] * f64::from(toll);
                if short < enough {
                    return None;
                }
            }
            let length =
                cut.row.terms.iter().map(|&(_, toll)| f64::from(toll).powi(2)).sum::<f64>();
            Some(short / (length + 0.01).sqrt())
        };
        let mut broken: Vec<(f64, &Arc<Cut>)> =
            self.pool.iter().filter_map(|cut| Some((distance(cut)?, cut))).collect();
        broken.order_by(|a, b| b.0.total_cmp(&a.0));
        self.walk.work += 30 * self.pool.len() as u64;
        broken.into_iter().take(BATCH).map(|(_, cut)| cut.clone()).collect()
    }

    /// Looks for a frozen window from each end. True if the pool has grown.
    pub fn find_frozen(
        &mut self,
        point: &[f64],
        balance: &Balance,
        rng: &mut Rng,
    ) -> Result<bool, Limit> {
        let mut has_grown = false;
        for backward in [false, true] {
            if let Some((window, row)) =
                frozen::separate(balance, point, &self.watched, backward, rng)
            {
                has_grown |= self.add(row, window, backward, balance)?;
            }
            self.walk.work += 100 * point.len() as u64;
        }
        Ok(has_grown)
    }

    /// Tries up to `most` windows for tolls that cut the point off: first the small ones, those that
    /// have done well, and those where the `heat` is. True if the pool has grown.
    pub fn find_tolls(
        &mut self,
        point: &[f64],
        heat: &[f64],
        most: usize,
        balance: &Balance,
        rng: &mut Rng,
        budget: &Budget,
    ) -> Result<bool, Limit> {
        let promise = |place: &Place| {
            let heat =
                place.holes.iter().map(|&hole| heat[hole]).sum::<f64>() / place.holes.len() as f64;
            (heat + 0.01) * place.hits / place.tries
                * 0.8f64.powi(place.holes.len() as i32)
                * rng.fraction()
        };
        let mut order: Vec<(f64, usize)> = self.places.iter().map(promise).zip(0..).collect();
        order.order_by(|a, b| b.0.total_cmp(&a.0));
        self.walk.work += 60 * order.len() as u64;
        let mut found = 0;
        for (_, index) in order.into_iter().take(most) {
            budget.check()?;
            let (place, work_before) = (&mut self.places[index], self.walk.work);
            let window = place.window.get_or_insert_with(|| Window::new(&place.holes, balance));
            let cut = window.separate(point, &mut self.walk, budget)?;
            place.tries += f64::from(self.walk.work > work_before + 1000);
            if let Some(row) = cut {
                place.hits += 1.0;
                let window = named(&place.holes, balance);
                found += usize::from(self.add(row, window, false, balance)?);
            }
            if found == BATCH {
                break;
            }
        }
        Ok(found > 0)
    }
}

/// The columns that a point uses, the most used first, and then the others by chance.
fn most_used_first(point: &[f64], rng: &mut Rng) -> impl Iterator<Item = usize> + use<> {
    let key = |(column, uses): (usize, &f64)| {
        let rank = ((uses.max(0.0) + 1e-4) * (1.0 + rng.fraction() / 10.0)) as f32;
        u64::from(!rank.to_bits()) << 16 | column as u64
    };
    let mut keys: Vec<u64> = point.iter().enumerate().map(key).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| usize::from(key as u16))
}

fn named(holes: &[usize], balance: &Balance) -> HoleSet {
    holes.iter().map(|&hole| balance.matrix.holes[hole]).collect()
}

/// The rows of the holes in each block of which most lies on the board.
fn blocks(balance: &Balance) -> Vec<SmallVec<[usize; MOST_HOLES]>> {
    let (holes, axes) = (&balance.matrix.holes, balance.puzzle.board().grid().axes());
    let mut blocks = Vec::new();
    for (down, along) in
        axes.iter().flat_map(|a| axes.iter().filter(move |&b| a != b).map(move |b| (a, b)))
    {
        for (corner, (rows, columns)) in
            holes.iter().flat_map(|hole| SHAPES.map(|shape| (hole, shape)))
        {
            let row_of =
                |k: isize| {
                    let (row, column) = (k / columns, k % columns);
                    holes
                        .binary_search(&corner.offset(
                            row * down.0 + column * along.0,
                            row * down.1 + column * along.1,
                        )?)
                        .ok()
                };
            let mut block: SmallVec<[usize; MOST_HOLES]> =
                (0..rows * columns).filter_map(row_of).collect();
            if block.len() as isize * 4 >= rows * columns * 3 {
                block.order();
                blocks.push(block);
            }
        }
    }
    blocks.order();
    blocks.dedup();
    blocks
}
