//! The names of holes: `d4`, a number counted row by row from 1, or `centre`.

use serde::{Deserialize, Serialize};

use super::text::quoted;
use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Jump};

/// How holes are written for a person. JSON and files always have letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum HoleNames {
    /// `d4`.
    #[default]
    Letters,
    /// Row by row from 1.
    Numbers,
}

impl std::str::FromStr for HoleNames {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<HoleNames, &'static str> {
        match text.to_lowercase().as_str() {
            "letters" => Ok(HoleNames::Letters),
            "numbers" => Ok(HoleNames::Numbers),
            _ => Err("write letters or numbers"),
        }
    }
}

/// Writes the holes of one board.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Naming {
    /// The holes that go by numbers. Any other place keeps its letter.
    numbered: HoleSet,
}

impl Naming {
    pub fn new(names: HoleNames, board: &Board) -> Naming {
        Naming {
            numbered: if names == HoleNames::Numbers { board.holes() } else { HoleSet::EMPTY },
        }
    }

    pub fn hole(&self, hole: Hole) -> String {
        let index = self.numbered.iter().position(|each| each == hole);
        index.map_or_else(|| hole.to_string(), |index| (index + 1).to_string())
    }

    pub fn jump(&self, jump: Jump) -> String {
        self.run(&[jump])
    }

    /// A run of jumps by one peg, as `d2-d4-f4`.
    pub fn run(&self, jumps: &[Jump]) -> String {
        let first = jumps.first().map(|jump| jump.from());
        let holes = first.into_iter().chain(jumps.iter().map(|jump| jump.to()));
        holes.map(|hole| self.hole(hole)).collect::<Vec<_>>().join("-")
    }

    /// One of this program's own sentences, with each word like `d4` in this naming.
    pub fn reword(&self, sentence: &str) -> String {
        let renamed = |piece: &str| {
            let word = piece.trim_end_matches(|each: char| !each.is_alphanumeric());
            match word.parse() {
                Ok(hole) if self.numbered.contains(hole) => self.hole(hole) + &piece[word.len()..],
                _ => piece.to_owned(),
            }
        };
        sentence.split_inclusive(|each: char| !each.is_alphanumeric()).map(renamed).collect()
    }
}

/// The hole in the middle of the board's outline, or else the one at its centre of mass.
pub(super) fn centre(board: &Board) -> Option<Hole> {
    let holes = board.holes();
    let middle = |of: fn(Hole) -> usize| {
        let twice = holes.iter().map(of).min()? + holes.iter().map(of).max()?;
        twice.is_multiple_of(2).then_some(twice / 2)
    };
    let of_outline = || Hole::new(middle(Hole::row)?, middle(Hole::column)?);
    let is_triangular = board.grid() == Grid::Triangular;
    let is_at_mass = |hole: &Hole| {
        let off = |of: fn(Hole) -> usize| {
            holes.iter().map(of).sum::<usize>().abs_diff(of(*hole) * holes.len())
        };
        // Three holes of a pyramid can each lie a third of a step from its centre.
        let parts = if is_triangular { 3 } else { 2 };
        parts * off(Hole::row).max(off(Hole::column)) < holes.len()
    };
    let middle = of_outline().filter(|_| !is_triangular);
    middle.or_else(|| holes.iter().find(is_at_mass)).filter(|&hole| holes.contains(hole))
}

/// A hole of the board, by any of its names.
pub(super) fn read_hole(name: &str, board: &Board) -> Result<Hole, String> {
    let holes = board.holes();
    if let Ok(number) = name.parse::<usize>() {
        let hole = number.checked_sub(1).and_then(|index| holes.iter().nth(index));
        return hole.ok_or_else(|| {
            format!("the board has no hole {number}: its holes are numbered 1 to {}", holes.len())
        });
    }
    if ["centre", "center"].contains(&name.to_lowercase().as_str()) {
        return centre(board).ok_or_else(|| "the board has no hole at its centre".to_owned());
    }
    match name.parse() {
        Ok(hole) if holes.contains(hole) => Ok(hole),
        Ok(hole) => Err(format!("the board has no hole at {hole}")),
        Err(_) => Err(format!(
            "{} is not a hole: write it like d4, give its number, or write `centre`",
            quoted(name)
        )),
    }
}

/// One or more holes, with commas or spaces between them.
pub(crate) fn read_holes(text: &str, board: &Board) -> Result<HoleSet, String> {
    let names = text.split(|each: char| each.is_whitespace() || ",;".contains(each));
    let mut names = names.filter(|name| !name.is_empty());
    let first = names.next().unwrap_or(text);
    [first].into_iter().chain(names).map(|name| read_hole(name, board)).collect()
}

/// Two holes with a dash between them.
pub(crate) fn read_jump(text: &str, board: &Board) -> Result<Jump, String> {
    let fault = || format!("the board has no jump {}", super::clean_text(text));
    let (from, to) = text.split_once('-').ok_or_else(|| fault() + ": write it like d2-d4")?;
    let hole = |name| read_hole(name, board).map_err(|cause| format!("{}: {cause}", fault()));
    Jump::new(hole(from)?, hole(to)?).ok_or_else(fault)
}

/// A finish with pegs in exactly these holes, or `any` for one peg anywhere.
pub(crate) fn read_finish(text: &str, board: &Board) -> Result<Goal, String> {
    match text.trim().trim_end_matches('.').to_lowercase().as_str() {
        "any" | "anywhere" | "one peg anywhere" => Ok(Goal::one_peg_anywhere(board)),
        holes => read_holes(holes, board).map(Goal::exact),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    #[test]
    fn a_board_has_a_centre_only_if_one_hole_is_there() {
        let centres = StandardBoard::ALL
            .map(|known| centre(&known.board()).map_or("-".into(), |hole| hole.to_string()));
        assert_eq!(centres, ["d4", "d4", "e5", "e5", "d5", "-", "-", "e5", "-", "-"]);
        let ten = crate::notation::read_puzzle(b"   o\n  X X\n X X X\nX X X X").unwrap().puzzle;
        assert_eq!(centre(ten.board()), "b3".parse().ok());
    }

    #[test]
    fn every_name_that_is_written_is_read_back() {
        for board in StandardBoard::ALL.map(|known| known.board()) {
            for names in [HoleNames::Letters, HoleNames::Numbers] {
                let naming = Naming::new(names, &board);
                for jump in board.jumps() {
                    assert_eq!(read_jump(&naming.jump(jump), &board), Ok(jump));
                    assert_eq!(
                        naming.reword(&format!("({jump}).")),
                        format!("({}).", naming.jump(jump))
                    );
                }
            }
        }
    }
}
