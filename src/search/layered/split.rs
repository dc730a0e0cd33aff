//! Which holes make a position's tail, and how the symmetries act on heads and tails.

use crate::puzzle::{Hole, HoleSet, Transform};
use crate::search::bits::Bits;
use crate::search::layout::JumpId;
use crate::search::orbits::Orbits;
use crate::search::space::Space;
use crate::sorting::Sorting;

/// The pegs in the tail's holes.
pub(super) type Tail = u16;
pub(super) const TAILS: usize = 1 << Tail::BITS;

/// A function of a tail that is the sum of its two bytes' parts.
/// It is boxed, since it reaches 44 KiB, and each move would copy that on the stack.
pub(super) struct ByBytes<T>(pub Box<[[T; 256]; 2]>);

impl<T: Copy + std::ops::BitOr<Output = T>> ByBytes<T> {
    fn new(nothing: T, of_bit: impl Fn(usize) -> T) -> ByBytes<T> {
        let mut tables = vec![[nothing; 256]; 2];
        for (half, table) in tables.iter_mut().enumerate() {
            for bit in 0..8 {
                let part = of_bit(8 * half + bit);
                (0..1 << bit).for_each(|lower| table[1 << bit | lower] = table[lower] | part);
            }
        }
        ByBytes(tables.try_into().ok().expect("there are two tables"))
    }

    #[inline(always)]
    pub fn of(&self, tail: Tail) -> T {
        self.0[0][usize::from(tail & 0xff)] | self.0[1][usize::from(tail >> 8)]
    }
}

/// A jump's part in the tail: the holes it touches, and those of them that are full before it.
#[derive(Clone, Copy)]
pub(super) struct TailJump {
    pub touched: Tail,
    pub full_before: Tail,
}

pub(super) struct Split<const N: usize> {
    tail_bits: Vec<Bits<N>>,
    pub tail_mask: Bits<N>,
    pub pegs: ByBytes<Bits<N>>,
    /// The symmetries acting on heads. A group is kept under its head's representative, with every
    /// tail that goes with that head, even where a symmetry of the head maps one tail to another.
    pub heads: Orbits<N>,
    /// For each symmetry, a tail's image, and the tail that has it as its image.
    pub images: Vec<[ByBytes<Tail>; 2]>,
    jumps: Vec<TailJump>,
}

impl<const N: usize> Split<N> {
    pub fn new(space: &Space<N>) -> Split<N> {
        let (layout, group) = (&space.layout, space.orbits.group());
        let holes: Vec<Hole> = tail_holes(space).iter().collect();
        let tail_of = |hole: Option<Hole>| {
            holes.iter().position(|&each| Some(each) == hole).map_or(0, |bit| 1 << bit)
        };
        let tail_bits: Vec<Bits<N>> = holes.iter().map(|&hole| layout.single(hole)).collect();
        let tail_mask = layout.pack(holes.iter().copied().collect());
        let images = |symmetry: &Transform| {
            let source = |image: &Hole| {
                holes.iter().copied().find(|&hole| symmetry.hole(hole) == Some(*image))
            };
            [
                ByBytes::new(0, |bit| {
                    tail_of(holes.get(bit).and_then(|&hole| symmetry.hole(hole)))
                }),
                ByBytes::new(0, |bit| tail_of(holes.get(bit).and_then(source))),
            ]
        };
        let jumps = layout.jumps.iter().map(|jump| jump.holes().map(|hole| tail_of(Some(hole))));
        Split {
            pegs: ByBytes::new(Bits::EMPTY, |bit| {
                tail_bits.get(bit).copied().unwrap_or(Bits::EMPTY)
            }),
            heads: Orbits::within(layout, group.to_vec(), !tail_mask),
            images: group.iter().map(images).collect(),
            jumps: jumps
                .map(|[from, over, to]| TailJump {
                    touched: from | over | to,
                    full_before: from | over,
                })
                .collect(),
            tail_bits,
            tail_mask,
        }
    }

    #[inline(always)]
    pub fn jump(&self, jump: JumpId) -> TailJump {
        self.jumps[usize::from(jump)]
    }

    pub fn tail(&self, pegs: Bits<N>) -> Tail {
        self.tail_bits.iter().rev().fold(0, |tail, &bit| tail << 1 | Tail::from(pegs.meets(bit)))
    }

    /// The head and tail under which a position is kept, and the symmetry that takes it there.
    pub fn key(&self, pegs: Bits<N>) -> (Bits<N>, Tail, usize) {
        let images = self.heads.images(pegs & !self.tail_mask);
        let symmetry = (0..self.heads.order()).min_by_key(|&each| images[each]).unwrap_or(0);
        (images[symmetry], self.images[symmetry][0].of(self.tail(pegs)), symmetry)
    }
}

/// As many holes as a tail has bits, in whole orbits, near the middle of the holes that change.
fn tail_holes<const N: usize>(space: &Space<N>) -> HoleSet {
    let (puzzle, group) = (&space.puzzle, space.orbits.group());
    let changing = puzzle.start() ^ puzzle.goal().pegs();
    let (rows, columns) =
        changing.iter().fold((0, 0), |sum, hole| (sum.0 + hole.row(), sum.1 + hole.column()));
    let distance = |hole: Hole| {
        (hole.row() * changing.len()).abs_diff(rows).pow(2)
            + (hole.column() * changing.len()).abs_diff(columns).pow(2)
    };
    let mut holes = space.layout.holes.clone();
    holes.order_by_key(|&hole| (distance(hole), hole));

    // The first set of orbits to reach each size, as the orbits are taken in from the middle out.
    let mut of_size = [None; Tail::BITS as usize + 1];
    of_size[0] = Some(HoleSet::EMPTY);
    let mut taken = HoleSet::EMPTY;
    for hole in holes.into_iter().take(2 * Tail::BITS as usize) {
        let orbit =
            group.iter().filter_map(|symmetry| symmetry.hole(hole)).collect::<HoleSet>() - taken;
        taken = taken | orbit;
        for size in (orbit.len()..of_size.len()).rev() {
            of_size[size] =
                of_size[size].or(of_size[size - orbit.len()].map(|smaller| smaller | orbit));
        }
    }
    of_size.into_iter().flatten().last().unwrap_or_default()
}
