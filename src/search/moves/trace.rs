//! The jumps that lead to a position which a sweep has reached.

use super::layer::{Entry, Layer};
use crate::budget::Budget;
use crate::proof::Limit;
use crate::puzzle::Jump;
use crate::search::bits::Bits;
use crate::search::layout::Layout;
use crate::search::one_way::{Direction, OneWay};

/// The jumps, in the order of play, between an origin and a position that lies so many moves from
/// it. `layers` are those of every smaller depth.
pub(super) fn trace<const N: usize>(
    way: &OneWay<N>,
    mut layers: &[Layer<N>],
    Entry { mut pegs, mut moves }: Entry<N>,
    budget: &Budget,
) -> Result<Vec<Jump>, Limit> {
    let (layout, orbits) = (&way.space.layout, &way.space.orbits);
    let mut steps: Vec<Vec<Jump>> = Vec::new();
    while moves > 0 {
        let (layer, earlier) =
            layers.split_last().expect("a position that was reached has a parent");
        layers = earlier;
        let images = &orbits.images(pegs)[..orbits.order()];
        for (turn, parent) in layer.iter().enumerate() {
            budget.check_now_and_then(turn)?;
            // A move fills one hole at most, which rules out nearly every position at a glance.
            let in_order = |parent, child| match way.direction {
                Direction::Forward => (parent, child),
                Direction::Backward => (child, parent),
            };
            let is_near = |&image: &Bits<N>| {
                let (before, after): (Bits<N>, Bits<N>) = in_order(parent.pegs, image);
                (after & !before).count() <= 1
            };
            if parent.moves >= moves || !images.iter().any(is_near) {
                continue;
            }
            let step = orbits.images(parent.pegs)[..orbits.order()].iter().find_map(|&image| {
                let (before, after) = in_order(image, pegs);
                Some((image, one_move(layout, before, after, None)?))
            });
            if let Some((image, mut jumps)) = step {
                jumps.reverse();
                steps.push(jumps);
                (pegs, moves) = (image, parent.moves);
                break;
            }
        }
    }
    if way.direction == Direction::Forward {
        steps.reverse();
    }
    Ok(steps.concat())
}

/// A move from one position to another that goes on from `last`, with its jumps in reverse.
fn one_move<const N: usize>(
    layout: &Layout<N>,
    pegs: Bits<N>,
    after: Bits<N>,
    last: Option<Jump>,
) -> Option<Vec<Jump>> {
    if pegs == after || (after & !pegs).count() > 1 {
        return (pegs == after).then(Vec::new);
    }
    let mut legal = Vec::new();
    layout.for_each_jump(pegs, |id| legal.push(id));
    // A peg never lands where it has taken one.
    legal.into_iter().find_map(|id| {
        let jump = layout.jump(id);
        let goes_on = last.is_none_or(|last| last.to() == jump.from());
        if !goes_on || after.meets(layout.single(jump.over())) {
            return None;
        }
        let mut jumps = one_move(layout, layout.play(pegs, id), after, Some(jump))?;
        jumps.push(jump);
        Some(jumps)
    })
}
