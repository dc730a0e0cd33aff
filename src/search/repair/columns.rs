//! The jumps that repair may use, by number, and when each may be played.

use super::timelines::{END, Time, Timelines};
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle, Rng, pegs_after};

/// The part of all time over which the jumps' earliest and latest moments are spread.
const CONE: f64 = 0.92;

/// Holes are numbered in reading order.
pub(super) struct Columns {
    pub holes: Vec<Hole>,
    pub jumps: Vec<Jump>,
    /// Each jump's from, over and to.
    pub holes_of: Vec<[usize; 3]>,
    /// A jump is played strictly between these times. One that play reaches late from the start may
    /// not come early, and likewise from the finish. Otherwise a defect far from the one vacancy
    /// starts a game of its own, and it takes a hundred times as long to be rid of.
    pub spans: Vec<(Time, Time)>,
    /// For each hole, the jumps that empty it and those that fill it.
    changing: Vec<[Vec<usize>; 2]>,
    pub free: Vec<usize>,
    pub is_free: Vec<bool>,
    pub has_set_count: bool,
}

impl Columns {
    pub fn new(puzzle: &Puzzle) -> Columns {
        let (board, goal) = (puzzle.board(), puzzle.goal());
        let holes: Vec<Hole> = board.holes().iter().collect();
        let number = |hole: Hole| holes.partition_point(|&other| other < hole);
        let all: Vec<Jump> = board.jumps().collect();
        let forward = depths(&all, puzzle.start(), HoleSet::EMPTY);
        let backward = depths(&all, board.holes() - goal.pegs(), goal.free());
        let usable = all.iter().zip(forward.into_iter().zip(backward));
        let (jumps, depths): (Vec<Jump>, Vec<(Time, Time)>) =
            usable.filter_map(|(&jump, (early, late))| Some((jump, (early?, late?)))).unzip();
        let deepest =
            depths.iter().fold((0, 0), |most, each| (each.0.max(most.0), each.1.max(most.1)));
        let unit = (f64::from(END) * CONE) as Time / (deepest.0 + deepest.1 + 4);

        let holes_of: Vec<[usize; 3]> = jumps.iter().map(|jump| jump.holes().map(number)).collect();
        let mut changing = vec![[Vec::new(), Vec::new()]; holes.len()];
        for (jump, three) in holes_of.iter().enumerate() {
            for (&hole, fills) in three.iter().zip([0, 0, 1]) {
                changing[hole][fills].push(jump);
            }
        }
        Columns {
            spans: depths.iter().map(|(early, late)| (early * unit, END - late * unit)).collect(),
            free: goal.free().iter().map(number).collect(),
            is_free: holes.iter().map(|&hole| goal.free().contains(hole)).collect(),
            has_set_count: goal.count().is_some(),
            holes,
            jumps,
            holes_of,
            changing,
        }
    }

    #[inline]
    pub fn changing(&self, hole: usize, fills: bool) -> &[usize] {
        &self.changing[hole][usize::from(fills)]
    }

    /// A hole up to two jumps away.
    pub fn wander(&self, hole: usize, rng: &mut Rng) -> usize {
        (0..2).fold(hole, |hole, _| {
            rng.pick(self.changing(hole, false))
                .map_or(hole, |jump| self.holes_of[jump][rng.below(3)])
        })
    }

    /// The timelines of those of `near` that can be used.
    pub fn timelines(&self, puzzle: &Puzzle, near: &[Jump]) -> Timelines {
        let mut lines = Timelines::new(self.first_ends(puzzle, near));
        for (jump, time) in self.timed(near) {
            if self.holes_of[jump].iter().all(|&hole| lines.of_hole[hole].has_room()) {
                lines.insert(jump, self.holes_of[jump], time);
            }
        }
        lines
    }

    /// Whether each hole starts full, and ends full in the finish most like the one `near` leaves.
    fn first_ends(&self, puzzle: &Puzzle, near: &[Jump]) -> impl Iterator<Item = (bool, bool)> {
        let (start, goal) = (puzzle.start(), puzzle.goal());
        let left = pegs_after(start, near) & goal.free();
        let spare = goal.count().map_or(left.len(), |count| count - goal.pegs().len());
        let filled: HoleSet = left.iter().chain((goal.free() - left).iter()).take(spare).collect();
        let finish = goal.pegs() | filled;
        self.holes.iter().map(move |&hole| (start.contains(hole), finish.contains(hole)))
    }

    /// The usable ones of these jumps, at times within their spans that keep the order at each hole.
    fn timed(&self, jumps: &[Jump]) -> Vec<(usize, Time)> {
        let number = |jump: &Jump| self.jumps.iter().position(|other| other == jump);
        let jumps: Vec<usize> = jumps.iter().filter_map(number).collect();
        // Every span holds the middle of time, so each jump's bounds leave a gap between them.
        let mut latest = vec![END; self.holes.len()];
        let ends: Vec<Time> = (jumps.iter().rev())
            .map(|&jump| narrow(&mut latest, self.holes_of[jump], self.spans[jump].1, Time::min))
            .collect();
        let mut earliest = vec![0; self.holes.len()];
        let timed =
            jumps.iter().zip(ends.into_iter().rev()).zip(1..).map(|((&jump, end), place)| {
                let begin =
                    narrow(&mut earliest, self.holes_of[jump], self.spans[jump].0, Time::max);
                (jump, begin + (i64::from(end - begin) * place / (jumps.len() as i64 + 1)) as Time)
            });
        timed.collect()
    }
}

/// The tightest of a jump's own bound and those of its holes, which then take it.
fn narrow(
    bounds: &mut [Time],
    holes: [usize; 3],
    own: Time,
    tighter: fn(Time, Time) -> Time,
) -> Time {
    let bound = holes.iter().map(|&hole| bounds[hole]).fold(own, tighter);
    holes.iter().for_each(|&hole| bounds[hole] = bound);
    bound
}

/// The rounds before each jump can be played, if a hole that has changed can then be either way.
fn depths(jumps: &[Jump], pegs: HoleSet, mut either_way: HoleSet) -> Vec<Option<Time>> {
    let mut depths = vec![None; jumps.len()];
    for round in 0.. {
        let before = either_way;
        for (jump, depth) in jumps.iter().zip(&mut depths).filter(|(_, depth)| depth.is_none()) {
            let can_be = |hole: Hole, full| before.contains(hole) || pegs.contains(hole) == full;
            if can_be(jump.from(), true) && can_be(jump.over(), true) && can_be(jump.to(), false) {
                *depth = Some(round);
                jump.holes().into_iter().for_each(|hole| either_way.insert(hole));
            }
        }
        if either_way == before {
            break;
        }
    }
    depths
}
