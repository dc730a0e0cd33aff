//! A small neural network that estimates the moves left in a position.
//!
//! Each *unit* is a weighted sum of the pegs, cut off at zero. That is the shape of what matters in
//! this game: a region that is full, a pagoda function that has fallen too low. A jump changes the
//! sums by three rows of weights, so the estimate after it costs a few vector instructions.

use crate::search::bits::Bits;
use crate::search::moves::merit::MOVE;

/// The number of units is a multiple of this.
pub(super) const BLOCK: usize = 64;

/// The parts of the game that each have their own price for every unit.
pub(super) const STAGES: usize = 8;

/// Weights, sums and prices are counted in this fraction of 1.
pub(super) const ONE: i32 = 1024;

#[derive(Clone, Copy)]
#[repr(align(64))]
pub(in crate::search::moves) struct Block(pub(super) [i16; BLOCK]);

/// Sums wrap, which at worst makes an estimate poor.
pub(crate) struct Network {
    /// The blocks of one row.
    pub(super) blocks: usize,
    /// A row for each bit of a position.
    pub(super) weights: Vec<Block>,
    /// The sums of the empty board.
    pub(super) bias: Vec<Block>,
    /// A row for each stage.
    pub(super) prices: Vec<Block>,
    /// For each depth, its stage and the estimate where no unit is active.
    pub(super) depths: Vec<(usize, i32)>,
    /// The bits of each jump: from, over and to.
    pub(super) jumps: Vec<[usize; 3]>,
}

impl Network {
    pub(super) fn rows(blocks: usize, rows: usize) -> Vec<Block> {
        vec![Block([0; BLOCK]); blocks * rows]
    }

    /// Room for the sums of a position, and of those after each jump of a move from it.
    pub(in crate::search::moves) fn room(&self) -> Vec<Block> {
        Network::rows(self.blocks, self.depths.len() + 1)
    }

    #[inline(always)]
    fn row<'a>(&self, rows: &'a [Block], index: usize) -> &'a [Block] {
        &rows[index * self.blocks..][..self.blocks]
    }

    /// Puts the sums of a position in the first row.
    #[inline(always)]
    pub(in crate::search::moves) fn weigh<const N: usize>(
        &self,
        pegs: Bits<N>,
        sums: &mut [Block],
    ) {
        for (index, (total, bias)) in sums.iter_mut().zip(&self.bias).enumerate() {
            let mut sum = bias.0;
            pegs.for_each(
                #[inline(always)]
                |bit| {
                    for (sum, &weight) in
                        sum.iter_mut().zip(&self.weights[bit * self.blocks + index].0)
                    {
                        *sum = sum.wrapping_add(weight);
                    }
                },
            );
            total.0 = sum;
        }
    }

    /// The estimate, in parts of a [`MOVE`], for the position at this depth whose sums come first.
    #[inline(always)]
    pub(super) fn estimate(&self, sums: &[Block], depth: usize) -> i32 {
        let (stage, base) = self.depths[depth];
        // In this form each pair of products is one instruction.
        let mut totals = [0i32; BLOCK / 2];
        for (sums, prices) in sums.iter().zip(self.row(&self.prices, stage)) {
            let product = |unit: usize| i32::from(sums.0[unit].max(0)) * i32::from(prices.0[unit]);
            for (pair, total) in totals.iter_mut().enumerate() {
                *total = total.wrapping_add(product(2 * pair).wrapping_add(product(2 * pair + 1)));
            }
        }
        let total = totals.iter().fold(0i32, |sum, &total| sum.wrapping_add(total));
        base + total / (ONE * ONE / MOVE)
    }

    /// Plays a jump that leads to this depth, from the sums in one row to the next row. Gives the
    /// estimate after it.
    #[inline(always)]
    pub(in crate::search::moves) fn after(
        &self,
        sums: &mut [Block],
        row: usize,
        jump: usize,
        depth: usize,
    ) -> i32 {
        let (before, after) =
            sums[row * self.blocks..][..2 * self.blocks].split_at_mut(self.blocks);
        let [from, over, to] = self.jumps[jump];
        let [from, over, to] = [
            self.row(&self.weights, from),
            self.row(&self.weights, over),
            self.row(&self.weights, to),
        ];
        for block in 0..self.blocks {
            let mut sums = before[block].0;
            for (unit, sum) in sums.iter_mut().enumerate() {
                let taken = from[block].0[unit].wrapping_add(over[block].0[unit]);
                *sum = sum.wrapping_add(to[block].0[unit]).wrapping_sub(taken);
            }
            after[block].0 = sums;
        }
        self.estimate(after, depth)
    }
}
