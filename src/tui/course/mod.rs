//! What the lessons teach: their words, their plans of blocks, and their weights.

mod plan;
mod scripts;

pub(super) use plan::{Block, Progress};
pub(super) use scripts::{Aid, Script, Shows};

use super::open::built_in;
use crate::proof::Pagoda;
use crate::puzzle::{Hole, Puzzle};

/// By the steps from the finish. No weight is more than the next two together, so no jump gains.
const WEIGHTS: [i64; 7] = [8, 5, 3, 2, 1, 1, 0];

/// The puzzle's number in the course, and its script if it has one.
pub(super) fn find(puzzle: &Puzzle) -> Option<(usize, Option<&'static Script>)> {
    let (number, (built_in, _)) =
        (1..).zip(built_in::course()).find(|(_, each)| each.1 == *puzzle)?;
    Some((number, scripts::ALL.iter().find(|script| script.id == built_in.id)))
}

/// The weights that are taught on this puzzle, if any are.
pub(super) fn pagoda(puzzle: &Puzzle) -> Option<Pagoda> {
    let Aid::Weights(_) = find(puzzle)?.1?.aid else { return None };
    let last = puzzle.goal().pegs().iter().next()?;
    let weighed = |hole: Hole| {
        let steps = last.row().abs_diff(hole.row()) + last.column().abs_diff(hole.column());
        (hole, WEIGHTS.get(steps).copied().unwrap_or(0))
    };
    Some(Pagoda::new(puzzle.board().holes().iter().map(weighed)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::proof::Solution;
    use crate::proof::reason::loss;
    use crate::puzzle::Jump;
    use crate::puzzle::history::positions;
    use crate::store::collection;

    fn puzzle(id: &str) -> Puzzle {
        collection::find(id).unwrap().puzzle()
    }

    #[test]
    fn every_plan_wins_and_every_stage_but_a_last_jump_is_a_purge() {
        for script in scripts::ALL {
            let puzzle = puzzle(script.id);
            assert!(find(&puzzle).is_some(), "{}", script.id);
            let Aid::Plan(stages) = script.aid else { continue };
            let jumps: Vec<Jump> = stages.iter().flat_map(plan::jumps).collect();
            assert!(Solution::replay(&puzzle, jumps.clone()).is_ok(), "{}", script.id);
            for (played, pegs) in
                positions(puzzle.start(), &jumps).into_iter().enumerate().take(jumps.len())
            {
                let progress = Progress::of(stages, &puzzle, pegs).unwrap();
                assert_eq!(progress.way, jumps[played..], "{}", script.id);
                let Block { pegs, helpers, jumps } = Block::of(progress.stage);
                assert!(jumps == 1 || (pegs.len(), helpers.len()) == (jumps, 1));
            }
        }
    }

    #[test]
    fn a_recipe_has_a_step_for_every_jump() {
        for stage in scripts::ALL.iter().flat_map(|script| script.aid.stages()) {
            let steps = stage.recipe.len();
            assert!(steps == 0 || steps == plan::jumps(stage).len(), "{}", stage.words);
        }
    }

    #[test]
    fn the_central_game_by_blocks_has_its_goal_but_not_its_game_or_record() {
        let (lesson, central) = (puzzle("by-blocks"), puzzle("english"));
        assert_eq!(lesson.goal().simplified(), *central.goal());
        assert!(!lesson.same_rules(&central));
    }

    #[test]
    fn the_weights_are_a_pagoda_with_nothing_to_spare() {
        let puzzle = puzzle("pagoda");
        let pagoda = pagoda(&puzzle).unwrap();
        assert!(puzzle.board().jumps().all(|jump| loss(&pagoda, jump) >= 0));
        assert_eq!(pagoda.total(puzzle.start()), pagoda.lightest_finish(puzzle.goal()));
    }
}
