//! Solutions as people type them.

mod tokens;

use tokens::{Name, Run, unreadable};

use super::text::{Place, clean_text};
use crate::puzzle::{Hole, HoleSet, Jump, Puzzle};

/// Jumps that can be played one after another from a puzzle's start.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct JumpList {
    /// The jumps. Whether they end in a finish is for [`Solution::replay`](crate::Solution::replay).
    pub jumps: Vec<Jump>,
    /// How numbered holes were counted, if the text numbers them.
    pub note: Option<String>,
}

/// Why a text gives no jumps to play.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum JumpsError {
    /// There are words, but no jumps.
    #[error("no jumps were found: write them like d2-d4 or 5-17")]
    NoJumps,
    /// Something in the text is not a jump.
    #[error("{place}: {cause}")]
    Unreadable {
        /// Where.
        place: Place,
        /// What is wrong there.
        cause: String,
    },
    /// The first jump that cannot be played.
    #[error("jump {number}, {jump}, is illegal: {reason}")]
    Illegal {
        /// Its place in the sequence, from 1.
        number: usize,
        /// The jump as it was typed.
        jump: String,
        /// Why it cannot be played.
        reason: String,
    },
}

/// Reads jumps and plays them from the puzzle's start.
///
/// It takes `d2-d4`, chains like `d2-d4-f4`, arrows, commas or lines, numbered lists, and holes
/// numbered row by row from 1 or from 0, whichever makes the jumps legal.
pub fn read_jumps(text: &str, puzzle: &Puzzle) -> Result<JumpList, JumpsError> {
    let runs = tokens::runs(text)?;
    if runs.is_empty() && !text.trim().is_empty() && !puzzle.goal().is_met(puzzle.start()) {
        return Err(JumpsError::NoJumps);
    }
    let numbers = || runs.iter().flat_map(|run| &run.names).filter(|name| name.is_number());
    let play = |first| Replay::new(puzzle, first).play(&runs);
    if numbers().next().is_none() {
        return play(1).map(|(jumps, _)| JumpList { jumps, note: None });
    }
    let merit = |outcome: &Result<(Vec<Jump>, HoleSet), JumpsError>| match outcome {
        Ok((_, pegs)) => (1 + usize::from(puzzle.goal().is_met(*pegs)), 0),
        Err(JumpsError::Illegal { number, .. }) => (0, *number),
        Err(_) => (0, 0),
    };
    let (from_one, from_zero) = (play(1), play(0));
    let has_zero = numbers().any(|name| name.text.parse() == Ok(0));
    let (first, outcome) = if has_zero || merit(&from_zero) > merit(&from_one) {
        (0, from_zero)
    } else {
        (1, from_one)
    };
    let note = Some(format!("holes are numbered row by row from {first}"));
    outcome.map(|(jumps, _)| JumpList { jumps, note })
}

struct Replay<'a> {
    puzzle: &'a Puzzle,
    /// The number of the first hole.
    first: usize,
    pegs: HoleSet,
    jumps: Vec<Jump>,
}

impl<'a> Replay<'a> {
    fn new(puzzle: &'a Puzzle, first: usize) -> Replay<'a> {
        Replay { puzzle, first, pegs: puzzle.start(), jumps: Vec::new() }
    }

    fn play(mut self, runs: &[Run]) -> Result<(Vec<Jump>, HoleSet), JumpsError> {
        for run in runs {
            for [from, to] in self.pairs(run)? {
                self.play_one(&from, &to).map_err(|reason| JumpsError::Illegal {
                    number: self.jumps.len() + 1,
                    jump: self.describe(&from, &to),
                    reason,
                })?;
            }
        }
        Ok((self.jumps, self.pegs))
    }

    /// The ends of each jump in a run.
    fn pairs<'n>(&self, run: &Run<'n>) -> Result<Vec<[Name<'n>; 2]>, JumpsError> {
        let names = &run.names[..];
        let chain = || names.windows(2).map(|pair| [pair[0], pair[1]]);
        let is_chain = || chain().all(|[from, to]| self.jump(&from, &to).is_ok());
        match names {
            [only] => Err(unreadable(only, "is half a jump: write two holes, like d2-d4")),
            [from, over, to]
                if self.jump(from, to).is_ok_and(|jump| Ok(jump.over()) == self.hole(over)) =>
            {
                Ok(vec![[*from, *to]])
            }
            _ if run.linked || names.len() <= 3 => Ok(chain().collect()),
            _ if names.len().is_multiple_of(2) && !is_chain() => Ok(chain().step_by(2).collect()),
            _ => Err(unreadable(
                &names[0],
                "begins holes that could be one chain or several jumps: join them with dashes, like d2-d4",
            )),
        }
    }

    fn play_one(&mut self, from: &Name, to: &Name) -> Result<(), String> {
        let jump = self.jump(from, to)?;
        self.pegs = self.puzzle.board().play(self.pegs, jump).map_err(|why| why.to_string())?;
        self.jumps.push(jump);
        Ok(())
    }

    fn jump(&self, from: &Name, to: &Name) -> Result<Jump, String> {
        let (from, to) = (self.hole(from)?, self.hole(to)?);
        Jump::new(from, to)
            .ok_or_else(|| format!("{from} and {to} are not in a line with one hole between them"))
    }

    fn hole(&self, name: &Name) -> Result<Hole, String> {
        let numbered = || {
            let index = name.text.parse::<usize>().ok()?.checked_sub(self.first)?;
            self.puzzle.board().holes().iter().nth(index)
        };
        let hole = if name.is_number() { numbered() } else { name.text.parse().ok() };
        hole.ok_or_else(|| format!("there is no hole {:.12}", name.text))
    }

    fn describe(&self, from: &Name, to: &Name) -> String {
        let typed = clean_text(&format!("{:.12}-{:.12}", from.text, to.text));
        match (self.hole(from), self.hole(to)) {
            (Ok(start), Ok(end)) if from.is_number() => {
                format!("{typed} ({start}-{end}, counting from {})", self.first)
            }
            _ => typed.to_lowercase(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    fn read(text: &str) -> Result<String, String> {
        let list = read_jumps(text, &StandardBoard::named("english").unwrap().puzzle());
        list.map(|list| format!("{:?}", list.jumps)).map_err(|error| error.to_string())
    }

    #[test]
    fn every_style_gives_the_same_jumps() {
        for text in [
            "d2-d4 f3-d3 e1-e3 e4-e2 c1-e1 e1-e3",
            "D2 -> D4, F3 → D3; e1–e3, e4=>e2, c1-e1-e3.",
            "My answer (6 jumps)\n\n1. d2-d4\n2) f3-d3 # a comment\n(3) e1-e3\n4: e4-e2\n5 c1-e1-\ne3",
            "Best so far: 1. d2xd4 2. f3xd3 3. e1xe3 4. e4xe2 5. c1xe1xe3",
            "```\n- d2 to d4\n- f3 over e3 to d3\n* Move 3: e1-e3\n> e4-e2\nc1-e1-e3\n```",
            "d2d4 f3d3 e1e3 e4e2 c1e1 e1e3",
            "d2 d4\r\nf3,d3\r\ne1 e3\r\ne4 e2\r\nc1 e1 e3",
            r#"["d2-d4", "f3-d3", "e1-e3", "e4-e2", "c1-e1", "e1-e3"]"#,
            "5-17, 12-10, 3-11, 18-6, 1-3-11.",
            "1. 4->16\n2. 11->9\n3. 2->10\n4. 17->5\n5. 0->2->10",
            "[(5, 17), (12, 10), (3, 11), (18, 6), (1, 3), (3, 11)]",
        ] {
            assert_eq!(
                read(text).as_deref(),
                Ok("[d2-d4, f3-d3, e1-e3, e4-e2, c1-e1, e1-e3]"),
                "{text}"
            );
        }
    }

    #[test]
    fn the_first_fault_is_named() {
        for (text, fault) in [
            ("d2-d4 d1-d3 a1-a9", "jump 2, d1-d3, is illegal: there is no peg at d2 to jump over"),
            ("d2-d5", "jump 1, d2-d5, is illegal: d2 and d5 are not in a line"),
            (
                "4-16 4-16",
                "jump 2, 4-16 (d2-d4, counting from 0), is illegal: there is no peg at d2",
            ),
            ("5-17 5-99", "jump 2, 5-99, is illegal: there is no hole 99"),
            ("d2-d4\nf3-dd", "line 2, column 4: `dd` is not a hole"),
            ("d2-d4, f3", "line 1, column 8: `f3` is half a jump"),
            ("d2-d4, f3-, d3", "line 1, column 10: `-` has no hole after it"),
            ("no idea", "no jumps were found"),
        ] {
            let message = read(text).unwrap_err();
            assert!(message.starts_with(fault), "{message}");
        }
    }
}
