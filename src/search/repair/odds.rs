//! What repair learns: a price for each hole, and how dear a defect is there.

use super::ROUND;
use super::columns::Columns;
use crate::puzzle::{Grid, Puzzle};

/// The weight of a defect at the centre of the defects. Lower is colder.
const DEFECT: f64 = 0.046;

/// How fast that weight falls with the distance from the centre, and up to what distance. The last
/// two defects must meet, so they are drawn together.
const PULL: f64 = 0.92;
const PULL_RANGE: f64 = 15.0;

/// A place where defects linger grows dear by this much a round, and forgets this part of it.
const LINGER: f64 = 1.25;
const FORGET: f64 = 0.016;
const DEAREST: f64 = 12.0;

/// Each visit to a defect moves its hole's price by this part.
const LEARN: f64 = 0.0047;
const HIGHEST_PRICE: f64 = 1e9;

const FITTING_SWEEPS: usize = 60;

pub(super) struct Odds {
    /// A jump is as likely as its two pegs' prices over that of the hole it lands in.
    prices: Vec<f64>,
    /// The factor for making a defect at each hole, and for mending one.
    weights: Vec<[f64; 2]>,
    /// Where each hole is drawn.
    places: Vec<[f64; 2]>,
    lingered: Vec<f64>,
    visits: Vec<u32>,
    /// The visits to each hole, in rounds.
    pub trouble: Vec<f64>,
}

impl Odds {
    pub fn new(puzzle: &Puzzle, columns: &Columns) -> Odds {
        let (holes, is_skew) = (columns.holes.len(), puzzle.board().grid() == Grid::Triangular);
        let places = columns.holes.iter().map(|hole| {
            let (row, column) = (hole.row() as f64, hole.column() as f64);
            if is_skew { [row * 0.87, column - row / 2.0] } else { [row, column] }
        });
        let mut odds = Odds {
            prices: vec![1.0; holes],
            weights: vec![[1.0; 2]; holes],
            places: places.collect(),
            lingered: vec![0.0; holes],
            visits: vec![0; holes],
            trouble: vec![0.0; holes],
        };
        odds.fit_prices(puzzle, columns);
        odds
    }

    /// Scales each price in turn, until the jumps' rates nearly solve `Ax = start - finish`.
    fn fit_prices(&mut self, puzzle: &Puzzle, columns: &Columns) {
        let (start, goal) = (puzzle.start(), puzzle.goal());
        let spare = goal.count().map(|count| count - goal.pegs().len());
        let filled = spare.map_or(0.3, |spare| spare as f64 / goal.free().len().max(1) as f64);
        for _ in 0..FITTING_SWEEPS {
            for (index, &hole) in columns.holes.iter().enumerate() {
                let [out, into] = [false, true].map(|fills| {
                    let jumps = columns.changing(index, fills).iter();
                    1e-3 + jumps.map(|&jump| self.rate(columns.holes_of[jump])).sum::<f64>()
                });
                let at_last =
                    if columns.is_free[index] { filled } else { goal.pegs().contains(hole).into() };
                // The factor f with out·f - into/f = change, in the form that does not cancel.
                let change = f64::from(start.contains(hole)) - at_last;
                let root = (change * change + 4.0 * out * into).sqrt();
                let factor = if change >= 0.0 {
                    (change + root) / (2.0 * out)
                } else {
                    2.0 * into / (root - change)
                };
                self.prices[index] = bounded(self.prices[index] * factor);
            }
        }
    }

    #[inline]
    pub fn rate(&self, [from, over, to]: [usize; 3]) -> f64 {
        self.prices[from] * self.prices[over] / self.prices[to]
    }

    /// The odds of a free hole's ending this way.
    pub fn of_ending(&self, hole: usize, full: bool) -> f64 {
        if full { self.prices[hole] } else { 1.0 / self.prices[hole] }
    }

    #[inline]
    pub fn of_defect(&self, hole: usize, is_mended: bool) -> f64 {
        self.weights[hole][usize::from(is_mended)]
    }

    /// Learns from a defect that the hole is filled too seldom, or emptied too seldom.
    #[inline]
    pub fn visit(&mut self, hole: usize, must_fill: bool) {
        self.prices[hole] *= if must_fill { 1.0 / (1.0 + LEARN) } else { 1.0 + LEARN };
        self.visits[hole] += 1;
    }

    /// Weighs the holes afresh, given those that have a defect.
    pub fn review(&mut self, faulty: &[usize]) {
        let mean = |axis: usize| {
            faulty.iter().map(|&hole| self.places[hole][axis]).sum::<f64>() / faulty.len() as f64
        };
        let centre = [mean(0), mean(1)];
        for (hole, place) in self.places.iter().enumerate() {
            let share = f64::from(std::mem::take(&mut self.visits[hole])) / ROUND;
            self.trouble[hole] += share;
            self.lingered[hole] = self.lingered[hole] * (1.0 - FORGET) + LINGER * share;
            let distance = ((place[0] - centre[0]).powi(2) + (place[1] - centre[1]).powi(2)).sqrt();
            let weight = DEFECT
                * (-self.lingered[hole].min(DEAREST) - PULL * distance.min(PULL_RANGE)).exp();
            self.weights[hole] = [weight, 1.0 / weight];
            self.prices[hole] = bounded(self.prices[hole]);
        }
    }
}

fn bounded(price: f64) -> f64 {
    price.clamp(1.0 / HIGHEST_PRICE, HIGHEST_PRICE)
}
