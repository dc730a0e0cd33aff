//! Which positions a beam keeps. A ranking only orders positions, so it cannot make a verdict wrong.

use super::bits::Bits;
use super::layout::JumpId;
use super::one_way::OneWay;
use crate::proof::Pagoda;
use crate::puzzle::{Grid, Hole, MAX_SIDE, Puzzle};

/// Ranks are counted in this fraction of a pair of neighbours.
const UNIT: i32 = 256;

/// What a ranking cares for, beside keeping the pegs that must still go next to each other.
/// The figures came from a search over single-vacancy and scattered problems for the least width
/// that solves them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// Fill the target's holes, and clear the far parts of the board first.
    TowardTarget,
    /// Little else: good where the board's edge is the hard part.
    Compact,
    /// Spend the least of the pagoda functions' slack.
    PagodaSlack,
}

impl Style {
    /// The price of a hole that differs from the target, of a peg's distance from it, and of the
    /// whole slack of an average pagoda function.
    fn prices(self) -> [f32; 3] {
        match self {
            Style::TowardTarget => [1.5, 0.5, 0.0],
            Style::Compact => [0.25, 0.0625, 0.0],
            Style::PagodaSlack => [1.5, 0.125, 25.0],
        }
    }
}

/// A lower rank is better.
pub(crate) struct Ranking<const N: usize> {
    of_bit: Vec<i32>,
    of_jump: Vec<i32>,
    /// The holes in which the target, as the search views it, has no set peg.
    loose: Bits<N>,
}

impl<const N: usize> Ranking<N> {
    pub fn new(way: &OneWay<N>, style: Style, pagodas: &[Pagoda]) -> Ranking<N> {
        let (layout, puzzle) = (&way.space.layout, &way.space.puzzle);
        let [for_difference, for_distance, for_slack] = style.prices();
        let target = way.view(way.target);
        let may_stay = |hole: Hole| layout.single(hole).meets(target | !way.matters);
        let homes: Vec<Hole> =
            layout.holes.iter().copied().filter(|&hole| may_stay(hole)).collect();

        let mut prices = vec![0.0; Bits::<N>::LEN];
        for &hole in &layout.holes {
            prices[layout.bit(hole)] = if layout.single(hole).meets(target) {
                -for_difference
            } else if may_stay(hole) {
                0.0
            } else {
                let nearest = homes
                    .iter()
                    .map(|&home| squared_distance(puzzle.board().grid(), hole, home))
                    .min();
                for_difference + for_distance * (nearest.unwrap_or(0) as f32).sqrt()
            };
        }
        if for_slack > 0.0 {
            for (hole, share) in slack_shares(puzzle, pagodas) {
                prices[layout.bit(hole)] -= for_slack * share;
            }
        }

        let of_bit: Vec<i32> = prices.iter().map(|price| (price * UNIT as f32) as i32).collect();
        let of_jump = (layout.jumps.iter())
            .map(|jump| jump.holes().map(|hole| of_bit[layout.bit(hole)]))
            .map(|[from, over, to]| to - from - over)
            .collect();
        Ranking { of_bit, of_jump, loose: !target }
    }

    /// The part of the rank that is a sum over pegs.
    #[inline(always)]
    pub(super) fn base(&self, way: &OneWay<N>, pegs: Bits<N>) -> i32 {
        let mut sum = 0;
        way.view(pegs).for_each(
            #[inline(always)]
            |bit| sum += self.of_bit[bit],
        );
        sum
    }

    /// The rank of the position after a jump, given the [`base`](Ranking::base) of the one before.
    #[inline(always)]
    pub(super) fn after(&self, way: &OneWay<N>, pegs: Bits<N>, base: i32, jump: JumpId) -> i32 {
        let layout = &way.space.layout;
        let pairs = layout.pairs_within(way.view(layout.play(pegs, jump)) & self.loose);
        base + self.of_jump[usize::from(jump)] - UNIT * pairs as i32
    }
}

/// Each hole in reading order, with its weight as a share of a pagoda's whole slack, on average.
pub(super) fn slack_shares(puzzle: &Puzzle, pagodas: &[Pagoda]) -> Vec<(Hole, f32)> {
    let mut shares = [[0.0; MAX_SIDE]; MAX_SIDE];
    for pagoda in pagodas {
        let heaviest = pagoda.weights().map(|(_, weight)| weight.abs()).fold(1, i64::max);
        let slack = pagoda.total(puzzle.start()) - pagoda.lightest_finish(puzzle.goal());
        let share = 1.0 / (slack.max(0) as f32 + heaviest as f32) / pagodas.len() as f32;
        for (hole, weight) in pagoda.weights() {
            shares[hole.row()][hole.column()] += share * weight as f32;
        }
    }
    puzzle.board().holes().iter().map(|hole| (hole, shares[hole.row()][hole.column()])).collect()
}

pub(super) fn squared_distance(grid: Grid, a: Hole, b: Hole) -> isize {
    let (rows, columns) =
        (a.row() as isize - b.row() as isize, a.column() as isize - b.column() as isize);
    rows * rows + columns * columns - if grid == Grid::Triangular { rows * columns } else { 0 }
}
