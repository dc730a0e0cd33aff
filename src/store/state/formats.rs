//! What the files hold. `docs/stored-data.md` describes the same for people.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::generate::Difficulty;
use crate::notation::{HoleNames, read_puzzle, write_puzzle};
use crate::puzzle::Puzzle;
use crate::puzzle::history::{Game, Turn, Variation};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    pub theme: Option<String>,
    pub ascii: bool,
    pub animation: bool,
    pub coach: Coach,
    /// Whether the player has ever made a jump, and so knows how.
    pub has_jumped: bool,
    /// Whether the coach says if par is still within reach, and hints keep it so.
    pub aim_for_par: bool,
    pub holes: HoleNames,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            theme: None,
            ascii: false,
            animation: true,
            coach: Coach::Quiet,
            has_jumped: false,
            aim_for_par: false,
            holes: HoleNames::Letters,
        }
    }
}

/// How much the coach says without being asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Coach {
    /// Whether the game can be won, and by which jumps.
    Marks,
    /// Only whether the game can be won.
    Quiet,
    Off,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Record {
    /// The fewest moves in which the player has won without help.
    pub best: Option<usize>,
    /// The same with help.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub helped: Option<usize>,
    /// The fewest moves there are, once proved.
    pub par: Option<usize>,
    /// That of a puzzle which the player has saved, once measured.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub difficulty: Option<Difficulty>,
}

impl Record {
    /// The fewest moves of any win.
    pub fn fewest(self) -> Option<usize> {
        self.best.into_iter().chain(self.helped).min()
    }

    /// Whether it has been won at par without help.
    pub fn has_star(self) -> bool {
        self.best.is_some() && self.best == self.par
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Records {
    pub puzzles: BTreeMap<String, Record>,
}

impl Records {
    pub fn improve(&mut self, key: String, other: Record) {
        let record = self.puzzles.entry(key).or_default();
        record.best = record.best.into_iter().chain(other.best).min();
        record.helped = record.helped.into_iter().chain(other.helped).min();
        record.par = record.par.into_iter().chain(other.par).min();
        record.difficulty = record.difficulty.max(other.difficulty);
    }

    pub fn merge(&mut self, other: &Records) {
        other.puzzles.iter().for_each(|(key, &record)| self.improve(key.clone(), record));
    }
}

/// Where the player left off.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Session {
    #[serde(with = "peg_text")]
    pub puzzle: Puzzle,
    /// The file that it was opened from or saved to.
    pub path: Option<String>,
    pub unsaved: bool,
    pub screen: String,
}

/// A game, or an unsaved design with the game in which it is being tried out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "SheetText", into = "SheetText")]
pub(super) struct Sheet {
    /// Milliseconds since 1970.
    pub written: u64,
    pub game: Game,
}

#[derive(Serialize, Deserialize)]
struct SheetText {
    written: u64,
    #[serde(with = "peg_text")]
    puzzle: Puzzle,
    turns: String,
    done: usize,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    variations: Vec<VariationText>,
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    helped: BTreeSet<usize>,
}

#[derive(Serialize, Deserialize)]
struct VariationText {
    attempt: usize,
    turns: String,
}

fn write_turns(turns: &[Turn]) -> String {
    let words = turns.iter().map(|turn| match turn {
        Turn::Jump(jump) => jump.to_string(),
        Turn::Shown(jump) => format!("{jump}*"),
        Turn::Restart => "restart".to_owned(),
    });
    words.collect::<Vec<_>>().join(" ")
}

fn read_turns(text: &str) -> Result<Vec<Turn>, &'static str> {
    let turns = text.split_whitespace().map(|word| match word.strip_suffix('*') {
        Some(jump) => jump.parse().ok().map(Turn::Shown),
        None if word == "restart" => Some(Turn::Restart),
        None => word.parse().ok().map(Turn::Jump),
    });
    turns.collect::<Option<_>>().ok_or("a turn cannot be read")
}

impl From<Sheet> for SheetText {
    fn from(Sheet { written, game }: Sheet) -> SheetText {
        let text = |each: &Variation| VariationText {
            attempt: each.attempt,
            turns: write_turns(&each.turns),
        };
        SheetText {
            written,
            puzzle: game.puzzle().clone(),
            turns: write_turns(game.turns()),
            done: game.done(),
            variations: game.variations().iter().map(text).collect(),
            helped: game.helped_attempts().clone(),
        }
    }
}

impl TryFrom<SheetText> for Sheet {
    type Error = &'static str;

    fn try_from(text: SheetText) -> Result<Sheet, Self::Error> {
        let read = |each: &VariationText| {
            Ok(Variation { attempt: each.attempt, turns: read_turns(&each.turns)? })
        };
        let variations = text.variations.iter().map(read).collect::<Result<_, Self::Error>>()?;
        let game = Game::resume(text.puzzle, &read_turns(&text.turns)?, text.done)
            .and_then(|game| game.annotated(variations, text.helped));
        Ok(Sheet { written: text.written, game: game.ok_or("a turn is illegal")? })
    }
}

/// A puzzle as the text of its `.peg` file.
mod peg_text {
    use serde::de::Error;
    use serde::{Deserializer, Serializer};

    use super::*;

    pub fn serialize<S: Serializer>(puzzle: &Puzzle, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&write_puzzle(puzzle))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Puzzle, D::Error> {
        let text = String::deserialize(from)?;
        Ok(read_puzzle(text.as_bytes()).map_err(D::Error::custom)?.puzzle)
    }
}

/// Names a puzzle by its rules, so that records and games follow it through renaming and sharing.
/// FNV-1a is spelled out because stored keys must not change with a library's version.
pub(super) fn rules_key(puzzle: &Puzzle) -> String {
    let (board, goal) = (puzzle.board(), puzzle.goal());
    // The text is like `square/a1b1c1/a1b1/c1//1`, put together without formatting, for speed.
    let mut text = Vec::with_capacity(512);
    text.extend(board.grid().name().bytes());
    for set in [board.holes(), puzzle.start(), goal.pegs(), goal.free()] {
        text.push(b'/');
        for hole in set.iter() {
            let row = hole.row() as u8 + 1;
            text.push(b'a' + hole.column() as u8);
            text.extend((row >= 10).then_some(b'0' + row / 10));
            text.push(b'0' + row % 10);
        }
    }
    text.push(b'/');
    text.extend(goal.count().map(|count| count.to_string()).unwrap_or_default().bytes());
    let hash = text.into_iter().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    format!("{hash:016x}")
}
