//! Learns how many moves the positions of one puzzle have left, by playing it over and over.
//!
//! In each position of a game every move is estimated. The position should then be worth one more
//! than the best of them, and the network is moved toward that (temporal-difference learning). An
//! estimate only orders the positions of a beam, so it cannot make a verdict wrong.

mod network;
mod trainer;

use super::merit::MOVE;
use super::{MoveSearch, Side, Step};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::{HoleSet, Rng};
use crate::search::bits::Bits;
use crate::search::one_way::Direction;
use network::BLOCK;
pub(super) use network::Block;
pub(crate) use network::Network;
use trainer::Trainer;

/// The positions between two steps of the descent, and the first step's size.
const BATCH: usize = 64;
const RATE: f32 = 0.0035;

/// The share of what the next position turned out to be worth, beyond its estimate, that counts for
/// this one too.
const HINDSIGHT: f32 = 0.3;

/// Early games seldom end well, so giving up has a price that shows the way. In moves: for each
/// jump not made, each hole of the finish not filled, and each step from a peg to the finish; in
/// the mildest study and in the strictest.
const PER_JUMP: [f32; 2] = [0.7, 1.0];
const PER_HOLE: f32 = 1.5;
const PER_STEP: [f32; 2] = [0.02, 0.17];

/// An endgame is up to this many jumps from a finish, and this share of them go on with a move
/// where they can.
const ENDGAME: usize = 25;
const CHAINED: f32 = 0.85;

/// The moves that are looked at in one position, where pegs can wander far.
const MOST_MOVES: u64 = 1000;

/// How one network is trained.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Study {
    /// The moves to estimate.
    pub work: u64,
    /// Rounded up to whole blocks.
    pub units: usize,
    /// How far from the best move the games stray, in moves, at first and at last.
    pub temperatures: [f32; 2],
    /// Below 1, a position is valued by the better of its outcomes, as a wide beam will find them.
    pub caution: f32,
    /// From 0 to 1. A mild study finds bolder plans, which on some boards cannot be finished.
    pub strictness: f32,
    /// The share of the games that begin near the finish, and so show what leads to it.
    pub endgames: f32,
    pub seed: u64,
}

/// A position of a game.
struct Turn<const N: usize> {
    pegs: Bits<N>,
    depth: usize,
    /// One more than the estimate after its best move, or the price of giving up.
    worth: i32,
    /// The estimate after the move that was made.
    expected: i32,
}

struct Practice<'a, const N: usize> {
    side: &'a Side<'a, N>,
    trainer: Trainer<N>,
    rng: Rng,
    /// What each jump not made, and a peg in each bit, add to the price of giving up.
    per_jump: f32,
    steps: Vec<f32>,
    /// Gumbel's distribution, in parts of a move: adding it to estimates and taking the least picks
    /// each move at odds that fall exponentially with its estimate.
    noise: [f32; 256],
    stack: Vec<Step<N>>,
    sums: Vec<Block>,
    game: Vec<Turn<N>>,
    work: u64,
}

impl<const N: usize> MoveSearch<'_, N> {
    /// `finish` is the last position of any solution.
    pub fn learn(&self, study: Study, finish: HoleSet, budget: &Budget) -> Result<Network, Limit> {
        let (side, mut rng) = (self.side(Direction::Forward), Rng::new(study.seed));
        let units = study.units.max(1).next_multiple_of(BLOCK);
        let (space, length) = (side.way.space, *side.way.lengths.end());
        let _lease = budget.lease(Trainer::bytes(space, units))?;
        let trainer = Trainer::new(space, length, units, &mut rng);
        let [per_jump, per_step] =
            [PER_JUMP, PER_STEP].map(|[mild, strict]| mild + (strict - mild) * study.strictness);
        let mut steps = vec![0.0; Bits::<N>::LEN];
        for (&hole, distance) in space.layout.holes.iter().zip(self.traits.distances_to_finish()) {
            steps[space.layout.bit(hole)] = per_step * distance;
        }
        let noise =
            std::array::from_fn(|at| (-((at as f32 + 0.5) / 256.0).ln()).ln() * MOVE as f32);
        let (sums, stack, game) = (trainer.network.room(), Vec::new(), Vec::new());
        let mut practice =
            Practice { side, trainer, rng, per_jump, steps, noise, stack, sums, game, work: 0 };
        let (start, finish) = (space.layout.pack(space.puzzle.start()), space.layout.pack(finish));
        space.run(
            #[inline(always)]
            || {
                while practice.work < study.work {
                    let left = 1.0 - practice.work as f32 / study.work as f32;
                    let [first, last] = study.temperatures;
                    let (rate, mut positions) = (RATE * (left + 0.02), 0);
                    while positions < BATCH {
                        budget.check()?;
                        let is_endgame = practice.rng.fraction() < f64::from(study.endgames);
                        let pegs = if is_endgame { practice.endgame(finish) } else { start };
                        let depth = start.count().saturating_sub(pegs.count()) as usize;
                        practice.play(pegs, depth, last + (first - last) * left);
                        positions += practice.game.len().max(1);
                        practice.review(study.caution, rate);
                    }
                    practice.trainer.step(rate);
                }
                Ok(())
            },
        )?;
        Ok(practice.trainer.network)
    }
}

impl<const N: usize> Practice<'_, N> {
    /// Takes back some jumps at random.
    #[inline(never)]
    fn endgame(&mut self, mut pegs: Bits<N>) -> Bits<N> {
        let way = &self.side.way;
        let (layout, mut mover) = (&way.space.layout, None);
        for _ in 0..=self.rng.below(ENDGAME.min(*way.lengths.start())) {
            let mut jumps = Vec::new();
            layout.for_each_jump(layout.complement(pegs), |jump| jumps.push(jump));
            let chains = |&jump: &u16| Some(layout.jump(jump).to()) == mover;
            if jumps.iter().any(chains) && self.rng.fraction() < f64::from(CHAINED) {
                jumps.retain(chains);
            }
            let Some(jump) = self.rng.pick(&jumps) else { break };
            (pegs, mover) = (layout.play(pegs, jump), Some(layout.jump(jump).from()));
        }
        pegs
    }

    #[inline(always)]
    fn giving_up(&self, pegs: Bits<N>, depth: usize) -> i32 {
        let way = &self.side.way;
        let mut price = self.per_jump * way.lengths.start().abs_diff(depth) as f32
            + PER_HOLE * (way.target & !pegs).count() as f32;
        pegs.for_each(|bit| price += self.steps[bit]);
        (price * MOVE as f32) as i32
    }

    /// Plays one game.
    #[inline(always)]
    fn play(&mut self, mut pegs: Bits<N>, mut depth: usize, temperature: f32) {
        let (side, network) = (self.side, &self.trainer.network);
        let (way, length) = (&side.way, *side.way.lengths.end());
        self.game.clear();
        self.work += 1;
        while depth < length && !way.is_target(pegs, depth) {
            let mut turn = Turn { pegs, depth, worth: self.giving_up(pegs, depth), expected: 0 };
            let (mut least, enough) = (f32::INFINITY, self.work + MOST_MOVES);
            network.weigh(pegs, &mut self.sums);
            side.begin(pegs, &mut self.stack);
            while let Some(step) = self.stack.pop() {
                let (after, there) = (
                    way.space.layout.play(step.pegs, step.jump),
                    turn.depth + 1 + usize::from(step.before),
                );
                let estimate =
                    network.after(&mut self.sums, step.before.into(), step.jump.into(), there);
                let estimate = match way.is_target(after, there) {
                    true => 0,
                    false if there == length => self.giving_up(after, there),
                    false => estimate.max(MOVE),
                };
                turn.worth = turn.worth.min(MOVE + estimate);
                let felt = estimate as f32
                    + temperature * self.noise[usize::from(self.rng.next_u64() as u8)];
                if felt < least {
                    (least, pegs, depth, turn.expected) = (felt, after, there, estimate);
                }
                self.work += 1;
                if there < length && self.work < enough {
                    side.go_on(after, step, &mut self.stack);
                }
            }
            self.game.push(turn);
            if least == f32::INFINITY {
                break;
            }
        }
    }

    /// Makes examples of the game's positions, or of an image of them, from the last to the first.
    #[inline(always)]
    fn review(&mut self, caution: f32, rate: f32) {
        let orbits = &self.side.way.space.orbits;
        let (symmetry, mut next) = (self.rng.below(orbits.order()), None);
        for turn in self.game.iter().rev() {
            let surprise = next.map_or(0.0, |worth| worth - turn.expected as f32);
            let worth = turn.worth as f32 + HINDSIGHT * surprise;
            let pegs = orbits.image(turn.pegs, symmetry);
            self.trainer.add(pegs, turn.depth, worth / MOVE as f32, caution, rate);
            next = Some(worth);
        }
    }
}
