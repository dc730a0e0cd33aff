//! Fits a [`Network`] to examples by gradient descent, with Kingma and Ba's Adam.

use super::network::{BLOCK, Block, Network, ONE, STAGES};
use crate::puzzle::Rng;
use crate::search::bits::Bits;
use crate::search::moves::merit::MOVE;
use crate::search::ranking::squared_distance;
use crate::search::space::Space;

/// A new unit looks at the holes within about this distance of one.
const REACH: f32 = 3.0;

/// The first guess at the moves for each jump that is left.
const MOVES_PER_JUMP: f32 = 0.55;

/// An error beyond this many moves pulls no harder.
const MOST_ERROR: f32 = 2.0;

/// How much of Adam's mean gradient, and of its mean square, is left after a step.
const DECAY: [f32; 2] = [0.9, 0.99];

/// The network in floating point. It has a row for each hole, then the bias, then a row of prices
/// for each stage. Here a peg counts a half and an empty hole minus a half, which makes the descent
/// far faster than one and nought.
pub(super) struct Trainer<const N: usize> {
    pub network: Network,
    units: usize,
    /// The bit of each hole's row, and the row of each bit.
    bits: Vec<usize>,
    rows: Vec<usize>,
    values: Vec<f32>,
    gradient: Vec<f32>,
    means: [Vec<f32>; 2],
    bases: Vec<f32>,
    steps: i32,
    /// The last example, and room for the sums of the next.
    last: Bits<N>,
    sums: Vec<Block>,
}

impl<const N: usize> Trainer<N> {
    pub fn bytes(space: &Space<N>, units: usize) -> usize {
        units * (16 * (space.layout.holes.len() + STAGES + 1) + 4 * Bits::<N>::LEN)
    }

    pub fn new(space: &Space<N>, length: usize, units: usize, rng: &mut Rng) -> Trainer<N> {
        let (layout, grid, blocks) = (&space.layout, space.puzzle.board().grid(), units / BLOCK);
        let bits: Vec<usize> = layout.holes.iter().map(|&hole| layout.bit(hole)).collect();
        let mut rows = vec![0; Bits::<N>::LEN];
        bits.iter().enumerate().for_each(|(row, &bit)| rows[bit] = row);

        let zeros = vec![0.0; (bits.len() + 1 + STAGES) * units];
        let mut values = zeros.clone();
        for unit in 0..units {
            let centre = layout.holes[rng.below(bits.len())];
            for (row, &hole) in layout.holes.iter().enumerate() {
                let far = squared_distance(grid, hole, centre) as f32 / (2.0 * REACH * REACH);
                values[row * units + unit] = (rng.fraction() as f32 - 0.5) * (-far).exp();
            }
            let price = (rng.fraction() as f32 - 0.5) / 10.0;
            (1..=STAGES).for_each(|stage| values[(bits.len() + stage) * units + unit] = price);
        }
        let network = Network {
            blocks,
            weights: Network::rows(blocks, Bits::<N>::LEN),
            bias: Network::rows(blocks, 1),
            prices: Network::rows(blocks, STAGES),
            depths: (0..=length).map(|depth| (depth * STAGES / (length + 1), 0)).collect(),
            jumps: layout.jumps.iter().map(|jump| jump.holes().map(|at| layout.bit(at))).collect(),
        };
        let mut trainer = Trainer {
            network,
            units,
            bits,
            rows,
            values,
            means: [zeros.clone(), zeros.clone()],
            gradient: zeros,
            bases: (0..=length).map(|depth| (length - depth) as f32 * MOVES_PER_JUMP).collect(),
            steps: 0,
            last: Bits::EMPTY,
            sums: Network::rows(blocks, 1),
        };
        trainer.publish();
        trainer
    }

    /// Notes that this position has so many moves left. An estimate that is too low pulls only with
    /// the share `caution`.
    #[inline(always)]
    pub fn add(&mut self, pegs: Bits<N>, depth: usize, moves: f32, caution: f32, rate: f32) {
        self.network.weigh(pegs, &mut self.sums);
        let error = self.network.estimate(&self.sums, depth) as f32 / MOVE as f32 - moves;
        let error = error.clamp(-MOST_ERROR, MOST_ERROR) * if error < 0.0 { caution } else { 1.0 };
        self.bases[depth] -= rate * error;

        // A hole's gradient is the bias's, summed over the examples in which it has a peg. So it
        // needs touching only when the peg comes or goes, which within a game is seldom.
        let (units, bias) = (self.units, self.bits.len() * self.units);
        let (of_holes, rest) = self.gradient.split_at_mut(bias);
        let (of_bias, of_prices) = rest.split_at_mut(units);
        (pegs ^ self.last).for_each(
            #[inline(always)]
            |bit| {
                let sign = if pegs.meets(Bits::single(bit)) { -1.0 } else { 1.0 };
                add_times(&mut of_holes[self.rows[bit] * units..], sign, of_bias);
            },
        );
        self.last = pegs;

        let stage = self.network.depths[depth].0 * units;
        let prices = self.values[bias + units + stage..].as_chunks::<BLOCK>().0;
        let of_prices = of_prices[stage..].as_chunks_mut::<BLOCK>().0;
        let of_bias = of_bias.as_chunks_mut::<BLOCK>().0;
        for (((sums, prices), of_prices), of_bias) in
            self.sums.iter().zip(prices).zip(of_prices).zip(of_bias)
        {
            for unit in 0..BLOCK {
                let sum = f32::from(sums.0[unit].max(0));
                of_prices[unit] += error / ONE as f32 * sum;
                of_bias[unit] += if sum > 0.0 { error } else { 0.0 } * prices[unit];
            }
        }
    }

    /// Moves toward the examples that were added since the last step.
    #[inline(always)]
    pub fn step(&mut self, rate: f32) {
        let (of_holes, rest) = self.gradient.split_at_mut(self.bits.len() * self.units);
        for (row, &bit) in of_holes.chunks_mut(self.units).zip(&self.bits) {
            let input = if self.last.meets(Bits::single(bit)) { 0.5 } else { -0.5 };
            add_times(row, input, &rest[..self.units]);
        }
        self.steps += 1;
        let [mean_share, square_share] = DECAY.map(|decay| 1.0 - decay.powi(self.steps));
        let rate = rate * square_share.sqrt() / mean_share;
        let [means, squares] = &mut self.means;
        let each =
            self.values.iter_mut().zip(&mut self.gradient).zip(means.iter_mut().zip(squares));
        for ((value, gradient), (mean, square)) in each {
            // The small terms keep idle units from subnormal numbers, which are slow.
            *mean = DECAY[0] * *mean + (1.0 - DECAY[0]) * *gradient + 1e-12;
            *square = DECAY[1] * *square + (1.0 - DECAY[1]) * *gradient * *gradient + 1e-10;
            *value -= rate * *mean / square.sqrt();
            *gradient = 0.0;
        }
        self.publish();
    }

    /// Brings the network up to date.
    #[inline(always)]
    fn publish(&mut self) {
        let (network, units) = (&mut self.network, self.units);
        let (of_holes, rest) = self.values.split_at(self.bits.len() * units);
        let mut bias = rest[..units].to_vec();
        for (row, &bit) in of_holes.chunks(units).zip(&self.bits) {
            round(row, &mut network.weights[bit * network.blocks..]);
            add_times(&mut bias, -0.5, row);
        }
        round(&bias, &mut network.bias);
        round(&rest[units..], &mut network.prices);
        for (depth, base) in network.depths.iter_mut().zip(&self.bases) {
            depth.1 = (base * MOVE as f32) as i32;
        }
    }
}

#[inline(always)]
fn add_times(sums: &mut [f32], times: f32, row: &[f32]) {
    for (sum, value) in sums.iter_mut().zip(row) {
        *sum += times * value;
    }
}

#[inline(always)]
fn round(values: &[f32], blocks: &mut [Block]) {
    // Adding this leaves the nearest whole number in the low bits. A cast is not vectorised.
    const SHIFT: f32 = (3 << 22) as f32;
    for (block, values) in blocks.iter_mut().zip(values.as_chunks::<BLOCK>().0) {
        for (whole, value) in block.0.iter_mut().zip(values) {
            *whole = (value * ONE as f32 + SHIFT).to_bits() as i16;
        }
    }
}
