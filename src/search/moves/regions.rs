//! A lower bound on the moves left, from Merson's regions.
//!
//! A region is a set of holes such that a jump over one of them starts or lands in another. While
//! it is full nothing can land in it, so only a move that begins inside can change it. Of a
//! *packing*, regions that share no hole, one move therefore opens one at most. The regions are
//! found from this definition, which makes the bound hold on every board and grid.

use std::cmp::Reverse;

use fxhash::FxHashSet;
use smallvec::SmallVec;

use crate::puzzle::{Grid, Rng};
use crate::search::bits::Bits;
use crate::search::space::Space;
use crate::sorting::Sorting;

/// The packings that are tried, on a board of one word.
const TRIES: usize = 24;

/// The most packings that are counted at once: a hexagon has as many symmetries.
const PACKINGS: usize = 12;

/// A multiple of every number of packings.
const PARTS: i32 = 24;

/// The mean number of full regions in a packing.
#[derive(Clone, Copy)]
pub(super) struct Full {
    parts: i32,
}

impl Full {
    /// Rounded up. No move lowers the mean by more than 1, so none lowers this by more.
    #[inline(always)]
    pub fn whole(self) -> i32 {
        (self.parts + PARTS - 1) / PARTS
    }

    #[inline(always)]
    pub fn priced(self, price: i32) -> i32 {
        self.parts * price / PARTS
    }
}

/// The regions whose bits lie the same distances after their first.
struct Shape<const N: usize> {
    distances: SmallVec<[u32; 6]>,
    /// The first bits of those in each packing.
    firsts: [Bits<N>; PACKINGS],
}

/// Packings that the puzzle's symmetries map to each other, so that images count the same.
pub(super) struct Regions<const N: usize> {
    shapes: Vec<Shape<N>>,
    packings: usize,
    parts_of_one: i32,
    /// No finish has more full regions in any packing.
    pub most_at_finish: i32,
}

impl<const N: usize> Regions<N> {
    /// Narrow bitboards count a dozen packings about as fast as one.
    const HAS_VECTORS: bool = N <= 2;

    pub fn new(space: &Space<N>) -> Regions<N> {
        let (layout, orbits, goal) = (&space.layout, &space.orbits, space.puzzle.goal());
        let (start, stay) = (layout.pack(space.puzzle.start()), layout.pack(goal.pegs()));
        let may_stay = stay | layout.pack(goal.free());
        let spare = (goal.peg_range().end() - goal.pegs().len()) as u32;
        let may_end_full =
            |region: Bits<N>| !region.meets(!may_stay) && (region & !stay).count() <= spare;
        // A region that a finish can leave full is kept only if that takes one of a few spare pegs.
        let mut all = smallest_regions(space);
        all.retain(|&region| !may_end_full(region) || region.meets(!stay) && spare <= 2);

        let mut rng = Rng::new(0);
        let mut tried: Vec<_> = (0..TRIES / N).map(|_| pack(&all, start, &mut rng)).collect();
        let opened =
            |packing: &Vec<Bits<N>>| packing.iter().filter(|each| !each.meets(!start)).count();
        let most = tried.iter().map(opened).max();
        tried.retain(|packing| Some(opened(packing)) == most);
        tried.order_by_key(|packing| Reverse(packing.len()));

        let order = orbits.order();
        let packings = if Self::HAS_VECTORS { PACKINGS / order * order } else { order };
        let mut regions = Regions {
            shapes: Vec::new(),
            packings,
            parts_of_one: PARTS / packings as i32,
            most_at_finish: 0,
        };
        for index in 0..packings {
            let packing = &tried[index / order % tried.len()];
            packing.iter().for_each(|&each| regions.add(index, orbits.image(each, index % order)));
            let ending_full = packing.iter().filter(|&&each| may_end_full(each)).count() as u32;
            regions.most_at_finish = regions.most_at_finish.max(ending_full.min(spare) as i32);
        }
        regions
    }

    fn add(&mut self, packing: usize, region: Bits<N>) {
        let mut bits = Vec::new();
        region.for_each(|bit| bits.push(bit));
        let (distances, first) = shape_of(&bits, Bits::<N>::LEN);
        let index = self.shapes.iter().position(|shape| shape.distances == distances);
        let index = index.unwrap_or_else(|| {
            self.shapes.push(Shape { distances, firsts: [Bits::EMPTY; PACKINGS] });
            self.shapes.len() - 1
        });
        let firsts = &mut self.shapes[index].firsts[packing];
        *firsts = *firsts | Bits::single(first);
    }

    #[inline(always)]
    pub fn full(&self, pegs: Bits<N>) -> Full {
        let mut full = [Bits::EMPTY; PACKINGS];
        let full = &mut full[..if Self::HAS_VECTORS { PACKINGS } else { self.packings }];
        for shape in &self.shapes {
            let mut here = pegs;
            for &distance in &shape.distances {
                here = here & pegs.ahead(distance);
            }
            for (full, &firsts) in full.iter_mut().zip(&shape.firsts) {
                *full = *full | firsts & here;
            }
        }
        let mut count = 0;
        for full in full {
            count += full.count();
        }
        Full { parts: count as i32 * self.parts_of_one }
    }
}

/// The distances round a ring from one of the bits to the others, and that bit. It is chosen so
/// that a shape is the same wherever it lies.
fn shape_of(bits: &[usize], ring: usize) -> (SmallVec<[u32; 6]>, usize) {
    let distance = |from: usize, to: usize| ((ring + to - from) % ring) as u32;
    let last_from =
        |index: usize| distance(bits[index], bits[(index + bits.len() - 1) % bits.len()]);
    let first = (0..bits.len()).min_by_key(|&index| last_from(index)).unwrap_or(0);
    let others = (1..bits.len()).map(|step| bits[(first + step) % bits.len()]);
    (others.map(|bit| distance(bits[first], bit)).collect(), bits[first])
}

/// The small regions that hold no other.
fn smallest_regions<const N: usize>(space: &Space<N>) -> Vec<Bits<N>> {
    let layout = &space.layout;
    // Away from the edge, a block of four or a hexagon.
    let largest = if space.puzzle.board().grid() == Grid::Square { 4 } else { 7 };
    let mut ends_across = vec![Vec::new(); Bits::<N>::LEN];
    for jump in layout.jumps.iter().filter(|jump| jump.from() < jump.to()) {
        let ends = [jump.from(), jump.to()].map(|end| layout.single(end));
        ends_across[layout.bit(jump.over())].push(ends);
    }
    let mut sets: Vec<Bits<N>> = layout.holes.iter().map(|&hole| layout.single(hole)).collect();
    let mut regions: Vec<Bits<N>> = Vec::new();
    for size in 1..=largest {
        let (mut grown, smaller) = (FxHashSet::default(), regions.len());
        for set in sets {
            // A jump across the set must be stopped by one of its ends.
            let mut across = None;
            set.for_each(|bit| {
                let mut jumps = ends_across[bit].iter();
                across = across.or_else(|| jumps.find(|[from, to]| !set.meets(*from | *to)));
            });
            match across {
                Some(ends) if size < largest => grown.extend(ends.map(|end| set | end)),
                None if regions[..smaller].iter().all(|each| each.meets(!set)) => regions.push(set),
                _ => {}
            }
        }
        sets = grown.into_iter().collect();
    }
    regions
}

/// Regions that are full at the start come first, and of them one that is in the way of few others.
fn pack<const N: usize>(all: &[Bits<N>], start: Bits<N>, rng: &mut Rng) -> Vec<Bits<N>> {
    let (mut left, mut packing) = (all.to_vec(), Vec::new());
    let mut users = vec![0; Bits::<N>::LEN];
    loop {
        users.fill(0usize);
        for region in left.iter().filter(|region| !region.meets(!start)) {
            region.for_each(|bit| users[bit] += 1);
        }
        let chosen = left.iter().copied().min_by_key(|region| {
            let mut crowd = 0;
            region.for_each(|bit| crowd += 2 * users[bit].max(1) - 1);
            (region.meets(!start), crowd + rng.below(6))
        });
        let Some(chosen) = chosen else { return packing };
        packing.push(chosen);
        left.retain(|region| !region.meets(chosen));
    }
}
