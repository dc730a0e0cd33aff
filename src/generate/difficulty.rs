//! Difficulty, measured as the chance that random play wins.

use super::Effort;
use super::rows::{Field, Rows};
use serde::{Deserialize, Serialize};

use crate::budget::Options;
use crate::proof::Limit;
use crate::puzzle::{Puzzle, Rng};

/// How rarely a player wins who picks each jump at random from the legal ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Difficulty {
    /// At least one game in 30.
    Easy,
    /// At least one in 1,000.
    Medium,
    /// At least one in 20,000.
    Hard,
    /// Less often.
    Expert,
}

/// The most games for each win at each difficulty but the last.
const GAMES_PER_WIN: [u64; 3] = [30, 1000, 20_000];

impl Difficulty {
    pub const ALL: [Difficulty; 4] =
        [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard, Difficulty::Expert];

    pub fn name(self) -> &'static str {
        match self {
            Difficulty::Easy => "easy",
            Difficulty::Medium => "medium",
            Difficulty::Hard => "hard",
            Difficulty::Expert => "expert",
        }
    }
}

/// The outcome of random games.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trial {
    pub wins: u64,
    pub games: u64,
}

impl Trial {
    /// Enough for the rate to be right within about a quarter.
    const ENOUGH_WINS: u64 = 16;

    /// The measure of a puzzle that can be solved. It is the same every time.
    pub fn of(puzzle: &Puzzle, options: &Options) -> Result<Trial, Limit> {
        Trial::play(puzzle, Difficulty::Expert, &mut Effort::new(options))
    }

    /// Plays until there are enough wins, or so few that the puzzle is clearly harder than `hardest`
    /// or is for experts. The games are always the same, so a trial that stops early is the start
    /// of the full one.
    pub(super) fn play(
        puzzle: &Puzzle,
        hardest: Difficulty,
        effort: &mut Effort,
    ) -> Result<Trial, Limit> {
        let patience = GAMES_PER_WIN
            .get(hardest as usize)
            .map_or(u64::MAX, |games| 3 * games)
            .min(GAMES_PER_WIN[2]);
        let (field, goal) = (Field::new(puzzle.board()), puzzle.goal());
        let (start, finish, free) = (puzzle.start().into(), goal.pegs().into(), goal.free().into());
        let (most, wanted) = (puzzle.start().len(), goal.peg_range());
        let (mut rng, mut lines) = (Rng::new(0), Vec::new());
        let mut trial = Trial { wins: 0, games: 0 };
        while trial.wins < Trial::ENOUGH_WINS && trial.games < patience * (trial.wins + 2) {
            let mut pegs: Rows = start;
            for left in (*wanted.start()..=most).rev() {
                if wanted.contains(&left) && pegs.without(&free) == finish {
                    trial.wins += 1;
                    break;
                }
                effort.step()?;
                field.jumps(&pegs, &mut lines);
                let Some(line) = rng.pick(&lines) else { break };
                pegs.flip(line);
            }
            trial.games += 1;
        }
        Ok(trial)
    }

    pub fn difficulty(self) -> Difficulty {
        Difficulty::ALL[GAMES_PER_WIN.iter().filter(|&&most| self.games > most * self.wins).count()]
    }
}
