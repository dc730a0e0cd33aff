//! Many pagoda functions at once, one in each 16-bit lane of a vector.
//!
//! A lane holds a position's slack: its weight less that of the lightest target. No jump raises the
//! weight, so a position with a negative lane reaches no target, and dropping it loses no solution.
//!
//! Sums wrap. A position on a solution has a slack between 0 and the puzzle's whole slack, which is
//! checked to fit, so it is computed exactly; wrapping can misjudge only positions that are lost.

use super::bits::Bits;
use super::layout::{JumpId, Layout};
use crate::proof::Pagoda;

const LANES_PER_BLOCK: usize = 32;
const MOST_BLOCKS: usize = 8;
pub(crate) const MOST_LANES: usize = LANES_PER_BLOCK * MOST_BLOCKS;

type Block = [i16; LANES_PER_BLOCK];
const ZERO: Block = [0; LANES_PER_BLOCK];

/// The slack of one position in every lane.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Slack([Block; MOST_BLOCKS]);

impl Slack {
    pub fn new() -> Slack {
        Slack([ZERO; MOST_BLOCKS])
    }
}

/// A pagoda function, with the weight of the lightest target and the most slack on any solution.
pub(super) struct Lane<'a> {
    pub pagoda: &'a Pagoda,
    pub lightest_target: i128,
    pub most_slack: i128,
}

#[derive(Clone, Default)]
pub(super) struct Lanes<const N: usize> {
    /// The slack of the empty board, for each block.
    of_nothing: Vec<Block>,
    /// For each block, the weight of each bit.
    of_bit: Vec<Block>,
    /// For each jump, the weight that it loses in each block.
    of_jump: Vec<Block>,
}

impl<const N: usize> Lanes<N> {
    pub fn new<'a>(layout: &Layout<N>, lanes: impl Iterator<Item = Lane<'a>>) -> Lanes<N> {
        let lanes: Vec<Lane> =
            lanes.filter(|lane| lane.most_slack <= i16::MAX.into()).take(MOST_LANES).collect();
        let blocks = lanes.len().div_ceil(LANES_PER_BLOCK);
        let mut new = Lanes {
            of_nothing: vec![ZERO; blocks],
            of_bit: vec![ZERO; blocks * Bits::<N>::LEN],
            of_jump: vec![ZERO; blocks * layout.jumps.len()],
        };
        let mut weights = vec![0; Bits::<N>::LEN];
        for (index, lane) in lanes.iter().enumerate() {
            let (block, place) = (index / LANES_PER_BLOCK, index % LANES_PER_BLOCK);
            new.of_nothing[block][place] = -lane.lightest_target as i16;
            weights.fill(0);
            for (hole, weight) in lane.pagoda.weights() {
                weights[layout.bit(hole)] = weight;
                new.of_bit[block * Bits::<N>::LEN + layout.bit(hole)][place] = weight as i16;
            }
            for (id, jump) in layout.jumps.iter().enumerate() {
                let [from, over, to] = jump.holes().map(|hole| weights[layout.bit(hole)]);
                assert!(from + over >= to, "a lane must be a pagoda function");
                new.of_jump[id * blocks + block][place] =
                    (from + over - to).min(i16::MAX.into()) as i16;
            }
        }
        new
    }

    #[inline(always)]
    fn blocks(&self) -> usize {
        self.of_nothing.len()
    }

    #[inline(always)]
    pub fn weigh(&self, pegs: Bits<N>, slack: &mut Slack) {
        let blocks = self.of_nothing.iter().zip(self.of_bit.chunks_exact(Bits::<N>::LEN));
        for (total, (&of_nothing, of_bit)) in slack.0.iter_mut().zip(blocks) {
            let mut sum = of_nothing;
            pegs.for_each(
                #[inline(always)]
                |bit| {
                    for (lane, &weight) in sum.iter_mut().zip(&of_bit[bit]) {
                        *lane = lane.wrapping_add(weight);
                    }
                },
            );
            *total = sum;
        }
    }

    #[inline(always)]
    fn losses(&self, jump: JumpId) -> &[Block] {
        &self.of_jump[usize::from(jump) * self.blocks()..][..self.blocks()]
    }

    /// Whether every lane can pay for the jump.
    #[inline(always)]
    pub fn allow(&self, slack: &Slack, jump: JumpId) -> bool {
        let mut signs = ZERO;
        for (have, loss) in slack.0.iter().zip(self.losses(jump)) {
            for lane in 0..LANES_PER_BLOCK {
                signs[lane] |= have[lane].wrapping_sub(loss[lane]);
            }
        }
        signs.iter().fold(0, |all, &lane| all | lane) >= 0
    }

    /// Like [`allow`](Lanes::allow), and gives the slack after the jump.
    #[inline(always)]
    pub fn spend(&self, slack: &Slack, jump: JumpId, after: &mut Slack) -> bool {
        let mut signs = ZERO;
        for ((have, loss), left) in slack.0.iter().zip(self.losses(jump)).zip(&mut after.0) {
            let mut rest = *have;
            for lane in 0..LANES_PER_BLOCK {
                rest[lane] = rest[lane].wrapping_sub(loss[lane]);
                signs[lane] |= rest[lane];
            }
            *left = rest;
        }
        signs.iter().fold(0, |all, &lane| all | lane) >= 0
    }

    /// Tables for positions that are a common part and two parts named by bytes: the 256 of the
    /// one, then those of the other.
    pub fn by_bytes(&self, parts: impl Iterator<Item = Bits<N>>) -> ByteLanes {
        let (mut weights, mut slack) = (Vec::with_capacity(512 * self.blocks()), Slack::new());
        for pegs in parts {
            self.weigh(pegs, &mut slack);
            let blocks = slack.0.iter().zip(&self.of_nothing);
            weights.extend(
                blocks.map(|(sum, base)| {
                    std::array::from_fn(|lane| sum[lane].wrapping_sub(base[lane]))
                }),
            );
        }
        ByteLanes { weights, blocks: self.blocks() }
    }

    /// Raises the lightest target to the lightest of these positions, one of which every solution
    /// is known to pass through from here on.
    pub fn aim_at(&mut self, targets: impl Iterator<Item = Bits<N>>) {
        let (mut least, mut slack) =
            (Slack([[i16::MAX; LANES_PER_BLOCK]; MOST_BLOCKS]), Slack::new());
        for target in targets {
            self.weigh(target, &mut slack);
            for (least, &lane) in
                least.0.as_flattened_mut().iter_mut().zip(slack.0[..self.blocks()].as_flattened())
            {
                *least = lane.min(*least);
            }
        }
        for (base, &least) in
            self.of_nothing.as_flattened_mut().iter_mut().zip(least.0.as_flattened())
        {
            *base = base.wrapping_sub(least.max(0));
        }
    }
}

/// The weights of the parts of positions, by the value of a low byte and of a high byte.
pub(super) struct ByteLanes {
    weights: Vec<Block>,
    blocks: usize,
}

impl ByteLanes {
    /// Whether no lane is negative, given the slack of the common part.
    #[inline(always)]
    pub fn admit(&self, common: &Slack, bytes: u16) -> bool {
        let part = |index: u16| &self.weights[usize::from(index) * self.blocks..][..self.blocks];
        let mut signs = ZERO;
        for ((common, low), high) in
            common.0.iter().zip(part(bytes & 0xff)).zip(part(256 + (bytes >> 8)))
        {
            for lane in 0..LANES_PER_BLOCK {
                signs[lane] |= common[lane].wrapping_add(low[lane]).wrapping_add(high[lane]);
            }
        }
        signs.iter().fold(0, |all, &lane| all | lane) >= 0
    }
}
