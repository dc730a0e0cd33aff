//! The game played backward: a peg leaps an empty hole, and leaves a new peg in it.

use super::history::{Extent, Place};
use super::{Board, Hole, HoleSet, Jump, Puzzle};
use crate::sorting::Sorting;

impl Board {
    /// The jumps that could have led to these pegs. Empty holes play the part of pegs.
    pub(crate) fn unjumps(&self, pegs: HoleSet) -> impl Iterator<Item = Jump> + use<> {
        self.legal_jumps(self.holes() - pegs)
    }

    /// The holes, from the middle of the board as it is drawn to its rim.
    pub(crate) fn holes_from_centre(&self) -> Vec<Hole> {
        let extent = Extent::of(self.grid(), self.holes());
        let mut holes: Vec<Hole> = self.holes().iter().collect();
        holes.order_by_key(|&hole| {
            let place = Place::from(hole);
            (2 * (2 * place.row - extent.top - extent.bottom)).pow(2)
                + (2 * place.across(self.grid()) - extent.left - extent.right).pow(2)
        });
        holes
    }
}

impl Puzzle {
    /// Finishes to play backward from, the most central first. Where the goal leaves a choice they
    /// differ in one peg. There are none if it allows only an empty board.
    pub(crate) fn some_finishes(&self) -> Vec<HoleSet> {
        let goal = self.goal();
        let mut free = self.board().holes_from_centre();
        free.retain(|&hole| goal.free().contains(hole));
        let (least, most) = goal.peg_range().into_inner();
        match (least.max(1).min(most) - goal.pegs().len()).checked_sub(1) {
            None => Some(goal.pegs()).filter(|pegs| !pegs.is_empty()).into_iter().collect(),
            Some(others) => {
                let (fixed, last) = free.split_at(others);
                let fixed = goal.pegs() | fixed.iter().copied().collect();
                last.iter().map(|&hole| fixed | hole.into()).collect()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::puzzle::{Goal, HoleSet, StandardBoard};

    #[test]
    fn an_unjump_is_a_legal_jump_taken_back() {
        let puzzle = StandardBoard::named("english").unwrap().puzzle();
        let (board, finish) = (puzzle.board(), puzzle.goal().pegs());
        let replayed: Vec<_> =
            board.unjumps(finish).map(|jump| board.play(jump.flip(finish), jump)).collect();
        assert_eq!(replayed, [Ok(finish); 4]);
    }

    #[test]
    fn the_finishes_meet_the_goal() {
        let puzzle = StandardBoard::named("english").unwrap().puzzle();
        let (all, centre, none) = (puzzle.board().holes(), puzzle.goal().pegs(), HoleSet::EMPTY);
        for (goal, count) in [
            (Goal::exact(centre), 1),
            (Goal::exact(none), 0),
            (Goal::new(none, all, None), 33),
            (Goal::new(none, all, Some(0)), 0),
            (Goal::new(centre, all, Some(3)), 31),
        ] {
            let finishes = puzzle.with_goal(goal).unwrap().some_finishes();
            assert_eq!(finishes.len(), count, "{goal:?}");
            assert!(finishes.iter().all(|&pegs| goal.is_met(pegs)));
        }
    }
}
