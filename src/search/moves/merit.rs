//! Which positions a beam of moves keeps. A merit only orders positions, so it cannot make a
//! verdict wrong.

use super::regions::Full;
use super::{MoveSearch, Reached};
use crate::proof::Pagoda;
use crate::puzzle::{Grid, Hole, Puzzle, Rng};
use crate::search::bits::Bits;
use crate::search::one_way::{Direction, OneWay};
use crate::search::ranking::{slack_shares, squared_distance};

/// Ranks are counted in this fraction of a move.
pub(super) const MOVE: i32 = 256;

/// The price of a hole of the target that is still to be filled, where there are several.
const UNFILLED: f32 = 0.6;

/// The price of a peg, for each factor of e in the odds against it among the opposite beam's
/// positions; and the number of those that are looked at for each depth.
const HOMING: f32 = 0.1;
const SAMPLE: usize = 300;

/// Prices, in moves.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Taste {
    /// Of a full region.
    region: f32,
    /// Of a side between a peg and an empty hole.
    side: f32,
    /// Of a peg with no neighbour.
    lone: f32,
    /// Of a peg that cannot be jumped over; less for one that can, but not along every axis.
    edge: f32,
    /// Of a peg's distance from the target.
    distance: f32,
    /// Of the whole slack of an average pagoda function.
    slack: f32,
    /// Of a peg that could be the last one, which the last move therefore cannot take.
    rival: f32,
}

impl Taste {
    /// The figures came from a search over single-vacancy problems for the fewest moves at a small
    /// width.
    pub fn usual(grid: Grid, rng: &mut Rng) -> Taste {
        Taste::of(match grid {
            Grid::Square if rng.below(2) == 0 => [0.65, 0.15, 0.1, 0.9, 0.01, 5.0, 0.25],
            Grid::Square => [0.7, 0.1, 0.2, 0.35, 0.03, 2.5, 0.05],
            Grid::Triangular => [0.6, 0.01, 0.35, 0.27, 0.05, 5.0, 0.1],
            Grid::Diagonal => [0.7, 0.01, 0.5, 0.15, 0.05, 5.0, 0.08],
        })
    }

    /// Moved by this share of the way toward a taste that is drawn from all that make sense.
    pub fn varied(self, share: f32, rng: &mut Rng) -> Taste {
        const LEAST: [f32; 7] = [0.2, -0.04, -0.05, 0.0, -0.04, 1.0, -0.3];
        const MOST: [f32; 7] = [1.0, 0.1, 0.5, 0.8, 0.1, 12.0, 0.6];
        let Taste { region, side, lone, edge, distance, slack, rival } = self;
        let mut prices = [region, side, lone, edge, distance, slack, rival];
        for ((price, least), most) in prices.iter_mut().zip(LEAST).zip(MOST) {
            *price += share * (least + (most - least) * rng.below(101) as f32 / 100.0 - *price);
        }
        Taste::of(prices)
    }

    fn of([region, side, lone, edge, distance, slack, rival]: [f32; 7]) -> Taste {
        Taste { region, side, lone, edge, distance, slack, rival }
    }
}

/// What a [`Taste`] puts its prices on, for each hole in reading order.
pub(super) struct Traits(Vec<Trait>);

struct Trait {
    edge: f32,
    /// From the finish's pegs, and from the start's empty holes.
    distances: [f32; 2],
    slack: f32,
    is_rival: bool,
}

impl Traits {
    pub fn new(puzzle: &Puzzle, pagodas: &[Pagoda]) -> Traits {
        let (board, goal) = (puzzle.board(), puzzle.goal());
        let homes = [goal.pegs() | goal.free(), board.holes() - puzzle.start()];
        let homes: [Vec<Hole>; 2] = homes.map(|holes| holes.iter().collect());
        let parity = |hole: Hole| (hole.row() % 2, hole.column() % 2);
        let axes = board.grid().axes();
        let trait_of = |(hole, slack): (Hole, f32)| {
            let has = |rows, columns| {
                hole.offset(rows, columns).is_some_and(|at| board.holes().contains(at))
            };
            let closed = axes
                .iter()
                .filter(|&&(rows, columns)| !has(rows, columns) || !has(-rows, -columns));
            let distance = |homes: &Vec<Hole>| {
                let nearest =
                    homes.iter().map(|&home| squared_distance(board.grid(), hole, home)).min();
                (nearest.unwrap_or(0) as f32).sqrt()
            };
            Trait {
                edge: closed.count() as f32 / axes.len() as f32,
                distances: homes.each_ref().map(distance),
                slack,
                is_rival: matches!(homes[0][..], [last] if parity(last) == parity(hole)),
            }
        };
        Traits(slack_shares(puzzle, pagodas).into_iter().map(trait_of).collect())
    }

    pub fn distances_to_finish(&self) -> impl Iterator<Item = f32> {
        self.0.iter().map(|each| each.distances[0])
    }
}

/// What is added to the moves made to rank a position. Less is better.
pub(crate) struct Merit<const N: usize> {
    /// For each stage of the game, the prices of the pegs in each byte of a position.
    stages: Vec<[[[i16; 256]; 8]; N]>,
    /// A stage is two to this power of depths.
    stage_bits: u32,
    /// The holes whose pegs had better keep together, as the search views them.
    loose: Bits<N>,
    region: i32,
    side: i32,
    lone: i32,
}

impl<const N: usize> Merit<N> {
    /// With a `guide` from the other end, positions that look like its own at that depth are better.
    pub fn new(
        search: &MoveSearch<N>,
        direction: Direction,
        taste: Taste,
        guide: Option<&Reached<N>>,
    ) -> Merit<N> {
        let way = &search.side(direction).way;
        let (layout, length) = (&way.space.layout, *way.lengths.end());
        // What is dear in a peg going forward is dear in an empty hole going backward.
        let (end, sign) = if direction == Direction::Forward { (0, 1.0) } else { (1, -1.0) };
        let picture = Some(way.view(way.target)).filter(|target| target.count() > 1);
        let picture = picture.unwrap_or_default();
        let mut prices = vec![0.0; Bits::<N>::LEN];
        for (&hole, each) in layout.holes.iter().zip(&search.traits.0) {
            let own = match picture.meets(layout.single(hole)) {
                true => -UNFILLED,
                false => {
                    taste.edge * each.edge
                        + taste.distance * each.distances[end]
                        + taste.rival * f32::from(each.is_rival)
                }
            };
            prices[layout.bit(hole)] = sign * (own - taste.slack * each.slack);
        }
        let most_stages = if guide.is_some() { 128 / N } else { 1 };
        let stage_bits = (length + 1).div_ceil(most_stages).next_power_of_two().ilog2();
        let stage = |stage: usize| {
            let mut prices = prices.clone();
            if let Some(guide) = guide {
                let depth = (stage << stage_bits) + (1 << stage_bits) / 2;
                home_in(&mut prices, way, guide, length.saturating_sub(depth));
            }
            let mut bytes = [[[0; 256]; 8]; N];
            by_bytes(&prices, bytes.as_flattened_mut());
            bytes
        };
        let [region, side, lone] =
            [sign * taste.region, taste.side, taste.lone].map(|price| (price * MOVE as f32) as i32);
        let stages = (0..=length >> stage_bits).map(stage).collect();
        Merit { stages, stage_bits, loose: !picture, region, side, lone }
    }

    #[inline(always)]
    pub(super) fn rank(&self, way: &OneWay<N>, (pegs, full): (Bits<N>, Full), depth: usize) -> i32 {
        let mut rank = full.priced(self.region);
        let (prices, bytes) = (self.stages[depth >> self.stage_bits].as_flattened(), pegs.bytes());
        for (prices, &byte) in prices.iter().zip(bytes.as_flattened()) {
            rank += i32::from(prices[usize::from(byte)]);
        }
        let (sides, lone) = way.space.layout.outline(way.view(pegs) & self.loose);
        rank + self.side * sides as i32 + self.lone * lone as i32
    }
}

fn home_in<const N: usize>(prices: &mut [f32], way: &OneWay<N>, guide: &Reached<N>, depth: usize) {
    let (orbits, mut pegs, mut positions) = (&way.space.orbits, vec![0u16; prices.len()], 0u16);
    for entry in guide.layers[depth].iter().take(SAMPLE) {
        for image in &orbits.images(entry.pegs)[..orbits.order()] {
            image.for_each(|bit| pegs[bit] += 1);
            positions += 1;
        }
    }
    for (price, &pegs) in prices.iter_mut().zip(&pegs).filter(|_| positions > 0) {
        let share = f32::from(pegs) / f32::from(positions);
        *price += HOMING * ((1.05 - share) / (share + 0.05)).ln();
    }
}

fn by_bytes(prices: &[f32], tables: &mut [[i16; 256]]) {
    for (table, prices) in tables.iter_mut().zip(prices.chunks(8)) {
        for byte in 1..256usize {
            let price = (prices[byte.trailing_zeros() as usize] * MOVE as f32) as i16;
            table[byte] = table[byte & (byte - 1)].saturating_add(price);
        }
    }
}
