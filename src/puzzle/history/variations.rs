//! The lines of a game: the one that undo and redo walk, and those that branch from it.

use std::collections::BTreeSet;

use super::{Game, Turn};
use crate::puzzle::{IllegalJump, Jump};
use crate::sorting::Sorting;

/// A line that was left, whole from the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Variation {
    pub attempt: usize,
    pub turns: Vec<Turn>,
}

/// Where a variation leaves the present line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fork {
    /// The number of jumps that the two share.
    pub at: usize,
    /// The variation's turns from there on. There is at least one.
    pub turns: Vec<Turn>,
}

impl Fork {
    pub fn jumps(&self) -> Vec<Jump> {
        jumps_of(&self.turns)
    }
}

fn jumps_of(turns: &[Turn]) -> Vec<Jump> {
    turns.iter().filter_map(|turn| turn.jump()).collect()
}

/// How many jumps two lines begin with alike, whoever made them.
fn shared(one: &[Turn], other: &[Turn]) -> usize {
    one.iter().zip(other).take_while(|(one, other)| one.jump() == other.jump()).count()
}

impl Game {
    /// A stored game's variations and help, unless a variation is illegal.
    pub fn annotated(self, variations: Vec<Variation>, helped: BTreeSet<usize>) -> Option<Game> {
        let is_legal = |Variation { turns, .. }: &Variation| {
            let play = |pegs, turn: &Turn| self.puzzle().board().play(pegs, turn.jump()?).ok();
            turns.iter().try_fold(self.puzzle().start(), play).is_some()
        };
        let all_legal = variations.iter().all(is_legal);
        let mut game = self;
        (game.variations, game.helped) = (variations, helped);
        all_legal.then_some(game)
    }

    pub fn variations(&self) -> &[Variation] {
        &self.variations
    }

    pub fn helped_attempts(&self) -> &BTreeSet<usize> {
        &self.helped
    }

    pub(super) fn attempt(&self) -> usize {
        self.turns[..self.done].iter().filter(|&&turn| turn == Turn::Restart).count()
    }

    /// The index of this attempt's first turn.
    fn first_turn(&self) -> usize {
        self.done - self.since_restart().len()
    }

    /// The turns of [`line`](Game::line).
    pub fn line_turns(&self) -> &[Turn] {
        self.turns[self.first_turn()..]
            .split(|&turn| turn == Turn::Restart)
            .next()
            .unwrap_or_default()
    }

    /// This attempt's jumps: those that are played, and then those that can be redone.
    pub fn line(&self) -> Vec<Jump> {
        jumps_of(self.line_turns())
    }

    /// Goes to the position after so many jumps of the line.
    pub fn seek(&mut self, jumps: usize) {
        self.done = self.first_turn() + jumps.min(self.line_turns().len());
    }

    /// Goes from the start along these jumps. Those that the line lacks are made for the player.
    pub fn follow(&mut self, jumps: &[Jump]) -> Result<(), IllegalJump> {
        let known = self.line().iter().zip(jumps).take_while(|(one, other)| one == other).count();
        self.seek(known);
        jumps[known..].iter().try_for_each(|&jump| self.take(Turn::Shown(jump)))
    }

    /// The other jumps that have been tried along the line, in its order, each with its latest sequel.
    pub fn forks(&self) -> Vec<Fork> {
        let (attempt, line) = (self.attempt(), self.line_turns());
        let own = self.variations.iter().rev().filter(|variation| variation.attempt == attempt);
        let forks = own.map(|Variation { turns, .. }| {
            let at = shared(line, turns);
            Fork { at, turns: turns[at..].to_vec() }
        });
        let mut forks: Vec<Fork> = forks.filter(|fork| !fork.turns.is_empty()).collect();
        forks.order_by_key(|fork| (fork.at, fork.turns[0].jump()));
        forks.dedup_by_key(|fork| (fork.at, fork.turns[0].jump()));
        forks
    }

    /// Forgets the variations that begin with this fork's first jump.
    pub fn delete(&mut self, fork: &Fork) {
        let (attempt, line) = (self.attempt(), self.line_turns());
        let stem = [&line[..fork.at.min(line.len())], &fork.turns[..1]].concat();
        self.variations
            .retain(|each| each.attempt != attempt || shared(&each.turns, &stem) < stem.len());
    }

    /// Makes a legal turn the next one. What could be redone becomes variations, and a variation
    /// that the turn leads into becomes what can be redone.
    pub(super) fn branch(&mut self, turn: Turn) {
        let (attempt, first) = (self.attempt(), self.first_turn());
        let played = self.since_restart().to_vec();
        // Later attempts lose their restarts, and become part of this one.
        self.variations.iter_mut().for_each(|each| each.attempt = each.attempt.min(attempt));
        self.helped = self.helped.iter().map(|&each| each.min(attempt)).collect();
        for turns in self.turns[first..].split(|&turn| turn == Turn::Restart) {
            if shared(turns, &played) < turns.len() {
                self.variations.push(Variation { attempt, turns: turns.to_vec() });
            }
        }
        self.turns.truncate(self.done);
        self.turns.push(turn);
        let line = &self.turns[first..];
        let goes_on =
            |each: &Variation| each.attempt == attempt && shared(&each.turns, line) == line.len();
        if let Some(index) = self.variations.iter().rposition(goes_on) {
            let sequel = self.variations.remove(index).turns.split_off(line.len());
            self.turns.extend(sequel);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::{Rng, StandardBoard};

    fn played(text: &str) -> Game {
        let mut game = Game::new(StandardBoard::ALL[0].puzzle());
        for word in text.split(' ') {
            match word {
                "u" => drop(game.undo()),
                "n" => game.take(Turn::Restart).unwrap(),
                "i" => game.note_help(),
                jump => game.take(Turn::Jump(jump.parse().unwrap())).unwrap(),
            }
        }
        game
    }

    fn forks(game: &Game) -> String {
        format!("{:?}", game.forks().iter().map(|fork| (fork.at, fork.jumps())).collect::<Vec<_>>())
    }

    #[test]
    fn another_jump_keeps_the_old_line_and_the_old_jump_takes_it_up() {
        let old = "d2-d4 b3-d3 c1-c3 u u f3-d3";
        assert_eq!(forks(&played(old)), "[(1, [b3-d3, c1-c3])]");
        let back = played(&format!("{old} u b3-d3"));
        assert_eq!(format!("{:?}", back.line()), "[d2-d4, b3-d3, c1-c3]");
        assert_eq!((back.jumps().len(), forks(&back).as_str()), (2, "[(1, [f3-d3])]"));
    }

    #[test]
    fn a_variation_is_deleted_with_its_own_variations_and_no_other() {
        let mut game = played("d2-d4 b3-d3 c1-c3 u e3-c3 u u d5-d3 u f3-d3");
        assert_eq!(forks(&game), "[(1, [b3-d3, e3-c3]), (1, [d5-d3])]");
        game.delete(&game.forks()[0]);
        assert_eq!((forks(&game).as_str(), game.variations.len()), ("[(1, [d5-d3])]", 1));
    }

    #[test]
    fn a_restart_is_a_clean_sheet_and_undo_is_not() {
        let tried = "i d2-d4 u b4-d4";
        assert!(played(tried).was_helped());
        let again = played(&format!("{tried} n"));
        assert_eq!((again.was_helped(), again.forks().len()), (false, 0));
        assert_eq!(forks(&played(&format!("{tried} n u"))), "[(0, [d2-d4])]");
    }

    #[test]
    fn no_line_that_was_played_is_ever_lost() {
        let (mut rng, mut game) = (Rng::new(7), Game::new(StandardBoard::ALL[0].puzzle()));
        let mut seen = Vec::new();
        for _ in 0..400 {
            match (rng.below(20), rng.pick(&game.legal_jumps())) {
                (0, _) => game.take(Turn::Restart).unwrap(),
                (1..9, Some(jump)) => game.take(Turn::Jump(jump)).unwrap(),
                (9, _) => drop(game.redo()),
                _ => drop(game.undo()),
            }
            seen.push(game.jumps());
        }
        let attempts = game.turns.split(|&turn| turn == Turn::Restart);
        let kept: Vec<_> = attempts
            .chain(game.variations.iter().map(|each| &each.turns[..]))
            .map(jumps_of)
            .collect();
        assert!(game.variations.len() > 5);
        assert!(seen.iter().all(|line| kept.iter().any(|each| each.starts_with(line))));
    }
}
