//! One representative for all the symmetric images of a position.
//!
//! The symmetries keep the start and the finish, so a position wins exactly when its images do:
//! searching one of them loses no solution.

use super::bits::Bits;
use super::layout::{JumpId, Layout};
use crate::puzzle::{HoleSet, Transform};

/// The most symmetries that a board has: a hexagon's.
const MOST: usize = 12;

/// A position under each symmetry, the identity first. Only the first [`Orbits::order`] count.
pub(crate) type Images<const N: usize> = [Bits<N>; MOST];

pub(crate) struct Orbits<const N: usize> {
    group: Vec<Transform>,
    /// For each bit, and for each jump's three bits, the images: `order` in a row.
    of_bit: Vec<Bits<N>>,
    of_flip: Vec<Bits<N>>,
}

impl<const N: usize> Orbits<N> {
    pub fn new(layout: &Layout<N>, group: Vec<Transform>) -> Orbits<N> {
        Orbits::within(layout, group, layout.all)
    }

    /// For the parts of positions that lie in some holes, which the symmetries keep among themselves.
    pub fn within(layout: &Layout<N>, group: Vec<Transform>, holes: Bits<N>) -> Orbits<N> {
        let order = group.len();
        let mut orbits = Orbits { group, of_bit: Vec::new(), of_flip: Vec::new() };
        if order > 1 {
            orbits.of_bit = vec![Bits::EMPTY; Bits::<N>::LEN * order];
            for &hole in &layout.holes {
                for (index, symmetry) in orbits.group.iter().enumerate() {
                    let image = symmetry.hole(hole).map_or(HoleSet::EMPTY, HoleSet::from);
                    orbits.of_bit[layout.bit(hole) * order + index] = layout.pack(image);
                }
            }
        }
        orbits.of_flip = layout
            .flips
            .iter()
            .flat_map(|&flip| orbits.images(flip & holes).into_iter().take(order))
            .collect();
        orbits
    }

    pub fn group(&self) -> &[Transform] {
        &self.group
    }

    #[inline(always)]
    pub fn order(&self) -> usize {
        self.group.len()
    }

    #[inline(always)]
    pub fn images(&self, pegs: Bits<N>) -> Images<N> {
        match self.order() {
            1 => [pegs; MOST],
            2 if N == 1 => self.images_in::<2>(pegs),
            8 if N == 1 => self.images_in::<8>(pegs),
            _ => self.images_in_any(pegs),
        }
    }

    #[inline(never)]
    fn images_in_any(&self, pegs: Bits<N>) -> Images<N> {
        let (mut images, order) = ([Bits::EMPTY; MOST], self.order());
        pegs.for_each(|bit| add_into(&mut images, &self.of_bit[bit * order..][..order]));
        images
    }

    /// With the order known at compile time, the images stay in vector registers.
    #[inline(always)]
    fn images_in<const ORDER: usize>(&self, pegs: Bits<N>) -> Images<N> {
        let rows = self.of_bit.as_chunks::<ORDER>().0;
        let mut sum = [Bits::EMPTY; ORDER];
        pegs.for_each(
            #[inline(always)]
            |bit| add_into(&mut sum, &rows[bit]),
        );
        std::array::from_fn(|index| sum[index % ORDER])
    }

    /// The representative of the position that a jump makes of this one, or unmakes.
    #[inline(always)]
    pub fn after(&self, images: &Images<N>, jump: JumpId) -> Bits<N> {
        let jump = usize::from(jump);
        match self.order() {
            1 => images[0] ^ self.of_flip[jump],
            8 if N == 1 => least(images, &self.of_flip.as_chunks::<8>().0[jump]),
            order => least(images, &self.of_flip[jump * order..][..order]),
        }
    }

    /// Which symmetry turns the position after a jump into the given representative.
    #[inline(always)]
    pub fn symmetry_after(
        &self,
        images: &Images<N>,
        jump: JumpId,
        representative: Bits<N>,
    ) -> usize {
        let flips = &self.of_flip[usize::from(jump) * self.order()..][..self.order()];
        let matches = images
            .iter()
            .zip(flips)
            .map(|(&image, &flip)| u32::from(image ^ flip == representative));
        matches
            .zip(0..)
            .fold(0, |bits, (is_match, place)| bits | is_match << place)
            .trailing_zeros() as usize
    }

    /// The image of a set under one symmetry.
    #[inline(always)]
    pub fn image(&self, set: Bits<N>, symmetry: usize) -> Bits<N> {
        if symmetry == 0 {
            return set;
        }
        let mut image = Bits::EMPTY;
        set.for_each(|bit| image = image | self.of_bit[bit * self.order() + symmetry]);
        image
    }

    #[inline(always)]
    pub fn representative(&self, pegs: Bits<N>) -> Bits<N> {
        self.images(pegs)[..self.order()].iter().fold(pegs, |least, &image| least.min(image))
    }

    /// The number of different images of a position.
    pub fn size(&self, images: &Images<N>) -> usize {
        self.order() / images[..self.order()].iter().filter(|&&image| image == images[0]).count()
    }
}

#[inline(always)]
fn add_into<const N: usize>(sum: &mut [Bits<N>], row: &[Bits<N>]) {
    for (total, &bits) in sum.iter_mut().zip(row) {
        *total = *total ^ bits;
    }
}

#[inline(always)]
fn least<const N: usize>(images: &Images<N>, flips: &[Bits<N>]) -> Bits<N> {
    let mut least = !Bits::EMPTY;
    for (&image, &flip) in images.iter().zip(flips) {
        least = least.min(image ^ flip);
    }
    least
}
