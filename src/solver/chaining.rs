//! Reorders a solution so that a peg keeps jumping while it can, which is easier to follow.
//!
//! Two jumps that share no hole can be swapped, so the result is the same solution.

use crate::puzzle::{HoleSet, Jump};

struct Move {
    jumps: Vec<Jump>,
    holes: HoleSet,
}

pub(super) fn chained(jumps: Vec<Jump>) -> Vec<Jump> {
    let mut moves: Vec<Move> = Vec::new();
    for jump in jumps {
        let holes = HoleSet::from_iter(jump.holes());
        let arrival = moves.iter().rposition(|earlier| earlier.holes.contains(jump.from()));
        let arrival = arrival
            .filter(|&index| moves[index].jumps.last().map(|last| last.to()) == Some(jump.from()));
        match arrival.and_then(|index| make_room(&mut moves, index, holes)) {
            Some(continued) => {
                continued.jumps.push(jump);
                continued.holes = continued.holes | holes;
            }
            None => moves.push(Move { jumps: vec![jump], holes }),
        }
    }
    moves.into_iter().flat_map(|each| each.jumps).collect()
}

/// Delays a move until after all the later ones that do not depend on it, if a jump on `holes` can
/// then follow it at once.
fn make_room(moves: &mut Vec<Move>, index: usize, holes: HoleSet) -> Option<&mut Move> {
    let (mut of_dependants, mut depends) = (HoleSet::EMPTY, vec![true]);
    for later in &moves[index + 1..] {
        let is_dependant = !(later.holes & (moves[index].holes | of_dependants)).is_empty();
        if is_dependant {
            of_dependants = of_dependants | later.holes;
        }
        depends.push(is_dependant);
    }
    if !(of_dependants & holes).is_empty() {
        return None;
    }
    let (after, before): (Vec<_>, Vec<_>) =
        moves.drain(index..).zip(depends).partition(|each| each.1);
    let place = index + before.len();
    moves.extend(before.into_iter().chain(after).map(|each| each.0));
    moves.get_mut(place)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn jumps(text: &str) -> Vec<Jump> {
        text.split(' ').map(|jump| jump.parse().unwrap()).collect()
    }

    #[test]
    fn a_move_waits_for_the_jump_that_lets_it_go_on() {
        assert_eq!(chained(jumps("a1-c1 d3-d1 c1-e1")), jumps("d3-d1 a1-c1 c1-e1"));
    }

    #[test]
    fn a_jump_that_needs_the_first_and_feeds_the_second_stays_between() {
        let solution = jumps("a1-c1 a3-a1 b3-b1 b1-b3 b3-d3 d3-d1 c1-e1");
        assert_eq!(chained(solution.clone()), solution);
    }
}
