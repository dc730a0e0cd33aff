//! The share code: a puzzle's rules in one word.
//!
//! After `peg1-` come bits, five to a letter of Crockford's base 32, which has no case, no
//! look-alike letters and nothing that a chat program takes for markup.

use crate::puzzle::{Board, Goal, Grid, Hole, HoleSet, Puzzle};

const VERSION: &str = "1";
const LETTERS: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";
const CHECK_LETTERS: usize = 4;

/// Why a share code gives no puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum CodeError {
    #[error("the share code is cut short or mistyped: copy it again, whole")]
    Damaged,
    #[error("the share code comes from a newer version of pegsol")]
    Newer,
}

/// A short word that [`read_puzzle`](super::read_puzzle) turns back into the same board, start and
/// finish. It leaves out the name and the other headers, and ends in a checksum.
pub fn share_code(puzzle: &Puzzle) -> String {
    let (holes, goal) = (puzzle.board().holes(), puzzle.goal());
    let mut bits = Writer::default();
    bits.number(Grid::ALL.iter().take_while(|&&grid| grid != puzzle.board().grid()).count(), 2);
    bits.number(holes.rows(), 5);
    bits.number(holes.columns(), 5);
    bits.subset(holes, rectangle(holes.rows(), holes.columns()));
    bits.subset(puzzle.start(), holes);
    bits.subset(goal.pegs(), holes);
    bits.subset(goal.free(), holes - goal.pegs());
    bits.number(goal.count().is_some().into(), 1);
    goal.count().into_iter().for_each(|count| bits.number(count, 10));

    let digit =
        |five: &[bool]| five.iter().rev().fold(0, |digit, &bit| (digit << 1) | u8::from(bit));
    let mut digits: Vec<u8> = bits.0.chunks(5).map(digit).collect();
    digits.extend(checksum(&digits));
    let letters = digits.iter().map(|&digit| char::from(LETTERS[usize::from(digit)]));
    format!("peg{VERSION}-{}", letters.collect::<String>())
}

/// The puzzle of a share code, or `None` if the word does not look like one.
pub(super) fn read_share_code(word: &str) -> Option<Result<Puzzle, CodeError>> {
    let word = word.to_ascii_lowercase();
    let (version, body) = word.strip_prefix("peg")?.split_once('-')?;
    version.parse::<u8>().ok()?;
    body.bytes().all(|byte| byte.is_ascii_alphanumeric()).then_some(())?;
    Some(if version == VERSION {
        unpack(body).ok_or(CodeError::Damaged)
    } else {
        Err(CodeError::Newer)
    })
}

fn unpack(body: &str) -> Option<Puzzle> {
    let digit = |letter| {
        let meant = match letter {
            b'o' => b'0',
            b'i' | b'l' => b'1',
            _ => letter,
        };
        LETTERS.iter().position(|&each| each == meant).map(|digit| digit as u8)
    };
    let digits: Vec<u8> = body.bytes().map(digit).collect::<Option<_>>()?;
    let (digits, check) = digits.split_last_chunk()?;
    (checksum(digits) == *check).then_some(())?;

    let mut bits =
        Reader(digits.iter().flat_map(|digit| (0..5).map(move |bit| digit >> bit & 1 == 1)));
    let grid = *Grid::ALL.get(bits.number(2)?)?;
    let frame = rectangle(bits.number(5)?, bits.number(5)?);
    let holes = bits.subset(frame)?;
    let (start, pegs) = (bits.subset(holes)?, bits.subset(holes)?);
    let free = bits.subset(holes - pegs)?;
    let count = if bits.number(1)? == 1 { Some(bits.number(10)?) } else { None };
    Puzzle::new(Board::new(grid, holes), start, Goal::new(pegs, free, count)).ok()
}

fn rectangle(rows: usize, columns: usize) -> HoleSet {
    (0..rows)
        .flat_map(|row| (0..columns).filter_map(move |column| Hole::new(row, column)))
        .collect()
}

/// The digits as one number, modulo a prime: any one wrong letter or swap of two changes it.
fn checksum(digits: &[u8]) -> [u8; CHECK_LETTERS] {
    const PRIME: u32 = 1_048_573;
    let sum = digits.iter().fold(1, |sum, &digit| (sum * 37 + u32::from(digit)) % PRIME);
    std::array::from_fn(|place| (sum >> (5 * place) & 31) as u8)
}

/// A subset is written as the shorter of two forms: a bit for each hole, or the places of the few
/// holes that differ from "none" or from "all".
#[derive(Default)]
struct Writer(Vec<bool>);

/// The bits for the number of listed holes.
const LIST_BITS: u32 = 3;

fn index_bits(within: HoleSet) -> u32 {
    within.len().next_power_of_two().ilog2()
}

impl Writer {
    fn number(&mut self, number: usize, bits: u32) {
        self.0.extend((0..bits).map(|bit| number >> bit & 1 == 1));
    }

    fn subset(&mut self, set: HoleSet, within: HoleSet) {
        let inverted = 2 * set.len() > within.len();
        let few = if inverted { within - set } else { set };
        let listed =
            few.len() < 1 << LIST_BITS && few.len() * (index_bits(within) as usize) < within.len();
        self.0.push(listed);
        if listed {
            self.0.push(inverted);
            self.number(few.len(), LIST_BITS);
            for (index, _) in within.iter().enumerate().filter(|&(_, hole)| few.contains(hole)) {
                self.number(index, index_bits(within));
            }
        } else {
            self.0.extend(within.iter().map(|hole| set.contains(hole)));
        }
    }
}

struct Reader<I>(I);

impl<I: Iterator<Item = bool>> Reader<I> {
    fn number(&mut self, bits: u32) -> Option<usize> {
        (0..bits).map(|bit| Some(usize::from(self.0.next()?) << bit)).sum()
    }

    fn subset(&mut self, within: HoleSet) -> Option<HoleSet> {
        if !self.0.next()? {
            return within
                .iter()
                .filter_map(|hole| {
                    self.0.next().map_or(Some(None), |bit| bit.then_some(Some(hole)))
                })
                .collect();
        }
        let inverted = self.0.next()?;
        let few = (0..self.number(LIST_BITS)?)
            .map(|_| within.iter().nth(self.number(index_bits(within))?));
        few.collect::<Option<HoleSet>>().map(|few| if inverted { within - few } else { few })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::StandardBoard;

    #[test]
    fn a_damaged_code_is_never_another_puzzle() {
        let puzzle = StandardBoard::named("english").unwrap().puzzle();
        let code = share_code(&puzzle);
        assert!(read_share_code(&code.to_uppercase()).unwrap().unwrap().same_rules(&puzzle));
        for at in "peg1-".len()..code.len() {
            assert_eq!(read_share_code(&code[..at]), Some(Err(CodeError::Damaged)));
            for &letter in LETTERS.iter().filter(|&&letter| letter != code.as_bytes()[at]) {
                let mistyped = format!("{}{}{}", &code[..at], char::from(letter), &code[at + 1..]);
                assert_eq!(read_share_code(&mistyped), Some(Err(CodeError::Damaged)));
            }
        }
    }

    #[test]
    fn another_version_is_told_apart() {
        assert_eq!(read_share_code("peg2-abcdef"), Some(Err(CodeError::Newer)));
        assert_eq!(read_share_code("peg-solitaire"), None);
    }
}
