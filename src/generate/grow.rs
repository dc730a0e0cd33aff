//! Growing a start from a finish, by taking jumps back.

use fxhash::FxHashMap;

use super::Effort;
use super::rows::{Field, Rows};
use crate::proof::Limit;
use crate::puzzle::{Board, Hole, HoleSet, Rng};
use crate::sorting::Sorting;

/// One attempt at growing a start.
pub(super) struct Growth<'a> {
    pub board: &'a Board,
    /// The pegs that the start is to have.
    pub pegs: usize,
    /// Pairs of holes that must be alike in the start.
    pub twins: &'a [(Hole, Hole)],
    /// How many positions are kept after each jump.
    pub width: usize,
    /// Above 0, prefers positions that random play wins; below, those that it loses.
    pub lean: i64,
}

/// A position from which the finish can be reached.
struct Grown {
    pegs: Rows,
    /// The chance that random play wins from here through the positions kept. It takes only sums
    /// and quotients in a fixed order, which IEEE 754 makes the same on every platform.
    chance: f64,
}

impl Growth<'_> {
    /// A start that can be played down to one peg at `finish`, unless the growth gets stuck.
    pub fn run(
        &self,
        finish: Hole,
        rng: &mut Rng,
        effort: &mut Effort,
    ) -> Result<Option<HoleSet>, Limit> {
        let field = Field::new(self.board);
        let mut layer = vec![Grown { pegs: HoleSet::from(finish).into(), chance: 1.0 }];
        let mut lines = Vec::new();
        for pegs in 2..=self.pegs {
            let mut next = self.earlier(&field, &layer, effort)?;
            // Taking a jump back changes three holes, so it mends at most three pairs.
            next.retain(|grown| self.unlike_twins(&grown.pegs) <= 3 * (self.pegs - pegs));
            let mut ranked = Vec::with_capacity(next.len());
            for (index, grown) in next.iter_mut().enumerate() {
                effort.step()?;
                field.jumps(&grown.pegs, &mut lines);
                grown.chance /= lines.len() as f64;
                ranked.push((self.cost(&field, grown, pegs) + rng.below(256) as i64, index));
            }
            ranked.order();
            ranked.truncate(self.width);
            layer = ranked.iter().map(|&(_, index)| Grown { ..next[index] }).collect();
        }
        let holes = self.board.holes();
        Ok(layer
            .first()
            .map(|best| holes.iter().filter(|&hole| best.pegs.contains(hole)).collect()))
    }

    /// The positions one jump before those of the layer, in the order in which they are met.
    fn earlier(
        &self,
        field: &Field,
        layer: &[Grown],
        effort: &mut Effort,
    ) -> Result<Vec<Grown>, Limit> {
        let mut next: Vec<Grown> = Vec::new();
        let (mut places, mut lines) = (FxHashMap::default(), Vec::new());
        for later in layer {
            field.jumps(&field.holes.without(&later.pegs), &mut lines);
            for &line in &lines {
                effort.step()?;
                let mut pegs = later.pegs;
                pegs.flip(line);
                let place = *places.entry(pegs).or_insert(next.len());
                match next.get_mut(place) {
                    Some(known) => known.chance += later.chance,
                    None => next.push(Grown { pegs, chance: later.chance }),
                }
            }
        }
        Ok(next)
    }

    fn unlike_twins(&self, pegs: &Rows) -> usize {
        self.twins
            .iter()
            .filter(|&&(one, other)| pegs.contains(one) != pegs.contains(other))
            .count()
    }

    fn cost(&self, field: &Field, grown: &Grown, pegs: usize) -> i64 {
        // An empty hole that is cut off from the others can never be filled, which matters the
        // more, the fuller the board has to get.
        let crowding = (128 * self.pegs.pow(2) / self.board.holes().len().pow(2)) as i64;
        let outline = i64::from(field.outline(&field.holes.without(&grown.pegs)));
        let unlike = (self.unlike_twins(&grown.pegs) * 256 * pegs / self.pegs) as i64;
        // A float's leading bits are its logarithm, here in sixteenths of a doubling.
        let ease = (grown.chance.to_bits() >> 48) as i64;
        crowding * outline + unlike - self.lean * ease
    }
}
