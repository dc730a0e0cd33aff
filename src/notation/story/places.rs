//! The reasons that point at a place on the board.

use super::{Figure, Story, capitalised, named};
use crate::notation::{counted, listed};
use crate::proof::reason::{Blame, Duty, Reach, Turn};
use crate::puzzle::{HoleSet, Jump, Puzzle};

pub(super) fn no_jump(puzzle: &Puzzle) -> Story {
    Story::of_one_page(
        "No peg can jump.",
        vec![
            "A jump needs two pegs side by side, with an empty hole next in line. There is no such \
             place, and this is not the finish."
                .to_owned(),
        ],
        Figure::needed(puzzle, |figure| figure),
        "The position is terminal and is not a goal.",
    )
}

/// The headline, and the last sentence, for holes that never change.
fn verdict(blame: Blame, puzzle: &Puzzle) -> (String, String) {
    let (holes, most) = (blame.holes(), *puzzle.goal().peg_range().end());
    let never_go = || capitalised(&format!("{} can never move or be taken.", named(holes, "peg")));
    let there = |joint| match holes.len() {
        1..=4 => format!("at {}", listed(holes.iter(), joint)),
        many => format!("in {many} of the holes that never change"),
    };
    match blame {
        Blame::Pegs(_) => (never_go(), format!("But the finish allows no peg {}.", there("or"))),
        Blame::Holes(_) => (
            capitalised(&format!("{} can never be filled.", named(holes, "hole"))),
            format!("But the finish needs a peg {}.", there("and")),
        ),
        Blame::TooMany(_) if holes.len() > most => {
            (never_go(), format!("But the finish has room for only {}.", counted(most, "peg")))
        }
        Blame::TooMany(_) => (
            never_go(),
            format!(
                "At least one of the other pegs stays too, but the finish has room for only {}.",
                counted(most, "peg")
            ),
        ),
    }
}

/// The start, with these holes marked and the blamed ones pointed out.
fn pointing(puzzle: &Puzzle, marked: HoleSet, blame: Blame) -> Figure {
    let start = Figure::start(puzzle);
    let stars = start.stars | (blame.holes() - start.pegs);
    Figure { marked, pointed: blame.holes(), stars, ..start }
}

pub(super) fn frozen(duty: &Duty, puzzle: &Puzzle) -> Story {
    let Some(blame) = Blame::among(duty.holes, puzzle) else { return computed(puzzle) };
    let (headline, ending) = verdict(blame, puzzle);
    let mut figures = vec![pointing(puzzle, duty.holes, blame)];
    let in_line = |jump: Jump| jump.holes().iter().any(|&at| duty.holes.contains(at));
    let argument = if !puzzle.board().jumps().any(in_line) {
        "A jump needs three holes in a line, and no such line passes through a marked hole. So \
         nothing there ever changes."
    } else if duty.turn == Turn::First && (duty.holes & puzzle.start()).is_empty() {
        "The marked holes are all empty. To jump into one of them, a peg would have to be in another \
         of them already. So they all stay empty."
    } else if duty.turn == Turn::First {
        "A jump needs a peg, a peg and an empty hole in a line. In every line through a marked \
         hole, one that is marked lacks its peg or blocks the landing. So no jump can be the first \
         to touch them, and they never change."
    } else {
        figures.push(Figure { marked: duty.holes, ..Figure::finish(puzzle) });
        "Think backward. A jump leaves two empty holes and a peg in a line. In the finish, the \
         marked holes spoil every such line through them, whatever the others hold. So no jump can \
         be the last to touch them, and a winning game never changes them."
    };
    Story::of_one_page(
        headline,
        vec![argument.to_owned(), ending],
        figures,
        "The marked holes are a window that no jump can open, or none can close, when every hole \
         outside it may hold whatever the jump needs.",
    )
}

pub(super) fn stranded(reach: &Reach, puzzle: &Puzzle) -> Story {
    let Some(blame) = reach.blame(puzzle) else { return computed(puzzle) };
    let (headline, ending) = verdict(blame, puzzle);
    let argument = format!(
        "Play can lead to only {} from here. The marked holes are the only ones that any jump on \
         the way touches; the rest stay as they are.",
        counted(reach.positions(), "position")
    );
    Story::of_one_page(
        headline,
        vec![argument, ending],
        vec![pointing(puzzle, reach.touched(), blame)],
        "Every reachable position was listed, with no pruning.",
    )
}

pub(super) fn part(holes: HoleSet, puzzle: &Puzzle) -> Story {
    let (start, wanted) = (puzzle.start(), puzzle.goal().pegs() & holes);
    let (cleared, kept_empty) = ((holes - wanted) & start, holes - wanted - start);
    let headline = match (cleared.len(), wanted.len()) {
        (1, 0) if kept_empty.is_empty() => {
            format!("The hole at {} can never be emptied.", listed(cleared.iter(), "and"))
        }
        (many, 0) if kept_empty.is_empty() => format!("These {many} pegs cannot all be cleared."),
        (0, 1) if kept_empty.is_empty() => {
            format!("No peg can ever reach {}.", listed(wanted.iter(), "and"))
        }
        (many @ 2.., 1) if kept_empty.is_empty() => format!(
            "These {many} pegs cannot all be cleared with a peg left at {}.",
            listed(wanted.iter(), "and")
        ),
        (_, 0) => format!("These {} holes cannot all be empty at once.", holes.len()),
        (_, 1) => format!(
            "No game empties {} and leaves a peg at {}.",
            match holes - wanted {
                few if few.len() <= 4 => listed(few.iter(), "and"),
                many => format!("these {} holes", many.len()),
            },
            listed(wanted.iter(), "and")
        ),
        _ => format!("These {} holes cannot all end as the finish needs.", holes.len()),
    };
    Story::of_one_page(
        headline,
        vec![
            "The trouble lies in the marked holes. Even if all the others could end in any way at \
             all, no game would leave these as the finish needs them."
                .to_owned(),
            "The solver has proved this, but has found no short argument for it.".to_owned(),
        ],
        Figure::needed(puzzle, |figure| Figure { marked: holes, ..figure }),
        "The puzzle is still infeasible with every other hole free in the finish. Holes were freed \
         one at a time, for as long as the solver could refute the rest.",
    )
}

pub(super) fn computed(puzzle: &Puzzle) -> Story {
    Story::of_one_page(
        "Every way to play fails.",
        vec![
            "The solver has ruled out every game from here, but has found no short argument that \
             covers them all at once."
                .to_owned(),
        ],
        Figure::needed(puzzle, |figure| figure),
        "The proof is an integer program over the numbers of jumps, or a complete search.",
    )
}
