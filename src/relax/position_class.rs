//! Position classes: `Ax = start - finish` modulo 2, by elimination, on any board and grid.

use crate::proof::{Colouring, Proof};
use crate::puzzle::{Board, Goal, Hole, HoleSet, Puzzle};

fn is_odd(class: HoleSet, pegs: HoleSet) -> bool {
    (class & pegs).len() % 2 == 1
}

/// Leaves a basis of those combinations of the classes that a parity test calls even.
fn eliminate(classes: &mut Vec<HoleSet>, is_odd: impl Fn(&HoleSet) -> bool) {
    if let Some(first) = classes.iter().position(&is_odd) {
        let pivot = classes.swap_remove(first);
        for class in classes[first..].iter_mut().filter(|class| is_odd(class)) {
            *class = *class ^ pivot;
        }
    }
}

/// A basis of the sets of holes that every jump meets evenly.
fn invariants(board: &Board) -> Vec<HoleSet> {
    let mut classes: Vec<HoleSet> = board.holes().iter().map(HoleSet::from).collect();
    for jump in board.jumps() {
        eliminate(&mut classes, |class| {
            class.contains(jump.from()) ^ class.contains(jump.over()) ^ class.contains(jump.to())
        });
    }
    classes
}

/// The textbook classes: two colours of the three that run along a diagonal. They make the clearest
/// picture, so they are tried first.
fn diagonal_classes(board: &Board) -> impl Iterator<Item = HoleSet> {
    [1, 2].into_iter().flat_map(move |slope| {
        let colour = move |hole: Hole| (hole.row() + slope * hole.column()) % 3;
        (0..3).map(move |left_out| {
            board.holes().iter().filter(|&hole| colour(hole) != left_out).collect()
        })
    })
}

/// A checked proof that no finish is in the start's position class, if there is one.
pub(crate) fn separating_colouring(puzzle: &Puzzle) -> Option<Proof> {
    let (board, goal) = (puzzle.board(), puzzle.goal());
    let proves = |classes: Vec<HoleSet>| {
        Some(Proof::PositionClass(Colouring::new(classes)))
            .filter(|proof| proof.check(puzzle).is_ok())
    };
    let all = invariants(board);

    // A class that avoids the free holes has the same parity in every finish.
    let mut fixed = all.clone();
    goal.free().iter().for_each(|hole| eliminate(&mut fixed, |class| class.contains(hole)));
    let single = fixed.into_iter().find(|&class| is_odd(class, puzzle.start() ^ goal.pegs()));

    // With a set count, the free holes may be unable to make up the difference all the same.
    let several = || {
        goal.count().filter(|_| !goal.free().is_empty())?;
        let mut classes: Vec<HoleSet> = all.iter().copied().take(Colouring::MAX_CLASSES).collect();
        proves(classes.clone())?;
        for index in (0..classes.len()).rev() {
            let dropped = classes.remove(index);
            if proves(classes.clone()).is_none() {
                classes.insert(index, dropped);
            }
        }
        Some(classes)
    };
    let found = single.map(|class| vec![class]).or_else(several)?;

    let diagonal: Vec<HoleSet> = diagonal_classes(board).collect();
    let singles = diagonal.iter().map(|&class| vec![class]);
    let pairs = diagonal.chunks(3).map(|colours| colours[..2].to_vec());
    singles
        .chain(pairs)
        .filter(|classes| classes.len() <= found.len())
        .chain([found.clone()])
        .find_map(proves)
}

/// Where the finish is "one more peg, in any free hole": the free holes that the position class
/// rules out, each with the class that does so.
pub(crate) fn barred_last_holes(puzzle: &Puzzle) -> Vec<(Hole, Colouring)> {
    let goal = puzzle.goal();
    if goal.count() != Some(goal.pegs().len() + 1) {
        return Vec::new();
    }
    let (classes, change) = (invariants(puzzle.board()), puzzle.start() ^ goal.pegs());
    let barring = |hole: Hole| {
        let class = classes.iter().find(|&&class| is_odd(class, change) != class.contains(hole))?;
        Some((hole, Colouring::new(vec![*class])))
    };
    let mut barred: Vec<_> = goal.free().iter().filter_map(barring).collect();
    // A finish needs a hole to stand in.
    barred.truncate(goal.free().len() - 1);
    barred
}

/// The same puzzle with the same solutions, without the [`barred_last_holes`].
pub(crate) fn narrow_finish(puzzle: &Puzzle) -> Puzzle {
    let (goal, barred) =
        (puzzle.goal(), barred_last_holes(puzzle).into_iter().map(|(hole, _)| hole));
    let narrowed = Goal::new(goal.pegs(), goal.free() - barred.collect(), goal.count());
    puzzle.with_goal(narrowed.simplified()).unwrap_or_else(|_| puzzle.clone())
}
