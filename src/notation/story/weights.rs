//! A pagoda function and its duties, told as weights.

use super::{Figure, Ground, Page, Story};
use crate::notation::{counted, group_digits, listed};
use crate::proof::Pagoda;
use crate::proof::reason::{Duty, Turn, Weights, loss};
use crate::puzzle::history::Picture;
use crate::puzzle::{HoleSet, Jump, Puzzle};

/// What a jump does to the total weight.
pub(crate) fn weigh_jump(pagoda: &Pagoda, jump: Jump) -> String {
    let [from, over, to] = jump.holes().map(|hole| pagoda.weight(hole));
    let lost = match loss(pagoda, jump) {
        0 => "nothing".to_owned(),
        lost => lost.to_string(),
    };
    format!("pegs that weigh {from} and {over} become one that weighs {to}, so {lost} is lost.")
}

/// The reason in words that need no weights.
fn headline(weights: &Weights, puzzle: &Puzzle) -> String {
    let (goal, all) = (puzzle.goal(), puzzle.board().holes());
    let only = goal.pegs().iter().next().filter(|_| goal.pegs().len() == 1);
    let is_scout = goal.count().is_none() && goal.pegs() | goal.free() == all;
    let places = weights.duties.iter().map(|(duty, _)| duty.holes).filter(|&holes| holes != all);
    let places = places.fold(HoleSet::EMPTY, |union, holes| union | holes) - goal.free();
    let (to_clear, to_fill) =
        ((places & puzzle.start()) - goal.pegs(), (places & goal.pegs()) - puzzle.start());
    let mut tasks = Vec::new();
    for (verb, holes, noun) in [("clear", to_clear, "peg"), ("fill", to_fill, "hole")] {
        tasks.extend(match holes.len() {
            0 => None,
            1..=4 => Some(format!("{verb} {}", listed(holes.iter(), "and"))),
            many => Some(format!("{verb} these {}", counted(many, noun))),
        });
    }
    match only {
        Some(hole) if is_scout => format!("No peg can ever reach {hole}."),
        _ if !tasks.is_empty() => {
            format!("Every way to {} uses up pegs that the finish needs.", tasks.join(" and "))
        }
        Some(hole) => format!("Too few pegs are well placed to bring one to {hole} at the end."),
        None => "Too few pegs are well placed to make the finish.".to_owned(),
    }
}

fn weighed(pagoda: &Pagoda, puzzle: &Puzzle, figure: Figure) -> Figure {
    let detail = match figure.picture {
        Picture::Start => group_digits(pagoda.total(puzzle.start())),
        Picture::Finish => finish_weight(pagoda, puzzle),
    };
    Figure { ground: Ground::Weights(pagoda.clone()), detail: format!("weighs {detail}"), ..figure }
}

fn finish_weight(pagoda: &Pagoda, puzzle: &Puzzle) -> String {
    let bound = if puzzle.goal().free().is_empty() { "" } else { "at least " };
    format!("{bound}{}", group_digits(pagoda.lightest_finish(puzzle.goal())))
}

pub(super) fn tell(weights: &Weights, puzzle: &Puzzle) -> Story {
    let (Weights { pagoda, duties }, goal) = (weights, puzzle.goal());
    let only = goal.pegs().iter().next().filter(|_| goal.pegs().len() == 1);
    let finish = match only {
        Some(hole) if *goal.peg_range().end() == 1 => format!("The finish, one peg at {hole},"),
        Some(hole) => format!("A finish, with its peg at {hole},"),
        None if goal.count() == Some(1) => "The last peg, wherever it may stand,".to_owned(),
        None => "The finish".to_owned(),
    };
    let spare = weights.spare(puzzle);
    let totals = format!(
        "The pegs weigh {} in all. {finish} weighs {}. {}",
        group_digits(pagoda.total(puzzle.start())),
        finish_weight(pagoda, puzzle),
        match spare {
            ..0 => "That is more, so it can never be reached.".to_owned(),
            0 => "So no jump may lose any weight. But some must.".to_owned(),
            _ =>
                format!("So all the jumps together may lose only {spare}. But they must lose more."),
        }
    );
    let is_negative = pagoda.weights().any(|(_, weight)| weight < 0);
    let rule = format!(
        "Let each peg weigh the number on its hole{}. A jump swaps two pegs for one, and with these \
         numbers the one never weighs more than the two. So the total never rises.",
        if is_negative { ", even if that is below 0" } else { "" }
    );
    let mut pages = vec![Page {
        paragraphs: vec![rule, totals],
        figures: Figure::needed(puzzle, |figure| weighed(pagoda, puzzle, figure)),
    }];
    pages.extend((0..duties.len()).map(|index| duty_page(weights, index, puzzle)));
    let mut mathematics = "The weights are a pagoda function y: y(from) + y(over) ≥ y(to) for every \
        jump, so y·position never rises. It is a dual solution of the linear program Ax = start − finish, x ≥ 0."
        .to_owned();
    if !duties.is_empty() {
        mathematics += " Each list of jumps adds a row to that program, that their x sum to at least \
                        1, or 2 for a first and a last; the list's loss is the row's multiplier.";
    }
    Story { headline: headline(weights, puzzle), pages, chapters: Vec::new(), mathematics }
}

fn choice(duty: Duty, puzzle: &Puzzle) -> String {
    listed(duty.jumps(puzzle), "or")
}

/// Which jumps a duty calls for, and why.
fn calling(duty: Duty, puzzle: &Puzzle) -> String {
    let [first, last] = [Turn::First, Turn::Last].map(|turn| choice(Duty { turn, ..duty }, puzzle));
    let (hole, it, needs) = match duty.holes.len() {
        1 => ("hole", "it", "needs"),
        _ => ("holes", "them", "need"),
    };
    let must = format!("The marked {hole} must change.");
    match (duty.turn, duty.holes == puzzle.board().holes()) {
        (Turn::First, true) => format!("The next jump can only be {first}."),
        (Turn::Last, true) => {
            format!("The last jump of the game makes the finish, so it is {last}.")
        }
        (Turn::Both, true) => {
            format!("The next jump is {first}. The last, a later one, is {last}.")
        }
        (Turn::First, false) => {
            format!(
                "{must} Wherever the other pegs go, the first jump to touch {it} can only be {first}."
            )
        }
        (Turn::Last, false) => format!(
            "{must} The last jump to touch {it} must leave {it} as in the finish, so it can only be {last}."
        ),
        (Turn::Both, false) if first == last => format!(
            "The marked {hole} {needs} two jumps at least. Both the first and the last of those jumps can only be {first}."
        ),
        (Turn::Both, false) => format!(
            "The marked {hole} {needs} two jumps at least. The first of those jumps can only be {first}, and the last only {last}."
        ),
    }
}

fn duty_page(weights: &Weights, index: usize, puzzle: &Puzzle) -> Page {
    let (pagoda, (duty, price)) = (&weights.pagoda, weights.duties[index]);
    let earlier = &weights.duties[..index];
    let is_shared = |&jump: &Jump| earlier.iter().any(|(other, _)| other.admits(puzzle, jump));
    let shared: Vec<Jump> = duty.jumps(puzzle).filter(is_shared).collect();
    let mut cost = match duty.turn {
        Turn::Both => format!(
            "Each of these loses a weight of at least {price}, so the two lose {}.",
            2 * price
        ),
        _ if duty.jumps(puzzle).count() == 1 => format!("It loses a weight of at least {price}."),
        _ => format!("Each of these loses a weight of at least {price}."),
    };
    if !shared.is_empty() {
        let does = if shared.len() == 1 {
            "was listed before, and loses"
        } else {
            "were listed before, and lose"
        };
        cost += &format!(" ({} {does} enough to count again.)", listed(shared, "and"));
    }
    let dues: Vec<i128> = weights.dues().take(index + 1).collect();
    let (lost, spare) = (dues.iter().sum::<i128>(), weights.spare(puzzle));
    let sum = match dues.iter().map(i128::to_string).collect::<Vec<_>>().join(" + ") {
        sum if index > 0 => format!("{sum} = {lost}"),
        only => only,
    };
    let spare = if spare == 0 { "nothing".to_owned() } else { spare.to_string() };
    let account = if index + 1 < weights.duties.len() {
        format!("Lost so far: {sum}, with {spare} to spare.")
    } else {
        format!("Lost in all: {sum}, with {spare} to spare. So the finish cannot be reached.")
    };
    let marked = Some(duty.holes).filter(|&holes| holes != puzzle.board().holes());
    let adorn = |figure| Figure {
        marked: marked.unwrap_or_default(),
        listed: duty.jumps(puzzle).collect(),
        ..weighed(pagoda, puzzle, figure)
    };
    let figures = match duty.turn {
        Turn::First => vec![adorn(Figure::start(puzzle))],
        Turn::Last => vec![adorn(Figure::finish(puzzle))],
        Turn::Both => Figure::needed(puzzle, adorn),
    };
    Page { paragraphs: vec![calling(duty, puzzle), cost, account], figures }
}
