//! From a run of names to the jumps that it stands for.

use super::Play;
use crate::notation::clean_text;
use crate::notation::jumps::runs::{Joint, Stage, Target};
use crate::puzzle::{Hole, Jump};

/// One jump as it was written, and what it is on the board or why it is none.
pub(super) struct Leap<'r> {
    ends: [&'r Stage<'r>; 2],
    pub jump: Result<Jump, String>,
}

impl Play<'_> {
    /// The jumps of a run. Names that are all joined alike may be a chain, pairs or triples.
    pub(super) fn leaps<'r>(&self, run: &'r [Stage<'r>]) -> Vec<Leap<'r>> {
        let chain = self.chain(run);
        let is_plain = run[1..].iter().all(|it| {
            it.joint == run[1].joint
                && it.joint != Joint::Over
                && matches!(it.target, Target::Hole(_))
        });
        if run.len() < 3 || !is_plain {
            return chain;
        }
        let groups = |size: usize, step: usize, to: usize| {
            let leap = |names: &'r [Stage<'r>]| {
                let jump = self.between(self.hole(&names[0]), &names[to]);
                let is_over =
                    |jump: &Jump| size == 2 || self.hole(&names[3 - to]) == Ok(jump.over());
                Leap {
                    ends: [&names[0], &names[to]],
                    jump: jump
                        .and_then(|it| if is_over(&it) { Ok(it) } else { Err(String::new()) }),
                }
            };
            (run.len() - size)
                .is_multiple_of(step)
                .then(|| run.windows(size).step_by(step).map(leap).collect::<Vec<_>>())
        };
        let is_linked = !matches!(run[1].joint, Joint::Loose(_));
        let is_legal = |leaps: &Vec<Leap>| {
            let play =
                |pegs, leap: &Leap| self.puzzle.board().play(pegs, *leap.jump.as_ref().ok()?).ok();
            leaps.iter().try_fold(self.pegs, play).is_some()
        };
        let ways =
            [Some(chain), groups(2, 2, 1), groups(3, 3, 2), groups(3, 2, 2), groups(3, 3, 1)]
                .into_iter()
                .flatten();
        let mut fitting: Vec<_> = ways.filter(|leaps| self.fit(leaps) == leaps.len()).collect();
        match fitting.iter().position(is_legal) {
            Some(at) => fitting.swap_remove(at),
            None if !fitting.is_empty() => fitting.swap_remove(0),
            None if is_linked || run.len() == 3 => self.chain(run),
            None => groups(2, 2, 1).unwrap_or_default(),
        }
    }

    /// A run as the path of one peg.
    fn chain<'r>(&self, run: &'r [Stage<'r>]) -> Vec<Leap<'r>> {
        let (mut leaps, mut from) = (Vec::<Leap>::new(), self.hole(&run[0]));
        let mut has_landed = true;
        for pair in run.windows(2) {
            let (stage, last) = (&pair[1], leaps.last().and_then(|leap| leap.jump.clone().ok()));
            // "4 over 2 to 1" and "4 to 1 over 2" each say one thing twice.
            let is_said = last.is_some_and(|last| match stage.joint {
                Joint::Over | Joint::Takes => has_landed && self.hole(stage) == Ok(last.over()),
                _ => !has_landed && self.hole(stage) == Ok(last.to()),
            });
            if is_said {
                has_landed = true;
                continue;
            }
            if let (false, Joint::To(_), Some(leap), Target::Hole(_)) =
                (has_landed, stage.joint, leaps.last_mut(), stage.target)
            {
                leap.jump = Err(format!("it does not land at {:.12}", stage.text));
                break;
            }
            let beyond = || {
                let (from, over) = (from.clone().ok()?, self.hole(stage).ok()?);
                let step = (
                    over.row() as isize - from.row() as isize,
                    over.column() as isize - from.column() as isize,
                );
                Jump::towards(from, step)
            };
            let (jump, is_over) = match (stage.joint, beyond()) {
                (Joint::Over | Joint::Takes, Some(jump)) => (Ok(jump), true),
                (Joint::Over, None) => {
                    (Err(format!("no jump from there passes over {:.12}", stage.text)), true)
                }
                _ => (self.between(from, stage), matches!(stage.target, Target::Towards(_))),
            };
            (from, has_landed) = (jump.clone().map(Jump::to), !is_over);
            leaps.push(Leap { ends: [&pair[0], stage], jump });
        }
        leaps
    }

    fn between(&self, from: Result<Hole, String>, to: &Stage) -> Result<Jump, String> {
        let (from, grid) = (from?, self.puzzle.board().grid());
        if let Target::Towards(direction) = to.target {
            let mut jumps = grid.steps().filter_map(|step| Jump::towards(from, step));
            return jumps
                .find(|jump| jump.direction(grid) == direction)
                .ok_or_else(|| format!("no jump leads that way from {from}"));
        }
        let to = self.hole(to)?;
        Jump::new(from, to)
            .ok_or_else(|| format!("{from} and {to} are not in a line with one hole between them"))
    }

    pub(super) fn hole(&self, stage: &Stage) -> Result<Hole, String> {
        let hole = match stage.target {
            Target::Hole(name) => self.way.hole(name, self.puzzle.board()),
            Target::Towards(_) => None,
        };
        hole.ok_or_else(|| format!("there is no hole {:.12}", stage.text))
    }

    pub(super) fn describe(&self, leap: &Leap) -> String {
        let joint = if leap.ends[1].joint == Joint::Over { " over " } else { "-" };
        let typed =
            clean_text(&format!("{:.12}{joint}{:.12}", leap.ends[0].text, leap.ends[1].text));
        match (self.way.note(), &leap.jump) {
            (None, _) => typed.to_lowercase(),
            (Some(way), Ok(jump)) => format!("{typed} ({jump}, if {way})"),
            (Some(way), Err(_)) => format!("{typed} (if {way})"),
        }
    }
}
