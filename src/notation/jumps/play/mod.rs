//! The runs of a text, played under one way to name the holes.

mod leaps;

use super::runs::{Joint, Run, Stage, Target, unreadable};
use super::tokens::Token;
use super::ways::{Name, Way};
use super::{JumpList, JumpsError};
use crate::notation::Place;
use crate::puzzle::{Grid, HoleSet, Jump, MAX_SIDE, Puzzle, pegs_after};
use leaps::Leap;

pub(super) struct Play<'a> {
    puzzle: &'a Puzzle,
    pub way: &'a Way,
    /// The jumps that are legal, up to the first fault, and the pegs after them.
    pub jumps: Vec<Jump>,
    pegs: HoleSet,
    /// The pegs that all the written jumps would leave, in whatever order and direction.
    balance: HoleSet,
    /// How many jumps are written, and how many of them lie on the board's lines.
    pub written: usize,
    pub fitting: usize,
    /// Whether a dash or the like joins the holes of every jump.
    is_linked: bool,
    first_place: Place,
    fault: Option<JumpsError>,
    /// The last remark among the jumps, and how many stand before it.
    remark: Option<(Token<'a>, usize)>,
    /// A name that was passed over as prose, and may have been part of a jump.
    doubt: Option<JumpsError>,
}

impl<'a> Play<'a> {
    pub fn new(puzzle: &'a Puzzle, way: &'a Way, runs: &[Run<'a>]) -> Play<'a> {
        let pegs = puzzle.start();
        let mut play = Play {
            puzzle,
            way,
            jumps: Vec::new(),
            pegs,
            balance: pegs,
            written: 0,
            fitting: 0,
            is_linked: true,
            first_place: Place { line: 1, column: 1 },
            fault: None,
            remark: None,
            doubt: None,
        };
        // Programs print the number of jumps on a line above them.
        let is_counted = matches!(runs, [count, next, ..] if count.len() == 1 && count[0].place.line < next[0].place.line && matches!(count[0].target, Target::Hole(Name::Number(_))));
        for run in &runs[usize::from(is_counted)..] {
            // No game is longer than this, so a fault has come.
            if play.written > MAX_SIDE * MAX_SIDE {
                break;
            }
            play.add(&run[..run.len().min(3 * MAX_SIDE * MAX_SIDE)]);
        }
        play
    }

    pub fn solves(&self) -> bool {
        self.fault.is_none() && self.written > 0 && self.puzzle.goal().is_met(self.pegs)
    }

    /// The jumps, or their first fault if they were surely understood.
    pub fn outcome(&self) -> Result<JumpList, JumpsError> {
        let note = self.way.note();
        let is_borne_out = self.way.is_usual()
            || self.fault.is_none()
            || self.jumps.len() >= 3.min(self.written / 2).max(1);
        let is_sure = (note.is_none() && self.is_linked)
            || (4 * self.fitting >= 3 * self.written && is_borne_out);
        match (self.fault.clone(), self.doubt.clone().or_else(|| self.aside())) {
            _ if self.solves() => Ok(JumpList { jumps: self.jumps.clone(), note }),
            (None, _) if self.written == 0 && !self.puzzle.goal().is_met(self.pegs) => {
                Err(JumpsError::NoJumps)
            }
            (_, Some(doubt)) => Err(doubt),
            (None, None) => Ok(JumpList { jumps: self.jumps.clone(), note }),
            (Some(fault), None) if is_sure || !matches!(fault, JumpsError::Illegal { .. }) => {
                Err(fault)
            }
            (Some(_), None) => Err(self.not_understood()),
        }
    }

    /// Why the jump that seems illegal may not be meant to be played there.
    fn aside(&self) -> Option<JumpsError> {
        let fault = self.fault.as_ref().filter(|it| matches!(it, JumpsError::Illegal { .. }))?;
        let is_over = self.puzzle.goal().is_met(self.pegs) && !self.jumps.is_empty();
        if is_over && self.written >= 2 * self.jumps.len().max(2) {
            let cause = format!(
                "jump {} reaches the finish, and as many follow: give one solution",
                self.jumps.len()
            );
            return Some(JumpsError::Unreadable { place: self.first_place, cause });
        }
        // A table may have `to` before `from`, and a program its facts in any order.
        if !self.is_linked && self.jumps.is_empty() && self.puzzle.goal().is_met(self.balance) {
            let cause = format!(
                "the jumps add up to the finish, but {fault}: write them in order, like d2-d4"
            );
            return Some(JumpsError::Unreadable { place: self.first_place, cause });
        }
        let (word, _) = self.remark.filter(|it| it.1 + 1 >= self.jumps.len())?;
        let cause =
            format!("may change which jumps count (as they stand, {fault}): leave the remarks out");
        Some(unreadable(word.text, word.place, &cause))
    }

    fn not_understood(&self) -> JumpsError {
        let nearest = self.fault.as_ref().map(ToString::to_string).unwrap_or_default();
        let cause = format!(
            "no known way to name holes fits these jumps (at best, {nearest}): write them like d2-d4"
        );
        JumpsError::Unreadable { place: self.first_place, cause }
    }

    fn add(&mut self, run: &[Stage<'a>]) {
        let (first, leaps) = (&run[0], self.leaps(run));
        let fits = self.fit(&leaps) == leaps.len() && !leaps.is_empty();
        // "4-1 (2)" names the peg that is taken, and "ending at d4" the last hole.
        let is_echo = run.len() == 1
            && self.jumps.last().is_some_and(|last| {
                self.hole(first)
                    .is_ok_and(|hole| hole == last.over() || hole == last.to() && first.is_in_prose)
            });
        let is_square = matches!(first.target, Target::Hole(Name::Square(..)));
        if is_echo || (first.is_in_prose && !fits && (run.len() == 1 || !is_square)) {
            let is_word = matches!(first.target, Target::Hole(Name::Letter('a' | 'I')));
            if self.written > 0 && self.fault.is_none() && !is_echo && !is_word {
                self.doubt.get_or_insert_with(|| {
                    unreadable(
                        &first.text,
                        first.place,
                        "may be part of a jump: write jumps like d2-d4",
                    )
                });
            }
            return;
        }
        // Where no jump is diagonal, `DL` may be down and then left.
        let is_bent =
            |it: &&Stage| matches!(it.target, Target::Towards((down, right)) if down * right != 0);
        if let Some(bent) =
            run.iter().find(is_bent).filter(|_| self.puzzle.board().grid() == Grid::Square)
        {
            let cause = "may be one direction or two: write jumps like d2-d4";
            self.doubt.get_or_insert_with(|| unreadable(&bent.text, bent.place, cause));
        }
        if leaps.is_empty() {
            let cause = match run.len() {
                1 => "is half a jump: write two holes, like d2-d4",
                _ => {
                    "begins holes that could be one chain or several jumps: join them with dashes, like d2-d4"
                }
            };
            self.written += 1;
            self.fault.get_or_insert_with(|| unreadable(&first.text, first.place, cause));
        }
        if self.written == 0 {
            self.first_place = first.place;
        } else if self.fault.is_none() {
            self.remark = first.remark.map(|word| (word, self.written)).or(self.remark);
        }
        self.is_linked &= run.iter().all(|stage| !matches!(stage.joint, Joint::Loose(_)));
        self.written += leaps.len();
        self.fitting += self.fit(&leaps);
        self.balance = pegs_after(self.balance, leaps.iter().flat_map(|leap| &leap.jump));
        for leap in &leaps {
            match leap.jump.clone().and_then(|jump| {
                Ok((
                    jump,
                    self.puzzle.board().play(self.pegs, jump).map_err(|why| why.to_string())?,
                ))
            }) {
                _ if self.fault.is_some() => break,
                Ok((jump, pegs)) => {
                    self.pegs = pegs;
                    self.jumps.push(jump);
                }
                Err(reason) => {
                    self.fault = Some(JumpsError::Illegal {
                        number: self.jumps.len() + 1,
                        jump: self.describe(leap),
                        reason,
                    })
                }
            }
        }
    }

    fn fit(&self, leaps: &[Leap]) -> usize {
        leaps
            .iter()
            .filter(|leap| leap.jump.as_ref().is_ok_and(|&jump| self.puzzle.board().has_jump(jump)))
            .count()
    }
}
