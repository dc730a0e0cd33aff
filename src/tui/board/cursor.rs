//! Moving about a board in the directions seen on the screen.

use crate::puzzle::history::Place;
use crate::puzzle::{Board, Grid, Hole, HoleSet, Step};

/// The nearest of `holes` that lies that way, or `from` if none does. Gaps are stepped over.
pub(in crate::tui) fn towards(
    grid: Grid,
    holes: HoleSet,
    from: Place,
    (down, right): Step,
) -> Place {
    // A triangle's diagonals are steeper than a square's, and the cursor keeps to them.
    let is_slanted = grid == Grid::Triangular && down != 0 && right != 0;
    let (down, spread) = if is_slanted { (2 * down, 0) } else { (down, 2) };
    let cost = |to: Place| {
        let (rows, across) = (2 * (to.row - from.row), to.across(grid) - from.across(grid));
        let (ahead, aside) = (rows * down + across * right, (rows * right - across * down).abs());
        // Between two equal choices, alternate by row, so that a triangle is descended straight.
        let lean = (across > 0) == (from.row % 2 == 0);
        (ahead > 0 && aside <= spread * ahead).then_some((ahead + 8 * aside, lean))
    };
    let reachable = holes.iter().map(Place::from).filter_map(|to| Some((cost(to)?, to)));
    reachable.min_by_key(|&(cost, _)| cost).map_or(from, |(_, to)| to)
}

/// The places on the straight way from one to another, without the first.
pub(in crate::tui) fn line(from: Place, to: Place) -> impl Iterator<Item = Place> {
    let (rows, columns) = (to.row - from.row, to.column - from.column);
    let steps = rows.abs().max(columns.abs());
    let part = move |length: isize, step: isize| (2 * length * step + steps).div_euclid(2 * steps);
    (1..=steps).map(move |step| from.step((part(rows, step), part(columns, step))))
}

/// The hole nearest to the middle of a board.
pub(in crate::tui) fn centre(board: &Board) -> Place {
    board.holes_from_centre().first().map(|&hole| hole.into()).unwrap_or_default()
}

/// The hole of the board at this place, if there is one.
pub(in crate::tui) fn hole_at(board: &Board, place: Place) -> Option<Hole> {
    place.hole().filter(|&hole| board.holes().contains(hole))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::{Jump, StandardBoard};

    #[test]
    fn on_a_triangle_a_diagonal_leads_to_the_neighbour_that_a_jump_would_take() {
        let board = StandardBoard::named("triangle15").unwrap().board();
        let go = |from: Hole, way| towards(board.grid(), board.holes(), from.into(), way);
        for jump in board.jumps() {
            assert_eq!(go(jump.from(), jump.direction(board.grid())), jump.over().into(), "{jump}");
        }
        let edge = "a1-a3".parse::<Jump>().unwrap().over();
        assert_eq!(go(edge, (-1, -1)), edge.into());
    }
}
